"""Stable-baselines3's DQN, given a dueling head, double estimates, a mask, a discount by time, and a teacher."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import torch
from stable_baselines3 import DQN
from stable_baselines3.common.buffers import ReplayBuffer
from stable_baselines3.common.logger import Logger
from stable_baselines3.common.vec_env import DummyVecEnv
from stable_baselines3.dqn.policies import DQNPolicy, QNetwork

from ..features import OPTION_FEATURES, SHARED_FEATURES
from ..general import Weights, general_shapes
from .environment import GoalEnvironment

WIDTH = 48
ENVIRONMENTS = 16  # and so the steps taken for each update
BATCH = 192
GAP_WIDENING = 0.7  # advantage learning, which multiplies the gaps between values by 1 / (1 - this)
TARGET_LAG = 50  # updates
AVERAGED_OVER = 0.03  # the share of the training over which the weights that are handed out are averaged
MOST_REMEMBERED = 600_000  # steps
TEACHERS_MARGIN = 0.1  # by which imitation would have the teacher's choice lead the others

EXISTS, IS_OPEN, IS_ADVISED = range(3)  # the flags at the end of an observation


class TrainingSchedule(NamedTuple):
    """How a training goes.

    Attributes:
        learning_rate: At the start; it falls to nothing.
        taught_for: The share of the steps for which the teacher acts in the network's place.
        imitation: The weight of the imitation loss, at the start and from half way on.
    """

    learning_rate: float
    taught_for: float
    imitation: tuple[float, float]


FROM_NOTHING = TrainingSchedule(2e-3, 0.1, (3.0, 0.03))
REFINING = TrainingSchedule(4e-4, 0.0, (0.03, 0.03))


def _flags(seen: Any, actions: int, which: int) -> Any:
    """Of a batch of observations, in numpy or in torch."""
    first = seen.shape[1] - (3 - which) * actions
    return seen[:, first : first + actions]


def _open(values: torch.Tensor, seen: torch.Tensor) -> torch.Tensor:
    """The values, with minus infinity for each action that is closed."""
    return values.masked_fill(_flags(seen, values.shape[1], IS_OPEN) == 0, -math.inf)


class DuelingNetwork(QNetwork):
    """The Q-network, in torch: Q = V + A, where A is 0 for idling. `GeneralPolicy.advantages` is A in numpy."""

    def __init__(self, **arguments: Any) -> None:
        super().__init__(**arguments)
        del self.q_net
        self._options = int(self.action_space.n) - 1
        self.arrays = torch.nn.ParameterDict()
        for name, shape in general_shapes(WIDTH).items():
            spread = 1 / math.sqrt(shape[0]) if len(shape) == 2 else 0.01
            self.arrays[name] = torch.nn.Parameter(spread * torch.randn(shape))

    def forward(self, obs: Any) -> torch.Tensor:
        w = self.arrays
        split = self._options * OPTION_FEATURES
        exists = _flags(obs, self._options + 1, EXISTS)[:, None, :-1]
        rows = obs[:, :split].reshape(len(obs), self._options, OPTION_FEATURES)
        shared = obs[:, None, split : split + SHARED_FEATURES] @ w["shared"] + w["first_bias"]
        first = (rows @ w["option"] + shared).relu()
        second = (first @ w["hidden"] + w["hidden_bias"]).relu()
        pooled = exists @ second / exists.sum(2, keepdim=True)
        joined = (second @ w["own"] + (pooled @ w["others"] + w["joined_bias"])).relu()
        advantages = torch.nn.functional.pad(joined @ w["advantage"], (0, 1))
        return advantages + (exists @ joined) @ w["value"]

    def _predict(self, observation: Any, deterministic: bool = True) -> torch.Tensor:
        return _open(self(observation), observation).argmax(1)


class DuelingPolicy(DQNPolicy):
    """Stable-baselines3's DQN policy, over a `DuelingNetwork`."""

    def make_q_net(self) -> QNetwork:
        return DuelingNetwork(**self._update_features_extractor(self.net_args, features_extractor=None))


class TimedBuffer(ReplayBuffer):
    """A replay buffer that discounts by elapsed time.

    No life ends, so `dones` is free to hold the share of the future that a step's length discounts away.
    """

    def add(self, obs: Any, next_obs: Any, action: Any, reward: Any, done: Any, infos: list[dict[str, Any]]) -> None:
        super().add(obs, next_obs, action, reward, np.array([1 - info["discount"] for info in infos]), infos)


