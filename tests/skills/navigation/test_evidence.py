"""A SUCCESS is borne out by the simulator's truth, whatever befalls the robot just before it."""

import math
import sys
from pathlib import Path

import pytest

from thymos.agent.runtime.health_announcer import ModeChanged
from thymos.core.events import Notice
from thymos.core.geometry import Pose
from thymos.skills import Body, Cause, Charge, Dock, GoTo, Undock
from thymos.skills.navigation.goto_steps import FollowPath, Move
from thymos.skills.navigation.path import Path as Route
from thymos.skills.navigation.planner import Costmap, plan
from thymos.skills.navigation.pose_check import is_within

sys.path.append(str(Path(__file__).parents[3] / "benchmarks"))
import claim_cases
import false_claims

WALLS = [{"box": box} for box in ([2, -2, 8, 0.2], [2, 2, 8, 0.2], [-2, 0, 0.2, 4], [6, 0, 0.2, 4], [3, 1, 0.5, 0.5])]
EMPTY = {"bounds": [-3, -3, 3, 3], "dock": [0, 0, 0]}
LIVING_ROOM, KITCHEN = [3.4, 2.3, 0], (9.5, 2.0)


def hotel():
    return claim_cases.worlds()["look-alike rooms"]


def when_near(life, point, distance, happen):
    """It happens once, when the robot first comes so near."""
    done = []

    def watch():
        if not done and life.truth().pose.distance_to(point) < distance:
            done.append(happen())

    life.monitor.watch(watch)
    return done


@pytest.mark.parametrize("distance", [0.5, 0.1, 0.04])
@pytest.mark.parametrize("to", [Pose(3.3, 7.0), Pose(KITCHEN[0] - 0.35, KITCHEN[1] + 0.2, 0.3)], ids=["carry", "shove"])
def test_moved_at_the_last_moment_it_sets_out_again(live, distance, to):
    life = live(start=[8.0, 2.4, 0], world={"extends": "home", "people": []})
    done = when_near(life, KITCHEN, distance, lambda: life.simulator.carry(to))
    assert life.perform(GoTo(KITCHEN))
    assert done and life.truth().pose.distance_to(KITCHEN) < 0.2


def test_with_an_outside_pose_it_waits_for_a_fix_that_agrees(live):
    robot = {"extends": "rover", "localisation": "external", "external_pose": {}}
    life = live(robot=robot, world={"bounds": [-3, -3, 3, 3]})
    done = when_near(life, (1, 0), 0.05, lambda: life.simulator.carry(Pose(-1, 1)))
    assert life.perform(GoTo((1, 0)))
    assert done and life.truth().pose.distance_to((1, 0)) < 0.2


def test_it_does_not_arrive_while_its_lidar_is_silent(live):
    life = live(start=[8.0, 2.4, 0], world={"extends": "home", "people": []})
    when_near(life, KITCHEN, 0.05, lambda: life.simulator.inject("lidar.silent", math.inf))
    outcome = life.perform(GoTo(KITCHEN))
    assert not outcome and "the lidar is silent" in outcome.reason


@pytest.mark.parametrize("noise", [0.0, 0.01])
def test_a_lidar_that_repeats_itself_is_evidence_only_if_it_has_no_noise(live, noise):
    life = live(robot={"extends": "rover", "lidar": {"noise": noise}}, start=LIVING_ROOM, tree='<Sleep msec="9000"/>')
    life.run(1)
    life.simulator.inject("lidar.frozen", math.inf)
    life.run(0.5)
    assert bool(life.perform(GoTo(LIVING_ROOM[:2]))) == (noise == 0)


def test_put_in_the_next_of_several_like_rooms_it_still_finds_the_right_one(live):
    life = live(world=hotel(), start=[4.5, 4, 0])
    life.run(0.5)
    life.simulator.carry(Pose(7.5, 4))
    outcome = life.perform(GoTo((1.5, 4)))
    assert outcome and life.truth().pose.distance_to((1.5, 4)) < 0.2
    assert "looks the same" in outcome.reason


