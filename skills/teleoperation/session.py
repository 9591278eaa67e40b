"""One spell of an operator at the controls, from the wait for them to their "done"."""

import math
from collections.abc import Generator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Vector
from ...core.worker import Job
from ...hal.bodies.leg_messages import GRAVITY
from ...hal.messages import CYCLE
from ...perception.hands.sign_recogniser import SignRecogniser, recogniser_for
from ..body import Body
from ..contact.controller import DEAD_SENSOR
from ..contact.teaching import EMPTY, FINGERS_TAKE, UNWEIGHED
from ..skill import Cause, Outcome, Steps
from .aiming import AimingAid
from .demonstration import Demonstration, Waypoint
from .gestures import GesturePilot
from .link import Received
from .orders import Grip, HandFrame, ToolStatus
from .reach_limits import ReachLimits
from .steering import ToolSteering, shortened

if TYPE_CHECKING:
    from ..contact.arm import Arm

THINKING = 120.0  # s with no order, at least, that someone who has begun is allowed
RECOVERS_IN = 0.4  # s, for the arm's reaction to a blow
MOST_TROUBLES = 3  # in a row, with no motion between them
BACKLOG = 0.6  # s by which the tool may trail a quick hand; the rest of its motion is dropped
TOUCHING = 2.0  # N
BACKS_OFF, LIFT = 0.015, 0.03  # m
LIFTS_WITHIN, SETTLES_IN = 3.0, 0.7  # s
LET_GO = "let go of the controls first"
_NONE = np.zeros(3)


class SessionTerms(NamedTuple):
    """What a teleoperation is for, and its limits. `Teleoperate` explains them.

    `lifts` is to weigh what is grasped. `target` is the middle of the thing that is wanted, on the map.
    """

    why: str
    motion: str
    wait: float
    speed: float | None
    force: float
    adapts: bool
    lifts: bool
    target: Vector | None = None


