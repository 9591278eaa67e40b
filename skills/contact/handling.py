"""Picking a thing up, putting it down, and handing it over."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Floats
from ...hal.bodies.arm_messages import FIRM, Impedance, Tether
from ...hal.bodies.leg_messages import GRAVITY
from ..body import Body
from .endings import Refusal
from .skill import DOWN, ArmSkill, Attempt, Frame, point_for, vector, way_for, within

if TYPE_CHECKING:
    from .arm import Arm

LIFT = 0.08  # m
FINGERS_TAKE = 0.7  # s to open or close
GIVING = Impedance(5.0, 400.0, 90.0)
HELD_OUT = (0.5, 0.0, 0.65)  # m, in the robot's frame


class _Handling(ArmSkill):
    """The base of the skills that use a gripper at a point."""

    needs = frozenset({"gripper"})

    def __init__(self, at: Sequence[float], frame: Frame = "map") -> None:
        self._at = vector("at", at)
        self._frame: Frame = frame

    def _across(self, body: Body) -> Floats:
        """Always the same way, so that a thing is set down as it stood."""
        return way_for(body, np.array([0.0, 1.0, 0.0]), self._frame)


class PickUp(_Handling):
    """Close the fingers on a thing from above, lift it and weigh it. Their tips go to `at`."""

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if not arm.orders.payload:
            point = point_for(body, self._at, self._frame)
            down = np.array(DOWN)
            most = arm.config.max_force
            arm.order(gripping=False)
            yield from arm.approach(point, down, LIFT, [point], across=self._across(body))
            yield from arm.line(point, 0.05)
            arm.expect(-most, most, most)
            arm.order(gripping=True)
            yield from arm.wait(FINGERS_TAKE)
            if arm.state.opening < 0.005:
                raise Refusal("there is nothing there to pick up")
            arm.order(payload=1e-3)  # from here on it holds something, whatever breaks this off
            yield from arm.line(point - LIFT * down, 0.05)
            yield from arm.wait(0.4)
            arm.order(payload=max(1e-3, float(arm.state.force @ down) / GRAVITY + 1e-3))
            self._lifted = True
        elif not self._lifted:
            raise Refusal("it already holds something")
        return f"it weighs {arm.orders.payload:.2f} kg"

    _lifted = False


class PutDown(_Handling):
    """Lower what is held until it stands, and let go. `at` is about where the fingers' tips will be then."""

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if not (payload := arm.orders.payload):
            if self._placed:
                return
            raise Refusal("it holds nothing")
        point = point_for(body, self._at, self._frame)
        down = np.array(DOWN)
        most = arm.config.max_force
        yield from arm.approach(point, down, LIFT, [point + 0.02 * down], across=self._across(body))
        arm.expect(-most, most, most)  # it may hang lower in the fingers than it did
        yield from arm.line(point - 0.02 * down, 0.05)
        arm.start(Tether(point, FIRM, 0.02, payload * GRAVITY + 3))
        while -(arm.state.force @ down) < payload * GRAVITY + 1:
            yield from arm.step()
            if (arm.state.point - point) @ down > 0.02:
                raise Refusal("there is nothing there to put it on")
        arm.start(None)
        arm.order(gripping=False, payload=0.0)
        self._placed = True
        yield from arm.wait(FINGERS_TAKE)
        yield from arm.back_out()
        arm.order(gripping=True)

    _placed = False


class HandOver(_Handling):
    """Hold out what is held, and let go when someone pulls. With no `at`, it is held straight ahead."""

    def __init__(
        self, at: Sequence[float] | None = None, pull: float = 4.0, seconds: float = 20.0, frame: Frame = "map"
    ) -> None:
        super().__init__(HELD_OUT if at is None else at, "robot" if at is None else frame)
        self._pull = within("pull", pull, 1)
        self._seconds = within("seconds", seconds, 0)
        self._given = False

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if not arm.orders.payload:
            if self._given:
                return
            raise Refusal("it holds nothing")
        point = point_for(body, self._at, self._frame)
        axis = arm.state.frame[:, 2]
        most = arm.config.max_force
        yield from arm.go(lambda scene: arm.planner.reach(scene, point, [axis, None], [point]))
        yield from arm.tare()
        arm.expect(-most, most, most)
        arm.start(Tether(point, GIVING, math.inf))
        timer = body.clock.timer(self._seconds)
        pulled = 0
        while pulled < 3:
            yield from arm.step()
            pulled = pulled + 1 if math.hypot(*arm.state.force) > self._pull else 0
            if timer.expired:
                raise Refusal("nobody took it")
        arm.start(None)
        arm.order(gripping=False, payload=0.0)
        self._given = True
        yield from arm.wait(2 * FINGERS_TAKE)  # for the hand to be clear of the fingers
        arm.order(gripping=True)
