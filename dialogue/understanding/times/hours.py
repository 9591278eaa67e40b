"""The times of day that the parts of a spoken time come to. All are in minutes after midnight."""

import re
from typing import NamedTuple

from .doubts import TimeDoubt, which_half
from .spoken_time import THIS_TIME, ClockTime, SpokenTime

HOUR, HALF_DAY, WHOLE_DAY = 60, 12 * 60, 24 * 60
SMALL_HOURS_END = 5 * HOUR
LONGEST_NAP = 3 * HOUR


class DayPart(NamedTuple):
    """The hours that a part of the day may cover, and the one that stands for it. Night runs on past 24."""

    first: float
    last: float
    usual: float | None

    def holds(self, minutes: int) -> bool:
        return self.first * HOUR <= minutes < self.last * HOUR


_MEALS = {
    "breakfast": DayPart(5, 12, 8),
    "lunch": DayPart(11, 16, 12.5),
    "tea": DayPart(15, 21, 17),
    "dinner": DayPart(12, 23, 18),
    "bed": DayPart(18, 27, 22),
}
PARTS_OF_DAY = {
    "am": DayPart(0, 12, 9),
    "pm": DayPart(12, 24, None),
    "morning": DayPart(0, 12, 9),
    "first thing": DayPart(4, 12, 8),
    "afternoon": DayPart(12, 20, 15),
    "evening": DayPart(15, 25, 19),
    "night": DayPart(17, 29, 20),
    "early morning": DayPart(3, 10, 7),
    "mid morning": DayPart(9, 12, 10.5),
    "late morning": DayPart(10, 13, 11.5),
    "early afternoon": DayPart(12, 16, 13.5),
    "mid afternoon": DayPart(13, 17, 15),
    "late afternoon": DayPart(15, 19, 17),
    "early evening": DayPart(16, 21, 18),
    "mid evening": DayPart(18, 23, 20),
    "late evening": DayPart(20, 25, 22),
    THIS_TIME: DayPart(0, 24, None),
    **_MEALS,
    **{f"near {meal}": part._replace(usual=None) for meal, part in _MEALS.items()},
}
_SPREAD_OVER_A_DAY = {1: (9,), 2: (9, 21), 3: (8, 14, 20), 4: (8, 12, 16, 20)}  # hours
_DOES = r"\b(?:have|eat|make|cook|start|get|serve|put|about|time for) (?:my |the |some |our )?"
_PLAIN_CUES = (
    (rf"{_DOES}breakfast\b|\bmorning (?:pill|tablet|med|walk|dose)", DayPart(5, 11, None)),
    (rf"{_DOES}(?:dinner|supper)\b|\b(?:evening|night) (?:pill|tablet|med|walk|dose)", DayPart(16, 23, None)),
    (r"\b(?:go to|get ready for|time for) (?:bed|sleep)\b", DayPart(19, 25, None)),
)
_HINTS = (
    (r"\b(?:breakfast|morning|school|for work|to work)\b", DayPart(5, 12, None)),
    (r"\b(?:dinner|supper|evening|night|bed|lock up|pub|party|concert|theatre|cinema)\b", DayPart(16, 24, None)),
)
_GETS_UP = r"\b(?:wake$|wake up|waking|get up|getting up|out of bed)\b"


class Cues(NamedTuple):
    """What tells which half of the day is meant: what the time is for, and the time that it replaces, if any."""

    subject: str = ""
    wakes: bool = False
    near: int | None = None

    @property
    def is_for_waking(self) -> bool:
        return self.wakes or re.search(_GETS_UP, self.subject.casefold()) is not None

    def choose(self, clock: ClockTime, cues: tuple[tuple[str, DayPart], ...]) -> int | None:
        parts = [part for pattern, part in cues if re.search(pattern, self.subject.casefold())]
        return _within(clock, parts[0]) if len(parts) == 1 else None


def usual_hours(time: SpokenTime, cues: Cues) -> list[int]:
    """For a time with nothing on the clock. Raises `TimeDoubt`."""
    hours = [PARTS_OF_DAY[part].usual for part in time.parts] or _SPREAD_OVER_A_DAY.get(time.times_a_day or 1, [None])
    if cues.is_for_waking or None in hours or time.times_a_day not in (None, len(hours)):
        raise TimeDoubt("no_hour")
    return sorted(round(HOUR * hour) for hour in hours if hour is not None)


def stated_hour(time: SpokenTime, index: int) -> int | None:
    """Of one of its clocks. None if the words leave open which half of the day it is in. Raises `TimeDoubt`."""
    clock = time.clocks[index]
    parts = time.parts[index : index + 1] if len(time.parts) == len(time.clocks) else time.parts
    if not (name := clock.part or (parts[0] if len(parts) == 1 else "")):
        return clock.minutes if clock.is_exact else None
    if (minutes := _within(clock, PARTS_OF_DAY[name])) is None or len(parts) > 1:
        raise TimeDoubt("mismatch")
    return minutes


def next_hour(clock: ClockTime, now: int, cues: Cues) -> int:
    """For an hour with no day: the next on a 12-hour clock, bar plain cues. Raises `TimeDoubt`."""
    wait = (clock.minutes - now - 1) % HALF_DAY + 1
    coming = (now + wait) % WHOLE_DAY
    if cues.is_for_waking:
        is_nap = wait <= LONGEST_NAP and HALF_DAY <= coming < 19 * HOUR
        if is_nap and clock.minutes >= SMALL_HOURS_END:
            raise which_half(clock)
        return coming if is_nap or clock.minutes < SMALL_HOURS_END else clock.minutes
    if (cued := cues.choose(clock, _PLAIN_CUES)) is not None:
        return cued
    if HOUR <= coming < SMALL_HOURS_END and wait > 6 * HOUR:
        raise which_half(clock)
    return coming


def waking_hour(clock: ClockTime, cues: Cues) -> int:
    """For an hour on another day, or one that repeats. Raises `TimeDoubt` if it may well be in either half."""
    morning, evening = clock.minutes, clock.minutes + HALF_DAY
    if cues.near is not None:
        nearest = min((morning, evening), key=lambda minutes: abs(minutes - (cues.near or 0)))
        if nearest >= 6 * HOUR or cues.near < 8 * HOUR:
            return nearest
    if cues.is_for_waking and morning >= 4 * HOUR:
        return morning
    cued = cues.choose(clock, _PLAIN_CUES) or cues.choose(clock, _HINTS if 6 * HOUR <= morning < 9 * HOUR else ())
    if cued is not None:
        return cued
    if cues.is_for_waking or 6 * HOUR <= morning < 9 * HOUR:
        raise which_half(clock)
    return morning if morning >= 9 * HOUR else evening


def hours_in_order(time: SpokenTime, cues: Cues) -> list[int]:
    """For a list, as "at 8, 2 and 8": each that is left open is the first after the one before it."""
    hours: list[int] = []
    for index, clock in enumerate(time.clocks):
        minutes = stated_hour(time, index)
        if minutes is None and hours:
            minutes = clock.minutes + (HALF_DAY if clock.minutes <= hours[-1] else 0)
        elif minutes is None and len(time.clocks) > 1:
            minutes = clock.minutes + (HALF_DAY if clock.minutes < 6 * HOUR else 0)
        hours.append(waking_hour(clock, cues) if minutes is None else minutes)
    return sorted(set(hours))


def _within(clock: ClockTime, part: DayPart) -> int | None:
    step = WHOLE_DAY if clock.is_exact else HALF_DAY
    return next((minutes for minutes in range(clock.minutes, 2 * WHOLE_DAY, step) if part.holds(minutes)), None)
