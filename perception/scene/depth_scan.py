"""A depth image as a scan: in each direction, the nearest point that is above the floor and in the robot's way."""

from functools import lru_cache

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ...core.arrays import Floats
from ...hal.messages import DepthImage, Scan

LOWEST, HIGHEST = 0.04, 1.2  # m above the floor


def scan_from(image: DepthImage) -> Scan:
    columns, cosines, first, step = _rays(image.depths.shape[1], image.focal_length)
    ahead = _ahead(np.ascontiguousarray(image.depths, np.float64), image.focal_length, image.height)
    return Scan(ahead[columns] / cosines, first, step)


@lru_cache(4)
def _rays(count: int, focal: float) -> tuple[NDArray[np.intp], Floats, float, float]:
    """The column for each ray and its cosine, the first angle and the step. Columns are not evenly spaced in angle."""
    angles = np.arctan((np.arange(count) - (count - 1) / 2) / focal)
    even = np.linspace(angles[0], angles[-1], count)
    nearest = np.rint(np.interp(even, angles, np.arange(count))).astype(np.intp)
    return count - 1 - nearest, np.cos(angles[nearest]), float(even[0]), float(even[1] - even[0])


@njit("f8[::1](f8[:, ::1], f8, f8)", cache=True)
def _ahead(depths: Floats, focal: float, height: float) -> Floats:
    """The least of a column is biased short by its noise, so all that lies close behind the least is averaged."""
    rows, columns = depths.shape
    solid, least, read = np.empty_like(depths), np.full(columns, np.inf), np.zeros(columns)
    for row in range(rows):
        rise = ((rows - 1) / 2 - row) / focal
        for column in range(columns):
            depth = depths[row, column]
            up = height + rise * depth
            solid[row, column] = depth if (depth > 0) & (up > LOWEST) & (up < HIGHEST) else np.inf
            least[column], read[column] = min(least[column], solid[row, column]), read[column] + (depth > 0)
    farthest, sums, counts = np.minimum(least * 1.03 + 0.01 * least**2, 1e9), np.zeros(columns), np.zeros(columns)
    for row in range(rows):
        for column in range(columns):
            front = solid[row, column] <= farthest[column]
            sums[column] += solid[row, column] if front else 0.0
            counts[column] += front
    unread = np.nan if read.any() or depths.any() else 0.0
    return np.where(read > 0, np.where(counts > 0, sums / np.maximum(counts, 1), np.inf), unread)
