"""The log for staff: what the robot was asked, did, said and was told, by the time of day."""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterable
from contextlib import closing, suppress
from datetime import date
from pathlib import Path
from typing import Literal, NamedTuple

from ...configs.reading.text import storable
from ...core.calendar import Calendar
from ...core.clock import Clock, Timer
from ...core.errors import Location, refuse
from ...core.service import Service
from .formats import FORMAT, format_of
from .mentions import concerns
from .store import FILE, Statement
from .writer import StoreWriter

WITHHELD_FOR = 60.0  # s after a forgetting, in which the robot's own reply may still name what was forgotten
LONGEST_ENTRY = 2000  # characters

EntryKind = Literal[
    "asked", "began", "paused", "done", "failed", "cancelled", "missed", "said", "heard", "answered", "alert", "notice"
]  # fmt: skip


class LogEntry(NamedTuple):
    """One line of the log. `time` is local, in ISO 8601 with its offset. `task` is a task's id, or empty."""

    time: str
    kind: str
    who: str
    task: str
    text: str


class Journal(Service):
    """Writes the log. It is never read back by the robot."""

    def __init__(self, writer: StoreWriter, calendar: Calendar, clock: Clock) -> None:
        self._writer = writer
        self._calendar = calendar
        self._clock = clock
        self._withheld: list[tuple[str, Timer]] = []

    def add(self, kind: EntryKind, text: str, who: str = "", task: str = "") -> None:
        self._withheld = [one for one in self._withheld if not one[1].expired]
        if kind in ("said", "heard") and any(concerns(text, subject) for subject, _ in self._withheld):
            return
        self._writer.write_in_passing(self.statement(kind, text, who, task))

    def statement(self, kind: EntryKind, text: str, who: str = "", task: str = "") -> Statement:
        """The entry, for a caller that writes it with something else. Any thread may ask."""
        time = self._calendar.zoned.isoformat(timespec="seconds")
        entry = LogEntry(time, kind, storable(who[:LONGEST_ENTRY]), task, storable(text[:LONGEST_ENTRY]))
        return "INSERT INTO log VALUES (?, ?, ?, ?, ?)", entry

    def erase(self, subjects: Iterable[str]) -> None:
        """Every entry by these people, or that has these names or words."""
        for subject in filter(None, subjects):
            self._withheld.append((subject, self._clock.timer(WITHHELD_FOR)))
            self._writer.write([("DELETE FROM log WHERE concerns(who, ?1) OR concerns(text, ?1)", (subject,))])


def read_log(folder: Path, day: date | None) -> tuple[date | None, list[LogEntry]]:
    """A day's entries, by default those of the last that has any. The robot may be running."""
    path = folder / FILE
    if not path.is_file():
        raise refuse(Location(folder), f"there is no {FILE} here. Name the folder that the robot has as its --state.")
    with suppress(sqlite3.OperationalError):
        return _read(path, day, read_only=True)
    try:  # after a power cut the file must be rolled back first, which is done to a copy
        with tempfile.TemporaryDirectory() as scratch:
            for file in folder.glob(f"{FILE}*"):
                shutil.copyfile(file, Path(scratch, file.name))
            return _read(Path(scratch, FILE), day, read_only=False, shown=path)
    except (OSError, sqlite3.Error) as error:
        raise refuse(Location(path), f"the log cannot be read: {error}.") from None


def _read(
    path: Path, day: date | None, read_only: bool, shown: Path | None = None
) -> tuple[date | None, list[LogEntry]]:
    address = f"{path.absolute().as_uri()}?mode={'ro' if read_only else 'rw'}"
    with closing(sqlite3.connect(address, uri=True)) as connection:
        try:
            version = format_of(connection)
        except sqlite3.OperationalError:
            raise
        except sqlite3.DatabaseError as error:
            raise refuse(Location(shown or path), f"the memory is damaged: {error}.") from None
        if version > FORMAT:
            raise refuse(Location(shown or path), f"this memory has format {version}. Upgrade Thymos to read it.")
        if version < 2:  # which had no log
            return day, []
        if day is None:
            last = connection.execute("SELECT time FROM log ORDER BY rowid DESC LIMIT 1").fetchone()
            if last is None:
                return None, []
            day = date.fromisoformat(last[0][:10])
        query = "SELECT time, kind, who, task, text FROM log WHERE substr(time, 1, 10) = ? ORDER BY rowid"
        return day, [LogEntry(*row) for row in connection.execute(query, (day.isoformat(),))]
