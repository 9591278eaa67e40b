"""Boxes that may be turned any way, and the fitting of one round some points."""

import math
from typing import NamedTuple

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.hinge_chain import rotation

_YAWS = np.radians(np.arange(-45.0, 45.0, 0.5))
_ALONG = np.stack([np.cos(_YAWS), np.sin(_YAWS)])
_ACROSS = np.stack([-np.sin(_YAWS), np.cos(_YAWS)])


class OrientedBox(NamedTuple):
    """A box with its `centre` [m], its axes as the columns of `frame`, and its whole `size` [m] along each."""

    centre: Floats
    frame: Floats
    size: Floats

    @classmethod
    def upright(cls, centre: Floats, size: Floats, yaw: float) -> "OrientedBox":
        return cls(centre, rotation(0.0, 0.0, yaw), size)

    def contains(self, points: Floats, margin: float = 0.0) -> Flags:
        return (abs((points - self.centre) @ self.frame) - self.size / 2).max(axis=-1) <= margin

    def inward(self, origin: Floats, frame: Floats) -> "OrientedBox":
        """As seen from a frame that has this origin and these axes."""
        return OrientedBox((self.centre - origin) @ frame, frame.T @ self.frame, self.size)

    def outward(self, origin: Floats, frame: Floats) -> "OrientedBox":
        """The reverse of `inward`."""
        return OrientedBox(origin + frame @ self.centre, frame @ self.frame, self.size)

    def skin(self, spacing: float) -> Floats:
        """Points on its six faces, at most this far apart [m]."""
        steps = [np.linspace(-1, 1, 2 + int(side / spacing)) for side in self.size]
        grid = np.stack(np.meshgrid(*steps), axis=-1).reshape(-1, 3)
        return self.centre + (grid[abs(grid).max(axis=1) == 1] * self.size / 2) @ self.frame.T


def least_rectangle(points: Floats) -> tuple[Floats, Floats, float]:
    """The centre, the sides and the yaw of the rectangle of least area round points in a plane.

    The yaw is within an eighth of a turn of zero, so the first side is the one that runs most nearly along x.
    """
    along = points @ _ALONG
    across = points @ _ACROSS
    best = int((np.ptp(along, axis=0) * np.ptp(across, axis=0)).argmin())
    turned = np.column_stack([along[:, best], across[:, best]])
    low = turned.min(axis=0)
    high = turned.max(axis=0)
    x, y = (low + high) / 2
    yaw = float(_YAWS[best])
    centre = np.array([x * math.cos(yaw) - y * math.sin(yaw), x * math.sin(yaw) + y * math.cos(yaw)])
    return centre, high - low, yaw
