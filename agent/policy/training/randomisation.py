"""The spread of households, and of edits to a personality, that a policy is trained on."""

import random
from typing import NamedTuple

from ....configs.schemas.personality import Personality
from ....configs.schemas.routines import EVERY_DAY, WeeklyHours
from ....configs.schemas.world import Resident
from ....core.calendar import DAY
from ...motivation.drives import BODILY
from ...motivation.inner_state import Disposition
from .goal_level_simulator import Days
from .goal_measurement import Survey
from .random_personalities import HOUR, any_personality, any_survey, between
from .simulated_home import HouseholdVariant, ResidentHabits, Round

AS_WRITTEN = 0.7  # the share of a refinement's lives in which the personality is not varied
WITH_TASKS = 0.5  # the share of training lives
DISLIKES_A_GOAL = 0.3  # the chance for each resident but the first, so that every goal is welcome to somebody
WEEKDAYS = frozenset(range(5))
NAMES = ("Ada", "Ben", "Cleo")


class LifeSetting(NamedTuple):
    """All that decides a simulated life, bar the policy."""

    personality: Personality
    survey: Survey
    household: HouseholdVariant
    seed: int

    def begin(self) -> Days:
        return Days(self.personality, self.survey, self.household, self.seed, Disposition(), 0.8)


def any_life(chance: random.Random) -> LifeSetting:
    """One of the general training's."""
    personality = any_personality(chance)
    household = any_household(chance, personality, chance.random() < WITH_TASKS)
    return LifeSetting(personality, any_survey(personality, chance), household, chance.getrandbits(63))


def any_life_of(personality: Personality, survey: Survey, chance: random.Random) -> LifeSetting:
    """One of a refinement's. The personality is sometimes edited, so that the policy stays right after an edit."""
    edited = personality if chance.random() < AS_WRITTEN else _any_edit(personality, chance)
    household = any_household(chance, edited, chance.random() < WITH_TASKS)
    return LifeSetting(edited, survey, household, chance.getrandbits(63))


def any_household(chance: random.Random, personality: Personality, has_tasks: bool) -> HouseholdVariant:
    """One to three residents with routines and tastes. The same draw gives the same people with tasks as without."""
    first_day = chance.randrange(7)
    sociable = [name for name, goal in personality.goals.items() if goal.needs_company]
    residents: list[ResidentHabits] = []
    for name in NAMES[: chance.choice((1, 2, 2, 3))]:
        person = _any_resident(name, chance)
        if residents and chance.random() < 0.3:  # they go out together
            person = person.model_copy(update={"away": residents[0].resident.away})
        draw = chance.random() / DISLIKES_A_GOAL
        dislikes = [sociable[int(draw * len(sociable))]] if residents and sociable and draw < 1 else []
        changes = (first_day + chance.randint(3, 10)) * DAY, _any_resident(name, chance)
        residents.append(ResidentHabits(person, frozenset(dislikes), changes if chance.random() < 0.15 else None))
    starts = sorted(chance.sample((9.0, 11.5, 14.0, 16.5, 19.0), chance.randint(1, 3)))
    rounds = tuple(
        Round((hour + chance.uniform(0.0, 1.0)) * HOUR, chance.uniform(600.0, 3000.0), chance.uniform(0.25, 0.5))
        for hour in starts
    )
    requests = chance.uniform(0.0, 8.0)
    return HouseholdVariant(
        tuple(residents),
        travel=between(chance, 0.7, 2.0),
        dock=between(chance, 0.7, 4.0),
        mishaps=chance.uniform(0.0, 0.05),
        rounds=rounds if has_tasks else (),
        requests=requests if has_tasks else 0.0,
        first_day=first_day,
    )


def _any_resident(name: str, chance: random.Random) -> Resident:
    """A third go out to work all day, a third for half of it, and a third only on errands."""
    kind = chance.choice(("full time", "part time", "at home"))
    if kind == "full time":
        away = [_hours(chance.uniform(7.5, 9.0), chance.uniform(8.0, 9.5), WEEKDAYS)]
    elif kind == "part time":
        away = [_hours(chance.uniform(8.0, 14.0), chance.uniform(3.0, 5.0), WEEKDAYS)]
    else:
        starts = chance.sample((chance.uniform(8.5, 11.5), chance.uniform(14.0, 17.0)), chance.randint(1, 2))
        away = [_hours(start, chance.uniform(1.0, 2.5), EVERY_DAY) for start in starts]
    if kind != "at home":
        away.append(_hours(chance.uniform(9.0, 16.0), chance.uniform(1.0, 3.0), EVERY_DAY - WEEKDAYS))
    busy_for = chance.uniform(1.0, 3.0)
    welcomes = (_hours(chance.uniform(7.0, 19.0) + busy_for, 24 - busy_for, EVERY_DAY),)
    return Resident.model_construct(
        name=name,
        stays=between(chance, 300, 900),
        goes_out=chance.uniform(0.0, 0.03),
        out_for=between(chance, 1200, 3600),
        away=tuple(away),
        welcomes=welcomes if chance.random() < 0.6 else None,
    )


def _hours(start: float, length: float, days: frozenset[int]) -> WeeklyHours:
    """Both are in hours."""
    return WeeklyHours.model_construct(hours=(start * HOUR % DAY, (start + length) * HOUR % DAY), days=days)


def _any_edit(personality: Personality, chance: random.Random) -> Personality:
    """Other desired ranges, rates and reliefs, as a user might set them."""
    needs = dict(personality.needs)
    goals = dict(personality.goals)
    for name, need in needs.items():
        if chance.random() < 0.5:
            high = chance.uniform(0.4 if name in BODILY else 0.25, 0.8)
            low = 0.0 if name in BODILY or chance.random() < 0.3 else chance.uniform(0.0, 0.35 * high)
            rises_in = need.rises_in * (between(chance, 0.5, 2.0) if chance.random() < 0.5 else 1.0)
            needs[name] = need.model_copy(update={"desired": (low, high), "rises_in": rises_in})
    for name, goal in goals.items():
        if goal.relief and chance.random() < 0.2:
            goals[name] = goal.model_copy(update={"relief": chance.uniform(0.2, 1.0)})
    return personality.model_copy(update={"needs": needs, "goals": goals})
