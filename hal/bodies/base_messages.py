"""What an arm's controller is told of the wheeled base that carries it."""

from typing import NamedTuple

from ...configs.schemas.robot import Robot
from ...core.arrays import Floats

IMU_RATE = 100.0  # Hz, that an arm on wheels asks of the base's IMU


class InertialSample(NamedTuple):
    """One sample of an IMU, along the robot's axes.

    Attributes:
        force: The specific force since the last sample [m/s^2]. At rest it is gravity's size, upwards.
        rates: The rates of turn [rad/s].
        at: Where the IMU is in the robot's frame [m].
    """

    force: Floats
    rates: Floats
    at: Floats


class BaseReadings(NamedTuple):
    """One tick's sensing of the base. `turn` is by its wheels [rad/s]. `imu` is None unless a new sample has come."""

    turn: float
    imu: InertialSample | None = None


def arm_may_sway(robot: Robot) -> bool:
    """Whether the robot has an arm on wheels or on a flexible mast, whose controller is given `BaseReadings`."""
    return robot.arm is not None and (robot.arm.mast is not None or not robot.bolted)
