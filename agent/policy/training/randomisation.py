"""The spread of households and of edits to a personality that a policy is trained on."""

import math
import random

from ....configs.schemas.personality import Personality
from ....configs.schemas.world import Resident
from ...motivation.drives import BODILY
from ...motivation.inner_state import Disposition
from .goal_level_simulator import HouseholdVariant

AS_WRITTEN = 0.4  # the share of episodes in which the personality is not varied


def _between(chance: random.Random, low: float, high: float) -> float:
    """As likely to be doubled as halved."""
    return math.exp(chance.uniform(math.log(low), math.log(high)))


def any_household(chance: random.Random) -> HouseholdVariant:
    residents = tuple(
        Resident.model_construct(
            name="",
            stays=_between(chance, 240, 960),
            goes_out=_between(chance, 0.05, 0.33),
            out_for=_between(chance, 1200, 3600),
        )
        for _ in range(chance.choice((1, 1, 2, 2, 2, 3)))
    )
    return HouseholdVariant(residents, _between(chance, 0.7, 3.0), _between(chance, 0.7, 8.0), chance.uniform(0.0, 0.1))


def any_edit(personality: Personality, chance: random.Random) -> Personality:
    """Other desired ranges, rates and reliefs, as a user might set them."""
    if chance.random() < AS_WRITTEN:
        return personality
    needs = dict(personality.needs)
    goals = dict(personality.goals)
    for name, need in needs.items():
        if chance.random() < 0.5:
            high = chance.uniform(0.3 if name in BODILY else 0.15, 0.9)
            low = 0.0 if name in BODILY or chance.random() < 0.3 else chance.uniform(0.0, 0.45 * high)
            rises_in = need.rises_in * (_between(chance, 0.4, 2.5) if chance.random() < 0.5 else 1.0)
            needs[name] = need.model_copy(update={"desired": (low, high), "rises_in": rises_in})
    for name, goal in goals.items():
        if goal.relief and chance.random() < 0.2:
            goals[name] = goal.model_copy(update={"relief": chance.uniform(0.2, 1.0)})
    return personality.model_copy(update={"needs": needs, "goals": goals})


def any_start(personality: Personality, chance: random.Random) -> tuple[Disposition, float]:
    """A disposition, and a level for the battery."""
    drives = {name: chance.uniform(0.05, 0.85) for name in personality.needs}
    liking = {name: chance.uniform(-3.0, 0.5) for name in personality.goals if chance.random() < 0.1}
    return Disposition(drives, liking), chance.uniform(0.2, 1.0)
