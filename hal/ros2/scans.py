"""Laser scans as drivers send them, and as the robot's centre would see them."""

import math
from typing import Any, NamedTuple

import numpy as np

from ...configs.schemas.robot import Lidar, Robot
from ...configs.schemas.ros import LaserTopic
from ...core.arrays import Floats
from ...core.hinge_chain import rotation
from ..messages import Scan


class Mount(NamedTuple):
    """Where a sensor is on the base, and the matrix from its frame to the base's."""

    position: Floats
    matrix: Floats

    @classmethod
    def of(cls, written: tuple[float, ...] | None) -> "Mount":
        x, y, z, roll, pitch, yaw = written or (0.0,) * 6
        return cls(np.array([x, y, z]), rotation(roll, pitch, yaw))

    def inverse(self) -> "Mount":
        return Mount(-self.matrix.T @ self.position, self.matrix.T)


def by_rep_117(message: Any, laser: LaserTopic) -> Floats:
    """Infinity for no return and NaN for no reading. What is too near to measure is put at the least range."""
    given = np.array(message.ranges, np.float64)
    if not given.any():
        return given
    ranges = np.where(given > message.range_max, np.inf, given) if message.range_max > 0 else given.copy()
    ranges[given < max(message.range_min, 1e-3)] = np.nan
    ranges[given == -np.inf] = max(message.range_min, 1e-3)
    if laser.no_return != "inf" and (np.isfinite(ranges).any() or laser.no_return == "nan"):
        ranges[given == 0 if laser.no_return == "zero" else np.isnan(given)] = np.inf
    return ranges


def ray_time(message: Any) -> float:
    """Seconds from one ray to the next, or 0 if the driver gives none that can be right."""
    return message.time_increment if abs(message.time_increment * len(message.ranges)) < 1 else 0.0


def seen_from(ranges: Floats, angles: Floats, mount: Mount, lidar: Lidar, moved: Floats | None = None) -> Scan:
    """The scan of a level lidar at the origin, with the robot file's rays.

    `moved` has a column of x, y and yaw for each ray: where the base was then, as seen from where it is now.
    """
    returned = np.isfinite(ranges)
    rays = mount.matrix[:2, :2] @ np.array([np.cos(angles), np.sin(angles)])
    x, y = np.where(returned, rays * np.where(returned, ranges, 0.0) + mount.position[:2, None], rays)
    if moved is not None:
        cos, sin = np.cos(moved[2]), np.sin(moved[2])
        x, y = cos * x - sin * y + moved[0] * returned, sin * x + cos * y + moved[1] * returned
    all_round = lidar.fov >= math.tau - 1e-3
    first = -lidar.fov / 2
    step = lidar.fov / (lidar.rays if all_round else lidar.rays - 1)
    bins = np.rint(((np.arctan2(y, x) - first + step / 2) % math.tau) / step - 0.5).astype(int)
    bins = bins % lidar.rays if all_round else bins
    inside = bins < lidar.rays
    seen = np.full(lidar.rays, np.nan)
    reached = np.zeros(lidar.rays, np.bool_)
    np.fmin.at(seen, bins[inside], np.where(returned, np.hypot(x, y), ranges)[inside])
    reached[bins[inside]] = True
    for _ in range(1 + math.ceil(abs(angles[-1] - angles[0]) / len(angles) / step)):  # between two rays: the nearer
        beside = np.fmin(np.roll(seen, 1), np.roll(seen, -1))
        seen = np.where(reached, seen, beside)
        reached = reached | ~np.isnan(beside)
    return Scan(seen, first, step)


def scan_of(message: Any, robot: Robot, mount: Mount, moved: Floats | None = None) -> Scan:
    """Returns from within the robot's own outline are its own parts, and no readings."""
    lidar = robot.lidar
    laser = robot.ros.scan
    assert lidar
    if len(message.ranges) < 2 or not (0 < abs(message.angle_increment) < 1 and math.isfinite(message.angle_min)):
        raise ValueError("it has no rays, or no step between their angles")
    ranges = by_rep_117(message, laser)
    angles = (message.angle_min + message.angle_increment * np.arange(len(ranges))) * (-1 if laser.clockwise else 1)
    if not ranges.any():
        return seen_from(ranges, angles, mount, lidar)._replace(ranges=np.zeros(lidar.rays))
    half_length, half_width, radius = robot.base.shape
    rays = mount.matrix[:2, :2] @ np.array([np.cos(angles), np.sin(angles)])
    x, y = abs(rays * np.where(np.isfinite(ranges), ranges, 1e6) + mount.position[:2, None])
    outside = np.hypot(np.maximum(x - half_length, 0), np.maximum(y - half_width, 0))
    own = (outside <= radius * 0.9) & (np.array(message.ranges) != -np.inf) & (robot.legs is None)
    scan = seen_from(np.where(own, np.nan, ranges), angles, mount, lidar, moved)
    return scan._replace(ranges=np.where(scan.ranges > lidar.range, np.inf, scan.ranges))
