"""Who or what a phrase stands for, and whether two phrases stand for the same."""

from typing import NamedTuple

from ..commands.lexicon import is_listed
from ..commands.words import Word, Words, word_set
from .days import MONTHS, weekday_in
from .tokens import words_of
from .vocabulary import (
    ATTRIBUTES,
    DETERMINERS,
    EVENTS,
    PREDICATES,
    PREPOSITIONS,
    SMALL_WORDS,
    TITLES,
    TRADES,
    is_first_name,
    is_one_of,
    is_role,
    key_of,
    singular,
    verb_of,
)

Keys = tuple[str, ...]

_IDLE = word_set("own new next dear lovely good")  # they do not change which one is meant
_OTHER_ONE = word_set("old ex former previous other first great step")
_KINDS_OF_PHONE = word_set("phone contact")


class Entity(NamedTuple):
    """A person or a thing.

    Attributes:
        path: The keys of each owner in turn, and last its own. Ada's "my sister's car" is ada, sister, car.
        is_mine: Whether the path begins with the speaker.
        is_name: Whether the path begins with a name, or with the speaker.
    """

    path: tuple[Keys, ...] = ()
    is_mine: bool = False
    is_name: bool = False

    @property
    def head(self) -> str:
        return self.path[-1][-1] if self.path else ""

    @property
    def keys(self) -> frozenset[str]:
        return frozenset(key for keys in self.path for key in keys)

    @property
    def is_speaker(self) -> bool:
        return self.is_mine and len(self.path) == 1

    @property
    def is_named_person(self) -> bool:
        return self.is_name and len(self.path) == 1

    @property
    def is_person(self) -> bool:
        """Pets count."""
        return self.is_named_person or is_role(self.head) or self.head in ("he", "she", "they")

    @property
    def owner(self) -> "Entity":
        return self._replace(path=self.path[:-1])

    def owning(self, *keys: str) -> "Entity":
        return self._replace(path=(*self.path, keys))


def speaker_entity(name: str) -> Entity:
    """Whom "I" means. People go by their first names."""
    first = next((word for word in words_of(name) if word not in TITLES), "i")
    return Entity(((key_of(first),),), is_mine=True, is_name=True)


def may_be_name(word: Word) -> bool:
    """By its capital, by the list of first names, or else by being no word that is known."""
    if not word[:1].isalpha() or word in PREDICATES or weekday_in(word) is not None:
        return False
    if is_first_name(word) and word not in SMALL_WORDS:
        return True
    if word in SMALL_WORDS:
        return word.written in ("Will", "May")
    is_known = is_listed(word) or is_listed(singular(word)) or verb_of(word) or is_role(word) or word in EVENTS
    return word.written[0].isupper() or not (is_known or word in MONTHS or word.endswith(("ing", "ly", "ed")))


def is_surely_name(words: Words) -> bool:
    """Whether these words, which do not begin a sentence, are a name by their capitals or by the list."""
    if not 0 < len(words) <= 3 or not all(may_be_name(word) or word in TITLES for word in words):
        return False
    first = words[0]
    return is_first_name(first) or (first in TITLES and len(words) > 1) or first.written[0].isupper()


def entity_of(words: Words, speaker: str) -> Entity:
    if len(words) == 1 and words[0] in ("i", "me", "myself", "we", "us"):
        return speaker_entity(speaker)
    if "and" in words[1:-1]:  # "Anna and I" is taken for Anna, and never for something that has both their keys
        return entity_of(words[: [str(word) for word in words].index("and", 1)], speaker)
    link = next((index for index, word in enumerate(words) if index and word in PREPOSITIONS | {"of"}), None)
    if link is not None:
        return _linked(entity_of(words[:link], speaker), words[link], entity_of(words[link + 1 :], speaker))
    groups: list[Words] = [[]]
    for word in words:
        if word == "'s":
            groups.append([])
        else:
            groups[-1].append(word)
    path = tuple(filter(None, map(_keys, groups)))
    is_mine = words[:1] == ["my"]
    if len(path) > 1 and path[-1][-1] in ("appointment", "surgery") and is_one_of(path[-2][-1], TRADES):
        path = (*path[:-2], path[-2] + path[-1])  # "my doctor's appointment" is mine, and not the doctor's
    if is_mine:
        return Entity(speaker_entity(speaker).path + path, is_mine=True, is_name=True)
    return Entity(path, is_name=bool(_keys(groups[0])) and _is_name(groups[0]))


def is_meant(asked: Entity, told: Entity) -> bool:
    """Whether what was told of is the very one that is asked about. "The key" may be "the spare key"."""
    if not (asked.path and told.path):
        return False
    if is_same(asked, told):
        return True
    if not asked.is_name and asked.path == told.path[-1:] and not (told.is_person or told.head in ATTRIBUTES):
        return True  # "the party" may be Tom's party, and the answer says so
    told_path = told.path[1:] if told.is_mine and not asked.is_name else told.path
    if len(told_path) != len(asked.path) or asked.is_named_person != told.is_named_person:
        return False
    pairs = enumerate(zip(asked.path, told_path, strict=True))
    return all(_fits(short, full, is_name=index == 0 and asked.is_name) for index, (short, full) in pairs)


def is_same(one: Entity, other: Entity) -> bool:
    """As "the shed key" and "the key to the shed" are, and "my keys" and "the keys"."""
    if not (one.path and other.path):
        return False
    if one.is_named_person != other.is_named_person and (one.is_mine or other.is_mine):
        return False
    if one.keys == other.keys:
        return one.head == other.head or one.is_named_person
    mine, plain = (one, other) if one.is_mine else (other, one)
    is_unowned = not plain.is_name and plain.head == mine.head
    return mine.is_mine and is_unowned and Entity(mine.path[1:]).keys == plain.keys


def _fits(short: Keys, full: Keys, is_name: bool) -> bool:
    more = set(full) - set(short)
    if not set(short) <= set(full) or more & _OTHER_ONE:
        return False
    return not more or is_name or (short[-1] == full[-1] and short != ("number",))


def _keys(words: Words) -> Keys:
    keys = [key_of(word) for word in words if word[0].isalnum() and word not in DETERMINERS and word not in _IDLE]
    if keys[-1:] == ["number"]:
        keys = [key for key in keys if key not in _KINDS_OF_PHONE]
        keys = keys[:-1] if keys[-2:] == ["pin", "number"] else keys
    return tuple(keys[:-1] if keys[-2:] == ["email", "address"] else keys)


def _is_name(words: Words) -> bool:
    if not words or words[0] in DETERMINERS:
        return False
    if words in (["will"], ["may"]):
        return True
    if len(words) == 1 and not is_first_name(words[0]) and (is_listed(singular(words[0])) or is_role(words[0])):
        return False  # "Keys are in the hall"
    return is_surely_name(words) or (len(words) == 1 and may_be_name(words[0]) and words[0][-1] != "s")


def _linked(thing: Entity, preposition: str, other: Entity) -> Entity:
    """The name of my doctor is my doctor's name, and the rose by the gate is the gate rose."""
    if not (thing.path and other.path):
        return thing
    if preposition in ("of", "for") and not thing.is_mine and (other.is_name or other.is_person):
        return other.owning(*thing.path[-1])
    described = Entity(other.path[1:] if other.is_mine else other.path)
    return thing._replace(path=(*thing.path[:-1], (*sorted(described.keys), *thing.path[-1])))
