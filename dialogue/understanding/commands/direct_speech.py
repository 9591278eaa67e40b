"""Reported speech made direct: "whether she wants tea" becomes "Do you want tea?" in the robot's mouth."""

from typing import NamedTuple

from . import function_words as small
from .lexicon import kind_of, pronoun_for
from .noun_phrases import end_of_noun, is_object_pronoun, listed_people, names_a_person, noun_phrase, split_person
from .verbs import verb_at
from .words import QUOTATION, NounKind, PhraseSet, Word, Words, text_of, tokenise, word_at, word_set

_FIRST_PERSON = word_set("i me my mine myself we us our ours")
_TO_LISTENER = {
    "he": "you", "she": "you", "him": "you", "his": "your", "hers": "yours", "himself": "yourself",
    "her": "your", "herself": "yourself",
}  # fmt: skip
_TO_LISTENERS = {"they": "you", "their": "your", "themselves": "yourself"}
_AFTER_YOU = {"is": "are", "was": "were", "has": "have", "does": "do", "goes": "go"}
_AFTER_I = {"are": "am", "were": "was"}
_FROM_ROBOT = {"your": "my", "yours": "mine", "yourself": "myself"}
_FROM_MESSENGER = {"you": "the robot", "your": "the robot's", "yours": "the robot's", "yourself": "itself"}
_AFTER_THE_ROBOT = {"are": "is", "were": "was", "have": "has", "do": "does"}
_ADVERBS = word_set("still really also already just never always ever")
_PRESENT = word_set("want need like know have feel think mind prefer remember take live plan see drink eat fancy")
_BEFORE_A_SUBJECT = small.QUESTION_WORDS | {"", "that", "if", "whether"}
MESSAGE_HEADING = "Message for you: "
_AFTER_A_MESSAGE = PhraseSet(
    """please, please thanks/dear/love, please thank you, will/would you please, if you can/would, there is a dear/love,
    there is a good robot/lad/girl/boy, if you do/would not mind, if it/that is not too much trouble/bother"""
)
_BEFORE_A_MESSAGE = PhraseSet(
    """quietly, gently, politely, nicely, kindly, quickly, firmly, clearly, loudly, again, now, also, first, please,
    right now/away, straight away, at once, immediately, from/for me, once more, will/would you"""
)
_AND_THEN = PhraseSet("and, then, and then")
_SIGNING_OFF = PhraseSet("thanks, thank you, thank you very much, ok, okay")
_BEFORE_THEIR_OWN_THANKS = small.AUXILIARIES | word_set("say says said saying and but so not all quite really no it")
_OPENS_A_MESSAGE = small.QUESTION_WORDS | word_set('that to not if whether about know , : "')


class Audience(NamedTuple):
    """Who hears a message, and who else the command has named. `has_plural`: it has named things that are "they"."""

    listener: Words
    others: tuple[Words, ...]
    is_one_of_several: bool
    has_plural: bool


class UnclearPronounError(Exception):
    """It may be the listener, or someone who was named before."""

    def __init__(self, pronoun: Word) -> None:
        super().__init__(pronoun)
        self.pronoun = pronoun


def is_relayed(words: Words) -> bool:
    """Whether it has an "I" or a "me", which is the sender and not the robot."""
    return not _FIRST_PERSON.isdisjoint(words)


def verbatim(words: Words) -> str:
    return _sentence(words[0].written[1:-1] if words[:1] == [QUOTATION] else text_of(words))


def statement(words: Words, audience: Audience) -> str:
    """What is in the first person is the sender's, and is marked as a message."""
    if words[:1] == [QUOTATION]:
        return verbatim(words)
    words = words[word_at(words, 0) == "that" and word_at(words, 1) not in small.COPULAS :]
    return _marked(words, _sentence(text_of(_readdressed(words, audience, may_ask=True))))


def instruction(words: Words, audience: Audience) -> str:
    """Of "to come down", or "not to wait"."""
    is_negated = words[0] == "not"
    deed = _readdressed(words[is_negated:], audience)[1:]
    deed = deed[word_at(deed, 0) == "please" :]
    return _marked(words, _sentence(f"please {'do not ' * is_negated}{text_of(deed)}"))


def reminder(words: Words, audience: Audience) -> str:
    """Of "to take her pills", "that it is late" or "about lunch"."""
    if words[:2] == ["not", "to"]:
        direct = [Word("do"), Word("not"), *_readdressed(words[1:], audience)[1:]]
    else:
        direct = _readdressed(words, audience)[words[0] in ("to", "that", "of", "about") :]
    return text_of(direct) if _FIRST_PERSON.isdisjoint(words) else f'a message, "{text_of(direct)}"'


