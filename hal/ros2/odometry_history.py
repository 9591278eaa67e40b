"""The odometry's recent past, by which each sample is brought to the present."""

import math
from collections import deque

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Pose, dead_band, wrap
from ..messages import Odometry
from .timekeeping import RosTime

KEPT = 200  # samples
FRESH = 0.13  # s for which a sample is carried forward
OLDEST = 1.0  # s; a stamp that is farther off is on some other clock
AT_REST = (0.002, 0.01)  # m/s and rad/s


class OdometryHistory:
    """The odometry's recent samples, which tell where the base was at a stamp and where it is now.

    Stamps are compared only with each other, so the robot's clock need not agree with ours.
    """

    def __init__(self, time: RosTime) -> None:
        self._time = time
        self._last = Odometry(Pose(0.0, 0.0), 0.0, 0.0)
        self._heard_at = -math.inf
        self.stamp = 0
        self._past: deque[tuple[float, float, float, float]] = deque(maxlen=KEPT)  # seconds, x, y, and a yaw unwound

    def add(self, odometry: Odometry, stamp: int) -> None:
        pose, speed, turn = odometry
        if not math.isfinite(sum(pose) + speed + turn):
            raise ValueError("it has a number that is not finite")
        past = self._past
        seconds = stamp / 1e9
        if past and not 0 <= seconds - past[-1][0] < OLDEST:
            past.clear()
        if past and seconds > past[-1][0] and 0 < abs(speed) + abs(turn) < 1e-6:  # as older TurtleBot3 drivers have it
            ahead, _, turned = self._last.pose.inward(*pose)
            speed, turn = ahead / (seconds - past[-1][0]), turned / (seconds - past[-1][0])
        self.stamp = stamp
        past.append((seconds, pose.x, pose.y, past[-1][3] + wrap(pose.yaw - past[-1][3]) if past else pose.yaw))
        self._last = Odometry(pose, dead_band(speed, AT_REST[0]), dead_band(turn, AT_REST[1]))
        self._heard_at = self._time.now()

    def odometry(self) -> Odometry | None:
        return self._last._replace(pose=self.pose) if self._time.now() - self._heard_at <= FRESH else None

    @property
    def pose(self) -> Pose:
        pose, speed, turn = self._last
        return pose.along_arc(speed * self._age, turn * self._age) if speed or turn else pose

    def then(self, stamp: int, offsets: Floats) -> Floats | None:
        """Rows of x, y and yaw: where the base was at each offset [s] from a stamp, as seen from where it is now."""
        if not (self._past and stamp and abs(stamp / 1e9 - self._past[-1][0]) < OLDEST):
            return None
        last, _, _, yaw = self._past[-1]
        now = self.pose
        unwound = yaw + wrap(now.yaw - yaw)
        times, *tracks = np.array([*self._past, (last + self._age + 1e-6, now.x, now.y, unwound)]).T
        x, y, yaws = (np.interp(stamp / 1e9 + offsets, times, track) for track in tracks)
        cos, sin = math.cos(now.yaw), math.sin(now.yaw)
        return np.array([cos * (x - now.x) + sin * (y - now.y), cos * (y - now.y) - sin * (x - now.x), yaws - unwound])

    def base_at(self, stamp: int) -> Pose:
        then = self.then(stamp, np.zeros(1))
        return Pose(0.0, 0.0) if then is None else Pose(*then[:, 0].tolist())

    @property
    def _age(self) -> float:
        by_stamps = self._time.stamp() / 1e9 - self._past[-1][0] if self._past else math.inf
        same_clock = self._time.simulated and abs(by_stamps) < OLDEST
        return min(FRESH, max(0.0, by_stamps if same_clock else self._time.now() - self._heard_at))
