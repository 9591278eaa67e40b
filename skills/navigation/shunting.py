"""Getting out of a tight spot, or into one, by short moves ahead, back and on the spot."""

import itertools
import math
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from scipy.spatial import KDTree

from ...configs.schemas.robot import Base
from ...core.arrays import Floats
from ...core.geometry import Point, Points, Pose, clamp, points_outward, wrap
from ...core.grid import Clearance
from ...hal.messages import CYCLE
from ..body import Body
from ..guard import is_unseen
from ..skill import Cause, Outcome, Steps, until
from .fine_clearance import window_of
from .hybrid_a_star import GUIDE_CELL, HEADINGS, NOTCH, ROOMY, STRIDE, gap_at, search
from .moves import face, settle, turn_by
from .path import SPACING, Path
from .planner import PLAN_DELAY
from .rollouts import BRAKING, LATENCY

NO_ROOM = "the robot has no room to manoeuvre"
REACH = 6.0  # m of the path that one shunt may cover
ASIDE = 1.5  # m by which it may leave that stretch
MARGINS = (0.05, 0.025)  # m round the outline; the second is for where there is no other way
LEEWAY = 0.01  # m by which a robot that is already nearer than that may come nearer still
EASY_GAP = 0.08  # m round the outline with which a path can simply be followed
EASY_FOR = 1.0  # m of such path, where a shunt may end
LEAST_GAIN = 0.3  # m along the path, unless it ends before
ONWARD = 0.4  # the worth of a metre gained beyond the first target; with more, a shunt would never hand back
REVERSING, BLIND_REVERSING = 1.7, 3.0  # the cost of a metre back, in metres ahead
SPEED = 0.25  # m/s
TURN = 0.7  # rad/s
STEERING_GAIN = 2.5  # 1/s
AIM_AHEAD = 0.4  # m
HELD_FOR = 1.5  # s, after which a shunt is given up
TRIES = 3

Gap = Callable[[float, float, float], float]  # round the outline [m], at x, y and yaw


def plan_shunt(
    room: Clearance | None, points: Points, base: Base, start: Pose, path: Path, reversing: float
) -> Floats | None:
    """Rows of x, y, yaw and direction of travel that lead to where the path is easy, or to its end.

    `room` is the map's clearance, and `points` are those of all else that is known to be in the way.
    """
    stretch = path.cut(0.0, REACH)
    window = window_of(room, np.vstack([stretch.points, start.point]), base.outer_radius + ASIDE)
    window = window.around(points, 0.0, base.outer_radius + ROOMY + 0.05)
    size = window.resolution
    frame = window.origin.outward(size / 2, size / 2)
    gap = partial(gap_at, window.metres, size, base.shape)
    here = frame.inward(*start)
    height, width = (size * (cells - 1) for cells in window.metres.shape)
    if not (0 < here.x < width and 0 < here.y < height):  # it is off the map
        return None
    poses = np.array([frame.inward(*row) for row in stretch.track[:, :3].tolist()])
    yaw = None if stretch.yaw is None else stretch.yaw - frame.yaw
    guide = _guide_along(poses, stretch.along, yaw, gap)
    berth = None
    if path.length <= REACH and not guide[:-1, 4].any():
        berth = _berth(frame.inward(*stretch.end, start.yaw), yaw, gap)
        guide = _guide_into(berth, gap)
    shape = (np.array(window.metres.shape) * size / GUIDE_CELL).astype(int) + 1
    centres = (np.indices(shape.tolist()).reshape(2, -1).T[:, ::-1] + 0.5) * GUIDE_CELL
    nearest = np.asarray(KDTree(guide[:, :2]).query(centres)[1], np.int64).reshape(shape)
    for margin in sorted({max(min(one, gap(*here) - LEEWAY), LEEWAY) for one in MARGINS}, reverse=True):
        rows = search(window.metres, size, base.shape, (here.x, here.y, here.yaw), guide, nearest, margin, reversing)
        if len(rows):
            rows = np.vstack([rows, _run_in(Pose(*rows[-1, :3].tolist()), berth)]) if berth else rows
            return np.column_stack([points_outward(frame, rows[:, :2]), rows[:, 2] + frame.yaw, rows[:, 3]])
    return None


def _guide_along(poses: Floats, along: Floats, yaw: float | None, gap: Gap) -> Floats:
    """A guide for the search. Its targets are the last pose, and those from which the path is easy for a while."""
    is_hard = np.array([gap(*pose) < EASY_GAP for pose in poses.tolist()])
    if yaw is not None:
        x, y, heading = poses[-1].tolist()
        last_turn = heading + np.linspace(0, wrap(yaw - heading), 40)
        is_hard[-1] = min(gap(x, y, angle) for angle in last_turn.tolist()) < EASY_GAP
    next_hard = np.minimum.accumulate(np.where(is_hard, along, np.inf)[::-1])[::-1]
    is_target = (along >= LEAST_GAIN) & (next_hard > along + EASY_FOR)
    is_target[-1] = True
    next_target = np.minimum.accumulate(np.where(is_target, along, np.inf)[::-1])[::-1]
    guide = np.column_stack([poses, next_target - along + ONWARD * (along[-1] - along), is_target])
    guide[-1, 2] = math.nan if yaw is None else yaw
    return guide


