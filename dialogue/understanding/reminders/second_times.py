"""A second time for one reminder: "at 8 tomorrow morning and again at 11"."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime

from ..times.doubts import TimeDoubt
from ..times.grammar import TimeGrammar
from ..times.hours import HALF_DAY, WHOLE_DAY
from ..times.schedules import schedules_of
from ..times.sentence import Sentence, phrase
from ..times.spoken_time import ClockTime, SpokenTime
from .meanings import SetReminder

NEARBY = 120  # minutes before the first, within which a second hour is taken to be the earlier one

_AND_AGAIN = phrase(
    r"(?:, )?(?:(?:and|then) )+(?:(?:remind|wake|tell) (?:me|him|her|them) )?(?:again|once more|another(?: 1)?)"
    r"|, again"
)


def read_with_second_time(
    sentence: Sentence, now: datetime, read: Callable[[Sentence], SetReminder | None]
) -> SetReminder | None:
    """`read` gives the request that is left when the second time is taken out."""
    if not (joint := sentence.search(_AND_AGAIN, 2)):
        return None
    start, end = sentence.span(joint)
    found = TimeGrammar(sentence, now.date()).time_at(end, len(sentence), is_expected=True)
    first = found and read(Sentence(sentence.before(start).rstrip() + sentence.after(found.end)))
    if not (found and first and first.time.said):
        return None
    return _followed_by(first, found.time, now)


def second_time(first: SetReminder, said: SpokenTime, now: datetime) -> SpokenTime:
    """An hour with no half of the day is the next such hour after the first, unless it is nearby."""
    if said.said.keys() != {"clocks"} or len(said.clocks) != 1:
        return first.time.amended(said)
    try:
        due = schedules_of(first.time, now, first.cues)[-1].due
    except TimeDoubt:
        return replace(first.time, parts=()).amended(said)
    [clock] = said.clocks
    if not (clock.is_exact or clock.part):
        minutes = 60 * due.hour + due.minute
        later = minutes + ((clock.minutes - minutes) % HALF_DAY or HALF_DAY)
        is_the_one_before = HALF_DAY - NEARBY <= later - minutes < HALF_DAY or later >= WHOLE_DAY
        said = SpokenTime(clocks=(ClockTime(later - HALF_DAY if is_the_one_before else later, is_exact=True),))
    return first.time.amended(said) if first.time.frequency else replace(said, day=due.date())


def _followed_by(request: SetReminder, said: SpokenTime, now: datetime) -> SetReminder:
    """The second time belongs to the last reminder of the sentence."""
    if isinstance(request.then, SetReminder):
        return replace(request, then=_followed_by(request.then, said, now))
    return replace(request, then=replace(request, time=second_time(request, said, now), is_guess=False))
