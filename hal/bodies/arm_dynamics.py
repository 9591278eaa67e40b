"""The robot's own copy of its arm's model, which the simulated arm differs from."""

import mujoco
import numpy as np
from scipy.linalg.lapack import dgesdd  # pyright: ignore[reportAttributeAccessIssue]

from ...core.arrays import Floats
from .arm_model import TIP, TOOL, ArmModel

STALL_POWER = 3.0  # W for each N m that a motor can give


def motor_power(torques: Floats, speeds: Floats, max_torque: Floats) -> Floats:
    """What each motor draws [W], after Boscariol and others: copper loss and shaft power, with none won by braking."""
    return np.maximum(torques * (STALL_POWER * torques / max_torque + speeds), 0.0)


class Dynamics:
    """The kinematics and dynamics of an arm's model, at one pose.

    The arrays are overwritten in place. `jacobian` has the tool point's three rows of speed, then three of turn.
    """

    def __init__(self, arm: ArmModel, spec: mujoco.MjSpec | None = None) -> None:
        self.arm = arm
        self.model = model = (spec or arm.nominal()).compile()
        self.data = data = mujoco.MjData(model)
        self._tip = model.site(TIP).id
        self._tool = model.body(TOOL).id
        count = len(arm.joints)
        self.point: Floats = data.site_xpos[self._tip]
        self.frame: Floats = data.site_xmat[self._tip].reshape(3, 3)
        self.jacobian = np.zeros((6, count))
        self._changing = np.zeros((6, count))
        self.inertia = np.zeros((count, count))
        self.bias = np.zeros(count)
        self._halves = self.jacobian[:3], self.jacobian[3:]
        self._changes = (self._changing[:3], self._changing[3:])
        self._angles = data.qpos
        self._speeds = data.qvel
        self.bodies = np.array(model.jnt_bodyid, np.int64)
        self.move(arm.home, np.zeros(count))

    def place(self, angles: Floats) -> None:
        """Find `point`, `frame` and `jacobian`."""
        self._angles[:] = angles
        mujoco.mj_kinematics(self.model, self.data)
        mujoco.mj_comPos(self.model, self.data)
        mujoco.mj_jacSite(self.model, self.data, *self._halves, self._tip)

    def move(self, angles: Floats, speeds: Floats) -> None:
        """Also find `inertia`, and `bias`: the torques of gravity and of the links' whirling."""
        model = self.model
        data = self.data
        self.place(angles)
        self._speeds[:] = speeds
        mujoco.mj_makeM(model, data)
        mujoco.mj_fullM(model, data, self.inertia)
        mujoco.mj_comVel(model, data)
        mujoco.mj_rne(model, data, 0, self.bias)

    def coasting(self) -> Floats:
        """The tool's acceleration if no joint had any."""
        mujoco.mj_jacDot(self.model, self.data, *self._changes, self.point, self._tool)
        return self._changing.dot(self._speeds)

    def centre_of_mass(self, payload: float) -> Floats:
        """Of the links that move, with a payload [kg] at the tool point."""
        mass = self.model.body_subtreemass[self.bodies[0]]
        return (mass * self.data.subtree_com[self.bodies[0]] + payload * self.point) / (mass + payload)

    def centre_jacobian(self, payload: float) -> Floats:
        """How fast `centre_of_mass` moves for a unit of each joint's speed."""
        mass = self.model.body_subtreemass[self.bodies[0]]
        jacobian = np.zeros((3, self.model.nv))
        mujoco.mj_jacSubtreeCom(self.model, self.data, jacobian, int(self.bodies[0]))
        return (mass * jacobian + payload * self.jacobian[:3]) / (mass + payload)

    def exposed(self, point: Floats, way: Floats) -> bool:
        """Whether a point on the arm's skin can be got at from that way, with no other part of the arm in between."""
        ahead = mujoco.mj_ray(self.model, self.data, point + 0.002 * way, way, None, True, -1, None)
        return not 0 <= ahead < 0.1

    def least_singular_value(self) -> float:
        """The least that the tool can move for a radian [m]. It is zero at a singularity."""
        return float(dgesdd(self.jacobian * _TURN_AS_LENGTH, compute_uv=0)[1][-1])


_TURN_AS_LENGTH = np.array([[1.0], [1.0], [1.0], [0.3], [0.3], [0.3]])
