import itertools
import math

import numpy as np
import pytest
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra

from thymos.core.geometry import Pose
from thymos.core.grid import FREE, OCCUPIED, Grid
from thymos.core.grid_search import a_star, find_way


def cluttered(seed):
    cells = np.full((60, 60), FREE, np.int8)
    for row, column in np.random.default_rng(seed).integers(8, 48, (14, 2)):
        cells[row : row + 5, column : column + 5] = OCCUPIED
    return Grid(0.1, Pose(1.0, -2.0, 0.7), cells)


def shortest_on_the_grid(passable, start, goal):
    edges = [
        (row * 60 + column, (row + up) * 60 + column + right, math.hypot(up, right))
        for row, column in np.argwhere(passable)
        for up, right in itertools.product((-1, 0, 1), repeat=2)
        if passable[row + up, column + right] and passable[row + up, column] and passable[row, column + right]
    ]
    sources, targets, lengths = zip(*edges, strict=True)
    graph = coo_array((lengths, (sources, targets)), shape=(3600, 3600)).tocsr()
    return 0.1 * dijkstra(graph, indices=start[0] * 60 + start[1])[goal[0] * 60 + goal[1]]


@pytest.mark.parametrize("seed", range(8))
def test_a_way_keeps_its_clearance_and_is_no_longer_than_dijkstras(seed):
    room = cluttered(seed).clearance
    start, goal = (tuple(point) for point in room.to_points(np.array([[3.0, 3.0], [56.0, 56.0]])))
    corners = find_way(room, start, goal, 0.2, 0.2001)
    assert (
        np.hypot(*np.diff(corners, axis=0).T).sum() <= shortest_on_the_grid(room.metres >= 0.2, (3, 3), (56, 56)) + 1e-6
    )
    assert min(room.between(a, b) for a, b in itertools.pairwise(corners)) > 0.2 - room.resolution / 2


def test_open_floor_is_crossed_in_one_line():
    assert len(find_way(Grid.empty(0, 0, 10, 10, 0.05).clearance, (1, 1), (9, 4), 0.25, 0.5)) == 2


def test_a_gap_narrower_than_the_robot_is_no_way():
    grid = Grid.empty(0, 0, 4, 4, 0.05)
    grid.cells[:, 40] = OCCUPIED
    grid.cells[36:44, 40] = FREE
    assert find_way(grid.clearance, (1, 2), (3, 2), 0.25, 0.5) is None
    assert find_way(grid.clearance, (1, 2), (3, 2), 0.15, 0.5) is not None


@pytest.mark.parametrize("seed", range(20))
def test_the_bucketed_search_is_exactly_optimal(seed):
    field = np.pad(np.random.default_rng(seed).random((58, 58)) > 0.25, 1).astype(np.float32)
    field[3, 3] = field[56, 50] = 1
    way, best = (
        a_star(field, 3 * 60 + 3, 56 * 60 + 50, (0.5, 0.6, 1.0)),
        shortest_on_the_grid(field > 0, (3, 3), (56, 50)),
    )
    assert (0.1 * np.hypot(*np.diff(way, axis=0).T).sum() if len(way) else math.inf) == pytest.approx(best)
