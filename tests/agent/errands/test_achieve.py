import pytest

from thymos.core import InputError

WASH = {
    "with": {"what": "thing"},
    "requires": "holding(what), at(table)",
    "effects": "clean(what)",
    "phrases": "rinse {what}",
}


def achieve(courier, goal, own=(), planner="search"):
    life = courier(own, tree=f'<Achieve goal="{goal}" planner="{planner}"/>')
    life.result = life.run(600).tree
    life.reason = life.tree.root.feedback_message
    return life


@pytest.mark.parametrize("planner", ["search", "graphplan"])
def test_two_things_swap_places(courier, flat, planner):
    flat["furniture"]["stool"] = {"box": [2, 4.5, 0.2, 0.2], "height": 0.6}
    size = [0.12, 0.12, 0.1]
    flat["things"] = [
        {"name": "vase", "at": [4.5, 4.5, 0.6], "size": size},
        {"name": "lamp", "at": [2, 4.5, 0.6], "size": size},
    ]
    life = achieve(courier, "on(vase, stool), on(lamp, stand)", planner=planner)
    assert life.result == "SUCCESS" and life.where("vase") + life.where("lamp") == ["stool", "stand"]


def test_the_plan_is_the_nodes_children(courier):
    life = courier(tree='<Achieve goal="with({what}, Jane)"/>', blackboard={"what": "the cola"})
    life.run(1)
    steps = ["go(cabinet)", "pick_up(cola, cabinet)", "meet(Jane)", "hand_over(cola, Jane)"]
    assert [child.name for child in life.tree.root.nodes] == steps


def test_a_goal_that_is_only_remembered_to_hold_is_checked_by_looking(courier, write):
    tidy = {"tree": write("tidy.xml", '<Achieve goal="on(cola, cabinet)"/>')}
    life = courier({"actions": {"tidy": tidy}})
    life.do({"do": "find", "what": "cola"}, {"do": "go", "to": "lounge"})
    life.move("cola", "table")
    assert life.do({"do": "tidy"}).status == "done" and life.where("cola") == ["cabinet"]


@pytest.mark.parametrize(
    ("goal", "result", "where"),
    [
        ("on(milk, cabinet)", "FAILURE", "table"),
        ("on(cola, cabinet)", "SUCCESS", "cabinet"),
        ("not on(cola, table)", "SUCCESS", None),
    ],
)
def test_a_guess_of_where_a_thing_is_meets_no_goal(courier, flat, goal, result, where):
    flat["things"][0]["on"] = "table"
    flat["rooms"] = {}
    flat["places"] = {"middle": [4, 2.5]}
    life = achieve(courier, goal)
    assert life.result == result and (life.where("cola") == [where] if where else life.where("cola") != ["table"])


def test_a_personalitys_own_action_is_planned_with(courier, write):
    wash = WASH | {"tree": write("wash.xml", '<Say text="{what}"/>')}
    life = achieve(courier, "clean(cola), on(cola, shelf)", {"actions": {"wash": wash}})
    assert life.result == "SUCCESS" and life.lines() == ["cola"] and life.where("cola") == ["shelf"]


def test_what_an_action_requires_is_brought_about_when_it_is_asked_for(courier, write):
    life = courier({"actions": {"wash": WASH | {"tree": write("wash.xml", "<AlwaysSuccess/>")}}})
    life.tell("rinse the cola and then wait for two seconds")
    assert life.finish().status == "done" and life.where("cola") == ["robot"]
    assert life.truth().pose.distance_to((2.5, 0.5)) < 1.3


@pytest.mark.parametrize(
    ("goal", "reason"),
    [
        ("on(cola, table), on(cola, shelf)", "these cannot all be true"),
        ("holding(cola), holding(apple)", "these cannot all be true"),
        ("clean(cola)", "none of this robot's actions brings about clean(cola)"),
        ("on(cola, garage)", 'there is no place called "garage"'),
        ("on(cola, lamp)", "nothing can be put on the lamp"),
    ],
)
def test_an_impossible_goal_ends_at_once_with_its_cause(courier, flat, goal, reason):
    flat["furniture"]["lamp"] = {"circle": [7, 4.5, 0.15], "holds_things": False}
    life = achieve(courier, goal)
    assert life.result == "FAILURE" and reason in life.reason and life.truth().pose.point == (3, 2.5)


def test_a_badly_written_goal_or_effect_is_refused_with_its_line(courier, write):
    with pytest.raises(InputError, match=r"on\(cola\) should be written as on\(thing, spot\)"):
        courier(tree='<Achieve goal="on(cola)"/>')
    tree = write("wash.xml", "<AlwaysSuccess/>")
    own = write(
        "p.yaml", f"format: 1\nextends: courier\nactions:\n  wash:\n    tree: {tree}\n    effects: clean(what\n"
    )
    with pytest.raises(InputError, match=r"p.yaml:6.*expected a condition such as"):
        courier(personality=own)
