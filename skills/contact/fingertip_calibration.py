"""Calibrating the tactile fingertips against the wrist's force sensor, by the procedure of Raković and others.

They press a tool into a fixed fingertip at a grid of points: straight in, and then aslant from all round. Here the
fingertip is pressed onto a fixed ball, and the wrist is the reference.
"""

import math
from collections.abc import Generator
from itertools import pairwise, product
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...configs.schemas.arm import Tool
from ...core.arrays import Floats
from ...hal.bodies.arm_messages import Impedance, Tether
from ...hal.bodies.fingertips import LEVER, SIDES, STUD_RADIUS
from ...hal.bodies.gripper_shape import FINGER_WIDTH, finger_length
from ...perception.contact.fingertips import fit_fingertip, wrench_from
from ..body import Body
from .controller import DEAD_SENSOR
from .endings import Refusal
from .fingertip_upkeep import kept_fit
from .skill import DOWN, ArmSkill, Attempt, within

if TYPE_CHECKING:
    from .arm import Arm, Moves

DEAD_FINGERTIP = "a fingertip gives no readings"
PRESSING = Impedance(10.0, 5000.0, 400.0)  # softer than the contact, so that the tool's anchor sets the force
ABOVE = 0.03  # m over the stud, from which the open fingers come down round it
SEARCH = 0.008  # m either side of where a face should meet the stud
LIFT_OFF = 0.001  # m between the face and the stud, from one press to the next
SEEK_SPEED, PRESS_SPEED, SHIFT_SPEED = 0.01, 0.025, 0.05  # m/s
GAUGE = 0.001  # m, of the two steps that find how stiff the contact is
DEPTHS = (0.25, 0.6, 1.0)  # the shares of a press at which it stops for a sample
STILL, MOST_SETTLING = 0.5, 10  # N of change in a cycle, and the most cycles that it waits for that
OVER = 1.25  # times the hardest press, beyond which no step is taken
MET = 2.0  # N
HARDEST, GUARD_SHARE = 24.0, 0.6  # N, and the share of the arm's `max_force`, that a press aims for
DEEPEST = 0.012  # m
SPREAD = 0.55  # the share of a face that the grid covers
MOST_TILT, TILTS, AZIMUTHS = math.radians(45), 6, 10  # as in the paper
CHECK_EVERY = 4  # one press in so many is kept out of a trial fit, to check it
WORST_ERROR = 1.0  # N, RMS


class _Sample(NamedTuple):
    """One step of a press: the fingertip's signals less those at rest, and the wrench on it by the wrist."""

    press: int
    signals: Floats
    wrench: Floats


