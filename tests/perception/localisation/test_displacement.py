import math

import numpy as np

from thymos.core.geometry import Pose
from thymos.hal.messages import Scan
from thymos.perception.localisation.displacement import DisplacementWatch


def is_moved(*views):
    """Each view is a time, and the range that every ray then has."""
    watch = DisplacementWatch()
    scans = [(Scan(np.full(360, metres), -math.pi, math.tau / 360), now) for now, metres in views]
    return any(watch.is_elsewhere(scan, Pose(0, 0), now) for scan, now in scans)


def test_someone_who_covers_the_lidar_for_a_while_has_not_moved_the_robot():
    assert not is_moved((0.0, 3.0), *((tenths / 10, 0.3) for tenths in range(1, 30)), (3.0, 3.0))


def test_a_pause_between_scans_is_not_time_for_which_the_view_has_differed():
    assert not is_moved((0.0, 3.0), (0.1, 1.0), (2.0, 1.0), (2.1, 3.0), (2.2, 3.0))


def test_a_view_that_stays_changed_is_a_new_place():
    assert is_moved((0.0, 3.0), *((tenths / 10, 1.5) for tenths in range(1, 14)))
