"""Lines from standard input."""

import codecs
import io
import os
import re
import select
import sys
import termios
import tty
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, Self

from ...configs.reading.text import encoding_of

LONGEST_LINE = 2000
_ESCAPE = re.compile(r"\x1b(?:\[[0-9;]*[A-Za-z~]|O.)?")  # arrows and the like


class _Decoder:
    """A decoder of a stream of bytes, which tells the encoding from the first of them."""

    def __init__(self) -> None:
        self._decoder: codecs.IncrementalDecoder | None = None

    def decode(self, data: bytes) -> str:
        self._decoder = self._decoder or codecs.getincrementaldecoder(encoding_of(data))("replace")
        return self._decoder.decode(data, final=not data)


def piped_lines() -> Iterator[str]:
    """Each line of standard input, as soon as it has come."""
    decoder = io.IncrementalNewlineDecoder(None, translate=True)
    rest = ""
    characters = _Decoder()
    while data := os.read(sys.stdin.fileno(), 65536):
        *lines, rest = (rest + decoder.decode(characters.decode(data))).split("\n")
        yield from lines
    if rest := rest + decoder.decode(characters.decode(b""), final=True):
        yield rest.removesuffix("\n")


class Keyboard:
    """A reader of lines from standard input, which never waits.

    With `own_echo`, a terminal's keys come one by one and are not echoed: the caller shows `typed`, the line so far.
    `echoes` says whether that is so.
    """

    def __init__(self, own_echo: bool) -> None:
        self.typed = ""
        self._decoder = _Decoder()
        self._settings: list[Any] | None = None
        try:
            self._input: int | None = sys.stdin.fileno()
        except (AttributeError, OSError, ValueError):
            self._input = None
        self.echoes = own_echo and self._input is not None and os.isatty(self._input) and self._ours()

    def __enter__(self) -> Self:
        if self.echoes and self._input is not None:
            self._settings = termios.tcgetattr(self._input)
            tty.setcbreak(self._input, termios.TCSANOW)
        return self

    def __exit__(self, *_: object) -> None:
        if self._settings:
            with suppress(termios.error):  # the terminal may have gone
                termios.tcsetattr(sys.stdin.fileno(), termios.TCSANOW, self._settings)

    @property
    def ended(self) -> bool:
        return self._input is None

    def lines(self) -> list[str]:
        """The lines that have been finished since the last call."""
        if self._input is None or not (select.select([self._input], [], [], 0)[0] and self._ours()):
            return []
        try:
            data = os.read(self._input, 4096)
        except OSError:
            data = b""
        if not data:
            self._input = None
        finished = []
        for key in _ESCAPE.sub("", self._decoder.decode(data)) if data else "\n":
            if key in "\r\n":
                finished.append(self.typed.strip())
                self.typed = ""
            elif key in "\x7f\b":
                self.typed = self.typed[:-1]
            elif key == "\x15":  # Ctrl-U
                self.typed = ""
            elif (key.isprintable() or key == "\t") and len(self.typed) < LONGEST_LINE:
                self.typed += key
        return [line for line in finished if line]

    def _ours(self) -> bool:
        """A job in the background that read its terminal would be suspended."""
        try:
            return self._input is not None and os.tcgetpgrp(self._input) == os.getpgrp()
        except OSError:
            return True
