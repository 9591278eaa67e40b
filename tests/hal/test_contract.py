"""What every installed backend must do. These tests use only the robot interface."""

import math
import os
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import Pose
from thymos.hal.backend import backend_names, open_backend
from thymos.hal.interface import Setup
from thymos.hal.messages import CYCLE, STOP, Command

ROOM = {"bounds": [-5, -5, 5, 5], "obstacles": [{"box": [2.1, 0, 0.2, 1]}, {"box": [0, 1.1, 1, 0.2]}]}
EXAMPLE = str(Path(__file__).parents[2] / "docs/examples/line_robot.py")
REAL = ["ros2", EXAMPLE]  # they go by the wall clock, so `make test-isolated` runs them, with the machine to themselves
CHOSEN = REAL if os.environ.get("THYMOS_ISOLATED") else [name for name in backend_names() if name not in REAL]


@pytest.fixture(params=CHOSEN, ids=lambda name: Path(name).stem)
def body(request, board):
    opened, bridged = [], request.param == "ros2" and request.getfixturevalue("bridged")

    def body(**changes):
        setup = Setup(load_robot({"extends": "rover", **changes}), load_world(ROOM), start=Pose(0, 0, 0))
        for backend in opened:
            backend.close()
        if bridged:
            bridged(setup)
        elif request.param == EXAMPLE:
            driver = {"host": "127.0.0.1", "port": board(setup).port}
            setup = replace(setup, robot=load_robot({"extends": "rover", **changes, "driver": driver}))
        opened.append(open_backend(request.param, setup))
        opened[-1].read()
        return opened[-1]

    yield body
    for backend in opened:
        backend.close()


def drive(backend, command, seconds):
    readings = []
    cycles = round(seconds / CYCLE)
    while cycles > 0:
        backend.write(command)
        cycles -= backend.advance()
        readings.append(backend.read())
    return readings


def having(field, readings):
    """A body with a clock of its own may have nothing new in a cycle."""
    return [one for one in readings if getattr(one, field) is not None]


def last(field, readings):
    return getattr(having(field, readings[-3:])[-1], field)


def test_time_moves_on_by_a_cycle(body):
    assert np.median(np.diff([one.time for one in drive(body(), STOP, 1)])) == pytest.approx(CYCLE)


def test_a_robot_with_no_command_stays_where_it_is(body):
    assert last("odometry", drive(body(), STOP, 2)).pose == pytest.approx((0, 0, 0), abs=0.005)


def test_forward_is_x_and_left_is_positive(body):
    assert last("odometry", drive(body(), Command(0.3, 0), 3)).pose == pytest.approx((0.84, 0, 0), abs=0.07)
    turning = drive(body(), Command(0, 0.5), 2)
    assert (last("odometry", turning).pose.yaw, last("imu", turning).turn) == pytest.approx((0.92, 0.5), abs=0.1)


def test_speed_and_acceleration_keep_to_the_robot_file(body):
    readings = having("odometry", drive(body(base={"odometry_noise": 0}), Command(9, 0), 2))
    distances, speeds = np.array([(one.odometry.pose.x, one.odometry.speed) for one in readings]).T
    assert max(speeds) == pytest.approx(0.5, abs=0.02)
    assert max(speeds**2 / 2 - 1.0 * distances) < 0.005  # by distance, since a sample may come late


def test_a_stop_brings_the_robot_to_rest_within_its_braking_distance(body):
    backend = body()
    before = last("odometry", drive(backend, Command(0.5, 0), 1.5))
    after = last("odometry", drive(backend, STOP, 1))
    assert after.speed == pytest.approx(0, abs=0.005)
    assert after.pose.x - before.pose.x < 0.5**2 / 2 + 0.5 * 4 * CYCLE


def test_scans_run_anticlockwise_come_at_their_rate_and_show_no_return_as_infinity(body):
    scans = [one.scan for one in drive(body(), STOP, 2) if one.scan]
    assert len(scans) == pytest.approx(20, abs=2)
    scan = scans[-1]
    ahead, left, right = (
        scan.ranges[round((a - scan.first_angle) / scan.angle_step)] for a in (0, math.pi / 2, -math.pi / 2)
    )
    assert (ahead, left, right) == pytest.approx((2.0, 1.0, math.inf), abs=0.05)


def test_a_sample_is_given_once(body):
    backend = body()
    for _ in range(4):
        drive(backend, STOP, CYCLE)
        assert backend.read().scan is None


def test_a_part_that_the_robot_lacks_gives_no_readings(body):
    bare = body(lidar=None, imu=None, battery=None, motors=None, person_detector=None, localisation="odometry")
    fields = ("scan", "imu", "battery", "motor_temperature", "people", "fix")
    assert {getattr(one, field) for one in drive(bare, STOP, 1) for field in fields} == {None}


def test_the_bumper_tells_where_the_contact_is(body):
    readings = drive(body(), Command(0.4, 0), 6)
    assert readings[0].bumper is None
    assert last("bumper", readings) == pytest.approx(0, abs=0.5)
