"""Moving things, tracked in the scans with their velocities.

A track starts only where the lidar now sees something in what was open space a moment ago. So a still thing whose
outline shifts as the robot passes is never taken for a mover.
"""

import math
from collections import deque
from dataclasses import dataclass

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ...core.arrays import Floats
from ...core.geometry import Pose
from ...hal.messages import Scan

RANGE = 7.0  # m
WIDEST = 0.5  # m; a wider run of returns is taken for several things
LOOK_BACK = 4  # scans
MOVING = 0.2  # m/s
UNSEEN_FOR, STILL_FOR = 0.8, 2.0  # s after which a track is dropped
SURPRISE = 1.5  # m/s^2 of acceleration that a walker may have
MEASURED_TO = 0.04  # m


@njit("f8[:, ::1](f8[::1], b1[::1], f8, f8, f8[::1], UniTuple(f8, 3), f8)", cache=True)
def _blobs(
    ranges: Floats,
    unmapped: NDArray[np.bool_],
    first: float,
    step: float,
    old: Floats,
    moved: tuple[float, float, float],
    reach: float,
) -> Floats:
    """A row for each run of returns: centre x, y in the robot's frame, radius, first ray, rays, and the share of them
    in space that was open in the `old` scan. `moved` is the robot's pose in the frame of that scan.
    """
    count, blobs, found = len(ranges), np.empty((len(ranges), 6)), 0
    all_round, seam = count * step > math.tau - 1e-3, 0
    while all_round and seam < count - 1 and unmapped[seam] and abs(ranges[seam] - ranges[seam - 1]) < 0.15:
        seam += 1  # start at an edge, so that nothing behind the robot is cut in two
    cos, sin, offset = math.cos(moved[2]), math.sin(moved[2]), 0
    while offset < count:
        start, rays, fresh = (seam + offset) % count, 0, 0
        sum_x = sum_y = x0 = y0 = width = 0.0
        while offset + rays < count:
            ray = (start + rays) % count
            if not (unmapped[ray] and ranges[ray] < RANGE):
                break
            x, y = ranges[ray] * math.cos(first + ray * step), ranges[ray] * math.sin(first + ray * step)
            if rays == 0:
                x0, y0 = x, y
            elif (
                abs(ranges[ray] - ranges[ray - 1]) > 0.1 + 2 * step * ranges[ray] or math.hypot(x - x0, y - y0) > WIDEST
            ):
                break
            rays, sum_x, sum_y, width = rays + 1, sum_x + x, sum_y + y, math.hypot(x - x0, y - y0)
            ox, oy = moved[0] + cos * x - sin * y, moved[1] + sin * x + cos * y
            then = round(((math.atan2(oy, ox) - first) % math.tau) / step)
            if all_round or 1 <= then < count - 1:
                nearest = min(old[(then - 1) % count], old[then % count], old[(then + 1) % count])
                fresh += min(nearest, reach) > math.hypot(ox, oy) + 0.12
        if rays >= 2:
            distance = math.hypot(sum_x, sum_y) / rays
            radius = min(0.3, (width + step * distance) / 2)
            outward = (1 + math.pi / 4 * max(radius, 0.15) / distance) / rays  # from a disc's near side to its centre
            blobs[found, 0], blobs[found, 1], blobs[found, 2] = sum_x * outward, sum_y * outward, radius
            blobs[found, 3], blobs[found, 4], blobs[found, 5] = start, rays, fresh / rays
            found += 1
        offset += max(1, rays)
    return blobs[:found].copy()


@dataclass
class _Track:
    """A constant-velocity Kalman filter in the reckoned frame. Both axes share the variances pp, pv and vv."""

    x: float
    y: float
    radius: float
    seen_at: float
    moved_at: float
    vx: float = 0.0
    vy: float = 0.0
    pp: float = MEASURED_TO**2
    pv: float = 0.0
    vv: float = 1.0
    sightings: int = 1

    def predict(self, seconds: float) -> None:
        self.x += self.vx * seconds
        self.y += self.vy * seconds
        noise = (SURPRISE * seconds) ** 2
        self.pp += 2 * self.pv * seconds + (self.vv + noise / 4) * seconds**2
        self.pv = self.pv + (self.vv + noise / 2) * seconds
        self.vv += noise

    def correct(self, x: float, y: float, radius: float, now: float) -> None:
        partly_hidden = radius < 0.7 * self.radius
        total = self.pp + (MEASURED_TO * (3 if partly_hidden else 1)) ** 2
        near = self.pp / total
        fast = self.pv / total
        dx = x - self.x
        dy = y - self.y
        self.x += near * dx
        self.y += near * dy
        self.vx += fast * dx
        self.vy += fast * dy
        self.vv -= fast * self.pv
        self.pv *= 1 - near
        self.pp *= 1 - near
        self.radius += (0.5 if radius > self.radius else 0.05) * (radius - self.radius)
        self.seen_at = now
        self.sightings += 1
        if math.hypot(self.vx, self.vy) > MOVING:
            self.moved_at = now


