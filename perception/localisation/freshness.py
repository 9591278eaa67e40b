"""Whether a scan is news. A sensor that freezes while the robot stands would show no carry."""

import numpy as np

from ...core.geometry import Pose
from ...hal.messages import Scan

JITTERS = 0.5  # the share of the returns that noise changes from one scan to the next
MOVED = 0.02  # m or rad
PROOFS = 2  # pairs of scans in a row that show such noise


class ScanFreshness:
    """Takes an exact repeat for stale if the robot has moved, or once the sensor has been seen to be noisy at rest.

    A simulator's lidar may have no noise at all, and then rightly repeats itself.
    """

    def __init__(self) -> None:
        self._last: tuple[Scan, Pose] | None = None
        self._jitters = 0

    def is_fresh(self, scan: Scan, reckoned: Pose) -> bool:
        before = self._last
        if before is None or len(before[0].ranges) != len(scan.ranges):
            self._last = scan, reckoned
            return True
        old, then = before
        has_return = (scan.ranges > 0) & (scan.ranges < np.inf)
        returns = np.count_nonzero(has_return)
        changed = np.count_nonzero(has_return & (scan.ranges != old.ranges))
        if returns and not changed:
            return self._jitters < PROOFS and max(map(abs, then.inward(*reckoned))) < MOVED
        if reckoned == then and self._jitters < PROOFS:
            self._jitters = self._jitters + 1 if changed > JITTERS * returns else 0
        self._last = scan, reckoned
        return True
