"""Finding people, and going up to them."""

import math
from collections.abc import Callable

import numpy as np

from ..core.geometry import Point, Pose
from ..perception.scene.people import SAME_PERSON, Person
from .body import Body
from .errands.likelihood import worth_a_look
from .navigation.goto import GoTo
from .navigation.journey import Journey
from .navigation.moves import leave_dock, settle, turn_by
from .navigation.planner import LEAST_GAP
from .skill import Cause, Outcome, Routine, Steps, until, wait

LOOKING_TURN = 0.9  # rad/s, slow enough for a detector to catch everyone
LOOKOUT = 0.8  # m from a place, which is near enough to look round it
APPROACHES = 4
MOVED_ON = 0.8  # m that a person goes before the robot aims again
IN_FRONT = 1.2  # rad either side of the way that a person faces
SLACK = 0.45  # m beyond the asked distance that still counts as with them
GLANCE = 1.0  # s in which a detector will see again someone who is there


def _look_round(body: Body, is_found: Callable[[], object]) -> Steps:
    yield from until(is_found, turn_by(body, math.tau, LOOKING_TURN))
    return Outcome(bool(is_found()))


class FindPerson(Routine):
    """Look round, then visit each place, the likeliest and nearest first, until someone is in sight.

    A robot that has come for company passes over those who want to be left in peace.
    """

    parts = frozenset({"base"})
    needs = frozenset({"person_detector"})

    def run(self, body: Body) -> Steps:
        beliefs = body.beliefs
        unvisited = [place.point for place in body.site.places.values()]
        has_seen_all = bool(unvisited)
        has_seen_someone = False

        def is_found() -> bool:
            nonlocal has_seen_someone
            fresh = [person for person in beliefs.people if person.seen_at == beliefs.time]
            has_seen_someone |= bool(fresh)
            return not all(map(body.expectations.is_off_limits, fresh))

        def worth(point: Point) -> float:
            return worth_a_look(body, "", body.site.area_at(point), beliefs.pose.distance_to(point))

        if beliefs.people:
            yield from until(is_found, wait(body, GLANCE))
        if not is_found():
            yield from leave_dock(body)
            yield from _look_round(body, is_found)
        while unvisited and not is_found():
            unvisited.remove(lookout := max(unvisited, key=worth))
            if beliefs.pose.distance_to(lookout) > LOOKOUT:
                if (arrival := (yield from until(is_found, GoTo(lookout, LOOKOUT).run(body)))) is None:
                    break
                has_seen_all &= bool(arrival)
                if not (yield from _look_round(body, is_found)) and arrival:
                    body.expectations.note_looked_in(body.site.area_at(lookout))
        if is_found():
            return Outcome(True, "someone is in sight")
        if has_seen_someone:
            return Outcome(False, "nobody who wants company is about")
        if has_seen_all:
            body.expectations.note_vain_search("")
        return Outcome(False, "nobody is about")


class ApproachPerson(Routine):
    """Go to about `distance` [m] before the nearest person in sight, and face them.

    A robot that has come for company goes to its favourite, and to nobody who wants to be left in peace.
    """

    parts = frozenset({"base"})
    needs = frozenset({"person_detector"})

    def __init__(self, distance: float = 1.1) -> None:
        self._distance = distance

    def run(self, body: Body) -> Steps:
        beliefs = body.beliefs
        barred = list[Point]()
        cause = "they keep moving"
        for attempt in range(APPROACHES):
            if not self._choices(body):
                yield from _look_round(body, lambda: self._choices(body))
            person = min(self._choices(body), key=lambda one: beliefs.pose.distance_to(one.point), default=None)
            if person is None:
                return Outcome(False, "nobody is in sight")
            target = person.point
            behind = attempt == 0 and abs(Pose(*target, person.facing).bearing_to(beliefs.pose.point)) > IN_FRONT
            if behind or beliefs.pose.distance_to(target) > self._distance + SLACK:
                if (spot := self._spot(body, person, barred)) is None:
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
            yield from wait(body, 0.5)
            if (yield from until(lambda: self._is_with_them(body), wait(body, GLANCE))) is None:
                return Outcome(True, "the robot is with someone")
        return Outcome(False, f"cannot get near them: {cause}")

    def _is_with_them(self, body: Body) -> bool:
        """By a sighting of this very cycle."""
        beliefs = body.beliefs
        seen = [person for person in self._choices(body) if person.seen_at == beliefs.time]
        return any(beliefs.pose.distance_to(person.point) <= self._distance + SLACK for person in seen)

    def _choices(self, body: Body) -> list[Person]:
        expectations = body.expectations
        willing = [person for person in body.beliefs.people if not expectations.is_off_limits(person)]
        return [person for person in willing if expectations.is_favourite(person)] or willing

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

    def _spot(self, body: Body, who: Person, barred: list[Point]) -> Point | None:
        """Before the person and in their sight, near the robot, and as far as may be out of everyone's way."""
        person = who.point
        front = Pose(*who.point, who.facing)
        room = body.beliefs.room()
        pose = body.beliefs.pose
        marks = body.beliefs.obstacles.points()
        needed = body.robot.base.outer_radius + LEAST_GAP + 0.05
        ring = [Pose(*person, step * math.tau / 24).outward(self._distance, 0.0).point for step in range(24)]
        free = [
            spot
            for spot in ring
            if (room is None or (room.at(spot) > needed and body.site.grid.clearance.between(spot, person) > 0.03))
            and (len(marks) == 0 or np.hypot(*(marks - spot).T).min() > needed)
            and all(math.dist(spot, other) > 0.6 for other in barred)
        ]

        others = [one.point for one in body.beliefs.people if one.track != who.track]

        def cost(spot: Point) -> float:
            crowding = sum(max(0.0, self._distance + 0.3 - math.dist(spot, other)) for other in others)
            openness = min(room.at(spot) if room else 1, 0.8)
            return pose.distance_to(spot) + 3 * abs(front.bearing_to(spot)) - 3 * openness + 15 * crowding

        return min(free, key=cost, default=None)


