"""Reaching, pressing, wiping and giving way."""

import math
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...configs.schemas.arm import ArmSettings
from ...core.arrays import Floats
from ...core.worker import Pending
from ...hal.bodies.arm_messages import FIRM, Impedance, Tether
from ..body import Body
from ..cause import Cause
from .endings import Refusal
from .skill import DOWN, ArmSkill, Attempt, Frame, point_for, unit, vector, way_for, within
from .surface_finding import SURFACE_ENDS, Target, find_target

if TYPE_CHECKING:
    from .arm import Arm, Moves

GIVES_WAY = 0.05  # m that a surface may give before the press fails
SETTLED = 0.05  # of the force
GUARD_ROOM = 1.2  # of the force guard over a press
RUBBING = 0.5  # the most friction that a wipe expects
FELT = 1.0  # N, from which the tool has met something
TOO_SOON = 0.012  # m short of a surface that was seen, where a force is not from that surface
LASTING = 6  # cycles, after which such a force is no passing tap
LIFTED = 0.002  # m by which the tool may rise during a press, beside a quarter of what the surface gave
MOST_LIFTED = 1.0  # s
STRAY_FORCE = 0.1  # of the force, which the sensor may still read once the tool is clear; or else `FELT`
OVER_THE_END = 0.03  # m over the far end of a stroke, to which the way is checked
NOTABLE = 0.01  # m from where it was told, from which the outcome says so
PUSHED = "something other than the surface pushes on the tool, so the force on the surface is not known"


class Stow(ArmSkill):
    """Go back to the home pose."""

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        yield from arm.stow()


class Press(ArmSkill):
    """Hold a force on the surface at a point. It looks for it, and feels for it within `search` metres of there."""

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

    def excess_force(self, arm: ArmSettings) -> str | None:
        """Why its force is too much for that arm, if it is."""
        return why_too_hard(self._force, arm.max_force / GUARD_ROOM, arm)

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        point = point_for(body, self._at, self._frame)
        axis = way_for(body, self._axis, self._frame)
        target = yield from self._find(body, arm, point, axis, None)
        given = yield from self._meet(body, arm, target, axis, [])
        arm.expect(0.75 * self._force - 1, 1.25 * self._force + 1, 0.2 * self._force + 2)
        began = now = body.clock.now
        lifted = 0.0  # s for which the tool was off the surface, which do not count
        depth = arm.state.point @ axis
        while now - began - lifted < self._seconds - 1e-9:
            yield from arm.step()
            sunk = arm.state.point @ axis - depth
            if sunk < -LIFTED - given / 4:
                lifted += body.clock.now - now
            now = body.clock.now
            if lifted > MOST_LIFTED:
                raise Refusal(PUSHED, Cause.UNSURE)
            if sunk > self._search:
                raise Refusal("the surface has gone")
        yield from self._leave(arm, axis)
        return _tell_where_found(arm, point, target)

    def _find(self, body: Body, arm: "Arm", point: Floats, axis: Floats, stroke: Floats | None) -> Pending[Target]:
        """By sight. With no camera, or a dead one, it is taken to be where it was told."""
        if why := self.excess_force(arm.config):
            raise Refusal(why)
        try:
            yield from arm.look(at=point)
        except Refusal:
            return Target(point, point if stroke is None else point + stroke, is_seen=False)
        return (yield from body.worker.awaited(partial(find_target, arm.workspace, point, axis, self._search, stroke)))

    def _meet(self, body: Body, arm: "Arm", target: Target, axis: Floats, then: list[Floats]) -> Pending[float]:
        """Go on until the force is steady. Gives how far [m] the surface gave."""
        force = self._force
        search = self._search
        point = target.point
        yield from arm.approach(point, axis, search, [point + search * axis, *then])
        arm.expect(0.0, 1.3 * force + 3, 0.3 * force + 2)
        arm.start(Tether(point, FIRM, 0.02, force))
        met = None
        steady = early = 0
        depth = -search
        timer = body.clock.timer(20 + 1000 * search)
        while steady < 4:
            yield from arm.step()
            felt = -(arm.state.force @ axis)
            depth = float((arm.state.point - point) @ axis)
            is_too_soon = depth < (-TOO_SOON if target.is_seen else -search - TOO_SOON)
            early = early + 1 if is_too_soon and felt > FELT else 0
            met = depth if met is None and felt > FELT and not is_too_soon else met
            steady = steady + 1 if abs(felt - force) < max(SETTLED * force, 0.3) and not is_too_soon else 0
            if early >= LASTING:
                raise Refusal(PUSHED, Cause.UNSURE)
            if met is None and depth > search:
                raise Refusal(f"there is no surface within {search:g} m of that point", Cause.THING_GONE)
            if timer.expired or (met is not None and depth > met + GIVES_WAY):
                raise Refusal(f"the surface gives way before {force:g} N")
        return 0.0 if met is None else max(0.0, depth - met)

    def _leave(self, arm: "Arm", axis: Floats) -> "Moves":
        """A surface's force ends when the tool leaves it. One that goes on was a hand's, and was counted wrongly."""
        assert arm.way_out is not None and arm.orders.touch
        arm.order(touch=arm.orders.touch._replace(least=0.0))
        yield from arm.line(arm.way_out)
        felt = []
        for _ in range(LASTING):
            yield from arm.step()
            felt.append(arm.state.force @ axis)
        if abs(np.median(felt)) > max(FELT, STRAY_FORCE * self._force):
            raise Refusal(PUSHED, Cause.UNSURE)


def why_too_hard(force: float, allowed: float, arm: ArmSettings) -> str | None:
    """The reason to refuse a force [N] that is over what is `allowed`, and None for any other."""
    allowed += 1e-9  # so that rounding never refuses the force that the reason names
    if force <= allowed:
        return None
    how = "over" if force > arm.max_force else "too near"
    most = math.floor(10 * allowed) / 10
    return f"{force:g} N is {how} the arm's `max_force` of {arm.max_force:g} N, which allows up to {most:g} N"


def _tell_where_found(arm: "Arm", told: Floats, target: Target) -> str | None:
    """In a notice, since the terminal shows no reason for a success. Gives the reason too."""
    if (distance := math.dist(told, target.point)) < NOTABLE:
        return None
    arm.tell(f"The surface was {distance:.2f} m from the point that the arm was given.")
    return f"the surface was {distance:.2f} m from that point"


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
        target = yield from self._find(body, arm, point, axis, way_for(body, self._along, self._frame))
        ends = (target.end, target.point)
        force = self._force
        yield from self._meet(body, arm, target, axis, [target.end - OVER_THE_END * axis])
        arm.expect(0.0, 1.5 * force + 3, RUBBING * force + 2)
        for stroke in range(self._strokes):
            arm.start(Tether(ends[stroke % 2], FIRM, self._speed, force))
            touched = body.clock.now
            while True:
                yield from arm.step()
                arm.way_out = arm.state.point - 0.05 * axis
                touched = body.clock.now if -(arm.state.force @ axis) > 0.2 * force else touched
                if body.clock.now - touched > 0.4:
                    raise Refusal(SURFACE_ENDS, Cause.BAD_REQUEST)
                if arm.state.arrived:
                    break
        yield from self._leave(arm, axis)
        return _tell_where_found(arm, point, target)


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
