"""Convex polygons, as the half-planes that bound them: rows of an inward unit normal and an offset."""

import math

import numpy as np
from numba import njit

from .geometry import Points


@njit("f8[:, ::1](f8[:, :])", cache=True)
def sides(points: Points) -> Points:
    """The sides of the convex hull of a few points. A point p is inside while normal . p + offset >= 0 for each."""
    found, count = np.empty((len(points) * len(points), 3)), 0
    for i in range(len(points)):
        for j in range(len(points)):
            dx, dy = points[j, 0] - points[i, 0], points[j, 1] - points[i, 1]
            length = math.hypot(dx, dy)
            if length > 1e-9:
                x, y = -dy / length, dx / length
                offset = -x * points[i, 0] - y * points[i, 1]
                if np.min(x * points[:, 0] + y * points[:, 1]) + offset > -1e-9:
                    found[count, 0], found[count, 1], found[count, 2] = x, y, offset
                    count += 1
    return found[:count].copy()


@njit("f8(f8[:, ::1], f8, f8)", cache=True)
def depth(bounds: Points, x: float, y: float) -> float:
    """Distance from a point to the nearest side; negative outside, and minus infinity if there are no sides."""
    least = np.inf if len(bounds) else -np.inf
    for side in bounds:
        least = min(least, side[0] * x + side[1] * y + side[2])
    return least


@njit("UniTuple(f8, 3)(f8[:, ::1], f8, f8, f8)", cache=True)
def incircle(bounds: Points, x: float, y: float, slack: float) -> tuple[float, float, float]:
    """The centre and radius of the largest circle within the sides, which touches three of them.

    Between parallel sides it is not unique, so the centre is then moved towards (x, y) for as long as the radius
    loses no more than `slack`. The radius is negative if the sides enclose nothing.
    """
    best_x, best_y, best = x, y, depth(bounds, x, y)
    for i in range(len(bounds)):
        for j in range(i):
            for k in range(j):
                ax, ay, a = bounds[j, 0] - bounds[i, 0], bounds[j, 1] - bounds[i, 1], bounds[j, 2] - bounds[i, 2]
                bx, by, b = bounds[k, 0] - bounds[i, 0], bounds[k, 1] - bounds[i, 1], bounds[k, 2] - bounds[i, 2]
                determinant = ax * by - ay * bx
                if abs(determinant) > 1e-9:
                    cx, cy = (ay * b - by * a) / determinant, (bx * a - ax * b) / determinant
                    radius = depth(bounds, cx, cy)
                    if radius > best:
                        best_x, best_y, best = cx, cy, radius
    near, far = 0.0, 1.0
    for _ in range(12):  # depth is concave, so it crosses the level once on the way
        half = (near + far) / 2
        if depth(bounds, best_x + half * (x - best_x), best_y + half * (y - best_y)) >= best - slack:
            near = half
        else:
            far = half
    best_x, best_y = best_x + near * (x - best_x), best_y + near * (y - best_y)
    return best_x, best_y, depth(bounds, best_x, best_y)
