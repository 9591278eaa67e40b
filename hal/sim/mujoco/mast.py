"""A mast that really bends: two sprung hinges between a chassis and its arm."""

import math
from collections.abc import Callable

import mujoco
import numpy as np

from ....core.errors import refuse
from ...bodies.arm_dynamics import Dynamics
from ...bodies.arm_mast import Buckling, mast_modes
from ...bodies.arm_model import ArmModel
from .bodies import Chassis

MAST = "thymos mast"
MAST_HINGES = ("thymos mast x", "thymos mast y")
MOST_LEAN = 0.1  # rad, at home; the robot's model of the mast holds only for small angles


def arm_frame(arm: ArmModel, chassis: Chassis, prefix: str, error: Callable[[], float]) -> mujoco.MjsFrame:
    """What an arm is attached to, with that prefix to its names. `error` gives each factor of the model's error."""
    torso = chassis.spec.body(chassis.torso)
    floor = np.array([0.0, 0.0, -chassis.height])
    if (mast := arm.config.mast) is None:
        return torso.add_frame(pos=floor)
    _check_it_stands(arm)
    foot = torso.add_body(name=MAST, pos=floor + arm.config.mount, mass=0.01, inertia=[1e-4] * 3, explicitinertial=True)
    for name, axis in zip(MAST_HINGES, np.eye(3), strict=False):
        foot.add_joint(name=name, axis=axis, stiffness=mast.stiffness * error(), damping=mast.damping * error())
    body = arm.spec.body(arm.links[0])
    carried = [MAST]
    while body.name != "world":
        carried += [prefix + body.name] if body.name else []
        body = body.parent
    for name in carried:  # these overlap the chassis or the floor, and are no longer welded to it
        chassis.spec.add_exclude(bodyname1=chassis.torso, bodyname2=name)
        if name != prefix + arm.links[0]:
            chassis.spec.add_exclude(bodyname1="world", bodyname2=name)
    return foot.add_frame(pos=-np.array(arm.config.mount))


def settle_mast(arm: ArmModel, model: mujoco.MjModel, data: mujoco.MjData) -> None:
    """Start the mast leaning as its load makes it, or a run would begin with a swing."""
    if arm.config.mast is None:
        return
    for _ in range(10):
        mujoco.mj_forward(model, data)
        for name in MAST_HINGES:
            data.joint(name).qpos = -data.joint(name).qfrc_bias / model.joint(name).stiffness


def _check_it_stands(arm: ArmModel) -> None:
    where = arm.config.where("mast", "stiffness")
    try:
        lean = math.hypot(*mast_modes(Dynamics(arm), arm.home, 0.0).lean)
    except Buckling as buckling:
        raise refuse(where, f"{buckling}.") from None
    if lean > MOST_LEAN:
        raise refuse(where, f"so soft a mast would lean by {lean:.2f} rad under the arm. The most is {MOST_LEAN:g}.")
