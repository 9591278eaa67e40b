"""Searching for someone who has called for help, and who may be unable to answer."""

import math
from collections.abc import Callable, Generator, Iterator
from functools import partial

from ....core.geometry import Point
from ....hal.messages import Utterance, is_visitor
from ....perception.scene.descriptions import is_same_name
from ....perception.scene.people import SAME_PERSON, Person
from ....skills.asking import NOT_AN_ANSWER, AskQuestion
from ....skills.body import Body
from ....skills.errands.company import EARSHOT, companion, keep_company
from ....skills.errands.likelihood import worth_a_look
from ....skills.errands.looking import turn_to
from ....skills.errands.lookouts import Coverage, is_in
from ....skills.navigation.goto import GoTo
from ....skills.navigation.moves import leave_dock, settle, turn_by
from ....skills.people import LOOKING_TURN, ApproachOne
from ....skills.skill import Outcome, Routine, Steps, until
from .call import WITH_A_PERSON, Finding, HelpCall

BESIDE = 1.1  # m from the person
LOOKS_FROM = 1.6  # m from where they are expected
SURE_RANGE = 0.8  # of the detector's range
RECENT = 1800.0  # s for which it is worth going to where they were last seen
LOOKS_AHEAD = (0.4, 0.8)  # m, for a place that is barred
ANSWER_WITHIN = 5.0  # s
CRY_CARRIES = 4.0  # m
STRAYS = 1.5  # m from where they were last seen
MOST_TRIED = 10  # people

Searching = Generator[None, None, Finding]
Outing = Callable[[], Steps]


class FindCaller(Routine):
    """Go to whoever has called for help. It starts afresh when the `call` names another place.

    Afterwards `finding` says whom it is with, and `area` where. It fails only if that is nobody.
    """

    parts = frozenset({"base"})

    def __init__(self, call: Callable[[], HelpCall]) -> None:
        self.finding: Finding = "nobody"
        self.area = ""
        self._call = call

    def run(self, body: Body) -> Steps:
        while (yield from until(partial(self._has_changed, self._call()), self._search(body))) is None:
            yield
        yield from settle(body)
        return Outcome(False, "nobody was found") if self.finding == "nobody" else Outcome(True)

    def _has_changed(self, before: HelpCall) -> bool:
        call = self._call()
        return (call.room, call.barred) != (before.room, before.barred)

    def _search(self, body: Body) -> Steps:
        self.finding = yield from _Search(body, self._call()).run()
        company = body.beliefs.world.people.company
        is_with_someone = self.finding in WITH_A_PERSON
        self.area = body.site.area_at(company.point if company and is_with_someone else body.beliefs.pose.point)
        return Outcome(True)


