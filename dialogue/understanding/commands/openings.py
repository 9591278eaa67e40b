"""The opening of a clause: the courtesies before its verb, and what they say of its mood."""

from dataclasses import dataclass, field
from enum import Enum, auto

from . import function_words as small
from .lexicon import kind_of, pronoun_for
from .noun_phrases import (
    PHYSICAL,
    SPOTS,
    end_of_noun,
    listed_people,
    may_be_name,
    noun_phrase,
    split_person,
    starts_a_phrase,
)
from .quantities import time_length_at
from .verbs import ALSO_NOUNS, SPEECH, Sense, Verb, verb_at
from .words import NounKind, PhraseSet, Word, Words, word_at, word_set

WANTING = PhraseSet(
    """want, wants, need, needs, would like/love, could use, could really use, am/is dying for, could do with,
    fancy, fancies, is asking for, really/also/just/still want/wants/need/needs, would really/also/just like/love,
    will have/take/need"""
)
_ASKING_FOR = PhraseSet(
    "can/could/may/might i/we have/get, can/could/may i/we please/just have/get, id like, any chance of,"
    "can/could/may/might i trouble/bother you for"
)
_ASKING_TO_KNOW = PhraseSet("i/we want/need to know, i/we would like to know")
_AFTER_A_LINK = PhraseSet("you, you have")
_HYPOTHETICAL = PhraseSet(
    """suppose, supposing, imagine, pretend, what if, let us say/pretend/suppose, repeat after me,
    hang/hold on let me, let me find/get/fetch/put/take/look/go/check/count"""
)
_SUBJECT_NEXT = word_set("is was has")  # as in "water is wet"
LOOK_AHEAD = 24  # words: more than any phrase for a person


class ClauseMood(Enum):
    """What a clause does. `REPORTED` goes on from a remark or a question, as does "and get a cola" from "I will go"."""

    ORDER = auto()
    PROHIBITION = auto()
    RETRACTION = auto()
    CONDITION = auto()
    QUESTION = auto()
    REMARK = auto()
    REPORTED = auto()


@dataclass
class Clause:
    """One clause. Its `words` are all that was said, and its `body` lacks the courtesies in front.

    `rest` is what follows the verb. `link` is the word that subordinates it, such as "before" or "if". `is_timed`: a
    time came before the verb. `is_doubtful`: it may be no order at all. `called` is the name by which the listener is
    called, and `asides` are words before the verb that no step can honour.
    """

    joiner: Words
    opens_sentence: bool
    mood: ClauseMood = ClauseMood.REMARK
    verb: Verb | None = None
    words: Words = field(default_factory=list)
    body: Words = field(default_factory=list)
    rest: Words = field(default_factory=list)
    link: str = ""
    is_addressed: bool = False
    is_inflected: bool = False
    is_timed: bool = False
    is_doubtful: bool = False
    called: Word | None = None
    asides: list[Words] = field(default_factory=list)


def read_opening(words: Words, index: int, clause: Clause, previous: Clause | None) -> tuple[int, Words]:
    """Sets the clause's mood and verb. Gives the index of its body, and words before the verb that belong after it."""
    fronted: Words = []
    is_negated = False
    clause.is_inflected = bool(previous and previous.is_inflected)
    while index < len(words) and not _HYPOTHETICAL.length_at(words, index):
        word = words[index]
        request = small.REQUESTS.length_at(words, index)
        if words[index : index + 3] == ["help", "me", "to"] and starts_a_phrase(word_at(words, index + 3)):
            break
        prohibition = small.PROHIBITIONS.length_at(words, index)
        if length := retraction_length(words, index):
            clause.mood = ClauseMood.RETRACTION
            return index + length + 2 * (words[index + length : index + length + 2] == [",", "wait"]), []
        if prohibition > request:
            is_negated = clause.is_inflected = True
            length = prohibition
        elif length := request:
            clause.is_addressed = True
            clause.is_inflected = words[index + length - 1] in ("mind", "about")
        elif words[index : index + 2] == ["please", "you"] and verb_at(words, index + 2):
            clause.is_addressed = True
            length = 2
        elif length := small.INTERJECTIONS.length_at(words, index) or int(word in (",", ":")):
            clause.is_addressed |= word in ("please", "kindly", "just", "instead")
        elif length := small.IN_PRIVATE.length_at(words, index):
            clause.asides.append(words[index : index + length])
        elif length := _light_verb_length(words, index):
            clause.is_inflected |= word in ("start", "keep")
        elif length := time_length_at(words, index):
            clause.is_timed = True
        elif length := _fronted_length(words, index):
            fronted += words[index : index + length]
        elif (
            not is_negated
            and (not clause.called or word.known_as)
            and (length := _vocative_length(words, index, clause.is_addressed))
        ):
            clause.is_doubtful = word.endswith("s") and bool(verb_at(words, index + 1))
            clause.called = word
        elif not (length := small.JOINERS.length_at(words, index)):
            break
        index += length
    fronted += _read_verb(words, index, clause)
    if is_negated:
        clause.mood = ClauseMood.PROHIBITION
    return index, fronted


