import pytest

from thymos.behaviours import load_tree, node
from thymos.behaviours.loading.registry import load_registry
from thymos.behaviours.nodes import robot
from thymos.core import InputError

BUILT_IN = load_registry()


def own(name):
    @node(name=name)
    def mine() -> bool:
        return False

    return mine


def test_a_users_node_wins_over_every_built_in_one():
    registry = load_registry(nodes=[own(name) for name in BUILT_IN if name != "SubTree"])
    assert {name for name, kind in registry.items() if kind.group != "Your own"} <= {"SubTree"}
    assert load_tree("<AlwaysSuccess/>", nodes=[own("AlwaysSuccess")]).tick().name == "FAILURE"


def test_a_built_in_node_that_a_later_plugin_imports_does_not_win_back():
    mine = own("GoTo")
    assert load_registry(nodes=[mine, robot])["GoTo"].source is mine


@pytest.mark.parametrize("names", [["Wave", "Wave"], ["GoTo", "GoTo"], ["SubTree"]])
def test_two_users_nodes_may_not_share_a_name_and_none_is_called_subtree(names):
    with pytest.raises(InputError, match="already a node"):
        load_registry(nodes=map(own, names))


def test_each_built_in_node_is_in_a_group_of_the_reference():
    assert {kind.group for kind in BUILT_IN.values()} == {"Robot", "Errands", "BehaviorTree.CPP", "Nav2"}
