"""What a tilting lidar and a height map together say about where a walking robot cannot go."""

import math

import numpy as np
from scipy import ndimage

from ...core.hinge_chain import rotation
from ...hal.messages import Footing, HeightMap, Scan

HIGHEST_STEP = 0.72  # torso heights that it can climb within `STEP_SPAN`
STEP_SPAN = 0.04  # m
HIGHEST_RISE = 1.25  # torso heights that it can climb within `RISE_SPAN`
RISE_SPAN = 1.3  # torso heights
CRAG = 0.7  # torso heights; what is narrower can be stepped round or straddled, so it is no step
LOWEST_RETURN = 0.6  # of the lidar's height; a return that is lower than this, and beyond the height map, is the floor
WALL = 0.8  # m above the torso, beyond which a hazard is no longer called ground
APART = 0.1  # m by which ground must be nearer than a ray's return, to be something else than what the ray struck


class TerrainBarriers:
    """A filter of a walking robot's scans, which takes walkable ground out and puts hazards in.

    `barred` is true while ground that cannot be crossed lies close by, where the lidar shows nothing.
    """

    def __init__(self, height: float, radius: float, lidar_height: float) -> None:
        self._height = height
        self._radius = radius
        self._mast = lidar_height - height
        self._map: HeightMap | None = None
        self._hazards = np.zeros((0, 0), np.bool_)
        self.barred = self._low_hazards = False

    def see(self, heights: HeightMap) -> None:
        """A hazard is a cell that stands too high over its neighbours: the top of a step, or the rim of a pit."""
        self._map = heights
        ground = heights.heights
        broad = ndimage.grey_opening(ground, 1 + 2 * math.ceil(CRAG * self._height / heights.cell / 2))
        steps = broad - ndimage.minimum_filter(broad, 1 + 2 * math.ceil(STEP_SPAN / heights.cell))
        rises = ground - ndimage.minimum_filter(ground, 1 + 2 * math.ceil(RISE_SPAN * self._height / heights.cell))
        self._hazards = (steps > HIGHEST_STEP * self._height) | (rises > HIGHEST_RISE * self._height)
        self._low_hazards = bool((self._hazards & (ground < WALL)).any())

    def levelled(self, scan: Scan, footing: Footing) -> Scan:
        """The scan of a level lidar that sees through walkable ground, and sees hazards as walls."""
        count = len(scan.ranges)
        angles = scan.first_angle + scan.angle_step * np.arange(count)
        frame = rotation(*footing.tilt, 0.0)
        returned = (scan.ranges > 0) & (scan.ranges < np.inf)
        rays = np.column_stack([np.cos(angles), np.sin(angles)]) @ frame[:, :2].T
        points = self._mast * frame[:, 2] + rays[returned] * scan.ranges[returned, None]
        on_ground = points[:, 2] + footing.height < LOWEST_RETURN * (self._mast + self._height)
        if self._map:
            middle = len(self._hazards) // 2
            cells = np.rint(points[:, :2] / self._map.cell).astype(int) + middle
            inside = ((cells >= 3) & (cells < len(self._hazards) - 3)).all(axis=1)
            rows, columns = cells[inside].T
            beside = ndimage.maximum_filter(self._hazards, 7)[rows, columns] > 0
            on_ground[inside] = (points[inside, 2] - self._map.heights[rows, columns] < 0.06) & ~beside
        ranges = np.where(returned, np.inf, scan.ranges)
        self._place(ranges, points[~on_ground, :2] + footing.sway, scan, 0)
        if self._map:
            hazards = (np.argwhere(self._hazards) - len(self._hazards) // 2) * self._map.cell + footing.sway
            ground = np.full(count, np.inf)
            self._place(ground, hazards[np.hypot(*hazards.T) > 0.8 * self._radius], scan, 1)
            hidden = ground < ndimage.minimum_filter1d(np.nan_to_num(ranges, nan=0, posinf=1e9), 7, mode="wrap") - APART
            ranges[hidden] = ground[hidden]
            self.barred = bool(hidden.sum() > 5) and self._low_hazards
        return Scan(ranges, scan.first_angle, scan.angle_step)

    @staticmethod
    def _place(ranges: np.ndarray, points: np.ndarray, scan: Scan, spread: int) -> None:
        """Shorten the ray that is nearest to each point, and `spread` more on each side of it."""
        nearest = np.rint((np.arctan2(points[:, 1], points[:, 0]) - scan.first_angle) % math.tau / scan.angle_step)
        for aside in range(-spread, spread + 1):
            rays = (nearest.astype(int) + aside) % round(math.tau / scan.angle_step)
            np.minimum.at(ranges, rays[rays < len(ranges)], np.hypot(*points[rays < len(ranges)].T))
