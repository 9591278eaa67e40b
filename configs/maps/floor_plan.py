"""What furniture and rooms add to a floor's grid: cells that are taken, and a spot to stand at in each room."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ...core.geometry import Points
from ...core.grid import Clearance, Grid, Lattice
from ..reading.fields import Place
from .layout import Room, Upright

OPEN_ENOUGH = 1.0  # m of clearance, beyond which a spot in a room is no better
OFF_CENTRE = 0.1  # m of clearance that a spot may lack, for each metre that it is nearer to the room's middle


def _cells_within(
    lattice: Lattice, shape: tuple[int, ...], bounds: tuple[float, float, float, float]
) -> tuple[NDArray[np.intp], NDArray[np.intp], Points]:
    """The rows, columns and centres of at least those cells that touch a box on the map."""
    xmin, ymin, xmax, ymax = bounds
    corners = lattice.to_cells(np.array([(xmin, ymin), (xmin, ymax), (xmax, ymin), (xmax, ymax)], np.float64))
    left, bottom = np.clip(np.floor(corners.min(axis=0)), 0, shape[::-1]).astype(int)
    right, top = np.clip(np.ceil(corners.max(axis=0)) + 1, 0, shape[::-1]).astype(int)
    rows, columns = np.mgrid[bottom:top, left:right].reshape(2, -1)
    return rows, columns, lattice.to_points(np.column_stack([columns, rows]).astype(np.float64))


def stamped(grid: Grid, uprights: Iterable[Upright], value: int) -> Grid:
    """A copy in which each cell that an upright reaches into has this value."""
    cells = grid.cells.copy()
    for upright in uprights:
        rows, columns, centres = _cells_within(grid, cells.shape, upright_bounds(upright))
        covered = upright.distances_to(centres) < 0.49 * grid.resolution
        cells[rows[covered], columns[covered]] = value
    return Grid(grid.resolution, grid.origin, cells)


def upright_bounds(upright: Upright) -> tuple[float, float, float, float]:
    x, y, half_x, half_y, radius = upright.shape
    return x - half_x - radius, y - half_y - radius, x + half_x + radius, y + half_y + radius


def open_spot(room: Room, clearance: Clearance, avoided: Iterable[Upright]) -> Place | None:
    """The most open spot near the middle of a room, or None if it has no free floor."""
    rows, columns, centres = _cells_within(clearance, clearance.metres.shape, room.bounds)
    metres = clearance.metres[rows, columns]
    free = room.contains_each(centres) & (metres > clearance.resolution / 4)
    if not free.any():
        return None
    centres = centres[free]
    metres = np.minimum(metres[free], OPEN_ENOUGH)
    for upright in avoided:
        metres = np.minimum(metres, upright.distances_to(centres))
    off_centre = np.hypot(*(centres - centres.mean(axis=0)).T)
    x, y = centres[np.argmax(metres - OFF_CENTRE * off_centre)].tolist()
    return Place(round(x, 3), round(y, 3))
