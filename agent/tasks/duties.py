"""Things to do at a time of day or at an interval."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from ...configs.schemas.personality import Duty, Personality
from ...core.calendar import DAY, Calendar, format_time_of_day, latest
from ...core.events import Event, Events
from ...core.service import Service
from ..motivation.inner_state import Ending
from ..motivation.manners import back_off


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
        passive = self.ending in ("interrupted", "missed")
        return f"{self.duty} was {self.ending}" if passive else f"{self.duty} {self.ending}"


class Duties(Service):
    """A personality's duties, and the one that is being done.

    `due` has the time on the calendar from which each duty is owed. One that is past is unfinished.
    """

    def __init__(self, personality: Personality, calendar: Calendar, events: Events, due: Mapping[str, float]) -> None:
        self.declared = personality.duties
        self._quiet_hours = personality.quiet_hours
        self._calendar = calendar
        self._events = events
        self.due = {name: _first_due(duty, calendar.now, due.get(name)) for name, duty in self.declared.items()}
        self.current: DutyBegan | None = None
        self.finished = dict.fromkeys(self.declared, 0)
        self.heeded = False  # whether the tree has a node that does them
        self._failures = Counter[str]()
        self._retry_at = dict.fromkeys(self.declared, 0.0)

    @property
    def quiet(self) -> bool:
        """Whether it is the quiet hours."""
        return self._quiet_hours is not None and self._quiet_hours.holds(self._calendar.now)

    def declare_branch(self) -> None:
        self.heeded = True

    def take(self) -> DutyBegan | None:
        """Begin the duty that has been owed longest. In quiet hours, only those that were set for a time are owed."""
        now = self._calendar.now
        owed = []
        for name, duty in self.declared.items():
            if now < self.due[name]:
                continue
            if duty.every and self._quiet_hours and self._quiet_hours.holds(self.due[name]):
                self.due[name] = latest(self._quiet_hours.end, self.due[name]) + DAY
            elif now > self.due[name] + duty.within:
                self._settle(name)
                self._events.emit(DutyEnded(name, "missed"))
            elif now >= self._retry_at[name] and not (duty.every and self.quiet):
                owed.append(name)
        if not owed:
            return None
        self.end(self.current, "interrupted")
        name = min(owed, key=self.due.__getitem__)
        self.current = DutyBegan(name, f"it was due at {format_time_of_day(self.due[name])}")
        self._events.emit(self.current)
        return self.current

    def end(self, begun: DutyBegan | None, ending: Ending) -> None:
        if begun is None or begun is not self.current:
            return
        self.current = None
        name = begun.duty
        if ending == "finished":
            self.finished[name] += 1
            self._settle(name)
        elif ending == "failed":
            self._failures[name] += 1
            self._retry_at[name] = self._calendar.now + back_off(self._failures[name])
        self._events.emit(DutyEnded(name, ending))

    def _settle(self, name: str) -> None:
        duty = self.declared[name]
        due = self.due[name]
        now = self._calendar.now
        self._failures[name] = 0
        self._retry_at[name] = 0.0
        if duty.every:
            self.due[name] = due + ((now - due) // duty.every + 1) * duty.every
        else:
            self.due[name] = _next_after(duty, max(due, now - duty.within))


def _next_after(duty: Duty, time: float) -> float:
    return min(round(latest(at, time)) + DAY for at in duty.at)


def _first_due(duty: Duty, now: float, remembered: float | None) -> float:
    """What was remembered holds unless the personality's times have changed since."""
    if duty.every:
        return now + duty.every if remembered is None else min(remembered, now + duty.every)
    if remembered is not None and remembered <= now and remembered % DAY in duty.at:
        return remembered
    return _next_after(duty, now - 0.01 if remembered is None else now)
