"""Taking out of the joints' torques what was meant to be there, after Gordić and Jovanović."""

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.small_vectors import dot, inner, triple

STEADY = 0.04  # the share of a held force by which it may jump
FOLLOWS = 0.05  # the share of that jump which is accepted in a tick
MOST_SHIFT = 0.1  # of a cycle's length
MEMORY = 0.99  # the share of the cost of a match that is kept from one tick to the next


@njit(cache=True)
def without_touch(torques: Floats, scales: Floats, jacobian: Floats, frame: Floats, touch: Floats) -> None:
    """Take out the declared force that best explains the torques.

    `touch` begins with its least, most and across, and ends with the force as it has lately been, which is updated.
    That is least squares within a box, done one coordinate at a time: a library's solver takes longer than a tick.
    """
    rows, force = np.empty((3, len(torques))), np.zeros(3)
    least, most, across, lately = touch[0], touch[1], touch[2], touch[-3:]
    for axis in range(3):
        for joint in range(len(torques)):
            rows[axis, joint] = dot(triple(frame[:, axis]), triple(jacobian[:, joint])) / scales[joint]
    for joint in range(len(torques)):
        torques[joint] /= scales[joint]
    for _ in range(25):
        for axis in range(3):
            low, high = (-most, -least) if axis == 2 else (-across, across)
            best = force[axis] + inner(rows[axis], torques) / (inner(rows[axis], rows[axis]) + 1e-12)
            if least > 0:
                best = min(max(best, lately[axis] - STEADY * most), lately[axis] + STEADY * most)
            step = min(max(best, low), high) - force[axis]
            force[axis] += step
            for joint in range(len(torques)):
                torques[joint] -= step * rows[axis, joint]
    for joint in range(len(torques)):
        torques[joint] *= scales[joint]
    for axis in range(3):
        lately[axis] += FOLLOWS * (force[axis] - lately[axis])


@njit(cache=True)
def _warp(costs: Floats, recorded: Floats, torques: Floats, scales: Floats, first: int, last: int) -> int:
    best = last
    for index in range(last, first - 1, -1):
        before, miss = min(costs[index], costs[max(index - 1, 0)] - 0.5, costs[max(index - 2, 0)]), 0.0
        for joint in range(len(torques)):
            miss += ((torques[joint] - recorded[index, joint]) / scales[joint]) ** 2
        costs[index] = MEMORY * before + miss
        if costs[index] < costs[best]:
            best = index
    costs[max(first - 2, 0) : first] = np.inf
    return best


class Cycle:
    """A recorded deviation of the torques, which is expected again as a motion is repeated.

    It is followed by dynamic time warping, so that it can come early or late, but not out of order.
    """

    def __init__(self, recorded: Floats) -> None:
        self._recorded = np.ascontiguousarray(recorded)
        self._tick = 0
        self._band = round(MOST_SHIFT * len(recorded)) + 2
        self._costs = np.where(np.arange(len(recorded)) <= self._band, 0.0, np.inf)

    def expected(self, torques: Floats, scales: Floats) -> Floats:
        end = len(self._recorded) - 1
        first, last = min(max(0, self._tick - self._band), end - min(end, 2)), min(end, self._tick + self._band)
        self._tick += 1
        return self._recorded[_warp(self._costs, self._recorded, torques, scales, first, last)]
