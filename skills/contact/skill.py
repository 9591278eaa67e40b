"""What all of an arm's skills share: waiting for a clear way, trying again after an impact, and where a point is."""

import math
from abc import abstractmethod
from collections.abc import Generator, Sequence
from typing import TYPE_CHECKING, Literal, Self, get_args

import numpy as np

from ...configs.schemas.arm_moves import MoveShape
from ...core.arrays import Floats
from ...core.errors import ThymosError, suggest
from ..body import Body
from ..skill import Outcome, Routine, Steps
from .endings import BrokenOff, Refusal

if TYPE_CHECKING:
    from .arm import Arm

Frame = Literal["map", "robot"]
Attempt = Generator[None, None, str | None]

DOWN = (0.0, 0.0, -1.0)
MOST_IMPACTS = 3
MOST_STOPS = 100
NO_ARM = "this backend cannot move an arm: use `mujoco`"


class ArmSkill(Routine):
    """The base of an arm's skills. It waits for a clear way, and runs `attempt` again after a stop or an impact."""

    parts = frozenset({"arm"})
    _shape: MoveShape | None = None

    def shaped(self, shape: MoveShape | None) -> Self:
        """This skill, with its planned moves in that shape instead of the robot file's."""
        if shape is not None and shape not in get_args(MoveShape):
            raise ThymosError(f'there is no shape called "{shape}". {suggest(shape, get_args(MoveShape), "shapes")}')
        self._shape = shape
        return self

    @abstractmethod
    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        """From a clear way to the end. What it returns is the outcome's reason."""

    def run(self, body: Body) -> Steps:
        if (arm := body.arm) is None:
            return Outcome(False, NO_ARM)
        if "arm" not in body.demand.owned:
            raise ThymosError('it moves the arm without owning it. Use it from a Routine that has `parts = {"arm"}`.')
        arm.take(self)
        arm.shape = self._shape
        impacts = arm.impacts
        try:
            for _ in range(MOST_STOPS):
                try:
                    yield from arm.ready()
                    reason = yield from self.attempt(body, arm)
                    yield from arm.back_out()
                    return Outcome(True, reason or "")
                except BrokenOff:
                    stuck = arm.state.alarm and arm.waited_in_vain
                    yield
                    if stuck or arm.impacts - impacts >= MOST_IMPACTS:
                        break
            return Outcome(False, "something is in the arm's way")
        except Refusal as refusal:
            try:
                yield from arm.ready()
            except (BrokenOff, Refusal):
                arm.start(None)
            return Outcome(False, str(refusal), refusal.cause)
        finally:
            arm.leave(self)


def vector(name: str, value: Sequence[float]) -> Floats:
    if len(value) != 3 or not all(map(math.isfinite, value)):
        raise ThymosError(f"{name} must be three numbers, x;y;z, but is {';'.join(f'{part:g}' for part in value)}.")
    return np.array(value, float)


def unit(name: str, value: Sequence[float]) -> Floats:
    if (size := math.hypot(*vector(name, value))) < 1e-9:
        raise ThymosError(f"{name} must point somewhere, but is 0;0;0.")
    return vector(name, value) / size


def within(name: str, value: float, least: float, most: float = math.inf) -> float:
    if not (least <= value <= most and math.isfinite(value)):
        span = f"from {least:g} to {most:g}" if most < math.inf else f"{least:g} or more"
        raise ThymosError(f"{name} must be {span}, but is {value:g}.")
    return value


def point_for(body: Body, point: Floats, frame: Frame) -> Floats:
    """In the robot's frame."""
    return point if frame == "robot" else np.array([*body.beliefs.pose.inward(point[0], point[1]).point, point[2]])


def way_for(body: Body, way: Floats, frame: Frame) -> Floats:
    return point_for(body, way, frame) - point_for(body, np.zeros(3), frame)
