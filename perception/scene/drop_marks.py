"""The robot's memory of where the floor is missing."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ...core.arrays import Flags, Floats
from ...core.geometry import Points, Pose, points_inward, points_outward

DROP = "a drop is in the way"
CELL = 0.05  # m
FELT_MEMORY = 900.0  # s for a cliff sensor's marks, which nothing can see to be wrong, and which it can find again
OLD_MEMORY = 30 * 86_400.0  # s for which such a mark is still planned round, once it has lapsed
EARLIER = -1.0  # s, as the time of a mark that an earlier run made
_ROW = 1 << 31  # between the keys of two cells that are side by side along x


def _keys_of(points: Points) -> NDArray[np.int64]:
    cells = np.floor(points / CELL).astype(np.int64)
    return cells[:, 0] * _ROW + cells[:, 1]


def moved_since(marks: Floats, moved: Callable[[Floats], Floats], since: float = 0.0) -> Floats:
    """Those that were made before that time stay. By default they are an earlier run's, whose map does not move."""
    marks = marks.copy()
    chosen = marks[:, 2] >= since
    marks[chosen] = moved(marks[chosen])
    return marks


class DropMarks:
    """Marks on the map where there is no floor, at most one in a cell.

    A mark that lapses becomes `old`. It then stops nothing, but a plan goes round it if there is another way.

    Attributes:
        rim: Those that are not surrounded by others, which are all that a plan or the guard needs.
        version: Rises with each change.
    """

    def __init__(self) -> None:
        self._marks = np.empty((0, 4))  # x, y, when it was made, and when it lapses; in the order of the keys
        self._keys = np.empty(0, np.int64)
        self._old = np.empty((0, 4))
        self._changes_at = math.inf
        self.rim: Points = np.empty((0, 2))
        self.version = 0

    @property
    def points(self) -> Points:
        return self._marks[:, :2]

    @property
    def old(self) -> Points:
        return self._old[:, :2]

    def every_mark(self) -> Floats:
        """Rows of x, y, when it was made and when it lapses [s], with the old ones."""
        return np.vstack([self._marks, self._old])

    def restore(self, points: Points, lapses_at: Floats, now: float) -> None:
        """Take in the marks of an earlier run. Whatever the clock says, none is younger than a new one would be."""
        lapses_at = np.where(np.isinf(lapses_at), lapses_at, np.minimum(lapses_at, now + FELT_MEMORY))
        self._keep(np.vstack([self._marks, np.column_stack([points, np.full(len(points), EARLIER), lapses_at])]))
        self.expire(now)

    def add(self, points: Points, now: float, memory: float = math.inf) -> None:
        if len(new := points[~self._has(_keys_of(points))]):
            self._keep(np.vstack([self._marks, np.column_stack([new, np.tile((now, now + memory), (len(new), 1))])]))

    def remove(self, is_floor: Callable[[Points], Flags]) -> None:
        """The marks, old ones too, at those points that are known to be floor."""
        if len(self._marks) and (chosen := is_floor(self.points)).any():
            self._keep(self._marks[~chosen])
        self.remove_old(is_floor)

    def remove_old(self, is_floor: Callable[[Points], Flags]) -> None:
        if len(self._old) and (chosen := is_floor(self.old)).any():
            self._old = self._old[~chosen]
            self.version += 1

    def expire(self, now: float) -> None:
        if now > self._changes_at:
            has_lapsed = self._marks[:, 3] < now
            old = np.vstack([self._marks[has_lapsed], self._old])
            old = old[old[:, 3] + OLD_MEMORY >= now]
            self._old = old[np.unique(_keys_of(old[:, :2]), return_index=True)[1]]
            self._keep(self._marks[~has_lapsed])

    def move(self, since: float, mistaken: Pose, true: Pose) -> None:
        """Put right the marks that were made since a time, by one pose as it was believed and as it is."""

        def moved(marks: Floats) -> Floats:
            return np.hstack([points_outward(true, points_inward(mistaken, marks[:, :2])), marks[:, 2:]])

        self.move_each(moved, since)

    def move_each(self, moved: Callable[[Floats], Floats], since: float = 0.0) -> None:
        """`moved` takes rows that begin with x, y and the time of the sighting, and gives new ones."""
        self._old = moved_since(self._old, moved, since)
        self._keep(moved_since(self._marks, moved, since))

    def _has(self, keys: NDArray[np.int64]) -> NDArray[np.bool_]:
        if len(self._keys) == 0:
            return np.zeros(len(keys), np.bool_)
        return self._keys.take(np.searchsorted(self._keys, keys), mode="clip") == keys

    def _keep(self, marks: Points) -> None:
        self._keys, firsts = np.unique(_keys_of(marks[:, :2]), return_index=True)
        self._marks = marks[firsts]
        self._changes_at = float(np.append(self._marks[:, 3], self._old[:, 3] + OLD_MEMORY).min(initial=math.inf))
        self.version += 1
        is_inner = np.all([self._has(self._keys + step) for step in (1, -1, _ROW, -_ROW)], axis=0)
        self.rim = np.ascontiguousarray(self._marks[~is_inner, :2])
