"""What phrases stand for: the names on a site, people, and the things that are found about a house."""

from collections import ChainMap
from collections.abc import Collection, Iterable
from functools import cache
from typing import Any

from ...configs.maps.site import Site
from ...configs.schemas.talk import read_language
from .commands.lexicon import Lexicon, with_names_marked
from .commands.noun_phrases import NounPhrase, noun_phrase
from .commands.words import NounKind, tokenise
from .fixed_phrases import plain

_SETTINGS = ("in", "of", "near", "nearest", "closest", "best", "cheapest")  # "the nearest coffee" is out in the town


def lexicon_of(site: Site, things: Iterable[str] = (), people: Iterable[str] = ()) -> Lexicon:
    """The names on a site, and those of the things and people that the robot has come to know."""
    members = [name for names in site.kinds.values() for name in names]
    kept = [name for piece in site.furniture.values() for name in piece.keeps]
    return Lexicon(tuple(site.places), tuple(site.furniture), (*site.kinds, *members, *kept, *things), tuple(people))


def names_of_destinations(site: Site) -> Collection[str]:
    """As `site.destinations`, but a view, which grows when a place is named."""
    tables: list[Any] = [site.places, site.furniture]
    return ChainMap(*tables)


def with_first_names(lexicon: Lexicon, phrases: Iterable[str]) -> Lexicon:
    """With each phrase that is a common first name among its people."""
    names = [phrase for phrase in phrases if plain(phrase) in _first_names()]
    return lexicon._replace(people=(*lexicon.people, *names))


def may_be_a_person(phrase: str, lexicon: Lexicon) -> bool:
    """Anything may be, bar a thing, a place or furniture."""
    return _noun(phrase, lexicon).kind not in (NounKind.THING, NounKind.PLACE, NounKind.FURNITURE)


def is_a_spot(phrase: str, lexicon: Lexicon) -> bool:
    return _noun(phrase, lexicon).kind in (NounKind.PLACE, NounKind.FURNITURE)


def is_a_person(phrase: str, lexicon: Lexicon) -> bool:
    """A word for a person, a name that the robot knows, or a common first name alone."""
    return _noun(phrase, lexicon).kind == NounKind.PERSON or plain(phrase) in _first_names()


def is_of_the_house(phrase: str, lexicon: Lexicon) -> bool:
    """Whether the robot might come across it. A thing with a capital, as in "the Golden Gate", is not."""
    if any(word in _SETTINGS for word in plain(phrase).split()):
        return False
    noun = _noun(phrase, lexicon)
    is_proper = noun.head.written.istitle() and not noun.head.known_as
    return is_a_person(phrase, lexicon) or (noun.kind == NounKind.THING and not is_proper)


def _noun(phrase: str, lexicon: Lexicon) -> NounPhrase:
    return noun_phrase(with_names_marked(tokenise(phrase), lexicon))


@cache
def _first_names() -> frozenset[str]:
    return frozenset(read_language("first_names.yaml")["names"].split())
