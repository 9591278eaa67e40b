"""What an arm's model says of a steered step: whether it is within reach, and how heavily it would strike."""

import mujoco
import numpy as np

from ...core.arrays import Floats
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.bodies.arm_model import ArmModel
from ...hal.messages import CYCLE
from ..contact.controller import SINGULAR

LOOKS_AHEAD = 5  # cycles, within which the tool can stop
JOINT_ROOM = 0.08  # rad
LEAST_DEXTERITY = 1.6 * SINGULAR  # m for a radian
USABLE_SPEED = 0.7  # of a joint's top speed
LEAST_PART = 0.01  # of a step's largest axis; a smaller one is not tried on its own
AT_REACH = "it is at the edge of the arm's reach. Tilting the tool may help"


class ReachLimits:
    """A check of each step against the arm's own model. A step that eases a trouble is always allowed."""

    def __init__(self, arm: ArmModel) -> None:
        self._arm = arm
        self._dynamics = Dynamics(arm)

    def allowed(self, angles: Floats, step: Floats) -> tuple[Floats, str]:
        """The part of one cycle's step [m, rad] that may be taken, and the reason if some axes are left out.

        Axes are only left out, never added, so the tool does not slide in a direction that nobody asked for.
        """
        before = self._troubles(angles)
        jacobian = self._dynamics.jacobian.copy()
        share, trouble = self._share(angles, jacobian, before, step)
        if not trouble:
            return share * step, ""
        kept = np.zeros_like(step)
        for axis in np.argsort(-abs(step)):
            if abs(step[axis]) < LEAST_PART * abs(step).max():
                break
            tried = kept.copy()
            tried[axis] = step[axis]
            if tried_share := self._share(angles, jacobian, before, tried)[0]:
                kept, share = tried, tried_share
        return share * kept, trouble

    def _share(self, angles: Floats, jacobian: Floats, before: dict[str, float], step: Floats) -> tuple[float, str]:
        """How much of a step the joints' speeds allow. It is none, with the reason, if the step deepens a trouble."""
        turns = np.linalg.lstsq(jacobian, step)[0]
        fastest = USABLE_SPEED * self._arm.config.max_joint_speed * CYCLE
        share = fastest / max(fastest, float(abs(turns).max()))
        for trouble, depth in self._troubles(angles + LOOKS_AHEAD * share * turns).items():
            if depth > max(0.0, before[trouble]) + 1e-6:
                return 0.0, trouble
        return share, ""

    def mobility(self, angles: Floats) -> Floats:
        """J M^-1 J'. A surface that the tool meets along a unit vector u feels a mass [kg] of 1 / (u' J M^-1 J' u)."""
        dynamics = self._dynamics
        dynamics.move(angles, np.zeros_like(angles))
        return dynamics.jacobian[:3] @ np.linalg.solve(dynamics.inertia, dynamics.jacobian[:3].T)

    def _troubles(self, angles: Floats) -> dict[str, float]:
        """How deep the arm is in each, at a pose. Zero or less is not at all."""
        dynamics = self._dynamics
        dynamics.place(angles)
        mujoco.mj_collision(dynamics.model, dynamics.data)
        low, high = self._arm.limits
        beyond = np.maximum(low + JOINT_ROOM - angles, angles - high + JOINT_ROOM).tolist()
        return {
            AT_REACH: LEAST_DEXTERITY - dynamics.least_singular_value(),
            "the arm would hit itself": float(-dynamics.data.contact.dist.min(initial=0.0)),
        } | {f'the joint "{name}" is at its limit': by for name, by in zip(self._arm.joints, beyond, strict=True)}
