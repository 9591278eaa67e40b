"""All that is solid and stands still: the map's walls, and the obstacles that are not on it."""

import math

import numpy as np
from numpy.typing import NDArray

from ...configs.schemas.world import World
from ...core.geometry import Point, Pose
from ...core.grid import FREE, Clearance, Grid
from .ray_casting import Floats, fan_to_cells, fan_to_shapes, nearest_cell, nearest_shape, ray_to_cells

_AHEAD = np.zeros(1)
_EYE_HEIGHT = 1.0  # m; taller obstacles hide a person


def _leaps(grid: Grid) -> NDArray[np.uint8]:
    """As `ray_to_cells` takes them. Any point of a cell has at most one cell less clearance than its centre."""
    return (np.clip(grid.clearance.metres / grid.resolution, 1, 255) * (grid.cells == FREE)).astype(np.uint8)


class Floor:
    """The walls and obstacles of a simulated world, for finding gaps and casting rays.

    Every cell of a map that is not known to be free is solid. A floor with no map has no walls.
    """

    def __init__(self, world: World) -> None:
        self._grid = world.grid
        self._cells = _leaps(world.grid) if world.map else None
        self._shapes = np.array([obstacle.shape for obstacle in world.obstacles], np.float64).reshape(-1, 5)
        self._heights = np.array([obstacle.height for obstacle in world.obstacles])
        self._screens = self._shapes[self._heights > _EYE_HEIGHT]

    def nearest(self, pose: Pose, body: tuple[float, float, float]) -> tuple[float, float]:
        """The gap [m] between a body and the nearest solid thing, and its bearing. Gaps over 5 cm may be overstated."""
        found = nearest_shape(self._shapes, *pose, body)
        if self._cells is None:
            return found
        return min(found, nearest_cell(self._cells, self._grid.resolution, *self._grid.origin.inward(*pose), body))

    def ranges(self, pose: Pose, angles: Floats, reach: float, height: float) -> Floats:
        """What a noiseless lidar at this height sees."""
        if self._cells is None:
            ranges = np.full(len(angles), np.inf)
        else:
            size = self._grid.resolution
            x, y, yaw = self._grid.origin.inward(*pose)
            ranges = fan_to_cells(self._cells, x / size, y / size, yaw, angles, reach / size) * size
        fan_to_shapes(self._shapes[self._heights >= height], *pose, angles, ranges)
        return ranges

    @property
    def heights(self) -> list[float]:
        """Each height at which an obstacle ends."""
        return sorted(set(self._heights.tolist()))

    def in_sight(self, start: Point, end: Point) -> bool:
        distance = math.dist(start, end)
        heading = math.atan2(end[1] - start[1], end[0] - start[0])
        if self._cells is not None:
            size = self._grid.resolution
            x, y, yaw = self._grid.origin.inward(*start, heading)
            if ray_to_cells(self._cells, x / size, y / size, yaw, distance / size) < math.inf:
                return False
        if len(self._screens) == 0:
            return True
        ranges = np.full(1, np.inf)
        fan_to_shapes(self._screens, *start, heading, _AHEAD, ranges)
        return bool(ranges[0] > distance)

    def room(self, reach: float) -> Clearance:
        """The clearance that people walk by, obstacles included. It is right wherever it is below `reach`."""
        static = self._grid.clearance
        metres = static.metres.copy()
        for x, y, half_x, half_y, radius in self._shapes.tolist():
            row, column = static.index((x, y))
            span = math.ceil((math.hypot(half_x, half_y) + radius + reach) / static.resolution)
            bottom, left = max(0, row - span), max(0, column - span)
            window = metres[bottom : max(0, row + span + 1), left : max(0, column + span + 1)]
            cells = np.argwhere(np.ones(window.shape, np.bool_))[:, ::-1] + np.array([left, bottom], np.float64)
            beyond = np.maximum(np.abs(static.to_points(cells) - (x, y)) - (half_x, half_y), 0)
            window[:] = np.minimum(window, (np.hypot(*beyond.T) - radius).reshape(window.shape))
        return Clearance(static.resolution, static.origin, metres)
