"""Whose company the robot seeks, whom it leaves in peace, and where it looks for people."""

import math
from collections.abc import Callable, Mapping, Sequence

from ...core.geometry import Point
from ...core.service import Service
from ...perception.scene.descriptions import is_same_name
from ...perception.scene.people import Person
from ...skills.body import Body
from ...skills.expectations import PeopleExpectations
from ..motivation.household.model import ANYONE
from ..motivation.inner_state import InnerState
from .name_guesser import NameGuesser

MAY_HAVE_ASKED = 0.35  # the chance of being someone who asked for distance, from which a person is left in peace
LIKELY_UNWILLING = 0.7  # the same, for someone who has only been found to be unwilling
TOO_NEAR = 3.0  # m from a person who has asked for distance
FOND = 0.3  # the warmth from which it shows


def place_apart(body: Body, people: Sequence[Point]) -> str | None:
    """The nearest place that is in another room, and not near any of them."""
    site = body.site
    theirs = {site.room_at(point) for point in people} - {None, ""}
    points = {name: place.point for name, place in site.places.items() if site.room_at(place.point) not in theirs}
    apart = [name for name, at in points.items() if all(math.dist(at, point) > TOO_NEAR for point in people)]
    return min(apart, key=lambda name: body.beliefs.pose.distance_to(points[name]), default=None)


class CompanyChoice(PeopleExpectations, Service):
    """The household's model, as skills and trees ask it. It restricts only the goals that need company."""

    def __init__(self, body: Body, inner_state: InnerState, is_at_work: Callable[[], bool]) -> None:
        self.guesser = NameGuesser(body, inner_state.household)
        self._is_at_work = is_at_work
        self._body = body
        self._household = inner_state.household
        self._manners = inner_state.manners
        self._inner_state = inner_state

    @property
    def is_fond_of_nearest(self) -> bool:
        person = self._body.beliefs.nearest_person()
        name = self.guesser.name_of(person) if person else ANYONE
        return name in self._household.names and self._household.profiles[name].warmth >= FOND

    def whereabouts(self, name: str) -> Mapping[str, float]:
        household = self._household
        known = self._known_as(name) if name else self._favourite()
        return {} if known is None else household.whereabouts(household.now(), known)

    def is_off_limits(self, person: Person) -> bool:
        if (goal := self._own_goal()) is None:
            return False
        chances = self.guesser.chances(person)
        unwilling = sum(chance for name, chance in chances.items() if not self._manners.may_approach(name, goal))
        return self._chance_asked(person) >= MAY_HAVE_ASKED or unwilling >= LIKELY_UNWILLING

    def people_crowded(self) -> list[Person]:
        """Those near the robot who have, or may well have, asked for distance."""
        beliefs = self._body.beliefs
        near = [one for one in beliefs.people if beliefs.pose.distance_to(one.point) <= TOO_NEAR]
        return [one for one in near if self._chance_asked(one) >= MAY_HAVE_ASKED]

    def _chance_asked(self, person: Person) -> float:
        household = self._household
        now = household.now()
        if not household.has_requests(now):
            return 0.0
        chances = self.guesser.chances(person) or {ANYONE: 1.0}
        return sum(chance * household.wants_distance(now, name) for name, chance in chances.items())

    def is_favourite(self, person: Person) -> bool:
        name = self.guesser.name_of(person)
        return name != ANYONE and name == self._favourite()

    def note_looked_in(self, area: str) -> None:
        self._household.looked_in(area)

    def note_vain_search(self, name: str) -> None:
        if (known := self._known_as(name) if name else ANYONE) is not None:
            self._household.missed(known)

    def _own_goal(self) -> str | None:
        """A task's tree may pursue a goal too, and is never held back."""
        return None if self._is_at_work() else self._inner_state.social_goal

    def _favourite(self) -> str:
        goal = self._own_goal()
        return next(iter(self._manners.whom_to_approach(goal)), ANYONE) if goal else ANYONE

    def _known_as(self, name: str) -> str | None:
        return next((known for known in self._household.names if is_same_name(known, name)), None)
