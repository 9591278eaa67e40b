"""What a skill works with: beliefs to read, and parts to command."""

import math
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..configs.maps.site import Site
from ..configs.schemas.robot import Robot
from ..core.clock import Clock
from ..core.errors import ThymosError
from ..core.events import Event, Events, Notice
from ..core.service import Service
from ..core.worker import Worker
from ..hal.messages import SITTING, STANDING, Command, Posture, Speech, Utterance
from ..perception.beliefs import Beliefs
from .guard import guarded

if TYPE_CHECKING:  # MuJoCo is slow to import
    from ..hal.control.controller_host import Controllers
    from ..hal.ros2.graph import Graph
    from .contact.arm import Arm
    from .navigation.path import Path

MOST_WAITING_LINES = 16


@dataclass(frozen=True)
class Said(Event):
    text: str
    sung: bool = False

    def __str__(self) -> str:
        return f'{"sings" if self.sung else "says"} "{self.text}"'


class Body(Service):
    """`clock` stands still while the robot is paused. `heard` holds the words that came since the last step.

    `held` says why the guard stopped the last motion that was asked for, and is None if it did not.
    `liveliness`, up to 1, is the share of its top speed at which the robot feels like moving.
    """

    def __init__(
        self, robot: Robot, site: Site, beliefs: Beliefs, clock: Clock, worker: Worker, events: Events
    ) -> None:
        self.robot, self.site, self.beliefs, self.clock, self.worker = robot, site, beliefs, clock, worker
        self.heard: tuple[Utterance, ...] = ()
        self.held: str | None = None
        self.liveliness = 1.0
        self.sitters = 0  # how many want a robot with legs to sit
        self.excuse_me: Callable[[], str] | None = None  # the words for asking someone to make way
        self._events = events
        self._may_drive = self._may_reach = False
        self._arm: Arm | None = None
        self._graph: Graph | None = None
        self._controllers: Controllers | None = None
        self._yielded_to: str | None = None  # the ROS action that drives the base in this step
        self._route: Path | None = None  # that is being followed, for people to see
        self._velocity, self._posture = (0.0, 0.0, 0.0), STANDING
        self._lines: deque[Speech] = deque(maxlen=MOST_WAITING_LINES)
        self._quiet_at = 0.0

    def drive(self, speed: float, turn: float, sideways: float = 0.0) -> None:
        """Ask for a velocity [m/s, rad/s] for this step only. The base stops when nothing asks. Left is positive."""
        if sideways and not self.robot.legs:
            raise ThymosError("it drives sideways, which only a robot with legs can.")
        if not self._may_drive:
            raise ThymosError('it drives without owning the base. Drive from a Routine that has `parts = {"base"}`.')
        self._velocity = float(speed), float(turn), float(sideways)

    def _hold_torso(self, posture: Posture) -> None:
        """For this step only."""
        self._posture = posture

    def say(self, text: str, sung: bool = False) -> None:
        """Say something, once the words before it are over."""
        self._lines.append(Speech(text, sung))

    def _notify(self, text: str) -> None:
        self._events.emit(Notice(text))

    @property
    def _must_stand(self) -> bool:
        """Whether even another's driving is not allowed."""
        return self.beliefs.health.mode.name == "stopped"

    def _give_way(self) -> None:
        """Someone has spoken, so the next words need not wait for the last to be over."""
        self._quiet_at = 0.0

    @property
    def speaking(self) -> bool:
        return bool(self._lines) or self.beliefs.time < self._quiet_at

    @property
    def still(self) -> bool:
        return abs(self.beliefs.speed) < 0.005 and abs(self.beliefs.turn) < 0.02

    def _take_command(self, frozen: bool = False) -> Command:
        (speed, turn, sideways), self._velocity, self.held = self._velocity, (0.0, 0.0, 0.0), None
        posture, self._posture = None if frozen else SITTING if self.sitters else self._posture, STANDING
        arm, yielded_to, self._yielded_to = None, self._yielded_to, None
        if self._arm and not frozen:
            arm, waiting = self._arm.command(to_drive=bool(speed or turn or yielded_to))
            if waiting and (speed or turn or yielded_to):
                speed, turn, yielded_to, self.held = 0.0, 0.0, None, waiting
        if speed or turn or sideways:
            pace, bearing = (math.hypot(speed, sideways), math.atan2(sideways, speed)) if sideways else (speed, 0.0)
            pace, turn, self.held = guarded(pace, turn, self.robot.base, self.beliefs, bearing)
            speed, sideways = pace * math.cos(bearing), pace * math.sin(bearing) if bearing else 0.0
            self.held = self.held or (self.beliefs.footing and self.beliefs.footing.trouble)
        if not self._lines or self.beliefs.time < self._quiet_at:
            return Command(speed, turn, None, sideways, posture, arm, False, yielded_to)
        speech = self._lines.popleft()
        self._quiet_at = self.beliefs.time + speech.seconds
        self._events.emit(Said(*speech))
        return Command(speed, turn, speech, sideways, posture, arm, False, yielded_to)
