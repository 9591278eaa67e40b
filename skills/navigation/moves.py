"""Short motions that need no plan."""

import math

from ...core.geometry import wrap
from ..body import Body
from ..guard import is_unseen, speed_within_sight
from ..ros_calls import hand_over
from ..skill import Cause, Outcome, Routine, Steps
from .failures import failure
from .rollouts import BRAKING, LATENCY, turn_rate

FACING = 0.04  # rad
ASKEW = 0.1  # rad from a heading at which it turns again
TURNS = 3  # at most, to face one heading
REVERSING_SPEED = 0.15  # m/s
UNDOCKING = 0.35  # m
RETREAT = 0.2  # m
GLANCING = 1.2  # rad from straight ahead, beyond which a contact is at the side
HELD_PATIENCE = 5.0  # s
STOWING_PATIENCE = 10.0  # s more, if the base must first wait for the arm
SCANNING_TURN = 0.8  # rad/s at which a robot turns to scan all round


def leeway(body: Body) -> float:
    """How many times as long as its top speed implies a motion may rightly take. Legs go slowly on rough ground."""
    return 5.0 if body.robot.legs else 1.0


def patience(body: Body) -> float:
    """How long [s] a motion that starts now may be held up."""
    return HELD_PATIENCE + (STOWING_PATIENCE if body.arm and body.arm.is_out else 0.0)


def _stalled(body: Body, failed: str, unexplained: str = "the base does not follow") -> Outcome:
    if body.held:
        return failure(body, f"{failed}: {body.held}")
    return Outcome(False, f"{failed}: {unexplained}", Cause.BREAKDOWN)


def settle(body: Body) -> Steps:
    """Wait for the base to come to rest."""
    timer = body.clock.timer(HELD_PATIENCE)
    yield
    while not (body.still or timer.expired):
        yield
    return Outcome(True)


def turn_by(body: Body, angle: float, fastest: float = math.inf) -> Steps:
    """Turn on the spot through an angle, which may be more than a full turn."""
    beliefs = body.beliefs
    base = body.robot.base
    timer = body.clock.timer(patience(body) + 2 * leeway(body) * abs(angle) / min(fastest, base.max_turn))
    yaw = beliefs.reckoned.yaw
    while abs(angle) > FACING / 2 or abs(beliefs.turn) > 0.15:
        if timer.expired:
            return _stalled(body, "cannot turn")
        response = beliefs.turn_response
        left = angle - beliefs.turn * (LATENCY + response.lag)
        body.drive(0.0, turn_rate(left, min(fastest, base.max_turn), base.max_turn_accel, response.lag) / response.gain)
        yield
        angle = angle - wrap(beliefs.reckoned.yaw - yaw)
        yaw = beliefs.reckoned.yaw
    return (yield from settle(body))


def face(body: Body, yaw: float) -> Steps:
    """Turn to a heading on the map, and turn again if a fix has corrected the heading meanwhile."""
    for _ in range(TURNS):
        outcome = yield from turn_by(body, wrap(yaw - body.beliefs.pose.yaw))
        if not outcome or abs(wrap(yaw - body.beliefs.pose.yaw)) <= ASKEW:
            return outcome
    return Outcome(False, f"the robot comes to rest {abs(wrap(yaw - body.beliefs.pose.yaw)):.2f} rad from its heading")


def creep(body: Body, distance: float, speed: float = REVERSING_SPEED) -> Steps:
    """Drive straight, backwards if the distance is negative."""
    base = body.robot.base
    speed = min(speed, base.max_speed, speed_within_sight(0.0 if distance > 0 else math.pi, base, body.beliefs))
    start = body.beliefs.reckoned
    timer = body.clock.timer(patience(body) + leeway(body) * abs(distance) / speed)
    beliefs = body.beliefs
    response = beliefs.speed_response
    while (
        left := abs(distance)
        - beliefs.reckoned.distance_to(start.point)
        - abs(beliefs.speed) * (LATENCY + response.lag)
    ) > 0:
        if timer.expired:
            return _stalled(body, "cannot move")
        wanted = min(speed, max(0.03, math.sqrt(2 * BRAKING * body.robot.base.max_accel * left)))
        body.drive(math.copysign(wanted, distance) / response.gain, 2 * wrap(start.yaw - beliefs.reckoned.yaw))
        yield
    return (yield from settle(body))


def back_off(body: Body, contact: float) -> Steps:
    """Leave what the bumper has met at that bearing. To reverse from a contact at its side would scrape along it."""
    is_round = body.robot.base.outer_radius == body.robot.base.half_width
    if is_round and abs(contact) > GLANCING:
        yield from turn_by(body, wrap(contact + math.pi))
        return (yield from creep(body, RETREAT))
    return (yield from creep(body, -RETREAT))


class Sidestep(Routine):
    """Walk straight to a point in the robot's own frame, and keep facing the same way."""

    parts = frozenset({"base"})
    needs = frozenset({"legs"})

    def __init__(self, ahead: float, left: float) -> None:
        self._way = ahead, left

    def run(self, body: Body) -> Steps:
        beliefs = body.beliefs
        fastest = body.robot.base.max_speed
        goal = beliefs.reckoned.outward(*self._way)
        timer = body.clock.timer(HELD_PATIENCE + leeway(body) * math.hypot(*self._way) / fastest)
        while (distance := beliefs.reckoned.distance_to(goal.point)) > 0.015:
            if timer.expired:
                return _stalled(body, "cannot move", "the legs do not follow")
            x, y, yaw = beliefs.reckoned.inward(*goal)
            share = min(fastest, 0.02 + 1.5 * distance) / distance
            body.drive(share * x, 2 * wrap(yaw), share * y)
            yield
        return (yield from settle(body))


def is_at_dock(body: Body) -> bool:
    dock = body.site.dock
    pose = body.beliefs.pose
    if body.site.dock_marker and body.beliefs.charging and "battery" not in body.beliefs.health.failures:
        return True  # by its marker the dock is found even where it is not on the map
    return dock is not None and pose.distance_to(dock.point) < 0.15 and abs(wrap(pose.yaw - dock.yaw)) < 0.5


def leave_dock(body: Body) -> Steps:
    """Back out, if the robot is on the dock. A round one that is blind behind turns about, and drives out."""
    if body.ros and body.robot.ros.undock:
        return (yield from hand_over(body, body.robot.ros.undock)) if body.beliefs.charging else Outcome(True)
    if not is_at_dock(body):
        return Outcome(True)
    room = body.beliefs.room()
    if room is not None and room.at(body.beliefs.pose.outward(-UNDOCKING, 0.0).point) <= body.robot.base.half_width:
        return Outcome(False, "there is no room behind the dock", Cause.NO_WAY)
    if is_unseen(math.pi, body.beliefs) and body.robot.base.radius and not body.robot.legs:
        return (yield from turn_by(body, math.pi)) and (yield from creep(body, UNDOCKING))
    return (yield from creep(body, -UNDOCKING))
