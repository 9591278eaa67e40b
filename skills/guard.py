"""The reflex under every motion: never drive into what is sensed or known, nor faster than the sensors can see."""

import math
from typing import NamedTuple

import numpy as np
from numba import njit

from ..configs.schemas.robot import Base
from ..core.geometry import Points, Pose, points_inward, wrap
from ..perception.beliefs import Beliefs
from ..perception.hazards import Hazard
from ..perception.scene.movers import closest_approach

MARGIN = 0.02  # m between the robot and a lidar return
MOVER_MARGIN = 0.1  # m between the robot and where something that moves is predicted to be
REACTION = 0.2  # s from a command to its effect, with some to spare
CREEP = 0.1  # m/s, in a direction that no sensor covers
FARTHEST_MARGIN = 0.15  # m; no hazard asks for more
ALL_ROUND = 6.0  # rad of view
_STEP = 0.015  # m that any part of the robot moves between checks
_CRAWL = 0.015  # m/s; anything slower counts as held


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
        now = math.hypot(max(abs(x) - half_length, 0.0), max(abs(y) - half_width, 0.0)) - radius
        cos, sin = math.cos(turn * seconds / steps), math.sin(turn * seconds / steps)
        for step in range(free):
            x -= speed * seconds / steps
            x, y = cos * x + sin * y, cos * y - sin * x
            gap = math.hypot(max(abs(x) - half_length, 0.0), max(abs(y) - half_width, 0.0)) - radius
            if gap < min(margin, now - 1e-4):
                free = step
                break
    return free / steps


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
    reaction = _reaction_time(beliefs)
    direction = bearing if speed >= 0 else bearing + math.pi
    is_blind = bool(speed) and is_unseen(direction, beliefs)
    fastest = min(beliefs.health.mode.pace * base.max_speed, speed_within_sight(direction, base, beliefs))
    excess = max(1.0, abs(speed) / fastest, abs(turn) / base.max_turn)
    speed, turn = speed / excess, turn / excess
    braking = max(abs(speed) / base.max_accel, abs(turn) / base.max_turn_accel) / 2
    way = Pose(0.0, 0.0, bearing)
    # If someone is about to meet the robot whatever it does, it is to be standing still by then.
    seconds = reaction + 2 * max(braking, abs(beliefs.speed) / base.max_accel / 2) + 0.15
    for x, y, vx, vy, radius in _along(way, beliefs.movers()).tolist():
        apart = closest_approach(x, y, vx - (speed + beliefs.speed) / 2, vy, seconds)
        if apart < base.outer_radius + radius + MOVER_MARGIN:
            return Guarded(0.0, 0.0, "someone is in the way")
    seconds = reaction + braking
    hazards = beliefs.hazards(base.outer_radius + abs(speed) * seconds + FARTHEST_MARGIN)
    share, cause = 1.0, ""
    for points, margin, its_cause in (Hazard(beliefs.surroundings(), MARGIN, beliefs.what_blocks()), *hazards):
        free = _free_share(points_inward(way, points) if bearing else points, speed, turn, seconds, base.shape, margin)
        if free < share:
            share, cause = free, its_cause
    if share < 1 and share * (abs(speed) + abs(turn) * base.outer_radius) < _CRAWL:
        return Guarded(0.0, 0.0, cause, is_blocked=True)
    return Guarded(share * speed, share * turn, is_blind=is_blind)


def is_unseen(bearing: float, beliefs: Beliefs) -> bool:
    """Whether the sensor in use leaves out that direction. A robot with none goes by its map alone, at any speed."""
    ranger = beliefs.health.ranger
    return ranger is not None and ranger.fov < ALL_ROUND and abs(wrap(bearing)) > ranger.fov / 2


def speed_within_sight(bearing: float, base: Base, beliefs: Beliefs) -> float:
    """The fastest [m/s] in that direction from which it can stop within the range of the sensor in use."""
    if (ranger := beliefs.health.ranger) is None:
        return math.inf
    if is_unseen(bearing, beliefs):
        return CREEP
    seen = max(0.0, ranger.range - base.outer_radius - MARGIN)
    lost = base.max_accel * _reaction_time(beliefs)
    return max(CREEP, math.sqrt(lost**2 + 2 * base.max_accel * seen) - lost)  # v * reaction + v^2 / (2 a) = seen


def _reaction_time(beliefs: Beliefs) -> float:
    """`REACTION` allows for ten scans a second."""
    ranger = beliefs.health.ranger
    return REACTION + beliefs.speed_response.lag + (max(0.0, 1 / ranger.rate - 0.1) if ranger else 0.0)


def _along(way: Pose, movers: Points) -> Points:
    if not way.yaw:
        return movers
    return np.hstack([points_inward(way, movers[:, :2]), points_inward(way, movers[:, 2:4]), movers[:, 4:]])
