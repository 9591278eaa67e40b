"""What the server needs of a live run or a replay, and of each viewer of one."""

from typing import Any, NamedTuple, Protocol

from .access import Role


class ViewerUpdate(NamedTuple):
    """One update for a viewer, at `time` [s] in the run.

    Each message is a topic and its JSON. With `afresh`, the viewer is to forget the events that it has.
    """

    time: float
    messages: list[tuple[str, str]]
    afresh: bool = False


class Viewer(Protocol):
    """One browser's side of a session: the news that it is due, and the commands that it gives."""

    def news(self) -> ViewerUpdate:
        """What has changed since the last call. It is quick, and never more than the latest of each topic."""
        ...

    def at_once(self, command: dict[str, Any], /) -> bool:
        """Carry out a command that must never wait, if it is one. It may raise `ThymosError`."""
        ...

    def carry_out(self, command: dict[str, Any], /) -> dict[str, Any]:
        """From a thread. Gives the answer, or raises `ThymosError`."""
        ...

    def leave(self) -> None: ...


class Session(Protocol):
    """What the page shows: a live run, or a replay."""

    def add_viewer(self, role: Role, tab: str = "") -> Viewer:
        """A viewer for a browser that has just connected. `tab` is the same each time that one tab does."""
        ...
