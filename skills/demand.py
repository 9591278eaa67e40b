"""What the skills have asked of the body, until it is made into a command."""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple

from ..hal.messages import SITTING, STANDING, GripperCommand, Posture, Speech

if TYPE_CHECKING:
    from .navigation.path import Path

MOST_WAITING_LINES = 16


class MotionDemand(NamedTuple):
    """The motion that is asked for in one step [m/s, rad/s]. `yielded_to` is a ROS action that drives the base."""

    speed: float = 0.0
    turn: float = 0.0
    sideways: float = 0.0
    posture: Posture = STANDING
    yielded_to: str | None = None
    gripper: GripperCommand | None = None
    photo: bool = False


class Demand:
    """The motion that skills ask for in this step.

    `owned` has the parts of the skill that is being stepped. `route` is the path being followed, for people to see.
    """

    def __init__(self) -> None:
        self.owned: frozenset[str] = frozenset()
        self.route: Path | None = None
        self._motion = MotionDemand()
        self.gripper_moves = 0  # how many have been begun
        self._sitters = 0

    def grant(self, parts: frozenset[str]) -> None:
        self.owned = parts

    def drive(self, speed: float, turn: float, sideways: float = 0.0) -> None:
        self._motion = self._motion._replace(speed=speed, turn=turn, sideways=sideways)

    def move_gripper(self, command: GripperCommand) -> None:
        self._motion = self._motion._replace(gripper=command)

    def ask_for_photo(self) -> None:
        """It comes in `beliefs.photo`, in the next cycle or a later one."""
        self._motion = self._motion._replace(photo=True)

    def hold_torso(self, posture: Posture) -> None:
        self._motion = self._motion._replace(posture=posture)

    @contextmanager
    def sitting(self) -> Iterator[None]:
        """Meanwhile a robot with legs sits, whatever posture is asked for. Several may ask for this at once."""
        self._sitters += 1
        try:
            yield
        finally:
            self._sitters -= 1

    def yield_base_to(self, action: str) -> None:
        self._motion = self._motion._replace(yielded_to=action)

    def show_route(self, route: "Path") -> None:
        self.route = route

    def release_base(self) -> None:
        """Forget all that the base's last owner asked of it."""
        self._motion = MotionDemand(posture=self._motion.posture)
        self.route = None

    def take(self) -> MotionDemand:
        """What was asked for. The next step starts with nothing asked."""
        motion = self._motion
        self._motion = MotionDemand()
        return motion._replace(posture=SITTING) if self._sitters else motion


class SpeechQueue:
    """Lines that wait to be said, each after the one before is over. Times are in seconds."""

    def __init__(self) -> None:
        self._lines: deque[Speech] = deque(maxlen=MOST_WAITING_LINES)
        self._quiet_at = 0.0

    def add(self, line: Speech) -> None:
        self._lines.append(line)

    def is_speaking(self, now: float) -> bool:
        return bool(self._lines) or now < self._quiet_at

    def clear(self) -> None:
        self._lines.clear()
        self._quiet_at = 0.0

    def cut_short(self) -> None:
        """Someone has spoken, so the next line need not wait for the last to be over."""
        self._quiet_at = 0.0

    def take(self, now: float) -> Speech | None:
        """The line to begin now, if there is one."""
        if not self._lines or now < self._quiet_at:
            return None
        line = self._lines.popleft()
        self._quiet_at = now + line.seconds
        return line
