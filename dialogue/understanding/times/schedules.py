"""From a spoken time to when something falls due, or to the reason why the speaker has to be asked."""

from dataclasses import replace
from datetime import date, datetime, timedelta
from typing import NamedTuple

from ....core.calendar import at_time_of_day
from .days import days_of
from .doubts import TimeDoubt, which_day
from .hours import HALF_DAY, WHOLE_DAY, Cues, hours_in_order, next_hour, stated_hour, usual_hours
from .repeats import repeats_of
from .spoken_time import THIS_TIME, ClockTime, SpokenTime

STILL_LAST_NIGHT = 4  # o'clock, before which "tomorrow" may mean the day that has begun
MOST_TIMES = 8  # that one request may name


class Schedule(NamedTuple):
    """When something is first due, as a local time, and the RFC 5545 rule by which it `repeats`.

    `delay` [s] is set if it was given so, and then holds whatever summer time does to the clock.
    """

    due: datetime
    repeats: str | None = None
    delay: float | None = None


def schedules_of(time: SpokenTime, now: datetime, cues: Cues) -> list[Schedule]:
    """One, unless several times were named that no one rule covers. Raises `TimeDoubt`."""
    now = now.replace(tzinfo=None)
    if time.flaw or not time.said:
        raise TimeDoubt(time.flaw or "missing")
    lacks_its_hour = time.shift is not None and not (time.clocks or time.frequency == "HOURLY")
    if lacks_its_hour or (time.days_shift is not None and not time.has_day):
        raise TimeDoubt("no_occasion")
    if time.frequency and time.days_shift:
        if time.frequency != "WEEKLY" or time.interval or not time.weekdays:
            raise TimeDoubt("unclear")
        time = replace(time, weekdays=tuple(sorted((day + time.days_shift) % 7 for day in time.weekdays)))
    if time.parts == (THIS_TIME,) and not time.clocks:
        time = replace(time, parts=(), clocks=(ClockTime(60 * now.hour + now.minute, is_exact=True),))
    if len(time.parts) == 2 and len(time.clocks) == 1:  # "morning and evening at 8"
        time = replace(time, clocks=time.clocks * 2)
    if time.frequency is None and time.has_hour and ((time.span and time.span.days) or time.left_out_weekdays):
        time = replace(time, frequency="DAILY")
    if time.frequency:
        schedules = [Schedule(due, rule) for due, rule in repeats_of(time, now, cues)]
    elif time.start or time.until or time.span or time.count or time.left_out_weekdays:
        raise TimeDoubt("unclear")
    elif time.delay is not None:
        if time.said.keys() != {"delay"} and time != SpokenTime(delay=time.delay, day=now.date()):
            raise TimeDoubt("unclear")
        schedules = [Schedule(now + timedelta(seconds=time.delay), delay=time.delay)]
    else:
        schedules = [Schedule(due + timedelta(seconds=time.shift or 0)) for due in _moments(time, now, cues)]
    if any(one.due <= now for one in schedules):
        raise TimeDoubt("past")
    if len(schedules) > MOST_TIMES:
        raise TimeDoubt("unclear")
    return schedules


def _moments(time: SpokenTime, now: datetime, cues: Cues) -> list[datetime]:
    today = now.date()
    days = [day + timedelta(time.days_shift or 0) for day in days_of(time, today)]
    if days and days[0] < today:
        raise TimeDoubt("past")
    if days == [today] and not (time.clocks or time.parts):
        raise TimeDoubt("no_hour")
    if days and days != [today]:
        hours = hours_in_order(time, cues) if time.clocks else usual_hours(time, cues)
        if time.day == today + timedelta(1) and now.hour < STILL_LAST_NIGHT and hours[0] > 60 * now.hour:
            raise which_day(today, days[0])
        return [_at(day, minutes) for day in days for minutes in hours]
    if not time.clocks:
        moments = [_coming(minutes, now, is_today=bool(days)) for minutes in usual_hours(time, cues)]
        if days and moments[0] <= now:
            raise TimeDoubt("no_hour")
        is_tomorrows = time.parts == ("morning",) and not days and moments[0].date() == today and now.hour >= 6
        return [moments[0] + timedelta(1)] if is_tomorrows else sorted(moments)
    return sorted({_coming(minutes, now, is_today=bool(days)) for minutes in _hours_from_now(time, now, cues)})


def _hours_from_now(time: SpokenTime, now: datetime, cues: Cues) -> list[int]:
    present = 60 * now.hour + now.minute
    hours = []
    for index, clock in enumerate(time.clocks):
        minutes = stated_hour(time, index)
        if minutes is None and cues.near is not None:
            halves = [one for one in (clock.minutes, clock.minutes + HALF_DAY) if one > present]
            minutes = min(halves, key=lambda one: abs(one - (cues.near or 0)), default=None)
        if minutes is None and time.has_day:
            is_morning = clock.minutes > present and (clock.minutes >= 6 * 60 or cues.is_for_waking)
            minutes = clock.minutes + (0 if is_morning else HALF_DAY)
        hours.append(next_hour(clock, present, cues) if minutes is None else minutes)
        present = hours[-1] % WHOLE_DAY
    return hours


def _coming(minutes: int, now: datetime, is_today: bool) -> datetime:
    """The next time that the clock shows this. Unless the night runs on into it, one for today stays today."""
    moment = _at(now.date(), minutes % WHOLE_DAY)
    if moment > now or (is_today and minutes < WHOLE_DAY):
        return moment
    return moment + timedelta(1)


def _at(day: date, minutes: int) -> datetime:
    return at_time_of_day(day, 60 * minutes)
