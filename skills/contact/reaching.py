"""Putting the tool at a point, by way of others."""

import math
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...configs.schemas.arm_moves import MoveShape
from ...core.arrays import Floats
from ...core.errors import ThymosError
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.messages import CYCLE
from ..body import Body
from .endings import Refusal
from .planning.scene import PlanningScene
from .shaping.input_shaped import standing_modes
from .skill import ArmSkill, Attempt, Frame, point_for, unit, vector, way_for, within

if TYPE_CHECKING:
    from .arm import Arm

MOST_SLACK = 1.0  # rad
LONGEST = 600.0  # s
MOST_VIA = 20
PASSED = 0.02  # m from a waypoint, beyond what the tool can go in a cycle


class Reach(ArmSkill):
    """Put the tool at a point, by way of those in `via`. With no `direction` it points as it does now, if it can.

    `shape` overrides the robot file's. `slack` [rad] is how far `minimum_energy` may tilt the tool from that
    direction. The move takes at least `seconds`.
    """

    def __init__(
        self,
        at: Sequence[float],
        direction: Sequence[float] | None = None,
        frame: Frame = "map",
        *,
        via: Sequence[Sequence[float]] = (),
        shape: MoveShape | None = None,
        slack: float = 0.0,
        seconds: float = 0.0,
    ) -> None:
        if any(np.ndim(point) == 0 for point in via):
            raise ThymosError("via must be a list of points, each of which is three numbers.")
        if len(via) > MOST_VIA:
            raise ThymosError(f"via may have up to {MOST_VIA} points, but has {len(via)}.")
        self._at = vector("at", at)
        self._via = [vector("each point of via", point) for point in via]
        self._axis = None if direction is None else unit("direction", direction)
        self._frame: Frame = frame
        self._slack = within("slack", slack, 0, MOST_SLACK)
        self._seconds = within("seconds", seconds, 0, LONGEST)
        self._passed = 0  # points of `via`, which a move that was broken off does not go back to
        self.shaped(shape)

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        points = [point_for(body, point, self._frame) for point in (*self._via[self._passed :], self._at)]
        axes = [arm.state.frame[:, 2], None] if self._axis is None else [way_for(body, self._axis, self._frame)]
        for point in points:
            arm.forget_surface_near(point)
        ahead = points[:-1]
        near = PASSED + arm.config.max_speed * CYCLE
        for _ in arm.go(partial(self._plan, arm, points, axes, self._passed)):
            if ahead and math.dist(arm.state.point, ahead[0]) < near:
                ahead.pop(0)
                self._passed += 1
            yield
        self._passed = 0
        yield from arm.wait(0.1)

    def _plan(
        self, arm: "Arm", points: list[Floats], axes: Sequence[Floats | None], passed: int, scene: PlanningScene
    ) -> list[Floats]:
        planner = arm.planner
        scene = scene._replace(shaping=scene.shaping._replace(slack=self._slack, seconds=self._seconds))
        if len(points) == 1:
            return planner.reach(scene, _aim(arm, scene, points[0], axes), axes)
        waypoints = [scene.pose]
        for number, point in enumerate(points, passed + 1):
            onward = scene._replace(pose=waypoints[-1])
            try:
                pose = planner.pose_for(onward, _aim(arm, onward, point, axes), axes)
                waypoints += planner.route(onward, pose)[1:]
            except Refusal as refusal:
                if number > len(self._via):
                    raise
                raise Refusal(f"at point {number} of via, {refusal}", refusal.cause) from None
        return planner.timed(scene, waypoints)


def _aim(arm: "Arm", scene: PlanningScene, point: Floats, axes: Sequence[Floats | None]) -> Floats:
    """Where to send the tool, so that it is at a point once a flexible mast has sagged."""
    if arm.config.mast is None:
        return point
    pose = arm.planner.pose_for(scene, point, axes)
    return point - standing_modes(Dynamics(arm.model), pose, scene.payload).sag
