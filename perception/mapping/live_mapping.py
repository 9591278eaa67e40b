"""Mapping on a running robot: the mapper takes its scans, and keeps its pose and its marks on the map as that moves."""

from collections.abc import Callable, Sequence

import numpy as np

from ...configs.maps.graph_file import EarlierMap, StoredGraph
from ...configs.schemas.robot import Robot
from ...core.arrays import Flags
from ...core.geometry import Points, Pose, points_inward
from ...core.grid import Grid
from ...core.worker import Worker
from ...hal.messages import Scan
from ..localisation.displacement import DisplacementWatch
from ..localisation.fusion import RECENT
from ..localisation.localiser import SCAN_FIX, Localiser
from ..scene import drop_marks
from ..scene.obstacles import Obstacles
from ..scene.people import SAME_PERSON, Person
from .clouds import cloud_of_scan
from .loop_closing import separation
from .mapper import Mapper
from .placing import Placer

REACH = 10.0  # m; farther returns are too sparse to map by
PERSON_REACH = 0.35  # m from a detected person within which a return is theirs
JUST_SEEN = 0.3  # s
TOLD = 0.3  # m by which the pose of a lost robot jumps when it is told where it is


class LiveMapping:
    """Joins a mapper to the robot's localiser and marks. Nothing is drawn while it is not known where the robot is.

    Attributes:
        mapper: Which has the map.
        has_begun: Whether the robot has known where it is on that map.
    """

    def __init__(
        self,
        robot: Robot,
        localiser: Localiser,
        obstacles: Obstacles,
        worker: Worker,
        earlier: EarlierMap | None,
        closes_loops: bool,
    ) -> None:
        assert robot.ranger
        self._localiser = localiser
        self._obstacles = obstacles
        self._worker = worker
        self._fov = robot.ranger.fov
        self._reach = min(robot.ranger.range, REACH)
        noise = 0.04 + 2 * robot.base.odometry_noise
        tread = robot.base.outer_radius + 0.1
        start = localiser.fusion.pose
        self.mapper = Mapper(start, self._reach, noise, tread, worker if closes_loops else None, earlier)
        self.has_begun = earlier is None
        self._earlier_drops = earlier.drops if earlier else np.empty((0, 2))
        self._follows_outside_pose = earlier is None and robot.fixes is not None and robot.localisation != "odometry"
        self._is_tracking = False  # whether odometry joins the next scan to the last
        self._placer = earlier and self._placer_on(lambda: earlier.grid)
        # One person can fill a narrow view, and the scans of a robot that walks change as it tilts.
        self._displacement = DisplacementWatch() if self._fov > 3 and robot.legs is None else None

    @property
    def is_placed(self) -> bool:
        return self._placer is None

    @property
    def lost(self) -> bool:
        """Whether the robot was carried off, or is not where it took itself to start."""
        return self._placer is not None and (self.has_begun or self._placer.has_hint_failed)

    def see(self, scan: Scan, moving: Flags, people: Sequence[Person], now: float) -> bool:
        """`moving` has the rays that end on things which move. True if the pose has jumped too far to follow people."""
        fusion = self._localiser.fusion
        before = fusion.pose
        if correction := self.mapper.attend():
            fusion.put(correction.of_pose(fusion.pose), SCAN_FIX)
            self._obstacles.move(correction.of_marks)
        has_jumped = fusion.pose.distance_to(before.point) > SAME_PERSON / 2
        watch = self._displacement
        if watch and watch.is_elsewhere(scan, fusion.reckoned, now) and not self._has_outside_pose(now):
            self._placer = self._placer_on(self.mapper.snapshot())
        if watch and watch.is_suspected:
            return has_jumped
        if self._placer:
            return self._place(self._placer, scan, moving, now)
        if self.mapper.due(fusion.reckoned, now):
            seen_from_here = points_inward(before, np.array([person.point for person in people]).reshape(-1, 2))
            self._add(scan, moving | _rays_to(scan, seen_from_here), now)
            for person, (x, y) in zip(people, seen_from_here.tolist(), strict=True):
                if person.standing and now - person.seen_at < JUST_SEEN:
                    self.mapper.note_person(fusion.pose.outward(x, y).point)
        return has_jumped

    def finished(self) -> tuple[Grid, StoredGraph, Flags]:
        """The map to save, its graph, and the cells at which the floor is missing. It takes long."""
        grid, graph = self.mapper.finished()
        marks = self._obstacles.drops.every_mark()
        if correction := self.mapper.correction_to(graph):
            marks = drop_marks.moved_since(marks, correction.of_marks)
        return grid, graph, _cells_under(grid, marks[:, :2])

    def _has_outside_pose(self, now: float) -> bool:
        """Then the map is drawn in that frame. One that is extended has a frame already."""
        return self._follows_outside_pose and now - self._localiser.fusion.fixed_at.get("external", 0.0) < RECENT

    def _add(self, scan: Scan, passing: Flags, now: float) -> None:
        fusion = self._localiser.fusion
        if self._has_outside_pose(now):
            self._is_tracking = False
            if "external" in fusion.fixed_at:  # the first is waited for
                self.mapper.add(scan, fusion.pose, passing, now)
            return
        if not self._is_tracking:
            self._is_tracking = True
            self.mapper.resume(fusion.pose)
        pose, has_fitted = self.mapper.see(scan, fusion.reckoned, now, passing)
        if has_fitted and not fusion.fix("mapping", pose, SCAN_FIX):  # the robot must be where the map has it
            self._localiser.doubt_dead_reckoning(now)
            fusion.put(pose, SCAN_FIX)

    def _placer_on(self, source: Callable[[], Grid]) -> Placer:
        fusion = self._localiser.fusion
        self._last = fusion.pose, fusion.reckoned
        return Placer(source, fusion.pose, self._fov, self._worker)

    def _place(self, placer: Placer, scan: Scan, moving: Flags, now: float) -> bool:
        fusion = self._localiser.fusion
        was_at, was_reckoned = self._last
        if separation(was_at.outward(*was_reckoned.inward(*fusion.reckoned)), fusion.pose) > TOLD:
            placer.try_first(fusion.pose)
        self._last = fusion.pose, fusion.reckoned
        pose = placer.see(cloud_of_scan(scan, self._reach, moving)[:, :2], fusion.reckoned, now)
        if pose is None:
            return False
        self._placer = None
        if not self.has_begun:
            self._adopt_drops(fusion.pose, pose, now)
        self.has_begun = True
        self._obstacles.relocate(fusion.pose, pose)
        self._localiser.put(pose)
        self._is_tracking = False
        self._add(scan, moving, now)
        return True

    def _adopt_drops(self, believed: Pose, found: Pose, now: float) -> None:
        """Those that it has found so far move onto the earlier map, and that map's join them."""
        drops = self._obstacles.drops
        drops.move(0.0, believed, found)
        drops.restore(self._earlier_drops, np.full(len(self._earlier_drops), np.inf), now)


