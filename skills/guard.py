"""The reflex under every motion: never drive into what is sensed or known, nor faster than the sensors can see."""

import math
from typing import NamedTuple

import numpy as np
from numba import njit

from ..configs.schemas.robot import Base
from ..core.arrays import Floats
from ..core.geometry import Points, Pose, clamp, points_inward, wrap
from ..hal.messages import CYCLE
from ..perception.beliefs import Beliefs
from ..perception.hazards import REMEMBERED_MARGIN, Hazard
from ..perception.scene.cliff_ring import CliffRing
from ..perception.scene.drop_marks import DROP
from ..perception.scene.movers import closest_approach

MARGIN = 0.02  # m between the robot and a lidar return
MOVER_MARGIN = 0.1  # m between the robot and where something that moves is predicted to be
REACTION = 0.2  # s from a command to its effect, with some to spare
CREEP = 0.1  # m/s, in a direction that no sensor covers
FARTHEST_MARGIN = 0.15  # m; no hazard asks for more
FLOOR_MARGIN = 0.05  # m between a wheel and the end of the floor that has been seen
UNSEEN_FLOOR = "it has not seen the floor there"
ALL_ROUND = 6.0  # rad of view
_STEP = 0.015  # m that any part of the robot moves between checks
_SCAN_NOISE = 0.01  # m of the margin from a return that a sudden stop may use up
_USUAL_PERIOD = 0.1  # s between samples, that `REACTION` allows for
_CRAWL = 0.015  # m/s; anything slower counts as held
_TICK = CYCLE / 2  # s between the poses of a run-out

Velocity = tuple[float, float]  # m/s and rad/s


class Guarded(NamedTuple):
    """A velocity that is safe [m/s, rad/s].

    Attributes:
        held: The cause, if it is a stop.
        is_blocked: Whether that cause is something in the way that stands still.
        is_blind: Whether it goes in a direction that no sensor covers.
    """

    speed: float
    turn: float
    held: str | None = None
    is_blocked: bool = False
    is_blind: bool = False


@njit("f8(f8, f8, UniTuple(f8, 3))", cache=True, inline="always")
def _gap(x: float, y: float, body: tuple[float, float, float]) -> float:
    """From the outline to a point. It is below zero inside, where the edge of a drop may be."""
    beyond_x, beyond_y = abs(x) - body[0], abs(y) - body[1]
    return math.hypot(max(beyond_x, 0.0), max(beyond_y, 0.0)) + min(max(beyond_x, beyond_y), 0.0) - body[2]


@njit("f8(f8[:, :], f8, f8, f8, UniTuple(f8, 3), f8)", cache=True)
def _free_share(
    points: Points, speed: float, turn: float, seconds: float, body: tuple[float, float, float], margin: float
) -> float:
    """How much of a motion can be made before a point comes within the margin, or closer if it already is."""
    half_length, half_width, radius = body
    corner = math.hypot(half_length, half_width)
    steps = 1 + int((abs(speed) + abs(turn) * corner) * seconds / _STEP)
    reach, free = corner + radius + abs(speed) * seconds + margin, steps
    for index in range(len(points)):
        x, y = points[index, 0], points[index, 1]
        if x * x + y * y > reach * reach:
            continue
        now = _gap(x, y, body)
        cos, sin = math.cos(turn * seconds / steps), math.sin(turn * seconds / steps)
        for step in range(free):
            x -= speed * seconds / steps
            x, y = cos * x + sin * y, cos * y - sin * x
            if _gap(x, y, body) < min(margin, now - 1e-4):
                free = step
                break
    return free / steps


@njit("f8[:, ::1](UniTuple(f8, 2), UniTuple(f8, 2), UniTuple(f8, 2), f8)", cache=True)
def _run_out(velocity: Velocity, command: Velocity, accelerations: tuple[float, float], reaction: float) -> Floats:
    """Rows of x, y and the heading's cosine and sine, as the base obeys a command and then stops as fast as it can.

    It keeps its velocity for a cycle, and the command holds until the reaction time [s] is over.
    """
    speed, turn = velocity
    speed_step, turn_step = accelerations[0] * _TICK, accelerations[1] * _TICK
    ticks_to_stop = max(abs(speed) / speed_step, abs(turn) / turn_step)
    poses = np.empty((2 + int(2 * reaction / _TICK + ticks_to_stop), 4))
    x = y = yaw = 0.0
    for tick in range(len(poses)):
        if tick * _TICK >= CYCLE:
            wanted_speed, wanted_turn = command if tick * _TICK < reaction else (0.0, 0.0)
            speed += min(max(wanted_speed - speed, -speed_step), speed_step)
            turn += min(max(wanted_turn - turn, -turn_step), turn_step)
        x += speed * _TICK * math.cos(yaw + turn * _TICK / 2)
        y += speed * _TICK * math.sin(yaw + turn * _TICK / 2)
        yaw += turn * _TICK
        poses[tick, 0], poses[tick, 1], poses[tick, 2], poses[tick, 3] = x, y, math.cos(yaw), math.sin(yaw)
    return poses


