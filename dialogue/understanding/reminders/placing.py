"""Which times in a subject are the reminder's own: the one in "to ring Jo at 3", but not in "the 3 o'clock bus"."""

import re
from dataclasses import replace
from typing import NamedTuple

from ..times.grammar import TimeGrammar, TimePhrase
from ..times.sentence import MONTHS, WEEKDAYS, Sentence, phrase
from ..times.spoken_time import SpokenTime

_BEGINS_A_CLAUSE = phrase(
    r"i|im|ive|ill|we|he|she|they|hes|shes|theyre|its|is|are|was|were|will|has|if|whether|because"
    r"|starts|begins|opens|closes|shuts|leaves|comes|arrives|ends|finishes|goes|expires"
)
_OWN_DUTY = phrase(
    r"(?:that )?(?:i|we|ive|weve) (?:need to|have to|must|should|ought to|(?:have )?got to|gotta|want to)"
)
_RELAYED = phrase(r"(?:tell|ask|remind|get) (?:\w+ ){1,2}to")
_EVENT = phrase(
    r"(?:when|whenever|once|as soon as|(?:the )?next time|before|after|while) (?:i|im|ive|we|the|my|it|its|he|she"
    r"|they|work|school)"
    r"|when \w+ (?:is|are|gets|comes|arrives|calls|rings)"
)
_UNREAD_TIME = phrase(
    r"every (?:\w+ )?(?:other|few|\d+|day|week|weekend|month|hour|time)|on (?:\w+ ){1,2}(?:birthday|anniversary|day"
    r"|eve)"
    r"|(?:day|night|week|morning|evening) (?:before|after)|(?:next|following) (?:day|morning|spring|summer|autumn"
    r"|winter)"
    r"|except|same time|\d+ times (?:a|per)|at easter"
)
_OF_A_DAY = phrase(
    r"(?:birth|pay|week)?days?|anniversary|eve|week|weekend|fortnight|month|year|easter|christmas|halloween|holidays?"
    rf"|spring|summer|autumn|winter|\d+th|{'|'.join(WEEKDAYS)}|{'|'.join(month for month in MONTHS if month != 'may')}"
)
_QUALIFIES_A_THING = phrase(
    r"(?:last|next|early|late) (?!(?:thing|time|term|night|morning|afternoon|evening|of|on|in|at|to|but|one|,) )\D\w*"
)
_OPEN_HOUR = phrase(r"(?:after|between|around|about|at|by) (?:\d[\d:.]*|half|quarter|noon)")
_LIMITS = {"span", "start", "until", "count", "left_out_weekdays"}


class Placing(NamedTuple):
    """A reminder's whole `time`, and the phrases of it that are to be `cut` from its subject."""

    time: SpokenTime
    cut: list[TimePhrase]
    is_guess: bool = False


def placed(outer: SpokenTime, sentence: Sentence, grammar: TimeGrammar, start: int, end: int) -> Placing:
    """`outer` is what was said of the time apart from the subject, whose words lie between those indices."""
    own_words = sentence.skip(_OWN_DUTY, start, end)
    clause = sentence.search(_BEGINS_A_CLAUSE, own_words, end)
    clause_at = start if own_words == start and sentence.word(start) == "that" else _index(sentence, clause, end)
    about_at = start if sentence.word(start) in ("about", "of", "for") else _about_at(sentence, own_words, end)
    if relayed := sentence.search(_RELAYED, start, end):
        about_at = min(about_at, sentence.span(relayed)[1] - 1)
    found = grammar.times_among_words(start, end)
    time = outer
    cut: list[TimePhrase] = []
    is_guess = False
    for one in sorted(found, key=lambda one: one.time.said.keys() <= _LIMITS):
        is_first = time.said.keys() <= {"shift"}
        is_embedded = one.start > clause_at
        is_of_a_thing = one.start > about_at
        is_sure = one.time.frequency is not None or one.time.delay is not None or one.end < end
        if not _adds_to(time, one, sentence):
            if one.time.has_hour and cut and not (is_embedded or is_of_a_thing):
                time = replace(time, flaw="unclear")
            continue
        may_be_own = one.time.frequency or "tomorrow" in sentence.words[one.start : one.end]
        if not is_first and (is_embedded or (is_of_a_thing and about_at > start and time.has_hour and not may_be_own)):
            continue
        if (is_embedded and one.time.delay is None) or (is_of_a_thing and not is_first and not is_sure):
            is_guess = time.shift is None
            time = time.joined(one.time)
            continue
        time = time.joined(one.time)
        if grammar.has_loose_end(one, start, end) and not _is_followed_by(one, found):
            time = replace(time, flaw=time.flaw or "unclear")
        is_a_hint = outer.has_hour and any(part.startswith("near") for part in one.time.parts)  # "after dinner"
        if outer.shift is None and not is_a_hint:
            cut.append(one)
    return Placing(_with_flaws(time, sentence, found, start, min(end, clause_at + 1), end), cut, is_guess)


