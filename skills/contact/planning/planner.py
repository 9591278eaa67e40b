"""Moves of an arm that miss itself, its base, the floor, the map, and all that it sees or has hit."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise

import numpy as np

from ....configs.schemas.robot import Robot
from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics
from ....hal.bodies.arm_messages import PATH_STEP
from ....hal.bodies.arm_model import ArmModel
from ..controller import SINGULAR
from ..endings import Refusal
from ..trajectory_timing import as_recorded, straight, through
from .carrying import carrying_pose
from .collision import CLEARANCE, CollisionChecker
from .free_space import LIMIT_ROOM, MOST_TILT, NO_NEARER, FreeSpace
from .hit_memory import guess_at
from .ik import Ik
from .potential_field import potential_field
from .rrt_connect import rrt_connect
from .scene import PlanningScene
from .shortcuts import shortened

SEARCHES = {"sampling": rrt_connect, "potential_field": potential_field}
BERTH = 0.025  # m more than the clearance that obstacles are given, where there is room
GUESSES = (0.28, 0.12, 0.04)  # m that what was hit is taken to extend; the largest that leaves a way is used
GUESS_ROOM = 0.02  # m round the arm, at either end of a move, that is not guessed to be solid
NEAR_HIT = 0.12  # m
BACKING_OFF = (0.2, 0.08)  # m, by the free space's measure; the first that is clear is taken
FIRST_CHECKS, LAST_CHECKS = 2500, 6000  # the budgets of a search that has more room than it needs, and of the last
WARINESS = 3.0  # times as long for a move that tries a place where the arm was hit
CHECK_EVERY = 0.03  # rad
MOST_POSES = 40  # of the inverse kinematics, for each axis
MOST_GOALS = 3  # free poses that a way is sought to
LINE_STEP = 0.005  # m
ABOVE_WORK = 0.03  # m short of a surface that is to be felt for, where the check of a line stops
ABOVE_SUPPORT = 0.01  # the same, when a thing is to be put on it
UP = np.array([0.0, 0.0, 1.0])

OUT_OF_REACH = "it is out of the arm's reach"
NO_ROOM = "the arm would hit itself, the floor, a wall or some other thing there"
IN_THE_WAY = "something is in the arm's way"
NO_WAY = "the arm finds no clear way there"


class Planner:
    """A motion planner for an arm, which keeps it and what it carries clear of all that is in a scene.

    Each plan is a list of paths, from rest to rest, and is the same for the same scene. It raises `Refusal`. One thread
    at a time may use it.
    """

    def __init__(self, arm: ArmModel, robot: Robot) -> None:
        self._arm = arm
        self._dynamics = Dynamics(arm)
        self._ik = Ik(self._dynamics)
        self._checker = CollisionChecker(arm, robot)
        self._outline = math.inf if robot.bolted else robot.base.half_width
        self._search = SEARCHES[arm.config.planner]

    def reach(
        self,
        scene: PlanningScene,
        point: Floats,
        axes: Iterable[Floats | None],
        then: Iterable[Floats] = (),
        across: Floats | None = None,
    ) -> list[Floats]:
        """With the first of the `axes` that will do. From there the tool must be able to go straight through `then`.

        A gripper's fingers close along `across`.
        """
        for pose in islice(self._goals(scene, point, axes, list(then), across, thorough=True), MOST_GOALS):
            if found := self._find_way(scene, pose):
                return self._through(scene, *found)
        raise Refusal(NO_WAY)

    def pose_for(
        self,
        scene: PlanningScene,
        point: Floats,
        axes: Iterable[Floats | None],
        then: Iterable[Floats] = (),
        across: Floats | None = None,
    ) -> Floats:
        """The pose that `reach` would try first. It is quick, since it does not look for a way there."""
        return next(self._goals(scene, point, axes, list(then), across, thorough=False))

    def can_reach(
        self,
        scene: PlanningScene,
        point: Floats,
        axes: Iterable[Floats | None],
        then: Iterable[Floats] = (),
        across: Floats | None = None,
    ) -> bool:
        """Whether `pose_for` finds a pose."""
        try:
            self.pose_for(scene, point, axes, then, across)
        except Refusal:
            return False
        return True

    def frame_at(self, pose: Floats) -> Floats:
        """The tool's axes, as columns."""
        self._dynamics.place(pose)
        return self._dynamics.frame.copy()

    def is_free(self, scene: PlanningScene, pose: Floats) -> bool:
        self._checker.stage(scene)
        return self._checker.depth(pose) <= 0

    def along(self, scene: PlanningScene, pose: Floats, points: Iterable[Floats]) -> Floats:
        """The pose after the tool has gone straight from `pose` through some points, in one attitude."""
        points = list(points)
        poses = self._line(pose, points)
        short = [_short_of_work(scene, point) for point in points]
        checked = poses if np.array_equal(short, points) else self._line(pose, short)
        self._checker.stage(scene, touching=True)
        allowed = math.inf
        for one in checked:
            if (depth := self._checker.depth(one)) > allowed + NO_NEARER:
                raise Refusal(IN_THE_WAY)
            allowed = min(allowed, depth)
        return poses[-1]

    def route(self, scene: PlanningScene, pose: Floats) -> list[Floats]:
        """Waypoints from the scene's pose to another, between which the joints can go straight."""
        return self._way_to(scene, pose)[0]

    def timed(self, scene: PlanningScene, waypoints: Sequence[Floats]) -> list[Floats]:
        """The paths through the waypoints of one route, or of several in a row."""
        self._checker.stage(scene)
        self._suppose_hits(scene, list(waypoints), GUESSES[1])
        return self._through(scene, waypoints, FreeSpace(self._checker, waypoints[0], waypoints[-1], scene.held))

    def to_pose(self, scene: PlanningScene, pose: Floats) -> list[Floats]:
        return self._through(scene, *self._way_to(scene, pose))

    def stow(self, scene: PlanningScene) -> list[Floats]:
        """To the home pose, or to one near it if that would tip what is held, or press it against something."""
        pose = self._arm.home
        if scene.held and (not self.is_free(scene, pose) or self._checker.tilt() > MOST_TILT):
            pose = carrying_pose(self._checker, scene.pose, scene.held, self._outline)
        if pose is None:
            raise Refusal("the arm finds no pose in which to carry it upright")
        return self.to_pose(scene, pose)

    def tour(self, scene: PlanningScene, spreads: Floats, count: int) -> list[Floats]:
        """Through poses about the present one, each joint within its spread, and back. The tool keeps its height."""
        self._checker.stage(scene)
        space = FreeSpace(self._checker, scene.pose, scene.pose, scene.held, BERTH)
        self._suppose_hits(scene, [scene.pose], GUESSES[1])
        random = np.random.default_rng(0)
        low, high = self._arm.limits
        poses = [scene.pose]
        lowest = self._least_height(scene.pose, scene.pose) - 0.02
        for _ in range(60 * count):
            offsets = spreads * random.uniform(0.4, 1, len(spreads)) * random.choice([-1, 1], len(spreads))
            pose = (scene.pose + offsets).clip(low + 0.1, high - 0.1)
            ways = ((poses[-1], pose), (pose, scene.pose))
            if all(self._least_height(*way) >= lowest and space.clear(*way) for way in ways):
                poses.append(pose)
            if len(poses) > count:
                return [straight(self._dynamics, *way, scene.payload) for way in pairwise([*poses, scene.pose])]
        raise Refusal("the arm has no room to move about here")

    def repeat(self, scene: PlanningScene, poses: Floats, pace: float) -> list[Floats]:
        """To the start of a recording, and through it."""
        path = as_recorded(self._dynamics, poses, scene.payload, pace)
        return [*self.to_pose(scene, path[0, 0]), path]

    def _through(self, scene: PlanningScene, waypoints: Sequence[Floats], space: FreeSpace) -> list[Floats]:
        paths = through(self._dynamics, waypoints, scene.payload, space.clear, scene.shaping)
        if not self._goes_back_to_a_hit(scene, waypoints):
            return paths
        warily = scene.shaping._replace(seconds=WARINESS * PATH_STEP * sum(map(len, paths)))
        return through(self._dynamics, waypoints, scene.payload, space.clear, warily)

    def _goes_back_to_a_hit(self, scene: PlanningScene, waypoints: Sequence[Floats]) -> bool:
        if not scene.hits:
            return False
        gaps = []
        for start, end in pairwise(waypoints):
            for pose in _poses_between(start, end):
                self._checker.depth(pose)
                gaps.append([self._checker.gap_to(hit) for hit in scene.hits])
        is_nearing = np.diff(gaps, axis=0) < -NO_NEARER
        return bool((is_nearing & (np.array(gaps[1:]) < 0)).any())

    def _way_to(self, scene: PlanningScene, pose: Floats) -> tuple[list[Floats], FreeSpace]:
        if found := self._find_way(scene, pose):
            return found
        raise Refusal(NO_WAY)

    def _find_way(self, scene: PlanningScene, goal: Floats) -> tuple[list[Floats], FreeSpace] | None:
        """Waypoints, and the space in which they were found. It asks for less room each time that it finds none.

        At the last it does not believe a hit that was felt only once, which may have been a passing push.
        """
        checker = self._checker
        start = self._backed_off(scene)
        lead = [] if start is scene.pose else [scene.pose]
        guesses = [(size, BERTH if size > GUESSES[-1] else 0.0) for size in GUESSES] if scene.hits else [(0.0, BERTH)]
        for size, berth in (*guesses, (0.0, 0.0)):
            checker.stage(scene)
            self._suppose_hits(scene, [start, goal], size)
            space = FreeSpace(checker, start, goal, scene.held, berth, FIRST_CHECKS if size or berth else LAST_CHECKS)
            if space.clear(start, goal):
                return [*lead, start, goal], space
            if checker.depth(goal) <= 0 and (way := self._search(space, np.random.default_rng(0))):
                return [*lead, *shortened(space, way)], space
        return None

    def _backed_off(self, scene: PlanningScene) -> Floats:
        """An arm that is still at what it last hit first goes back the way that it came, which it knows to be free."""
        if not scene.hits:
            return scene.pose
        hit = scene.hits[-1]
        self._checker.stage(scene)
        space = FreeSpace(self._checker, scene.pose, scene.pose, scene.held)
        if max(self._checker.gap_to(hit), space.distance(scene.pose, hit.angles)) > NEAR_HIT:
            return scene.pose
        backward = -hit.speeds / space.distance(hit.speeds, np.zeros_like(hit.speeds))
        poses = (space.admitted(scene.pose + distance * backward) for distance in BACKING_OFF)
        return next((pose for pose in poses if space.clear(scene.pose, pose)), scene.pose)

    def _suppose_hits(self, scene: PlanningScene, ends: list[Floats], size: float) -> None:
        if size and scene.hits:
            self._checker.suppose(np.vstack([guess_at(hit, scene.base, size) for hit in scene.hits]), ends, GUESS_ROOM)

    def _goals(
        self,
        scene: PlanningScene,
        point: Floats,
        axes: Iterable[Floats | None],
        then: list[Floats],
        across: Floats | None,
        thorough: bool,
    ) -> Iterator[Floats]:
        """Free poses for the tool, the best first. If there is none, it raises `Refusal`."""
        reason = OUT_OF_REACH
        found: list[Floats] = []
        for axis in _upright_axes(scene, point, axes):
            for pose in islice(self._ik.poses(point, axis, scene.pose, across, thorough), MOST_POSES):
                pose = self._spun_upright(scene, pose)
                if any(abs(pose - other)[:-1].max() < 0.01 for other in found):
                    continue
                if not self.is_free(scene, pose):
                    if reason is OUT_OF_REACH:
                        gaps = [self._checker.gap_to(hit) for hit in scene.hits if hit.confirmed]
                        reason = IN_THE_WAY if min(gaps, default=math.inf) < CLEARANCE else NO_ROOM
                    continue
                try:
                    if then:
                        self.along(scene, pose, then)
                except Refusal as refusal:
                    reason = str(refusal)
                    continue
                found.append(pose)
                yield pose
        if not found:
            raise Refusal(reason)

    def _spun_upright(self, scene: PlanningScene, pose: Floats) -> Floats:
        """If the tool's spin tips what is held, the spin gives way."""
        if not scene.held or abs((up := scene.held.frame[:, 2])[2]) > math.cos(MOST_TILT / 2):
            return pose
        self._dynamics.place(pose)
        return pose if self._dynamics.frame[2] @ up > math.cos(MOST_TILT / 2) else self._ik.spun(pose, up, UP)

    def _line(self, pose: Floats, points: list[Floats]) -> list[Floats]:
        """The poses by which the tool goes straight through some points, in one attitude."""
        dynamics = self._dynamics
        low, high = self._arm.limits
        dynamics.place(pose)
        poses = [pose]
        for start, end in pairwise([dynamics.point.copy(), *points]):
            for point in np.linspace(start, end, 2 + int(math.dist(start, end) / LINE_STEP)):
                if dynamics.least_singular_value() < 1.5 * SINGULAR:
                    raise Refusal("the arm would be too near a singular pose there")
                pose = pose + np.linalg.lstsq(dynamics.jacobian, np.append(point - dynamics.point, np.zeros(3)))[0]
                if ((pose < low + LIMIT_ROOM) | (pose > high - LIMIT_ROOM)).any():
                    raise Refusal("a joint would be at its limit there")
                dynamics.place(pose)
                poses.append(pose)
        return poses

    def _least_height(self, start: Floats, end: Floats) -> float:
        """Of the tool [m], as the joints go straight."""
        heights = []
        for pose in _poses_between(start, end):
            self._dynamics.place(pose)
            heights.append(self._dynamics.point[2])
        return min(heights)


def _poses_between(start: Floats, end: Floats) -> Floats:
    return np.linspace(start, end, 2 + int(abs(end - start).max() / CHECK_EVERY))


def _short_of_work(scene: PlanningScene, point: Floats) -> Floats:
    """How far a line is checked. One that feels for a surface is meant to meet it; a grasp is checked to its end."""
    if scene.surface is None or scene.exempt:
        return point
    depth = (point - scene.surface.point) @ scene.surface.axis + (ABOVE_SUPPORT if scene.held else ABOVE_WORK)
    return point - depth * scene.surface.axis if depth > 0 else point


def _upright_axes(scene: PlanningScene, point: Floats, axes: Iterable[Floats | None]) -> Iterator[Floats | None]:
    """With a thing in hand, "any way" means any that keeps it upright."""
    for axis in axes:
        if axis is not None or not scene.held:
            yield axis
            continue
        rise = scene.held.frame[2, 2]
        level = math.sqrt(max(0.0, 1 - rise**2))
        for aside in (0, 0.6, -0.6, 1.2, -1.2, 1.8, -1.8) if level > 0.05 else (0,):
            heading = math.atan2(point[1], point[0]) + aside
            yield np.array([level * math.cos(heading), level * math.sin(heading), rise])
