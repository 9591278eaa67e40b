"""Localising on the map: tracking while the scans agree with it, and searching while they do not."""

import math
from functools import partial

import numpy as np

from ...core.geometry import Points, Pose
from ...core.grid import Grid
from ...core.worker import Job, Worker
from .look_alikes import LookAlikes
from .panorama import WIDE_VIEW, Panorama
from .particle_filter import FEWEST_RETURNS, ParticleFilter, contradicts, thinned
from .relocalising import NEW_VIEW, PLAUSIBLE, SEARCH_DELAY, Candidate, follow, search, search_near, winner
from .scan_matching import agreement

STEP = 0.1  # m or rad of motion between updates
STILL_PERIOD = 1.0  # s between updates without motion
DOUBTS = 3  # scans in a row that contradict the pose
SEARCH_AGAIN = 3.0  # s after one that found nothing
HEMMED_IN_FOR = 30.0  # s for which a search that found nothing better is not repeated
STILL_FITS = 0.1  # of a score, that may be lost from one scan to the next
MISFIT = 0.1  # the share of rays through walls from which other places are searched for
NARROW_VIEW = 3.0  # rad at the most, of a scan that fits in too many places to be searched by
SECOND_OPINION_EVERY = 10.0  # s at the most


class MapLocaliser:
    """A localiser that tracks the pose by scans on a known map, and searches the whole map while it is `lost`.

    Motion is given as a `reckoned` pose, in any frame that does not jump. `fov` is the scan's.

    Attributes:
        displacements: How many times it has found that the robot was carried or shoved.
        is_unproven: Whether it was moved, and has taken a pose that fits without yet ruling out all others that do.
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
        self._fit = (1.0, 0.0)  # of that pose: the shares of the returns on the map's surfaces, and through them
        self._look_alikes = LookAlikes(grid, worker)
        self._next_opinion_at = 0.0
        self._seeks_look_alikes = False
        self._panorama = Panorama()
        self._has_searched_all_round = False  # whether the candidates are from a panorama
        self._is_proving = False  # whether the look-alikes were searched for since it was moved
        self.lost = self.is_unproven = False
        self.displacements = 0

    @property
    def is_in_doubt(self) -> bool:
        """Whether the next scans, or a search that is under way, may overturn the pose."""
        return bool(self._doubts) or self._seeks_look_alikes or self._look_alikes.is_searching

    @property
    def has_look_alike(self) -> bool:
        return bool(self._look_alikes.exist_for(self._believed[0].point))

    @property
    def rivals(self) -> list[Pose]:
        """Where else the robot may be."""
        return self._look_alikes.poses_at(self._believed[1])

    @property
    def needs_look_round(self) -> bool:
        """Whether the pose cannot be proven until the robot has turned on the spot."""
        return self.is_unproven and not self._is_proving and self.fov <= NARROW_VIEW

    @property
    def is_ambiguous(self) -> bool:
        """Whether it was moved, and other places fit all that it has seen since."""
        return self.is_unproven and self._is_proving and bool(self._look_alikes.rivals)

    def bears_out(self, points: Points, reckoned: Pose) -> bool:
        """Whether nearly all of these returns lie on the map's surfaces, from where dead reckoning has the robot."""
        if len(points) < FEWEST_RETURNS:
            return False
        on, through = self._agreement(self._dead_reckoned(reckoned), points)
        return on - 2 * through >= 1 - STILL_FITS

    def _agreement(self, pose: Pose, points: Points) -> tuple[float, float]:
        grid = self._grid
        x, y, yaw = grid.origin.inward(*pose)
        return agreement(grid.surfaces.metres, grid.resolution, (x, y, yaw), thinned(points, 180))

    def doubt(self) -> None:
        """The robot may have been moved, and so to anywhere that looks like this."""
        self.is_unproven = True
        self._is_proving = False
        self._look_alikes.drop()
        self._panorama.clear()

    def match_next_scan(self) -> None:
        """Even if the robot has not moved."""
        if not self.lost:
            self._time = -math.inf

    def seek_look_alikes(self, even_if_known: bool = False) -> None:
        """Search for places that look like this one, unless that has been done. A narrow view has too many."""
        known = self._look_alikes.exist_for(self._believed[0].point)
        is_wanted = known is None or (known and even_if_known and not self._look_alikes.rivals)
        self._seeks_look_alikes |= is_wanted and self.fov > NARROW_VIEW and not self._look_alikes.is_searching

    def update(self, points: Points, reckoned: Pose, now: float, has_jumped: bool = False) -> Pose | None:
        """A pose on the map, if this scan gives one. `has_jumped` says that it is unlike the scan before."""
        seeks_look_alikes = self._seeks_look_alikes
        self._seeks_look_alikes = False
        if len(points) < FEWEST_RETURNS:
            return None
        if has_jumped:
            self._explain_jump(points, reckoned)
        if self.fov < WIDE_VIEW and (self.lost or self.needs_look_round):
            self._panorama.add(points, reckoned, self.fov)
        motion = self._at.inward(*reckoned) if self._at else Pose(0.0, 0.0)
        moved = max(math.hypot(motion.x, motion.y), abs(motion.yaw))
        if self.lost:
            return self._search(points, reckoned, motion, moved, now)
        can_prove = self.is_unproven and not self._is_proving and (self.fov > NARROW_VIEW or self._panorama.is_wide)
        if moved < STEP and now - self._time < STILL_PERIOD and not (self._doubts or seeks_look_alikes or can_prove):
            return None
        self._at = reckoned
        self._time = now
        pose, on, through = self._filter.update(motion, points)
        if not contradicts(on, through):
            self._doubts = 0
            self._believed = (pose, reckoned)
            self._fit = (on, through)
            if can_prove:
                self._is_proving = True
                self._look_alikes.drop()
                view = points if self.fov > NARROW_VIEW else self._panorama.seen_from(reckoned)
                self._look_alikes.begin_search(pose, view, reckoned)
            elif not self.is_unproven and (seeks_look_alikes or (through > MISFIT and now >= self._next_opinion_at)):
                self._next_opinion_at = now + SECOND_OPINION_EVERY
                self._look_alikes.begin_search(pose, points, reckoned)
            if not self._look_alikes.refute(pose, points, reckoned, through):
                if self._is_proving and not (self._look_alikes.is_searching or self._look_alikes.rivals):
                    self.is_unproven = self._is_proving = False
                return pose
            self._hemmed_in = False
            self.lose()
            return None
        self._look_alikes.drop()
        self._is_proving = False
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
        self.displacements += 1
        self._look_alikes.drop()
        self._doubts = 0
        self._has_searched_all_round = False
        self._candidates = []
        self._job = None
        self._panorama.clear()
        self._time = -math.inf

    def _explain_jump(self, points: Points, reckoned: Pose) -> None:
        """Something has come into view, or the robot was shoved, or it is somewhere else."""
        if self.lost:
            self.lose()  # the candidates are of the place that it has left
            return
        grid = self._grid
        expected = self._dead_reckoned(reckoned)
        on, through = self._agreement(expected, points)
        was_on, was_through = self._fit
        good = was_on - 2 * was_through - STILL_FITS
        if on - 2 * through >= good:
            return
        if (near := search_near(grid, expected, points)).score >= max(good, PLAUSIBLE):
            self.displacements += 1
            self.put(near.pose, reckoned)
            self.doubt()
            self._time = -math.inf
        elif (
            is_through := through > was_through + 0.04
        ) or self.fov > NARROW_VIEW:  # one person can fill a narrow view
            self._hemmed_in = not is_through
            self.lose()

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
                return self._settle(self._dead_reckoned(reckoned), reckoned, is_proven=not self.is_unproven)
        if self._candidates and moved >= NEW_VIEW:
            self._candidates = follow(self._grid, self._candidates, motion, points)
            self._at = reckoned
            motion = Pose(0.0, 0.0)
        # One corner looks like any other, so a narrow view must also fit while the robot turns to see the rest.
        is_wide = self.fov >= WIDE_VIEW or self._has_searched_all_round
        if pose := winner(self._candidates, PLAUSIBLE if is_wide else 1 + (math.tau - self.fov) / NEW_VIEW):
            return self._settle(pose.outward(*motion), reckoned, is_proven=is_wide)
        is_hopeless = not (self._candidates and self._candidates[0].score >= PLAUSIBLE)
        has_better_view = self._panorama.is_wide and (is_hopeless or not self._has_searched_all_round)
        if has_better_view or (is_hopeless and now - self._time >= SEARCH_AGAIN):
            view = self._panorama.seen_from(reckoned) if has_better_view else points
            self._job = self._worker.submit(partial(search, self._grid, view, 0.1), SEARCH_DELAY)
            self._at = reckoned
            self._has_searched_all_round = has_better_view
            if has_better_view:
                self._panorama.clear()
        return None

    def _settle(self, pose: Pose, reckoned: Pose, is_proven: bool) -> Pose:
        self.put(pose, reckoned)
        if not is_proven:
            self.doubt()
        return pose

    def put(self, pose: Pose, reckoned: Pose) -> Pose:
        self.lost = self.is_unproven = self._is_proving = False
        self._at = reckoned
        self._believed = (pose, reckoned)
        self._look_alikes.drop()
        self._filter.put(pose)
        return pose
