"""Noun phrases: what kind of thing one names, where one ends, and which are joined by "and"."""

from typing import NamedTuple

from . import function_words as small
from .lexicon import BULKY, CLOTHES, COLOURS, DEVICES, TRADES, is_among, is_listed, kind_of, singulars
from .quantities import number_at, time_length_at
from .words import NounKind, PhraseSet, Word, Words, text_of, word_at, word_set

SPOTS = (NounKind.PLACE, NounKind.FURNITURE)
PEOPLE = (NounKind.PERSON, NounKind.NAME)
PHYSICAL = (*SPOTS, NounKind.PERSON, NounKind.THING)

PREPOSITIONS = word_set(
    """to into onto toward towards from off out in on at inside upon within near beside by behind under underneath
    beneath below above over against opposite between next close through via across along past around round for with
    without about of like as up down back"""
)
PARTICIPLES = word_set(
    """wearing dressed waving pointing raising sitting seated standing lying sleeping holding carrying waiting walking
    reading watching talking looking calling named called labelled labeled marked containing"""
)
_PARTS = word_set(
    """piece bit slice couple pair some one all both any each few lot rest half bunch pile stack set roll bar loaf
    side end edge left right top bottom middle centre center front back head foot"""
)
TITLES = word_set("mr mrs ms miss dr mr. mrs. ms. dr. doctor nurse aunt auntie uncle grandma grandpa")
_NOT_IN_A_PHRASE = (
    (small.AUXILIARIES - {"can"})
    | small.SUBJECTS
    | small.QUESTION_WORDS
    | small.NEGATIVES
    | (small.OBJECT_PRONOUNS - {"her"})
    | word_set('if whether : "')
)
_NOT_A_NAME = (
    _NOT_IN_A_PHRASE
    | small.DETERMINERS
    | small.THING_PRONOUNS
    | small.ANYTHING
    | PREPOSITIONS
    | PARTICIPLES
    | word_set(
        """here there away home ahead forward forwards backward backwards left right straight aside apart together more
        less and or but then so hello hi goodbye bye good well ready lost started going real rid busy better easy yes ,
        soon always often sometimes usually rarely seldom"""
    )
)
_AFTER_AN_OBJECT = (
    PREPOSITIONS
    | small.QUESTION_WORDS
    | small.SUBJECTS
    | word_set("and or but , if whether today now again soon here there home too first yet please know before after")
)
_AFTER_A_NOUN = word_set("is was hurts door arm hand leg foot shoe eye ear")  # "her back door"
_USES = PhraseSet("to drink/eat/read/wear/snack/nibble, to write/play/clean/cut/eat/drink with, to snack/nibble on")
_GESTURES = PhraseSet(
    """pointing left/right/up/down, pointing to/towards the/their/his/her left/right, sitting/lying down, standing up,
    raising/waving/holding their/his/her/a/an/one/both arm/hand/arms/hands, on/to the/your/my left/right,
    raising/waving their/his/her/the left/right arm/hand, on the/your/my left/right side,
    on the/your/my left/right hand side, in front of me/you, behind me/you, next to me/you"""
)
_DEFINITE = (small.DETERMINERS - small.INDEFINITE) | small.OBJECT_PRONOUNS
_QUALITIES = word_set("to cold hot warm cool sweet salty fizzy soft healthy tasty small light nice else")
MOST_PEOPLE = 10  # in one list
_LONGEST_NAME = 6  # words, from the determiner to the noun


class NounPhrase(NamedTuple):
    """A noun with all that belongs to it. `head` is the word that settles its kind."""

    words: Words
    head: Word
    kind: NounKind

    @property
    def text(self) -> str:
        return text_of(self.words)

    @property
    def is_known(self) -> bool:
        return self.head.known_as is not None

    @property
    def is_indefinite(self) -> bool:
        first = word_at(self.words, 0)
        return first not in _DEFINITE and not first.endswith("'s")

    @property
    def is_proper(self) -> bool:
        """Whether it is a person for certain, or is written as a name."""
        return self.kind == NounKind.PERSON or (self.kind == NounKind.NAME and self.head.written.istitle())


