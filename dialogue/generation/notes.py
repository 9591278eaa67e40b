"""Answers from a text: the nearest sentences are read by a model, and the one with the answer is said whole."""

import re

import numpy as np

from ..models import Models
from ..understanding.facts.stored import is_about_the_same
from ..understanding.slots import key_words
from .small_talk import sentences_of

NEAR = 0.33  # the cosine of a sentence with the question
VERY_NEAR = 0.55  # the same
SURE = 9.0  # the reader's log-odds
READ = 4  # sentences
_SAY_LITTLE = key_words("time start begin served today tonight usually called")
_A_TIME = r"(?i)\d|day|noon|morning|evening|night|o'clock|half past"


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

    def answer_by_words(self, question: str) -> str | None:
        """With no models: the one sentence that has every key word of the question, if just one has."""
        asked = key_words(question) - _SAY_LITTLE
        fitting = [
            sentence
            for sentence, key in zip(self._sentences, self._keys, strict=True)
            if asked and asked <= key_words(key) and is_about_the_same(question, key)
        ]
        if re.match(r"(?i)\W*(?:when|what time)\b", question):
            fitting = [sentence for sentence in fitting if re.search(_A_TIME, sentence)]
        return fitting[0] if len(fitting) == 1 else None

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
        near = [index for index in near if is_about_the_same(question, self._keys[index])]
        if not near:
            return None
        sentences = [self._sentences[index] for index in near]
        start, sureness = models.read(question, " ".join(sentences))
        if sureness >= SURE:
            return sentences[int(np.searchsorted(np.cumsum([len(one) + 1 for one in sentences]), start, "right"))]
        return sentences[0] if covered[near[0]] == 1 else None
