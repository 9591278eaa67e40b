"""Watching for wheels that slip. Their count is compared with the motion that scans, images and the gyro show."""

import math
from typing import NamedTuple

from ...configs.schemas.robot import Base
from ...core.geometry import clamp

MOST_SLIP = 0.4  # the share of their count that slipping wheels are taken to lose at the most, where nothing shows it
STRETCH, STRETCH_TURN = 0.12, 0.2  # m or rad by the wheels, over which they are judged at a time
SHORTFALL, SWERVE = 0.012, 0.012  # m and rad beyond the wheels' usual errors, that raise a suspicion
PROVEN = 2.5  # suspicions' worth, over two stretches or more, that prove slip
MOST_EVIDENCE = 4.0  # suspicions' worth that is kept, so that it can be outweighed
GRIPS_AFTER = 6  # stretches in a row that bear the wheels out
LATENESS = 0.05  # s by which a view may lag the wheels
LEARNING = 0.35  # the share of a stretch's error that is learnt


def slip_turn(base: Base, distance: float, turn: float) -> float:
    """The most by which slip is taken to put the wheels' turn out, over a motion or at a velocity."""
    return MOST_SLIP * (abs(turn) + abs(distance) / (2 * base.half_width))


class Stretch(NamedTuple):
    """A short motion, by the wheels and by a witness, who has None for what it could not measure.

    Attributes:
        speed_change: By how much the wheels' speed [m/s] differs between its ends; `turn_change` is in rad/s.
    """

    distance: float
    turn: float
    seen_distance: float | None
    seen_turn: float | None
    speed_change: float = 0.0
    turn_change: float = 0.0


class Grip(NamedTuple):
    """How slipping wheels move the body: the shares of their `distance` and `turn`, and the `veer` [rad/m]."""

    distance: float = 1.0
    turn: float = 1.0
    veer: float = 0.0


def excesses(base: Base, stretch: Stretch) -> tuple[float, float]:
    """Of its shortfall and of its swerve, over what gripping wheels may have. Unmeasured, it is minus infinity."""
    share = 0.02 + 2 * base.odometry_noise
    veer = 0.02 + 3 * base.odometry_noise  # rad/m
    distance, turn, seen_distance, seen_turn, speed_change, turn_change = stretch
    shortfall = swerve = -math.inf
    if seen_distance is not None:
        allowed = share * (abs(distance) + 0.1 * abs(turn)) + LATENESS * speed_change
        shortfall = (math.copysign(1.0, distance) * (distance - seen_distance) - allowed) / SHORTFALL
    if seen_turn is not None:
        allowed = share * abs(turn) + veer * abs(distance) + LATENESS * turn_change
        swerve = (abs(turn - seen_turn) - allowed) / SWERVE
    return shortfall, swerve


class SlipEvidence:
    """A cumulative sum (Page's test) of how far one witness contradicts the wheels. At 1 it is a suspicion.

    Attributes:
        in_a_row: How many stretches in a row have added to it.
    """

    def __init__(self, base: Base) -> None:
        self._base = base
        self.total = 0.0
        self.in_a_row = 0

    def add(self, stretch: Stretch) -> None:
        if (excess := max(excesses(self._base, stretch))) > -math.inf:
            self.total = clamp(self.total + excess, 0.0, MOST_EVIDENCE)
            self.in_a_row = self.in_a_row + 1 if excess > 0 else 0


class SlipWatch:
    """The monitor of the wheels' grip.

    Attributes:
        is_slipping: Whether scans or images have proven it.
        is_suspected: Whether they have at least begun to show it. From then on the wheels are not gone by.
        is_disputed: Whether the gyro contradicts the wheels, with no view to say which of them is wrong.
        has_witness: Whether there are scans or images that could show it.
        grip: What has been learnt of the slip.
    """

    def __init__(self, base: Base) -> None:
        self._base = base
        self._evidence: dict[str, SlipEvidence] = {}
        self._gyro = SlipEvidence(base)
        self._borne_out = 0
        self._has_veered = False
        self.is_slipping = self.is_suspected = self.is_disputed = self.has_witness = False
        self.grip = Grip()

    @property
    def allowance(self) -> float:
        """The share of the wheels' motion by which other sensors may now rightly differ from them."""
        return MOST_SLIP if self.is_suspected or self.is_disputed else 0.0

    @property
    def gyro_agrees(self) -> bool:
        return self._gyro.total == 0

    def note_views(self, has_witness: bool, has_arbiter: bool) -> None:
        self.has_witness = has_witness
        self.is_disputed &= not has_arbiter

    def judge_by_gyro(self, stretch: Stretch, has_arbiter: bool) -> None:
        """Alone, the gyro cannot tell slip from a fault of its own. An arbiter is a view that measures the heading."""
        self._gyro.add(stretch)
        self.is_disputed = self._gyro.total >= 1 and not has_arbiter

    def bears_out(self, stretch: Stretch) -> bool:
        """Whether nothing speaks against the wheels, in this stretch even with no allowance for a late view."""
        strict = stretch._replace(speed_change=0.0, turn_change=0.0)
        has_evidence = self.is_suspected or any(one.total > 0 for one in self._evidence.values())
        return not has_evidence and max(excesses(self._base, strict)) <= 0

    def judge(self, witness: str, stretch: Stretch, wheels_sure: bool) -> None:
        """Wheels that do not follow their commands are not `sure`: they may be broken, and so are not said to slip."""
        evidence = self._evidence.get(witness) or self._evidence.setdefault(witness, SlipEvidence(self._base))
        shortfall, swerve = excesses(self._base, stretch)
        is_turning = abs(stretch.turn) / STRETCH_TURN > 2 * abs(stretch.distance) / STRETCH
        self._has_veered |= swerve > 0 and not is_turning
        # Along a bare corridor a true heading says nothing of slip, unless that had made the robot veer.
        is_telling = (
            swerve > -math.inf if is_turning else shortfall > -math.inf or (self._has_veered and swerve > -math.inf)
        )
        if max(shortfall, swerve) > 0:
            self._borne_out = 0
        elif is_telling:
            self._borne_out += 1
        else:
            return
        evidence.add(stretch)
        self.is_suspected |= evidence.total >= 1
        self.is_slipping |= evidence.total >= PROVEN and evidence.in_a_row >= 2 and wheels_sure
        if self._borne_out >= (GRIPS_AFTER if self.is_slipping else 2):
            self.is_slipping = self.is_suspected = self._has_veered = False
            self.grip = Grip()
            for one in self._evidence.values():
                one.total = 0.0
        elif self.is_suspected:
            self._learn(stretch)

    def _learn(self, stretch: Stretch) -> None:
        """Normalised least mean squares, with distances and turns measured in stretches."""
        distance, turn, veer = self.grip
        ahead, about = stretch.distance / STRETCH, stretch.turn / STRETCH_TURN
        rate = LEARNING / max(1.0, ahead**2 + about**2)
        if stretch.seen_distance is not None:
            distance += rate * ahead * (stretch.seen_distance - distance * stretch.distance) / STRETCH
        if stretch.seen_turn is not None:
            error = stretch.seen_turn - turn * stretch.turn - veer * stretch.distance
            turn += rate * about * error / STRETCH_TURN
            veer += rate * ahead * error / STRETCH
        self.grip = Grip(clamp(distance, 0.0, 1.0), clamp(turn, 0.0, 1.2), veer)