def direct_question(words: Words, audience: Audience, may_ask: bool) -> str | None:
    """None if the words report no question. Without `may_ask`, a pronoun that may be the listener is so."""
    first = words[0]
    if first == QUOTATION:
        return _sentence(first.written[1:-1], "?")
    if first in small.AUXILIARIES:
        direct = words if "you" in words else _readdressed(words, audience)
        if word_at(direct, 1 + (word_at(words, 1) == "not")) == "you":
            direct = [Word(_AFTER_YOU.get(first, first.written)), *direct[1:]]
        return _marked(words, _sentence(text_of(direct), "?"))
    direct = _readdressed(words, audience, may_ask)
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
    following = word_at(words, at + 1 + (word_at(words, at + 1) == "not"))
    is_perfect = following.endswith(("ed", "en")) or following in ("got", "had", "done", "already", "slept", "left")
    if verb in small.AUXILIARIES and (verb not in ("have", "has") or is_perfect):
        rest = [Word("not") if word == "not" else word for word in words[at + 1 :]]
        return [Word(verb), *words[:at], *rest]
    if verb in _PRESENT or (verb in _ADVERBS and following in _PRESENT):
        return [Word("do"), *words]
    return None


def _readdressed(words: Words, audience: Audience, may_ask: bool = False) -> Words:
    """The listener's "he" becomes "you", and the robot's "you" becomes "I"."""
    is_senders = is_relayed(words)
    direct: Words = []
    agreement: dict[str, str] = {}
    is_second_person = is_about_listener = False
    for index, word in enumerate(words):
        following = word_at(words, index + 1)
        new = None
        is_listeners_name = [word] == audience.listener and word_at(words, index - 1) in _BEFORE_A_SUBJECT
        if word in _FROM_MESSENGER and word_at(words, index - 1) != "thank":
            is_subject = following in small.AUXILIARIES or following in _PRESENT
            own = _FROM_ROBOT.get(word, "I" if is_subject else "me")
            new = _FROM_MESSENGER[word] if is_senders else own
        elif is_listeners_name and following != "and":  # the answer to who "he" is
            new = "you"
        elif word in _TO_LISTENER:
            new = _for_he_or_she(words, index, direct, audience, may_ask)
        elif word in _TO_LISTENERS and _they_are_the_listener(words[:index], audience):
            new = _TO_LISTENERS[word]
        elif word in agreement:
            new = agreement[word]
        elif is_second_person and word.endswith("s") and word not in _ADVERBS and word not in small.AUXILIARIES:
            new = _plain_verb(word)
        elif is_about_listener and word_at(words, index - 1) in ("and", "or", "but"):  # "she is late and has to go"
            new = _AFTER_YOU.get(word) or (word[:-1] if word[:-1] in _PRESENT and word.endswith("s") else None)
        if word in small.SUBJECTS or word == "it" or (names_a_person(word) and index < 2):
            is_about_listener = new == "you"
        if word not in _ADVERBS:
            is_second_person = (word in ("he", "she") or is_listeners_name) and new == "you"
            after_robot = _AFTER_THE_ROBOT if is_senders else _AFTER_I
            agreement = _AFTER_YOU if is_second_person else after_robot if word == "you" else {}
        if word.is_glued and word in ("is", "would") and direct and direct[-1] != words[index - 1]:
            new = _uncontracted(word, following, new)
        direct.append(Word(new.lower(), new) if new else Word("i", "I") if word == "i" else word)
    return direct


def _uncontracted(ending: Word, following: Word, agreeing: str | None) -> str | None:
    """The "'s" of "he's got" is "has"."""
    if ending == "is" and following in ("got", "been", "had", "taken", "seen", "eaten", "left", "forgotten", "won"):
        return "have" if agreeing else "has"
    return agreeing


def _for_he_or_she(words: Words, index: int, direct: Words, audience: Audience, may_ask: bool) -> str | None:
    """What to say for "he", "her" and the like: "you", another's name, or None for the word itself."""
    word = words[index]
    pronoun = pronoun_for([word])
    is_object = is_object_pronoun(words, index)
    you = "you" if is_object else _TO_LISTENER[word]

    def fits(person: Words) -> bool:
        return pronoun_for(person) in ("", pronoun)

    named = [one for one in direct if names_a_person(one) or one in ("he", "she")]
    is_named_within = any(fits([one]) for one in named)
    others = [one for one in audience.others if fits(one)]
    has_subject = bool(named) or not small.SUBJECTS.isdisjoint(words[1:index])
    is_listeners_deed = words[0] == "to" and not has_subject and words[index - 1] not in small.ABOUT_ONESELF
    if fits(audience.listener) and not (is_object and is_listeners_deed):
        if is_named_within:  # in "the nurse will see her", she is not the nurse
            return you if is_object and len(named) == 1 and words[0] != "to" and "you" not in direct else None
        if others and may_ask and word in ("he", "she"):
            raise UnclearPronounError(word)
        return you
    if is_named_within or len(others) != 1 or word.endswith("self"):
        return None
    name = text_of(others[0])
    if not set(direct).isdisjoint((name.lower(), f"{name.lower()}'s")):
        return None
    return name if is_object or word in ("he", "she") else f"{name}'s"


