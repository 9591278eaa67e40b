"""A learned style as a guide: it judges sentences, and offers phrases that its corpus has in the same surroundings."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from ....core.arrays import Floats
from .corpus import Styles
from .search import Edit
from .words import NUMBER_WORDS, Words, edited, grams, is_fixed, join, lowered

TYPICAL = 2.5  # the log of the ratio of counts at which a word's leaning is 1
LONGEST_SPAN = 3
FILLS = 25
OFFERS = 12
DISCOUNT = 0.75


class LearnedGuide:
    """The `StyleGuide` of one style that was learned from a corpus."""

    def __init__(self, styles: Styles, name: str, embed: Callable[[Sequence[str]], Floats]) -> None:
        own = styles.names.index(name)
        self._embed = embed
        contrast = np.where(np.arange(len(styles.names)) == own, 1.0, -1 / (len(styles.names) - 1))
        self._weights = dict(zip(styles.features, (styles.weights @ contrast).tolist(), strict=True))
        self._direction = styles.directions @ contrast
        self._counts = styles.phrases[own]
        singles = [Counter({gram: count for gram, count in one.items() if " " not in gram}) for one in styles.phrases]
        ours = singles.pop(own)
        others = sum(singles, Counter[str]())
        self._total = ours.total()
        scale = ours.total() / others.total()
        self._leanings = {}
        for word in ours | others:
            ratio = math.log((ours[word] + 1) / (scale * others[word] + 1)) / TYPICAL
            self._leanings[word] = (ratio + self._weights.get(word, 0.0) / TYPICAL) / 2
        self.choices = [
            word for word in ours if self._leanings[word] > 0.2 and word.isalpha() and word not in NUMBER_WORDS
        ]
        self._kept: Counter[str] = Counter()  # of each context's count, by the phrases that go on from it
        between: dict[tuple[str, str], list[tuple[float, Words]]] = defaultdict(list)
        for gram, count in self._counts.items():
            if len(words := gram.split()) > 1:
                self._kept[" ".join(words[:-1])] += count - DISCOUNT  # pyright: ignore[reportArgumentType]
            inner = tuple(words[1:-1])
            if inner and not any(is_fixed(inner, index) for index in range(len(inner))):
                between[words[0], words[-1]].append((-math.log(count) - 2 * self._plain_odds(inner, ends=False), inner))
        self._between = {ends: [inner for _, inner in sorted(found)[:FILLS]] for ends, found in between.items()}

    def leanings(self, words: Words) -> Floats:
        return np.array([self._leanings.get(word, 0.0) for word in words])

    def odds(self, sentences: Sequence[Words]) -> Floats:
        """The lesser of two opinions counts for more, since an edit that fools one classifier seldom fools both."""
        low = [lowered(words) for words in sentences]
        by_meaning = self._embed([join(words) for words in low]) @ self._direction[:-1] + self._direction[-1]
        by_phrases = np.array(list(map(self._plain_odds, low)))
        return 0.7 * np.minimum(by_meaning, by_phrases) + 0.3 * np.maximum(by_meaning, by_phrases)

    def edits(self, words: Words) -> Iterable[Edit]:
        low = lowered(words)
        offers = []
        padded = ("<s>", *low, "</s>")
        pulls = self.leanings(low)
        for start in range(len(words)):
            for end in range(start + 1, min(start + LONGEST_SPAN, len(words)) + 1):
                if is_fixed(words, end - 1):
                    break
                for new in [(), *self._between.get((padded[start], padded[end + 1]), ())]:
                    gone = [index for index in range(start, end) if low[index] not in new]
                    lost = sum(self._content(low[index], -pulls[index]) for index in gone)
                    added = sum(self._content(word, self._leanings[word]) for word in new if word not in low[start:end])
                    result = edited(low, start, end, new)
                    cost = 1.0 + lost + added + 2 * len(set(new) & {*low[:start], *low[end:]})
                    promise = min(self._plain_odds(result), 5.0) - self.awkwardness(result) - cost
                    offers.append((promise, Edit(edited(words, start, end, new), cost)))
        return [edit for _, edit in sorted(offers, reverse=True)[:OFFERS]]

    def awkwardness(self, words: Words) -> float:
        """By trigrams with absolute discounting, less what a fluent sentence of that length would have."""
        padded = ("<s>", *lowered(words), "</s>")
        surprise = 0.0
        for index in range(1, len(padded)):
            word = padded[index]
            chance = (self._counts.get(word, 0) + 0.5) / self._total
            for first in range(index - 1, max(-1, index - 3), -1):
                if seen := self._counts.get(context := " ".join(padded[first:index])):
                    own = max(0.0, self._counts.get(f"{context} {word}", 0) - DISCOUNT)
                    chance = (own + (seen - self._kept[context]) * chance) / seen
            surprise -= math.log(chance) + 3.0
        return 0.3 * surprise

    def _content(self, word: str, leaning: float) -> float:
        """The cost of taking out or putting in a word: more for a rare one that does not carry the style."""
        rarity = min(1.0, -math.log((self._counts.get(word, 0) + 1) / self._total) / 8)
        return 0.5 + 3.5 * rarity**2 * min(1.0, max(0.0, 1 - 1.5 * leaning))

    def _plain_odds(self, words: Words, ends: bool = True) -> float:
        return sum(self._weights.get(gram, 0.0) for gram in grams(words, 3) if ends or "s>" not in gram)
