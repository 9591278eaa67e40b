"""Naming whatever holds the loop up. This is for reports only: no decision depends on the wall clock."""

from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter
from typing import Protocol

from .events import Events, Notice

TOO_LONG = 0.1  # s; a whole tick
STUCK = 1.0  # s after which something is named while it still blocks


class Timed(Protocol):
    """Something that a `Stopwatch` can time. Its `origin` names it in a warning."""

    @property
    def origin(self) -> str: ...


class Stopwatch:
    """A timer that warns of whatever blocks the loop.

    Each offender is named once, and again only when it takes twice as long as it had.
    """

    def __init__(self, events: Events) -> None:
        self._events = events
        self._running: tuple[Timed, float] | None = None
        self._named_stuck: object = None
        self._worst: dict[str, float] = {}

    def start(self, timed: Timed) -> None:
        self._running = timed, perf_counter()

    def stop(self) -> None:
        running = self._running
        self._running = None
        if running and (seconds := perf_counter() - running[1]) > TOO_LONG:
            origin = running[0].origin
            if seconds > 2 * self._worst.get(origin, 0.0):
                self._worst[origin] = seconds
                advice = "Wait by yielding, and do slow work in a thread."
                self._events.emit(Notice(f"{origin}: warning: it blocked the loop for {seconds:.2f} s. {advice}"))

    @contextmanager
    def timing(self, timed: Timed) -> Iterator[None]:
        self.start(timed)
        try:
            yield
        finally:
            self.stop()

    def look(self) -> None:
        """For another thread to call now and then, so that what never returns is named too."""
        running = self._running
        if running and running is not self._named_stuck and (seconds := perf_counter() - running[1]) > STUCK:
            self._named_stuck = running
            self._events.emit(
                Notice(f"{running[0].origin}: warning: it has blocked the loop for {seconds:.1f} s so far.")
            )
