"""The date and the time of day, in a time zone."""

import re
from collections.abc import Collection
from datetime import date, datetime, time, timedelta, tzinfo
from typing import NamedTuple

from .service import Service

DAY = 86400.0  # s

_TIME = re.compile(r"(\d{1,2})(?::(\d\d)(?::(\d\d))?)?\s*(am|pm)?")


class Calendar:
    """The robot's date and time. It runs on during a pause, and jumps if the computer's clock is set.

    A timestamp is POSIX's. A local time is a `datetime` with no zone.

    Attributes:
        now: Seconds since `origin`.
        origin: The timestamp of the midnight before the robot's first day.
        zone: None for the computer's own.
        is_trusted: False while the computer's clock seems not to have been set.
    """

    def __init__(self, now: float, origin: float = 0.0, zone: tzinfo | None = None, is_trusted: bool = True) -> None:
        self.now = now
        self.origin = origin
        self.zone = zone
        self.is_trusted = is_trusted

    @property
    def timestamp(self) -> float:
        return self.origin + self.now

    @property
    def local(self) -> datetime:
        return self.local_at(self.timestamp)

    @property
    def zoned(self) -> datetime:
        """The local time, with its offset."""
        return datetime.fromtimestamp(self.timestamp, self.zone).astimezone(self.zone)

    @property
    def time_of_day(self) -> float:
        return time_of_day_in(self.local)

    def move_to(self, now: float) -> None:
        self.now = now

    def trust(self) -> None:
        self.is_trusted = True

    def local_at(self, timestamp: float) -> datetime:
        return datetime.fromtimestamp(timestamp, self.zone).replace(tzinfo=None)

    def timestamp_of(self, moment: datetime) -> float:
        """Of a time that summer time repeats, it takes the first. One that it skips comes an hour late."""
        return (moment if moment.tzinfo else moment.replace(tzinfo=self.zone)).timestamp()

    def next_time(self, times_of_day: Collection[float], after: float) -> float:
        """The first timestamp, after that one, at which it is one of these times of day."""
        day = self.local_at(after).date()
        moments = (at_time_of_day(day + timedelta(days), one) for days in range(3) for one in times_of_day)
        return min(timestamp for timestamp in map(self.timestamp_of, moments) if timestamp > after)


class LocalTime(Service):
    """The robot's date and time, for a leaf. In a simulation it is the simulated one."""

    def __init__(self, calendar: Calendar) -> None:
        self._calendar = calendar

    @property
    def now(self) -> datetime:
        """In the robot's time zone."""
        return self._calendar.zoned


class Hours(NamedTuple):
    """A part of every day, in seconds after midnight. It may run over midnight."""

    start: float
    end: float

    def holds(self, time_of_day: float) -> bool:
        return (time_of_day - self.start) % DAY < (self.end - self.start) % DAY


def at_time_of_day(day: date, time_of_day: float) -> datetime:
    return datetime.combine(day, time()) + timedelta(seconds=time_of_day)


def time_of_day_in(moment: datetime) -> float:
    """Seconds after midnight, as a clock on the wall shows them."""
    return 3600 * moment.hour + 60 * moment.minute + moment.second + moment.microsecond / 1e6


def parse_date(value: object) -> date:
    try:
        if 1971 <= (day := date.fromisoformat(str(value).strip())).year <= 2200:
            return day
    except ValueError:
        pass
    raise ValueError(f'"{value}" is not a date. Write the year, month and day, as in 2027-03-01.')


def parse_time_of_day(value: object) -> float:
    """Seconds after midnight in `21:30`, `21:30:15`, `9:30pm` or `9pm`."""
    if match := _TIME.fullmatch(str(value).strip().lower()):
        hour, minute, second = (int(part or 0) for part in match.groups()[:3])
        half = match[4]
        fits = 1 <= hour <= 12 if half else match[2] and (hour, minute, second) <= (24, 0, 0)
        if fits and minute < 60 and second < 60:
            hour %= 12 if half else 24
            if half == "pm":
                hour += 12
            return 3600.0 * hour + 60 * minute + second
    raise ValueError(f'"{value}" is not a time of day. Write 21:30, or 9:30pm.')


def format_time_of_day(seconds: float) -> str:
    """`HH:MM`."""
    return "{:02}:{:02}".format(*divmod(int(seconds % DAY // 60), 60))
