"""What people can mean about their reminders, timers and alarms."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from ..circumstances import OpenStep
from ..meanings import AboutReminders, CallOff, Meaning
from ..times.hours import Cues
from ..times.spoken_time import NOT_SAID, SpokenTime

ReminderKind = Literal["reminder", "timer", "alarm"]
Scope = Literal["one", "that", "last", "next", "all"]


class Subject(NamedTuple):
    """What a reminder is about, in the second person. Its `lead` is "to", "not to", "that" or "about"."""

    lead: str
    text: str

    def __str__(self) -> str:
        return f"{self.lead} {self.text}"


@dataclass(frozen=True)
class SetReminder(AboutReminders):
    """Say something at a time.

    Attributes:
        to: Whom to remind, if that is not the speaker. `message` is the subject as it is said to them.
        wakes: Whether it is to wake them.
        is_guess: The time may be that of the thing itself, as in "that the bus leaves at four", so it is asked about.
        occasion: The time that its own was counted from, if any.
        then: Another reminder, or a fact, that came in the same breath.
    """

    words: str
    kind: ReminderKind = "reminder"
    time: SpokenTime = NOT_SAID
    subject: Subject | None = None
    to: str | None = None
    message: str | None = None
    wakes: bool = False
    is_guess: bool = False
    occasion: SpokenTime = NOT_SAID
    then: Meaning | None = None

    @property
    def counted_from(self) -> SpokenTime:
        """The time from which a further lead, as "an hour before too", is counted."""
        return self.occasion if self.occasion.said else replace(self.time, shift=None, days_shift=None)

    @property
    def cues(self) -> Cues:
        return Cues(self.subject.text if self.subject else "", self.wakes)


@dataclass(frozen=True)
class Selection:
    """Which of the speaker's reminders are meant.

    Attributes:
        keys: The key words of its subject. `all_keys` has those of its `time` too, which may belong to the subject.
        scope: `that` is the one last spoken of, `last` the one last set, and `next` the first to fall due.
        ids: The tasks themselves, once the speaker has been asked.
        is_loose: The words may be about none that is set, so even the only one is asked about.
        spared: Those that are left out of it, as by "except the one for my pills".
    """

    kind: ReminderKind | None = None
    keys: frozenset[str] = frozenset()
    all_keys: frozenset[str] = frozenset()
    time: SpokenTime = NOT_SAID
    scope: Scope = "one"
    ids: tuple[str, ...] = ()
    is_loose: bool = False
    spared: tuple["Selection", ...] = ()

    @property
    def is_narrowed(self) -> bool:
        return bool(self.keys or self.time.said)


@dataclass(frozen=True)
class ListReminders(AboutReminders):
    """Tell which are set, how many, or how long is left until them."""

    selection: Selection
    asks_time_left: bool = False
    asks_how_many: bool = False


@dataclass(frozen=True)
class AskWhatRang(AboutReminders):
    """Tell the last reminder that the speaker was given."""


@dataclass(frozen=True)
class CancelReminders(AboutReminders):
    """Cancel some. With `may_silence`, as in "stop the alarm", one that has just rung is meant first.

    Of one that repeats, `once` is "skip" if only the next is meant, and "done" if its deed has been done for now.
    """

    selection: Selection
    may_silence: bool = False
    once: Literal["skip", "done"] | None = None


@dataclass(frozen=True)
class CancelTasks(CallOff):
    """Cancel these steps, or the tasks that have them. Unless it `is_sure`, the speaker is asked which."""

    steps: tuple[OpenStep, ...] = ()
    is_sure: bool = True


@dataclass(frozen=True)
class CancelNothing(CallOff):
    """Words that leave no task to cancel. `line` is the personality's line that says why."""

    heard_as = "none"

    line: str = "nothing_such_to_cancel"


@dataclass(frozen=True)
class Undo(AboutReminders):
    """Put back what the speaker has last cancelled or changed."""


@dataclass(frozen=True)
class Acknowledge(AboutReminders):
    """The speaker has heard the one that has just rung."""


@dataclass(frozen=True)
class ChangeReminder(AboutReminders):
    """Give one these parts of a `time` in place of its own, or move it by `shift` [s], or give it another subject.

    If the time was a `number` alone, that is minutes for one which was set with a length. With `moves_occasion`,
    the thing itself has moved to another day, which its subject may name.
    """

    selection: Selection
    time: SpokenTime = NOT_SAID
    shift: float = 0.0
    number: float | None = None
    subject: Subject | None = None
    moves_occasion: bool = False


@dataclass(frozen=True)
class Snooze(AboutReminders):
    """Give the one that has just rung again, at this time or after the usual while.

    If none has rung, `otherwise` is what the words ask for, as with "remind me again at five".
    """

    time: SpokenTime = NOT_SAID
    otherwise: SetReminder | None = None


@dataclass(frozen=True)
class KeepReminders(AboutReminders):
    """Leave them as they are."""


@dataclass(frozen=True)
class UnclearAboutReminders(AboutReminders):
    """Words about reminders that ask for nothing which the robot can make out."""


@dataclass(frozen=True)
class OccasionMoved(AboutReminders):
    """A fact has been given another time, which the speaker's reminders may not have. Both are whole sentences."""

    old: str
    new: str
