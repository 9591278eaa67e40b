"""From where the things on a top can be reached."""

import math
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from ....configs.maps.layout import Upright
from ....configs.maps.tops import Top
from ....core.geometry import Point, Points
from ....core.grid import Clearance
from ..floor import Floor

NEAR_EDGE = 0.3  # m
FLOOR_BEFORE = 0.7  # m of free floor before an edge, for a robot to stand on
PASSAGE = 0.25  # m of clearance; floor that is joined more narrowly counts as apart
EDGE_STEP = 0.05  # m between the points of an edge that are tried


def edge_of(upright: Upright) -> tuple[Points, Points]:
    """Points round an outline, and the outward normal at each."""
    x, y, half_x, half_y, radius = upright.shape
    if radius:
        angles = np.linspace(0, math.tau, max(8, math.ceil(math.tau * radius / EDGE_STEP)), endpoint=False)
        normals = np.column_stack([np.cos(angles), np.sin(angles)])
        return (x, y) + radius * normals, normals
    points = []
    normals = []
    for normal, length in (((1, 0), half_y), ((-1, 0), half_y), ((0, 1), half_x), ((0, -1), half_x)):
        along = np.linspace(-length, length, 1 + math.ceil(2 * length / EDGE_STEP))[:, None] * normal[::-1]
        points.append(np.add(along, (x + normal[0] * half_x, y + normal[1] * half_y)))
        normals.append(np.tile(normal, (len(along), 1)))
    return np.vstack(points), np.vstack(normals).astype(np.float64)


class TopAccess:
    """Tells which spots of a top are near an edge that a robot can drive up to from its start."""

    def __init__(self, floor: Floor, start: Point) -> None:
        self._floor = floor
        self._start = start
        self._known: dict[Top, NDArray[np.bool_]] = {}

    @cached_property
    def _room(self) -> Clearance:
        """The clearance, which is zero wherever the floor is not joined to the start."""
        room = self._floor.room(FLOOR_BEFORE)
        regions = room.regions(PASSAGE)
        if not regions.any():
            return room
        row, column = np.clip(room.index(self._start), 0, np.subtract(regions.shape, 1))
        label = regions[row, column]
        if not label:
            rows, columns = np.nonzero(regions)
            nearest = np.hypot(rows - row, columns - column).argmin()
            label = regions[rows[nearest], columns[nearest]]
        return Clearance(room.resolution, room.origin, np.where(regions == label, room.metres, np.float32(0)))

    def reachable(self, top: Top) -> NDArray[np.bool_]:
        if top not in self._known:
            room = self._room
            points, normals = edge_of(top.upright)
            half = FLOOR_BEFORE / 2
            is_open = room.along(points + (half + room.resolution) * normals) >= half
            distances, _ = KDTree(points[is_open]).query(top.spots, distance_upper_bound=NEAR_EDGE)
            self._known[top] = np.isfinite(distances)
        return self._known[top]
