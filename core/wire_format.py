"""Plain data between processes: JSON, with the bytes of its arrays after it."""

import json
import struct
from collections.abc import Iterator, Mapping
from typing import IO, Any

import numpy as np

_SIZES = struct.Struct("!II")


def send(file: IO[bytes], value: object) -> None:
    """Tuples stay tuples, and named ones keep their names."""
    arrays = bytearray()

    def plain(value: Any) -> Any:
        if isinstance(value, np.ndarray):
            start = len(arrays)
            arrays.extend(value.tobytes() + bytes(-value.nbytes % 8))
            return {"array": [value.dtype.str, value.shape, start]}
        if isinstance(value, tuple):
            return {"tuple": [type(value).__name__, *map(plain, value)]}
        if isinstance(value, list):
            return [plain(item) for item in value]
        if isinstance(value, dict):
            return {"table": [[key, plain(item)] for key, item in value.items()]}
        return value.item() if isinstance(value, np.generic) else value

    text = json.dumps(plain(value)).encode()
    file.write(_SIZES.pack(len(text), len(arrays)) + text + arrays)
    file.flush()


def receive(file: IO[bytes], kinds: Mapping[str, type] | None = None) -> Iterator[Any]:
    """Each value that is sent, until the other end closes. A named tuple that is not among `kinds` loses its name."""

    def typed(keys: dict[str, Any]) -> Any:
        if "array" in keys:
            kind, shape, start = keys["array"]
            return np.ndarray(shape, kind, arrays, start)
        if "table" in keys:
            return dict(keys["table"])
        name, *items = keys["tuple"]
        return kinds[name](*items) if kinds and name in kinds else tuple(items)

    while len(head := file.read(_SIZES.size)) == _SIZES.size:
        text_size, arrays_size = _SIZES.unpack(head)
        text = file.read(text_size)
        arrays = bytearray(file.read(arrays_size))
        if (len(text), len(arrays)) != (text_size, arrays_size):
            return
        yield json.loads(text, object_hook=typed)
