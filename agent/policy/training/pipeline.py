"""A whole training: learn, keep the best of the checks, and compare it with the policies that need no training."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

from ....configs.schemas.personality import Personality
from ....core.seeds import stream
from ..baselines import DominantMotivation, Policy, RandomChoice
from ..eager import Eager
from ..features import options_of
from ..general import GeneralPolicy, Weights
from .dueling_dqn import ENVIRONMENTS, DuelingDQN
from .environment import GoalEnvironment
from .goal_measurement import Survey
from .random_personalities import MOST_OPTIONS
from .randomisation import LifeSetting, any_life, any_life_of
from .rewards import Reward
from .scoring import DAYS_A_LIFE, Score, households, live, score

CHECKS = 4  # after the start
DAYS_A_CHECK = 4  # of each life
STEPS_A_CHECKED_LIFE = 12_000  # so that the checks take about a fifth of the time
FINAL_LIVES = 4


class Check(NamedTuple):
    """How the policy did in the validation lives, part of the way through."""

    steps: int
    score: Score
    policy: GeneralPolicy


@dataclass(frozen=True)
class Course:
    """A training on the lives that `draw` gives, whose personalities have at most so many `options`."""

    draw: Callable[[random.Random], LifeSetting]
    options: int
    steps: int
    seed: int

    @classmethod
    def general(cls, steps: int, seed: int) -> "Course":
        return cls(any_life, MOST_OPTIONS, steps, seed)

    @classmethod
    def of(cls, personality: Personality, survey: Survey, steps: int, seed: int) -> "Course":
        return cls(partial(any_life_of, personality, survey), len(options_of(personality)), steps, seed)

    def learn(self, start: Weights | None, reward: Reward, made_by: str, report: Callable[[Check], None]) -> Check:
        """The best of the checks. What it starts from is checked too, so a refinement that does harm is dropped."""
        model = DuelingDQN(lambda: GoalEnvironment(self.draw, self.options, reward), self.steps, self.seed, start)
        every = max(1, self.steps // (CHECKS * ENVIRONMENTS)) * ENVIRONMENTS
        checks: list[Check] = []

        def check() -> None:
            policy = GeneralPolicy(model.average, made_by)
            checks.append(Check(model.num_timesteps, self.validate(policy), policy))
            report(checks[-1])

        def watch(*_: Any) -> bool:
            if model.num_timesteps % every == 0:
                check()
            return True

        if start:
            check()
        model.learn(self.steps, callback=watch, log_interval=None)  # pyright: ignore[reportArgumentType]
        return min(checks, key=lambda one: one.score.cost)

    def validate(self, policy: Policy) -> Score:
        """Always in the same lives, which the training never draws."""
        chance = stream(self.seed, "validation")
        lives = max(2, self.steps // STEPS_A_CHECKED_LIFE)
        return score(live(self.draw(chance), policy, DAYS_A_CHECK) for _ in range(lives))


def compare(learned: Policy, personality: Personality, survey: Survey, seed: int) -> Iterator[tuple[str, str, Score]]:
    """Each household, policy and score, on seeds that neither the training nor its checks have used."""
    for name, household in households(survey).items():
        for policy in (learned, Eager(), DominantMotivation(), RandomChoice(stream(seed, "policy"))):
            seeds = stream(seed, "final")
            settings = (LifeSetting(personality, survey, household, seeds.getrandbits(63)) for _ in range(FINAL_LIVES))
            yield name, policy.name, score(live(setting, policy, DAYS_A_LIFE) for setting in settings)