def _cells_under(grid: Grid, drops: Points) -> Flags:
    """Each mark fills a square as large as its own cell, so that no gap is left where the two lattices differ."""
    half = 0.49 * drop_marks.CELL
    steps = np.linspace(-half, half, 2 + int(drop_marks.CELL / grid.resolution))
    square = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    columns, rows = np.rint(grid.to_cells((drops[:, None] + square).reshape(-1, 2))).astype(np.intp).T
    is_on_grid = (rows >= 0) & (rows < grid.cells.shape[0]) & (columns >= 0) & (columns < grid.cells.shape[1])
    cells = np.zeros(grid.cells.shape, np.bool_)
    cells[rows[is_on_grid], columns[is_on_grid]] = True
    return cells


def _rays_to(scan: Scan, people: Points) -> Flags:
    """Those that end on someone. `people` are in the robot's frame."""
    angles = scan.first_angle + scan.angle_step * np.arange(len(scan.ranges))
    ranges = np.where(np.isfinite(scan.ranges), scan.ranges, np.nan)
    xs, ys = ranges * np.cos(angles), ranges * np.sin(angles)
    distances = np.hypot(xs[:, None] - people[:, 0], ys[:, None] - people[:, 1])
    return np.asarray((distances < PERSON_REACH).any(axis=1))
