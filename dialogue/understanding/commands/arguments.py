"""What follows a verb: its object, its particles, and prepositional phrases attached to the object or to the verb."""

from enum import Enum, auto
from typing import NamedTuple

from . import function_words as small
from .lexicon import kind_of
from .noun_phrases import (
    PARTICIPLES,
    PHYSICAL,
    PREPOSITIONS,
    SPOTS,
    NounPhrase,
    bound_length_at,
    end_of_noun,
    may_be_name,
    noun_phrase,
)
from .quantities import without_times
from .words import NounKind, PhraseSet, Word, Words, text_of, tokenise, word_at, word_set


class Relation(Enum):
    """What a preposition says. `AT` and `NEAR` describe the noun before them, unless the verb needs a goal."""

    TO = auto()
    FROM = auto()
    AT = auto()
    NEAR = auto()
    FOR = auto()
    VIA = auto()
    OTHER = auto()


_PREPOSITIONS = {
    Relation.TO: PhraseSet("to, into, onto, toward, towards, on/in to, as far as, in the direction of"),
    Relation.FROM: PhraseSet(
        "from, off, out/off of, from inside/in/on/off/under/behind/near/beside, from on top of, from next to"
    ),
    Relation.AT: PhraseSet("in, on, at, inside, inside of, upon, within, on top of"),
    Relation.NEAR: PhraseSet(
        """near, beside, by, behind, under, underneath, beneath, below, above, against, opposite, between, in front of,
        next/close/closer/near/nearer/nearest/closest to, to/on/at the left/right of, on the left/right side of"""
    ),
    Relation.FOR: PhraseSet("for"),
    Relation.VIA: PhraseSet(
        "through, via, across, along, past, around, round, using, by way of, by crossing/passing/going/using/taking"
    ),
    Relation.OTHER: PhraseSet("about, like, as, per, regarding, than, during"),
}
_PARTICLES = word_set("up down back over away out off on in around round along across straight inside")
_PLACE_ADVERBS = word_set("here there upstairs downstairs outside indoors")
_LINKS = PhraseSet(
    """that/which/who is/are/was/were, that/which/who should/will/must be, that/which i/you/we left/put/keep/saw/see,
    i/you/we left/put/keep/saw/see, that/which is/are lying/sitting/standing/located/placed, located, placed, kept,
    that/which you can/will find/see"""
)
_WHERE_IT_BELONGS = PhraseSet(
    """where it/they belong/belongs/go/goes/live/lives, in/into its/their place/places,
    in/into its/their proper/usual/right place/places, back/away where it/they belong/belongs/go/goes/live/lives,
    back/away in/into its/their place/places, back/away in/into its/their proper/usual/right place/places"""
)
_WHERE_IT_WAS = PhraseSet(
    """where it/they was/were, back where it/they was/were, where you found/got it/them,
    back where you found/got it/them, back where it/they came from"""
)
_AT_ONCE = PhraseSet("now, right now/away, straight away, at once, immediately")
_REWORDINGS = (
    (PhraseSet("as well as, together with"), "and"),
    (PhraseSet("whoever is"), "the person"),
    (PhraseSet("both the"), "the"),
    (_WHERE_IT_BELONGS, "away"),
    (_WHERE_IT_WAS, "back"),
)


class Attachment(NamedTuple):
    """A prepositional phrase. One that `is_relative`, as in "the cup that is on the desk", is never the verb's goal."""

    relation: Relation
    preposition: Words
    noun: NounPhrase
    is_relative: bool = False

    @property
    def words(self) -> Words:
        return self.preposition + self.noun.words


