"""Whether some words are about a subject or a person."""

import re

from ...dialogue.understanding.fixed_phrases import plain


def mentions(words: str, subject: str) -> bool:
    """As a whole word, as in "Ada's keys". A script with no capitals may have no spaces between words either."""
    edge = r"\b" if subject.lower() != subject.upper() else ""
    return re.search(f"{edge}{re.escape(plain(subject))}{edge}", plain(words)) is not None


def names(words: str, name: str) -> bool:
    """Whether words have a person's name or first name. Among capitals, "will" is not Will."""
    first = name.split()[0]
    return mentions(words, first) and (
        words[1:].islower() or first[0].upper() + first[1:].lower() in words or first.upper() in words
    )


def concerns(words: str, subject: str) -> bool:
    """Whether words are to go when a subject is forgotten: a first name, or a fact in full."""
    if not plain(subject):
        return False
    return mentions(words, subject) if " " in subject else names(words, subject)
