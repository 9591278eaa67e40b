"""The models as the loop has them: on, off, or given up."""

from ...core.events import Events, Notice
from .model_client import ModelClient

MOST_NOTED = 100


class ModelAccess:
    """Holds the `client`, which is None if the models are off or have been given up, and tells the user of trouble."""

    def __init__(self, client: ModelClient | None, events: Events) -> None:
        self.client = client
        self._events = events
        self._noted: set[str] = set()

    def pass_on_notices(self) -> None:
        while self.client and self.client.notices:
            self._events.emit(Notice(self.client.notices.popleft()))

    def note_once(self, text: str) -> None:
        if text not in self._noted and len(self._noted) < MOST_NOTED:
            self._noted.add(text)
            self._events.emit(Notice(text))

    def give_up(self, why: str) -> None:
        """Do without models for the rest of this life."""
        self.note_once(why)
        self.close()
        self.client = None

    def close(self) -> None:
        if self.client:
            self.client.close()