def noun_phrase(words: Words) -> NounPhrase:
    """Words that make no noun phrase come out as abstract, since no step can be made of either."""
    core = words[: _core_length(words)]
    head = word_at(core, len(core) - 1)
    following = word_at(words, len(core))
    if following == "of":
        rest = words[len(core) + 1 :]
        whole = noun_phrase(rest[: _core_length(rest)])
        if head in _PARTS and not head.known_as:
            return NounPhrase(words, whole.head, whole.kind)
        is_vague = whole.kind not in PHYSICAL and kind_of(head) in SPOTS and whole.is_indefinite
        if _kind(core, head) in PHYSICAL and (whole.kind == NounKind.ABSTRACT or is_vague):
            return NounPhrase(words, head, NounKind.EITHER)  # "the area of a circle"
    if len(core) > 1 and not head.known_as and (head == "ones" or number_at([head], 0) or len(head) == 1):
        if head in ("one", "ones") and core[0] in _DEFINITE and kind_of(core[-2]) != NounKind.PLACE:
            return NounPhrase(words, head, NounKind.THING if core[-2] in COLOURS else NounKind.UNKNOWN)
        head = core[-2]  # "room 4"
    return NounPhrase(words, head, _kind(core, head))


def _core_length(words: Words) -> int:
    """Up to the noun, without what follows it: "the tall man" of "the tall man wearing a hat"."""
    for index, word in enumerate(words[1:], 1):
        before = words[index - 1]
        if before in small.DETERMINERS and word not in ("of", "with"):
            continue
        is_participle = word in PARTICIPLES and (kind_of(before) != NounKind.UNKNOWN or index == 1)
        if is_participle and kind_of(word_at(words, index + 1)) in (NounKind.PERSON, *SPOTS):
            continue  # "the orange reading chair"
        if is_participle or word in PREPOSITIONS or word in small.RELATIVES or word in ("i", "you", "we"):
            return index
    return len(words)


def _kind(core: Words, head: Word) -> NounKind:
    if not core:
        return NounKind.ABSTRACT
    if len(core) == 1 and (head in small.PERSON_PRONOUNS or head in small.ANYONE):
        return NounKind.PERSON
    if core[0] in small.ANYTHING and core[1:] and core[1] not in _QUALITIES | COLOURS:
        return NounKind.EITHER  # "something funny"
    if core[0] in small.ANYTHING or (len(core) == 1 and head in small.THING_PRONOUNS):
        return NounKind.THING
    if any(word in _NOT_IN_A_PHRASE and not word.known_as for word in core) or core[0] in PREPOSITIONS:
        return NounKind.ABSTRACT
    if any(word in small.DETERMINERS for word in core[2:]):
        return NounKind.ABSTRACT
    kind = kind_of(head)
    if len(core) == 2 and core[0] in TITLES and kind not in PHYSICAL:
        return NounKind.PERSON
    if kind == NounKind.ABSTRACT and len(core) == 1 and head.written.istitle():
        return NounKind.NAME  # "Joy", "Hope"
    if kind != NounKind.UNKNOWN:
        return kind
    if len(core) > _LONGEST_NAME or head in _NOT_A_NAME or number_at([head], 0):
        return NounKind.ABSTRACT
    if head.endswith("ed") and len(core) > 1 and kind_of(core[-2]) in PHYSICAL:
        return NounKind.ABSTRACT  # "get my car fixed"
    is_tradesperson = is_among(head, TRADES) and core[0] not in ("the", "this", "that")
    if is_tradesperson or any(kind_of(word) in (NounKind.ABSTRACT, NounKind.EITHER) for word in core):
        return NounKind.EITHER
    is_full_name = len(core) == 2 and all(word.written.istitle() for word in core)
    return NounKind.NAME if all(map(may_be_name, core)) and (len(core) == 1 or is_full_name) else kind


def may_be_name(word: Word) -> bool:
    if word.known_as:
        return word.known_as == NounKind.PERSON
    is_free = kind_of(word) == NounKind.UNKNOWN or (kind_of(word) == NounKind.ABSTRACT and word.written.istitle())
    return is_free and word[:1].isalpha() and "'s" not in word and word not in _NOT_A_NAME and not number_at([word], 0)


