"""An ellipsoidal set-membership filter for a pose, after Chen and others.

A set is a `centre` (x, y, yaw) and a `shape` P, and holds each pose p with (p - centre)' P^-1 (p - centre) <= 1. If it
held the true pose, and each error is within its stated bound, it still does after each step. Of the ellipsoids that
would do, the one of least trace is taken.
"""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.small_vectors import Triple

LEVER = 2.0  # m; in a trace, an error of heading counts as the error of position that it makes so far ahead
NOT_LINEAR = 1.0  # rad of doubt in the heading, from which a step is bounded by a disc
WEIGHTS = (0.02, 0.1, 0.25, 0.5, 0.75, 0.9, 0.98, 0.999)  # of a measurement, lambda / (1 + lambda), that are tried


@njit("f8(f8[:, ::1])", cache=True)
def size(shape: Floats) -> float:
    """The trace [m^2]."""
    return shape[0, 0] + shape[1, 1] + LEVER**2 * shape[2, 2]


@njit("f8(f8[:, ::1])", cache=True)
def reach(shape: Floats) -> float:
    """How far [m] a position in the set may be from the centre's."""
    return math.sqrt((shape[0, 0] + shape[1, 1]) / 2 + math.hypot((shape[0, 0] - shape[1, 1]) / 2, shape[0, 1]))


@njit("void(f8[:, ::1], f8, UniTuple(f8, 3))", cache=True)
def widen(shape: Floats, heading: float, errors: Triple) -> None:
    """Add an ellipsoid, whose semi-axes are along the heading, across it, and in yaw (Eqs. 12 and 18)."""
    along, across, yaw = errors[0] ** 2, errors[1] ** 2, errors[2] ** 2
    added = along + across + LEVER * LEVER * yaw
    if added < 1e-24:
        return
    gamma = math.sqrt(size(shape) / added)
    for row in range(3):
        for column in range(3):
            shape[row, column] *= 1 + 1 / gamma
    cos, sin = math.cos(heading), math.sin(heading)
    shape[0, 0] += (1 + gamma) * (cos * cos * along + sin * sin * across)
    shape[1, 1] += (1 + gamma) * (sin * sin * along + cos * cos * across)
    shape[0, 1] += (1 + gamma) * cos * sin * (along - across)
    shape[1, 0] = shape[0, 1]
    shape[2, 2] += (1 + gamma) * yaw


@njit("void(f8[::1], f8[:, ::1], UniTuple(f8, 3), UniTuple(f8, 3))", cache=True)
def predict(centre: Floats, shape: Floats, step: Triple, errors: Triple) -> None:
    """Move by a step in the robot's frame, whose error is within an ellipsoid with these semi-axes.

    The paper covers the error of linearising by more noise. Here it is bounded: turning a step of length d by an
    angle a leaves at most d a^2 / 2 beyond the linear term, and turning its error e moves that by at most e a.
    """
    heading = centre[2]
    cos, sin = math.cos(heading), math.sin(heading)
    dx, dy = cos * step[0] - sin * step[1], sin * step[0] + cos * step[1]
    doubt = math.sqrt(shape[2, 2])
    remainder = max(errors[0], errors[1]) * min(doubt, 2.0)
    if doubt < NOT_LINEAR:
        remainder += math.hypot(dx, dy) * doubt**2 / 2
        for column in range(3):  # F P F', where F adds (-dy, dx) times the yaw to the position
            shape[0, column] -= dy * shape[2, column]
            shape[1, column] += dx * shape[2, column]
        for row in range(3):
            shape[row, 0] -= dy * shape[row, 2]
            shape[row, 1] += dx * shape[row, 2]
    else:
        remainder += math.hypot(dx, dy) * min(doubt, 2.0)
    widen(shape, heading, errors)
    widen(shape, heading, (remainder, remainder, 0.0))
    centre[0] += dx
    centre[1] += dy
    centre[2] += step[2]


@njit("void(f8[:, ::1], f8[:, ::1])", cache=True)
def invert(matrix: Floats, inverse: Floats) -> None:
    """Of a symmetric matrix of three rows, by cofactors."""
    for row in range(3):
        for column in range(3):
            r1, r2, c1, c2 = (row + 1) % 3, (row + 2) % 3, (column + 1) % 3, (column + 2) % 3
            inverse[row, column] = matrix[r1, c1] * matrix[r2, c2] - matrix[r1, c2] * matrix[r2, c1]
    determinant = matrix[0, 0] * inverse[0, 0] + matrix[0, 1] * inverse[0, 1] + matrix[0, 2] * inverse[0, 2]
    for row in range(3):
        for column in range(3):
            inverse[row, column] /= determinant


@njit("b1(f8[::1], f8[:, ::1], UniTuple(f8, 3), f8[:, ::1])", cache=True)
def correct(centre: Floats, shape: Floats, innovation: Triple, limits: Floats) -> bool:
    """Cut the set by a measurement, which lies at `innovation` from the centre (Eqs. 13 to 17, and 19).

    Its error e has e' `limits` e <= 1. That is H' R^-1 H, so it is singular for a measurement of part of the pose. In
    this form lambda = 0 is the set as it was, which is kept if no cut is smaller. A rho of zero or less shows that
    the two have no pose in common: nothing is changed, and the answer is False.
    """
    prior, mixed, cut, best = np.empty((3, 3)), np.empty((3, 3)), np.empty((3, 3)), shape.copy()
    pull, shift, best_shift = np.zeros(3), np.zeros(3), np.zeros(3)
    invert(shape, prior)
    for row in range(3):
        for column in range(3):
            pull[row] += limits[row, column] * innovation[column]
    for weight in WEIGHTS:
        for row in range(3):
            for column in range(3):
                mixed[row, column] = (1 - weight) * prior[row, column] + weight * limits[row, column]
        invert(mixed, cut)
        rho = 1.0
        for row in range(3):
            shift[row] = weight * (cut[row, 0] * pull[0] + cut[row, 1] * pull[1] + cut[row, 2] * pull[2])
            rho -= weight * pull[row] * (innovation[row] - shift[row])
        if rho <= 1e-9:
            return False
        if rho * size(cut) < size(best):
            for row in range(3):
                best_shift[row] = shift[row]
                for column in range(3):
                    best[row, column] = rho * cut[row, column]
    for row in range(3):
        centre[row] += best_shift[row]
        for column in range(3):
            shape[row, column] = best[row, column]
    return True
