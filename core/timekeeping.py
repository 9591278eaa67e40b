"""Setting the calendar at the start of a run, and keeping it right when the computer's clock is set."""

import time
from datetime import UTC, date, datetime, timedelta, tzinfo
from typing import NamedTuple

from .calendar import DAY, Calendar, at_time_of_day

FIRST_MORNING = 9 * 3600.0  # s after midnight at which a simulation begins
EARLIEST = datetime(2026, 1, 1, tzinfo=UTC).timestamp()  # a clock that shows less has never been set
LEAST_STEP = 2.0  # s by which the computer's clock must jump to count as set
DOUBTED_FROM = 3600.0  # s by which the clock is behind the end of the last run
DOUBTED_FOR = 900.0  # s after which such a clock is believed after all


class StartTime(NamedTuple):
    """When a run is asked to begin. With `by_wall` it goes by the computer's clock, and the rest is not used."""

    day: date | None = None
    time_of_day: float | None = None
    by_wall: bool = False


class EndTime(NamedTuple):
    """When the last run left off, in seconds on its calendar. A memory of format 1 has no `origin`."""

    seconds: float
    origin: float | None = None
    by_wall: bool = False


class Timekeeper:
    """Makes the `calendar`, and moves it on. A paced run that began by the wall follows that clock when it is set.

    `slept` is the time since the last run [s].
    """

    def __init__(self, zone: tzinfo | None, start: StartTime, last: EndTime | None, paced: bool) -> None:
        self._began_by_wall = start.by_wall
        self._follows_wall = start.by_wall and paced
        self._wall_offset = time.time() - time.monotonic()
        wall = time.time()
        zero = Calendar(0.0, zone=zone)
        origin = None if last is None else _origin(zero, last, wall, start.by_wall)
        left_off = None if last is None or origin is None else origin + last.seconds
        began = wall if start.by_wall else _simulated_start(zero, start, left_off, wall)
        is_behind = left_off is not None and bool(last and last.by_wall) and wall < left_off - DOUBTED_FROM
        is_doubted = self._follows_wall and (wall < EARLIEST or is_behind)
        if is_doubted and left_off is not None:
            began = left_off
        if origin is None:
            origin = zero.timestamp_of(at_time_of_day(zero.local_at(began).date(), 0.0))
        self.slept = 0.0 if left_off is None else max(0.0, began - left_off)
        self.calendar = Calendar(began - origin, origin, zone, is_trusted=not is_doubted)
        self._at_zero = self.calendar.now  # on the calendar, when the run's clock showed 0

    @property
    def is_by_wall(self) -> bool:
        """Whether the calendar stands for real time. A simulation that has run ahead of it does not."""
        calendar = self.calendar
        return self._began_by_wall and (not calendar.is_trusted or calendar.timestamp < time.time() + DOUBTED_FROM / 2)

    def advance(self, elapsed: float) -> float | None:
        """Go on to this many seconds into the run. If the clock has just been set, gives by how much [s]."""
        calendar = self.calendar
        calendar.move_to(self._at_zero + elapsed)
        if not self._follows_wall or (wall := time.time()) < EARLIEST:
            return None
        offset = wall - time.monotonic()
        step = offset - self._wall_offset
        self._wall_offset = offset
        if abs(step) < LEAST_STEP and (calendar.is_trusted or elapsed < DOUBTED_FOR):
            return None
        if not calendar.is_trusted:
            step = wall - calendar.timestamp
        self._at_zero += step
        calendar.move_to(self._at_zero + elapsed)
        calendar.trust()
        return step


def _origin(zero: Calendar, last: EndTime, wall: float, by_wall: bool) -> float:
    """Format 1 kept no date. Its run is taken to have ended today, or by the wall, within the last day."""
    if last.origin is not None:
        return last.origin
    today = zero.local_at(wall).date()
    ended = zero.timestamp_of(at_time_of_day(today, last.seconds % DAY))
    if by_wall and ended > wall:
        ended = zero.timestamp_of(at_time_of_day(today - timedelta(1), last.seconds % DAY))
    return round(ended - last.seconds)


def _simulated_start(zero: Calendar, start: StartTime, left_off: float | None, wall: float) -> float:
    """A simulation goes on from where it left off, or sleeps until the date or the time of day that was asked for."""
    time_of_day = FIRST_MORNING if start.time_of_day is None else start.time_of_day
    asked = zero.timestamp_of(at_time_of_day(start.day or zero.local_at(wall).date(), time_of_day))
    if left_off is None or (start.day and start.time_of_day is not None):
        return asked
    if start.day and start.day > zero.local_at(left_off).date():
        return asked
    return left_off if start.time_of_day is None else zero.next_time([time_of_day], left_off)
