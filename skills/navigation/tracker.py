"""Following a path: its own speed and curvature fed forward, and feedback on the heading."""

import math

import numpy as np

from ...configs.robot import Base
from ...core.geometry import Points, Pose, clamp, wrap
from ...hal.messages import CYCLE
from .path import EFFORT, SLOWEST, SPACING, Path

LATENCY = 0.1  # s from a reading to the middle of the cycle in which its command acts
HEADING_GAIN = 3.0  # 1/s
SPIN_ABOVE, SPIN_UNTIL = 0.7, 0.12  # rad of heading error
ARRIVED = 0.015  # m along the path


def turn_rate(error: float, base: Base) -> float:
    """The rate at which to turn on the spot, so as to stop with no heading error."""
    limit = min(base.max_turn, math.sqrt(2 * EFFORT * base.max_turn_accel * abs(error)))
    return clamp(HEADING_GAIN * error, -limit, limit)


class Tracker:
    """`off_track` is the distance from the path, and `remaining` the distance left along it."""

    def __init__(self, path: Path, base: Base) -> None:
        self.path, self._base = path, base
        self.off_track, self.remaining = 0.0, path.length
        self._index = 0
        self._spinning = False

    @property
    def arrived(self) -> bool:
        return self.remaining < ARRIVED

    def steer(self, pose: Pose, speed: float, turn: float, speed_limit: float) -> tuple[float, float]:
        """The next command, given the robot's pose and velocities."""
        path, base = self.path, self._base
        pose = pose.along_arc(speed * LATENCY, turn * LATENCY)
        window = path.points[self._index : self._index + 20 + int(abs(speed) / SPACING)] - pose.point
        self._index = index = self._index + int(np.argmin(np.einsum("ij,ij->i", window, window)))
        x, y = path.points[index].tolist()
        ahead, left, yaw = Pose(x, y, float(path.headings[index])).inward(*pose)
        self.off_track, self.remaining = math.hypot(ahead, left), path.length - float(path.along[index]) - ahead
        error = wrap(-math.atan(left / (0.25 + 0.5 * abs(speed))) - yaw)
        self._spinning = abs(error) > (SPIN_UNTIL if self._spinning else SPIN_ABOVE)
        if self._spinning:
            return 0.0, turn_rate(error, base)
        wanted = min(max(float(path.speeds[index]), SLOWEST), speed_limit) * math.cos(error) ** 4
        wanted = min(wanted, max(speed, 0.0) + 3 * base.max_accel * CYCLE)
        steering = wanted * float(path.curvatures[index]) + HEADING_GAIN * error
        return wanted, clamp(steering, -base.max_turn, base.max_turn)

    def clear_ahead(self, marks: Points, gap: float, reach: float) -> float:
        """How far the path goes before it comes within `gap` of a mark; infinite if not within `reach`."""
        ahead = self.path.points[self._index : self._index + int(reach / SPACING) : 2]
        marks = marks[np.hypot(*(marks - ahead[0]).T) < reach + gap]
        if len(marks) == 0:
            return math.inf
        gaps = np.hypot(ahead[:, :1] - marks[:, 0], ahead[:, 1:] - marks[:, 1]).min(axis=1)
        blocked = np.flatnonzero(gaps < min(gap, gaps[0] - 0.01))  # leaving a tight spot is not being blocked
        along = self.path.along
        return float(along[self._index + 2 * blocked[0]] - along[self._index]) if len(blocked) else math.inf
