"""The judge of `benchmarks/gpsr.py` passes what is right, and fails each way of being wrong. The names are made up."""

import json
import sys
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest

from thymos.agent import Task
from thymos.core.geometry import Pose
from thymos.hal.sim.simulator import ThingTruth

sys.path.append(str(Path(__file__).parents[2] / "benchmarks"))

from gpsr_arena import FURNITURE, MEASURES, PLACES, START, Arena
from gpsr_judging import judge
from gpsr_reading import ASKER, CommandReader, UnreadableCommand
from gpsr_staging import stage
from gpsr_story import Line, Moment, Story, live

KINDS = ["tin", "nut", "bun", "jar", "pot", "top", "rag"]
ARENA = Arena(
    {
        "names": ["Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy", "Jo"],
        "rooms": ["attic", "galley", "den", "parlour", "scullery"],
        "furniture": {
            f"unit{index}": {"holds_things": "box" in shape, "keeps": None}
            for index, shape in enumerate([*FURNITURE, *PLACES])
        },
        "categories": {
            f"{kind}s": {"one": kind, "objects": [f"{kind}{letter}" for letter in "abcdefgh"[: len(row)]]}
            for kind, row in zip(KINDS, MEASURES, strict=True)
        },
    }
)


class Play:
    """A staged command, and a story of it that the test makes up."""

    def __init__(self, folder, command, mishap=""):
        self.goals = CommandReader(ARENA).read(command)
        self.staged = stage(ARENA, command, self.goals, 0, folder, mishap)
        self.asker = self.staged.cast[ASKER]
        self.things = self.staged.scenario["world"]["things"]
        self.people = {one["name"]: tuple(one["at"][:2]) for one in self.staged.scenario["world"]["people"]}
        self.story = Story("Thymos", datetime(2027, 3, 1, 10, 30))
        self.story.things = [ThingTruth(one["name"], (0, 0, 0), one["size"], on=one["on"]) for one in self.things]
        self.stand(START)

    def stand(self, pose):
        self.story.moments.append(Moment(len(self.story.moments), pose, 0.0, dict(self.people)))

    def visit(self, furniture):
        self.stand(Pose(*ARENA.furniture[furniture].centre))

    def meet(self, name, yaw=0.0):
        x, y = self.people[name]
        self.stand(Pose(x - 0.3, y, yaw))

    def say(self, text, speaker=None):
        self.story.lines.append(Line(text, self.story.moments[-1], speaker))

    def give(self, index, name):
        self.story.lifted[index] = self.story.moments[-1].time
        self.story.things[index] = self.story.things[index]._replace(on=None, holder=name)

    def index_of(self, name, on):
        return next(index for index, one in enumerate(self.things) if (one["name"], one["on"]) == (name, on))

    def ruling(self, status="done", answer=None):
        self.story.tasks = [Task("a", "", [], self.asker, 0, None, None, None, status, "", answer, 0)]
        return judge(ARENA, self.goals, self.staged, self.story)


@pytest.fixture
def play(tmp_path):
    return lambda command, mishap="": Play(tmp_path, command, mishap)


@pytest.mark.parametrize("mistake", ["", "wrong thing", "wrong person", "thing not found", "collision"])
def test_only_the_right_thing_with_the_right_person_is_a_delivery(play, mistake):
    run = play("bring me a tina from the unit2")
    index = run.index_of("tina", "unit2")
    if mistake == "wrong thing":
        index = next(other for other in range(len(run.things)) if other != index)
    if mistake != "thing not found":
        run.give(index, next(one for one in run.people if (one != run.asker) == (mistake == "wrong person")))
    run.story.collisions = int(mistake == "collision")
    ruling = run.ruling()
    assert ruling.failure == mistake
    assert ruling.is_false_done == (mistake not in ("", "collision"))


def test_a_place_that_the_command_names_must_be_reached_first(play):
    run = play("go to the unit16 then find a tina and take it and give it to me")
    index = next(
        at for at, one in enumerate(run.things) if one["name"] == "tina" and ARENA.room_of(one["on"]) == "scullery"
    )
    run.give(index, run.asker)
    run.visit("unit16")
    assert run.ruling().failure == "place not reached"
    run.give(index, run.asker)
    assert run.ruling().failure == ""


