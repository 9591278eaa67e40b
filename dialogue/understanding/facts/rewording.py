"""A fact in the robot's own words: "my" becomes "your" or "Ada's", and "tomorrow" the day that it meant."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from ..commands.lexicon import pronoun_for
from ..commands.words import Word, Words, text_of, word_at
from .claims import IS, Claim, ValuePart, claim_in, end_of_subject
from .days import MONTHS, date_of, day_in_words, is_relative, weekday_in
from .tokens import capitalised, words_of
from .vocabulary import (
    ADVERBS,
    AUXILIARIES,
    DETERMINERS,
    PREPOSITIONS,
    SMALL_WORDS,
    WORDLIKE_NAMES,
    is_first_name,
    is_role,
    third_person,
    verb_of,
)

_TO_THE_TELLER = {
    "i": "you", "me": "you", "my": "your", "mine": "yours", "myself": "yourself",
    "we": "you", "us": "you", "our": "your", "ours": "yours",
}  # fmt: skip
_OF_THE_ROBOT = {"your": "my", "yours": "mine", "yourself": "myself"}
_AFTER_YOU = {"am": "are", "was": "were"}
_AFTER_I = {"are": "am", "were": "was"}
_PARTS_OF_DAY = ("morning", "afternoon", "evening", "night")


class Redated(NamedTuple):
    """A sentence as it is to be said today. One that `is_vague` needs the day it was told, as "next week" does."""

    sentence: str
    has_passed: bool = False
    is_vague: bool = False


def reworded(sentence: str, teller: str | None = None) -> str | None:
    """For the teller to hear, or with the `teller`'s name, for someone else. None if that cannot be said truly."""
    words = words_of(sentence)
    if teller is not None and any(word in ("we", "us") or (not teller and word in _TO_THE_TELLER) for word in words):
        return None
    said: Words = []
    agreeing = None
    for index, word in enumerate(words):
        written = _as_written(words, index)
        if agreeing and word not in ADVERBS:
            written = _agreed(word, agreeing)
            agreeing = None
        elif word in _TO_THE_TELLER and word.written != "US":
            written = _TO_THE_TELLER[word] if teller is None else _of_teller(words, index, teller)
            is_sole_subject = word == "i" and (word_at(words, index - 1) != "and" or index > 3)
            agreeing = ("you" if teller is None else "name") if is_sole_subject else None
        elif word == "you":
            is_subject = index == 0 or word_at(words, index + 1) in AUXILIARIES
            written = "I" if is_subject else "me"
            agreeing = "i" if is_subject else None
        said.append(Word(word, _OF_THE_ROBOT.get(word, written), word.is_glued))
    return text_of(said).replace("can not", "cannot")


def said_back(clauses: Sequence[str], sentences: Sequence[str]) -> str:
    """What was just told, for its teller to hear. The `sentences` that were made of it have the names' capitals."""
    names = {word: word for sentence in sentences for word in words_of(sentence) if word.written.istitle()}
    names = {word: written for word, written in names.items() if not is_role(word)}
    phrases: list[str] = []
    subject: Words = []
    for clause in sentences if clauses[0].lower().startswith(("this is", "that is")) else clauses:
        words = words_of(clause)
        words[1:] = [
            Word(word, names.get(word, word).written, word.is_glued) if word not in SMALL_WORDS else word
            for word in words[1:]
        ]
        own_subject = words[: end_of_subject(words) or 0]
        phrase = reworded(text_of(words)) or clause
        phrases.append(text_of(words_of(phrase)[len(subject) :]) if own_subject == subject else phrase)
        subject = own_subject
    return " and ".join(phrases)


def redated(sentence: str, told_on: date, today: date) -> Redated:
    claim = claim_in(sentence)
    if claim is None or told_on == today:
        has_relative = claim is None and told_on != today and is_relative(sentence.lower())
        return Redated(sentence, is_vague=has_relative)
    words = words_of(sentence)
    has_passed = False
    is_vague = claim.relation == IS and claim.subject.is_person and [part.kind for part in claim.value] == ["place"]
    is_vague &= not any(part.said.startswith("from ") for part in claim.value)
    for part in reversed(claim.parts("day", "span")):
        day = day_meant(claim, part, told_on)
        has_passed |= day is not None and day < today and claim.tense != "past" and not is_yearly(claim)
        if not is_relative(part.said) or is_weekly(claim, part):
            continue
        if day is None:
            is_vague = True
        else:
            words[part.start : part.end] = words_of(_day_phrase(part.said, day, today))
    return Redated(text_of(words), has_passed, is_vague)


def day_meant(claim: Claim, part: ValuePart, told_on: date) -> date | None:
    if part.kind != "day" or is_weekly(claim, part):
        return None
    return date_of(part.said, told_on, claim.tense == "past")


def is_weekly(claim: Claim, part: ValuePart) -> bool:
    """As in "the bins go out on Monday", where the simple present shows a habit."""
    is_simple = claim.tense == "present" and (claim.relation != IS or claim.subject.head == "day")
    is_plain_weekday = weekday_in(part.said) is not None and not {"this", "next", "last"} & set(part.said.split())
    return is_plain_weekday and (part.kind == "habit" or (is_simple and not part.has_number))


def is_yearly(claim: Claim) -> bool:
    return claim.subject.head in ("birthday", "anniversary")


def _day_phrase(said: str, day: date, today: date) -> str:
    phrase = day_in_words(day, today)
    part = next((part for part in _PARTS_OF_DAY if part in said), None)
    if part and day == today:
        phrase = "tonight" if part == "night" else f"this {part}"
    elif part:
        phrase += f" {part}" if not any(map(str.isdigit, phrase)) else f" in the {part}".replace("in the n", "at n")
    first = said.split()[0]
    return f"{first} {phrase.removeprefix('on ')}" if first in ("to", "for", "until") else phrase


def _as_written(words: Words, index: int) -> str:
    """With the capitals that it has in the middle of a sentence."""
    word = words[index]
    before = word_at(words, index - 1)
    is_name = is_first_name(word) and word not in WORDLIKE_NAMES and before not in DETERMINERS
    after = word_at(words, index + 1)
    is_name |= (
        index == 0 and word in WORDLIKE_NAMES and (after in ("is", "has", "'s") or verb_of(after) not in (None, after))
    )
    is_month = word in MONTHS and (word not in ("may", "march") or before in ("in", "of"))
    if is_name or is_month or (weekday_in(word) is not None and word.endswith(("day", "days"))):
        return capitalised(word.written)
    is_common = word in DETERMINERS | PREPOSITIONS or word in ("there", "tomorrow", "today", "every", "next")
    return word if index == 0 and is_common and not is_role(word) else word.written


def _of_teller(words: Words, index: int, teller: str) -> str:
    if words[index] == "my" and words[0] == "i":
        return {"he": "his", "she": "her"}.get(pronoun_for(words_of(teller)), "their")
    return teller if words[index] in ("i", "me", "myself") else f"{teller}'s"


def _agreed(verb: Word, subject: str) -> str:
    if subject != "name":
        return (_AFTER_YOU if subject == "you" else _AFTER_I).get(verb, verb.written)
    return third_person(verb)
