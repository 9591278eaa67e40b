"""Keys that were read from files, as plain data for another process. They keep their files and lines."""

from pathlib import Path
from typing import Any

from ...core.errors import Location
from .document import Items, Scalar, Table, place_of
from .section import Section


def packed(value: Any) -> Any:
    if isinstance(value, Section):
        return packed(value.as_written)
    if isinstance(value, dict):
        kind = "table"
        content = [(packed(key), packed(item)) for key, item in value.items()]
    elif isinstance(value, list | tuple):
        kind = "items"
        content = [packed(item) for item in value]
    elif isinstance(value, str | Path):
        kind = "scalar"
        content = str(value)
    else:
        return value
    file, line = place_of(value)
    return kind, content, file and str(file), line, getattr(value, "quoted", isinstance(value, str))


def unpacked(data: Any) -> Any:
    if not isinstance(data, tuple):
        return data
    kind, content, file, line, quoted = data
    if kind == "scalar":
        value = Scalar(content)
        value.quoted = quoted
    else:
        value = Items(map(unpacked, content)) if kind == "items" else Table(map(unpacked, pair) for pair in content)  # pyright: ignore
    value.where = Location(file and Path(file), line)
    return value
