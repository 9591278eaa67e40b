"""Things that are in the world and not on the map, as marks left by the ranging sensors and the bumper."""

import math
from collections.abc import Callable

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ...configs.maps.site import Site
from ...core.arrays import Floats
from ...core.distance_field import Field
from ...core.geometry import Points, Pose, points_inward, points_outward
from ...hal.messages import Scan
from .drop_marks import DROP, DropMarks

MARK_RANGE = 6.0  # m; farther returns are too sparse, and too uncertain to tell from the map's own walls
MARK_SPACING = 0.04  # m
LIDAR_MEMORY = 120.0  # s that a mark lasts out of sight
LONG_MEMORY = 900.0  # s, for bumps, which nothing can see to have gone, and for a robot that has no other map
PRESUMED_SIZE = 0.6, 0.4  # m across and deep, that is allowed for a thing which only the bumper has found
PRESUMED_FOR = 60.0  # s for which that guess stands even in the way of a robot that is stuck
_LANE = 0.15  # m beyond the robot's width, that a guess leaves free along the map's walls
_EXPLAINED = 0.15  # m from a wall or a scanned mark, within which a contact is with that
_SAME_SURFACE = 0.06  # m
_SAME_POSE = 0.25  # m and rad; a lost robot that is found so near to where it believed was not carried off
IN_THE_WAY = "something is in the way"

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


@njit("f8[:, ::1](f8[:, ::1], f8[::1], b1[::1], f8, f8, UniTuple(f8, 3), f8, f8, UniTuple(f8, 2))", cache=True)
def _update_marks(
    old: Floats,
    ranges: Floats,
    wanted: Mask,
    first: float,
    step: float,
    pose: tuple[float, float, float],
    now: float,
    memory: float,
    span: tuple[float, float],
) -> Floats:
    """Rows of x, y and time: the wanted returns, and the old marks that this scan cannot see, as outside its `span`."""
    nearest, reach = span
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
            looked = beside < len(ranges) and ray < len(ranges) and nearest <= distance < reach
            if now - seen > memory or (looked and min(ranges[ray], ranges[beside]) > distance - _SAME_SURFACE):
                continue
        key = (math.floor(mx / MARK_SPACING) << 31) + math.floor(my / MARK_SPACING)
        if key not in taken:
            taken.add(key)
            marks[count, 0], marks[count, 1], marks[count, 2] = mx, my, seen
            count += 1
    return marks[:count].copy()


def _marks_after(
    old: Floats, scan: Scan, wanted: Mask, pose: Pose, now: float, memory: float, span: tuple[float, float]
) -> Floats:
    x, y, yaw = pose
    return _update_marks(old, scan.ranges, wanted, scan.first_angle, scan.angle_step, (x, y, yaw), now, memory, span)


