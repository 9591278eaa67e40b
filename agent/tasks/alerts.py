"""Messages for the staff. They stay on the page until they are dismissed, and in the outbox until they are sent."""

import secrets
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ...configs.reading.text import storable
from ...configs.schemas.actions import LONGEST_TEXT
from ...core.calendar import Calendar
from ...core.clock import Clock, Timer
from ...core.events import Events, Notice
from ...core.service import Service
from ..memory.journal import Journal
from ..memory.mentions import concerns
from ..memory.store import Store
from ..memory.writer import StoreWriter, Then
from .outbox import Outbox

MOST_KEPT = 1000  # the oldest of those that have been sent are dropped
REPEATS_AFTER = 60.0  # s, within which the same words for the same task are one alert


@dataclass(frozen=True)
class AlertRaised(Notice):
    """Something that the staff should know. `task` is the id of the task that it came from, or empty."""

    task: str

    def __str__(self) -> str:
        return f"Alert: {self.text}"


@dataclass(frozen=True)
class AlertRecord:
    """One alert. `time` is local, in ISO 8601 with its offset."""

    id: str
    time: str
    text: str
    task: str
    dismissed: bool = False

    def as_json(self) -> dict[str, object]:
        """As webhooks and the API give it."""
        return {"id": self.id, "time": self.time, "text": self.text, "task": self.task or None}


class Alerts(Service):
    """Keeps the alerts, and hands each to the `outbox`."""

    def __init__(
        self,
        store: Store | None,
        writer: StoreWriter,
        journal: Journal,
        calendar: Calendar,
        clock: Clock,
        events: Events,
    ) -> None:
        self._writer = writer
        self._journal = journal
        self._calendar = calendar
        self._clock = clock
        self._events = events
        self._kept = {row[0]: AlertRecord(*row) for row in store.rows["alerts"]} if store else {}
        self._recent: dict[tuple[str, str], Timer] = {}
        self.outbox = Outbox(store.rows["outbox"] if store else [], self._message, writer, clock, events)

    def showing(self) -> list[AlertRecord]:
        """Those that have not been dismissed, oldest first. Any thread may ask."""
        return [one for one in list(self._kept.values()) if not one.dismissed]

    def is_showing(self, id: str) -> bool:
        return id in self._kept and not self._kept[id].dismissed

    def add(
        self, text: str, task: str, then: Then | None = None, is_urgent: bool = False, may_repeat: bool = False
    ) -> str | None:
        """Gives its id, or None if it only repeats a recent one."""
        alert = None
        text = storable(text[:LONGEST_TEXT])
        self._recent = {key: timer for key, timer in self._recent.items() if not timer.expired}
        if (may_repeat or (text, task) not in self._recent) and not self._writer.is_cut_off:
            self._recent[text, task] = self._clock.timer(REPEATS_AFTER)
            time = self._calendar.zoned.isoformat(timespec="seconds")
            alert = AlertRecord(secrets.token_hex(8), time, text, task)  # unseeded, as a receiver drops ids it has seen
            self._kept[alert.id] = alert
            row = ("INSERT INTO alerts VALUES (?, ?, ?, ?, 0)", (alert.id, time, text, task))
            self._writer.write([row, self._journal.statement("alert", text, task=task)])
            self.outbox.post(alert.id, is_urgent)
            self._drop(list(self._kept)[:-MOST_KEPT])
            self._events.emit(AlertRaised(text, task))
        if then:
            self._writer.when_written(then)
        return alert.id if alert else None

    def dismiss(self, id: str) -> None:
        if alert := self._kept.get(id):
            self._kept[id] = replace(alert, dismissed=True)
            self._writer.write([("UPDATE alerts SET dismissed = 1 WHERE id = ?", (id,))])

    def erase(self, subjects: Iterable[str]) -> None:
        """Those with these names or words that the staff have dismissed."""
        for subject in subjects:
            self._drop([one.id for one in self._kept.values() if one.dismissed and concerns(one.text, subject)])

    def _drop(self, ids: list[str]) -> None:
        for id in ids:
            if not self.outbox.holds(id):
                del self._kept[id]
                self._writer.write([("DELETE FROM alerts WHERE id = ?", (id,))])

    def _message(self, id: str) -> dict[str, object]:
        return self._kept[id].as_json()
