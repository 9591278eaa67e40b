import pytest

from thymos.behaviours.engine.context import Context
from thymos.behaviours.loading.builder import Options
from thymos.behaviours.loading.palette import read_palette, write_palette
from thymos.behaviours.loading.registry import load_registry
from thymos.behaviours.tree import Tree
from thymos.configs.shipped import shipped
from thymos.core import Clock, InputError
from thymos.core.events import Events

MISTAKES = [
    ("<Sequnce><Dock/></Sequnce>", 'Did you mean "Sequence"?'),
    ("<inverter><Dock/></inverter>", "case-sensitive"),
    ("<GoTo plase='a'/>", 'GoTo has no port "plase". Did you mean "place"?'),
    ("<GoTo x='1'/>", "exactly one of: place, or x and y, or goal"),
    ("<Sleep msec='soon'/>", 'expected a whole number, but found "soon". For an entry, write {soon}.'),
    ("<Sleep msec='-5'/>", "cannot be below 0"),
    ("<SpeedController min_rate='0'><Dock/></SpeedController>", "rates must be above 0"),
    ("<TryCatch catch_on_halt='1'><Dock/><Dance/></TryCatch>", "too few to start its skill"),
    ("<Sleep/>", 'needs msec="..."'),
    ("<Script code='a := := 1'/>", "does not parse: expected a value at character 6"),
    ("<Dock _skipif='1'/>", 'warning: _skipif means nothing, and is ignored. Did you mean "_skipIf"?'),
    ("<Dock skipIf='1'/>", 'Did you mean "_skipIf"?'),
    ("<Dock _skipIf='known = 1'/>", "To compare, write =="),
    ("<Say text='{knwon}'/>", 'reads the entry "knwon", which nothing writes. Did you mean "known"?'),
    ("<Fallback><AlwaysSuccess/><Dock/></Fallback>", "Dock can never run: AlwaysSuccess on line"),
    ("<Fallback><ForceSuccess><Dock/></ForceSuccess><Dance/></Fallback>", "Dance can never run"),
    (
        "<ForceSuccess><Sequence><KeepRunningUntilFailure><Dock/></KeepRunningUntilFailure>"
        "<Dance/></Sequence></ForceSuccess>",
        "never succeeds",
    ),
    ("<Dock _skipIf='2 > 1'/>", "always true"),
    ("<Repeat num_cycles='0'><Dock/></Repeat>", "For ever is -1"),
    ("<IfThenElse><AlwaysSuccess/><Dock/><Dance/></IfThenElse>", "Dance can never run"),
    ("<Switch2 variable='{known}' case_1='1' case_2='1.0'><Dock/><Dance/><Dock/></Switch2>", "an earlier case"),
    ("<Inverter><Dock/><Dock/></Inverter>", "takes exactly one child, and this one has 2"),
    ("<Dock><Dock/></Dock>", "takes no children"),
    ("<Dock ID='a'/>", "takes no ID"),
    ("<Parallel success_count='3'><Dock/></Parallel>", "has only 1 children"),
    ("<Parallel success_threshold='1'><Dock/></Parallel>", "Version 4 calls it success_count"),
    ("<SequenceStar><Dock/></SequenceStar>", "Write SequenceWithMemory"),
    ("<LoopInt queue='1' value='v'><Dock/></LoopInt>", 'value="{v}"'),
    ("<LoopInt queue='1' value='{v}'><Dance seconds='{v}'/></LoopInt>", 'the entry "v" is int here, but float at'),
    ("<SubTree ID='Othre'/>", 'is missing from this file and its includes. Did you mean "Other"?'),
    ("<SubTree ID='Main'/>", "cycle: Main -> Main"),
    ("<Sequence><SubTree ID='Other' name='n'/><SubTree ID='Other' name='n'/></Sequence>", 'also named "n"'),
]


def test_every_mistake_is_reported_at_once_on_its_own_line(problems):
    body = "\n".join(xml for xml, _ in MISTAKES)
    found = problems(
        f"<root BTCPP_format='4' main_tree_to_execute='Main'><BehaviorTree ID='Main'><Sequence>{body}\n"
        "<Script code='known := 1'/></Sequence></BehaviorTree><BehaviorTree ID='Other'><Dock/></BehaviorTree></root>"
    )
    assert len(found) == len(MISTAKES), found
    for line, (problem, (_, expected)) in enumerate(zip(found, MISTAKES, strict=True), 1):
        assert problem.startswith(f"line {line}: ")
        assert expected in problem


def test_a_tree_that_is_never_used_is_checked_too(problems):
    trees = "<BehaviorTree ID='A'><Dock/></BehaviorTree>\n<BehaviorTree ID='B'><Dok/></BehaviorTree>"
    assert problems(f"<root BTCPP_format='4' main_tree_to_execute='A'>{trees}</root>")[0].startswith("line 2")


def test_a_key_that_was_not_passed_to_a_subtree_is_pointed_out(problems):
    main = "<BehaviorTree ID='A'><SubTree ID='B' _post='n := 1'/></BehaviorTree>"
    [found] = problems(
        f"<root BTCPP_format='4' main_tree_to_execute='A'>{main}<BehaviorTree "
        f"ID='B'><Sleep msec='{{n}}'/></BehaviorTree></root>"
    )
    assert 'pass it on the SubTree, as n="{n}"' in found


def test_a_guarded_branch_is_not_called_dead(problems):
    assert problems("<Fallback><AlwaysSuccess _skipIf='n'/><Dock/></Fallback>", blackboard={"n": 1}) == []


def test_the_shipped_trees_have_no_problems(problems):
    given = {"pills": {"to": "Ada"}}  # by its duty
    found = [problems(path, blackboard=given.get(name, {})) for name, path in shipped("tree").items()]
    assert [problem for some in found for problem in some] == []


def check(path, palette):
    try:
        return Tree(
            path, load_registry(), Context(Clock(), Events(Clock())), options=Options(read_palette(palette))
        ).warnings
    except InputError as error:
        return error.problems


def test_our_palette_reads_back_and_declares_nodes_for_checking(write):
    palette = write("p.xml", write_palette(load_registry().values()).replace('"Dance"', '"Waltz"'))
    assert {name: list(kind.ports) for name, kind in read_palette(palette).items() if name != "Waltz"} == {
        name: list(kind.ports) for name, kind in load_registry().items() if name != "Dance"
    }
    assert "exactly one of" in check(write("ours.xml", "<GoTo/>"), palette)[0].message
    assert not check(write("good.xml", "<Waltz seconds='2'/>"), palette)
    assert "expected a number" in check(write("bad.xml", "<Waltz seconds='two'/>"), palette)[0].message


@pytest.mark.parametrize(("folder", "release"), [(".", "main"), ("jazzy", "jazzy"), ("humble", "humble")])
def test_nav2s_default_trees_check_against_their_palettes(data, folder, release):
    nav2 = data / "trees/nav2"
    for name in ("navigate_to_pose_w_replanning_and_recovery", "navigate_through_poses_w_replanning_and_recovery"):
        found = check(nav2 / folder / f"{name}.xml", nav2 / f"models/{release}__nav2_tree_nodes.xml")
        assert [str(problem) for problem in found if problem.level == "error"] == []
