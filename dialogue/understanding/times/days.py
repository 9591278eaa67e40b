"""The dates that the parts of a spoken time come to."""

import calendar
from collections.abc import Iterator
from datetime import date, timedelta

from dateutil.relativedelta import relativedelta

from .doubts import TimeDoubt, which_day
from .spoken_time import SpokenTime

SEARCHED_MONTHS = 12 * 8 + 1  # enough to reach any 29 February


def days_of(time: SpokenTime, today: date) -> list[date]:
    """None are given if no day was said. Raises `TimeDoubt`."""
    if not time.has_day:
        return []
    if time.month_days or time.nth:
        days = _days_of_a_month(time, today)
    elif time.month or time.months_ahead is not None or time.year:
        raise TimeDoubt("no_day")
    elif time.day:
        days = [time.day]
    elif time.weekdays:
        return sorted(_weekday(weekday, time, today) for weekday in time.weekdays)
    elif time.weeks_ahead:
        return [today + timedelta(weeks=time.weeks_ahead)]
    else:
        raise TimeDoubt("no_day")
    if time.weekdays and {day.weekday() for day in days} != set(time.weekdays):
        raise TimeDoubt("mismatch")
    if time.day and (days != [time.day] or time.weeks_ahead is not None):
        raise TimeDoubt("mismatch")
    return days


def _weekday(weekday: int, time: SpokenTime, today: date) -> date:
    """Weeks begin on Monday. Today's own name means a week from now, unless it has "this"."""
    if time.weeks_ahead is not None:
        return today + timedelta(weekday - today.weekday() + 7 * time.weeks_ahead)
    ahead = (weekday - today.weekday()) % 7
    if ahead == 0:
        return today if time.which == "this" else today + timedelta(7)
    coming = today + timedelta(ahead)
    if time.which == "next" and ahead == 1:
        return coming + timedelta(7)
    if time.which == "next" and weekday > today.weekday():
        raise which_day(coming, coming + timedelta(7))
    return coming


def _days_of_a_month(time: SpokenTime, today: date) -> list[date]:
    found = []
    for number in time.month_days or (None,):
        days = [day for month in _months(time, today) if (day := _day_in(month, number, time))]
        if not days:
            raise TimeDoubt("impossible")
        is_open = time.month is None and time.months_ahead is None  # "the 5th", said on the 5th, is next month's
        earliest = today + timedelta(1) if is_open and number != -1 else today
        found.append(next((day for day in days if day >= earliest), days[-1]))
    return sorted(found)


def _months(time: SpokenTime, today: date) -> Iterator[date]:
    """The first day of each month that may be meant."""
    if time.year is not None and not 1971 <= time.year <= today.year + 100:
        return
    first = date(time.year, 1, 1) if time.year else today.replace(day=1)
    for ahead in range(12 if time.year else SEARCHED_MONTHS):
        month = first + relativedelta(months=ahead)
        if time.month in (None, month.month) and time.months_ahead in (None, ahead):
            yield month


def _day_in(month: date, number: int | None, time: SpokenTime) -> date | None:
    length = calendar.monthrange(month.year, month.month)[1]
    if number is not None:
        return month.replace(day=length if number == -1 else number) if number and number <= length else None
    days = [month + timedelta(at) for at in range(length) if (month.weekday() + at) % 7 in time.weekdays]
    nth = time.nth or 1
    return days[nth - 1 if nth > 0 else -1] if nth <= len(days) else None
