"""Reminders as tasks: what their records keep, and how they are picked out."""

import re
from copy import copy
from datetime import date, datetime, time, timedelta
from typing import Any

from ....dialogue.understanding.reminders.meanings import ReminderKind, Selection, Subject
from ....dialogue.understanding.reminders.selections import subject_keys
from ....dialogue.understanding.times.days import days_of
from ....dialogue.understanding.times.doubts import TimeDoubt
from ....dialogue.understanding.times.hours import HALF_DAY, PARTS_OF_DAY, WHOLE_DAY
from ....dialogue.understanding.times.repeats import parts_of_rule, spoken_rule
from ....dialogue.understanding.times.sentence import WEEKDAYS
from ....dialogue.understanding.times.spoken_time import ClockTime, SpokenTime
from ...tasks.recurrence import Recurrence
from ...tasks.task import TaskRecord

MOST_SEARCHED = 1000  # occurrences
DONE_EARLY_BY = timedelta(hours=3)  # at most, for a deed that is due several times a day


def is_reminder(record: TaskRecord) -> bool:
    """Whether it is one that somebody has set, or an occurrence of that. A duty is not."""
    return record.source != "duty" and not record.intent and [step["do"] for step in record.steps] == ["remind"]


def text_for(subject: Subject | None, wakes: bool) -> str:
    """What is said when it falls due."""
    if subject is None:
        return "it is time to wake up" if wakes else "the time is up"
    return f"do not {subject.text}" if subject.lead == "not to" else subject.text


def notes_for(kind: ReminderKind, subject: Subject | None, wakes: bool, length: float | None) -> dict[str, Any]:
    """`length` [s] is the delay that it was set with, if any."""
    return {"reminder": {"kind": kind, "subject": subject and list(subject), "wakes": wakes, "length": length}}


