"""Telling the robot's own body from the rest of what its camera shows."""

from typing import NamedTuple

import mujoco
import numpy as np

from ...configs.schemas.robot import Robot
from ...core.arrays import Flags, Floats
from ...hal.bodies.arm_model import FINGERS, TIP, ArmModel
from .boxes import OrientedBox

BASE_TOP = 0.125  # m above the floor
_GEOM = mujoco.mjtGeom


class ArmShape(NamedTuple):
    """How the arm stands: its `angles` [rad], the fingers' `opening` [m], and its `load` in the tool's frame."""

    angles: Floats
    opening: float
    load: OrientedBox | None


class SelfFilter:
    """The shapes of the arm, its load and its base. A mesh counts as the box round it. One thread at a time may use it.

    Attributes:
        reach: The farthest [m] that the tool can be from the robot's centre, as seen from above.
    """

    def __init__(self, arm: ArmModel, robot: Robot) -> None:
        tool = arm.config.tool
        self._model = model = arm.with_tool(tool.mass, tool.centre, fingers_move=True).compile()
        self._data = data = mujoco.MjData(model)
        self._joints = [model.joint(name).qposadr[0] for name in arm.joints]
        self._fingers = [model.joint(name).qposadr[0] for name in FINGERS] if tool.gripper else []
        self._base = None if robot.bolted else robot.base.shape
        mujoco.mj_kinematics(model, data)
        chain = np.vstack([*(data.joint(name).xanchor for name in arm.joints[1:]), data.site(TIP).xpos])
        self.reach = float(np.hypot(*chain[0, :2]) + np.linalg.norm(np.diff(chain, axis=0), axis=1).sum())

    def is_own(self, points: Floats, shape: ArmShape, margin: float) -> Flags:
        """Whether each of N points is within `margin` [m] of the robot, or of what it holds."""
        model = self._model
        data = self._data
        data.qpos[self._joints] = shape.angles
        data.qpos[self._fingers] = shape.opening / 2
        mujoco.mj_kinematics(model, data)
        frames = data.geom_xmat.reshape(-1, 3, 3)
        centres = data.geom_xpos + np.einsum("gij,gj->gi", frames, model.geom_aabb[:, :3])
        halves = np.einsum("gij,gj->gi", abs(frames), model.geom_aabb[:, 3:]) + margin
        own = self._is_on_base(points, margin)
        near = _within(points, (centres - halves).min(axis=0), (centres + halves).max(axis=0))
        candidates = points[near]
        for geom in range(model.ngeom):
            close = _within(candidates, centres[geom] - halves[geom], centres[geom] + halves[geom])
            local = (candidates[close] - centres[geom]) @ frames[geom]
            own[near[close]] |= self._distances(geom, local) <= margin
        if shape.load is not None:
            tip = data.site(TIP)
            load = shape.load.outward(tip.xpos, tip.xmat.reshape(3, 3))
            half = abs(load.frame) @ (load.size / 2 + margin)
            close = _within(points, load.centre - half, load.centre + half)
            own[close] |= load.contains(points[close], margin)
        return own

    def _distances(self, geom: int, local: Floats) -> Floats:
        """From a geom, of points in its own frame. They are zero or less inside it."""
        kind = self._model.geom_type[geom]
        radius, half, _ = self._model.geom_size[geom]
        sideways = np.hypot(local[:, 0], local[:, 1])
        if kind == _GEOM.mjGEOM_SPHERE:
            return np.hypot(sideways, local[:, 2]) - radius
        beyond = np.maximum(abs(local[:, 2]) - half, 0)
        if kind == _GEOM.mjGEOM_CAPSULE:
            return np.hypot(sideways, beyond) - radius
        if kind == _GEOM.mjGEOM_CYLINDER:
            return np.hypot(np.maximum(sideways - radius, 0), beyond)
        return np.linalg.norm(np.maximum(abs(local) - self._model.geom_aabb[geom, 3:], 0), axis=1)

    def _is_on_base(self, points: Floats, margin: float) -> Flags:
        own = np.zeros(len(points), bool)
        if self._base is not None:
            *halves, radius = self._base
            corner = np.array([halves[0] + radius, halves[1] + radius, BASE_TOP]) + margin
            close = _within(points, -corner, corner)
            own[close] = np.hypot(*np.maximum(abs(points[close, :2]) - halves, 0).T) <= radius + margin
        return own


def _within(points: Floats, low: Floats, high: Floats) -> Floats:
    """The indices of the points that lie between two corners."""
    found = np.flatnonzero((points[:, 1] >= low[1]) & (points[:, 1] <= high[1]))
    x, _, z = points[found].T
    return found[(x >= low[0]) & (x <= high[0]) & (z >= low[2]) & (z <= high[2])]
