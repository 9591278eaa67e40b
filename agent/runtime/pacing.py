"""The loop and the wall clock: holding a simulation to it, and noticing when the loop is stuck."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from ...core.stopwatch import STUCK, Stopwatch
from ...hal.messages import CYCLE

MOST_BEHIND = 0.25  # s; a loop that falls farther behind does not rush to catch up


class Pacer:
    def __init__(self, speed: float) -> None:
        self.speed, self.period = speed, CYCLE / speed
        self._due = 0.0

    def wait(self) -> None:
        """Sleep until the next cycle is due."""
        now = time.monotonic()
        self._due = now if now - self._due > MOST_BEHIND + self.period else self._due + self.period
        if self._due > now:
            time.sleep(self._due - now)


@contextmanager
def looking_out(stopwatch: Stopwatch) -> Iterator[None]:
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
