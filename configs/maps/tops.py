"""The tops that things lie on, and where on one there is room for another thing."""

import math
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from ...core.geometry import Point, Points, Vector
from .layout import Upright

THINGS_APART = 0.04  # m between things that are laid on a top
RESTS_WITHIN = 0.03  # m between a thing's underside and the top that it counts as being on
SPOT_SPACING = 0.02  # m
MOST_SPOTS = 100  # to each side of a top's middle

Footprint = tuple[Vector, Vector]  # the middle of a thing's underside, and its size


class Top:
    """The top of an upright, as a lattice of `spots` at which a thing's middle may be."""

    def __init__(self, upright: Upright) -> None:
        self.upright = upright
        x, y, half_x, half_y, radius = upright.shape
        self._xs = x + _offsets(half_x + radius)
        self._ys = y + _offsets(half_y + radius)
        self.spots: Points = np.column_stack([np.tile(self._xs, len(self._ys)), np.repeat(self._ys, len(self._xs))])

    def free(self, size: Vector, others: Iterable[Footprint]) -> NDArray[np.bool_]:
        """At which spots a thing would be wholly on the top, and apart from the others."""
        x, y, half_x, half_y, radius = self.upright.shape
        corner_x = np.abs(self._xs - x) + size[0] / 2 - 1e-9
        corner_y = np.abs(self._ys - y)[:, None] + size[1] / 2 - 1e-9
        free = np.hypot(corner_x, corner_y) <= radius if radius else (corner_x <= half_x) & (corner_y <= half_y)
        for at, other in others:
            columns = np.abs(self._xs - at[0]) < (size[0] + other[0]) / 2 + THINGS_APART
            rows = np.abs(self._ys - at[1]) < (size[1] + other[1]) / 2 + THINGS_APART
            free[np.ix_(rows, columns)] = False
        return free.ravel()

    def at(self, spot: int) -> Vector:
        x, y = self.spots[spot].tolist()
        return x, y, self.upright.height

    def packed(self, sizes: Sequence[Vector], others: Iterable[Footprint]) -> list[Vector]:
        """Where things lie if each takes the first free spot. The list ends at the first that finds none."""
        lying = list(others)
        places = []
        for size in sizes:
            free = self.free(size, lying)
            if not free.any():
                break
            places.append(self.at(int(free.argmax())))
            lying.append((places[-1], size))
        return places


def _offsets(half: float) -> NDArray[np.float64]:
    count = min(MOST_SPOTS, math.ceil(half / SPOT_SPACING))
    return np.linspace(-half, half, 2 * count + 1)


def is_over(upright: Upright, point: Point) -> bool:
    return upright.distance_to(point) <= 0


def rests_on(upright: Upright, at: Vector) -> bool:
    return abs(at[2] - upright.height) <= RESTS_WITHIN and is_over(upright, at[:2])
