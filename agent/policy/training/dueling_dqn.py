"""Stable-baselines3's DQN, given a dueling head, double estimates, a mask, and a discount by elapsed time."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
import torch
from stable_baselines3 import DQN
from stable_baselines3.common.buffers import ReplayBuffer
from stable_baselines3.common.logger import Logger
from stable_baselines3.common.vec_env import DummyVecEnv
from stable_baselines3.dqn.policies import DQNPolicy, QNetwork

from ..learned import Weights, attention, shapes
from ..observation import NEED_INPUTS, SHARED_INPUTS, Layout
from .environment import GoalEnvironment

WIDTH = 48
ENVIRONMENTS = 16  # and so the steps taken for each update
BATCH = 192
LEARNING_RATE = 1.5e-3  # at the start; it falls to nothing
GAP_WIDENING = 0.8  # advantage learning, which multiplies the gaps between values by 1 / (1 - this)
TARGET_LAG = 50  # updates
AVERAGED_OVER = 0.02  # the share of the training over which the weights that are handed out are averaged
MOST_REMEMBERED = 600_000  # steps


def _open(values: torch.Tensor, seen: torch.Tensor) -> torch.Tensor:
    """The values, with minus infinity for each goal that is closed."""
    return values.masked_fill(seen[:, -values.shape[1] :] == 0, -math.inf)


class DuelingNetwork(QNetwork):
    """The dueling Q-network, in torch. Q = V + A - mean A. `LearnedPolicy.q_values` is the same sum in numpy."""

    def __init__(self, layout: Layout, **arguments: Any) -> None:
        super().__init__(**arguments)
        del self.q_net
        self._needs = len(layout.needs)
        self._attention = torch.from_numpy(attention(layout))
        self.arrays = torch.nn.ParameterDict()
        for name, shape in shapes(layout, WIDTH).items():
            spread = 0.1 if name == "identity" else 0.01
            if name in ("need", "shared", "hidden", "own", "others"):
                spread = 1 / math.sqrt(shape[0])
            self.arrays[name] = torch.nn.Parameter(spread * torch.randn(shape))

    def forward(self, obs: Any) -> torch.Tensor:
        w = self.arrays
        split = self._needs * NEED_INPUTS
        shared = obs[:, None, split : split + SHARED_INPUTS] @ w["shared"]
        first = (obs[:, :split].reshape(len(obs), self._needs, -1) @ w["need"] + shared + w["identity"]).relu()
        second = (first @ w["hidden"] + w["hidden_bias"]).relu()
        joined = (second @ w["own"] + (second.mean(1, keepdim=True) @ w["others"] + w["joined_bias"])).relu()
        heads = (self._attention[:, :, None] * w["advantage"][:, None, :]).flatten(1)
        advantages = joined.flatten(1) @ heads.T + w["advantage_bias"]
        return advantages + ((joined.sum(1) @ w["value"]) - advantages.mean(1))[:, None]

    def _predict(self, observation: Any, deterministic: bool = True) -> torch.Tensor:
        return _open(self(observation), observation).argmax(1)


class DuelingPolicy(DQNPolicy):
    """Stable-baselines3's DQN policy, over a `DuelingNetwork`."""

    def __init__(self, *arguments: Any, layout: Layout, **keys: Any) -> None:
        self._layout = layout
        super().__init__(*arguments, **keys)

    def make_q_net(self) -> QNetwork:
        return DuelingNetwork(self._layout, **self._update_features_extractor(self.net_args, features_extractor=None))


class TimedBuffer(ReplayBuffer):
    """A replay buffer that discounts by elapsed time.

    No life ends, so `dones` is free to hold the share of the future that a step's length discounts away.
    """

    def add(self, obs: Any, next_obs: Any, action: Any, reward: Any, done: Any, infos: list[dict[str, Any]]) -> None:
        super().add(obs, next_obs, action, reward, np.array([1 - info["discount"] for info in infos]), infos)


class DuelingDQN(DQN):
    """The learner.

    `average` has the weights averaged over the last updates, which choose more steadily than the last alone.
    """

    def __init__(self, make: Callable[[], GoalEnvironment], steps: int, seed: int) -> None:
        torch.set_num_threads(1)  # the network is too small to gain from more, and the result is then repeatable
        super().__init__(
            DuelingPolicy,
            DummyVecEnv([make] * ENVIRONMENTS),
            learning_rate=lambda left: LEARNING_RATE * left,
            buffer_size=min(steps, MOST_REMEMBERED),
            learning_starts=min(5000, steps // 10),
            batch_size=BATCH,
            tau=4 / TARGET_LAG,
            target_update_interval=4 * ENVIRONMENTS,
            train_freq=1,
            replay_buffer_class=TimedBuffer,
            replay_buffer_kwargs={"handle_timeout_termination": False},
            exploration_fraction=0.15,
            exploration_final_eps=0.08,
            policy_kwargs={"layout": make().layout, "optimizer_kwargs": {"fused": True}},
            seed=seed,
            device="cpu",
        )
        self.set_logger(Logger(None, []))
        self._random = np.random.default_rng(seed)
        self._blend = min(1.0, ENVIRONMENTS / (AVERAGED_OVER * steps))
        self._arrays: dict[str, torch.Tensor] = dict(self.q_net.get_submodule("arrays").named_parameters())
        self._average = {name: array.detach().clone() for name, array in self._arrays.items()}

    @property
    def average(self) -> Weights:
        return {name: array.numpy().copy() for name, array in self._average.items()}

    def _sample_action(self, learning_starts: int, action_noise: Any = None, n_envs: int = 1) -> tuple[Any, Any]:
        """Epsilon-greedy among the open goals."""
        seen = np.asarray(self._last_obs)
        with torch.no_grad():
            values = self.q_net(torch.from_numpy(seen)).numpy()
        explores = self._random.random((n_envs, 1)) < self.exploration_rate
        scores = np.where(explores, self._random.random(values.shape), values)
        actions = np.where(seen[:, -values.shape[1] :] > 0, scores, -np.inf).argmax(axis=1)
        return actions, actions

    def train(self, gradient_steps: int, batch_size: int = BATCH) -> None:
        """The loss is squared, not Huber's, which would play down the rare long absences that matter most."""
        optimiser = self.policy.optimizer
        self._update_learning_rate(optimiser)
        for _ in range(gradient_steps if self.replay_buffer else 0):
            batch = self.replay_buffer.sample(batch_size)  # pyright: ignore[reportOptionalMemberAccess]
            values = self.q_net(batch.observations)
            taken = values.gather(1, batch.actions.long())
            with torch.no_grad():
                best = self.q_net._predict(batch.next_observations)[:, None]
                future = self.q_net_target(batch.next_observations).gather(1, best)
                regret = _open(values, batch.observations).amax(1, keepdim=True) - taken
                target = batch.rewards + (1 - batch.dones) * future - GAP_WIDENING * regret
            optimiser.zero_grad()
            torch.nn.functional.mse_loss(taken, target).backward()
            torch.nn.utils.clip_grad_norm_(self._arrays.values(), self.max_grad_norm, foreach=True)
            optimiser.step()
            with torch.no_grad():
                for name, array in self._arrays.items():
                    self._average[name].lerp_(array, self._blend)
