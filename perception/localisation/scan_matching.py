"""Compiled fitting of scans to a field of distances. Poses are in the grid's own frame, and points in the robot's."""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.distance_field import Field, sample
from ...core.small_vectors import Triple

ON_SURFACE = 0.1  # m from a mapped surface within which a return agrees with the map
_FAR = 9.0  # m; the distance of anything off the map


@njit("f8[::1](f4[:, ::1], f8, f8[:, ::1], f8[:, ::1], f8)", cache=True, nogil=True)
def misfits(field: Field, size: float, poses: Floats, points: Floats, width: float) -> Floats:
    """For each pose, the mean over the points of d^2 / (d^2 + width^2): 0 is a perfect fit, and 1 is none."""
    rows, columns = field.shape
    result = np.empty(len(poses))
    for index in range(len(poses)):
        x, y = poses[index, 0] / size, poses[index, 1] / size
        cos, sin, total = math.cos(poses[index, 2]) / size, math.sin(poses[index, 2]) / size, 0.0
        for k in range(len(points)):
            column, row = x + cos * points[k, 0] - sin * points[k, 1], y + sin * points[k, 0] + cos * points[k, 1]
            distance = field[int(row), int(column)] if 0 <= row < rows and 0 <= column < columns else _FAR
            total += distance**2 / (distance**2 + width**2)
        result[index] = total / max(1, len(points))
    return result


@njit("UniTuple(f8, 3)(f4[:, ::1], f8, UniTuple(f8, 3), f8[:, ::1], f8, f8)", cache=True, nogil=True)
def refine(field: Field, size: float, guess: Triple, points: Floats, width: float, trust: float) -> Triple:
    """The nearby pose that puts the points on the field's zeros, by Gauss-Newton with robust weights.

    Returns beyond `width` count less; that narrows as it converges. `trust` holds it to the guess, as so many points
    would, which settles the directions that the scan cannot, such as along a corridor.
    """
    x, y, yaw = guess
    for _ in range(12):
        cos, sin = math.cos(yaw), math.sin(yaw)
        xx, yy, tt, xy, xt, yt = trust, trust, trust, 0.0, 0.0, 0.0
        bx, by, bt = trust * (x - guess[0]), trust * (y - guess[1]), trust * (yaw - guess[2])
        for k in range(len(points)):
            px, py = cos * points[k, 0] - sin * points[k, 1], sin * points[k, 0] + cos * points[k, 1]
            distance, gx, gy = sample(field, (x + px) / size - 0.5, (y + py) / size - 0.5, _FAR)
            gx, gy, weight = gx / size, gy / size, 1 / (1 + (distance / width) ** 2) ** 2
            gt = gy * px - gx * py
            xx, yy, tt = xx + weight * gx * gx, yy + weight * gy * gy, tt + weight * gt * gt
            xy, xt, yt = xy + weight * gx * gy, xt + weight * gx * gt, yt + weight * gy * gt
            bx, by, bt = bx + weight * gx * distance, by + weight * gy * distance, bt + weight * gt * distance
        a, b, c = yy * tt - yt * yt, xt * yt - xy * tt, xy * yt - xt * yy  # Cramer's rule
        determinant = xx * a + xy * b + xt * c
        x -= (a * bx + b * by + c * bt) / determinant
        y -= (b * bx + (xx * tt - xt * xt) * by + (xy * xt - xx * yt) * bt) / determinant
        yaw -= (c * bx + (xy * xt - xx * yt) * by + (xx * yy - xy * xy) * bt) / determinant
        width = max(0.05, 0.75 * width)
    return x, y, yaw


@njit("UniTuple(f8, 2)(f4[:, ::1], f8, UniTuple(f8, 3), f8[:, ::1])", cache=True, nogil=True)
def agreement(field: Field, size: float, pose: Triple, points: Floats) -> tuple[float, float]:
    """The shares of the returns that lie on a mapped surface, and that went through one.

    The rest fell short, which any unmapped thing explains. Nothing but a wrong pose or map explains going through.
    """
    x, y, yaw = pose
    cos, sin, on, through = math.cos(yaw), math.sin(yaw), 0, 0
    for k in range(len(points)):
        px, py = cos * points[k, 0] - sin * points[k, 1], sin * points[k, 0] + cos * points[k, 1]
        length = math.hypot(px, py)
        travelled, inside = 0.0, 0
        while travelled < length - 0.4 and inside < 2:  # one step inside a wall may be only a grazed corner
            share = travelled / length
            distance = sample(field, (x + share * px) / size - 0.5, (y + share * py) / size - 0.5, -_FAR)[0]
            inside = inside + 1 if distance < 0 else 0
            travelled += max(distance, 0.4 * size)
        through += inside == 2
        end = sample(field, (x + px) / size - 0.5, (y + py) / size - 0.5, 0.0)[0]
        on += inside < 2 and abs(end) < ON_SURFACE + 0.01 * length
    return on / max(1, len(points)), through / max(1, len(points))
