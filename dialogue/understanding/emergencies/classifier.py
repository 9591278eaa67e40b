"""How much some words are like a call for help, by kernel ridge regression on the embeddings of examples."""

from typing import get_args

import numpy as np

from ....configs.schemas.talk import read_language
from ....core.arrays import Floats
from ...models import Models
from .help_meanings import Danger

WIDTH, RIDGE = 0.5, 0.1  # of the kernel, in cosines, and of the regression


class HelpClassifier:
    """It learns from the shipped examples of calls and of other words. Making one embeds them all."""

    def __init__(self, models: Models) -> None:
        examples = read_language("calls_for_help.yaml")
        calls = [(str(text), danger) for danger in get_args(Danger) for text in examples["calls"][danger]]
        self._dangers: list[Danger] = [danger for _, danger in calls]
        self._vectors = models.embed([*(text for text, _ in calls), *map(str, examples["others"])])
        is_call = np.arange(len(self._vectors)) < len(calls)
        kernel = _kernel(self._vectors @ self._vectors.T)
        self._weights = np.linalg.solve(kernel + RIDGE * np.eye(len(kernel)), is_call.astype(float))

    def judge(self, vector: Floats) -> tuple[float, Danger]:
        """A score that is about 1 for a call and 0 for other words, and the danger of the most similar call."""
        cosines = self._vectors @ vector
        nearest = int(cosines[: len(self._dangers)].argmax())
        return float(_kernel(cosines) @ self._weights), self._dangers[nearest]


def _kernel(cosines: Floats) -> Floats:
    return np.exp((cosines - 1) / WIDTH)
