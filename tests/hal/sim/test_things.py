import itertools
import math

import numpy as np
import pytest

from thymos.core import InputError
from thymos.hal.messages import Command, GripperCommand

BOUNDS = [-4, -4, 4, 4]
TABLE = {"box": [1.0, 0.0, 1.0, 1.0], "height": 0.7}
COLA = {"name": "cola", "at": [0.7, 0.0, 0.7], "colour": "red", "mass": 0.3}
PERFECT = {"misses": 0, "mistakes": 0}


def room(*things, **keys):
    furniture = {"table": TABLE, **keys.pop("furniture", {})}
    return {"bounds": BOUNDS, "furniture": furniture, "things": list(things), **keys}


def move(sim, verb, point=(0.7, 0.0, 0.7), seconds=3.2):
    number = sim.carrier.state().finished + 1
    state = sim.run(seconds, Command(gripper=GripperCommand(number, verb, point)))[-1].carrier
    return (state.trouble or "done") if state.finished == number else "unfinished"


@pytest.mark.parametrize("seed", range(4))
def test_things_are_laid_apart_and_near_the_edge_that_has_floor_before_it(stage, seed):
    world = {
        "bounds": [-4, -1, 2, 1],
        "furniture": {"counter": {"box": [1.25, 0, 1.5, 2]}},
        "things": [{"on": "counter"}] * 12,
    }
    points = [thing.at for thing in stage(world, seed=seed).things()]
    assert all(0.525 <= x <= 0.8 and abs(y) <= 0.975 and z == 0.7 for x, y, z in points)
    assert all(max(abs(a[0] - b[0]), abs(a[1] - b[1])) >= 0.09 - 1e-9 for a, b in itertools.combinations(points, 2))
    assert points == [thing.at for thing in stage(world, seed=seed).things()]
    assert points != [thing.at for thing in stage(world, seed=seed + 1).things()]


def test_a_top_that_is_just_large_enough_holds_its_things_whatever_the_seed(stage):
    world = room(*[{"on": "stool", "size": [0.1, 0.1, 0.1]}] * 4, furniture={"stool": {"box": [-1, 0, 0.28, 0.28]}})
    assert all(stage(world, seed=seed).places() == ["stool"] * 4 for seed in range(5))


def test_furniture_is_solid_and_seen_by_the_lidar_and_people_are_seen_over_it_if_it_is_low(stage):
    def sees_ada(height):
        world = room(furniture={"table": TABLE | {"height": height}}, people=[{"name": "Ada", "at": [2.5, 0]}])
        return any(one.people for one in stage(world).run(1))

    assert sees_ada(0.7) and not sees_ada(1.8)
    sim = stage(room(), lidar={"noise": 0})
    assert sim.read().scan.ranges.min() == pytest.approx(0.5)
    sim.run(3, Command(0.3))
    assert sim.truth().collisions == 1 and sim.truth().pose.x == pytest.approx(0.5 - 0.18, abs=0.01)


def test_people_are_seen_over_low_furniture_that_is_on_a_map(stage):
    world = {"extends": "home", "people": [{"name": "Ada", "at": [3.3, 1.5]}]}
    assert any(one.people for one in stage(world, (1.3, 1.5, 0)).run(1))


@pytest.mark.parametrize(
    ("keys", "start", "is_seen"),
    [
        ({}, (-1, 0, 0), True),
        ({}, (-2, 0, 0), False),
        ({}, (-1, 0, 0.8), False),
        ({"people": [{"name": "Ada", "at": [0, 0]}]}, (-1, 0, 0), False),
        ({"people": [{"name": "Ada", "at": [0, 0], "posture": "lying"}]}, (-1, 0, 0), True),
        ({"obstacles": [{"circle": [0, 0, 0.2], "height": 1.1}]}, (-1, 0, 0), False),
        ({"obstacles": [{"circle": [0, 0, 0.2], "height": 0.8}]}, (-1, 0, 0), True),
        ({"things": [COLA, {"at": [0.6, 0, 0.7], "size": [0.1, 0.2, 0.3]}]}, (-1, 0, 0), False),
        ({"things": [COLA | {"at": [1.6, 0, 0]}]}, (0, 0, 0), False),
        ({"things": [COLA | {"at": [0.7, 0, 1.4]}], "furniture": {"shelf": TABLE | {"height": 1.4}}}, (0, 0, 0), False),
        ({"things": [{"name": "cola", "with": "robot"}]}, (0, 0, 0), False),
    ],
)
def test_a_thing_is_seen_only_in_range_in_view_and_unhidden(stage, keys, start, is_seen):
    sightings = stage(room(COLA) | keys, start, thing_detector=PERFECT).read().things
    assert ("cola" in [one.label for one in sightings]) == is_seen


