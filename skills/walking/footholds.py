"""Choosing where a foot lands, by slope, edges, reach and stability."""

import numpy as np

from ...core.arrays import Floats
from ...core.hinge_chain import PIVOTS, forward
from ...hal.bodies.leg_messages import LegModel
from .surface import Surface
from .torso import Torso

LEVEL, SHEER = 0.18, 1.3  # slopes: one that noise alone can show, and one that no foot can stand on
EDGE_NOISE = 0.45  # the steepness that noise alone can show
SLOPE, EDGE, SHIN, INWARD, CROWDING = 2.0, 6.0, 40.0, 0.5, 4.0  # weights, beside 1 for going the whole reach astray
HOPELESS = 12.0  # above the least cost, where reach is not worth working out
CHOICES = 4
SHIN_ROOM = 0.03, 0.1  # of the torso's height; a round foot lifts its shin, so more can be asked of that

_STEPS = np.linspace(-1, 1, 11)
_SPREAD = np.array([(x, y) for x in _STEPS for y in _STEPS if x * x + y * y < 1.05])
_UP_THE_SHIN = np.array([0.15, 0.3, 0.5, 0.75, 1.0])[:, None, None]


def rank_footholds(
    legs: LegModel, leg: int, aim: Floats, others: Floats, surface: Surface, landing: Torso, leaving: Torso
) -> Floats:
    """The best few places near `aim` for a foot's centre. It reaches each as it lands, and should as it leaves."""
    points = aim + legs.reach * _SPREAD
    slopes = surface.at("slope", points)
    feet = np.column_stack(
        [points, surface.at("height", points) + legs.foot_radius * np.hypot(1, slopes.clip(0, SHEER))]
    )
    outward = (aim - landing.position[:2]) / np.linalg.norm(aim - landing.position[:2])
    apart = np.linalg.norm(points[:, None] - others[:, :2], axis=2).min(axis=1)
    costs = (_SPREAD**2).sum(axis=1) + SLOPE * (slopes - LEVEL).clip(0) ** 2
    costs += EDGE * (surface.at("edge", points) - EDGE_NOISE).clip(0)
    costs += INWARD * (-_SPREAD @ outward).clip(0)  # a foot that is drawn in shrinks the support polygon
    costs += CROWDING * (1 - apart / (0.3 * legs.height + 2 * legs.foot_radius)).clip(0)
    likely = np.flatnonzero((slopes <= SHEER) & (costs < costs.min() + HOPELESS))
    feet = feet[likely]
    costs = costs[likely]
    spread = _SPREAD[likely]
    if len(likely) == 0:
        return feet
    room = min(SHIN_ROOM[0] + legs.foot_radius / legs.height, SHIN_ROOM[1])
    for torso, out_of_reach in ((landing, np.inf), (leaving, 1.0)):
        angles, within = legs.solve(torso.inward(feet), leg)
        knees = torso.outward(
            forward(np.repeat(legs.chains[leg : leg + 1], len(feet), axis=0), angles)[0][:, PIVOTS + 2]
        )
        shins = feet + _UP_THE_SHIN * (knees - feet)
        scrape = (surface.at("top", shins) - shins[..., 2]).max(axis=0) / legs.height + room
        costs += np.where(within, SHIN * scrape.clip(0), out_of_reach)
    chosen = []
    while len(chosen) < CHOICES and np.isfinite(costs[best := int(costs.argmin())]):
        chosen.append(best)
        costs[np.hypot(*(spread - spread[best]).T) < 0.45] = np.inf  # a neighbour would fail as this does
    return feet[chosen]
