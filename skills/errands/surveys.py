"""Finding out: where a thing is, what is on a spot, which thing is the biggest, and who is in a room."""

import math
from collections.abc import Callable, Generator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...core.geometry import Point
from ...hal.messages import Appearance
from ...perception.scene.descriptions import SUPERLATIVES, ThingDescription
from ...perception.scene.people import Person
from ...perception.scene.sight import clear_of_people, clear_of_walls
from ...perception.scene.things import SeenThing
from ..body import Body
from ..navigation.goto import GoTo
from ..navigation.moves import leave_dock, turn_by
from ..people import ApproachOne
from ..skill import Cause, Outcome, Routine, Steps, until, wait
from .carriers import load_of
from .company import WATCHES_FOR
from .fetching import carrier_of, held_thing
from .likelihood import left_to_search, likeliest, scopes_of
from .looking import gaze, inspect, look_over
from .lookouts import Coverage, is_in
from .person_search import SURE_RANGE

SURE_FROM = 1.2  # m, where it makes sure of a thing that it has found
SEEN_LATELY = 30.0  # s
COUNTING_TURN = 0.5  # rad/s, at which everyone gets a good look
SAME_STAND = 0.45  # m between two sightings of one person who stands


class FindThing(Routine):
    """Go to where such a thing was last seen, and then search, the likeliest spots first. `found` is the thing.

    It searches `first` before all else.
    """

    parts = frozenset({"base"})
    needs = frozenset({"thing_detector"})

    def __init__(self, wanted: ThingDescription, first: Sequence[str] = ()) -> None:
        self.found: SeenThing | None = None
        self._wanted = wanted
        self._first = first

    def run(self, body: Body) -> Steps:
        wanted = self._wanted
        searched: list[str] = []
        unseen: list[str] = []
        began = body.clock.now
        for spots in scopes_of(body, wanted, self._first):
            nearest = partial(self._nearest, body, spots)
            while True:
                if thing := nearest():
                    if (outcome := (yield from inspect(body, thing, SURE_FROM))).cause is Cause.THING_GONE:
                        continue
                    if not outcome and body.beliefs.time - thing.seen_at > SEEN_LATELY:
                        return Outcome(False, f"cannot make sure of the {thing.label}: {outcome.reason}", outcome.cause)
                    self.found = thing
                    return Outcome(True, f"found the {thing.label}")
                if (spot := likeliest(body, wanted, left_to_search(body, spots, searched, began))) is None:
                    break
                if (look := (yield from until(nearest, look_over(body, spot)))) is None:
                    continue
                if not look and look.cause is None:
                    return look
                searched.append(spot)
                unseen += [] if look else [spot]
        return not_found(wanted, searched, unseen)

    def _nearest(self, body: Body, spots: Sequence[str]) -> SeenThing | None:
        fitting = (one for spot in spots for one in body.beliefs.world.things.on(spot) if self._wanted.fits(one))
        return min(fitting, key=lambda one: body.beliefs.pose.distance_to(one.position), default=None)


class LookOver(Routine):
    """Look at all of one spot."""

    parts = frozenset({"base"})
    needs = frozenset({"thing_detector"})

    def __init__(self, spot: str) -> None:
        self._spot = spot

    def run(self, body: Body) -> Steps:
        return look_over(body, self._spot)


def not_found(wanted: ThingDescription, searched: Sequence[str], unseen: Sequence[str]) -> Outcome:
    seen = [spot for spot in searched if spot not in unseen]
    looked = f"in {len(seen)} places" if len(seen) > 3 else f"at the {' and the '.join(seen)}"
    verb = "were" if wanted.phrase.endswith("s") and not wanted.phrase.endswith("ss") else "was"
    reason = f"{wanted.phrase} {verb} not found" + (f": the robot looked {looked}" if seen else "")
    if unseen:
        reason += f", and could not see all of the {' or the '.join(unseen[:3])}"
    return Outcome(False, reason, Cause.THING_GONE)


class SurveyThings(Routine):
    """Look over all of some spots. `found` are the things there that fit.

    With a superlative in the description, `best` is the one that it means. It weighs things by lifting them.
    """

    parts = frozenset({"base"})
    optional_parts = frozenset({"arm"})
    needs = frozenset({"thing_detector"})

    def __init__(self, wanted: ThingDescription, spots: Sequence[str]) -> None:
        self.found: list[SeenThing] = []
        self.best: SeenThing | None = None
        self.wanted = wanted
        self._spots = spots

    def run(self, body: Body) -> Steps:
        things = body.beliefs.world.things
        left = list(self._spots)
        while left:
            left.remove(spot := min(left, key=lambda one: body.beliefs.pose.distance_to(body.site.point_of(one))))
            if not (outcome := (yield from look_over(body, spot))):
                return outcome
        self.found = [thing for spot in self._spots for thing in things.on(spot) if self.wanted.fits(thing)]
        if not (self.wanted.superlative and self.found):
            return Outcome(True)
        measure, is_most = SUPERLATIVES[self.wanted.superlative]
        if measure == "mass" and len(self.found) > 1 and not (outcome := (yield from self._weigh(body, is_most))):
            return outcome
        if measure != "mass":
            yield from gaze(body)
        self.best = (max if is_most else min)(self.found, key=_MEASURES[measure])
        return Outcome(True)

    def _weigh(self, body: Body, is_most: bool) -> Steps:
        if not (body.robot.simple_gripper or body.robot.carries_by_arm):
            return Outcome(False, "the robot has no gripper to weigh things with")
        if held := held_thing(body):
            return Outcome(False, f"the robot cannot weigh things while it carries the {held.label}", Cause.HAND_FULL)
        things = body.beliefs.world.things
        carrier = carrier_of(body)
        too_heavy = []
        left = [thing for thing in self.found if thing.mass is None]
        while left:
            left.remove(thing := min(left, key=lambda one: body.beliefs.pose.distance_to(one.position)))
            if (outcome := (yield from carrier.lift(thing, thing.spot))).cause is Cause.TOO_HEAVY:
                too_heavy.append(thing)
                continue
            if not outcome:
                return Outcome(False, f"cannot weigh the {thing.label}: {outcome.reason}", outcome.cause)
            spot = thing.spot
            things.note_taken(thing, load_of(body), body.beliefs.time)
            if not (outcome := (yield from carrier.put_back(thing, spot))):
                return Outcome(False, f"cannot put the {thing.label} back: {outcome.reason}", outcome.cause)
        if len(too_heavy) > 1 and (is_most or len(too_heavy) == len(self.found)):
            return Outcome(False, f"{len(too_heavy)} of them are too heavy to weigh", Cause.TOO_HEAVY)
        return Outcome(True)