@njit("f8(f8[:, :], f8[:, ::1], UniTuple(f8, 3), f8)", cache=True)
def _intrusion(points: Points, poses: Floats, body: tuple[float, float, float], margin: float) -> float:
    """How far [m] a point comes within the margin at those poses, or closer if it already is within it."""
    farthest = np.hypot(poses[:, 0], poses[:, 1]).max()
    reach, deepest = math.hypot(body[0], body[1]) + body[2] + farthest + margin, 0.0
    for index in range(len(points)):
        x, y = points[index, 0], points[index, 1]
        if x * x + y * y > reach * reach:
            continue
        least = min(margin, _gap(x, y, body) - 1e-4)
        for pose in range(len(poses)):
            dx, dy, cos, sin = x - poses[pose, 0], y - poses[pose, 1], poses[pose, 2], poses[pose, 3]
            deepest = max(deepest, least - _gap(cos * dx + sin * dy, cos * dy - sin * dx, body))
    return deepest


def guarded(speed: float, turn: float, base: Base, beliefs: Beliefs, bearing: float = 0.0) -> Guarded:
    """The velocity, slowed along its own arc so that the robot can stop in time.

    A round robot that walks may go at a `bearing` to the way that it faces.
    """
    if not (math.isfinite(speed) and math.isfinite(turn)):
        return Guarded(speed, turn)  # for the governor to refuse and report
    if cause := beliefs.blindness():
        return Guarded(0.0, 0.0, cause)
    if beliefs.bumper is not None and speed * math.cos(beliefs.bumper - bearing) > 1e-3:
        return Guarded(0.0, 0.0, "the bumper is pressed")
    cliffs = beliefs.floor.cliffs
    if cliffs and cliffs.heard_at < 0:
        return Guarded(0.0, 0.0, UNSEEN_FLOOR)
    if cliffs and cliffs.forbids(speed, beliefs.reckoned):
        return Guarded(0.0, 0.0, DROP, is_blocked=True)
    reaction = _reaction_time(beliefs)
    direction = bearing if speed >= 0 else bearing + math.pi
    is_blind = bool(speed) and is_unseen(direction, beliefs)
    fastest = min(beliefs.health.mode.pace * base.max_speed, _speed_within_range(direction, base, beliefs))
    excess = max(1.0, abs(speed) / fastest, abs(turn) / base.max_turn)
    speed, turn = speed / excess, turn / excess
    if cliffs:
        share = _share_over_floor(speed, turn, base, beliefs, cliffs)
        if share < 1 and share * (abs(speed) + abs(turn) * base.outer_radius) < _CRAWL:
            return Guarded(0.0, 0.0, UNSEEN_FLOOR, is_blocked=cliffs.warning(speed) is None)
        speed, turn = share * speed, share * turn
    braking = max(abs(speed) / base.max_accel, abs(turn) / base.max_turn_accel) / 2
    way = Pose(0.0, 0.0, bearing)
    # If someone is about to meet the robot whatever it does, it is to be standing still by then.
    seconds = reaction + 2 * max(braking, abs(beliefs.speed) / base.max_accel / 2) + 0.15
    for x, y, vx, vy, radius in _along(way, beliefs.movers()).tolist():
        apart = closest_approach(x, y, vx - (speed + beliefs.speed) / 2, vy, seconds)
        if apart < base.outer_radius + radius + MOVER_MARGIN:
            return Guarded(0.0, 0.0, "someone is in the way")
    seconds = reaction + braking
    share, cause = 1.0, ""
    running = abs(beliefs.speed) + base.max_accel * reaction
    run_out = running * reaction + running**2 / (2 * base.max_accel)
    hazards = _hazards_within(max(abs(speed) * seconds, run_out), base, beliefs)
    for points, margin, its_cause, doubt in hazards:
        points = points_inward(way, points) if bearing else points
        free = _free_share(points, speed, turn, seconds, base.shape, margin)
        if doubt and speed:  # not at its sides, where a wider margin would close doors
            in_the_way = points[np.abs(points[:, 1]) < base.half_width]
            free = min(free, _free_share(in_the_way, speed, 0.0, seconds, base.shape, margin + doubt))
        if free < share:
            share, cause = free, its_cause
    if share < 1 and share * (abs(speed) + abs(turn) * base.outer_radius) < _CRAWL:
        return Guarded(0.0, 0.0, cause, is_blocked=True)
    speed, turn = share * speed, share * turn
    if not bearing and abs(beliefs.speed) > CREEP:
        speed, turn = _with_free_run_out(speed, turn, base, beliefs, hazards)
    return Guarded(speed, turn, is_blind=is_blind)


def _hazards_within(distance: float, base: Base, beliefs: Beliefs) -> list[Hazard]:
    """All that the robot might meet in driving so far [m]. The last scan comes first."""
    reach = base.outer_radius + distance + FARTHEST_MARGIN
    hazards = [Hazard(beliefs.surroundings(), MARGIN, beliefs.what_blocks()), *beliefs.hazards(reach)]
    if len(drops := beliefs.floor.drops_within(reach)):
        hazards.append(Hazard(drops, REMEMBERED_MARGIN, DROP))
    return hazards


