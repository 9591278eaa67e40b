"""How a walking robot has moved, from the joints of the legs that are on the ground."""

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.geometry import Pose
from ...core.hinge_chain import TIP, forward, rotation
from ...hal.bodies.leg_messages import LegModel


def rolled(legs: LegModel, axes: Floats, turned: Floats) -> Floats:
    """How far each ball foot's centre rolls on level ground, as its joints turn about their axes."""
    spin = (axes * turned[:, :, None]).sum(axis=1)
    return legs.foot_radius * spin[:, 1::-1] * (1, -1)


def leg_forces(legs: LegModel, angles: Floats, torques: Floats) -> Floats:
    """The force on each foot, in the torso's frame, that would account for its joints' torques."""
    jacobians = forward(legs.chains, angles)[1]
    return -np.linalg.solve(jacobians + 1e-9 * np.eye(3), torques[:, :, None])[:, :, 0]


class LegOdometry:
    """The odometry of a walking robot, from the legs that are on the ground.

    `height` is the torso's [m] above the soles of those feet.
    """

    def __init__(self, legs: LegModel) -> None:
        self._legs = legs
        self.pose = Pose(0.0, 0.0)
        self.height = legs.height
        self._last: tuple[Floats, Floats, Flags] | None = None

    def update(self, angles: Floats, tilt: tuple[float, float], down: Flags) -> None:
        """Fits the turn and shift that best keep the feet where they were."""
        moved = forward(self._legs.chains, angles)[0]
        level = rotation(*tilt, 0.0)
        feet = moved[:, TIP] @ level.T
        last = self._last
        self._last = angles, feet, down
        if last is None or (both := down & last[2]).sum() < 2:
            return
        before = (last[1][:, :2] + rolled(self._legs, moved[:, :3] @ level.T, angles - last[0]))[both] @ (1, 1j)
        after = feet[both, :2] @ (1, 1j)
        turn = float(np.angle(np.vdot(after - after.mean(), before - before.mean())))
        shift = before.mean() - np.exp(1j * turn) * after.mean()
        self.pose = self.pose.outward(float(shift.real), float(shift.imag), turn)
        self.height = self._legs.foot_radius - float(feet[both, 2].mean())
