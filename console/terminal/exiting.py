"""Ending the program, although a plugin has left a thread running."""

import os
import sys
import threading
import time
from contextlib import suppress

from ...core.stopwatch import starter_of
from .output import complain

THREADS_GET = 5.0  # s after the command has ended


def end_despite_threads(code: int) -> None:
    """Python waits at its exit for every thread that is no daemon. This names those that take too long, and ends it."""

    def lingering() -> list[threading.Thread]:
        return [one for one in threading.enumerate() if not one.daemon and one is not threading.main_thread()]

    def end() -> None:
        time.sleep(THREADS_GET)
        if threads := lingering():
            with suppress(OSError, ValueError):
                for thread in threads:
                    complain(
                        f'{starter_of(thread) or "A plugin or a library"}: warning: it left the thread "{thread.name}" '
                        f"running, which was cut off after {THREADS_GET:g} s. End it, or start it with daemon=True."
                    )
                sys.stdout.flush()
                sys.stderr.flush()
            os._exit(code)

    if lingering():
        threading.Thread(target=end, name="thymos-exit", daemon=True).start()
