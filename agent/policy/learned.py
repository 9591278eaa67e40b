"""Reading a policy's file of plain arrays; and the network of format 1, which knows one personality's goals."""

import zipfile
import zlib
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ...core.errors import InputError, Location, refuse
from ..motivation.inner_state import InnerState
from .general import FORMAT, GeneralPolicy, Weights, general_shapes
from .observation import NEED_INPUTS, SHARED_INPUTS, Layout, Observer
from .outlook import Outlook

LARGEST = 64 * 2**20  # bytes, unpacked; a shipped policy has under 0.1 MB


def shapes(layout: Layout, width: int) -> dict[str, tuple[int, ...]]:
    """The network's arrays. Every need passes through the same layers, and only the heads tell goals apart."""
    needs = len(layout.needs)
    goals = len(layout.goals)
    return {
        "need": (NEED_INPUTS, width),
        "shared": (SHARED_INPUTS, width),
        "identity": (needs, width),
        "hidden": (width, width),
        "hidden_bias": (width,),
        "own": (width, width),
        "others": (width, width),
        "joined_bias": (width,),
        "value": (width,),
        "advantage": (goals, width),
        "advantage_bias": (goals,),
    }


def attention(layout: Layout) -> NDArray[np.float32]:
    """For each goal, the weight of each need in its advantage: its own need's, or all alike if it meets none."""
    rows = np.array([[meets in (None, need) for need in layout.needs] for meets in layout.goals.values()], np.float32)
    return rows / rows.sum(axis=1, keepdims=True)


class LearnedPolicy:
    """A policy of format 1, which does not look ahead. `made_by` is the command that trained it."""

    name = "learned"

    def __init__(self, layout: Layout, weights: Weights, made_by: str) -> None:
        self.layout = layout
        self.weights = weights
        self.made_by = made_by
        self._attention = attention(layout)
        self._observer: tuple[object, Observer] | None = None

    def values(self, inner_state: InnerState, closed: dict[str, str], outlook: Outlook) -> dict[str, float]:
        personality = inner_state.personality
        if self._observer is None or self._observer[0] is not personality:
            self._observer = personality, Observer(self.layout, personality)
        values = self.q_values(np.array(self._observer[1].see(inner_state, closed), np.float32)).tolist()
        return {goal: value for goal, value in zip(self.layout.goals, values, strict=True) if goal in personality.goals}

    def q_values(self, seen: NDArray[np.float32]) -> NDArray[np.float32]:
        w = self.weights
        count = len(self.layout.needs)
        split = count * NEED_INPUTS
        shared = seen[split : split + SHARED_INPUTS] @ w["shared"]
        first = np.maximum(seen[:split].reshape(count, -1) @ w["need"] + shared + w["identity"], 0)
        second = np.maximum(first @ w["hidden"] + w["hidden_bias"], 0)
        joined = np.maximum(second @ w["own"] + (second.sum(axis=0) @ w["others"] / count + w["joined_bias"]), 0)
        advantages = (self._attention @ joined * w["advantage"]).sum(axis=1) + w["advantage_bias"]
        return advantages + (joined.sum(axis=0) @ w["value"] - advantages.sum() / len(advantages))


def load_policy(path: Path) -> GeneralPolicy | LearnedPolicy:
    try:
        return _read(path)
    except InputError:
        raise
    except KeyError as error:
        cause = f"it has no array called {error}"
    except (
        OSError,
        ValueError,
        TypeError,
        EOFError,
        RuntimeError,
        MemoryError,
        zipfile.BadZipFile,
        zlib.error,
    ) as error:
        cause = str(error).removesuffix(".")
    raise refuse(Location(path), f"this is not a whole policy: {cause}. `thymos train policy` makes one.")


def _read(path: Path) -> GeneralPolicy | LearnedPolicy:
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > LARGEST:
            raise ValueError(f"it is larger than {LARGEST // 2**20} MB")
    with np.load(path, allow_pickle=False) as file:
        arrays = {name: np.asarray(file[name]) for name in file.files}
    if (version := int(arrays["format"])) == FORMAT:
        return GeneralPolicy(_checked(arrays, general_shapes(arrays["value"].size)), str(arrays["made_by"]))
    if version != 1:
        raise refuse(Location(path), f"policy format {version} is not one that this Thymos reads. Upgrade Thymos.")
    needs, goals, meets = ([str(name) for name in arrays[key]] for key in ("needs", "goals", "meets"))
    layout = Layout(tuple(needs), {goal: need or None for goal, need in zip(goals, meets, strict=True)})
    if not (needs and goals and set(meets) <= {"", *needs}):
        raise ValueError("its goals do not fit its needs")
    return LearnedPolicy(layout, _checked(arrays, shapes(layout, arrays["value"].size)), str(arrays["made_by"]))


def _checked(arrays: dict[str, np.ndarray], expected: dict[str, tuple[int, ...]]) -> Weights:
    weights = {}
    for name, shape in expected.items():
        weights[name] = arrays[name].astype(np.float32)
        if weights[name].shape != shape or not np.isfinite(weights[name]).all():
            raise ValueError(f"the array {name} is not {' x '.join(map(str, shape))} finite numbers")
    return weights
