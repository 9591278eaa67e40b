"""The typed commands that a life takes. The page, the terminal, ROS and scenarios act on it by these alone."""

from dataclasses import dataclass
from typing import Any

from ...configs.reading.fields import Place
from ...core.geometry import Point, Pose
from ...hal.messages import Image
from ...skills.teleoperation.orders import ToolOrder
from .character import Character


@dataclass(frozen=True)
class LifeCommand:
    """The base of every command."""


@dataclass(frozen=True)
class Hear(LifeCommand):
    """Words that someone really said or typed. `speaker` is None for the operator."""

    text: str
    speaker: str | None = None


@dataclass(frozen=True)
class HearAside(LifeCommand):
    """The operator's words, which no skill is to take for the answer to its question."""

    text: str


@dataclass(frozen=True)
class SetPrivate(LifeCommand):
    """Reply to the operator alone, or to everyone again."""

    private: bool


@dataclass(frozen=True)
class GiveFeedback(LifeCommand):
    """Praise or scold the robot, for what it is doing or has just done."""

    praised: bool


@dataclass(frozen=True)
class ShowPhoto(LifeCommand):
    """Show the robot a photo, for it to ask about."""

    image: Image


@dataclass(frozen=True)
class Pause(LifeCommand):
    """Stop the body, and freeze the tree and its skills."""


@dataclass(frozen=True)
class Resume(LifeCommand):
    """End a pause or a stop, or else the plain order in hand."""


@dataclass(frozen=True)
class StepOnce(LifeCommand):
    """Lift a pause for one tick."""


@dataclass(frozen=True)
class EmergencyStop(LifeCommand):
    """Latch the emergency stop. It does not wait for the loop, and is never refused."""


@dataclass(frozen=True)
class Release(LifeCommand):
    """Release the emergency stop. It does not undo one that is sent after it."""


@dataclass(frozen=True)
class Drive(LifeCommand):
    """Drive by hand for a moment, at shares of the top speed and turn. A `driver` keeps the robot until they let go."""

    ahead: float
    left: float
    driver: object = None


@dataclass(frozen=True)
class OperateTool(LifeCommand):
    """Move the arm's tool for a moment, work its gripper, or hand it back. The robot must be waiting for that."""

    order: ToolOrder


@dataclass(frozen=True)
class GoToPoint(LifeCommand):
    """Ask the robot to go to a point on the map. It is a request like any other."""

    place: Place


@dataclass(frozen=True)
class NamePlace(LifeCommand):
    """Give a point a name, which is kept if the life has a state folder."""

    name: str
    point: Point


@dataclass(frozen=True)
class SetPose(LifeCommand):
    """Tell the robot where it is."""

    pose: Pose


@dataclass(frozen=True)
class SetRange(LifeCommand):
    """Give a need another desired range."""

    need: str
    low: float
    high: float


@dataclass(frozen=True)
class SetSpeed(LifeCommand):
    """Run a paced simulation at this many times real time."""

    speed: float


@dataclass(frozen=True)
class SetEntry(LifeCommand):
    """Write an entry of the root blackboard."""

    key: str
    value: Any


@dataclass(frozen=True)
class RunTreeAgain(LifeCommand):
    """Go on ticking a scenario's own tree, which has finished."""


@dataclass(frozen=True)
class UseDraft(LifeCommand):
    """Swap in a character that `CommandRunner.draft` has built."""

    character: Character


@dataclass(frozen=True)
class CutPower(LifeCommand):
    """Switch a simulated robot off with no warning, and on again after this many seconds."""

    seconds: float


@dataclass(frozen=True)
class Notify(LifeCommand):
    """Put a notice among the life's events."""

    text: str
