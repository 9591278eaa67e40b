"""What people can mean, as typed values. Each holds all that its handler needs, so the words are parsed only once.

A field that is None stands for something that the words did not say.
"""

from dataclasses import dataclass, replace
from typing import Any, ClassVar, Literal

from ...hal.messages import Image
from .request_kinds import Request
from .router import Routed
from .times.spoken_time import SpokenTime


@dataclass(frozen=True)
class Meaning:
    """The base of every meaning. One that a rule has read is announced with the intent `heard_as`."""

    heard_as: ClassVar[str] = "none"


@dataclass(frozen=True)
class CallEmergency(Meaning):
    """Latch the emergency stop."""


@dataclass(frozen=True)
class AskToRelease(Meaning):
    """Release the emergency stop."""


@dataclass(frozen=True)
class AskToPause(Meaning):
    """Freeze, until told to carry on."""


@dataclass(frozen=True)
class AskToResume(Meaning):
    """Carry on after a pause, or leave off the request in hand."""


@dataclass(frozen=True)
class Feedback(Meaning):
    """Praise or a scolding, for a goal or else for what the robot has just done."""

    praised: bool
    goal: str | None = None
    thanked: bool = False


@dataclass(frozen=True)
class Order(Meaning):
    """A plain request, to be done now. Its place is as it was said."""

    request: Request


@dataclass(frozen=True)
class OrderForLater(Meaning):
    """A plain request, to be done after `delay` [s]. With `by_clock` a time of day was named."""

    request: Request
    delay: float
    by_clock: bool = False


@dataclass(frozen=True)
class UnsureOrder(Meaning):
    """Words that may be a request. The robot asks before it moves."""

    request: Request


@dataclass(frozen=True)
class OrderWithoutPlace(Meaning):
    """A request that needs a place, and names none on the map. `destination` is what was said for one, if anything."""

    request: Request
    destination: str


@dataclass(frozen=True)
class SpokenCommand(Meaning):
    """Words that ask for some steps, as one task.

    Attributes:
        left_out: The parts of it that gave no step.
        question: What must be asked before it has steps. The answer is fitted into `untimed`, its words less the time.
        is_sure: False if nothing shows that the words are about the things and people around.
        delay: Seconds until it is due. With `by_clock` a time of day was named.
        order: The plain order that it comes to, if it is one. All that is then left out is a route.
        seeks_people: Whether it would find, count or describe anyone.
        is_correction: It is meant in place of what the speaker last asked for, as with "no" or "instead".
        replaces: The id of the task that it is a changed form of, as after "make that a cola".
        unclear_time: What was said of its time, if that is what the `question` is about.
    """

    words: str
    steps: tuple[dict[str, Any], ...] = ()
    left_out: tuple[str, ...] = ()
    question: str | None = None
    untimed: str = ""
    is_sure: bool = True
    delay: float | None = None
    by_clock: bool = False
    order: Request | None = None
    seeks_people: bool = False
    is_correction: bool = False
    unclear_time: SpokenTime | None = None
    replaces: str | None = None

    @property
    def has_parts(self) -> bool:
        return len(self.steps) + len(self.left_out) > 1

    def said_as(self, words: str) -> "SpokenCommand":
        return replace(self, words=words, order=self.order and replace(self.order, words=words))

    def simplest(self) -> Meaning:
        """As a plain order, if it is surely one."""
        if self.order is None or not self.is_sure or self.left_out:
            return self
        return Order(self.order) if self.delay is None else OrderForLater(self.order, self.delay, self.by_clock)


@dataclass(frozen=True)
class Countermand(Meaning):
    """Do not do this, at any of these places, or with none, anywhere. `keys` are the key words of its object."""

    intent: str
    places: tuple[str, ...]
    keys: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Decline(Meaning):
    """No, to what the robot has offered to do."""

    heard_as = "chat"


@dataclass(frozen=True)
class AboutReminders(Meaning):
    """The base of the meanings that set, read or change reminders."""

    heard_as = "remind"


@dataclass(frozen=True)
class CallOff(Meaning):
    """The base of the meanings that cancel tasks."""

    heard_as = "call_off"


