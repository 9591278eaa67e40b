"""The time of day, for a robot whose clock counts only seconds."""

import re
from typing import NamedTuple

from .service import Service

DAY = 86400.0  # s

_TIME = re.compile(r"(\d{1,2})(?::(\d\d)(?::(\d\d))?)?\s*(am|pm)?")


class Calendar(Service):
    """The robot's time of day.

    Attributes:
        now: Seconds since the midnight before the robot's first day. It runs on during a pause.
    """

    def __init__(self, now: float) -> None:
        self.now = now


class Hours(NamedTuple):
    """A part of every day, in seconds after midnight. It may run over midnight."""

    start: float
    end: float

    def holds(self, time: float) -> bool:
        return (time - self.start) % DAY < (self.end - self.start) % DAY


def latest(time_of_day: float, by: float) -> float:
    """When it was last that time of day, at `by` or before."""
    return by - (by - time_of_day) % DAY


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


def format_time_of_day(time: float) -> str:
    """`HH:MM`."""
    return "{:02}:{:02}".format(*divmod(int(time % DAY // 60), 60))
