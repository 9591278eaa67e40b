"""Exploring by frontiers: go to where known floor meets the unknown, until no such place can be reached."""

import itertools
import math
from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy import ndimage

from ...core.geometry import Point, Pose
from ...core.grid import FREE, OCCUPIED, UNKNOWN, Grid
from ..body import Body
from ..skill import Outcome, Routine, Steps, until
from .goto import GoTo
from .moves import leave_dock, turn_by
from .planner import LEAST_GAP

SHORTEST_FRONTIER = 0.4  # m
VIEWING = 1.2  # m from a frontier within which the robot must be able to stand
DONE_WITH = 0.7  # m round a frontier that a visit did not clear
LOOKING_TURN = 0.8  # rad/s
LOOK_EVERY = 20  # steps between checks that the frontier is still there
CHOICE_DELAY = 0.2  # s that an unpaced simulation allows for choosing


def frontiers(grid: Grid) -> np.ndarray:
    """The free cells beside unknown ones, in runs that are long enough to matter. Gaps in a wall are not frontiers."""
    by_a_wall = ndimage.binary_dilation(grid.cells == OCCUPIED, np.ones((3, 3)), iterations=2)
    edge = (grid.cells == FREE) & ndimage.binary_dilation(grid.cells == UNKNOWN) & np.logical_not(by_a_wall)
    labels = np.zeros(edge.shape, np.int32)
    ndimage.label(edge, np.ones((3, 3)), output=labels)
    return edge & (np.bincount(labels.ravel())[labels] * grid.resolution >= SHORTEST_FRONTIER)


def _choose(grid: Grid, pose: Pose, least: float, visited: list[Point]) -> tuple[Point, Point] | None:
    """Where to stand, and the frontier to look at from there."""
    regions = grid.clearance.regions(least)
    if not regions.any():
        return None
    spots = grid.centres(regions > 0)
    mine = regions == regions[regions > 0][np.hypot(*(spots - pose.point).T).argmin()]
    distances, nearest = ndimage.distance_transform_edt(~mine, return_indices=True)  # pyright: ignore
    seen = frontiers(grid) & (distances * grid.resolution < VIEWING)
    targets = grid.centres(seen)
    stands = grid.to_points(nearest[::-1, seen].T.astype(np.float64))
    costs = np.hypot(*(stands - pose.point).T) + 2 * distances[seen] * grid.resolution
    for point in visited:
        costs[np.hypot(*(targets - point).T) < DONE_WITH] = np.inf
    if len(costs) == 0 or costs.min() == np.inf:
        return None
    x, y = stands[costs.argmin()].tolist()
    to_x, to_y = targets[costs.argmin()].tolist()
    return (x, y), (to_x, to_y)


class Explore(Routine):
    """Drive about until the map that the robot is building has no frontier left that it can reach."""

    parts = frozenset({"base"})

    def run(self, body: Body) -> Steps:
        beliefs = body.beliefs
        ranger = beliefs.health.ranger
        if (mapper := beliefs.localiser.mapper) is None or ranger is None:
            return Outcome(False, "the robot is not mapping. Use `thymos map`, or `mapping: true` in a scenario")
        yield from leave_dock(body)
        yield from turn_by(body, math.tau, LOOKING_TURN)
        visited: list[Point] = []
        while not (cause := beliefs.blindness()):
            least = body.robot.base.outer_radius + LEAST_GAP
            job = body.worker.submit(partial(_choose, mapper.grid, beliefs.pose, least, list(visited)), CHOICE_DELAY)
            while not job.ready():
                yield
            if (choice := job.result()) is None:
                return Outcome(True, "no frontier is left")
            stand, target = choice
            steps = itertools.count(1)

            def cleared(target: Point = target, steps: Iterator[int] = steps) -> bool:
                return next(steps) % LOOK_EVERY == 0 and not _is_frontier(mapper.grid, target)

            if (outcome := (yield from until(cleared, GoTo(stand, 0.4).run(body)))) is not None:
                visited.append(target)
                if outcome and ranger.fov < 6:
                    yield from turn_by(body, math.tau, LOOKING_TURN)
        return Outcome(False, cause)


def _is_frontier(grid: Grid, point: Point) -> bool:
    row, column = grid.index(point)
    span = round(SHORTEST_FRONTIER / grid.resolution)
    window = grid.cells[max(0, row - 2 * span) : row + 2 * span + 1, max(0, column - 2 * span) : column + 2 * span + 1]
    return bool(frontiers(Grid(grid.resolution, grid.origin, window))[span:-span, span:-span].any())
