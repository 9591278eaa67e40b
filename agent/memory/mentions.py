"""Whether some words are about a subject or a person."""

import re
from functools import lru_cache

from ...dialogue.understanding.facts.names import naming_in
from ...dialogue.understanding.facts.rewording import reworded
from ...dialogue.understanding.facts.stored import search_keys
from ...dialogue.understanding.fixed_phrases import plain


def mentions(words: str, subject: str) -> bool:
    """As a whole word, as in "Ada's keys". A script with no capitals may have no spaces between words either."""
    edge = r"\b" if subject.lower() != subject.upper() else ""
    return re.search(f"{edge}{re.escape(plain(subject))}{edge}", plain(words)) is not None


def concerns(words: str, subject: str) -> bool:
    """Whether words are to go when a subject is forgotten: a first name, or a fact in whatever person it is told."""
    if not plain(subject):
        return False
    if " " not in subject:
        return naming_in(words, subject) is not None
    keys = _keys(subject)
    return keys <= _keys(words) if len(keys) > 1 else any(mentions(words, one) for one in _in_both_persons(subject))


@lru_cache(maxsize=4096)
def _keys(words: str) -> frozenset[str]:
    return frozenset(search_keys(words)) | frozenset(re.findall(r"\bs?he\b", words.casefold()))


def _in_both_persons(fact: str) -> tuple[str, str]:
    return fact, reworded(fact) or fact
