"""Times, lengths and repeats in words, as the robot says them back."""

from datetime import date, datetime

from ...generation.phrasebook import listing
from .doubts import TimeDoubt
from .repeats import parts_of_rule, spoken_rule
from .sentence import MONTHS, WEEKDAYS
from .spoken_time import SpokenTime

_UNITS = {
    "MINUTELY": "minute",
    "HOURLY": "hour",
    "DAILY": "day",
    "WEEKLY": "week",
    "MONTHLY": "month",
    "YEARLY": "year",
}
_DOUBTS = {
    "missing": "it does not say when.",
    "no_hour": "it does not say at what time.",
    "no_day": "it does not say on which day.",
    "no_occasion": "it does not say when the thing is that it counts from.",
    "past": "its time has passed.",
    "impossible": "there is no such time or date.",
    "skipped": "summer time skips that time.",
    "event": "the robot cannot know when that happens.",
}
_NTH = {1: "first", 2: "second", 3: "third", 4: "fourth", 5: "fifth", -1: "last"}


def day_in_words(day: date, today: date) -> str:
    """As "tomorrow" or "on Friday 5 March"."""
    near = {0: "today", 1: "tomorrow"}.get((day - today).days)
    return near or f"on {date_in_words(day, today)}"


def date_in_words(day: date, today: date) -> str:
    year = "" if day.year == today.year else f" {day.year}"
    return f"{WEEKDAYS[day.weekday()].title()} {day.day} {MONTHS[day.month - 1].title()}{year}"


def schedule_in_words(due: datetime, rule: str | None, today: date) -> str:
    """Words that follow "at", as "08:00 tomorrow and then every day"."""
    first = f"{due:%H:%M} {day_in_words(due.date(), today)}"
    return f"{first} and then {_rule_in_words(rule, due, today)}" if rule else first


def length_in_words(seconds: float) -> str:
    """As "1 hour and 20 minutes"."""
    left = round(seconds)
    terms = []
    for unit, size in (("day", 86400), ("hour", 3600), ("minute", 60), ("second", 1)):
        count, left = divmod(left, size)
        if count:
            terms.append(f"{count} {unit}{'' if count == 1 else 's'}")
    return listing(terms) or "less than a second"


def choice_in_words(choice: SpokenTime, today: date) -> str:
    """Of a day, or of a time on the clock."""
    if choice.day:
        return date_in_words(choice.day, today)
    hour, minute = divmod(choice.clocks[0].minutes, 60)
    part = "in the morning" if hour < 12 else "in the afternoon" if hour < 18 else "in the evening"
    return f"{hour % 12 or 12}{f':{minute:02}' if minute else ''} {part}"


def doubt_in_words(doubt: TimeDoubt, today: date) -> str:
    """For a program, which cannot be asked."""
    if doubt.choices:
        return f"it may mean {' or '.join(choice_in_words(choice, today) for choice in doubt.choices)}."
    return _DOUBTS.get(doubt.cause, "its time was not understood. Write one such as: tomorrow at 6 pm.")


def _rule_in_words(rule: str, first: datetime, today: date) -> str:
    said = spoken_rule(rule, first)
    parts = parts_of_rule(rule)
    unit = _UNITS[parts["FREQ"]]
    words = f"every {said.interval} {unit}s" if said.interval else f"every {unit}"
    if days := _days_in_words(said):
        words = f"every {days}" if unit == "week" and not said.interval else f"{words} on {days}"
    if "BYHOUR" in parts:
        words += " at " + listing([f"{int(hour):02}:{first:%M}" for hour in parts["BYHOUR"].split(",")])
    if said.count:
        words += f", {said.count} times in all"
    if said.until and said.until.day:
        last = datetime.fromisoformat(parts["UNTIL"])
        at = f"{last:%H:%M} " if unit in ("minute", "hour") else ""
        words += f" until {at}{day_in_words(last.date(), today) if at else date_in_words(last.date(), today)}"
    return words


def _days_in_words(said: SpokenTime) -> str:
    names = listing([WEEKDAYS[day].title() for day in said.weekdays])
    if said.nth:
        days = f"the {_NTH.get(said.nth, said.nth)} {names}"
    elif said.month_days:
        days = listing(["the last day" if day == -1 else f"the {_ordinal(day)}" for day in said.month_days])
    else:
        return "weekday" if said.weekdays == (0, 1, 2, 3, 4) else names
    return f"{days} of {MONTHS[said.month - 1].title()}" if said.month else days


def _ordinal(number: int) -> str:
    ending = "th" if 11 <= number <= 13 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{ending}"
