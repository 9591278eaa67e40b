"""`thymos replay` and `thymos report`."""

import threading
from contextlib import closing, suppress
from pathlib import Path

from ...agent.recording.reading import Recording
from ...configs.reading.text import write_text
from ...core.clock import format_time
from ...core.errors import Location, refuse
from ..terminal.output import complain, say
from ..terminal.signals import Stopped, stop_on_signals


def _open(path: Path) -> closing[Recording]:
    recording = Recording(path)
    if recording.cut_off:
        complain(
            f"{path}: warning: the recording breaks off after {format_time(recording.end)}. All before that is here."
        )
    return closing(recording)


def replay(path: Path, host: str, port: int | None) -> None:
    from ..web.address import announce
    from ..web.replay import ReplaySession
    from ..web.server import Server

    with _open(path) as recording, Server(host, port) as server, suppress(Stopped), stop_on_signals(None):
        server.serve(ReplaySession(recording))
        announce(server.url("operator"), "Ctrl-C ends the replay.")
        threading.Event().wait()


def report(path: Path, out: Path | None) -> None:
    from ..reports.html import write_report

    if (out := out or path.with_suffix(".html")).suffix.lower() not in (".html", ".htm"):
        raise refuse(Location(out), "a report is a file whose name ends in .html.")
    with _open(path) as recording:
        try:
            page = write_report(recording)
        except (LookupError, TypeError, ValueError):
            raise refuse(Location(path), "its messages are not as Thymos writes them.") from None
    write_text(out, page)
    say(f"Saved the report as {out}.")
