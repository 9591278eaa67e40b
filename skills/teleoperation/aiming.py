"""What an operator is given to aim by: the tool, and what the arm's camera has seen round it."""

import math
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Vector
from ...hal.bodies.gripper_shape import finger_length
from ...perception.workspace.workspace import Workspace
from ..body import Body
from ..contact.sight import IN_PLACE
from .orders import SeenBox, SeenTop, ToolAim

if TYPE_CHECKING:
    from ..contact.arm import Arm

MOST_THINGS = 20  # the nearest, since they are in every feedback
FLOOR = 0.03  # m, under which a surface is the floor
SAME_THING = 0.05  # m from where the wanted thing is believed to be, to a box that is taken for it
TURNED = 0.03  # rad by which the base may turn before a look is no longer in its frame


class AimingAid:
    """Keeps the last look for as long as the base stands, since an operator may take longer than the arm remembers.

    `wanted` is the middle of the thing that is to be grasped, on the map.
    """

    def __init__(self, body: Body, arm: "Arm", wanted: Vector | None) -> None:
        self._beliefs = body.beliefs
        self._arm = arm
        self._wanted = wanted
        self._looking = arm.sight.look() if arm.workspace.view is None else None
        self._note(arm.workspace)

    def attend(self) -> None:
        """Call it on every cycle. If nothing had been seen it takes one look, for which the operator need not wait."""
        if self._looking:
            next(self._looking, None)
        workspace = self._arm.workspace
        pose = self._beliefs.reckoned
        has_turned = abs(math.remainder(pose.yaw - self._pose.yaw, math.tau)) > TURNED
        has_moved = has_turned or pose.distance_to(self._pose.point) > IN_PLACE
        if has_moved or (workspace.view is not None and workspace is not self._workspace):
            self._note(workspace)

    def aim(self) -> ToolAim:
        state = self._arm.state
        tool = self._arm.config.tool
        return ToolAim(
            direction=_vector(state.frame[:, 2]),
            across=_vector(state.frame[:, 1]),
            opening=float(state.opening) if tool.gripper else 0.0,
            tool_length=tool.length,
            finger_length=finger_length(tool) if tool.gripper else 0.0,
            target=self._target,
            things=self._things,
            surfaces=self._surfaces,
        )

    def _note(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._pose = self._beliefs.reckoned
        self._target = self._target_in(workspace)
        focus = self._target or _vector(self._arm.state.point)
        nearest = sorted(workspace.things, key=lambda thing: math.dist(_vector(thing.centre), focus))[:MOST_THINGS]
        self._things = tuple(SeenBox(_vector(thing.centre), _vector(thing.size), float(thing.yaw)) for thing in nearest)
        self._surfaces = tuple(
            SeenTop(surface.height, tuple((x, y) for x, y in surface.outline.tolist()))
            for surface in workspace.surfaces
            if surface.height > FLOOR
        )

    def _target_in(self, workspace: Workspace) -> Vector | None:
        """The arm's camera places a thing better than the map does."""
        if self._wanted is None:
            return None
        x, y, z = self._wanted
        believed = np.array([*self._beliefs.pose.inward(x, y).point, z])
        thing = workspace.thing_at(believed, SAME_THING)
        return _vector(thing.centre if thing else believed)


def _vector(parts: Floats) -> Vector:
    x, y, z = parts.tolist()
    return x, y, z
