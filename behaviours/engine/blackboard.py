"""A tree's shared values. Each subtree instance has a blackboard of its own."""

from collections.abc import Mapping
from typing import Any

from ...core.errors import ThymosError
from .values import convert, type_name

UNSET: Any = object()


class Entry:
    """One named value on a blackboard.

    `kind` is its type once that is known, and `writes` counts the changes to it.
    """

    __slots__ = ("key", "kind", "value", "wired", "writes")

    def __init__(self, key: str) -> None:
        self.key = key
        self.value: Any = UNSET
        self.kind: Any = None
        self.writes = 0
        self.wired = False  # a port names it, so that it exists even while it is empty

    def write(self, value: Any) -> None:
        if self.kind is not None:
            try:
                value = convert(value, self.kind)
            except ValueError as error:
                raise ThymosError(f'the entry "{self.key}" is of type {type_name(self.kind)}: {error}.') from None
        elif type(value) in (int, float, bool):
            self.kind = type(value)
        self.value = value
        self.writes += 1

    def unset(self) -> None:
        self.value = UNSET
        self.kind = None


class Blackboard:
    """The entries of one tree, or of one instance of a subtree, by key.

    `aliases` maps keys here to keys of the parent. With `open_to_parent`, every key that does not start with `_` is the
    parent's too.
    """

    def __init__(
        self, parent: "Blackboard | None" = None, aliases: Mapping[str, str] | None = None, open_to_parent: bool = False
    ) -> None:
        self._parent = parent
        self._aliases = aliases or {}
        self._open = open_to_parent
        self._root: Blackboard = parent._root if parent else self
        self.entries: dict[str, Entry] = {}

    def entry(self, key: str) -> Entry:
        """The entry that a key means here. It is made, empty, if it is new."""
        board = self
        while True:
            if key.startswith("@"):
                board = self._root
                key = key[1:]
            if key in board.entries:
                return board.entries[key]
            if board._parent and (key in board._aliases or (board._open and not key.startswith("_"))):
                key = board._aliases.get(key, key)
                board = board._parent
            else:
                return board.local(key)

    def local(self, key: str) -> Entry:
        """An entry of this blackboard's own, whatever the parent has."""
        return self.entries.setdefault(key, Entry(key))

    def __getitem__(self, key: str) -> Any:
        if (value := self.entry(key).value) is UNSET:
            raise KeyError(key)
        return value

    def __setitem__(self, key: str, value: Any) -> None:
        self.entry(key).write(value)

    def __contains__(self, key: str) -> bool:
        return self.entry(key).value is not UNSET
