"""Finding the negator that turns an opinion round, and taking it out grammatically."""

from collections.abc import Sequence
from typing import NamedTuple

from .inflection import past, with_s
from .opposites import Opinion
from .words import ALL_NEGATORS, BE, DO, Words, clause_around, is_punctuation, word_set

_LINKING_VERBS = word_set("seem look feel taste sound smell think find have get go do make work sleep")
_ADVERBS = word_set("really even ever always exactly particularly especially quite actually usually much")
_SEEN_THROUGH = (  # words that may stand between a negator and the opinion that it denies
    BE
    | _ADVERBS
    | _LINKING_VERBS
    | word_set("very so too that all at as overly terribly super a an the my our any most it this they i to or nor")
    | word_set("had felt seemed looked tasted found me us one of")
)
_AFFIRMATIVES = {"or": "and", "nor": "and", "anything": "everything", "anyone": "everyone", "anybody": "everybody"}
_EXTREMES = word_set("such more how")  # "never seen such a mess" is no denial of the mess


class Replacement(NamedTuple):
    """A span of a sentence, and the `choices` of text for it, the likeliest first."""

    start: int
    end: int
    choices: tuple[str, ...]


def negator_of(low: Words, opinion: Opinion, opinions: list[Opinion]) -> int | None:
    """The index of the word that denies the opinion. One that is part of a listed phrase denies nothing."""
    in_phrases = {index for other in opinions for index in range(other.start, other.end)}
    for index in reversed(range(clause_around(low, opinion.start).start, opinion.start)):
        if low[index] in ALL_NEGATORS and index not in in_phrases:
            between = set(low[index + 1 : opinion.start])
            is_utmost = opinion.kind == "comparative" or "so" in between
            is_unmatched = low[index] != "not" or low[index - 1] in ("could", "can", "have", "will")
            return None if between & _EXTREMES or (is_utmost and is_unmatched) else index
    return None


def affirmed(low: Words, negator: int, denied: list[Opinion]) -> list[Replacement] | None:
    """The edits that make the clause affirm what it denies, or None if the negator may belong to something else."""
    first = denied[0]
    if not set(low[negator + 1 : first.start]) <= _SEEN_THROUGH:
        return None
    if low[negator] == "never" and {"a", "an", "any"} & set(low[negator : first.start]):
        return None  # "never had a bad meal" turns better by its adjective
    if low[negator] in ("never", "hardly", "barely"):
        edits = [Replacement(negator, negator + 1, ("always" if low[negator] == "never" else "really",))]
    elif low[negator] != "not":
        return None
    elif negator and low[negator - 1] in DO:
        if (without_do := _without_do(low, negator, first)) is None:
            return None
        edits = [without_do]
    else:
        is_fragment = negator == 0 and first.start == 1 and first.kind == "adjective"  # "Not impressed."
        edits = [Replacement(negator, negator + 1, ("really" if is_fragment else "",))]
    return edits + polarity_items(low, edits[0].end, denied)


def _without_do(low: Words, negator: int, opinion: Opinion) -> Replacement | None:
    """The verb takes the tense of the auxiliary that goes: "did not enjoy" becomes "enjoyed"."""
    verb = next((index for index in range(negator + 1, opinion.start) if low[index] not in _ADVERBS), opinion.start)
    is_order = negator == 1 or is_punctuation(low[negator - 2]) or low[negator - 2] == "please"
    is_verb = low[verb] in _LINKING_VERBS or (verb == opinion.start and (opinion.kind == "verb" or low[verb] == "like"))
    if not is_verb or (is_order and low[negator - 1] == "do"):
        return None
    inflect = {"do": str, "does": with_s, "did": past}[low[negator - 1]]
    stress = "really " if verb == opinion.start else ""
    return Replacement(negator - 1, verb + 1, (stress + inflect(low[verb]),))


def polarity_items(low: Words, start: int, denied: Sequence[Opinion] = ()) -> list[Replacement]:
    """Edits of the words that need a negator: "at all", "any", "either" and their like."""
    heads = {opinion.start for opinion in denied}
    end = clause_around(low, denied[-1].end - 1 if denied else start - 1).stop
    edits = []
    index = start
    while index < end:
        word, pair = low[index], low[index : index + 2]
        size, new = 1, None
        if pair == ("at", "all"):
            size, new = 2, ""
        elif pair == ("all", "that") and index + 2 in heads:
            size, new = 2, "very"
        elif word in ("that", "too", "overly") and index + 1 in heads:
            new = "very"
        elif word in ("even", "ever", "any", "exactly", "whatsoever"):
            new = ""
        elif word in _AFFIRMATIVES:
            new = _AFFIRMATIVES[word]
        elif index == end - 1 and low[index - 1] not in ("very", "so"):
            new = {"either": "too", "anymore": "now", "yet": "", "once": "", "much": "a lot"}.get(word)
        if new is not None:
            edits.append(Replacement(index, index + size, (new,)))
        index += size
    return edits
