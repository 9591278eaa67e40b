"""The ground round the robot, in the frame in which steps are planned."""

import math
from functools import cached_property

import numpy as np
from numba import njit
from scipy import ndimage

from ...core.arrays import Floats
from ...core.geometry import Pose, points_inward
from ...hal.messages import HeightMap


@njit("f8[::1](f8[:, :], f8[:, :], f8, f8, f8, f8)", cache=True)
def _bilinear(layer: Floats, points: Floats, x: float, y: float, yaw: float, cell: float) -> Floats:
    """The layer is a square about a pose, and its rim goes on for ever."""
    found, last, cos, sin = np.empty(len(points)), len(layer) - 1, math.cos(yaw) / cell, math.sin(yaw) / cell
    for index in range(len(points)):
        dx, dy = points[index, 0] - x, points[index, 1] - y
        u = min(max(last / 2 + cos * dx + sin * dy, 0.0), last - 1e-9)
        v = min(max(last / 2 + cos * dy - sin * dx, 0.0), last - 1e-9)
        i, j = int(u), int(v)
        near = layer[i, j] + (v - j) * (layer[i, j + 1] - layer[i, j])
        far = layer[i + 1, j] + (v - j) * (layer[i + 1, j + 1] - layer[i + 1, j])
        found[index] = near + (u - i) * (far - near)
    return found


class Surface:
    """A height map, taken with the torso at `pose` and at the height `z`. Only what is within `reach` is kept."""

    def __init__(self, heights: HeightMap, pose: Pose, z: float, reach: float) -> None:
        middle = len(heights.heights) // 2
        self._half = half = min(middle, math.ceil(reach / heights.cell))
        self._raw = heights.heights[middle - half : middle + half + 1, middle - half : middle + half + 1] + z
        self._pose = pose
        self._cell = heights.cell

    @classmethod
    def level(cls, pose: Pose, feet: Floats, reach: float) -> "Surface":
        """All that a blind robot can assume: the plane through the soles of its feet."""
        plane = np.linalg.lstsq(np.column_stack([points_inward(pose, feet[:, :2]), np.ones(6)]), feet[:, 2])[0]
        steps = np.linspace(-reach, reach, 41)
        return cls(HeightMap(plane[0] * steps[:, None] + plane[1] * steps, reach / 20), pose, plane[2], reach)

    @cached_property
    def _layers(self) -> dict[str, Floats]:
        smooth = ndimage.gaussian_filter(self._raw, 0.7, mode="nearest")
        along, across = np.gradient(smooth, self._cell)
        sharp = ndimage.gaussian_filter(self._raw, 0.45, mode="nearest")
        rise, drop = ndimage.maximum_filter(sharp, 3) - sharp, sharp - ndimage.minimum_filter(sharp, 3)
        return {
            "height": smooth,
            "top": ndimage.maximum_filter(ndimage.median_filter(self._raw, 3), 3),
            "slope": np.hypot(along, across),
            "edge": np.maximum(rise, drop) / self._cell,
        }

    def at(self, layer: str, points: Floats) -> Floats:
        """For points of any shape: the `height`, the `top` of all that is next to them, the `slope`, or the `edge`.

        The last is the steepest rise or drop to a neighbouring cell. It shows the ridges and ruts that a slope hides.
        """
        flat = points.reshape(-1, points.shape[-1])
        return _bilinear(self._layers[layer], flat, *self._pose, self._cell).reshape(points.shape[:-1])

    def relief(self, radius: float, highest: float) -> float:
        """How far the ground within a radius departs from its plane. What is above `highest` is a wall, not ground."""
        steps = self._cell * np.arange(-self._half, self._half + 1, 2)
        xs, ys = np.meshgrid(steps, steps, indexing="ij")
        chosen = (np.hypot(xs, ys) < radius) & (ndimage.maximum_filter(self._raw, 7)[::2, ::2] < highest)
        if chosen.sum() < 10:
            return 0.0
        design = np.column_stack([xs[chosen], ys[chosen], np.ones(chosen.sum())])
        heights = self._layers["height"][::2, ::2][chosen]
        return float(np.ptp(heights - design @ np.linalg.lstsq(design, heights)[0]))
