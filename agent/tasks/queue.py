"""The one queue of tasks. Every change is written through to the store, and shown to others only after that."""

import hashlib
import itertools
import math
import re
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...configs.schemas.tasks import TaskStatus
from ...core.calendar import Calendar
from ...core.errors import ThymosError
from ...core.events import Events
from ...dialogue.understanding.fixed_phrases import plain
from ...hal.messages import is_visitor
from ..memory.journal import EntryKind, Journal
from ..memory.mentions import concerns
from ..memory.store import Statement, Store, damaged
from ..memory.writer import StoreWriter
from .task import FINAL_STATUSES, Task, TaskChanged, TaskRecord

MOST_OPEN = 1000
MOST_OPEN_FOR_VISITORS = 10
MOST_FINISHED = 20_000  # older ones are dropped
FORGOTTEN = "(forgotten)"
SWITCHED_OFF = "the robot was switched off"


class QueueFull(ThymosError):
    """A task was refused, because too many are unfinished."""


class TaskQueue:
    """The `open` tasks, by id, and the finished ones. `version` counts the changes of status and of order.

    Any thread may call `tasks`, `find`, `unfinished`, `new_id` and `add_now`. The rest is for whoever holds the loop.
    """

    def __init__(
        self, store: Store | None, writer: StoreWriter, journal: Journal, calendar: Calendar, events: Events, seed: int
    ) -> None:
        self.open: dict[str, TaskRecord] = {}
        self.version = 0
        self._writer = writer
        self._journal = journal
        self._calendar = calendar
        self._events = events
        self._seed = seed
        self._shown: dict[str, Task] = {}
        self._unshown: dict[str, Task] = {}  # their latest changes, which are being written
        self._finished: deque[str] = deque()
        self._arrivals: deque[TaskRecord] = deque()
        self._arriving = threading.Lock()
        self._changes: deque[Task] = deque()  # that have yet to be announced
        self._endings: deque[TaskRecord] = deque()  # that have yet to be reported
        self._made_ids = itertools.count()
        for record in _stored(store) if store else ():
            self._load(record)
        self._ranks = itertools.count(1 + round(max((one.rank for one in self.open.values()), default=0)))

    def tasks(self) -> list[Task]:
        """Oldest first."""
        return list(self._shown.values())

    def find(self, id: str) -> Task | None:
        return self._shown.get(id)

    def knows(self, id: str) -> bool:
        return id in self._shown or id in self.open

    def unfinished(self) -> list[Task]:
        """In the order in which they will be done."""
        records = sorted([*list(self.open.values()), *list(self._arrivals)], key=_place_in_list)
        ending = [task.id for task in list(self._unshown.values()) if task.status in FINAL_STATUSES]
        ids = dict.fromkeys([*ending, *(record.id for record in records)])
        return [task for id in ids if (task := self._shown.get(id)) and task.status not in FINAL_STATUSES]

    def latest_finished(self, count: int) -> list[Task]:
        return [task for id in list(self._finished)[: -count - 1 : -1] if (task := self._shown.get(id))]

    def new_id(self) -> str:
        """The same seed gives the same ids."""
        while True:
            source = f"{self._seed}/{self._calendar.now}/{next(self._made_ids)}"
            if not self.knows(made := hashlib.sha256(source.encode()).hexdigest()[:10]):
                return made

    def require_room(self, by: str) -> None:
        if len(self.open) + len(self._arrivals) >= MOST_OPEN:
            raise QueueFull(f"the queue is full: {MOST_OPEN:,} tasks are unfinished.")
        if is_visitor(by) and sum(is_visitor(one.by) for one in self.open.values()) >= MOST_OPEN_FOR_VISITORS:
            raise QueueFull(f"{MOST_OPEN_FOR_VISITORS} visitors' tasks are waiting already.")

    def add_now(self, record: TaskRecord) -> tuple[Task, bool]:
        """Returns once it is on the disk, with the task of that id and whether it is new. Raises `NotStored`."""
        with self._arriving:
            if known := self._shown.get(record.id):
                return known, False
            self.require_room(record.by)
            record.rank = next(self._ranks)
            self._writer.write_now([_row(record), self._log_entry("asked", record)])
            task = record.as_task(self._calendar)
            self._show(task)
            self._arrivals.append(record)
            return task, True

    def add(self, record: TaskRecord) -> None:
        record.rank = next(self._ranks)
        self.open[record.id] = record
        self._change(record, "asked" if record.is_spoken and not record.series else None)

    def save(self, record: TaskRecord) -> None:
        """For a change that others do not see."""
        self._writer.write([_row(record)])

    def update(self, record: TaskRecord) -> None:
        self._change(record, None)

    def set_status(self, record: TaskRecord, status: TaskStatus, reason: str = "") -> None:
        """One that is not final."""
        if record.is_over or (record.status, record.reason) == (status, reason):
            return
        record.status = status
        record.reason = reason
        record.has_begun |= status == "running"
        kinds: dict[str, EntryKind] = {"running": "began", "paused": "paused"}
        self._change(record, kinds.get(status))

    def end(self, record: TaskRecord, status: TaskStatus, reason: str, at_word_of: str | None = None) -> None:
        """`at_word_of` is the person whose words ended it, and who therefore knows. A visitor's end only their own."""
        assert status in FINAL_STATUSES
        if record.is_over or (is_visitor(at_word_of) and at_word_of != record.by):
            return
        record.status = status
        record.reason = reason
        record.checkpoint = {}
        record.owes_report = record.is_spoken and at_word_of != record.by
        self._change(record, status)
        del self.open[record.id]
        if record.owes_report:
            self._writer.when_written(lambda _: self._endings.append(record))
        if status == "cancelled" and record.repeats:
            for occurrence in [one for one in self.open.values() if one.series == record.id]:
                self.end(occurrence, status, reason, at_word_of)

    def move(self, record: TaskRecord, before: TaskRecord | None) -> None:
        """Put it before another, or with None last. It takes the priority that this place needs."""
        others = [one for one in self.open.values() if one is not record]
        if before is None:
            record.priority = min(one.priority for one in [record, *others])
            record.rank = next(self._ranks)
        elif before is not record:
            passes_household = is_visitor(record.by) and not is_visitor(before.by)
            record.priority = before.priority + 1 if passes_household else before.priority
            earlier = max((one.rank for one in others if one.rank < before.rank), default=before.rank - 2)
            record.rank = (earlier + before.rank) / 2
        self.update(record)

    def snapshot(self, record: TaskRecord) -> Task:
        return record.as_task(self._calendar)

    def show_now(self, task: Task) -> Task:
        """For a caller that has itself seen an ending onto the disk. Any other change is shown in its turn."""
        if task.status in FINAL_STATUSES:
            self._show(task)
        return task

    def show_all(self) -> None:
        """For a caller that has itself seen every change onto the disk."""
        for task in self._unshown.values():
            self._show(task)
        self._unshown.clear()

    def admit_arrivals(self) -> None:
        while self._arrivals:
            record = self._arrivals[0]
            self.open[record.id] = record
            self._arrivals.popleft()
            self.version += 1

    def attend(self) -> None:
        self.admit_arrivals()
        while self._changes:
            self._events.emit(TaskChanged(self._changes.popleft()))
        while len(self._finished) > MOST_FINISHED:
            dropped = self._finished.popleft()
            del self._shown[dropped]
            self._writer.write_in_passing(("DELETE FROM tasks WHERE id = ?", (dropped,)))

    @property
    def has_endings(self) -> bool:
        return bool(self._endings)

    def take_endings(self) -> Iterator[TaskRecord]:
        """The tasks that have ended, and whose askers have yet to be told so, in this run or an earlier one."""
        while self._endings:
            record = self._endings.popleft()
            record.owes_report = False
            self.save(record)
            yield record

    def erase(self, subjects: Iterable[str]) -> None:
        """Blank the finished tasks that have these names or words. Their ids stay, so that none is done again."""
        subjects = [subject for subject in subjects if plain(subject)]
        clues = [max(re.findall(r"\w+", plain(subject)), key=len, default="") for subject in subjects]
        for id in list(self._finished):
            task = self._shown[id]
            whole = f"{task.by} {task.words} {task.reason} {task.answer} {task.steps}".casefold()
            if not any(clue in whole for clue in clues):  # the full search of them all would hold up the loop
                continue
            values = [str(value) for step in task.steps for value in step.values()]
            texts = [task.by, task.words, task.reason, str(task.answer or ""), *values]
            if any(concerns(text, subject) for subject in subjects for text in texts):
                blank = TaskRecord(id, FORGOTTEN, [], FORGOTTEN, "program", 0.0, status=task.status, reason=FORGOTTEN)
                self._shown[id] = blank.as_task(self._calendar)
                self.save(blank)

    def _load(self, record: TaskRecord) -> None:
        if record.status == "running":
            record = replace(record, status="paused", reason=SWITCHED_OFF)
        record.retry_at = 0.0  # whoever has started the robot again may have mended the cause
        self._shown[record.id] = record.as_task(self._calendar)
        if record.is_over:
            self._finished.append(record.id)
        else:
            self.open[record.id] = record
        if record.owes_report:
            self._endings.append(record)

    def _change(self, record: TaskRecord, logged_as: EntryKind | None) -> None:
        """An ending is shown only once it is safe, since a power cut would undo it."""
        self.version += 1
        self._writer.write([_row(record), *([self._log_entry(logged_as, record)] if logged_as else [])])
        self._unshown[record.id] = task = record.as_task(self._calendar)

        def show(*_: bool) -> None:
            if (latest := self._unshown.get(task.id)) is task:
                del self._unshown[task.id]
            if latest:  # or else a later change has been shown already
                self._show(task)

        if record.is_over:
            self._writer.when_safe(show)
        else:
            self._writer.when_written(show)

    def _show(self, task: Task) -> None:
        shown = self._shown.get(task.id)
        if shown and (shown == task or shown.status in FINAL_STATUSES):
            return
        self._shown[task.id] = task
        self._changes.append(task)
        if task.status in FINAL_STATUSES:
            self._finished.append(task.id)

    def _log_entry(self, kind: EntryKind, record: TaskRecord) -> Statement:
        text = record.words
        if record.due is not None and (kind == "asked" or kind == "missed"):
            text += f" (due {self._calendar.local_at(round(record.due)):%Y-%m-%d %H:%M})"
        if record.reason and kind != "done":
            text += f": {record.reason}"
        if record.answer is not None and kind == "done":
            text += f": the answer was {record.answer}"
        return self._journal.statement(kind, text, record.by, record.id)


def precedence(record: TaskRecord) -> tuple[float, bool, bool, int, float]:
    """The lowest goes first. An order outranks all else, bar that a visitor's work waits for everyone else's.

    A duty that keeps failing goes after the others, so that a search for someone who is out starves nobody.
    """
    priority: float = record.priority
    if is_visitor(record.by):
        priority -= 0.5
    elif record.source == "order":
        priority = math.inf
    is_duty = record.source == "duty"
    return -priority, is_duty, record.status != "running", record.failures if is_duty else 0, record.rank


def _place_in_list(record: TaskRecord) -> tuple[object, ...]:
    if record.status == "scheduled":
        return 2, record.due
    return record.status != "running", *precedence(record)


def _row(record: TaskRecord) -> Statement:
    """It keeps its place in the table, so that the oldest stays first."""
    query = "INSERT INTO tasks VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET record = excluded.record"
    return query, (record.id, record.to_json())


def _stored(store: Store) -> Iterator[TaskRecord]:
    for id, text in store.rows["tasks"]:
        try:
            yield TaskRecord.from_json(text)
        except TypeError as error:
            raise damaged(store.path, f'the task "{id}": {error}') from None
