"""Work that is asked for by word: taking it on, answering for it, and the order to stop."""

from collections.abc import Callable
from functools import partial

from ...core.clock import Clock
from ...core.events import Events
from ...core.service import Service
from ...dialogue.understanding.request_kinds import STOP_KIND, Request
from ...hal.messages import is_visitor
from ..conversation.replies import Replies
from ..memory.writer import StoreWriter
from ..motivation.inner_state import Ending
from ..runtime.overrides import VISITOR_HOLDS_FOR, Overrides
from .agenda import Agenda, RequestEnded
from .branches import TASKS_BRANCH
from .reports import TaskReports
from .scheduler import replace_orders
from .task import OPERATOR, TaskRecord

TOLD_TO_STOP = "the robot was told to stop"


class Requests(Service):
    """Puts spoken tasks in the queue, and says what became of each once it is on the disk.

    "Stop" is no task. It is `stop_waiting` for one tick, and is then the `stop` that a branch of the tree holds.
    A visitor's stop cancels only their own orders, and soon gives way to other people's work.
    """

    def __init__(
        self,
        agenda: Agenda,
        reports: TaskReports,
        replies: Replies,
        overrides: Overrides,
        writer: StoreWriter,
        clock: Clock,
        events: Events,
    ) -> None:
        self.stop_waiting: Request | None = None
        self.stop: Request | None = None
        self._agenda = agenda
        self._queue = agenda.queue
        self._reports = reports
        self._replies = replies
        self._overrides = overrides
        self._clock = clock
        self._stopped_by = OPERATOR
        self._visitors_hold = clock.timer(0.0)
        self._writer = writer
        self._events = events
        self._unanswered: list[TaskRecord] = []  # they are stored, and the next tick shows whether they begin
        self._stops = 0  # how often it has been told to stop
        self._reminders: list[tuple[str, TaskRecord]] = []  # each with its words, which are waiting to be said
        self._seen_version = -1

    @property
    def current(self) -> Request | None:
        """The one that the tree has taken up."""
        return self.stop or self._agenda.request

    @property
    def is_stopped_by_household(self) -> bool:
        """Whether the operator or a resident has said "stop", which no visitor may undo."""
        return self._agenda.is_held and not is_visitor(self._stopped_by)

    @property
    def owes_a_reply(self) -> bool:
        awaits_stop = self.stop_waiting is not None and not self._overrides.paused
        return bool(self._unanswered) or awaits_stop or self._queue.has_endings

    def take_over(self, old: "Requests") -> None:
        """From the tree before an edit."""
        self.stop_waiting = old.stop_waiting or old.stop
        self._agenda.is_held = self.stop_waiting is not None
        self._stopped_by = old._stopped_by
        self._visitors_hold = old._visitors_hold
        self._unanswered = old._unanswered
        self._reminders = old._reminders

    def add(self, record: TaskRecord) -> None:
        """It waits until it is on the disk. Raises `QueueFull`."""
        if record.source != "order" or record.due is not None or is_visitor(record.by):
            self._queue.require_room(record.by)
        self._queue.add(record)
        self._agenda.withheld.add(record.id)
        self._writer.when_written(partial(self._stored, record, self._stops))

    def ask_to_stop(self, request: Request, by: str) -> None:
        """Plain orders are cancelled, and other work pauses. If no branch takes it up, the robot is paused."""
        self.cancel(lambda record: record.source == "order", TOLD_TO_STOP, by)
        if is_visitor(by):
            return self._stop_for_visitor(request, by)
        self._agenda.stop_staying()
        self._stops += 1
        if self._overrides.paused or STOP_KIND.name not in self._agenda.branches.intents:
            return self._overrides.pause()
        self._overrides.end_wait()
        self._hold(request, by)

    def take_stop(self) -> Request | None:
        """For its branch of the tree, on each tick."""
        if request := self.stop_waiting:
            self.stop_waiting = None
            self.stop = request
            if not is_visitor(self._stopped_by):  # who has been answered already
                speaker = None if self._stopped_by == OPERATOR else self._stopped_by
                self._replies.tell(self._replies.phrasebook.line("accept_stop"), speaker)
        return self.stop

    def end_stop(self, ending: Ending) -> None:
        held = self.stop
        self.stop = None
        self.stop_waiting = None
        self._agenda.is_held = False
        if held:
            self._events.emit(RequestEnded(held.intent, ending))

    def carry_on(self, by: str) -> None:
        """End a stop, a stay, or else the plain order in hand."""
        current = self._agenda.current
        if self._agenda.is_held:
            self.end_stop("interrupted")
        elif current and current.source == "order":
            self.cancel(lambda record: record is current, "the robot was told to carry on", by)
        if not is_visitor(by):
            self._agenda.stop_staying()

    def cancel(self, which: Callable[[TaskRecord], bool], reason: str, by: str | None) -> None:
        for record in list(filter(which, self._queue.open.values())):
            self._queue.end(record, "cancelled", reason, by)
        self._agenda.drop_if_over()

    def withdraw_orders(self, by: str | None) -> None:
        """Those that have not begun, so that nothing asked before a stop moves the robot after it."""
        self.cancel(lambda record: record.source == "order" and not record.has_begun, TOLD_TO_STOP, by)

    def attend(self, is_speaking: bool) -> None:
        """On every cycle, even in a pause."""
        while self._reminders and not is_speaking:  # too many lines were waiting, and these were dropped unsaid
            self._queue.set_status(self._reminders.pop()[1], "queued")
        for record in self._queue.take_endings():
            says_arrival = self._agenda.branches.branch_for(record) == TASKS_BRANCH
            self._reports.ended(record, says_arrival, self._agenda.checker.is_built_in)
        if self._seen_version != self._queue.version:
            self._seen_version = self._queue.version
            self._agenda.drop_if_over()
            self._give_reminders()
            self._yield_to_timed_order()
        is_visitors = self._agenda.is_held and is_visitor(self._stopped_by)
        if is_visitors and self._visitors_hold.expired and self._keeps_others_waiting(self._stopped_by):
            self.end_stop("interrupted")

    def note_said(self, text: str) -> None:
        """A reminder is done once its words have been spoken."""
        if found := next((one for one in self._reminders if one[0] == text), None):
            self._reminders.remove(found)
            record = found[1]
            if not record.is_over:
                record.steps_done = 1
                self._queue.end(record, "done", "it was done")

    def end_tick(self, busy_because: str) -> None:
        """Answer for each request that the tree has now seen."""
        if self.stop_waiting:
            self.end_stop("interrupted")
            if is_visitor(self._stopped_by):
                self._overrides.pause_for_visitor()
            else:
                self._overrides.pause()
        if left := self._agenda.end_tick(TOLD_TO_STOP if self.stop else busy_because):
            self._reports.left_off(left)
        self.answer(busy_because)

    def answer(self, busy_because: str) -> None:
        current = self._agenda.current
        for record in self._unanswered:
            request = self._agenda.checker.request_of(record)
            if record.has_begun:
                self._reports.accepted(request, record)
            elif not record.is_over:
                self._reports.queued(request, record, "I have other work to finish" if current else busy_because)
        self._unanswered.clear()

    def _stored(self, record: TaskRecord, stops_before: int, safe: bool) -> None:
        """A plain order is obeyed even if it cannot be stored. Other work is refused, since it could be lost."""
        self._agenda.withheld.discard(record.id)
        self._seen_version = -1
        if record.is_over:
            return
        if not safe and (record.source != "order" or record.due is not None):
            why = f"the memory cannot be written: {self._writer.trouble}"
            self._queue.end(record, "failed", why, at_word_of=record.by)
            return self._reports.refused(record, f"{why}.")
        if not safe:
            self._reports.not_stored(record)
        if record.due is not None:
            return self._reports.scheduled(self._agenda.checker.request_of(record), record)
        self._unanswered.append(record)
        if record.source == "order":
            replace_orders(self._queue, record)
        if stops_before != self._stops:
            return
        if not is_visitor(record.by):  # whoever asks for something now no longer wants it to stand still
            self.end_stop("interrupted")
            self._agenda.stop_staying()
            self._overrides.end_wait()
        elif not self.is_stopped_by_household:
            self.end_stop("interrupted")

    def _hold(self, request: Request, by: str) -> None:
        self.end_stop("interrupted")
        self.stop_waiting = request
        self._stopped_by = by
        self._agenda.is_held = True

    def _stop_for_visitor(self, request: Request, by: str) -> None:
        """It never takes the place of anyone else's stop or pause."""
        overrides = self._overrides
        if self.is_stopped_by_household or (overrides.paused and not overrides.is_paused_by_visitor):
            line = "reply_halted"
        elif overrides.paused or STOP_KIND.name not in self._agenda.branches.intents:
            overrides.pause_for_visitor()
            line = "stopping_briefly"
        else:
            self._stops += 1
            self._visitors_hold = self._clock.timer(VISITOR_HOLDS_FOR)
            line = "stopping_for_now" if self._keeps_others_waiting(by) else "accept_stop"
            self._hold(request, by)
        self._replies.tell(self._replies.phrasebook.line(line, seconds=f"{VISITOR_HOLDS_FOR:g}"), by)

    def _keeps_others_waiting(self, by: str) -> bool:
        waiting = (one for one in self._queue.open.values() if one.status != "scheduled")
        return any(one.by != by and not one.is_bare_reminder for one in waiting)

    def _yield_to_timed_order(self) -> None:
        """A stop cancels all the orders that it may, so such a one that falls due during it was given after it."""
        orders = [one for one in self._queue.open.values() if one.source == "order"]
        if is_visitor(self._stopped_by):
            orders = [one for one in orders if one.by == self._stopped_by]
        else:
            orders = [one for one in orders if not is_visitor(one.by)]
        if self._agenda.is_held and any(one.status == "queued" and one.due is not None for one in orders):
            self.end_stop("interrupted")

    def _give_reminders(self) -> None:
        for record in list(self._queue.open.values()):
            is_ready = record.status in ("queued", "paused") and record.id not in self._agenda.withheld
            if is_ready and record.is_bare_reminder:
                self._queue.set_status(record, "running")
                self._reminders.append((self._reports.reminder(record), record))
