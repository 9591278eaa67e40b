"""The facts, and which of them have each word, so that a question is laid over only a few."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import count, islice
from typing import NamedTuple

from ...dialogue.understanding.facts.stored import search_keys

MOST_WITH_ALL, MOST_WITH_ONE = 40, 20  # of the latest facts that have all the keys of a search, or any one


class Fact(NamedTuple):
    """Something that the robot was told, by whom, and when [s on the calendar]."""

    teller: str
    words: str
    time: float


class FactIndex:
    """An inverted index. Facts come out in the order in which they were added."""

    def __init__(self, facts: Iterable[Fact] = ()) -> None:
        self._numbers = count()
        self._facts: dict[int, Fact] = {}
        self._having: dict[str, dict[int, None]] = defaultdict(dict)
        for fact in facts:
            self.add(fact)

    @property
    def facts(self) -> list[Fact]:
        return list(self._facts.values())

    def add(self, fact: Fact) -> None:
        number = next(self._numbers)
        self._facts[number] = fact
        for key in search_keys(fact.words, fact.teller):
            self._having[key][number] = None

    def remove(self, facts: Collection[Fact]) -> None:
        gone = set(facts)
        for number in [number for number, fact in self._facts.items() if fact in gone]:
            fact = self._facts.pop(number)
            for key in search_keys(fact.words, fact.teller):
                del self._having[key][number]
                if not self._having[key]:
                    del self._having[key]

    def search(self, searches: Iterable[Collection[str]], with_any: bool = True) -> list[Fact]:
        """The latest facts that have all the known keys of some search, and `with_any`, the latest with each key."""
        found: set[int] = set()
        for keys in searches:
            lists = sorted((self._having[key] for key in keys if key in self._having), key=len)
            if not lists or not (with_any or len(lists) == len(keys)):
                continue
            common = set(lists[0]).intersection(*(one.keys() for one in lists[1:]))
            found.update(sorted(common)[-MOST_WITH_ALL:])
            for numbers in lists if with_any else ():
                found.update(islice(reversed(numbers), MOST_WITH_ONE))
        return [self._facts[number] for number in sorted(found)]