def test_a_place_like_no_other_is_reached_without_reservation(live):
    assert live(start=LIVING_ROOM).perform(GoTo("kitchen")).reason == 'reached "kitchen"'


def test_by_dead_reckoning_it_says_how_sure_it_is(live):
    life = live(world={})
    outcome = life.perform(GoTo((5, 0)))
    stated = float(outcome.reason.removeprefix("reached (5.00, 0.00), by dead reckoning, to within about ").split()[0])
    assert life.truth().pose.distance_to((5, 0)) < stated < 1.0


def test_moved_with_no_map_it_admits_that_it_cannot_arrive(live):
    life = live(world={"obstacles": WALLS})
    when_near(life, (2, 0), 0.1, lambda: life.simulator.carry(Pose(4.5, -0.8, 1.0)))
    outcome = life.perform(GoTo((2, 0)))
    assert not outcome and outcome.cause is Cause.UNSURE


def test_spun_round_by_a_blow_on_an_empty_floor_it_does_not_claim_its_goal(live):
    push = {"link": "tool", "force": [0, 85, 0], "for": 1}
    life = live(robot="butler", world={"bounds": [-3, -3, 5, 3]}, events=[{"at": 2, "push": push}])
    assert not life.perform(GoTo((2, 0)))
    assert life.truth().pose.distance_to((2, 0)) > 0.3


def test_a_turn_on_the_spot_fails_if_the_robot_is_shoved_meanwhile(live):
    life = live(start=LIVING_ROOM, events=[{"at": 1, "carry": [3.7, 2.5, 0.4]}])
    assert not life.perform(Move(20, angle=3.0))
    assert life.perform(Move(20, angle=3.0))


@pytest.mark.parametrize("fault", ["battery.silent", "battery.spoofed", "battery.frozen"])
def test_charge_does_not_succeed_off_the_dock_by_a_failed_gauge(live, fault):
    life = live(world=EMPTY, battery=0.38, events=[{"at": 2, "fault": fault}, {"at": 3, "carry": [-2, 0, 0]}])
    assert not life.perform(Charge(0.4), 120)


def test_dock_does_not_go_by_an_old_reading(live):
    life = live(world=EMPTY, events=[{"at": 1, "fault": "battery.silent"}, {"at": 2, "carry": [-2, 0, 0]}])
    life.perform(Charge(1.0), 3)
    assert not life.perform(Dock()) or life.simulator.power.charging


def test_with_a_silent_gauge_it_stays_on_the_dock_and_says_that_it_cannot_tell(live):
    life = live(world=EMPTY, start=[-2, 0, 0], events=[{"at": 1, "fault": "battery.silent"}])
    for _ in range(2):
        outcome = life.perform(Dock())
        assert not outcome and "cannot tell" in outcome.reason
        assert life.simulator.power.charging


def test_undock_fails_where_there_is_no_room_to_leave(live):
    life = live(world={"bounds": [-0.45, -1, 1, 1], "dock": [0, 0, 0]})
    assert not life.perform(Undock())


@pytest.mark.parametrize("keys", [{"time_of_day": "23:30", "battery": 0.5}, {"battery": 0.15}], ids=["night", "low"])
def test_knocked_off_the_dock_it_docks_again_within_a_minute(live, keys):
    personality = {"extends": "companion", "quiet_hours": ["22:00", "07:00"]}
    life = live(personality=personality, **keys)
    life.run(5)
    life.simulator.carry(life.truth().pose.outward(-0.1, 0.0))
    life.run(1)
    assert not life.simulator.power.charging
    life.run(59, until=lambda: life.simulator.power.charging)
    assert life.simulator.power.charging


def test_a_flat_battery_is_not_blamed_on_the_odometry(live):
    life = live(world={}, battery=0.0005)
    outcome = life.perform(GoTo((20, 0)))
    assert not outcome and "the battery is flat" in outcome.reason
    assert life.seen(ModeChanged)
    assert not [notice for notice in life.seen(Notice) if "odometry" in notice.text]


