"""The statements that are kept word for word, beside the facts."""

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from ...configs.reading.text import storable
from .store import Statement, Store
from .writer import StoreWriter

MOST_REMARKS = 500  # beyond which the oldest goes


class Remark(NamedTuple):
    """What someone said, and when [s on the calendar].

    `about` has what its pronouns stood for, or the sentences that it may have been meant to put right. One that
    `is_private` is quoted only to its teller.
    """

    teller: str
    words: str
    time: float
    about: str = ""
    is_private: bool = False


class Remarks:
    """The latest remarks, the oldest first. Each change is passed to the writer."""

    def __init__(self, store: Store | None, writer: StoreWriter) -> None:
        self._writer = writer
        self._kept = [Remark(*row) for row in store.rows["remarks"]] if store else []

    def __iter__(self) -> Iterator[Remark]:
        return iter(self._kept)

    def add(self, remark: Remark) -> None:
        remark = remark._replace(words=storable(remark.words), about=storable(remark.about))
        statements = [_deletion(oldest) for oldest in self._kept[: 1 - MOST_REMARKS]]
        self._kept = [*self._kept[1 - MOST_REMARKS :], remark]
        self._writer.write([*statements, ("INSERT INTO remarks VALUES (?, ?, ?, ?, ?)", remark)])

    def make_private(self, remarks: Collection[Remark]) -> None:
        self._kept = [one._replace(is_private=True) if one in remarks else one for one in self._kept]
        update = "UPDATE remarks SET private = 1 WHERE teller = ? AND words = ? AND time = ?"
        if remarks:
            self._writer.write([(update, remark[:3]) for remark in remarks])

    def drop(self, is_meant: Callable[[Remark], bool]) -> None:
        if gone := set(filter(is_meant, self._kept)):
            self._kept = [remark for remark in self._kept if remark not in gone]
            self._writer.write([_deletion(remark) for remark in gone])

    def rename_teller(self, former: str, name: str) -> None:
        self._kept = [one._replace(teller=name) if one.teller == former else one for one in self._kept]
        self._writer.write([("UPDATE remarks SET teller = ? WHERE teller = ?", (name, former))])


def _deletion(remark: Remark) -> Statement:
    return "DELETE FROM remarks WHERE teller = ? AND words = ? AND time = ?", remark[:3]
