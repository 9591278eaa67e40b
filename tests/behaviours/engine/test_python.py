"""Nodes written in Python, and py_trees in and around our trees."""

import enum
import math
import xml.etree.ElementTree as ElementTree
from typing import Literal

import py_trees
import pytest
from py_trees.common import Status

from thymos.behaviours import InOut, Out, load_tree, node
from thymos.behaviours.tools.drawing import as_mermaid, as_svg, as_text
from thymos.core import Clock, InputError, Pose, ThymosError


def test_a_signature_gives_typed_ports():
    calls = []

    @node
    def note(
        n: int, at: Pose, xs: list[float], side: Literal["l", "r"], total: InOut[int], twice: Out[int], from_=True
    ):
        calls.append((n, at, xs, side, from_))
        total.set(total.get(0) + n)
        twice.set(2 * n)

    xml = "<Note n='{n}' at='1;2' xs='json:[1, 2.5]' side='r' from='0' total='{t}' twice='{d}'/>"
    tree = load_tree(xml, nodes=[note], blackboard={"n": "3"})
    assert tree.tick() is tree.tick() is Status.SUCCESS
    assert calls[0] == (3, Pose(1, 2, 0), [1.0, 2.5], "r", False)
    assert (tree.blackboard["t"], tree.blackboard["d"]) == (6, 6)


def test_a_generator_lasts_and_cleans_up_when_halted():
    log = []

    @node
    def work(clock: Clock):
        timer = clock.timer(1)
        try:
            while not timer.expired:
                yield
            return False
        finally:
            log.append(clock.now)

    clock = Clock()
    tree = load_tree("<Work/>", nodes=[work], clock=clock)
    tree.tick()
    tree.halt()
    assert tree.tick() is Status.RUNNING
    clock.now = 1
    assert (tree.tick(), log) == (Status.FAILURE, [0, 1])


def test_an_exception_is_not_a_failure_that_a_parent_could_invert():
    @node
    def broken() -> bool:
        raise OSError("no sensor")

    tree = load_tree("<TryCatch name='top'>\n<Inverter><Broken/></Inverter><AlwaysSuccess/></TryCatch>", nodes=[broken])
    with pytest.raises(ThymosError, match="line 2: top/Broken broke: OSError: no sensor"):
        tree.tick()


def untyped(x): ...
def reserved(name: str): ...
async def waits(): ...


@pytest.mark.parametrize(
    ("function", "cause"), [(untyped, "needs a type"), (reserved, 'called "name"'), (waits, "is async")]
)
def test_a_signature_that_cannot_be_ports_is_refused(function, cause):
    with pytest.raises(ThymosError, match=cause):
        node(function)


def test_a_plugin_that_breaks_is_reported_at_its_line(live, with_plugin):
    with pytest.raises(InputError, match=r"plugin\.py:4: NameError"):
        live(personality=with_plugin("x = 1\ny = z"))


class Lifecycle(py_trees.behaviour.Behaviour):
    def __init__(self, name, ticks: int = 9):
        super().__init__(name)
        self.ticks, self.log = ticks, []

    def setup(self):
        self.log.append("setup")

    def initialise(self):
        self.left = self.ticks

    def update(self):
        self.left -= 1
        return Status.RUNNING if self.left else Status.SUCCESS

    def terminate(self, new_status):
        self.log.append(new_status.name)

    def shutdown(self):
        self.log.append("shutdown")


def test_a_py_trees_behaviour_has_its_whole_life_cycle_in_our_tree():
    tree = load_tree("<Lifecycle name='mine' ticks='2'/>", nodes=[node(Lifecycle)])
    assert [tree.tick().name for _ in range(3)] == ["RUNNING", "SUCCESS", "RUNNING"]
    tree.close()
    [inner] = tree.root.children
    assert (inner.name, inner.log) == ("mine", ["setup", "SUCCESS", "INVALID", "shutdown"])


