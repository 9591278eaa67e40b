"""Finding an upright marker in a level camera's picture, and working out its pose."""

import math
from typing import NamedTuple

import cv2
import numpy as np
from scipy.optimize import least_squares

from ...configs.schemas.dock_marker import DockMarker
from ...core.arrays import Floats
from ...core.geometry import Pose, wrap
from ...core.hinge_chain import rotation
from ...hal.devices.markers import dictionary_of
from ...hal.lens import Lens
from ...hal.messages import Image

CORNER_NOISE = 0.3  # pixels
TILT = 0.03  # rad by which the camera and the marker may lean against each other
SLANT = 0.6  # rad to either side of the line of sight, from which the two fits start
CLEARLY_BETTER = 6.0  # chi-squared by which one fit must beat the other
WORST_FIT = 200.0  # chi-squared; beyond it the square is bent, partly hidden or not upright
_CORNERS = np.array([[0, -1, 1], [0, 1, 1], [0, 1, -1], [0, -1, -1]]) / 2  # clockwise from the top left; x is out


class MarkerSighting(NamedTuple):
    """A marker's `pose` in the camera's frame, with the way that it faces, and that heading's deviation [rad]."""

    pose: Pose
    yaw_deviation: float


class _Fit(NamedTuple):
    """One pose that explains the corners, and its chi-squared."""

    misfit: float
    sighting: MarkerSighting


def find_markers(photo: Image, lens: Lens, marker: DockMarker) -> list[MarkerSighting]:
    """Each marker of that family and id that is wholly in view."""
    settings = cv2.aruco.DetectorParameters()
    settings.cornerRefinementMethod = cv2.aruco.CORNER_REFINE_SUBPIX
    squares, ids, _ = cv2.aruco.ArucoDetector(dictionary_of(marker), settings).detectMarkers(photo)
    found = [square for square, id in zip(squares, np.ravel(ids), strict=False) if id == marker.id]
    sightings = [pose_from_corners(np.asarray(square, float).reshape(4, 2), lens, marker.size) for square in found]
    return [sighting for sighting in sightings if sighting]


def pose_from_corners(corners: Floats, lens: Lens, size: float) -> MarkerSighting | None:
    """From the pixels of a square's corners, clockwise from any of them.

    A small square that is turned left looks much like one that is turned right. Both are fitted. Unless one is
    clearly better, the heading is the one between them, with a deviation that covers both.
    """
    rays = -cv2.undistortPoints(corners[:, None], lens.matrix, np.array(lens.distortion or [0.0] * 4)).reshape(4, 2)
    rays = np.roll(rays, -int(rays.sum(axis=1).argmax()), axis=0)  # left and up for a metre ahead, from the top left
    ahead = 2 * size / float(rays[0, 1] + rays[1, 1] - rays[2, 1] - rays[3, 1])
    left, up = ahead * rays.mean(axis=0)
    facing = math.pi + math.atan2(left, ahead)
    best, other = sorted(_fit(rays, lens, size, [ahead, left, up, facing + slant, 0, 0]) for slant in (SLANT, -SLANT))
    if best.misfit > WORST_FIT:
        return None
    if other.misfit - best.misfit > CLEARLY_BETTER:
        return best.sighting
    apart = abs(wrap(other.sighting.pose.yaw - best.sighting.pose.yaw))
    between = best.sighting.pose.blend(other.sighting.pose, 0.5)
    return MarkerSighting(between, math.hypot(best.sighting.yaw_deviation, apart / 2))


def _fit(rays: Floats, lens: Lens, size: float, guess: list[float]) -> _Fit:
    def errors(values: Floats) -> Floats:
        yaw, pitch, roll = values[3:]
        points = values[:3] + size * _CORNERS @ rotation(roll, pitch, yaw).T
        pixels = (points[:, 1:] / points[:, :1] - rays) * lens.focal
        return np.append(pixels / CORNER_NOISE, values[4:] / TILT)

    found = least_squares(errors, guess, method="lm")
    misfit = 2 * float(found.cost)
    variance = np.linalg.pinv(found.jac.T @ found.jac)[3, 3] * max(1.0, misfit / 4)  # 10 errors, for 6 unknowns
    ahead, left, _, yaw = found.x[:4].tolist()
    return _Fit(misfit, MarkerSighting(Pose(ahead, left, wrap(yaw)), math.sqrt(variance)))
