"""An unscented Kalman filter for a wheeled base, which takes whichever measurements are fresh.

The state is x, y, yaw; the mean speed and turn rate over the last step; the gyro's bias; and the wheels' errors of
scale in speed and in turn. The sigma points are the 2n symmetric ones, of equal weight.
"""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats

X, Y, YAW, SPEED, TURN, BIAS, SPEED_SCALE, TURN_SCALE = range(8)
WHEEL_SPEED, WHEEL_TURN, GYRO = 8, 9, 10  # what can be measured, beside X, Y and YAW
_N = 8


@njit("f8[:, ::1](f8[:, ::1])", cache=True)
def _spread(covariance: Floats) -> Floats:
    """Each row is a sigma point's offset from the mean; the others are their opposites. This is Cholesky's factor."""
    upper = np.zeros((_N, _N))
    for i in range(_N):
        for j in range(i, _N):
            rest = _N * covariance[i, j]
            for k in range(i):
                rest -= upper[k, i] * upper[k, j]
            if i == j:
                upper[i, i] = math.sqrt(max(rest, 0.0))
            elif upper[i, i] > 1e-10:
                upper[i, j] = rest / upper[i, i]
    return upper


@njit("void(f8[::1], f8[:, ::1], f8, f8[::1])", cache=True)
def predict(mean: Floats, covariance: Floats, seconds: float, noise: Floats) -> None:
    """Add each state's variance in `noise`, and move along an arc. Yaw is not wrapped, so that it can be averaged."""
    for i in range(_N):
        covariance[i, i] += noise[i]
    offsets, points = _spread(covariance), np.empty((2 * _N, _N))
    for k in range(2 * _N):
        for i in range(_N):
            points[k, i] = mean[i] + (offsets[k, i] if k < _N else -offsets[k - _N, i])
        heading = points[k, YAW] + points[k, TURN] * seconds / 2
        points[k, X] += points[k, SPEED] * seconds * math.cos(heading)
        points[k, Y] += points[k, SPEED] * seconds * math.sin(heading)
        points[k, YAW] += points[k, TURN] * seconds
    for i in range(_N):
        total = 0.0
        for k in range(2 * _N):
            total += points[k, i]
        mean[i] = total / (2 * _N)
        for j in range(i + 1):
            total = 0.0
            for k in range(2 * _N):
                total += (points[k, i] - mean[i]) * (points[k, j] - mean[j])
            covariance[i, j] = covariance[j, i] = total / (2 * _N)


@njit("f8(f8[::1], f8[:, ::1], i8, f8, f8)", cache=True)
def correct(mean: Floats, covariance: Floats, kind: int, value: float, variance: float) -> float:
    """Take in one measurement. Gives its squared innovation over that's variance, for the caller's gate."""
    offsets, expected, point = _spread(covariance), np.empty(2 * _N), np.empty(_N)
    average = 0.0
    for k in range(2 * _N):
        for i in range(_N):
            point[i] = mean[i] + (offsets[k, i] if k < _N else -offsets[k - _N, i])
        if kind == WHEEL_SPEED:
            expected[k] = point[SPEED] * (1 + point[SPEED_SCALE])
        elif kind == WHEEL_TURN:
            expected[k] = point[TURN] * (1 + point[TURN_SCALE])
        else:
            expected[k] = point[TURN] + point[BIAS] if kind == GYRO else point[kind]
        average += expected[k] / (2 * _N)
    innovation = (value - average + math.pi) % math.tau - math.pi if kind == YAW else value - average
    total, cross = variance, np.zeros(_N)
    for k in range(2 * _N):
        total += (expected[k] - average) ** 2 / (2 * _N)
        for i in range(_N):
            cross[i] += (offsets[k, i] if k < _N else -offsets[k - _N, i]) * (expected[k] - average) / (2 * _N)
    for i in range(_N):
        mean[i] += cross[i] / total * innovation
        for j in range(_N):
            covariance[i, j] -= cross[i] * cross[j] / total
    return innovation**2 / total
