"""Localising on the map: tracking while the scans agree with it, and searching while they do not."""

import math
from functools import partial

import numpy as np

from ...core.geometry import Points, Pose
from ...core.grid import Grid
from ...core.worker import Job, Worker
from .particle_filter import FEWEST_RETURNS, ParticleFilter, contradicts
from .relocalising import PLAUSIBLE, Candidate, follow, search, winner

STEP = 0.1  # m or rad of motion between updates
STILL_PERIOD = 1.0  # s between updates without motion
DOUBTS = 3  # scans in a row that contradict the pose
SEARCH_DELAY = 1.0  # s that an unpaced simulation allows a search
SEARCH_AGAIN = 3.0  # s after one that found nothing
NEW_VIEW = 0.35  # m or rad of motion that makes a scan fresh evidence for the candidates
HEMMED_IN_FOR = 30.0  # s for which a search that found nothing better is not repeated


class MapLocaliser:
    """A localiser that tracks the pose by scans on a known map, and searches the whole map while it is `lost`.

    Motion is given as a `reckoned` pose, in any frame that does not jump. `fov` is the scan's.
    """

    def __init__(
        self, grid: Grid, start: Pose, noise: float, fov: float, random: np.random.Generator, worker: Worker
    ) -> None:
        self._grid = grid
        self._worker = worker
        self._filter = ParticleFilter(grid, start, noise, random)
        self.fov = fov
        self._at: Pose | None = None  # the reckoned pose of the last update
        self._time = self._excused_until = -math.inf
        self._doubts = 0
        self._hemmed_in = False
        self._job: Job[list[Candidate]] | None = None
        self._candidates: list[Candidate] = []
        self._believed = start, Pose(0.0, 0.0)  # the last pose on the map that agreed, and the reckoned one then
        self.lost = False

    def update(self, points: Points, reckoned: Pose, now: float) -> Pose | None:
        """A pose on the map, if this scan gives one."""
        if len(points) < FEWEST_RETURNS:
            return None
        motion = self._at.inward(*reckoned) if self._at else Pose(0.0, 0.0)
        moved = max(math.hypot(motion.x, motion.y), abs(motion.yaw))
        if self.lost:
            return self._search(points, reckoned, motion, moved, now)
        if moved < STEP and now - self._time < STILL_PERIOD and not self._doubts:
            return None
        self._at = reckoned
        self._time = now
        pose, on, through = self._filter.update(motion, points)
        if not contradicts(on, through):
            self._doubts = 0
            self._believed = (pose, reckoned)
            return pose
        self._hemmed_in = through <= 0.1  # all that it sees could be things that are not on the map
        if self._hemmed_in and now < self._excused_until:
            self._filter.put(self._dead_reckoned(reckoned))
        elif (doubts := self._doubts + 1) < DOUBTS:
            self._doubts = doubts
        else:
            self.lose()
        return None

    def lose(self) -> None:
        self.lost = True
        self._doubts = 0
        self._candidates = []
        self._job = None
        self._time = -math.inf

    def _dead_reckoned(self, reckoned: Pose) -> Pose:
        return self._believed[0].outward(*self._believed[1].inward(*reckoned))

    def _search(self, points: Points, reckoned: Pose, motion: Pose, moved: float, now: float) -> Pose | None:
        if self._job:
            if not self._job.ready():
                return None
            self._candidates = self._job.result()
            self._job = None
            self._time = now
            best = self._candidates[0].score if self._candidates else 0.0
            if self._hemmed_in and best < (0.8 if winner(self._candidates, 0.0) else 0.9):
                self._excused_until = now + HEMMED_IN_FOR
                return self.put(self._dead_reckoned(reckoned), reckoned)
        if self._candidates and moved >= NEW_VIEW:
            self._candidates = follow(self._grid, self._candidates, motion, points)
            self._at = reckoned
            motion = Pose(0.0, 0.0)
        if pose := winner(
            self._candidates, PLAUSIBLE * max(1.0, 1.5 * math.pi / self.fov)
        ):  # a narrow view proves less
            return self.put(pose.outward(*motion), reckoned)
        if not (self._candidates and self._candidates[0].score >= PLAUSIBLE) and now - self._time >= SEARCH_AGAIN:
            self._job = self._worker.submit(partial(search, self._grid, points, 0.1), SEARCH_DELAY)
            self._at = reckoned
        return None

    def put(self, pose: Pose, reckoned: Pose) -> Pose:
        self.lost = False
        self._at = reckoned
        self._believed = (pose, reckoned)
        self._filter.put(pose)
        return pose