_NONE = np.empty((0, 5))


class Movers:
    """A tracker of the moving things in the scans, with their velocities. `sensor_range` is in metres."""

    def __init__(self, sensor_range: float) -> None:
        self._range = sensor_range
        self._tracks: list[_Track] = []
        self._history: deque[tuple[Floats, Pose]] = deque(maxlen=LOOK_BACK)
        self._time = 0.0

    def update(self, scan: Scan, unmapped: NDArray[np.bool_], reckoned: Pose, now: float) -> NDArray[np.bool_]:
        """Gives the rays that end on something that is moving."""
        old, then = self._history[0] if self._history else (scan.ranges, reckoned)
        self._history.append((scan.ranges, reckoned))
        seconds = now - self._time
        self._time = now
        moving = np.zeros(len(unmapped), np.bool_)
        if len(old) != len(unmapped):
            return moving
        ahead, left, turned = then.inward(*reckoned)
        blobs = _blobs(
            scan.ranges, unmapped, scan.first_angle, scan.angle_step, old, (ahead, left, turned), self._range
        )
        if not self._tracks and not (len(blobs) and blobs[:, 5].max() > 0.5):
            return moving
        rows = [(*reckoned.outward(x, y).point, *rest) for x, y, *rest in blobs.tolist()]
        for track in self._tracks:
            track.predict(seconds)
        pairs = sorted(
            (apart, number, index)
            for number, track in enumerate(self._tracks)
            for index, row in enumerate(rows)
            if (apart := math.hypot(row[0] - track.x, row[1] - track.y)) < min(0.6, 0.2 + 2 * math.sqrt(track.pp))
        )
        taken = set()
        for _, number, index in pairs:
            track = self._tracks[number]
            x, y, radius, start, rays, _ = rows[index]
            if track.seen_at < now and index not in taken:
                taken.add(index)
                track.correct(x, y, radius, now)
                if self._is_moving(track):
                    moving[np.arange(int(start), int(start + rays)) % len(moving)] = True
        self._tracks = [t for t in self._tracks if now - t.seen_at < UNSEEN_FOR and now - t.moved_at < STILL_FOR]
        for index, (x, y, radius, _, rays, fresh) in enumerate(rows):
            alone = all(math.hypot(x - track.x, y - track.y) > 0.3 for track in self._tracks) if fresh > 0.5 else False
            if index not in taken and alone and rays >= 3:
                self._tracks.append(_Track(x, y, radius, now, now))
        return moving

    def _is_moving(self, track: _Track) -> bool:
        return track.sightings >= 3 and self._time - track.moved_at < 0.5

    def seen_from(self, reckoned: Pose, now: float) -> Floats:
        """A row of x, y, their velocities and a radius for each mover, in the robot's frame."""
        if not self._tracks:
            return _NONE
        late = now - self._time
        axes = Pose(0.0, 0.0, reckoned.yaw)
        rows = [
            (
                *reckoned.inward(t.x + t.vx * late, t.y + t.vy * late).point,
                *axes.inward(t.vx, t.vy).point,
                max(t.radius, 0.15),
            )
            for t in self._tracks
            if self._is_moving(t) and late < UNSEEN_FOR
        ]
        return np.array(rows, np.float64).reshape(-1, 5)


def closest_approach(x: float, y: float, vx: float, vy: float, horizon: float) -> float:
    """The least distance within `horizon` [s] of something at (x, y) with this relative velocity."""
    when = min(horizon, max(0.0, -(x * vx + y * vy) / max(vx * vx + vy * vy, 1e-9)))
    return math.hypot(x + vx * when, y + vy * when)
