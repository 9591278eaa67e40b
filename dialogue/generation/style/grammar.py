"""The grammar gate: rules that a rewrite must not break where its source kept them, and a test of fluency."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from .inflection import with_s
from .opposites import shipped_opposites
from .words import (
    ALL_NEGATORS,
    BE,
    DO,
    MODALS,
    PREPOSITIONS,
    Words,
    article_for,
    clause_around,
    differences,
    in_full,
    is_punctuation,
    word_set,
)

if TYPE_CHECKING:
    from .mask_filler import MaskFiller

MOST_ADDED_SURPRISE = 4.0  # nats, by which a rewrite's words may be more out of place than its source's

_SINGULAR_VERBS = word_set("is was has does")
_PLURAL_VERBS = word_set("are were have do")
_WRONG_AFTER = {
    "i": word_set("is are has does"),
    **dict.fromkeys(("he", "she", "it", "this"), word_set("am are have do")),
    **dict.fromkeys(("we", "they", "you", "these", "those"), _SINGULAR_VERBS | {"am"}),
}
_FINITE = (BE | MODALS | {"has", "does", "did"}) - {"be", "been", "being"}
_ARTICLES = word_set("a an the my our your their")
_PRONOUNS = word_set("i we he she it they you me us him them")
_CONJUNCTIONS = word_set("and but or")
_DEGREES = word_set("very extremely quite too more most")
_NEED_A_NEGATOR = (("at", "all"), ("anymore",), ("whatsoever",), ("nor",), ("either", "."))
_STANDS_FOR = {  # the parts of speech that can fill the same place
    "adjective": {"comparative", "superlative", "past", "verb_ing"},
    "noun": {"mass_noun"},
    "plural": {"mass_noun"},
}


def new_faults(source: Words, rewrite: Words) -> list[str]:
    """The kinds of fault of which the rewrite has more than its source, whose own slips are not held against it."""
    faults = Counter(_faults(in_full(rewrite))) - Counter(_faults(in_full(source)))
    return sorted({*faults, *_faults_of_swaps(source, rewrite)})


@lru_cache(16)  # a search has asked already about the rewrite that it proposes
def is_fluent(source: Words, rewrite: Words, filler: "MaskFiller") -> bool:
    """The source is read only if the rewrite is in doubt, which is seldom."""
    surprise = filler.surprises([rewrite])[0]
    return surprise <= MOST_ADDED_SURPRISE or surprise - filler.surprises([source])[0] <= MOST_ADDED_SURPRISE


def _faults(low: Words) -> Iterator[str]:
    padded = (".", *low, ".")
    for before, word, after in zip(padded, low, padded[2:], strict=False):
        yield from _faults_of_neighbours(before, word, after)
    for index, word in enumerate(low):
        earlier = low[clause_around(low, index).start : index]
        is_denied = not ALL_NEGATORS.isdisjoint(earlier)
        if word in ALL_NEGATORS and is_denied:
            yield "double negative"
        if not is_denied and any(padded[index + 1 :][: len(item)] == item for item in _NEED_A_NEGATOR):
            yield "missing negative"
        if word == "than" and not any(map(_compares, low[:index])):
            yield "comparison"


def _faults_of_neighbours(before: str, word: str, after: str) -> Iterator[str]:
    kinds = shipped_opposites().kinds_of(after)
    ends_phrase = after in (".", ",", "!", ";") or after in _CONJUNCTIONS | _FINITE
    if word in ("a", "an") and (article_for(after) != word or kinds in ({"superlative"}, {"plural"})):
        yield "article"
    if word in _ARTICLES and (ends_phrase or after in _ARTICLES | _PRONOUNS | PREPOSITIONS):
        yield "article"
    if before not in DO | MODALS | PREPOSITIONS and word in _WRONG_AFTER:
        is_singular = "are" in _WRONG_AFTER[word] and word != "i"
        if after in _WRONG_AFTER[word] or kinds == {"verb" if is_singular else "verb_s"}:
            yield "agreement"
    wants_plain_verb = word in MODALS or (word == "not" and before in DO | MODALS)
    if wants_plain_verb and (after in _FINITE or (kinds and kinds <= {"verb_s", "past", "verb_ing"})):
        yield "agreement"
    if word in BE and (after in _FINITE or kinds in ({"verb"}, {"verb_s"})):
        yield "part of speech"
    if word == "not" and before in _PRONOUNS:
        yield "part of speech"
    if word in _DEGREES and kinds and kinds <= {"comparative", "superlative", "verb", "verb_s"}:
        yield "comparison"
    if word in _CONJUNCTIONS | {"very", "extremely"} and (after in (".", "!", ",") or after in _CONJUNCTIONS):
        yield "unfinished"
    if not is_punctuation(word) and (word == after or (word in _CONJUNCTIONS and before == after)):
        yield "repetition"


def _faults_of_swaps(source: Words, rewrite: Words) -> Iterator[str]:
    """Of words that take the place of others, while their neighbours stay."""
    old_words, new_words = in_full(source), in_full(rewrite)
    for old, new in differences(source, rewrite):
        gone, added = {old_words[index] for index in old}, {new_words[index] for index in new}
        keeps_subject = old.start > 0 and bool(old) and old_words[old.start] in _SINGULAR_VERBS | _PLURAL_VERBS
        if keeps_subject and new and old_words[old.start - 1] not in _WRONG_AFTER:
            verbs = {old_words[old.start], new_words[new.start]}
            if verbs & _SINGULAR_VERBS and verbs & _PLURAL_VERBS:
                yield "agreement"
        changes_number = any(with_s(one) == other or one == with_s(other) for one in gone for other in added)
        if changes_number and len(old) == len(new):  # "does not taste" rightly becomes "tastes"
            yield "agreement"
        if len(old) == len(new) == 1 and not _can_swap(gone.pop(), added.pop()):
            yield "part of speech"


def _can_swap(old: str, new: str) -> bool:
    """True unless both parts of speech are known, and neither can stand for the other."""
    olds, news = _parts_of_speech(old), _parts_of_speech(new)
    pairs = [(one, other) for one in olds for other in news]
    return not pairs or any(a == b or a in _STANDS_FOR.get(b, ()) or b in _STANDS_FOR.get(a, ()) for a, b in pairs)


def _parts_of_speech(word: str) -> frozenset[str]:
    for kind, members in (("article", _ARTICLES), ("pronoun", _PRONOUNS), ("link", _CONJUNCTIONS | PREPOSITIONS)):
        if word in members:
            return frozenset({kind})
    return shipped_opposites().kinds_of(word)


def _compares(word: str) -> bool:
    return word in ("more", "less", "worse", "different") or word.endswith("er")
