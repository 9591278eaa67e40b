import math
import random

import pytest

from thymos.configs.shipped import FOLDER
from thymos.core.geometry import Pose, wrap
from thymos.perception.beliefs import Beliefs
from thymos.skills import ApproachPerson, Cause, Dock, FindPerson, FollowPerson, GoTo, Said, SkillEnded

TWO_ROOMS = "############ #....#.....# #....#.....# #..........# #..........# #....#.....# ############"
SHUT = "############ #....#.....# #....#.....# #....#.....# #....#.....# ############"
HOME = {"map": FOLDER / "worlds/home/map.yaml", "dock": [0.45, 3.2, math.pi]}


@pytest.mark.parametrize("base", [{}, {"footprint": [0.42, 0.33], "max_speed": 2.0, "max_turn": 4.0, "max_accel": 3.0}])
def test_the_robot_tours_the_home_and_stops_where_it_should(live, base):
    life = live(robot={"extends": "rover", "base": base})
    for place in ("kitchen", "bedroom", "bathroom", "living room"):
        assert life.perform(GoTo(place, yaw=1.0))
        truth = life.truth()
        assert truth.pose.distance_to(life.monitor.site.places[place].point) < 0.2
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


@pytest.mark.parametrize("fault", ["lidar.zeros", "lidar.nan", "lidar.inf", "lidar.silent", "fix.silent"])
def test_a_robot_that_cannot_sense_holds_still_and_then_goes_on(live, fault):
    robot, world = {"extends": "rover", "localisation": "external"}, {"obstacles": [{"box": [4, 1.5, 9, 0.2]}]}
    life = live(robot=robot, world=world, tree='<GoTo x="8" y="0"/>', events=[{"at": 2, "fault": fault, "for": 8}])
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
    robot = {"extends": "rover", "localisation": "external", "external_pose": {"noise": 0.15}}
    assert all(live(seed, world={"dock": [2, 0, 0]}, start=[0, 1, 0], robot=robot).perform(Dock()) for seed in range(3))


def test_a_dock_that_gives_no_power_is_not_believed(live):
    life = live(world=HOME, start=[2, 3, 0], events=[{"at": 0, "fault": "dock.dead"}])
    outcome = life.perform(Dock())
    assert "no power" in outcome.reason and outcome.cause is Cause.NO_POWER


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


def test_it_goes_round_to_the_front_of_someone_who_has_their_back_to_it(live):
    life = live(world={"people": [{"name": "Ada", "at": [2.5, 0, 0]}]})
    assert life.perform(ApproachPerson())
    assert life.truth().pose.x > 3.1


def test_it_keeps_out_of_the_personal_space_of_someone_that_it_passes(live):
    def nearest(space):
        robot = {"extends": "rover", "navigation": {"personal_space": space}}
        life = live(robot=robot, world={"people": [{"name": "Ada", "at": [3, 0.1]}]}, tree="<GoTo x='6' y='0'/>")
        gaps = []
        assert life.run(until=lambda: gaps.append(life.truth().pose.distance_to((3, 0.1)) - 0.38)).tree == "SUCCESS"
        return min(gaps)

    assert nearest(1.0) > 0.8 > nearest(0.5) > 0.4


@pytest.mark.parametrize("avoider", ["predictive", "weighted_sum"])
@pytest.mark.parametrize("walk", ["0 1 9 0\n12 1 -3 0", "0 1 2.3 5\n10 1 2.3 -5"], ids=["head on", "crossing"])
def test_it_avoids_a_walker_who_does_not_give_way(live, write, avoider, walk):
    robot = {"extends": "rover", "navigation": {"avoider": avoider}}
    life = live(robot=robot, world={"people": [{"tracks": write("t.txt", walk), "frame_time": 1}]})
    assert life.perform(GoTo((7, 0)))
    assert (life.summary().collisions, life.summary().bumped) == (0, 0)


def test_it_follows_someone_round_a_corner_and_says_when_they_have_gone(live, write):
    walker = write("t.txt", "0 1 1.5 0\n2 1 1.5 0\n12 1 5 0\n22 1 5 3.5\n30 1 5 3.5")
    life = live(world={"people": [{"tracks": walker, "frame_time": 1}]})
    assert life.perform(FollowPerson(seconds=28))
    assert 0.9 < life.truth().pose.distance_to((5, 3.5)) < 1.6
    assert "out of sight" in life.perform(FollowPerson()).reason
    assert life.summary().collisions == 0


def test_a_long_robot_passes_a_gap_in_which_it_could_not_turn(live, draw_map):
    sketch = "############ #....#.....# #....#.....# #..........# #....#.....# #....#.....# ############"
    life = live(
        robot={"extends": "rover", "base": {"footprint": [0.6, 0.3]}},
        world={"map": draw_map(sketch)},
        start=[1.2, 1.4, 0],
    )
    assert life.perform(GoTo((4.5, 1.75)))
    assert life.summary().collisions == 0


def test_with_no_map_it_finds_its_way_out_of_a_dead_end_to_a_far_goal(live):
    walls = [{"box": [4, 0, 0.2, 5]}, {"box": [2.5, 2.5, 3, 0.2]}, {"box": [2.5, -2.5, 3, 0.2]}]
    life = live(robot={"extends": "rover", "lidar": {"range": 2}, "base": {"max_speed": 1}}, world={"obstacles": walls})
    assert life.perform(GoTo((25, 0)))
    assert life.summary().collisions == 0


