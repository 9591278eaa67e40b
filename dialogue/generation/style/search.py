"""Style transfer by editing: find the words that carry the style, have a model refill them, and keep what passes."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

import numpy as np

from ....core.arrays import Floats
from .facts import protected
from .grammar import is_fluent
from .rewriting import PASSES, Rewriter, is_sound
from .words import NEGATORS, Words, edited, join, lowered

if TYPE_CHECKING:
    from .mask_filler import MaskFiller

MOST_EDITS = 4
GAPS = 3
FILLS = 5
FLUENCY_TRIES = 4  # of the best edits, at each step
MARKED = 0.5  # of a word's leaning, from which it is taken to carry a style
SURE = 3.0  # log-odds at which the editing ends
LEAST_FIT = -9.5  # the log-probability of a word in its gap
LEAST_LIKENESS = 0.35  # of a rewrite's embedding to its source's
_AUXILIARIES = frozenset(
    {"is", "was", "are", "were", "am", "'m", "'re", "will", "would", "could", "should", "does", "did"}
)


class Edit(NamedTuple):
    """A candidate rewrite of a sentence.

    `words` is the whole new sentence. `cost` is in the units of the guide's log-odds.
    """

    words: Words
    cost: float


class StyleGuide(Protocol):
    """What is known of one style.

    `choices` are the words that may be written.
    """

    choices: list[str]

    def leanings(self, words: Words) -> Floats:
        """Of each word: about 1 if it is typical of the style, and -1 if it is typical of another."""
        ...

    def odds(self, sentences: Sequence[Words]) -> Floats: ...
    def edits(self, words: Words) -> Iterable[Edit]:
        """Any that it can offer itself."""
        ...

    def awkwardness(self, words: Words) -> float: ...


class GuidedRewriter(Rewriter):
    """Rewrites text into its guide's style, by a greedy search of edits."""

    def __init__(self, guide: StyleGuide, filler: "MaskFiller", embed: Callable[[Sequence[str]], Floats]) -> None:
        super().__init__(filler)
        self._guide = guide
        self._filler = filler
        self._embed = embed
        self._choices = [word for word in guide.choices if word in filler.ids]
        self._vectors = filler.vectors(self._choices)
        self._pulls = np.array([min(1.2, guide.leanings((word,))[0]) for word in self._choices])

    def propose(self, source: Words) -> Words | None:
        words = source
        odds = self._guide.odds([source])[0]
        for _ in range(MOST_EDITS):
            if odds >= SURE and self._against(words) == 0:
                break
            if (better := self._improve(words, odds, source)) is None:
                break
            words, odds = better
        if words == source or odds < PASSES:
            return None
        likeness = np.prod(self._embed([join(source), join(words)]), axis=0).sum()
        return words if likeness >= LEAST_LIKENESS else None

    def _leanings(self, words: Words) -> Floats:
        """A negator turns round what follows it."""
        low = lowered(words)
        leanings = self._guide.leanings(low)
        leanings[list(protected(words))] = 0.0
        for index, word in enumerate(low):
            if word in NEGATORS and (abs(after := leanings[index + 1 : index + 4]) >= MARKED).any():
                leanings[index] = -after[abs(after).argmax()]
                after[:] = 0.0
        return leanings

    def _against(self, words: Words) -> float:
        leanings = self._leanings(words)
        return -float(leanings[leanings <= -MARKED].clip(-1, 0).sum())

    def _improve(self, words: Words, odds: float, source: Words) -> tuple[Words, float] | None:
        def worth(sentence: Words, its_odds: float) -> float:
            gain = min(its_odds, SURE + 1) - 2.5 * self._against(sentence)
            return gain - self._guide.awkwardness(sentence)

        offered = sorted(
            [*self._refills(words), *self._negations(words), *self._guide.edits(words)], key=lambda e: -e.cost
        )
        costs = {edit.words: edit.cost for edit in offered if len(edit.words) > 1 and edit.words not in (words, source)}
        costs = {sentence: cost for sentence, cost in costs.items() if is_sound(source, sentence)}
        if not costs:
            return None
        scored = zip(costs, self._guide.odds(list(costs)).tolist(), strict=True)
        ranked = sorted(scored, key=lambda pair: costs[pair[0]] - worth(*pair))
        for best, best_odds in ranked[:FLUENCY_TRIES]:
            gain = worth(best, best_odds) - worth(words, odds)
            if gain <= (costs[best] if odds >= PASSES else 0.0) * 0.5:
                return None
            if is_fluent(source, best, self._filler):
                return best, best_odds
        return None

    def _refills(self, words: Words) -> Iterable[Edit]:
        leanings = self._leanings(words)
        low = lowered(words)
        marked = [index for index in np.argsort(leanings)[:GAPS].tolist() if leanings[index] < -MARKED / 2]
        gaps = [(index, index + 1) for index in marked if low[index] not in NEGATORS]
        gaps += [(start - 1, end) for start, end in gaps[:2] if start and leanings[start - 1] < -MARKED / 2]
        if not gaps:
            return
        likeness = self._filler.vectors([low[end - 1] for _, end in gaps]) @ self._vectors.T
        fits = self._filler.fits(words, gaps, self._choices)
        costs = -0.4 * fits - 2.5 * likeness + 3.0 * np.isin(self._choices, low)
        for (start, end), fit, cost in zip(gaps, fits, costs, strict=True):
            for choice in np.argsort(cost - 1.5 * self._pulls)[:FILLS]:
                if fit[choice] > LEAST_FIT:
                    yield Edit(
                        edited(words, start, end, [self._choices[choice]]), max(0.2, cost[choice]) + 0.5 * (end - start)
                    )

    def _negations(self, words: Words) -> Iterable[Edit]:
        low = lowered(words)
        for index, word in enumerate(low):
            if word in NEGATORS - {"no"}:
                yield Edit(edited(words, index, index + 1, ["always"] if word == "never" else []), 0.8)
            elif word in _AUXILIARIES and not NEGATORS & set(low) and "?" not in low:
                yield Edit(edited(words, index + 1, index + 1, ["not"]), 4.0)
