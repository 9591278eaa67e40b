"""Searching for the person whom a description fits, and making sure that it is they."""

import math
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence

import numpy as np

from ...core.geometry import Point
from ...hal.messages import Utterance, is_visitor
from ...perception.scene.descriptions import PersonDescription, is_same_name
from ...perception.scene.people import SAME_PERSON, Person
from ..asking import LONGEST_MUMBLE, NOT_AN_ANSWER, AskQuestion
from ..body import Body
from ..navigation.goto import GoTo
from ..navigation.moves import leave_dock, settle, turn_by
from ..navigation.standing import point_before
from ..people import LOOKING_TURN, LOOKOUT, SLACK, ApproachOne
from ..skill import Outcome, Steps, until, wait
from .company import EARSHOT, watch
from .likelihood import worth_a_look
from .looking import turn_to
from .lookouts import Coverage, is_in

SURE_RANGE = 0.8  # of the detector's range, within which it is counted on
CLOSE_BY = 0.9  # m from furniture, within which nobody else can be much nearer to it
RECENT = 600.0  # s for which it is worth going to where someone was last seen
JUST_NOW = 5.0  # s; someone who was elsewhere so lately can only be on their way
WAITS, WAITS_FOR = 2, 15.0  # for them; s
SEEN_ENOUGH = 0.8  # of an area, for nobody to be taken to be in it
MOST_TRIED = 30  # people
JUST_TALKED = 20.0  # s for which someone who has talked with the robot is taken to be close by


