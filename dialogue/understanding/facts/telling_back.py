"""Sentences that are worth telling back, when no fact strictly answers a question."""

import re
from collections.abc import Iterator, Mapping, Sequence

from ..commands.words import Words, word_at, word_set
from ..slots import is_question
from .claims import IS, LONGEST_SUBJECT, claim_in
from .entities import Entity, entity_of, is_meant
from .matching import Forms
from .pronouns import open_pronoun
from .questions import FactQuestion, QuestionReading
from .sentences import clauses_of, simple_sentences, without_openers
from .stored import has_kind_of_value
from .tokens import keys_of, words_of
from .vocabulary import AUXILIARIES, key_of
from .worth import is_worth_keeping

_IDLE = word_set("say tell yet")
_ANSWERED_ELSEWHERE = word_set("weather forecast temperature news time date day battery")
_UNSURE = word_set("you your if whether wish suppose pretend")


def unkept_remarks(history: Sequence[Mapping[str, str]]) -> Iterator[str]:
    """A speaker's last statements, the latest first, back to when they last had something forgotten.

    Those that were kept are left out, since the memory knows whether they still hold.
    """
    for text in (message["content"] for message in reversed(history) if message["role"] == "user"):
        if re.search(r"\b(?:forget|delete|erase|wipe|remove|clear|remembering)\b", text, re.IGNORECASE):
            return
        if is_question(text):
            continue
        for clause in reversed(clauses_of(without_openers(words_of(text)).words)):
            if clause and _UNSURE.isdisjoint(clause) and open_pronoun(clause) is None:
                yield from (one for one in simple_sentences(clause)[-1:] if not is_worth_keeping(words_of(one)))


def bears_on(sentence: str, teller: str, question: FactQuestion, forms: Forms) -> bool:
    """Whether it has the subject of the question, all its other words, and the kind of value that it asks for."""
    words = words_of(sentence)
    if not question.keys - _IDLE or not has_kind_of_value(words, question.wanted):
        return False
    if question.wanted == "reason" and "because" not in words:
        return False
    return any(_fits(sentence, teller, question, reading, forms) for reading in question.readings)


def _fits(sentence: str, teller: str, question: FactQuestion, reading: QuestionReading, forms: Forms) -> bool:
    asked = reading.claim
    words = words_of(sentence)
    claim = claim_in(sentence, teller)
    others = question.keys - _IDLE - asked.subject.keys
    if reading.wanted == "plans" or asked.subject.head in _ANSWERED_ELSEWHERE or not others <= keys_of(words):
        return False
    if reading.wanted == "subject":
        return claim is not None and claim.relation == asked.relation and bool(asked.keys) and asked.keys <= claim.keys
    if not others:  # "where is Ruth?" is not answered by all that is said of her
        is_a_state = claim is not None and claim.relation == asked.relation
        is_to_be_looked_up = asked.relation == IS and question.wanted in ("value", "person", "manner")
        if not is_a_state or (is_to_be_looked_up and not asked.subject.is_mine):
            return False
    subjects = [claim.subject] if claim else _possible_subjects(words, teller, asked.relation)
    return any(is_meant(form, subject) for form in forms(asked.subject) for subject in subjects)


def _possible_subjects(words: Words, teller: str, verb: str) -> list[Entity]:
    """Of a sentence that could not be analysed: whatever comes before the verb of the question."""
    following = ((end, word_at(words, end)) for end in range(1, min(len(words), LONGEST_SUBJECT)))
    ends = [end for end, word in following if word in AUXILIARIES or _stem(key_of(word)) == _stem(verb)]
    return [entity_of(words[:end], teller) for end in ends[:1]]


def _stem(verb: str) -> str:
    return re.sub(r"(?:ed|ing|e)$", "", verb)
