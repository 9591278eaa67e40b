"""The stretches of past time that a question may name, such as "yesterday evening"."""

import re
from datetime import datetime, timedelta
from typing import NamedTuple

from ....core.calendar import at_time_of_day
from ..times.numbers import NUMBER_PATTERN, number_in
from ..times.sentence import WEEKDAYS

_HOUR = 3600.0  # s
_MOST_UNITS = 999
_PARTS = {"morning": (0, 12), "afternoon": (12, 18), "evening": (17, 24), "night": (20, 32)}  # h from midnight
_SINCE = {"breakfast": 8, "this morning": 0, "noon": 12, "midday": 12, "lunch": 12, "lunchtime": 12, "yesterday": -24}
_ROUGH_COUNTS = {"couple of": 2, "few": 3, "half an": 0.5, "half": 0.5}
_UNITS = {"minute": 60.0, "hour": _HOUR, "day": 24 * _HOUR, "week": 7 * 24 * _HOUR}
_PERIOD = re.compile(
    r"(?:^| )(?:at all |so far |earlier |yet |all |for |during )*(?:"
    rf"(?P<day>the day before yesterday|yesterday|this|in the|(?:on |last )?(?:{'|'.join(WEEKDAYS)}))"
    rf"(?: (?P<part>{'|'.join(_PARTS)}))?"
    rf"|all (?P<whole_part>{'|'.join(_PARTS)})"
    r"|(?P<night>last night|overnight)|(?P<tonight>tonight)|(?P<week>this week|all week)"
    rf"|(?:in |over )?(?:the|this) (?:last|past) (?:(?P<count>{NUMBER_PATTERN}|{'|'.join(_ROUGH_COUNTS)}) )?"
    rf"(?P<unit>{'|'.join(_UNITS)})s?"
    rf"|since (?P<since>{'|'.join(_SINCE)})"
    r"|(?P<just_now>just now|just then|a (?:moment|minute) ago)"
    r"|today|all day|in my absence|so far|earlier(?: on)?|lately|recently|all this time"
    r"|(?:while|when|since) (?:i|we) (?:was|were|have been|went|left|got up|woke up|last saw you)"
    r"(?: (?:out(?: \w+ing)?|away|gone|asleep|upstairs|\w+ing|(?:at|in|to) (?:the |my )?[\w']+|having (?:a |my )?\w+))?"
    r")(?: so far)?$"
)


class Period(NamedTuple):
    """From `start` to `end`, in local time. `words` name it in a reply."""

    start: datetime
    end: datetime
    words: str


def today(now: datetime) -> Period:
    return _hours_of(now, 0, (0, 24), "today")


def split_period(words: str, now: datetime) -> tuple[str, Period | None]:
    """The plain words less the period at their end, and that. A vague one, as in "while I was out", is today."""
    match = _PERIOD.search(words)
    if match is None or (match["day"] in ("this", "in the") and not match["part"]):
        return words, None
    return words[: match.start()], _period_of(match, now)


def _period_of(match: re.Match[str], now: datetime) -> Period:
    part = match["part"] or match["whole_part"]
    day = match["day"] or "this"
    if match["night"] or (part == "night" and day in ("this", "in the")):
        return _hours_of(now, 1, _PARTS["night"], "last night")
    if match["tonight"]:
        return _hours_of(now, 0, _PARTS["evening"], "tonight")
    if match["week"]:
        return _hours_of(now, now.weekday(), (0, 7 * 24), "this week")
    if match["unit"]:
        count = _ROUGH_COUNTS.get(match["count"]) or min(number_in(match["count"] or "") or 1, _MOST_UNITS)
        length = "half hour" if count == 0.5 and match["unit"] == "hour" else f"{count:g} {match['unit']}s"
        return _last(now, count * _UNITS[match["unit"]], f"in the last {match['unit'] if count == 1 else length}")
    if match["just_now"]:
        return _last(now, 600.0, "in the last 10 minutes")
    if since := match["since"]:
        hour = _SINCE[since]
        return _hours_of(now, 0, (hour, 24), f"since {hour:02}:00" if hour > 0 else f"since {since}")
    if day in ("this", "in the"):
        return _hours_of(now, 0, _PARTS[part], f"this {part}") if part else today(now)
    days_ago, name = _day_named(day, now)
    return _hours_of(now, days_ago, _PARTS.get(part, (0, 24)), f"{name} {part}" if part else name)


def _day_named(said: str, now: datetime) -> tuple[int, str]:
    """How many days ago it was, and its name in a reply."""
    if said.endswith("yesterday"):
        return (1 if said == "yesterday" else 2), said
    weekday = said.split()[-1]
    days_ago = (now.weekday() - WEEKDAYS.index(weekday)) % 7
    if days_ago == 0 and said.startswith("last"):
        return 7, f"last {weekday.title()}"
    return days_ago, f"on {weekday.title()}"


def _hours_of(now: datetime, days_ago: int, hours: tuple[int, int], words: str) -> Period:
    day = now.date() - timedelta(days_ago)
    return Period(at_time_of_day(day, hours[0] * _HOUR), at_time_of_day(day, hours[1] * _HOUR), words)


def _last(now: datetime, seconds: float, words: str) -> Period:
    local = now.replace(tzinfo=None)
    return Period(local - timedelta(seconds=seconds), local + timedelta(minutes=1), words)
