"""What simulated people understand of the robot's words. They have nothing else to go by."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from ....configs.reading.text import folded
from ....configs.schemas.things import Thing

CueKind = Literal["load", "unload", "give", "have", "follow", "lead", "name", "question"]

_CUES: dict[CueKind, str] = {
    "load": r"\bput (?P<thing>[^.!?]+?) on(?:to)? my tray\b",
    "unload": r"\btake (?P<thing>[^.!?]+?) (?:from|off) my tray\b(?:,? and put \w+ (?:down )?on (?P<place>[^.!?]+))?",
    "give": r"\bgive me (?P<thing>[^.!?]+)",
    "have": r"\bhave you got (?P<thing>[^.!?]+) with you\b",
    "follow": r"\bfollow me\b",
    "lead": r"\blead the way\b",
    "name": r"\bwhat(?: is|'s) your name\b",
    "question": r"\bwhat(?: is|'s) your question\b",
}
_ARE_YOU = re.compile(r"(?<!how )(?<!where )(?<!who )\bare you ((?:(?:mrs?|ms|dr|prof)\. |[^?,.!])+)\?", re.IGNORECASE)


class Cue(NamedTuple):
    """Something that a line asks of its addressee, with the words for the thing and the place that it is about."""

    kind: CueKind
    thing: str = ""
    place: str = ""


def _plain(text: str) -> str:
    return " ".join(folded(text).replace("_", " ").split())


def cue_in(line: str) -> Cue | None:
    words = _plain(line)
    for kind, pattern in _CUES.items():
        if found := re.search(pattern, words):
            thing, _, source = (found.groupdict().get("thing") or "").partition(" from ")
            if kind == "load":
                return Cue(kind, thing, source or words[found.end() :].partition(" from ")[2])
            return Cue(kind, thing, words if kind == "lead" else found.groupdict().get("place") or "")
    return None


def says_arrived(line: str) -> bool:
    return "here we are" in _plain(line)


def name_asked_about(line: str, names: Iterable[str]) -> str | None:
    """The name in "Are you Edith?". With a small letter it must be someone's, since "Are you well?" has none."""
    if asked := _ARE_YOU.search(line):
        name = asked[1].strip()
        if name[:1].isupper() or any(is_called(one, name) for one in names):
            return name
    return None


def is_called(name: str, words: str) -> bool:
    """A part of the name will do, such as "Edith" for Edith Smith."""
    return bool(words.strip()) and set(_plain(words).split()) <= set(_plain(name).split())


def is_vocative(name: str, line: str) -> bool:
    """Whether the name stands apart, as in "Edith, hello." and "Hello, Edith."."""
    stops = r"[,:!?]|(?<!\bMr)(?<!\bMrs)(?<!\bMs)(?<!\bDr)\."
    whole = _plain(name).replace(".", "")
    return any(is_called(whole, part.replace(".", "")) for part in re.split(stops, line))


def _mentions(words: str, name: str) -> bool:
    return re.search(rf"(?<!\w){re.escape(_plain(name))}(?:e?s)?(?!\w)", words) is not None


def name_in(words: str, names: Iterable[str]) -> str | None:
    """The longest of the names that is among the words, so that "kitchen table" wins over "kitchen"."""
    return max((name for name in names if _mentions(words, name)), key=len, default=None)


def things_meant(words: str, things: Sequence[Thing], kinds: Mapping[str, Sequence[str]]) -> list[int]:
    """The numbers of the things that some words name: by name, or else by kind. A colour narrows them."""
    labels = [thing.name or "thing" for thing in things]
    name = name_in(words, [*labels, *kinds, *(name for names in kinds.values() for name in names)])
    if name is None:
        return []
    meant = {_plain(one) for one in (name, *kinds.get(name, ()))}
    colour = name_in(words.replace(_plain(name), " ", 1), [thing.colour for thing in things if thing.colour])
    return [
        number
        for number, thing in enumerate(things)
        if _plain(labels[number]) in meant and (colour is None or _plain(thing.colour or colour) == _plain(colour))
    ]


def means_anything(words: str) -> bool:
    """Whether the words point at a thing, and do not name it."""
    return words in ("it", "this", "that", "them", "this thing", "the thing")
