"""Keep-out zones, in the forms in which the planners and the guard need them."""

from functools import cached_property

import numpy as np
from scipy import ndimage

from ...core.arrays import Flags
from ...core.geometry import Point, Points
from ...core.grid import OCCUPIED, Grid, Lattice


def edge_points(lattice: Lattice, chosen: Flags) -> Points:
    """The centres of the chosen cells that border on others."""
    return lattice.centres(chosen & np.logical_not(ndimage.binary_erosion(chosen)))


class KeepOutZones:
    """The occupied cells of a mask. With no mask there are none."""

    def __init__(self, mask: Grid | None) -> None:
        self._mask = mask

    def contains(self, point: Point) -> bool:
        mask = self._mask
        return mask is not None and mask.contains(point) and mask.cells[mask.index(point)] == OCCUPIED

    def cells_of(self, grid: Grid) -> Flags:
        """Which cells of another grid lie in a zone."""
        return self._mask.sampled_on(grid) == OCCUPIED if self._mask else np.zeros(grid.cells.shape, np.bool_)

    def as_walls_on(self, grid: Grid) -> Grid:
        if self._mask is None:
            return grid
        return Grid(grid.resolution, grid.origin, np.where(self.cells_of(grid), OCCUPIED, grid.cells).astype(np.int8))

    @cached_property
    def edges(self) -> Points:
        return edge_points(self._mask, self._mask.cells == OCCUPIED) if self._mask else np.empty((0, 2))

    def edges_within(self, centre: Point, reach: float) -> Points:
        return self.edges[np.hypot(*(self.edges - centre).T) < reach]
