"""Rewriting text a sentence at a time, and the checks that every rewrite must pass, whatever its style."""

import re
from abc import ABC, abstractmethod
from typing import TYPE_CHECKING

from .facts import is_grave, keeps_facts
from .grammar import is_fluent, new_faults
from .words import Words, patched, split

if TYPE_CHECKING:
    from .mask_filler import MaskFiller

MOST_WORDS = 40  # in a sentence
MOST_BYTES = 400  # in a sentence, which keeps it within the 512 tokens that the masked model can read
PASSES = 0.5  # log-odds of the style that a rewrite must have


class Rewriter(ABC):
    """A function that rewrites text into a style. A sentence whose rewrite fails a check is left as it was."""

    def __init__(self, filler: "MaskFiller") -> None:
        self._fluency_model = filler

    def __call__(self, text: str) -> str:
        parts = re.split(r"((?<=\w[.!?])\s+(?=[A-Z]))", text)
        return "".join(part if index % 2 else self._sentence(part) for index, part in enumerate(parts))

    @abstractmethod
    def propose(self, source: Words) -> Words | None:
        """The sentence in the style, or None if it has the style already or cannot be given it."""

    def _sentence(self, text: str) -> str:
        source = split(text)
        if not 0 < len(source) <= MOST_WORDS or len(text.encode()) > MOST_BYTES or is_grave(source):
            return text
        words = self.propose(source)
        if words is None or not is_sound(source, words) or not is_fluent(source, words, self._fluency_model):
            return text
        return patched(text, words)


def is_sound(source: Words, rewrite: Words) -> bool:
    """The checks that need no model: the facts are kept, and no rule of grammar is newly broken."""
    return keeps_facts(source, rewrite) and not new_faults(source, rewrite)
