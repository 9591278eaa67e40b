"""How a policy does over many days at the level of goals."""

import statistics
from collections.abc import Iterable
from typing import NamedTuple

from ....configs.schemas.world import Resident
from ....core.calendar import DAY
from ..baselines import Policy
from .goal_level_simulator import Days
from .goal_measurement import Survey
from .randomisation import LifeSetting
from .rewards import cost_of
from .simulated_home import HouseholdVariant, ResidentHabits
from .tally import total

DAYS_A_LIFE = 5
SCARCE = Resident.read({"name": "Ada", "goes_out": 0.25, "out_for": "45min"})


class Score(NamedTuple):
    """How a policy did in the waking hours.

    Means over lives, bar the lowest battery. `spread` is the standard deviation of `out_of_range` between lives.
    `cost` is for a day, and is what training minimises.
    """

    secure_rate: float
    out_of_range: float
    spread: float
    lowest_battery: float
    goals_an_hour: dict[str, float]
    cost: float


def households(survey: Survey) -> dict[str, HouseholdVariant]:
    """The one that was measured, and one with people scarce and the dock far."""
    return {
        "ordinary": HouseholdVariant(tuple(map(ResidentHabits, survey.residents))),
        "hard": HouseholdVariant((ResidentHabits(SCARCE),), travel=2.0, dock=5.0),
    }


def live(setting: LifeSetting, policy: Policy, days: float) -> Days:
    life = setting.begin()
    life.follow(policy, days * DAY)
    return life


def score(lives: Iterable[Days]) -> Score:
    """A goal's rate is over all these lives, including any whose personality lacks it."""
    lives = list(lives)
    tallies = [total(one.tallies) for one in lives]
    pairs = list(zip(lives, tallies, strict=True))
    outside = [tally.outside / (tally.time * len(one.inner_state.drives.levels)) for one, tally in pairs]
    hours = total(tallies).time / 3600
    return Score(
        statistics.fmean(1 - tally.insecure / tally.time for tally in tallies),
        statistics.fmean(outside),
        statistics.stdev(outside) if len(lives) > 1 else 0.0,
        min(one.lowest_battery for one in lives),
        {goal: sum(one.finished.get(goal, 0) for one in lives) / hours for goal in lives[0].finished},
        statistics.fmean(cost_of(tally) * DAY / (one.clock.now - one.began) for one, tally in pairs),
    )
