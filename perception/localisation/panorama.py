"""The view all round, for a sensor that sees only part of it at a time."""

import math

import numpy as np

from ...core.geometry import Points, Pose, points_inward, points_outward

WIDE_VIEW = 4.7  # rad, of which one view can settle where the robot is
ON_THE_SPOT = 0.4  # m from where the first scan was taken


class Panorama:
    """Joins the scans that the robot takes while it turns on the spot. Poses are by dead reckoning."""

    def __init__(self) -> None:
        self._spot: Pose | None = None
        self._views: dict[int, Points] = {}  # by the sector that the robot faced
        self._sectors = 1

    @property
    def is_wide(self) -> bool:
        return len(self._views) * math.tau / self._sectors >= WIDE_VIEW

    def clear(self) -> None:
        self._spot = None
        self._views = {}

    def add(self, points: Points, reckoned: Pose, fov: float) -> None:
        """`points` are in the robot's frame."""
        sectors = math.ceil(2 * math.tau / min(fov, 1.5))
        if self._spot is None or reckoned.distance_to(self._spot.point) > ON_THE_SPOT or sectors != self._sectors:
            self._spot = reckoned
            self._views = {}
            self._sectors = sectors
        self._views[int(reckoned.yaw % math.tau / math.tau * sectors) % sectors] = points_outward(reckoned, points)

    def seen_from(self, reckoned: Pose) -> Points:
        """All the returns, in the frame of that pose."""
        return points_inward(reckoned, np.concatenate([self._views[sector] for sector in sorted(self._views)]))
