"""The cheapest way across a clearance field: A*, then shortcuts.

After sections 4.1 and 4.2 of the paper on hybrid navigation (see docs/methods.md). The kernels work in cells.
"""

import heapq
import math

import numpy as np
from numba import njit
from numpy.typing import NDArray

from .geometry import Point, Points
from .grid import Clearance

Field = NDArray[np.float32]

SQUEEZE_COST = 4.0  # a metre at the least clearance costs this many metres more than one in the open


@njit("f8(f8, f8, f8)", cache=True, nogil=True)
def _price(clearance: float, least: float, comfortable: float) -> float:
    if clearance >= comfortable:
        return 1.0
    return 1.0 + SQUEEZE_COST * ((comfortable - clearance) / (comfortable - least)) ** 2


@njit("f8[:, ::1](f4[:, ::1], i8, i8, f8, f8)", cache=True, nogil=True)
def _a_star(field: Field, start: int, goal: int, least: float, comfortable: float) -> Points:
    """(column, row) of each cell on the way between two flat indices; empty if there is no way."""
    rows, columns = field.shape
    goal_row, goal_column = divmod(goal, columns)
    cost = np.full(rows * columns, np.inf, np.float32)
    parent = np.full(rows * columns, -1, np.int32)
    closed = np.zeros(rows * columns, np.bool_)
    cost[start] = 0.0
    frontier = [(0.0, start)]
    while frontier and not closed[goal]:
        here = heapq.heappop(frontier)[1]
        if closed[here]:
            continue
        closed[here] = True
        row, column = divmod(here, columns)
        # From a start that is already too close to something, any step that gets no closer is allowed.
        floor = max(min(least, field[row, column]), 1e-6)
        for r in range(max(0, row - 1), min(rows, row + 2)):
            for c in range(max(0, column - 1), min(columns, column + 2)):
                there = r * columns + c
                if closed[there] or field[r, c] < floor:
                    continue
                diagonal = r != row and c != column
                if diagonal and min(field[row, c], field[r, column]) < floor:
                    continue
                total = cost[here] + (math.sqrt(2.0) if diagonal else 1.0) * _price(field[r, c], least, comfortable)
                if total < cost[there]:
                    cost[there] = total
                    parent[there] = here
                    across, along = abs(r - goal_row), abs(c - goal_column)
                    octile = max(across, along) + (math.sqrt(2.0) - 1.0) * min(across, along)
                    heapq.heappush(frontier, (total + octile, there))
    count, here = 0, goal
    while closed[goal] and here >= 0:
        count, here = count + 1, parent[here]
    cells = np.empty((count, 2))
    here = goal
    for index in range(count - 1, -1, -1):
        cells[index, 0], cells[index, 1] = here % columns, here // columns
        here = parent[here]
    return cells


@njit("f8(f4[:, ::1], f8[::1], f8[::1], f8, f8)", cache=True, nogil=True)
def _line_cost(field: Field, start: Points, end: Points, least: float, comfortable: float) -> float:
    """The cost of a straight line, priced as A* prices steps; infinite where A* would not go."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = math.hypot(dx, dy)
    count = int(2 * length) + 1
    previous = field[int(start[1]), int(start[0])]
    total = 0.0
    for index in range(count):
        share = (index + 0.5) / count
        clearance = field[int(start[1] + share * dy + 0.5), int(start[0] + share * dx + 0.5)]
        if clearance < min(least, previous):
            return np.inf
        previous = clearance
        total += _price(clearance, least, comfortable)
    return total * length / count


@njit("b1[::1](f4[:, ::1], f8[:, ::1], f8, f8)", cache=True, nogil=True)
def _corners(field: Field, cells: Points, least: float, comfortable: float) -> NDArray[np.bool_]:
    """Which cells to keep, when every stretch that a straight line does as cheaply is replaced by it."""
    keep = np.zeros(len(cells), np.bool_)
    keep[0] = keep[-1] = True
    anchor, stretch = 0, 0.0
    for index in range(1, len(cells)):
        step = _line_cost(field, cells[index - 1], cells[index], least, comfortable)
        stretch += step
        line = _line_cost(field, cells[anchor], cells[index], least, comfortable)
        if line == np.inf or line > 1.02 * stretch + 0.5:  # the slack absorbs sampling on a grid
            anchor, stretch = index - 1, step
            keep[anchor] = True
    return keep


def find_way(room: Clearance, start: Point, goal: Point, least: float, comfortable: float) -> Points | None:
    """The corners of a way that keeps `least` clearance [m], and `comfortable` where that is cheap; or None."""
    rows, columns = room.metres.shape
    ends = [room.index(start), room.index(goal)]
    if not all(0 <= row < rows and 0 <= column < columns for row, column in ends):
        return None
    first, last = (row * columns + column for row, column in ends)
    cells = _a_star(room.metres, first, last, least, comfortable)
    if len(cells) == 0:
        return None
    corners = room.to_points(cells[_corners(room.metres, cells, least, comfortable)])
    return np.vstack([start, corners[1:-1], goal])
