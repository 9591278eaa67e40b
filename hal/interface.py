"""The one interface between a robot's mind and its body."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..configs.maps.ros_map import RosMap
from ..configs.maps.site import Site
from ..configs.schemas.robot import Robot
from ..configs.schemas.world import World
from ..core.errors import Location, Problem
from ..core.geometry import Pose
from ..core.timekeeping import FIRST_MORNING
from .bodies.arm_messages import ArmController
from .bodies.leg_messages import LegController, LegModel
from .messages import Command, Readings

if TYPE_CHECKING:  # MuJoCo is slow to import
    from .bodies.arm_model import ArmModel
    from .ros2.graph import Graph


@dataclass(frozen=True)
class Setup:
    """What a backend is opened with. `start_written` is where the start was given, for messages."""

    robot: Robot
    world: World | RosMap
    seed: int = 0
    start: Pose | None = None
    battery: float = 0.8
    start_written: Location = Location()  # noqa: RUF009
    world_assumed: bool = False  # nobody named it
    mapping: bool = False
    time_of_day: float = FIRST_MORNING  # s after midnight at the start, which simulated people go by
    weekday: int = 0  # at the start; Monday is 0


class Backend(ABC):
    """A body, simulated or real. Only the governor calls `write`.

    `site` is what the robot is told about its world, and `start` is where it is told that it stands. `robot` is
    the one that was asked for, with whatever the backend has measured of it. `legs` is None unless it walks, and
    `arm` unless it has one that this backend can move.
    """

    site: Site
    start: Pose
    robot: Robot
    legs: LegModel | None = None
    arm: "ArmModel | None" = None
    graph: "Graph | None" = None  # on ROS 2
    warnings: tuple[Problem, ...] = ()

    @abstractmethod
    def __init__(self, setup: Setup) -> None: ...

    @abstractmethod
    def read(self) -> Readings:
        """The newest readings. It never waits, and gives each sample once."""

    @abstractmethod
    def write(self, command: Command) -> None:
        """Hand a command to the actuators. The watchdog may call this from its own thread."""

    def install(self, controller: LegController) -> None:  # noqa: B027
        """Have a body with legs ask this for its joints' angles at their own rate. Only the governor calls it."""

    def install_arm(self, controller: ArmController) -> None:  # noqa: B027
        """The same for a body with an arm."""

    @abstractmethod
    def advance(self) -> int:
        """Let a cycle pass. Gives how many did, which on hardware is more than one if the loop was late."""

    @abstractmethod
    def close(self) -> None:
        """Release the body. A second call does nothing."""
