"""Phrases for hours that recur, and for the end of a wait. They are in the spelling of a `Sentence`."""

import math
import re
from datetime import date

from ....configs.schemas.routines import DAY_NAMES, EVERY_DAY, WHOLE_DAY, WeeklyHours
from ....core.calendar import DAY
from ..circumstances import Circumstances
from ..times.grammar import TimeGrammar
from ..times.lengths import LENGTH, length_of
from ..times.sentence import Sentence
from ..times.spoken_time import ClockTime

HOUR = 3600.0  # s
HALF_DAY = DAY / 2
DAY_BEGINS = 5 * HOUR
PARTS = {  # h
    "morning": (5, 12), "afternoon": (12, 18), "evening": (18, 24), "night": (21, 7), "day": (8, 18),
    "daytime": (8, 18), "breakfast": (7, 9), "lunch": (12, 14), "lunchtime": (12, 14), "tea": (17, 19),
    "teatime": (17, 19), "dinner": (18, 20), "dinnertime": (18, 20), "supper": (18, 20),
}  # fmt: skip
_PART = rf"(?:{'|'.join(PARTS)})"
_DAYS = {"weekday": range(5), "week": range(5), "weekend": range(5, 7)} | {n: [d] for d, n in enumerate(DAY_NAMES)}
_DAY = re.compile(rf"(?:(?:on|at|in|during|over|every|of) )?(?:the |an? )?\b({'|'.join(_DAYS)})s?\b(?: (?:and|or)\b)?")
_A_WHILE = {"bit": HOUR, "little while": HOUR, "moment": 600.0, "few minute": 600.0, "few hour": 3 * HOUR}
_FOR_GOOD = (
    r"for good|for ?ever|ever(?: again)?|again|any ?more|at all|from now on|in future|permanently|all the time"
    r"|(?:until|unless) (?:i|we) (?:say|tell you|call|ask)(?: \w+){0,2}|until further notice"
)


def recurring_hours(words: str, today: date) -> tuple[WeeklyHours, ...]:
    """As in "in the mornings", "before 9 on Sundays" and "between 2 and 4". Empty if the words say anything else."""
    days = frozenset(day for found in _DAY.finditer(words) for day in _DAYS[found[1]])
    rest = " ".join(_DAY.sub(" ", words).split())
    if not rest:
        return (WeeklyHours.of(*WHOLE_DAY, days),) if days else ()
    if span := _span(rest, today):
        return (WeeklyHours.of(*span, days or EVERY_DAY),) if span[0] != span[1] else ()
    spans = [_span(part, today) for part in re.split(r" (?:and|or) ", rest)]
    return tuple(WeeklyHours.of(*one, days or EVERY_DAY) for one in spans if one) if all(spans) else ()


def seconds_meant(words: str, given: Circumstances) -> float | None:
    """From now to the end of "for an hour", "until 5" or "today". Infinite for "for good"."""
    if re.fullmatch(_FOR_GOOD, words):
        return math.inf
    if re.fullmatch(r"(?:for )?(?:the rest of )?(?:today|the day|tonight|the night)|all day|until tomorrow", words):
        return DAY - given.now + DAY_BEGINS
    if found := re.fullmatch(rf"(?:for )?(?:the rest of )?(?:this|(?<=for )the|(?<=of )the|all) ({_PART})", words):
        return (PARTS[found[1]][1] * HOUR - given.now) % DAY
    if found := re.fullmatch(rf"until (after )?(?:the |this |(tomorrow) )?({_PART})(?: time)?", words):
        end = PARTS[found[3]][bool(found[1])] * HOUR
        return DAY + end - given.now if found[2] else (end - given.now) % DAY
    if found := re.fullmatch(rf"until ({'|'.join(DAY_NAMES)})", words):
        return ((DAY_NAMES.index(found[1]) - given.weekday - 1) % 7 + 1) * DAY + DAY_BEGINS - given.now
    if words.startswith("until ") and (clock := _clock(words.removeprefix("until "), given.moment.date())):
        period = DAY if clock.is_exact or clock.part else HALF_DAY
        return (_from_midnight(clock, earliest=0) - given.now) % period or None
    amount = re.sub(r"^the next (?=hour|day|week)", "an ", words.removeprefix("for ")).removeprefix("the next ")
    if re.fullmatch(LENGTH, amount) and (length := length_of(amount)):
        return (30 * length.months + length.days) * DAY + length.seconds or None
    return _A_WHILE.get(amount.removeprefix("a "))


def _span(words: str, today: date) -> tuple[float, float] | None:
    if found := re.fullmatch(rf"(?:(?:in|at|during|every|of|over) )?(?:the |an? )?({_PART})s?(?: time)?", words):
        start, end = PARTS[found[1]]
        return start * HOUR, end * HOUR % DAY
    if found := re.fullmatch(r"(?:between|from) (.+?) (?:and|to|until) (.+)", words):
        start, end = (_time_of_day(part, today, earliest=7) for part in found.groups())
        if start is None or end is None:
            return None
        is_later_that_day = end < start < HALF_DAY
        return start, end + HALF_DAY if is_later_that_day else end
    if found := re.fullmatch(r"(before|after|at|around) (.+)", words):
        side = found[1]
        meal = PARTS.get(found[2].removesuffix(" time"))
        time = meal[side == "after"] * HOUR if meal else _time_of_day(found[2], today, 12 if side == "after" else 7)
        if time is None:
            return None
        return {"before": (0.0, time), "after": (time % DAY, 0.0)}.get(side, (time, (time + HOUR) % DAY))
    return None


def _clock(words: str, today: date) -> ClockTime | None:
    sentence = Sentence(f"at {words}")
    found = TimeGrammar(sentence, today).time_at(0, len(sentence), is_expected=True)
    is_whole = found is not None and found.end == len(sentence) and found.time.said.keys() == {"clocks"}
    return found.time.clocks[0] if found and is_whole else None


def _time_of_day(words: str, today: date, earliest: int) -> float | None:
    clock = _clock(words, today)
    return None if clock is None else _from_midnight(clock, earliest)


def _from_midnight(clock: ClockTime, earliest: int) -> float:
    """A time on a 12-hour clock is taken for the first such from the hour `earliest` on."""
    time = 60.0 * clock.minutes
    if clock.is_exact:
        return time % DAY
    if clock.part:
        return time % HALF_DAY + (0.0 if clock.part in ("am", "morning") else HALF_DAY)
    return (time - earliest * HOUR) % HALF_DAY + earliest * HOUR
