"""Finding the robot anywhere on the map: search for the poses that fit, then follow them until one stands out."""

import itertools
import math
from typing import NamedTuple

import numpy as np

from ...core.geometry import Points, Pose, points_outward, wrap
from ...core.grid import Grid
from .particle_filter import thinned
from .scan_matching import agreement, misfits, refine

STRIDE = 0.2  # m between the positions that are tried
HEADINGS = 72
MOST_POSITIONS = 40_000
SHORTLIST = 150
PLAUSIBLE = 0.5  # the least score of a pose that can be believed
LEAD = 0.15  # by which the best pose must beat the next, summed over the scans so far
SEARCH_DELAY = 1.0  # s that an unpaced simulation allows a search
NEW_VIEW = 0.35  # m or rad of motion that makes a scan fresh evidence for the candidates
SHORT_OF = 0.07  # m before a return, at which its ray is over free floor if the pose is right
SHOVE = 0.6  # m or rad at the most


class Candidate(NamedTuple):
    """A pose at which a lost robot may be.

    `pose` is on the map. `score` is from the last scan, and `total` from all.
    """

    pose: Pose
    score: float
    total: float


def fitted(grid: Grid, pose: Pose, points: Points, before: float = 0.0) -> Candidate:
    """The nearby pose that fits the points best. `before` is the total that its score is added to."""
    field = grid.surfaces.metres
    size = grid.resolution
    x, y, yaw = grid.origin.inward(*pose)
    refined = refine(field, size, (x, y, yaw), points, 0.3, 0.5)
    on, through = agreement(field, size, refined, points)
    return Candidate(grid.origin.outward(*refined), on - 2 * through, before + on - 2 * through)


def is_same_pose(one: Pose, other: Pose) -> bool:
    return one.distance_to(other.point) < 0.5 and abs(wrap(one.yaw - other.yaw)) < 0.4


def search_near(grid: Grid, pose: Pose, points: Points) -> Candidate:
    """The pose that fits best, of those that a shove could have led to."""
    fine = thinned(points, 180)
    offsets = (0.0, -SHOVE / 2, SHOVE / 2)
    found = [fitted(grid, pose.outward(*offset), fine) for offset in itertools.product(offsets, repeat=3)]
    near = [one for one in found if max(map(abs, pose.inward(*one.pose))) <= SHOVE]

    def merit(one: Candidate) -> float:
        return one.score - _share_on_far_faces(grid, one.pose, fine) - 0.1 * one.pose.distance_to(pose.point)

    return max(near or found[:1], key=merit)


def _share_on_far_faces(grid: Grid, pose: Pose, points: Points) -> float:
    """Returns fit the far face of a thin wall as well as the near one, but their rays then end by crossing it."""
    short = points * (1 - SHORT_OF / np.maximum(np.hypot(*points.T), SHORT_OF))[:, None]
    return float(np.mean(grid.surfaces.along(points_outward(pose, short)) < 0))


def _distinct(candidates: list[Candidate]) -> list[Candidate]:
    kept: list[Candidate] = []
    for one in sorted(candidates, key=lambda one: -one.total):
        same = (is_same_pose(one.pose, other.pose) for other in kept)
        if (not kept or one.total > kept[0].total - 3 * LEAD) and not any(same):
            kept.append(one)
    return kept


def search(grid: Grid, points: Points, least_room: float) -> list[Candidate]:
    """The poses that fit a scan, the best first."""
    free = grid.clearance.metres >= least_room
    size = grid.resolution
    stride = max(1, round(STRIDE / size), math.ceil(math.sqrt(np.count_nonzero(free) / MOST_POSITIONS)))
    positions = (np.argwhere(free[::stride, ::stride])[:, ::-1] * stride + 0.5) * size
    if len(positions) == 0:
        return []
    few = thinned(points, 40)
    poses = np.zeros((len(positions), 3))
    poses[:, :2] = positions
    shortlist = []
    for heading in np.linspace(-math.pi, math.pi, HEADINGS, endpoint=False).tolist():
        poses[:, 2] = heading
        misfit = misfits(grid.surfaces.metres, size, poses, few, 0.1 + stride * size / 2)
        best = np.argpartition(misfit, min(len(misfit) - 1, 20))[:20]
        shortlist += [(misfit[index], grid.origin.outward(*poses[index].tolist())) for index in best]
    fine = thinned(points, 180)
    return _distinct([fitted(grid, pose, fine) for _, pose in sorted(shortlist)[:SHORTLIST]])


def follow(grid: Grid, candidates: list[Candidate], motion: Pose, points: Points) -> list[Candidate]:
    """The candidates after a step in the robot's frame and a new scan."""
    fine = thinned(points, 180)
    return _distinct([fitted(grid, one.pose.outward(*motion), fine, one.total) for one in candidates])


def winner(candidates: list[Candidate], least_total: float) -> Pose | None:
    if candidates and candidates[0].score >= PLAUSIBLE and candidates[0].total >= least_total:
        return candidates[0].pose if len(candidates) == 1 or candidates[0].total - candidates[1].total >= LEAD else None
    return None