class _Search:
    """One search. Someone who does not answer may be the one who needs help, and so is never given up on."""

    def __init__(self, body: Body, call: HelpCall) -> None:
        places = body.site.destinations
        self._body = body
        self._call = call
        self._room = call.room if call.room in places else ""
        self._barred = [one for one in call.barred if one in places]
        self._tried: dict[int, Point] = {}  # by track
        self._silent: list[Person] = []
        self._confines = ""

    def run(self) -> Searching:
        body = self._body
        if self._room and (finding := (yield from self._search_room())):
            return finding
        if body.robot.person_detector is None:
            return "nobody"
        if finding := (yield from self._sweep(self._outings())):
            return finding
        for person in self._silent:
            yield from self._keeping_out(self._look_from(person.point, looks_round=False))
            if reached := (yield from self._approach(person)):
                keep_company(body, reached, "someone", "")
                return self._unanswered
        return "nobody"

    @property
    def _unanswered(self) -> Finding:
        """A robot with no voice has asked nothing."""
        return "silent" if self._body.robot.voice else "someone"

    def _search_room(self) -> Searching:
        """A detector may miss someone on the floor, so the robot stays in a named room even if it sees nobody."""
        body = self._body
        self._confines = self._room
        if body.robot.person_detector and (finding := (yield from self._sweep(self._looks_through(self._room)))):
            return finding
        self._confines = ""
        if not is_in(body, body.beliefs.pose.point, self._room):
            yield from self._keeping_out(GoTo(self._room).run(body))
        return "empty_room" if is_in(body, body.beliefs.pose.point, self._room) else ""

    def _last_seen_at(self) -> list[Point]:
        beliefs = self._body.beliefs
        known = [one for one in beliefs.world.people.known.values() if is_same_name(one.name, self._call.name)]
        return [one.point for one in known if beliefs.time - one.seen_at < RECENT]

    def _outings(self) -> Iterator[Outing]:
        body = self._body
        points = self._last_seen_at()
        if spot := self._call.spot:
            points.insert(0, (spot[0], spot[1]))
        for point in points:
            if not self._is_barred(point):
                yield partial(self._look_from, point)
        yield self._look_round
        site = body.site
        areas = [*site.rooms, *(name for name in site.places if not site.room_at(site.point_of(name)))]
        left = [area for area in dict.fromkeys(areas) if area not in self._barred]
        while left:
            left.remove(area := max(left, key=self._promise))
            yield from self._looks_through(area)

    def _promise(self, area: str) -> float:
        """Near rooms first, and those where the caller often is."""
        body = self._body
        return worth_a_look(body, self._call.name, area, body.beliefs.pose.distance_to(body.site.point_of(area)))

    def _looks_through(self, area: str) -> Iterator[Outing]:
        detector = self._body.robot.person_detector
        coverage = Coverage.of_floor(self._body, area, SURE_RANGE * detector.range if detector else 0.0)

        def look_through() -> Steps:
            while not coverage.is_complete and (yield from coverage.go_to_next()):
                yield from self._look_round()
                coverage.note_look()
            return Outcome(True)

        yield look_through

    def _sweep(self, outings: Iterator[Outing]) -> Searching:
        """An outing that is broken off for someone who is not the one is begun again."""
        for outing in outings:
            while (yield from until(self._candidate, self._keeping_out(outing()))) is None:
                if (person := self._candidate()) and (finding := (yield from self._try(person))):
                    return finding
        return ""

    def _look_round(self) -> Steps:
        yield from leave_dock(self._body)
        return (yield from turn_by(self._body, math.tau, LOOKING_TURN))

    def _look_from(self, point: Point, looks_round: bool = True) -> Steps:
        body = self._body
        if body.beliefs.pose.distance_to(point) > LOOKS_FROM + 0.2:
            yield from GoTo(point, LOOKS_FROM).run(body)
        yield from leave_dock(body)
        yield from turn_to(body, point, within=0.5)
        return (yield from self._look_round()) if looks_round else Outcome(True)

    def _candidate(self) -> Person | None:
        beliefs = self._body.beliefs
        if len(self._tried) >= MOST_TRIED:
            return None
        fresh = [one for one in beliefs.people if beliefs.time - one.seen_at < 0.3 and self._may_be(one)]
        return min(fresh, key=self._unlikeliness, default=None)

    def _unlikeliness(self, person: Person) -> tuple[bool, bool, float]:
        distance = self._body.beliefs.pose.distance_to(person.point)
        return not self._is_lying(person), not self._is_recognised(person), distance

    def _may_be(self, person: Person) -> bool:
        body = self._body
        if person.track in self._tried or self._is_barred(person.point):
            return False
        if any(math.dist(person.point, at) < SAME_PERSON / 2 for at in self._tried.values()):
            return False
        return not self._confines or is_in(body, person.point, self._confines)

    def _is_recognised(self, person: Person) -> bool:
        return is_same_name(self._body.beliefs.world.people.likely_name(person.track), self._call.name)

    def _is_likely_caller(self, person: Person) -> bool:
        """Of someone who does not answer. Their place counts unless they look like someone else."""
        if self._is_recognised(person) or self._is_lying(person):
            return True
        if self._body.beliefs.world.people.likely_name(person.track):
            return False
        heard_from = self._call.heard_from
        if heard_from and math.dist(person.point, heard_from) < CRY_CARRIES:
            return True
        return any(math.dist(person.point, point) < STRAYS for point in self._last_seen_at())

    def _is_lying(self, person: Person) -> bool:
        appearance = self._body.beliefs.world.people.appearance(person.track)
        return appearance is not None and appearance.posture == "lying"

    def _try(self, person: Person) -> Searching:
        body = self._body
        name = self._call.name
        self._tried[person.track] = person.point
        is_with_them = (met := companion(body)) is not None and met.track == person.track
        if (reached := person if is_with_them else (yield from self._approach(person))) is None:
            return ""
        is_caller = None
        unnamed: Finding = "someone"
        if name and not self._confines:
            is_stated = is_same_name(body.beliefs.world.people.stated_name(reached.track), name)
            is_caller = is_stated or (yield from self._ask(name))
            if is_caller is None and not self._is_likely_caller(reached):
                self._silent.append(reached)
                return ""
            unnamed = self._unanswered
        if is_caller is False:
            return ""
        if is_caller:
            body.beliefs.world.people.note_name(reached, name)
        keep_company(body, reached, name if is_caller else "someone", name if is_caller else "")
        return "caller" if is_caller else unnamed

    def _approach(self, person: Person) -> Generator[None, None, Person | None]:
        """Someone in a cramped corner counts as reached from within earshot."""
        body = self._body
        approach = ApproachOne(person, BESIDE)
        yield from settle(body)
        outcome = yield from self._keeping_out(approach.run(body))
        seen = approach.sighting(body)
        is_within_call = seen is not None and body.beliefs.pose.distance_to(seen.point) < EARSHOT
        self._tried[approach.person.track] = approach.person.point
        return approach.person if outcome or is_within_call else None

    def _ask(self, name: str) -> Generator[None, None, bool | None]:
        """Whether they are the caller. None if they do not say."""
        body = self._body
        if not body.robot.voice:
            return None
        language = body.language

        def understand(utterance: Utterance) -> object:
            answer = language.yes_or_no(utterance.text, must_be_sure=True)
            stated = language.name_in(utterance.text)
            if is_visitor(utterance.speaker) or not (answer or stated):
                return NOT_AN_ANSWER
            if utterance.speaker and not is_same_name(utterance.speaker, name):
                return NOT_AN_ANSWER if answer == "yes" else False
            return is_same_name(stated, name) if stated and not answer else answer == "yes"

        question = AskQuestion(language.line("are_you", name=name), understand, "", ANSWER_WITHIN, 1)
        yield from question.run(body)
        return bool(question.answer.value) if question.answer else None

    def _is_barred(self, point: Point) -> bool:
        return any(is_in(self._body, point, place) for place in self._barred)

    def _is_about_to_enter(self) -> bool:
        """A robot that is in a barred place may leave it."""
        beliefs = self._body.beliefs
        if not self._barred or beliefs.speed < 0.02 or self._is_barred(beliefs.pose.point):
            return False
        return any(self._is_barred(beliefs.pose.outward(ahead, 0.0).point) for ahead in LOOKS_AHEAD)

    def _keeping_out(self, steps: Steps) -> Steps:
        """The steps, as far as they keep out of the barred places."""
        if (outcome := (yield from until(self._is_about_to_enter, steps))) is not None:
            return outcome
        yield from settle(self._body)
        return Outcome(False, "the way leads through the danger")
