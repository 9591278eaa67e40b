import math
import random

import pytest

from thymos.configs.shipped import FOLDER
from thymos.core.geometry import wrap
from thymos.skills import ApproachPerson, Dock, FindPerson, GoTo

TWO_ROOMS = "############ #....#.....# #....#.....# #..........# #..........# #....#.....# ############"
SHUT = "############ #....#.....# #....#.....# #....#.....# #....#.....# ############"
HOME = {"map": FOLDER / "worlds/home/map.yaml", "dock": [0.45, 3.2, math.pi]}


@pytest.mark.parametrize("base", [{}, {"footprint": [0.42, 0.33], "max_speed": 2.0, "max_turn": 4.0, "max_accel": 3.0}])
def test_the_robot_tours_the_home_and_stops_where_it_should(live, base):
    life = live(robot={"extends": "rover", "base": base})
    for place in ("kitchen", "bedroom", "bathroom", "living room"):
        assert life.perform(GoTo(place, yaw=1.0))
        truth = life.truth()
        assert truth.pose.distance_to(life._backend.site.places[place].point) < 0.2
        assert abs(wrap(truth.pose.yaw - 1.0)) < 0.1
        assert not truth.moving
    assert life.summary().collisions == 0


def test_it_goes_round_what_is_not_on_the_map(live):
    life = live(
        world={"obstacles": [{"box": [2, 0, 0.2, 3]}, {"box": [1.5, 1.4, 1, 0.2]}, {"circle": [3, -1.6, 0.05]}]}
    )
    assert life.perform(GoTo((4, 0)))
    assert life.summary().collisions == 0


def test_after_bumping_into_something_low_it_backs_off_and_goes_round(live):
    life = live(world={"obstacles": [{"box": [1.5, 0, 0.1, 0.1], "height": 0.05}]})
    assert life.perform(GoTo((3, 0)))
    assert 1 <= life.summary().collisions <= 2


def test_it_waits_for_someone_in_the_doorway_and_then_goes_on(live, draw_map, write):
    walker = write("t.txt", "0 1 2.75 1.5\n15 1 2.75 1.5\n17 1 4 2.6\n99 1 4 2.6")
    life = live(world={"map": draw_map(TWO_ROOMS), "people": [{"tracks": walker, "frame_time": 1}]}, start=[1, 1.5, 0])
    assert life.perform(GoTo((5, 1.2)))
    assert life.time > 15
    assert life.summary().collisions == 0


def test_it_stops_for_someone_who_steps_in_front_of_it(live, write):
    walker = write("t.txt", "0 1 2.6 4\n4 1 2.6 0\n12 1 2.6 0")
    life = live(world={"people": [{"tracks": walker, "frame_time": 1}]})
    assert life.perform(GoTo((5, 0)))
    assert life.summary().collisions == 0


def test_a_way_that_stays_blocked_ends_in_a_failure_that_says_so(live, draw_map):
    life = live(world={"map": draw_map(TWO_ROOMS), "obstacles": [{"box": [2.75, 1.5, 0.3, 0.9]}]}, start=[1, 1.5, 0])
    outcome = life.perform(GoTo((5, 1.5)))
    assert not outcome
    assert "in the way" in outcome.reason
    assert life.summary().collisions == 0


@pytest.mark.parametrize(
    ("goal", "cause"),
    [
        ((4, 1.5), "no way there"),
        ((2.75, 1.5), "inside a wall"),
        ((2.48, 1.5), "no room for the robot"),
        ((40, 1), "off the map"),
        ((math.nan, 1), "finite"),
        ("attic", 'no place called "attic"'),
    ],
)
def test_an_unreachable_goal_fails_at_once_with_its_reason(live, draw_map, goal, cause):
    life = live(world={"map": draw_map(SHUT)}, start=[1, 1.5, 0])
    outcome = life.perform(GoTo(goal))
    assert not outcome
    assert cause in outcome.reason
    assert life.time < 1
    assert life.truth().pose == (1, 1.5, 0)


def test_grey_that_the_map_calls_free_is_not_driven_through(live, draw_map):
    leaky = "???????????? ???????????? #.?..#.?...# #....#.....# #....#.....# #....#.....# ############"
    life = live(world={"map": draw_map(leaky, free_thresh=0.25)}, start=[1, 1.5, 0])
    assert "no way there" in life.perform(GoTo((4.5, 1.5))).reason


@pytest.mark.parametrize("fault", ["lidar.zeros", "lidar.nan", "lidar.silent", "fix.silent"])
def test_a_robot_that_cannot_sense_holds_still_and_then_goes_on(live, fault):
    life = live(world={}, tree='<GoTo x="8" y="0"/>', events=[{"at": 2, "fault": fault, "for": 8}])
    life.run(5.2)
    held = life.truth().pose
    life.run(4.5)
    assert life.truth().pose == held
    assert life.run().tree == "SUCCESS"


@pytest.mark.parametrize("seed", range(5))
def test_it_docks_from_anywhere_and_is_really_charging(live, seed):
    chance = random.Random(seed)
    life = live(seed, world=HOME, start=[chance.uniform(1, 5), chance.uniform(2.3, 3.2), chance.uniform(-3, 3)])
    assert life.perform(Dock())
    before = life.truth().battery
    assert life.perform(Dock())
    assert life.truth().battery > before
    assert life.summary().collisions == 0


def test_the_beacon_docks_a_robot_whose_fix_is_poor(live):
    robot = {"extends": "rover", "external_pose": {"noise": 0.15}}
    assert all(live(seed, world={"dock": [2, 0, 0]}, start=[0, 1, 0], robot=robot).perform(Dock()) for seed in range(3))


def test_a_dock_that_gives_no_power_is_not_believed(live):
    life = live(world=HOME, start=[2, 3, 0], events=[{"at": 0, "fault": "dock.dead"}])
    assert "no power" in life.perform(Dock()).reason


def test_it_finds_someone_in_another_room_and_stands_facing_them(live, draw_map):
    world = {"map": draw_map(TWO_ROOMS), "places": {"far": [4.5, 1.5]}, "people": [{"name": "Ada", "at": [3.5, 2.6]}]}
    life = live(world=world, start=[1, 2.5, 0])
    assert life.perform(FindPerson())
    assert life.perform(ApproachPerson())
    assert 0.7 < life.truth().pose.distance_to((3.5, 2.6)) < 1.6
    assert abs(life.truth().pose.bearing_to((3.5, 2.6))) < 0.35


def test_an_empty_house_is_searched_and_given_up_on(live):
    life = live(world={"places": {"a": [2, 0], "b": [0, 3]}})
    assert life.perform(FindPerson()).reason == "nobody is about"
    assert life.truth().pose.distance_to((0, 3)) < 0.8
