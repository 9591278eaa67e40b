"""What a skill works with: beliefs to read, and parts to ask things of."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Protocol

from ..configs.maps.site import Site
from ..configs.schemas.robot import Robot
from ..configs.schemas.taught_views import TaughtViews
from ..core.clock import Clock, Timer
from ..core.errors import ThymosError
from ..core.events import Events
from ..core.service import Service
from ..core.worker import Worker
from ..hal.messages import Speech, Utterance
from ..perception.beliefs import Beliefs
from ..perception.scene.people import Person
from .breadcrumbs import Breadcrumbs
from .demand import Demand, SpeechQueue
from .expectations import PeopleExpectations
from .teleoperation.link import OperatorLink
from .ways import Ways

if TYPE_CHECKING:  # MuJoCo is slow to import
    from ..hal.control.controller_host import Controllers
    from ..hal.ros2.graph import Graph
    from .contact.arm import Arm


class Language(Protocol):
    """The words that a skill needs to deal with people. They are the personality's."""

    def line(self, key: str, /, **blanks: str) -> str: ...

    def yes_or_no(self, text: str, must_be_sure: bool = False) -> str | None: ...

    def name_in(self, text: str) -> str | None: ...


class EarlyAnswer:
    """The first words that were heard since the robot began its last line, kept for a moment after that line."""

    def __init__(self) -> None:
        self._words: Utterance | None = None
        self._timer: Timer | None = None

    def open(self) -> None:
        self._words = None
        self._timer = None

    def hold(self, until: Timer) -> None:
        self._timer = until

    def offer(self, heard: tuple[Utterance, ...]) -> None:
        self._words = self._words or next(iter(heard), None)

    def take(self) -> Utterance | None:
        words = self._words if self._timer and not self._timer.expired else None
        self.open()
        return words


class Body(Service):
    """The robot as a skill sees it. A skill only asks; `command_builder.py` decides what is sent.

    `clock` stands still while the robot is paused. `arm`, `ros` and `controllers` are None where there are none.
    `excuse_me` gives the words for asking someone to make way, and `mind_out` those for going where it cannot see, if
    the robot has a voice. `questions` are those that are being asked now. `last_in_the_way` last kept it waiting.
    `operator` brings the orders of a person who moves the arm's tool.

    The loop keeps these up to date:
    - `heard`: the words that came since the last step;
    - `talked_at`: when each resident last talked with the robot, by name, in the time of `beliefs` [s];
    - `confirmed_at`: when each last said that it is they, as in "yes, it's me" [s];
    - `held`: why the last motion that was asked for was held back, or None;
    - `is_blocked`: whether that was for something in the way that stands still;
    - `liveliness`: the share of its top speed, up to 1, at which the robot feels like moving.
    """

    def __init__(
        self,
        robot: Robot,
        site: Site,
        beliefs: Beliefs,
        clock: Clock,
        worker: Worker,
        events: Events,
        arm: "Arm | None" = None,
        ros: "Graph | None" = None,
        controllers: "Controllers | None" = None,
        views: TaughtViews | None = None,
    ) -> None:
        self.robot = robot
        self.site = site
        self.beliefs = beliefs
        self.clock = clock
        self.worker = worker
        self.events = events
        self.arm = arm
        self.ros = ros
        self.controllers = controllers
        self.views = views or TaughtViews()
        self.demand = Demand()
        self.speech = SpeechQueue()
        self.heard: tuple[Utterance, ...] = ()
        self.talked_at: dict[str, float] = {}
        self.confirmed_at: dict[str, float] = {}
        self.early_answer = EarlyAnswer()
        self.held: str | None = None
        self.is_blocked = False
        self.liveliness = 1.0
        self.excuse_me: Callable[[], str] | None = None
        self.mind_out: Callable[[], str] | None = None
        self.questions: list[object] = []
        self.ways = Ways(site, robot.base)
        self.expectations = PeopleExpectations()
        self.breadcrumbs = Breadcrumbs()
        self.operator = OperatorLink()
        self.last_in_the_way: Person | None = None
        self._language: Language | None = None

    @property
    def language(self) -> Language:
        if self._language is None:
            raise ThymosError("it needs a personality's lines, and this body has none.")
        return self._language

    def speak_in(self, language: Language) -> None:
        self._language = language

    def drive(self, speed: float, turn: float, sideways: float = 0.0) -> None:
        """Ask for a velocity [m/s, rad/s] for this step only. The base stops when nothing asks. Left is positive."""
        if sideways and not self.robot.legs:
            raise ThymosError("it drives sideways, which only a robot with legs can.")
        if "base" not in self.demand.owned:
            raise ThymosError('it drives without owning the base. Drive from a Routine that has `parts = {"base"}`.')
        self.demand.drive(float(speed), float(turn), float(sideways))

    def say(self, text: str, sung: bool = False) -> None:
        """Say something, once the words before it are over."""
        self.speech.add(Speech(text, sung))

    @property
    def speaking(self) -> bool:
        return self.speech.is_speaking(self.beliefs.time)

    @property
    def still(self) -> bool:
        return abs(self.beliefs.speed) < 0.005 and abs(self.beliefs.turn) < 0.02
