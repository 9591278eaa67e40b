"""Finding the dock by its printed marker."""

import math
from functools import partial
from typing import TYPE_CHECKING

from ...configs.schemas.dock_marker import DockMarker
from ...configs.schemas.robot import CameraSettings
from ...core.geometry import Pose, wrap
from ...core.worker import Pending
from ..body import Body
from .fine_moves import drive_straight, turn_to
from .photos import Photographer, PosedPhoto

if TYPE_CHECKING:
    from ...perception.vision.marker_pose import MarkerSighting

MAP_YAW_DEVIATION = 0.3  # rad, of the dock's heading as the map and the robot's pose give it
YAW_DRIFT = 0.02  # rad that dead reckoning may lose between two looks
RANGE_ERROR = 0.02  # of the distance to a marker
ROOM_IN_VIEW = 0.75  # of a marker's size, from its middle: its white margin, and a little more
SWEEPS = (0.0, 0.6, -0.6)  # fields of view from the expected bearing, at which it looks
STEP_BACK = 0.4  # m


def nearest_view(marker: DockMarker, camera: CameraSettings) -> float:
    """The least distance [m] before the docked pose from which the camera has the whole marker in view."""
    rise = math.tan(camera.fov / 2) * min(1.0, camera.height / camera.width)  # of the view's edge, for a metre ahead
    reach = abs(marker.height - camera.mount) + ROOM_IN_VIEW * marker.size
    return reach / rise + camera.offset[0] - marker.ahead


class DockFinder:
    """Keeps an estimate of where the dock is, in the frame of dead reckoning, from looks at its marker.

    It raises `Unavailable` if the camera cannot be used.
    """

    def __init__(self, body: Body, marker: DockMarker, on_map: Pose) -> None:
        self._body = body
        self._marker = marker
        self._photographer = Photographer(body)
        beliefs = body.beliefs
        self._pose = marker.pose_on(beliefs.reckoned.outward(*beliefs.pose.inward(*on_map)))
        self._yaw_variance = MAP_YAW_DEVIATION**2

    @property
    def dock(self) -> Pose:
        """The pose that the robot will have when docked."""
        return self._marker.dock_under(self._pose)

    def search(self) -> Pending[bool]:
        """Look where the marker should be and to both sides. Then do so from farther back, where more is in view."""
        body = self._body
        assert body.robot.camera
        for is_last in (False, True):
            for sweep in SWEEPS:
                if (yield from self.look(sweep * body.robot.camera.fov)):
                    return True
            if not is_last:
                yield from turn_to(body, self.dock.yaw)
                yield from drive_straight(body, -STEP_BACK)
        return False

    def look(self, aside: float = 0.0) -> Pending[bool]:
        """Face the marker, or so far [rad] to its left, and take a photo. True if that shows it."""
        body = self._body
        pose = body.beliefs.reckoned
        yield from turn_to(body, pose.yaw + pose.bearing_to(self._pose.point) + aside)
        photo = yield from self._photographer.take()
        sightings = yield from body.worker.awaited(partial(_sightings_in, photo, self._marker))
        if sightings:
            expected = photo.eye.inward(*self._pose)
            self._take_in(min(sightings, key=lambda one: expected.distance_to(one.pose.point)), photo.eye)
        return bool(sightings)

    def _take_in(self, sighting: "MarkerSighting", eye: Pose) -> None:
        """One look gives the marker's place well, and its heading poorly. So only the heading is filtered."""
        seen = eye.outward(*sighting.pose)
        variance = self._yaw_variance + YAW_DRIFT**2
        gain = variance / (variance + sighting.yaw_deviation**2)
        self._pose = Pose(seen.x, seen.y, wrap(self._pose.yaw + gain * wrap(seen.yaw - self._pose.yaw)))
        self._yaw_variance = (1 - gain) * variance
        beliefs = self._body.beliefs
        yaw_deviation = math.sqrt(self._yaw_variance)
        deviation = eye.distance_to(seen.point) * (RANGE_ERROR + yaw_deviation)
        beliefs.localiser.see_dock(beliefs.reckoned.inward(*self.dock), deviation, yaw_deviation)


def _sightings_in(photo: PosedPhoto, marker: DockMarker) -> "list[MarkerSighting]":
    """For the worker, which also bears the cost of importing OpenCV."""
    from ...perception.vision.marker_pose import find_markers

    return find_markers(photo.image, photo.lens, marker)
