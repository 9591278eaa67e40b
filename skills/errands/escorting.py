"""Walking with one particular person: showing them the way, or following them."""

import math
import re
from collections.abc import Generator

from ...core.geometry import Point
from ...perception.scene.descriptions import is_same_name, spots_called
from ...perception.scene.identities import Company
from ...perception.scene.people import Person
from ..body import Body
from ..navigation.goto import GoTo
from ..navigation.moves import leave_dock, settle, turn_by
from ..navigation.standing import point_before
from ..people import LOOKING_TURN, Trail
from ..skill import Cause, Outcome, Routine, Steps, finish_speaking, until, wait
from .company import AskName, address, description_of, keep_company, watch
from .looking import turn_to
from .lookouts import is_in
from .meeting import MeetPerson

TRIES = 4
WITH_THE_ROBOT = 2.4  # m
AT_HEEL = 1.5  # m
UNSENSED_FOR = 5.0  # s with no sign of a follower, after which it looks back
CATCHES_UP_IN = 6.0  # s
SETS_OFF_WITHIN = 15.0  # s for a leader
WALKED = 0.8  # m
STOPPED_FOR, ARRIVED_FOR = 45.0, 6.0  # s that a leader stands before the walk is over: anywhere, and at its end
_ARRIVAL = re.compile(r"(?i)\b(?:here we are|we(?: are|'re) (?:here|there)|we(?: have|'ve) arrived)\b")


def _is_another(body: Body, person: Person, company: Company) -> bool:
    name = body.beliefs.world.people.likely_name(person.track)
    return bool(name and company.name) and not is_same_name(name, company.name)


class _Escorting(Routine):
    """A walk with the person whom the robot has just met."""

    parts = frozenset({"base", "voice"})
    needs = frozenset({"person_detector"})

    def _say(self, body: Body, key: str, **blanks: str) -> Steps:
        yield from finish_speaking(body)
        body.say(address(body, body.language.line(key, **blanks)))
        return (yield from finish_speaking(body))

    def _with_looks(self, body: Body) -> Generator[None, None, Company | None]:
        """It will know them by their clothes on the way, and by their name if it loses them."""
        people = body.beliefs.world.people
        company = people.company
        person = next((one for one in body.beliefs.people if company and one.track == company.track), None)
        detector = body.robot.person_detector
        if company and person and detector and detector.describes and (seen := (yield from watch(body, person))):
            keep_company(body, seen, company.phrase, company.name)
        if company and not company.name:
            yield from AskName(tries=2).run(body)
        return people.company

    def _meet_again(self, body: Body, company: Company, near: list[Point]) -> Steps:
        """Others may wear the same, so someone with no name counts only near where they were."""
        if not (company.name or company.wears):
            return Outcome(False)
        outcome = yield from MeetPerson(description_of(company, body), near).run(body)
        found = body.beliefs.world.people.company or company
        return Outcome(bool(outcome and (company.name or math.dist(found.point, near[0]) < WITH_THE_ROBOT)))


class GuideCompanion(_Escorting):
    """Lead the way to a place, and go back for them if they fall behind. It succeeds once they are seen there.

    `point` is where in that place to go, if that matters.
    """

    def __init__(self, destination: str, point: Point | None = None) -> None:
        self._point = point
        self._destination = destination

    def run(self, body: Body) -> Steps:
        if (company := (yield from self._with_looks(body))) is None:
            return Outcome(False, "the robot is with nobody", Cause.PERSON_LEFT)
        trail = Trail(body, company.point, 0.0, company.wears)
        for attempt in range(TRIES):
            if attempt and not (yield from self._meet_again(body, company, [trail.point])):
                break
            yield from self._say(body, "follow_me", place=self._destination)
            trail = Trail(body, (body.beliefs.world.people.company or company).point, 0.0, company.wears)
            if (outcome := (yield from self._lead(body, company, trail))).cause is not Cause.PERSON_LEFT:
                return outcome
        return Outcome(False, f"{company.phrase} did not follow to the {self._destination}", Cause.PERSON_LEFT)

    def _drive(self) -> GoTo:
        return GoTo(self._point, AT_HEEL / 2) if self._point else GoTo(self._destination)

    def _lead(self, body: Body, company: Company, trail: Trail) -> Steps:
        beliefs = body.beliefs

        def is_alone() -> bool:
            trail.keep_sight()
            return beliefs.time - trail.seen_at > UNSENSED_FOR or beliefs.pose.distance_to(trail.point) > 3.5

        while True:
            arrival = yield from until(is_alone, self._drive().run(body))
            if arrival is not None and not arrival:
                yield from self._say(body, "cannot_guide", place=self._destination)
                return arrival
            if (person := (yield from self._look_back(body, company, trail))) is None:
                return Outcome(False, cause=Cause.PERSON_LEFT)
            trail.point = person.point
            trail.seen_at = beliefs.time
            if arrival:
                break
        if not (is_in(body, person.point, self._destination) or beliefs.pose.distance_to(person.point) < AT_HEEL):
            yield from wait(body, CATCHES_UP_IN)
            person = yield from self._look_back(body, company, trail)
            if person is None or beliefs.pose.distance_to(person.point) > AT_HEEL:
                return Outcome(False, cause=Cause.PERSON_LEFT)
        yield from turn_to(body, person.point, within=0.3)
        if company.name and not company.wears and not (yield from MeetPerson(company.name).run(body)):
            return Outcome(False, cause=Cause.PERSON_LEFT)
        keep_company(body, person, company.phrase, company.name)
        yield from self._say(body, "here_we_are", place=self._destination)
        return Outcome(True, f"guided {company.phrase} to the {self._destination}")

    def _look_back(self, body: Body, company: Company, trail: Trail) -> Generator[None, None, Person | None]:
        beliefs = body.beliefs

        def follower() -> Person | None:
            near = [one for one in beliefs.people if beliefs.pose.distance_to(one.point) < WITH_THE_ROBOT]
            fresh = [one for one in near if beliefs.time - one.seen_at < 0.3]
            looks = {one: beliefs.world.people.appearance(one.track) for one in fresh}
            same = [one for one, look in looks.items() if not company.wears or (look and look.wears == company.wears)]
            same = [one for one in same if not _is_another(body, one, company)]
            return min(same, key=lambda one: math.dist(one.point, trail.point), default=None)

        yield from settle(body)
        yield from until(follower, turn_to(body, trail.point))
        yield from until(follower, wait(body, CATCHES_UP_IN))
        if beliefs.pose.distance_to(trail.point) < WITH_THE_ROBOT + 1:
            yield from until(follower, turn_by(body, math.tau, LOOKING_TURN / 1.5))
        found = follower()
        yield from settle(body)
        return found


