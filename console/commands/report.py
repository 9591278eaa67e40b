"""`thymos report`: saving a recording as a page of plots."""

from pathlib import Path

from ...configs.reading.text import write_text
from ...core.errors import Location, refuse
from ..reports.html import write_report
from ..terminal.output import say
from ..terminal.recording_file import open_recording


def save_report(path: Path, out: Path | None) -> None:
    if (out := out or path.with_suffix(".html")).suffix.lower() not in (".html", ".htm"):
        raise refuse(Location(out), "a report is a file whose name ends in .html.")
    with open_recording(path) as recording:
        try:
            page = write_report(recording)
        except (LookupError, TypeError, ValueError):
            raise refuse(Location(path), "its messages are not as Thymos writes them.") from None
    write_text(out, page)
    say(f"Saved the report as {out}.")