@pytest.fixture
def mixed():
    @node
    def theirs(ticks: int) -> py_trees.behaviour.Behaviour:
        return py_trees.composites.Selector(
            "pick", False, [py_trees.behaviours.Failure("no"), Lifecycle("slow", ticks)]
        )

    xml = (
        "<ReactiveSequence name='top'><Inverter><AlwaysFailure name='a \"&lt;b'/>"
        "</Inverter><Theirs ticks='5'/></ReactiveSequence>"
    )
    return load_tree(xml, nodes=[theirs])


@pytest.mark.parametrize("driver", ["py_trees", "thymos"])
def test_py_trees_visitors_and_displays_work(mixed, driver):
    snapshot, tree = (
        py_trees.visitors.SnapshotVisitor(),
        py_trees.trees.BehaviourTree(mixed.root) if driver == "py_trees" else mixed,
    )
    tree.visitors.append(snapshot)
    tree.tick()
    statuses = [snapshot.visited[one.id].name[0] for one in mixed.root.iterate()]
    assert statuses == ["F", "S", "F", "R", "R", "R", "R"]
    assert mixed.root.tip().name == "slow"
    text = py_trees.display.ascii_tree(mixed.root, visited=snapshot.visited)
    assert all(mark in text for mark in ("[-] ", "-^- Inverter", "[o] pick"))
    assert len(py_trees.display.dot_tree(mixed.root).get_edges()) == 6


def test_our_tree_can_sit_in_a_py_trees_one(mixed):
    outer = py_trees.composites.Sequence("outer", True, [mixed.root, py_trees.behaviours.Success("after")])
    py_trees.trees.BehaviourTree(outer).setup()
    outer.tick_once()
    outer.stop(Status.INVALID)
    assert {one.status for one in outer.iterate()} == {Status.INVALID}
    assert next(one for one in outer.iterate() if one.name == "slow").log == ["setup", "INVALID"]


def test_pictures_show_every_node_and_keep_names_as_text(mixed):
    assert as_text(mixed.root).splitlines()[1:4] == [
        "├─ Inverter",
        '│  └─ AlwaysFailure: a "<b',
        '└─ Theirs  ticks="5"',
    ]
    assert 'AlwaysFailure: a "<b' in [one.text for one in ElementTree.fromstring(as_svg(mixed.root)).iter()]
    assert as_mermaid(mixed.root).count("-->") == 6
    assert "a #34;#60;b" in as_mermaid(mixed.root)


@pytest.mark.parametrize(
    "pose", ["0;map;1;2;0;0;0;1;0", 'json:{"pose": {"position": {"x": 1, "y": 2}, "orientation": {"z": 1, "w": 0}}}']
)
def test_nav2s_pose_literals_are_read(pose):
    @node
    def is_there(at: Pose) -> bool:
        return at == pytest.approx((1, 2, math.pi))

    assert load_tree(f"<IsThere at='{pose}'/>", nodes=[is_there]).tick() is Status.SUCCESS


def test_a_switch_matches_an_enum_by_name():
    mode = enum.Enum("Mode", {"FAST": "f", "SLOW": "s"})
    xml = (
        "<Switch2 variable='{m}' case_1='FAST' case_2='SLOW'><AlwaysFailure/><AlwaysSuccess/><AlwaysFailure/></Switch2>"
    )
    assert load_tree(xml, blackboard={"m": mode.SLOW}).tick() is Status.SUCCESS


def test_ordinary_slips_in_a_node_are_named():
    @node
    def forgetful() -> bool:
        pass

    @node
    def clings():
        try:
            yield
        finally:
            yield

    with pytest.raises(ThymosError, match="Is a `return` missing"):
        load_tree("<Forgetful/>", nodes=[forgetful]).tick()
    tree = load_tree("<Clings/>", nodes=[clings])
    tree.tick()
    with pytest.raises(ThymosError, match=r"yielded at .*test_python\.py:\d+ while"):
        tree.halt()
