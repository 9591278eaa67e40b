"""Which parts of a pose a view cannot settle, such as the distance along a bare corridor."""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.distance_field import Field, sample
from ...core.geometry import Points, Pose
from ...core.grid import Clearance
from ...core.small_vectors import Triple
from .scan_matching import ON_SURFACE
from .set_membership import invert

FEWEST_FACING = 2.0  # returns from surfaces that face a direction, for a fit to a map to settle it
RAGGEDNESS = 0.03  # the share of the returns that only seem to face it, on a map's ragged walls
MOST_RETURNS = 180  # that are looked at

SEES_DISTANCE = 0.018  # m; the largest standard deviation of a distance that counts as measured
SEES_HEADING = 0.015  # rad; the same
BEATS_GYRO = 0.004  # rad; that of a heading which is taken in place of a gyro's
UNKNOWN = 0.3  # m or rad; the standard deviation of what is left to the view
SIDEWAYS = 0.01  # m; that of the prediction across the way, since wheels seldom slip far to the side
HELD = 0.001  # rad; that of a gyro's heading, which the view is not to change


def free_direction(surfaces: Clearance, pose: Pose, points: Points) -> float | None:
    """The direction on the map along which a scan that fits at this pose would fit as well, if there is one."""
    x, y, yaw = surfaces.origin.inward(*pose)
    weakest, total, direction = _facing(surfaces.metres, surfaces.resolution, (x, y, yaw), points)
    return direction + surfaces.origin.yaw if weakest < FEWEST_FACING + RAGGEDNESS * total else None


@njit("UniTuple(f8, 3)(f4[:, ::1], f8, UniTuple(f8, 3), f8[:, :])", cache=True)
def _facing(field: Field, size: float, pose: Triple, points: Floats) -> Triple:
    """Of the scatter of the normals under the returns: its least eigenvalue, its trace, and that first's direction."""
    cos, sin = math.cos(pose[2]), math.sin(pose[2])
    xx = xy = yy = 0.0
    for k in range(0, len(points), 1 + (len(points) - 1) // MOST_RETURNS if len(points) else 1):
        x, y = pose[0] + cos * points[k, 0] - sin * points[k, 1], pose[1] + sin * points[k, 0] + cos * points[k, 1]
        distance, gx, gy = sample(field, x / size - 0.5, y / size - 0.5, np.inf)
        if abs(distance) < ON_SURFACE:
            xx, xy, yy = xx + gx * gx / size**2, xy + gx * gy / size**2, yy + gy * gy / size**2
    return (xx + yy) / 2 - math.hypot((xx - yy) / 2, xy), xx + yy, math.atan2(2 * xy, xx - yy) / 2 + math.pi / 2


@njit("f8(f8[:, ::1], f8[:, ::1], UniTuple(f8, 3), i8)", cache=True)
def _weighed(covariance: Floats, information: Floats, offset: Triple, row: int) -> float:
    """One row of the product of the three."""
    total = 0.0
    for middle in range(3):
        for column in range(3):
            total += covariance[row, middle] * information[middle, column] * offset[column]
    return total


@njit("UniTuple(f8, 6)(UniTuple(f8, 3), f8[:, ::1], b1)", cache=True)
def settle(offset: Triple, information: Floats, has_gyro: bool) -> tuple[float, ...]:
    """As much of a fit's offset from the predicted pose as its view settles. Both are in the robot's frame.

    Then come the standard deviations of the distance and of the heading, which are infinite for one that it does not.
    Last is the offset of the heading by the view alone, or NaN. It may be too rough to use, and still show slip.
    """
    total, covariance = information.copy(), np.empty((3, 3))
    total[0, 0] += 1 / UNKNOWN**2
    total[1, 1] += 1 / SIDEWAYS**2
    total[2, 2] += 1 / UNKNOWN**2
    invert(total, covariance)
    heading = math.sqrt(covariance[2, 2])
    own_heading = _weighed(covariance, information, offset, 2) if heading <= SEES_HEADING else np.nan
    if heading > (BEATS_GYRO if has_gyro else SEES_HEADING):
        heading = np.inf
        total[2, 2] += 1 / (HELD if has_gyro else SEES_HEADING) ** 2
    elif has_gyro:
        total[2, 2] += 1 / BEATS_GYRO**2
    invert(total, covariance)
    distance = math.sqrt(covariance[0, 0])
    ahead, left = _weighed(covariance, information, offset, 0), _weighed(covariance, information, offset, 1)
    if distance > SEES_DISTANCE:  # it stays free in the fit, since a wrong prediction of it would bend the rest
        ahead, distance = 0.0, np.inf
    return ahead, left, _weighed(covariance, information, offset, 2), distance, heading, own_heading
