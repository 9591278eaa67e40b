"""The edges of the map's walls and of its keep-out zones, as points near the robot."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np
from numba import njit
from scipy.spatial import KDTree

from ...core.arrays import Floats
from ...core.geometry import Point, Points
from ...core.grid import Lattice

SPARE = 0.5  # m that the robot may move before the points near it are looked up again
SAME_THING = 0.25  # m behind a remembered point within which a return is taken to be of it
ASKEW = 0.12  # m by which a remembered point may be to one side of the thing


class Edges:
    """An index of the cells at the edges of something. `points` gives their centres, when they are first needed."""

    def __init__(self, lattice: Lattice, points: Callable[[], Points]) -> None:
        self._lattice = lattice
        self._points = points
        self._near: tuple[Point, float, Points] | None = None

    @property
    def half_cell(self) -> float:
        """How far [m] a cell's edge is from its point."""
        return self._lattice.resolution / 2

    def near(self, centre: Point, reach: float) -> Points:
        """All that are within reach, and some more, on the map."""
        if self._near is None or math.dist(centre, self._near[0]) + reach > self._near[1]:
            tree = self._tree
            found = np.array(tree.query_ball_point(centre, reach + SPARE), np.intp)
            self._near = centre, reach + SPARE, tree.data[found]
        return self._near[2]

    @cached_property
    def _tree(self) -> KDTree:
        return KDTree(self._points())


@njit("f8[:, ::1](f8[:, :], UniTuple(f8, 3), f8, f8[::1], f8, f8)", cache=True)
def unseen(
    points: Points, pose: tuple[float, float, float], reach: float, ranges: Floats, first: float, step: float
) -> Points:
    """Those points of the map within reach that a scan from this pose has no return of or before, in its own frame."""
    cos, sin = math.cos(pose[2]), math.sin(pose[2])
    kept, count = np.empty((len(points), 2)), 0
    for index in range(len(points)):
        dx, dy = points[index, 0] - pose[0], points[index, 1] - pose[1]
        if dx * dx + dy * dy > reach * reach:
            continue
        x, y = cos * dx + sin * dy, cos * dy - sin * dx
        distance = math.hypot(x, y)
        ray = (math.atan2(y, x) - first + step / 2) % math.tau / step
        spread = 1 + int(math.atan2(ASKEW, distance) / step)
        is_seen = False
        if ray < len(ranges):
            for beside in range(max(0, int(ray) - spread), min(len(ranges), int(ray) + spread + 1)):
                if 0 < ranges[beside] < distance + SAME_THING:
                    is_seen = True
                    break
        if not is_seen:
            kept[count, 0], kept[count, 1] = x, y
            count += 1
    return kept[:count]
