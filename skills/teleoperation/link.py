"""The way from an operator's doors to the arm, on which orders may be late, lost, repeated or out of order."""

import math
import threading
from collections import deque
from typing import NamedTuple

from ...configs.schemas.arm_notes import NAME
from ...configs.schemas.teleoperation import TeleoperationSettings
from ...core.errors import ThymosError
from ...hal.bodies.arm_messages import ArmState
from .orders import STILL, Grip, HandFrame, ToolFeedback, ToolOrder, ToolStatus, Verdict

SILENCE = 0.25  # s with no order, after which the tool stops
LONGEST_ROUND_TRIP = 1.0  # s; an order that took longer is not used
UNKNOWN_ROUND_TRIP = 0.4  # s that are assumed of a sender that cannot say
FORGETS_IN = 2.0  # s, the time constant with which a slow round trip is forgotten
MOST_FRAMES = 10  # of hands, between two cycles
FROZEN = "the robot is stopped or paused"
NOT_WANTED = "the robot is not waiting for anyone to move its tool."
NAME_RULE = "the name of a motion has up to 64 letters, digits, - and _."


class Received(NamedTuple):
    """What an operator asks for in one cycle. `motion` is the order whose velocities hold now, if one does."""

    motion: ToolOrder | None
    grip: Grip | None
    end: Verdict | None
    keep: str
    frames: tuple[HandFrame, ...]


