"""The calls for help that are open, and what the staff are told of them."""

from dataclasses import asdict, replace
from typing import Any, Literal

from ....configs.reading.text import storable
from ....configs.schemas.actions import LONGEST_TEXT
from ....core.calendar import Calendar
from ....core.service import Service
from ....hal.messages import is_visitor
from ..alerts import Alerts
from ..outbox import Delivery
from ..queue import TaskQueue
from ..task import OPERATOR, TaskRecord
from .call import CALL_FOR_HELP, Finding, HelpCall, call_of, is_call

PRIORITY = 1000  # as it is shown; a call goes first whatever the priorities of other tasks
LAPSES_AFTER = 6 * 3600.0  # s, unless the robot is then with the caller
ALERTS_AGAIN_AFTER = 60.0  # s within which a cry that tells nothing new raises no alert
LONGEST_QUOTE = 600  # characters
MOST_ALERTS_FOLLOWED = 20  # of one call
STAYS_WITH_A_VISITOR_FOR = 900.0  # s after their last cry, since anyone can be a visitor
DISMISSED = "the alert was dismissed"


class HelpCalls(Service):
    """Opens, changes and closes the tasks of calls for help. Each speaker has one at the most."""

    def __init__(self, queue: TaskQueue, alerts: Alerts, calendar: Calendar) -> None:
        self._queue = queue
        self._alerts = alerts
        self._calendar = calendar
        self._records: list[TaskRecord] = []
        self._seen_version = -1

    @property
    def is_open(self) -> bool:
        """Whether any call is. Any thread may ask."""
        return any(not one.is_over for one in self._records)

    @property
    def records(self) -> list[TaskRecord]:
        """Oldest first."""
        if self._seen_version != self._queue.version:
            self._seen_version = self._queue.version
            self._records = list(filter(is_call, self._queue.open.values()))
        return self._records

    def open(self, words: str, by: str, call: HelpCall) -> TaskRecord:
        """It is taken on however full the queue is."""
        now = self._calendar.timestamp
        words = " ".join(storable(words).split())[:LONGEST_TEXT]
        record = TaskRecord(self._queue.new_id(), words, [{"do": "come"}], by, "program", now, CALL_FOR_HELP, PRIORITY)
        record.deadline = now + LAPSES_AFTER if self._calendar.is_trusted else None
        record.notes[CALL_FOR_HELP] = asdict(call)
        self._queue.add(record)
        self._records = [*self._records, record]
        return record

    def change(self, record: TaskRecord, **changes: Any) -> None:
        call = call_of(record)
        if (changed := replace(call, **changes)) != call:
            record.notes[CALL_FOR_HELP] = asdict(changed)
            self._queue.update(record)

    def raise_alert(self, record: TaskRecord, text: str, is_news: bool) -> None:
        """Unless it `is_news`, one that follows close on the last is left out."""
        call = call_of(record)
        now = self._calendar.timestamp
        if not is_news and 0 <= now - call.alerted_at < ALERTS_AGAIN_AFTER:
            return
        if record.deadline is not None:
            record.deadline = now + LAPSES_AFTER
        if alert := self._alerts.add(text, record.id, is_urgent=True):
            alerts = (*call.alerts, alert)[-MOST_ALERTS_FOLLOWED:]
            self.change(record, alerts=alerts, alerted_at=now, was_posted=self._alerts.outbox.holds(alert))

    def delivery(self, record: TaskRecord) -> Delivery:
        """That of its last alert."""
        call = call_of(record)
        return self._alerts.outbox.delivery_of(call.alerts[-1]) if call.was_posted else "unsent"

    def note_search(self, record: TaskRecord, finding: Finding, area: str, spot: tuple[float, float]) -> None:
        """The staff are told where the caller is, if their words did not say, or else that they were not found."""
        call = call_of(record)
        who = caller_of(record)
        if finding == "nobody":
            self.change(record, stage="standing_by", why=f"I have not found {who}", finding=finding, spot=())
            self._alerts.add(f"The robot has not found {who}, who called for help.", record.id, is_urgent=True)
            return
        if finding == "caller" and area and area not in (call.room, record.answer):
            self._alerts.add(f"The robot is with {who}, who called for help, in the {area}.", record.id, is_urgent=True)
        if finding == "silent" and (call.finding != "silent" or (area or None) != record.answer):
            where = f" in the {area}" if area else ""
            text = f"The robot is with someone{where} who does not answer. It may be {who}, who called for help."
            self._alerts.add(text, record.id, is_urgent=True)
        record.answer = area or None
        self.change(record, stage="staying", finding=finding, spot=spot)

    def close(self, record: TaskRecord, by: str, words: str) -> None:
        """The staff are told, and the first alert stays on the page until they dismiss it."""
        speaker = _named(by)
        text = f'The call for help from {caller_of(record)} is over, as {speaker} said: "{words[:LONGEST_QUOTE]}"'
        self._alerts.add(text, record.id)
        self._end(record, f"{speaker} said that it was over")

    def attend(self) -> None:
        """On every cycle. A call is over once the staff have dismissed each alert that has the caller's words."""
        for record in self.records:
            call = call_of(record)
            if call.alerts and not any(map(self._alerts.is_showing, call.alerts)):
                self._end(record, DISMISSED)
            elif call.stage == "standing_by":
                self._queue.set_status(record, "paused", call.why)
            elif is_visitor(record.by) and self._calendar.timestamp > call.alerted_at + STAYS_WITH_A_VISITOR_FOR:
                self.change(record, stage="standing_by", why="I have other work")

    def _end(self, record: TaskRecord, reason: str) -> None:
        status: Literal["done", "cancelled"] = "done" if call_of(record).stage == "staying" else "cancelled"
        record.steps_done = int(status == "done")
        self._queue.end(record, status, reason)


def caller_of(record: TaskRecord) -> str:
    """As the staff are told."""
    return _named(record.by)


def _named(by: str) -> str:
    if by == OPERATOR:
        return "the operator"
    return by.removeprefix("a ") if is_visitor(by) and by[-1].isdigit() else by
