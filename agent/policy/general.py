"""The general policy: one small network, shared by all goals, which runs on numpy alone."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ...configs.shipped import FOLDER
from ...core.atomic_write import replacing
from ...core.errors import Location, refuse
from ..motivation.inner_state import InnerState
from .features import OPTION_FEATURES, SHARED_FEATURES, GoalOption, features, options_of
from .outlook import Outlook

FORMAT = 2
SHIPPED_POLICY = FOLDER / "personalities/policy.npz"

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


class GeneralPolicy:
    """Values each goal by how much better it is than idling. `made_by` is the command that trained it."""

    name = "learned"

    def __init__(self, weights: Weights, made_by: str) -> None:
        self.weights = weights
        self.made_by = made_by
        self._options: tuple[object, list[GoalOption]] = None, []

    def values(self, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> dict[str, float]:
        personality = inner_state.personality
        if self._options[0] is not personality:
            self._options = personality, options_of(personality)
        options = self._options[1]
        values = dict.fromkeys(personality.goals, 0.0)
        if options:
            rows, shared = features(options, inner_state, closed, outlook)
            advantages = self.advantages(np.array(rows, np.float32), np.array(shared, np.float32))
            for option, advantage in zip(options, advantages.tolist(), strict=True):
                for goal in option.goals:
                    values[goal] = advantage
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
