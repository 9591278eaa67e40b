"""The one stream on which every decision is announced."""

from collections.abc import Callable
from dataclasses import dataclass

from .clock import Clock
from .service import Service


@dataclass(frozen=True)
class Event:
    """Something that happened. `str` gives it in plain words."""


@dataclass(frozen=True)
class Notice(Event):
    """Something that a user should know."""

    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Fault(Notice):
    """Something that went wrong, for which the robot was stopped."""


Listener = Callable[[float, Event], None]


class Events(Service):
    """The stream of an agent's events. It hands each, with its time, to every listener, and keeps nothing."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._listeners: list[Listener] = []

    def listen(self, listener: Listener) -> None:
        self._listeners.append(listener)

    def emit(self, event: Event) -> None:
        for listener in self._listeners:
            listener(self._clock.now, event)
