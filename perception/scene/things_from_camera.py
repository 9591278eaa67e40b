"""Things in space, from their boxes in a photo and a depth image. Both cameras are level, on the robot's axis."""

import math
from collections.abc import Iterable

import numpy as np

from ...configs.schemas.robot import CameraSettings
from ...core.arrays import Floats
from ...core.geometry import Vector
from ...hal.messages import DepthImage, ThingSighting
from .objects import Detection

LARGEST = 0.6  # m; whatever is larger is furniture
MIDDLE = 0.6  # the share of a box's width and height in which its depth is read
FRONT = 25  # the percentile of those depths, which passes over both stray pixels and what shows behind the thing

_Slopes = tuple[float, float, float, float]  # of a box's left, top, right and bottom, for a metre ahead


def sightings_of(
    detections: Iterable[Detection], aspect: float, camera: CameraSettings, depth: DepthImage, reach: float
) -> tuple[ThingSighting, ...]:
    """Without people, furniture, and what has no depth or is beyond `reach` [m].

    `aspect` is the photo's height over its width.
    """
    across = 2 * math.tan(camera.fov / 2)
    cloud = _cloud(depth, camera.mount)
    sightings = []
    for detection in detections:
        left, top, right, bottom = (0.5 - share for share in detection.box)
        slopes = left * across, top * across * aspect, right * across, bottom * across * aspect
        front = _front(cloud, slopes)
        if front is None or detection.label == "person":
            continue
        point, size = _solid(slopes, front, camera.mount)
        if max(size) <= LARGEST and math.hypot(*point[:2]) <= reach:
            sightings.append(ThingSighting(detection.label, point, size, detection.colour))
    return tuple(sightings)


def _cloud(depth: DepthImage, mount: float) -> Floats:
    """Rows of each read pixel's depth, and its slopes to the left and upwards from a camera at the height `mount`."""
    rows, columns = np.nonzero(np.isfinite(depth.depths) & (depth.depths > 0))
    ahead = depth.depths[rows, columns]
    lefts = ((depth.depths.shape[1] - 1) / 2 - columns) / depth.focal_length
    rises = ((depth.depths.shape[0] - 1) / 2 - rows) / depth.focal_length
    return np.array([ahead, lefts, rises + (depth.height - mount) / ahead])


def _front(cloud: Floats, slopes: _Slopes) -> float | None:
    """The depth [m] of the near side of what fills a box."""
    ahead, lefts, rises = cloud
    left, top, right, bottom = slopes
    within = abs(2 * lefts - left - right) <= MIDDLE * (left - right)
    within &= abs(2 * rises - top - bottom) <= MIDDLE * (top - bottom)
    return float(np.percentile(ahead[within], FRONT)) if within.any() else None


def _solid(slopes: _Slopes, front: float, mount: float) -> tuple[Vector, Vector]:
    """The middle of the underside, and the size, of a block that is as deep as it is wide.

    An edge of the box that is nearer to the picture's centre than the block's face is one of the block's far edges.
    """
    left, top, right, bottom = slopes
    width = (left - right) * front / (1 + max(right, 0.0) + max(-left, 0.0))
    back = front + width
    leftmost = left * (front if left > 0 else back)
    highest = mount + top * (front if top > 0 else back)
    lowest = max(0.0, mount + bottom * (front if bottom < 0 else back))
    return (front + width / 2, leftmost - width / 2, lowest), (width, width, max(0.0, highest - lowest))
