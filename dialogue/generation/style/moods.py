"""The two shipped styles, which need no training: each opinion of the other mood gives way to its opposite."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from .facts import protected
from .implied import implied_turns
from .negation import Replacement, affirmed, negator_of
from .opposites import MOODS, PHRASE, Opinion, shipped_opposites
from .rewriting import PASSES, Rewriter, is_sound
from .statements import statements
from .words import BE, Words, edited, in_full, is_denial, join, split

if TYPE_CHECKING:
    from .mask_filler import MaskFiller

RANK_COST = 1.0  # nats of fit, for each place that a choice stands down its list
SURELY_IMPLIED = 3.0  # log-odds of the other mood, from which words with no listed opinion are turned
LEAST_LEANING = 0.55  # of an unlisted word that is refilled, where a typical listed one has 1
LEAST_FIT = -6.5  # the log-probability of the word that takes its place
_GAP = "_gap_"
_NO_CONTRAST_AFTER = frozenset({"nothing", "anything", "only", "help", "sorry"})  # "nothing but trouble"
_EXCESSES = ("way too", "far too", "a bit too", "a little too", "much too", "too", "overly")
_HEDGES = ("a little bit", "a little", "a bit", "a tad", "kind of", "sort of", "somewhat", "slightly")


class MoodRewriter(Rewriter):
    """Rewrites text into the positive or the negative mood.

    Listed opinions are turned first, then statements that only imply a mood, and last an unlisted word.
    The masked model chooses among the listed opposites. The `critic` gives the log-odds that sentences are positive.
    """

    def __init__(self, mood: str, filler: "MaskFiller", critic: Callable[[Sequence[str]], Floats]) -> None:
        super().__init__(filler)
        self._mood = mood
        self._filler = filler
        self._positivity = lru_cache(32)(lambda text: float(critic([text])[0]))
        self._opposites = shipped_opposites()
        lists = {name: [word for word in self._opposites.words_of(name) if word in filler.ids] for name in MOODS}
        self._choices = lists.pop(mood)
        (others,) = lists.values()
        direction = filler.vectors(self._choices).mean(axis=0) - filler.vectors(others).mean(axis=0)
        self._direction = 2 * direction / (direction @ direction)  # along which the two lists' means are 2 apart

    def propose(self, source: Words) -> Words | None:
        if "?" in source:  # it asks for an opinion, and gives none
            return None
        listed = self._filled(source, turns(source, self._mood))
        if not is_sound(source, listed):
            listed = source
        is_turned = listed != source and self._odds(listed) >= PASSES
        if not is_turned and self._odds(source) >= PASSES:
            return None
        if is_turned and self._mood == "negative":  # one complaint is enough, but praise must have none left in it
            return listed
        words = self._with_statements_turned(source, listed)
        if words != source and self._odds(words) >= PASSES:
            return words
        if (refilled := self._refilled(source, words)) is not None:
            return refilled
        return None if listed == source else listed  # the critic misreads idioms, so the lists have the last word

    def _odds(self, words: Words) -> float:
        """The log-odds of the wanted mood."""
        positivity = self._positivity(join(words))
        return positivity if self._mood == "positive" else -positivity

    def _with_statements_turned(self, source: Words, words: Words) -> Words:
        """Each statement that surely implies the other mood gets the first of its edits that gives it this one."""
        for statement in reversed(statements(in_full(words))):  # from the end, so that the others keep their indices
            part = words[statement.start : statement.end]
            has_opinion = any(opinion.mood == self._mood for opinion in self._opposites.find(part))
            if has_opinion and not is_denial(part) and self._odds(words) >= PASSES:
                continue
            edits = list(implied_turns(in_full(words), statement, self._mood))
            if not edits or self._odds((*part, ".")) > -SURELY_IMPLIED:
                continue
            for replacements in edits:
                trial = applied(words, replacements, [one.choices[0] for one in replacements])
                new_part = trial[statement.start : statement.end + len(trial) - len(words)]
                if is_sound(source, trial) and self._odds((*new_part, ".")) >= PASSES:
                    words = self._filled(words, replacements)
                    break
        return words

    def _refilled(self, source: Words, words: Words) -> Words | None:
        """With a listed word in place of the unlisted one that leans furthest to the other mood, if any fits there."""
        low = in_full(words)
        leanings = self._filler.vectors(low) @ self._direction
        leanings[list(protected(words))] = 0.0
        leanings[[index for one in self._opposites.find(words) for index in range(one.start, one.end)]] = 0.0
        for statement in statements(low):
            if low[statement.start] in ("i", "we"):  # an unlisted word there may be a claim: "I was delayed"
                leanings[statement.start : statement.end] = 0.0
        gap = int(leanings.argmin())
        if leanings[gap] > -LEAST_LEANING or is_denial(low) or self._odds(words) > -SURELY_IMPLIED:
            return None
        fits = self._filler.fits(words, [(gap, gap + 1)], self._choices)[0]
        trial = applied(words, [Replacement(gap, gap + 1, ())], [self._choices[int(fits.argmax())]])
        return trial if fits.max() >= LEAST_FIT and is_sound(source, trial) and self._odds(trial) >= PASSES else None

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
        is_shouted = start < end and words[end - 1].isupper() and len(words[end - 1]) > 1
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