class Arguments(NamedTuple):
    """The object, which may be empty, then the prepositional phrases in order, and words such as "up" and "back"."""

    object: Words
    attachments: list[Attachment]
    particles: frozenset[str]

    def chain(self, relation: Relation | None) -> list[Attachment]:
        """The first phrase of that relation with those that describe it: "to the table" and "in the kitchen".

        With None, those that describe the object.
        """
        chain: list[Attachment] = []
        is_inside = relation is None
        for attachment in self.attachments:
            if attachment.relation not in (Relation.AT, Relation.NEAR):
                if is_inside and (relation or attachment.relation != Relation.FOR):
                    break
                is_inside = relation is None or attachment.relation == relation
                if relation is None:
                    continue
            if is_inside:
                chain.append(attachment)
        return chain

    def count(self, relation: Relation) -> int:
        return sum(attachment.relation == relation for attachment in self.attachments)

    def with_goal(self, goal: Attachment) -> "Arguments":
        """The same, with a phrase such as "on the table" read as where the object is to go."""
        attachments = [one._replace(relation=Relation.TO) if one is goal else one for one in self.attachments]
        return self._replace(attachments=attachments)


def read_arguments(words: Words) -> Arguments:
    noun: Words = []
    chunks: list[tuple[Relation, Words, Words, bool]] = []
    particles: set[str] = set()
    direct_object = noun
    is_relative = False
    index = 0
    while index < len(words):
        word = words[index]
        relation, length = _preposition_at(words, index)
        link = _LINKS.length_at(words, index)
        if noun and (bound := bound_length_at(words, index)):
            noun += words[index : index + bound]
            length = bound
        elif link and _preposition_at(words, index + link)[1]:
            is_relative = True
            length = link
        elif word in _PLACE_ADVERBS and not word.known_as and (noun or not chunks):
            noun = [word]
            chunks.append((Relation.AT, [], noun, is_relative))
        elif length < 2 and _is_particle(words, index, is_first=not direct_object and not chunks):
            particles.add(word)
        elif relation:
            is_relative = is_relative or (len(noun) > 1 and noun[-1] in PARTICIPLES)
            noun = []
            chunks.append((relation, words[index : index + length], noun, is_relative))
            is_relative = False
        else:
            noun.append(word)
        index += length or 1
    attachments = [Attachment(relation, said, _noun(noun), relative) for relation, said, noun, relative in chunks]
    return Arguments(direct_object, attachments, frozenset(particles))


def _noun(words: Words) -> NounPhrase:
    if len(words) == 1 and words[0] in _PLACE_ADVERBS:
        return NounPhrase(words, words[0], NounKind.PLACE)
    return noun_phrase(words)


def _preposition_at(words: Words, index: int) -> tuple[Relation | None, int]:
    if word_at(words, index - 1) in ("the", "a", "my") and word_at(words, index) not in ("to", "from", "in", "on"):
        return None, 0  # "the round table"
    lengths = ((relation, phrases.length_at(words, index)) for relation, phrases in _PREPOSITIONS.items())
    relation, length = max(lengths, key=lambda pair: pair[1])
    return (relation, length) if length else (None, 0)


def _is_particle(words: Words, index: int, is_first: bool) -> bool:
    word = words[index]
    following = word_at(words, index + 1)
    if word not in _PARTICLES or word_at(words, index - 1) in small.DETERMINERS - small.THING_PRONOUNS - {"her"}:
        return False
    if following in ("", "here", "there") or (following in PREPOSITIONS and following != "of"):
        return True
    return is_first and word in ("up", "down", "back", "over", "away", "out")


def chain_words(chain: list[Attachment]) -> Words:
    return [word for attachment in chain for word in attachment.words]


def chain_text(chain: list[Attachment], keeps_nearness: bool = False) -> str:
    """Without the first preposition. `keeps_nearness` keeps one such as "under", which names another spot."""
    if not chain:
        return ""
    first, *rest = chain
    if len(rest) == 1 and first.noun.kind == NounKind.PLACE and first.preposition:
        inner = rest[0]
        if inner.relation == Relation.AT and inner.noun.kind == NounKind.FURNITURE and "floor" not in inner.noun.head:
            return text_of([*inner.noun.words, Word("in"), *first.noun.words])  # "in the kitchen on the table"
    is_near = first.preposition in _PREPOSITIONS[Relation.NEAR]
    return text_of((first.words if is_near and keeps_nearness else first.noun.words) + chain_words(rest))


