"""Occupancy grids, and how much room there is at each point of one."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from .distance_field import stamp
from .geometry import Point, Points, Pose, points_inward, points_outward

FREE, OCCUPIED, UNKNOWN = 0, 100, -1  # as in a ROS OccupancyGrid; 1 to 99 are degrees of doubt
MOST_CELLS = 50_000_000


@dataclass(frozen=True, eq=False)
class Lattice:
    """Square cells laid over the plane, with row 0 at the bottom.

    Attributes:
        resolution: The side of a cell [m].
        origin: The outer corner of cell (0, 0).
    """

    resolution: float
    origin: Pose

    def to_cells(self, points: Points) -> Points:
        """(column, row) coordinates, in which the centres of cells are whole numbers."""
        return points_inward(self.origin, points) / self.resolution - 0.5

    def to_points(self, cells: Points) -> Points:
        return points_outward(self.origin, (cells + 0.5) * self.resolution)

    def index(self, point: Point) -> tuple[int, int]:
        """The (row, column) that a point falls in, which may be off the grid."""
        local = self.origin.inward(*point)
        return math.floor(local.y / self.resolution), math.floor(local.x / self.resolution)

    def centres(self, chosen: NDArray[np.bool_]) -> Points:
        """The centres of the chosen cells."""
        return self.to_points(np.argwhere(chosen)[:, ::-1].astype(np.float64))


@dataclass(frozen=True, eq=False)
class Clearance(Lattice):
    """A distance field: for each cell, the distance [m] from its centre to the nearest thing that is not free floor."""

    metres: NDArray[np.float32]

    def along(self, points: Points) -> NDArray[np.float32]:
        """The clearance at each point, interpolated; zero off the grid."""
        return np.asarray(ndimage.map_coordinates(self.metres, self.to_cells(points).T[::-1], order=1), np.float32)

    def at(self, point: Point) -> float:
        return float(self.along(np.array([point], dtype=np.float64))[0])

    def between(self, start: Point, end: Point) -> float:
        """The least clearance on a straight line."""
        count = 2 + int(2 * math.dist(start, end) / self.resolution)
        return float(self.along(np.linspace(start, end, count)).min())

    def regions(self, least: float) -> NDArray[np.int32]:
        """A label from 1 up for each connected area with at least this clearance, and 0 elsewhere."""
        labels = np.zeros(self.metres.shape, np.int32)
        ndimage.label(self.metres >= least, output=labels)
        return labels

    def around(self, centres: Points, radius: float, reach: float, floor: float = -math.inf) -> "Clearance":
        """A copy with discs added, right wherever it is below `reach`. They lower it no further than `floor`."""
        metres = self.metres.copy()
        stamp(metres, self.to_cells(centres), self.resolution, radius, reach, floor)
        return Clearance(self.resolution, self.origin, metres)


@dataclass(frozen=True, eq=False)
class Grid(Lattice):
    """An occupancy grid."""

    cells: NDArray[np.int8]

    @classmethod
    def empty(cls, xmin: float, ymin: float, xmax: float, ymax: float, resolution: float) -> "Grid":
        shape = (math.ceil((ymax - ymin) / resolution - 1e-9), math.ceil((xmax - xmin) / resolution - 1e-9))
        return cls(resolution, Pose(xmin, ymin), np.full(shape, FREE, np.int8))

    def contains(self, point: Point) -> bool:
        row, column = self.index(point)
        return 0 <= row < self.cells.shape[0] and 0 <= column < self.cells.shape[1]

    def obstruction(self, point: Point) -> str | None:
        """Why nothing can stand at a point, as words that follow "is"; None on free floor."""
        if not self.contains(point):
            return "off the map"
        value = self.cells[self.index(point)]
        if value == FREE:
            return None
        return (
            "inside a wall or furniture" if value == OCCUPIED else "in a part of the map that is not known to be free"
        )

    @cached_property
    def clearance(self) -> Clearance:
        """Unknown cells and the grid's edge count as obstacles."""
        between_centres = np.asarray(ndimage.distance_transform_edt(np.pad(self.cells == FREE, 1)))[1:-1, 1:-1]
        metres = (between_centres - 0.5) * self.resolution
        return Clearance(self.resolution, self.origin, np.ascontiguousarray(metres, dtype=np.float32))

    @cached_property
    def surfaces(self) -> Clearance:
        """As `clearance`, and inside walls the distance to free floor, below zero. A lidar's returns lie at zero."""
        inside = (np.asarray(ndimage.distance_transform_edt(self.cells != FREE)) - 0.5) * self.resolution
        metres = np.where(self.cells == FREE, self.clearance.metres, -inside.astype(np.float32))
        return Clearance(self.resolution, self.origin, metres)

    def sampled_on(self, other: "Grid") -> NDArray[np.int8]:
        """This grid's value at each cell of another, and FREE where it has none."""
        corner, across, up = self.to_cells(other.to_points(np.array([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]])))[:, ::-1]
        matrix = np.column_stack([up - corner, across - corner])
        taken = ndimage.affine_transform(
            self.cells, matrix, corner, other.cells.shape, order=0, mode="grid-constant", cval=FREE
        )
        return np.asarray(taken, np.int8)
