"""Things to do at a time of day or at an interval. Each time that one falls due, it becomes a task."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from ...configs.schemas.personality import Duty, Personality
from ...core.calendar import Calendar, time_of_day_in
from ...core.events import Event
from ...core.service import Service
from ..memory.writer import StoreWriter
from ..motivation.inner_state import Ending, ending_in_words
from .queue import TaskQueue
from .task import DUTY, TaskRecord

MOST_MISSED_IN_A_ROW = 100  # times of one duty, or of one repeating task, that are reported one by one
AND_LATER_TIMES = " (and every later time until now)"


@dataclass(frozen=True)
class DutyBegan(Event):
    """The robot has set about a duty."""

    duty: str
    why: str

    def __str__(self) -> str:
        return f"{self.duty}: {self.why}"


@dataclass(frozen=True)
class DutyEnded(Event):
    """The robot is no longer seeing to a duty.

    A duty that failed or was interrupted is still owed. It is `missed` once it is too late.
    """

    duty: str
    ending: Ending | Literal["missed"]

    def __str__(self) -> str:
        return f"{self.duty} {ending_in_words(self.ending)}"


class Duties(Service):
    """A personality's duties. `due` has the time on the calendar at which each next becomes a task."""

    def __init__(
        self,
        personality: Personality,
        calendar: Calendar,
        queue: TaskQueue,
        writer: StoreWriter,
        remembered: Mapping[str, float],
    ) -> None:
        self.declared = personality.duties
        self.finished = dict.fromkeys(self.declared, 0)
        self._quiet_hours = personality.quiet_hours
        self._calendar = calendar
        self._queue = queue
        self._writer = writer
        self._began = calendar.now
        self._new = self.declared.keys() - remembered.keys()  # nothing is owed of these from before the start
        self._missed_in_a_row = Counter[str]()
        self.due = {name: self._first_due(duty, remembered.get(name)) for name, duty in self.declared.items()}

    @property
    def quiet(self) -> bool:
        """Whether it is the quiet hours."""
        return self._quiet_hours is not None and self._quiet_hours.holds(self._calendar.time_of_day)

    @property
    def to_remember(self) -> Mapping[str, float]:
        """Times by a clock that has not been set would be wrong at the next start."""
        return self.due if self._calendar.is_trusted else {}

    def may_begin(self, record: TaskRecord) -> bool:
        """In quiet hours, only a duty that was set for a time may."""
        duty = self.declared.get(record.intent)
        if duty is None or not self._calendar.is_trusted:
            return False
        return not (duty.every and self.quiet)

    def attend(self) -> None:
        if not self._calendar.is_trusted:
            return
        for name, duty in self.declared.items():
            if self._calendar.now >= (due := self.due[name]):
                self.due[name] = self._at_interval(name, duty, due) if duty.every else self._at_time(name, duty, due)
                self._writer.write([("REPLACE INTO duties VALUES (?, ?)", (name, max(0.0, self.due[name])))])

    def clock_was_set(self, step: float) -> None:
        self._began += step
        for name, duty in self.declared.items():
            if duty.every:
                self.due[name] = min(self.due[name] + step, self._calendar.now + duty.every)
            elif name in self._new:
                self.due[name] = self._next_after(duty, self._began)
            else:
                self.due[name] = min(self.due[name], self._next_after(duty, self._calendar.now))

    def _at_time(self, name: str, duty: Duty, due: float) -> float:
        in_time_from = self._calendar.now - duty.within
        self._missed_in_a_row[name] = self._missed_in_a_row[name] + 1 if due < in_time_from else 0
        skips = self._missed_in_a_row[name] >= MOST_MISSED_IN_A_ROW
        self._make_task(name, duty, due, AND_LATER_TIMES if skips else "")
        return self._next_after(duty, in_time_from if skips else due)

    def _at_interval(self, name: str, duty: Duty, due: float) -> float:
        """It is owed once at a time, and waits out the quiet hours."""
        assert duty.every
        calendar = self._calendar
        timestamp = calendar.origin + due
        if self._quiet_hours and self._quiet_hours.holds(time_of_day_in(calendar.local_at(timestamp))):
            return calendar.next_time([self._quiet_hours.end], timestamp) - calendar.origin
        passed = (calendar.now - due) // duty.every
        if any(one.source == "duty" and one.intent == name for one in self._queue.open.values()):
            return due + (passed + 1) * duty.every
        self._make_task(name, duty, due)
        return due + max(1, passed) * duty.every

    def _make_task(self, name: str, duty: Duty, due: float, remark: str = "") -> None:
        """Its id has its time, so that it is not owed again if the clock is set back."""
        timestamp = self._calendar.origin + due
        local = self._calendar.local_at(round(timestamp))
        id = f"{name}@{local.isoformat(timespec='seconds' if local.second else 'minutes')}" + "b" * local.fold
        if self._queue.knows(id):
            return
        step = {"do": name} if duty.remind is None else {"do": "remind", "text": duty.remind}
        record = TaskRecord(
            id=id,
            words=name + remark,
            steps=[step | ({"to": duty.to} if duty.to else {})],
            by=DUTY,
            source="duty",
            created=timestamp,
            intent=name,
            priority=duty.priority,
            due=timestamp,
            deadline=timestamp + duty.within,
        )
        self._queue.add(record)

    def _next_after(self, duty: Duty, time: float) -> float:
        origin = self._calendar.origin
        return self._calendar.next_time(duty.at, origin + time) - origin

    def _first_due(self, duty: Duty, remembered: float | None) -> float:
        """If the personality's times have changed, the first of the new ones from then on is due."""
        now = self._calendar.now
        if duty.every:
            return now + duty.every if remembered is None else min(remembered, now + duty.every)
        return self._next_after(duty, (now if remembered is None else min(remembered, now)) - 0.01)
