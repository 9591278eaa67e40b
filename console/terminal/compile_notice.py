"""Saying why the first start is slow."""

from numba.core import event

from .output import complain


class _Announcer(event.Listener):
    """A listener that tells the user, once, when Numba starts to compile our code."""

    said = False

    def on_start(self, event: event.Event) -> None:
        if not self.said and event.data and event.data["dispatcher"].py_func.__module__.startswith("thymos."):
            self.said = True
            complain("Compiling numerical code, which may take a minute. It is kept for later runs.")

    def on_end(self, event: event.Event) -> None:
        pass


def announce_compiling() -> None:
    event.register("numba:compile", _Announcer())