class ToolSession:
    """Does what the operator asks in each cycle. After any stop or blow it goes on from where the tool then is."""

    def __init__(self, body: Body, arm: "Arm", limits: ReachLimits, terms: SessionTerms) -> None:
        self._body = body
        self._arm = arm
        self._link = body.operator
        self._terms = terms
        self._steering = ToolSteering(arm, limits, terms.speed, terms.force)
        self._aid = AimingAid(body, arm, terms.target)
        self._demonstration = Demonstration()
        self._pilot: GesturePilot | None = None
        self._recogniser: Job[SignRecogniser] | None = None
        self._owed = np.zeros((2, 3))  # the shift and the turn that a hand has made, and the tool not yet
        self._waits_until = body.clock.now + terms.wait
        self._recovery = body.clock.timer(0.0)
        self._fingers = body.clock.timer(FINGERS_TAKE)
        self._has_begun = self._is_tethered = self._has_grasped = False
        self._troubles = 0

    def run(self) -> Steps:
        try:
            self._link.open(self._status())
            while (outcome := self._cycle()) is None:
                self._aid.attend()
                self._link.status = self._status()
                yield
            self._link.close()
            if self._is_tethered:
                yield from self._come_to_rest(lifts=self._terms.lifts and bool(outcome))
            return outcome
        finally:
            self._link.close()
            if self._has_begun:
                self._leave_arm()

    def _cycle(self) -> Outcome | None:
        if trouble := self._attend_to_break():
            return Outcome(False, trouble, Cause.BREAKDOWN if trouble == DEAD_SENSOR else Cause.OUT_OF_REACH)
        received = self._link.take()
        if self._terms.adapts:
            self._steering.adapt(self._link.round_trip)
        sign = self._read_hands(received.frames)
        if received.end == "give_up":
            return Outcome(False, "the operator gave up", Cause.NO_HELP)
        is_done = received.end == "done" or sign == "stop"
        shift, turn, grip = (_NONE, _NONE, received.grip) if is_done else self._wishes(received, sign)
        if shift.any() or turn.any() or grip or sign:
            self._has_begun = self._link.was_used = True
            self._waits_until = self._body.clock.now + max(self._terms.wait, THINKING)
        if self._has_begun:
            self._work(shift, turn, grip)
        if is_done:
            return self._finish(received.keep or self._terms.motion)
        if self._body.clock.now >= self._waits_until:
            return Outcome(False, "the operator went away" if self._has_begun else "nobody took over", Cause.NO_HELP)
        return None

    def _attend_to_break(self) -> str | None:
        """Notice that a stop, a blow or a limit has broken the tether off. Gives a trouble that will not go away."""
        state = self._arm.state
        if not (self._is_tethered and state.number == self._arm.orders.number and state.broken_off):
            return None
        self._is_tethered = False
        self._troubles = self._troubles + 1 if state.trouble else 0
        self._recovery = self._body.clock.timer(RECOVERS_IN)
        self._link.interrupt()
        self._owed[:] = 0
        if self._pilot:
            self._pilot.clutch()
        return state.trouble if state.trouble == DEAD_SENSOR or self._troubles >= MOST_TROUBLES else None

    def _read_hands(self, frames: tuple[HandFrame, ...]) -> str:
        """Gives the sign that has just come to count. The worker fits the recogniser when it is first needed."""
        if self._pilot is None:
            if frames and self._recogniser is None:
                signs = self._link.settings.signs
                self._recogniser = self._body.worker.submit(lambda: recogniser_for(signs), CYCLE)
            if not (self._recogniser and self._recogniser.ready()):
                return ""
            self._pilot = GesturePilot(self._recogniser.result())
        shift, turn, sign = self._pilot.read(frames, self._link.now)
        softening = self._steering.softening
        self._owed[0] = shortened(self._owed[0] + shift, BACKLOG * softening.speed)
        self._owed[1] = shortened(self._owed[1] + turn, BACKLOG * softening.turn_rate)
        if not self._pilot.is_following:
            self._owed[:] = 0
        if sign == "replay":
            self._demonstration.rewind(self._arm.orders.gripping)
        return sign

    def _wishes(self, received: Received, sign: str) -> tuple[Floats, Floats, Grip | None]:
        """This cycle's shift [m] and turn [rad], and any change of the grip."""
        softening = self._steering.softening
        grip = sign if sign in ("open", "close") else received.grip
        if self._pilot and (received.motion or received.grip):  # another door has taken over
            self._pilot.clutch()
        if order := received.motion:
            shift = softening.speed * CYCLE * np.array(order.velocity)
            return shift, softening.turn_rate * CYCLE * np.array(order.turn), grip
        if self._pilot and self._pilot.mode == "replay":
            if not self._fingers.expired:
                return _NONE, _NONE, grip
            if not grip and (step := self._demonstration.retrace(self._steering)):
                return step[0], step[1], "close" if step[2] else "open"
            self._pilot.clutch()
        shift = shortened(self._owed[0].copy(), softening.speed * CYCLE)
        turn = shortened(self._owed[1].copy(), softening.turn_rate * CYCLE)
        self._owed -= shift, turn
        return shift, turn, grip

    def _work(self, shift: Floats, turn: Floats, grip: Grip | None) -> None:
        arm = self._arm
        steering = self._steering
        if not self._is_tethered and self._recovery.expired:
            arm.way_out = arm.surface = None
            steering.start()
            self._is_tethered = True
        if arm.config.tool.gripper:
            self._work_gripper(grip)
        if not self._is_tethered:
            return
        if not (self._pilot and self._pilot.mode == "replay"):
            fingers = arm.orders.gripping, arm.orders.payload > 0
            self._demonstration.note(Waypoint(arm.state.angles, steering.goal, steering.attitude, *fingers))
        steering.move(shift, turn)
        if abs(arm.state.speeds).max() > 0.05:
            self._troubles = 0

    def _work_gripper(self, grip: Grip | None) -> None:
        arm = self._arm
        is_ajar = not arm.orders.gripping and arm.orders.opening is not None
        if grip and (is_ajar or (grip == "close") != arm.orders.gripping):
            arm.order(gripping=grip == "close", opening=None, payload=0.0)
            arm.held = None
            self._fingers = self._body.clock.timer(FINGERS_TAKE)
            self._has_grasped = False
        elif arm.orders.gripping and self._fingers.expired and not arm.orders.payload and arm.state.opening > EMPTY:
            arm.order(payload=UNWEIGHED)
            self._has_grasped = True

    def _finish(self, name: str) -> Outcome:
        if not name:
            return Outcome(True, "the operator said that it is done")
        if self._demonstration.keep(self._arm, name):
            return Outcome(True, f'the operator said that it is done, and the motion is kept as "{name}"')
        return Outcome(True, "the operator said that it is done. The tool was not moved, so no motion is kept")

    def _come_to_rest(self, lifts: bool) -> Generator[None, None, None]:
        """Let the fingers finish and the tool settle, so that what is then felt can be believed."""
        while not self._fingers.expired:
            yield from self._hold(_NONE)
        yield from self._hold(_NONE)
        if lifts and self._has_grasped:
            height = self._arm.state.point[2] + LIFT
            timer = self._body.clock.timer(LIFTS_WITHIN)
            while self._arm.state.point[2] < height and not timer.expired:
                yield from self._hold(np.array([0.0, 0.0, 0.5 * self._steering.softening.speed * CYCLE]))
        timer = self._body.clock.timer(SETTLES_IN)
        while not timer.expired:
            yield from self._hold(_NONE)

    def _hold(self, shift: Floats) -> Generator[None, None, None]:
        if not self._arm.state.broken_off:
            self._work(shift, _NONE, None)
        yield

    def _leave_arm(self) -> None:
        """However it ends. What hangs in the fingers is weighed, and a tool that presses is left to back off."""
        arm = self._arm
        force = arm.state.force.copy()
        if self._has_grasped and arm.orders.payload and force[2] < 0:
            arm.order(payload=arm.orders.payload - float(force[2]) / GRAVITY)
            force[2] = 0.0
        if (size := math.hypot(*force)) > TOUCHING:
            arm.way_out = arm.state.point + BACKS_OFF * force / size
        else:
            arm.order(touch=None)

    def _status(self) -> ToolStatus:
        softening = self._steering.softening
        orders = self._arm.orders
        hindrance = self._steering.hindrance if self._is_tethered else ""
        if self._link.must_let_go:
            hindrance = LET_GO
        return ToolStatus(
            why=self._terms.why,
            hindrance=hindrance,
            force_limit=self._terms.force,
            round_trip=self._link.round_trip,
            stiffness=softening.impedance.stiffness,
            speed=softening.speed,
            turn_rate=softening.turn_rate,
            seconds_left=max(0.0, self._waits_until - self._body.clock.now),
            has_gripper=self._arm.config.tool.gripper,
            gripping=orders.gripping,
            holding=orders.payload > 0,
            mode=self._pilot.mode if self._pilot else "",
            sign=self._pilot.showing if self._pilot else "",
            aim=self._aid.aim(),
        )
