"""Noticing that the robot was carried or shoved: its view changes, and its wheels do not explain that."""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.geometry import Pose
from ...hal.messages import Scan

JUMPED = 0.3  # the share of the returns that change at once when the robot is moved
FEWEST_CHANGED = 0.12  # of all rays
SLACK = 0.05  # m by which a range may differ, besides a share of itself and of the motion
ELSEWHERE = 0.6  # the share of the returns that differ from before, in a new place
WIDE_VIEW = 0.25  # the share of all rays that must differ too, which is more than someone who walks past changes
COARSE_SLACK = 0.2  # m
PERSISTS = 1.0  # s
NEARLY_ALL = 0.7  # since the rays at an edge say nothing
FEWEST_SPARSE = 6  # returns of a view with little in it, nearly all of which must vanish and appear elsewhere
LEAP = 0.5  # m by which those must differ; nobody walks so far between two scans
COMES_BACK_WITHIN = 2.0  # m from where a view jumped
STILL_CHANGED = 0.08  # the share of the returns that may differ in a view that has come back
DRIFT = 0.02  # the share of the motion by which dead reckoning may be out over that way
BESIDE = 0.5  # m; one person who stands this near fills a wide view, so such returns say nothing of the place
LONGEST_PAUSE = 0.25  # s of a gap between scans that count towards that


@njit("UniTuple(i8, 2)(f8[::1], f8[::1], f8, f8, UniTuple(f8, 3), f8)", cache=True)
def _changes(
    new: Floats, old: Floats, first: float, step: float, moved: tuple[float, float, float], slack: float
) -> tuple[int, int]:
    """How many of the new returns lie where the old scan looked, and how many of those it does not bear out."""
    compared = changed = 0
    for ray in range(len(new)):
        if not 0 < new[ray] < np.inf:
            continue
        angle = first + ray * step + moved[2]
        x = moved[0] + new[ray] * math.cos(angle)
        y = moved[1] + new[ray] * math.sin(angle)
        nearest = round((math.atan2(y, x) - first) % math.tau / step)
        if not (0 < nearest < len(old) - 1 and old[nearest] > 0):
            continue
        distance = math.hypot(x, y)
        allowed = slack + 0.02 * distance
        beside = old[nearest - 1 : nearest + 2]
        compared += 1
        changed += distance < beside.min() - allowed or distance > beside.max() + allowed
    return compared, changed


def _compare(
    scan: Scan, reckoned: Pose, before: tuple[Scan, Pose], slack: float, share: float = 0.3
) -> tuple[int, int]:
    """The slack grows by a `share` of the motion."""
    old, then = before
    if (len(old.ranges), old.first_angle) != (len(scan.ranges), scan.first_angle):
        return 0, 0
    ahead, left, turned = then.inward(*reckoned)
    slack += share * (math.hypot(ahead, left) + abs(turned))
    return _changes(scan.ranges, old.ranges, scan.first_angle, scan.angle_step, (ahead, left, turned), slack)


def _has_leapt(view: tuple[Scan, Pose], other: tuple[Scan, Pose]) -> bool:
    compared, changed = _compare(*view, other, LEAP)
    return changed >= max(FEWEST_SPARSE, NEARLY_ALL * compared)


class JumpWatch:
    """Compares each scan with the last. It is quick to cry out, so the map must say what really happened."""

    def __init__(self) -> None:
        self._last: tuple[Scan, Pose] | None = None
        self._before_jump: tuple[Scan, Pose] | None = None

    @property
    def awaits_view(self) -> bool:
        """Whether the view from before a jump may yet come back."""
        return self._before_jump is not None

    def correct(self, before: Pose, after: Pose) -> None:
        """The reckoned pose has leapt to make up for earlier slip, which is no motion since the last scan."""
        if self._last:
            self._last = self._last[0], after.outward(*before.inward(*self._last[1]))

    def has_jumped(self, scan: Scan, reckoned: Pose) -> bool:
        before = self._last
        self._last = scan, reckoned
        if before is None:
            return False
        compared, changed = _compare(scan, reckoned, before, SLACK)
        has_jumped = changed >= max(FEWEST_CHANGED * len(scan.ranges), JUMPED * compared)
        if not has_jumped and changed >= max(FEWEST_SPARSE, NEARLY_ALL * compared):
            has_jumped = _has_leapt((scan, reckoned), before) and _has_leapt(before, (scan, reckoned))
        if has_jumped and self._before_jump is None:
            self._before_jump = before
        return has_jumped

    def has_come_back(self, scan: Scan, reckoned: Pose) -> bool:
        """True once, if the view is again what it was before it jumped. Then someone has only passed by."""
        if self._before_jump is None:
            return False
        old, then = self._before_jump
        compared, changed = _compare(scan, reckoned, self._before_jump, SLACK, DRIFT)
        returns = np.count_nonzero((old.ranges > 0) & (old.ranges < np.inf))
        is_back = 2 * compared >= returns and changed <= STILL_CHANGED * compared
        if is_back or reckoned.distance_to(then.point) > COMES_BACK_WITHIN:
            self._before_jump = None
        return bool(is_back)

    def stop_waiting(self) -> None:
        self._before_jump = None


class DisplacementWatch:
    """For a robot with no map to ask. It takes most of a wide view that changes, and stays changed, for a new place.

    Attributes:
        is_suspected: Whether the view has changed, and may yet come back.
    """

    def __init__(self) -> None:
        self.is_suspected = False
        self._usual: tuple[Scan, Pose] | None = None
        self._seen_at = self._differed_for = 0.0

    def is_elsewhere(self, scan: Scan, reckoned: Pose, now: float) -> bool:
        """True once for each time that the robot is moved."""
        scan = scan._replace(ranges=np.where(scan.ranges < BESIDE, 0.0, scan.ranges))
        compared, changed = _compare(scan, reckoned, self._usual, COARSE_SLACK) if self._usual else (0, 0)
        differs = changed >= max(ELSEWHERE * compared, WIDE_VIEW * len(scan.ranges))
        self._differed_for += min(now - self._seen_at, LONGEST_PAUSE)  # a passer-by may blind the lidar for a while
        self._seen_at = now
        has_persisted = differs and self.is_suspected and self._differed_for > PERSISTS
        self.is_suspected = differs and not has_persisted
        if not self.is_suspected:
            self._usual = scan, reckoned
            self._differed_for = 0.0
        return has_persisted
