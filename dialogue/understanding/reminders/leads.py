"""Times that are counted from an occasion: "an hour before", "the night before", "on the day"."""

from dataclasses import replace
from datetime import date

from ..times.answers import time_in_answer
from ..times.grammar import TimePhrase
from ..times.lengths import LENGTH, length_of
from ..times.sentence import Sentence, phrase
from ..times.spoken_time import SpokenTime
from .courtesies import OPENING, end_of_request

LONGEST_LEAD = 366  # days

_PART = "morning|afternoon|evening|night"
_BY_A_LENGTH = phrase(
    rf"(?:(?:about|around|roughly|at least|say|with|an?(?= \d)) )?(?P<length>{LENGTH})(?: or so)?"
    r" (?:(?P<after>after(?:wards)?)|before(?:hand| hand)?|ahead(?: of time| of)?|early|earlier(?: than)?"
    r"|in advance(?: of)?|prior(?: to)?|to spare|(?:warning|notice)(?: before| of| for)?)"
)
_BY_A_DAY = phrase(
    rf"(?:on |in )?(?:the )?(?P<unit>day|week|{_PART}) (?:before(?:hand)?(?! yesterday| last)"
    r"|(?P<after>after)(?! tomorrow| next))"
)
_ON_THE_DAY = phrase(
    rf"(?:(?:on )?(?:that|the same)|on the) (?P<unit>day|{_PART})(?: itself| of)?(?! before| after)"
    rf"|(?:in )?the (?P<named>day|{_PART}) of"
)
_AT_THE_TIME = phrase(
    r"at (?:that|the) time|when (?:its|it is) (?:time(?! to| for)|due|on(?= $| please))|when it (?:starts|begins)"
    r"|(?<=me )then(?= $| please| ,)"
)
_BY_A_WHILE = phrase(
    r"(?:just|shortly|a bit|a little|a while|well|sometime|a few \w+) before(?:hand)?"
    r"|(?:(?<=me )before(?:hand)?|in (?:good time|plenty of time|advance)|(?:nearer|closer to) the time)"
    r"(?: that| then| it)?(?= $| please| ,| to)"
)


def lead_at(sentence: Sentence, index: int, end: int) -> TimePhrase | None:
    """Its time has a `shift` or a `days_shift`, and lacks the occasion's own."""
    if found := sentence.match(_BY_A_LENGTH, index, end):
        time = _by_a_length(found["length"], 1 if found["after"] else -1)
    elif found := sentence.match(_BY_A_DAY, index, end):
        days = 7 if found["unit"] == "week" else 1
        time = _by_days(days if found["after"] else -days, found["unit"])
    elif found := sentence.match(_ON_THE_DAY, index, end):
        time = _by_days(0, found["unit"] or found["named"])
        time = replace(time, parts=time.parts or ("morning",))
    elif found := sentence.match(_AT_THE_TIME, index, end):
        time = SpokenTime(shift=0.0)
    elif found := sentence.match(_BY_A_WHILE, index, end):
        time = SpokenTime(flaw="vague")
    else:
        return None
    return TimePhrase(time, index, sentence.span(found)[1])


def time_or_lead_in_answer(text: str, today: date) -> SpokenTime | None:
    sentence = Sentence(text)
    end = end_of_request(sentence)
    lead = lead_at(sentence, sentence.skip(OPENING, 0), end)
    return lead.time if lead and lead.end == end else time_in_answer(text, today)


def counted_from(lead: SpokenTime, occasion: SpokenTime) -> SpokenTime:
    """A lead of whole days keeps the occasion's hour, unless it has one of its own."""
    if lead.days_shift is not None and (lead.clocks or lead.parts):
        is_in_the_morning = lead.days_shift == 0 and lead.parts == ("morning",) and not lead.clocks
        if is_in_the_morning and any(5 * 60 <= clock.minutes <= 9 * 60 for clock in occasion.clocks):
            lead = replace(lead, parts=("near breakfast",))  # the usual hour may be too late, so it is asked for
        occasion = replace(occasion, clocks=(), parts=())
    if lead.shift == 0 and occasion.has_day:
        lead = replace(lead, shift=None)
    if occasion.delay is not None and lead.shift is not None:
        delay = occasion.delay + lead.shift
        return SpokenTime(delay=delay) if delay > 0 else SpokenTime(flaw="impossible")
    return lead.joined(occasion)


def _by_a_length(words: str, sign: int) -> SpokenTime:
    length = length_of(words)
    if length is None or length.months or not any(length) or length.days + length.seconds / 86400 > LONGEST_LEAD:
        return SpokenTime(flaw="unclear")
    return SpokenTime(days_shift=sign * length.days) if length.days else SpokenTime(shift=sign * length.seconds)


def _by_days(days: int, unit: str) -> SpokenTime:
    return SpokenTime(days_shift=days, parts=() if unit in ("day", "week") else (unit,))
