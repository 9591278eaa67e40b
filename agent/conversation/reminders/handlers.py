"""The handlers of reminders."""

from collections.abc import Mapping

from ....dialogue.understanding import meanings
from ....dialogue.understanding.meanings import Meaning
from ...tasks.task import OPERATOR
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..handlers.requests import take_on


class ReminderHandlers(HandlerGroup):
    """The handlers of reminders."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {meanings.Remind: self.remind}

    def remind(self, meaning: meanings.Remind, speaker: str | None) -> None:
        context = self._context
        if meaning.delay is None:
            return context.replies.line("reply_when")
        take_on(context, lambda: context.work.intake.of_reminder(meaning, speaker or OPERATOR))
