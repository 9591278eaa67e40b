"""Building a map: a log-odds grid that grows as needed, and matching scans to it."""

import math

import numpy as np
from numba import njit
from numpy.typing import NDArray
from scipy import ndimage

from ...core.distance_field import Field, stamp
from ...core.geometry import Point, Points, Pose
from ...core.grid import FREE, MOST_CELLS, OCCUPIED, UNKNOWN, Grid
from ...hal.messages import Scan
from ..localisation.scan_matching import refine

RESOLUTION = 0.05  # m
HIT, MISS, SUREST = 0.85, -0.4, 5.0  # log-odds
FREE_BELOW, OCCUPIED_ABOVE = -0.3, 0.6
GROWTH = 4.0  # m added at a time
KEY_STEP = 0.15  # m or rad of motion between the scans that are added
KEY_PERIOD = 2.0  # s between them without motion
PERSON_RADIUS = 0.28  # m
FEWEST_MATCHES = 25


@njit("void(f4[:, ::1], f8, f8, f8[:, ::1], b1[::1])", cache=True)
def _cast(odds: Field, x: float, y: float, ends: Points, hit: NDArray[np.bool_]) -> None:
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


class Mapper:
    """A builder of an occupancy grid from scans, which also matches scans to it.

    `reach` [m] is how far a ray with no return is taken to be clear, and the farthest return that is used.
    """

    def __init__(self, start: Pose, reach: float) -> None:
        self._size = RESOLUTION
        self._reach = reach
        self._corner = np.floor(np.array(start.point) / RESOLUTION)  # in cells
        self._odds = np.zeros((1, 1), np.float32)
        self._walls: Field | None = None
        self._grid: Grid | None = None
        self._key: tuple[Pose, float] | None = None
        self._added = 0
        self._stood: list[Point] = []

    def due(self, reckoned: Pose, now: float) -> bool:
        """Whether the robot has moved or waited enough for another scan to be worth adding."""
        if self._key:
            motion = self._key[0].inward(*reckoned)
            if max(math.hypot(motion.x, motion.y), abs(motion.yaw)) < KEY_STEP and now - self._key[1] < KEY_PERIOD:
                return False
        self._key = reckoned, now
        return True

    def match(self, points: Points, guess: Pose) -> Pose | None:
        """The pose near a guess at which returns, in the robot's frame, fit the walls so far."""
        if len(points) < FEWEST_MATCHES or self._added == 0:
            return None
        if self._walls is None:
            distances = np.asarray(ndimage.distance_transform_edt(self._odds <= OCCUPIED_ABOVE)) * self._size
            self._walls = distances.astype(np.float32)
        x, y = self._corner * self._size
        inside = self._into_walls(points)
        fitted = refine(self._walls, self._size, (guess.x - x, guess.y - y, guess.yaw), inside, 0.08, 3.0)
        return Pose(float(fitted[0] + x), float(fitted[1] + y), fitted[2])

    def add(self, scan: Scan, pose: Pose, passing: NDArray[np.bool_] | None = None) -> None:
        """`passing` marks the rays that end on people, which clear the way to them and leave no wall."""
        rays = np.flatnonzero(scan.ranges > 0)
        hit = scan.ranges[rays] < self._reach
        if passing is not None:
            hit &= ~passing[rays]
        ranges = np.where(hit, scan.ranges[rays] + self._size / 2, np.minimum(scan.ranges[rays], self._reach) - 0.1)
        angles = pose.yaw + scan.first_angle + scan.angle_step * rays
        here = np.array(pose.point) / self._size
        ends = here + np.column_stack([np.cos(angles), np.sin(angles)]) * (ranges / self._size)[:, None]
        if self._cover(np.vstack([ends, here])):
            column, row = (here - self._corner).tolist()
            _cast(self._odds, column, row, ends - self._corner, hit)
            self._added += 1
            self._grid = None
            if self._added < 10 or self._added % 4 == 0:
                self._walls = None

    def tread(self, pose: Pose, radius: float) -> None:
        """Where the robot stands is free, though a camera never sees it."""
        column, row = np.array(pose.point) / self._size - self._corner
        span = int(radius / self._size)
        window = self._odds[
            max(0, int(row) - span) : int(row) + span + 1, max(0, int(column) - span) : int(column) + span + 1
        ]
        window[window == 0] = MISS

    def note_person(self, point: Point) -> None:
        """Someone who stands still is mapped like a pillar before the detector sees them. Their spot is left free."""
        if all(math.dist(point, other) > 0.1 for other in self._stood):
            self._stood.append(point)

    @property
    def grid(self) -> Grid:
        if self._grid is None:
            cells = np.select([self._odds > OCCUPIED_ABOVE, self._odds < FREE_BELOW], [OCCUPIED, FREE], UNKNOWN)
            # Far from the robot the rays part, and leave slivers between them that are surely free too.
            slivers = ndimage.binary_closing(cells == FREE, np.ones((3, 3))) & (self._odds == 0)
            apart = np.ones(cells.shape, np.float32)
            stamp(
                apart,
                np.array(self._stood).reshape(-1, 2) / self._size - self._corner - 0.5,
                self._size,
                PERSON_RADIUS,
                0.1,
                -1.0,
            )
            slivers |= apart < 0
            x, y = (self._corner * self._size).tolist()
            self._grid = Grid(self._size, Pose(x, y), np.where(slivers, FREE, cells).astype(np.int8))
        return self._grid

    def _into_walls(self, points: Points) -> Points:
        """A return lies on a wall's face, and the wall's cell has its centre half a cell behind that."""
        return np.ascontiguousarray(points * (1 + self._size / 2 / np.hypot(*points.T))[:, None])

    def _cover(self, cells: Points) -> bool:
        margin = math.ceil(GROWTH / self._size)
        below = np.ceil(self._corner + 2 - cells.min(axis=0)).astype(int)
        above = np.ceil(cells.max(axis=0) + 2 - self._corner - self._odds.shape[::-1]).astype(int)
        below, above = np.where(below > 0, below + margin, 0), np.where(above > 0, above + margin, 0)
        if (below + above + self._odds.shape[::-1]).prod() > MOST_CELLS:
            return False
        if below.any() or above.any():
            self._odds = np.pad(self._odds, ((below[1], above[1]), (below[0], above[0])))
            self._corner = self._corner - below
            self._walls = None
        return True
