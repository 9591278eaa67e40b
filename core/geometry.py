"""Poses in the plane. Metres and radians; yaw is anticlockwise from the x axis."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Point = tuple[float, float]
Vector = tuple[float, float, float]
Points = NDArray[np.float64]  # shape (n, 2)


_new = tuple.__new__  # a NamedTuple's own constructor takes twice as long, and the loop makes dozens of poses a cycle


def wrap(angle: float) -> float:
    """The same angle in [-pi, pi)."""
    return (angle + math.pi) % math.tau - math.pi


def clamp(value: float, low: float, high: float) -> float:
    if value < low:
        return low
    return high if value > high else value


def dead_band(value: float, width: float) -> float:
    """The value, or a zero of its sign if it is within `width` of zero."""
    return math.copysign(0.0, value) if abs(value) <= width else value


class Pose(NamedTuple):
    """A position and a heading, which is also a frame: x ahead, y to the left."""

    x: float
    y: float
    yaw: float = 0.0

    @property
    def point(self) -> Point:
        return self.x, self.y

    def distance_to(self, point: Point) -> float:
        return math.hypot(point[0] - self.x, point[1] - self.y)

    def bearing_to(self, point: Point) -> float:
        """How far to turn left to face the point."""
        return wrap(math.atan2(point[1] - self.y, point[0] - self.x) - self.yaw)

    def outward(self, x: float, y: float, yaw: float = 0.0) -> "Pose":
        """A pose given in this frame, in the frame that this one is given in."""
        x0, y0, yaw0 = self
        cos, sin = math.cos(yaw0), math.sin(yaw0)
        return _new(Pose, (x0 + cos * x - sin * y, y0 + sin * x + cos * y, wrap(yaw0 + yaw)))

    def inward(self, x: float, y: float, yaw: float = 0.0) -> "Pose":
        """The inverse of `outward`: an outer pose as seen from this one."""
        x0, y0, yaw0 = self
        cos, sin = math.cos(yaw0), math.sin(yaw0)
        dx, dy = x - x0, y - y0
        return _new(Pose, (cos * dx + sin * dy, cos * dy - sin * dx, wrap(yaw - yaw0)))

    def along_arc(self, distance: float, turn: float) -> "Pose":
        """The pose after driving a distance while turning steadily through an angle."""
        x, y, yaw = self
        half = turn / 2
        chord = distance * math.sin(half) / half if abs(half) > 1e-9 else distance
        return _new(Pose, (x + chord * math.cos(yaw + half), y + chord * math.sin(yaw + half), wrap(yaw + turn)))

    def blend(self, other: "Pose", share: float) -> "Pose":
        """The pose that lies this share of the way to another."""
        return Pose(
            self.x + share * (other.x - self.x),
            self.y + share * (other.y - self.y),
            wrap(self.yaw + share * wrap(other.yaw - self.yaw)),
        )


def _rotation(yaw: float) -> NDArray[np.float64]:
    cos, sin = math.cos(yaw), math.sin(yaw)
    return np.array([[cos, -sin], [sin, cos]])


def points_outward(frame: Pose, points: Points) -> Points:
    """`Pose.outward` for many points."""
    return points @ _rotation(frame.yaw).T + frame.point


def points_inward(frame: Pose, points: Points) -> Points:
    """`Pose.inward` for many points."""
    return (points - frame.point) @ _rotation(frame.yaw)


def format_point(point: Point) -> str:
    return f"({point[0]:.2f}, {point[1]:.2f})"
