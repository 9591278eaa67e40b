"""Compiled work on fields of distances. Positions are (column, row), with the centres of cells at whole numbers."""

import math

import numpy as np
from numba import njit
from numpy.typing import NDArray

Field = NDArray[np.float32]


@njit("UniTuple(f8, 3)(f4[:, ::1], f8, f8, f8)", cache=True, nogil=True)
def sample(field: Field, column: float, row: float, outside: float) -> tuple[float, float, float]:
    """The interpolated value, and its slopes for each cell across and up. Off the field it is `outside`, and level."""
    if not (0 <= column < field.shape[1] - 1 and 0 <= row < field.shape[0] - 1):
        return outside, 0.0, 0.0
    c, r = int(column), int(row)
    across, up = column - c, row - r
    low_slope, high_slope = field[r, c + 1] - field[r, c], field[r + 1, c + 1] - field[r + 1, c]
    low, high = field[r, c] + across * low_slope, field[r + 1, c] + across * high_slope
    return low + up * (high - low), low_slope + up * (high_slope - low_slope), high - low


@njit("void(f4[:, ::1], f8[:, :], f8, f8, f8, f8)", cache=True, nogil=True)
def stamp(field: Field, cells: NDArray[np.float64], size: float, radius: float, reach: float, floor: float) -> None:
    """Lower the field to the distance [m] from discs, but not below `floor`, as far as `reach` from them."""
    span = math.ceil((radius + reach) / size)
    for index in range(len(cells)):
        column, row = cells[index, 0], cells[index, 1]
        for r in range(max(0, round(row) - span), min(field.shape[0], round(row) + span + 1)):
            for c in range(max(0, round(column) - span), min(field.shape[1], round(column) + span + 1)):
                distance = math.sqrt((c - column) ** 2 + (r - row) ** 2) * size - radius
                field[r, c] = min(field[r, c], max(distance, floor))
