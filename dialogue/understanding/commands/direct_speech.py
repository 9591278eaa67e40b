"""Reported speech made direct: "whether she wants tea" becomes "Do you want tea?" in the robot's mouth."""

from . import function_words as small
from .lexicon import kind_of
from .noun_phrases import PREPOSITIONS, end_of_noun, may_be_name
from .words import QUOTATION, NounKind, Word, Words, text_of, tokenise, word_at, word_set

_FIRST_PERSON = word_set("i me my mine myself we us our ours")
_TO_LISTENER = {
    "he": "you", "she": "you", "him": "you", "his": "your", "hers": "yours", "himself": "yourself",
    "herself": "yourself",
}  # fmt: skip
_TO_LISTENERS = {"they": "you", "their": "your", "themselves": "yourself"}
_AFTER_YOU = {"is": "are", "was": "were", "has": "have", "does": "do", "goes": "go"}
_AFTER_I = {"are": "am", "were": "was"}
_FROM_ROBOT = {"your": "my", "yours": "mine", "yourself": "myself"}
_FROM_MESSENGER = {"you": "the robot", "your": "the robot's", "yours": "the robot's", "yourself": "itself"}
_AFTER_THE_ROBOT = {"are": "is", "were": "was", "have": "has", "do": "does"}
_ADVERBS = word_set("still really also already just never always ever")
_PRESENT = word_set("want need like know have feel think mind prefer remember take live plan see drink eat fancy")
_MESSAGE = "Message for you: "


def statement(words: Words, is_verbatim: bool) -> str:
    """What is in the first person is the sender's, and is marked as a message."""
    if words[:1] == [QUOTATION]:
        return _sentence(words[0].written[1:-1])
    if is_verbatim:
        return _sentence(text_of(words))
    words = words[word_at(words, 0) == "that" and word_at(words, 1) not in small.COPULAS :]
    return _marked(words, _sentence(text_of(_readdressed(words))))


def instruction(words: Words) -> str:
    """Of "to come down", or "not to wait"."""
    is_negated = words[0] == "not"
    deed = _readdressed(words[1 + is_negated :])
    deed = deed[word_at(deed, 0) == "please" :]
    return _marked(words, _sentence(f"please {'do not ' * is_negated}{text_of(deed)}"))


def reminder(words: Words) -> str:
    if words[:2] == ["not", "to"]:
        words = [Word("do"), Word("not"), *words[2:]]
    text = text_of(_readdressed(words))
    return text if _FIRST_PERSON.isdisjoint(words) else f'a message, "{text}"'


def direct_question(words: Words) -> str | None:
    """None if the words report no question."""
    first = words[0]
    if first == QUOTATION:
        return _sentence(first.written[1:-1], "?")
    if first in small.AUXILIARIES:
        return _sentence(text_of(words if "you" in words else _readdressed(words)), "?")
    direct = _readdressed(words)
    if first in ("if", "whether"):
        clause = direct[3:] if direct[1:3] == ["or", "not"] else direct[1:]
        asked = _inverted(clause) if clause else None
    elif first in small.QUESTION_WORDS:
        asked = words if "you" in words and word_at(words, 1) in small.AUXILIARIES else _wh_question(direct)
    elif first == "about":
        asked = tokenise("what can you tell me") + direct
    elif word_at(direct, first == "for") == "your":
        asked = tokenise("what is") + direct[first == "for" :]
    else:
        return None
    return _marked(words, _sentence(text_of(asked or tokenise("can you tell me") + direct), "?"))


def question_to_robot(words: Words, antecedent: str) -> str:
    """Of "your team's name", "what is your team's name". `antecedent` replaces the pronoun of "where he is"."""
    if words[0] == "about" or words[:2] == ["something", "about"]:
        return f"tell me {text_of(words[words[0] != 'about' :])}"
    if words[0] in ("if", "whether"):
        return text_of(_inverted(words[1:]) or [Word("tell"), Word("me"), *words])
    if words[0] in small.QUESTION_WORDS:
        if words[0] == "where" and word_at(words, 1) in ("it", "he", "she", "they") and antecedent:
            return f"where is {antecedent}"
        return text_of(_wh_question(words) or words)
    if words == ["the", "time"]:
        return "what time is it"
    if words[:2] == ["the", "day"]:
        return f"what {text_of(words[1:])} is it"
    if words[0] in small.INDEFINITE:
        return f"tell me {text_of(words)}"
    if words[0] == "your" and len(words) == 3 and words[1].endswith("s") and not words[1].endswith(("'s", "ss")):
        return f"what is your {words[1].written[:-1]}'s {words[2].written}"  # a speech recogniser drops apostrophes
    return f"what is {text_of(words)}"