class Obstacles:
    """The robot's memory of what is not on its map. Each sensor has marks of its own, which only it can clear.

    `drops` has where the floor is missing. That does not change, so `forget` leaves it.
    """

    def __init__(self, site: Site, sensor_range: float) -> None:
        self.sensor_range = sensor_range
        self._room = site.grid.clearance if site.kind == "mapped" else None
        self._seen = np.empty((0, 3))
        self._by_depth = np.empty((0, 3))
        self._felt = np.empty((0, 3))
        self._presumed = np.empty((0, 3))
        self._now = 0.0
        self._lost_at = math.inf
        self.drops = DropMarks()

    def unmapped(self, scan: Scan, pose: Pose) -> Mask:
        """The rays whose returns the map does not explain."""
        if (room := self._room) is None:
            return (scan.ranges > 0) & (scan.ranges < np.inf)
        x, y, yaw = room.origin.inward(*pose)
        return _unmapped(scan.ranges, scan.first_angle, scan.angle_step, (x, y, yaw), room.metres, room.resolution)

    def see(self, scan: Scan, wanted: Mask, pose: Pose, now: float) -> None:
        self._now = now
        memory = LIDAR_MEMORY if self._room else LONG_MEMORY
        reach = min(MARK_RANGE, self.sensor_range - 0.1)  # no return says nothing of what lies beyond the range
        self._seen = _marks_after(self._seen, scan, wanted, pose, now, memory, (0.0, reach))
        if len(self._felt):
            self._felt = self._felt[now - self._felt[:, 2] < LONG_MEMORY]
            self._presumed = self._presumed[now - self._presumed[:, 2] < LONG_MEMORY]

    def see_by_depth(self, scan: Scan, wanted: Mask, pose: Pose, now: float, span: tuple[float, float]) -> None:
        """Mark what the level scan misses. Outside the `span` [m] the camera cannot see what is low."""
        if len(self._by_depth) or wanted.any():
            self._by_depth = _marks_after(self._by_depth, scan, wanted, pose, now, LONG_MEMORY, span)

    def feel(self, pose: Pose, bearing: float, shape: tuple[float, float, float], now: float) -> None:
        """Mark a short wall across a contact, along the base's `shape`, and room for a thing behind it."""
        half_length, half_width, radius = shape
        cos, sin = math.cos(bearing), math.sin(bearing)
        to_front = half_length / max(abs(cos), 1e-9)
        to_side = half_width / max(abs(sin), 1e-9)
        reach = min(to_front, to_side) + radius
        of_the_face = math.atan2(0.0, cos) if to_front < to_side else math.copysign(math.pi / 2, sin)
        facing = pose.outward(reach * cos, reach * sin, bearing if radius else of_the_face)
        wall = [(*facing.outward(0.0, aside).point, now) for aside in (-0.1, -0.05, 0.0, 0.05, 0.1)]
        self._felt = np.vstack([self._felt, wall])
        is_mapped = self._room is not None and self._room.at(facing.point) < _EXPLAINED
        if not (is_mapped or (np.hypot(*(self.scanned_points() - facing.point).T) < _EXPLAINED).any()):
            width, depth = PRESUMED_SIZE
            corners = np.array([(0, -width), (0, width), (2 * depth, width), (2 * depth, -width), (0, -width)]) / 2
            sides = np.linspace(corners[:-1], corners[1:], 12, endpoint=False).reshape(-1, 2)
            outline = points_outward(facing, sides)
            if self._room:
                outline = outline[self._room.along(outline) > 2 * (half_width + radius) + _LANE]
            self._presumed = np.vstack([self._presumed, np.column_stack([outline, np.full(len(outline), now)])])

    def forget(self, bumps_too: bool = False) -> None:
        """The level scan's marks, and old guesses. With `bumps_too`, also what cannot be seen from close by."""
        self._seen = np.empty((0, 3))
        self._presumed = self._presumed[(self._now - self._presumed[:, 2] < PRESUMED_FOR) & (not bumps_too)]
        if bumps_too:
            self._by_depth = np.empty((0, 3))
            self._felt = np.empty((0, 3))
            self._lost_at = math.inf

    def note_lost(self, now: float) -> None:
        """Until `relocate`, marks are made from a pose that may be wrong. They are right as seen from the robot."""
        self._lost_at = min(self._lost_at, now)

    def relocate(self, believed: Pose, found: Pose) -> None:
        """The robot has found itself. What it marked while lost moves with it. Older marks go if it was carried off."""
        was_carried = max(map(abs, believed.inward(*found))) > _SAME_POSE

        def relocated(marks: Floats) -> Floats:
            is_new = marks[:, 2] >= self._lost_at
            new = marks[is_new]
            new[:, :2] = points_outward(found, points_inward(believed, new[:, :2]))
            if self._room:
                new = new[self._room.along(new[:, :2]) > _EXPLAINED]
            return new if was_carried else np.vstack([marks[~is_new], new])

        self._move_all_but_drops(relocated)
        self._lost_at = math.inf

    def move(self, moved: Callable[[Floats], Floats]) -> None:
        """The map has been corrected. `moved` takes rows of x, y and the time of the sighting, and gives new ones."""
        self._move_all_but_drops(moved)
        self.drops.move_each(moved)

    def _move_all_but_drops(self, moved: Callable[[Floats], Floats]) -> None:
        self._seen = moved(self._seen)
        self._by_depth = moved(self._by_depth)
        self._felt = moved(self._felt)
        self._presumed = moved(self._presumed)

    def scanned_points(self) -> Points:
        """The level scan's marks, on the map."""
        return self._seen[:, :2]

    def hidden_points(self) -> dict[str, Points]:
        """The marks of what the level scan cannot see, on the map, by the cause of a stop for them."""
        hidden = {DROP: self.drops.rim} if len(self.drops.rim) else {}
        if len(self._by_depth) or len(self._felt):
            hidden[IN_THE_WAY] = np.vstack([self._by_depth, self._felt, self._presumed])[:, :2]
        return hidden

    def points(self) -> Points:
        """Every mark, on the map."""
        hidden = self.hidden_points()
        return np.vstack([self.scanned_points(), *hidden.values()]) if hidden else self.scanned_points()
