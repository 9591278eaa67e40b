"""The shipped lists of opinion words and phrases, and finding them in a sentence."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from ....configs.schemas.talk import read_language
from .inflection import past, with_ing, with_s
from .words import Words, in_full

MOODS = ("positive", "negative")
PHRASE = "phrase"
_FORMS: dict[str, dict[str, Callable[[str], str]]] = {
    "noun": {"plural": with_s},
    "verb": {"verb_s": with_s, "past": past, "verb_ing": with_ing},
}
_WILDCARDS = {
    "ANY": r"\w+ ",
    "DIGITS": r"\d+ ",
    "START": r"(?:^|(?<=[^\w\s] ))",
    "END": r"(?=$|[^\w\s']|(?:and|but|though|because|here|there|today|too|again|now|as well|overall) )",
}


class Opinion(NamedTuple):
    """A span of a sentence that expresses a mood, with the `opposites` that may take its place.

    `kind` is a part of speech, or `PHRASE`. A span that only looks like an opinion has no `mood`.
    """

    start: int
    end: int
    mood: str | None
    kind: str
    opposites: tuple[str, ...]


class Opposites:
    """The tables of `mood_words.yaml`, `mood_phrases.yaml` and `mood_conduct.yaml`.

    `absolute` adjectives take no "very". `staff` are the nouns for people who serve.
    """

    def __init__(self) -> None:
        self._words: dict[str, Opinion] = {}
        self._kinds: dict[str, set[str]] = defaultdict(set)
        words = read_language("mood_words.yaml")
        self.absolute = frozenset(words["absolute"].split())
        for mood in MOODS:
            for kind, table in words[mood].items():
                self._add_words(mood, kind, table, str)
        for mood in MOODS:  # after all the plain forms, so that "amazing" is first an adjective
            for kind, forms in _FORMS.items():
                for form, inflect in forms.items():
                    self._add_words(mood, form, words[mood][kind], inflect)

        for adjective in " ".join(words["positive"]["adjective"]).split():
            self._add_words("negative", "adjective", {f"un{adjective}": adjective}, str)
        self._verdicts = words["verdicts"]

        phrases, conduct = read_language("mood_phrases.yaml"), read_language("mood_conduct.yaml")
        sets = {**phrases["sets"], **conduct["sets"]}
        self.staff = frozenset(re.findall(r"\w+", sets["STAFF"]))
        self._phrases = [(_compiled(one, sets), Opinion(0, 0, None, PHRASE, ())) for one in _listed(phrases["neutral"])]
        for mood in MOODS:
            for pattern, opposites in (*phrases[mood].items(), *conduct[mood].items()):
                self._phrases.append((_compiled(pattern, sets), Opinion(0, 0, mood, PHRASE, _listed(opposites))))

    def verdicts(self, mood: str, about: str) -> tuple[str, ...]:
        """The words in which to judge a "person", a "thing" or a "manner"."""
        return _listed(self._verdicts[mood][about])

    def words_of(self, mood: str) -> list[str]:
        """The words that are written to give this mood."""
        written = {word for one in self._words.values() if one.kind != "comparative" for word in one.opposites[:1]}
        return sorted(word for word in written if word in self._words and self._words[word].mood == mood)

    def kinds_of(self, word: str) -> frozenset[str]:
        """The parts of speech under which the word is listed, if any."""
        return frozenset(self._kinds.get(word, ()))

    def find(self, words: Words) -> list[Opinion]:
        """In order. Of two that overlap, the longer is taken, and a phrase before a word."""
        low = in_full(words)
        text = _spaced(low)
        found = []
        for pattern, opinion in self._phrases:
            for match in pattern.finditer(text):
                start, end = (text.count(" ", 0, place) for place in match.span("replaced"))
                found.append(opinion._replace(start=start, end=end))
        found += [
            self._words[word]._replace(start=at, end=at + 1) for at, word in enumerate(low) if word in self._words
        ]
        taken: list[Opinion] = []
        for opinion in sorted(found, key=lambda one: one.start - one.end):
            if all(opinion.end <= other.start or other.end <= opinion.start for other in taken):
                taken.append(opinion)
        return sorted(taken, key=lambda one: one.start)

    def _add_words(self, mood: str, kind: str, table: Mapping[str, str], inflect: Callable[[str], str]) -> None:
        for words, listed in table.items():
            opposites = tuple(map(inflect, _listed(listed)))
            for word in map(inflect, words.split()):
                self._words.setdefault(word, Opinion(0, 0, mood, kind, opposites))
                self._kinds[word].add(kind)
            for word in opposites:
                self._kinds[word].add(kind)


@cache
def shipped_opposites() -> Opposites:
    return Opposites()


def _listed(text: str) -> tuple[str, ...]:
    return tuple(part.strip() for part in text.split(","))


def _spaced(low: Words) -> str:
    return "".join(f"{word} " for word in low)


def _compiled(pattern: str, sets: Mapping[str, str]) -> re.Pattern[str]:
    """A pattern of `mood_phrases.yaml`, as a regular expression over words that are each followed by a space."""

    def translated(part: str) -> str:
        part = re.sub(r"\bcan not\b", "(can not|cannot)", part)
        return "".join(map(piece, re.findall(r"[()|]|[^\s()|]+", part)))

    def piece(token: str) -> str:
        if token in sets:
            return f"(?:{translated(sets[token])})"
        return {"(": "(?:", ")": ")", "|": "|", **_WILDCARDS}.get(token) or f"{re.escape(token)} "

    parts = re.fullmatch(r"(?:<([^>]*)>)?([^<>]+)(?:<([^>]*)>)?", pattern)
    if parts is None:
        raise ValueError(f'"{pattern}" has <...> elsewhere than at its ends')
    before, replaced, after = (translated(part or "") for part in parts.groups())
    return re.compile(f"(?<![^ ])(?:{before})(?P<replaced>{replaced})(?={after})")
