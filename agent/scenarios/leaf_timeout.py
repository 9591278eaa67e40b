"""Breaking out of a leaf or a skill that never returns, so that a test of it ends."""

import math
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ...core.errors import Location, refuse
from ..runtime.read_only_monitor import Monitor

VARIABLE = "THYMOS_LEAF_TIMEOUT"
DEFAULT = 60.0  # s of wall time
LOOKS_EVERY = 0.25  # s


class LeafStuck(BaseException):
    """Raised inside a leaf that has blocked for too long. It is no `Exception`, so that no tree catches it."""


def leaf_timeout() -> float:
    """The longest that one call of a leaf may take [s]."""
    text = os.environ.get(VARIABLE, "").strip()
    try:
        seconds = float(text or DEFAULT)
    except ValueError:
        seconds = math.nan
    if not seconds > 0:
        raise refuse(Location(), f'{VARIABLE} is "{text}". Give it a number of seconds above 0, or inf.')
    return seconds


@contextmanager
def breaking_stuck_leaves(monitor: Monitor, timeout: float) -> Iterator[None]:
    """It works by a signal, and so only in the main thread. In any other it does nothing."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    loop_thread = threading.get_ident()
    over = threading.Event()

    def stuck_origin() -> str | None:
        blocker = monitor.blocker()
        return blocker.origin if blocker and blocker.seconds > timeout else None

    def break_out(*_: object) -> None:
        if origin := stuck_origin():  # it may have returned since the signal was sent
            raise LeafStuck(
                f"{origin} blocked the loop for over {timeout:g} s, so the run was ended. "
                f"Wait by yielding, or allow more seconds with {VARIABLE}."
            )

    def look() -> None:
        while not over.wait(LOOKS_EVERY):
            if stuck_origin():
                signal.pthread_kill(loop_thread, signal.SIGUSR2)

    before = signal.signal(signal.SIGUSR2, break_out)
    looker = threading.Thread(target=look, name="thymos-leaf-timeout", daemon=True)
    looker.start()
    try:
        yield
    finally:
        over.set()
        looker.join()
        signal.signal(signal.SIGUSR2, signal.SIG_DFL if before is None else before)
