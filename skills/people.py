"""Finding people, and going up to them."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from ..core.geometry import Point, Pose
from ..perception.scene.people import SAME_PERSON, Person
from .asking import AskQuestion
from .body import Body
from .navigation.goto import GoTo, Journey
from .navigation.moves import leave_dock, settle, turn_by
from .navigation.planner import LEAST_GAP
from .skill import Outcome, Routine, Steps, until, wait

LOOKING_TURN = 0.9  # rad/s, slow enough for a detector to catch everyone
LOOKOUT = 0.8  # m from a place, which is near enough to look round it
APPROACHES = 4
MOST_ASKED = 20  # people, in a search for one by name
MOVED_ON = 0.8  # m that a person goes before the robot aims again
IN_FRONT = 1.2  # rad either side of the way that a person faces
SLACK = 0.45  # m beyond the asked distance that still counts as with them


def _in_sight(body: Body, passed_over: Sequence[Point]) -> list[Person]:
    """Everyone, bar those who stand where someone has been passed over."""
    people = body.beliefs.people
    return [one for one in people if all(math.dist(one.point, point) > SAME_PERSON for point in passed_over)]


def _nearest(body: Body, passed_over: Sequence[Point]) -> Person | None:
    return min(_in_sight(body, passed_over), key=lambda one: body.beliefs.pose.distance_to(one.point), default=None)


def _look_round(body: Body, passed_over: Sequence[Point] = ()) -> Steps:
    yield from until(lambda: _in_sight(body, passed_over), turn_by(body, math.tau, LOOKING_TURN))
    return Outcome(bool(_in_sight(body, passed_over)))


def _search(body: Body, unvisited: list[Point], passed_over: Sequence[Point] = ()) -> Steps:
    """Look round, then from each lookout, the nearest first. Those that are used up leave `unvisited`."""
    beliefs = body.beliefs

    def found() -> list[Person]:
        return _in_sight(body, passed_over)

    if not found():
        yield from leave_dock(body)
        yield from _look_round(body, passed_over)
    while unvisited and not found():
        lookout = min(unvisited, key=beliefs.pose.distance_to)
        if beliefs.pose.distance_to(lookout) > LOOKOUT:
            if (yield from until(found, GoTo(lookout, LOOKOUT).run(body))) is None:
                break
            yield from _look_round(body, passed_over)
        unvisited.remove(lookout)
    return Outcome(True, "someone is in sight") if found() else Outcome(False, "nobody is about")


class FindPerson(Routine):
    """Look round, then visit each place, the nearest first, until someone is in sight."""

    parts = frozenset({"base"})
    needs = frozenset({"person_detector"})

    def run(self, body: Body) -> Steps:
        return (yield from _search(body, [place.point for place in body.site.places.values()]))


class ApproachPerson(Routine):
    """Go to about `distance` [m] before the nearest person in sight, and face them."""

    parts = frozenset({"base"})
    needs = frozenset({"person_detector"})

    def __init__(self, distance: float = 1.1) -> None:
        self._distance = distance

    def run(self, body: Body) -> Steps:
        return (yield from self._approach(body, ()))

    def _approach(self, body: Body, passed_over: Sequence[Point]) -> Steps:
        beliefs = body.beliefs
        barred = list[Point]()
        cause = "they keep moving"
        for attempt in range(APPROACHES):
            if not _in_sight(body, passed_over):
                yield from _look_round(body, passed_over)
            if (person := _nearest(body, passed_over)) is None:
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
            yield from wait(body, 0.6)
            reach = self._distance + SLACK
            near = [p for p in _in_sight(body, passed_over) if beliefs.pose.distance_to(p.point) <= reach]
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

        def cost(spot: Point) -> float:
            return pose.distance_to(spot) + 3 * abs(front.bearing_to(spot)) - 3 * min(room.at(spot) if room else 1, 0.8)

        return min(free, key=cost, default=None)


class FindByName(ApproachPerson):
    """Go up to one person after another, and ask, until one is the person called `name`.

    `question` makes the asking, whose answer is whether it is that person. `asking` is the one under way.
    """

    parts = frozenset({"base", "voice"})

    def __init__(self, name: str, question: Callable[[], AskQuestion]) -> None:
        super().__init__()
        self.asking: AskQuestion | None = None
        self._name = name
        self._question = question

    def run(self, body: Body) -> Steps:
        unvisited = [place.point for place in body.site.places.values()]
        passed_over: list[Point] = []
        for _ in range(MOST_ASKED):
            if not (yield from _search(body, unvisited, passed_over)):
                break
            is_near = yield from self._approach(body, passed_over)
            person = _nearest(body, passed_over)
            if is_near and (yield from self._ask(body)):
                return Outcome(True, f"the robot is with {self._name}")
            if person:
                passed_over.append(person.point)
        return Outcome(False, f"{self._name} was not found")

    def _ask(self, body: Body) -> Steps:
        self.asking = asking = self._question()
        try:
            yield from asking.run(body)
        finally:
            self.asking = None
        return Outcome(asking.answer is not None and asking.answer.value is True)


class FollowPerson(Routine):
    """Stay about `distance` [m] behind the nearest person. It succeeds after `seconds`, and fails if they are lost."""

    parts = frozenset({"base"})
    needs = frozenset({"person_detector"})

    def __init__(self, distance: float = 1.2, seconds: float = math.inf) -> None:
        self._distance = distance
        self._seconds = seconds
        self._target: Point = (0.0, 0.0)
        self._seen_at = 0.0

    def run(self, body: Body) -> Steps:
        if not body.beliefs.people:
            yield from _look_round(body)
        if (person := body.beliefs.nearest_person()) is None:
            return Outcome(False, "nobody is in sight")
        self._target = person.point
        self._seen_at = body.beliefs.time
        timer = body.clock.timer(self._seconds)
        yield from leave_dock(body)
        outcome = yield from until(lambda: self._keep_sight(body) or timer.expired, self._trail(body))
        return Outcome(True, "the time is up") if outcome is None else outcome

    def _keep_sight(self, body: Body) -> None:
        """The lidar's movers carry the track on when the person is out of the detector's view."""
        beliefs = body.beliefs
        seen = [person.point for person in beliefs.people if beliefs.time - person.seen_at < 0.3]
        seen += [beliefs.pose.outward(x, y).point for x, y in beliefs.movers()[:, :2].tolist()]
        nearest = min(seen, key=lambda point: math.dist(point, self._target), default=None)
        if nearest and math.dist(nearest, self._target) < 0.6 + 1.2 * (beliefs.time - self._seen_at):
            self._target = nearest
            self._seen_at = beliefs.time

    def _trail(self, body: Body) -> Steps:
        beliefs = body.beliefs

        def in_sight() -> bool:
            return beliefs.time - self._seen_at < 1.5

        while True:
            if not in_sight():  # go to where they were last seen, and look round there
                yield from until(in_sight, GoTo(self._target, LOOKOUT).run(body))
                yield from until(in_sight, turn_by(body, math.tau, LOOKING_TURN))
                if not in_sight():
                    return Outcome(False, "the person is out of sight")
            elif beliefs.pose.distance_to(self._target) > self._distance + 0.25:
                journey = Journey(body, self._target, self._distance)

                def near(journey: Journey = journey) -> bool:
                    journey.aim(self._target)
                    return beliefs.pose.distance_to(self._target) <= self._distance + 0.15

                if (outcome := (yield from until(near, journey.run()))) is not None and not outcome:
                    return Outcome(False, f"cannot follow them: {outcome.reason}")
            elif abs(bearing := beliefs.pose.bearing_to(self._target)) > 0.15:
                body.drive(0.0, 2 * bearing)
            yield
