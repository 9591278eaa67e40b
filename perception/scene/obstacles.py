"""Things that are in the world and not on the map, as marks left by the lidar and the bumper."""

import math

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ...configs.maps.site import Site
from ...core.arrays import Floats
from ...core.distance_field import Field
from ...core.geometry import Points, Pose
from ...hal.messages import Scan

MARK_RANGE = 6.0  # m; farther returns are too sparse, and too uncertain to tell from the map's own walls
MARK_SPACING = 0.04  # m
LIDAR_MEMORY = 120.0  # s that a mark lasts out of sight
LONG_MEMORY = 900.0  # s, for bumps, which nothing can see to have gone, and for a robot that has no other map
_SAME_SURFACE = 0.06  # m

Mask = NDArray[np.bool_]


@njit("b1[::1](f8[::1], f8, f8, UniTuple(f8, 3), f4[:, ::1], f8)", cache=True)
def _unmapped(
    ranges: Floats, first: float, step: float, pose: tuple[float, float, float], room: Field, size: float
) -> Mask:
    found = np.zeros(len(ranges), np.bool_)
    for ray in range(len(ranges)):
        if 0 < ranges[ray] < np.inf:
            column = (pose[0] + ranges[ray] * math.cos(pose[2] + first + ray * step)) / size
            row = (pose[1] + ranges[ray] * math.sin(pose[2] + first + ray * step)) / size
            if 0 <= row < room.shape[0] and 0 <= column < room.shape[1]:
                found[ray] = room[int(row), int(column)] > 0.05 + 0.02 * ranges[ray]
    return found


@njit("f8[:, ::1](f8[:, ::1], f8[::1], b1[::1], f8, f8, UniTuple(f8, 3), f8, f8, f8)", cache=True)
def _update_marks(
    old: Floats,
    ranges: Floats,
    wanted: Mask,
    first: float,
    step: float,
    pose: tuple[float, float, float],
    now: float,
    memory: float,
    reach: float,
) -> Floats:
    """Rows of x, y and time: the wanted returns, and the old marks that this scan cannot see."""
    x, y, yaw = pose
    marks, count = np.empty((len(ranges) + len(old), 3)), 0
    taken = {1 << 62}
    for index in range(len(marks)):
        if index < len(ranges):
            if not (wanted[index] and ranges[index] < reach):
                continue
            angle, seen = yaw + first + index * step, now
            mx, my = x + ranges[index] * math.cos(angle), y + ranges[index] * math.sin(angle)
        else:
            mx, my, seen = old[index - len(ranges), 0], old[index - len(ranges), 1], old[index - len(ranges), 2]
            distance = math.hypot(mx - x, my - y)
            ray = int(((math.atan2(my - y, mx - x) - yaw - first) % math.tau) / step)
            beside = ray + 1 if ray + 1 < len(ranges) or len(ranges) * step < math.tau - 1e-3 else 0
            # Both rays beside a mark must reach it: one alone may pass a wall at a slant, or miss its end.
            looked = beside < len(ranges) and ray < len(ranges) and distance < reach
            if now - seen > memory or (looked and min(ranges[ray], ranges[beside]) > distance - _SAME_SURFACE):
                continue
        key = (math.floor(mx / MARK_SPACING) << 31) + math.floor(my / MARK_SPACING)
        if key not in taken:
            taken.add(key)
            marks[count, 0], marks[count, 1], marks[count, 2] = mx, my, seen
            count += 1
    return marks[:count].copy()


class Obstacles:
    """The robot's memory of what is not on its map, as marks left by the lidar and the bumper."""

    def __init__(self, site: Site, sensor_range: float) -> None:
        self.sensor_range = sensor_range
        self._room = site.grid.clearance if site.kind == "mapped" else None
        self._seen = np.empty((0, 3))
        self._felt = np.empty((0, 3))

    def unmapped(self, scan: Scan, pose: Pose) -> Mask:
        """The rays whose returns the map does not explain."""
        if (room := self._room) is None:
            return (scan.ranges > 0) & (scan.ranges < np.inf)
        x, y, yaw = room.origin.inward(*pose)
        return _unmapped(scan.ranges, scan.first_angle, scan.angle_step, (x, y, yaw), room.metres, room.resolution)

    def see(self, scan: Scan, wanted: Mask, pose: Pose, now: float) -> None:
        memory = LIDAR_MEMORY if self._room else LONG_MEMORY
        x, y, yaw = pose
        reach = min(MARK_RANGE, self.sensor_range - 0.1)  # no return says nothing of what lies beyond the range
        self._seen = _update_marks(
            self._seen, scan.ranges, wanted, scan.first_angle, scan.angle_step, (x, y, yaw), now, memory, reach
        )
        if len(self._felt):
            self._felt = self._felt[now - self._felt[:, 2] < LONG_MEMORY]

    def feel(self, pose: Pose, bearing: float, radius: float, now: float) -> None:
        """Mark a short wall across a contact."""
        facing = pose.outward(0.0, 0.0, bearing)
        wall = [(*facing.outward(radius + 0.02, aside).point, now) for aside in (-0.1, -0.05, 0.0, 0.05, 0.1)]
        self._felt = np.vstack([self._felt, wall])

    def forget(self, bumps_too: bool = False) -> None:
        self._seen = np.empty((0, 3))
        if bumps_too:
            self._felt = np.empty((0, 3))

    def points(self) -> Points:
        """Every mark, on the map."""
        return np.vstack([self._seen, self._felt])[:, :2] if len(self._felt) else self._seen[:, :2]
