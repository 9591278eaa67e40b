"""The decorator for what must not be done twice."""

from collections.abc import Generator, MutableMapping
from typing import Literal

from ....behaviours.engine.declaration import node
from ....behaviours.engine.node import Binding, Decorator
from ....behaviours.engine.ports import Input
from ....behaviours.engine.status import FAILURE, RUNNING, SKIPPED, SUCCESS, Result
from ....core.events import Notice
from ....core.service import Service
from ....dialogue.generation.phrasebook import Phrasebook
from ....dialogue.understanding.answers import plain_yes_or_no
from ....hal.messages import Utterance, is_visitor
from ....skills.asking import NOT_AN_ANSWER, AskQuestion
from ....skills.runner import Runner
from ...memory.journal import EntryKind, Journal
from ...memory.writer import StoreWriter
from ..agenda import Agenda
from ..alerts import Alerts
from ..task import OPERATOR, TaskRecord
from ..whereabouts import Whereabouts

NODE_GROUP = "Robot"
BEGUN, DOUBTED, DONE, FAILED = "begun", "doubted", "done", "failed"
ANSWERED_WITHIN = 30.0  # s
ASKS = 3  # times


class OnceLedger(Service):
    """Where the marks of `Once` are kept: in the record of its task, or else with the `lasting` ones.

    A mark that was begun, and then cut off, is `DOUBTED` from the moment that the staff have been alerted.
    """

    def __init__(
        self, lasting: MutableMapping[str, str], agenda: Agenda, writer: StoreWriter, journal: Journal, alerts: Alerts
    ) -> None:
        self.agenda = agenda
        self.writer = writer
        self.under_way: dict[object, tuple[TaskRecord | None, str]] = {}  # by node
        self._journal = journal
        self._alerts = alerts
        self._lasting = lasting

    def read(self, record: TaskRecord | None, key: str) -> str | None:
        return (record.marks if record else self._lasting).get(key)

    def write(self, record: TaskRecord | None, key: str, mark: str | None) -> None:
        marks = record.marks if record else self._lasting
        if mark is None:
            marks.pop(key, None)
        else:
            marks[key] = mark
        if record and not record.is_over:
            self.agenda.queue.save(record)

    def log(self, record: TaskRecord | None, kind: EntryKind, text: str, who: str = "") -> None:
        self._journal.add(kind, text, who, record.id if record else "")

    def alert(self, record: TaskRecord | None, key: str, what: str) -> None:
        during = f' in "{record.words}"' if record else ""
        self._alerts.add(f'"{key}"{during} {what}.', record.id if record else "")

    def doubt(self, record: TaskRecord | None, key: str) -> None:
        if self.read(record, key) == BEGUN:
            self.write(record, key, DOUBTED)
            self.alert(record, key, "was interrupted, and may or may not have been done")

    def doubt_all(self) -> None:
        """At a start, for what a power cut has left. Its task may never be gone on with."""
        for record in [None, *self.agenda.queue.open.values()]:
            for key in list(record.marks if record else self._lasting):
                self.doubt(record, key)

    def attend(self) -> None:
        """A task can end while the tree stands still."""
        for record, key in self.under_way.values():
            if record and record.is_over:
                self.doubt(record, key)


