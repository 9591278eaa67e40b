"""A whole training: measure the goals, learn, and compare the result with the policies that need no training."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from ....configs.schemas.personality import Personality
from ....core.seeds import stream
from ..baselines import DominantMotivation, Policy, RandomChoice
from ..learned import LearnedPolicy
from ..observation import Layout
from .dueling_dqn import ENVIRONMENTS, DuelingDQN
from .environment import GoalEnvironment
from .goal_level_simulator import HouseholdVariant
from .goal_measurement import Survey
from .rewards import Reward
from .scoring import DAYS_A_LIFE, Score, households, live, score

CHECKS, DAYS_A_CHECK = 20, 4
FINAL_LIVES = 10


class Check(NamedTuple):
    """How the policy did, part of the way through, in each household."""

    steps: int
    scores: dict[str, Score]


@dataclass(frozen=True)
class Course:
    """The training of one personality, from its measured goals."""

    personality: Personality
    survey: Survey
    seed: int

    def learn(self, steps: int, reward: Reward, made_by: str, report: Callable[[Check], None]) -> LearnedPolicy:
        """The policy is the one at the end. The checks only show progress, and pick nothing."""
        model = DuelingDQN(lambda: GoalEnvironment(self.personality, self.survey, reward), steps, self.seed)
        layout = Layout.of(self.personality)
        every = max(1, steps // (CHECKS * ENVIRONMENTS)) * ENVIRONMENTS

        def watch(*_: Any) -> bool:
            if model.num_timesteps % every == 0:
                report(Check(model.num_timesteps, self.check(LearnedPolicy(layout, model.average, made_by))))
            return True

        model.learn(steps, callback=watch, log_interval=None)  # pyright: ignore[reportArgumentType]
        return LearnedPolicy(layout, model.average, made_by)

    def check(self, policy: Policy) -> dict[str, Score]:
        return {
            name: self._score(policy, household, "check", 1, DAYS_A_CHECK)
            for name, household in households(self.survey).items()
        }

    def compare(self, learned: LearnedPolicy) -> Iterator[tuple[str, str, Score]]:
        """Each household, policy and score, on seeds that neither the training nor its checks have used."""
        for name, household in households(self.survey).items():
            for policy in (learned, DominantMotivation(), RandomChoice(stream(self.seed, "policy"))):
                yield name, policy.name, self._score(policy, household, "final", FINAL_LIVES, DAYS_A_LIFE)

    def _score(self, policy: Policy, household: HouseholdVariant, purpose: str, lives: int, days: float) -> Score:
        seeds = stream(self.seed, purpose)
        return score(
            live(self.personality, policy, self.survey, household, seeds.getrandbits(63), days) for _ in range(lives)
        )
