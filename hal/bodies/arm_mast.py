"""How a flexible mast sways and sags under an arm, by the robot's own model.

After Palomba and Vidoni, the motion is linearised about a pose of the arm, whose joints are taken to be held.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import eigh

from ...core.arrays import Floats
from .arm_dynamics import Dynamics
from .leg_messages import GRAVITY


class Buckling(Exception):
    """The exception for a mast that is too weak to keep its load upright."""


class MastModes(NamedTuple):
    """A mast's two modes of bending, the slower first, and how it stands at rest.

    Attributes:
        frequencies: Undamped [rad/s].
        damping: Of each, as a share of critical damping.
        lean: Its turn about x and y under the weight [rad].
        sag: How far that moves the tool point [m].
    """

    frequencies: Floats
    damping: Floats
    lean: Floats
    sag: Floats


def mast_modes(dynamics: Dynamics, pose: Floats, payload: float) -> MastModes:
    """For an arm that has a `mast`, with a payload [kg] at its tool point."""
    config = dynamics.arm.config
    assert config.mast is not None
    dynamics.place(pose)
    model, data = dynamics.model, dynamics.data
    bodies = np.flatnonzero(model.body_rootid == model.body_rootid[dynamics.bodies[0]])
    masses = np.append(model.body_mass[bodies], payload)
    levers = np.vstack([data.xipos[bodies], dynamics.point]) - config.mount
    axes = data.ximat[bodies].reshape(-1, 3, 3)
    inertia = np.einsum("bij,bj,bkj->ik", axes, model.body_inertia[bodies], axes)
    spread = levers.T @ (masses[:, None] * levers)
    inertia += np.trace(spread) * np.eye(3) - spread  # the parallel axis theorem
    x, y, height = GRAVITY * masses @ levers
    stiffness = config.mast.stiffness - height  # weight above the foot helps a lean along
    if stiffness <= 0:
        raise Buckling(f"the mast would buckle: its stiffness must be over {height:.0f} N m/rad")
    inertias = eigh(inertia[:2, :2], eigvals_only=True)[::-1]
    lean = np.array([-y, x]) / stiffness
    return MastModes(
        frequencies=np.sqrt(stiffness / inertias),
        damping=config.mast.damping / (2 * math.sqrt(stiffness) * np.sqrt(inertias)),
        lean=lean,
        sag=np.cross([*lean, 0.0], levers[-1]),
    )
