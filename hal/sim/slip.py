"""Wheels that turn farther than they carry the body."""

import math

from ...configs.schemas.robot import Base
from ...core.seeds import stream

SLIPPING = "wheels.slipping"
MEAN_SLIP = (0.15, 0.3)  # the range of the share of their turning that the two wheels lose
IMBALANCE = (0.04, 0.08)  # the range of how much more one of them loses than the other
RIPPLE = 0.15  # of the mean slip, by which the floor changes it
RIPPLE_RATE = 0.7  # rad/s
TRACK = 0.65  # of the base's width, between the wheels


class WheelSlip:
    """The slip of a differential drive. Its size, and the side that slips more, are drawn anew each time it begins.

    Attributes:
        grip: The share of the left and of the right wheel's turning that moves the body, or None with no slip.
    """

    def __init__(self, base: Base, seed: int) -> None:
        self._half_track = TRACK * base.half_width
        self._random = stream(seed, "slip")
        self._mean = self._imbalance = 0.0
        self.grip: tuple[float, float] | None = None

    def advance(self, is_slipping: bool, now: float) -> None:
        if not is_slipping:
            self.grip = None
            return
        if self.grip is None:
            self._mean = self._random.uniform(*MEAN_SLIP)
            self._imbalance = self._random.uniform(*IMBALANCE) * self._random.choice((-1, 1))
        grip = 1 - self._mean * (1 + RIPPLE * math.sin(RIPPLE_RATE * now))
        self.grip = grip - self._imbalance / 2, grip + self._imbalance / 2

    def moved(self, ahead: float, turn: float) -> tuple[float, float]:
        """The body's motion or velocity, from the wheels'."""
        return self._scaled(ahead, turn, *self.grip) if self.grip else (ahead, turn)

    def counted(self, ahead: float, turn: float) -> tuple[float, float]:
        """The wheels' motion or velocity, from the body's."""
        return self._scaled(ahead, turn, 1 / self.grip[0], 1 / self.grip[1]) if self.grip else (ahead, turn)

    def _scaled(self, ahead: float, turn: float, left_share: float, right_share: float) -> tuple[float, float]:
        left = (ahead - turn * self._half_track) * left_share
        right = (ahead + turn * self._half_track) * right_share
        return (left + right) / 2, (right - left) / (2 * self._half_track)