def _read_verb(words: Words, index: int, clause: Clause) -> Words:
    """Sets the clause's mood and verb from the start of its body. Gives whom a wish is for."""
    word = word_at(words, index)
    if _HYPOTHETICAL.length_at(words, index):
        clause.mood = ClauseMood.REPORTED
    elif length := link_length(words, index):
        clause.link = words[index + length - 1]
        clause.mood = ClauseMood.CONDITION
        if clause.link in ("before", "after", "once"):
            clause.verb = verb_at(words, _AFTER_A_LINK.skip(words, index + length), may_be_inflected=True)
            clause.mood = ClauseMood.ORDER if clause.verb else ClauseMood.CONDITION
    elif length := _ASKING_TO_KNOW.length_at(words, index):
        clause.verb = Verb("find out", (Sense.CHECK,), index + length)
        clause.mood = ClauseMood.ORDER
    elif wish := _wish_at(words, index):
        wisher, end = wish
        clause.verb = Verb("want", (Sense.WISH,), end)
        clause.mood = ClauseMood.ORDER
        return [Word("for"), *wisher]
    elif (verb := verb_at(words, index, clause.is_inflected)) and word_at(words, index + 1) not in _SUBJECT_NEXT:
        clause.verb = verb
        clause.mood = ClauseMood.ORDER
    elif word in small.QUESTION_WORDS or word in small.AUXILIARIES:
        clause.mood = ClauseMood.QUESTION
    elif is_unknown_verb(words, index) or (clause.is_addressed and may_be_name(word)):
        clause.verb = Verb(word, (), index + 1)
        clause.mood = ClauseMood.ORDER
    return []


def link_length(words: Words, index: int) -> int:
    if word_at(words, index) == "when" and word_at(words, index + 1) in small.AUXILIARIES:
        return 0
    return small.CONDITIONS.length_at(words, index)


def retraction_length(words: Words, index: int) -> int:
    if words[index] == "no" and word_at(words, index + 1).known_as == NounKind.PERSON and index:
        return 1  # "to Ben no Ada"
    if words[index] == "no" and (word_at(words, index + 1) in ("", ",", ".", "!") or verb_at(words, index + 1)):
        return max(1, small.RETRACTIONS.length_at(words, index))
    return small.RETRACTIONS.length_at(words, index)


def _light_verb_length(words: Words, index: int) -> int:
    length = small.LIGHT_VERBS.length_at(words, index)
    if not length or ((whole := verb_at(words, index)) and whole.end > index + 1):
        return 0
    after = small.INTERJECTIONS.skip(words, index + length) if length > 1 else index + length
    following = word_at(words, after)
    if words[index] in ("start", "keep"):
        return length if following.endswith("ing") and verb_at(words, after, may_be_inflected=True) else 0
    if following in ALSO_NOUNS and words[index + length - 1] != "and":
        return length if starts_a_phrase(word_at(words, after + 1)) and following != "back" else 0
    return length if verb_at(words, after) and not following.known_as else 0


def _fronted_length(words: Words, index: int) -> int:
    """Of "in the kitchen", in "in the kitchen, find Ben"."""
    if words[index] not in ("in", "on", "at", "from") or not (end := end_of_noun(words, index + 1)):
        return 0
    after = end + (word_at(words, end) == ",")
    return end - index if order_begins(words, after) else 0


