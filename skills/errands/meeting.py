"""Finding one particular person, by name or by their looks, and making sure that it is they."""

import math
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.geometry import Point
from ...hal.messages import VISITOR, Appearance, Utterance
from ...perception.scene.descriptions import PRONOUNS, PersonDescription, describe_person, is_one_of, is_same_name
from ...perception.scene.identities import Company
from ...perception.scene.people import SAME_PERSON, Person
from ..asking import NOT_AN_ANSWER, AskQuestion
from ..body import Body
from ..navigation.goto import GoTo
from ..navigation.moves import leave_dock, settle, turn_by
from ..navigation.standing import point_before
from ..people import LOOKING_TURN, LOOKOUT, SLACK, ApproachOne
from ..skill import Cause, Outcome, Routine, Steps, until, wait
from .looking import turn_to
from .lookouts import Coverage, is_in

SURE_RANGE = 0.8  # of the detector's range, within which it is counted on
STILL_WITH_FOR = 60.0  # s for which it takes the person before it to be the one whom it met
CLOSE_BY = 0.9  # m from furniture, within which nobody else can be much nearer to it
TALKING_DISTANCE = 1.1  # m
EARSHOT = 2.5  # m
WATCHES_FOR = 3.0  # s at the most, to make out someone's looks
RECENT = 600.0  # s for which it is worth going to where someone was last seen
MOST_TRIED = 30  # people


def companion(body: Body) -> Person | None:
    """The person whom the robot last met, if they are still before it."""
    beliefs = body.beliefs
    if (company := beliefs.world.people.company) is None:
        return None
    person = next((one for one in beliefs.people if one.track == company.track), None)
    is_near = person and beliefs.pose.distance_to(person.point) < EARSHOT and beliefs.time - person.seen_at < 1.5
    return person if is_near else None


def address(body: Body, line: str) -> str:
    """A line that begins with the name of the person whom the robot has met, if that is known."""
    company = body.beliefs.world.people.company
    is_named = company and company.name[:1].isupper()
    return f"{company.name}, {line[:1].lower()}{line[1:]}" if company and is_named else line


def keep_company(body: Body, person: Person, phrase: str, name: str) -> None:
    people = body.beliefs.world.people
    appearance = people.appearance(person.track)
    wears = appearance.wears if appearance else None
    people.company = Company(phrase, name, person.track, person.point, wears, body.beliefs.pose, body.beliefs.time)


def watch(body: Body, person: Person) -> Generator[None, None, Person | None]:
    """Face someone until the robot has had a good look. Gives them as they then are, or None if they have gone."""
    beliefs = body.beliefs
    if beliefs.world.people.appearance(person.track) is None:
        yield from turn_to(body, person.point, within=0.5)
        yield from until(lambda: beliefs.world.people.appearance(person.track), wait(body, WATCHES_FOR))
    return next((one for one in beliefs.people if one.track == person.track), None)


class MeetPerson(Routine):
    """Search for the person whom a phrase describes, and go up to them.

    Someone with a name is always asked, whatever the recogniser says. `near` is where they are likely to be. Without
    `approaches`, a person who is described by their looks need only be in sight.
    """

    parts = frozenset({"base", "voice"})
    needs = frozenset({"person_detector"})

    def __init__(
        self,
        who: str | PersonDescription,
        near: Sequence[Point] = (),
        distance: float = TALKING_DISTANCE,
        approaches: bool = True,
    ) -> None:
        self._who = who
        self._near = near
        self._distance = distance
        self._approaches = approaches

    def run(self, body: Body) -> Steps:
        wanted = self._who
        company = body.beliefs.world.people.company
        if isinstance(wanted, str):
            wanted = describe_person(company.phrase if company and is_one_of(wanted, PRONOUNS) else wanted, body.site)
        detector = body.robot.person_detector
        if wanted.traits and not (detector and detector.describes):
            return Outcome(False, f"the robot cannot tell people by their looks, and so cannot find {wanted.who}")
        if person := _still_with(body, wanted):
            keep_company(body, person, wanted.who, company.name if company else "")
        elif person := (yield from _Search(body, wanted, self._distance, self._approaches).run(self._near)):
            keep_company(body, person, wanted.who, wanted.name or body.beliefs.world.people.stated_name(person.track))
        else:
            return Outcome(False, _not_found(body, wanted), Cause.PERSON_NOT_FOUND)
        return Outcome(True, f"the robot is with {wanted.who}")


class StudyCompanion(Routine):
    """Watch the person whom the robot has met, until it is sure of their `appearance`."""

    needs = frozenset({"person_detector"})

    def __init__(self) -> None:
        self.appearance: Appearance | None = None

    def run(self, body: Body) -> Steps:
        yield from wait(body, WATCHES_FOR)
        person = companion(body)
        self.appearance = person and body.beliefs.world.people.appearance(person.track)
        if person is None:
            return Outcome(False, "the person has left", Cause.PERSON_LEFT)
        return Outcome(True) if self.appearance else Outcome(False, "the robot cannot tell people's looks")


class AskName(Routine):
    """Ask the person whom the robot has met for their name. On success the outcome's reason is the name."""

    parts = frozenset({"voice"})

    def __init__(self, tries: int = 4) -> None:
        self._tries = tries

    def run(self, body: Body) -> Steps:
        language = body.language

        def understand(utterance: Utterance) -> object:
            text = utterance.text
            is_bare_name = text.istitle() and len(text.split()) <= 2 and not language.yes_or_no(text)
            return language.name_in(text) or (text.strip(" .!") if is_bare_name else None)

        question = AskQuestion(language.line("your_name_please"), understand, language.line("pardon"), 6.0, self._tries)
        yield from question.run(body)
        if question.answer is None:
            return Outcome(False, "the person did not say their name")
        name = str(question.answer.value)
        if (person := companion(body)) and (company := body.beliefs.world.people.company):
            body.beliefs.world.people.note_name(person, name)
            keep_company(body, person, company.phrase, name)
        return Outcome(True, name)


