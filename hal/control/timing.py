"""Measuring how well a controller or the loop keeps to its period."""

import time
from collections import deque
from typing import NamedTuple

import numpy as np

KEPT = 2000  # periods


class Status(NamedTuple):
    """A report on a controller or the loop: its state, and how well it keeps to its `rate` [Hz].

    `period`, `jitter` and `longest` are of the latest steps, in seconds of wall time. `period` is their median, and
    `jitter` is how far from that all but 1% of them lie.
    """

    name: str
    state: str
    rate: float
    steps: int = 0
    overruns: int = 0
    period: float = 0.0
    jitter: float = 0.0
    longest: float = 0.0


class Timing:
    """A record of how well something keeps to its `rate` [Hz], by the wall clock.

    An overrun is a step that was missed, or that took longer than its period.
    """

    def __init__(self, rate: float) -> None:
        self.rate = rate
        self.steps = 0
        self.overruns = 0
        self._periods: deque[float] = deque(maxlen=KEPT)
        self._began: float | None = None

    def begin(self) -> None:
        now = time.perf_counter()
        if self._began is not None:
            self._periods.append(now - self._began)
        self._began = now
        self.steps += 1

    def end(self) -> None:
        if time.perf_counter() - (self._began or 0.0) > 1 / self.rate:
            self.overruns += 1

    def rest(self) -> None:
        """The time until the next step is no period."""
        self._began = None

    def status(self, name: str, state: str) -> Status:
        periods = np.sort(np.fromiter(self._periods or [0.0], float))
        median = float(periods[len(periods) // 2])
        jitter = float(np.sort(abs(periods - median))[int(0.99 * len(periods))])
        return Status(name, state, self.rate, self.steps, self.overruns, median, jitter, float(periods[-1]))
