"""Moves of a few centimetres, made to within millimetres by dead reckoning."""

import math
from collections.abc import Callable

from ...core.geometry import Pose, clamp, wrap
from ..body import Body
from ..skill import Outcome, Steps
from .moves import leeway, patience, settle
from .rollouts import LATENCY

CLOSE, SLOWEST, FASTEST = 0.001, 0.015, 0.1  # m, and m/s
CLOSE_TURN, SLOWEST_TURN, FASTEST_TURN = 0.002, 0.04, 0.8  # rad, and rad/s
GAIN = 2.5  # 1/s
NOT_WORTH_IT = 0.004  # m


def turn_to(body: Body, yaw: float) -> Steps:
    """Turn on the spot to a heading in the frame of dead reckoning."""
    beliefs = body.beliefs
    response = beliefs.turn_response

    def remaining() -> float:
        return wrap(yaw - beliefs.reckoned.yaw) - beliefs.turn * (LATENCY + response.lag)

    def drive(rate: float) -> None:
        body.drive(0.0, rate / response.gain)

    return (yield from _close_in(body, remaining, drive, CLOSE_TURN, SLOWEST_TURN, FASTEST_TURN))


def drive_straight(body: Body, distance: float) -> Steps:
    """Backwards, if the distance [m] is negative."""
    beliefs = body.beliefs
    response = beliefs.speed_response
    end = beliefs.reckoned.outward(distance, 0.0)

    def remaining() -> float:
        return -end.inward(*beliefs.reckoned).x - beliefs.speed * (LATENCY + response.lag)

    def drive(speed: float) -> None:
        body.drive(speed / response.gain, GAIN * wrap(end.yaw - beliefs.reckoned.yaw))

    return (yield from _close_in(body, remaining, drive, CLOSE, SLOWEST, FASTEST))


def shift_to(body: Body, goal: Pose) -> Steps:
    """Turn, drive straight and turn, to a pose in the frame of dead reckoning. It reverses if that turns less."""
    pose = body.beliefs.reckoned
    if (distance := pose.distance_to(goal.point)) > NOT_WORTH_IT:
        bearing = pose.bearing_to(goal.point)
        if abs(bearing) > math.pi / 2:
            bearing += math.pi
            distance = -distance
        outcome = (yield from turn_to(body, pose.yaw + bearing)) and (yield from drive_straight(body, distance))
        if not outcome:
            return outcome
    return (yield from turn_to(body, goal.yaw))


def _close_in(
    body: Body,
    remaining: Callable[[], float],
    drive: Callable[[float], None],
    close: float,
    slowest: float,
    fastest: float,
) -> Steps:
    """Drive one axis until what remains is `close`, or has changed its sign."""
    way = math.copysign(1.0, remaining())
    timer = body.clock.timer(patience(body) + 2 * leeway(body) * abs(remaining()) / fastest)
    while (left := way * remaining()) > close:
        if timer.expired:
            return Outcome(False, f"cannot move: {body.held or 'the base does not follow'}")
        drive(way * clamp(GAIN * left, slowest, fastest))
        yield
    return (yield from settle(body))
