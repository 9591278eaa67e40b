"""The handlers of calls for help."""

from ..context import ConversationContext
from ..handler_group import HandlerGroup


class EmergencyHandlers(HandlerGroup):
    """The handlers of calls for help."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