class FollowCompanion(_Escorting):
    """Ask them to lead the way, and follow until they say that this is it, or stay put, or the `seconds` are up.

    With a `destination`, it succeeds only there.
    """

    def __init__(self, destination: str, distance: float, seconds: float) -> None:
        self._destination = destination
        self._distance = distance
        self._seconds = seconds

    def run(self, body: Body) -> Steps:
        if (company := (yield from self._with_looks(body))) is None:
            return Outcome(False, "the robot is with nobody", Cause.PERSON_LEFT)
        if self._destination:
            if len(spots := spots_called(self._destination, body.site)) != 1:
                return Outcome(False, f'there is no one place called "{self._destination}"')
            self._destination = spots[0]
        timer = body.clock.timer(self._seconds)
        start = company.point
        reason = f"{company.phrase} did not lead the way"
        for _ in range(TRIES):
            trail = Trail(body, (body.beliefs.world.people.company or company).point, self._distance, company.wears)
            if self._destination:
                body.say(address(body, body.language.line("lead_the_way_to", place=self._destination)))
            else:
                body.say(address(body, body.language.line("lead_the_way")))
            outcome = yield from until(lambda: timer.expired, self._walk(body, trail, start))
            if outcome is None:
                return Outcome(not self._destination, "the time is up")
            if outcome and (person := (yield from self._face(body, company, trail))):
                keep_company(body, person, company.phrase, company.name)
                return Outcome(True, f"followed {company.phrase}")
            if outcome or outcome.cause is not Cause.NO_HELP:
                reason = f"the robot lost {company.phrase} on the way"
                ahead = point_before(body, self._destination) if self._destination else None
                if not (yield from self._meet_again(body, company, [ahead or trail.point])):
                    break
                found = body.beliefs.world.people.company or company
                if self._destination and is_in(body, found.point, self._destination):
                    return Outcome(True, f"lost {company.phrase} on the way, and found them at the {self._destination}")
        return Outcome(False, reason, Cause.PERSON_LEFT)

    def _walk(self, body: Body, trail: Trail, start: Point) -> Steps:
        beliefs = body.beliefs
        rest = trail.point
        rests_since = beliefs.time
        is_told = False

        def is_there() -> bool:
            return not self._destination or is_in(body, trail.point, self._destination)

        def has_ended() -> bool:
            nonlocal rest, rests_since, is_told
            trail.keep_sight()
            is_told |= any(_ARRIVAL.search(one.text) for one in body.heard)
            if math.dist(rest, trail.point) > 0.3 or body.speaking or beliefs.time - trail.seen_at > 1.5:
                rest = trail.point
                rests_since = beliefs.time
            rested = beliefs.time - rests_since
            if beliefs.pose.distance_to(trail.point) > self._distance + 0.6 or rested < 1.0:
                return False
            if is_told or (self._destination and rested > ARRIVED_FOR and is_there()):
                return True
            is_on_the_way = self._destination or math.dist(start, trail.point) < WALKED
            return rested > (SETS_OFF_WITHIN if is_on_the_way else STOPPED_FOR)

        yield from leave_dock(body)
        if (outcome := (yield from until(has_ended, trail.follow()))) is not None:
            return outcome
        has_walked = self._destination or is_told or math.dist(start, trail.point) >= WALKED
        return Outcome(True) if has_walked and is_there() else Outcome(False, cause=Cause.NO_HELP)

    def _face(self, body: Body, company: Company, trail: Trail) -> Generator[None, None, Person | None]:
        """The one at the trail's end, unless they are plainly another."""
        beliefs = body.beliefs
        yield from turn_to(body, trail.point, within=0.3)
        yield from wait(body, 1.5)
        person = min(beliefs.people, key=lambda one: math.dist(one.point, trail.point), default=None)
        if person is None or math.dist(person.point, trail.point) > WALKED:
            return None
        look = beliefs.world.people.appearance(person.track)
        return None if company.wears and look and look.wears not in (None, company.wears) else person
