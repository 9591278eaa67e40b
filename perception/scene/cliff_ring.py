"""What the cliff sensors say, and how much warning they give."""

import math

import numpy as np

from ...configs.schemas.cliff_sensors import CliffSensors, supports
from ...configs.schemas.robot import Base
from ...core.geometry import Points, Pose, dead_band
from ...hal.messages import CYCLE

LONGEST_WARNING = 1.0  # m
EDGE = np.linspace(-0.15, 0.15, 7)  # m to each side of a sensor, over which an edge that it meets is taken to go on
DRIVING = 0.02  # m/s and rad/s, under which the base stands
RETRACING = 0.3  # rad from the way that it came, within which the robot is going back


def warning(spots: Points, feet: Points, way: float) -> float:
    """The least distance [m] from a sensor's meeting a drop to a foot's, going ahead (1) or astern (-1).

    The worst drop is a square corner whose tip meets the foot, and it may point any way.
    """
    earlier = np.arange(0.0, LONGEST_WARNING, 0.005)
    offsets = (spots[None] - feet[:, None]) * (way, 1)
    bearings = np.arctan2(offsets[..., 1, None], offsets[..., 0, None] - earlier)  # by foot, sensor and distance
    least = LONGEST_WARNING
    for middle in np.radians(np.arange(-132.5, 135, 5)):  # in any other corner the foot would have been already
        is_inside = np.cos(bearings - middle) >= math.cos(math.pi / 4)
        least = min(least, float((is_inside * earlier).max(axis=(1, 2)).min()))
    return least


class CliffRing:
    """The cliff sensors of a base.

    Attributes:
        over_drop: Where those are that find no floor, in the robot's frame.
        end_over_drop: 1 if those are mostly ahead, -1 if astern, and otherwise 0.
        period: The time [s] between samples, as the loop gets them.
        heard_at: The time of their last sample [s], which is below zero before the first.
    """

    def __init__(self, sensors: CliffSensors, base: Base) -> None:
        self._spots = spots = np.array(list(sensors.spots(base.shape).values()), np.float64)
        self._half_sizes = np.array(base.shape[:2])
        feet = np.array(supports(base.shape))
        self._warnings = {
            way: (sensors.overrun or warning(spots, feet, way)) if (way * spots[:, 0] > 0).any() else None
            for way in (1, -1)
        }
        self._cliffs = (False,) * len(spots)
        self._way_back: float | None = None  # a heading, by dead reckoning
        self.over_drop: Points = spots[:0]
        self.end_over_drop = 0
        self.period = max(CYCLE, 1 / sensors.rate)
        self.heard_at = -1.0

    def warning(self, speed: float) -> float | None:
        """How far [m] the base can go on that way once a sensor has met a drop. None if no sensor is on that side."""
        return self._warnings[1 if speed >= 0 else -1]

    def update(self, cliffs: tuple[bool, ...], reckoned: Pose, speed: float, turn: float, now: float) -> Points:
        """Gives the edges that the base has just driven up to, in its frame. One that stands may be being lifted."""
        self.heard_at = now
        if cliffs == self._cliffs:
            return self._spots[:0]
        speed = dead_band(speed, DRIVING)
        met = self._spots[np.array(cliffs) > np.array(self._cliffs)]
        if not any(self._cliffs):
            self._way_back = reckoned.yaw + (math.pi if speed > 0 else 0.0) if speed else None
        self._cliffs = cliffs
        self.over_drop = self._spots[np.array(cliffs, np.bool_)]
        self.end_over_drop = int(np.sign(round(self.over_drop[:, 0].sum(), 2)))
        if not (speed or dead_band(turn, DRIVING)):
            return met[:0]
        return np.vstack([met, *(self._edge_at(spot) for spot in met if speed * spot[0] > 0)])

    def forbids(self, speed: float, reckoned: Pose) -> bool:
        """Whether that is towards the end with no floor. Alongside an edge, the robot may only go back as it came."""
        if speed == 0 or len(self.over_drop) == 0 or speed * self.end_over_drop < 0:
            return False
        if self.end_over_drop or self._way_back is None:
            return True
        return math.copysign(1, speed) * math.cos(reckoned.yaw - self._way_back) < math.cos(RETRACING)

    def _edge_at(self, spot: Points) -> Points:
        """Its direction is not known, so it is taken to run along the outline there."""
        outwards = spot - spot.clip(-self._half_sizes, self._half_sizes)
        x, y = outwards if outwards.any() else spot
        return spot + EDGE[:, None] * (-y, x) / math.hypot(x, y)
