"""The loop and the wall clock: holding a simulation to it, and noticing when the loop is stuck."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from ...core.errors import ThymosError
from ...core.stopwatch import STUCK, Stopwatch
from ...hal.messages import CYCLE

MOST_BEHIND = 0.25  # s; a loop that falls farther behind does not rush to catch up


class Pacer:
    """Holds a simulation to `speed` times real time; with None it runs flat out. Hardware keeps its own time."""

    def __init__(self, speed: float | None, is_real: bool) -> None:
        self.speed = 1.0 if is_real else speed
        self.is_real = is_real
        self._due = 0.0

    @property
    def is_paced(self) -> bool:
        return self.speed is not None

    @property
    def period(self) -> float:
        """Of a paced cycle, on the wall clock [s]."""
        return CYCLE / (self.speed or 1.0)

    def require_adjustable(self) -> None:
        if self.is_real:
            raise ThymosError("hardware keeps its own time.")
        if self.speed is None:
            raise ThymosError("a run that began flat out stays so.")

    def set_speed(self, speed: float) -> None:
        self.speed = speed
        self._due = 0.0

    def wait(self) -> None:
        """Sleep until the next cycle is due."""
        if self.is_real or self.speed is None:
            return
        now = time.monotonic()
        self._due = now if now - self._due > MOST_BEHIND + self.period else self._due + self.period
        if self._due > now:
            time.sleep(self._due - now)


@contextmanager
def watching_for_stalls(stopwatch: Stopwatch) -> Iterator[None]:
    """Watch the loop from another thread."""
    over = threading.Event()

    def look() -> None:
        while not over.wait(STUCK / 4):
            stopwatch.look()

    threading.Thread(target=look, name="thymos-lookout", daemon=True).start()
    try:
        yield
    finally:
        over.set()
