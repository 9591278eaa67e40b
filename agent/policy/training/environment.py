"""The Gymnasium environment: an action is a goal, and a step lasts as long as that goal does."""

import math
import random
from typing import Any

import gymnasium
import numpy as np
from numpy.typing import NDArray

from ....configs.schemas.personality import Personality
from ..observation import NEED_INPUTS, SHARED_INPUTS, Layout, Observer
from .goal_level_simulator import Days
from .goal_measurement import Survey
from .randomisation import any_edit, any_household, any_start
from .rewards import GoalResult, Reward, time_in_range

EPISODE = 12 * 3600.0  # s
HORIZON = 4200.0  # s over which a reward is discounted to 1/e
LONGEST_IDLING = 240.0  # s

Seen = NDArray[np.float32]


class GoalEnvironment(gymnasium.Env[Seen, np.int64]):
    """The Gymnasium environment in which a policy is trained.

    Each episode has another household, and may have other ranges and rates.

    An observation ends with a 1 for each open goal, which `action_masks` also gives. A closed goal only waits. A step's
    `info` has its `seconds` and the `discount` for that time.

    Idling goes on for some minutes while nothing changes. The value of acting now, against one short wait later, would
    otherwise be lost in the network's error.
    """

    def __init__(self, personality: Personality, survey: Survey, reward: Reward = time_in_range) -> None:
        self._personality = personality
        self._survey = survey
        self._reward = reward
        self.layout = Layout.of(personality)
        self._goals = list(self.layout.goals)
        size = len(self.layout.needs) * NEED_INPUTS + SHARED_INPUTS + len(self._goals)
        self.observation_space = gymnasium.spaces.Box(-10.0, 10.0, (size,), np.float32)
        self.action_space = gymnasium.spaces.Discrete(len(self._goals))

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Seen, dict[str, Any]]:
        super().reset(seed=seed)
        self._random = chance = random.Random(int(self.np_random.integers(2**63)))
        personality = any_edit(self._personality, chance)
        self._days = Days(
            personality, self._survey, any_household(chance), chance.getrandbits(63), *any_start(personality, chance)
        )
        self._observer = Observer(self.layout, personality)
        self._closed = self._days.closed()
        return self._observe(), {}

    def action_masks(self) -> NDArray[np.bool_]:
        return np.array([goal not in self._closed for goal in self._goals])

    def step(self, action: np.int64) -> tuple[Seen, float, bool, bool, dict[str, Any]]:
        days = self._days
        goal = self._goals[action]
        began = days.clock.now
        scene = (self._closed.keys(), days.inner_state.sensed.company)
        idling = self._random.uniform(0.0, LONGEST_IDLING)
        idles_until = began + idling if self.layout.goals[goal] is None else began
        reward = self._live(None if goal in self._closed else goal)
        while days.clock.now < idles_until and scene == (self._closed.keys(), days.inner_state.sensed.company):
            reward += math.exp((began - days.clock.now) / HORIZON) * self._live(goal)
        while len(self._closed) == len(self._goals):
            reward += math.exp((began - days.clock.now) / HORIZON) * self._live(None)
        seconds = days.clock.now - began
        info = {"seconds": seconds, "discount": math.exp(-seconds / HORIZON)}
        return self._observe(), reward, False, days.clock.now >= EPISODE, info

    def _live(self, goal: str | None) -> float:
        days = self._days
        kept = self._days.inner_state.wellbeing
        motivation = days.inner_state.drives.motivations.get(self.layout.goals.get(goal or "") or "", 0.0)
        outside = kept.outside
        excess = kept.excess
        insecure = kept.insecure
        moving = days.moving
        praises = days.praises
        days.pursue(goal)
        self._closed = days.closed()
        spent = kept.outside - outside, kept.excess - excess, kept.insecure - insecure, days.moving - moving
        return self._reward(GoalResult(goal, motivation, *spent, days.praises - praises), days.inner_state)

    def _observe(self) -> Seen:
        return np.array(self._observer.see(self._days.inner_state, self._closed), np.float32)
