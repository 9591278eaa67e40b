import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import Pose
from thymos.hal.backend import open_backend
from thymos.hal.interface import Setup
from thymos.hal.messages import CYCLE, Command


def sprint(friction):
    """The true distance, and that by the wheels' count, after a second of full speed ahead."""
    robot = load_robot({"extends": "rover", "base": {"max_speed": 2.0, "max_accel": 3.0}})
    backend = open_backend("mujoco", Setup(robot, load_world({"friction": friction}), start=Pose(0, 0)))
    for _ in range(round(1 / CYCLE)):
        backend.write(Command(2.0, 0.0))
        backend.advance()
    return backend.truth().pose.x, backend.read().odometry.pose.x


def test_wheels_that_grip_count_the_true_distance():
    true, counted = sprint(0.9)
    assert true > 1.0
    assert counted == pytest.approx(true, rel=0.12)


def test_on_a_slippery_floor_the_wheels_spin_and_friction_bounds_the_acceleration():
    true, counted = sprint(0.1)
    assert 0.1 < true < 0.1 * 9.81 / 2
    assert counted > 2 * true
