"""The decorator for what must not be done twice."""

from collections.abc import Generator, MutableMapping

from ...behaviours.engine.declaration import node
from ...behaviours.engine.node import Binding, Decorator
from ...behaviours.engine.ports import Input
from ...behaviours.engine.status import FAILURE, RUNNING, SKIPPED, SUCCESS, Result
from ...core.service import Service
from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.understanding.answers import yes_or_no
from ...hal.messages import VISITOR, Utterance
from ...skills.asking import AskQuestion
from ...skills.runner import Runner
from ..memory.journal import Journal
from ..memory.writer import StoreWriter
from .agenda import Agenda
from .alerts import Alerts
from .task import OPERATOR, TaskRecord

NODE_GROUP = "Robot"
BEGUN, DONE, FAILED = "begun", "done", "failed"
ANSWERED_WITHIN = 30.0  # s
ASKS = 3  # times


class OnceLedger(Service):
    """Where the marks of `Once` are kept: in the record of its task, or else with the `lasting` ones."""

    def __init__(
        self, lasting: MutableMapping[str, str], agenda: Agenda, writer: StoreWriter, journal: Journal
    ) -> None:
        self.agenda = agenda
        self.writer = writer
        self.journal = journal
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


def _sure_answer(utterance: Utterance) -> str | None:
    return None if utterance.speaker == VISITOR else yes_or_no(utterance.text, must_be_sure=True)


@node
class Once(Decorator):
    """Runs its child at most once in a task's step, and then gives that result again. If it was cut off halfway, it
    asks a person whether it was done, and fails if nobody can say.
    """

    key = Input(str, "What is done, such as a dose for Edith. Outside a task, it is done once for good.")

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._steps: Generator[None, None, Result] | None = None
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
        if mark == BEGUN:
            if (was_done := (yield from self._ask(ledger, record, key))) is None:
                return self._fail(f'it was interrupted during "{key}", and nobody could say whether that was done')
            mark = DONE if was_done else None
            ledger.write(record, key, mark)
        if mark == DONE:
            return SUCCESS
        if mark == FAILED:
            return self._fail(f'"{key}" failed before, and is not tried twice')
        if not (yield from self._mark_begun(ledger, record, key)):
            return self._fail(f'"{key}" was not begun, since the memory cannot be written')
        result = yield from self._run_guarded(ledger.agenda, record)
        ledger.write(record, key, {SUCCESS: DONE, FAILURE: FAILED}.get(result))  # pyright: ignore[reportArgumentType]
        return result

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

    def _run_guarded(self, agenda: Agenda, record: TaskRecord | None) -> Generator[None, None, Result]:
        if record:
            agenda.guards.add(self)
        try:
            while (result := self.run_child()) is RUNNING:
                yield
        finally:
            agenda.guards.discard(self)
        return result

    def _ask(self, ledger: OnceLedger, record: TaskRecord | None, key: str) -> Generator[None, None, bool | None]:
        context = self.context
        task = record.id if record else ""
        during = f' in "{record.words}"' if record else ""
        context.service(Alerts).add(f'"{key}"{during} was interrupted, and may or may not have been done.', task)
        phrasebook = context.service(Phrasebook)
        question = phrasebook.line("was_it_done", key=key)
        asking = AskQuestion(question, _sure_answer, phrasebook.line("pardon"), ANSWERED_WITHIN, ASKS)
        run = context.service(Runner).ask(asking, self.origin)
        try:
            while run.outcome is None:
                yield
        finally:
            run.cancel()
        if asking.answer is None:
            return None
        value, utterance = asking.answer
        ledger.journal.add("answered", f'Was "{key}" done? {value}', utterance.speaker or OPERATOR, task)
        return value == "yes"
