"""The IMU's messages, gathered for the controller of an arm on wheels."""

from collections import deque

import numpy as np

from ...core.arrays import Floats
from ..bodies.base_messages import InertialSample

KEPT = 20  # messages, while nobody takes them
SAME_CLOCK = 25_000_000  # ns by which a stamp may be ahead of the joints'; one that is farther is on another clock


class BaseImu:
    """The IMU's messages that the arm's controller has yet to be given."""

    def __init__(self) -> None:
        self._waiting = deque[tuple[int, InertialSample]](maxlen=KEPT)

    def add(self, stamp: int, force: Floats, rates: Floats, at: Floats) -> None:
        """Along the robot's axes. One that is not finite is left out."""
        if np.isfinite(force + rates).all():
            self._waiting.append((stamp, InertialSample(force, rates, at)))

    def take(self, stamp: int) -> InertialSample | None:
        """The mean force and the last rates of those that are due, for the joints' state of this stamp [ns].

        The states may come in a bunch, so a message waits for the state of its own time.
        """
        due: list[InertialSample] = []
        while self._waiting and not 0 < self._waiting[0][0] - stamp <= SAME_CLOCK:
            due.append(self._waiting.popleft()[1])
        return due[-1]._replace(force=np.mean([sample.force for sample in due], axis=0)) if due else None
