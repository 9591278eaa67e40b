"""Going up to one particular person, by name or by their looks."""

from collections.abc import Generator, Sequence
from functools import partial

from ...core.geometry import Point
from ...perception.scene.descriptions import PRONOUNS, PersonDescription, describe_person, is_one_of, is_same_name
from ...perception.scene.people import Person
from ..body import Body
from ..skill import Cause, Outcome, Routine, Steps, until, wait
from .company import companion, keep_company
from .lookouts import is_in
from .person_search import PersonSearch

STILL_WITH_FOR = 60.0  # s for which it takes the person before it to be the one whom it met
TALKING_DISTANCE = 1.1  # m
SEARCHES = 2  # for someone who is gone just as they are found
SEEN_AGAIN_WITHIN = 2.0  # s


class MeetPerson(Routine):
    """Search for the person whom a phrase describes, and go up to them.

    Someone with a name is asked, unless they are both recognised and talking with the robot. `near` is where they are
    likely to be. Without `approaches`, a person who is described by their looks need only be in sight.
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
        if is_one_of(wanted.who, ("everyone", "everybody")):
            return Outcome(False, "the robot goes to one person at a time, and needs to be told who")
        if wanted.traits and not (detector and detector.describes):
            return Outcome(False, f"the robot cannot tell people by their looks, and so cannot find {wanted.who}")
        if person := _still_with(body, wanted):
            keep_company(body, person, wanted.who, company.name if company else "")
        elif person := (yield from self._search(body, wanted)):
            keep_company(body, person, wanted.who, wanted.name or body.beliefs.world.people.stated_name(person.track))
        else:
            return Outcome(False, _not_found(body, wanted), Cause.PERSON_NOT_FOUND)
        return Outcome(True, f"the robot is with {wanted.who}")

    def _search(self, body: Body, wanted: PersonDescription) -> Generator[None, None, Person | None]:
        """It ends in a cycle in which they are sighted: the robot may have been moved while it asked their name."""
        beliefs = body.beliefs

        def in_sight(track: int) -> bool:
            return any(one.track == track and one.seen_at == beliefs.time for one in beliefs.people)

        for _ in range(SEARCHES):
            person = yield from PersonSearch(body, wanted, self._distance, self._approaches).run(self._near)
            if person is None:
                break
            if (yield from until(partial(in_sight, person.track), wait(body, SEEN_AGAIN_WITHIN))) is None:
                return person
        return None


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
    if is_same_name(beliefs.world.people.stated_name(person.track), wanted.rather_not) and not wanted.traits:
        return None
    if wanted.name:
        return person if is_same_name(beliefs.world.people.stated_name(person.track), wanted.name) else None
    return person if describe_person(company.phrase, body.site).traits >= wanted.traits else None