def split_location(arguments: Arguments, accepts_near: bool = False) -> tuple[Words, list[Attachment]]:
    """The object, and where it is: "the fork near the plate" and "on the table"."""
    described = arguments.chain(None)
    if source := arguments.chain(Relation.FROM):
        return arguments.object + chain_words(described), source
    for index, attachment in enumerate(described):
        kind = attachment.noun.kind
        is_last = attachment is described[-1] and not attachment.noun.is_known and not attachment.noun.is_indefinite
        is_held = kind == NounKind.THING and attachment.preposition != ["at"] and not is_last  # "the tea in a cup"
        is_at = attachment.relation == Relation.AT and not is_held
        if is_at or (accepts_near and kind in SPOTS):
            return arguments.object + chain_words(described[:index]), described[index:]
    return arguments.object + chain_words(described), []


def without_adverbs(words: Words) -> Words:
    """Also without the name by which the robot is called at the end."""
    kept: Words = []
    index = 0
    while index < len(words):
        is_in_a_phrase = word_at(words, index - 1) in small.DETERMINERS - small.THING_PRONOUNS - {"her"}
        length = 0 if is_in_a_phrase or words[index].known_as else small.ADVERBS.length_at(words, index)
        if not length:
            kept.append(words[index])
        elif words[index] == "then" and kind_of(word_at(kept, len(kept) - 1)) in PHYSICAL and words[index + 1 :]:
            kept.append(Word("and"))  # "the cup to Ben then the book to Ada"
        index += length or 1
    if word_at(kept, len(kept) - 2) == "," and may_be_name(kept[-1]) and not kept[-1].known_as:
        kept.pop()
    while kept and kept[-1] in (",", "and", ":", "each"):
        kept.pop()
    return kept[word_at(kept, 0) == "," :]


def in_plain_form(words: Words) -> Words:
    """With "as well as" as "and", and "to the kitchen the book" as "the book to the kitchen"."""
    for phrases, plain in _REWORDINGS:
        words = phrases.replaced_in(words, tokenise(plain))
    words = _with_afterthought_merged(words)
    end = end_of_noun(words, 1) if word_at(words, 0) in ("to", "from", "in", "on", "into") else None
    if end and kind_of(words[end - 1]) in SPOTS and word_at(words, end) in small.DETERMINERS:
        return words[end:] + words[:end]
    return words


def _with_afterthought_merged(words: Words) -> Words:
    """Of "the mug, the blue one", "the blue mug"; of "the mug, the one on the desk", "the mug on the desk"."""
    for index, word in enumerate(words):
        after = index + 1 + (word_at(words, index + 1) == ",")
        after += 2 * (words[after : after + 2] == ["you", "know"])
        after += word_at(words, after) == ","
        one = next((at for at in range(after + 1, after + 4) if word_at(words, at) in ("one", "ones")), None)
        if kind_of(word) == NounKind.THING and word_at(words, after) == "the" and one:
            return [*words[:index], *words[after + 1 : one], word, *words[one + 1 :]]
    return words


def split_exception(words: Words) -> tuple[Words, Words]:
    """Of "a drink but not the cola", "a drink" and the rest. Likewise "that isn't red", and "now and a pear later"."""
    if word_at(words, 0) in ("if", "whether", "that"):
        return words, []
    courtesy_end = 0
    for index in range(1, len(words)):
        if not small.EXCEPTIONS.length_at(words, index):  # "instead" is an adverb, but not in "instead of"
            courtesy_end = max(courtesy_end, index + small.ADVERBS.length_at(words, index))  # "if you do not mind"
        after = index + _AT_ONCE.length_at(words, index)
        if after > index and word_at(words, after) in ("and", ",") and without_times(words[after:]) != words[after:]:
            return words[:index], words[after + 1 + (word_at(words, after + 1) == "and") :]
        if index >= courtesy_end and small.EXCEPTIONS.length_at(words, index):
            for before in (small.AUXILIARIES, small.SUBJECTS, small.RELATIVES):
                index -= index > 1 and words[index - 1] in before
            index -= words[index].is_glued
            return words[: index - (word_at(words, index - 1) == ",")], words[index:]
    return words, []
