"""Users' files as text, whatever saved them."""

import codecs
import errno
import os
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from ...core.atomic_write import replacing
from ...core.errors import Location, nearest, refuse

MOST_BYTES = 16_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # begins with UTF-16's mark, so it is tried first
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_UNMARKED = {rb"(?:[\t-~]\0){2}": "utf-16-le", rb"(?:\0[\t-~]){2}": "utf-16-be"}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']((?:iso|windows|cp|latin)[\w-]+)""", re.I)

_DRAFTED = ContextVar["tuple[Mapping[Path, str], set[Path]] | None"]("drafted", default=None)
_NOTED = ContextVar["set[Path] | None"]("noted", default=None)
_RELOCATED = ContextVar["tuple[Path, Path] | None"]("relocated", default=None)


@contextmanager
def noting() -> Iterator[set[Path]]:
    """Gives every file and folder that this thread uses meanwhile."""
    token = _NOTED.set(noted := set())
    try:
        yield noted
    finally:
        _NOTED.reset(token)


def noted(path: Path) -> Path:
    if (paths := _NOTED.get()) is not None:
        paths.add(path)
    return path


@contextmanager
def relocating(root: Path, home: Path) -> Iterator[None]:
    """In this thread, files were written on another machine, whose root has been copied to a folder here."""
    token = _RELOCATED.set((root, home))
    try:
        yield
    finally:
        _RELOCATED.reset(token)


def located(written: str, folder: Path | None) -> Path:
    """A path as its writer meant it, in a file of this folder. Windows' backslashes part folders too."""
    root, home = _RELOCATED.get() or (None, None)
    path = (home or Path.home()) / written[2:] if written.startswith("~/") else (folder or Path()) / written
    if root and path.is_absolute() and os.path.exists(root / path.relative_to("/")):
        return root / path.relative_to("/")
    if os.path.exists(path):
        return path
    return located(written.replace("\\", "/"), folder) if "\\" in written else _respelt(path) or path


def folded(name: str) -> str:
    """The same for any letter case, and for either way to encode an accent."""
    return unicodedata.normalize("NFC", name.casefold())


def _respelt(path: Path) -> Path | None:
    """The one file that Windows or macOS would have opened."""
    found = Path()
    for part in path.parts:
        if not os.path.exists(found / part):
            try:
                [part] = [name for name in os.listdir(found) if folded(name) == folded(part)]
            except (OSError, ValueError):
                return None
        found /= part
    return found


@contextmanager
def drafting(drafts: Mapping[Path, str]) -> Iterator[set[Path]]:
    """In this thread, these texts stand in for their files. It gives every file that is asked for meanwhile."""
    token = _DRAFTED.set((drafts, read := set()))
    try:
        yield read
    finally:
        _DRAFTED.reset(token)


def write_text(path: Path, text: str) -> None:
    """A file that is there is replaced only by a whole one, which keeps its mode and its kind of line end."""
    try:
        if path.exists() and not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, "it is read-only")
        ends = "\r\n" if path.exists() and b"\r\n" in path.read_bytes() else "\n"
        with replacing(path) as file:
            file.write(text.replace("\n", ends).encode(errors="replace"))
    except OSError as error:
        raise refuse(Location(path), f"cannot be written: {error.strerror}.") from None


def require_file(path: Path, named_at: Location | None = None) -> None:
    """Refuse a path that is not a file, at the line that named it if there is one."""
    try:
        if noted(path).is_file():
            return
        if path.exists():
            cause = "is a folder, not a file." if path.is_dir() else "is not an ordinary file."
        else:
            beside = [entry.name for entry in path.parent.iterdir()] if path.parent.is_dir() else []
            match = nearest(path.name, beside)
            cause = "does not exist." + (f' Did you mean "{match}"?' if match else "")
    except (OSError, ValueError) as error:
        cause = f"cannot be read: {getattr(error, 'strerror', error)}."
    raise refuse(named_at, f"{path} {cause}") if named_at else refuse(Location(path), f"this path {cause}")


def read_text(path: Path, named_at: Location | None = None) -> str:
    """With every kind of line end made a newline."""
    if drafted := _DRAFTED.get():
        drafts, read = drafted
        read.add(real := Path(os.path.abspath(path)))
        if real in drafts:
            return drafts[real]
    require_file(path, named_at)
    try:
        with path.open("rb") as file:
            raw = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise refuse(Location(path), f"cannot be read: {error.strerror}.") from None
    if len(raw) > MOST_BYTES:
        raise refuse(Location(path), f"is larger than the limit of {MOST_BYTES // 1_000_000} MB.")
    try:
        text = raw.decode(encoding := encoding_of(raw))
    except UnicodeDecodeError as error:
        where = Location(path, raw.count(b"\n", 0, error.start) + 1)
        byte = error.object[error.start : error.start + 1]
        message = f"byte 0x{byte.hex()} is not {error.encoding.upper()}."
        if error.encoding == "utf-8" and (letter := byte.decode("cp1252", "ignore")):
            message += f' It may be "{letter}" in a Windows code page, but nothing says which.'
        raise refuse(where, f"{message} Save the file as UTF-8.") from None
    if "\0" in text:
        raise refuse(Location(path), f"is not text: read as {encoding}, it has zero bytes. Save the file as UTF-8.")
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def encoding_of(start: bytes) -> str:
    """UTF-8, unless a byte-order mark, UTF-16's zero bytes or an XML declaration says otherwise."""
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    if declared := _DECLARED.match(start):
        with suppress(LookupError):
            return codecs.lookup(declared[1].decode()).name
    return next((name for pattern, name in _UNMARKED.items() if re.match(pattern, start)), "utf-8")


def storable(text: str) -> str:
    """Without half characters, which nothing could store or print."""
    return text.encode(errors="replace").decode()
