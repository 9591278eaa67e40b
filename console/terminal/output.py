"""Writing to the terminal and to scripts."""

import json
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from typing import Any, TextIO

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def printable(thing: object) -> str:
    """Text that cannot steer the terminal."""
    return _CONTROL.sub("\N{REPLACEMENT CHARACTER}", str(thing).replace("\t", " "))


def say(thing: object, file: TextIO | None = None) -> None:
    encoding = getattr(file or sys.stdout, "encoding", None) or "utf-8"
    print(printable(thing).encode(encoding, "replace").decode(encoding), file=file, flush=True)


def complain(thing: object) -> None:
    say(thing, sys.stderr)


class JsonLines:
    """A writer of JSON objects, one a line."""

    def __init__(self, file: TextIO) -> None:
        self._file = file

    def write(self, **keys: Any) -> None:
        print(json.dumps(keys, allow_nan=False), file=self._file, flush=True)


@contextmanager
def json_lines(wanted: bool) -> Iterator[JsonLines | None]:
    """If JSON is wanted, it has standard output to itself: all else, a plugin's `print` too, goes to standard error."""
    if not wanted:
        yield None
        return
    lines = JsonLines(sys.stdout)
    with redirect_stdout(sys.stderr):
        yield lines


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
