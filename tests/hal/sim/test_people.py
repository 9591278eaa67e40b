import math
from collections import Counter

import pytest

from thymos.core import Pose
from thymos.hal.messages import Command, GripperCommand

TRAY = {"simple_gripper": None, "tray": {"payload": 2}}
OFFER = Command(gripper=GripperCommand(1, "offer"))
RECEIVE = Command(gripper=GripperCommand(1, "receive"))


def person(name, at, **keys):
    return {"name": name, "at": at, "answers": 1, "obliges": 1, **keys}


def lounge(*things, people=None, **keys):
    """The robot faces Grace, and Edith is nearer, behind it."""
    return {
        "bounds": [-5, -4, 7, 4],
        "rooms": {"study": [4, -4, 7, 4]},
        "furniture": {"desk": {"box": [-3, 3, 1, 0.6]}, "stool": {"circle": [-3, -3, 0.06]}},
        "kinds": {"drink": ["cola"]},
        "things": list(things),
        "people": people or [person("Grace", [2, 0]), person("Edith", [-1.5, 0], asks="Is it raining?")],
        **keys,
    }


@pytest.mark.parametrize(
    ("line", "answers"),
    [
        ("Are you Grace?", {("Grace", "Yes.")}),
        ("Excuse me, are you edith?", {("Grace", "No, I am Grace."), ("Edith", "I am over here.")}),
        ("Are you Frank?", {("Grace", "No, I am Grace.")}),
        ("Hello. What is your name?", {("Grace", "I am Grace.")}),
        ("Edith, what is your question?", {("Edith", "Is it raining?")}),
        ("What is your question, Edith?", {("Edith", "Is it raining?")}),
        ("Frank, what is your question?", {("Grace", "What time is it?")}),
        ("Edith sent me. What is your name?", {("Grace", "I am Grace.")}),
    ],
)
def test_only_those_whom_a_line_is_for_answer_it(stage, line, answers):
    assert stage(lounge()).say(line) == answers


def test_someone_squarely_ahead_is_faced_rather_than_a_nearer_one_to_the_side(stage):
    people = [person("Grace", [1.4, 0]), person("Edith", [0.9, 0.6])]
    assert stage(lounge(people=people)).say("What is your name?") == {("Grace", "I am Grace.")}
    assert stage(lounge(people=people), (0, 0, 0.3)).say("What is your name?") == {("Edith", "I am Edith.")}


def test_with_nobody_faced_the_nearest_answers(stage):
    assert stage(lounge(), (0, 0, 1.57)).say("Are you Edith?") == {("Edith", "Yes.")}


@pytest.mark.parametrize(("line", "taker"), [("Here is your cola.", "Grace"), ("Edith, here is your cola.", "Edith")])
def test_the_addressee_steps_up_and_takes_what_is_held_out(stage, line, taker):
    sim = stage(lounge({"name": "cola", "with": "robot"}))
    sim.say(line, 10, OFFER)
    assert sim.places() == [taker] and sim.carrier.state() == (0.0, 1, None)
    assert 0.5 < math.hypot(*sim.residents()[taker]) < 1.1 and sim.truth().bumped == 0


def test_nobody_takes_a_thing_unasked_and_each_asking_is_a_new_chance(stage):
    askings = []
    for seed in range(12):
        sim = stage(lounge({"with": "robot"}, people=[person("Ada", [1, 0], obliges=0.5)]), seed=seed)
        sim.run(4, OFFER)
        askings.append(0)
        while sim.places() == ["robot"]:
            sim.say("Take it.", 5, OFFER)
            askings[-1] += 1
    assert min(askings) == 1 and 16 <= sum(askings) <= 36


@pytest.mark.parametrize("robot", [{}, TRAY])
def test_someone_gives_only_what_they_have(stage, robot):
    sim = stage(lounge({"name": "cola", "with": "Grace"}, {"name": "keys", "with": "Edith"}), **robot)
    assert sim.say("Please give me the keys.", 8, RECEIVE) == {("Grace", "I do not have that.")}
    assert sim.say("Please give me a drink.", 10, RECEIVE) == set()
    assert sim.places() == ["robot", "Edith"]


def test_a_person_loads_and_unloads_a_tray(stage):
    cups = [{"name": "cup", "colour": colour, "on": "desk", "size": [0.1, 0.1, 0.1]} for colour in ("red", "blue")]
    sim = stage(lounge(*cups, {"name": "anvil", "on": "desk", "mass": 20}), **TRAY)
    assert sim.say("Please put the anvil on my tray.") == {("Grace", "It is too heavy.")}
    assert sim.say("Please put the cup from the stool on my tray.") == {("Grace", "I cannot find it.")}
    sim.say("Could you put the blue cup from the desk on my tray?", 30)
    assert sim.places() == ["desk", "robot", "desk"] and sim.carrier.state().load == pytest.approx(0.2, rel=0.1)
    assert sim.say("Edith, take the cup from my tray and put it on the stool.") == {("Edith", "There is no room.")}
    assert sim.places()[1] == "robot"
    sim.say("Edith, take the cup from my tray and put it on the desk.", 25)
    assert sim.places() == ["desk"] * 3 and math.dist(sim.residents()["Edith"], (-3, 3)) < 1.2
    sim.say("Grace, put the red cup on my tray.", 30)
    sim.say("Grace, take the cup from my tray.")
    assert sim.places() == ["Grace", "desk", "desk"] and sim.truth().bumped == 0


