"""Whether a text names a person, in any letter case. "Rose" is a sister, and "the rose" is a bush."""

import re
from typing import Literal

from ..commands.words import Words, word_at, word_set
from .tokens import words_of
from .vocabulary import (
    AUXILIARIES,
    DETERMINERS,
    MODALS,
    SMALL_WORDS,
    SUBJECT_PRONOUNS,
    TITLES,
    WORDLIKE_NAMES,
    is_first_name,
    is_number,
    is_role,
    verb_of,
)

Naming = Literal["sure", "doubtful"]

_MONTH_NAMES = word_set("april may june august")
_BEFORE_A_PERSON = word_set("call ring phone tell ask see visit meet thank remind with called named find email text")


def first_name_of(name: str) -> str:
    """Or the surname, of someone such as "Mrs Patel"."""
    parts = name.split()
    return next((part for part in parts if part.casefold().rstrip(".") not in TITLES), name.strip())


def naming_in(text: str, name: str) -> Naming | None:
    """It is doubtful where the word may be an everyday one, or where another surname follows it."""
    first = first_name_of(name).casefold()
    if not first or first not in text.casefold():
        return None
    if first.lower() == first.upper() and not first.isdigit():  # a script with no capitals may have no spaces either
        return "sure"
    surname = name.casefold().partition(first)[2].split()
    found: set[Naming | None] = set()
    for sentence in re.findall(r".{1,700}(?:\s|$)|.{1,700}", text, re.DOTALL):
        words = words_of(sentence.replace("_", " "))
        for index, word in enumerate(words):
            if word == first or (word == f"{first}s" and first not in WORDLIKE_NAMES and not is_first_name(word)):
                found.add(_naming_at(words, index, surname))
    return "sure" if "sure" in found else "doubtful" if "doubtful" in found else None


def surnames_in(text: str, first_name: str) -> set[str]:
    return set(re.findall(rf"\b(?i:{re.escape(first_name)}) ([A-Z][a-z]+)", text))


def _naming_at(words: Words, index: int, surname: list[str]) -> Naming | None:
    word = words[index]
    before = word_at(words, index - 1)
    after = word_at(words, index + 1)
    if surname and after.written.istitle() and after not in SMALL_WORDS and after != surname[0]:
        return None
    if word not in WORDLIKE_NAMES or is_role(before) or before in TITLES:
        return "sure"
    is_first = index == 0 or before in '.!?:"'
    follows_a_verb = verb_of(before) is not None and after not in AUXILIARIES  # "the water bill is" has none
    is_described = word_at(words, index - 2) in DETERMINERS and before not in SMALL_WORDS and not follows_a_verb
    if word in _MONTH_NAMES and (
        before in ("in", "of", "last", "next", "since") or any(map(is_number, (before, after)))
    ):
        return None
    if before in DETERMINERS - {"that"} and word.written.islower():
        return None
    if after == "'s" or (word.written.istitle() and not is_first):
        return "doubtful" if before == "the" else "sure"
    if word in MODALS:
        is_auxiliary = after in SUBJECT_PRONOUNS | {"be", "not", "have"} or verb_of(after) == after
        if is_auxiliary or before in SUBJECT_PRONOUNS:
            return None
    is_subject = after in AUXILIARIES or verb_of(after) not in (None, after)
    if not is_described and (len(words) == 1 or (is_first and is_subject) or before in _BEFORE_A_PERSON):
        return "sure"
    return None if is_described else "doubtful"
