"""Taking a scenario's files to a machine that lacks them."""

import os
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import NamedTuple

from ...core.errors import Location, refuse
from ..shipped import FOLDER
from .text import relocating

MOST_BYTES = 1_000_000_000
_LEFT_BEHIND = (".mcap", ".pyc", ".sqlite")


class FileBundle(NamedTuple):
    """Files that are packed for another machine.

    Attributes:
        files: Each file's content, by its absolute path.
        folder: The sender's working folder.
        home: The sender's home folder.
    """

    files: dict[str, bytes]
    folder: str
    home: str


def pack(paths: Iterable[Path]) -> FileBundle:
    """A folder goes whole, and so does that of a Python file, which may import or open what lies beside it."""
    files: dict[str, Path] = {}
    for path in paths:
        if not path.resolve().is_relative_to(FOLDER.resolve()):
            within = _within(path if path.is_dir() else path.parent) if path.is_dir() or path.suffix == ".py" else ()
            files |= {os.path.abspath(file): file for file in (path, *within) if file.is_file()}
    if sum(sizes := [file.stat().st_size for file in files.values()]) > MOST_BYTES:
        largest = max(zip(sizes, files.values(), strict=True))[1]
        message = f"the files to send come to over the limit of {MOST_BYTES / 1e9:g} GB, and this is the largest."
        raise refuse(Location(largest), f"{message} Keep plugins and models in folders of their own.")
    try:
        return FileBundle({name: file.read_bytes() for name, file in files.items()}, os.getcwd(), str(Path.home()))
    except OSError as error:
        raise refuse(Location(Path(error.filename)), f"cannot be read: {error.strerror}.") from None


@contextmanager
def unpacked(bundle: FileBundle) -> Iterator[Path]:
    """Meanwhile every path means what it did to the sender. Gives the folder that stands for the sender's root."""
    with tempfile.TemporaryDirectory(prefix="thymos-") as scratch:
        root = Path(scratch).resolve()
        for name, content in bundle.files.items():
            (file := root / name.lstrip("/")).parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(content)
        (folder := root / bundle.folder.lstrip("/")).mkdir(parents=True, exist_ok=True)
        with chdir(folder), relocating(root, Path(bundle.home)):
            yield root


def _within(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if name[0] != "." and not Path(parent, name, "pyvenv.cfg").exists()]
        yield from (Path(parent, name) for name in names if name[0] != "." and not name.endswith(_LEFT_BEHIND))
