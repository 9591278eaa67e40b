"""Looking for things: over the top of a piece of furniture, round a room, or at one thing closely."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ...configs.schemas.errand_parts import ThingDetector
from ...core.geometry import Point, Points, Pose, wrap
from ...perception.scene.things import GONE_AFTER, SURE_RANGE, SeenThing, hidden_by
from ..body import Body
from ..navigation.goto import go_to_any
from ..navigation.moves import leave_dock, settle, turn_by
from ..navigation.standing import stands_near
from ..skill import Cause, Outcome, Steps
from .lookouts import Coverage

LOOKS = GONE_AFTER + 2  # samples of the detector in one gaze
SILENT_FOR = 30.0  # s with no sample, after which the detector is taken to have failed
VIEW_USED = 0.7  # of the field of view, between one gaze and the next
LOOKS_BEHIND = 3  # stands at the most, from which it looks where things have hidden a top
ENOUGH_SEEN = 0.9  # of a top


def detector_of(body: Body) -> ThingDetector:
    assert body.robot.thing_view is not None
    return body.robot.thing_view


def turn_to(body: Body, point: Point, within: float = 0.1) -> Steps:
    if abs(body.beliefs.pose.bearing_to(point)) <= within:
        return (yield from settle(body))
    yield from leave_dock(body)
    return (yield from turn_by(body, body.beliefs.pose.bearing_to(point)))


def gaze(body: Body, looks: int = LOOKS) -> Steps:
    """Stand still for so many samples of the detector."""
    for _ in range(looks):
        before = body.beliefs.world.things.looks
        timer = body.clock.timer(SILENT_FOR)
        while body.beliefs.world.things.looks == before:
            if timer.expired:
                return Outcome(False, "the robot cannot see things: its detector gives nothing")
            yield
    return Outcome(True)


def look_over(body: Body, spot: str, is_enough: Callable[[], object] = lambda: False) -> Steps:
    """Look at all of a spot, and behind what is on it, or until it `is_enough`. It fails if it cannot see it all."""
    things = body.beliefs.world.things
    began = body.beliefs.time
    reach = SURE_RANGE * detector_of(body).range
    piece = body.site.furniture.get(spot)
    if piece and piece.height >= detector_of(body).height:
        return Outcome(False, f"the top of the {spot} is too high to see", Cause.OUT_OF_REACH)
    coverage = Coverage.of_top(body, spot, reach) if piece else Coverage.of_floor(body, spot, reach)
    yield from leave_dock(body)
    views: list[tuple[Point, NDArray[np.bool_]]] = []

    def is_hidden(eye: Point) -> NDArray[np.bool_]:
        lying = np.column_stack([coverage.targets, np.full(len(coverage.targets), piece.height if piece else 0.0)])
        return hidden_by(things.on(spot), (*eye, detector_of(body).height), lying)

    def in_shadow() -> NDArray[np.bool_]:
        return ~np.any([seen & ~is_hidden(eye) for eye, seen in views], axis=0)

    looks_behind = LOOKS_BEHIND if piece else 0
    while True:
        if not coverage.is_complete and (yield from coverage.go_to_next()):
            wanted = coverage.unseen
        elif views and looks_behind and (yield from coverage.go_to_see_behind(is_hidden, wanted := in_shadow())):
            looks_behind -= 1
        else:
            break
        eye = body.beliefs.pose.point
        views.append((eye, wanted & coverage.in_view(eye)))
        for heading in _headings(body, coverage.targets[views[-1][1]]):
            yield from turn_by(body, wrap(heading - body.beliefs.pose.yaw))
            if not (outcome := (yield from gaze(body))) or is_enough():
                return outcome
        coverage.note_look()
    if coverage.share_seen < (ENOUGH_SEEN if piece else ENOUGH_SEEN / 1.5):
        return Outcome(False, f"the robot cannot get a view of all of the {spot}", Cause.NO_WAY)
    things.note_look(spot, began, body.beliefs.time)
    return Outcome(True, f"looked over the {spot}")


def come_close(body: Body, point: Point, reach: float, blindness: Callable[[Point], float] = lambda _: 0.0) -> Steps:
    """Stand with a point within `reach` [m], and face it. `blindness` is above 0 where it may be hidden."""
    nearest = body.robot.base.outer_radius + 0.12
    here = body.beliefs.pose.point
    if not nearest <= math.dist(here, point) <= reach - 0.06 or blindness(here):
        stands = stands_near(body, point, nearest + 0.05, reach - 0.1)
        if not np.isfinite(body.ways.distances(body.beliefs.pose.point, stands)).any():
            return Outcome(False, "it is out of the robot's reach", Cause.OUT_OF_REACH)
        room = body.beliefs.room()
        tightness = np.maximum(0.0, nearest + 0.1 - room.along(stands)) if room else 0.0
        penalties = 4 * np.maximum(0.0, np.hypot(*(stands - point).T) - (reach - 0.25)) + 8 * tightness
        penalties += 10 * np.array([blindness((x, y)) for x, y in stands.tolist()])
        if not (outcome := (yield from go_to_any(body, stands, penalties, 0.1))):
            return Outcome(False, f"the robot cannot get near it: {outcome.reason}", Cause.NO_WAY)
    return (yield from turn_to(body, point))


def inspect(body: Body, thing: SeenThing, reach: float) -> Steps:
    """Go up to a thing, and make sure that it is there, and what it was taken for."""
    things = body.beliefs.world.things
    number = thing.number

    def is_hidden(eye: Point) -> bool:
        return bool(hidden_by(things.on(thing.spot), (*eye, detector_of(body).height), np.array([thing.middle]))[0])

    def blindness(eye: Point) -> float:
        """If it may be hidden from everywhere, the side from which it was seen is the best."""
        towards = Pose(*thing.position, Pose(*thing.position).bearing_to(thing.seen_from or eye))
        return 1 + 2 * abs(towards.bearing_to(eye)) if is_hidden(eye) else 0.0

    for _ in range(2):  # from near by, it may prove to be a little farther off
        if not (outcome := (yield from come_close(body, thing.position, reach, blindness))):
            return outcome
        looks = thing.looks
        if not (outcome := (yield from gaze(body))):
            return outcome
        if thing.looks - looks < 3 and is_hidden(body.beliefs.pose.point):
            return Outcome(False, "other things are in the way", Cause.OUT_OF_REACH)
        if thing.looks - looks < 3:
            things.lose(thing)
        if thing.number != number or thing not in things.known:
            return Outcome(False, "it is no longer there", Cause.THING_GONE)
        if body.beliefs.pose.distance_to(thing.position) <= reach - 0.02:
            return Outcome(True)
    return Outcome(False, "it is out of the robot's reach", Cause.OUT_OF_REACH)


def _headings(body: Body, targets: Points) -> list[float]:
    """The fewest ways to face, on the map, that bring all the targets into view. The nearer end comes first."""
    pose = body.beliefs.pose
    if len(targets) == 0:
        return []
    angles = np.sort(np.arctan2(targets[:, 1] - pose.y, targets[:, 0] - pose.x))
    gaps = np.diff(angles, append=angles[0] + math.tau)
    first = float(angles[(gaps.argmax() + 1) % len(angles)])
    span = math.tau - float(gaps.max())
    count = max(1, math.ceil(span / (VIEW_USED * detector_of(body).fov)))
    headings = [first + span * (index + 0.5) / count for index in range(count)]
    return headings if abs(wrap(headings[0] - pose.yaw)) <= abs(wrap(headings[-1] - pose.yaw)) else headings[::-1]
