"""The way in for programs. Python, the HTTP API, MCP, the page and scenarios all send and follow tasks here."""

import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from ...configs.schemas.actions import DeclaredAction
from ...configs.schemas.tasks import TaskOrder
from ...core.errors import ThymosError
from ...dialogue.understanding.meanings import Meaning
from ..memory.writer import NotStored, StoreWriter
from .alerts import AlertRecord, Alerts
from .intake import Intake
from .queue import TaskQueue
from .task import Task, TaskRecord

LOOP_WAIT = 5.0  # s for which a change waits for the cycle to end


class UnknownTask(ThymosError):
    """There is no task with that id."""


class DeskClosed(ThymosError):
    """The robot is switched off, or its loop is stuck."""


class DeskParts(NamedTuple):
    """What the desk works with. An edit of the personality, or a restart, replaces some of them."""

    queue: TaskQueue
    writer: StoreWriter
    alerts: Alerts
    intake: Intake
    understand: Callable[[str], Meaning | None]
    is_on: bool


class TaskDesk:
    """Any thread may call any method. One that changes a task returns once the change is on the disk.

    `cycle_lock` is held by the loop during each cycle. Sending a task does not wait for it.
    """

    def __init__(self, parts: Callable[[], DeskParts], cycle_lock: threading.RLock) -> None:
        self._parts = parts
        self._cycle_lock = cycle_lock

    def submit(self, order: TaskOrder | Mapping[str, Any]) -> tuple[Task, bool]:
        """The task, and whether it is new. Raises `InputError`, `QueueFull`, `NotStored` or `DeskClosed`."""
        parts = self._switched_on()
        order = order if isinstance(order, TaskOrder) else TaskOrder.read(order)
        if order.id and (known := parts.queue.find(order.id)):
            return known, False
        return parts.queue.add_now(parts.intake.of_order(order, parts.understand))

    def tasks(self) -> list[Task]:
        """Oldest first."""
        return self._parts().queue.tasks()

    def unfinished(self) -> list[Task]:
        """In the order in which they will be done."""
        return self._parts().queue.unfinished()

    def latest_finished(self, count: int) -> list[Task]:
        """The last first."""
        return self._parts().queue.latest_finished(count)

    def task(self, id: str) -> Task:
        if (task := self._parts().queue.find(id)) is None:
            raise UnknownTask(f'there is no task with the id "{id[:200]}".')
        return task

    def cancel(self, id: str, reason: str = "the operator cancelled it") -> Task:
        """One that is over stays as it ended. After `NotStored` it is still cancelled, unless the power is cut."""
        return self._change(id, lambda queue, record: queue.end(record, "cancelled", reason))

    def move(self, id: str, before: str | None) -> Task:
        """Put a task before another in the queue, or with None, last."""

        def move(queue: TaskQueue, record: TaskRecord) -> None:
            if before is not None and before not in queue.open:
                raise UnknownTask(f'no unfinished task has the id "{before[:200]}".')
            queue.move(record, queue.open[before] if before is not None else None)

        return self._change(id, move)

    def actions(self) -> dict[str, DeclaredAction]:
        """Those that this robot can do, and that the operator may ask for."""
        intake = self._parts().intake
        declared = intake.checker.actions.items()
        return {name: one for name, one in declared if name in intake.branches.actions and "operator" in one.who}

    def alerts(self) -> list[AlertRecord]:
        """Those that have not been dismissed, oldest first."""
        return self._parts().alerts.showing()

    def dismiss(self, alert: str) -> None:
        with self._between_cycles() as parts:
            parts.alerts.dismiss(alert)
            parts.writer.flush()

    def settle(self) -> None:
        """Wait until every change so far is on the disk, and show it. It is for the end of a run."""
        with suppress(DeskClosed, NotStored), self._between_cycles() as parts:
            parts.writer.flush()
            parts.writer.write_now()
            parts.queue.show_all()

    def _change(self, id: str, change: Callable[[TaskQueue, TaskRecord], None]) -> Task:
        self.task(id)
        with self._between_cycles() as parts:
            parts.queue.admit_arrivals()
            if (record := parts.queue.open.get(id)) is None:
                return self.task(id)
            change(parts.queue, record)
            parts.writer.flush()
            changed = parts.queue.snapshot(record)
        parts.writer.write_now()
        with self._between_cycles():
            return parts.queue.show_now(changed)

    def _switched_on(self) -> DeskParts:
        if not (parts := self._parts()).is_on:
            raise DeskClosed("the robot is switched off.")
        return parts

    @contextmanager
    def _between_cycles(self) -> Iterator[DeskParts]:
        if not self._cycle_lock.acquire(timeout=LOOP_WAIT):
            raise DeskClosed("the robot's loop is not keeping up.")
        try:
            yield self._switched_on()
        finally:
            self._cycle_lock.release()
