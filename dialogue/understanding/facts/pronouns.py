"""Whom or what "she" and "it" stand for: the latest person or thing that fits, in the last turns."""

from collections.abc import Iterator, Mapping, Sequence

from ..commands.lexicon import pronoun_for
from ..commands.words import Word, Words, text_of, word_at, word_set
from .claims import end_of_subject
from .days import time_at
from .entities import is_surely_name
from .tokens import trimmed, words_of
from .vocabulary import (
    AUXILIARIES,
    PETS,
    PREDICATES,
    PREPOSITIONS,
    SMALL_WORDS,
    TITLES,
    is_first_name,
    is_role,
    singular,
    verb_of,
)

EXCHANGES_BACK = 4  # in which a person may have been named; a thing must be in the last

_FOR_PEOPLE = {"he": "he", "him": "he", "his": "he", "she": "she", "her": "she"}
_PLURALS = ("children", "men", "people")  # the endings of those that have no "s"
_FOR_THINGS = word_set("it they them their")
_BEFORE_A_PERSON = word_set("called named is 's does did has with about tell ask remind ring phone call meet see find")


def recent_texts(history: Sequence[Mapping[str, str]]) -> list[str]:
    """The last exchanges, the latest first, each as one text in the speaker's voice."""
    exchanges: list[str] = []
    for message in history[-2 * EXCHANGES_BACK :]:
        if message["role"] == "user":
            exchanges.append(message["content"])
        elif exchanges:
            swapped = {"your": Word("my"), "my": Word("your")}
            exchanges[-1] += " . " + text_of(swapped.get(word, word) for word in words_of(message["content"]))
    return exchanges[::-1]


def before_pronoun(text: str) -> str:
    """The first clause of "my son rang, he is coming", which may have been read apart from the second."""
    words = words_of(text)
    for index, word in enumerate(words):
        begins_clause = word in ("he", "she", "they") or words[index - 1] in (",", ".", "and", "but")
        if word in _FOR_PEOPLE or word in _FOR_THINGS:
            return text_of(words[:index]) if begins_clause and any(_mentions(words[:index])) else ""
    return ""


def open_pronoun(words: Words) -> int | None:
    """Where the first pronoun is that needs an earlier sentence. In "Joan takes her pills" none does."""
    for index, word in enumerate(words):
        if word in _FOR_PEOPLE or word in _FOR_THINGS:
            is_idle = word_at(words, index - 1) == "make" or words[index : index + 2] == ["it", "that"]
            return None if is_idle else index
        is_other_subject = (
            index == end_of_subject(words) and words[0] not in ("i", "we") and words[0] not in AUXILIARIES
        )
        if is_other_subject and words[0] not in ("what", "where", "when", "who", "how", "which"):
            return None
        if is_role(word) or (is_first_name(word) and word not in AUXILIARIES):
            return None
    return None


def resolved(words: Words, earlier: Sequence[str]) -> Words | None:
    """With its open pronoun replaced, from texts that have the latest first. None if nothing there fits."""
    index = open_pronoun(words)
    if index is None:
        return words
    if not (referent := referent_in(words, earlier)):
        return None
    pronoun = words[index]
    following = word_at(words, index + 1)
    is_owner = pronoun in ("his", "their") or (
        pronoun == "her" and following.isalpha() and following not in SMALL_WORDS
    )
    owning = [Word("'s", is_glued=True)] if is_owner and not time_at(words, index + 1) else []
    return [*words[:index], *words_of(referent), *owning, *words[index + 1 :]]


def referent_in(words: Words, earlier: Sequence[str]) -> str:
    """What their open pronoun stands for, or ""."""
    if (index := open_pronoun(words)) is None:
        return ""
    pronoun = words[index]
    texts = earlier if pronoun in _FOR_PEOPLE else earlier[:2]
    return next((phrase for text in texts for phrase in _fitting(pronoun, words_of(text))), "")


