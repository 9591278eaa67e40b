"""The floor that the robot has lately seen or driven over."""

import numpy as np
from numpy.typing import NDArray

from ...core.geometry import Points

CELL = 0.05  # m
CELLS = 256  # to a side
MEMORY = 4.0  # m of driving, after which dead reckoning no longer says where that floor is
FARTHEST = 4.0  # m from the robot; twice this and the memory are less than the grid's side, so no cell is mistaken


class SeenFloor:
    """A grid that wraps round, in the frame of dead reckoning. Each cell has the mileage [m] at which it was seen."""

    def __init__(self) -> None:
        self._seen_at = np.full((CELLS, CELLS), -np.inf)
        self._mileage = 0.0

    def drive(self, distance: float) -> None:
        self._mileage += distance

    def add(self, points: Points) -> None:
        self._seen_at[_cells_of(points)] = self._mileage

    def has(self, points: Points) -> NDArray[np.bool_]:
        return self._seen_at[_cells_of(points)] > self._mileage - MEMORY

    def clear(self) -> None:
        self._seen_at[:] = -np.inf


def _cells_of(points: Points) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    cells = np.floor(points * (1 / CELL)).astype(np.intp) & (CELLS - 1)
    return cells[..., 0], cells[..., 1]
