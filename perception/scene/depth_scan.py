"""A depth image as a scan: in each direction, the nearest point that is above the floor and in the robot's way."""

import math
from functools import lru_cache

import numpy as np
from numba import njit
from numpy.typing import NDArray
from scipy import ndimage

from ...core.arrays import Floats
from ...hal.messages import DepthImage, Scan

LOWEST, HIGHEST = 0.04, 1.2  # m above the floor
APART = 0.15  # m between two returns that are not of one surface


def scan_from(image: DepthImage, lowest: float = LOWEST) -> Scan:
    columns, cosines, first, step = _rays(image.depths.shape[1], image.focal_length)
    ahead = _ahead(np.ascontiguousarray(image.depths, np.float64), image.focal_length, image.height, lowest)
    return Scan(ahead[columns] / cosines, first, step)


def span_for_low_things(image: DepthImage) -> tuple[float, float]:
    """The distances [m] between which some row of the picture is sure to show what is twice `LOWEST` high."""
    rows, columns = image.depths.shape
    nearest = (image.height - LOWEST) * image.focal_length / ((rows - 1) / 2)
    return nearest * math.hypot(1.0, columns / 2 / image.focal_length), LOWEST * image.focal_length


def missed_by(level: Scan, scan: Scan) -> NDArray[np.bool_]:
    """The rays of a depth camera's scan that end well before those of a level one, which so passes over or under."""
    angles = scan.first_angle + scan.angle_step * np.arange(len(scan.ranges))
    rays = np.rint((angles - level.first_angle) % math.tau / level.angle_step).astype(np.intp)
    nearest = np.asarray(ndimage.minimum_filter1d(np.where(level.ranges > 0, level.ranges, np.inf), 7))
    beyond = np.where(rays < len(nearest), nearest[rays.clip(max=len(nearest) - 1)], 0.0)
    return (scan.ranges > 0) & (scan.ranges < beyond - APART)


@lru_cache(4)
def _rays(count: int, focal: float) -> tuple[NDArray[np.intp], Floats, float, float]:
    """The column for each ray and its cosine, the first angle and the step. Columns are not evenly spaced in angle."""
    angles = np.arctan((np.arange(count) - (count - 1) / 2) / focal)
    even = np.linspace(angles[0], angles[-1], count)
    nearest = np.rint(np.interp(even, angles, np.arange(count))).astype(np.intp)
    return count - 1 - nearest, np.cos(angles[nearest]), float(even[0]), float(even[1] - even[0])


@njit("f8[::1](f8[:, ::1], f8, f8, f8)", cache=True)
def _ahead(depths: Floats, focal: float, height: float, lowest: float) -> Floats:
    """The least of a column is biased short by its noise, so all that lies close behind the least is averaged."""
    rows, columns = depths.shape
    solid, least, read = np.empty_like(depths), np.full(columns, np.inf), np.zeros(columns)
    for row in range(rows):
        rise = ((rows - 1) / 2 - row) / focal
        for column in range(columns):
            depth = depths[row, column]
            up = height + rise * depth
            solid[row, column] = depth if (depth > 0) & (up > lowest) & (up < HIGHEST) else np.inf
            least[column], read[column] = min(least[column], solid[row, column]), read[column] + (depth > 0)
    farthest, sums, counts = np.minimum(least * 1.03 + 0.01 * least**2, 1e9), np.zeros(columns), np.zeros(columns)
    for row in range(rows):
        for column in range(columns):
            front = solid[row, column] <= farthest[column]
            sums[column] += solid[row, column] if front else 0.0
            counts[column] += front
    unread = np.nan if read.any() or depths.any() else 0.0
    return np.where(read > 0, np.where(counts > 0, sums / np.maximum(counts, 1), np.inf), unread)
