"""Finding the robot on a map that is not finished, before anything more is drawn on it.

A wrong answer would spoil the map, so this asks for more than a robot that only drives on one does.
"""

import math
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ...core.geometry import Points, Pose
from ...core.grid import FREE, OCCUPIED, Grid
from ...core.worker import Job, Worker
from ..localisation.particle_filter import FEWEST_RETURNS, thinned
from ..localisation.relocalising import NEW_VIEW, Candidate, fitted, is_same_pose, search, search_near

GOOD = 0.7  # the least mean score of a pose that is believed
HOPELESS = 0.55  # the mean score at which one is given up
OUTDONE = 0.2  # by which one view must favour another pose, to rule this one out
VIEWS = 6  # all round, that must bear out a pose which a search has found
NARROW_VIEWS = 8  # more, for a sensor that sees less than half a turn
SEARCH_AGAIN = 3.0  # s, for a robot that stands still


class _Belief(NamedTuple):
    candidates: list[Candidate]
    views: int  # that their totals are of
    is_hinted: bool


class Placer:
    """A search for the robot's pose on the map that `source` gives.

    The `hint` is tried first, and wins a tie.

    Attributes:
        has_hint_failed: Whether the scans have ruled that out.
    """

    def __init__(self, source: Callable[[], Grid], hint: Pose, fov: float, worker: Worker) -> None:
        self._maps = cache(partial(_maps, source))
        self._worker = worker
        self._extra_views = 0 if fov > 3 else NARROW_VIEWS
        self.has_hint_failed = False
        self.try_first(hint)

    def try_first(self, hint: Pose) -> None:
        """Begin again, from where someone says that the robot is now."""
        self._belief = _Belief([Candidate(hint, 0.0, 0.0)], 0, True)
        self._job: Job[_Belief] | None = None
        self._at: Pose | None = None  # the reckoned pose of the last view
        self._time = -math.inf

    def see(self, points: Points, reckoned: Pose, now: float) -> Pose | None:
        """The robot's pose, once only one fits. `points` are evenly spaced returns, in its frame."""
        motion = self._at.inward(*reckoned) if self._at else Pose(0.0, 0.0)
        if self._job:
            if not self._job.ready():
                return None
            self._belief = candidates, views, is_hinted = self._job.result()
            self._job = None
            needed = (1 if is_hinted else VIEWS) + self._extra_views
            if len(candidates) == 1 and views >= needed and candidates[0].total >= GOOD * views:
                return candidates[0].pose.outward(*motion)
            if is_hinted and views >= needed:
                self._belief = _Belief([], 0, False)
            self.has_hint_failed |= not self._belief.is_hinted
        is_new_view = max(math.hypot(motion.x, motion.y), abs(motion.yaw)) >= NEW_VIEW
        is_idle = not (self._belief.candidates and self._belief.views) and now - self._time >= SEARCH_AGAIN
        if (is_new_view or is_idle) and len(points) >= FEWEST_RETURNS:
            self._at = reckoned
            self._time = now
            self._job = self._worker.beside(partial(_weigh, self._maps, self._belief, motion, thinned(points, 180)))
        return None


def _maps(source: Callable[[], Grid]) -> tuple[Grid, Grid]:
    """The map, and its walls alone: a ray that ends in the unknown has gone through nothing."""
    grid = source()
    cells = np.where(grid.cells == OCCUPIED, OCCUPIED, FREE).astype(np.int8)
    return grid, Grid(grid.resolution, grid.origin, cells)


def _weigh(maps: Callable[[], tuple[Grid, Grid]], belief: _Belief, motion: Pose, points: Points) -> _Belief:
    grid, walls = maps()
    candidates, views, is_hinted = belief
    if is_hinted and views == 0:
        candidates = [search_near(walls, candidates[0].pose, points)]
    elif candidates:
        candidates = [fitted(walls, one.pose.outward(*motion), points, one.total) for one in candidates]
    if candidates := _survivors(candidates, views + 1):
        return _Belief(candidates, views + 1, is_hinted)
    return _Belief(_survivors([fitted(walls, one.pose, points) for one in search(grid, points, 0.1)], 1), 1, False)


def _survivors(candidates: list[Candidate], views: int) -> list[Candidate]:
    hopeful = sorted((one for one in candidates if one.total >= HOPELESS * views), key=lambda one: -one.total)
    kept: list[Candidate] = []
    for one in hopeful:
        if one.score > hopeful[0].score - OUTDONE and not any(is_same_pose(one.pose, other.pose) for other in kept):
            kept.append(one)
    return kept
