"""The cheapest way across a clearance field: A*, then shortcuts.

After sections 4.1 and 4.2 of the paper on hybrid navigation (see docs/methods.md). The kernels work in cells.
"""

import math

import numpy as np
from numba import njit
from numpy.typing import NDArray

from .distance_field import Field
from .geometry import Point, Points
from .grid import Clearance

# The least clearance [m]; the comfortable one; and how many metres more a metre costs at the least, up to 4.
CostSettings = tuple[float, float, float]

_UP, _ACROSS = np.array([0, 0, 1, -1, 1, 1, -1, -1]), np.array([1, -1, 0, 0, 1, -1, 1, -1])
_LENGTH = np.hypot(_UP, _ACROSS)
_BUCKET = 0.125  # of cost, in cells
_RING = 128  # buckets, a power of two; they must span more than the dearest step raises an estimate
_EXPANDED = 8  # a flag beside the number of the move


@njit("f8(i8, i8)", cache=True, nogil=True)
def _octile(up: int, across: int) -> float:
    return max(abs(up), abs(across)) + (math.sqrt(2.0) - 1.0) * min(abs(up), abs(across))


@njit("f8(f8, UniTuple(f8, 3))", cache=True, nogil=True)
def _price(clearance: float, settings: CostSettings) -> float:
    least, comfortable, squeeze = settings
    if clearance >= comfortable:
        return 1.0
    return 1.0 + squeeze * min(1.0, (comfortable - clearance) / (comfortable - least)) ** 2


@njit("f8[:, ::1](f4[:, ::1], i8, i8, UniTuple(f8, 3))", cache=True, nogil=True)
def a_star(field: Field, start: int, goal: int, settings: CostSettings) -> Points:
    """(column, row) of each cell on the cheapest way between two flat indices; empty if there is no way.

    The frontier is a bucket queue (Dial's algorithm) by estimated cost, which is far quicker than a heap. A bucket is
    not in order, so a cell is expanded again if a cheaper way to it turns up, and the answer is still exact.
    """
    rows, columns = field.shape
    flat, (goal_row, goal_column) = field.ravel(), divmod(goal, columns)
    cost, came = np.full(rows * columns, np.inf), np.empty(rows * columns, np.uint8)
    # Each bucket is a queue, linked through `following`. So are the spare entries, which keeps the live ones in cache.
    heads, tails = np.full(_RING, -1, np.int32), np.zeros(_RING, np.int32)
    cell_of, following = np.empty(8 * rows * columns + 1, np.int32), np.empty(8 * rows * columns + 1, np.int32)
    cost[start], came[start], cell_of[0], following[0], heads[0] = 0.0, 0, start, -1, 0
    first = _octile(start // columns - goal_row, start % columns - goal_column)
    waiting, used, spare, current = 1, 1, -1, 0
    while waiting and first + current * _BUCKET <= cost[goal]:
        entry = heads[current & (_RING - 1)]
        if entry < 0:
            current += 1
            continue
        here, heads[current & (_RING - 1)] = cell_of[entry], following[entry]
        following[entry], spare, waiting = spare, entry, waiting - 1
        if came[here] & _EXPANDED:
            continue
        came[here] |= _EXPANDED
        row, column, so_far = here // columns, here % columns, cost[here]
        if so_far + _octile(row - goal_row, column - goal_column) >= cost[goal] - 1e-9:
            continue
        # From a start that is already too close to something, any step that gets no closer is allowed.
        floor = max(min(settings[0], flat[here]), 1e-6)
        inner = 0 < row < rows - 1 and 0 < column < columns - 1
        for move in range(8):
            up, across = _UP[move], _ACROSS[move]
            if not (inner or (0 <= row + up < rows and 0 <= column + across < columns)):
                continue
            there = here + up * columns + across
            if so_far + _LENGTH[move] >= cost[there] - 1e-9 or flat[there] < floor:
                continue
            if move >= 4 and min(flat[here + across], flat[here + up * columns]) < floor:
                continue
            total = so_far + _LENGTH[move] * _price(float(flat[there]), settings)
            if total < cost[there] - 1e-9:
                cost[there], came[there] = total, move
                estimate = total + _octile(row + up - goal_row, column + across - goal_column)
                slot = max(current, int((estimate - first) / _BUCKET)) & (_RING - 1)
                if spare >= 0:
                    entry, spare = spare, following[spare]
                else:
                    entry, used = used, used + 1
                cell_of[entry], following[entry], waiting = there, -1, waiting + 1
                if heads[slot] < 0:
                    heads[slot] = entry
                else:
                    following[tails[slot]] = entry
                tails[slot] = entry
    if cost[goal] == np.inf:
        return np.empty((0, 2))
    way = [goal]
    while way[-1] != start:
        move = came[way[-1]] & 7
        way.append(way[-1] - _UP[move] * columns - _ACROSS[move])
    cells = np.empty((len(way), 2))
    for index in range(len(way)):
        cells[-1 - index, 0], cells[-1 - index, 1] = way[index] % columns, way[index] // columns
    return cells


@njit("f8(f4[:, ::1], f8[::1], f8[::1], UniTuple(f8, 3))", cache=True, nogil=True)
def _line_cost(field: Field, start: Points, end: Points, settings: CostSettings) -> float:
    """The cost of a straight line, priced as A* prices steps; infinite where A* would not go."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = math.hypot(dx, dy)
    count = int(2 * length) + 1
    previous = field[int(start[1]), int(start[0])]
    total = 0.0
    for index in range(count):
        share = (index + 0.5) / count
        clearance = field[int(start[1] + share * dy + 0.5), int(start[0] + share * dx + 0.5)]
        if clearance < min(settings[0], previous):
            return np.inf
        previous = clearance
        total += _price(clearance, settings)
    return total * length / count


@njit("b1[::1](f4[:, ::1], f8[:, ::1], UniTuple(f8, 3))", cache=True, nogil=True)
def _corners(field: Field, cells: Points, settings: CostSettings) -> NDArray[np.bool_]:
    """Which cells to keep, when every stretch that a straight line does as cheaply is replaced by it."""
    keep = np.zeros(len(cells), np.bool_)
    keep[0] = keep[-1] = True
    anchor, stretch = 0, 0.0
    for index in range(1, len(cells)):
        step = _line_cost(field, cells[index - 1], cells[index], settings)
        stretch += step
        line = _line_cost(field, cells[anchor], cells[index], settings)
        if line == np.inf or line > 1.02 * stretch + 0.5:  # the slack absorbs sampling on a grid
            anchor, stretch = index - 1, step
            keep[anchor] = True
    return keep


def find_way(
    room: Clearance, start: Point, goal: Point, least: float, comfortable: float, squeeze: float = 1.0
) -> Points | None:
    """The corners of a way that keeps `least` clearance [m], and `comfortable` where that is cheap; or None."""
    rows, columns = room.metres.shape
    ends = [room.index(start), room.index(goal)]
    if not all(0 <= row < rows and 0 <= column < columns for row, column in ends):
        return None
    first, last = (row * columns + column for row, column in ends)
    cells = a_star(room.metres, first, last, (least, comfortable, squeeze))
    if len(cells) == 0:
        return None
    corners = room.to_points(cells[_corners(room.metres, cells, (least, comfortable, squeeze))])
    return np.vstack([start, corners[1:-1], goal])
