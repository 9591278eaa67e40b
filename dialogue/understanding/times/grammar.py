"""Finding the stretches of a sentence that say when, and telling whether anything about time is left over."""

import re
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from .clock_phrases import CLOCK_RULES
from .day_phrases import DAY_RULES
from .repeat_phrases import REPEAT_RULES
from .sentence import MONTHS, WEEKDAYS, Sentence, phrase
from .spoken_time import SpokenTime

_RULES = (*CLOCK_RULES, *DAY_RULES, *REPEAT_RULES)
_LISTS = ("clocks", "parts", "weekdays", "month_days")
_BETWEEN_PHRASES = phrase(r",|and then|and again|and|then|please")
_CORRECTION = phrase(r"(?:, )?(?:(?:no|sorry|wait|actually|i mean|or rather|make that|make it)(?: ,)? ?)+(?<! )")
_BOUND = phrase(
    r"(?P<start>(?:starting|beginning|commencing)(?: from)?|from|as of|between)|(?P<until>(?:up )?until|ending|through)"
)
_SHOWS_A_CLOCK = re.compile(r"\d:\d\d|\b(?:am|pm|oclock|noon|midnight|past|quarter|in the|at night)\b")
_MAY_FOLLOW = frozenset(
    """, and then to that please thanks thank ok okay so because as if for about with before after instead too also
    again or but when while i we you will would can could remind go come on at in from
    until every
    starting""".split()  # noqa: SIM905
) | {""}
_BEGINS_A_NOUN = frozenset(
    [
        "the",
        "a",
        "an",
        "my",
        "our",
        "your",
        "his",
        "her",
        "their",
        "its",
        "this",
        "that",
        "of",
        "for",
        "since",
        "from",
        "until",
        "till",
        "about",
    ]
)
_ALTERS_A_TIME = phrase(
    r"\d[\d:./]*(?:th)?|-|before|after|past|until|except|unless|or|not|but not|next|last|every|other|half|quarter|ago"
    r"|earlier|early|late|oclock|am|pm|minute|hour|second|day|week|fortnight|month|year|twice|times|following|previous"
    rf"|between|apart from|noon|midnight|minus|to \d+|few|{'|'.join(WEEKDAYS)}|{'|'.join(MONTHS)}"
    r"|the (?:day|night|week|morning|evening) (?:before|after|of)|(?:\w+ ){0,2}time(?= (?:to |, |$))|gmt|utc|bst|cet"
    r"|[ecmp][sd]t|eastern|pacific"
)
_ALTERS_WHAT_FOLLOWS = frozenset(
    """before after past until except not or next last every other half quarter early late following previous between
    minus - week day month fortnight""".split()  # noqa: SIM905
)


class TimePhrase(NamedTuple):
    """Some words of a sentence that say when, from the index `start` to just before `end`."""

    time: SpokenTime
    start: int
    end: int


