"""What the watches of all sensors share: silence, and trusting again only after a time."""

import math
from typing import Literal

Failure = Literal["silent", "frozen", "zeros", "blank", "drifting", "spoofed", "slipping"]

RELAPSE = 10.0  # s after healing within which a new failure doubles the probation
LONGEST_PROBATION = 16.0  # s


class Watch:
    """The base of each sensor's health monitor.

    `failure` is None while the sensor is trusted. It is silent after `patience` [s], and heals after `probation`.
    """

    def __init__(self, patience: float, probation: float) -> None:
        self.failure: Failure | None = None
        self.heard_at = 0.0
        self._patience = patience
        self._first_probation = probation
        self._probation = probation
        self._doubted_at = self._healed_at = -math.inf

    def missed(self, now: float) -> None:
        if now - self.heard_at > self._patience + 1e-6:
            self.fail("silent", now)

    def fail(self, failure: Failure, now: float) -> None:
        if self.failure is None:
            relapsed = now - self._healed_at < RELAPSE and failure != "silent"
            self._probation = min(LONGEST_PROBATION, 2 * self._probation) if relapsed else self._first_probation
        if self.failure in (None, "silent") or failure == "silent":
            self.failure = failure
        self._doubted_at = now

    def passed(self, now: float, uneasy: bool = False) -> bool:
        """A sample showed no failure. Gives whether the sensor is trusted."""
        if uneasy:
            self._doubted_at = now
        elif self.failure and now - self._doubted_at >= self._probation - 1e-6:
            self.failure = None
            self._healed_at = now
        return self.failure is None

    def forgive(self, now: float) -> None:
        """Its silence was not its own fault."""
        self.heard_at = now
        if self.failure == "silent":
            self.failure = None
