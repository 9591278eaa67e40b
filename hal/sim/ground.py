"""The height of a simulated world's ground, with its drops and its terrain, and how far a ray goes to meet it."""

import math
from typing import NamedTuple

import numpy as np
from numba import njit

from ...configs.schemas.world import World
from ...core.arrays import Floats
from ...core.geometry import Point, Pose

STRIDE = 0.02  # m of depth between two looks at the ground under a ray
HALVINGS = 5  # of the last stride

Relief = tuple[Floats, Floats, tuple[float, float, float, float]]  # the drops, and the terrain's heights and bounds
_RELIEF = "Tuple((f8[:, ::1], f8[:, ::1], UniTuple(f8, 4)))"


class Eye(NamedTuple):
    """Where a camera is on the map [m], and the matrix whose columns are its axes: ahead, left and up."""

    position: Floats
    axes: Floats

    @classmethod
    def level(cls, pose: Pose, height: float) -> "Eye":
        cos, sin = math.cos(pose.yaw), math.sin(pose.yaw)
        return cls(np.array([pose.x, pose.y, height]), np.array([[cos, -sin, 0.0], [sin, cos, 0.0], [0.0, 0.0, 1.0]]))


@njit(f"f8({_RELIEF}, f8, f8)", cache=True, inline="always")
def _height(relief: Relief, x: float, y: float) -> float:
    drops, terrain, (left, bottom, right, top) = relief
    if left <= x < right and bottom <= y < top:
        across = (x - left) / (right - left) * (terrain.shape[1] - 1)
        up = (y - bottom) / (top - bottom) * (terrain.shape[0] - 1)
        column, row = min(int(across), terrain.shape[1] - 2), min(int(up), terrain.shape[0] - 2)
        low = terrain[row, column] + (across - column) * (terrain[row, column + 1] - terrain[row, column])
        high = terrain[row + 1, column] + (across - column) * (terrain[row + 1, column + 1] - terrain[row + 1, column])
        return low + (up - row) * (high - low)
    height = 0.0
    for index in range(len(drops)):
        if drops[index, 0] <= x < drops[index, 2] and drops[index, 1] <= y < drops[index, 3]:
            height = min(height, -drops[index, 4])
    return height


@njit(f"f8[:, ::1]({_RELIEF}, f8, f8[::1], f8[:, ::1], i8, i8, f8, f8)", cache=True)
def _depths(
    relief: Relief, highest: float, eye: Floats, axes: Floats, rows: int, columns: int, focal: float, reach: float
) -> Floats:
    """Each column is marched from its lowest ray up. Ground has no overhangs, so no ray ends before the one below."""
    depths = np.full((rows, columns), 2 * reach)
    x, y, z = eye[0], eye[1], eye[2]
    for column in range(columns):
        left, depth = ((columns - 1) / 2 - column) / focal, 0.0
        for row in range(rows - 1, -1, -1):
            up = ((rows - 1) / 2 - row) / focal
            dx = axes[0, 0] + axes[0, 1] * left + axes[0, 2] * up
            dy = axes[1, 0] + axes[1, 1] * left + axes[1, 2] * up
            dz = axes[2, 0] + axes[2, 1] * left + axes[2, 2] * up
            if z > highest and dz >= 0:
                break
            start = depth = max(depth - STRIDE, (highest - z) / dz if z > highest else 0.0)
            while depth <= reach and z + depth * dz > _height(relief, x + depth * dx, y + depth * dy) + 1e-9:
                depth += STRIDE
            if depth > reach:
                break
            for halving in range(1, HALVINGS + 1 if depth > start else 0):
                nearer = depth - STRIDE / 2**halving
                if z + nearer * dz <= _height(relief, x + nearer * dx, y + nearer * dy):
                    depth = nearer
            depths[row, column] = depth
    return depths


class Ground:
    """The ground of a simulated world. It `is_level` if it has neither drops nor terrain."""

    def __init__(self, world: World) -> None:
        terrain = world.terrain
        self.is_level = not (world.drops or terrain)
        self._drops = [drop.bounds for drop in world.drops]
        self._highest = terrain.height if terrain else 0.0
        self._relief: Relief = (
            np.array([(*drop.bounds, drop.depth) for drop in world.drops], np.float64).reshape(-1, 5),
            np.ascontiguousarray(terrain.height * terrain.shares) if terrain else np.zeros((2, 2)),
            terrain.bounds if terrain else (0.0, 0.0, 0.0, 0.0),
        )

    def over_drops(self, pose: Pose, points: list[Point]) -> tuple[bool, ...]:
        """For each point in the frame of the pose, whether there is a drop under it."""
        on_map = (pose.outward(*point) for point in points)
        return tuple(any(x0 <= x < x1 and y0 <= y < y1 for x0, y0, x1, y1 in self._drops) for x, y, _ in on_map)

    def depths(self, eye: Eye, rows: int, columns: int, focal: float, reach: float) -> Floats:
        """A noiseless depth picture of the ground alone. A ray that meets none within reach has twice that."""
        return _depths(self._relief, self._highest, eye.position, eye.axes, rows, columns, focal, reach)
