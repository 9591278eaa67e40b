"""Stored words as simple sentences. The words are the record, so the facts of every format are read alike."""

import re
from datetime import date
from functools import lru_cache

from ..commands.words import Words, text_of, word_set
from .claims import claim_in, parts_of
from .days import time_at
from .entities import speaker_entity
from .matching import Told
from .photos.answers import facts_in_answer, kept_answer
from .pronouns import resolved
from .questions import FactQuestion, Wanted, question_of
from .sentences import sentences_in
from .tokens import keys_of, words_of
from .vocabulary import (
    PRONOUNS,
    SMALL_WORDS,
    is_first_name,
    is_number,
    is_role,
    key_of,
)

OF_A_ROLE = "<role>"  # the key of every fact that speaks of someone such as a sister

_OF_ANY_SUBJECT = word_set("i hour time price cost fee name way nearest closest rule")
_CONTRACTED = re.compile(r"\b\w+n['\u2019]t\b|['\u2019](?:s|m|re|ve|ll|d)\b")
_WORD = re.compile(r"\w+(?:-\w+)*")


@lru_cache(maxsize=4096)
def told_in(words: str, teller: str, day: date) -> tuple[Told, ...]:
    """Words of which any part cannot be analysed stay whole. So does the answer to a question, beside its facts."""
    if exchange := kept_answer(words):
        facts = [Told(sentence, claim_in(sentence, teller), day) for sentence in facts_in_answer(*exchange)]
        return (*facts, Told(words, None, day))
    sentences: list[str] = []
    for sentence in sentences_in(words):
        whole = resolved(words_of(sentence), sentences[::-1])
        sentences.append(text_of(whole) if whole else sentence)
    told = tuple(Told(sentence, claim_in(sentence, teller), day) for sentence in sentences)
    return told if told and all(one.claim for one in told) else (Told(words, None, day),)


def has_the_words(told: Told, question: FactQuestion, is_askers: bool) -> bool:
    """For a sentence that could not be analysed: it must have every word of the question, and the kind of value."""
    if told.claim or not question.keys:
        return False
    words = words_of(told.sentence)
    if exchange := kept_answer(told.sentence):
        asked = words_of(exchange[0])
        is_that_question = keys_of(asked) - {"called"} == question.keys - {"called", "name", "photo"}
        return is_that_question and (question.wanted == "person") == (asked[0] == "who")
    is_anothers = not is_askers and not {"i", "my"}.isdisjoint(words)
    if not question.keys - {"say", "tell"} <= keys_of(words) or (
        question.is_about_asker and (is_anothers or "'s" in words)
    ):
        return False
    return has_kind_of_value(words, question.wanted)


def has_kind_of_value(words: Words, wanted: Wanted) -> bool:
    if wanted in ("time", "clock"):
        return any(
            time_at(words, index) or (words[index - 1] == "at" and is_number(word)) for index, word in enumerate(words)
        )
    if wanted == "place":
        return any(part.kind == "place" for part in parts_of(words, 0, ""))
    return wanted != "number" or any(map(is_number, words))


def is_about_the_same(question: str, text: str) -> bool:
    """Whether a text has whatever the question asks about: the café's hours are not the museum's."""
    asked = question_of(words_of(question))
    keys = search_keys(text) | _OF_ANY_SUBJECT
    if asked is None or not asked.readings:
        return all(
            key_of(word) in keys for word in words_of(question) if is_first_name(word) and word.written.istitle()
        )
    for reading in asked.readings:
        subject = reading.claim.subject
        is_anyone = subject.is_speaker or subject.keys <= PRONOUNS
        about = [part.entity for part in reading.claim.parts("object")[:1]] if is_anyone else [subject]
        if all(entity.keys <= keys for entity in about):
            return True
    return False


def search_keys(words: str, teller: str | None = None) -> set[str]:
    """The keys under which words are indexed. It does not analyse them, and so is quick."""
    found = _WORD.findall(_CONTRACTED.sub("", words.casefold().replace(" in law", "-in-law")))
    keys = {key_of(word) for word in found if word not in SMALL_WORDS or word in ("will", "may", "have", "has")}
    if teller is None:
        return keys - {"will", "may", "have"}
    if not {"i", "my", "me", "we", "im"}.isdisjoint(found):
        keys |= _speaker_keys(teller)
    return keys | ({OF_A_ROLE} if any(map(_is_role, keys)) else set())


_is_role = lru_cache(maxsize=50_000)(is_role)


@lru_cache(maxsize=256)
def _speaker_keys(teller: str) -> frozenset[str]:
    return speaker_entity(teller).keys
