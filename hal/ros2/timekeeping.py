"""ROS's time: the wall's, or a simulator's from /clock."""

import time
from typing import Any, NamedTuple

STALL = 0.15  # s of wall time with no tick, from which time runs on by itself, so that the silence can be noticed


class WrongClock(NamedTuple):
    """A clock that the bridge gives a sensor: `offset` [s] ahead at first, and gaining `drift` seconds in each."""

    offset: float = 0.0
    drift: float = 0.0

    def error(self, elapsed: float) -> float:
        return self.offset + self.drift * elapsed


class RosTime:
    """The robot's clock on ROS: the wall's, or a simulator's from /clock.

    `now` is in seconds, and never goes back or stands still for long. `stamp` is as messages have it.
    """

    def __init__(self) -> None:
        self.simulated = False
        self._last = (0.0, time.monotonic(), 0)  # now, the wall's time and the stamp, at the last tick
        self._epoch = time.time() - time.monotonic()

    def tick(self, message: Any) -> None:
        stamp = message.clock.sec * 10**9 + message.clock.nanosec
        now, wall, before = self._last
        if stamp != before:
            stalled = time.monotonic() - wall > STALL
            step = max(0.0, (stamp - before) / 1e9) if before else 0.0
            self._last = (max(self.now(), now + min(step, STALL)) if stalled else now + step), time.monotonic(), stamp

    @property
    def ticked(self) -> bool:
        return self._last[2] != 0

    def agrees(self, stamp: int, within: float) -> bool:
        """Whether a stamp is from /clock, which may otherwise be that of some simulator that was left running."""
        return self.ticked and abs(stamp - self._last[2]) < within * 1e9

    def now(self) -> float:
        if not self.simulated:
            return time.monotonic()
        now, wall, _ = self._last
        return now + max(0.0, time.monotonic() - wall - STALL)

    def stamp(self) -> int:
        return self._last[2] if self.simulated else time.time_ns()

    def arrival(self) -> float:
        """The present as `stamp` has it, in seconds, but with no jump when this computer's clock is set."""
        return self._last[2] / 1e9 if self.simulated else self._epoch + time.monotonic()
