"""All that the robot must not drive into, beyond what its last scan shows: for the guard under every motion."""

from typing import NamedTuple

import numpy as np

from ..configs.maps.site import Site
from ..core.geometry import Points, Pose, points_inward
from ..core.grid import FREE, OCCUPIED
from ..hal.messages import Scan
from .scene.barriers import Edges, unseen
from .scene.drop_marks import DROP
from .scene.obstacles import IN_THE_WAY, Obstacles

KEEP_OUT = "a keep-out zone is in the way"
REMEMBERED_MARGIN = 0.04  # m from what is out of view, since the pose may have drifted from it
ZONE_MARGIN = 0.015  # m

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
    """Gathers the map's walls, the keep-out zones and the obstacle marks near the robot."""

    def __init__(self, site: Site, obstacles: Obstacles) -> None:
        self._obstacles = obstacles
        grid = site.grid
        has_walls = site.kind == "mapped" or site.furniture
        self._walls = Edges(grid, lambda: grid.cells != FREE) if has_walls else None
        self._mask = mask = site.keep_out
        self._zones = Edges(mask, lambda: mask.cells == OCCUPIED) if mask else None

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
            if cause != DROP  # the guard asks for those apart, since they also hold while the robot is lost
        ]
        if len(marks := self._obstacles.scanned_points()) and len(scan.ranges) * scan.angle_step < 6:
            hazards.append(Hazard(out_of_view(marks), REMEMBERED_MARGIN, IN_THE_WAY))
        if walls := self._walls:
            points = out_of_view(walls.near(eye.point, reach))
            hazards.append(Hazard(points, walls.half_cell + REMEMBERED_MARGIN, IN_THE_WAY, doubt))
        if (zones := self._zones) and not self._is_in_a_zone(pose):  # from inside one, its edge must be crossed
            points = out_of_view(zones.near(eye.point, reach), _NO_SCAN)
            hazards.append(Hazard(points, zones.half_cell + ZONE_MARGIN, KEEP_OUT, doubt))
        return [hazard for hazard in hazards if len(hazard.points)]

    def _is_in_a_zone(self, pose: Pose) -> bool:
        mask = self._mask
        return mask is not None and mask.contains(pose.point) and mask.cells[mask.index(pose.point)] == OCCUPIED
