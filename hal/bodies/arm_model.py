"""An arm as its URDF or MJCF file describes it, with the tool that its robot file adds."""

from dataclasses import dataclass

import mujoco
import numpy as np

from ...configs.schemas.arm import ArmSettings, Tool
from ...core.arrays import Floats
from ...core.errors import Location, Problem, refuse
from .camera_post import add_post
from .fingertips import add_stud
from .gripper_shape import FINGER_THICKNESS, FINGER_WIDTH, PALM, finger_length
from .model_files import geoms_on, locating_errors, mend_inertias, open_model, outline, robot_alone, runs_of_hinges

TOOL, SENSOR, TIP = "thymos tool", "thymos sensor", "thymos tip"
FINGERS = ("thymos left finger", "thymos right finger")
PAD = "thymos pad"  # how the name of each geom at the tool's end ends
FACE = "face"  # how the name of each finger's flat geom ends
ARM = 4  # MuJoCo's group of its geoms
ARM_BIT = 2  # their contact bit
FINGER_MASS = 0.015  # kg
FIRM_GRIP = 60.0  # N, the most that each finger presses with
ROTOR = 0.004  # a drive's inertia [kg m^2], for each N m that it can give
DRAG = 0.01  # its viscous friction [N m s], for each N m
TOUCHING = 0.008  # m

_GEOM = mujoco.mjtGeom


@dataclass(frozen=True, eq=False)
class ArmModel:
    """An arm's geometry, masses and limits, as read from its files.

    Attributes:
        spec: The model in the robot's frame. Its `TOOL` body is bare.
        limits: A row of the joints' lowest angles [rad], and one of their highest.
        max_torque: Of each joint [N m].
        home: The angles [rad] at which it is stowed.
    """

    config: ArmSettings
    spec: mujoco.MjSpec
    joints: tuple[str, ...]
    links: tuple[str, ...]
    limits: Floats
    max_torque: Floats
    home: Floats
    warnings: tuple[Problem, ...]

    def with_tool(self, mass: float, centre: tuple[float, ...], fingers_move: bool = False) -> mujoco.MjSpec:
        spec = self.spec.copy()
        _fit_tool(spec.body(TOOL), self.config.tool, mass, centre, fingers_move)
        return spec

    def nominal(self) -> mujoco.MjSpec:
        """As the files have it, which is all that the robot knows."""
        return self.with_tool(self.config.tool.mass, self.config.tool.centre)


def read_arm(arm: ArmSettings) -> ArmModel:
    where = Location(arm.model)
    with locating_errors(arm.model):
        own = open_model(arm.model)
        whole = own.compile()
        if len(run := max(runs_of_hinges(whole), key=len, default=[])) < 3:
            raise refuse(where, f"this model is no arm: that takes three hinges in a row, and it has {len(run)}.")
        joints = tuple(whole.joint(joint).name for joint in run)
        links = tuple(whole.body(whole.jnt_bodyid[joint]).name for joint in run)
        max_torque = _one_each(arm, "max_torque", joints) if arm.max_torque else _torques_in(whole, run, arm)
        limits = np.where(whole.jnt_limited[run], whole.jnt_range[run].T, [[-2 * np.pi], [2 * np.pi]])
        if root := robot_alone(own):
            root.pos = root.pos + arm.mount
        for thing in (*own.equalities, *own.tendons, *own.pairs, *(j for j in own.joints if j.name not in joints)):
            own.delete(thing)
        warnings = mend_inertias(own, where)
        for name, torque in zip(joints, max_torque, strict=True):
            joint = own.joint(name)
            joint.armature = joint.armature or ROTOR * torque
            joint.frictionloss = arm.friction
            joint.damping[0] = joint.damping[0] or DRAG * torque
            joint.actfrclimited = mujoco.mjtLimited.mjLIMITED_FALSE
        _add_flange(own, joints[-1])
        if arm.tool.fingertips and (stud := arm.tool.fingertips.stud):
            add_stud(own, stud, arm.mount[2])
        for geom in own.geoms:
            solid = bool(geom.contype or geom.conaffinity)
            geom.group = ARM
            geom.contype = ARM_BIT if solid else 0
            geom.conaffinity = (ARM_BIT | 1) if solid else 0
        if arm.camera:
            add_post(own, arm.camera, ARM, ARM_BIT)
        own.option = mujoco.MjSpec().option  # the file's gravity and solver are not the world's
        model = ArmModel(arm, own, joints, links, limits, max_torque, np.zeros(len(run)), tuple(warnings))
        poses = whole.key_qpos[:, whole.jnt_qposadr[run]]
        if arm.home:
            model.home[:] = _one_each(arm, "home", joints)
        elif len(poses):
            model.home[:] = poses[0]
        else:
            model.home[:] = _find_home(model)
        for name, angle, (low, high) in zip(joints, model.home, limits.T, strict=True):
            if not low <= angle <= high:
                raise refuse(arm.where("home"), f'"{name}" goes from {low:.3g} to {high:.3g}, so not to {angle:g}.')
        _excuse_neighbours(model)
    return model


