"""All that the robot must not drive into, beyond what its last scan shows: for the guard under every motion."""

import math
from typing import NamedTuple

import numpy as np

from ..configs.maps.keep_out import edge_points
from ..configs.maps.site import Site
from ..core.geometry import Points, Pose, points_inward
from ..core.grid import FREE
from ..hal.messages import Scan
from .scene.barriers import SAME_THING, Edges, unseen
from .scene.drop_marks import DROP
from .scene.obstacles import IN_THE_WAY, Obstacles

KEEP_OUT = "a keep-out zone is in the way"
REMEMBERED_MARGIN = 0.04  # m from what is out of view, since the pose may have drifted from it
ZONE_MARGIN = 0.015  # m
CHECKED_RANGE = 3.0  # m within which a lost robot compares the map's walls with its scan
MISSING_WALL = 0.5  # m of those walls that the scan must pass through, to show that the pose is wrong

_NO_SCAN = Scan(np.empty(0), 0.0, 1.0)


class Hazard(NamedTuple):
    """Points in the robot's frame, the `margin` [m] to keep from them, and the `cause` of a stop for them.

    `doubt` [m] is added to the margin of those that lie in the robot's way, for a pose that is unsure.
    """

    points: Points
    margin: float
    cause: str
    doubt: float = 0.0


class Hazards:
    """Gathers the map's walls, the keep-out zones and the obstacle marks near the robot.

    A lost robot heeds its marks, which dead reckoning keeps in place round it. It may only have its view blocked, so
    it heeds the map too, until a scan passes through the map's walls.
    """

    def __init__(self, site: Site, obstacles: Obstacles) -> None:
        self._obstacles = obstacles
        grid = site.grid
        has_walls = site.kind == "mapped" or site.furniture
        self._walls = Edges(grid, lambda: edge_points(grid, grid.cells != FREE)) if has_walls else None
        self._is_in_a_zone = site.zones.contains
        self._zones = Edges(site.keep_out, lambda: site.zones.edges) if site.keep_out else None
        self._is_map_refuted = False

    def check_pose(self, scan: Scan, pose: Pose, is_lost: bool) -> None:
        """Take in a scan, and the pose from which it is believed to have been taken."""
        if not is_lost:
            self._is_map_refuted = False
        elif not self._is_map_refuted:
            self._is_map_refuted = self._walls is None or self._missing_wall(self._walls, scan, pose) >= MISSING_WALL

    def _missing_wall(self, walls: Edges, scan: Scan, pose: Pose) -> float:
        """The length [m] of the walls that should be in view, and are not."""
        reach = min(CHECKED_RANGE, self._obstacles.sensor_range - SAME_THING)
        x, y, yaw = pose
        points = unseen(walls.near((x, y), reach), (x, y, yaw), reach, scan.ranges, scan.first_angle, scan.angle_step)
        angles = (np.arctan2(points[:, 1], points[:, 0]) - scan.first_angle) % math.tau
        return 2 * walls.half_cell * np.count_nonzero(angles < len(scan.ranges) * scan.angle_step)

    def near(self, pose: Pose, reach: float, view: tuple[Scan, Pose] | None, doubt: float = 0.0) -> list[Hazard]:
        """`view` is the last scan, with the pose from which it was taken. What it shows is left to it."""
        scan, eye = view or (_NO_SCAN, pose)
        moved = eye.inward(*pose)
        reach += eye.distance_to(pose.point) + doubt

        def out_of_view(points: Points, scan: Scan = scan) -> Points:
            found = unseen(points, (eye.x, eye.y, eye.yaw), reach, scan.ranges, scan.first_angle, scan.angle_step)
            return points_inward(moved, found) if len(found) else found

        hazards = [
            Hazard(out_of_view(points, _NO_SCAN), REMEMBERED_MARGIN, cause)
            for cause, points in self._obstacles.hidden_points().items()
            if cause != DROP  # the guard asks for those apart, with what the cliff sensors are over
        ]
        if len(marks := self._obstacles.scanned_points()) and len(scan.ranges) * scan.angle_step < 6:
            hazards.append(Hazard(out_of_view(marks), REMEMBERED_MARGIN, IN_THE_WAY))
        if (walls := self._walls) and not self._is_map_refuted:
            points = out_of_view(walls.near(eye.point, reach))
            hazards.append(Hazard(points, walls.half_cell + REMEMBERED_MARGIN, IN_THE_WAY, doubt))
        # From inside a zone, its edge must be crossed.
        if (zones := self._zones) and not (self._is_map_refuted or self._is_in_a_zone(pose.point)):
            points = out_of_view(zones.near(eye.point, reach), _NO_SCAN)
            to_corner = math.sqrt(2) * zones.half_cell
            hazards.append(Hazard(points, to_corner + ZONE_MARGIN, KEEP_OUT, doubt))
        return [hazard for hazard in hazards if len(hazard.points)]
