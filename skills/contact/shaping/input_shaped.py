"""Moves that leave a flexible mast still.

The quintic is split into delayed copies of itself, so that the sway that one starts, the others cancel. The copies
all lie on the same straight line, so their sum does too.
"""

import math
from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics
from ....hal.bodies.arm_mast import Buckling, MastModes, mast_modes
from ....hal.bodies.arm_messages import PATH_STEP
from ...cause import Cause
from ..endings import Refusal
from .limits import QUICKEST, Curve, as_path, least_time, whole_steps
from .move import JointMove, MoveLeg, Unshaped
from .quintic import quintic

DOUBT = 0.15  # the share by which a real mode's frequency may differ from the model's
TOLERATED = 0.03  # the share of the sway that may be left, anywhere in the band of frequencies
MOST_NOTCHES = 5  # each makes the shaper half a period longer
MOST_DAMPING = 0.7  # of critical; a mast with more is shaped as if it had this
LEAST_PERIODS = 3  # that a copy lasts; briefer ones add up to a lumpy move, whose harmonics the notches miss
POSES = 5  # along a leg, at which the modes are found


class Impulses(NamedTuple):
    """An input shaper: the `sizes` of the copies, which add up to 1, and their `delays` [s]."""

    sizes: Floats
    delays: Floats

    def residual(self, frequencies: Floats, damping: float) -> Floats:
        """The sway that is left at each frequency [rad/s], as a share of what a single impulse would leave."""
        poles = frequencies * complex(-damping, math.sqrt(1 - damping**2))
        return abs(np.exp(np.outer(poles, self.delays.max() - self.delays)) @ self.sizes)


def shaper_for(lowest: float, highest: float, damping: float) -> Impulses:
    """As few zero-vibration pairs in series as quieten a band [rad/s]. Their notches are at its Chebyshev nodes."""
    root = math.sqrt(1 - damping**2)
    decay = math.exp(-math.pi * damping / root)  # over half a period
    pair = np.array([1.0, decay]) / (1 + decay)
    count = 0
    while True:
        count += 1
        nodes = np.cos(math.pi * (np.arange(count) + 0.5) / count)
        shaper = Impulses(np.ones(1), np.zeros(1))
        for frequency in (lowest + highest + nodes * (highest - lowest)) / 2:
            delays = np.add.outer(shaper.delays, [0.0, math.pi / (frequency * root)])
            shaper = Impulses(np.outer(shaper.sizes, pair).ravel(), delays.ravel())
        if count == MOST_NOTCHES or shaper.residual(np.linspace(lowest, highest, 41), damping).max() <= TOLERATED:
            return shaper


def input_shaped(move: JointMove) -> list[Floats]:
    if move.dynamics.arm.config.mast is None:
        raise Unshaped("the robot file gives no `arm.mast` to keep still")
    return [_shaped_leg(move, leg) for leg in move.legs()]


def standing_modes(dynamics: Dynamics, pose: Floats, payload: float) -> MastModes:
    """The mast's modes, or a `Refusal` if it cannot bear the load."""
    try:
        return mast_modes(dynamics, pose, payload)
    except Buckling as buckling:
        raise Refusal(str(buckling), Cause.TOO_HEAVY) from None


def _shaped_leg(move: JointMove, leg: MoveLeg) -> Floats:
    modes = [standing_modes(move.dynamics, pose, move.payload) for pose in np.linspace(leg.start, leg.end, POSES)]
    frequencies = np.array([mode.frequencies for mode in modes])
    damping = min(MOST_DAMPING, float(np.mean([mode.damping for mode in modes])))
    shaper = shaper_for((1 - DOUBT) * frequencies.min(), (1 + DOUBT) * frequencies.max(), damping)
    briefest = max(QUICKEST, LEAST_PERIODS * math.tau / frequencies.min())
    needed = max(leg.seconds, briefest + shaper.delays.max())
    while True:  # the delays must not be stretched, so each duration has a curve of its own
        seconds = whole_steps(needed) * PATH_STEP
        curve = _copies(leg, shaper.sizes, shaper.delays / seconds)
        needed = least_time(move.dynamics, curve, move.payload, 61)
        if needed <= seconds + 1e-6:
            return as_path(curve, seconds)


def _copies(leg: MoveLeg, sizes: Floats, delays: Floats) -> Curve:
    """The `delays` are shares of the whole time."""
    plain = quintic(leg.start, leg.end)
    length = 1 - delays.max()

    def curve(shares: Floats, order: int) -> Floats:
        own_shares = (np.subtract.outer(shares, delays) / length).clip(0, 1)
        return sizes @ plain(own_shares, order) / length**order

    return curve
