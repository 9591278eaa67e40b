"""Users' files as text, whatever saved them."""

import codecs
import errno
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from ..core.errors import Location, nearest, refuse

MOST_BYTES = 16_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # begins with UTF-16's mark, so it is tried first
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


_DRAFTED = ContextVar["tuple[Mapping[Path, str], set[Path]] | None"]("drafted", default=None)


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
    real = path.resolve()
    draft = real.with_name(f".{real.name}.{os.getpid()}.new")
    try:
        if real.exists() and not os.access(real, os.W_OK):
            raise PermissionError(errno.EACCES, "it is read-only")
        ends = "\r\n" if real.exists() and b"\r\n" in real.read_bytes() else "\n"
        with draft.open("w", encoding="utf-8", errors="replace", newline=ends) as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        if real.exists():
            shutil.copymode(real, draft)
        draft.replace(real)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise refuse(Location(path), f"cannot be written: {error.strerror}.") from None


def require_file(path: Path, named_at: Location | None = None) -> None:
    """Refuse a path that is not a file, at the line that named it if there is one."""
    try:
        if path.is_file():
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
    """UTF-8, or whatever a byte-order mark says, with every kind of line end made a newline."""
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
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), "utf-8-sig")
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        where = Location(path, raw.count(b"\n", 0, error.start) + 1)
        raise refuse(where, f"byte {error.object[error.start]:#04x} is not text. Save the file as UTF-8.") from None
    if "\0" in text:
        raise refuse(Location(path), "is not text, or is UTF-16 with no byte-order mark. Save the file as UTF-8.")
    return text.replace("\r\n", "\n").replace("\r", "\n")