def _wh_question(words: Words) -> Words | None:
    """Of "what time it is", "what time is it"."""
    for index in range(1, len(words)):
        word = words[index]
        if word in small.AUXILIARIES:
            return words
        if word in small.SUBJECTS or word in small.DETERMINERS or word in ("it", "there") or _is_subject(words, index):
            inverted = _inverted(words[index:])
            return words[:index] + inverted if inverted else None
    return words if words[0] in ("who", "what") else None


def _is_subject(words: Words, index: int) -> bool:
    """The "dinner" of "when dinner is", and not the "drink" of "which drink is cold"."""
    return index == 1 and words[0] in ("where", "when", "why")


def _inverted(words: Words) -> Words | None:
    """Of "you want tea", "do you want tea". None where that would take a verb's other forms."""
    is_pronoun = word_at(words, 0) in small.SUBJECTS | {"it", "there"}
    at = 1 if is_pronoun else next((i for i, word in enumerate(words) if word in small.AUXILIARIES), None)
    if not at or at >= len(words):
        return None
    if not is_pronoun and at > max(end_of_noun(words, 0) or 0, 2):
        return None
    verb = words[at]
    following = word_at(words, at + 1)
    is_perfect = following.endswith(("ed", "en")) or following in ("got", "had", "done", "already", "slept", "left")
    if verb in small.AUXILIARIES and (verb not in ("have", "has") or is_perfect):
        rest = [Word("not") if word == "not" else word for word in words[at + 1 :]]
        return [Word(verb), *words[:at], *rest]
    if verb in _PRESENT or (verb in _ADVERBS and following in _PRESENT):
        return [Word("do"), *words]
    return None


def _readdressed(words: Words) -> Words:
    """The listener's "he" becomes "you", until another person is named. The robot's "you" becomes "I"."""
    is_relayed = not _FIRST_PERSON.isdisjoint(words)
    direct: Words = []
    agreement: dict[str, str] = {}
    is_second_person = False
    has_other_person = has_plural = False
    for index, word in enumerate(words):
        following = word_at(words, index + 1)
        new = None
        if word in _FROM_MESSENGER and word_at(words, index - 1) != "thank":
            is_subject = following in small.AUXILIARIES or following in _PRESENT
            own = _FROM_ROBOT.get(word, "I" if is_subject else "me")
            new = _FROM_MESSENGER[word] if is_relayed else own
        elif word == "her" and not has_other_person:
            is_object = not following or following in PREPOSITIONS or following in small.DETERMINERS
            new = "you" if is_object else "your"
        elif word in _TO_LISTENER and not has_other_person:
            new = _TO_LISTENER[word]
        elif word in _TO_LISTENERS and not has_other_person and not has_plural:
            new = _TO_LISTENERS[word]
        elif word in agreement:
            new = agreement[word]
        elif is_second_person and word.endswith("s") and word not in _ADVERBS and word not in small.AUXILIARIES:
            new = _plain_verb(word)
        if word not in _ADVERBS:
            is_second_person = word in ("he", "she") and new == "you"
            after_robot = _AFTER_THE_ROBOT if is_relayed else _AFTER_I
            agreement = _AFTER_YOU if is_second_person else after_robot if word == "you" else {}
        is_name = word.written.istitle() and may_be_name(word)
        has_other_person |= is_name or kind_of(word) == NounKind.PERSON
        has_plural |= kind_of(word) == NounKind.THING and word.endswith("s")
        direct.append(Word(new.lower(), new) if new else Word("i", "I") if word == "i" else word)
    return direct


def _plain_verb(verb: str) -> str:
    if verb.endswith("ies") and len(verb) > 4:
        return f"{verb[:-3]}y"
    return verb[:-2] if verb.endswith(("shes", "ches", "sses", "xes")) else verb[:-1]


def _marked(reported: Words, sentence: str) -> str:
    return sentence if _FIRST_PERSON.isdisjoint(reported) else _MESSAGE + sentence


def _sentence(text: str, mark: str = ".") -> str:
    text = text.strip()
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "!", "?")) else mark)