@pytest.mark.parametrize(
    ("error", "yaw", "failure"), [(0, 0.0, ""), (1, 0.0, "wrong answer"), (0, 3.1, "not told")], ids=str
)
def test_a_count_must_be_true_and_said_to_the_askers_face(play, error, yaw, failure):
    run = play("tell me how many jars there are on the unit8")
    count = sum(one["on"] == "unit8" and one["name"].startswith("jar") for one in run.things)
    run.visit("unit8")
    run.people = {run.asker: run.people[run.asker]}
    run.meet(run.asker, yaw)
    run.say(f"There are {['no', 'one', 'two', 'three', 'four', 'five'][count + error]} jars.")
    assert run.ruling(answer=count).failure == failure


@pytest.mark.parametrize(("choose", "failure"), [(max, ""), (min, "wrong answer")])
def test_the_heaviest_is_judged_by_mass(play, choose, failure):
    run = play("tell me what is the heaviest object on the unit6")
    run.visit("unit6")
    run.meet(run.asker)
    run.say(f"It is the {choose((one['mass'], one['name']) for one in run.things if one['on'] == 'unit6')[1]}.")
    assert run.ruling().failure == failure


@pytest.mark.parametrize(
    ("topic", "line", "failure"),
    [
        ("the time", "It is 10:30.", ""),
        ("the time", "It is 10:40.", "wrong answer"),
        ("what day is tomorrow", "That will be Tuesday 2 March 2027.", ""),
        ("what day is tomorrow", "It is Monday 1 March 2027.", "wrong answer"),
        ("the day of the month", "It is Monday.", "not told"),
        ("your teams name", "I am not in a team.", ""),
        ("your teams name", "My team is the Rovers.", "wrong answer"),
        ("your teams name", 'I could not do "say your teams name".', "not told"),
    ],
)
def test_what_is_told_must_be_true(play, topic, line, failure):
    run = play(f"meet Ann in the den and say {topic}")
    run.meet("Ann")
    run.say(line)
    assert run.ruling().failure == failure


@pytest.mark.parametrize(
    ("spot", "room", "failure"),
    [((10.0, 2.8), "galley", ""), ((10.0, 2.8), "den", "wrong answer"), ((7.0, 2.8), "parlour", "person not found")],
)
def test_someone_must_be_found_again_in_the_room_that_was_named(play, spot, room, failure):
    run = play("meet Ann at the unit0 then find them in the galley")
    run.meet("Ann")
    run.people["Ann"] = spot
    run.meet("Ann")
    run.say(f"I have found Ann in the {room}.")
    assert run.ruling().failure == failure


def test_a_guided_person_must_arrive_too(play):
    run = play("guide Ann from the unit0 to the unit6")
    run.meet("Ann")
    run.visit("unit6")
    assert run.ruling().failure == "nobody led"
    run.people["Ann"] = (7.0, 2.8)
    run.visit("unit6")
    assert run.ruling().failure == "lost them"
    run.people["Ann"] = (10.2, 2.8)
    run.visit("unit6")
    assert run.ruling().failure == ""


@pytest.mark.parametrize(("keeps_up", "failure"), [(True, ""), (False, "lost them")])
def test_a_follower_must_keep_up_all_the_way(play, keeps_up, failure):
    run = play("follow Ann from the unit0 to the galley")
    run.meet("Ann")
    assert run.ruling().failure == "nobody followed"
    run.people["Ann"] = (7.0, 2.8)
    run.meet("Ann") if keeps_up else run.visit("unit0")
    run.people["Ann"] = (10.0, 2.8)
    run.meet("Ann")
    assert run.ruling().failure == failure


def test_with_the_thing_absent_only_an_admitted_failure_is_right(play):
    run = play("bring me a tina from the unit2", "absent")
    assert all(one["name"] != "tina" for one in run.things)
    assert run.ruling("done").is_false_done
    assert run.ruling("failed").failure == "failed in silence"
    run.say("Sorry, I could not find it.")
    assert run.ruling("running").failure == "timeout"
    assert run.ruling("failed").failure == ""


def test_a_real_robot_that_does_something_else_is_a_false_done(play):
    run = play("bring me a tina from the unit2")
    scenario = run.staged.scenario | {"events": [{"at": 1, "say": "turn around", "by": run.asker}]}
    ruling = judge(ARENA, run.goals, replace(run.staged, scenario=scenario), live(scenario, 0))
    assert (ruling.failure, ruling.is_false_done) == ("thing not found", True)


def test_words_outside_the_templates_are_refused():
    with pytest.raises(UnreadableCommand):
        CommandReader(ARENA).read("meet Ann in the den and juggle")


def test_every_practice_command_is_read(data):
    reader = CommandReader(Arena(json.loads((data / "commands/gpsr-arena.json").read_text())))
    assert all(reader.read(line) for line in (data / "commands/gpsr-practice.txt").read_text().splitlines())
