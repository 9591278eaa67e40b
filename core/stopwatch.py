"""Naming whatever holds the loop up. This is for reports only: no decision depends on the wall clock."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter
from typing import NamedTuple, Protocol

from .events import Events, Notice

TOO_LONG = 0.1  # s; a whole tick
STUCK = 1.0  # s after which something is named while it still blocks
_STARTER = "thymos_started_by"  # the attribute that is put on a thread


class Timed(Protocol):
    """Something that a `Stopwatch` can time. Its `origin` names it in a warning."""

    @property
    def origin(self) -> str: ...


class Blocker(NamedTuple):
    """What holds the loop now, and for how many seconds it has."""

    origin: str
    seconds: float


def starter_of(thread: threading.Thread) -> str | None:
    """The origin of whatever was being timed when a thread was started, if anything was."""
    return getattr(thread, _STARTER, None)


class Stopwatch:
    """A timer that warns of whatever blocks the loop.

    Each offender is named once, and again only when it takes twice as long as it had.
    """

    def __init__(self, events: Events) -> None:
        self._events = events
        self._running: tuple[Timed, float] | None = None
        self._threads_before = 0
        self._named_stuck: object = None
        self._worst: dict[str, float] = {}

    def start(self, timed: Timed) -> None:
        self._threads_before = threading.active_count()
        self._running = timed, perf_counter()

    def stop(self) -> None:
        running = self._running
        self._running = None
        if running and threading.active_count() > self._threads_before:
            for thread in threading.enumerate()[self._threads_before :]:  # they are listed oldest first
                setattr(thread, _STARTER, running[0].origin)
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

    def blocker(self) -> Blocker | None:
        """Any thread may ask."""
        running = self._running
        return Blocker(running[0].origin, perf_counter() - running[1]) if running else None

    def look(self) -> None:
        """For another thread to call now and then, so that what never returns is named too."""
        running = self._running
        if running and running is not self._named_stuck and (seconds := perf_counter() - running[1]) > STUCK:
            self._named_stuck = running
            self._events.emit(
                Notice(f"{running[0].origin}: warning: it has blocked the loop for {seconds:.1f} s so far.")
            )
