"""A second opinion on a pose that is being tracked: other places that fit the scans as well, or better."""

import math
from functools import partial

from ...core.geometry import Point, Points, Pose
from ...core.grid import Grid
from ...core.worker import Job, Worker
from .particle_filter import thinned
from .relocalising import LEAD, NEW_VIEW, PLAUSIBLE, SEARCH_DELAY, Candidate, fitted, is_same_pose, search

AS_GOOD = 0.1  # of a score, by which a look-alike may fall short
NOISE = 0.02  # of a score; a smaller difference is no evidence
FADING = 0.9  # of a lead, for each new view
CLUTTER = 0.06  # the most that one view adds to a lead, unless rays go through walls: unmapped things lower scores too
CONVINCING = 0.7  # the least score of a place that overturns the tracked pose
MOST_RIVALS = 8
SAME_SPOT = 1.2  # m


class LookAlikes:
    """Searches the whole map beside the tracking, and follows the rivals that it finds until the views part them.

    Attributes:
        rivals: The other poses that still fit. Each `total` is its lead over the tracked pose.
    """

    def __init__(self, grid: Grid, worker: Worker) -> None:
        self.rivals: list[Candidate] = []
        self._grid = grid
        self._worker = worker
        self._search: tuple[Job[list[Candidate]], Pose, Points] | None = None
        self._at = Pose(0.0, 0.0)  # the reckoned pose that the rivals are of
        self._searched: list[tuple[Point, bool]] = []  # each spot, and whether it has a look-alike

    @property
    def is_searching(self) -> bool:
        return self._search is not None

    def exist_for(self, point: Point) -> bool | None:
        """Whether another place looks like this one. None if it has not been searched for."""
        distance, has_one = min(((math.dist(point, spot), has) for spot, has in self._searched), default=(9.0, None))
        return has_one if distance < SAME_SPOT else None

    def poses_at(self, reckoned: Pose) -> list[Pose]:
        """Of the rivals, when the robot is at this reckoned pose."""
        return [rival.pose.outward(*self._at.inward(*reckoned)) for rival in self.rivals]

    def begin_search(self, pose: Pose, points: Points, reckoned: Pose) -> None:
        if not self._search:
            self._search = self._worker.submit(partial(search, self._grid, points, 0.1), SEARCH_DELAY), pose, points
            self._at = reckoned
            self.rivals = []

    def drop(self) -> None:
        """The pose that they were rivals of has been given up."""
        self._search = None
        self.rivals = []

    def refute(self, pose: Pose, points: Points, reckoned: Pose, through: float) -> bool:
        """Take in a scan. True once another place has clearly fitted better. `through` is the tracked pose's share."""
        motion = self._at.inward(*reckoned)
        if self._search:
            if not self._search[0].ready():
                return False
            self._adopt(*self._search)
        elif max(math.hypot(motion.x, motion.y), abs(motion.yaw)) < NEW_VIEW:
            return False
        self._at = reckoned
        if not self.rivals:
            return False
        fine = thinned(points, 180)
        own = fitted(self._grid, pose, fine)
        followed = []
        for rival in self.rivals:
            now = fitted(self._grid, rival.pose.outward(*motion), fine)
            gain = min(now.score - own.score, CLUTTER + 3 * through)
            followed.append(now._replace(total=FADING * rival.total + (gain if abs(gain) > NOISE else 0.0)))
        self.rivals = [one for one in followed if one.total > -LEAD and not is_same_pose(one.pose, own.pose)]
        return any(one.total >= 2 * LEAD and one.score >= CONVINCING for one in self.rivals)

    def _adopt(self, job: Job[list[Candidate]], pose: Pose, points: Points) -> None:
        self._search = None
        own = fitted(self._grid, pose, thinned(points, 180))
        least = max(PLAUSIBLE, own.score - AS_GOOD)
        others = [one for one in job.result() if one.score >= least and not is_same_pose(one.pose, own.pose)]
        self.rivals = [one._replace(total=0.0) for one in others[:MOST_RIVALS]]
        self._searched = [one for one in self._searched if math.dist(one[0], pose.point) > SAME_SPOT / 2]
        self._searched.append((pose.point, bool(others)))
