"""Finding how a hexapod had best stand, from its kinematics alone."""

import math
from itertools import product
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.hinge_chain import HIGH, LOW, PIVOTS, TIP, forward, inverse
from .leg_messages import GRAVITY, STRETCHED, Servo

STEEPEST_SHIN = 0.45  # rad from upright
TORQUE_SHARE = 0.7  # of the stall torque, for a leg that carries half of the weight
ENOUGH = np.array([0.235, 0.295, 0.295])  # leg lengths of reach: level, up and down
_WAYS = np.array([[math.cos(a), math.sin(a), 0] for a in np.arange(8) * math.tau / 8] + [[0, 0, 1], [0, 0, -1]])


class Stance(NamedTuple):
    """A way for a hexapod to stand.

    Attributes:
        angles: The joints' [rad].
        depth: Of the feet's centres below the torso's origin [m].
        reach: How far a foot can go in any level direction [m].
    """

    angles: Floats
    depth: float
    reach: float


def find_stance(chains: Floats, mass: float, servo: Servo, depths: Floats | None, lowest: float) -> Stance | str:
    """The narrowest stance from which a foot can go far enough every way, or else why there is none.

    `depths` limits the choice, and no stance is shallower than `lowest`.
    """
    length = float(np.linalg.norm(np.diff(chains[1, PIVOTS : TIP + 1], axis=0), axis=1).sum())
    tried: Floats = length * np.linspace(0.25, 0.75, 11) - chains[1, PIVOTS, 2] if depths is None else depths
    best = None
    most = 0.0
    cause = "its legs cannot reach the ground below the torso with their shins upright"
    for spread, depth in product(length * np.linspace(0.25, 0.75, 16), tried[tried >= lowest]):
        if (angles := _stand(chains[1:2], spread, depth)) is None:
            continue
        if np.abs(forward(chains[1:2], angles)[1][0, :, 2]).max() * mass * GRAVITY / 2 > TORQUE_SHARE * servo.torque:
            cause = f"servos of {servo.torque:g} N m are too weak to carry its {mass:.1f} kg on three legs"
            continue
        reaches = _reaches(chains[1:2], angles, length)
        score = np.minimum((reaches[:8].min(), *reaches[8:]), length * ENOUGH).prod()
        if score > 1.001 * most:
            legs = [one for leg in range(6) if (one := _stand(chains[leg : leg + 1], spread, depth)) is not None]
            if len(legs) == 6:
                best = Stance(np.vstack(legs), float(depth), float(reaches[:8].min()))
                most = score
    return best or cause


def _stand(chain: Floats, spread: float, depth: float) -> Floats | None:
    """With the foot straight out from the hip, and the knee above it."""
    low, high = chain[0, LOW], chain[0, HIGH]
    middle = np.clip(0.0, low + 0.25 * (high - low), high - 0.25 * (high - low))
    points = forward(chain, middle[None].copy())[0][0, PIVOTS:]
    hip = points[0]
    outward = max(points[1:] - hip, key=lambda point: math.hypot(*point[:2]))[:2]
    along = points[2, :2] - hip[:2]  # a foot may be mounted to one side of its leg
    along = along if math.hypot(*along) > 0.3 * math.hypot(*outward) else outward
    tip = np.array([*(hip[:2] + spread * along / math.hypot(*along)), -depth])
    seeds = np.array([np.clip(middle + np.array([0, a, b]), low, high) for a, b in product((0, -0.9, 0.9), repeat=2)])
    angles, misses, _ = inverse(chain, np.tile(tip, (len(seeds), 1)), seeds)
    for one in angles[misses < 1e-5]:
        shin = forward(chain, one[None].copy())[0][0, PIVOTS + 2] - tip
        if shin[2] > math.cos(STEEPEST_SHIN) * np.linalg.norm(shin):
            return one[None].copy()
    return None


def _reaches(chain: Floats, angles: Floats, length: float) -> Floats:
    """How far the foot can go in each of eight level directions, then up, then down."""
    moved, jacobian = forward(chain, angles)
    distances = np.linspace(0.02, 0.5, 25) * length
    tips = (moved[0, TIP] + _WAYS[:, None] * distances[:, None]).reshape(-1, 3)
    _, misses, volumes = inverse(chain, tips, angles)
    within = ((misses < 1e-4) & (volumes / np.linalg.det(jacobian[0]) > STRETCHED)).reshape(len(_WAYS), -1)
    return np.cumprod(within, axis=1).sum(axis=1) * distances[0]
