"""Building a map: each scan is placed by the last few, and a pose graph closes the loops beside the robot's loop."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...configs.maps.graph_file import EarlierMap, StoredGraph
from ...core.arrays import Flags, Floats
from ...core.geometry import Point, Points, Pose
from ...core.grid import Grid
from ...core.worker import Job, Worker
from ...hal.messages import Scan
from .clouds import NO_CLOUD, cloud_of_grid, cloud_of_scan, visible
from .graph_storage import restored, stored
from .keyframes import RECENT_NODES, KeptScan, Keyframe, gathered, latest, tempered
from .loop_closing import LEVER, ClosureSearch, close_loops
from .occupancy import OccupancyCanvas
from .pose_graph import ORIGIN, Constraint, PoseGraph, turning
from .registration import MatchTarget
from .tracking import odometry_covariance, track

SCAN_STEP = 0.15  # m or rad of motion between the scans that are added
SCAN_PERIOD = 2.0  # s between them without motion
NODE_STEP = 0.45  # m or rad between keyframes
MOST_SCANS = 16  # kept for one keyframe, however long the robot stands there
REDRAW_FROM = 0.1  # m by which a keyframe's view has moved since it was drawn
FOUND = np.diag(np.square([0.05, 0.05, 0.02]))  # m, m, rad: the doubt in a pose at which a drive is resumed


class Anchor(NamedTuple):
    """A point in the frame of a node, which moves with that when a loop is closed."""

    node: int
    point: Point


class Correction(NamedTuple):
    """How closing a loop has moved this run's keyframes: each one's time [s], and its pose before and after."""

    times: Floats
    before: Floats
    after: Floats

    def of_pose(self, pose: Pose) -> Pose:
        """Where the robot is, if it was thought to be at this pose."""
        return Pose(*self.after[-1].tolist()).outward(*Pose(*self.before[-1].tolist()).inward(*pose))

    def of_marks(self, marks: Floats) -> Floats:
        """Rows of x, y and a time, each moved as the keyframe of that time was."""
        nodes = np.maximum(0, np.searchsorted(self.times, marks[:, 2], "right") - 1)
        before, after = self.before[nodes], self.after[nodes]
        turned = np.einsum("kij,kj->ki", turning(after[:, 2] - before[:, 2])[:, :2, :2], marks[:, :2] - before[:, :2])
        return np.hstack([after[:, :2] + turned, marks[:, 2:]])


class _Solution(NamedTuple):
    poses: Floats
    closures: list[Constraint]
    search: ClosureSearch
    canvas: OccupancyCanvas | None


class Mapper:
    """A builder of a map from scans and odometry.

    `reach` [m] is the farthest return that is used, `noise` the odometry's error as a share of the motion, and `tread`
    how far [m] round the robot the floor is free. With no `worker`, no loop is closed. An `earlier` map is extended:
    none of it moves, and the mapper must be told by `resume` where on it the robot is.

    Attributes:
        graph: The poses of the keyframes, and what joins them.
        closes_loops: Whether it has a worker.
    """

    def __init__(
        self,
        start: Pose,
        reach: float,
        noise: float = 0.08,
        tread: float = 0.0,
        worker: Worker | None = None,
        earlier: EarlierMap | None = None,
    ) -> None:
        self._reach = reach
        self._noise = noise
        self._tread = tread
        self._worker = worker
        self.closes_loops = worker is not None
        self._ground = earlier and (earlier.graph.ground if earlier.graph else earlier.grid)
        self.graph = PoseGraph()
        self._keyframes = [Keyframe.of(0.0, cloud_of_grid(self._ground) if self._ground else NO_CLOUD, (), ORIGIN)]
        if earlier and earlier.graph:
            self.graph, old = restored(earlier.graph)
            self._keyframes += old
        self._first = len(self._keyframes)  # node of this run
        blank = OccupancyCanvas(self._ground or (self.graph.pose(1) if self._first > 1 else start).point)
        self._backdrop = _drawn(blank, self.graph, self._keyframes, 1)
        self._canvas = self._backdrop.copy()
        self._drawn_at = self.graph.poses
        self._search = ClosureSearch(self._first)
        self._job: Job[_Solution] | None = None
        self._since_job: list[tuple[int, KeptScan]] = []
        self._target: MatchTarget | None = None
        self._due: tuple[Pose, float] | None = None
        self._pose = start  # at the last scan
        self._reckoned: Pose | None = None  # then; None at the start of a drive

    def due(self, reckoned: Pose, now: float) -> bool:
        """Whether the robot has moved or waited enough for another scan to be worth adding."""
        if self._due and _size(self._due[0].inward(*reckoned)) < SCAN_STEP and now - self._due[1] < SCAN_PERIOD:
            return False
        self._due = reckoned, now
        return True

    def resume(self, pose: Pose) -> None:
        """The next scan is taken from this pose on the map, and odometry does not join it to the last."""
        self._pose = pose
        self._reckoned = self._target = None

    def see(self, scan: Scan, reckoned: Pose, now: float, passing: Flags | None = None) -> tuple[Pose, bool]:
        """Add a scan, given odometry's pose. Gives its pose on the map, and whether surfaces bore that out."""
        kept = self._kept(scan, passing)
        cloud = cloud_of_scan(kept.scan, self._reach, kept.passing)
        if self._reckoned is None:
            self._reckoned = reckoned
            self._begin_drive(kept, cloud, now)
            return self._pose, False
        motion = self._reckoned.inward(*reckoned)
        guess = self._pose.outward(*motion)
        fit = track(self._recent_surfaces(), cloud, guess, odometry_covariance(motion, self._noise))
        self._pose = fit.pose if fit else guess
        self._reckoned = reckoned
        last = len(self._keyframes) - 1
        step = self.graph.pose(last).inward(*self._pose)
        if _size(step) >= NODE_STEP or len(cloud) > 2 * len(self._keyframes[last].cloud):
            information = np.linalg.inv(odometry_covariance(step, self._noise)) + (fit.information if fit else 0.0)
            self._add_node(kept, cloud, now, self._keyframes[last].run_from)
            self.graph = self.graph.with_edges(Constraint(last, last + 1, step, tempered(information)))
        else:
            self._add_scan(kept._replace(offset=step))
        return self._pose, fit is not None

    def add(self, scan: Scan, pose: Pose, passing: Flags | None = None, now: float = 0.0) -> None:
        """Add a scan whose pose on the map is known, and is never to be corrected."""
        kept = self._kept(scan, passing)
        self.resume(pose)
        last = len(self._keyframes) - 1
        step = self.graph.pose(last).inward(*pose)
        if last >= self._first and self.graph.fixed[last] and _size(step) < NODE_STEP:
            self._add_scan(kept._replace(offset=step))
        else:
            run_from = self._keyframes[last].run_from if last >= self._first else last + 1
            self._add_node(kept, cloud_of_scan(kept.scan, self._reach, kept.passing), now, run_from, is_fixed=True)

    def note_person(self, point: Point) -> None:
        """Someone stands here, so whatever the scans show on that spot is no wall."""
        last = len(self._keyframes) - 1
        keyframe = self._keyframes[last]
        spot = self.graph.pose(last).inward(*point).point
        if last >= self._first and all(math.dist(spot, other) > 0.1 for other in keyframe.people):
            self._keyframes[last] = keyframe._replace(people=(*keyframe.people, spot))

    def attend(self) -> Correction | None:
        """Take up the loops that have been closed, if they are ready, and look for more. Call it at every scan."""
        correction = self._adopt(self._job.result()) if self._job and self._job.ready() else None
        if self._worker and self._job is None and self._search.next_node < len(self._keyframes):
            keyframes = tuple(self._keyframes)
            work = partial(_solve, self.graph, keyframes, self._search, self._backdrop, self._drawn_at, self._first)
            self._job = self._worker.beside(work)  # a redrawing must not keep the planner waiting
        return correction

    def anchor(self, point: Point) -> Anchor:
        """Tie a point to the nearest keyframe."""
        node = self._nearest_node(point)
        return Anchor(node, self.graph.pose(node).inward(*point).point)

    def locate(self, anchor: Anchor) -> Point:
        return self.graph.pose(anchor.node).outward(*anchor.point).point

    @property
    def grid(self) -> Grid:
        """The map so far. For a large one this is too slow for the loop, which has `snapshot` and `grid_near`."""
        return self.snapshot()()

    def snapshot(self) -> Callable[[], Grid]:
        """What gives the map as it is now, in any thread."""
        return partial(self._canvas.copy().grid, _people(self.graph, self._keyframes))

    def grid_near(self, point: Point, reach: float) -> Grid:
        return self._canvas.part(point, reach).grid(_people(self.graph, self._keyframes))

    def finished(self) -> tuple[Grid, StoredGraph]:
        """The map with every closure allowed for, and its graph. It takes long, and leaves the mapper as it is."""
        keyframes = tuple(self._keyframes)
        graph = self.graph
        if self.closes_loops:
            graph = close_loops(graph, keyframes, self._search)[0].optimised()
        grid = _drawn(self._backdrop, graph, keyframes, self._first).grid(_people(graph, keyframes))
        return grid, stored(graph, keyframes[1:], self._ground)

    def correction_to(self, finished: StoredGraph) -> Correction | None:
        """How the last closures, which only the `finished` graph has, move this run's keyframes, if it has any."""
        times = np.array([keyframe.time for keyframe in self._keyframes[self._first :]])
        after = finished.poses[self._first - 1 :]  # it leaves out the map's own frame
        return Correction(times, self.graph.poses[self._first :], after) if len(times) else None

    def _kept(self, scan: Scan, passing: Flags | None) -> KeptScan:
        ranges = scan.ranges.astype(np.float32)  # as they are saved
        passing = np.zeros(len(ranges), np.bool_) if passing is None else passing.copy()
        return KeptScan(Pose(0.0, 0.0), scan._replace(ranges=ranges), passing, self._reach, self._tread)

    def _nearest_node(self, point: Point) -> int:
        distances = np.hypot(*(self.graph.poses[1:, :2] - point).T)
        return 1 + int(distances.argmin()) if len(distances) else ORIGIN

    def _begin_drive(self, kept: KeptScan, cloud: Floats, now: float) -> None:
        """The first node of a new map fixes its frame. Any other hangs on what is there, and closures may move it."""
        node = len(self._keyframes)
        holder = self._nearest_node(self._pose.point)
        is_first = node == 1 and self._ground is None
        self._add_node(kept, cloud, now, node, is_first)
        if not is_first:
            motion = self.graph.pose(holder).inward(*self._pose)
            self.graph = self.graph.with_edges(Constraint(holder, node, motion, np.linalg.inv(FOUND)))

    def _add_node(self, kept: KeptScan, cloud: Floats, now: float, run_from: int, is_fixed: bool = False) -> None:
        self.graph = self.graph.with_node(self._pose, is_fixed)
        self._drawn_at = np.vstack([self._drawn_at, self._pose])
        self._keyframes.append(Keyframe.of(now, cloud, (), run_from))
        self._target = None
        self._add_scan(kept)

    def _add_scan(self, kept: KeptScan) -> None:
        last = len(self._keyframes) - 1
        scans = self._keyframes[last].scans
        if len(scans) >= MOST_SCANS:
            scans = (*scans[: MOST_SCANS // 2], *scans[MOST_SCANS // 2 + 1 :])
        self._keyframes[last] = self._keyframes[last]._replace(scans=(*scans, kept))
        self._canvas.draw(kept, self.graph.pose(last))
        if self._job:
            self._since_job.append((last, kept))

    def _recent_surfaces(self) -> MatchTarget:
        if self._target is None:
            nodes = latest(self._keyframes, len(self._keyframes) - 1, RECENT_NODES)
            cloud = gathered(self._keyframes, self.graph, nodes)
            self._target = MatchTarget(visible(cloud, self._pose.point, self._reach + 2.0))
        return self._target

    def _adopt(self, solution: _Solution) -> Correction | None:
        """Nodes that were added while it was worked out move with the node that they hang on."""
        before = self.graph
        solved = len(solution.poses)
        poses = np.vstack([solution.poses, before.poses[solved:]])
        is_moved = not np.array_equal(poses, before.poses)
        for edge in np.flatnonzero(before.ends[:, 1] >= solved) if is_moved else ():
            first, second = before.ends[edge]
            poses[second] = Pose(*poses[first].tolist()).outward(*before.motions[edge].tolist())
        self.graph = replace(before, poses=poses).with_edges(*solution.closures)
        self._search = solution.search
        if solution.canvas:
            self._canvas = solution.canvas
            self._drawn_at = poses
            for node, kept in self._since_job:
                self._canvas.draw(kept, self.graph.pose(node))
        self._job = None
        self._since_job = []
        if not is_moved:
            return None
        times = np.array([keyframe.time for keyframe in self._keyframes[self._first :]])
        correction = Correction(times, before.poses[self._first :], poses[self._first :])
        self._pose = correction.of_pose(self._pose)
        self._target = None
        return correction


def _size(motion: Pose) -> float:
    return max(math.hypot(motion.x, motion.y), abs(motion.yaw))


def _people(graph: PoseGraph, keyframes: Sequence[Keyframe]) -> Points:
    spots = [graph.pose(node).outward(*spot).point for node, one in enumerate(keyframes) for spot in one.people]
    return np.array(spots).reshape(-1, 2)


def _drawn(backdrop: OccupancyCanvas, graph: PoseGraph, keyframes: Sequence[Keyframe], first: int) -> OccupancyCanvas:
    canvas = backdrop.copy()
    for node in range(first, len(keyframes)):
        for kept in keyframes[node].scans:
            canvas.draw(kept, graph.pose(node))
    return canvas


def _solve(
    graph: PoseGraph,
    keyframes: Sequence[Keyframe],
    search: ClosureSearch,
    backdrop: OccupancyCanvas,
    drawn_at: Floats,
    first: int,
) -> _Solution:
    graph, closures, search = close_loops(graph, keyframes, search)
    is_stale = np.abs((graph.poses - drawn_at) * [1.0, 1.0, LEVER]).max() > REDRAW_FROM
    return _Solution(graph.poses, closures, search, _drawn(backdrop, graph, keyframes, first) if is_stale else None)
