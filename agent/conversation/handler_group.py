"""The form in which a subject of conversation offers its handlers."""

from collections.abc import Callable, Mapping
from typing import Any

from ...core.worker import Pending
from ...dialogue.understanding.meanings import Meaning

# It takes a meaning and its speaker. One that has to wait is a generator. It may give a further meaning, which is
# checked and handled like any other.
Handler = Callable[[Any, str | None], Meaning | Pending[Meaning | None] | None]
Handle = Callable[[Meaning, str | None], Pending[None]]  # checks a meaning against its speaker's rights, and handles it


class HandlerGroup:
    """The handlers of one subject, with any work that they go on with between turns."""

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {}

    @property
    def owes_a_reply(self) -> bool:
        """Whether the reply to the last words is still to come, though their turn has ended."""
        return False

    def attend(self) -> None:
        """Called on every cycle."""

    def stop(self, speaker: str | None) -> None:
        """Called when someone says "stop"."""
