"""`thymos log`: a day of the robot's work, for the staff."""

import csv
import sys
from pathlib import Path

from ...agent.memory.journal import LogEntry, read_log
from ...core.calendar import parse_date
from ...core.errors import Location, refuse
from ..terminal.output import JsonLines, complain, printable, say

_STARTS_A_FORMULA = ("=", "+", "-", "@", "\N{FULLWIDTH EQUALS SIGN}", "\N{FULLWIDTH PLUS SIGN}")


def show_log(state: Path, day: str | None, as_csv: bool, as_json: bool) -> None:
    if as_csv and as_json:
        raise refuse(Location(), "give either --csv or --json.")
    try:
        asked = None if day is None else parse_date(day)
    except ValueError as error:
        raise refuse(Location(), f"--day: {error}") from None
    shown, entries = read_log(state, asked)
    if as_csv:
        _write_csv(entries)
    elif as_json:
        for entry in entries:
            JsonLines(sys.stdout).write(**entry._asdict())
    elif entries and shown:
        say(f"{shown:%A} {shown.day} {shown:%B %Y}")
        for entry in entries:
            say(_line(entry))
    if not entries:
        complain(f"Nothing was logged on {shown}." if shown else "Nothing has been logged yet.")


def _line(entry: LogEntry) -> str:
    """On one line, so that no text can pass for another entry."""
    who = f"{entry.who}: " if entry.who else ""
    task = f"  [{entry.task}]" if entry.task else ""
    return f"{entry.time[11:19]}  {entry.kind:<9} " + " ".join(f"{who}{entry.text}".split()) + task


def _write_csv(entries: list[LogEntry]) -> None:
    sys.stdout.reconfigure(encoding="utf-8", newline="")  # pyright: ignore[reportAttributeAccessIssue]
    writer = csv.writer(sys.stdout, quoting=csv.QUOTE_ALL)
    writer.writerow(LogEntry._fields)
    writer.writerows(map(_as_text, entry) for entry in entries)


def _as_text(cell: str) -> str:
    """A spreadsheet shows a cell that begins with an apostrophe, and does not run it."""
    cell = printable(" ".join(cell.split()))
    return f"'{cell}" if cell.startswith(_STARTS_A_FORMULA) else cell
