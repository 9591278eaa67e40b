"""Spoken repeats, as RFC 5545 rules with their first occurrences."""

from dataclasses import replace
from datetime import date, datetime, time, timedelta
from typing import Any

from dateutil.relativedelta import relativedelta
from dateutil.rrule import rrulestr

from ....core.calendar import at_time_of_day
from .days import days_of
from .doubts import TimeDoubt
from .hours import HOUR, WHOLE_DAY, Cues, hours_in_order, next_hour, stated_hour, usual_hours
from .spoken_time import SpokenTime

RULE_DAYS = ("MO", "TU", "WE", "TH", "FR", "SA", "SU")

RuleParts = dict[str, str]


def repeats_of(said: SpokenTime, now: datetime, cues: Cues) -> list[tuple[datetime, str]]:
    """Each rule, after its first occurrence. Times whose minutes differ need a rule each. Raises `TimeDoubt`."""
    now = now.replace(microsecond=0)
    if said.frequency in ("MINUTELY", "HOURLY"):
        return [_within_a_day(said, now, cues)]
    said = _with_bounds(said, now.date())
    hours = hours_in_order(said, cues) if said.clocks else usual_hours(said, cues)
    if said.delay is not None or said.times_a_day not in (None, len(hours)):
        raise TimeDoubt("unclear")
    hours = [minutes + round((said.shift or 0) / 60) for minutes in hours]
    groups: dict[int, list[int]] = {}
    for minutes in hours:
        groups.setdefault(minutes % HOUR, []).append(minutes)
    return sorted(_by_the_day(said, group, now) for group in groups.values())


def spoken_rule(rule: str, due: datetime, occurrences: int = 0) -> SpokenTime:
    """The days and the limits of a rule as if they had been said, when it is next `due` after some `occurrences`."""
    parts = parts_of_rule(rule)
    days = parts["BYDAY"].split(",") if "BYDAY" in parts else []
    last = parts.get("UNTIL")
    said: dict[str, Any] = {
        "frequency": parts["FREQ"],
        "weekdays": tuple(RULE_DAYS.index(day[-2:]) for day in days),
        "nth": int(days[0][:-2]) if days and days[0][:-2] else None,
        "month_days": tuple(int(day) for day in parts.get("BYMONTHDAY", "").split(",") if day),
        "until": SpokenTime(day=date.fromisoformat(last[:8])) if last else None,
    }
    said["interval"] = int(parts.get("INTERVAL", 1)) if parts.get("INTERVAL", "1") != "1" else None
    said["month"] = int(parts["BYMONTH"].split(",")[0]) if "BYMONTH" in parts else None
    said["count"] = int(parts["COUNT"]) - occurrences if "COUNT" in parts else None
    keeps_its_place = said["interval"] or not (days or said["month_days"] or parts["FREQ"] == "DAILY")
    if keeps_its_place and parts["FREQ"] not in ("MINUTELY", "HOURLY"):
        said["start"] = SpokenTime(day=due.date())
    return SpokenTime(**said)


def parts_of_rule(rule: str) -> RuleParts:
    return {
        name: value
        for name, _, value in (part.partition("=") for part in rule.upper().removeprefix("RRULE:").split(";"))
    }


def _with_bounds(said: SpokenTime, today: date) -> SpokenTime:
    """A week or a day that is named beside a repeat says where it begins, and "every day this week" where it ends."""
    if said.start and said.start.clocks and not said.clocks:
        said = replace(said, clocks=said.start.clocks, start=replace(said.start, clocks=()))
    if said.weeks_ahead is not None and not (said.start or said.until):
        monday = today + timedelta(7 * said.weeks_ahead - today.weekday())
        first, last = SpokenTime(day=max(monday, today)), SpokenTime(day=monday + timedelta(6))
        said = replace(said, weeks_ahead=None, start=first, until=last)
    if said.day and not said.start:
        said = replace(said, day=None, start=SpokenTime(day=said.day))
    limits = [one for one in (said.start, said.until) if one]
    has_stray_month = said.month and not (said.frequency == "YEARLY" and (said.month_days or said.nth))
    is_stray = said.day or said.year or said.weeks_ahead is not None or said.months_ahead is not None
    if is_stray or has_stray_month or any(one.has_hour or one.frequency for one in limits):
        raise TimeDoubt("unclear")
    return said


