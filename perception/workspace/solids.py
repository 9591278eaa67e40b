"""The obstacles in a depth picture, as points a centimetre apart."""

import numpy as np

from ...core.arrays import Flags, Floats
from .depth_view import DepthView
from .surfaces import LevelSurface

SPACING = 0.01  # m
FLOOR = 0.015  # m, under which a point is the floor
STEP = 0.02  # m by which a pixel must be over its neighbour to be the top of a side
_CELLS = 4096  # along each axis, about the robot


def _cells(points: Floats) -> Floats:
    """A number for the cell, of two or three dimensions, that each point is in."""
    indices = np.floor(points / SPACING).astype(np.int64) + _CELLS // 2
    return indices @ _CELLS ** np.arange(points.shape[1])


def thinned(points: Floats) -> Floats:
    """The mean of the points in each cell."""
    _, cell, counts = np.unique(_cells(points), return_inverse=True, return_counts=True)
    return np.column_stack([np.bincount(cell, axis) for axis in points.T]) / counts[:, None]


def solid_points(view: DepthView, wanted: Flags, surfaces: list[LevelSurface]) -> Floats:
    """What the `wanted` pixels show, without the floor, and with the sides that the camera cannot see."""
    solid = wanted & (view.points[..., 2] > FLOOR)
    points = view.points[solid]
    noise = np.minimum(3.5 * view.noise * view.depths[solid] ** 2, FLOOR)
    for surface in surfaces:  # noise would leave spikes on it, which fingers could not get past
        heights = surface.height_at(points)
        is_inside = (points[:, :2] >= surface.outline.min(axis=0)) & (points[:, :2] <= surface.outline.max(axis=0))
        is_on = is_inside.all(axis=1) & (abs(points[:, 2] - heights) < noise) & (heights > FLOOR)
        points[is_on, 2] = heights[is_on]
    return thinned(np.vstack([points, _unseen_sides(view, solid)]))


def _unseen_sides(view: DepthView, solid: Flags) -> Floats:
    """Each edge is taken to go straight down to what lies beside it, unless the camera sees under it."""
    heights = view.points[..., 2]
    padded = np.pad(heights, 1, mode="edge")
    beside = np.fmin(np.fmin(padded[:-2, 1:-1], padded[2:, 1:-1]), np.fmin(padded[1:-1, :-2], padded[1:-1, 2:]))
    is_edge = solid & (heights - beside > STEP)
    edges = view.points[is_edge]
    _, first, column = np.unique(_cells(edges[:, :2]), return_index=True, return_inverse=True)
    tops = np.full(len(first), -np.inf)
    bottoms = np.full(len(first), np.inf)
    np.maximum.at(tops, column, edges[:, 2])
    np.minimum.at(bottoms, column, np.maximum(beside[is_edge], FLOOR))
    levels = np.arange(FLOOR, tops.max(initial=0.0), SPACING)
    which, level = np.nonzero((levels > bottoms[:, None]) & (levels < tops[:, None]))
    sides = np.column_stack([edges[first[which], :2], levels[level]])
    return sides[~view.is_free(sides)]
