"""Exploring by frontiers: go to where known floor meets the unknown, until no such place can be reached.

Where the robot has come round to near an old part of its map, it goes there first, so that the loop is closed.
"""

import itertools
import math
from collections.abc import Callable, Generator
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...configs.maps.keep_out import KeepOutZones
from ...core.arrays import Flags, Floats
from ...core.geometry import Point, Points, Pose
from ...core.grid import FREE, OCCUPIED, UNKNOWN, Grid
from ...core.grid_search import find_way
from ...perception.mapping.live_mapping import LiveMapping
from ...perception.mapping.mapper import Anchor, Mapper
from ...perception.mapping.open_loops import open_loops
from ...perception.mapping.pose_graph import PoseGraph
from ..body import Body
from ..skill import Cause, Outcome, Routine, Steps, until
from .goto import GoTo
from .moves import SCANNING_TURN, leave_dock, turn_by
from .planner import COMFORTABLE_GAP, LEAST_GAP
from .relocalise import Relocalise

SHORTEST_FRONTIER = 0.4  # m
VIEWING = 1.2  # m from a frontier within which the robot must be able to stand
DONE_WITH = 0.7  # m round a frontier that a visit did not clear
LOOK_EVERY = 20  # steps between checks that the frontier is still there
CHOICE_DELAY = 0.2  # s that an unpaced simulation allows for choosing
LEG = 6.0  # m between the waypoints of a long way, at the most
PASSING = 1.0  # m from a waypoint at which the robot makes for the next
SHIFTED = 0.25  # m by which a closed loop must move a way for it to be chosen again


def frontiers(grid: Grid) -> np.ndarray:
    """The free cells beside unknown ones, in runs that are long enough to matter. Gaps in a wall are not frontiers."""
    by_a_wall = ndimage.binary_dilation(grid.cells == OCCUPIED, np.ones((3, 3)), iterations=2)
    edge = (grid.cells == FREE) & ndimage.binary_dilation(grid.cells == UNKNOWN) & np.logical_not(by_a_wall)
    labels = np.zeros(edge.shape, np.int32)
    ndimage.label(edge, np.ones((3, 3)), output=labels)
    return edge & (np.bincount(labels.ravel())[labels] * grid.resolution >= SHORTEST_FRONTIER)


class _Visit(NamedTuple):
    """The points to drive to in turn, and the frontier to look at from the last. One to close a loop has none."""

    waypoints: list[Point]
    frontier: Point | None


def _choose(
    snapshot: Callable[[], Grid],
    zones: KeepOutZones,
    graph: PoseGraph | None,
    pose: Pose,
    least: float,
    done: list[Point],
    tried: list[Point],
) -> _Visit | None:
    """`done` has the frontiers that a visit did not clear, and `tried` where it has been to close a loop."""
    grid = zones.as_walls_on(snapshot())  # so that neither a way nor a frontier lies in one
    regions = grid.clearance.regions(least)
    if not regions.any():
        return None
    spots = grid.centres(regions > 0)
    here = int(np.hypot(*(spots - pose.point).T).argmin())
    mine = regions == regions[regions > 0][here]

    def way_to(goal: Point) -> Points | None:
        return find_way(grid.clearance, tuple(spots[here].tolist()), goal, least, least + COMFORTABLE_GAP)

    for place, longest in open_loops(graph, tried) if graph else ():
        if (way := way_to(place)) is not None and _lengths_along(way)[-1] < longest:
            return _Visit(_waypoints(way), None)
    if (choice := _nearest_frontier(grid, mine, pose, done)) is None:
        return None
    stand, frontier = choice
    return _Visit([stand] if (way := way_to(stand)) is None else _waypoints(way), frontier)


def _nearest_frontier(grid: Grid, mine: Flags, pose: Pose, done: list[Point]) -> tuple[Point, Point] | None:
    """Where to stand, of the cells that are `mine` to reach, and the frontier to look at from there."""
    distances, nearest = ndimage.distance_transform_edt(~mine, return_indices=True)  # pyright: ignore
    seen = frontiers(grid) & (distances * grid.resolution < VIEWING)
    targets = grid.centres(seen)
    stands = grid.to_points(nearest[::-1, seen].T.astype(np.float64))
    costs = np.hypot(*(stands - pose.point).T) + 2 * distances[seen] * grid.resolution
    for point in done:
        costs[np.hypot(*(targets - point).T) < DONE_WITH] = np.inf
    if len(costs) == 0 or costs.min() == np.inf:
        return None
    x, y = stands[costs.argmin()].tolist()
    to_x, to_y = targets[costs.argmin()].tolist()
    return (x, y), (to_x, to_y)