@node
class Once(Decorator):
    """Runs its child at most once in a task's step, and then gives that result again. If it was cut off halfway, it
    asks a person whether it was done, and fails if nobody can say.
    """

    key = Input(str, "What is done, such as a dose for Edith. Outside a task, it is done once for good.")
    asks = Input(Literal["anyone", "operator"], "Whose word counts, if it was cut off halfway.", "anyone")

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._steps: Generator[None, None, Result] | None = None
        self._skipped: set[str] = set()
        self._results: dict[str, Result] = {}  # with no robot, there is no memory and nobody to ask

    def act(self) -> Result:
        if not self.context.has(OnceLedger):
            return self._act_alone()
        self.status = RUNNING
        self._steps = self._steps or self._run(self.context.service(OnceLedger), self.key)
        try:
            next(self._steps)
        except StopIteration as end:
            self._steps = None
            return end.value
        return RUNNING

    def halted(self) -> None:
        steps = self._steps
        self._steps = None
        if steps:
            steps.close()

    def _act_alone(self) -> Result:
        key = self.key
        if key not in self._results and (result := self.run_child()) in (RUNNING, SKIPPED):
            return result
        return self._results.setdefault(key, self.child.last_result)

    def _run(self, ledger: OnceLedger, key: str) -> Generator[None, None, Result]:
        record = ledger.agenda.ticking
        mark = ledger.read(record, key)
        if mark in (BEGUN, DOUBTED):
            ledger.doubt(record, key)
            if (was_done := (yield from self._ask(ledger, record, key))) is None:
                return self._fail(f'it was interrupted during "{key}", and nobody could say whether that was done')
            if was_done:
                ledger.write(record, key, DONE)
                return SUCCESS
        if mark == DONE:
            return self._skip(key)
        if mark == FAILED:
            return self._fail(f'"{key}" failed before, and is not tried twice')
        if not (yield from self._mark_begun(ledger, record, key)):
            return self._fail(f'"{key}" was not begun, since the memory cannot be written')
        result = yield from self._run_guarded(ledger, record, key)
        if result is SKIPPED:
            ledger.write(record, key, None)
        else:
            ledger.write(record, key, DONE if result is SUCCESS else FAILED)
            ledger.log(record, "done" if result is SUCCESS else "failed", key)
        return result

    def _skip(self, key: str) -> Result:
        """It says so, since a loop that uses one key for several people would skip them in silence."""
        if key not in self._skipped:
            self._skipped.add(key)
            self.context.events.emit(Notice(f'"{key}" has been done already, and is skipped.'))
        return SUCCESS

    def _fail(self, reason: str) -> Result:
        self.feedback_message = reason
        return FAILURE

    def _mark_begun(self, ledger: OnceLedger, record: TaskRecord | None, key: str) -> Generator[None, None, bool]:
        """Gives whether the mark is on the disk. If not, or if the node is halted first, it is taken back."""
        self.feedback_message = ""
        outcomes: list[bool] = []
        is_marked = False
        ledger.write(record, key, BEGUN)
        ledger.writer.when_written(outcomes.append)
        try:
            while not outcomes:
                yield
            is_marked = outcomes[0]
        finally:
            if not is_marked:
                ledger.write(record, key, None)
        return is_marked

    def _run_guarded(self, ledger: OnceLedger, record: TaskRecord | None, key: str) -> Generator[None, None, Result]:
        ledger.log(record, "began", key)
        ledger.under_way[self] = record, key
        if record:
            ledger.agenda.guards.add(self)
        result = RUNNING
        try:
            while (result := self.run_child()) is RUNNING:
                yield
        finally:
            ledger.agenda.guards.discard(self)
            del ledger.under_way[self]
            if result is RUNNING:  # it was halted, or its child broke
                ledger.doubt(record, key)
        return result

    def _ask(self, ledger: OnceLedger, record: TaskRecord | None, key: str) -> Generator[None, None, bool | None]:
        context = self.context
        whereabouts = context.service(Whereabouts)
        is_for_operator = self.asks == "operator"

        def understand(utterance: Utterance) -> object:
            is_barred = is_visitor(utterance.speaker) or (is_for_operator and utterance.speaker is not None)
            if is_barred or whereabouts.is_bystanders(utterance, record):
                return NOT_AN_ANSWER
            return plain_yes_or_no(utterance.text)

        line = context.service(Phrasebook).line
        asking = AskQuestion(line("was_it_done", key=key), understand, line("pardon"), ANSWERED_WITHIN, ASKS)
        run = context.service(Runner).ask(asking, self.origin)
        try:
            while run.outcome is None:
                yield
        finally:
            run.cancel()
        if asking.answer is None:
            return None
        value, utterance = asking.answer
        who = utterance.speaker or OPERATOR
        ledger.log(record, "answered", f'Was "{key}" done? {value}', who)
        if value == "no":
            ledger.alert(
                record, key, f"is begun again, since {utterance.speaker or 'the operator'} says it was not done"
            )
        return value == "yes"
