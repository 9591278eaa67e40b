"""An arm's depth camera: its pictures, and the geometry that the robot and its simulators share."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...configs.schemas.arm_camera import ArmCamera
from ...core.arrays import Floats
from ...core.hinge_chain import rotation
from ..lens import Lens

_OPTICAL = np.array([[0.0, 0.0, 1.0], [-1.0, 0.0, 0.0], [0.0, -1.0, 0.0]])  # right, down and ahead, as columns


class ArmDepth(NamedTuple):
    """A picture from an arm's camera, in metres along its axis, with row 0 at the top.

    Infinity is too far; NaN or zero is no reading. The `lens` has no distortion.
    """

    depths: Floats
    lens: Lens


def camera_pose(camera: ArmCamera) -> tuple[Floats, Floats]:
    """Its place in the robot's frame, and a matrix whose columns are the picture's right, down and ahead."""
    return np.array(camera.mount[:3]), rotation(*camera.mount[3:]) @ _OPTICAL


@lru_cache(4)
def pixel_rays(lens: Lens) -> Floats:
    """For each row and column, how far its ray goes right, down and ahead for a metre of depth."""
    right = (np.arange(lens.width) - lens.centre[0]) / lens.focal[0]
    down = (np.arange(lens.height) - lens.centre[1]) / lens.focal[1]
    return np.stack(np.broadcast_arrays(right, down[:, None], 1.0), axis=-1)
