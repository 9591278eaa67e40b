"""What the driver of a real robot implements. It runs in the control process, behind the governor."""

import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from ..configs.schemas.robot import Robot
from ..core.errors import refuse
from .bodies.arm_messages import ArmController
from .bodies.leg_messages import LegController, LegModel
from .messages import Command, Readings

if TYPE_CHECKING:  # MuJoCo is slow to import
    from .bodies.arm_model import ArmModel
    from .ros2.graph import Graph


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

    _simulated_time = False
    _on_gap: Callable[[int], None] | None = None  # is told how many states of the joints went missing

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

    @classmethod
    def _open(cls, anatomy: Anatomy) -> Self:
        for part in ("legs", "arm"):
            if getattr(anatomy, part):
                raise refuse(anatomy.robot.where(part), f"this backend drives wheels only, and the robot has {part}.")
        return cls(dict(anatomy.robot.driver))

    @classmethod
    def _graph(cls, robot: Robot) -> "Graph | None":
        """What the mind's own process may see of ROS."""
        return None

    def _install(self, controller: LegController) -> None:  # noqa: B027
        pass

    def _install_arm(self, controller: ArmController) -> None:  # noqa: B027
        pass

    def _now(self) -> float:
        """Seconds on the robot's clock, which never goes back. Any thread may ask."""
        return time.monotonic()

    def _stamp(self) -> int:
        """Nanoseconds, as other programs stamp their messages."""
        return time.time_ns()

    def _wait(self, seconds: float) -> None:
        """For at most this long."""
        time.sleep(seconds)