def _vocative_length(words: Words, index: int, is_addressed: bool) -> int:
    """After "please" or "could you", only a word that is surely for a person is one."""
    word = words[index]
    nearby = words[index : index + LOOK_AHEAD]
    listed, after_list = listed_people(nearby)
    person = split_person(nearby)[0]
    is_titled = len(person) == 2 and word not in small.DETERMINERS and noun_phrase(person).kind == NounKind.PERSON
    is_person = kind_of(word) == NounKind.PERSON or is_titled
    if not (is_person or (may_be_name(word) and not is_addressed)):
        return 0
    if not word.known_as and (word in small.REPORTING or verb_at(words, index, may_be_inflected=True)):
        return 0
    if small.CONDITIONS.length_at(words, index) or small.JOINERS.length_at(words, index):
        return 0
    after = index + (len(nearby) - len(after_list) if listed else 1 + is_titled)
    after += word_at(words, after) in ("dear", "love", "darling")
    is_set_off = word_at(words, after) == "," or (is_person and word_at(words, after) == "!")
    is_before_an_order = is_set_off or order_begins(words, after)
    after += word_at(words, after) == "!"
    return after - index if is_before_an_order and not WANTING.length_at(words, after) else 0


def read_closing(clause: Clause) -> None:
    """Takes the name from the end of "pass me the salt, Ada"."""
    rest = small.POLITE_ENDINGS.trimmed_from(clause.rest)
    rest = rest[: len(rest) - (word_at(rest, len(rest) - 1) == ",")]
    if not clause.verb or len(rest) < 2 or not (may_be_name(rest[-1]) or kind_of(rest[-1]) == NounKind.PERSON):
        return
    *before, name = rest
    is_surely_a_name = name.known_as or pronoun_for([name])
    is_set_off = before[-1] in (",", "please")
    before = before[: len(before) - (before[-1] == ",")]
    last = word_at(before, len(before) - 1)
    is_speech = any(sense in SPEECH for sense in clause.verb.senses)
    is_complete = not is_speech and (kind_of(last) in (NounKind.THING, *SPOTS) or last in ("here", "me"))
    is_complete &= bool(is_surely_a_name and (name.known_as or name.written.istitle())) and before != ["me"]
    is_listed = kind_of(last) == NounKind.PERSON or pronoun_for([last])  # "my husband, Ben"
    if (is_set_off or is_complete) and not is_listed and (is_surely_a_name or kind_of(name) == NounKind.PERSON):
        clause.called = name
        clause.rest = before


def _wish_at(words: Words, index: int) -> tuple[Words, int] | None:
    """Who wishes for something, and the index of what they wish for."""
    if length := _ASKING_FOR.length_at(words, index):
        wisher = [Word("me")]
    else:
        is_speaker = word_at(words, index) in ("i", "we")
        wisher = [Word("me")] if is_speaker else split_person(words[index : index + LOOK_AHEAD])[0]
        wanting = WANTING.length_at(words, index + len(wisher))
        if not wisher or not wanting or wisher[0] in small.ANYONE:
            return None
        length = len(wisher) + wanting
    end = index + length
    for at in range(end, min(end + LOOK_AHEAD, len(words))):
        if words[at] in small.SENTENCE_ENDS or words[at] == ",":
            break
        if words[at] == "to" and not starts_a_phrase(word_at(words, at + 1)) and words[at - 1] not in small.ANYTHING:
            return None  # "I want to go", "I want Ben to go"
    return wisher, end


def is_unknown_verb(words: Words, index: int) -> bool:
    """As in "defrost the chicken". A name may stand so too: "and Ada a tea"."""
    word = word_at(words, index)
    following = word_at(words, index + 1)
    is_free = may_be_name(word) and not word.known_as and not word.endswith(("ed", "ing", "ly"))
    is_object_next = following in small.OBJECT_PRONOUNS or following in small.POSSESSIVES or following == "the"
    return is_free and is_object_next and word not in small.REPORTING and not small.CONDITIONS.length_at(words, index)


def order_begins(words: Words, index: int) -> bool:
    """Whether an order or a prohibition begins there, given that something may."""
    for _ in range(LOOK_AHEAD):
        if not (length := small.INTERJECTIONS.length_at(words, index)):
            break
        index += length
    following = word_at(words, index + 1)
    if small.REQUESTS.length_at(words, index):
        return not small.ADVERBS.length_at(words, index) or word_at(words, index + 2) not in ("", ".", "?", "!")
    if length := small.PROHIBITIONS.length_at(words, index):
        return length > 1 or bool(verb_at(words, index + 1))
    if not (verb := verb_at(words, index)):
        return False
    if kind_of(words[index]) in PHYSICAL:
        return starts_a_phrase(following) or verb.end > index + 1 or (words[index] == "head" and following == "to")
    return words[index] not in ALSO_NOUNS or kind_of(following) not in PHYSICAL or words[index] in ("count", "open")
