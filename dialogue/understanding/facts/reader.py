"""Facts that people tell, and questions about them."""

import re
from collections.abc import Mapping, Sequence

from .. import meanings, slots
from ..circumstances import Circumstances
from ..meanings import Meaning
from ..router import Routed

_BEFORE_A_FACT = (
    r"^\W*(?:(?:please|can you|could you|also|oh|and|by the way|remember|don'?t forget|make a note|note|keep in mind"
    r"|for future reference|that)\W+)+"
)


def read_memory_request(text: str, given: Circumstances) -> Meaning | None:
    return None


def read_statement(text: str, given: Circumstances) -> Meaning | None:
    return None


def may_answer(question: str, text: str) -> bool:
    return not slots.is_question(text)


def read_routed_memory(routed: Routed, text: str, given: Circumstances) -> Meaning:
    match routed.intent, routed.topic:
        case _, "remember.name":
            return meanings.Introduce(slots.name_in(text))
        case "remember", _:
            return meanings.Remember(_fact(text, given.history))
        case _, "recall.name":
            return meanings.AskOwnName()
        case "recall", _:
            return meanings.Recall(None if slots.key_words(routed.words) else "")
        case _:
            return _forgetting(routed.words)


def _fact(text: str, history: Sequence[Mapping[str, str]]) -> str | None:
    """After "what is your favourite colour?", the fact in "mine is blue" is "my favourite colour is blue"."""
    fact = re.sub(_BEFORE_A_FACT, "", text, flags=re.I).strip(" .!")
    last_exchange = " ".join(message["content"] for message in history[-2:])
    if asked := re.search(r"\byour (favou?rite \w+)", last_exchange):
        fact = re.sub(r"^mine\b", f"my {asked[1]}", fact, flags=re.I)
    return fact if slots.key_words(fact) - {"note", "down"} else None


def _forgetting(words: str) -> meanings.ForgetFact:
    """A whole person is forgotten only at the fixed phrase, since nothing brings them back."""
    is_told_to = re.search(r"\b(?:forget|delete|erase|remove|wipe|clear|stop)\b", words)
    if not is_told_to or re.search(r"n't|\bnot\b|\bnever\b", words):
        return meanings.ForgetFact(None)
    verbs = ("delete", "erase", "remove", "wipe", "memory", "clear")
    subject = " ".join(word for word in words.split() if word not in verbs)
    latest = re.search(r"\bjust (?:said|told)|\bthat note\b", words)
    return meanings.ForgetFact(subject, frozenset(slots.key_words(subject)), bool(latest))
