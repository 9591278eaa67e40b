"""Where the torso is: a pose on the path that the commands trace, and how the torso is carried about it."""

from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Pose
from ...core.hinge_chain import rotation

UP = np.array([0.0, 0.0, 1.0])
SHIFT, HEIGHT, ROLL, PITCH, TWIST = slice(0, 2), 2, 3, 4, 5  # the six numbers of a carriage


class Torso(NamedTuple):
    """The torso's pose in space: its `position` [m], and the rotation matrix of its `frame`."""

    position: Floats
    frame: Floats

    @classmethod
    def of(cls, path: Pose, carriage: Floats) -> "Torso":
        x, y, z, roll, pitch, twist = carriage.tolist()
        return cls(np.array([path.x + x, path.y + y, z]), rotation(roll, pitch, path.yaw + twist))

    def inward(self, points: Floats) -> Floats:
        return (points - self.position) @ self.frame

    def outward(self, points: Floats) -> Floats:
        return self.position + points @ self.frame.T


def advanced(path: Pose, velocity: Floats, seconds: float) -> Pose:
    """`velocity` is ahead, to the left, and turning."""
    ahead, left, turn = (velocity * seconds).tolist()
    return path.outward(0.0, 0.0, turn / 2).outward(ahead, left, turn / 2)


def eased(share: Floats | float) -> Floats:
    """The cubic from 0 to 1 that starts and ends at rest."""
    share = np.clip(share, 0.0, 1.0)
    return share * share * (3 - 2 * share)
