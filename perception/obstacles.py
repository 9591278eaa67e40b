"""Things that are in the world and not on the map, as marks left by the lidar and the bumper."""

import math

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ..core.geometry import Points, Pose, points_outward
from ..core.grid import Clearance
from ..hal.messages import Scan

MARK_RANGE = 5.0  # m; farther returns are too uncertain to tell from the map's own walls
MARK_SPACING = 0.04  # m
LIDAR_MEMORY = 120.0  # s that a mark lasts out of sight
BUMP_MEMORY = 900.0  # s; nothing can see that a low obstacle has gone
_SAME_SURFACE = 0.08  # m

Floats = NDArray[np.float64]


@njit("f8[:, ::1](f8[:, ::1], f8[::1], f8, f8, UniTuple(f8, 3), f4[:, ::1], f8, f8)", cache=True)
def _remark(
    old: Floats,
    ranges: Floats,
    first: float,
    step: float,
    pose: tuple[float, float, float],
    clearance: NDArray[np.float32],
    size: float,
    now: float,
) -> Floats:
    """Rows of x, y, time in the grid's frame: returns that the map does not explain, and old marks out of sight."""
    x, y, yaw = pose
    marks, count = np.empty((len(ranges) + len(old), 3)), 0
    taken = {(1 << 62, 0)}
    for index in range(len(marks)):
        if index < len(ranges):
            distance, seen = ranges[index], now
            if not 0 < distance < MARK_RANGE:
                continue
            mx, my = (
                x + distance * math.cos(yaw + first + index * step),
                y + distance * math.sin(yaw + first + index * step),
            )
            row, column = math.floor(my / size), math.floor(mx / size)
            on_grid = 0 <= row < clearance.shape[0] and 0 <= column < clearance.shape[1]
            if not on_grid or clearance[row, column] < 0.05 + 0.02 * distance:
                continue
        else:
            mx, my, seen = old[index - len(ranges)]
            ray = round(((math.atan2(my - y, mx - x) - yaw - first + step / 2) % math.tau - step / 2) / step)
            in_sight = ray < len(ranges) and ranges[ray] > math.hypot(mx - x, my - y) - _SAME_SURFACE
            if in_sight or now - seen > LIDAR_MEMORY:
                continue
        key = (math.floor(mx / MARK_SPACING), math.floor(my / MARK_SPACING))
        if key not in taken:
            taken.add(key)
            marks[count, 0], marks[count, 1], marks[count, 2] = mx, my, seen
            count += 1
    return marks[:count].copy()


class Obstacles:
    def __init__(self, room: Clearance) -> None:
        self._room = room
        self._seen = np.empty((0, 3))
        self._felt = np.empty((0, 3))  # on the map's frame

    def see(self, scan: Scan, pose: Pose, now: float) -> None:
        room = self._room
        x, y, yaw = room.origin.inward(*pose)
        self._seen = _remark(
            self._seen, scan.ranges, scan.first_angle, scan.angle_step, (x, y, yaw), room.metres, room.resolution, now
        )
        if len(self._felt):
            self._felt = self._felt[now - self._felt[:, 2] < BUMP_MEMORY]

    def feel(self, pose: Pose, bearing: float, radius: float, now: float) -> None:
        """Mark a short wall across a contact."""
        facing = pose.outward(0.0, 0.0, bearing)
        wall = [(*facing.outward(radius + 0.02, aside).point, now) for aside in (-0.1, -0.05, 0.0, 0.05, 0.1)]
        self._felt = np.vstack([self._felt, wall])

    def points(self) -> Points:
        """Every mark, on the map."""
        seen = points_outward(self._room.origin, self._seen[:, :2])
        return np.vstack([seen, self._felt[:, :2]]) if len(self._felt) else seen
