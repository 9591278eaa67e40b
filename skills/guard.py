"""The reflex under every skill: never drive into what the lidar or the bumper senses, and never drive blind."""

import math

import numpy as np
from numba import njit

from ..configs.schemas.robot import Base
from ..core.geometry import Points, Pose, points_inward
from ..perception.beliefs import Beliefs
from ..perception.scene.movers import closest_approach

MARGIN = 0.02  # m between the robot and a lidar return
MOVER_MARGIN = 0.1  # m between the robot and where something that moves is predicted to be
REACTION = 0.2  # s from a command to its effect, with some to spare
_STEP = 0.015  # m that any part of the robot moves between checks
_CRAWL = 0.015  # m/s; anything slower counts as held


@njit("f8(f8[:, :], f8, f8, f8, UniTuple(f8, 3))", cache=True)
def _free_share(points: Points, speed: float, turn: float, seconds: float, body: tuple[float, float, float]) -> float:
    """How much of a motion can be made before a point comes within the margin, or closer if it already is."""
    half_length, half_width, radius = body
    corner = math.hypot(half_length, half_width)
    steps = 1 + int((abs(speed) + abs(turn) * corner) * seconds / _STEP)
    reach, free = corner + radius + abs(speed) * seconds + MARGIN, steps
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
            if gap < min(MARGIN, now - 1e-4):
                free = step
                break
    return free / steps


def guarded(
    speed: float, turn: float, base: Base, beliefs: Beliefs, bearing: float = 0.0
) -> tuple[float, float, str | None]:
    """The velocity, slowed along its own arc so that the robot can stop in time; and the cause if that is a stop.

    A round robot that walks may go at a `bearing` to the way that it faces.
    """
    if not (math.isfinite(speed) and math.isfinite(turn)):
        return speed, turn, None  # for the governor to refuse and report
    if cause := beliefs.blindness():
        return 0.0, 0.0, cause
    if beliefs.bumper is not None and speed * math.cos(beliefs.bumper - bearing) > 1e-3:
        return 0.0, 0.0, "the bumper is pressed"
    excess = max(1.0, abs(speed) / (beliefs.health.mode.pace * base.max_speed), abs(turn) / base.max_turn)
    speed, turn = speed / excess, turn / excess
    braking = max(abs(speed) / base.max_accel, abs(turn) / base.max_turn_accel) / 2
    reaction = REACTION + beliefs.speed_response.lag
    movers = beliefs.movers()
    points = beliefs.surroundings()
    if bearing:
        way = Pose(0.0, 0.0, bearing)
        movers = np.hstack([points_inward(way, movers[:, :2]), points_inward(way, movers[:, 2:4]), movers[:, 4:]])
        points = points_inward(way, points)
    for x, y, vx, vy, radius in movers.tolist():
        # If someone is about to meet the robot whatever it does, it is to be standing still by then.
        seconds = reaction + 2 * max(braking, abs(beliefs.speed) / base.max_accel / 2) + 0.15
        if (
            closest_approach(x, y, vx - (speed + beliefs.speed) / 2, vy, seconds)
            < base.outer_radius + radius + MOVER_MARGIN
        ):
            return 0.0, 0.0, "someone is in the way"
    share = _free_share(points, speed, turn, reaction + braking, base.shape)
    if share < 1 and share * (abs(speed) + abs(turn) * base.outer_radius) < _CRAWL:
        return 0.0, 0.0, beliefs.what_blocks()
    return share * speed, share * turn, None
