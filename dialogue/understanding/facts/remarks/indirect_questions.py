"""Questions that a fact bears on, though they do not ask for it: what someone may eat, and how long there is to go."""

import re

from ...commands.lexicon import FOOD
from ...commands.words import text_of, word_at, word_set
from ..entities import Entity, entity_of, may_be_name, speaker_entity
from ..sentences import without_openers
from ..tokens import spaced, words_of
from ..vocabulary import DRINKS, MEDICINES, is_one_of, is_role
from .terms import FIRST_PERSON, terms_in

INTOLERANCES = word_set("allergic allergy intolerant intolerance coeliac")

_ASKS_LEAVE = word_set("can could may should safe ok okay alright allowed")
_ALLERGENS = word_set("nut peanut shellfish prawn gluten dairy sesame soya wheat penicillin amoxicillin codeine")
_COUNTDOWN = re.compile(
    r"how (?:many (?:more )?(?:days|sleeps)|long)(?: (?:is it|is there|are there|is|are|have i got|do i have|left"
    r"|to go))* (?:till|til|until|to|before) (?=\w)"
)


def consumer_in(question: str, asker: str) -> Entity | None:
    """Whom "can Sid eat nuts?" or "is it safe to give Mum aspirin?" is about."""
    words = words_of(question)
    is_consumed = any(is_one_of(word, FOOD | DRINKS | MEDICINES | _ALLERGENS) for word in words)
    is_of_consuming = "eat" in words or (is_consumed and not word_set("have take give drink for").isdisjoint(words))
    if _ASKS_LEAVE.isdisjoint(words) or not is_of_consuming or "you" in words:
        return None
    people = [term for term in terms_in(question, asker) if term.is_person and term.word not in FIRST_PERSON]
    if not people and (names := [word for word in words[1:] if word.written.istitle() and may_be_name(word)]):
        return None if "'s" in words else entity_of(names[:1], asker)
    if not people:
        return speaker_entity(asker) if {"i", "me"} & set(words) else None
    if any(word_at(words, term.position + 1) == "'s" for term in people):
        return None
    person = people[-1]
    is_own = is_role(person.word) and word_at(words, person.position - 1) == "my"
    return entity_of(words[person.position - is_own : person.position + 1], asker)


def awaited_in(question: str) -> str | None:
    """The "my exam" of "how many days till my exam?"."""
    words = without_openers(words_of(question)).words
    match = _COUNTDOWN.match(spaced(words))
    return text_of(words[match[0].count(" ") :]) if match else None
