"""A grid of log-odds that scans are drawn on, and that grows as needed."""

import copy
import math
from typing import Self

import numpy as np
from numba import njit
from scipy import ndimage

from ...core.arrays import Flags
from ...core.distance_field import Field, stamp
from ...core.geometry import Point, Points, Pose
from ...core.grid import FREE, MOST_CELLS, OCCUPIED, UNKNOWN, Grid
from .keyframes import KeptScan

RESOLUTION = 0.05  # m
HIT, MISS, SUREST = 0.85, -0.4, 5.0  # log-odds
FREE_BELOW, OCCUPIED_ABOVE = -0.3, 0.6
GROWTH = 4.0  # m added at a time
PERSON_RADIUS = 0.28  # m


@njit("void(f4[:, :], f8, f8, f8[:, ::1], b1[::1])", cache=True, nogil=True)
def _cast(odds: Field, x: float, y: float, ends: Points, hit: Flags) -> None:
    """In cells. A scan changes each cell once, and a hit outranks the rays that graze it."""
    changed = np.zeros(odds.shape, np.bool_)
    for ray in range(len(ends)):
        row, column = int(ends[ray, 1]), int(ends[ray, 0])
        if hit[ray] and not changed[row, column]:
            odds[row, column], changed[row, column] = min(SUREST, odds[row, column] + HIT), True
    for ray in range(len(ends)):
        dx, dy = ends[ray, 0] - x, ends[ray, 1] - y
        steps = int(2 * math.hypot(dx, dy))
        for step in range(steps - 1):
            row, column = int(y + dy * step / steps), int(x + dx * step / steps)
            if not changed[row, column]:
                odds[row, column], changed[row, column] = max(-SUREST, odds[row, column] + MISS), True


class OccupancyCanvas:
    """Log-odds of occupancy. It begins blank near a point, or as a given map, whose cells and axes it then keeps."""

    def __init__(self, ground: Grid | Point) -> None:
        if isinstance(ground, Grid):
            self._size = ground.resolution
            self._frame = ground.origin
            self._corner = np.zeros(2)  # in cells
            known = [ground.cells == OCCUPIED, ground.cells == FREE]
            self._odds = np.select(known, [SUREST, -SUREST / 2]).astype(np.float32)
        else:
            self._size = RESOLUTION
            self._frame = Pose(0.0, 0.0)
            self._corner = np.floor(np.array(ground) / RESOLUTION)
            self._odds = np.zeros((1, 1), np.float32)

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin._odds = self._odds.copy()
        return twin

    def part(self, centre: Point, reach: float) -> Self:
        """A copy of what lies within `reach` [m] of a point, along each axis."""
        cell = np.floor(np.array(self._frame.inward(*centre).point) / self._size - self._corner)
        span = math.ceil(reach / self._size)
        left, bottom = np.maximum(0, cell - span).astype(int)
        right, top = np.maximum(0, cell + span + 1).astype(int)
        twin = copy.copy(self)
        twin._odds = self._odds[bottom:top, left:right].copy()
        twin._corner = self._corner + np.array([left, bottom])
        return twin

    def draw(self, kept: KeptScan, keyframe: Pose) -> None:
        scan = kept.scan
        pose = self._frame.inward(*keyframe.outward(*kept.offset))
        rays = np.flatnonzero(scan.ranges > 0)
        ranges = scan.ranges[rays].astype(np.float64)
        hit = (ranges < kept.reach) & ~kept.passing[rays]
        # A return lies on a wall's face, and the wall's cell has its centre half a cell behind that.
        ranges = np.where(hit, ranges + self._size / 2, np.minimum(ranges, kept.reach) - 0.1) / self._size
        angles = pose.yaw + scan.first_angle + scan.angle_step * rays
        here = np.array(pose.point) / self._size
        span = int(kept.tread / self._size)
        xs, ys = here[0] + np.cos(angles) * ranges, here[1] + np.sin(angles) * ranges
        low = np.floor([xs.min(initial=here[0] - span), ys.min(initial=here[1] - span)]) - 1
        high = np.floor([xs.max(initial=here[0] + span), ys.max(initial=here[1] + span)]) + 2
        if not self._cover(low, high):
            return
        (left, bottom), (right, top) = (low - self._corner).astype(int), (high - self._corner).astype(int)
        window = self._odds[bottom:top, left:right]
        x, y = (here - low).tolist()
        _cast(window, x, y, np.column_stack([xs, ys]) - low, hit)
        if span:
            trodden = window[int(y) - span : int(y) + span + 1, int(x) - span : int(x) + span + 1]
            trodden[trodden == 0] = MISS

    def grid(self, people: Points) -> Grid:
        """Someone who stands still is drawn like a pillar until the detector sees them. `people`'s spots are freed."""
        cells = np.full(self._odds.shape, UNKNOWN, np.int8)
        cells[self._odds > OCCUPIED_ABOVE] = OCCUPIED
        cells[self._odds < FREE_BELOW] = FREE
        grid = Grid(self._size, self._frame.outward(*(self._corner * self._size).tolist()), cells)
        if cells.size:
            # Far from the robot the rays part, and leave slivers between them that are surely free too.
            cells[ndimage.binary_closing(cells == FREE, np.ones((3, 3))) & (self._odds == 0)] = FREE
            apart = np.ones(cells.shape, np.float32)
            stamp(apart, grid.to_cells(people), self._size, PERSON_RADIUS, 0.1, -1.0)
            cells[apart < 0] = FREE
        return grid

    def _cover(self, low: Points, high: Points) -> bool:
        margin = math.ceil(GROWTH / self._size)
        below = (self._corner + 2 - low).astype(int)
        above = (high + 2 - self._corner - self._odds.shape[::-1]).astype(int)
        if max(below.max(), above.max()) <= 0:
            return True
        below, above = np.where(below > 0, below + margin, 0), np.where(above > 0, above + margin, 0)
        if (below + above + self._odds.shape[::-1]).prod() > MOST_CELLS:
            return False
        self._odds = np.pad(self._odds, ((below[1], above[1]), (below[0], above[0])))
        self._corner = self._corner - below
        return True