def _lengths_along(way: Points) -> Floats:
    return np.append(0.0, np.cumsum(np.hypot(*np.diff(way, axis=0).T)))


def _waypoints(way: Points) -> list[Point]:
    """`GoTo` plans on what the robot has lately sensed, and not on the map so far, so a long way is cut into legs."""
    lengths = _lengths_along(way)
    ends = np.linspace(0.0, lengths[-1], max(1, math.ceil(lengths[-1] / LEG)) + 1)[1:]
    return list(zip(*(np.interp(ends, lengths, axis).tolist() for axis in way.T), strict=True))


class Explore(Routine):
    """Drive about until the map that the robot is building has no frontier left that it can reach."""

    parts = frozenset({"base"})

    def run(self, body: Body) -> Steps:
        beliefs = body.beliefs
        ranger = beliefs.health.ranger
        if (mapping := beliefs.mapping) is None or ranger is None:
            return Outcome(
                False, "the robot is not mapping. Use `thymos map`, or `mapping: true` in a scenario", Cause.BAD_REQUEST
            )
        mapper = mapping.mapper
        yield from leave_dock(body)
        yield from turn_by(body, math.tau, SCANNING_TURN)
        done: list[Anchor] = []
        tried: list[Anchor] = []
        while not (cause := beliefs.blindness()):
            if not mapping.is_placed:
                yield from Relocalise().run(body)
                if not mapping.is_placed:
                    return Outcome(False, "the robot cannot find where it is on the map", Cause.UNSURE)
            least = body.robot.base.outer_radius + LEAST_GAP
            graph = mapper.graph if mapper.closes_loops else None
            here = mapper.anchor(beliefs.pose.point)
            was_at = mapper.locate(here)
            past = ([mapper.locate(anchor) for anchor in anchors] for anchors in (done, tried))
            job = body.worker.submit(
                partial(_choose, mapper.snapshot(), body.site.zones, graph, beliefs.pose, least, *past), CHOICE_DELAY
            )
            while not job.ready():
                yield
            if not mapping.is_placed or math.dist(mapper.locate(here), was_at) > SHIFTED:
                continue
            if (visit := job.result()) is None:
                return Outcome(True, "no frontier is left")
            aim = mapper.anchor(visit.frontier or visit.waypoints[-1])
            if (outcome := (yield from _make_visit(body, mapping, visit))) is not None:
                (done if visit.frontier else tried).append(aim)
                if outcome and ranger.fov < 6:
                    yield from turn_by(body, math.tau, SCANNING_TURN)
        return Outcome(False, cause, Cause.BREAKDOWN)


def _make_visit(body: Body, mapping: LiveMapping, visit: _Visit) -> Generator[None, None, Outcome | None]:
    """Gives None if there is no longer a reason to go: the frontier has gone, or the map has moved under the way."""
    mapper = mapping.mapper
    anchors = {point: mapper.anchor(point) for point in (body.beliefs.pose.point, *visit.waypoints)}
    steps = itertools.count(1)

    def is_off() -> bool:
        if not mapping.is_placed:
            return True
        if next(steps) % LOOK_EVERY:
            return False
        has_shifted = any(math.dist(mapper.locate(anchor), point) > SHIFTED for point, anchor in anchors.items())
        return has_shifted or (visit.frontier is not None and not _is_frontier(mapper, visit.frontier))

    def drive() -> Steps:
        for point in visit.waypoints[:-1]:
            # One that cannot be reached may only have something on it, so the next is still tried.
            yield from until(partial(_is_passing, body, point), GoTo(point, PASSING / 2).run(body))
        return (yield from GoTo(visit.waypoints[-1], 0.4).run(body))

    return (yield from until(is_off, drive()))


def _is_passing(body: Body, point: Point) -> bool:
    return body.beliefs.pose.distance_to(point) < PASSING


def _is_frontier(mapper: Mapper, point: Point) -> bool:
    grid = mapper.grid_near(point, 2 * SHORTEST_FRONTIER)
    return bool((np.abs(grid.centres(frontiers(grid)) - point).max(axis=1) <= SHORTEST_FRONTIER).any())