def test_a_follower_keeps_behind_round_walls_until_told_that_they_are_there(stage):
    sim = stage({"extends": "home", "people": [person("Ada", [3.3, 2.4])]}, (4.3, 3.0, math.pi / 2))
    sim.say("Please follow me.", 2)
    gaps = []
    for command, seconds in ((Command(0.4), 4.7), (Command(0, -math.pi / 4), 2), (Command(0.4), 12), (Command(), 3)):
        for _ in range(round(seconds * 10)):
            sim.run(0.1, command)
            gaps.append(sim.truth().pose.distance_to(ada := sim.residents()["Ada"]))
            assert sim.world.grid.clearance.at(ada) > 0.17
    assert sim.truth().pose.x > 8.5 and min(gaps) > 1.0 and max(gaps) < 1.6
    sim.say("Here we are.", 1)
    sim.run(4, Command(0.4))
    assert sim.residents()["Ada"] == ada and sim.truth().bumped == sim.truth().collisions == 0


def test_a_follower_gives_up_on_a_robot_that_stands_for_a_minute(stage):
    sim = stage(lounge(people=[person("Ada", [-1, 0])]))
    sim.say("Follow me.", 65)
    sim.run(6, Command(0.5))
    assert sim.residents()["Ada"] == (-1, 0)


def test_those_who_do_not_oblige_stay_or_stop_on_the_way(stage):
    ends = []
    for seed in range(6):
        sim = stage(lounge(people=[person("Ada", [-4.5, 0], obliges=0)]), (-3.5, 0, 0), seed)
        sim.say("Follow me.", 20, Command(0.5))
        ends.append(sim.residents()["Ada"][0])
    assert min(ends) == -4.5 and -4 < max(ends) < 1.5


@pytest.mark.parametrize(("line", "goal"), [("Lead the way.", (5.5, 0)), ("Lead the way to the desk.", (-3, 3))])
def test_a_leader_waits_for_the_robot_and_says_when_they_are_there(stage, line, goal):
    sim = stage(lounge(people=[person("Ada", [1, 0], leads_to="study")]))
    assert sim.say(line, 25) == set()
    assert math.hypot(*sim.residents()["Ada"]) == pytest.approx(2.5, abs=0.05)
    sim.carry(Pose(0.6 * goal[0], 0.5 * goal[1]))
    assert [one.text for reading in sim.run(15) for one in reading.heard] == ["Here we are."]
    assert math.dist(sim.residents()["Ada"], goal) < 0.9


@pytest.mark.parametrize("door", [None, [0, 3]])
def test_someone_is_away_in_their_hours_even_over_midnight(stage, door):
    world = lounge(people=[person("Ada", [3, 0], away=[["23:59:50", "00:00:10"]])], door=door)
    sim = stage(world, time_of_day=24 * 3600 - 15)
    trail = [sim.run(1) and sim.residents()["Ada"] for _ in range(35)]
    assert trail[3] == trail[-1] == (3, 0) and set(trail[11:24]) == {None}
    assert (len(set(trail)) > 4) == bool(door)
    assert stage(world, time_of_day=5).residents() == {"Ada": None}


def test_someone_waits_to_be_met_before_going_on(stage):
    sim = stage(lounge(people=[person("Ada", [0, 3], visits=["study"], stays="1s", waits_to_be_met=True)]))
    sim.run(20)
    assert sim.residents()["Ada"] == (0, 3)
    sim.carry(Pose(0, 1.5, math.pi / 2))
    sim.run(12)
    assert sim.residents()["Ada"][0] > 3


def test_looks_are_told_with_gaps_and_mistakes_and_only_a_face_is_recognised(stage):
    people = [person("Ada", [2, 0.8, math.pi], wears="red shirt", gesture="waving"), person("Ben", [2, -0.8, 0])]
    readings = [one for one in stage(lounge(people=people)).run(100) if one.people]
    seen = [pair for one in readings for pair in zip(one.people, one.appearances, strict=True)]
    ada = [looks for pose, looks in seen if pose.y > 0]
    for told, truth in zip(zip(*ada, strict=True), ("red shirt", "waving", "standing", "Ada"), strict=True):
        counts = Counter(told)
        assert 0.05 < counts.pop(None) / len(ada) < 0.25
        assert 0.02 < 1 - counts[truth] / counts.total() < 0.09
    assert {looks.name for pose, looks in seen if pose.y < 0} == {None}
