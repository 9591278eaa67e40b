"""What the driver of a real robot implements. It runs in the control process, behind the governor."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from ..configs.schemas.robot import Robot
from .bodies.leg_messages import LegModel
from .messages import Command, Readings

if TYPE_CHECKING:  # MuJoCo is slow to import
    from .bodies.arm_model import ArmModel


class Anatomy(NamedTuple):
    """A robot file, with the models of its legs or arm."""

    robot: Robot
    legs: LegModel | None = None
    arm: "ArmModel | None" = None

    @classmethod
    def of(cls, robot: Robot) -> Self:
        if robot.legs:
            from .bodies.leg_model import read_hexapod

            legs = read_hexapod(robot.legs).legs
            return cls(legs.fit(robot), legs)
        if robot.arm:
            from .bodies.arm_model import read_arm

            return cls(robot, None, read_arm(robot.arm))
        return cls(robot)


class Hardware(ABC):
    """A backend for a real robot on wheels. `settings` are the keys under `driver` in the robot file."""

    @abstractmethod
    def __init__(self, settings: dict[str, Any]) -> None: ...

    @abstractmethod
    def read(self) -> Readings:
        """The newest samples since the last call. It must not wait, and need not set their `time`."""

    @abstractmethod
    def write(self, command: Command) -> None:
        """Hand a command to the motors. It may be called from another thread than `read` is."""

    def close(self) -> None:  # noqa: B027
        """Release the robot. The last command was a stop."""
