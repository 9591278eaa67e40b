"""Clearances at half a map's cell size. A map's own are for the centres of cells, and so miss the middle of a door."""

import math

import numpy as np
from scipy import ndimage

from ...core.geometry import Points, Pose
from ...core.grid import Clearance

FINE = 0.03  # m; cells of this size need no halving
OPEN_CELL = 0.025  # m, where there is no map


def refined(room: Clearance) -> Clearance:
    """The exact clearance at each cell's centre, corners and midpoints of sides. Its edge counts as an obstacle."""
    if room.resolution <= FINE:
        return room
    rows, columns = room.metres.shape
    is_solid = np.zeros((2 * rows + 1, 2 * columns + 1), np.bool_)
    is_solid[1::2, 1::2] = room.metres <= 0
    is_solid = np.asarray(ndimage.maximum_filter(is_solid, 3), np.bool_)
    is_solid[[0, -1]] = is_solid[:, [0, -1]] = True
    size = room.resolution / 2
    metres = np.asarray(ndimage.distance_transform_edt(~is_solid)) * size
    return Clearance(size, room.origin.outward(-size / 2, -size / 2), metres.astype(np.float32))


def window_of(room: Clearance | None, points: Points, margin: float) -> Clearance:
    """The fine clearance within a margin [m] of the box round some points. With no map the floor is open."""
    if room is None:
        low = points.min(axis=0) - margin
        columns, rows = np.ceil((points.max(axis=0) + margin - low) / OPEN_CELL).astype(int)
        return Clearance(OPEN_CELL, Pose(*low.tolist()), np.full((rows, columns), margin, np.float32))
    cells = room.to_cells(points)
    spare = math.ceil(margin / room.resolution)
    left, bottom = (cells.min(axis=0).astype(int) - spare).clip(0).tolist()
    right, top = (cells.max(axis=0).astype(int) + spare + 1).clip(0).tolist()
    origin = room.origin.outward(left * room.resolution, bottom * room.resolution)
    return refined(Clearance(room.resolution, origin, room.metres[bottom:top, left:right].copy()))
