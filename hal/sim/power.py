"""The battery, the dock's contacts, and the heat of the motors."""

from ...configs.schemas.robot import Base, Robot
from ...core.geometry import Pose, clamp, wrap
from ..messages import CYCLE

DOCK_REACH = 0.05  # m from the docked pose within which the contacts meet
DOCK_ANGLE = 0.25  # rad
DOCK_SPEED = 0.02  # m/s
TURNING_LOAD = 0.5  # turning flat out, as a share of driving flat out


def load_of(speed: float, turn: float, base: Base) -> float:
    """How hard the motors work, from 0 to 1."""
    return min(1.0, abs(speed) / base.max_speed + TURNING_LOAD * abs(turn) / base.max_turn)


class Power:
    """The simulated battery and the motors' heat.

    Attributes:
        level: The battery's, from 0 to 1.
        charging: Whether the dock gives power.
        temperature: The motors', in degrees Celsius.
    """

    def __init__(self, robot: Robot, dock: Pose | None, level: float) -> None:
        self._robot = robot
        self._dock = dock
        self.level = level if robot.battery else 1.0
        self.charging = False
        self.temperature = robot.motors.ambient if robot.motors else 0.0

    def connect(self, pose: Pose, speed: float, dock_works: bool) -> None:
        dock = self._dock
        self.charging = (
            dock is not None
            and dock_works
            and abs(speed) <= DOCK_SPEED
            and pose.distance_to(dock.point) <= DOCK_REACH
            and abs(wrap(pose.yaw - dock.yaw)) <= DOCK_ANGLE
        )

    def advance(self, speed: float, turn: float) -> None:
        self.run(CYCLE, load_of(speed, turn, self._robot.base))

    def run(self, seconds: float, load: float, watts: float | None = None) -> None:
        """`watts` is the motors' electrical power, where that is known. Otherwise their `load` stands in for it."""
        battery = self._robot.battery
        motors = self._robot.motors
        if battery:
            drain = (1 - load) / battery.lasts_idle + load / battery.lasts_driving
            if watts is not None:
                drain = 1 / battery.lasts_idle + watts / (3600 * battery.capacity)
            self.level = clamp(self.level + seconds * (1 / battery.charges_in if self.charging else -drain), 0.0, 1.0)
        if motors:
            settles_at = motors.ambient + load * motors.full_load_rise
            self.temperature += (settles_at - self.temperature) * min(1.0, seconds / motors.time_constant)
