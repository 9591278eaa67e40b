"""Grounding: which spots, things and people a plain phrase describes, such as "the red cup on the desk"."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from ...configs.maps.site import Site
from ...configs.reading.text import folded
from ...hal.messages import Appearance
from .things import SeenThing

PRONOUNS = ("it", "them", "him", "her", "that", "this", "that one", "this one", "those", "these", "one")
IN_HAND = ("this", "these", "this one", "this thing")  # said of what the speaker holds out
ONESELF = ("me", "myself", "us")
EVERY = -1  # as a number of things
COLOURS = frozenset(
    ("red", "orange", "yellow", "green", "blue", "purple", "pink", "white", "black", "gray", "brown", "silver", "gold")
)

_ARTICLES = {"the", "a", "an", "some", "any", "my", "our", "your", "his", "her", "their", "that", "this", "those"}
_NUMBERS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
_ANYTHING = {"thing", "object", "item", "something", "anything", "everything", "stuff", "one"}
_CONTAINERS = {"cup", "glass", "mug", "can", "bottle", "piece", "box", "packet", "bag", "carton", "pair", "bowl"}
_UNSEEN_QUALITIES = {"nice", "cold", "fresh", "own", "favourite", "favorite", "other", "another", "more", "same", "of"}
_PURPOSES = {"drink": ("drink",), "eat": ("food", "snack", "fruit"), "read": ("book", "magazine", "newspaper")}
_PERSONS = {"person", "someone", "somebody", "anyone", "anybody", "everyone", "everybody", "whoever", "human"}
_PERSONS |= {"man", "woman", "lady", "gentleman", "guy", "boy", "girl", "guest", "resident", "visitor"}
_NO_TRAITS = {
    "who",
    "is",
    "are",
    "wearing",
    "wear",
    "dressed",
    "in",
    "with",
    "to",
    "and",
    "nearest",
    "closest",
    "there",
}
_NO_TRAITS |= {"down", "up", "on", "all", "here"}
_SAME_IN_BOTH_NUMBERS = {"glasses", "scissors", "trousers", "jeans", "news", "series"}
_SINGULARS = {"people": "person", "men": "man", "women": "woman", "knives": "knife", "shelves": "shelf"}
_SINGULARS |= {"cookies": "cookie", "brownies": "brownie", "smoothies": "smoothie", "loaves": "loaf", "pies": "pie"}
_SYNONYMS = {
    "coke": "cola",
    "mug": "cup",
    "spectacle": "glasses",
    "spec": "glasses",
    "medication": "medicine",
    "beverage": "drink",
    "fridge": "refrigerator",
    "couch": "sofa",
    "settee": "sofa",
    "bookcase": "bookshelf",
    "television": "tv",
    "telly": "tv",
    "grey": "gray",
    "jumper": "sweater",
    "pullover": "sweater",
    "seated": "sitting",
    "wave": "waving",
    "raised": "raising",
    "hand": "arm",
}
_COMPOUNDS = {"t shirt": "tshirt", "remote control": "remote", "mobile phone": "phone", "cell phone": "phone"}
SUPERLATIVES = {  # what is measured, and whether the most of it is meant
    "biggest": ("volume", True),
    "largest": ("volume", True),
    "smallest": ("volume", False),
    "tiniest": ("volume", False),
    "heaviest": ("mass", True),
    "lightest": ("mass", False),
    "tallest": ("height", True),
    "shortest": ("height", False),
    "longest": ("length", True),
    "widest": ("length", True),
    "thickest": ("thickness", True),
    "thinnest": ("thickness", False),
}
_SIZES = {"big": "biggest", "large": "biggest", "bigger": "biggest", "small": "smallest", "smaller": "smallest"}
_SIZES |= {"little": "smallest", "larger": "biggest", "tall": "tallest"}
_WHERE = re.compile(
    r"(?i) (?:(?:that|which|who) (?:is|are) )?(?:in|inside|at|on|on top of|by|near|beside|next to|from|in front of) "
)


def _singular(word: str) -> str:
    if word in _SAME_IN_BOTH_NUMBERS or word in _SINGULARS:
        return _SINGULARS.get(word, word)
    if re.search(r"(?:ss|sh|ch|x|[ao]to|go)es$", word):
        return word[:-2]
    if re.search(r"\w\wies$", word):
        return word[:-3] + "y"
    return word[:-1] if re.search(r"\w[^su]s$", word) and word not in _ARTICLES | {"is"} else word


def _is_plural(phrase: str) -> bool:
    return any(word != _singular(word) or word in _SAME_IN_BOTH_NUMBERS for word in _written(phrase)[-1:])


def _written(phrase: str) -> list[str]:
    text: str = " ".join(re.findall(r"[^\W_]+(?:'s?)?", folded(phrase).replace("\N{RIGHT SINGLE QUOTATION MARK}", "'")))
    for words, word in _COMPOUNDS.items():
        text = text.replace(words, word)
    return list(map(str, text.split()))


def in_singular(phrase: str) -> str:
    """For saying: "people wearing hats" is "person wearing hats", and "red cups" is "red cup"."""
    words = phrase.split()
    noun = next((index for index, word in enumerate(words) if _singular(word) in _PERSONS), len(words) - 1)
    return " ".join(_singular(word) if index == noun else word for index, word in enumerate(words))


@lru_cache(maxsize=4096)
def words_of(phrase: str) -> tuple[str, ...]:
    """Its words without articles, each in one form, so that "the Fridges" is "refrigerator"."""
    singulars = (word if "'" in word else _singular(word) for word in _written(phrase) if word not in _ARTICLES)
    return tuple(_SYNONYMS.get(word, word) for word in singulars)


def is_same_name(one: str, other: str) -> bool:
    """Edith is Edith Clark."""
    words = set(_written(one))
    other_words = set(_written(other))
    return bool(words and other_words) and (words <= other_words or other_words <= words)


def is_one_of(phrase: str, words: Collection[str]) -> bool:
    return " ".join(_written(phrase)) in words


def spots_called(phrase: str, site: Site) -> list[str]:
    """The places and furniture that a phrase may mean: "the table" is any table, unless one is called just that."""
    if exact := site.place_named(phrase) or site.furniture_named(phrase):
        return [exact]
    wanted = _bare(words_of(phrase))
    names = {name: _bare(words_of(name)) for name in site.destinations}
    same = [name for name, words in names.items() if "".join(words) == "".join(wanted)]
    if not wanted or same:
        return same
    found = [name for name, words in names.items() if words[-len(wanted) :] == wanted]
    rest, rooms = split_where(phrase, site)
    if rooms:  # "the table in the kitchen"
        return [name for name in spots_called(rest, site) if site.area_at(site.point_of(name)) in rooms]
    return found


def _bare(words: Iterable[str]) -> tuple[str, ...]:
    return tuple(word.removesuffix("'s").removesuffix("'") for word in words)


def split_where(phrase: str, site: Site) -> tuple[str, tuple[str, ...]]:
    """A phrase without its ending such as "in the kitchen", and the spots that this names."""
    for match in _WHERE.finditer(phrase[:200]):
        if spots := spots_called(phrase[match.end() :], site):
            return phrase[: match.start()], tuple(spots)
    return phrase, ()


@dataclass(frozen=True)
class ThingDescription:
    """A phrase for things, read.

    Attributes:
        noun: The phrase without its article, number and whereabouts, for saying.
        words: Those that a thing's name and colour must have. The last is its noun. With none, any thing fits.
        labels: The names of its members, if the noun is a kind.
        count: How many are wanted, or `EVERY`.
        where: The spots on or in which they lie.
        number: That of the one thing which is meant, if that is settled.
    """

    phrase: str
    noun: str
    words: tuple[str, ...]
    labels: frozenset[tuple[str, ...]] = frozenset()
    owner: str = ""
    superlative: str = ""
    count: int = 1
    is_definite: bool = False
    where: tuple[str, ...] = ()
    number: int | None = None

    def fits_label(self, label: str, colour: str | None = None) -> bool:
        written = words_of(label)
        owners = [word for word in written if word.endswith("'s")]
        if self.owner and owners and not is_same_name(owners[0][:-2], self.owner):
            return False
        if not self.words:
            return True
        own = tuple(word for word in written if word not in owners)
        known = {*own, *words_of(colour or "")}
        if any(own[len(own) - len(member) :] == member for member in self.labels):
            return set(self.words[:-1]) & COLOURS <= known
        heads = {*own[-1:], *(own[index - 1] for index, word in enumerate(own) if word == "of")}
        return self.words[-1] in heads and set(self.words) <= known

    def means_several(self, label: str) -> bool:
        """Whether it speaks of several such things, as "the cups" does of a cup, and "the keys" not of keys."""
        return self.is_definite and _is_plural(self.noun) and not _is_plural(label)

    def fits(self, thing: SeenThing) -> bool:
        return thing.number == self.number if self.number else self.fits_label(thing.label, thing.colour)

    def could_be(self, label: str) -> bool:
        """Whether a thing of this name or kind may fit, whatever its colour."""
        plain = replace(self, words=tuple(word for word in self.words[:-1] if word not in COLOURS) + self.words[-1:])
        return plain.fits_label(label)


def describe_thing(phrase: str, site: Site, speaker: str = "") -> ThingDescription:
    """`speaker` is whom "my" means. The planner may add "#12", the thing's number, or "#Jane", its owner."""
    text, _, tag = phrase.rpartition(" #") if " #" in phrase else (phrase, "", "")
    number = tag if re.fullmatch(r"[0-9]{1,9}", tag) else ""
    rest, where = split_where(text, site)
    written = _written(rest)
    owner = next((word[:-2] for word in written if word.endswith("'s")), speaker if "my" in written else "")
    count = _count_in(written)
    superlative = next((_SIZES.get(word, word) for word in written if word in SUPERLATIVES or word in _SIZES), "")
    skipped = {*_NUMBERS[1:], *SUPERLATIVES, *_SIZES, *_UNSEEN_QUALITIES, "all", "every", "both", "couple", "each"}
    words = [word for word in words_of(rest) if word not in skipped and not word.isdecimal() and "'s" not in word]
    if "of" in written and len(words) > 1 and words[0] in _CONTAINERS:
        del words[0]
    kinds = [tuple(words[start:]) for start in range(len(words)) if set(words[:start]) <= COLOURS]
    if len(words) > 2 and words[0] in _ANYTHING and words[-2] == "to":
        kinds = [(kind,) for kind in _PURPOSES.get(words[-1], ())]
        words = list(kinds[0]) if kinds else words
    elif words and (words[-1] in _ANYTHING or words[0] == "something"):
        qualities = [word for word in words if word not in _ANYTHING]
        words = qualities and [*qualities, "thing"]
        kinds = []
    elif words[:1] == ["one"]:
        del words[0]
    labels = _members(kinds, site) | ({()} if words[-1:] == ["thing"] else set())
    noun = re.sub(rf"(?i)^(?:(?:{'|'.join(sorted(_ARTICLES))}|all|of|{'|'.join(_NUMBERS)}|\d+) )+", "", rest.strip())
    is_definite = bool(owner or {"the", "my", "that", "this"} & set(written[:1]))
    owner = tag if tag and not number else owner
    return ThingDescription(
        text, noun, tuple(words), labels, owner, superlative, count, is_definite, where, int(number) if number else None
    )


