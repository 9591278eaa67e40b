"""All that is solid and stands still: the map's walls, the furniture, and the obstacles that are not on the map."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...configs.maps.floor_plan import stamped
from ...configs.maps.layout import Upright
from ...configs.maps.site import LOOKED_OVER
from ...configs.schemas.world import World
from ...core.geometry import Point, Pose, Vector
from ...core.grid import FREE, Clearance, Grid
from .ground import Ground
from .ray_casting import Floats, fan_to_cells, fan_to_shapes, nearest_cell, nearest_shape, ray_to_cells

_AHEAD = np.zeros(1)
_EYE_HEIGHT = 1.0  # m; taller obstacles hide a person


def _leaps(grid: Grid) -> NDArray[np.uint8]:
    """As `ray_to_cells` takes them. Any point of a cell has at most one cell less clearance than its centre."""
    return (np.clip(grid.clearance.metres / grid.resolution, 1, 255) * (grid.cells == FREE)).astype(np.uint8)


def is_hidden(eye: Vector, target: Vector, shapes: Floats, heights: Floats) -> bool:
    """Whether an upright shape is in the way of a look down at a point. The shapes end at `heights`."""
    x, y, z = target
    distance = math.dist(eye[:2], (x, y))
    heading = math.atan2(eye[1] - y, eye[0] - x)
    aside = np.abs((shapes[:, 0] - x) * math.sin(heading) - (shapes[:, 1] - y) * math.cos(heading))
    for index in np.flatnonzero((heights > z) & (aside < shapes[:, 2:].sum(axis=1))).tolist():
        meets = np.full(1, np.inf)
        fan_to_shapes(shapes[index : index + 1], x, y, heading, _AHEAD, meets)
        if meets[0] < distance and z + (eye[2] - z) * meets[0] / distance < heights[index]:
            return True
    return False


def _shapes_of(uprights: Sequence[Upright]) -> tuple[Floats, Floats]:
    shapes = np.array([upright.shape for upright in uprights], np.float64).reshape(-1, 5)
    return shapes, np.array([upright.height for upright in uprights], np.float64)


class Floor:
    """The walls, furniture and obstacles of a simulated world, for finding gaps and casting rays.

    Every cell of a map that is not known to be free is solid. A floor with no map has no walls, and its furniture
    is solid by its own outline. `ground` is what lies under it all.
    """

    def __init__(self, world: World) -> None:
        self._grid = world.grid
        self.ground = Ground(world)
        self._drops, _ = _shapes_of([drop.outline for drop in world.drops])
        self._cells = _leaps(world.grid) if world.map else None
        self._furniture = furniture = list(world.furniture.values())
        self._shapes, self._heights = _shapes_of([*world.obstacles, *(() if world.map else furniture)])
        self._uprights = _shapes_of([*world.obstacles, *furniture])
        tall = [obstacle for obstacle in world.obstacles if obstacle.height > _EYE_HEIGHT]
        self._screens, _ = _shapes_of([*tall, *(piece for piece in furniture if piece.height > LOOKED_OVER)])

    @cached_property
    def _walls(self) -> NDArray[np.uint8] | None:
        """The cells without the furniture, whose heights are known."""
        if self._cells is None or not self._furniture:
            return self._cells
        return _leaps(stamped(self._grid, self._furniture, FREE))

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

    def _is_walled_off(self, start: Point, end: Point) -> bool:
        if self._walls is None:
            return False
        size = self._grid.resolution
        x, y, yaw = self._grid.origin.inward(*start, math.atan2(end[1] - start[1], end[0] - start[0]))
        return ray_to_cells(self._walls, x / size, y / size, yaw, math.dist(start, end) / size) < math.inf

    def hides(self, eye: Vector, target: Vector) -> bool:
        """Whether a wall, furniture or an obstacle is in the way of a look down at a point."""
        return self._is_walled_off(eye[:2], target[:2]) or is_hidden(eye, target, *self._uprights)

    def in_sight(self, start: Point, end: Point) -> bool:
        """Whether someone is seen and heard, which they are over low furniture and low obstacles."""
        if self._is_walled_off(start, end):
            return False
        if len(self._screens) == 0:
            return True
        ranges = np.full(1, np.inf)
        fan_to_shapes(self._screens, *start, math.atan2(end[1] - start[1], end[0] - start[0]), _AHEAD, ranges)
        return bool(ranges[0] > math.dist(start, end))

    def room(self, reach: float) -> Clearance:
        """The clearance that people walk by, with obstacles and drops. It is right wherever it is below `reach`."""
        static = self._grid.clearance
        metres = static.metres.copy()
        for x, y, half_x, half_y, radius in (*self._shapes.tolist(), *self._drops.tolist()):
            row, column = static.index((x, y))
            span = math.ceil((math.hypot(half_x, half_y) + radius + reach) / static.resolution)
            bottom, left = max(0, row - span), max(0, column - span)
            window = metres[bottom : max(0, row + span + 1), left : max(0, column + span + 1)]
            cells = np.argwhere(np.ones(window.shape, np.bool_))[:, ::-1] + np.array([left, bottom], np.float64)
            beyond = np.maximum(np.abs(static.to_points(cells) - (x, y)) - (half_x, half_y), 0)
            window[:] = np.minimum(window, (np.hypot(*beyond.T) - radius).reshape(window.shape))
        return Clearance(static.resolution, static.origin, metres)
