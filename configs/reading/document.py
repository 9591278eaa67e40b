"""YAML read into values that remember their file and line.

Every scalar stays text until a field of a known type reads it, so a place called `no` is a name and `1e-3` a number.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from ...core.errors import InputError, Location, Problem, ThymosError, raise_errors, refuse
from .text import read_text

MOST_DEPTH = 32
MOST_VALUES = 1_000_000  # with aliases expanded

_NULLS = ("", "~", "null", "Null", "NULL")


class Scalar(str):
    """A YAML scalar, as text that knows `where` it was written and whether it was `quoted`."""

    where = Location()
    quoted = False
    bare = False  # a key with nothing after it, not even `null`


class Items(list[Any]):
    """A YAML list that knows `where` it was written.

    `doubt` is two of its items that may be one number with a decimal comma.
    """

    where = Location()
    doubt = ""


class Table(dict[str, Any]):
    """A YAML mapping that knows `where` it was written. Its keys are `Scalar`s, and so know their lines."""

    where = Location()


def place_of(value: object, fallback: Location = Location()) -> Location:  # noqa: B008
    """Where a value was written, if it came from a file."""
    return value.where if isinstance(value, Scalar | Items | Table) else fallback


def locate(data: Any, *steps: str | int) -> Location:
    """Where the value at a path of keys and indices was written, or the nearest enclosing one that was."""
    where = place_of(data)
    for step in steps:
        if isinstance(data, dict) and step in data:
            where = place_of(next(key for key in data if key == step), where)
            data = data[step]
        elif isinstance(data, list) and isinstance(step, int) and step < len(data):
            data = data[step]
            where = place_of(data, where)
        else:
            break
    return where


def doubts(value: object) -> Iterator[Problem]:
    """Warnings of what is valid, and may have been meant otherwise."""
    if isinstance(value, Items) and value.doubt:
        advice = "Write decimals with a point, or a space after each comma."
        yield Problem(value.where, f'"{value.doubt}" is read as two numbers. {advice}', "warning")
    if isinstance(value, dict):
        for key in value:
            if isinstance(key, Scalar) and key.bare:
                message = f'"{key}" has no value, and is read as null. Write null to mean that.'
                yield Problem(key.where, message, "warning")
        for item in value.values():
            yield from doubts(item)
    elif isinstance(value, list):
        for item in value:
            yield from doubts(item)


def overlay(base: dict[str, Any], changes: dict[str, Any]) -> Table:
    """`base` with `changes` laid over it, mapping within mapping."""
    merged = Table()
    merged.where = place_of(changes)
    changed_keys = {key: key for key in changes}
    for key, value in base.items():
        merged[changed_keys.get(key, key)] = value  # keeps the base's order, and the line of whoever spoke last
    for key, value in changes.items():
        both = isinstance(value, dict) and isinstance(base.get(key), dict)
        merged[key] = overlay(base[key], value) if both else value
    return merged


def read_fields(text: str) -> Table:
    """The mapping in a line of YAML, which may do without its outer braces."""
    text = text.strip().removeprefix("json:")
    try:
        return _parse(text if text.startswith("{") else f"{{{text}}}", None)
    except InputError as error:
        raise ThymosError(f"its fields cannot be read: {error.problems[0].message}") from None


def read_document(path: Path, named_at: Location | None = None) -> Table:
    """The mapping in a YAML file."""
    return _parse(read_text(path, named_at), path)


def _parse(text: str, path: Path | None) -> Table:
    try:
        value = _Composer(path, yaml.parse(text, Loader=yaml.BaseLoader)).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        cause = error.problem or "it cannot be parsed"
        if "'\\t'" in cause:
            cause = "it has a tab where YAML allows only spaces"
        elif mark and any("\xa0" in line for line in text.split("\n")[max(0, mark.line - 1) : mark.line + 1]):
            cause += ". There is a no-break space on this line or the one before, as in text from a web page"
        elif "got '?'" in cause:
            cause = "text with a question mark must be in quotes inside [ ] or { }"
        elif error.context and error.context_mark:
            cause += f", {error.context} from line {error.context_mark.line + 1}"
        raise refuse(Location(path, mark.line + 1 if mark else None), f"this is not valid YAML: {cause}.") from None
    except yaml.reader.ReaderError as error:
        where = Location(path, text.count("\n", 0, error.position) + 1)
        raise refuse(where, "this line has a control character, which YAML does not allow.") from None
    if not isinstance(value, Table):
        if value is None:
            found = "the file is empty"
        elif isinstance(value, list):
            found = "found a list"
        else:
            found = "found text"
        raise refuse(place_of(value, Location(path, 1)), f"expected lines of `key: value`, but {found}.")
    return value


def _split_number(before: Any, after: Any) -> str:
    """The number that two events would be if the comma between them were a decimal one."""
    if not all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (before, after)):
        return ""
    touching = after.start_mark.index == before.end_mark.index + 1
    text = f"{before.value},{after.value}"
    return text if touching and re.fullmatch(r"[+-]?\d+,\d+[a-z]*", text) else ""


class _Composer:
    """A builder of `Scalar`s, `Items` and `Table`s from a YAML parser's events, within the limits of size and depth."""

    def __init__(self, path: Path | None, events: Iterator[Any]) -> None:
        self._path = path
        self._events = events
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = 0
        self._problems: list[Problem] = []

    def document(self) -> Any:
        value = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                another = self._value(event, 0)
                if value is not None and another is not None:
                    raise refuse(self._where(event), "a second YAML document starts here. Keep one in each file.")
                value = another if value is None else value
        raise_errors(self._problems)
        return value

    def _where(self, event: Any) -> Location:
        return Location(self._path, event.start_mark.line + 1)

    def _value(self, event: Any, depth: int) -> Any:
        where = self._where(event)
        before = self._count
        if depth > MOST_DEPTH:
            raise refuse(where, f"values are nested deeper than the limit of {MOST_DEPTH}.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise refuse(where, f"*{event.anchor} refers to no &{event.anchor} above it.")
            value, size = self._anchors[event.anchor]
            self._add(size, where)
            return value
        self._add(1, where)
        if event.tag and not event.tag.startswith("tag:yaml.org,2002:"):
            raise refuse(where, f"the tag {event.tag} is not supported. Put text that starts with ! in quotes.")
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else self._scalar(event)
        else:
            value = self._items(depth) if isinstance(event, yaml.SequenceStartEvent) else self._table(depth)
            value.where = where
        if event.anchor:
            self._anchors[event.anchor] = value, self._count - before
        return value

    def _add(self, count: int, where: Location) -> None:
        self._count += count
        if self._count > MOST_VALUES:
            raise refuse(where, f"the file expands to more than the limit of {MOST_VALUES:,} values.")

    def _scalar(self, event: Any) -> Scalar:
        scalar = Scalar(event.value)
        scalar.where = self._where(event)
        scalar.quoted = bool(event.style)
        return scalar

    def _items(self, depth: int) -> Items:
        items = Items()
        before = None
        splits = list[str]()
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.append(self._value(event, depth + 1))
            splits = [*splits[-6:], _split_number(before, event)]
            before = event
        if not all(splits[1:]) and not any("." in item for item in items if isinstance(item, str)):
            items.doubt = next((text for text in splits if not re.fullmatch(r"(.*,0+)?", text)), "")
        return items

    def _table(self, depth: int) -> Table:
        table = Table()
        before = None
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise refuse(
                    self._where(event), "a key must be plain text. Put text that starts with { or [ in quotes."
                )
            key = self._scalar(event)
            if key in table:
                first = locate(table, key).line
                self._problems.append(Problem(key.where, f'"{key}" is given twice; it is also on line {first}.'))
            number = _split_number(before, event)
            table[key] = self._value(before := next(self._events), depth + 1)
            key.bare = getattr(before, "value", None) == "" and not before.style
            if number and table[key] is None:
                raise refuse(key.where, f'the comma in "{number}" starts another key. Write decimals with a point.')
        if "<<" in table:  # YAML's merge key
            merged = table.pop("<<")
            for source in merged if isinstance(merged, list) else [merged]:
                if not isinstance(source, dict):
                    raise refuse(place_of(source, self._where(event)), "<< merges mappings only.")
                table.update({key: value for key, value in source.items() if key not in table})
        return table
