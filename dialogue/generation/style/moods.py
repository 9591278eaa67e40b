"""The two shipped styles, which need no training."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ....configs.schemas.talk import read_language
from ....core.arrays import Floats
from .rewriting import Edit
from .words import Words, join

if TYPE_CHECKING:
    from .mask_filler import MaskFiller

MOODS = ("positive", "negative")
_AMBIGUOUS = frozenset({"like", "well", "mean", "fast", "hard", "welcome", "lost", "won", "sorry", "afraid"})


class MoodGuide:
    """The `StyleGuide` of the positive or the negative mood.

    A word leans by where its vector lies between those of the two lists of words. A sentiment model judges sentences.
    """

    def __init__(self, mood: str, filler: "MaskFiller", critic: Callable[[Sequence[str]], Floats]) -> None:
        lists = {name: words.split() for name, words in read_language("mood_words.yaml")["styles"].items()}
        self._filler = filler
        self._critic = critic
        self._sign = 1 if mood == "positive" else -1
        self.choices = lists.pop(mood)
        self.negates = mood == "negative"
        (others,) = lists.values()
        self._listed = dict.fromkeys(others, -1.0) | dict.fromkeys(self.choices, 1.0)
        self._listed |= {word: 0.45 * self._listed[word] for word in _AMBIGUOUS}
        self.choices = [word for word in self.choices if word not in _AMBIGUOUS]
        direction = filler.vectors(self.choices).mean(axis=0) - filler.vectors(others).mean(axis=0)
        self._direction = 2 * direction / (direction @ direction)

    def leanings(self, words: Words) -> Floats:
        guesses = (0.8 * self._filler.vectors(words) @ self._direction).clip(-1, 1)
        return np.array([self._listed.get(word, guess) for word, guess in zip(words, guesses, strict=True)], float)

    def odds(self, sentences: Sequence[Words]) -> Floats:
        return self._sign * self._critic([join(words) for words in sentences])

    def edits(self, words: Words) -> Iterable[Edit]:
        return ()

    def awkwardness(self, words: Words) -> float:
        return 0.0
