"""Answers from a text: the nearest sentences are read by a model, and the one with the answer is said whole."""

import re
from collections.abc import Sequence

import numpy as np

from ..models import Models
from ..understanding.slots import key_words
from .small_talk import sentences_of

NEAR = 0.33  # the cosine of a sentence with the question
VERY_NEAR = 0.55  # the same
SURE = 9.0  # the reader's log-odds
READ = 4  # sentences


class Notes:
    """A text that questions can be answered from, in Markdown or plain.

    A heading helps to find the sentences under it.
    """

    def __init__(self, text: str) -> None:
        self._sentences: list[str] = []
        self._keys: list[str] = []
        heading = ""
        for block in re.split(r"\n\s*\n|\n(?=\s*(?:[-*#]|\d+\.))", re.sub(r"(?m)^(#.*)$", "\\1\n", text)):
            if block.lstrip().startswith("#"):
                heading = block.strip("# \n") + ": "
                continue
            for sentence in sentences_of(" ".join(re.sub(r"^\s*(?:[-*]|\d+\.)\s|[*`]", "", block).split())):
                if any(map(str.isalpha, sentence)):
                    self._sentences.append(sentence[:500])
                    self._keys.append(heading + sentence[:500])
        self._vectors = np.zeros((0, 0))

    def prepare(self, models: Models) -> None:
        if self._keys and not len(self._vectors):
            self._vectors = models.embed(self._keys)

    def answer(self, question: str, models: Models) -> str | None:
        """The reader finds an answer in anything, so the sentence must also be about what was asked."""
        if not self._keys:
            return None
        self.prepare(models)
        cosines = self._vectors @ models.embed([question])[0]
        asked = key_words(question)
        covered = np.array([len(asked & key_words(key)) / max(1, len(asked)) for key in self._keys])
        ranked = np.argsort(-cosines - 0.3 * covered)[:READ].tolist()
        near = [index for index in ranked if cosines[index] >= (NEAR if covered[index] >= 0.5 else VERY_NEAR)]
        if not near:
            return None
        sentences = [self._sentences[index] for index in near]
        start, sureness = models.read(question, " ".join(sentences))
        if sureness >= SURE:
            return sentences[int(np.searchsorted(np.cumsum([len(one) + 1 for one in sentences]), start, "right"))]
        return sentences[0] if covered[near[0]] == 1 else None


def recalled(question: str, facts: Sequence[str], models: Models | None) -> int | None:
    """Which fact is about what was asked. Of near equals it is the last, which may correct the others."""
    asked = key_words(question)
    covered = np.array([len(asked & key_words(fact)) / max(1, len(asked)) for fact in facts])
    if not (facts and asked):
        return None
    scores = covered.copy()
    ranked = np.argsort(covered, kind="stable")[-40:]
    if models:
        vectors = models.embed([question, *(facts[index] for index in map(int, ranked))])
        scores[ranked] += vectors[1:] @ vectors[0] - 0.45
    fits = np.flatnonzero((scores > 0.55) & (scores >= scores.max() - 0.2))
    return int(fits[-1]) if len(fits) else None
