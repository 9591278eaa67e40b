"""One personality's side of the work: its duties, actions and requests, joined to the queue that outlasts it."""

from collections.abc import Mapping
from typing import NamedTuple

from ...configs.schemas.personality import Personality
from ...core.calendar import Calendar
from ...core.events import Event, Fault
from ...core.service import Service
from ...skills import Said
from ...skills.body import Body
from ...skills.runner import Runner
from ..conversation.accounts.diary import Diary
from ..conversation.replies import Replies
from ..errands.errands import Errands
from ..errands.keeper import WorldKeeper
from ..errands.language import PersonalityLanguage
from ..errands.recollection import Recollection
from ..memory.drop_keeper import DropKeeper
from ..memory.household_keeper import HouseholdKeeper
from ..memory.journal import Journal
from ..memory.key_value_store import KeyValueStore
from ..memory.memory import Memory, Past
from ..memory.writer import StoreWriter
from ..policy.costs import CostBook
from ..runtime.overrides import Overrides
from .agenda import Agenda
from .alerts import Alerts
from .branches import Branches
from .duties import Duties
from .help.calls import HelpCalls
from .intake import Intake
from .nodes.once import OnceLedger
from .queue import TaskQueue
from .reports import TaskReports
from .requests import Requests
from .scheduler import Scheduler
from .steps import StepChecker
from .take_overs import TakeOvers
from .whereabouts import Whereabouts


class StoredParts(NamedTuple):
    """All that is read from the store at a start, and written through to it. `past` is how the last run left off."""

    is_durable: bool
    past: Past
    writer: StoreWriter
    journal: Journal
    memory: Memory
    queue: TaskQueue
    scheduler: Scheduler
    alerts: Alerts
    entries: KeyValueStore
    once_marks: KeyValueStore
    world: WorldKeeper
    diary: Diary
    drops: DropKeeper
    household: HouseholdKeeper
    costs: CostBook


class Workload:
    """Building one changes nothing else. `due` is when each duty is next due, if that is remembered."""

    def __init__(
        self,
        personality: Personality,
        stored: StoredParts,
        body: Body,
        runner: Runner,
        overrides: Overrides,
        calendar: Calendar,
        replies: Replies,
        due: Mapping[str, float],
    ) -> None:
        queue = stored.queue
        checker = StepChecker(personality, body.site)
        self.branches = Branches({name: personality.action_of(name) for name in personality.intents})
        self.duties = Duties(personality, calendar, queue, stored.writer, due)
        self.agenda = Agenda(queue, self.branches, checker, self.duties, calendar, body.clock, body.events)
        self.intake = Intake(checker, self.branches, queue, calendar)
        reports = TaskReports(replies, calendar, stored.is_durable)
        self.requests = Requests(self.agenda, reports, replies, overrides, stored.writer, body.clock, body.events)
        self._ledger = OnceLedger(stored.once_marks, self.agenda, stored.writer, stored.journal, stored.alerts)
        self.help_calls = HelpCalls(queue, stored.alerts, calendar)
        self.diary = stored.diary
        self.household = stored.household
        self.recollection = Recollection(body, replies.phrasebook)
        self._whereabouts = Whereabouts(body, runner)
        self._language = PersonalityLanguage(replies.phrasebook)
        self._take_overs = TakeOvers(self.agenda, stored.alerts)
        self._teleoperation = personality.teleoperation
        self._noted_version = -1
        self.services: tuple[Service, ...] = (
            *(self.duties, self.agenda, self.requests, stored.alerts, stored.journal, stored.entries),
            *(self._ledger, self._whereabouts, self.help_calls),
            Errands(body, self.agenda, stored.memory, replies, calendar),
        )
        self._stored = stored
        self._body = body
        self._is_new = True

    def take_over(self, old: "Workload") -> None:
        """From the personality before an edit."""
        self.requests.take_over(old.requests)

    def attend(self) -> None:
        """On every cycle, even in a pause."""
        stored = self._stored
        stored.writer.attend()
        stored.queue.admit_arrivals()
        if self._is_new:
            self._is_new = False
            self._body.speak_in(self._language)
            self._body.operator.settings = self._teleoperation
            self._tidy_up()
        stored.world.attend(self._body.beliefs)
        stored.drops.attend(self._body)
        self._whereabouts.attend(self.agenda.current)
        self._note_origins()
        if self.branches.does_duties:
            self.duties.attend()
        stored.scheduler.attend()
        self.requests.attend(self._body.speaking)
        self._ledger.attend()
        stored.alerts.outbox.attend()
        self.help_calls.attend()

    def clock_was_set(self, step: float) -> None:
        self.duties.clock_was_set(step)
        self._stored.scheduler.clock_was_set(step)

    def note(self, event: Event) -> None:
        self._take_overs.note(event)
        if isinstance(event, Said):
            self.requests.note_said(event.text)
        elif isinstance(event, Fault):
            self.agenda.note(event)

    def _note_origins(self) -> None:
        queue = self._stored.queue
        if self._noted_version != queue.version:
            self._noted_version = queue.version
            for record in queue.open.values():
                self._whereabouts.note_origin(record)

    def _tidy_up(self) -> None:
        """After a start, or an edit."""
        self._ledger.doubt_all()
        declared = self.duties.declared
        reason = "the personality no longer has this duty"
        self.requests.cancel(lambda one: one.source == "duty" and one.intent not in declared, reason, None)
