"""A search over positions and headings with the base's true outline: hybrid A*, for a base that can turn on the spot.

All is in the frame of a field of clearances, in metres, with the centre of its first cell at the origin.
"""

import heapq
import math

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ...core.arrays import Floats
from ...core.distance_field import Field, sample

Shape = tuple[float, float, float]  # half length, half width and corner radius [m]

STRIDE = 0.08  # m that a move drives
HEADINGS = 144
NOTCH = math.tau / HEADINGS  # rad
CELL = 0.04  # m; of the poses with one heading in one cell, only the cheapest is kept
GUIDE_CELL = 0.1  # m
ROOMY = 0.15  # m round the outline; more is worth no more
MOST_POSES = 300_000

# Costs, in metres of driving ahead.
TURNING = 0.4  # for each radian on the spot
STEERING = 0.1  # for each radian while driving
CHANGING = 0.3  # between driving ahead, reversing and turning on the spot
SQUEEZING = 4.0  # times a move's own cost, with no gap at all
SIDEWAYS = 2.0  # for each metre off the guide, since the base cannot drive sideways
GREED = 1.6  # the weight of the estimate, which trades the best answer for a quick one

ON_TARGET = 0.04  # m
ALIGNED = 0.06  # rad

# Each move's direction of travel, and the notches through which it turns.
_MOVES = np.array([(way, notches) for way in (1, -1) for notches in (0, 1, -1, 3, -3)] + [(0, 1), (0, -1)])
_CORNERS = np.array([(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0), (1.0, 1.0)])


@njit("f8(f4[:, ::1], f8, UniTuple(f8, 3), f8, f8, f8)", cache=True, nogil=True)
def gap_at(field: Field, size: float, shape: Shape, x: float, y: float, yaw: float) -> float:
    """Between the outline at this pose and the nearest obstacle, up to `ROOMY`. `size` is that of the field's cells."""
    half_length, half_width, radius = shape
    least = sample(field, x / size, y / size, 0.0)[0] - radius
    if half_length == 0 or least > math.hypot(half_length, half_width) + ROOMY:
        return min(least, ROOMY)
    least = min(least - min(half_length, half_width), ROOMY)
    cos, sin = math.cos(yaw), math.sin(yaw)
    for side in range(4):
        ahead, left = _CORNERS[side, 0] * half_length, _CORNERS[side, 1] * half_width
        onward, across = (
            (_CORNERS[side + 1, 0] - _CORNERS[side, 0]) / 2,
            (_CORNERS[side + 1, 1] - _CORNERS[side, 1]) / 2,
        )
        along = 0.0
        while along < 2 * (half_length if onward else half_width):
            a, b = ahead + along * onward, left + along * across
            gap = sample(field, (x + cos * a - sin * b) / size, (y + sin * a + cos * b) / size, 0.0)[0]
            least = min(least, gap)
            along += max(size, gap - least)  # nothing nearer than `least` can lie in between
    return least


@njit("UniTuple(f8, 2)(f8[:, ::1], i8, f8, f8, f8)", cache=True, nogil=True)
def _errors(guide: Floats, row: int, x: float, y: float, yaw: float) -> tuple[float, float]:
    """How far a pose is from a row of the guide [m], and how askew [rad]."""
    askew = 0.0 if math.isnan(guide[row, 2]) else abs((yaw - guide[row, 2] + math.pi) % math.tau - math.pi)
    return math.hypot(x - guide[row, 0], y - guide[row, 1]), askew


@njit(
    "f8[:, ::1](f4[:, ::1], f8, UniTuple(f8, 3), UniTuple(f8, 3), f8[:, ::1], i8[:, ::1], f8, f8)",
    cache=True,
    nogil=True,
)
def search(
    field: Field,
    size: float,
    shape: Shape,
    start: tuple[float, float, float],
    guide: Floats,
    nearest: NDArray[np.int64],
    margin: float,
    reversing: float,
) -> Floats:
    """Rows of x, y, yaw and direction of travel (1, -1, or 0 on the spot) from the start to a target; or none.

    The `guide` is a path, with rows of x, y, heading (NaN for any), estimated cost from there, and 1 for a target.
    `nearest` has its nearest row for each `GUIDE_CELL`. No pose has less gap than `margin` [m]. `reversing` is the
    cost of a metre backwards.
    """
    height, width = int(field.shape[0] * size / CELL) + 1, int(field.shape[1] * size / CELL) + 1
    cheapest = np.zeros((height, width, HEADINGS), np.float32)  # 0 is not yet reached
    poses = np.empty((MOST_POSES, 4))
    costs, parents = np.empty(MOST_POSES, np.float32), np.empty(MOST_POSES, np.int32)
    poses[0, 0], poses[0, 1], poses[0, 2], poses[0, 3] = start[0], start[1], start[2], 0.0
    costs[0], parents[0] = 1.0, -1
    frontier, count, found = [(0.0, 0)], 1, -1
    while frontier and count + len(_MOVES) <= MOST_POSES:
        here = heapq.heappop(frontier)[1]
        x, y, yaw, came = poses[here, 0], poses[here, 1], poses[here, 2], poses[here, 3]
        heading = round((yaw - start[2]) / NOTCH)
        if here and costs[here] > cheapest[int(y / CELL), int(x / CELL), heading % HEADINGS]:
            continue
        row = nearest[int(y / GUIDE_CELL), int(x / GUIDE_CELL)]
        for target in range(max(0, row - 4), min(len(guide), row + 5)):
            apart, askew = _errors(guide, target, x, y, yaw)
            if guide[target, 4] and apart < ON_TARGET and askew < ALIGNED:
                found = here
        if found >= 0:
            break
        for move in range(len(_MOVES)):
            way, notches = _MOVES[move, 0], _MOVES[move, 1]
            angle = notches * NOTCH
            dx, dy = way * STRIDE * math.cos(yaw + angle / 2), way * STRIDE * math.sin(yaw + angle / 2)
            if not (0 < x + dx < (field.shape[1] - 1) * size and 0 < y + dy < (field.shape[0] - 1) * size):
                continue
            cell = int((y + dy) / CELL), int((x + dx) / CELL), (heading + notches) % HEADINGS
            effort = STRIDE * (1.0 if way > 0 else reversing) + STEERING * abs(angle) if way else TURNING * NOTCH
            cost = costs[here] + effort + (CHANGING if here and way != came else 0.0)
            if 0 < cheapest[cell] <= cost:
                continue
            gap = gap_at(field, size, shape, x + dx, y + dy, yaw + angle)
            if way and margin <= gap < STRIDE:  # a whole stride could step over a thin post
                gap = min(gap, gap_at(field, size, shape, x + dx / 2, y + dy / 2, yaw + angle / 2))
            cost += effort * SQUEEZING * (1 - gap / ROOMY) ** 2
            if gap < margin or 0 < cheapest[cell] <= cost:
                continue
            cheapest[cell] = costs[count] = cost
            poses[count, 0], poses[count, 1], poses[count, 2], poses[count, 3] = x + dx, y + dy, yaw + angle, way
            parents[count] = here
            row = nearest[int((y + dy) / GUIDE_CELL), int((x + dx) / GUIDE_CELL)]
            apart, askew = _errors(guide, row, x + dx, y + dy, yaw + angle)
            heapq.heappush(frontier, (cost + GREED * (SIDEWAYS * apart + guide[row, 3] + TURNING * askew), count))
            count += 1
    chain = []
    while found >= 0:
        chain.append(found)
        found = parents[found]
    return poses[np.array(chain[::-1], np.int64)]