def names_a_person(word: Word) -> bool:
    return kind_of(word) == NounKind.PERSON or (word.written.istitle() and may_be_name(word))


def is_object_pronoun(words: Words, index: int) -> bool:
    """Whether it is "him", or the "her" of "see her later" and not of "see her son"."""
    following = word_at(words, index + 1)
    if words[index] != "her" or (following in ("back", "left", "right") and word_at(words, index + 2) in _AFTER_A_NOUN):
        return words[index] == "him"
    is_closed_class = following in _AFTER_AN_OBJECT or following in small.SENTENCE_ENDS or starts_a_phrase(following)
    is_adverb = following.endswith("ly") and kind_of(following) == NounKind.UNKNOWN and len(words) == index + 2
    return not following or is_closed_class or is_adverb or bool(time_length_at(words, index + 1))


def starts_a_phrase(word: Word) -> bool:
    is_pronoun = word in small.OBJECT_PRONOUNS or word in small.ANYONE or word in small.ANYTHING
    return is_pronoun or word in small.DETERMINERS or word.known_as == NounKind.PERSON or word.endswith("'s")


def bound_length_at(words: Words, index: int) -> int:
    """How many words there belong to the noun before, though they hold a preposition: "something to drink"."""
    length = _GESTURES.length_at(words, index)
    if length and word_at(words, index + length) != "of":
        return length
    if word_at(words, index) == "in":
        if (end := end_of_noun(words, index + 1)) and is_among(words[end - 1], CLOTHES):
            return end - index if kind_of(word_at(words, index - 1)) != NounKind.THING else 0
        if word_at(words, index + 1) in COLOURS:
            return 2
    return _USES.length_at(words, index)


def end_of_noun(words: Words, start: int) -> int | None:
    """The index after a simple phrase for something physical, where other words may follow it directly."""
    for index in range(start, min(start + _LONGEST_NAME, len(words))):
        word = words[index]
        following = word_at(words, index + 1)
        if not word.known_as and (word in _NOT_IN_A_PHRASE or word in PREPOSITIONS or word == ","):
            return None
        if index > start and word in small.DETERMINERS:
            return None
        if kind_of(word) not in PHYSICAL or (word in COLOURS and kind_of(following) != NounKind.ABSTRACT):
            continue
        if not _is_compound(word, following):
            return index + 1 + following.isdigit()
    return None


def _is_compound(noun: Word, following: Word) -> bool:
    """As are "kitchen table" and "baseball cap", and not the "kitchen dinner" of "in the kitchen dinner is ready"."""
    if kind_of(noun) in SPOTS:
        return kind_of(following) in SPOTS or is_among(following, DEVICES)
    return kind_of(noun) == NounKind.THING and kind_of(following) in (NounKind.THING, *SPOTS) and following != "can"


def split_person(words: Words) -> tuple[Words, Words]:
    """The person that the words begin with, if any, and the rest: "the man at the door" and "dinner is ready"."""
    first = word_at(words, 0)
    end = end_of_noun(words, 0)
    is_described = end is not None and kind_of(words[end - 1]) == NounKind.PERSON
    if first in ("me", "us", "him", "them") or (first == "her" and not is_described):
        return words[:1], words[1:]
    if first in TITLES and may_be_name(word_at(words, 1)) and (words[1].written.istitle() or not is_described):
        end = 2
    elif first in small.ANYONE or first.known_as == NounKind.PERSON:
        end = 1
    elif end is None or not is_described:
        if not may_be_name(first):
            return [], words
        end = 2 if first.written.istitle() and _is_surname(words, 1) else 1
    while longer := _end_of_description(words, end):
        end = longer
    return words[:end], words[end:]


def _is_surname(words: Words, index: int) -> bool:
    word = word_at(words, index)
    is_last = word_at(words, index + 1) in ("", "that", "to", "if", "whether", "in", "at", "a", "the")
    return is_last and may_be_name(word) and word.written.istitle()