def _count_in(written: list[str]) -> int:
    for word in written[:3]:
        if word in _NUMBERS or (word.isdecimal() and 0 < len(word) < 3 and int(word)):
            return _NUMBERS.index(word) + 1 if word in _NUMBERS else int(word)
        if word in ("both", "couple"):
            return 2
        if word in ("all", "every", "each", "everything"):
            return EVERY
    return 1


def _members(kinds: Iterable[tuple[str, ...]], site: Site) -> frozenset[tuple[str, ...]]:
    """A kind may list other kinds."""
    by_words = {words_of(kind): members for kind, members in site.kinds.items()}
    found: set[tuple[str, ...]] = set()
    waiting = list(kinds)
    while waiting:
        members = {words_of(member) for member in by_words.get(waiting.pop(), ())} - found
        found |= members
        waiting += members
    return frozenset(found - {()})


@dataclass(frozen=True)
class PersonDescription:
    """A phrase for a person, read. `who` is the phrase without its `where`. With no name or traits, anyone fits.

    `rather_not` is the name of one who is meant only if nobody else fits, as the speaker is by "the person".
    """

    who: str
    name: str = ""
    traits: frozenset[str] = frozenset()
    where: tuple[str, ...] = ()
    rather_not: str = ""

    def fits(self, appearance: Appearance) -> bool:
        seen = (appearance.wears, appearance.gesture, appearance.posture)
        return self.traits <= {word for trait in seen for word in words_of(trait or "")}


def describe_person(phrase: str, site: Site) -> PersonDescription:
    """Any words that speak of no "person" or the like are a name, as "the nurse" is."""
    who, where = split_where(phrase.strip(), site)
    words = words_of(who)
    if not words or is_one_of(who, (*ONESELF, *PRONOUNS)):
        return PersonDescription("someone", where=where)
    if _PERSONS.isdisjoint(words) or (who.istitle() and len(words) == 1 and words[0] in ("guy", "lady", "man")):
        name = who.title() if who.islower() and not who.startswith(("the ", "my ", "a ")) else who
        return PersonDescription(name, name, where=where)
    return PersonDescription(who, traits=frozenset(words) - _PERSONS - _NO_TRAITS, where=where)


def names_people(phrase: str, site: Site) -> bool:
    """Whether it surely speaks of people, as "the waving person" does."""
    return not _PERSONS.isdisjoint(words_of(split_where(phrase, site)[0]))