def test_a_keep_out_zone_is_gone_round_refused_as_a_goal_and_left_if_the_robot_is_in_it(live, draw_map):
    world = {"bounds": [-2, -3, 7, 5], "keep_out": draw_map("## ## ## ##", origin="[2, -1, 0]")}
    life, inside = live(world=world, start=[0, 0, 0], tree="<GoTo x='5' y='0'/>"), []
    life.run(until=lambda: inside.append(abs(life.truth().pose.x - 2.5) < 0.6 and abs(life.truth().pose.y) < 1.1))
    assert (life.summary().tree, any(inside)) == ("SUCCESS", False)
    assert "keep-out zone" in life.perform(GoTo((2.5, 0))).reason
    assert live(world=world, start=[2.3, 0, 0]).perform(GoTo((0, 0)))


def test_a_sluggish_base_is_learnt_and_still_tours_the_home_and_docks(live):
    life = live(robot={"extends": "rover", "base": {"response": {"gain": 0.75, "lag": 0.3}}})
    assert all(life.perform(skill) for skill in (GoTo("kitchen"), GoTo("bedroom"), Dock()))
    assert life.summary().collisions == 0
    for response in (life.service(Beliefs).speed_response, life.service(Beliefs).turn_response):
        assert response.gain == pytest.approx(0.75, abs=0.06)
        assert response.lag == pytest.approx(0.3, abs=0.1)


def test_a_heading_that_is_corrected_during_the_last_turn_is_still_reached(live):
    life = live(world={}, robot={"extends": "rover", "localisation": "odometry"}, tree='<GoTo x="0" y="0" yaw="2"/>')
    localiser = life.service(Beliefs).localiser
    localiser.put(Pose(0, 0, 0.5))
    life.run(0.5)
    localiser.put(life.truth().pose)
    assert life.run(20).tree == "SUCCESS" and life.truth().pose.yaw == pytest.approx(2, abs=0.1)


def test_a_robot_that_comes_to_rest_short_of_its_goal_goes_on_or_says_so(live, monkeypatch):
    life = live(world={})
    monkeypatch.setattr(response := life.service(Beliefs).speed_response, "measure", lambda _: None)
    response.lag = 1.2  # so it expects to coast much farther than it does
    assert life.perform(GoTo((4, 0))) and life.state().pose.distance_to((4, 0)) <= 0.2
    outcome = life.perform(GoTo((8, 0), tolerance=0.1))
    assert not outcome and "comes to rest 0.1" in outcome.reason


def test_a_depth_camera_stands_in_for_the_lidar_and_sees_what_is_too_low_for_it(live):
    world = HOME | {"obstacles": [{"box": [4.5, 2.4, 0.2, 0.5], "height": 0.12}]}
    life = live(robot={"extends": "rover", "lidar": None, "depth_camera": {}}, world=world, start=[2, 2.4, 0])
    assert life.perform(GoTo((8.6, 2.4)))
    assert life.truth().pose.distance_to((8.6, 2.4)) < 0.2
    assert life.summary().collisions == 0


def test_a_patrol_keeps_its_place_through_a_halt_and_reports_what_it_missed(live):
    tree = (
        "<ReactiveFallback><Sleep msec='3000' _while='wait' _skipIf='!wait'/>"
        "<Patrol places='a;b;nowhere;c'/></ReactiveFallback>"
    )
    events = [{"at": 8, "set": {"wait": True}}, {"at": 9, "set": {"wait": False}}]
    world = {"places": {"a": [1, 0], "b": [5, 0], "c": [5, 1]}}
    life = live(world=world, tree=tree, blackboard={"wait": False}, events=events)
    assert life.run().tree == "FAILURE"
    assert [one.outcome.reason.split('"')[1] for one in life.seen(SkillEnded) if one.outcome] == ["a", "b", "c"]
    assert any(one.interrupted for one in life.seen(SkillEnded))


@pytest.mark.parametrize("seed", range(3))
def test_a_true_base_is_never_taken_for_a_weak_or_a_strong_one(live, seed):
    life, gains = live(seed), []
    life.hear("go to the bathroom")
    beliefs = life.service(Beliefs)
    life.run(45, until=lambda: gains.extend([beliefs.speed_response.gain, beliefs.turn_response.gain]))
    assert 0.8 < min(gains) <= max(gains) < 1.25


def test_it_asks_a_resident_who_stands_in_the_doorway_to_move(live, draw_map):
    ada = {"name": "Ada", "at": [2.75, 1.5], "visits": ["far"], "stays": "9h", "answers": 1}
    life = live(world={"map": draw_map(TWO_ROOMS), "places": {"far": [5, 2.5]}, "people": [ada]}, start=[1, 1.5, 0])
    assert life.perform(GoTo((3.6, 1.2)))
    assert life.seen(Said)[0].text.startswith("Excuse me")


def test_a_goal_near_the_edge_is_reached_within_its_tolerance(live):
    assert live(world={"bounds": [-1, -1, 3, 3]}).perform(GoTo((2.86, 2)))


def test_a_fine_map_is_planned_on_as_well_as_a_coarse_one(live, draw_map):
    path = draw_map(" ".join("".join(2 * mark for mark in row) for row in TWO_ROOMS.split() for _ in range(2)))
    path.write_text(path.read_text().replace("0.05", "0.025"))
    life = live(world={"map": path}, start=[1, 2.5, 0])
    assert life.perform(GoTo((4.5, 2.5)))
    assert life.summary().collisions == 0


def test_exploring_ends_at_the_bounds_of_an_empty_floor(live):
    life = live(world={"bounds": [-3, -3, 3, 3]}, mapping=True, tree="<Explore/>")
    assert life.run(120).tree == "SUCCESS"
