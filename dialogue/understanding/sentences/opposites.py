"""Words that an embedding takes for each other, though they ask for the opposite."""

import re
from collections.abc import Iterable
from itertools import pairwise

from ..fixed_phrases import plain
from ..slots import key_words

_PAIRS = (
    ("on", "off out"),
    ("up", "down"),
    ("open", "close shut"),
    ("lock", "unlock"),
    ("start begin resume", "stop end finish cancel quit pause"),
    ("set book order schedule", "cancel unset"),
    ("raise increase louder brighter brighten warmer higher", "lower decrease reduce quieter dimmer dim cooler"),
    ("enable activate arm on set start", "disable deactivate disarm off unset cancel stop"),
    ("fill load pack", "empty unload unpack"),
    ("plug connect", "unplug disconnect"),
    ("add", "remove"),
    ("mute", "unmute"),
    ("in", "out"),
    ("left", "right"),
    ("morning", "night"),
)
_SIDES = [(frozenset(one.split()), frozenset(other.split())) for one, other in _PAIRS]
_PARTICLES = frozenset({"on", "off", "up", "down", "in", "out"})
_TAKES_A_PARTICLE = r"\b(?:turn|switch|put|flick|shut|power|roll|pull|wind|let|take|bring|check|sign|log)\w*\b"
_DETERMINERS = frozenset({"the", "my", "a", "our"})
_ADJECTIVES = frozenset({"left", "right", "morning", "night"})
_HOW_MUCH = r"\ba (?:\w+ )?(?:bit|little|lot|touch|tad|notch|fraction|smidge|degree|few|couple|while|moment|minute)\b"
_GENERAL = key_words(
    "turn switch put flick make give get go do now little bit quick again robot kindly mind like want need"
)
_SIDED = key_words(" ".join(word for pair in _PAIRS for word in pair))


def opposes(text: str, examples: Iterable[str]) -> bool:
    """Whether the words take one side of a pair, and the examples take only the other."""
    said = _sided_words(text)
    known = {word for example in examples for word in _sided_words(example)}
    return any(
        said & mine and known & theirs and not known & mine and not said & theirs
        for one, other in _SIDES
        for mine, theirs in ((one, other), (other, one))
    )


def is_about_something_else(text: str, examples: Iterable[str], places: Iterable[str]) -> bool:
    """Whether the words do the examples' deed to another thing: "switch on the oven" for "switch on the light"."""
    known = {key for example in examples for key in key_words(example)}
    named = key_words(text) - _GENERAL - _SIDED - key_words(" ".join(places))
    return bool(named) and named.isdisjoint(known) and not key_words(text).isdisjoint(known)


def _sided_words(text: str) -> set[str]:
    """The "on" of "on the table" takes no side, nor does the "lock" of "the lock"."""
    words = re.sub(_HOW_MUCH, "", plain(text)).split()
    sided = {word for before, word in pairwise(["", *words]) if before not in _DETERMINERS or word in _ADJECTIVES}
    sided -= _PARTICLES
    has_verb = re.search(_TAKES_A_PARTICLE, " ".join(words))
    for index, word in enumerate(words):
        follows_verb = index and re.fullmatch(_TAKES_A_PARTICLE, words[index - 1])
        following = words[index + 1] if index + 1 < len(words) else "now"
        if word in _PARTICLES and (follows_verb or following not in _DETERMINERS or (has_verb and word == "off")):
            sided.add(word)
    return sided
