import itertools
import math

import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.shipped import FOLDER
from thymos.core import Notice, Pose
from thymos.core.geodesy import to_metres
from thymos.hal.messages import Imu, Odometry, Readings
from thymos.perception.beliefs import Beliefs
from thymos.perception.localisation import unscented_filter
from thymos.perception.localisation.fusion import Fusion
from thymos.skills import GoTo

HOME = {"map": FOLDER / "worlds/home/map.yaml"}


def errors_on_a_trip(life, goal, seconds=90):
    errors = []
    truths = [life.truth().pose]  # the belief is of the cycle before

    def watch():
        errors.append(life.state().pose.distance_to(truths[-1].point))
        truths.append(life.truth().pose)

    life.monitor.watch(watch)
    assert life.perform(GoTo(goal), seconds)
    return np.array(errors)


def test_a_linear_measurement_gives_the_kalman_filters_answer():
    root = np.random.default_rng(0).normal(0, 0.1, (8, 8))
    mean, covariance = np.arange(8) / 10, root @ root.T
    h = np.eye(8)[unscented_filter.TURN] + np.eye(8)[unscented_filter.BIAS]
    gain = covariance @ h / (h @ covariance @ h + 0.01)
    expected = mean + gain * (1.0 - h @ mean), covariance - np.outer(gain, h @ covariance)
    unscented_filter.correct(mean, covariance, unscented_filter.GYRO, 1.0, 0.01)
    assert (mean, covariance) == (pytest.approx(expected[0]), pytest.approx(expected[1]))


def test_a_prediction_has_the_mean_and_spread_of_many_samples():
    mean, spread = np.array([0, 0, 0.5, 2, 0.2, 0, 0, 0.0]), np.array([0.05, 0.05, 0.2, 0.1, 0.1, 0, 0, 0])
    x, y, yaw, speed, turn = np.random.default_rng(0).normal(mean, spread, (200_000, 8)).T[:5]
    moved = np.array([x + speed * np.cos(yaw + turn / 2), y + speed * np.sin(yaw + turn / 2), yaw + turn])
    covariance = np.diag(spread**2)
    unscented_filter.predict(mean, covariance, 1.0, np.zeros(8))
    assert mean[:3] == pytest.approx(moved.mean(axis=1), abs=0.005)
    assert covariance[:3, :3] == pytest.approx(np.cov(moved), abs=0.015)


def test_a_wild_fix_is_gated_out_and_a_run_of_them_is_believed():
    fusion, places = Fusion(load_robot("rover"), Pose(0, 0)), []
    fusion.move(Readings(0, Odometry(Pose(0, 0), 0, 0)))
    for x in [0, 5, 0, math.nan, 5, 5, 5, 5, 5]:
        fusion.fix("camera", (x, 0, 0), (0.02, 0.02, 0.02))
        places.append(round(fusion.pose.x))
    assert places == [0] * 8 + [5]


def test_gps_distances_agree_with_a_surveyed_grid():
    """Landmarks from Cai, Kao and Lin's Table II: longitude, latitude, and TWD97 easting and northing."""
    marks = [(120.481276, 23.55854, 197045.24, 2606229.92), (120.481144, 23.55791, 197031.51, 2606160.2)]
    marks.append((120.480851, 23.558014, 197001.64, 2606171.83))
    for a, b in itertools.combinations(marks, 2):
        assert math.hypot(*to_metres(b[1], b[0], (a[1], a[0]))) == pytest.approx(math.dist(a[2:], b[2:]), abs=0.03)


@pytest.mark.parametrize("localisation", ["map", "external"])
def test_bad_wheels_do_not_lose_a_robot_that_has_fixes(live, localisation):
    life = live(robot={"extends": "rover", "localisation": localisation, "base": {"odometry_noise": 0.1}})
    errors = errors_on_a_trip(life, "bathroom")
    assert np.median(errors) < 0.03
    assert errors.max() < 0.1


def test_a_turn_that_ends_during_missed_cycles_is_not_lost():
    fusion = Fusion(load_robot("rover"), Pose(0, 0))
    for now in np.arange(21) * 0.05:
        fusion.move(Readings(now, Odometry(Pose(0, 0, now), 0, 1), imu=Imu(1.0)))
    fusion.move(Readings(1.5, Odometry(Pose(0, 0, 1.3), 0, 0), imu=Imu(0.0)))
    assert fusion.pose.yaw == pytest.approx(1.3, abs=0.01)


