"""Localising where the map has furniture and no walls, so that most of a scan says nothing of the pose."""

import math

import numpy as np

from ...core.geometry import Points, Pose, points_outward, wrap
from ...core.grid import FREE, Grid
from .degeneracy import free_direction
from .scan_matching import ON_SURFACE, refine

MARGIN = 1.0  # m round the grid, whose edge is no surface
GATE = 0.4  # m from the furniture, beyond which a return is of something else
FEWEST_ON_FURNITURE = 5
LEAST_AGREEING = 0.7  # of the returns within the gate
PERIOD = 0.25  # s between matches
TRUST = 2.0  # returns that the predicted pose counts for


class FurnitureMatcher:
    """Corrects a pose by those of a scan's returns that are near the mapped furniture. It never searches."""

    def __init__(self, grid: Grid) -> None:
        margin = math.ceil(MARGIN / grid.resolution)
        origin = grid.origin.outward(-margin * grid.resolution, -margin * grid.resolution)
        self._surfaces = Grid(grid.resolution, origin, np.pad(grid.cells, margin, constant_values=FREE)).surfaces
        self._grid = grid
        self._matched_at = -math.inf

    def match(self, points: Points, predicted: Pose, now: float) -> Pose | None:
        if len(points) < FEWEST_ON_FURNITURE or now - self._matched_at < PERIOD:
            return None
        self._matched_at = now
        near = np.ascontiguousarray(points[self._distances(points, predicted) < GATE])
        if len(near) < FEWEST_ON_FURNITURE:
            return None
        surfaces = self._surfaces
        x, y, yaw = surfaces.origin.inward(*predicted)
        x, y, yaw = refine(surfaces.metres, surfaces.resolution, (x, y, yaw), near, GATE / 2, TRUST)
        pose = surfaces.origin.outward(x, y, wrap(yaw))
        agreeing = np.count_nonzero(self._distances(near, pose) < ON_SURFACE)
        return pose if agreeing >= max(FEWEST_ON_FURNITURE, LEAST_AGREEING * len(near)) else None

    def free_direction(self, pose: Pose, points: Points) -> float | None:
        """That along which a match says nothing, as beside one flat side."""
        return free_direction(self._surfaces, pose, points)

    def _distances(self, points: Points, pose: Pose) -> Points:
        """Of each return from the furniture, and infinite for one off the grid."""
        on_map = points_outward(pose, points)
        cells = self._grid.to_cells(on_map)
        is_on_grid = ((cells > -1) & (cells < self._grid.cells.shape[::-1])).all(axis=1)
        return np.where(is_on_grid, np.abs(self._surfaces.along(on_map)), np.inf)