def _one_each(arm: ArmSettings, key: str, joints: tuple[str, ...]) -> Floats:
    values = getattr(arm, key)
    if len(values) != len(joints) and not (key == "max_torque" and len(values) == 1):
        message = f"the arm has {len(joints)} joints ({', '.join(joints)}), and this has {len(values)} numbers."
        raise refuse(arm.where(key), message)
    return np.broadcast_to(np.array(values, float), len(joints)).copy()


def _torques_in(model: mujoco.MjModel, run: list[int], arm: ArmSettings) -> Floats:
    torques = model.jnt_actfrcrange[:, 1] * model.jnt_actfrclimited
    for motor in np.flatnonzero(model.actuator_trntype == mujoco.mjtTrn.mjTRN_JOINT):
        takes_torque = model.actuator_biastype[motor] == mujoco.mjtBias.mjBIAS_NONE
        plain = model.actuator_ctrlrange[motor, 1] if takes_torque else 0.0
        most = abs((model.actuator_forcerange[motor, 1] or plain) * model.actuator_gear[motor, 0])
        torques[model.actuator_trnid[motor, 0]] = most or torques[model.actuator_trnid[motor, 0]]
    for joint in run:
        if torques[joint] <= 0:
            message = f'the model gives "{model.joint(joint).name}" no limit of torque. Add `max_torque`, in N m.'
            raise refuse(arm.where("model"), message)
    return torques[run]


def _add_flange(spec: mujoco.MjSpec, last_joint: str) -> None:
    """The tool goes at `attachment_site`, or else on the last joint's axis, where the last link ends."""
    model = spec.compile()
    data = mujoco.MjData(model)
    joint = model.joint(last_joint).id
    mujoco.mj_kinematics(model, data)
    link = int(model.jnt_bodyid[joint])
    quat = np.zeros(4)
    site = mujoco.mj_name2id(model, mujoco.mjtObj.mjOBJ_SITE, "attachment_site")
    back = data.xmat[link].reshape(3, 3).T
    if site >= 0 and model.body_weldid[model.site_bodyid[site]] == link:
        point = data.site_xpos[site]
        mujoco.mju_mat2Quat(quat, (back @ data.site_xmat[site].reshape(3, 3)).ravel())
    else:
        anchor = data.xanchor[joint]
        axis = data.xaxis[joint]
        along = (np.vstack([anchor, *(outline(model, data, geom) for geom in geoms_on(model, link))]) - anchor) @ axis
        end = along.max() if along.max() >= -along.min() - 1e-6 else along.min()
        point = anchor + end * axis
        mujoco.mju_quatZ2Vec(quat, back @ axis * np.copysign(1, end))
    spec.joint(last_joint).parent.add_body(name=TOOL, pos=back @ (point - data.xpos[link]), quat=quat)


