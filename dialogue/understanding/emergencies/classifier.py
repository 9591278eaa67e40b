"""How much some words are like a call for help, by kernel ridge regression on examples."""

from collections import defaultdict
from functools import lru_cache
from itertools import pairwise
from typing import get_args

import numpy as np

from ....configs.schemas.talk import read_language, shipped_small_talk
from ....core.arrays import Floats
from ...models import Models
from .cues import cues_in
from .help_meanings import Danger
from .spelling import spelt_out

WIDTH, RIDGE = 0.5, 0.2  # of the embeddings' kernel, in cosines, and of the regression
PER_CUE, OF_WORDING = 0.02, 0.3  # the weights of the other two kernels
_TOPICS_OF_CALLS = ("danger", "despair")  # of the small talk


class HelpClassifier:
    """It learns from examples of calls and of words that sound like one, and from the router's shipped examples.

    Its kernel is the sum of three: of embeddings, of shared cues, and of shared words and pairs of words.
    Making one embeds all the examples."""

    def __init__(self, models: Models) -> None:
        by_danger = read_language("calls_for_help.yaml")["calls"]
        calls = [(str(text), danger) for danger in get_args(Danger) for text in by_danger[danger]]
        self._dangers: list[Danger] = [danger for _, danger in calls]
        own = [*(text for text, _ in calls), *map(str, read_language("not_calls_for_help.yaml")["others"])]
        ordinary = _ordinary_words()
        self._vectors = np.vstack([models.embed(own), models.embed(ordinary)])  # apart, as each list is cached whole
        examples = [spelt_out(text) for text in (*own, *ordinary)]
        self._cues = np.array([cues_in(words) for words in examples], dtype=float)
        self._wording = _Wording(examples)
        kernel = self._vectors @ self._vectors.T
        for index, words in enumerate(examples):
            kernel[index] = self._kernel(kernel[index], self._cues[index], words)
            kernel[index, index] += RIDGE
        is_call = np.arange(len(examples)) < len(calls)
        self._weights = np.linalg.solve(kernel, is_call.astype(float))

    def judge(self, text: str, vector: Floats) -> tuple[float, Danger]:
        """A score that is about 1 for a call and 0 for other words, and the danger of the most similar call."""
        words = spelt_out(text)
        cosines = self._vectors @ vector
        nearest = int(cosines[: len(self._dangers)].argmax())
        likeness = self._kernel(cosines, np.array(cues_in(words), dtype=float), words)
        return float(likeness @ self._weights), self._dangers[nearest]

    def _kernel(self, cosines: Floats, cues: Floats, words: str) -> Floats:
        """The likeness of one text to each example."""
        of_meaning = np.exp((cosines - 1) / WIDTH)
        return of_meaning + PER_CUE * (self._cues @ cues) + OF_WORDING * self._wording.cosines(words)


@lru_cache(maxsize=1)
def classifier_for(models: Models) -> HelpClassifier:
    """It takes seconds to fit, and is the same for every personality, so an edit of one does not fit it again."""
    return HelpClassifier(models)


class _Wording:
    """An inverted index of the examples' words and pairs of words."""

    def __init__(self, examples: list[str]) -> None:
        terms = [_terms_in(words) for words in examples]
        self._lengths = np.sqrt([max(len(own), 1) for own in terms])
        self._examples_with: defaultdict[tuple[str, ...], list[int]] = defaultdict(list)
        for index, own in enumerate(terms):
            for term in own:
                self._examples_with[term].append(index)

    def cosines(self, words: str) -> Floats:
        terms = _terms_in(words)
        shared = np.zeros(len(self._lengths))
        for term in terms:
            shared[self._examples_with.get(term, [])] += 1
        return shared / (self._lengths * np.sqrt(max(len(terms), 1)))


def _terms_in(words: str) -> set[tuple[str, ...]]:
    """The first word is also paired with the start."""
    tokens = [word for word in words.split() if word.isalnum()]
    return {*((word,) for word in tokens), *pairwise(["", *tokens])}


def _ordinary_words() -> list[str]:
    requests = [text for texts in read_language("examples.yaml")["examples"].values() for text in texts]
    small_talk = shipped_small_talk()
    chat = [text for name, topic in small_talk.items() if name not in _TOPICS_OF_CALLS for text in topic.heard]
    return [str(text) for text in (*requests, *chat)]
