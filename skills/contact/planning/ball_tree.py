"""Distances from an arm's shapes to many small balls, by a two-level tree of bounding spheres.

A ball is a row of x, y, z and radius. A shape is a row of three half sizes, a radius by which it is rounded, and 1 if
it is round about its z axis or else 0. That describes boxes, cylinders, capsules and spheres exactly.
"""

import math

import numpy as np
from numba import njit

from ....core.arrays import Flags, Floats

LEAF = 0.04  # m; the side of the cubes by which balls are sorted
SPLIT = 5  # leaves along each side of a branch


def balls_at(points: Floats, radius: float) -> Floats:
    return np.column_stack([points, np.full(len(points), radius)])


@njit(cache=True, inline="always")
def _gap(shapes: Floats, centres: Floats, frames: Floats, shape: int, balls: Floats, ball: int) -> float:
    """From the shape's skin to the ball's, which is below zero if they overlap."""
    x = balls[ball, 0] - centres[shape, 0]
    y = balls[ball, 1] - centres[shape, 1]
    z = balls[ball, 2] - centres[shape, 2]
    own_x = x * frames[shape, 0] + y * frames[shape, 3] + z * frames[shape, 6]
    own_y = x * frames[shape, 1] + y * frames[shape, 4] + z * frames[shape, 7]
    own_z = x * frames[shape, 2] + y * frames[shape, 5] + z * frames[shape, 8]
    if shapes[shape, 4]:
        beyond_x = math.sqrt(own_x**2 + own_y**2) - shapes[shape, 0]
        beyond_y = -math.inf
    else:
        beyond_x = abs(own_x) - shapes[shape, 0]
        beyond_y = abs(own_y) - shapes[shape, 1]
    beyond_z = abs(own_z) - shapes[shape, 2]
    outside = math.sqrt(max(beyond_x, 0.0) ** 2 + max(beyond_y, 0.0) ** 2 + max(beyond_z, 0.0) ** 2)
    return outside + min(max(beyond_x, beyond_y, beyond_z), 0.0) - shapes[shape, 3] - balls[ball, 3]


@njit("f8[::1](f8[:, ::1], f8[:, ::1], f8[:, ::1], i8[::1], f8[:, ::1])", cache=True, nogil=True)
def gaps_of_balls(shapes: Floats, centres: Floats, frames: Floats, chosen: Floats, balls: Floats) -> Floats:
    """From each ball to the nearest of the `chosen` shapes [m]."""
    gaps = np.empty(len(balls))
    for ball in range(len(balls)):
        gaps[ball] = math.inf
        for shape in chosen:
            gaps[ball] = min(gaps[ball], _gap(shapes, centres, frames, shape, balls, ball))
    return gaps


@njit(
    "void(f8[:, ::1], f8[:, ::1], f8[:, ::1], i8[::1], f8[::1], f8[:, ::1], b1[::1], f8[:, ::1], i8[::1], f8[:, ::1],"
    " i8[::1])",
    cache=True,
    nogil=True,
)
def _lower(
    shapes: Floats,
    centres: Floats,
    frames: Floats,
    chosen: Floats,
    gaps: Floats,
    balls: Floats,
    ignored: Flags,
    leaves: Floats,
    first_balls: Floats,
    branches: Floats,
    first_leaves: Floats,
) -> None:
    for shape in chosen:
        least = gaps[shape]
        for branch in range(len(branches)):
            if _gap(shapes, centres, frames, shape, branches, branch) >= least:
                continue
            for leaf in range(first_leaves[branch], first_leaves[branch + 1]):
                if _gap(shapes, centres, frames, shape, leaves, leaf) >= least:
                    continue
                for ball in range(first_balls[leaf], first_balls[leaf + 1]):
                    if not ignored[ball]:
                        least = min(least, _gap(shapes, centres, frames, shape, balls, ball))
        gaps[shape] = least


class BallTree:
    """An index of small balls, which finds the nearest one to each of an arm's shapes.

    Attributes:
        balls: In the tree's own order.
        ignored: A flag for each, which its user may set.
    """

    def __init__(self, balls: Floats) -> None:
        cubes = np.floor((balls[:, :3] - balls[:, :3].min(axis=0, initial=0.0)) / LEAF).astype(np.int64)
        branch_keys = (cubes // SPLIT) @ (1 << 24, 1 << 12, 1)
        leaf_keys = branch_keys * SPLIT**3 + (cubes % SPLIT) @ (SPLIT**2, SPLIT, 1)
        order = np.argsort(leaf_keys)
        self.balls = np.ascontiguousarray(balls[order])
        self.ignored = np.zeros(len(balls), np.bool_)
        leaves, first_balls = _bounds(self.balls, leaf_keys[order])
        self._levels = (leaves, first_balls, *_bounds(leaves, branch_keys[order][first_balls[:-1]]))

    def lower(self, shapes: Floats, centres: Floats, frames: Floats, chosen: Floats, gaps: Floats) -> None:
        """Lower each chosen shape's entry in `gaps` to that of its nearest ball. Low entries make the search quick."""
        if len(self.balls):
            _lower(shapes, centres, frames, chosen, gaps, self.balls, self.ignored, *self._levels)


def _bounds(balls: Floats, keys: Floats) -> tuple[Floats, Floats]:
    """A sphere round each run of balls that share a key, and the index at which each run starts or the last ends."""
    if not len(balls):
        return np.zeros((0, 4)), np.zeros(1, np.int64)
    starts = np.flatnonzero(np.diff(keys, prepend=-1))
    edges = np.append(starts, len(balls))
    points = balls[:, :3]
    middles = (np.minimum.reduceat(points, starts) + np.maximum.reduceat(points, starts)) / 2
    reaches = np.linalg.norm(points - np.repeat(middles, np.diff(edges), axis=0), axis=1) + balls[:, 3]
    return np.column_stack([middles, np.maximum.reduceat(reaches, starts)]), edges
