"""The times in a fact. A day such as "tomorrow" or "on Saturday" is reckoned from the day on which it was told."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, timedelta
from typing import Literal, NamedTuple

from ..commands.words import Words
from ..slots import WEEKDAYS
from .tokens import spaced

MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
# A "habit" comes again, a "span" is longer than a day, and a "part" is of a day.
TimeKind = Literal["day", "clock", "habit", "span", "part"]

_COUNTS: Sequence[str] = "one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
_ORDINALS = """first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth
    fifteenth sixteenth seventeenth eighteenth nineteenth twentieth""".split()  # noqa: SIM905
_WEEKDAY = f"(?:{'|'.join(WEEKDAYS)})"
_MONTH = f"(?:{'|'.join(MONTHS)})"
_PART = "(?:morning|afternoon|evening|night|lunchtime)"
_COUNT = rf"(?:\d{{1,2}}|{'|'.join(_COUNTS)})"
_ORDINAL = rf"(?:\d{{1,2}}(?:st|nd|rd|th)|(?:(?:twenty|thirty)[ -])?(?:{'|'.join(_ORDINALS)})|thirtieth)"
_DATE = (
    rf"(?:(?:the )?(?:{_ORDINAL}|\d{{1,2}}) (?:of )?{_MONTH}|{_MONTH} (?:the )?(?:{_ORDINAL}|\d{{1,2}}))(?: \d{{4}})?"
)
_ENDS = r"(?= *$| [,.;!?]| (?:on|in|at|every|each|and|to|for|with|this|next|not|now|instead|to\w+|\w+day)\b)"
_HOUR = rf"(?:\d{{1,2}}[:.]\d\d|{_COUNT}(?: (?:thirty|fifteen|forty[ -]five|\d\d))?)"
_MERIDIEM = r"(?: ?[ap]\.?m| o'?clock)"
_SEASON = "(?:spring|summer|autumn|winter|christmas|easter)"
_MEAL = "(?:breakfast|lunch|dinner|supper|bed|bedtime|meals)"
_PATTERNS: dict[TimeKind, str] = {
    "habit": rf"(?:every|each) (?:other )?(?:{_WEEKDAY}|{_PART}|day|week|weekend|weekday|fortnight|month|year)"
    rf"(?: {_PART})?(?: and {_WEEKDAY})?|(?:on |at |in the )?(?:{_WEEKDAY} {_PART}|{_WEEKDAY}|{_PART}|weekend|weekday)s"
    rf"(?: and {_WEEKDAY}s)?|daily|weekly|monthly|(?:once|twice|{_COUNT} times) a (?:day|week|month|year)",
    "day": rf"(?:on |to |for |until )?(?:(?:{_WEEKDAY} )?{_DATE}|\d{{1,2}}/\d{{1,2}}(?:/\d{{2,4}})?"
    rf"|(?:{_WEEKDAY} )?the {_ORDINAL}{_ENDS}|(?:this |next |last )?{_WEEKDAY}(?: {_PART})?(?: week| next week)?"
    rf"|(?:the )?day after tomorrow|(?:today|tomorrow|yesterday)(?: {_PART})?|tonight|last night|this {_PART}"
    rf"|(?:christmas|boxing|new year 's) (?:day|eve))|in {_COUNT} days|{_COUNT} days ago",
    "clock": rf"(?:(?:at|by|around|about|until|to|from) ){{0,2}}(?:{_HOUR}{_MERIDIEM}|\d{{1,2}}:\d\d"
    rf"|noon|midday|midnight|(?:half|(?:a )?quarter|ten|five|twenty) (?:past|to) {_COUNT}{_MERIDIEM}?|half {_COUNT})"
    rf"|(?:at|around|until) (?:about )?{_HOUR}{_ENDS}",
    "span": rf"(?:in|since|until|for|at|to|over) (?:the )?(?:{_MONTH}(?: \d{{4}})?|(?:19|20)\d\d{_ENDS}"
    rf"|{_SEASON}|weekend)|(?:to )?(?:this|next|last) (?:week|weekend|month|year|{_MONTH}|{_SEASON})"
    rf"|in (?:{_COUNT}|a|a few) (?:week|fortnight|month|year)s?|(?:{_COUNT}|a|a few) (?:week|month|year)s? ago",
    "part": rf"in the {_PART}|at (?:night|lunchtime|teatime|bedtime)|(?:after|before|with) {_MEAL}",
}
_TIMES: dict[TimeKind, re.Pattern[str]] = {
    kind: re.compile(f"(?:{pattern})(?= |$)(?! 's)") for kind, pattern in _PATTERNS.items()
}
_DAYS_AHEAD = {"after tomorrow": 2, "tomorrow": 1, "yesterday": -1, "last night": -1, "today": 0, "tonight": 0}


class TimeInFact(NamedTuple):
    """A time that is named, and its length in words."""

    kind: TimeKind
    length: int


def time_at(words: Words, index: int) -> TimeInFact | None:
    """The longest that begins at that word."""
    text = spaced(words[index : index + 10])
    found = [
        TimeInFact(kind, match[0].count(" ") + 1) for kind, pattern in _TIMES.items() if (match := pattern.match(text))
    ]
    return max(found, key=lambda phrase: phrase.length, default=None)


def weekday_in(phrase: str) -> int | None:
    return next((number for number, name in enumerate(WEEKDAYS) if name in phrase), None)


def is_relative(phrase: str) -> bool:
    """Whether the words would mean another time if they were said on another day."""
    if re.search(rf"\b{_DATE}", phrase):
        return False
    relative = rf"\b(?:this|next|last|ago|to(?:day|night|morrow)|yesterday|weekend|days|weeks?|months?|{_WEEKDAY})\b"
    return re.search(relative, phrase) is not None


def date_of(phrase: str, told_on: date, is_past: bool = False) -> date | None:
    """None if it is in doubt. People disagree about "next Friday" when this week still has a Friday to come."""
    if named := re.search(_DATE, phrase):
        return _named_date(named[0], told_on, is_past)
    if counted := re.search(rf"({_COUNT}) days( ago)?", phrase):
        return told_on + timedelta(_number(counted[1]) * (-1 if counted[2] else 1))
    for words, days in _DAYS_AHEAD.items():
        if words in phrase:
            return told_on + timedelta(days)
    if (weekday := weekday_in(phrase)) is None:
        return told_on if re.search(f"this {_PART}", phrase) else None
    if re.search(rf"week|\b{_ORDINAL}", phrase) or ("next" in phrase and weekday > told_on.weekday()):
        return None
    if is_past or "last" in phrase:
        return told_on - timedelta((told_on.weekday() - weekday) % 7 or 7)
    return told_on + timedelta((weekday - told_on.weekday()) % 7 or (0 if "this" in phrase else 7))


def is_within(day: date, span: str, today: date) -> bool:
    monday = today - timedelta(today.weekday()) + timedelta(7 if "next" in span else -7 if "last" in span else 0)
    if "week" in span:
        return (5 if "weekend" in span else 0) <= (day - monday).days < 7
    return MONTHS[day.month - 1] in span or (span == "this month" and day.replace(day=1) == today.replace(day=1))


def day_in_words(day: date, today: date) -> str:
    ahead = (day - today).days
    if abs(ahead) <= 1:
        return ("yesterday", "today", "tomorrow")[ahead + 1]
    weekday = WEEKDAYS[day.weekday()].title()
    if 1 < ahead < 7:
        return f"on {weekday}"
    return f"on {weekday} {day.day} {MONTHS[day.month - 1].title()}" + (f" {day.year}" if abs(ahead) > 300 else "")


def with_hours_in_digits(phrase: str) -> set[str]:
    """The numbers in a time, so that "at eight" and "8 am" can be compared."""
    return {str(_number(word)) for word in re.findall(rf"\b{_COUNT}(?![a-z]{{3}})|(?<=[:.])\d\d", phrase)} - {"0"}


def in_digits(word: str) -> str:
    """Makes "2" of "two" and of "2pm", and leaves other words as they are."""
    return str(_number(word)) if word in _COUNTS else re.sub(r"(?<=\d)(?:[:.]00)?(?:[ap]m)?$", "", word)


def _number(word: str) -> int:
    return int(word) if word.isdigit() else _COUNTS.index(word) + 1


def _named_date(phrase: str, told_on: date, is_past: bool) -> date | None:
    month = next(number for number, name in enumerate(MONTHS, 1) if name in phrase)
    if digits := re.search(r"\b\d{1,2}(?!\d)", phrase):
        day = int(digits[0])
    else:
        units = [number for number, name in enumerate(_ORDINALS, 1) if re.search(rf"\b{name}", phrase)]
        day = sum(units) + (20 if "twenty" in phrase else 30 if re.search("thirt[yi]", phrase) else 0)
    with suppress(ValueError):
        if year := re.search(r"\d{4}", phrase):
            return date(int(year[0]), month, day)
        this_year = date(told_on.year, month, day)
        if is_past:
            return this_year if this_year <= told_on else this_year.replace(year=told_on.year - 1)
        return this_year if this_year >= told_on else this_year.replace(year=told_on.year + 1)
    return None


def with_another_day(words: Words, day: Words) -> Words:
    """The words with this day in place of their own. Nothing, unless it is a day and they have one."""
    new = time_at(day, 0) if day else None
    if new is None or new.length != len(day) or new.kind not in ("day", "span"):
        return []
    for index in range(len(words)):
        if (old := time_at(words, index)) and old.kind in ("day", "span"):
            return [*words[:index], *day, *words[index + old.length :]]
    return []