class PersonSearch:
    """One search. Each person who may be the one is tried as soon as they are seen."""

    def __init__(self, body: Body, wanted: PersonDescription, distance: float, approaches: bool) -> None:
        self._body = body
        self._wanted = wanted
        self._distance = distance
        self._approaches = approaches
        self._tried: dict[int, Point] = {}  # by track
        self._doubtful: dict[int, Point] = {}  # those who are worth another try, when all else has failed
        self._silent: list[tuple[Person, bool]] = []  # who gave no answer, and whether the recogniser knew them
        self._asked_at = math.inf  # when the last of them was given up
        self._is_choosy = True
        self._confines = wanted.where
        self._expected_at: Point | None = None  # while it goes there, others on the way are not stopped
        self._tries = 0
        self._has_seen_all = True  # of the areas that it has tried

    def run(self, near: Sequence[Point]) -> Generator[None, None, Person | None]:
        """A name is only likely to be where it is said to be. Looks describe somebody there, and nowhere else."""
        body = self._body
        wanted = self._wanted
        last = next(
            (one for one in body.beliefs.world.people.known.values() if is_same_name(one.name, wanted.name)), None
        )
        began = body.beliefs.time
        hints = [last.point] if last and body.beliefs.time - last.seen_at < RECENT else []
        if wanted.where and (found := (yield from self._sweep(wanted.where, []))):
            return found
        is_on_the_way = wanted.where and last is not None and last.is_sure and began - last.seen_at < JUST_NOW
        for _ in range(WAITS if is_on_the_way else 0):
            yield from until(self._candidate, wait(body, WAITS_FOR))
            if found := (yield from self._sweep(wanted.where, [])):
                return found
        if wanted.name or not wanted.where:
            self._confines = ()
            areas = list(body.site.rooms or body.site.places)
            areas += [
                name
                for name, place in body.site.places.items()
                if name not in areas and not body.site.room_at(place.point)
            ]
            if found := (yield from self._sweep(areas, [*hints, *near])):
                return found
            if wanted.name and self._has_seen_all and not self._doubtful and self._tries < MOST_TRIED:
                body.expectations.note_vain_search(wanted.name)
        self._is_choosy = False
        doubtful = self._doubtful
        self._doubtful = {}
        self._tried = {track: point for track, point in self._tried.items() if track not in doubtful}
        if doubtful and (found := (yield from self._sweep((), list(doubtful.values())))):
            return found
        return (yield from self._sweep(wanted.where, [])) if wanted.name and wanted.where else None

    def _sweep(self, areas: Sequence[str], points: Sequence[Point]) -> Generator[None, None, Person | None]:
        """An outing that is broken off for someone who is not the one is begun again."""
        self._expected_at = points[0] if points else None
        if (found := (yield from self._try_all())) or self._tries >= MOST_TRIED:
            return found
        for make_steps in self._outings(areas, points):
            while (yield from until(self._candidate, make_steps())) is None:
                if (found := (yield from self._try_all())) or self._tries >= MOST_TRIED:
                    return found
        return None

    def _outings(self, areas: Sequence[str], points: Sequence[Point]) -> Iterator[Callable[[], Steps]]:
        body = self._body
        for point in points:
            self._expected_at = point
            yield lambda point=point: self._look_from(point)
        self._expected_at = None
        if not self._confines and not points:
            yield self._look_round
        left = list(areas)
        while left:
            left.remove(area := max(left, key=self._worth))
            detector = body.robot.person_detector
            coverage = Coverage.of_floor(body, area, SURE_RANGE * detector.range if detector else 0.0)
            yield lambda area=area, coverage=coverage: self._look_through(area, coverage)

    def _worth(self, area: str) -> float:
        body = self._body
        if (point := point_before(body, area)) is None:
            return 0.0
        return worth_a_look(body, self._wanted.name, area, body.ways.distance(body.beliefs.pose.point, point))

    def _look_round(self) -> Steps:
        yield from leave_dock(self._body)
        return (yield from turn_by(self._body, math.tau, LOOKING_TURN))

    def _look_from(self, point: Point) -> Steps:
        if self._body.beliefs.pose.distance_to(point) > 2 * LOOKOUT + 0.2:
            yield from GoTo(point, 2 * LOOKOUT).run(self._body)
        yield from leave_dock(self._body)
        yield from turn_to(self._body, point, within=0.5)
        yield from wait(self._body, 0.6)
        return (yield from self._look_round())

    def _look_through(self, area: str, coverage: Coverage) -> Steps:
        while not coverage.is_complete and (yield from coverage.go_to_next()):
            yield from self._look_round()
            coverage.note_look()
        if coverage.share_seen >= SEEN_ENOUGH:
            self._body.expectations.note_looked_in(area)
        else:
            self._has_seen_all = False
        return Outcome(True)

    def _candidate(self) -> Person | None:
        beliefs = self._body.beliefs
        if (
            self._silent and self._time_in(self._body.talked_at) > self._asked_at
        ):  # a late answer, for which it goes back
            return max(reversed(self._silent), key=lambda one: one[1])[0]
        fresh = [one for one in beliefs.people if beliefs.time - one.seen_at < 0.3 and self._may_be(one)]
        return min(fresh, key=lambda one: beliefs.pose.distance_to(one.point), default=None)

    def _time_in(self, times: Mapping[str, float]) -> float:
        """That of the one who is sought, among times by name [s]."""
        return max((time for name, time in times.items() if is_same_name(name, self._wanted.name)), default=-math.inf)

    def _may_be(self, person: Person) -> bool:
        body = self._body
        people = body.beliefs.world.people
        wanted = self._wanted
        if person.track in self._tried:
            self._tried[person.track] = person.point
            return False
        if wanted.name and is_same_name(people.likely_name(person.track), wanted.name):
            return not self._confines or any(is_in(body, person.point, spot) for spot in self._confines)
        if self._expected_at and math.dist(person.point, self._expected_at) > EARSHOT:
            return False
        tracked = {one.track for one in body.beliefs.people if one.seen_at == person.seen_at}
        if any(
            math.dist(person.point, at) < SAME_PERSON / 2 for track, at in self._tried.items() if track not in tracked
        ):
            return False
        if self._confines and not any(is_in(body, person.point, spot) for spot in self._confines):
            return False
        if self._is_unlikely(person):
            self._doubtful[person.track] = person.point
            return False
        appearance = people.appearance(person.track)
        return appearance is None or wanted.fits(appearance)

    def _is_unlikely(self, person: Person) -> bool:
        """Those whom the recogniser takes for another, or who are only near the furniture, are left till last."""
        body = self._body
        if not self._is_choosy:
            return False
        if self._wanted.name:
            return bool(body.beliefs.world.people.likely_name(person.track))
        if is_same_name(body.beliefs.world.people.likely_name(person.track), self._wanted.rather_not):
            return True
        pieces = [body.site.furniture[spot] for spot in self._confines if spot in body.site.furniture]
        is_apart = all(piece.distance_to(person.point) > CLOSE_BY for piece in pieces)
        return bool(pieces) and is_apart and not self._wanted.traits

    def _try_all(self) -> Generator[None, None, Person | None]:
        while self._tries < MOST_TRIED and (person := self._candidate()):
            self._tries += 1
            yield from settle(self._body)
            if found := (yield from self._try(person)):
                return found
        return None

    def _try(self, person: Person) -> Generator[None, None, Person | None]:
        body = self._body
        wanted = self._wanted
        people = body.beliefs.world.people
        has_answered_late = self._time_in(body.talked_at) > self._asked_at
        is_confirmed = False
        if has_answered_late:
            is_last_asked = person.track == self._silent[-1][0].track
            is_confirmed = is_last_asked and 0 < self._time_in(body.confirmed_at) - self._asked_at < JUST_TALKED
            self._silent = []
            self._asked_at = math.inf
        if wanted.traits:
            if (seen := (yield from watch(body, person))) is None or not self._fits(seen):
                self._tried[person.track] = person.point
                return None
            if not self._approaches:
                return seen
        approach = ApproachOne(person, self._distance)
        outcome = yield from approach.run(body)
        person = approach.person
        self._tried[person.track] = person.point
        if not outcome and not (yield from self._is_within_call(person)):
            self._doubtful[person.track] = person.point
            return None
        person = approach.sighting(body) or person
        if wanted.traits:
            return person if (yield from watch(body, person)) and self._fits(person) else None
        if not wanted.name:
            return person
        if (name := (yield from self._ask(person, has_answered_late, is_confirmed))) is None:
            self._doubtful[person.track] = person.point
            self._silent.append((person, is_same_name(people.likely_name(person.track), wanted.name)))
            self._asked_at = body.beliefs.time
        elif name:
            people.note_name(person, name)
        return person if name and is_same_name(name, wanted.name) else None

    def _is_within_call(self, person: Person) -> Generator[None, None, bool]:
        """Someone in a cramped corner can be spoken to from where the robot has got to."""
        body = self._body
        yield from turn_to(body, person.point)
        yield from wait(body, 1.0)
        is_there = any(
            math.dist(one.point, person.point) < SAME_PERSON and body.beliefs.time - one.seen_at < 1.0
            for one in body.beliefs.people
        )
        return is_there and body.beliefs.pose.distance_to(person.point) < self._distance + 2 * SLACK

    def _fits(self, person: Person) -> bool:
        appearance = self._body.beliefs.world.people.appearance(person.track)
        return appearance is not None and self._wanted.fits(appearance)

    def _ask(self, person: Person, has_answered_late: bool, is_confirmed: bool) -> Generator[None, None, str | None]:
        """Gives the name that they answer to; nothing if it is just not the one; and None if they do not say.

        Talking with the robot is as good as a yes, from someone who is alone, and whom the recogniser knows as well.
        With `is_confirmed`, their yes came just too late, and counts unless the recogniser takes them for another.
        """
        body = self._body
        language = body.language
        name = self._wanted.name
        is_alone = int((np.hypot(*(body.beliefs.people_points() - body.beliefs.pose.point).T) < EARSHOT).sum()) <= 1
        since = -math.inf if has_answered_late else body.beliefs.time - JUST_TALKED

        def is_known() -> bool:
            likely = body.beliefs.world.people.likely_name(person.track)
            may_be = is_same_name(likely, name) if likely else is_confirmed
            return is_alone and may_be and self._time_in(body.talked_at) > since

        def understand(utterance: Utterance) -> object:
            stated = language.name_in(utterance.text)
            answer = language.yes_or_no(utterance.text, must_be_sure=True)
            if is_visitor(utterance.speaker) or "over here" in utterance.text.casefold():
                return NOT_AN_ANSWER
            if utterance.speaker and not is_same_name(utterance.speaker, name):  # the right one may stand beside them
                if stated and answer != "yes":
                    return "" if is_same_name(stated, name) else stated
                return "" if is_alone and language.yes_or_no(utterance.text) else NOT_AN_ANSWER
            if utterance.speaker and not (stated or answer) and len(utterance.text.split()) > LONGEST_MUMBLE:
                return NOT_AN_ANSWER  # it is for the conversation
            if stated and (not answer or (utterance.speaker and is_same_name(stated, name))):
                return stated
            return answer and (name if answer == "yes" else "" if is_same_name(stated or "", name) else stated or "")

        question = AskQuestion(language.line("are_you", name=name), understand, language.line("pardon"), 6.0, 3)
        if is_known() or ((yield from until(is_known, question.run(body))) is None and question.answer is None):
            return name
        return question.answer and str(question.answer.value)
