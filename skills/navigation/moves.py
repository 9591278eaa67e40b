"""Short motions that need no plan."""

import math

from ...core.geometry import wrap
from ..body import Body
from ..skill import Outcome, Steps
from .tracker import LATENCY, turn_rate

FACING = 0.04  # rad
REVERSING_SPEED = 0.15  # m/s
UNDOCKING = 0.35  # m
HELD_PATIENCE = 5.0  # s


def settle(body: Body) -> Steps:
    """Wait for the base to come to rest."""
    timer = body.clock.timer(HELD_PATIENCE)
    yield
    while not (body.still or timer.expired):
        yield
    return Outcome(True)


def turn_by(body: Body, angle: float, fastest: float = math.inf) -> Steps:
    """Turn on the spot through an angle, which may be more than a full turn."""
    beliefs, base = body.beliefs, body.robot.base
    timer = body.clock.timer(HELD_PATIENCE + 2 * abs(angle) / min(fastest, base.max_turn))
    yaw = beliefs.reckoned.yaw
    while abs(angle) > FACING / 2 or abs(beliefs.turn) > 0.15:
        if timer.expired:
            return Outcome(False, f"cannot turn: {body.held or 'the base does not follow'}")
        rate = turn_rate(angle - beliefs.turn * LATENCY, base)
        body.drive(0.0, math.copysign(min(abs(rate), fastest), rate))
        yield
        angle, yaw = angle - wrap(beliefs.reckoned.yaw - yaw), beliefs.reckoned.yaw
    return (yield from settle(body))


def face(body: Body, yaw: float) -> Steps:
    """Turn to a heading on the map."""
    return (yield from turn_by(body, wrap(yaw - body.beliefs.pose.yaw)))


def creep(body: Body, distance: float, speed: float = REVERSING_SPEED) -> Steps:
    """Drive straight, backwards if the distance is negative."""
    speed = min(speed, body.robot.base.max_speed)
    start, timer = body.beliefs.reckoned, body.clock.timer(HELD_PATIENCE + abs(distance) / speed)
    while body.beliefs.reckoned.distance_to(start.point) < abs(distance):
        if timer.expired:
            return Outcome(False, f"cannot move: {body.held or 'the base does not follow'}")
        body.drive(math.copysign(speed, distance), 0.0)
        yield
    return (yield from settle(body))


def leave_dock(body: Body) -> Steps:
    """Back out, if the robot is on the dock."""
    dock, pose = body.site.dock, body.beliefs.pose
    if dock and pose.distance_to(dock.point) < 0.15 and abs(wrap(pose.yaw - dock.yaw)) < 0.5:
        behind = body.site.grid.clearance.between(pose.point, pose.outward(-UNDOCKING, 0.0).point)
        if behind > body.robot.base.outer_radius - 0.03:
            return (yield from creep(body, -UNDOCKING))
    return Outcome(True)
