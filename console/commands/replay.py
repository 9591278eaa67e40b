"""`thymos replay`: showing a recording in the web page."""

import threading
from contextlib import suppress
from pathlib import Path

from ..terminal.recording_file import open_recording
from ..terminal.signals import Stopped, stop_on_signals
from ..web.address import announce
from ..web.replay import ReplaySession
from ..web.server import Server


def replay_recording(path: Path, host: str, port: int | None) -> None:
    with open_recording(path) as recording, Server(host, port) as server, suppress(Stopped), stop_on_signals(None):
        server.serve(ReplaySession(recording))
        announce(server.url("operator"), "Ctrl-C ends the replay.")
        threading.Event().wait()