def _berth(end: Pose, yaw: float | None, gap: Gap) -> Pose:
    """The pose to stop in. With no `yaw` it is the roomiest, and of those the one that is least turned from `end`."""
    if yaw is None:
        turns = (NOTCH * np.arange(-HEADINGS // 2, HEADINGS // 2)).tolist()
        yaw = end.yaw + max(turns, key=lambda turn: gap(end.x, end.y, end.yaw + turn) - LEEWAY * abs(turn))
    return end._replace(yaw=yaw)


def _guide_into(berth: Pose, gap: Gap) -> Floats:
    """A guide whose targets are all the poses from which a straight drive leads into the berth."""
    least = min(EASY_GAP, gap(*berth) - 2 * LEEWAY)
    offsets = [0.0]
    for direction in (1, -1):
        outwards = (direction * np.arange(SPACING, ASIDE, SPACING)).tolist()
        offsets += itertools.takewhile(lambda offset: gap(*berth.outward(offset, 0.0)) >= least, outwards)
    return np.array([(*berth.outward(offset, 0.0), 0.0, 1.0) for offset in sorted(offsets)])


def _run_in(start: Pose, berth: Pose) -> Floats:
    """The rows of that straight drive."""
    ahead, _, askew = berth.inward(*start)
    direction = -math.copysign(1.0, ahead)
    offsets = [-direction * STRIDE * strides for strides in reversed(range(round(abs(ahead) / STRIDE)))]
    return np.array([(*berth.outward(one, 0.0).point, start.yaw - askew, direction) for one in offsets]).reshape(-1, 4)


def shunt(body: Body, path: Path) -> Steps:
    """Get past the hard start of a path. It fails with `Cause.NO_WAY` if the search finds no way."""
    beliefs = body.beliefs
    yield from settle(body)
    returns = points_outward(beliefs.pose, beliefs.surroundings(still_only=True))
    points = np.vstack([returns, beliefs.obstacles.points()])
    reversing = BLIND_REVERSING if is_unseen(math.pi, beliefs) else REVERSING
    work = partial(plan_shunt, beliefs.room(), points, body.robot.base, beliefs.pose, path, reversing)
    job = body.worker.submit(work, PLAN_DELAY)
    while not job.ready():
        yield
    if (rows := job.result()) is None:
        return Outcome(False, NO_ROOM, Cause.NO_WAY)
    held_for = 0.0

    def is_stopped() -> bool:
        nonlocal held_for
        held_for = held_for + CYCLE if body.held else max(0.0, held_for - CYCLE)
        return held_for > HELD_FOR or beliefs.lost

    for direction, leg in _legs(rows):
        outcome = yield from until(is_stopped, _drive(body, leg, direction) if direction else _turn(body, leg))
        if not outcome:
            return Outcome(False, body.held or NO_ROOM)
    return Outcome(True)


def _legs(rows: Floats) -> Iterator[tuple[float, Floats]]:
    """Each run of moves of one kind, with its poses from first to last."""
    first = 0
    for direction, moves in itertools.groupby(rows[1:, 3].tolist()):
        last = first + len(list(moves))
        yield direction, rows[first : last + 1, :3]
        first = last


def _turn(body: Body, leg: Floats) -> Steps:
    first, last = leg[[0, -1], 2].tolist()
    return turn_by(body, last - first + wrap(first - body.beliefs.pose.yaw), TURN)


def _drive(body: Body, leg: Floats, direction: float) -> Steps:
    """Along the poses, ahead for a direction of 1 and backwards for -1."""
    beliefs = body.beliefs
    base = body.robot.base
    poses = [Pose(*row) for row in leg.tolist()]
    timer = body.clock.timer(5.0 + len(poses) * STRIDE / 0.04)
    index = 1
    while not timer.expired:
        delay = LATENCY + beliefs.speed_response.lag
        here = beliefs.pose.along_arc(beliefs.speed * delay, beliefs.turn * (LATENCY + beliefs.turn_response.lag))
        while index + 1 < len(poses) and direction * poses[index].inward(*here).x > 0:
            index += 1
        ahead, left, askew = poses[index].inward(*here)
        remaining = (len(poses) - 1 - index) * STRIDE - direction * ahead
        if remaining < 0.005:
            return (yield from settle(body))
        curvature = (poses[index].yaw - poses[index - 1].yaw) / STRIDE
        error = curvature * direction * ahead - direction * math.atan(left / AIM_AHEAD) - askew
        speed = clamp(math.sqrt(BRAKING * base.max_accel * remaining), 0.03, min(SPEED, base.max_speed))
        speed *= max(0.2, 1 - abs(error) / (6 * NOTCH))
        turn = clamp(abs(beliefs.speed) * curvature + STEERING_GAIN * error, -TURN, TURN)
        body.drive(direction * speed / beliefs.speed_response.gain, turn / beliefs.turn_response.gain)
        yield
    return Outcome(False)


def face_at(body: Body, point: Point, yaw: float) -> Steps:
    """Turn to a heading on the map. A base that has no room to turn at this point leaves it, and comes back turned."""
    if not body.robot.base.footprint:
        return (yield from face(body, yaw))
    for _ in range(TRIES):
        if (outcome := (yield from until(lambda: body.is_blocked, face(body, yaw)))) is not None:
            return outcome
        if (yield from shunt(body, Path.at(point, yaw, yaw))).cause is Cause.NO_WAY:
            return Outcome(False, NO_ROOM, Cause.NO_WAY)
    return (yield from face(body, yaw))
