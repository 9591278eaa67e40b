"""Reading a hexapod from a URDF or MJCF file: which joints are its legs, and their geometry."""

from dataclasses import dataclass

import mujoco
import numpy as np

from ...configs.schemas.robot import LegSettings
from ...core.arrays import Floats
from ...core.errors import Location, Problem, refuse
from ...core.hinge_chain import PIVOTS, forward
from .leg_messages import LegModel, Servo
from .model_files import geoms_on, locating_errors, mend_inertias, open_model, outline, robot_alone, runs_of_hinges
from .stance import find_stance

FULL_TORQUE_AT = 0.1  # rad of error at which a servo gives all that it has
ROTOR = 0.0015  # kg m^2 at the joint, for each N m of stall torque


@dataclass(frozen=True)
class Hexapod:
    """A six-legged robot, as read from its model's file.

    `joints` has each leg's three names, from the hip out. `spec` is free to move, and has no world yet.
    """

    spec: mujoco.MjSpec
    legs: LegModel
    torso: str
    joints: list[list[str]]
    warnings: list[Problem]


def read_hexapod(legs: LegSettings) -> Hexapod:
    where = Location(legs.model)
    with locating_errors(legs.model):
        if not (root := robot_alone(spec := open_model(legs.model))):
            raise refuse(where, "this model has no legs: it has no bodies at all.")
        for joint in root.joints:
            spec.delete(joint)
        root.add_freejoint()
        root.pos = [0, 0, 0]
        root.quat = [1, 0, 0, 0]
        warnings = mend_inertias(spec, where)
        model = spec.compile()
    data = mujoco.MjData(model)
    chains = _legs_of(model, where)
    torso = int(model.body_weldid[model.body_parentid[model.body_weldid[model.jnt_bodyid[chains[0][0]]]]])
    data.qpos[:] = 0
    data.qpos[3] = 1
    mujoco.mj_forward(model, data)
    left_to_right = sorted(chains, key=lambda chain: -data.xanchor[chain[0], 1])
    chains = [
        chain
        for side in (left_to_right[:3], left_to_right[3:])
        for chain in sorted(side, key=lambda c: -data.xanchor[c[0], 0])
    ]
    if data.xanchor[chains[2][0], 1] <= 0 or data.xanchor[chains[3][0], 1] >= 0:
        raise refuse(where, "a hexapod has three legs on each side, with x forward, y to the left and z up.")
    feet = [_foot(model, data, chain[2], where) for chain in chains]
    limits = np.where(model.jnt_limited[:, None], model.jnt_range, (-2.6, 2.6))
    geometry = np.array(
        [[*data.xaxis[c], *data.xanchor[c], foot, *limits[c].T] for c, (foot, _) in zip(chains, feet, strict=True)]
    )
    corners = np.vstack([np.zeros(3), *(outline(model, data, geom) for geom in geoms_on(model, torso))])
    belly = np.array([corners.min(axis=0), corners.max(axis=0)])
    radius = feet[0][1]
    mass = float(model.body_mass.sum())
    servo = Servo(legs.max_torque, legs.max_joint_speed, legs.max_torque / FULL_TORQUE_AT)
    depths = np.array([legs.height - radius]) if legs.height else None
    if isinstance(stance := find_stance(geometry, mass, servo, depths, 0.02 - belly[0, 2]), str):
        at = f" at a height of {legs.height:g} m" if legs.height else ""
        raise refuse(legs.where("model"), f"{legs.model.name} cannot stand{at}: {stance}.")
    data.qpos[model.jnt_qposadr[np.array(chains)]] = stance.angles
    mujoco.mj_forward(model, data)
    assert np.allclose(forward(geometry, stance.angles)[0][:, PIVOTS + 2], data.xanchor[np.array(chains)[:, 2]])
    names = [[model.joint(joint).name for joint in chain] for chain in chains]
    measured = LegModel(
        geometry,
        radius,
        mass,
        data.subtree_com[torso].copy(),
        belly,
        servo,
        stance.angles,
        stance.depth + radius,
        stance.reach,
        tuple(name for leg in names for name in leg),
    )
    return Hexapod(spec, measured, model.body(torso).name, names, warnings)


def _legs_of(model: mujoco.MjModel, where: Location) -> list[list[int]]:
    """Each run of three hinges from the torso to an end."""
    ends = runs_of_hinges(model)
    legs = [run for run in ends if len(run) == 3]
    if len(legs) != 6 or len({run[0] for run in legs}) != 6:
        found = ", ".join(f"{len(run)} to {model.joint(run[-1]).name}" for run in ends[:8]) or "none"
        count = f"{len(legs)} of them" if legs else "no legs"
        raise refuse(
            where, f"a hexapod has six legs of three hinges each, and this has {count}. Its runs of hinges: {found}."
        )
    return legs


def _foot(model: mujoco.MjModel, data: mujoco.MjData, knee: int, where: Location) -> tuple[Floats, float]:
    """The centre and radius of a ball or a capsule's end at the far end of the shin, or else that end itself."""
    if not (geoms := geoms_on(model, int(model.jnt_bodyid[knee]))):
        raise refuse(
            where, f"the link beyond {model.joint(knee).name} has no collision shape, so it has no foot to stand on."
        )
    pivot = data.xanchor[knee]
    ends = []
    for geom in geoms:
        kind = mujoco.mjtGeom(model.geom_type[geom])
        radius, half, _ = model.geom_size[geom]
        if kind in (mujoco.mjtGeom.mjGEOM_SPHERE, mujoco.mjtGeom.mjGEOM_CAPSULE):
            half_length = half if kind == mujoco.mjtGeom.mjGEOM_CAPSULE else 0.0
            along = data.geom_xmat[geom].reshape(3, 3)[:, 2] * half_length
            ends += [(data.geom_xpos[geom] + sign * along, float(radius)) for sign in (-1, 1)]
        else:
            distances = np.linalg.norm((points := outline(model, data, geom)) - pivot, axis=1)
            ends.append((points[distances > 0.975 * distances.max()].mean(axis=0), 0.0))
    return max(ends, key=lambda end: float(np.linalg.norm(end[0] - pivot)) + 1.2 * end[1])
