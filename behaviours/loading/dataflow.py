"""Who reads and writes each blackboard entry, and the mistakes which that shows."""

from collections.abc import Iterator
from typing import Any

from ...core.errors import Location, Problem, nearest
from ..engine.blackboard import UNSET, Entry
from ..engine.values import convert, type_name, underlying


class Dataflow:
    """A record of where each blackboard entry is read and written, and as what type."""

    def __init__(self) -> None:
        self._reads: dict[Entry, tuple[Location, str]] = {}
        self._written: dict[Entry, None] = {}
        self._types: dict[Entry, tuple[Any, Location]] = {}
        self.indirect: list[Entry] = []  # these hold a key or a script, and so may lead to a write of any entry

    def read(self, entry: Entry, where: Location, reader: str) -> None:
        self._reads.setdefault(entry, (where, reader))

    def wrote(self, entry: Entry) -> None:
        self._written[entry] = None

    def declare(self, entry: Entry, kind: Any, where: Location) -> str | None:
        """Note a port's type. Gives what is wrong, if the entry cannot be of that type. Text goes with any type."""
        if (kind := underlying(kind)) in (Any, object, str):
            return None
        first, first_at = self._types.setdefault(entry, (kind, where))
        if type_name(first) != type_name(kind):
            other = f"{type_name(first)} at {first_at}"
            return f'the entry "{entry.key}" is {type_name(kind)} here, but {other}. Use two entries.'
        if entry.value is not UNSET:
            try:
                convert(entry.value, kind)
            except ValueError as error:
                return f'the entry "{entry.key}" starts with a value that does not suit this port: {error}.'
        if kind in (int, float, bool) and entry.value is UNSET:
            entry.kind = kind
        elif kind in (int, float, bool) and not isinstance(entry.value, str):
            entry.value = convert(entry.value, kind)
            entry.kind = kind
        return None

    def unwritten(self) -> Iterator[Problem]:
        keys = {entry.key for entry in self._written}
        advice = dict[str, str]()
        if any(entry in self._written or entry.value is not UNSET for entry in self.indirect):
            return
        for entry, (where, reader) in self._reads.items():
            if entry.value is UNSET and entry not in self._written:
                if entry.key not in advice:
                    advice[entry.key] = _advice(entry.key, keys if len(advice) < 50 else set())
                message = f'{reader} reads the entry "{entry.key}", which nothing writes. {advice[entry.key]}'
                yield Problem(where, message, "warning")


def _advice(key: str, written: set[str]) -> str:
    if key in written:
        return f'Another tree\'s is written: pass it on the SubTree, as {key}="{{{key}}}".'
    if match := nearest(key, written):
        return f'Did you mean "{match}"?'
    return "Write it first, or give it in the scenario's blackboard."