class ApproachOne(ApproachPerson):
    """Go up to one person, whoever else is nearer. `person` is how they were last seen."""

    def __init__(self, person: Person, distance: float) -> None:
        super().__init__(distance)
        self.person = person

    def sighting(self, body: Body) -> Person | None:
        return next(iter(self._choices(body)), None)

    def _choices(self, body: Body) -> list[Person]:
        """Someone who has been out of sight has a new track, near where they were."""
        people = body.beliefs.people
        fresh = [one for one in people if body.beliefs.time - one.seen_at < 1.0]
        same = [one for one in fresh if one.track == self.person.track]
        near = [one for one in fresh if math.dist(one.point, self.person.point) < SAME_PERSON]
        chosen = same or near or [one for one in people if one.track == self.person.track]
        if chosen:
            self.person = min(chosen, key=lambda one: math.dist(one.point, self.person.point))
        return [self.person] if chosen else []


class FollowPerson(Routine):
    """Stay about `distance` [m] behind the nearest person. It succeeds after `seconds`, and fails if they are lost."""

    parts = frozenset({"base"})
    needs = frozenset({"person_detector"})

    def __init__(self, distance: float = 1.2, seconds: float = math.inf) -> None:
        self._distance = distance
        self._seconds = seconds

    def run(self, body: Body) -> Steps:
        if not body.beliefs.people:
            yield from _look_round(body, lambda: body.beliefs.people)
        if (person := body.beliefs.nearest_person()) is None:
            return Outcome(False, "nobody is in sight")
        trail = Trail(body, person.point, self._distance)
        timer = body.clock.timer(self._seconds)
        yield from leave_dock(body)
        outcome = yield from until(lambda: trail.keep_sight() or timer.expired, trail.follow())
        if outcome is None and not trail.is_in_sight():
            return Outcome(False, "the time is up, and the person is out of sight", Cause.PERSON_LEFT)
        return Outcome(True, "the time is up") if outcome is None else outcome


class Trail:
    """Where one person is as they walk, as `point`. Someone who is seen not to wear what they `wear` is not they."""

    def __init__(self, body: Body, point: Point, distance: float, wears: str | None = None) -> None:
        self.point = point
        self.seen_at = body.beliefs.time
        self._body = body
        self._distance = distance
        self._wears = wears

    def keep_sight(self) -> None:
        """On every step. The lidar's movers carry the track on when the person is out of the detector's view."""
        beliefs = self._body.beliefs
        others = [person.point for person in beliefs.people if self._is_another(person)]
        seen = [person.point for person in beliefs.people if beliefs.time - person.seen_at < 0.3]
        seen += [beliefs.pose.outward(x, y).point for x, y in beliefs.movers()[:, :2].tolist()]
        seen = [point for point in seen if all(math.dist(point, other) > 0.3 for other in others)]
        nearest = min(seen, key=lambda point: math.dist(point, self.point), default=None)
        if nearest and math.dist(nearest, self.point) < 0.6 + 1.2 * (beliefs.time - self.seen_at):
            self.point = nearest
            self.seen_at = beliefs.time

    def is_in_sight(self) -> bool:
        return self._body.beliefs.time - self.seen_at < 1.5

    def _is_another(self, person: Person) -> bool:
        appearance = self._body.beliefs.world.people.appearance(person.track) if self._wears else None
        return appearance is not None and appearance.wears not in (None, self._wears)

    def follow(self) -> Steps:
        """It ends only if it fails."""
        body = self._body
        beliefs = body.beliefs
        in_sight = self.is_in_sight
        while True:
            if not in_sight():  # go to where they were last seen, and look round there
                yield from until(in_sight, GoTo(self.point, LOOKOUT).run(body))
                yield from until(in_sight, turn_by(body, math.tau, LOOKING_TURN))
                if not in_sight():
                    return Outcome(False, "the person is out of sight", Cause.PERSON_LEFT)
            elif beliefs.pose.distance_to(self.point) > self._distance + 0.25:
                journey = Journey(body, self.point, self._distance)

                def near(journey: Journey = journey) -> bool:
                    journey.aim(self.point)
                    return beliefs.pose.distance_to(self.point) <= self._distance + 0.15

                if (outcome := (yield from until(near, journey.run()))) is not None and not outcome:
                    return Outcome(False, f"cannot follow them: {outcome.reason}")
            elif abs(bearing := beliefs.pose.bearing_to(self.point)) > 0.15:
                body.drive(0.0, 2 * bearing)
            yield