class TimeGrammar:
    """Reads the times in one sentence. `today` is the day on which it was said."""

    def __init__(self, sentence: Sentence, today: date) -> None:
        self._sentence = sentence
        self._today = today
        self._phrases: dict[tuple[int, int, bool], TimePhrase | None] = {}  # that have been looked for

    def time_at(self, index: int, end: int, is_expected: bool) -> TimePhrase | None:
        """All the phrases that follow one another from there, as one time.

        Where a time `is_expected`, a number or a length alone is one.
        """
        sentence = self._sentence
        if not (last := self._phrase_at(index, end, is_expected)):
            return None
        time = last.time
        while is_expected or not time.said.keys() <= {"span"}:
            corrected = sentence.skip(_CORRECTION, last.end, end)
            following = corrected if corrected > last.end else sentence.skip(_BETWEEN_PHRASES, last.end, end)
            if not (found := self._phrase_at(following, end, is_expected=True)):
                break
            if _is_length_of_the_deed(found.time, time, is_expected):
                break
            is_listed = following > last.end or bool(found.time.weekdays and last.time.weekdays)
            if corrected > last.end:
                time = time.amended(found.time)
            elif not (self._stands_free(found, end) or self._phrase_at(following, end, False) == found):
                break
            elif longer := _with_list(time, last.time, found.time, is_listed):
                time = longer
            else:
                time = _joined(time, found.time)
            last = found
        return TimePhrase(time, index, last.end)

    def times_among_words(self, start: int, end: int) -> list[TimePhrase]:
        """Those that say when something is done. The one in "the 4 o'clock bus" or "at 12 Mill Lane" does not."""
        found = []
        index = start
        while index < end:
            one = self.time_at(index, end, is_expected=False) or self._plain_clock_at(index, end)
            if one and self._is_adverbial(one, start, end):
                found.append(one)
            index = one.end if one else index + 1
        return found

    def has_loose_end(self, found: TimePhrase, start: int, end: int) -> bool:
        """Whether a word beside it, between those bounds, may alter it in a way that was not understood."""
        sentence = self._sentence
        before = found.start - 1
        is_altered_before = before >= start and sentence.word(before) in _ALTERS_WHAT_FOLLOWS
        return is_altered_before or self.speaks_of_time(found.end + (sentence.word(found.end) in ("and", ",")), end)

    def speaks_of_time(self, index: int, end: int) -> bool:
        return self._sentence.match(_ALTERS_A_TIME, index, end) is not None

    def _phrase_at(self, index: int, end: int, is_expected: bool) -> TimePhrase | None:
        key = index, end, is_expected
        if key not in self._phrases:
            self._phrases[key] = self._longest_phrase_at(*key)
        return self._phrases[key]

    def _longest_phrase_at(self, index: int, end: int, is_expected: bool) -> TimePhrase | None:
        sentence = self._sentence
        best = self._bound_at(index, end)
        for rule in _RULES:
            if (is_expected or not rule.is_bare) and (match := sentence.match(rule.pattern, index, end)):
                after = sentence.span(match)[1]
                if (best is None or after > best.end) and (time := rule.read(match, self._today)):
                    best = TimePhrase(time, index, after)
        return best

    def _bound_at(self, index: int, end: int) -> TimePhrase | None:
        """Where a repeat begins or ends, as "until Friday" and "from 9 to 5"."""
        sentence = self._sentence
        if not (opening := sentence.match(_BOUND, index, end)):
            return None
        after = sentence.span(opening)[1]
        if sentence.match(_BOUND, after, end):
            return None
        is_range = opening[0] in ("from", "between")
        link = next((at for at in range(after + 1, min(after + 6, end)) if sentence.word(at) in ("to", "and", "-")), 0)
        if is_range and link and not sentence.search(_BOUND, after, min(link + 2, end)):
            first, last = self._limit_at(after, link), self._limit_at(link + 1, end)
            if first and last and first.end == link:
                return TimePhrase(SpokenTime(start=first.time, until=last.time), index, last.end)
        if opening[0] == "between" or not (limit := self._limit_at(after, end)):
            return None
        time = SpokenTime(start=limit.time) if opening["start"] else SpokenTime(until=limit.time)
        return TimePhrase(replace(time, flaw=limit.time.flaw), index, limit.end)

    def _limit_at(self, index: int, end: int) -> TimePhrase | None:
        """One phrase, or a day in two, as "Friday the 5th"."""
        if self._sentence.word(index) == "now" and index < end:
            return TimePhrase(SpokenTime(), index, index + 1)
        if not (first := self._phrase_at(index, end, is_expected=True)):
            return None
        second = self._phrase_at(first.end, end, is_expected=True) if first.time.has_day else None
        if second and second.time.has_day and not second.time.frequency:
            return TimePhrase(first.time.joined(second.time), index, second.end)
        return first

    def _plain_clock_at(self, index: int, end: int) -> TimePhrase | None:
        """One with no "at", which is a time by its form or by what follows: "7 pm", "7 tonight"."""
        first = self._phrase_at(index, end, is_expected=True)
        if not (first and first.time.clocks):
            return None
        is_plain = _SHOWS_A_CLOCK.search(" ".join(self._sentence.words[index : first.end]))
        return self.time_at(index, end, is_expected=True) if is_plain else None

    def _stands_free(self, found: TimePhrase, end: int) -> bool:
        """Whether no noun follows, of which it could be the number or the name."""
        following = self._sentence.word(found.end) if found.end < end else ""
        is_plain = _SHOWS_A_CLOCK.search(" ".join(self._sentence.words[found.start : found.end]))
        if is_plain or found.time.parts or found.time.weekdays or following in _MAY_FOLLOW:
            return True
        return self._phrase_at(found.end, end, is_expected=True) is not None

    def _is_adverbial(self, found: TimePhrase, start: int, end: int) -> bool:
        sentence = self._sentence
        words = sentence.words[found.start : found.end]
        before = sentence.word(found.start - 1) if found.start > start else ""
        has_preposition = words[0] in ("at", "in", "on", "by", "for", "after", "every", "within", "until", "starting")
        if not has_preposition and (before in _BEGINS_A_NOUN - {"this", "that", "her"} or before == "to"):
            return False
        if (
            before[:1].isdigit()
            and sentence.word(found.start - 2) in ("for", "after", "before")
            and not found.time.has_hour
        ):
            return False  # "a taxi for 7 tomorrow"
        is_number_alone = len(words) == 2 and words[0] in ("at", "by", "around") and words[1].isdigit()
        if is_number_alone and int(words[1]) > 12 and len(words[1]) != 4:  # "set the oven at 200"
            return False
        ends_in_a_noun = words[-1] in ("today", "tomorrow", "tonight", "day", "time", "minute", "hour", "week")
        following = sentence.word(found.end) if found.end < end else ""
        if following in _MAY_FOLLOW or self.speaks_of_time(found.end, end):
            return True
        return ends_in_a_noun or (has_preposition and not re.fullmatch(r"\d+(?:th)?|second", words[-1]))


def _is_length_of_the_deed(added: SpokenTime, time: SpokenTime, is_expected: bool) -> bool:
    """As in "to walk at five for ten minutes", where nothing repeats for that long."""
    if added.span is None:
        return False
    if added.span.seconds:
        return time.frequency not in ("MINUTELY", "HOURLY")
    return not (is_expected or time.frequency)


def _joined(time: SpokenTime, added: SpokenTime) -> SpokenTime:
    """A vague word, such as "later", says nothing more once the time is given."""
    if time == SpokenTime(flaw="vague"):
        return added
    if time.parts == ("first thing",) and added.parts == ("morning",):
        return time.joined(replace(added, parts=()))
    return time.joined(added)


def _with_list(time: SpokenTime, last: SpokenTime, added: SpokenTime, is_listed: bool) -> SpokenTime | None:
    """If the phrase adds to a list that the one before it began, as in "on Monday and Thursday"."""
    name = next((name for name in _LISTS if is_listed and name in last.said and name in added.said), None)
    if time.frequency and time.clocks and not added.has_day:  # "every morning at 7 and every evening at 9"
        if is_listed and added.parts and len(time.parts) == len(time.clocks):
            name = "parts"
        elif added.clocks and len(time.parts) > len(time.clocks):
            name = "clocks"
    if name is None or added.which:
        return None
    longer = replace(time, **{name: (*time.said.get(name, ()), *added.said[name])})
    return longer.joined(replace(added, **{name: ()}))
