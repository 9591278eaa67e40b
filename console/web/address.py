"""Telling the user where the page is."""

import os
import sys
import threading
import webbrowser

from ..terminal.output import say


def announce(url: str, more: str, may_open: bool = True) -> None:
    """It is opened too, for someone at a desktop. With none, a browser for text would take over the terminal."""
    say(f"The page is at {url}")
    say(more)
    if not may_open:
        return
    desktop = sys.platform == "darwin" or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    if desktop and sys.stdin.isatty() and sys.stdout.isatty() and "token" not in url:  # others can read a command line
        threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
