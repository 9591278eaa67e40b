"""Docking: drive to a point before the dock, home in on its beacon or marker, and believe only the power."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from ...configs.schemas.dock_marker import DockMarker
from ...core.geometry import Pose, clamp, wrap
from ...core.pretrained import Unavailable
from ..body import Body
from ..charging import SILENT_GAUGE, confirm_power
from ..ros_calls import hand_over
from ..skill import Cause, Outcome, Routine, Steps
from .dock_finder import DockFinder, nearest_view
from .failures import failure, with_cause
from .fine_moves import shift_to
from .goto import GoTo
from .making_way import wait_for_way
from .moves import UNDOCKING, creep, face, is_at_dock, leave_dock, leeway, settle
from .planner import LEAST_GAP

STAGES = (0.7, 0.5, 0.35)  # m before the dock; the first with room is used
ATTEMPTS = 3
BEACON_GAIN = 0.12
APPROACH_SPEED = 0.15  # m/s
APPROACH_TIME = 25.0  # s
AIM_AHEAD = 0.15  # m along the dock's axis
SEATED = 0.05  # m from the docked pose
VIEW_MARGIN = 0.2  # m farther back than the marker needs, since the dock or the robot may be out of place
LAST_LOOK = 0.25  # m before the dock, if the marker is still in view there
LEAST_LEG = 0.15  # m that it is worth driving for another look
WIDE_OF_AXIS = 0.25  # m aside for each metre still to go, from which it first moves onto the dock's axis


class Dock(Routine):
    """Get onto the dock.

    It goes by the beacon. With none, or after a try has failed, it goes by the dock's marker if it has a camera. With
    neither in sight it goes by the map.
    """

    parts = frozenset({"base"})
    needs = frozenset({"battery"})

    def run(self, body: Body) -> Steps:
        dock = body.site.dock
        beliefs = body.beliefs
        if beliefs.charging and (yield from confirm_power(body, waits_for_it=False)):
            return Outcome(True, "already charging")
        if dock is None:
            return Outcome(False, "this world has no dock", Cause.BAD_REQUEST)
        if beliefs.health.failures.get("battery") == "silent" and beliefs.pose.distance_to(dock.point) < SEATED:
            return SILENT_GAUGE
        own = body.ros and body.robot.ros.dock
        last_try = Outcome(False)
        for attempt in range(ATTEMPTS):
            by_camera = body.robot.camera and not own and (attempt or not body.robot.beacon)
            marker = body.site.dock_marker if by_camera else None
            outcome = yield from GoTo(_stage(body, dock, marker).point).run(body)
            is_astray = beliefs.lost or beliefs.localiser.is_adrift
            may_be_near = outcome.cause is Cause.UNSURE and not is_astray  # and the power will tell
            if not (outcome or may_be_near):
                return Outcome(False, f"cannot get to the dock: {outcome.reason}", outcome.cause)
            yield from face(body, dock.yaw)
            if not (outcome := (yield from wait_for_way(body, dock.point))):
                return Outcome(False, f"cannot get to the dock: {outcome.reason}", outcome.cause)
            unseen = ""  # why the marker could not be used
            if own:
                approach = yield from hand_over(body, own)
            elif marker:
                try:
                    approach = yield from _approach_by_marker(body, dock, marker)
                except Unavailable as error:
                    unseen = str(error)
                    approach = yield from _approach(body, dock)
            else:
                approach = yield from _approach(body, dock)
            yield from settle(body)
            if power := (yield from confirm_power(body)):
                return Outcome(True, "docked and charging")
            if approach and power.cause is Cause.UNSURE:  # it may well be charging, so it stays
                return power
            last_try = power if approach else with_cause(body, approach)
            if approach and unseen:
                last_try = replace(power, reason=f"it went by the map and found no power, since {unseen}")
            elif approach and not (own or marker or body.robot.beacon):
                reason = "it found no power where the map has the dock, and has no beacon or marker to go by"
                last_try = replace(power, reason=reason)
            if marker and approach and not is_at_dock(body):  # as the map has it; the marker knows better
                yield from creep(body, -UNDOCKING)
            else:
                yield from leave_dock(body)
        return Outcome(False, f"could not dock in {ATTEMPTS} tries: {last_try.reason}", last_try.cause)


class Undock(Routine):
    """Back off the dock, if the robot is on it."""

    parts = frozenset({"base"})

    def run(self, body: Body) -> Steps:
        if not (outcome := (yield from leave_dock(body))):
            return with_cause(body, outcome)
        if body.beliefs.charging and not (body.ros and body.robot.ros.undock):
            return failure(body, "the robot is still being charged")
        return outcome


def _stage(body: Body, dock: Pose, marker: DockMarker | None) -> Pose:
    """Where the approach begins."""
    distances = STAGES
    if marker and body.robot.camera and (nearest := nearest_view(marker, body.robot.camera)) + VIEW_MARGIN > STAGES[0]:
        distances = (nearest + VIEW_MARGIN, max(nearest, STAGES[0]), *STAGES)
    stages = [dock.outward(-distance, 0.0) for distance in distances]
    needed = body.robot.base.outer_radius + LEAST_GAP
    room = body.beliefs.room()
    return next((pose for pose in stages if room is None or room.at(pose.point) > needed), stages[-1])


def _approach(body: Body, on_map: Pose) -> Steps:
    """By the beacon, and by the map until that is sighted."""
    beliefs = body.beliefs
    dock = on_map
    sightings = 0

    def estimate() -> Pose:
        nonlocal dock, sightings
        if beliefs.beacon:
            sightings += 1
            dock = dock.blend(beliefs.reckoned.outward(*beliefs.beacon), max(BEACON_GAIN, 1 / sightings))
        elif not sightings:
            dock = beliefs.reckoned.outward(*beliefs.pose.inward(*on_map))
        return dock

    return (yield from _follow_axis(body, estimate, APPROACH_TIME))


def _approach_by_marker(body: Body, on_map: Pose, marker: DockMarker) -> Steps:
    """Look, drive nearer and look again. The last stretch, on which the marker is out of view, is by dead reckoning.

    Raises `Unavailable` if the marker cannot be seen from the start.
    """
    assert body.robot.camera
    finder = DockFinder(body, marker, on_map)
    if not (yield from finder.search()):
        raise Unavailable("the dock's marker is not in sight")
    last_look = max(LAST_LOOK, nearest_view(marker, body.robot.camera) + SEATED)
    time = APPROACH_TIME * leeway(body)
    with suppress(Unavailable):  # a camera that fails now has already shown where the dock is
        ahead, left, _ = finder.dock.inward(*body.beliefs.reckoned)
        if abs(left) > -WIDE_OF_AXIS * ahead or -ahead < STAGES[-1]:
            yield from shift_to(body, finder.dock.outward(-max(-ahead, STAGES[1], last_look), 0.0))
            yield from finder.look()
        if -finder.dock.inward(*body.beliefs.reckoned).x > last_look + LEAST_LEG:
            if not (outcome := (yield from _follow_axis(body, lambda: finder.dock.outward(-last_look, 0.0), time))):
                return outcome
            yield from finder.look()
    return (yield from _follow_axis(body, lambda: finder.dock, time))


def _follow_axis(body: Body, goal: Callable[[], Pose], seconds: float) -> Steps:
    """Steer onto the axis of a pose in the frame of dead reckoning, and along it to that pose."""
    beliefs = body.beliefs
    timer = body.clock.timer(seconds)
    while not timer.expired:
        ahead, left, yaw = goal().inward(*beliefs.reckoned)
        if ahead + beliefs.speed * beliefs.speed_response.lag > -0.008 or (body.held and ahead > -0.045):
            return Outcome(True)
        error = wrap(-math.atan(left / AIM_AHEAD) * min(1.0, -ahead / 0.1) - yaw)
        body.drive(clamp(-0.8 * ahead, 0.03, APPROACH_SPEED) * max(0.0, math.cos(error)) ** 4, 2.5 * error)
        yield
    return Outcome(False, body.held or "the approach took too long")
