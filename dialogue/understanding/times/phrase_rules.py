"""The form of a rule in the grammar of times."""

import re
from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from .sentence import phrase
from .spoken_time import SpokenTime

UNCLEAR = SpokenTime(flaw="unclear")
IMPOSSIBLE = SpokenTime(flaw="impossible")

# It takes the match and today's date. It gives None if the words turn out to be no time.
PhraseReader = Callable[[re.Match[str], date], SpokenTime | None]


class PhraseRule(NamedTuple):
    """One kind of phrase. One that `is_bare`, such as a number alone, counts only where a time is expected."""

    pattern: re.Pattern[str]
    read: PhraseReader
    is_bare: bool


class PhraseRules(list[PhraseRule]):
    """Rules, which are added by decorating their readers."""

    def on(self, pattern: str, is_bare: bool = False) -> Callable[[PhraseReader], PhraseReader]:
        def add(read: PhraseReader) -> PhraseReader:
            self.append(PhraseRule(phrase(pattern), read, is_bare))
            return read

        return add

    def fixed(self, pattern: str, time: SpokenTime, is_bare: bool = False) -> None:
        """For a phrase that always means the same."""
        self.on(pattern, is_bare)(lambda *_: time)
