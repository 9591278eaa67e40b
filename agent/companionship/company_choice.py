"""Whose company the robot seeks, whom it leaves in peace, and where it looks for people."""

from collections.abc import Callable, Mapping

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
FOND = 0.3  # the warmth from which it shows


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
        now = self._household.now()
        asked = unwilling = 0.0
        for name, chance in self.guesser.chances(person).items():
            asked += chance * self._household.wants_distance(now, name)
            unwilling += chance * (not self._manners.may_approach(name, goal))
        return asked >= MAY_HAVE_ASKED or unwilling >= LIKELY_UNWILLING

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