def _end_of_description(words: Words, index: int) -> int | None:
    if word_at(words, index) in small.RELATIVES and word_at(words, index + 1) in small.COPULAS:
        is_participle = word_at(words, index + 2) in PARTICIPLES
        if not is_participle and kind_of(word_at(words, index - 1)) != NounKind.PERSON:
            return None
        if word_at(words, index - 1).known_as and not is_participle:
            return None  # "ask Ben who is in the kitchen"
        index += 2
    word = word_at(words, index)
    if word != "to" and (length := bound_length_at(words, index)):  # "to drink" describes no person
        return index + length
    if word in ("wearing", "holding", "carrying", "with", "in", "at", "on", "by", "near", "beside", "behind"):
        start = index + 1
    elif words[index : index + 2] in (["next", "to"], ["close", "to"]):
        start = index + 2
    else:
        return index + 1 if word in PARTICIPLES else None
    if end := end_of_noun(words, start):
        return end
    is_unknown_noun = word_at(words, start) == "the" and kind_of(word_at(words, start + 1)) == NounKind.UNKNOWN
    return min(start + 2, len(words)) if is_unknown_noun else None


def conjuncts(words: Words) -> list[Words]:
    """The parts of "a cola, a pear and an apple". It leaves whole "the man with a hat and a red coat"."""
    parts: list[Words] = [[]]
    is_describing = False
    for index, word in enumerate(words):
        part = parts[-1]
        if word not in ("and", ","):
            is_describing = word in ("with", "wearing", "between") or (is_describing and word not in PREPOSITIONS)
            part.append(word)
        elif not part or (word == "," and word_at(words, index + 1) in PREPOSITIONS | small.RELATIVES):
            continue
        elif is_describing or _is_adjective(part[-1], word_at(words, index + 1)):
            part.append(word)
        else:
            parts.append([])
    return [part for part in parts if part] or [[]]


def for_each_person(words: Words) -> list[Words]:
    """Of "Ben and Ada that it is late", the same words for Ben and for Ada. Also of "hello to Ben and Ada"."""
    people, rest = listed_people(words)
    if people:
        return [person + rest for person in people]
    at = next((index + 1 for index, word in enumerate(words) if word == "to"), 0)
    people, rest = listed_people(words[at:])
    return [words[:at] + person for person in people] if people and not rest else [words]


def listed_people(words: Words) -> tuple[list[Words], Words]:
    """Those of "Ben, Ada and the nurse", and the words after them. A single person is no list."""
    people: list[Words] = []
    joiner = ","
    while joiner in (",", "and") and len(people) < MOST_PEOPLE:
        person, rest = split_person(words)
        if not noun_phrase(person).is_proper:
            break
        people.append(person)
        if joiner == "and":
            return people, rest
        joiner, words = word_at(rest, 0), rest[1:]
    return [], []


def _is_adjective(word: Word, after_and: Word) -> bool:
    if starts_a_phrase(after_and):
        return False
    return (word in COLOURS and after_and in COLOURS) or word in ("big", "small", "little", "large", "tall", "old")


def definite(words: Words) -> Words:
    """How to speak of it a second time: "a dish" becomes "the dish"."""
    if word_at(words, 0) in ("a", "an", "some", "any", "another") and word_at(words, 1) not in ("", "of"):
        return [Word("the"), *words[1:]]
    if word_at(words, 0) in small.DETERMINERS:
        return [Word(words[0]), *words[1:]]  # without the capital of a sentence
    return words


def is_bulky(noun: NounPhrase) -> bool:
    """Whatever the world lists among its things can be carried."""
    if noun.is_known:
        return noun.kind == NounKind.FURNITURE
    return is_among(noun.head, BULKY)


def one_of(words: Words) -> Words:
    """Of "two colas", "one cola"."""
    head = noun_phrase(words).head
    if not (number := number_at(words, 0)) or number[0] < 2:
        return [Word("one"), head]
    single = next((form for form in singulars(head)[1:] if is_listed(form)), head.removesuffix("s"))
    return [Word("one"), Word(single, known_as=head.known_as)]
