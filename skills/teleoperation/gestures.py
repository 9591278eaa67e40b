"""Steering by two hands, after Zhang, Cheng and others: one shows signs, and the tool follows the other."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from ...core.arrays import Floats
from ...perception.hands.hand_shape import PALM, palm_frame
from ...perception.hands.sign_recogniser import SignRecogniser
from .orders import HandFrame

GestureMode = Literal["standby", "clutch", "coarse", "fine", "axis", "rotate", "replay"]

SCALES = {"coarse": 1.0, "fine": 0.05}  # of the tool's motion to the hand's
TO_ROBOT = np.array([[0.0, 0.0, -1.0], [-1.0, 0.0, 0.0], [0.0, 1.0, 0.0]])  # as if the operator stood behind it
HELD_FOR = 0.3  # s for which a sign must be shown
HELD_LONGER_FOR = 1.0  # s, for those that cannot be undone
_HELD_LONGER = ("stop", "open", "replay")
FLICKER = 0.15  # s for which a sign may be missed while it is held
LOST_AFTER = 0.4  # s out of view, after which the clutch is in
LONGEST_JUMP = 0.15  # m between two frames; more is the tracker's mistake
SMOOTHING = 0.5  # the share of a new position that is taken


class HandWishes(NamedTuple):
    """What the hands ask for in one cycle: a shift [m] and a turn [rad] of the tool, and a sign that now counts."""

    shift: Floats
    turn: Floats
    sign: str


class GesturePilot:
    """The paper's state machine. Motion is from one frame to the next, so the clutch lets the hand go back freely.

    Attributes:
        showing: The sign that is being shown, or empty.
    """

    def __init__(self, recogniser: SignRecogniser) -> None:
        self._recogniser = recogniser
        self.mode: GestureMode = "standby"
        self.showing = ""
        self._scale = SCALES["coarse"]
        self._shown_from = self._shown_at = self._tracked_at = -math.inf
        self._counted = ""
        self._hand: Floats | None = None

    @property
    def is_following(self) -> bool:
        """The clutch acts from the first frame that shows it, before it has been held."""
        return self.mode in ("coarse", "fine", "axis", "rotate") and self.showing != "clutch"

    def clutch(self) -> None:
        """The tool follows again only after a new sign."""
        self._hand = None
        if self.mode != "standby":
            self.mode = "clutch"

    def read(self, frames: Sequence[HandFrame], now: float) -> HandWishes:
        """Once a cycle, with the frames that have come since the last."""
        if now - self._tracked_at > LOST_AFTER and (self._hand is not None or self.mode == "replay"):
            self.clutch()
        sign = self._sign_in(frames[-1].signing, now) if frames else ""
        if now - self._shown_at > LOST_AFTER:
            self.showing = ""
        shift, turn = np.zeros(3), np.zeros(3)
        for frame in frames:
            if frame.moving is not None:
                moved, turned = self._follow(frame.moving)
                shift += moved
                turn += turned
            if frame.moving is not None or (self.mode == "replay" and frame.signing is not None):
                self._tracked_at = now
        if sign == "replay":
            self._tracked_at = now
        return HandWishes(shift, turn, self._obey(sign))

    def _sign_in(self, hand: Floats | None, now: float) -> str:
        """A sign counts once, when it has been held for long enough. To count again it must be taken away first."""
        sign = "" if hand is None else self._recogniser.read(hand)
        if sign != self.showing:
            if now - self._shown_at <= FLICKER and sign != "clutch":
                return ""
            self.showing = sign
            self._shown_from = now
            self._counted = sign if sign == self._counted else ""
        self._shown_at = now if sign else -math.inf
        needed = HELD_LONGER_FOR if sign in _HELD_LONGER else HELD_FOR
        if sign == self._counted or now - self._shown_from < needed - 1e-6:
            return ""
        self._counted = sign
        return sign

    def _obey(self, sign: str) -> str:
        """In standby only "start" counts, so that a hand which happens to be in view does nothing."""
        if (self.mode == "standby") != (sign == "start"):
            return ""
        match sign:
            case "start" | "coarse":
                self.mode = "coarse"
            case "clutch" | "fine" | "axis" | "rotate" | "replay":
                self.mode = sign
        self._scale = SCALES.get(self.mode, self._scale)
        return sign

    def _follow(self, hand: Floats) -> tuple[Floats, Floats]:
        before = self._hand
        shift = turn = np.zeros(3)
        if before is None or math.dist(hand[PALM].mean(axis=0), before[PALM].mean(axis=0)) > LONGEST_JUMP:
            self._hand = hand
            return shift, turn
        self._hand = hand = before + SMOOTHING * (hand - before)
        if not self.is_following:
            return shift, turn
        if self.mode != "rotate":
            shift = self._scale * TO_ROBOT @ (hand - before)[PALM].mean(axis=0)
        if self.mode == "axis":
            shift = np.where(np.arange(3) == abs(shift).argmax(), shift, 0.0)
        if self.mode == "rotate" and (now := palm_frame(hand)) is not None and (was := palm_frame(before)) is not None:
            turn = TO_ROBOT @ Rotation.from_matrix(now @ was.T).as_rotvec()
        return shift, turn
