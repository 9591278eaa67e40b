"""What a simulated backend offers beyond the robot interface. Checks and displays use it; the robot never does."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from ...configs.schemas.things import ThingPosition
from ...configs.schemas.world import World
from ...core.geometry import Point, Pose, Vector
from ..interface import Backend
from ..messages import Image

FALLEN = 1.0  # rad of tilt


class ArmTruth(NamedTuple):
    """The true state of a simulated arm.

    Attributes:
        point: The tool point on the map [m].
        force: The size of the contact force on the tool [N].
        alarm: The robot's own alarm.
    """

    point: Vector
    force: float
    alarm: bool
    moving: bool


class Truth(NamedTuple):
    """The true state of a simulated robot. The counts are since the start."""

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
    arm: ArmTruth | None = None

    @property
    def moving(self) -> bool:
        return self.speed != 0 or self.turn != 0 or (self.arm is not None and self.arm.moving)


class ThingTruth(NamedTuple):
    """Where a loose thing really is.

    Attributes:
        at: The middle of its underside [m].
        on: The furniture that it lies on.
        holder: The name of the person who has it, or "robot".
    """

    name: str | None
    at: Vector
    size: Vector
    colour: str | None = None
    on: str | None = None
    holder: str | None = None


class Looks(NamedTuple):
    """How a resident really looks. `facing` is their heading on the map [rad]."""

    wears: str | None
    gesture: str | None
    posture: str
    facing: float


class Shape(NamedTuple):
    """A solid on one of the bodies, as MuJoCo has it. `pose` is x, y, z and a quaternion, with w first."""

    body: int
    kind: str
    size: list[float]
    pose: list[float]
    colour: list[float]
    triangles: list[float]


class Scene(ABC):
    """A view of a world and the robot in it, for showing to people."""

    @property
    @abstractmethod
    def world(self) -> World:
        """With what the robot is not told of."""

    def shapes(self) -> list[Shape]:
        """Of the robot and of loose things, if it has any to show."""
        return []

    def body_poses(self) -> list[float]:
        """Seven numbers for each body that has shapes."""
        return []

    @abstractmethod
    def view(self, width: int) -> Image | None:
        """What the robot's camera would see now."""

    @abstractmethod
    def truth(self) -> Truth: ...

    @abstractmethod
    def people(self) -> list[Point]:
        """Where everyone who is present stands."""

    def residents(self) -> dict[str, Point | None]:
        """Where each person who has a name stands, or None while they are out."""
        return {}

    def looks(self) -> dict[str, Looks]:
        """Of each person who has a name. Whoever walks is standing."""
        return {}

    def things(self) -> list[ThingTruth]:
        """One for each of the world's things, in their order."""
        return []


class Simulator(Backend, Scene):
    """A backend that is simulated, and so can be moved, pushed and broken. `faults` names what can be injected."""

    faults: tuple[str, ...] = ()

    @abstractmethod
    def carry(self, pose: Pose) -> None:
        """Put the robot down somewhere else, with no sensor feeling the journey. Raises `ValueError` with no room."""

    def move_thing(self, name: str, to: ThingPosition) -> None:
        """Put a thing somewhere else, as an unseen hand would. Raises `ValueError` with no room."""
        raise ValueError("this simulator cannot move things.")

    def push(self, link: str, force: Vector, seconds: float, at: Vector | None = None) -> None:
        """Push a link of the arm along the map's axes, at a point in the link's frame. Only with an `arm`."""
        raise ValueError("this robot has no arm to push.")

    @abstractmethod
    def inject(self, fault: str, seconds: float) -> None:
        """Make one of `faults` happen, from now and for this long."""