def people_meant_by(pronoun: str, text: str) -> list[str]:
    """Everyone in a text whom "him" or "her" may stand for."""
    return list(_fitting(pronoun, words_of(text)))


def _fitting(pronoun: str, words: Words) -> Iterator[str]:
    for phrase in _mentions(words):
        if _fits(pronoun, phrase) and (pronoun not in _FOR_PEOPLE or _is_someone(phrase, words)):
            yield text_of(phrase)


def _is_someone(phrase: Words, words: Words) -> bool:
    """A capital alone does not make a person of "a Lego train" or "to Leeds". The words around it must."""
    starts = [index for index in range(len(words)) if words[index : index + len(phrase)] == phrase]
    if is_role(phrase[-1]) or phrase[0] in TITLES or phrase == trimmed(words):
        return True
    for start in starts:
        before, after = word_at(words, start - 1), word_at(words, start + len(phrase))
        if before in ("a", "an", "some"):
            continue
        is_subject = before not in PREPOSITIONS and (after in AUXILIARIES or verb_of(after) is not None)
        is_introduced = is_role(before) or (before == "," and is_role(word_at(words, start - 2)))
        is_an_object = before in _BEFORE_A_PERSON or verb_of(before) in _BEFORE_A_PERSON
        if is_first_name(phrase[0]) or is_subject or is_introduced or is_an_object or after == "'s":
            return True
    return False


def _fits(pronoun: str, phrase: Words) -> bool:
    head = phrase[-1]
    is_person = is_role(head) or (phrase[0] not in ("my", "our", "the") and "'s" not in phrase)
    if pronoun in _FOR_PEOPLE:
        is_one = singular(head) == head or not is_role(head)
        return is_person and is_one and pronoun_for(phrase[-2:][::-1]) in ("", _FOR_PEOPLE[pronoun])
    is_plural = singular(head) != head or head.endswith(_PLURALS)
    if pronoun == "it":
        return not is_plural and (not is_person or head in PETS)
    return is_plural and (is_role(head) or not is_person)


def _mentions(words: Words) -> Iterator[Words]:
    """Each name and definite phrase, in order. Those that only say where something is are left out."""
    index = 0
    while index < len(words):
        word = words[index]
        is_first = index == 0 or words[index - 1] in ".!?:"
        is_subject = verb_of(word_at(words, index + 1)) or word_at(words, index + 1) in AUXILIARIES | {"'s", ""}
        is_name = is_surely_name([word]) and (is_first_name(word) or not is_first or is_subject)
        if time := time_at(words, index):
            index += time.length
        elif word in ("my", "our", "the") or is_name or (is_role(word) and word_at(words, index - 1) != "your"):
            end = index + 1
            while _continues(words, index, end):
                end += 1
            phrase = words[index:end]
            if len(phrase) > 2 and is_role(phrase[-2]) and is_surely_name(phrase[-1:]):
                phrase = phrase[-1:]
            is_place = word_at(words, index - 1) in ("in", "on", "under", "at", "behind", "by")
            if phrase[-1] not in SMALL_WORDS and not is_place:
                yield phrase
                if "'s" in phrase:
                    yield phrase[: phrase.index(Word("'s"))]
            index = end
        else:
            index += 1


def _continues(words: Words, start: int, index: int) -> bool:
    word = word_at(words, index)
    if word == "'s":
        return True
    if not word[:1].isalnum() or word in SMALL_WORDS or word in PREDICATES or time_at(words, index):
        return False
    before = words[index - 1]
    if before in ("my", "our", "the", "'s"):
        return True
    if words[start] not in ("my", "our", "the") and "'s" not in words[start:index]:
        return word.written[0].isupper()
    is_inflected = verb_of(word) not in (None, word)
    return not (
        verb_of(word) and (is_role(before) or before.endswith(_PLURALS) or is_inflected or is_surely_name([before]))
    )
