"""Watching a lidar or a depth camera. Each scan is predicted from the one before, and the motion since."""

import math
from collections.abc import Callable

import numpy as np
from numba import njit

from ...configs.schemas.robot import DepthCamera, Lidar
from ...core.arrays import Floats
from ...core.geometry import Pose
from ...hal.messages import Scan
from .residuals import UNEASY, Run
from .watch import Watch

PATIENCE = 2.5  # scan periods
PROBATION = 0.5  # s
LEAST_VALID = 0.5  # the share of a scan's rays that must have a reading
FEWEST_PAIRS = 30
ALIKE = 0.2  # the share of all rays that shift alike in a fault. Fewer may be people, with nothing else in range.
STUCK_OVER = 0.03  # m or rad of motion with no change in the scan
JUMP = 0.12  # m by which all ranges change at once
JUMPS = 3  # such scans in a row are a spoof
CREEP = 0.002  # m by which all ranges change from one scan to the next
CREEPS = 12  # such scans in a row are a drift
SWEPT = 1.0  # m by which most ranges of a narrow view may change for each radian that it is turned
WALLED = 0.6  # the share of rays with returns that the ground alone cannot give a lidar which tilts


@njit("UniTuple(f8, 5)(f8[::1], f8[::1], f8, f8, UniTuple(f8, 3), f8)", cache=True)
def _compare(
    new: Floats, old: Floats, first: float, step: float, moved: tuple[float, float, float], noise: float
) -> tuple:
    """How many rays are valid, have a return, and have changed; the median excess over the old scan's ranges; and
    the share of all rays that are near that median.
    """
    excess, pairs, valid, returned, changed = np.empty(len(new)), 0, 0, 0, 0
    still = moved[0] == 0 and moved[1] == 0 and moved[2] == 0
    for ray in range(len(new)):
        valid += new[ray] > 0
        if not 0 < new[ray] < np.inf:
            continue
        returned, changed = returned + 1, changed + (new[ray] != old[ray])
        distance, then = new[ray], old[ray]
        if not still:
            angle = first + ray * step + moved[2]
            x, y = moved[0] + distance * math.cos(angle), moved[1] + distance * math.sin(angle)
            at = (math.atan2(y, x) - first) % math.tau / step
            if at >= len(old) - 1 or not abs(old[int(at) + 1] - old[int(at)]) < 0.1 * old[int(at)]:
                continue
            distance, then = math.hypot(x, y), old[int(at)] + at % 1 * (old[int(at) + 1] - old[int(at)])
        if 0 < then < np.inf:
            excess[pairs], pairs = distance - then, pairs + 1
    median = np.median(excess[:pairs]) if pairs >= FEWEST_PAIRS else 0.0
    alike = (np.abs(excess[:pairs] - median) < 3 * noise + 0.005 + 0.1 * abs(median)).sum()
    return float(valid), float(returned), float(changed), median, alike / len(new)


class RangerWatch(Watch):
    """The health monitor of a lidar or a depth camera, which compares each scan with the one before.

    `should_see` says whether something is known to be in range, so that a scan with no return cannot be true.
    """

    def __init__(
        self, ranger: Lidar | DepthCamera, walks: bool, predicts: bool, should_see: Callable[[], bool]
    ) -> None:
        super().__init__(PATIENCE / ranger.rate, PROBATION)
        self._predicts = predicts
        self._should_see = should_see
        self._walks = walks
        self._noise = ranger.noise
        self._creep = max(CREEP, 0.2 * ranger.noise)
        self._returned = 0.0
        self._slip = 0.03 if ranger.fov > 6 else 0.08  # errors of odometry cancel out in a scan that goes all round
        self._last: tuple[Scan, Pose] | None = None
        self._changed_at = Pose(0.0, 0.0)
        self._creeps = Run()
        self._jumps = Run()

    def trusts(self, scan: Scan | None, wheels: Pose, wheels_sure: bool, level: bool, now: float, slip: float) -> bool:
        """`slip` is the share of the wheels' motion that they may have lost."""
        if scan is None:
            self.missed(now)
            return False
        comparable = self._last is not None and len(self._last[0].ranges) == len(scan.ranges)
        old, then = self._last if self._last and comparable else (scan, wheels)
        ahead, left, turned = (0.0, 0.0, 0.0) if wheels == then else then.inward(*wheels)
        valid, returned, changed, excess, alike = _compare(
            scan.ranges, old.ranges, scan.first_angle, scan.angle_step, (ahead, left, turned), self._noise
        )
        self.heard_at = now
        self._last = (scan, wheels)
        if valid < LEAST_VALID * len(scan.ranges):
            self.fail("blank" if scan.ranges.any() else "zeros", now)
            return False
        walled = self._returned > WALLED
        self._returned = returned / len(scan.ranges)
        if not returned and (self.failure == "blank" or (walled if self._walks else self._should_see())):
            self.fail("blank", now)
            return False
        if changed or not (returned and comparable):
            self._changed_at = wheels
        elif self.failure == "frozen" or max(map(abs, self._changed_at.inward(*wheels))) > STUCK_OVER:
            self.fail("frozen", now)
            return False
        steady = not self._walks or (level and walled)  # a tilt moves every return that is on the ground
        if not (self._predicts and wheels_sure and changed and steady):
            return self.passed(now)
        shift = excess if alike >= ALIKE else 0.0
        self._jumps.add(shift / JUMP)
        allowed = self._creep + (self._slip + slip) * math.hypot(ahead, left) + slip * abs(turned) * SWEPT
        self._creeps.add(shift / allowed)
        if self._jumps.length >= JUMPS or self._creeps.length >= CREEPS:
            self.fail("spoofed" if self._jumps.length else "drifting", now)
        return self.passed(now, self._creeps.length >= UNEASY or self._jumps.length > 0) and not self._jumps.length