def test_a_wall_hides_a_thing_and_keeps_the_gripper_from_it(stage, draw_map):
    world = {"map": draw_map("...#... ...#... ......."), "things": [{"at": [2.1, 1.0, 0]}]}
    sim = stage(world, (1.25, 1.0, 0), thing_detector=PERFECT)
    assert sim.read().things == ()
    assert move(sim, "grasp", (0.85, 0, 0)) == "out_of_reach"


def test_the_detector_errs_as_often_as_its_settings_say(stage):
    sim = stage(room(COLA, kinds={"drink": ["cola", "milk"]}), (-0.55, 0, 0), thing_detector={"mistakes": 0.1})
    looks = [one.things for one in sim.run(200) if one.things is not None]
    real = [one for look in looks for one in look if math.dist(one.point, (1.25, 0, 0.7)) < 0.08]
    assert len(looks) == 1000
    assert len(real) == pytest.approx(900, abs=30)
    assert sum(one.label == "milk" for one in real) == pytest.approx(90, abs=30)
    assert sum(one.colour != "red" for one in real) == pytest.approx(90, abs=30)
    assert np.std([one.point[0] for one in real]) == pytest.approx(0.0125, rel=0.15)
    assert 0 < sum(map(len, looks)) - len(real) < 25


def test_the_new_sensors_leave_the_draws_of_the_others_alone(stage):
    world = room(COLA, people=[{"name": "Ada", "at": [2, 0]}])
    bare = {"thing_detector": None, "recogniser": None, "simple_gripper": None, "person_detector": {"describes": False}}
    runs = [stage(world, **robot).run(2, Command(0.0, 0.2)) for robot in ({}, bare)]
    assert [(one.odometry, one.people) for one in runs[0]] == [(one.odometry, one.people) for one in runs[1]]
    assert {(one.things, one.appearances, one.carrier) for one in runs[1]} == {(None, None, None)}


def test_a_grasp_takes_its_time_and_a_release_lays_the_thing_on_the_top_under_it(stage):
    sim = stage(room(COLA), simple_gripper={"failures": 0})
    assert sim.places() == ["table"] and sim.read().carrier.load == 0
    assert move(sim, "grasp", seconds=2.5) == "unfinished"
    sim.run(0.2)
    assert move(sim, "grasp", seconds=2.5) == "unfinished"
    assert move(sim, "grasp", seconds=0.7) == "done"
    assert sim.places() == ["robot"] and sim.run(0.05)[0].carrier.load == pytest.approx(0.3, rel=0.1)
    assert move(sim, "grasp") == "missed"
    assert move(sim, "release", (0.6, 0.3, 0.72)) == "done"
    assert sim.things()[0].at == pytest.approx((0.6, 0.3, 0.7)) and sim.places() == ["table"]


@pytest.mark.parametrize(
    ("thing", "gripper", "point", "trouble"),
    [
        ({"at": [1.0, 0, 0.7]}, {}, (1.0, 0, 0.7), "out_of_reach"),
        ({}, {"highest": 0.6}, (0.7, 0, 0.7), "out_of_reach"),
        ({"mass": 3}, {}, (0.7, 0, 0.7), "too_heavy"),
        ({}, {}, (0.7, 0.12, 0.7), "missed"),
        ({}, {}, (math.nan, 0, 0.7), "out_of_reach"),
        ({}, {"failures": 1}, (0.7, 0, 0.7), "missed"),
    ],
)
def test_a_grasp_that_fails_says_why_and_moves_nothing(stage, thing, gripper, point, trouble):
    sim = stage(room(COLA | thing), simple_gripper={"failures": 0, **gripper})
    assert (move(sim, "grasp", point), sim.places()) == (trouble, ["table"])


@pytest.mark.parametrize(
    ("point", "trouble"), [((0.72, 0.02, 0.7), "occupied"), ((0.45, 0, 0.7), "missed"), ((0, 0.7, 0.5), "missed")]
)
def test_a_release_that_fails_keeps_the_thing(stage, point, trouble):
    bath = {"box": [0, 1, 0.8, 1], "height": 0.5, "holds_things": False}
    sim = stage(room(COLA, {"with": "robot"}, furniture={"bath": bath}))
    assert (move(sim, "release", point), sim.places()) == (trouble, ["table", "robot"])


def test_the_gripper_does_nothing_while_the_base_moves_or_the_link_is_lost(stage):
    sim = stage(room(COLA), simple_gripper={"failures": 0})
    sim.run(4, Command(0.0, 0.04, gripper=GripperCommand(1, "grasp", (0.7, 0, 0.7))))
    sim.inject("link.lost", 4)
    sim.run(4, Command(gripper=GripperCommand(1, "grasp", (0.7, 0, 0.7))))
    assert sim.places() == ["table"] and sim.carrier.state().finished == 0


def test_a_robot_cannot_start_with_more_than_it_can_hold(stage):
    with pytest.raises(InputError, match="holds only one thing"):
        stage(room({"with": "robot"}, {"with": "robot"}))
    with pytest.raises(InputError, match="has no `simple_gripper` or `tray`"):
        stage(room({"with": "robot"}), simple_gripper=None)
