"""The faces of the map's walls near an arm, as balls."""

import numpy as np

from ....configs.maps.site import Site
from ....core.arrays import Floats
from ....core.geometry import Pose, points_inward
from ....core.grid import FREE
from .ball_tree import balls_at

SPACING = 0.025  # m
RADIUS = 0.025  # m; the balls overlap, so that a fingertip finds no way between them


def wall_balls(site: Site, base: Pose, shoulder: Floats, reach: float) -> Floats:
    """In the robot's frame, within `reach` [m] of the `shoulder`. A wall has no top, and unknown cells are walls."""
    if site.kind != "mapped":
        return np.zeros((0, 4))
    grid = site.walls
    cells = int(reach / grid.resolution) + 2
    row, column = grid.index(base.outward(shoulder[0], shoulder[1]).point)
    rows, columns = np.mgrid[row - cells : row + cells + 1, column - cells : column + cells + 1]
    on_map = (rows >= 0) & (rows < grid.cells.shape[0]) & (columns >= 0) & (columns < grid.cells.shape[1])
    free = np.zeros(rows.shape, np.bool_)
    free[on_map] = grid.cells[rows[on_map], columns[on_map]] == FREE
    count = int(np.ceil(grid.resolution / SPACING))
    shares = (np.arange(count) + 0.5) / count - 0.5
    feet = []
    for right, up in ((1, 0), (-1, 0), (0, 1), (0, -1)):
        faced = free & ~np.roll(free, (-up, -right), axis=(0, 1))
        faced[[0, -1]] = False
        faced[:, [0, -1]] = False
        within = np.column_stack([columns[faced], rows[faced]]) + np.array([right, up]) * (
            0.5 + RADIUS / grid.resolution
        )
        feet += [within + share * np.array([up, right]) for share in shares]
    plan = points_inward(base, grid.to_points(np.vstack(feet)))
    heights = np.arange(0.0, shoulder[2] + reach, SPACING)
    points = np.column_stack([np.repeat(plan, len(heights), axis=0), np.tile(heights, len(plan))])
    return balls_at(points[np.linalg.norm(points - shoulder, axis=1) < reach], RADIUS)