_MEASURES: dict[str, Callable[[SeenThing], float]] = {
    "volume": lambda thing: math.prod(thing.size),
    "mass": lambda thing: math.inf if thing.mass is None else thing.mass,
    "height": lambda thing: thing.size[2],
    "length": lambda thing: max(thing.size),
    "thickness": lambda thing: min(thing.size),
}


class CountedPerson(NamedTuple):
    """Someone who was seen in a survey."""

    point: Point
    appearance: Appearance | None
    seen_at: float


def _is_clear(appearance: Appearance | None) -> bool:
    return bool(appearance and appearance.wears and appearance.posture)


class SurveyPeople(Routine):
    """Look round some areas from at least two sides, since people hide each other. `found` has each person once.

    With `needs_looks` it goes up to anyone of whom it has had no good look, and fails if it cannot get one.
    """

    parts = frozenset({"base"})
    needs = frozenset({"person_detector"})

    def __init__(self, areas: Sequence[str], needs_looks: bool) -> None:
        self._needs_looks = needs_looks
        self.found: list[CountedPerson] = []
        self._areas = areas
        self._roll: dict[int, CountedPerson] = {}  # by track

    def run(self, body: Body) -> Steps:
        assert body.robot.person_detector is not None
        reach = SURE_RANGE * body.robot.person_detector.range
        yield from leave_dock(body)
        for area in self._areas:
            coverage = Coverage.of_floor(body, area, reach)
            coverage.people = lambda: np.array([one.point for one in self._roll.values()]).reshape(-1, 2)
            while not coverage.is_complete or len(coverage.visited) < 2:
                if not (yield from coverage.go_to_next(again=coverage.is_complete)):
                    break
                yield from self._look_round(body, reach)
                coverage.note_look()
            if coverage.share_seen < 0.8:
                return Outcome(False, f"the robot cannot get a view of all of the {area}", Cause.NO_WAY)
        for one in self._present(body) if self._needs_looks else ():
            if not _is_clear(one.appearance):
                approach = ApproachOne(Person(0, one.point, body.beliefs.time, 0.0), SURE_FROM)
                yield from GoTo(one.point, 2 * SURE_FROM).run(body)
                yield from approach.run(body)
                yield from until(lambda: self._take_note(body), wait(body, WATCHES_FOR))
        self.found = self._present(body)
        if self._needs_looks and not all(one.appearance for one in self.found):
            return Outcome(False, "the robot cannot get a good look at everyone")
        return Outcome(True)

    def _present(self, body: Body) -> list[CountedPerson]:
        return [one for one in self._roll.values() if any(is_in(body, one.point, area) for area in self._areas)]

    def _look_round(self, body: Body, reach: float) -> Generator[None, None, None]:
        """Someone who is no longer where they were has moved, and is counted where they are."""
        began = body.beliefs.time
        yield from until(lambda: self._take_note(body), turn_by(body, math.tau, COUNTING_TURN))
        here = body.beliefs.pose.point
        present = np.array([one.point for one in self._roll.values() if one.seen_at >= began]).reshape(-1, 2)
        for track, one in list(self._roll.items()):
            point = np.array([one.point])
            is_in_view = clear_of_walls(body.site, here, point)[0] and clear_of_people(here, point, present)[0]
            if one.seen_at < began and is_in_view and math.dist(here, one.point) < reach:
                del self._roll[track]

    def _take_note(self, body: Body) -> None:
        beliefs = body.beliefs
        for person in (one for one in beliefs.people if one.seen_at == beliefs.time):
            same = [track for track, one in self._roll.items() if math.dist(one.point, person.point) < SAME_STAND]
            before = [self._roll.pop(track) for track in {*same, person.track} if track in self._roll]
            looks = [beliefs.world.people.appearance(person.track), *(one.appearance for one in before)]
            appearance = next(filter(_is_clear, looks), None) or next(filter(None, looks), None)
            self._roll[person.track] = CountedPerson(person.point, appearance, beliefs.time)
