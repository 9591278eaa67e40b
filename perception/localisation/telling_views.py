"""Where to stand so as to tell a place from those that look like it."""

import math
from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Points, Pose, points_inward, points_outward
from ...core.grid import Grid

SPACING = 0.75  # m between the spots that are tried
MOST_SPOTS = 250
RAYS = 48
FARTHEST = 6.0  # m that a ray is followed
SHORTEST_STEP = 0.04  # m
DIFFERS = 0.3  # m between two ranges
TELLING = 0.15  # the share of the rays that must differ


def telling_spots(grid: Grid, pose: Pose, rivals: Sequence[Pose], room: float, reach: float) -> tuple[Points, Floats]:
    """Spots near a pose with so much `room` [m], and how many of the rivals a sensor of this `reach` rules out there.

    If the robot is really at a rival, the same drive takes it to another spot. The map says how the two views differ.
    """
    stride = max(1, round(SPACING / grid.resolution))
    is_tried = np.zeros(grid.cells.shape, bool)
    is_tried[::stride, ::stride] = True
    spots = grid.centres(is_tried & (grid.clearance.metres >= room))
    spots = spots[np.hypot(*(spots - pose.point).T).argsort()[:MOST_SPOTS]]
    offsets = points_inward(pose, spots)
    reach = min(reach, FARTHEST)
    own = _ranges(grid, spots, pose.yaw, reach)
    counts = np.zeros(len(spots))
    for rival in rivals:
        other = _ranges(grid, points_outward(rival, offsets), rival.yaw, reach)
        counts += (np.abs(own - other) > DIFFERS).mean(axis=1) >= TELLING
    return spots[counts > 0], counts[counts > 0]


def _ranges(grid: Grid, spots: Points, heading: float, reach: float) -> Floats:
    """By spot and ray. Each ray advances by the clearance at its tip, until that is none."""
    angles = heading + np.linspace(0, math.tau, RAYS, endpoint=False)
    starts = np.repeat(spots, RAYS, axis=0)
    directions = np.tile(np.column_stack([np.cos(angles), np.sin(angles)]), (len(spots), 1))
    ranges = np.zeros(len(starts))
    going = np.arange(len(starts))
    while len(going):
        free = grid.surfaces.along(starts[going] + ranges[going, None] * directions[going])
        going, free = going[free > 0], free[free > 0]
        ranges[going] += np.maximum(free, SHORTEST_STEP)
        going = going[ranges[going] < reach]
    return np.minimum(ranges, reach).reshape(len(spots), RAYS)