class OperatorLink:
    """Takes orders from any thread, and keeps for the skill only those that are safe to act on.

    As in Huang and Ishibashi's skipping, an order that is older than the last is dropped. Each order names the feedback
    that it answers, so its round trip is measured on the robot's clock alone.

    Attributes:
        now: The life's time [s], which runs on in a pause.
        status: Set by the skill. None while no skill takes orders.
        round_trip: Rises at once with a slow order, and falls slowly [s].
        was_used: Whether the operator has worked the arm since the link was last opened. The skill sets it.
        settings: The personality's.
        unanswered: When the robot last asked in vain for help with each trouble [s].
    """

    def __init__(self) -> None:
        self.now = 0.0
        self.status: ToolStatus | None = None
        self.round_trip = 0.0
        self.was_used = False
        self.settings = TeleoperationSettings.read({})
        self.unanswered: dict[str, float] = {}
        self._lock = threading.Lock()
        self._opened_at = 0.0
        self._unread_cycles = 0
        self._pushed_at = -math.inf  # when an order to move last came, whether or not it was used
        self._must_let_go = False
        self._latest: ToolOrder | None = None
        self._latest_at = self._active_at = -math.inf
        self._motion: ToolOrder | None = None
        self._grip: Grip | None = None
        self._end: ToolOrder | None = None
        self._frames = deque[HandFrame](maxlen=MOST_FRAMES)

    @property
    def must_let_go(self) -> bool:
        """Whether a control has been held since before the last stop. It moves nothing until it has been let go."""
        return self._must_let_go

    @property
    def is_frozen(self) -> bool:
        return self._unread_cycles > 1

    def attend(self, now: float) -> None:
        """For the loop, before each cycle."""
        passed = now - self.now
        self.now = now
        if self.status is None:
            return
        with self._lock:
            self._unread_cycles += 1
            if now - self._latest_at <= SILENCE:  # silence says nothing of the delay
                self.round_trip *= math.exp(-passed / FORGETS_IN)
            if now - self._pushed_at > SILENCE:
                self._must_let_go = False
        if self.is_frozen:
            self.interrupt()

    def feedback(self, arm: ArmState | None) -> ToolFeedback | None:
        """Any thread may ask."""
        if (status := self.status) is None or arm is None:
            return None
        if self.is_frozen:
            status = status._replace(hindrance=FROZEN)
        moment = STILL if arm.moment is None else tuple(arm.moment.tolist())
        return ToolFeedback(self.now, tuple(arm.point.tolist()), tuple(arm.force.tolist()), moment, status)

    def open(self, status: ToolStatus) -> None:
        self.interrupt()
        with self._lock:
            self._opened_at = self.now
            self._unread_cycles = 0
            self._latest = None
            self._latest_at = self._active_at = -math.inf
            self.round_trip = 0.0
            self.was_used = False
            self.status = status

    def close(self) -> None:
        self.status = None

    def interrupt(self) -> None:
        """Forget all that has been asked for. Nothing that was sent before a stop may act after it."""
        with self._lock:
            self._must_let_go = self.now - self._pushed_at <= SILENCE
            self._motion = self._grip = self._end = None
            self._frames.clear()

    def offer(self, order: ToolOrder) -> None:
        """From any thread. Raises `ThymosError` if it is not used, unless it asks for nothing or is a mere repeat."""
        _check(order)
        with self._lock:
            if order.moves:
                self._pushed_at = self.now
            is_same_sender = self._latest is not None and order.sender == self._latest.sender
            if order.is_idle and not (is_same_sender and self.status):
                return
            if self.status is None:
                raise ThymosError(NOT_WANTED)
            if is_same_sender and self._is_overtaken(order):
                return
            if not (is_same_sender or order.end) and self.now - self._active_at <= LONGEST_ROUND_TRIP:
                raise ThymosError("someone else is moving the tool.")
            self._motion = None  # it is never too late to stop
            self._accept(order, self._round_trip_of(order))

    def take(self) -> Received:
        """For the skill, once in each cycle."""
        with self._lock:
            self._unread_cycles = 0
            motion = self._motion if self.now - self._latest_at <= SILENCE + 1e-6 else None
            end = self._end
            received = Received(motion, self._grip, end.end if end else None, end.keep if end else "", (*self._frames,))
            self._grip = self._end = None
            self._frames.clear()
        return received

    def _is_overtaken(self, order: ToolOrder) -> bool:
        """After a long silence a sender may count afresh, since any older order would by then be too late."""
        assert self._latest is not None
        return order.number <= self._latest.number and self.now - self._latest_at <= LONGEST_ROUND_TRIP

    def _round_trip_of(self, order: ToolOrder) -> float:
        if order.seen is None:
            return UNKNOWN_ROUND_TRIP
        if order.seen > self.now + 1e-3:
            raise ThymosError("it answers feedback that has not been sent. Give the `time` of the latest as `seen`.")
        if order.seen < self._opened_at - 1e-3:
            raise ThymosError("it was sent before the robot asked for it.")
        if (round_trip := self.now - order.seen) > LONGEST_ROUND_TRIP:
            raise ThymosError(f"it is late: the round trip is over {LONGEST_ROUND_TRIP:g} s.")
        return max(0.0, round_trip)

    def _accept(self, order: ToolOrder, round_trip: float) -> None:
        self._latest = order
        self._latest_at = self.now
        self.round_trip = max(self.round_trip, round_trip)
        self._must_let_go = self._must_let_go and order.moves
        if self.is_frozen and not order.is_idle:
            raise ThymosError(f"{FROZEN}.")
        if not order.is_idle:
            self._active_at = self.now
        if order.moves and not self._must_let_go:
            self._motion = order
        if order.end and self._end is None:
            self._end = order
        self._grip = order.grip or self._grip
        if order.hands:
            self._frames.append(order.hands)


def _check(order: ToolOrder) -> None:
    if not all(-1 <= share <= 1 for share in (*order.velocity, *order.turn)):
        raise ThymosError("a velocity or a turn is three shares, each from -1 to 1.")
    hands = [hand for hand in order.hands or () if hand is not None]
    if not math.isfinite(order.number + (order.seen or 0.0) + sum(hand.sum() for hand in hands)):
        raise ThymosError("it has a number that is not finite.")
    if order.keep and not NAME.fullmatch(order.keep):
        raise ThymosError(NAME_RULE)
