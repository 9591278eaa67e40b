"""How much some words are like a call for help, by kernel ridge regression on the embeddings of examples."""

from typing import get_args

import numpy as np

from ....configs.schemas.talk import read_language, read_small_talk
from ....core.arrays import Floats
from ...models import Models
from .help_meanings import Danger

WIDTH, RIDGE = 0.5, 0.1  # of the kernel, in cosines, and of the regression
_TOPICS_OF_CALLS = ("danger", "despair")  # of the small talk


class HelpClassifier:
    """It learns from examples of calls and of words that sound like one, and from the router's shipped examples.

    Making one embeds them all."""

    def __init__(self, models: Models) -> None:
        examples = read_language("calls_for_help.yaml")
        calls = [(str(text), danger) for danger in get_args(Danger) for text in examples["calls"][danger]]
        self._dangers: list[Danger] = [danger for _, danger in calls]
        own = models.embed([*(text for text, _ in calls), *map(str, examples["others"])])
        self._vectors = np.vstack([own, models.embed(_ordinary_words())])  # apart, as each list is cached whole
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


def _ordinary_words() -> list[str]:
    requests = [text for texts in read_language("examples.yaml")["examples"].values() for text in texts]
    small_talk = read_small_talk("small_talk.yaml")
    chat = [text for name, topic in small_talk.items() if name not in _TOPICS_OF_CALLS for text in topic.heard]
    return [str(text) for text in (*requests, *chat)]
