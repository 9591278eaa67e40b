"""All that the control process asks of a robot's driver, and the adapter that gives it for a plain `Hardware`."""

import time
from abc import abstractmethod
from collections.abc import Callable
from typing import TYPE_CHECKING

from ...configs.schemas.robot import Robot
from ...core.errors import refuse
from ..bodies.arm_messages import ArmController
from ..bodies.leg_messages import LegController
from ..hardware import Anatomy, Hardware
from ..messages import Command, Readings

if TYPE_CHECKING:
    from ..ros2.graph import Graph


class ExtendedHardware(Hardware):
    """A driver that may also run legs or an arm, keep a clock of its own, and be on ROS. It is not for users.

    Each default suits a robot on wheels that keeps the wall's time.

    Attributes:
        simulated_time: Whether the robot keeps a simulator's clock.
        on_gap: Is told how many states of the joints went missing.
    """

    simulated_time = False
    on_gap: Callable[[int], None] | None = None

    @abstractmethod
    def __init__(self, anatomy: Anatomy) -> None:
        """Connect to the robot."""

    @classmethod
    def open_graph(cls, robot: Robot) -> "Graph | None":
        """What the mind's own process may see of ROS. That process calls this."""
        return None

    def install(self, controller: LegController) -> None:
        """Have the legs ask this controller for their joints' angles."""

    def install_arm(self, controller: ArmController) -> None:
        """The same for an arm."""

    def now(self) -> float:
        """Seconds on the robot's clock, which never goes back. Any thread may ask."""
        return time.monotonic()

    def stamp(self) -> int:
        """Nanoseconds, as other programs stamp their messages."""
        return time.time_ns()

    def wait(self, seconds: float) -> None:
        """For at most this long."""
        time.sleep(seconds)


class HardwareAdapter(ExtendedHardware):
    """A user's `Hardware`, which drives wheels only, with the defaults for all else."""

    def __init__(self, hardware: Hardware) -> None:
        self._hardware = hardware

    def read(self) -> Readings:
        return self._hardware.read()

    def write(self, command: Command) -> None:
        self._hardware.write(command)

    def close(self) -> None:
        self._hardware.close()


def open_hardware(kind: type[Hardware], anatomy: Anatomy) -> ExtendedHardware:
    """Raises `InputError` if the robot has a part that this driver cannot move."""
    if issubclass(kind, ExtendedHardware):
        return kind(anatomy)
    for part in ("legs", "arm"):
        if getattr(anatomy, part):
            raise refuse(anatomy.robot.where(part), f"this backend drives wheels only, and the robot has {part}.")
    return HardwareAdapter(kind(dict(anatomy.robot.driver)))
