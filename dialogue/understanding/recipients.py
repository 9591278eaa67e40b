"""Whom a reminder or a message is for, when that is a pronoun or a list."""

import re
from collections.abc import Collection, Iterable

from .accounts.mentioned import is_someone
from .answers import consent_in
from .circumstances import Circumstances
from .facts.pronouns import people_meant_by
from .fixed_phrases import plain
from .referents import is_a_person

ONE_PERSON = ("him", "her")
SEVERAL_PEOPLE = ("them", "them both", "both of them", "them all", "all of them")

_JOINT = re.compile(r",? (?:and|&) |, ", re.IGNORECASE)
_BEFORE_A_NAME = re.compile(r"(?:(?:oh|sorry|i mean|i meant|it'?s|for|to)\b[, ]*)*", re.IGNORECASE)
_AFTER_A_NAME = re.compile(r"(?:,? (?:please|of course|thanks))*[.! ]*$", re.IGNORECASE)


def names_in(listed: str) -> list[str]:
    """Each one in "Ada, Ben and me". A lone word gets its capital."""
    names = _JOINT.split(listed.strip(" ,"))
    return [name.title() if " " not in name and name.islower() else name for name in names]


def is_a_pronoun(name: str) -> bool:
    return name.casefold() in (*ONE_PERSON, *SEVERAL_PEOPLE)


def sole_referent(pronoun: str, texts: Iterable[str], speakers_names: Collection[str]) -> str | None:
    """From the first of the texts that has anyone who fits. None if it has several, or the pronoun is plural."""
    if pronoun not in ONE_PERSON:
        return None
    own = set(map(plain, speakers_names))
    for text in texts:
        if people := [one for one in people_meant_by(pronoun, text) if plain(one) not in own]:
            return people[0] if len(set(map(plain, people))) == 1 else None
    return None


def names_in_answer(text: str, given: Circumstances) -> list[str]:
    """Of the answer to "who do you mean?". Empty unless all of it names people."""
    listed = _AFTER_A_NAME.sub("", _BEFORE_A_NAME.sub("", text.strip(), count=1))
    if not listed or "?" in text or consent_in(text) is not None:
        return []
    names = names_in(listed)

    def is_named(name: str) -> bool:
        has_capital = name in listed and name.istitle() and is_someone(plain(name), given)
        return not is_a_pronoun(name) and (is_a_person(name, given.lexicon) or has_capital)

    return names if all(map(is_named, names)) else []
