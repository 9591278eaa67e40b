"""Requests and reminders that people have put off until a time."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ...dialogue.understanding.request_kinds import Request


@dataclass(frozen=True)
class Reminder:
    """Something to tell the operator."""

    about: str


class _Entry(NamedTuple):
    due: float
    what: Request | Reminder


class Schedule:
    """What is put off, soonest first. Times are in seconds on the calendar."""

    def __init__(self) -> None:
        self._entries: list[_Entry] = []

    def add(self, due: float, what: Request | Reminder) -> None:
        self._entries = sorted([*self._entries, _Entry(due, what)], key=lambda entry: entry.due)

    def take_due(self, now: float) -> Request | Reminder | None:
        return self._entries.pop(0).what if self._entries and self._entries[0].due <= now else None

    def cancel_requests(self, which: Callable[[Request], bool] = lambda _: True) -> None:
        """Reminders stay."""
        self._entries = [one for one in self._entries if isinstance(one.what, Reminder) or not which(one.what)]