def _with_free_run_out(speed: float, turn: float, base: Base, beliefs: Beliefs, hazards: list[Hazard]) -> Velocity:
    """A base changes its speed and its turn at different rates, so it leaves the arc that was asked for and checked.

    If the way that it would truly take is not free, this gives the first gentler command whose way is, or the freest.
    """
    velocity = float(beliefs.speed), float(beliefs.turn)
    accelerations = float(base.max_accel), float(base.max_turn_accel)
    reaction = REACTION + beliefs.speed_response.lag
    no_sharper = clamp(turn, min(0.0, beliefs.turn), max(0.0, beliefs.turn))
    scanned, *known = hazards
    kept_from = [(scanned.points, scanned.margin - _SCAN_NOISE), *((one.points, one.margin) for one in known)]
    intrusions: dict[Velocity, float] = {}
    for command in (speed, turn), (speed / 2, turn / 2), (speed / 2, no_sharper / 2), (speed / 2, 0.0), (0.0, 0.0):
        poses = _run_out(velocity, command, accelerations, reaction)
        intrusions[command] = max(_intrusion(points, poses, base.shape, margin) for points, margin in kept_from)
        if intrusions[command] == 0:
            break
    return min(intrusions, key=intrusions.__getitem__)


def is_unseen(bearing: float, beliefs: Beliefs) -> bool:
    """Whether the sensor in use leaves out that direction. A robot with none goes by its map alone, at any speed."""
    ranger = beliefs.health.ranger
    return ranger is not None and ranger.fov < ALL_ROUND and abs(wrap(bearing)) > ranger.fov / 2


def speed_within_sight(bearing: float, base: Base, beliefs: Beliefs) -> float:
    """The fastest [m/s] in that direction from which it can stop within what its sensors show, on new floor too."""
    fastest = _speed_within_range(bearing, base, beliefs)
    if cliffs := beliefs.floor.cliffs:
        warning = cliffs.warning(math.cos(bearing)) or 0.0
        return min(fastest, max(CREEP, _stopping_speed(warning, _cliff_reaction_time(beliefs, cliffs), base.max_accel)))
    return fastest


def _speed_within_range(bearing: float, base: Base, beliefs: Beliefs) -> float:
    """By the sensor in use, and by how far ahead a depth camera can vouch for the floor."""
    if (ranger := beliefs.health.ranger) is None:
        return math.inf
    if is_unseen(bearing, beliefs):
        return CREEP
    seen = min(ranger.range, beliefs.floor.sure_range) - base.outer_radius - MARGIN
    return max(CREEP, _stopping_speed(seen, _reaction_time(beliefs), base.max_accel))


def _share_over_floor(speed: float, turn: float, base: Base, beliefs: Beliefs, cliffs: CliffRing) -> float:
    """How much of a velocity lets each wheel stop within the cliff sensors' warning, or on floor that was seen."""
    floor = beliefs.floor
    reaction = _cliff_reaction_time(beliefs, cliffs)
    fastest_foot = max(math.hypot(speed - turn * y, turn * x) for x, y in floor.feet.tolist())
    if fastest_foot == 0:
        return 1.0
    deceleration = fastest_foot / max(abs(speed) / base.max_accel, abs(turn) / base.max_turn_accel)
    fastest_foot *= max(1.0, beliefs.speed_response.gain)
    warning = cliffs.warning(speed)
    allowed = 0.0 if warning is None else max(CREEP, _stopping_speed(warning, reaction, deceleration))
    if allowed < fastest_foot and abs(speed) > _CRAWL:
        needed = abs(speed) * reaction + speed**2 / (2 * base.max_accel)
        seen = floor.seen_along(speed, turn, needed + FLOOR_MARGIN) - FLOOR_MARGIN
        return min(1.0, max(allowed / fastest_foot, _stopping_speed(seen, reaction, base.max_accel) / abs(speed)))
    return min(1.0, allowed / fastest_foot)


def _stopping_speed(distance: float, reaction: float, deceleration: float) -> float:
    """The v for which v * reaction + v^2 / (2 * deceleration) is the distance."""
    lost = deceleration * reaction
    return math.sqrt(lost**2 + 2 * deceleration * max(0.0, distance)) - lost


def _cliff_reaction_time(beliefs: Beliefs, cliffs: CliffRing) -> float:
    """It grows while a sample is overdue."""
    unsampled = max(cliffs.period, beliefs.time - cliffs.heard_at + CYCLE)
    return REACTION - _USUAL_PERIOD + unsampled + beliefs.speed_response.lag


def _reaction_time(beliefs: Beliefs) -> float:
    ranger = beliefs.health.ranger
    return REACTION + beliefs.speed_response.lag + (max(0.0, 1 / ranger.rate - _USUAL_PERIOD) if ranger else 0.0)


def _along(way: Pose, movers: Points) -> Points:
    if not way.yaw:
        return movers
    return np.hstack([points_inward(way, movers[:, :2]), points_inward(way, movers[:, 2:4]), movers[:, 4:]])
