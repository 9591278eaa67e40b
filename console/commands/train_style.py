"""`thymos train style`: learning styles from files of sentences."""

import os
import re
import time
from pathlib import Path

from ...configs.reading.text import read_text
from ...core.errors import Location, refuse
from ...core.pretrained import require
from ..terminal.output import complain, say
from ..terminal.signals import Stopped, stop_on_signals

FEWEST_LINES = 20


def train_style(out: Path, pairs: list[str]) -> int:
    require("talk")
    began = time.monotonic()
    texts = dict[str, list[str]]()
    for pair in pairs:
        if not (match := re.fullmatch(r"([\w-]+)=(.+)", pair)) or match[1] in texts:
            raise refuse(Location(), f'expected NAME=FILE.txt, with a new name each time, but found "{pair}".')
        texts[match[1]] = lines = [line.strip() for line in read_text(Path(match[2])).splitlines() if line.strip()]
        if len(set(lines)) < FEWEST_LINES:
            message = (
                f"a style needs {FEWEST_LINES} different sentences or more, one a line, and this has {len(set(lines))}."
            )
            raise refuse(Location(Path(match[2])), message)
    if len(texts) < 2:
        raise refuse(Location(), "a style is learned by contrast, so give two or more: happy=a.txt sad=b.txt.")
    try:
        out.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refuse(Location(out), f"the folder cannot be made: {error.strerror}.") from None
    if not os.access(out, os.W_OK):
        raise refuse(Location(out), "the folder is read-only.")
    try:
        with stop_on_signals(None):
            from ...dialogue.generation.style.corpus import learn, save
            from ...dialogue.neural import QUICK_EMBEDDER, Embedder

            save(learn(texts, QUICK_EMBEDDER, Embedder(complain, QUICK_EMBEDDER), say), out)
    except Stopped as stop:
        complain("Interrupted. No style was written.")
        return 128 + stop.number
    say(f"Saved {', '.join(texts)} in {out}, after {time.monotonic() - began:.0f} s.")
    say(f"Try it: thymos restyle --style {out} --to {next(iter(texts))}")
    return 0
