"""Reaching, pressing, wiping and giving way."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Floats
from ...hal.bodies.arm_messages import FIRM, Impedance, Tether
from ..body import Body
from .endings import Refusal
from .skill import DOWN, ArmSkill, Attempt, Frame, point_for, unit, vector, way_for, within

if TYPE_CHECKING:
    from .arm import Arm, Moves

GIVES_WAY = 0.05  # m that a surface may give before the press fails
SETTLED = 0.05  # of the force
GUARD_ROOM = 1.2  # of the force guard over a press
RUBBING = 0.5  # the most friction that a wipe expects


class Stow(ArmSkill):
    """Go back to the home pose."""

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        yield from arm.stow()


class Press(ArmSkill):
    """Find a surface within `search` metres of a point, and hold a force on it."""

    def __init__(
        self,
        at: Sequence[float],
        direction: Sequence[float] = DOWN,
        force: float = 10.0,
        seconds: float = 1.0,
        search: float = 0.02,
        frame: Frame = "map",
    ) -> None:
        self._at = vector("at", at)
        self._axis = unit("direction", direction)
        self._force = within("force", force, 2)
        self._seconds = within("seconds", seconds, 0)
        self._search = within("search", search, 0.005, 0.2)
        self._frame: Frame = frame

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        point = point_for(body, self._at, self._frame)
        axis = way_for(body, self._axis, self._frame)
        yield from self._meet(body, arm, point, axis, [])
        arm.expect(0.75 * self._force - 1, 1.25 * self._force + 1, 0.2 * self._force + 2)
        timer = body.clock.timer(self._seconds)
        depth = arm.state.point @ axis
        while not timer.expired:
            yield from arm.step()
            if arm.state.point @ axis > depth + self._search:
                raise Refusal("the surface has gone")

    def _meet(self, body: Body, arm: "Arm", point: Floats, axis: Floats, then: list[Floats]) -> "Moves":
        force = self._force
        search = self._search
        if force * GUARD_ROOM > arm.config.max_force:
            raise Refusal(f"{force:g} N is too near the arm's `max_force` of {arm.config.max_force:g} N")
        yield from arm.approach(point, axis, search, [point + search * axis, *then])
        arm.expect(0.0, 1.3 * force + 3, 0.3 * force + 2)
        arm.start(Tether(point, FIRM, 0.02, force))
        met = None
        steady = 0
        timer = body.clock.timer(20 + 1000 * search)
        while steady < 4:
            yield from arm.step()
            felt = -(arm.state.force @ axis)
            depth = (arm.state.point - point) @ axis
            met = depth if met is None and felt > 1.0 else met
            steady = steady + 1 if abs(felt - force) < max(SETTLED * force, 0.3) else 0
            if met is None and depth > search:
                raise Refusal(f"there is no surface within {search:g} m of that point")
            if timer.expired or (met is not None and depth > met + GIVES_WAY):
                raise Refusal(f"the surface gives way before {force:g} N")


class Wipe(Press):
    """Press, and rub to and fro `along` a stroke. It follows a slope."""

    def __init__(
        self,
        at: Sequence[float],
        along: Sequence[float],
        direction: Sequence[float] = DOWN,
        force: float = 10.0,
        strokes: int = 2,
        speed: float = 0.05,
        search: float = 0.02,
        frame: Frame = "map",
    ) -> None:
        super().__init__(at, direction, force, 0.0, search, frame)
        self._along = vector("along", along)
        self._strokes = int(within("strokes", strokes, 1))
        self._speed = within("speed", speed, 0.005, 0.2)

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        point = point_for(body, self._at, self._frame)
        axis = way_for(body, self._axis, self._frame)
        ends = (point + way_for(body, self._along, self._frame), point)
        force = self._force
        yield from self._meet(body, arm, point, axis, [ends[0]])
        arm.expect(0.0, 1.5 * force + 3, RUBBING * force + 2)
        for stroke in range(self._strokes):
            arm.start(Tether(ends[stroke % 2], FIRM, self._speed, force))
            touched = body.clock.now
            while True:
                yield from arm.step()
                arm.way_out = arm.state.point - 0.05 * axis
                touched = body.clock.now if -(arm.state.force @ axis) > 0.2 * force else touched
                if body.clock.now - touched > 0.4:
                    raise Refusal("the surface ends before the stroke does")
                if arm.state.arrived:
                    break


class Comply(ArmSkill):
    """Be a mass on a spring and a damper, for a time. The spring's anchor jumps to `at`, or is where the tool is."""

    def __init__(
        self,
        mass: float = 5.0,
        stiffness: float = 500.0,
        damping: float | None = None,
        seconds: float = 5.0,
        at: Sequence[float] | None = None,
        frame: Frame = "map",
    ) -> None:
        mass = within("mass", mass, 3, 200)
        stiffness = within("stiffness", stiffness, 0, 2500 * mass)
        damping = min(max(2 * math.sqrt(mass * stiffness), 4 * mass), 100 * mass) if damping is None else damping
        self._impedance = Impedance(mass, stiffness, within("damping", damping, mass, 100 * mass))
        self._seconds = within("seconds", seconds, 0)
        self._at = None if at is None else vector("at", at)
        self._frame: Frame = frame

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        yield from arm.tare()
        point = arm.state.point if self._at is None else point_for(body, self._at, self._frame)
        most = arm.config.max_force
        if self._impedance.stiffness * np.linalg.norm(point - arm.state.point) > most:
            raise Refusal(f"the spring would pull with more than the arm's `max_force` of {most:g} N")
        arm.expect(-most, most, most)
        arm.start(Tether(point, self._impedance, math.inf))
        yield from arm.wait(self._seconds)
