"""Whether some words are said as a topic's examples are. An embedding sees their subject, and hardly their form."""

import re
from functools import lru_cache
from typing import NamedTuple

from ....configs.schemas.talk import ChatTopic
from ..fixed_phrases import plain
from ..slots import is_question, key_words

SPEAKS_FOR_ITSELF = 0.72  # the cosine with an example from which no word need be shared
SHORT = 3  # words, in which a form does not show
_OF_THE_ROBOT = r"\b(?:you|your|yourself|u|ur|youre)\b"
_OF_THE_SPEAKER = r"\b(?:i|im|me|my|myself|we|us|our)\b"
_OF_OTHERS = r"\b(?:he|she|him|his|her|they|them|their)\b"
_NEGATIVE = r"(?:n't|\bnot|\bnever|\bdont|\bcant|\bcannot)\b(?! (?:you|u|it|they|i)$)"  # and not in a tag
_ASKS_FOR = r"(?:(?:can|could|would|will) (?:you|u) )(?:please )?(?=tell|give|say|make|be|keep|leave|go|get|speak|talk)"


class _Form(NamedTuple):
    """Whether a sentence asks, whether it has a negative, and whom it is first about."""

    asks: bool
    denies: bool
    person: str


def is_said_like(text: str, nearness: float, topic: ChatTopic) -> bool:
    """Unhappy topics have other tests, and so pass this.

    It tells "have you had a good day?" from "I have had a good day", and "I do not want that" from "I want that".
    """
    if topic.feeling < 0 or not topic.heard:
        return True
    forms, keys = _ways_of_saying(topic.heard)
    words = plain(text)
    if nearness < SPEAKS_FOR_ITSELF and keys.isdisjoint(key_words(words)):
        return False
    form = _form_of(words)
    if len(words.split()) <= SHORT and form.person in ("", "robot"):
        return any(one.person in ("", "robot") and one.denies == form.denies for one in forms)
    return form in forms


@lru_cache(maxsize=256)
def _ways_of_saying(examples: tuple[str, ...]) -> tuple[set[_Form], set[str]]:
    return {_form_of(plain(one)) for one in examples}, key_words(" ".join(examples))


def _form_of(words: str) -> _Form:
    """A polite request, such as "could you tell me a joke?", has the form of a plain one."""
    words = re.sub(f"^{_ASKS_FOR}", "", words)
    persons = {"robot": _OF_THE_ROBOT, "speaker": _OF_THE_SPEAKER, "other": _OF_OTHERS}
    found = sorted((match.start(), name) for name, one in persons.items() if (match := re.search(one, words)))
    return _Form(is_question(words), re.search(_NEGATIVE, words) is not None, found[0][1] if found else "")
