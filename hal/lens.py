"""A camera's calibration."""

import math
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats


class Lens(NamedTuple):
    """A camera's intrinsics as OpenCV has them, in pixels, for pictures of this `width` and `height`."""

    width: int
    height: int
    focal: tuple[float, float]
    centre: tuple[float, float]
    distortion: tuple[float, ...] = ()

    @classmethod
    def pinhole(cls, width: int, height: int, fov: float) -> "Lens":
        """A perfect lens that sees `fov` [rad] from side to side."""
        focal = width / 2 / math.tan(fov / 2)
        return cls(width, height, (focal, focal), ((width - 1) / 2, (height - 1) / 2))

    @property
    def fov(self) -> float:
        return 2 * math.atan(self.width / 2 / self.focal[0])

    @property
    def matrix(self) -> Floats:
        return np.array([[self.focal[0], 0, self.centre[0]], [0, self.focal[1], self.centre[1]], [0, 0, 1]])

    def resized(self, width: int, height: int) -> "Lens":
        """For the same pictures, scaled to another size."""
        across = width / self.width
        down = height / self.height
        centre = (self.centre[0] + 0.5) * across - 0.5, (self.centre[1] + 0.5) * down - 0.5
        return Lens(width, height, (self.focal[0] * across, self.focal[1] * down), centre, self.distortion)
