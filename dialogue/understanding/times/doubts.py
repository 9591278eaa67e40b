"""Why a spoken time cannot be used as it is."""

from datetime import date
from typing import Literal

from .spoken_time import ClockTime, SpokenTime

DoubtCause = Literal[
    "missing", "unclear", "vague", "event", "impossible", "mismatch", "past", "no_hour", "no_day", "which", "skipped",
    "no_occasion", "unknown_day",
]  # fmt: skip


class TimeDoubt(Exception):
    """The speaker has to be asked. With the cause "which", `choices` are the two things that they may have meant."""

    def __init__(self, cause: DoubtCause, choices: tuple[SpokenTime, ...] = ()) -> None:
        super().__init__(cause)
        self.cause: DoubtCause = cause
        self.choices = choices


def which_day(*days: date) -> TimeDoubt:
    return TimeDoubt("which", tuple(SpokenTime(day=day) for day in days))


def which_half(clock: ClockTime) -> TimeDoubt:
    halves = (ClockTime(clock.minutes + offset, is_exact=True) for offset in (0, 12 * 60))
    return TimeDoubt("which", tuple(SpokenTime(clocks=(half,)) for half in halves))
