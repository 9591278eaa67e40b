"""Moves of an arm that miss itself, its base, the floor, the map's walls and the surface that it is to work on."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, pairwise
from typing import NamedTuple

import mujoco
import numpy as np

from ....configs.schemas.robot import Robot
from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics
from ....hal.bodies.arm_model import ARM_BIT, ArmModel
from ..controller import SINGULAR
from ..endings import Refusal
from ..trajectory_timing import as_recorded, straight
from .ik import Ik

CLEARANCE = 0.006  # m
CHECK_EVERY = 0.03  # rad
SLAB = 0.12  # m; half the width of what is taken to be solid round a point of work
BASE_HEIGHT = 0.11  # m
DETOURS = 150
OUT_OF_REACH = "it is out of the arm's reach"


class WorkSurface(NamedTuple):
    """A point of work, and the way into it."""

    point: Floats
    axis: Floats


class PlanningScene(NamedTuple):
    """What a plan starts from. `walled` tells whether a point in the robot's frame is within a wall."""

    pose: Floats
    payload: float
    surface: WorkSurface | None
    walled: Callable[[Floats], bool]


class Planner:
    """A motion planner for an arm, which keeps it clear of itself, the floor and the walls.

    Each plan is a list of paths, from rest to rest. It raises `Refusal`. One thread at a time may use it.
    """

    def __init__(self, arm: ArmModel, robot: Robot) -> None:
        spec = arm.nominal()
        box = mujoco.mjtGeom.mjGEOM_BOX
        solid = {"contype": 0, "conaffinity": ARM_BIT, "margin": CLEARANCE}
        spec.worldbody.add_geom(type=mujoco.mjtGeom.mjGEOM_PLANE, size=[0, 0, 1], **solid)
        if not robot.bolted:
            size = [robot.base.shape[0] + robot.base.shape[2], robot.base.half_width, BASE_HEIGHT]
            spec.worldbody.add_geom(type=box, size=size, **solid)
        spec.add_exclude(bodyname1="world", bodyname2=arm.links[0])
        slab = spec.worldbody.add_body(name="thymos slab", mocap=True, pos=[0, 0, -9])
        slab.add_geom(type=box, size=[SLAB, SLAB, 0.02], pos=[0, 0, 0.02], **solid)
        self._arm = arm
        self._dynamics = Dynamics(arm, spec)
        self._ik = Ik(self._dynamics)

    def reach(
        self,
        scene: PlanningScene,
        point: Floats,
        axes: Iterable[Floats | None],
        then: Iterable[Floats] = (),
        across: Floats | None = None,
    ) -> list[Floats]:
        """With the first of the `axes` that will do. From there the tool must be able to go straight through `then`.

        A gripper's fingers close along `across`.
        """
        self._stage(scene)
        reason = OUT_OF_REACH
        stops = [point, *then]
        for axis in axes:
            for pose in islice(self._ik.poses(point, axis, scene.pose), 40):
                pose = pose if across is None else self._ik.squared(pose, across)
                if not self._free(pose, scene):
                    reason = "the arm would hit itself, the floor or a wall there" if reason is OUT_OF_REACH else reason
                elif trouble := self._along(pose, stops):
                    reason = trouble
                else:
                    return self.to_pose(scene, pose)
        raise Refusal(reason)

    def to_pose(self, scene: PlanningScene, pose: Floats) -> list[Floats]:
        self._stage(scene)
        for way in self._ways(scene.pose, pose):
            if all(self._clear(start, end, scene) for start, end in pairwise(way)):
                return [straight(self._dynamics, start, end, scene.payload) for start, end in pairwise(way)]
        raise Refusal("the arm finds no clear way there")

    def tour(self, scene: PlanningScene, spreads: Floats, count: int) -> list[Floats]:
        """Through poses about the present one, each joint within its spread, and back. The tool keeps its height."""
        self._stage(scene)
        random = np.random.default_rng(0)
        low, high = self._arm.limits
        poses = [scene.pose]
        self._dynamics.place(scene.pose)
        lowest = self._dynamics.point[2] - 0.02
        for _ in range(60 * count):
            offsets = spreads * random.uniform(0.4, 1, len(spreads)) * random.choice([-1, 1], len(spreads))
            pose = (scene.pose + offsets).clip(low + 0.1, high - 0.1)
            ways = ((poses[-1], pose), (pose, scene.pose))
            if len(poses) <= count and all(self._clear(start, end, scene, lowest) for start, end in ways):
                poses.append(pose)
        if len(poses) <= count:
            raise Refusal("the arm has no room to move about here")
        return [straight(self._dynamics, start, end, scene.payload) for start, end in pairwise([*poses, scene.pose])]

    def repeat(self, scene: PlanningScene, poses: Floats, pace: float) -> list[Floats]:
        """To the start of a recording, and through it."""
        path = as_recorded(self._dynamics, poses, scene.payload, pace)
        return [*self.to_pose(scene, path[0, 0]), path]

    def _stage(self, scene: PlanningScene) -> None:
        data = self._dynamics.data
        data.mocap_pos[0] = scene.surface.point if scene.surface else (0, 0, -9)
        mujoco.mju_quatZ2Vec(data.mocap_quat[0], scene.surface.axis if scene.surface else np.array([0.0, 0.0, 1.0]))

    def _ways(self, start: Floats, end: Floats) -> Iterator[list[Floats]]:
        yield [start, end]
        yield [start, self._arm.home, end]
        random = np.random.default_rng(0)
        low, high = self._arm.limits
        for spread in np.linspace(0.1, 1.2, DETOURS):
            yield [start, random.normal((start + end) / 2, spread).clip(low + 0.05, high - 0.05), end]

    def _depth(self, pose: Floats, scene: PlanningScene) -> float:
        """How far the arm is inside what it should keep clear of."""
        dynamics = self._dynamics
        dynamics.place(pose)
        mujoco.mj_collision(dynamics.model, dynamics.data)
        contacts = dynamics.data.contact
        walled = any(map(scene.walled, (*dynamics.data.xanchor[2:], dynamics.point)))
        return float((contacts.includemargin - contacts.dist).max(initial=0.0)) + (1.0 if walled else 0.0)

    def _free(self, pose: Floats, scene: PlanningScene) -> bool:
        return self._depth(pose, scene) <= 0

    def _clear(self, start: Floats, end: Floats, scene: PlanningScene, lowest: float = -math.inf) -> bool:
        """An arm that starts too near something may move, as long as it gets no nearer."""
        allowed = math.inf
        for pose in np.linspace(start, end, 2 + int(abs(end - start).max() / CHECK_EVERY)):
            if (depth := self._depth(pose, scene)) > allowed + 1e-4 or self._dynamics.point[2] < lowest:
                return False
            allowed = min(allowed, depth)
        return True

    def _along(self, pose: Floats, stops: list[Floats]) -> str | None:
        """What would stop the tool from going straight from each point to the next, in one attitude."""
        dynamics = self._dynamics
        low, high = self._arm.limits
        dynamics.place(pose)
        for start, end in pairwise(stops):
            for point in np.linspace(start, end, 2 + int(math.dist(start, end) / 0.005)):
                if dynamics.least_singular_value() < 1.5 * SINGULAR:
                    return "the arm would be too near a singular pose there"
                pose = pose + np.linalg.lstsq(dynamics.jacobian, np.append(point - dynamics.point, np.zeros(3)))[0]
                if ((pose < low + 0.03) | (pose > high - 0.03)).any():
                    return "a joint would be at its limit there"
                dynamics.place(pose)
        return None
