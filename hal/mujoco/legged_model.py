"""Reading a hexapod from a URDF or MJCF file: which joints are its legs, and their geometry."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

import mujoco
import numpy as np

from ...configs.robot import Legs
from ...configs.text import read_text
from ...core.chain import PIVOTS, Floats, forward
from ...core.errors import InputError, Location, Problem, refuse
from ..legs import LegModel, Servo
from ..stance import find_stance

FULL_TORQUE_AT = 0.1  # rad of error at which a servo gives all that it has
ROTOR = 0.0015  # kg m^2 at the joint, for each N m of stall torque


@dataclass(frozen=True)
class Hexapod:
    """`joints` has each leg's three names, from the hip out. `spec` is free to move, and has no world yet."""

    spec: mujoco.MjSpec
    legs: LegModel
    torso: str
    joints: list[list[str]]
    warnings: list[Problem]


def read_hexapod(legs: Legs) -> Hexapod:
    where = Location(legs.model)
    try:
        spec = _open(legs.model)
        warnings = _mend_inertias(spec, where)
        model = spec.compile()
    except InputError:
        raise
    except ValueError as error:
        line = re.search(r"[Ll]ine(?: number)?[ =](\d+)", cause := " ".join(str(error).split()))
        raise refuse(Location(legs.model, line and int(line[1])), f"MuJoCo cannot load this model: {cause}") from None
    data, chains = mujoco.MjData(model), _legs_of(model, where)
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
    corners = np.vstack([np.zeros(3), *(_outline(model, data, geom) for geom in _geoms_on(model, torso))])
    belly, radius, mass = np.array([corners.min(axis=0), corners.max(axis=0)]), feet[0][1], float(model.body_mass.sum())
    servo = Servo(legs.max_torque, legs.max_joint_speed, legs.max_torque / FULL_TORQUE_AT)
    depths = np.array([legs.height - radius]) if legs.height else None
    if isinstance(stance := find_stance(geometry, mass, servo, depths, 0.02 - belly[0, 2]), str):
        at = f" at a height of {legs.height:g} m" if legs.height else ""
        raise refuse(legs.where("model"), f"{legs.model.name} cannot stand{at}: {stance}.")
    data.qpos[model.jnt_qposadr[np.array(chains)]] = stance.angles
    mujoco.mj_forward(model, data)
    assert np.allclose(forward(geometry, stance.angles)[0][:, PIVOTS + 2], data.xanchor[np.array(chains)[:, 2]])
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
    )
    names = [[model.joint(joint).name for joint in chain] for chain in chains]
    return Hexapod(spec, measured, model.body(torso).name, names, warnings)


def _open(path: Path) -> mujoco.MjSpec:
    """The robot alone: any floor, servos and poses of the file's own are taken out, and the torso is set free."""
    text = read_text(path)
    if "<xacro:" in re.sub(r"<!--.*?-->", "", text, flags=re.S):
        raise refuse(Location(path), "this is a xacro file. Expand it first: xacro FILE > robot.urdf")
    if re.search(r"<robot[\s>]", text):
        text = re.sub(r"""(<mesh\s[^>]*?filename\s*=\s*["'])([^"']+)""", lambda m: m[1] + _mesh(m[2], path), text)
        text = re.sub(r"<mujoco>.*?</mujoco>", lambda m: "\n" * m[0].count("\n"), text, flags=re.S)
        spec = mujoco.MjSpec.from_string(text)
        spec.strippath = False
    else:
        spec = mujoco.MjSpec.from_file(str(path))
    spec.compiler.fusestatic, spec.compiler.balanceinertia = False, True
    for thing in (*spec.actuators, *spec.keys, *spec.sensors, *spec.worldbody.geoms):
        spec.delete(thing)
    if not (root := max(spec.worldbody.bodies, key=lambda body: len(body.find_all("joint")), default=None)):
        raise refuse(Location(path), "this model has no legs: it has no bodies at all.")
    for thing in [*root.joints, *(body for body in spec.worldbody.bodies if body is not root)]:
        spec.delete(thing)
    root.add_freejoint()
    root.pos, root.quat = [0, 0, 0], [1, 0, 0, 0]
    for kind, things in (("body", spec.bodies), ("joint", spec.joints)):
        for number, thing in enumerate(things):
            thing.name = thing.name or f"{kind} {number}"
    return spec


def _mesh(reference: str, urdf: Path) -> str:
    """`package://name/meshes/a.stl` is looked for beside the URDF, in the folders above it, and in ROS's own."""
    package, _, inside = reference.removeprefix("package://").partition("/")
    places = [urdf.parent / reference.removeprefix("file://")]
    if reference.startswith("package://"):
        shares = [
            Path(prefix, "share") for prefix in os.environ.get("AMENT_PREFIX_PATH", "").split(os.pathsep) if prefix
        ]
        above = list(urdf.absolute().parents[:3])
        places = [folder / inside for folder in above] + [folder / package / inside for folder in above + shares]
    found = next((place for place in places if place.is_file()), places[0]).absolute()
    return str(found).replace("&", "&amp;").replace('"', "&quot;").replace("'", "&apos;")


