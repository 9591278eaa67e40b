"""People take what the robot holds out to them, and put it back where it belongs."""

import math
from collections.abc import Iterable

import mujoco
import numpy as np

from ....core.geometry import Point, Pose
from .arm import SimulatedArm

ARMS_LENGTH = 0.9  # m
HELD_OUT = 0.35  # m from the robot's middle, and from the thing's own place
NOTICED_AFTER, GIVES_UP_AFTER = 2.0, 5.0  # s of holding it out
PULL = 8.0  # N, reached in a second


class Handovers:
    """The hands of simulated people, which pull at a thing that the arm holds out, and put it back in its place."""

    def __init__(self, model: mujoco.MjModel, data: mujoco.MjData, arm: SimulatedArm) -> None:
        self._model = model
        self._data = data
        self._arm = arm
        self._thing: int | None = None
        self._since = 0.0

    def advance(self, robot: Pose, people: Iterable[Point]) -> None:
        model = self._model
        data = self._data
        arm = self._arm
        tip = (float(arm.tip[0]), float(arm.tip[1]))
        person = min(people, key=lambda point: math.dist(point, tip), default=None)
        waited = data.time - self._since
        if self._thing is not None:
            data.xfrc_applied[self._thing] = 0
            if self._thing not in arm.holding:
                joint = data.joint(model.body_jntadr[self._thing])
                joint.qpos[:] = (*model.body_pos[self._thing], 1, 0, 0, 0)
                joint.qvel[:] = 0
            elif person and waited < GIVES_UP_AFTER:
                way = np.subtract(person, tip) / max(math.dist(person, tip), 1e-6)
                data.xfrc_applied[self._thing, :2] = PULL * min(1.0, waited - NOTICED_AFTER) * way
                return
            self._thing = None
            self._since = data.time
            return
        held = [body for body in arm.holding if math.dist(model.body_pos[body], arm.tip) > HELD_OUT]
        near = person and math.dist(person, tip) < ARMS_LENGTH
        if not (held and near and robot.distance_to(tip) > HELD_OUT) or abs(arm.speeds).max() > 0.1:
            self._since = data.time
        elif waited > NOTICED_AFTER:
            self._thing = held[0]
