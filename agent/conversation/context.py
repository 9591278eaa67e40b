"""The parts of the robot that a conversation reads and acts through."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from typing import TypeVar

from ...configs.schemas.talk import Talk
from ...core.calendar import DAY, Calendar
from ...core.worker import Pending, Worker
from ...skills.body import Body
from ..memory.memory import Memory
from ..models.model_access import ModelAccess
from ..motivation.goals import Goals
from ..motivation.inner_state import InnerState
from ..runtime.overrides import Overrides
from ..tasks.deferred_requests import Schedule
from ..tasks.duties import Duties
from ..tasks.requests import Requests
from .open_questions import OpenQuestions
from .replies import Replies
from .self_report import SelfReport
from .visual_curiosity import Curiosity

T = TypeVar("T")


@dataclass(frozen=True)
class ConversationContext:
    """What the interpreter and the handlers share. `first_day` is the date at the calendar's zero."""

    body: Body
    overrides: Overrides
    inner_state: InnerState
    goals: Goals
    duties: Duties
    requests: Requests
    schedule: Schedule
    memory: Memory
    curiosity: Curiosity
    self_report: SelfReport
    replies: Replies
    open_questions: OpenQuestions
    calendar: Calendar
    first_day: date
    models: ModelAccess
    worker: Worker

    @property
    def talk(self) -> Talk:
        return self.inner_state.personality.talk

    @property
    def today(self) -> date:
        return self.first_day + timedelta(self.calendar.now // DAY)

    def think(self, work: Callable[[], T]) -> Pending[T]:
        """Slow work, which reads nothing that the loop changes."""
        return self.worker.awaited(work)