def _not_found(body: Body, wanted: PersonDescription) -> str:
    where = ""
    if wanted.where and not wanted.name:
        where = f" {'in' if wanted.where[0] in body.site.rooms else 'at'} the {wanted.where[0]}"
    return f"{wanted.who} was not found{where}" if wanted.name or wanted.traits else f"nobody was found{where}"


def _still_with(body: Body, wanted: PersonDescription) -> Person | None:
    beliefs = body.beliefs
    company = beliefs.world.people.company
    if not (company and (person := companion(body))) or beliefs.time - company.time > STILL_WITH_FOR:
        return None
    if beliefs.pose.distance_to(company.pose.point) > 0.3 or beliefs.pose.distance_to(person.point) > 1.7:
        return None
    if wanted.where and not any(is_in(body, person.point, spot) for spot in wanted.where):
        return None
    if wanted.name:
        return person if is_same_name(beliefs.world.people.stated_name(person.track), wanted.name) else None
    return person if describe_person(company.phrase, body.site).traits >= wanted.traits else None


class _Search:
    """One search. Each person who may be the one is tried as soon as they are seen."""

    def __init__(self, body: Body, wanted: PersonDescription, distance: float, approaches: bool) -> None:
        self._body = body
        self._wanted = wanted
        self._distance = distance
        self._approaches = approaches
        self._tried: dict[int, Point] = {}  # by track
        self._doubtful: dict[int, Point] = {}  # those who are worth another try, when all else has failed
        self._is_choosy = True
        self._confines = wanted.where
        self._expected_at: Point | None = None  # while it goes there, others on the way are not stopped
        self._tries = 0

    def run(self, near: Sequence[Point]) -> Generator[None, None, Person | None]:
        """A name is only likely to be where it is said to be. Looks describe somebody there, and nowhere else."""
        body = self._body
        wanted = self._wanted
        last = next(
            (one for one in body.beliefs.world.people.known.values() if is_same_name(one.name, wanted.name)), None
        )
        hints = [last.point] if last and body.beliefs.time - last.seen_at < RECENT else []
        if wanted.where and (found := (yield from self._sweep(wanted.where, []))):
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
            yield lambda coverage=coverage: self._look_through(coverage)

    def _worth(self, area: str) -> float:
        body = self._body
        habit = body.beliefs.world.people.habits.weight(lambda name: is_same_name(name, self._wanted.name), area)
        point = point_before(body, area)
        return (1 + 2 * habit) / (3 + body.ways.distance(body.beliefs.pose.point, point)) if point else 0.0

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

    def _look_through(self, coverage: Coverage) -> Steps:
        while not coverage.is_complete and (yield from coverage.go_to_next()):
            yield from self._look_round()
            coverage.note_look()
        return Outcome(True)

    def _candidate(self) -> Person | None:
        beliefs = self._body.beliefs
        fresh = [one for one in beliefs.people if beliefs.time - one.seen_at < 0.3 and self._may_be(one)]
        return min(fresh, key=lambda one: beliefs.pose.distance_to(one.point), default=None)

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
        if not outcome and not (
            wanted.name and body.beliefs.pose.distance_to(person.point) < self._distance + 2 * SLACK
        ):
            self._doubtful[person.track] = person.point
            return None
        if wanted.traits:
            return person if (yield from watch(body, person)) and self._fits(person) else None
        if not wanted.name:
            return person
        if (name := (yield from self._ask(person))) is None:
            self._doubtful[person.track] = person.point
        elif name:
            people.note_name(person, name)
        return person if name and is_same_name(name, wanted.name) else None

    def _fits(self, person: Person) -> bool:
        appearance = self._body.beliefs.world.people.appearance(person.track)
        return appearance is not None and self._wanted.fits(appearance)

    def _ask(self, person: Person) -> Generator[None, None, str | None]:
        """Gives the name that they answer to; nothing if it is just not the one; and None if they do not say."""
        body = self._body
        language = body.language
        name = self._wanted.name
        is_alone = int((np.hypot(*(body.beliefs.people_points() - body.beliefs.pose.point).T) < EARSHOT).sum()) <= 1

        def understand(utterance: Utterance) -> object:
            stated = language.name_in(utterance.text)
            answer = language.yes_or_no(utterance.text, must_be_sure=True)
            if utterance.speaker == VISITOR or "over here" in utterance.text.casefold():
                return NOT_AN_ANSWER
            if utterance.speaker and not is_same_name(utterance.speaker, name):  # the right one may stand beside them
                if stated and answer != "yes":
                    return "" if is_same_name(stated, name) else stated
                return "" if is_alone and language.yes_or_no(utterance.text) else NOT_AN_ANSWER
            if stated and not answer:
                return stated
            return answer and (name if answer == "yes" else "" if is_same_name(stated or "", name) else stated or "")

        question = AskQuestion(language.line("are_you", name=name), understand, language.line("pardon"), 6.0, 3)
        yield from question.run(body)
        return question.answer and str(question.answer.value)


def description_of(company: Company, body: Body) -> PersonDescription:
    """How to know someone again, who may have moved, stood up or stopped waving."""
    if company.name:
        return PersonDescription(company.name, company.name)
    described = describe_person(f"the person wearing {company.wears}" if company.wears else "someone", body.site)
    return replace(described, who=company.phrase)
