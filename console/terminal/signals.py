"""Ending on a signal, with the robot stopped first."""

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager

GRACE = 2.0  # s that a loop has to notice, before it is broken out of
_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT)


class Stopped(BaseException):
    """The exception by which a signal ends a command. `number` is the signal's."""

    def __init__(self, number: int) -> None:
        super().__init__(number)
        self.number = number


@contextmanager
def stop_on_signals(interrupt: Callable[[], None] | None) -> Iterator[list[int]]:
    """Gives the signals that have come. The first calls `interrupt`, which lets the loop end between two cycles.

    `Stopped` is raised if there is no `interrupt`, on a second signal, or when the loop is stuck.
    """
    caught: list[int] = []

    def handle(number: int, _: object) -> None:
        caught.append(number)
        if interrupt is None or len(caught) > 1:
            raise Stopped(caught[0])
        interrupt()
        signal.setitimer(signal.ITIMER_REAL, GRACE)

    watched = [number for number in _SIGNALS if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN]
    before = {number: signal.signal(number, handle) for number in (*watched, signal.SIGALRM)}  # nohup is respected
    try:
        yield caught
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        for number, handler in before.items():
            signal.signal(number, handler)