class DuelingDQN(DQN):
    """The learner. It refines the weights that it is given to `start` from, or else begins with the teacher.

    `average` has the weights averaged over the last updates, which choose more steadily than the last alone.
    """

    def __init__(
        self, make: Callable[[], GoalEnvironment], steps: int, seed: int, start: Weights | None = None
    ) -> None:
        torch.set_num_threads(1)  # the network is too small to gain from more, and the result is then repeatable
        self._schedule = schedule = REFINING if start else FROM_NOTHING
        self._steps = steps
        super().__init__(
            DuelingPolicy,
            DummyVecEnv([make] * ENVIRONMENTS),
            learning_rate=lambda left: schedule.learning_rate * left,
            buffer_size=min(steps, MOST_REMEMBERED),
            learning_starts=min(20_000 if start else 5000, steps // 10),
            batch_size=BATCH,
            tau=4 / TARGET_LAG,
            target_update_interval=4 * ENVIRONMENTS,
            train_freq=1,
            replay_buffer_class=TimedBuffer,
            replay_buffer_kwargs={"handle_timeout_termination": False},
            exploration_initial_eps=0.1,
            exploration_final_eps=0.1,
            policy_kwargs={"optimizer_kwargs": {"fused": True}},
            seed=seed,
            device="cpu",
        )
        self.set_logger(Logger(None, []))
        if start:
            for network in (self.q_net, self.q_net_target):
                network.get_submodule("arrays").load_state_dict({key: torch.tensor(one) for key, one in start.items()})
        self._random = np.random.default_rng(seed)
        self._blend = min(1.0, ENVIRONMENTS / (AVERAGED_OVER * steps))
        self._arrays: dict[str, torch.Tensor] = dict(self.q_net.get_submodule("arrays").named_parameters())
        self._average = {name: array.detach().clone() for name, array in self._arrays.items()}

    @property
    def average(self) -> Weights:
        return {name: array.numpy().copy() for name, array in self._average.items()}

    def _sample_action(self, learning_starts: int, action_noise: Any = None, n_envs: int = 1) -> tuple[Any, Any]:
        """Epsilon-greedy among the open actions."""
        seen = np.asarray(self._last_obs)
        with torch.no_grad():
            values = self.q_net(torch.from_numpy(seen)).numpy()
        actions = values.shape[1]
        if self.num_timesteps / self._steps < self._schedule.taught_for:
            values = _flags(seen, actions, IS_ADVISED)
        explores = self._random.random((n_envs, 1)) < self.exploration_rate
        scores = np.where(explores, self._random.random(values.shape), values)
        chosen = np.where(_flags(seen, actions, IS_OPEN) > 0, scores, -np.inf).argmax(axis=1)
        return chosen, chosen

    def train(self, gradient_steps: int, batch_size: int = BATCH) -> None:
        """The loss is squared, not Huber's, which would play down the rare long absences that matter most."""
        optimiser = self.policy.optimizer
        self._update_learning_rate(optimiser)
        first, last = self._schedule.imitation
        imitation = first * (last / first) ** min(1.0, 2 * (self.num_timesteps / self._steps))
        for _ in range(gradient_steps if self.replay_buffer else 0):
            batch = self.replay_buffer.sample(batch_size)  # pyright: ignore[reportOptionalMemberAccess]
            values = self.q_net(batch.observations)
            taken = values.gather(1, batch.actions.long())
            with torch.no_grad():
                best = self.q_net._predict(batch.next_observations)[:, None]
                future = self.q_net_target(batch.next_observations).gather(1, best)
                regret = _open(values, batch.observations).amax(1, keepdim=True) - taken
                target = batch.rewards + (1 - batch.dones) * future - GAP_WIDENING * regret
            loss = torch.nn.functional.mse_loss(taken, target) + imitation * _margin_loss(values, batch.observations)
            optimiser.zero_grad()
            loss.backward()
            torch.nn.utils.clip_grad_norm_(self._arrays.values(), self.max_grad_norm, foreach=True)
            optimiser.step()
            with torch.no_grad():
                for name, array in self._arrays.items():
                    self._average[name].lerp_(array, self._blend)


def _margin_loss(values: torch.Tensor, seen: torch.Tensor) -> torch.Tensor:
    """By how much the teacher's choice falls short of leading every other open action by the margin."""
    is_advised = _flags(seen, values.shape[1], IS_ADVISED)
    rival = _open(values + TEACHERS_MARGIN * (1 - is_advised), seen).amax(1)
    return (rival - (values * is_advised).sum(1)).mean()
