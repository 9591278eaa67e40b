"""The SQLite file under `--state`. Each write is one transaction, which is on the disk when it returns."""

import fcntl
import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterable, Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any

from ...core.errors import InputError, Location, refuse
from .formats import FORMAT, TABLES, format_of, migrate
from .mentions import concerns

FILE = "memory.sqlite"
BACKUP = "memory.format-{}.sqlite"  # as it was before it was migrated from that format
APPLICATION = 0x54484D53  # "THMS"

Statement = tuple[str, Sequence[object]]


class Store:
    """The open database of one state folder, which it locks.

    `rows` has what each table but the log held at the start. Any one thread at a time may write.
    """

    def __init__(self, folder: Path) -> None:
        self.path = path = folder / FILE
        with ExitStack() as stack:
            try:
                folder.mkdir(parents=True, exist_ok=True)
                lock = os.open(folder, os.O_RDONLY)
                stack.callback(os.close, lock)
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                if not os.path.lexists(path):
                    _create(path)
                    os.fsync(lock)
                self.rows = _read_copy(path)
                if not (os.access(folder, os.W_OK) and os.access(path, os.W_OK)):
                    raise PermissionError("it or its folder is read-only")
                self._connection = stack.enter_context(closing(sqlite3.connect(path, check_same_thread=False)))
                for setting in ("journal_mode = DELETE", "synchronous = EXTRA", "secure_delete = ON"):
                    self._connection.execute(f"PRAGMA {setting}")
                self._connection.create_function("concerns", 2, concerns, deterministic=True)
                if format_of(self._connection) < FORMAT:
                    _back_up(self._connection, folder)
                    os.fsync(lock)
                    migrate(self._connection)
            except BlockingIOError:
                raise refuse(Location(folder), "another robot is using this state. Give each its own folder.") from None
            except FileExistsError:
                raise refuse(Location(folder), "this is a file, and a robot's state is kept in a folder.") from None
            except (OSError, sqlite3.Error) as error:
                cause = getattr(error, "strerror", None) or error
                raise refuse(Location(path), f"the memory cannot be opened: {cause}.") from None
            self._closing = stack.pop_all()

    def write(self, statements: Iterable[Statement]) -> None:
        with self._connection:
            for statement in statements:
                self._connection.execute(*statement)

    def reread(self) -> None:
        """Have `rows` as the next run would find them."""
        self.rows = _read_copy(self.path)

    def scrub(self) -> None:
        """Rebuild the file, so that nothing deleted can linger in it, and remove the backups that still hold it."""
        self._connection.execute("VACUUM")
        for number in range(1, FORMAT):
            self.path.with_name(BACKUP.format(number)).unlink(missing_ok=True)

    def close(self) -> None:
        self._closing.close()


def damaged(path: Path, cause: str) -> InputError:
    advice = "It has been left as it is. Restore a copy, or move it away to start afresh."
    return refuse(Location(path), f"the memory is damaged: {cause}. {advice}")


def _create(path: Path) -> None:
    """Under another name first, so that a file with the real name is never half made."""
    draft = path.with_name(f".{FILE}.new")
    draft.unlink(missing_ok=True)
    draft.touch(0o600)
    with closing(sqlite3.connect(draft)) as connection:
        connection.execute("PRAGMA journal_mode = OFF")
        connection.execute(f"PRAGMA application_id = {APPLICATION}")
        migrate(connection)
    path.with_name(f"{FILE}-journal").unlink(missing_ok=True)  # of a store that was removed, and must not be replayed
    draft.replace(path)


def _back_up(connection: sqlite3.Connection, folder: Path) -> None:
    """Keep a whole copy, which the release that wrote it can still open."""
    draft = folder / f".{FILE}.backup"
    draft.unlink(missing_ok=True)
    draft.touch(0o600)
    try:
        with closing(sqlite3.connect(draft)) as copy:
            connection.backup(copy)
        draft.replace(folder / BACKUP.format(format_of(connection)))
    finally:
        draft.unlink(missing_ok=True)


def _read_copy(path: Path) -> dict[str, list[Any]]:
    """SQLite may write to a file that it only opens, to undo an unfinished change. So it is shown a copy first.

    Any migration is tried on that copy too.
    """
    with tempfile.TemporaryDirectory() as folder:
        for suffix in ("", "-journal", "-wal"):
            if not suffix or os.path.exists(f"{path}{suffix}"):
                shutil.copyfile(f"{path}{suffix}", Path(folder, FILE + suffix))
        try:
            with closing(sqlite3.connect(Path(folder, FILE))) as copy:
                return _read(copy, path)
        except (sqlite3.Error, UnicodeDecodeError) as error:
            raise damaged(path, str(error)[:200]) from None


def _read(connection: sqlite3.Connection, path: Path) -> dict[str, list[Any]]:
    def pragma(name: str) -> Any:
        return connection.execute(f"PRAGMA {name}").fetchone()[0]

    if pragma("application_id") != APPLICATION or format_of(connection) < 1:
        raise sqlite3.DatabaseError("it is empty, or another program's")
    if (version := format_of(connection)) > FORMAT:
        found = f"this memory has format {version}, and this Thymos reads up to format {FORMAT}"
        raise refuse(Location(path), f"{found}. It has been left as it is. Upgrade Thymos to open it.")
    if (verdict := pragma("integrity_check")) != "ok":
        raise sqlite3.DatabaseError(" ".join(verdict.split()))
    migrate(connection)
    return {
        table: connection.execute(f"SELECT {', '.join(columns)} FROM {table} ORDER BY rowid").fetchall()
        for table, columns in TABLES.items()
        if table != "log"
    }
