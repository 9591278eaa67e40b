"""The Gymnasium environment: an action is a goal, and a step lasts as long as that goal does."""

import math
import random
from collections.abc import Callable
from typing import Any

import gymnasium
import numpy as np
from numpy.typing import NDArray

from ....core.calendar import DAY
from ..baselines import best_open, without_dawdling
from ..features import OPTION_FEATURES, SHARED_FEATURES, features, options_of
from ..look_ahead_rule import LookAheadRule
from .randomisation import LifeSetting
from .rewards import GoalResult, Reward, time_in_range

EPISODE = 5 * DAY  # s
HORIZON = 5400.0  # waking seconds over which a reward is discounted to 1/e
IDLING = (90.0, 330.0)  # s

Seen = NDArray[np.float32]


class GoalEnvironment(gymnasium.Env[Seen, np.int64]):
    """The Gymnasium environment in which a policy is trained. Each episode is another life, which `draw` gives.

    An action is one of a personality's options, of which there are at most `options`; the last action is to idle.
    An observation has the options' rows, then the shared features, then three flags for each action: whether it
    exists, whether it is open, and whether the teacher would take it. The network never reads the last. A closed
    action only waits. A step's `info` has its waking `seconds`, and the `discount` for that time.

    Idling goes on for some minutes. The value of acting now, against one short wait later, would otherwise be lost in
    the network's error. A step also goes on for as long as there is no choice to make.
    """

    def __init__(
        self, draw: Callable[[random.Random], LifeSetting], options: int, reward: Reward = time_in_range
    ) -> None:
        self._draw = draw
        self._most_options = options
        self._reward = reward
        self._teacher = LookAheadRule()
        size = options * OPTION_FEATURES + SHARED_FEATURES + 3 * (options + 1)
        self.observation_space = gymnasium.spaces.Box(-10.0, 10.0, (size,), np.float32)
        self.action_space = gymnasium.spaces.Discrete(options + 1)

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Seen, dict[str, Any]]:
        super().reset(seed=seed)
        self._random = random.Random(int(self.np_random.integers(2**63)))
        setting = self._draw(self._random)
        self._days = setting.begin()
        self._options = options_of(setting.personality)
        self._idle = [name for name, goal in setting.personality.goals.items() if not goal.meets]
        self._take_stock()
        return self._observe(), {}

    def action_masks(self) -> NDArray[np.bool_]:
        return np.array([goal is not None for goal in self._choices])

    def step(self, action: np.int64) -> tuple[Seen, float, bool, bool, dict[str, Any]]:
        days = self._days
        ends_at = days.began + EPISODE
        reward, seconds = self._live(self._choices[action])
        while len(choices := list(filter(None, self._choices))) < 2 and days.clock.now < ends_at:
            more, longer = self._live(choices[0] if choices else None)
            reward += math.exp(-seconds / HORIZON) * more
            seconds += longer
        info = {"seconds": seconds, "discount": math.exp(-seconds / HORIZON)}
        return self._observe(), reward, False, days.clock.now >= ends_at, info

    def _live(self, goal: str | None) -> tuple[float, float]:
        """The reward, and the waking seconds."""
        days = self._days
        inner_state = days.inner_state
        need = goal and inner_state.personality.goals[goal].meets
        before = inner_state.drives.motivations[need] if need else 0.0
        tally = days.pursue(goal, self._random.uniform(*IDLING))
        self._take_stock()
        return self._reward(GoalResult(goal, before, tally), inner_state), tally.time

    def _take_stock(self) -> None:
        """Find the goal that each action stands for now. That is None for one which is closed, or does not exist."""
        inner_state = self._days.inner_state
        self._closed = self._days.closed()
        self._barred = without_dawdling(self._closed, inner_state)
        goals: list[str | None] = [option.whose_turn(inner_state, self._barred) for option in self._options]
        goals += [None] * (self._most_options - len(goals))
        goals.append(best_open(dict.fromkeys(self._idle, 0.0), self._barred, inner_state))
        self._choices = [None if goal in self._barred else goal for goal in goals]

    def _observe(self) -> Seen:
        inner_state = self._days.inner_state
        outlook = self._days.outlook()
        rows, shared = features(self._options, inner_state, self._closed, outlook)
        missing = self._most_options - len(self._options)
        values = self._teacher.values(inner_state, self._closed, outlook)
        advised = max(self._choices, key=lambda goal: values[goal] if goal else -math.inf)
        exists = [True] * len(self._options) + [False] * missing + [True]
        is_open = [goal is not None for goal in self._choices]
        is_advised = [goal is not None and goal == advised for goal in self._choices]
        return np.array(rows + [0.0] * (missing * OPTION_FEATURES) + shared + exists + is_open + is_advised, np.float32)
