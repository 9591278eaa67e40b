import pytest

from thymos.agent.tasks.reports import sentence
from thymos.perception.scene.descriptions import describe_thing
from thymos.skills import Body
from thymos.skills.errands.likelihood import likeliest
from thymos.skills.skill import Cause

TRAY = {"extends": "courier", "simple_gripper": None, "tray": {}}
BRING = {"do": "bring", "what": "the cola", "to": "Jane"}


def test_it_brings_a_drink_to_the_resident_who_asked_and_not_to_a_nearer_one(courier, flat):
    flat["people"].append({"name": "Frank", "at": [2.5, 4, -1.5], "answers": 1, "obliges": 1})
    life = courier()
    life.tell("bring me something to drink", "Jane")
    assert life.finish().status == "done" and life.where("cola") == ["Jane"]


def test_it_looks_first_where_a_thing_belongs_or_has_been_found_before(courier, flat):
    flat["things"].append({"name": "keys", "on": "shelf"})
    life = courier()
    assert life.do({"do": "find", "what": "keys"}).answer == "shelf"
    body = life.service(Body)
    life.do({"do": "go", "to": "table"})
    body.beliefs.world.things.looked_at.clear()
    first = {
        what: likeliest(body, describe_thing(what, body.site), flat["furniture"]) for what in ("keys", "milk", "pen")
    }
    assert first == {"keys": "shelf", "milk": "cabinet", "pen": "table"}


def test_a_thing_that_is_not_where_it_was_said_to_be_is_found_and_it_says_so(courier, flat):
    life = courier()
    life.tell("bring the cola from the shelf to Jane")
    assert life.finish().status == "done" and life.where("cola") == ["Jane"]
    assert life.lines("I found it on the cabinet, and not where you said")


def test_an_absent_thing_is_a_failure_that_the_asker_is_gone_back_to_hear(courier, flat):
    life = courier(start=[4.6, 3, 0])
    life.tell("bring me the milk", "Jane")
    task = life.finish()
    assert task.status == "failed" and "the milk was not found" in task.reason and life.where("cola") == ["cabinet"]
    assert life.truth().pose.distance_to((6, 3)) < 2


def test_it_plans_again_when_the_thing_has_gone(courier):
    life = courier()
    life.do({"do": "find", "what": "the cola"}, {"do": "go", "to": "lounge"})
    life.move("cola", "table")
    assert life.do(BRING).status == "done" and life.where("cola") == ["Jane"]


def test_a_full_hand_is_emptied_first(courier, flat):
    flat["things"].append({"name": "book", "with": "robot"})
    life = courier()
    assert life.do(BRING).status == "done" and life.where("cola") == ["Jane"]
    assert life.where("book")[0] in flat["furniture"]


def test_it_makes_room_on_an_occupied_spot_and_says_what_it_moved(courier, flat):
    flat["things"].append({"name": "vase", "at": [4.5, 4.5, 0.6], "size": [0.12, 0.12, 0.2]})
    life = courier()
    life.tell("put the cola on the stand")
    assert life.finish().status == "done" and life.where("cola") == ["stand"] and Cause.OCCUPIED in life.causes()
    assert life.lines(f"To make room, I put the vase on the {life.where('vase')[0]}.")


def test_nobody_else_gets_what_is_for_someone_who_is_out(courier, flat):
    life = courier()
    task = life.do(BRING | {"to": "Edith"})
    assert task.status == "failed" and task.reason == "Edith was not found. The robot still has the cola"
    assert life.where("cola") == ["robot"]
    assert sentence(task.reason) == "Edith was not found. I still have the cola."


def test_what_is_named_as_anothers_is_not_brought_and_her_is_the_owner(courier, flat):
    flat["things"] = [{"name": "Tom's pills", "on": "cabinet"}, {"name": "Jane's pills", "on": "shelf"}]
    flat["people"].append({"name": "Tom", "at": [6.5, 1.5], "answers": 1, "obliges": 1})
    life = courier(start=[1.5, 2.5, 3.1])
    assert life.do({"do": "bring", "what": "the pills", "to": "Jane"}).status == "done"
    assert life.do({"do": "bring", "what": "Tom's pills", "to": "him"}).status == "done"
    assert life.where("Jane's pills") + life.where("Tom's pills") == ["Jane", "Tom"] and not life.lines("the Tom's")


def test_a_thing_that_nobody_takes_is_not_delivered(courier, flat):
    flat["people"][0]["obliges"] = 0
    life = courier()
    assert "it was not taken" in life.do(BRING).reason and life.where("cola") == ["robot"]


def test_a_thing_that_is_too_heavy_is_named_as_that(courier, flat):
    flat["things"][0]["mass"] = 5
    assert courier().do(BRING).reason == "cannot take the cola: it is too heavy for the robot"


@pytest.mark.parametrize(("answer", "taken"), [("the blue one", ["table", "Jane"]), ("", ["table", "table"])])
def test_it_asks_which_of_two_cups_is_meant(courier, flat, answer, taken):
    flat["things"] = [{"name": "cup", "on": "table", "colour": colour} for colour in ("red", "blue")]
    flat["people"][0]["replies"] = {"Which do you mean": answer}
    life = courier()
    life.tell("bring me the cup from the table", "Jane")
    assert life.finish().status == ("done" if answer else "failed") and life.where("cup") == taken


