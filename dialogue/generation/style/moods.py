"""The two shipped styles, which need no training: each opinion of the other mood gives way to its opposite."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from .facts import claims_deed, protected
from .negation import Replacement, affirmed, negator_of
from .opposites import MOODS, PHRASE, Opinion, shipped_opposites
from .rewriting import PASSES, Rewriter, is_sound
from .words import BE, Words, edited, in_full, join, split

if TYPE_CHECKING:
    from .mask_filler import MaskFiller

RANK_COST = 1.0  # nats of fit, for each place that a choice stands down its list
_GAP = "_gap_"
_NO_CONTRAST_AFTER = frozenset({"nothing", "anything", "only", "help", "sorry"})  # "nothing but trouble"
_EXCESSES = ("way too", "far too", "a bit too", "a little too", "much too", "too", "overly")
_HEDGES = ("a little bit", "a little", "a bit", "a tad", "kind of", "sort of", "somewhat", "slightly")


class MoodRewriter(Rewriter):
    """Rewrites text into the positive or the negative mood.

    The masked model chooses among the listed opposites. The `critic` gives the log-odds that sentences are positive.
    """

    def __init__(self, mood: str, filler: "MaskFiller", critic: Callable[[Sequence[str]], Floats]) -> None:
        super().__init__(filler)
        self._mood = mood
        self._other_mood = MOODS[1 - MOODS.index(mood)]
        self._filler = filler
        self._critic = critic
        self._opposites = shipped_opposites()

    def propose(self, source: Words) -> Words | None:
        if "?" in source:  # it asks for an opinion, and gives none
            return None
        words = self._filled(source, turns(source, self._mood))
        if not is_sound(source, words):
            return None
        remark = None if claims_deed(source) else self._opposites.remark_on(words, self._other_mood)
        if words == source and remark is None:
            return None
        if words != source and self._has_mood(words):
            return words
        if self._has_mood(source):
            return None
        if remark is not None and self._has_mood(remarked := _with_remark(words, remark)):
            return remarked
        return None if remark else words  # the critic misreads idioms, so it is enough that the source needed turning

    def _has_mood(self, words: Words) -> bool:
        positivity = float(self._critic([join(words)])[0])
        return (positivity if self._mood == "positive" else -positivity) >= PASSES

    def _filled(self, source: Words, replacements: list[Replacement]) -> Words:
        """Each choice is made in a sentence that has the new mood already, since the old one would fit no opposite."""
        low = in_full(source)
        texts = [replacement.choices[0] for replacement in replacements]
        chosen: dict[tuple[Words, tuple[str, ...]], str] = {}  # a word that the source repeats has the same opposite
        for index, (start, end, choices) in enumerate(replacements):
            if (key := (low[start:end], choices)) not in chosen:
                gapped = applied(source, replacements, [*texts[:index], _GAP, *texts[index + 1 :]])
                unused = [choice for choice in choices if choice not in (*low, *texts[:index])]
                chosen[key] = self._fittest(gapped, unused or choices)
            texts[index] = chosen[key]
        return _regraded(source, applied(source, replacements, texts))

    def _fittest(self, gapped: Words, choices: Sequence[str]) -> str:
        """The masked model can weigh only those that are one token to it."""
        known = [choice for choice in choices if choice in self._filler.ids]
        if len(known) < 2 or choices[0] not in known:
            return choices[0]
        gap = in_full(gapped).index(_GAP)
        fits = self._filler.fits(gapped, [(gap, gap + 1)], known)[0]
        return known[int((fits - RANK_COST * np.arange(len(known))).argmax())]


def turns(words: Words, mood: str) -> list[Replacement]:
    """The edits, in order, that give this mood to every opinion which is free to change."""
    low = in_full(words)
    spans = shipped_opposites().find(words)
    opinions = [opinion for opinion in spans if opinion.mood]
    denied: dict[int, list[Opinion]] = defaultdict(list)
    groups: list[list[Replacement]] = []  # each is made whole, or not at all
    for opinion in opinions:
        negator = negator_of(low, opinion, spans)
        if negator is None and opinion.mood != mood:
            groups.append([_opposite(low, opinion, opinions)])
        elif negator is not None and opinion.mood == mood:
            denied[negator].append(opinion)
    for negator, its_opinions in denied.items():
        swaps = [Replacement(one.start, one.end, one.opposites) for one in its_opinions if one.kind != PHRASE]
        groups.append(affirmed(low, negator, its_opinions) or swaps)
    taken = set(protected(words))
    replacements = []
    for group in groups:
        indices = {index for one in group for index in range(one.start, one.end)}
        if taken.isdisjoint(indices):
            taken |= indices
            replacements += group
    return sorted(replacements + _lost_contrasts(low, taken)) if replacements else []


def applied(words: Words, replacements: list[Replacement], texts: list[str]) -> Words:
    """With a text in place of each span, in the case of the words around it."""
    is_lower_case = join(words).islower()
    for (start, end, _), text in reversed(list(zip(replacements, texts, strict=True))):
        is_shouted = words[end - 1].isupper() and len(words[end - 1]) > 1
        cased = text.upper() if is_shouted else text.lower() if is_lower_case else text
        words = edited(words, start, end, split(cased))
    return words


def _regraded(source: Words, words: Words) -> Words:
    """With "really" for each "very" that has come to stand before an adjective such as "terrible"."""
    old_pairs = set(pairwise(in_full(source)))
    for index, pair in enumerate(pairwise(in_full(words))):
        if pair[0] == "very" and pair[1] in shipped_opposites().absolute and pair not in old_pairs:
            words = edited(words, index, index + 1, ["really"])
    return words


def _opposite(low: Words, opinion: Opinion, opinions: list[Opinion]) -> Replacement:
    """A word of degree goes with the word that it grades, since "too noisy" is no praise as "too peaceful"."""
    start, end, choices = opinion.start, opinion.end, opinion.opposites
    if opinion.kind == "adverb" and any(one.start == end and one.kind == "adjective" for one in opinions):
        return Replacement(start, end, ("really",))
    if opinion.kind == "adjective" and opinion.mood == "negative":
        for degree in (*_EXCESSES, *_HEDGES):
            first = start - len(degree.split())
            is_predicate = first <= 0 or low[first - 1] in BE | {"and", "but", ",", "just"}
            if first >= 0 and " ".join(low[first:start]) == degree and (is_predicate or degree in _EXCESSES):
                return Replacement(first, end, tuple(f"very {choice}" for choice in choices))
    return Replacement(start, end, choices)


def _lost_contrasts(low: Words, taken: set[int]) -> list[Replacement]:
    """Once the opinions on the two sides of a "but" agree, it becomes "and"."""
    return [
        Replacement(index, index + 1, ("and",))
        for index, word in enumerate(low)
        if word == "but" and index > 0 and index not in taken and _NO_CONTRAST_AFTER.isdisjoint(low[:index])
    ]


def _with_remark(words: Words, remark: str) -> Words:
    end = len(words)
    while end > 1 and words[end - 1][0] in ".!,;":
        end -= 1
    if "but" in in_full(words):
        remark = remark.replace("but", "though", 1)
    return (*words[:end], ",", *split(remark.lower() if join(words).islower() else remark), *words[end:])
