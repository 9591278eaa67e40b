"""Lengths of time, and the phrases that say when."""

import re

from ..times.numbers import number_at
from .words import PhraseSet, Words, word_at, word_set

_SECONDS_IN = {"second": 1, "sec": 1, "minute": 60, "min": 60, "hour": 3600, "day": 86400, "week": 604800}
_VAGUE_AMOUNTS = (
    (PhraseSet("half a/an"), 0.5),
    (PhraseSet("a couple of"), 2),
    (PhraseSet("a few"), 3),
    (PhraseSet("a, an"), 1),
)
_DAYS = "monday/tuesday/wednesday/thursday/friday/saturday/sunday"
_MEALS = "breakfast/lunch/dinner/supper/tea"
_TIMES = PhraseSet(
    f"""tomorrow, tonight, later, later on, yesterday, daily, hourly, sometime, someday, one day, in a while/bit,
    tomorrow/this/every/each morning/afternoon/evening/night, in the morning/afternoon/evening,
    every/each day/hour/week, next/last week/month/year/time/night, on/next/every {_DAYS},
    at/by/before/after noon/midday/midnight/night/bedtime, at lunchtime/dinnertime/teatime/sunset/sunrise/dawn,
    at/before/after/during {_MEALS}, at {_MEALS} time"""
)
_BEFORE_AN_HOUR = PhraseSet(
    "at, by, before, after, until, around, at about/around/half, at half/quarter past/to, at a quarter past/to"
)
_AFTER_AN_HOUR = word_set("am pm a.m p.m a.m. p.m. o'clock oclock sharp")


def duration_at(words: Words, index: int) -> tuple[float, int] | None:
    """The seconds in "two minutes" or "half an hour", and the index after it."""
    vague = ((amount, index + length) for said, amount in _VAGUE_AMOUNTS if (length := said.length_at(words, index)))
    if not (found := number_at(words, index) or next(vague, None)):
        return None
    amount, end = found
    unit = _SECONDS_IN.get(word_at(words, end).removesuffix("s"))
    return (amount * unit, end + 1) if unit else None


def time_length_at(words: Words, index: int) -> int:
    """How many words say when, as do "at six", "in ten minutes" and "tomorrow"; 0 if none begin there."""
    if length := _TIMES.length_at(words, index):
        return length
    word = word_at(words, index)
    if word in ("in", "after", "within", "every") and (duration := duration_at(words, index + 1)):
        return duration[1] - index
    if not (length := _BEFORE_AN_HOUR.length_at(words, index)):
        return 0
    hour = index + length
    if re.fullmatch(r"[012]?[0-9]([:.][0-9]{2})?([ap]m)?", word_at(words, hour)):
        end = hour + 1
    elif (number := number_at(words, hour)) and number[0] <= 24:
        end = number[1]
    else:
        return 0
    following = word_at(words, end)
    if following.removesuffix("s") in ("degree", "metre", "meter", "step", "of", "end", "side"):
        return 0
    return end - index + (following in _AFTER_AN_HOUR)


def without_times(words: Words) -> Words:
    kept: Words = []
    index = 0
    while index < len(words):
        length = time_length_at(words, index)
        if not length:
            kept.append(words[index])
        index += length or 1
    return kept
