"""Holding the torso in a posture while every foot is down: sitting, and the moves of a dance."""

from collections.abc import Callable

import numpy as np

from ...core.arrays import Floats
from ...hal.bodies.leg_messages import LegModel
from ...hal.messages import STANDING, Posture
from .torso import HEIGHT

POSING_TIME = 0.25  # s
TALLEST = 0.4  # torso heights above the usual
TAKES_WEIGHT = 0.05  # torso heights above its seat, within which the legs hand the weight to the belly


class Posing:
    """The posture of a standing robot's torso, which eases towards the one that is asked for.

    `offset` is added to the torso's carriage. `borne` is the share of the weight that the legs are to bear.
    """

    def __init__(self, legs: LegModel) -> None:
        self._height = legs.height
        self._fastest = np.array([0, 0, 0.8 * legs.height, 1.0, 1.0, 1.0])
        self.posture = STANDING
        self.offset = np.zeros(6)
        self.borne = 1.0

    @property
    def upright(self) -> bool:
        return bool(abs(self.offset).max() < 0.01)

    @property
    def low(self) -> bool:
        return bool(self.offset[HEIGHT] < -0.3 * self._height)

    def ease(
        self, posture: Posture, seconds: float, room: Callable[[], float], reaches: Callable[[Floats], bool]
    ) -> None:
        """`room` gives the gap under the standing torso, and `reaches` whether the legs allow an offset."""
        self.posture = posture
        height, roll, pitch, twist = posture
        self.borne = 1.0
        if posture == STANDING and not self.offset.any():
            return
        rise = height * (room() if height < 0 else TALLEST * self._height)
        gap = np.array([0, 0, rise, roll, pitch, twist]) - self.offset
        most = seconds * self._fastest
        offset = self.offset + (gap if abs(gap).max() < 1e-3 else np.clip(gap * seconds / POSING_TIME, -most, most))
        if posture == STANDING or reaches(offset):
            self.offset = offset
        if height <= -1:
            self.borne = float(np.clip(-gap[HEIGHT] / (TAKES_WEIGHT * self._height), 0, 1))
