"""Whether a message bears on a question that does not ask for messages, as "is the bingo still on?"."""

import re
from typing import NamedTuple

from ..facts.vocabulary import is_first_name, is_role
from ..slots import is_question, key_words
from .direct_form import direct_form

_OPENS_A_QUESTION = r"(?:who|what|when|where|which|why|is|are|was|were|has|have|did|does|do (?:i|we)|will)\b"
_OF_SOMETHING_ELSE = r".*\b(?:you|your)\b|what (?:is|are) (?:an? )?\w+$|what time is it"
_IDLE_WORDS = key_words(
    """still got going ahead happening happened cancelled off time day today tonight tomorrow this week yet then been
    there anything news need d ve ll m"""
)
_SAME_WORDS = {
    "parcel": r"packages?|delivery", "come": r"came|arrived?|arriving", "ring": r"rang|phoned?|call(?:ed)?",
    "bring": "brought", "take": "took|taken",
}  # fmt: skip


class KeysAskedAbout(NamedTuple):
    """The key words of a question: those of the `people` whom it names, and of the `matter`."""

    people: frozenset[str]
    matter: frozenset[str]

    def are_in(self, message: str, sender: str) -> bool:
        keys = _keys(message)
        return self.matter <= keys and self.people <= keys | _keys(sender)


def keys_asked_about(text: str) -> KeysAskedAbout | None:
    """None if the words are no question, or are about the robot, or about nothing but a person."""
    words = direct_form(text)
    if not (re.match(_OPENS_A_QUESTION, words) or is_question(text)) or re.match(_OF_SOMETHING_ELSE, words):
        return None
    people = _keys(" ".join(word for word in re.findall(r"\w+", words) if is_first_name(word) or is_role(word)))
    matter = _keys(words) - people - _IDLE_WORDS
    return KeysAskedAbout(people, matter) if matter else None


def _keys(text: str) -> frozenset[str]:
    words = text.casefold()
    for word, others in _SAME_WORDS.items():
        words = re.sub(rf"\b(?:{others})\b", word, words)
    return frozenset(key_words(words))
