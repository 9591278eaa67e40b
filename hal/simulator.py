"""What a simulated backend offers beyond the robot interface. Checks and displays use it; the robot never does."""

from abc import abstractmethod
from typing import ClassVar, NamedTuple

from ..core.geometry import Point, Pose
from .backend import Backend


class Truth(NamedTuple):
    """How things really stand. The counts are since the start."""

    pose: Pose
    speed: float
    turn: float
    battery: float
    collisions: int
    bumped: int
    falls: int = 0
    strikes: int = 0  # of the torso on the ground
    z: float = 0.0
    roll: float = 0.0
    pitch: float = 0.0

    @property
    def moving(self) -> bool:
        return self.speed != 0 or self.turn != 0


class Simulator(Backend):
    faults: ClassVar[tuple[str, ...]] = ()

    @abstractmethod
    def truth(self) -> Truth: ...

    @abstractmethod
    def people(self) -> list[Point]:
        """Where everyone who is present stands."""

    @abstractmethod
    def carry(self, pose: Pose) -> None:
        """Put the robot down somewhere else, with no sensor feeling the journey. Raises `ValueError` with no room."""

    @abstractmethod
    def inject(self, fault: str, seconds: float) -> None:
        """Make one of `faults` happen, from now and for this long."""
