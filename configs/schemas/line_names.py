"""Finding the lines whose names are likely to be slips. A new name is no error, since any tree may say it."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path

from ...core.errors import Problem, nearest
from ..shipped import FOLDER
from .lines import Wording, load_lines

MOST_FILES = 500  # that are looked at, in and below the folder of a file of lines
LARGEST_FILE = 1_000_000  # bytes
_NAMED_AFTER_WORK = ("accept_", "did_goal_")


def misspelt_lines(lines: Mapping[str, Wording], work: Collection[str] = ()) -> Iterator[Problem]:
    """A warning for each line that is named nearly as a shipped one is, and that no tree or plugin near it names.

    `work` has the personality's goals and actions, after which lines may be named.
    """
    files = {name: line.where().file for name, line in lines.items()}
    own = {name: file for name, file in files.items() if file and not file.is_relative_to(FOLDER)}
    if not own:
        return
    known = load_lines(sorted(FOLDER.glob("personalities/*/lines.yaml"))).keys()
    for_work = {start + name for start in _NAMED_AFTER_WORK for name in work}
    for name, file in own.items():
        if name in known or name in for_work or (not work and name.startswith(_NAMED_AFTER_WORK)):
            continue
        if (guess := nearest(name, [*known, *for_work])) and not _is_named_near(name, file.parent):
            message = f'no tree beside this file says the line "{name}". Did you mean "{guess}"?'
            yield Problem(lines[name].where(), message, "warning")


def _is_named_near(name: str, folder: Path) -> bool:
    quoted = re.compile(rf"""["']{name}["']""".encode())
    for file in islice(chain(folder.glob("*"), folder.glob("*/*")), MOST_FILES):
        with suppress(OSError):
            is_source = file.suffix.lower() in (".xml", ".py", ".yaml") and file.is_file()
            if is_source and file.stat().st_size <= LARGEST_FILE and quoted.search(file.read_bytes()):
                return True
    return False