def _by_the_day(said: SpokenTime, hours: list[int], now: datetime) -> tuple[datetime, str]:
    parts = _days_in_rule(said, days_late=hours[0] // WHOLE_DAY)
    hours = sorted(minutes % WHOLE_DAY for minutes in hours)
    if len(hours) > 1:
        parts["BYHOUR"] = ",".join(str(minutes // HOUR) for minutes in hours)
    start = (days_of(said.start, now.date()) if said.start else []) or [now.date()]
    if start[0] < now.date():
        raise TimeDoubt("past")
    from_day = at_time_of_day(start[0], 60 * hours[0])
    if said.frequency == "DAILY" or said.weekdays or said.month_days:  # the interval counts from the first
        first = rrulestr(_written(parts), dtstart=from_day).after(now)
    else:
        first = rrulestr(_written(parts | _interval(said)), dtstart=from_day).after(now)
    if first is None:
        raise TimeDoubt("impossible")
    parts = {"FREQ": parts["FREQ"]} | _interval(said) | parts
    return first, _written(parts | _ending(said, first, now, len(hours)))


def _days_in_rule(said: SpokenTime, days_late: int) -> RuleParts:
    """`days_late` is 1 for a time after midnight, as in "every Friday night at one"."""
    weekdays = said.weekdays or (range(7) if said.left_out_weekdays else ())
    kept = sorted((day + days_late) % 7 for day in weekdays if day not in said.left_out_weekdays)
    is_by_month = said.frequency in ("MONTHLY", "YEARLY")
    if (weekdays and not kept) or any(day > 31 for day in said.month_days):
        raise TimeDoubt("impossible")
    if bool(said.month_days or said.nth) > is_by_month or (days_late and is_by_month):
        raise TimeDoubt("unclear")
    if kept and ((is_by_month and not said.nth) or (said.frequency == "DAILY" and said.interval)):
        raise TimeDoubt("unclear")
    if said.frequency == "YEARLY" and (said.month_days or said.nth):
        if not said.month:
            raise TimeDoubt("no_day")
        days_of(said, date(2000, 1, 1))  # a search for 30 February would go on for thousands of years
    parts = {
        "FREQ": "WEEKLY" if kept and not is_by_month else said.frequency,
        "BYMONTH": said.month,
        "BYMONTHDAY": ",".join(map(str, said.month_days)),
        "BYDAY": ",".join(f"{said.nth or ''}{RULE_DAYS[day]}" for day in kept),
    }
    return {name: str(value) for name, value in parts.items() if value}


def _ending(said: SpokenTime, first: datetime, now: datetime, times_a_day: int) -> RuleParts:
    if sum(limit is not None for limit in (said.until, said.span, said.count)) > 1:
        raise TimeDoubt("unclear")
    if said.count:
        return {"COUNT": str(said.count)}
    if (
        said.span
        and said.span.days
        and said.frequency == "DAILY"
        and not (said.interval or said.left_out_weekdays or said.weekdays)
    ):
        return {"COUNT": str(said.span.days * times_a_day)}
    if said.span:
        length = relativedelta(months=said.span.months, days=said.span.days, seconds=round(said.span.seconds))
        last = now + length if said.span.seconds else first + length - timedelta(seconds=1)
    elif said.until:
        if not (days := days_of(said.until, now.date())):
            raise TimeDoubt("unclear")
        last = datetime.combine(days[0], time(23, 59, 59))
    else:
        return {}
    if last < first:
        raise TimeDoubt("impossible")
    return {"UNTIL": f"{last:%Y%m%dT%H%M%S}"}


def _within_a_day(said: SpokenTime, now: datetime, cues: Cues) -> tuple[datetime, str]:
    """For "every two hours", with any start and end."""
    step = (said.interval or 1) * (HOUR if said.frequency == "HOURLY" else 1)
    parts = {"FREQ": str(said.frequency)} | _interval(said)
    start = said.start or SpokenTime(clocks=said.clocks, delay=said.delay)
    until = said.until or SpokenTime()
    if said.parts or len(start.clocks) > 1 or (said.start and said.clocks) or said.left_out_weekdays:
        raise TimeDoubt("unclear")
    if start.clocks and until.clocks:
        return _between_hours(said, step, now, cues)
    is_today = said.day == now.date()
    if said.has_day and not is_today:
        raise TimeDoubt("unclear")
    if start.clocks:
        first = _next_on_the_clock(start, now, cues)
    elif start.has_day:
        raise TimeDoubt("no_hour")
    elif said.shift == 0:
        first = now.replace(minute=0, second=0) + timedelta(hours=1)
    else:
        first = now + timedelta(seconds=round(start.delay or 60 * step))
    if until.clocks or (is_today and not (said.until or said.span or said.count)):
        last = _next_on_the_clock(until, now, Cues()) if until.clocks else datetime.combine(now, time(23, 59, 59))
        if last < first:
            raise TimeDoubt("impossible")
        return first, _written(parts | {"UNTIL": f"{last:%Y%m%dT%H%M}59"})
    return first, _written(parts | _ending(said, first, now, 1))


def _between_hours(said: SpokenTime, step: int, now: datetime, cues: Cues) -> tuple[datetime, str]:
    """For "every two hours from 9 to 5": on the one day that is named, or else on every day."""
    clocks = (*(said.start or said).clocks, *(said.until or said).clocks)
    ends = hours_in_order(SpokenTime(clocks=clocks), cues)
    is_overnight = clocks[0].is_exact and clocks[0].minutes != ends[0]
    if len(ends) != 2 or is_overnight or said.span or said.count or len(said.weekdays) > 1:
        raise TimeDoubt("unclear")
    if step % HOUR == 0 and not said.has_day:
        return _by_the_day(SpokenTime(frequency="DAILY"), list(range(ends[0], ends[1] + 1, step)), now)
    day = (days_of(said, now.date()) or [now.date()])[0]
    moments = [at_time_of_day(day, 60 * minutes) for minutes in range(ends[0], ends[1] + 1, step)]
    if moments[-1] <= now:
        raise TimeDoubt("past")
    parts = {"FREQ": str(said.frequency)} | _interval(said) | {"UNTIL": f"{moments[-1]:%Y%m%dT%H%M%S}"}
    return next(moment for moment in moments if moment > now), _written(parts)


def _next_on_the_clock(said: SpokenTime, now: datetime, cues: Cues) -> datetime:
    clock = said.clocks[0]
    minutes = stated_hour(said, 0)
    if minutes is None:
        minutes = next_hour(clock, HOUR * now.hour + now.minute, cues)
    moment = at_time_of_day(now.date(), 60 * (minutes % WHOLE_DAY))
    return moment if moment > now else moment + timedelta(1)


def _interval(said: SpokenTime) -> RuleParts:
    return {"INTERVAL": str(said.interval)} if said.interval else {}


def _written(parts: RuleParts) -> str:
    return ";".join(f"{name}={value}" for name, value in parts.items())
