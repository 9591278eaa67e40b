"""A personality's own lines, chosen to suit its mood."""

import random
import re
from collections.abc import Callable, Mapping, Sequence
from typing import NewType

from ...configs.schemas.personality import Wording
from ...core.errors import ThymosError, suggest
from ...core.names import takes_article
from ...core.service import Service

LineName = NewType("LineName", str)


class Phrasebook(Service):
    """A personality's lines by name, each with its wordings.

    `positive` says whether the mood is positive now.
    """

    def __init__(self, lines: Mapping[str, Wording], positive: Callable[[], bool], chance: random.Random) -> None:
        self._lines = lines
        self._positive = positive
        self._chance = chance
        self._last: dict[str, str] = {}

    def has(self, key: str) -> bool:
        return key in self._lines

    def first(self, key: str, **blanks: str) -> str:
        """Always the same way, so that asking changes nothing."""
        return filled(self._lines[key].positive[0], blanks)

    def line(self, key: str, /, **blanks: str) -> str:
        """One way to say it, not the same as last time, with each `{blank}` filled in."""
        if key not in self._lines:
            raise ThymosError(f'there is no line called "{key}". {suggest(key, self._lines, "lines")}')
        wording = self._lines[key]
        choices = wording.positive if self._positive() else wording.negative or wording.positive
        self._last[key] = text = self._chance.choice([c for c in choices if c != self._last.get(key)] or choices)
        if "{number}" in text and key.startswith("help_") and key != "help_number":
            blanks = {"number": self.first("help_number"), **blanks}  # so that a personality sets it only once
        return filled(text, blanks)


def filled(text: str, blanks: Mapping[str, str]) -> str:
    """A "the" before a blank is left out if the value takes none, as "room 12" does not."""

    def fill(blank: re.Match[str]) -> str:
        article, name = blank[1] or "", blank[2]
        if (value := blanks.get(name)) is None:
            return blank[0]
        if not article or takes_article(value):
            return article + value
        return value[:1].upper() + value[1:] if article[0] == "T" else value

    return re.sub(r"(\b[Tt]he )?\{(\w+)\}", fill, text)


def listing(things: Sequence[str]) -> str:
    """As in "a, b and c"."""
    return " and ".join(filter(None, [", ".join(things[:-1]), *things[-1:]]))
