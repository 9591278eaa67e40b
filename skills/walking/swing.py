"""Swing planning: the smoothest way over the ground that the leg's joints allow."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.optimize import lsq_linear, nnls

from ...core.arrays import Floats
from ...hal.bodies.leg_messages import LegModel
from .surface import Surface
from .torso import UP, Torso, eased

HOVER = 0.008  # of the torso's height above the foothold, from where the foot feels its way down
NODES = np.linspace(0, 1, 9)  # shares of the swing's time

_ARCH = np.array([0.3, 0.8, 1, 1, 1, 0.65, 0.15])  # the share of the clearance that each inner node must have
_FINE = np.linspace(0, 1, 33)
_THROUGH_NODES = CubicSpline(NODES, np.eye(len(NODES)), bc_type="clamped")(_FINE)
_BENDS = np.diff(
    np.eye(len(NODES))[[1, *range(len(NODES)), -2]], 2, axis=0
)  # mirrored, as the foot starts and ends at rest
_NEAR_NODES = np.arange(4, 32, 4)[:, None] + np.arange(-3, 4)  # of the fine points, round each inner node
_HIGHER = np.linspace(-0.15, 0.45, 9)  # of the torso's height, above the least that a node may have


class Swing(NamedTuple):
    """A foot's way, at even shares of its time. It is over its foothold from `arrives` on.

    `fastest` is the peak of any joint's speed, in radians for the whole swing's time.
    """

    points: Floats
    arrives: float
    fastest: float

    def at(self, share: float) -> Floats:
        place = min(max(share, 0.0), 1.0) * (len(self.points) - 1)
        index = min(int(place), len(self.points) - 2)
        return self.points[index] + (place - index) * (self.points[index + 1] - self.points[index])


def plan_swing(
    legs: LegModel,
    leg: int,
    start: Floats,
    end: Floats,
    torsos: Sequence[Torso],
    surface: Surface,
    clearance: float,
    upright: float,
) -> Swing | None:
    """`torsos` has the pose at each node. For the share `upright` at each end, the foot only rises or falls.

    The heights minimise the sum of squared accelerations, between the ground's and the highest that the leg can
    reach. None if the leg cannot lift its foot over what is in the way.
    """
    end = end + HOVER * legs.height * UP
    way = start + eased((_FINE - upright) / (1 - 2 * upright))[:, None] * (end - start)
    tops = surface.at("top", way)
    stride = (len(_FINE) - 1) // (len(NODES) - 1)
    nodes = way[::stride].copy()
    ground = tops[_NEAR_NODES].max(axis=1)
    least = ground + legs.foot_radius + clearance * _ARCH
    tries = np.repeat(nodes[1:-1, None], len(_HIGHER), axis=1)
    tries[..., 2] = least[:, None] + legs.height * _HIGHER
    inward = np.vstack([torso.inward(one) for torso, one in zip(torsos[1:-1], tries, strict=True)])
    most = np.where(legs.solve(inward, leg)[1].reshape(len(tries), -1), tries[..., 2], -np.inf).max(axis=1)
    if (most < least - clearance).any():
        return None
    ends = _BENDS[:, [0, -1]] @ nodes[[0, -1], 2]
    inner = _BENDS[:, 1:-1]
    least = np.minimum(least, most - 1e-6)
    nodes[1:-1, 2] = least + nnls(inner, -ends - inner @ least)[0]  # ten times as quick, and most often enough
    if (nodes[1:-1, 2] > most).any():
        nodes[1:-1, 2] = lsq_linear(inner, -ends, (least, most), method="bvls").x
    way[:, 2] = _THROUGH_NODES @ nodes[:, 2]
    angles = legs.solve(np.array([torso.inward(node) for torso, node in zip(torsos, nodes, strict=True)]), leg)[0]
    return Swing(way, 1 - upright - 0.08, float(np.abs(np.diff(angles, axis=0)).max()) / NODES[1])
