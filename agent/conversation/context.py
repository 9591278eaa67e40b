"""What the parts of a conversation share."""

from collections.abc import Callable, Generator
from dataclasses import dataclass, field
from datetime import date
from typing import TypeVar

from ...core.calendar import Calendar
from ...core.events import Events, Notice
from ...core.worker import Worker
from ..models.model_client import ModelClient
from ..motivation.inner_state import InnerState
from .permissions import Hearing

T = TypeVar("T")
Steps = Generator[None, None, T]  # each lets a cycle pass


def awaited(worker: Worker, work: Callable[[], T]) -> Steps[T]:
    job = worker.submit(work, 0.0)
    while not job.ready():
        yield
    return job.result()


@dataclass
class Mind:
    """`first_day` is the date at the calendar's zero. `models` is None with no models.

    While it is `private`, only the operator is replied to, and the robot does not glance about.
    """

    hearing: Hearing
    inner_state: InnerState
    calendar: Calendar
    first_day: date
    events: Events
    models: ModelClient | None
    worker: Worker
    private: bool = False
    _noted: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        hearing, self.talk = self.hearing, self.inner_state.personality.talk
        self.body, self.memory, self.replies, self.requests = (
            hearing.body,
            hearing.memory,
            hearing.replies,
            hearing.requests,
        )

    def think(self, work: Callable[[], T]) -> Steps[T]:
        """Slow work, which reads nothing that the loop changes."""
        return awaited(self.worker, work)

    def note_once(self, text: str) -> None:
        if text not in self._noted and len(self._noted) < 100:
            self._noted.add(text)
            self.events.emit(Notice(text))
