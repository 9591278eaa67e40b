"""How far a tree has got, as plain data, so that a fresh copy of it can go on from there after a restart."""

import hashlib
import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from ...configs.reading.fields import Place
from ...core.errors import ThymosError
from .blackboard import Entry
from .node import Node
from .ports import Wire
from .values import written

LONGEST_VALUE = 2000  # characters of a text, or items of a list


class Checkpointer:
    """Takes and restores all that a halt would leave of a tree: the places that nodes keep, and plain entries.

    A checkpoint is of use only to a tree that is written the same way. It leaves out the entries that still have
    the values which the tree was `given`.
    """

    def __init__(self, root: Node, given: Mapping[str, Any]) -> None:
        self._given = {f"0.{name}": root.board[name] for name in given}
        nodes = [root]
        for node in nodes:
            nodes += node.nodes
        written_as = repr([(node.type_name, len(node.nodes), sorted(node.attributes.items())) for node in nodes])
        self._shape = hashlib.sha256(written_as.encode()).hexdigest()[:16]
        self._keepers = {str(index): node for index, node in enumerate(nodes) if node.kept_place is not None}
        self._own_values: dict[str, Wire] = {
            f"{index}.{name}": wire
            for index, node in enumerate(nodes)
            for name, wire in node.wires.items()
            if wire.port.direction == "inout" and wire.entry is None
        }
        self._boards = list({id(node.board): node.board for node in nodes}.values())

    def take(self) -> dict[str, Any]:
        places = {key: node.kept_place for key, node in self._keepers.items() if node.kept_place}
        places |= {key: wire.literal for key, wire in self._own_values.items() if _is_plain(wire.literal)}
        changed = {key: entry.value for key, entry in self._entries() if entry.value is not self._given.get(key)}
        entries = {key: plain for key, value in changed.items() if _is_plain(plain := _as_plain(value))}
        return {"shape": self._shape, "places": places, "entries": entries}

    def restore(self, checkpoint: Mapping[str, Any]) -> None:
        if checkpoint.get("shape") != self._shape:
            return
        for key, place in checkpoint["places"].items():
            if key in self._keepers:
                self._keepers[key].go_on_from(place)
            elif key in self._own_values:
                self._own_values[key].write(place)
        for key, value in checkpoint["entries"].items():
            board, _, name = key.partition(".")
            with suppress(ThymosError):  # a plugin's port may have another type by now
                self._boards[int(board)].local(name).write(value)

    def _entries(self) -> Iterator[tuple[str, Entry]]:
        for index, board in enumerate(self._boards):
            yield from ((f"{index}.{name}", entry) for name, entry in board.entries.items())


def _as_plain(value: object) -> object:
    """A port reads a place from its text. A list is copied, since a node may change it."""
    if isinstance(value, Place):
        return written(value)
    return list(value) if type(value) is list else value


def _is_plain(value: object) -> bool:
    if type(value) is list:
        return len(value) <= LONGEST_VALUE and all(type(item) is not list and _is_plain(item) for item in value)
    if type(value) is float:
        return math.isfinite(value)
    return type(value) in (bool, int) or (type(value) is str and len(value) <= LONGEST_VALUE)
