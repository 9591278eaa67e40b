"""A depth image as a scan: in each direction, the nearest point that is above the floor and in the robot's way."""

import numpy as np

from ..hal.messages import DepthImage, Scan

LOWEST, HIGHEST = 0.04, 1.2  # m above the floor


def scan_from(image: DepthImage) -> Scan:
    depths, (rows, columns) = image.depths, image.depths.shape
    rise = (((rows - 1) / 2 - np.arange(rows)) / image.focal_length)[:, None]
    angles = np.arctan(((columns - 1) / 2 - np.arange(columns)) / image.focal_length)[::-1]
    valid = depths > 0
    heights = image.height + rise * np.where(np.isfinite(depths), depths, 0.0)
    solid = np.where(valid & (heights > LOWEST) & (heights < HIGHEST), depths, np.inf)
    # The least of a column is biased short by its noise, so all that lies close behind the least is averaged.
    least = solid.min(axis=0)
    front = (solid < np.inf) & (solid <= least * 1.03 + 0.01 * least**2)
    ahead = np.where(front, solid, 0.0).sum(axis=0) / np.maximum(front.sum(axis=0), 1)
    unread = np.nan if depths.any() else 0.0
    ranges = np.where(valid.any(axis=0), np.where(front.any(axis=0), ahead, np.inf), unread)[::-1] / np.cos(angles)
    even = np.linspace(angles[0], angles[-1], columns)  # a camera's columns are not evenly spaced in angle
    nearest = np.rint(np.interp(even, angles, np.arange(columns))).astype(np.intp)
    return Scan(np.ascontiguousarray(ranges[nearest]), float(even[0]), float(even[1] - even[0]))