def test_several_things_take_a_trip_each_and_a_power_cut_adds_none(courier, flat):
    flat["things"] = [{"name": "cola", "on": "cabinet"}] * 3
    life = courier(events=[{"at": "20h", "restart": 1}])
    life.submit([{"do": "put", "what": "two colas", "to": "table"}])
    life.run(300, until=lambda: "table" in life.where("cola"))
    life.run(0.3)
    life.cut_power()
    assert life.finish().status == "done" and sorted(life.where("cola")) == ["cabinet", "table", "table"]


def test_a_power_cut_on_the_way_ends_in_one_delivery(courier):
    life = courier(events=[{"at": "20h", "restart": 1}])
    life.submit([BRING])
    life.run(300, until=lambda: life.where("cola") == ["robot"])
    life.run(1)
    life.cut_power()
    assert life.finish().status == "done" and life.where("cola") == ["Jane"] and not life.causes()


def test_taking_back_one_part_of_a_command_leaves_the_other_delivery(courier):
    life = courier()
    life.tell("bring me the cola and the milk")
    assert life.reply_to("don't bring the milk").text == (
        'I have cancelled "bring the milk to you". I will still bring the cola to you.'
    )
    assert [step["what"] for step in life.tasks()[0].steps] == ["the cola"]


@pytest.mark.parametrize(("name", "moved"), [("cup", ["cabinet", "cabinet"]), ("keys", ["cabinet", "table"])])
def test_a_plural_means_all_unless_it_is_a_things_name(courier, flat, name, moved):
    flat["things"] = [{"name": name, "on": "table"}] * 2
    del flat["furniture"]["shelf"], flat["furniture"]["stand"]
    flat["rooms"] = {"kitchen": [0, 0, 4, 3]}
    life = courier()
    assert life.do({"do": "put", "what": f"the {name.rstrip('s')}s", "to": "cabinet"}).status == "done"
    assert sorted(life.where(name)) == moved


def test_a_correction_takes_the_place_of_the_command(courier):
    life = courier()
    life.tell("take the cola to Jane")
    life.tell("no, put it on the table instead")
    life.finish()
    assert [task.status for task in life.tasks()] == ["cancelled", "done"] and life.where("cola") == ["table"]


def test_a_time_for_one_part_does_not_put_off_the_part_that_is_for_now(courier):
    life = courier()
    reply = life.reply_to("bring me the cola now and the apple in an hour")
    assert "the apple in an hour" in reply.text and not life.tasks()


def test_all_of_a_kind_are_put_away(courier, flat):
    flat["things"] = [
        {"name": "cola", "on": "table"},
        {"name": "milk", "on": "shelf"},
        {"name": "apple", "on": "table"},
    ]
    flat["rooms"] = {"kitchen": [0, 0, 4, 3]}
    life = courier()
    assert life.do({"do": "put", "what": "all the drinks", "to": "away"}).status == "done"
    assert life.where("cola") + life.where("milk") + life.where("apple") == ["cabinet", "cabinet", "table"]


def test_it_means_the_thing_of_the_step_before(courier, flat):
    life = courier()
    assert life.do({"do": "take", "what": "a drink"}, {"do": "put", "what": "it", "to": "lounge"}).status == "done"
    assert life.where("cola") == ["shelf"]


def test_it_gets_a_thing_from_the_person_who_has_it(courier, flat):
    flat["things"].append({"name": "keys", "with": "Jane"})
    life = courier()
    assert life.do({"do": "bring", "what": "the keys", "from": "Jane", "to": "table"}).status == "done"
    assert life.where("keys") == ["table"]


@pytest.mark.parametrize("to", ["Jane", "table"])
def test_a_robot_with_a_tray_has_a_person_load_and_unload_it(courier, to):
    life = courier(robot=TRAY)
    assert life.do(BRING | {"to": to}).status == "done" and life.where("cola") == [to]
    assert life.lines("put the red cola from the cabinet on my tray")


@pytest.mark.parametrize(
    ("step", "reason"),
    [
        (BRING | {"to": "the garage"}, 'there is no place called "the garage"'),
        (BRING | {"from": "cabinnet"}, 'Did you mean "cabinet"'),
        (BRING | {"to": "her"}, 'the robot does not know who "her" is'),
        (BRING | {"what": "it"}, 'the robot does not know what "it" means'),
        ({"do": "take", "what": "two colas"}, "one thing at a time"),
    ],
)
def test_a_phrase_that_means_nothing_fails_before_any_motion(courier, step, reason):
    life = courier()
    assert reason in life.do(step).reason and life.truth().pose.point == (3, 2.5)


def test_what_it_has_seen_is_answered_from_and_outlasts_a_restart(courier, tmp_path):
    life = courier(state=tmp_path / "state")
    life.do({"do": "find", "what": "cola"}, {"do": "find", "what": "Jane"}, {"do": "go", "to": "cabinet"})
    life.close()
    life = courier(state=tmp_path / "state", start=[3, 2.5, 1.57])
    assert life.reply_to("where is the cola?").text.startswith("I last saw the cola on the cabinet, ")
    assert "Jane in the lounge" in life.reply_to("where is Jane?").text
    life.reply_to("forget Jane")
    assert "lounge" not in life.reply_to("where is Jane?").text
    life.close()
    assert b"person Jane" not in b"".join(path.read_bytes() for path in (tmp_path / "state").glob("memory*"))
