"""How a policy does over many days at the level of goals."""

import statistics
from collections.abc import Iterable
from typing import NamedTuple

from ....configs.schemas.personality import Personality
from ....configs.schemas.world import Resident
from ....core.calendar import DAY
from ...motivation.inner_state import Disposition
from ..baselines import Policy
from .goal_level_simulator import Days, HouseholdVariant
from .goal_measurement import Survey

DAYS_A_LIFE = 5
SCARCE = (Resident.read({"name": "Ada", "goes_out": 0.25, "out_for": "45min"}),)


class Score(NamedTuple):
    """How a policy did.

    Means over lives, bar the lowest battery. `spread` is the standard deviation of `out_of_range` between lives.
    """

    secure_rate: float
    out_of_range: float
    spread: float
    lowest_battery: float
    goals_an_hour: dict[str, float]


def households(survey: Survey) -> dict[str, HouseholdVariant]:
    """The one that was measured, and one with people scarce and the dock far."""
    return {
        "ordinary": HouseholdVariant(tuple(survey.residents)),
        "hard": HouseholdVariant(SCARCE, travel=2.0, dock=5.0),
    }


def live(
    personality: Personality, policy: Policy, survey: Survey, household: HouseholdVariant, seed: int, days: float
) -> Days:
    """Waking days: with quiet hours, when needs stand still, every policy would look better."""
    life = Days(personality, survey, household, seed, Disposition(), 0.8)
    life.follow(policy, days * DAY)
    return life


def score(lives: Iterable[Days]) -> Score:
    lives = list(lives)
    outside = [1 - one.inner_state.wellbeing.in_range for one in lives]
    hours = sum(one.clock.now for one in lives) / 3600
    return Score(
        statistics.fmean(one.inner_state.wellbeing.secure_rate for one in lives),
        statistics.fmean(outside),
        statistics.stdev(outside) if len(lives) > 1 else 0.0,
        min(one.lowest_battery for one in lives),
        {goal: sum(one.finished[goal] for one in lives) / hours for goal in lives[0].finished},
    )
