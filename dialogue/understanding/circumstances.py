"""What the meaning of words may depend on."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from ...core.calendar import time_of_day_in
from .commands.lexicon import Lexicon
from .meanings import Meaning


class OpenStep(NamedTuple):
    """A step that is still to be done, at this `position` in its `task`, which was asked for in these `words`.

    `things` are the key words of its object, and `keys` all that it may be called by. `values` are the step's items.
    """

    task: str
    position: int
    action: str
    things: frozenset[str]
    keys: frozenset[str]
    words: str
    is_own: bool
    is_order: bool
    values: tuple[tuple[str, Any], ...] = ()


@dataclass(frozen=True)
class Circumstances:
    """The robot's surroundings, and the conversation with one speaker so far.

    Attributes:
        possible: The actions that the robot can do.
        moment: The local time, with its zone if that is known.
        last_meanings: What this speaker has lately meant, the latest last.
        takes_thanks: Whether thanks are told apart from praise.
        is_resident: Whether the speaker is someone whom the robot can find.
        is_help_open: Whether a call for help is being seen to.
        steps: Those of the unfinished tasks that the speaker may know of.
        has_just_rung: Whether the speaker has just been given a reminder.
        has_come_for_company: Whether the robot is pursuing a goal of its own that needs company.
    """

    lexicon: Lexicon
    possible: Collection[str]
    own_intents: Collection[str]
    moment: datetime
    last_topic: str = ""
    last_meanings: Sequence[Meaning] = ()
    history: Sequence[Mapping[str, str]] = ()
    takes_thanks: bool = False
    is_resident: bool = False
    is_help_open: bool = False
    steps: Sequence[OpenStep] = ()
    has_just_rung: bool = False
    has_come_for_company: bool = False

    @property
    def now(self) -> float:
        """The time of day [s]."""
        return time_of_day_in(self.moment)

    @property
    def weekday(self) -> int:
        """Monday's is 0."""
        return self.moment.weekday()

    @property
    def places(self) -> Collection[str]:
        return self.lexicon.places

    @property
    def destinations(self) -> list[str]:
        return [*self.places, *(name for name in self.lexicon.furniture if name not in self.places)]
