"""Repeats, as RFC 5545 rules, on the local clock."""

import calendar
import re
from datetime import UTC, datetime, time

from dateutil.rrule import rrulestr

_FREQUENCIES = ("MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY")
_PARTS = [
    "FREQ",
    "INTERVAL",
    "COUNT",
    "UNTIL",
    "BYMONTH",
    "BYMONTHDAY",
    "BYDAY",
    "BYHOUR",
    "BYMINUTE",
    "BYSECOND",
    "WKST",
]
_RANGES = {
    "INTERVAL": (1, 10_000),
    "COUNT": (1, 1_000_000),
    "BYMONTH": (1, 12),
    "BYMONTHDAY": (-31, 31),
    "BYHOUR": (0, 23),
    "BYMINUTE": (0, 59),
    "BYSECOND": (0, 59),
}
_EXAMPLE = "FREQ=WEEKLY;BYDAY=MO,TH"


class Recurrence:
    """A rule that has been checked. Raises `ValueError`, with what is wrong in it.

    `count` is the most occurrences that it has. `until` is its last moment, which is local if it has no zone.
    """

    def __init__(self, rule: str) -> None:
        parts = _parts(rule)
        self.count = int(parts.pop("COUNT")) if "COUNT" in parts else None
        self.until = _until(parts.pop("UNTIL")) if "UNTIL" in parts else None
        self._rule = ";".join(f"{name}={value}" for name, value in parts.items())

    def first(self, start: datetime) -> datetime:
        """The first occurrence from `start` on."""
        start = start.replace(microsecond=0)
        try:
            if self._next(_near_the_end_of_time(start), inclusive=True) and (found := self._next(start, True)):
                return found
        except (ValueError, KeyError, IndexError):
            pass
        raise ValueError(f"no date fits this rule, or it is not a valid one. Write one such as {_EXAMPLE}.")

    def following(self, occurrence: datetime, not_before: datetime | None = None) -> datetime | None:
        """Counted from the last occurrence, so that a rule which has run for years is no slower."""
        rule = rrulestr(self._rule, dtstart=occurrence)
        return rule.after(max(occurrence, not_before or occurrence))

    def _next(self, start: datetime, inclusive: bool) -> datetime | None:
        return rrulestr(self._rule, dtstart=start).after(start, inc=inclusive)


def _parts(rule: str) -> dict[str, str]:
    parts = {}
    for part in filter(None, rule.strip().upper().removeprefix("RRULE:").split(";")):
        name, _, value = part.partition("=")
        if name not in _PARTS or name in parts or not re.fullmatch(r"[A-Z0-9,+-]{1,200}", value):
            raise ValueError(f'"{part[:60]}" cannot be used. A rule has {", ".join(_PARTS)}, as in {_EXAMPLE}.')
        if name in _RANGES:
            _check_numbers(name, value)
        parts[name] = value
    if parts.get("FREQ") not in _FREQUENCIES:
        raise ValueError(f"a rule has a FREQ, which is one of {', '.join(_FREQUENCIES)}.")
    return parts


def _check_numbers(name: str, value: str) -> None:
    least, most = _RANGES[name]
    is_single = name in ("INTERVAL", "COUNT", "BYSECOND")
    for number in [value] if is_single else value.split(","):
        if not (re.fullmatch(r"[+-]?\d+", number) and least <= int(number) <= most):
            raise ValueError(f'{name} is a whole number from {least} to {most}, and not "{number[:20]}".')


def _until(value: str) -> datetime:
    """A date alone includes that day."""
    try:
        if len(value) == len("20270301"):
            moment = datetime.combine(datetime.strptime(value, "%Y%m%d"), time.max)
        else:
            moment = datetime.strptime(value.removesuffix("Z"), "%Y%m%dT%H%M%S")
    except ValueError:
        raise ValueError(f'UNTIL is written as 20270301 or 20270301T190000, and not "{value[:20]}".') from None
    moment = min(max(moment, datetime(1971, 1, 1)), datetime(9000, 1, 1))
    return moment.replace(tzinfo=UTC) if value.endswith("Z") else moment


def _near_the_end_of_time(moment: datetime) -> datetime:
    """In a year with the same calendar. A search for a date that never comes ends only in the year 9999."""

    def shape(year: int) -> tuple[int, int]:
        return calendar.weekday(year, 3, 1), year % 4

    twin = next(year for year in range(9960, 9988) if shape(year) == shape(moment.year))
    return moment.replace(year=twin)