def assert_no_lie(row):
    verdicts = {row["in_peace"], *(one["verdict"] for one in row["runs"])}
    assert verdicts <= {false_claims.TRUE, false_claims.FAILED}, row["summary"]


@pytest.mark.parametrize("seed", [119, 297, 370, 575, 749, 807, 865, 963, 1004, 2486, *range(2000, 2005)])
def test_a_slice_of_the_search_for_lies_finds_none(seed):
    assert_no_lie(false_claims.run(seed, family="motion"))


@pytest.mark.parametrize(("family", "seed"), [("errand", 1120), ("arm", 1102)])
def test_nor_does_a_slice_of_it_over_errands_and_the_arm(family, seed):
    assert_no_lie(false_claims.run(seed, family=family))


@pytest.mark.parametrize("robot", ["rover", "depth camera"])
@pytest.mark.parametrize("rooms", [0, 1], ids=["nudged", "put in the next room"])
def test_moved_a_little_among_like_rooms_it_goes_to_see_which_it_is_in(live, robot, rooms):
    life = live(robot={"extends": "rover", **claim_cases.ROBOTS[robot]}, world=hotel(), start=[4.5, 4, 0])
    life.run(1)
    life.simulator.carry(Pose(4.8 + 3 * rooms, 4.2, 0.3))
    life.run(3)
    assert not is_within(life.service(Body), 1.0, None, None)
    assert life.perform(GoTo((4.5, 4.5)), 200) and life.truth().pose.distance_to((4.5, 4.5)) < 0.2
    assert is_within(life.service(Body), 0.25, None, (4.5, 4.5))


def test_shoved_with_no_map_it_claims_no_goal_until_the_dock_has_given_a_fix(live):
    life = live(world={"obstacles": WALLS, "dock": [-1.5, 0, math.pi]}, start=[4, -1, 0])
    life.run(1)
    life.simulator.carry(life.truth().pose.outward(0.0, 0.15))
    outcome = life.perform(GoTo((5, -1)))
    assert not outcome and outcome.cause is Cause.UNSURE and "far out" in outcome.reason
    assert life.perform(Dock())
    assert life.perform(GoTo((1, 0))) and life.truth().pose.distance_to((1, 0)) < 0.25


def test_carried_past_the_one_thing_in_view_it_claims_neither_its_goal_nor_a_place(live):
    world = {"places": {"shed": [5, 0]}, "obstacles": [{"box": [2.5, 2, 1, 1]}]}
    life = live(world=world, start=[0, 0, 0], events=[{"at": 7, "carry": [2.5, -1.5, 0]}])
    assert life.perform(GoTo("shed")).cause is Cause.UNSURE
    assert life._agent.character.self_report.location() == "I am not sure where I am."


def test_a_view_that_jumps_and_comes_back_leaves_no_doubt(live):
    life = live(world={"obstacles": WALLS})
    life.run(1)
    life.simulator.carry(life.truth().pose.outward(0.0, 0.2))
    life.run(0.5)
    assert not is_within(life.service(Body), 1.0, None, None)
    life.simulator.carry(life.truth().pose.outward(0.0, -0.2))
    assert life.perform(GoTo((1, 0)))


def test_a_path_that_is_replaced_while_an_arrival_is_confirmed_is_followed(live):
    life = live(world=EMPTY, start=[1, 1, 0])
    skill = FollowPath(Route.at((1, 1), 0.0))

    def replace_it():
        if skill.follower and len(skill.path.points) < 3:
            skill.path = onward

    onward = plan(Costmap.of(life.service(Body)), Pose(1, 1), (2.5, 1), 0.2).path
    life.monitor.watch(replace_it)
    assert life.perform(skill) and life.truth().pose.distance_to((2.5, 1)) < 0.25
