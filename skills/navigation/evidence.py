"""Evidence for a claim about where the robot is. Each check ends in the very cycle of the reading that it rests on."""

import math

from ...core.geometry import Point, wrap
from ..body import Body
from ..skill import Cause, Outcome, Steps
from .moves import ASKEW, HELD_PATIENCE, SCANNING_TURN, turn_by

PATIENCE = 30.0  # s for a failed sensor to come back
FINEST = 0.1  # m; no arrival is held to a tolerance under this
YAW_SLACK = 0.03  # rad by which a fresh fix may correct a heading
LOOKS_ROUND = 2  # at the most, for one claim
COMES_BACK_IN = 5.0  # s that it waits for a view to come back, or for a fix, after a contradiction
AMBIGUOUS = Outcome(False, "the robot has been moved, and another place on the map looks the same", Cause.UNSURE)
CONTRADICTED = Outcome(
    False, "the robot's sensors have contradicted its wheels since the last fix, so it may be far out", Cause.UNSURE
)


def _has_outside_pose(body: Body) -> bool:
    health = body.beliefs.health
    return "fix" in health.watches and "fix" not in health.failures


def confirm_undisturbed(body: Body, upsets: int) -> Steps:
    """For a motion by the wheels' count: nothing else has moved the robot since the localiser had so many `upsets`."""
    beliefs = body.beliefs
    timer = body.clock.timer(HELD_PATIENCE)
    while beliefs.localiser.upsets == upsets:
        if not beliefs.blindness() and beliefs.localiser.has_fresh_reading(beliefs.time, _has_outside_pose(body)):
            return Outcome(True)
        if timer.expired:
            why = beliefs.blindness() or "its sensors disagree"
            return Outcome(False, f"the robot cannot make sure how far it went: {why}", Cause.UNSURE)
        yield
    if beliefs.localiser.was_upset_by_slip:
        why = "its wheels are slipping" if beliefs.health.slip.is_slipping else "its wheels may be slipping"
        return Outcome(False, f"the robot cannot make sure how far it went: {why}", Cause.UNSURE)
    return Outcome(False, "the robot seems to have been carried or shoved on the way", Cause.UNSURE)


def confirm_pose(body: Body) -> Steps:
    """Stand until a fresh scan or fix bears the pose out. On success the reason has the words that qualify a claim."""
    beliefs = body.beliefs
    localiser = beliefs.localiser
    timer = body.clock.timer(PATIENCE)
    wait_for_fix = body.clock.timer(COMES_BACK_IN)
    on_map = localiser.on_map
    looks_round = 0
    while not timer.expired:
        localiser.ask_for_evidence()
        yield
        if beliefs.lost:
            return Outcome(False, "the robot is lost")
        if localiser.is_adrift:
            return Outcome(False, "the robot has been moved, and has nothing to find itself by", Cause.UNSURE)
        if on_map and on_map.is_ambiguous:
            return AMBIGUOUS
        if beliefs.blindness():
            wait_for_fix = body.clock.timer(COMES_BACK_IN)
        elif on_map and on_map.needs_look_round and looks_round < LOOKS_ROUND:
            looks_round += 1
            yield from turn_by(body, math.tau, SCANNING_TURN)
            timer = body.clock.timer(PATIENCE)
        elif localiser.is_contradicted and wait_for_fix.expired and not localiser.has_recent_fix:
            return CONTRADICTED
        elif body.still and localiser.is_confirmed(beliefs.time, _has_outside_pose(body)):
            return Outcome(True, localiser.reservation())
    why = beliefs.blindness() or ("its sensors disagree" if body.still else "it does not come to rest")
    return Outcome(False, f"the robot cannot make sure where it is: {why}", Cause.UNSURE)


def confirm_arrival(body: Body, goal: Point, tolerance: float, yaw: float | None = None) -> Steps:
    """As `confirm_pose`, and that pose must be at the goal."""
    if not (outcome := (yield from confirm_pose(body))):
        return outcome
    pose = body.beliefs.pose
    if (distance := pose.distance_to(goal)) > max(tolerance, FINEST):
        return Outcome(False, f"the robot comes to rest {distance:.2f} m from it")
    if yaw is not None and (askew := abs(wrap(yaw - pose.yaw))) > ASKEW + YAW_SLACK:
        return Outcome(False, f"the robot comes to rest {askew:.2f} rad from its heading")
    return outcome
