"""The names in the robot's world, and how they are picked out of a command."""

from collections.abc import Collection
from typing import NamedTuple

from .nouns import singulars
from .words import NounKind, Word, Words, text_of, tokenise


class Lexicon(NamedTuple):
    """The names in the robot's world. With none, nothing is grounded. `things` has their kinds too."""

    places: Collection[str] = ()
    furniture: Collection[str] = ()
    things: Collection[str] = ()
    people: Collection[str] = ()


def with_names_marked(words: Words, lexicon: Lexicon) -> Words:
    """Each name becomes one word that knows its kind. The longest name wins, and plurals count."""
    kinds = _kinds_by_name(lexicon)
    longest = max((name.count(" ") + 1 for name in kinds), default=0)
    marked: Words = []
    start = 0
    while start < len(words):
        spans = (words[start : start + length] for length in range(min(longest, len(words) - start), 0, -1))
        found = ((span, kinds[form]) for span in spans for form in singulars(" ".join(span)) if form in kinds)
        span, kind = next(found, ([words[start]], None))
        marked.append(Word(" ".join(span), text_of(span), span[0].is_glued, kind) if kind else span[0])
        start += len(span)
    return marked


def _kinds_by_name(lexicon: Lexicon) -> dict[str, NounKind]:
    kinds: dict[str, NounKind] = {}
    for kind, names in (  # the later kind wins
        (NounKind.THING, lexicon.things),
        (NounKind.PLACE, lexicon.places),
        (NounKind.FURNITURE, lexicon.furniture),
        (NounKind.PERSON, lexicon.people),
    ):
        for name in names:
            plain = name.lower() if name.isalpha() else " ".join(tokenise(name.replace("_", " ")))
            kinds[plain.removeprefix("the ")] = kind
    return kinds
