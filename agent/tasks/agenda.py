"""Which task has the body now. The tree's nodes ask here, and tell here how each step went."""

from dataclasses import dataclass

from ...core.calendar import Calendar
from ...core.clock import Clock, Timer
from ...core.events import Event, Events, Fault
from ...core.service import Service
from ...dialogue.understanding.request_kinds import Request, request_kind
from ..motivation.inner_state import Ending, ending_in_words
from ..motivation.manners import back_off
from .branches import DUTIES_BRANCH, TASKS_BRANCH, Branches
from .duties import Duties, DutyBegan, DutyEnded
from .help.call import calls_first, is_at_stage, is_call
from .queue import TaskQueue, precedence
from .scheduler import BEGUN_WITHIN
from .steps import StepChecker
from .task import WAS_HELPED, TaskRecord

STAYS_FOR = 60.0  # s where it was called to
STAYS_WHEN_BUSY_FOR = 10.0  # s
OUTRANKED = "other work came first"


@dataclass(frozen=True)
class RequestEnded(Event):
    """The robot is no longer seeing to a request. One that was interrupted may be taken up again, as a task."""

    intent: str
    ending: Ending

    def __str__(self) -> str:
        return f"the request {self.intent} {ending_in_words(self.ending)}"


class Agenda(Service):
    """Hands each branch of the tree the task that it should be doing.

    Attributes:
        current: The task that has the body. `request` is the same as a request, and `duty` as a duty.
        ticking: The task whose tree is being ticked at this instant.
        is_held: Someone has said "stop", and only duties may begin.
        withheld: The ids of tasks that may not begin yet.
        guards: The `Once` nodes that are under way, during which no other task takes over, bar a call for help.
    """

    def __init__(
        self,
        queue: TaskQueue,
        branches: Branches,
        checker: StepChecker,
        duties: Duties,
        calendar: Calendar,
        clock: Clock,
        events: Events,
    ) -> None:
        self.queue = queue
        self.branches = branches
        self.checker = checker
        self.duties = duties
        self.current: TaskRecord | None = None
        self.request: Request | None = None
        self.duty: DutyBegan | None = None
        self.ticking: TaskRecord | None = None
        self.is_held = False
        self.withheld: set[str] = set()
        self.guards: set[object] = set()
        self.fault = ""  # the last, since the current task began
        self._calendar = calendar
        self._clock = clock
        self._events = events
        self._ready: list[TaskRecord] = []
        self._ready_version = -1
        self._offered: TaskRecord | None = None  # a branch has stood back for it in this tick
        self._passed_over: set[str] = set()  # their own branches were not ticked, so no other stands back again
        self._left: TaskRecord | None = None  # a branch above the tasks has interrupted it in this tick
        self._stay: tuple[Timer, Timer] | None = None

    def next_task(self) -> TaskRecord | None:
        """The one that has the body, or else the one that would get it."""
        if self.current and not self.current.is_over and (self.guards or self.current.status == "running"):
            return self.current
        return next((one for one in self._ready_tasks() if self._may_begin(one)), None)

    @property
    def is_called_for_help(self) -> bool:
        """Whether the robot should be on its way to someone who has called for help, or with them."""
        return self.branches.answers_calls and any(map(is_call, self._ready_tasks()))

    @property
    def is_hurrying(self) -> bool:
        """Whether it has yet to reach someone who has called for help."""
        first = next(iter(self._ready_tasks()), None)
        return self.branches.answers_calls and is_at_stage(first, "seeking")

    def take(self, *branches: str) -> TaskRecord | None:
        """For a node, on each tick: the task that it is to do now. A task that had the body is paused."""
        self.drop_if_over()
        record = self._choose(branches)
        if record and record is not self.current:
            self._begin(record)
        elif record:
            self.queue.set_status(record, "running")
        return record

    def drop_if_over(self) -> None:
        """The task in hand may have been cancelled. Its tree is halted on the next tick."""
        if self.current and self.current.is_over:
            self._let_go("interrupted")

    def leave(self, record: TaskRecord | None) -> None:
        """For a node that is halted, or that has been given another task."""
        if record is not None and record is self.current:
            self._left = record
            self._let_go("interrupted")

    def finish_step(self, record: TaskRecord, answer: str | float | None) -> None:
        record.steps_done += 1
        record.checkpoint = {}
        record.marks = {}
        if answer is not None:
            record.answer = answer
        if record.steps_done < len(record.steps):
            return self.queue.update(record)
        reason = "it was done" if len(record.steps) == 1 else "all its steps were done"
        self.queue.end(record, "done", f"{reason}, with a person's help" if record.notes.get(WAS_HELPED) else reason)
        request = self.request
        self._let_go("finished")
        if record.source == "duty":
            self.duties.finished[record.intent] += 1
        elif (
            record.is_spoken
            and request_kind(record.intent).arrives
            and self.branches.branch_for(record) == TASKS_BRANCH
        ):
            self.request = request
            self._stay = self._clock.timer(STAYS_WHEN_BUSY_FOR), self._clock.timer(STAYS_FOR)

    def fail(self, record: TaskRecord, reason: str) -> None:
        """A duty, or a reminder that has a time, is tried again until it is too late."""
        if record.due is not None and (record.source == "duty" or record.steps[record.steps_done]["do"] == "remind"):
            record.deadline = record.deadline or record.due + BEGUN_WITHIN
            record.failures += 1
            record.retry_at = self._calendar.timestamp + back_off(record.failures)
            self.queue.set_status(record, "paused", reason)
        else:
            step = f"step {record.steps_done + 1} failed: " if len(record.steps) > 1 else ""
            self.queue.end(record, "failed", step + reason)
        self._let_go("failed")

    @property
    def is_staying(self) -> bool:
        """Whether it is waiting where it was called to."""
        if self._stay:
            when_busy, when_idle = self._stay
            if when_idle.expired or (when_busy.expired and self.next_task()):
                self.stop_staying()
        return self._stay is not None

    def stop_staying(self) -> None:
        if self._stay:
            self._stay = None
            self.request = None

    def end_tick(self, busy_because: str) -> TaskRecord | None:
        """Gives the task that something other than a task has interrupted in this tick."""
        self.drop_if_over()
        if self._offered and self._offered is not self.current:
            self._passed_over.add(self._offered.id)
        self._offered = None
        left = self._left
        self._left = None
        if left is None or left.is_over or left is self.current:
            return None
        self.queue.set_status(left, "paused", OUTRANKED if self.current else busy_because)
        return None if self.current or self.is_held else left

    def show_frozen(self, why: str) -> None:
        """The tree stands still for this reason. When it goes on, the first task in the queue has the body."""
        if self.current:
            self.queue.set_status(self.current, "paused", why)

    def close(self, why: str) -> None:
        """After its tree has been halted for good."""
        if self._left:
            self.queue.set_status(self._left, "paused", why)

    def note(self, fault: Fault) -> None:
        self.fault = fault.text

    def _ready_tasks(self) -> list[TaskRecord]:
        if self._ready_version != self.queue.version:
            self._ready_version = self.queue.version
            waiting = (one for one in self.queue.open.values() if one.status != "scheduled")
            self._ready = calls_first(sorted((one for one in waiting if not one.is_bare_reminder), key=precedence))
            self._passed_over &= self.queue.open.keys()
        return self._ready

    def _may_begin(self, record: TaskRecord) -> bool:
        if record is self.current:
            return True
        if is_call(record):
            return self.branches.answers_calls
        if self._calendar.timestamp < record.retry_at:
            return False
        if record.source == "duty":
            return self.branches.does_duties and self.duties.may_begin(record)
        return record.id not in self.withheld

    def _choose(self, branches: tuple[str, ...]) -> TaskRecord | None:
        """Where the tree has put duties and other tasks decides between them, unless a duty has the higher priority."""
        for_duties = branches == (DUTIES_BRANCH,)
        if self.is_held and not for_duties:
            return None
        if self.guards and self.current and not self.is_hurrying:
            return self.current if self.branches.branch_for(self.current) in branches else None
        first_duty = None
        for record in filter(self._may_begin, self._ready_tasks()):
            branch = self.branches.branch_for(record)
            if self._stay and record.source != "order" and not self.is_hurrying and self.is_staying:
                return None
            is_passed_over = record.id in self._passed_over or (for_duties and not is_call(record))
            if branch not in branches and is_passed_over:
                continue
            if branch == DUTIES_BRANCH and not for_duties:
                first_duty = first_duty or record
            elif first_duty is None and branch in branches:
                return record
            else:
                self._offered = first_duty or record
                return None
        return None

    def _begin(self, record: TaskRecord) -> None:
        if former := self.current:
            self._let_go("interrupted")
            self.queue.set_status(former, "paused", OUTRANKED)
        self.stop_staying()
        self.current = record
        self.fault = ""
        self._passed_over.discard(record.id)
        self.queue.set_status(record, "running")
        if record.source == "duty":
            self.duty = DutyBegan(record.intent, f"it was due at {self._calendar.local_at(record.due or 0):%H:%M}")
            self._events.emit(self.duty)
        else:
            self.request = self.checker.request_of(record)

    def _let_go(self, ending: Ending) -> None:
        record = self.current
        assert record is not None
        self.current = None
        self.request = None
        self.duty = None
        if record.source == "duty":
            self._events.emit(DutyEnded(record.intent, ending))
        elif record.intent:
            self._events.emit(RequestEnded(record.intent, ending))