class StoredReminder:
    """A reminder's record, in the terms in which it was set. One that was sent as steps has only its text."""

    def __init__(self, record: TaskRecord, due: datetime) -> None:
        step = record.steps[0]
        notes = record.notes.get("reminder", {"subject": ("of", f'"{step["text"]}"')})
        self.record = record
        self.due = due
        self.kind: ReminderKind = notes.get("kind", "reminder")
        self.subject = Subject(*notes["subject"]) if notes["subject"] else None
        self.wakes: bool = notes.get("wakes", False)
        self.length: float | None = notes.get("length")
        self.to: str | None = step.get("to") if step.get("to") != record.by else None

    @property
    def keys(self) -> set[str]:
        return subject_keys(f"{self.subject.text if self.subject else ''} {self.to or ''}")

    @property
    def time(self) -> SpokenTime:
        """As if it had been said in full."""
        rule = self.record.repeats
        hours = parts_of_rule(rule).get("BYHOUR", "").split(",") if rule and "BYHOUR" in rule else [self.due.hour]
        clocks = tuple(ClockTime(60 * int(hour) + self.due.minute, is_exact=True) for hour in hours)
        if rule is None:
            return SpokenTime(clocks=clocks, day=self.due.date())
        return spoken_rule(rule, self.due, self.record.occurrences).joined(SpokenTime(clocks=clocks))

    @property
    def days_left_out(self) -> list[date]:
        """The whole days that it skips, after the next time that it is due."""
        days = (date.fromisoformat(one) for one in self.record.notes.get("left_out", ()) if "T" not in one)
        return sorted(day for day in days if day > self.due.date())

    def is_due_soon(self, now: datetime) -> bool:
        """Whether a deed that has been done can be the one that it is next due for."""
        is_once_a_day = len(self.time.clocks) == 1 and self.time.frequency not in ("HOURLY", "MINUTELY")
        return self.due - now <= DONE_EARLY_BY or (is_once_a_day and self.due.date() == now.date())

    def as_told_to(self, person: str) -> "StoredReminder":
        """One that another has set for them is told as their own, in the words in which it will be given."""
        if self.to != person:
            return self
        own = copy(self)
        own.to = None
        if self.subject and self.subject.lead in ("to", "that", "about") and '"' not in self.record.steps[0]["text"]:
            own.subject = self.subject._replace(text=self.record.steps[0]["text"])
        return own

    def subject_on(self, day: date) -> Subject | None:
        """With that day's name in place of that of the day on which it is due."""
        if self.subject is None:
            return None
        old, new = (WEEKDAYS[one.weekday()] for one in (self.due, day))
        return self.subject._replace(text=re.sub(rf"(?i)\b{old}\b", new.title(), self.subject.text))

    def occurrences_at(self, said: SpokenTime, today: date) -> list[str]:
        """Of one that repeats, as ISO dates, or as times where only a part of a day is meant. Raises `TimeDoubt`."""
        rule = Recurrence(self.record.repeats or "")
        if said.weeks_ahead is not None and not said.weekdays:
            days = [today + timedelta(7 * said.weeks_ahead - today.weekday() + day) for day in range(7)]
        else:
            days = days_of(said, today)
        is_in_part = len(self.time.clocks) > 1 and bool(said.clocks or said.parts)
        found = []
        moment: datetime | None = self.due
        for _ in range(MOST_SEARCHED):
            if moment is None or moment.date() > max(days):
                break
            if moment.date() in days and not (
                is_in_part and not _has_the_hour(said, [60 * moment.hour + moment.minute])
            ):
                found.append(moment.isoformat() if is_in_part else moment.date().isoformat())
            moment = rule.following(moment, None if is_in_part else datetime.combine(moment, time.max))
        return found

    def fits(self, selection: Selection, now: datetime) -> bool:
        if selection.all_keys and selection.all_keys <= self.keys:
            return True
        return selection.keys <= self.keys and self._is_at(selection.time, now)

    def _is_at(self, said: SpokenTime, now: datetime) -> bool:
        own = self.time
        left = (self.due - now).total_seconds()
        conditions = [
            said.flaw is None,
            said.delay in (None, self.length) or (self.length is None and abs(left - (said.delay or 0)) < 60),
            said.frequency is None or own.frequency is not None,
            _has_the_hour(said, [clock.minutes for clock in own.clocks]),
        ]
        return all(conditions) and (not said.has_day or self._is_on(said, own, now))

    def _is_on(self, said: SpokenTime, own: SpokenTime, now: datetime) -> bool:
        if said.weeks_ahead is not None and not said.weekdays:
            week = ((self.due.date() - now.date()).days + now.weekday()) // 7
            is_in_every_week = own.frequency in ("DAILY", "WEEKLY") and not own.interval
            return week == said.weeks_ahead or (is_in_every_week and week < said.weeks_ahead)
        if said.weekdays and not (said.month_days or said.weeks_ahead):
            every_day = range(7) if own.frequency == "DAILY" and not own.interval else ()
            return not set(said.weekdays).isdisjoint([self.due.weekday(), *own.weekdays, *every_day])
        try:
            days = days_of(said, now.date())
        except TimeDoubt:
            return False
        is_daily = own.frequency == "DAILY" and not own.interval
        on_a_later_day = any(day > self.due.date() and (is_daily or day.weekday() in own.weekdays) for day in days)
        return self.due.date() in days or (on_a_later_day and not set(days) <= set(self.days_left_out))


def _has_the_hour(said: SpokenTime, hours: list[int]) -> bool:
    """`hours` are in minutes after midnight."""
    parts = [PARTS_OF_DAY[name] for name in (*said.parts, *(clock.part for clock in said.clocks)) if name]
    is_in_parts = all(any(part.holds(one) or part.holds(one + WHOLE_DAY) for one in hours) for part in parts)
    return is_in_parts and all(
        any((one - clock.minutes) % (WHOLE_DAY if clock.is_exact else HALF_DAY) == 0 for one in hours)
        for clock in said.clocks
    )