def _fit_tool(body: mujoco.MjsBody, tool: Tool, mass: float, centre: tuple[float, ...], fingers_move: bool) -> None:
    fingers_move &= tool.gripper
    finger = finger_length(tool)
    palm = tool.length - finger
    finger_mass = FINGER_MASS if fingers_move else 0.0
    travel = tool.opening / 2
    held_open = 0.0 if fingers_move else travel
    body.add_site(name=SENSOR)
    body.add_site(name=TIP, pos=[0, 0, tool.length])
    body.explicitinertial = True
    body.mass = mass - 2 * finger_mass
    body.ipos = (mass * np.array(centre) - [0, 0, (mass - body.mass) * (palm + finger / 2)]) / body.mass
    body.inertia = [mass * 0.001] * 3

    def shape(on: mujoco.MjsBody, **keys: object) -> mujoco.MjsGeom:
        looks = {"group": ARM, "rgba": [0.35, 0.4, 0.5, 1], "contype": ARM_BIT, "conaffinity": ARM_BIT | 1}
        return on.add_geom(priority=2, friction=[0.3, 0.005, 0.0001], solref=[0.015, 1], **looks, **keys)

    shape(body, type=_GEOM.mjGEOM_CYLINDER, size=[0.025, 0.01, 0], pos=[0, 0, 0.01], mass=0)
    if not tool.gripper:
        stem = [0, 0, 0.02, 0, 0, tool.length - 0.012]
        shape(body, name=PAD, condim=1, type=_GEOM.mjGEOM_CAPSULE, size=[0.012, 0, 0], fromto=stem, mass=0)
        return
    shape(body, type=_GEOM.mjGEOM_BOX, size=[*np.divide(PALM, 2), palm / 2], pos=[0, 0, palm / 2], mass=0)
    shape(body, type=_GEOM.mjGEOM_BOX, size=[0.012, travel + 0.008, 0.004], pos=[0, 0, palm], mass=0)
    for name, side in zip(FINGERS, (1, -1), strict=True):
        holder = body.add_body(name=name, pos=[0, side * (FINGER_THICKNESS / 2 + held_open), palm])
        if fingers_move:
            slide = {
                "axis": [0, side, 0],
                "range": [0, travel],
                "damping": 450,
                "armature": 0.5,
                "frictionloss": 0,
            }
            holder.add_joint(name=name, type=mujoco.mjtJoint.mjJNT_SLIDE, **slide)
        face = {"size": [FINGER_WIDTH / 2, FINGER_THICKNESS / 2, finger / 2 - 0.004], "pos": [0, 0, finger / 2]}
        shape(holder, name=f"{name} {FACE}", type=_GEOM.mjGEOM_BOX, mass=finger_mass, **face).friction[0] = 1.0
        shape(
            holder,
            name=f"{name} {PAD}",
            condim=1,
            type=_GEOM.mjGEOM_SPHERE,
            size=[0.004, 0, 0],
            pos=[0, side * 0.001, finger - 0.004],  # clear of what the face grips, since it has no friction
            mass=0,
        )


def _find_home(arm: ArmModel) -> Floats:
    """Of many poses, a nimble one that holds the tool ahead, well up, and pointing down."""
    model = arm.nominal().compile()
    data = mujoco.MjData(model)
    jacobian = np.zeros((3, model.nv))
    low, high = np.maximum(arm.limits[0] + 0.3, -2.8), np.minimum(arm.limits[1] - 0.3, 2.8)
    poses = low + (high - low) * np.random.default_rng(0).random((3000, model.nv))
    rows = []
    for pose in poses:
        data.qpos[:] = pose
        mujoco.mj_fwdPosition(model, data)
        mujoco.mj_jacSite(model, data, jacobian, None, model.site(TIP).id)
        nimble = np.linalg.svd(jacobian, compute_uv=False)[-1]
        lowest = (data.xanchor[2:, 2] - data.xanchor[1, 2]).min()
        rows.append([*(data.site(TIP).xpos - arm.config.mount), data.site(TIP).xmat[8], nimble, data.ncon, lowest])
    table = np.array(rows)
    reach = np.linalg.norm(table[:, :3], axis=1).max()
    away = np.linalg.norm(table[:, :3] / reach - [0.4, 0, 0.4], axis=1)
    return poses[(3 * away + table[:, 3] - 4 * table[:, 4] / reach + table[:, 5] + 2 * (table[:, 6] < 0)).argmin()]


def _excuse_neighbours(arm: ArmModel) -> None:
    """Models' links overlap at their joints. Those that touch at home are taken never to collide."""
    spec = arm.nominal()
    for geom in spec.geoms:
        geom.margin = TOUCHING / 2
    model = spec.compile()
    data = mujoco.MjData(model)
    data.qpos[:] = arm.home
    mujoco.mj_fwdPosition(model, data)
    pairs = {tuple(sorted(pair)) for pair in model.geom_bodyid[data.contact.geom].tolist()}
    first = model.body(arm.links[0]).id
    pairs |= {(body, first) for body in np.flatnonzero(model.body_weldid == 0).tolist()[1:] if body < first}
    for names in ([model.body(body).name for body in pair] for pair in sorted(pairs)):
        if not set(names) & set(FINGERS):
            arm.spec.add_exclude(bodyname1=names[0], bodyname2=names[1])
