"""The joints' motion between the knots at which the inverse kinematics is solved."""

import numpy as np

from ...core.arrays import Floats


class JointSpline:
    """A cubic for each joint, with angle and speed continuous from one knot to the next."""

    def __init__(self, angles: Floats) -> None:
        self.angles = angles.copy()
        self.speeds = np.zeros_like(angles)
        self.knot = angles.copy()
        self._knot_speeds = self.speeds
        self._mean_speeds = self.speeds
        self.left = 0.0  # s until the knot

    def extend(self, knot: Floats, seconds: float) -> None:
        """The speed at the new knot leans half way to that of the parabola through the last three, which would ring."""
        mean = (knot - self.knot) / seconds
        self._knot_speeds = 1.25 * mean - 0.25 * self._mean_speeds
        self._mean_speeds = mean
        self.knot = knot
        self.left = seconds

    def divert(self, leg: int, knot: Floats) -> None:
        """Give one leg another knot, on the way to it."""
        self.knot[leg] = knot
        self._knot_speeds[leg] = self._mean_speeds[leg] = self.speeds[leg] = (knot - self.angles[leg]) / max(
            self.left, 0.02
        )

    def advance(self, seconds: float) -> None:
        span = self.left
        mean = (self.knot - self.angles) / self.left
        square = (3 * mean - 2 * self.speeds - self._knot_speeds) / span
        cube = (self.speeds + self._knot_speeds - 2 * mean) / span**2
        self.angles = self.angles + seconds * (self.speeds + seconds * (square + seconds * cube))
        self.speeds = self.speeds + seconds * (2 * square + 3 * seconds * cube)
        self.left -= seconds