@dataclass(frozen=True)
class CancelOwnWork(CallOff):
    """Cancel the speaker's task in hand or else their last, or `every` one."""

    every: bool


@dataclass(frozen=True)
class Personal(Meaning):
    """The base of the meanings that read or change what the robot remembers of people."""

    heard_as = "recall"


@dataclass(frozen=True)
class Introduce(Personal):
    """The speaker gives their name. With `is_renaming`, it is another name for whoever spoke before."""

    heard_as = "remember"

    name: str | None
    is_renaming: bool = False


@dataclass(frozen=True)
class AskWhereabouts(Personal):
    """Where a thing or a person is. `sought` is the phrase for it, as it was said."""

    sought: str
    is_person: bool
    words: str


@dataclass(frozen=True)
class AskOwnName(Personal):
    """The speaker asks for their own name."""


@dataclass(frozen=True)
class Answer(Meaning):
    """An answer that is worth keeping, to the robot's question about something that it saw."""

    heard_as = "chat"

    question: str
    text: str


@dataclass(frozen=True)
class AskStatus(Meaning):
    """How the robot is, or why it does what it does."""

    about: Literal["doing", "battery", "where", "needs", "why", "why_mood"]


@dataclass(frozen=True)
class AskTime(Meaning):
    """The time, here or in a town."""

    town: str | None


@dataclass(frozen=True)
class AskDate(Meaning):
    """The date, this many days from today. With `wants_count`, that number is what is asked for."""

    heard_as = "time"

    days: int
    wants_count: bool = False


@dataclass(frozen=True)
class AskTeam(Meaning):
    """The `name`, `country` or `affiliation` of the robot's team."""

    about: str


@dataclass(frozen=True)
class AskPlaces(Meaning):
    """Which places the robot knows."""


@dataclass(frozen=True)
class AskDirections(Meaning):
    """The way to a place. `places` are those named, the goal first; `destination` is what was said for the goal."""

    places: tuple[str, ...]
    destination: str
    words: str


@dataclass(frozen=True)
class AskWeather(Meaning):
    """The weather, this many days from today. One that `follows_up` may be about the town of the last."""

    town: str | None
    days: int
    follows_up: bool


@dataclass(frozen=True)
class LookUp(Meaning):
    """A question about a subject. `detail` is the question, if it asks for more than what the subject is."""

    subject: str
    detail: str | None
    words: str


@dataclass(frozen=True)
class AskRelated(Meaning):
    """What is related to a subject, or else to the last that was looked up."""

    subject: str | None


@dataclass(frozen=True)
class AskNews(Meaning):
    """The headlines that have one of the `keys` of a subject, or with none, any."""

    subject: str | None
    keys: frozenset[str]


@dataclass(frozen=True)
class PlayMusic(Meaning):
    """Play the track that best fits the `keys` of a subject, or with none, any."""

    subject: str
    keys: frozenset[str]


@dataclass(frozen=True)
class StopMusic(Meaning):
    """Stop the music."""


@dataclass(frozen=True)
class ListMusic(Meaning):
    """What is playing, or what could be."""


@dataclass(frozen=True)
class TakePhoto(Meaning):
    """Take a photo, and keep it."""


@dataclass(frozen=True)
class DescribeView(Meaning):
    """Say what the camera sees."""


@dataclass(frozen=True)
class DescribePhoto(Meaning):
    """Say what is in a photo that is shown."""

    image: Image


@dataclass(frozen=True)
class SayAgain(Meaning):
    """Repeat the last reply, or a `question` that is still open."""

    heard_as = "repeat"
    question: str | None = None


@dataclass(frozen=True)
class Chat(Meaning):
    """Small talk. `subject` is what the robot's lines call the thing that it is about."""

    routed: Routed
    words: str
    subject: str
    is_question: bool
    wants_deed: bool = False


@dataclass(frozen=True)
class OutOfScope(Meaning):
    """A wish or a question that is none of the others."""

    words: str
    wants_deed: bool


@dataclass(frozen=True)
class Unintelligible(Meaning):
    """Words of which nothing could be made. `line` is the personality's line that says why."""

    line: str


@dataclass(frozen=True)
class Overheard(Meaning):
    """Words that call for no reply, such as an answer that a skill is listening for."""
