"""Finding people, and going up to them."""

import math

import numpy as np

from ..core.geometry import Point, Pose
from .body import Body
from .navigation.goto import GoTo
from .navigation.moves import leave_dock, settle, turn_by
from .navigation.planner import LEAST_GAP
from .skill import Outcome, Routine, Steps, until, wait

LOOKING_TURN = 0.9  # rad/s, slow enough for a detector to catch everyone
LOOKOUT = 0.8  # m from a place, which is near enough to look round it
APPROACHES = 4
MOVED_ON = 0.8  # m that a person goes before the robot aims again
SLACK = 0.45  # m beyond the asked distance that still counts as with them


def _look_round(body: Body) -> Steps:
    yield from until(lambda: body.beliefs.people, turn_by(body, math.tau, LOOKING_TURN))
    return Outcome(bool(body.beliefs.people))


class FindPerson(Routine):
    """Look round, then visit each place, the nearest first, until someone is in sight."""

    parts = frozenset({"base"})
    needs = frozenset({"person_detector"})

    def run(self, body: Body) -> Steps:
        beliefs = body.beliefs
        unvisited = [place.point for place in body.site.places.values()]
        if not beliefs.people:
            yield from leave_dock(body)
            yield from _look_round(body)
        while unvisited and not beliefs.people:
            unvisited.remove(lookout := min(unvisited, key=beliefs.pose.distance_to))
            if beliefs.pose.distance_to(lookout) > LOOKOUT:
                yield from until(lambda: beliefs.people, GoTo(lookout, LOOKOUT).run(body))
                yield from _look_round(body)
        return Outcome(True, "someone is in sight") if beliefs.people else Outcome(False, "nobody is about")


class ApproachPerson(Routine):
    """Go to about `distance` [m] from the nearest person in sight, and face them."""

    parts = frozenset({"base"})
    needs = frozenset({"person_detector"})

    def __init__(self, distance: float = 1.1) -> None:
        self._distance = distance

    def run(self, body: Body) -> Steps:
        beliefs, barred = body.beliefs, list[Point]()
        cause = "they keep moving"
        for _ in range(APPROACHES):
            if not beliefs.people:
                yield from _look_round(body)
            if (person := beliefs.nearest_person()) is None:
                return Outcome(False, "nobody is in sight")
            target = person.point
            if beliefs.pose.distance_to(target) > self._distance + SLACK:
                if (spot := self._spot(body, target, barred)) is None:
                    return Outcome(False, "there is no room to stand near them")

                def moved(track: int = person.track, target: Point = target) -> bool:
                    return any(p.track == track and math.dist(p.point, target) > MOVED_ON for p in beliefs.people)

                outcome = yield from until(moved, GoTo(spot).run(body))
                if outcome is None:
                    yield from self._watch(body, person.track)
                    continue
                if not outcome:
                    barred.append(spot)
                    cause = outcome.reason
                    continue
            if abs(bearing := beliefs.pose.bearing_to(target)) > 0.25:
                yield from turn_by(body, bearing)
            yield from wait(body, 0.6)
            near = [p for p in beliefs.people if beliefs.pose.distance_to(p.point) <= self._distance + SLACK]
            if any(beliefs.time - p.seen_at < 0.7 for p in near):
                return Outcome(True, "the robot is with someone")
        return Outcome(False, f"cannot get near them: {cause}")

    def _watch(self, body: Body, track: int) -> Steps:
        """Let someone who is walking get where they are going, and keep them in sight meanwhile."""
        yield from settle(body)
        last: Point | None = None
        for _ in range(10):
            person = next((p for p in body.beliefs.people if p.track == track), None)
            if person is None or (last and math.dist(last, person.point) < 0.3):
                break
            last = person.point
            yield from turn_by(body, body.beliefs.pose.bearing_to(last))
            yield from wait(body, 0.8)
        return Outcome(True)

    def _spot(self, body: Body, person: Point, barred: list[Point]) -> Point | None:
        """Near the robot, in the person's sight, and as far as may be out of everyone's way."""
        room, pose, marks = body.site.grid.clearance, body.beliefs.pose, body.beliefs.obstacles.points()
        needed = body.robot.base.outer_radius + LEAST_GAP + 0.05
        ring = [Pose(*person, step * math.tau / 24).outward(self._distance, 0.0).point for step in range(24)]
        free = [
            spot
            for spot in ring
            if room.at(spot) > needed
            and room.between(spot, person) > 0.03
            and (len(marks) == 0 or np.hypot(*(marks - spot).T).min() > needed)
            and all(math.dist(spot, other) > 0.6 for other in barred)
        ]
        return min(free, key=lambda spot: pose.distance_to(spot) - 3 * min(room.at(spot), 0.8), default=None)
