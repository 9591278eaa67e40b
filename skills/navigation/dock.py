"""Docking: drive to a point before the dock, home in on its beacon, and believe it only when power flows."""

import math

from ...core.geometry import Pose, clamp, wrap
from ..body import Body
from ..charging import SILENT_GAUGE, confirm_power
from ..ros_calls import hand_over
from ..skill import Cause, Outcome, Routine, Steps
from .goto import GoTo
from .moves import face, leave_dock, settle
from .planner import LEAST_GAP

STAGES = (0.7, 0.5, 0.35)  # m before the dock; the first with room is used
ATTEMPTS = 3
BEACON_GAIN = 0.12
APPROACH_SPEED = 0.15  # m/s
APPROACH_TIME = 25.0  # s
AIM_AHEAD = 0.15  # m along the dock's axis
SEATED = 0.05  # m from the docked pose


class Dock(Routine):
    """Get onto the dock. A robot with no beacon, or none in sight, goes by the map."""

    parts = frozenset({"base"})
    needs = frozenset({"battery"})

    def run(self, body: Body) -> Steps:
        dock = body.site.dock
        beliefs = body.beliefs
        if beliefs.charging and (yield from confirm_power(body, waits_for_it=False)):
            return Outcome(True, "already charging")
        if dock is None:
            return Outcome(False, "this world has no dock")
        if beliefs.health.failures.get("battery") == "silent" and beliefs.pose.distance_to(dock.point) < SEATED:
            return SILENT_GAUGE
        stages = [dock.outward(-distance, 0.0) for distance in STAGES]
        needed = body.robot.base.outer_radius + LEAST_GAP
        room = beliefs.room()
        stage = next((pose for pose in stages if room is None or room.at(pose.point) > needed), stages[-1])
        cause = ""
        for _ in range(ATTEMPTS):
            if not (outcome := (yield from GoTo(stage.point).run(body))):
                return Outcome(False, f"cannot get to the dock: {outcome.reason}")
            yield from face(body, dock.yaw)
            own = body.ros and body.robot.ros.dock
            approach = yield from hand_over(body, own) if own else _approach(body, dock)
            yield from settle(body)
            if power := (yield from confirm_power(body)):
                return Outcome(True, "docked and charging")
            if approach and power.cause is Cause.UNSURE:  # it may well be charging, so it stays
                return power
            cause = power.reason if approach else approach.reason
            yield from leave_dock(body)
        return Outcome(False, f"could not dock in {ATTEMPTS} tries: {cause}")


class Undock(Routine):
    """Back off the dock, if the robot is on it."""

    parts = frozenset({"base"})

    def run(self, body: Body) -> Steps:
        if not (outcome := (yield from leave_dock(body))):
            return outcome
        if body.beliefs.charging and not (body.ros and body.robot.ros.undock):
            return Outcome(False, "the robot is still being charged")
        return outcome


def _approach(body: Body, on_map: Pose) -> Steps:
    beliefs = body.beliefs
    timer = body.clock.timer(APPROACH_TIME)
    dock = on_map
    sightings = 0
    while not timer.expired:
        if beliefs.beacon:
            sightings += 1
            dock = dock.blend(beliefs.reckoned.outward(*beliefs.beacon), max(BEACON_GAIN, 1 / sightings))
        elif not sightings:
            dock = beliefs.reckoned.outward(*beliefs.pose.inward(*on_map))
        ahead, left, yaw = dock.inward(*beliefs.reckoned)
        if ahead + beliefs.speed * beliefs.speed_response.lag > -0.008 or (body.held and ahead > -0.045):
            return Outcome(True)
        error = wrap(-math.atan(left / AIM_AHEAD) * min(1.0, -ahead / 0.1) - yaw)
        body.drive(clamp(-0.8 * ahead, 0.03, APPROACH_SPEED) * max(0.0, math.cos(error)) ** 4, 2.5 * error)
        yield
    return Outcome(False, body.held or "the approach took too long")