def _mend_inertias(spec: mujoco.MjSpec, where: Location) -> list[Problem]:
    """No solid has a radius of gyration beyond its own size. One that claims to gets the inertia of its box."""
    spec.compiler.boundmass, spec.compiler.boundinertia = 1e-4, 1e-9
    model, mended = spec.compile(), []
    for body in spec.bodies[1:]:
        geoms = np.flatnonzero(model.geom_bodyid == (index := model.body(body.name).id))
        if len(geoms):
            size = (
                np.linalg.norm(model.geom_pos[geoms] - model.body_ipos[index], axis=1) + model.geom_rbound[geoms]
            ).max()
            if model.body_inertia[index].max() > 2 * model.body_mass[index] * size**2:
                largest = geoms[model.geom_rbound[geoms].argmax()]
                squares = model.geom_aabb[largest, 3:] ** 2
                body.fullinertia = [np.nan, 0, 0, 0, 0, 0]
                body.inertia, body.iquat = (
                    model.body_mass[index] * (squares.sum() - squares) / 3,
                    model.geom_quat[largest],
                )
                mended.append(body.name)
    message = f"{len(mended)} links have inertias too large for their size, so those of their shapes are used instead."
    return [Problem(where, message, "warning")] if mended else []


def _legs_of(model: mujoco.MjModel, where: Location) -> list[list[int]]:
    """Each run of three hinges from the torso to an end."""
    hinges = np.flatnonzero(model.jnt_type == mujoco.mjtJoint.mjJNT_HINGE).tolist()
    runs = []
    for joint in hinges:
        runs.append(run := [joint])
        while (above := int(model.dof_jntid[model.dof_parentid[model.jnt_dofadr[run[0]]]])) in hinges:
            run.insert(0, above)
    ends = [run for run in runs if not any(run[-1] in other[:-1] for other in runs)]
    legs = [run for run in ends if len(run) == 3]
    if len(legs) != 6 or len({run[0] for run in legs}) != 6:
        found = ", ".join(f"{len(run)} to {model.joint(run[-1]).name}" for run in ends[:8]) or "none"
        count = f"{len(legs)} of them" if legs else "no legs"
        raise refuse(
            where, f"a hexapod has six legs of three hinges each, and this has {count}. Its runs of hinges: {found}."
        )
    return legs


def _geoms_on(model: mujoco.MjModel, body: int) -> list[int]:
    """The solid shapes of a body, and of those that are fixed to it."""
    solid = (model.geom_contype | model.geom_conaffinity) != 0
    return np.flatnonzero(solid & (model.body_weldid[model.geom_bodyid] == body)).tolist()


def _outline(model: mujoco.MjModel, data: mujoco.MjData, geom: int) -> Floats:
    """A mesh's vertices, or the corners of the box round any other shape."""
    if model.geom_type[geom] == mujoco.mjtGeom.mjGEOM_MESH:
        first = model.mesh_vertadr[mesh := model.geom_dataid[geom]]
        points = model.mesh_vert[first : first + model.mesh_vertnum[mesh]].astype(np.float64)
    else:
        signs = np.array(np.meshgrid(*[(-1, 1)] * 3)).reshape(3, -1).T
        points = model.geom_aabb[geom, :3] + signs * model.geom_aabb[geom, 3:]
    return data.geom_xpos[geom] + points @ data.geom_xmat[geom].reshape(3, 3).T


def _foot(model: mujoco.MjModel, data: mujoco.MjData, knee: int, where: Location) -> tuple[Floats, float]:
    """The centre and radius of a ball or a capsule's end at the far end of the shin, or else that end itself."""
    if not (geoms := _geoms_on(model, int(model.jnt_bodyid[knee]))):
        raise refuse(
            where, f"the link beyond {model.joint(knee).name} has no collision shape, so it has no foot to stand on."
        )
    pivot, ends = data.xanchor[knee], []
    for geom in geoms:
        kind, (radius, half, _) = mujoco.mjtGeom(model.geom_type[geom]), model.geom_size[geom]
        if kind in (mujoco.mjtGeom.mjGEOM_SPHERE, mujoco.mjtGeom.mjGEOM_CAPSULE):
            along = data.geom_xmat[geom].reshape(3, 3)[:, 2] * half * (kind == mujoco.mjtGeom.mjGEOM_CAPSULE)
            ends += [(data.geom_xpos[geom] + sign * along, float(radius)) for sign in (-1, 1)]
        else:
            distances = np.linalg.norm((points := _outline(model, data, geom)) - pivot, axis=1)
            ends.append((points[distances > 0.975 * distances.max()].mean(axis=0), 0.0))
    return max(ends, key=lambda end: float(np.linalg.norm(end[0] - pivot)) + 1.2 * end[1])
