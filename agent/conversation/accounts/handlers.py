"""The handlers of questions about what the robot has done and seen."""

from ..context import ConversationContext
from ..handler_group import HandlerGroup


class AccountHandlers(HandlerGroup):
    """The handlers of questions about what the robot has done and seen."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
