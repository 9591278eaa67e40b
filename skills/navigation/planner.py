"""Planning a path over the map and what has been sensed, or saying why there is none."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Self

import numpy as np
from scipy.spatial import KDTree

from ...configs.schemas.robot import Base
from ...core.geometry import Point, Points, Pose
from ...core.grid import MOST_CELLS, Clearance
from ...core.grid_search import find_way
from ...perception.scene.drop_marks import DROP
from ..body import Body
from .edges import is_cut_off
from .fine_clearance import refined
from .path import Path
from .pose_margin import widened
from .smoothing import smooth

LEAST_GAP = 0.07  # m between the robot and anything on its path
TIGHT_GAP = 0.045  # m at its sides, where there is no other way
COMFORTABLE_GAP = 0.3  # m
SQUEEZE, BLIND_SQUEEZE = 0.8, 4.0  # the extra cost of a tight way; with no map it is more, since it may be a dead end
MARK_RADIUS = 0.01  # m
TIGHT_MARK_RADIUS = -0.01  # m, where there is no other way: noise puts the nearest marks short of their surface
PERSON_RADIUS = 0.2  # m
NEAR = 1.5  # m; marks beyond this may be out of date, so a robot with no other way goes to look
LATELY = 90.0  # s for which it does not go to look again at marks that it has been near
OPEN_MARGIN = 4.0  # m of floor round all that is known, where there is no map
COARSEST = 0.065  # m; a cell of the first search is no larger
ZONES_WITHIN = 15.0  # m, of the keep-out zones that a plan with no map goes round
PLAN_DELAY = 0.1  # s that an unpaced simulation allows a plan


@dataclass(frozen=True)
class Costmap:
    """All that a plan is made on, as of one moment.

    Attributes:
        static: The map's clearance, or None where there is no map.
        trail: Points at which the robot has lately been.
        doubt: How much farther [m] to keep from the map where there is room, since the pose is unsure.
        old_drops: Where an edge was felt a while ago. They are gone round only if there is another way.
    """

    static: Clearance | None
    marks: Points
    people: Points
    personal_space: float
    base: Base
    mapped: bool
    drops: Points = field(default_factory=lambda: np.empty((0, 2)))  # they are among the marks too
    trail: Points = field(default_factory=lambda: np.empty((0, 2)))
    doubt: float = 0.0
    old_drops: Points = field(default_factory=lambda: np.empty((0, 2)))

    @classmethod
    def of(cls, body: Body) -> Self:
        beliefs = body.beliefs
        robot = body.robot
        people = np.array([person.point for person in beliefs.people]).reshape(-1, 2)
        marks = beliefs.obstacles.points()
        if body.site.kind == "open":  # any other has its zones in its clearance
            marks = np.vstack([marks, body.site.zones.edges_within(beliefs.pose.point, ZONES_WITHIN)])
        return cls(
            beliefs.room(),
            marks,
            people,
            robot.navigation.personal_space,
            robot.base,
            body.site.kind == "mapped",
            beliefs.obstacles.drops.rim,
            body.breadcrumbs.since(beliefs.time - LATELY),
            beliefs.localiser.extra_margin,
            beliefs.obstacles.drops.old,
        )


@dataclass(frozen=True)
class Plan:
    """A path that is clear of all marks for `clear_for` [m]. With 0, it is the way that the map alone would give."""

    path: Path
    clear_for: float = math.inf


def plan(costmap: Costmap, start: Pose, goal: Point, tolerance: float) -> Plan | str:
    """A plan, or else why the map itself allows none, so that waiting will not help."""
    base = costmap.base
    marks = costmap.marks
    if (static := costmap.static or _open_floor(np.vstack([start.point, goal, marks]))) is None:
        return "it is too far to plan for with no map"
    if _standing_point(static, goal, tolerance, base.half_width + TIGHT_GAP) is None:
        return f"there is no room for the robot within {tolerance:g} m of it"
    if is_cut_off(static, costmap.drops, start.point, goal, tolerance, base.half_width + TIGHT_GAP):
        return DROP
    if costmap.doubt:
        goal = _standing_point(static, goal, tolerance, base.half_width + TIGHT_GAP + costmap.doubt) or goal
        static = widened(static, costmap.doubt, _usual_clearance(base), base.outer_radius + COMFORTABLE_GAP)
    for chosen, clear_for in _layers(costmap, start, goal, tolerance):
        for room, least in _rooms(costmap, static, chosen, start, goal, tolerance):
            if path := _path(costmap, room, least, start, goal, tolerance):
                return Plan(path, clear_for)
    return "the map has no way there that is wide enough for the robot"


def _layers(costmap: Costmap, start: Pose, goal: Point, tolerance: float) -> Iterator[tuple[Points, float]]:
    """Ever fewer marks to plan round, each with how far [m] such a plan is sure to be clear."""
    marks = costmap.marks
    if any(math.dist(person, goal) + tolerance < PERSON_RADIUS + costmap.base.half_width for person in costmap.people):
        yield marks[:0], 0.0  # someone stands on the goal, so it is no use going round to their back
        return
    if len(costmap.old_drops):
        yield np.vstack([marks, costmap.old_drops]), math.inf
    yield marks, math.inf
    if len(marks):
        near = marks[KDTree(np.vstack([start.point, costmap.trail])).query(marks)[0] < NEAR]
        if 0 < len(near) < len(marks):
            yield near, NEAR
        yield marks[:0], 0.0 if len(near) else NEAR


def _usual_clearance(base: Base) -> float:
    """A rectangle can pass where it cannot turn round, so the circle that it sweeps is only the first thing tried."""
    return max(base.half_width + LEAST_GAP, base.outer_radius - 0.03)


def _rooms(
    costmap: Costmap, static: Clearance, marks: Points, start: Pose, goal: Point, tolerance: float
) -> Iterator[tuple[Clearance, float]]:
    """Ever more daring fields to search, each with the least clearance [m] that a path may have."""
    base = costmap.base
    usual = _usual_clearance(base)
    tight = base.half_width + TIGHT_GAP
    room = _marked(costmap, static, marks, MARK_RADIUS, usual)
    yield room, usual
    yield room, tight
    # The centres of cells may all miss the middle of a gap. A finer field is dear, so first see whether it could help.
    hoped = tight - room.resolution / 2 - (MARK_RADIUS - TIGHT_MARK_RADIUS if len(marks) else 0.0)
    end = _standing_point(room, goal, tolerance, tight)
    if end and find_way(room, start.point, end, hoped, hoped + 0.01, 0.0) is not None:
        is_affordable = static.metres.size < MOST_CELLS / 20
        yield _marked(costmap, refined(static) if is_affordable else static, marks, TIGHT_MARK_RADIUS, usual), tight


def _marked(costmap: Costmap, static: Clearance, marks: Points, radius: float, least: float) -> Clearance:
    """With marks of this radius, and with personal space, which is dear and never lowers it to the `least`."""
    comfortable = costmap.base.outer_radius + COMFORTABLE_GAP
    room = static.around(marks, radius, comfortable) if len(marks) else static
    if len(costmap.people):
        space = PERSON_RADIUS + costmap.personal_space - COMFORTABLE_GAP / 2
        room = room.around(costmap.people, space, comfortable, floor=least + 0.04)
    return room


def _path(costmap: Costmap, room: Clearance, least: float, start: Pose, goal: Point, tolerance: float) -> Path | None:
    if (end := _standing_point(room, goal, tolerance, least)) is None:
        return None
    if start.distance_to(end) < 0.03:
        return Path.at(start.point, start.yaw)
    comfortable = costmap.base.outer_radius + COMFORTABLE_GAP
    costs = (least, comfortable, SQUEEZE if costmap.mapped else BLIND_SQUEEZE)
    coarse = _coarse(room, end)
    corners = find_way(coarse, start.point, end, *costs) if coarse else None
    if corners is None:
        corners = find_way(room, start.point, end, *costs)
    return None if corners is None else smooth(corners, start.yaw, room, least, comfortable, costmap.base)


def _coarse(room: Clearance, goal: Point) -> Clearance | None:
    """Every second or third cell of a fine map, which is searched first because that is several times quicker."""
    if (stride := int(COARSEST / room.resolution)) < 2:
        return None
    shift = -(stride - 1) / 2 * room.resolution
    coarse = Clearance(
        stride * room.resolution, room.origin.outward(shift, shift), room.metres[::stride, ::stride].copy()
    )
    row, column = coarse.index(goal)
    coarse.metres[row : row + 1, column : column + 1] = room.metres[room.index(goal)]
    return coarse


def _open_floor(points: Points) -> Clearance | None:
    size = 0.05
    low, high = np.floor((points.min(axis=0) - OPEN_MARGIN) / size), np.ceil((points.max(axis=0) + OPEN_MARGIN) / size)
    if (high - low).prod() > MOST_CELLS / 5:
        return None
    columns, rows = (high - low).astype(int)
    return Clearance(size, Pose(*(low * size).tolist()), np.full((rows, columns), OPEN_MARGIN, np.float32))


def _standing_point(room: Clearance, goal: Point, tolerance: float, least: float) -> Point | None:
    """The goal, or the nearest point with room that is well within the tolerance."""
    least += 1e-6  # the field is in single precision, and the search compares in double
    row, column = room.index(goal)
    rows, columns = room.metres.shape
    if 0 <= row < rows and 0 <= column < columns and room.metres[row, column] >= least:
        return goal
    span = math.ceil(tolerance / room.resolution)
    bottom, left = max(0, row - span), max(0, column - span)
    window = room.metres[bottom : max(0, row + span + 1), left : max(0, column + span + 1)]
    points = room.to_points(np.argwhere(window >= least)[:, ::-1] + np.array([left, bottom], np.float64))
    distances = np.hypot(*(points - goal).T)
    if len(points) == 0 or distances.min() > tolerance - 0.04:
        return None
    x, y = points[distances.argmin()].tolist()
    return x, y
