"""Words, and the operator's wordless gestures, on their way to the conversation."""

from collections import deque
from collections.abc import Iterator

from ...dialogue.understanding.meanings import Meaning
from ...hal.messages import Utterance


class Mailbox:
    """A queue that any thread may post to, and that the loop empties.

    An aside is the operator's, and no skill is to take it for an answer. While the conversation is `private`, only
    the operator is replied to, and the robot does not glance about.
    """

    def __init__(self) -> None:
        self.private = False
        self._posted: deque[Utterance | Meaning] = deque()
        self._asides: deque[str] = deque()

    @property
    def has_aside(self) -> bool:
        return bool(self._asides)

    def set_private(self, private: bool) -> None:
        self.private = private

    def post(self, posted: Utterance | Meaning) -> None:
        self._posted.append(posted)

    def post_aside(self, text: str) -> None:
        self._asides.append(text)

    def clear(self) -> None:
        self._posted.clear()
        self._asides.clear()

    def take_posted(self) -> Iterator[Utterance | Meaning]:
        """All that is waiting now, oldest first."""
        for _ in range(len(self._posted)):
            yield self._posted.popleft()

    def take_aside(self) -> Utterance | None:
        return Utterance(self._asides.popleft()) if self._asides else None