def _they_are_the_listener(before: Words, audience: Audience) -> bool:
    """As they are for "Ben and Ada" and for "the guest", and not for "Ben" alone."""
    if any(names_a_person(word) or (kind_of(word) == NounKind.THING and word.endswith("s")) for word in before):
        return False
    return audience.is_one_of_several or not (pronoun_for(audience.listener) or audience.has_plural)


def _plain_verb(verb: str) -> str:
    if verb.endswith("ies") and len(verb) > 4:
        return f"{verb[:-3]}y"
    return verb[:-2] if verb.endswith(("shes", "ches", "sses", "xes")) else verb[:-1]


def _marked(reported: Words, sentence: str) -> str:
    return sentence if _FIRST_PERSON.isdisjoint(reported) else MESSAGE_HEADING + sentence


def _sentence(text: str, mark: str = ".") -> str:
    text = text.strip()
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "!", "?")) else mark)


def without_asides(words: Words) -> tuple[Words, list[Words]]:
    """The listener and the message, and the words round them that no step can honour, such as "but not Ada"."""
    words = _without_courtesies(words)
    listeners = len(words) - len(_after_listeners(words))
    listeners += word_at(words, listeners) == "know"
    asides: list[Words] = []
    index = listeners
    while listeners:
        start = index + (word_at(words, index) == ",")
        if length := small.IN_PRIVATE.length_at(words, start) or _excepted_length(words[start:]):
            asides.append(words[start : start + length])
        elif not (length := _BEFORE_A_MESSAGE.length_at(words, start)):
            break
        elif word_at(words, start + length) not in _OPENS_A_MESSAGE:
            break  # "tell Ben now is the time"
        index = start + length
    message = words[index + (index > listeners and word_at(words, index) == ",") :]
    for at, word in enumerate(message):
        if names_a_person(word) or word in small.ANYONE or word in small.SUBJECTS:
            break  # "Ada is coming but not Ben"
        if at and word in ("but", "except") and at + _excepted_length(message[at:]) == len(message):
            asides.append(message[at:])
            message = message[: at - (message[at - 1] == ",")]
            break
        if at and listeners and (also := _also_told(message[at:])):
            end = listeners - (words[listeners - 1] == "know")
            return [*words[:end], Word("and"), *also, *words[end:listeners], *message[:at]], asides
    return words[:listeners] + message, asides


def _also_told(words: Words) -> Words:
    """The "Ada" of "and Ada too" and of "then Ada"."""
    start = _AND_THEN.length_at(words)
    person, rest = split_person(words[start:])
    is_added = rest in (["too"], ["as", "well"]) or (not rest and "then" in words[:start])
    return person if start and is_added and noun_phrase(person).is_proper else []


def _after_listeners(words: Words) -> Words:
    if length := small.EVERYONE.length_at(words):
        return split_person([Word("everyone"), *words[length:]])[1]
    return listed_people(words)[1] or split_person(words)[1]


def _excepted_length(words: Words) -> int:
    """Of "except Ben and Ada"."""
    length = small.EXCEPTIONS.length_at(words) or word_at(words, 0) == "but"
    people = words[length:]
    if not length or not noun_phrase(split_person(people)[0]).is_proper:
        return 0
    listed, rest = listed_people(people)
    return len(words) - len(rest if listed else split_person(people)[1])


def _without_courtesies(words: Words) -> Words:
    """A message keeps its own "thank you", and the "for me" of "tell Ben to wait for me"."""
    words = _AFTER_A_MESSAGE.trimmed_from(words)
    last = word_at(bare := _SIGNING_OFF.trimmed_from(words), len(bare) - 1)
    is_a_sentence = any(word in small.COPULAS or word.endswith("'s") for word in bare[:-1])
    if is_a_sentence and last not in _BEFORE_THEIR_OWN_THANKS and not last.endswith(("ing", "ly")):
        words = bare
    while word_at(words, len(words) - 1) == ",":
        words = words[:-1]
    if words[-2:] == ["for", "me"] and not any(
        verb_at(words, index) or word in small.AUXILIARIES for index, word in enumerate(words)
    ):
        words = words[:-2]
    if word_at(words, 0) in small.SPEAKER and word_at(words, 1) == "please":
        return [words[0], *words[2:]]
    return words