@pytest.mark.parametrize("held_up", ["both", "wheels"])
def test_samples_that_come_unevenly_do_not_spoil_the_heading(held_up):
    fusion, wheels = Fusion(load_robot("rover"), Pose(0, 0)), None
    for cycle in range(81):
        fresh, now = cycle % 8 not in (2, 3), cycle * 0.05
        wheels = Odometry(Pose(0, 0, now), 0, 1) if fresh else wheels
        if held_up == "both" and not fresh:  # they are carried forward, as on ROS, though the robot has not gone so far
            wheels = Odometry(Pose(0, 0, now + 0.04), 0, 1)
        fusion.move(Readings(now, wheels, imu=Imu(1.0) if fresh or held_up == "wheels" else None))
    assert math.remainder(fusion.pose.yaw - 4.0, math.tau) == pytest.approx(0, abs=0.02)


def test_gps_bounds_the_drift_of_a_long_drive_despite_its_outliers(live):
    def worst(**gps):
        robot = {"extends": "rover", "lidar": None, "imu": None, "base": {"odometry_noise": 0.1, "max_speed": 1}, **gps}
        return errors_on_a_trip(live(robot=robot, world={"datum": [23.5, 120.5]}), (80, 0), 200).max()

    assert worst(gps={"noise": 0.5, "outliers": 0.1}) < 3 * 0.5 < 2.5 < worst()


@pytest.mark.parametrize("robot", [{}, {"lidar": None, "depth_camera": {}}], ids=["lidar", "camera"])
def test_carried_off_it_notices_stops_finds_itself_and_finishes_its_errand(live, robot):
    keys = {"tree": "<GoTo x='8.6' y='2.4'/>", "events": [{"at": 4, "carry": [3.3, 7.0, 2.0]}], "start": [2, 2.6, 0]}
    life = live(robot={"extends": "rover", **robot}, world=HOME, **keys)
    life.run(5.4)
    assert not life.truth().moving
    summary = life.run(150)
    assert [str(event).split()[0] for event in life.seen(Notice)] == ["Lost:", "Found"]
    assert (summary.tree, summary.collisions) == ("SUCCESS", 0)
    assert life.truth().pose.distance_to((8.6, 2.4)) < 0.2


def test_in_a_room_that_looks_the_same_both_ways_it_does_not_guess(live, draw_map):
    world = {"map": draw_map("############" + " #..........#" * 6 + " ############")}
    life = live(
        world=world, start=[1.2, 1.2, 0], tree="<Sleep msec='99000'/>", events=[{"at": 1, "carry": [3.8, 2.1, 1.0]}]
    )
    life.run(20)
    assert life.service(Beliefs).lost


def test_being_hemmed_in_by_unmapped_things_is_not_being_lost_for_good(live):
    boxes = [
        {"box": [3.4 + x, 2.6 + y, 0.1 + abs(y) * 2, 0.1 + abs(x) * 2]}
        for x, y in ((0.5, 0), (-0.5, 0), (0, 0.5), (0, -0.5))
    ]
    life = live(world=HOME | {"obstacles": boxes}, start=[3.4, 2.6, 0], tree="<Sleep msec='99000'/>")
    life.run(10)
    assert not life.service(Beliefs).lost
    assert life.state().pose.distance_to((3.4, 2.6)) < 0.1


def test_furniture_with_no_walls_keeps_the_pose_right_with_people_about(live):
    furniture = {"cabinet": {"box": [1.02, 4.0, 0.5, 1.0]}, "table": {"circle": [9, 2, 0.5]}}
    people = [{"name": "Ada", "at": [1.6, 4.3]}, {"name": "Ben", "at": [6, 7.7]}]
    world = {"bounds": [0, 0, 12, 8], "furniture": furniture, "people": people}
    worst = {}
    for way in ("map", "odometry"):
        robot = {"extends": "rover", "localisation": way, "imu": None, "base": {"odometry_noise": 0.05}}
        life = live(world=world, robot=robot, start=[3, 1, 0], seed=1)
        worst[way] = errors_on_a_trip(life, (10, 6)).max()
        assert not life.service(Beliefs).lost
    assert worst["map"] < 0.1 < worst["odometry"]
