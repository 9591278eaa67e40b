"""Replies that wait for a picture. They go on between turns, so that no other words wait for them."""

from collections.abc import Callable

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ..context import ConversationContext

SILENT_FOR = 0.04  # s, before a paced robot says that it is looking
MOST_PENDING = 6


class PictureReply:
    """The reply to one utterance about a picture, which may be finished after other words have been answered."""

    def __init__(self, context: ConversationContext, speaker: str | None) -> None:
        self.speaker = speaker
        self._replies = context.replies
        self._parts = context.replies.said
        self._has_resumed = False

    @property
    def is_overtaken(self) -> bool:
        return self._replies.said is not self._parts

    def say(self, text: str) -> None:
        """Once it is overtaken, it says what it is speaking of, and is no part of the other reply."""
        if text and self.is_overtaken and not self._has_resumed:
            text = self._replies.phrasebook.line("picture_late", reply=text)
            self._has_resumed = True
        self._replies.tell(text, self.speaker, is_report=self.is_overtaken)

    def line(self, key: str, **blanks: str) -> None:
        self.say(self._replies.phrasebook.line(key, **blanks))


class PictureReplies:
    """Steps each unfinished reply once a cycle."""

    def __init__(self, context: ConversationContext, paced: bool) -> None:
        self._context = context
        self._paced = paced
        self._pending: dict[PictureReply, Pending[None]] = {}

    @property
    def is_owed(self) -> bool:
        """Whether the last words that anyone said still wait for theirs."""
        return any(not reply.is_overtaken for reply in self._pending)

    def begin(
        self, speaker: str | None, make: Callable[[PictureReply], Pending[object]], is_silent: bool = False
    ) -> None:
        reply = PictureReply(self._context, speaker)
        if len(self._pending) < MOST_PENDING:
            self._pending[reply] = self._steps(reply, make(reply), is_silent)
            self._step(reply)
        elif not is_silent:
            reply.line("picture_busy")

    def attend(self) -> None:
        for reply in list(self._pending):
            self._step(reply)
        self._context.curiosity.holds_up_a_reply = self.is_owed

    def cancel(self) -> None:
        self._pending.clear()

    def _step(self, reply: PictureReply) -> None:
        if next(self._pending[reply], True):
            del self._pending[reply]

    def _steps(self, reply: PictureReply, steps: Pending[object], is_silent: bool) -> Pending[None]:
        patience = self._context.clock.timer(SILENT_FOR)
        try:
            for _ in steps:
                if self._paced and patience.expired and not (reply.is_overtaken or self._context.replies.said):
                    reply.line("reply_looking")
                yield
        except Unavailable as cause:
            if not is_silent:
                reply.line("reply_cannot_see", why=str(cause))
