"""The general policy: the look-ahead rule, corrected by one small network that all goals share. It needs only numpy."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ...configs.shipped import FOLDER
from ...core.atomic_write import replacing
from ...core.errors import Location, refuse
from ..motivation.inner_state import InnerState
from .features import OPTION_FEATURES, SHARED_FEATURES, GoalOption, features, options_of
from .look_ahead_rule import LookAheadRule
from .outlook import Outlook

FORMAT = 2
SHIPPED_POLICY = FOLDER / "personalities/policy.npz"
LEEWAY = 0.06  # the most by which the network moves a goal's value, in units of motivation
CLEAR_ADVANTAGE = 0.25  # one that uses three quarters of the leeway

Weights = Mapping[str, NDArray[np.float32]]


def general_shapes(width: int) -> dict[str, tuple[int, ...]]:
    """The network's arrays. None depends on the number of needs or goals. Only training reads `value`."""
    return {
        "option": (OPTION_FEATURES, width),
        "shared": (SHARED_FEATURES, width),
        "first_bias": (width,),
        "hidden": (width, width),
        "hidden_bias": (width,),
        "own": (width, width),
        "others": (width, width),
        "joined_bias": (width,),
        "advantage": (width,),
        "value": (width,),
    }


def _correction(advantages: NDArray[np.float32]) -> NDArray[np.float32]:
    """What is added to the rule's values. It is bounded, so the network's errors cannot take the policy far astray."""
    return np.asarray(LEEWAY * np.tanh(advantages / CLEAR_ADVANTAGE), np.float32)


class GeneralPolicy:
    """Values each goal by how far it is due; idling is at 0. `made_by` is the command that trained it."""

    name = "learned"

    def __init__(self, weights: Weights, made_by: str) -> None:
        self.weights = weights
        self.made_by = made_by
        self._rule = LookAheadRule()
        self._options: tuple[object, list[GoalOption]] = None, []

    def values(self, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> dict[str, float]:
        personality = inner_state.personality
        if self._options[0] is not personality:
            self._options = personality, options_of(personality)
        options = self._options[1]
        values = self._rule.values(inner_state, closed, outlook)
        if options:
            rows, shared = features(options, inner_state, closed, outlook)
            advantages = self.advantages(np.array(rows, np.float32), np.array(shared, np.float32))
            for option, change in zip(options, _correction(advantages).tolist(), strict=True):
                value = values[option.whose_turn(inner_state, closed)] + change
                for goal in option.goals:
                    values[goal] = value
        return values

    def advantages(self, rows: NDArray[np.float32], shared: NDArray[np.float32]) -> NDArray[np.float32]:
        w = self.weights
        first = np.maximum(
            rows.reshape(-1, OPTION_FEATURES) @ w["option"] + (shared @ w["shared"] + w["first_bias"]), 0
        )
        second = np.maximum(first @ w["hidden"] + w["hidden_bias"], 0)
        pooled = second.sum(axis=0) / len(second)
        return np.maximum(second @ w["own"] + (pooled @ w["others"] + w["joined_bias"]), 0) @ w["advantage"]

    def save(self, path: Path) -> None:
        """A file that is already there is replaced only by a whole one."""
        arrays = {"format": np.array(FORMAT), "made_by": np.array(self.made_by), **self.weights}
        try:
            with replacing(path) as file:
                np.savez(file, allow_pickle=False, **arrays)
        except OSError as error:
            raise refuse(Location(path), f"the policy cannot be written: {error.strerror}.") from None