def directions(count: int, start: int) -> list[Floats]:
    """Into a face, in its frame: straight, and then `count` of the paper's slants, going on from slant `start`."""
    ways = [np.array([0.0, 1.0, 0.0])]
    for number in range(start, start + count):
        tilt = MOST_TILT * (1 - number // AZIMUTHS % TILTS / TILTS)  # the steepest first, since they tell the most
        azimuth = math.tau * 3 * number / AZIMUTHS
        ways.append(np.array([math.sin(tilt) * math.cos(azimuth), math.cos(tilt), math.sin(tilt) * math.sin(azimuth)]))
    return ways


def wrench_on_face(reading: Floats, side: int, opening: float, tool: Tool) -> Floats:
    """In a fingertip's frame, from what the wrist reads of it."""
    middle = np.array([0.0, side * opening / 2, tool.length - finger_length(tool) / 2])
    moment = reading[3:] - np.cross(middle, reading[:3])
    return np.append(reading[:3], moment / LEVER) * np.tile([side, side, 1], 2)


class CalibrateFingertips(ArmSkill):
    """Press each fingertip onto the robot's stud, and fit its signals to what the wrist feels.

    There are `grid` by `grid` points on each, with a straight press and `slants` more at each point.
    """

    needs = frozenset({"gripper"})

    def __init__(self, grid: int = 3, slants: int = 2, again: bool = True) -> None:
        self._grid = int(within("grid", grid, 2, 5))
        self._slants = int(within("slants", slants, 2, TILTS * AZIMUTHS))
        self._again = again

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        tool = arm.config.tool
        if tool.fingertips is None:
            raise Refusal("the gripper has no `fingertips`")
        if arm.orders.fingertips and not self._again:
            return "they are calibrated already"
        if tool.fingertips.stud is None:
            raise Refusal("the robot file gives no `stud` to press the fingertips on")
        if arm.orders.payload:
            raise Refusal("it holds something")
        stud = np.array(tool.fingertips.stud)
        down = np.array(DOWN)
        arm.surface = None
        arm.order(gripping=False, opening=None)
        try:
            yield from arm.go(lambda scene: arm.planner.reach(scene, stud - ABOVE * down, [down]))
            yield from arm.tare()
            over = arm.state.point
            fits = []
            for finger in range(2):
                presses = _Presses(arm, finger, stud, over)
                yield from presses.make(self._grid, self._slants)
                fits.append(presses.fit())
        except Refusal:
            yield from _leave_stud(arm)
            raise
        yield from _leave_stud(arm)
        linear, correction, errors = map(np.array, zip(*fits, strict=True))
        arm.notes.keep("fingertips", {"linear": linear, "correction": correction})
        arm.order(fingertips=kept_fit(arm.notes))
        return f"the fingertips are within {errors[0]:.2f} and {errors[1]:.2f} N of the wrist, RMS, on other presses"


def _leave_stud(arm: "Arm") -> "Moves":
    yield from arm.back_out()
    arm.order(gripping=True)


class _Presses:
    """The presses of one fingertip on the stud, and their samples. The tool keeps its attitude throughout."""

    def __init__(self, arm: "Arm", finger: int, stud: Floats, over: Floats) -> None:
        self._arm = arm
        self._finger = finger
        self._side = side = SIDES[finger]
        self._name = "left" if side > 0 else "right"
        self._axes = arm.state.frame * [side, side, 1]  # the fingertip's, in the robot's frame
        self._stud = stud
        self._over = over
        self._hardest = min(HARDEST, GUARD_SHARE * arm.config.max_force)
        self._rest = np.zeros(0), np.zeros(0)
        self._samples: list[_Sample] = []

    def make(self, grid: int, slants: int) -> "Moves":
        arm = self._arm
        length = finger_length(arm.config.tool)
        most = arm.config.max_force
        inward = self._axes[:, 1]
        middle = self._stud + self._axes[:, 2] * length / 2  # where the tool is with the stud between the faces
        arm.way_out = self._over
        yield from arm.line(middle)
        arm.way_out_by = middle
        touching = middle - inward * (arm.state.opening / 2 - STUD_RADIUS)
        yield from arm.line(touching + min(SEARCH, arm.state.opening / 2 - STUD_RADIUS) * inward)
        yield from self._take_rest()
        arm.expect(-most, most, most)
        touching, depth = yield from self._gauge(touching)
        steps = np.linspace(-SPREAD, SPREAD, grid)
        count = 0
        for point, (x, z) in enumerate(product(steps * FINGER_WIDTH / 2, steps * length / 2)):
            start = touching - self._axes @ [x, 0.0, z]
            yield from self._move(start + LIFT_OFF * inward, SHIFT_SPEED)
            for way in directions(slants, point * slants):
                yield from self._press(start, -depth * self._axes @ way, count)
                yield from self._move(start + LIFT_OFF * inward, SHIFT_SPEED)
                count += 1
        yield from arm.line(middle)
        arm.way_out_by = None

    def fit(self) -> tuple[Floats, Floats, float]:
        """Its `linear` and `correction`, and the error [N] on some presses of a fit to the others."""
        presses, signals, wrenches = map(np.array, zip(*self._samples, strict=True))
        checking = presses % CHECK_EVERY == CHECK_EVERY - 1
        try:
            trial = fit_fingertip(signals[~checking], wrenches[~checking])
            linear, correction = fit_fingertip(signals, wrenches)
        except ValueError as error:
            raise Refusal(f"the {self._name} fingertip cannot be calibrated: {error}") from None
        found = np.array([wrench_from(row, *trial) for row in signals[checking]])
        error = math.sqrt(((found - wrenches[checking])[:, :3] ** 2).sum(axis=1).mean())
        if error > WORST_ERROR:
            raise Refusal(f"the {self._name} fingertip is still {error:.1f} N from the wrist, so the fit is not kept")
        return linear, correction, error

    def _gauge(self, expected: Floats) -> Generator[None, None, tuple[Floats, float]]:
        """Where the face meets the stud, and how much deeper the tool must be sent for the hardest press."""
        arm = self._arm
        inward = self._axes[:, 1]
        yield from self._meet(expected - SEARCH * inward)
        point = arm.state.point - GAUGE * inward
        yield from self._move(point, SEEK_SPEED)
        light = (yield from self._settle())[1][1]
        if light < MET / 4:
            raise Refusal(
                f"the {self._name} fingertip finds no stud within {SEARCH:g} m of where the robot file has it"
            )
        yield from self._move(point - GAUGE * inward, SEEK_SPEED)
        firm = (yield from self._settle())[1][1]
        stiffness = max((firm - light) / GAUGE, self._hardest / DEEPEST)
        touching = point + inward * light / stiffness
        yield from self._move(touching + LIFT_OFF * inward, PRESS_SPEED)
        return touching, self._hardest / stiffness

    def _meet(self, limit: Floats) -> "Moves":
        """Go slowly towards a point, until the first touch."""
        arm = self._arm
        arm.start(Tether(limit, PRESSING, SEEK_SPEED))
        yield from arm.step()
        while self._sense()[1][1] < MET and not arm.state.arrived:
            yield from arm.step()

    def _move(self, point: Floats, speed: float) -> "Moves":
        yield from self._arm.do(Tether(point, PRESSING, speed))

    def _press(self, start: Floats, stroke: Floats, count: int) -> "Moves":
        """In steps, with a sample at each. It ends early if the next step would be too hard."""
        for share, next_share in pairwise((*DEPTHS, math.inf)):
            yield from self._move(start + share * stroke, PRESS_SPEED)
            signals, wrench = yield from self._settle()
            self._samples.append(_Sample(count, signals, wrench))
            if math.hypot(*wrench[:3]) * next_share / share > OVER * self._hardest:
                break

    def _settle(self) -> Generator[None, None, tuple[Floats, Floats]]:
        """What is sensed once the force is steady, since the skin lags behind the wrist."""
        signals, wrench = self._sense()
        for _ in range(MOST_SETTLING):
            before = wrench
            yield from self._arm.step()
            signals, wrench = self._sense()
            if math.dist(before[:3], wrench[:3]) < STILL:
                break
        return signals, wrench

    def _take_rest(self) -> "Moves":
        yield from self._arm.wait(0.2)
        readings = []
        for _ in range(8):
            yield from self._arm.step()
            readings.append(self._read())
        signals, wrenches = zip(*readings, strict=True)
        self._rest = np.mean(signals, axis=0), np.mean(wrenches, axis=0)

    def _read(self) -> tuple[Floats, Floats]:
        state = self._arm.state
        if state.wrench is None:
            raise Refusal(DEAD_SENSOR)
        if state.grip is None or state.grip.signals is None:
            raise Refusal(DEAD_FINGERTIP)
        return state.grip.signals[self._finger], state.wrench

    def _sense(self) -> tuple[Floats, Floats]:
        signals, reading = self._read()
        arm = self._arm
        return signals - self._rest[0], wrench_on_face(
            reading - self._rest[1], self._side, arm.state.opening, arm.config.tool
        )
