"""Compiled arithmetic on a few numbers, for code that runs 500 times a second. NumPy's overhead would dwarf it."""

import math
from typing import Any

import numpy as np
from numba import njit

from .arrays import Floats

Triple = tuple[float, float, float]
Records = Any  # a structured array, whose fields compiled code reads by name


def records(count: int, numbers: str, triples: str = "") -> Records:
    """Zeros, with a field for each name."""
    return np.zeros(count, [(name, "f8") for name in numbers.split()] + [(name, "f8", 3) for name in triples.split()])


@njit(cache=True)
def triple(values: Floats) -> Triple:
    return values[0], values[1], values[2]


@njit(cache=True)
def store(values: Floats, new: Triple) -> None:
    values[0], values[1], values[2] = new


@njit(cache=True)
def plus(a: Triple, b: Triple, times: float) -> Triple:
    return a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]


@njit(cache=True)
def scaled(a: Triple, times: float) -> Triple:
    return times * a[0], times * a[1], times * a[2]


@njit(cache=True)
def dot(a: Triple, b: Triple) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@njit(cache=True)
def cross(a: Triple, b: Triple) -> Triple:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@njit(cache=True)
def inner(a: Floats, b: Floats) -> float:
    total = 0.0
    for index in range(len(a)):
        total += a[index] * b[index]
    return total


@njit(cache=True)
def solve(matrix: Floats, values: Floats) -> Floats:
    """For a symmetric, positive matrix, by Cholesky's factors."""
    size, lower, answer = len(values), matrix.copy(), values.copy()
    for row in range(size):
        for column in range(row + 1):
            left = lower[row, column] - inner(lower[row, :column], lower[column, :column])
            lower[row, column] = math.sqrt(left) if row == column else left / lower[column, column]
        answer[row] = (answer[row] - inner(lower[row, :row], answer[:row])) / lower[row, row]
    for row in range(size - 1, -1, -1):
        for later in range(row + 1, size):
            answer[row] -= lower[later, row] * answer[later]
        answer[row] /= lower[row, row]
    return answer
