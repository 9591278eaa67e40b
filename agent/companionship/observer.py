"""Turning what the robot sees, hears and does into what it knows of the household, and into feelings."""

from collections import deque
from dataclasses import dataclass

from ...core.calendar import Calendar
from ...core.clock import Clock
from ...core.events import Event, Notice
from ...hal.messages import is_visitor
from ...perception.scene.people import Person
from ...skills import Said
from ...skills.body import Body
from ..conversation.conversation import Heard
from ..memory.forgot import Forgot
from ..motivation.goals import GoalChosen, GoalEnded
from ..motivation.household.model import ANYONE
from ..motivation.household.weekly import SLOT
from ..motivation.inner_state import InnerState
from ..tasks.task import Task, TaskChanged
from ..tasks.workload import StoredParts
from .company_choice import CompanyChoice
from .name_guesser import HEARD_WITHIN

LOOKS_EVERY = 1.0  # s
WARMTH_FOR = {"praise": 0.15, "scold": -0.2}  # by intent
WARMTH_FOR_A_WELCOME = 0.02
UNPROMPTED_PRAISE = 0.5  # of an approach that was welcome
_ENDINGS = ("done", "failed", "missed")


@dataclass
class _Approach:
    """A goal that needs company, under way. `name` is None until the robot has spoken to someone."""

    goal: str
    name: str | None = None
    has_asked: bool = False
    was_welcome: bool | None = None


class HouseholdObserver:
    """Feeds the household's model from beliefs and events, and lets the ends of tasks tell on the inner state."""

    def __init__(
        self,
        body: Body,
        inner_state: InnerState,
        choice: CompanyChoice,
        stored: StoredParts,
        calendar: Calendar,
        clock: Clock,
    ) -> None:
        self._body = body
        self._inner_state = inner_state
        self._household = inner_state.household
        self._choice = choice
        self._stored = stored
        self._calendar = calendar
        self._clock = clock
        self._looking = clock.timer(0.0)
        self._crediting = clock.timer(0.0)
        self._places = -1
        self._approach: _Approach | None = None
        self._passed_over: deque[str] = deque(maxlen=100)  # tasks that are plain orders, or have been counted

    def attend(self) -> None:
        """On every cycle."""
        if self._body.expectations is not self._choice:
            self._begin()
        self._stored.household.attend()
        if self._looking.expired:
            self._looking = self._clock.timer(LOOKS_EVERY)
            if self._calendar.is_trusted:
                self._look()

    def note(self, event: Event) -> None:
        if isinstance(event, TaskChanged):
            self._note_task(event.task)
        elif isinstance(event, Forgot):
            self._choice.guesser.forget()
            self._approach = None
        elif isinstance(event, GoalChosen):
            self._approach = _Approach(event.goal) if self._inner_state.social_goal else None
        elif isinstance(event, GoalEnded):
            self._conclude(event)
        elif isinstance(event, Said):
            self._note_said(event.text)
        elif isinstance(event, Heard) and not is_visitor(event.speaker) and event.intent != "forget":
            self._note_heard(event.speaker, event.intent)

    def _begin(self) -> None:
        body = self._body
        body.expectations = self._choice
        if unread := self._stored.household.unread:
            why = "is damaged, or is from a later Thymos. It is left as it is, and not used"
            body.events.emit(Notice(f"What the memory holds on the routines of {unread} of the household {why}."))

    def _look(self) -> None:
        beliefs = self._body.beliefs
        site = self._body.site
        if len(site.places) != self._places:  # the operator may name more
            self._places = len(site.places)
            apart = [name for name, place in site.places.items() if not site.room_at(place.point)]
            self._household.rooms = list(dict.fromkeys([*site.rooms, *apart]))
        self._household.catch_up()
        for person in beliefs.people:
            if beliefs.time - person.seen_at <= LOOKS_EVERY:
                self._household.saw(self._choice.guesser.name_of(person), self._area_of(person))

    def _area_of(self, person: Person) -> str | None:
        return None if self._body.beliefs.lost else self._body.site.area_at(person.point)

    def _note_said(self, text: str) -> None:
        beliefs = self._body.beliefs
        person = beliefs.nearest_person()
        if self._approach and person and beliefs.pose.distance_to(person.point) <= HEARD_WITHIN:
            self._approach.name = self._approach.name or self._choice.guesser.name_of(person)
            self._approach.has_asked |= "?" in text

    def _note_heard(self, speaker: str | None, intent: str) -> None:
        """The operator may type from anywhere, and so is not taken to be in."""
        household = self._household
        if speaker:
            person = self._choice.guesser.note_speaker(speaker)
            if self._calendar.is_trusted:
                household.saw(speaker, self._area_of(person) if person else None)
        name = speaker or self._stored.memory.operator
        if intent in WARMTH_FOR and name in household.names:
            household.warm_to(name, WARMTH_FOR[intent])
        if (approach := self._approach) and approach.name is not None:
            approach.name = speaker or approach.name
            approach.was_welcome = intent != "scold" and approach.was_welcome is not False
        elif speaker and intent == "praise" and self._crediting.expired:
            self._crediting = self._clock.timer(SLOT)
            household.approached(speaker, True, weight=UNPROMPTED_PRAISE)

    def _conclude(self, event: GoalEnded) -> None:
        """Silence counts only after a question. A rebuff, which interrupts the goal, is counted by its handler."""
        approach = self._approach
        self._approach = None
        if approach is None or approach.name is None or not self._calendar.is_trusted:
            return
        was_ignored = event.ending == "failed" and approach.has_asked and approach.was_welcome is None
        if was_ignored:
            self._household.went_unanswered(approach.name, approach.goal)
        elif approach.was_welcome is False:
            self._household.approached(approach.name, False, approach.goal)
        elif approach.was_welcome and event.ending == "finished":
            self._household.approached(approach.name, True, approach.goal)
            if approach.name != ANYONE:
                self._household.warm_to(approach.name, WARMTH_FOR_A_WELCOME)

    def _note_task(self, task: Task) -> None:
        """A plain order to move is no job to be proud of."""
        if task.id in self._passed_over:
            return
        record = self._stored.queue.open.get(task.id)
        if task.status in _ENDINGS:
            self._inner_state.task_ended(succeeded=task.status == "done")
            self._passed_over.append(task.id)
        elif record and record.source == "order":
            self._passed_over.append(task.id)