def _adds_to(time: SpokenTime, found: TimePhrase, sentence: Sentence) -> bool:
    """Whether it says something that the time so far leaves open."""
    added = found.time
    if added.span and added.span.seconds and time.frequency not in ("MINUTELY", "HOURLY"):
        return False
    if added.said.keys() <= _LIMITS:
        return time.frequency is not None or "next" in sentence.words[found.start : found.end]
    if added.frequency:
        return not (time.has_hour and added.clocks)
    if added.flaw == "vague":
        return not time.said
    if time.delay is not None or (added.has_hour and time.has_hour):
        return False
    if added.delay is not None:
        return not time.said
    if added.has_day and time.has_day and not added.has_hour:
        return time.fits(added) and not (time.day or added.day)
    if added.parts and any(clock.is_exact for clock in time.clocks) and not added.has_day:
        return False
    return added.flaw is not None or time.fits(added)


def _with_flaws(
    time: SpokenTime, sentence: Sentence, found: list[TimePhrase], start: int, own_end: int, end: int
) -> SpokenTime:
    """For words about time that no phrase has taken in."""
    if time.flaw or time.delay is not None:
        return time
    read = {index for one in found for index in range(one.start, one.end)}
    if any(sentence.match(_UNREAD_TIME, index, end) for index in range(start, own_end) if index not in read):
        return replace(time, flaw="unclear")
    if not time.has_hour and time.said and sentence.search(_OPEN_HOUR, start, own_end):
        return replace(time, flaw="unclear")
    if not time.has_hour and event_at(sentence, start, end) < end:
        return replace(time, flaw="event")
    return time


def with_day_in_doubt(time: SpokenTime, sentence: Sentence, start: int, end: int) -> SpokenTime:
    """Of an unclear time whose day has not been read, as in "on my birthday", so that no hour alone settles it."""
    if time.flaw != "unclear" or time.has_day or time.frequency or time.delay is not None:
        return time
    names_a_day = sentence.word(start) == "on" or sentence.search(_OF_A_DAY, start, end)
    return replace(time, flaw="unknown_day") if names_a_day else time


def only_seems_a_time(sentence: Sentence, grammar: TimeGrammar, start: int, end: int) -> bool:
    """Whether the words are a subject such as "last posting for Canada"."""
    is_a_time = grammar.speaks_of_time(start + 1, end) or sentence.search(_OF_A_DAY, start, end)
    return sentence.match(_QUALIFIES_A_THING, start, end) is not None and not is_a_time


def event_at(sentence: Sentence, start: int, end: int) -> int:
    """Where words such as "when I get home" begin, or else `end`."""
    return _index(sentence, sentence.search(_EVENT, start, end), end)


def _about_at(sentence: Sentence, start: int, end: int) -> int:
    return next((index for index in range(start, end) if sentence.word(index) in ("about", "regarding")), end)


def _is_followed_by(one: TimePhrase, found: list[TimePhrase]) -> bool:
    return any(other.start in (one.end, one.end + 1) for other in found)


def _index(sentence: Sentence, match: re.Match[str] | None, otherwise: int) -> int:
    return sentence.span(match)[0] if match else otherwise
