"""What the time does to tasks: they fall due, come round again, or are missed."""

import math
from collections import Counter
from dataclasses import replace
from datetime import datetime

from ...core.calendar import Calendar
from ...core.events import Events
from ...hal.messages import is_visitor
from .alerts import Alerts
from .duties import AND_LATER_TIMES, MOST_MISSED_IN_A_ROW, DutyEnded
from .queue import SWITCHED_OFF, TaskQueue
from .recurrence import Recurrence
from .task import TaskRecord

BEGUN_WITHIN = 3600.0  # s after it is due, unless a task has a deadline
ORDERS_LAPSE_AFTER = 6 * 3600.0  # s
REPLACED = "a newer order took its place"


class Scheduler:
    """Moves tasks on by the calendar. While the clock seems not to have been set, only delays run out."""

    def __init__(self, queue: TaskQueue, calendar: Calendar, alerts: Alerts, events: Events) -> None:
        self._queue = queue
        self._calendar = calendar
        self._alerts = alerts
        self._events = events
        self._woke_at = calendar.now
        self._from_earlier_runs = set(queue.open)  # whose times were not read from this run's clock
        self._seen_version = -1
        self._next_change = 0.0  # a timestamp
        self._missed_in_a_row = Counter[str]()

    def attend(self) -> None:
        now = self._calendar.timestamp
        if self._queue.version == self._seen_version and now < self._next_change:
            return
        self._seen_version = self._queue.version
        self._next_change = math.inf
        for record in list(self._queue.open.values()):
            if record.is_over or not (self._calendar.is_trusted or record.is_relative):
                continue
            if now >= (moment := _next_moment(record)):
                self._move_on(record)
            else:
                self._next_change = min(self._next_change, moment)

    def clock_was_set(self, step: float) -> None:
        """Ten minutes stay ten minutes, and six o'clock stays six o'clock."""
        self._seen_version = -1
        self._woke_at += step
        for record in self._queue.open.values():
            record.retry_at = 0.0
            if record.id not in self._from_earlier_runs:
                record.created += step
                if record.is_relative and record.due is not None:
                    record.due += step
                self._queue.update(record)

    def _move_on(self, record: TaskRecord) -> None:
        if record.repeats:
            self._come_round(record, Recurrence(record.repeats))
        elif self._calendar.timestamp >= _too_late_at(record):
            self._miss(record)
        else:
            if record.source == "order":
                replace_orders(self._queue, record)
            self._queue.set_status(record, "queued")

    def _miss(self, record: TaskRecord) -> None:
        if _too_late_at(record) <= self._calendar.origin + self._woke_at:
            why = SWITCHED_OFF
        elif record.has_begun:
            why = f"it was not finished in time: {record.reason}"
        else:
            why = "other things came first, until it was too late"
        self._queue.end(record, "missed", why)
        if record.source == "duty" and record.due is not None:
            due = self._calendar.local_at(record.due)
            text = f"The duty {record.words}, due at {due:%H:%M on %Y-%m-%d}, was missed: {why}."
            self._alerts.add(text, record.id)
            self._events.emit(DutyEnded(record.intent, "missed"))

    def _come_round(self, series: TaskRecord, rule: Recurrence) -> None:
        """Make the occurrence that has fallen due. It is owed for an hour, or until the next is due."""
        assert series.due is not None
        calendar = self._calendar
        due = series.due
        local = datetime.fromisoformat(series.checkpoint["local"])  # as the rule gave it, even if summer time skips it
        is_too_late = calendar.timestamp >= due + BEGUN_WITHIN
        self._missed_in_a_row[series.id] = self._missed_in_a_row[series.id] + 1 if is_too_late else 0
        skips = self._missed_in_a_row[series.id] >= MOST_MISSED_IN_A_ROW and rule.count is None
        following = rule.following(local, calendar.local_at(calendar.timestamp - BEGUN_WITHIN) if skips else None)
        while following and series.leaves_out(following):
            following = rule.following(following)
        next_due = calendar.timestamp_of(following) if following else math.inf
        occurrence = replace(
            series,
            id=f"{series.id}@{local:%Y-%m-%dT%H:%M}",
            words=series.words + (AND_LATER_TIMES if skips else ""),
            repeats=None,
            series=series.id,
            deadline=min(due + BEGUN_WITHIN, next_due if next_due > due else math.inf),
            checkpoint={},
            marks={},
            notes=dict(series.notes),
        )
        if not (self._queue.knows(occurrence.id) or series.leaves_out(local)):
            self._queue.add(occurrence)
        series.occurrences += 1
        last = min(series.deadline or math.inf, calendar.timestamp_of(rule.until) if rule.until else math.inf)
        if following is None or next_due > last or series.occurrences == rule.count:
            return self._queue.end(series, "done", "its last occurrence has fallen due", at_word_of=series.by)
        series.due = next_due
        series.checkpoint = {"local": following.isoformat()}
        self._queue.update(series)


def replace_orders(queue: TaskQueue, newer: TaskRecord) -> None:
    """A plain order takes the place of the last one. Those for later stay, and a visitor's replaces only their own."""
    for record in list(queue.open.values()):
        is_older = record.rank < newer.rank or (newer.due is not None and record is not newer)
        may_replace = record.by == newer.by or not is_visitor(newer.by)
        if record.source == "order" and record.status != "scheduled" and is_older and may_replace:
            queue.end(record, "cancelled", REPLACED, newer.by)


def _next_moment(record: TaskRecord) -> float:
    return record.due or 0.0 if record.status == "scheduled" else _too_late_at(record)


def _too_late_at(record: TaskRecord) -> float:
    """A deadline is the last moment to begin a task, or to go on with it. One that is running is not cut short."""
    if record.status == "running":
        return math.inf
    if record.deadline is not None:
        return record.deadline
    if record.due is not None and not record.has_begun:
        return record.due + BEGUN_WITHIN
    return (record.due or record.created) + ORDERS_LAPSE_AFTER if record.source == "order" else math.inf
