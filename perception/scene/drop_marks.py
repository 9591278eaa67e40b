"""The robot's memory of where the floor is missing."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ...core.arrays import Floats
from ...core.geometry import Points, Pose, points_inward, points_outward

DROP = "a drop is in the way"
CELL = 0.05  # m
FELT_MEMORY = 900.0  # s for a cliff sensor's marks, which nothing can see to be wrong, and which it can find again
_ROW = 1 << 31  # between the keys of two cells that are side by side along x


def _keys_of(points: Points) -> NDArray[np.int64]:
    cells = np.floor(points / CELL).astype(np.int64)
    return cells[:, 0] * _ROW + cells[:, 1]


class DropMarks:
    """Marks on the map where there is no floor, at most one in a cell.

    Attributes:
        rim: Those that are not surrounded by others, which are all that a plan or the guard needs.
    """

    def __init__(self) -> None:
        self._marks = np.empty((0, 4))  # x, y, when it was made, and when it lapses; in the order of the keys
        self._keys = np.empty(0, np.int64)
        self._lapses_at = math.inf
        self.rim: Points = np.empty((0, 2))

    @property
    def points(self) -> Points:
        return self._marks[:, :2]

    def add(self, points: Points, now: float, memory: float = math.inf) -> None:
        if len(new := points[~self._has(_keys_of(points))]):
            self._keep(np.vstack([self._marks, np.column_stack([new, np.tile((now, now + memory), (len(new), 1))])]))

    def remove(self, chosen: NDArray[np.bool_]) -> None:
        """Of the `points`."""
        if chosen.any():
            self._keep(self._marks[~chosen])

    def expire(self, now: float) -> None:
        if now > self._lapses_at:
            self.remove(self._marks[:, 3] < now)

    def move(self, since: float, mistaken: Pose, true: Pose) -> None:
        """Put right the marks that were made since a time, by one pose as it was believed and as it is."""
        marks = self._marks.copy()
        wrong = marks[:, 2] >= since
        marks[wrong, :2] = points_outward(true, points_inward(mistaken, marks[wrong, :2]))
        self._keep(marks)

    def move_each(self, moved: Callable[[Floats], Floats]) -> None:
        """`moved` takes rows that begin with x, y and the time of the sighting, and gives new ones."""
        self._keep(moved(self._marks))

    def _has(self, keys: NDArray[np.int64]) -> NDArray[np.bool_]:
        if len(self._keys) == 0:
            return np.zeros(len(keys), np.bool_)
        return self._keys.take(np.searchsorted(self._keys, keys), mode="clip") == keys

    def _keep(self, marks: Points) -> None:
        self._keys, firsts = np.unique(_keys_of(marks[:, :2]), return_index=True)
        self._marks = marks[firsts]
        self._lapses_at = float(self._marks[:, 3].min(initial=math.inf))
        is_inner = np.all([self._has(self._keys + step) for step in (1, -1, _ROW, -_ROW)], axis=0)
        self.rim = np.ascontiguousarray(self._marks[~is_inner, :2])
