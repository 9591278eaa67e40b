"""Worlds like BARN's, to develop on, so that its test worlds are only ever scored.

They are grown by the cellular automaton of Perille and others, *Benchmarking Metric Ground Navigation*.
"""

import itertools
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from thymos.core.grid_search import a_star

CELL = 0.15  # m, a cylinder's diameter
SIDE = 30  # cells across the field, and along it
PEN = 34  # rows of empty floor before the field, with the start among them
BEYOND = 26  # rows of open floor after it, with the goal among them
ROBOT = 5  # cells across the square that must be able to pass
START, GOAL = (20, 15), (86, 15)  # row and column
RECIPES = list(itertools.product((0.15, 0.2, 0.25, 0.3), (2, 3, 4)))  # the share that is filled; rounds of smoothing


def _grown(chance: np.random.Generator, fill: float, rounds: int) -> NDArray[np.bool_]:
    """A cell with five or more filled neighbours fills, and one with fewer than two empties. The sides are walls."""
    cells = chance.random((SIDE, SIDE)) < fill
    cells[:, [0, -1]] = True
    for _ in range(rounds):
        walled = np.pad(np.pad(cells, ((1, 1), (0, 0))), ((0, 0), (1, 1)), constant_values=True)
        neighbours = ndimage.convolve(walled.astype(int), np.ones((3, 3), int))[1:-1, 1:-1] - cells
        cells = (neighbours >= 5) | (cells & (neighbours >= 2))
    return cells


def cylinder_field(seed: int) -> dict[str, Any]:
    """A world with the keys of BARN's. Its reference is the shortest way, which makes the score no easier."""
    chance = np.random.default_rng(seed)
    pen = np.zeros((PEN, SIDE), np.bool_)
    pen[0] = pen[:, 0] = pen[:, -1] = True
    while True:
        cells = np.vstack([pen, _grown(chance, *RECIPES[seed % len(RECIPES)]), np.zeros((BEYOND, SIDE), np.bool_)])
        is_open = np.logical_not(ndimage.binary_dilation(cells, np.ones((ROBOT, ROBOT), np.bool_)))
        start, goal = (row * SIDE + column for row, column in (START, GOAL))
        way = a_star(is_open.astype(np.float32), start, goal, (0.5, 1.0, 0.0))
        if len(way):
            centres = (np.argwhere(cells)[:, ::-1] + 0.5) * (-CELL, CELL)
            length = CELL * float(np.hypot(*np.diff(way, axis=0).T).sum())
            return {"world": seed, "reference_length": length, "cylinders": centres.tolist()}
