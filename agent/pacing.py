"""Holding a simulation to the wall clock."""

import time

from ..hal.messages import CYCLE

MOST_BEHIND = 0.25  # s; a loop that falls farther behind does not rush to catch up


class Pacer:
    def __init__(self, speed: float) -> None:
        self.period = CYCLE / speed
        self._due = 0.0

    def wait(self) -> None:
        """Sleep until the next cycle is due."""
        now = time.monotonic()
        self._due = now if now - self._due > MOST_BEHIND + self.period else self._due + self.period
        if self._due > now:
            time.sleep(self._due - now)
