"""The parts of the robot that a conversation reads and acts through."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import date
from typing import TypeVar

from ...configs.schemas.talk import Talk
from ...core.calendar import Calendar
from ...core.clock import Clock
from ...core.worker import Pending, Worker
from ...dialogue.understanding.circumstances import Circumstances
from ...dialogue.understanding.referents import lexicon_of, names_of_destinations
from ...skills.body import Body
from ..memory.memory import Memory
from ..memory.writer import StoreWriter
from ..models.model_access import ModelAccess
from ..motivation.goals import Goals
from ..motivation.inner_state import InnerState
from ..runtime.overrides import Overrides
from ..tasks.workload import Workload
from .listening import Listening
from .open_questions import OpenQuestion, OpenQuestions
from .permissions import Permissions
from .replies import Replies
from .self_report import SelfReport
from .visual_curiosity import Curiosity

T = TypeVar("T")


@dataclass(frozen=True)
class ConversationContext:
    """What the interpreter and the handlers share. `clock` runs on in a pause, and is never set."""

    body: Body
    overrides: Overrides
    inner_state: InnerState
    goals: Goals
    work: Workload
    writer: StoreWriter
    memory: Memory
    curiosity: Curiosity
    self_report: SelfReport
    replies: Replies
    open_questions: OpenQuestions
    calendar: Calendar
    clock: Clock
    listening: Listening
    models: ModelAccess
    worker: Worker

    @property
    def talk(self) -> Talk:
        return self.inner_state.personality.talk

    @property
    def permissions(self) -> Permissions:
        return Permissions(self.inner_state.personality, self.overrides, self.work)

    @property
    def today(self) -> date:
        return self.calendar.local.date()

    @property
    def destinations(self) -> Collection[str]:
        """The places and the furniture, as a view that shows places which are named later."""
        return names_of_destinations(self.body.site)

    def circumstances(self, own_intents: Collection[str]) -> Circumstances:
        """As they are apart from the conversation. Any thread may ask."""
        recollection = self.work.recollection
        people = [person.name for person in list(self.memory.people.values())]
        lexicon = lexicon_of(self.body.site, recollection.known_things, [*people, *recollection.known_people])
        possible = self.work.branches.actions
        return Circumstances(
            lexicon,
            possible,
            own_intents,
            self.calendar.zoned,
            is_help_open=self.work.help_calls.is_open,
            has_come_for_company=self.inner_state.social_goal is not None,
        )

    def ask(self, speaker: str | None, question: OpenQuestion) -> None:
        """Put a question to someone, and wait for their answer."""
        self.open_questions.open(speaker, question, self.clock.now)
        self.replies.tell(question.words, speaker)

    def think(self, work: Callable[[], T]) -> Pending[T]:
        """Slow work, which reads nothing that the loop changes."""
        return self.worker.awaited(work)
