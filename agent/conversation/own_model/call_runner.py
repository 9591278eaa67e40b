"""Running a model's checked calls: actions as tasks, and the other tools at once."""

from typing import Any, NamedTuple

from ....core.errors import InputError
from ....core.worker import Pending
from ....dialogue.generation.small_talk import sentences_of
from ....dialogue.understanding.slots import key_words
from ...tasks.nodes.serving import LONGEST_REPORT, REPORT_BEGINS_IN
from ...tasks.queue import QueueFull
from ...tasks.requests import TOLD_TO_STOP
from ...tasks.task import FINAL_STATUSES, OPERATOR, TaskRecord
from ..context import ConversationContext
from ..permissions import role_of
from ..recall.fact_keeper import FactKeeper
from ..recall.fact_search import FactSearch
from .tools import CallRefused, CheckedCall

MOST_TASKS_TOLD = 5
MOST_NOTES = 4  # sentences
_CARRIED_OVER = ("here", "thing")  # of a task's notes, so that "here", "me" and "it" mean the same in the next


class CallResult(NamedTuple):
    """What goes back to the model. One that `quotes_others` may hold words that are not the speaker's."""

    content: dict[str, Any]
    quotes_others: bool = False


class CallRunner:
    """Runs the calls of one run, one at a time."""

    def __init__(self, context: ConversationContext, speaker: str | None) -> None:
        self._context = context
        self._speaker = speaker
        self._by = speaker or OPERATOR
        self._task: TaskRecord | None = None  # the last that was for now

    @property
    def awaits_task(self) -> bool:
        return self._task is not None and not self._task.is_over

    def cancel_task(self, by: str | None) -> None:
        self._context.work.requests.cancel(lambda one: one is self._task, TOLD_TO_STOP, by or OPERATOR)

    def finish_reporting(self) -> Pending[None]:
        """The robot stays with a resident until it has told them of the last task, so the next would only queue."""
        context = self._context
        if self._task and not role_of(self._speaker).types:
            begins, longest = context.clock.timer(REPORT_BEGINS_IN), context.clock.timer(LONGEST_REPORT)
            while not longest.expired and (context.body.speaking or not begins.expired):
                yield

    def run(self, checked: CheckedCall) -> Pending[CallResult]:
        """Raises `CallRefused`."""
        if checked.command:
            return (yield from self._do(checked))
        match checked.call.name:
            case "remember":
                return (yield from self._remember(checked.values["text"]))
            case "recall":
                return self._recall(checked.values.get("about", ""))
            case "notes":
                return self._notes(checked.values["question"])
            case _:
                return self._state()

    def _do(self, checked: CheckedCall) -> Pending[CallResult]:
        """The robot's own lines say that it has taken the task on, and how it ended, whatever the model says."""
        work = self._context.work
        assert checked.command
        try:
            record = work.intake.of_command(checked.command, self._by)
            if self._task:
                record.notes |= {key: self._task.notes[key] for key in _CARRIED_OVER if key in self._task.notes}
            work.requests.add(record)
        except (InputError, QueueFull) as refusal:
            why = " ".join(str(refusal).split())
            raise CallRefused(why, self._context.replies.phrasebook.line("task_refused", why=why)) from None
        if record.due is None:
            self._task = record
        while record.id in work.agenda.withheld or record.owes_report or self.awaits_task:
            yield
        if record.status not in FINAL_STATUSES:
            return CallResult({"status": "scheduled", "task": checked.deed})
        content = {"status": record.status, "reason": self._told(record.reason), "answer": self._told(record.answer)}
        return CallResult(content, self._has_free_answer(checked, record))

    def _has_free_answer(self, checked: CheckedCall, record: TaskRecord) -> bool:
        """A number, a place, a thing's name or one of the choices that were offered can give no order."""
        name = checked.call.name
        if not self._context.work.intake.checker.is_built_in(name):
            return isinstance(record.answer, str) or record.status == "failed"
        if name == "describe":
            return bool(checked.command and checked.command.seeks_people)
        return isinstance(record.answer, str) and name != "find" and not checked.values.get("expect")

    def _remember(self, text: str) -> Pending[CallResult]:
        context = self._context
        outcomes: list[bool] = []
        FactKeeper(context).remember(text, self._speaker)
        context.writer.when_written(outcomes.append)
        while not outcomes:
            yield
        if not outcomes[0]:
            raise CallRefused("the memory cannot be written.", context.replies.phrasebook.line("not_stored"))
        return CallResult({"status": "done"})

    def _recall(self, about: str) -> CallResult:
        context = self._context
        told = FactSearch(context).recall(about, self._speaker)
        seen = context.work.recollection.where_is(about, self._speaker or context.memory.operator) if about else None
        return CallResult({"told": told, "seen": seen}, quotes_others=bool(told))

    def _notes(self, question: str) -> CallResult:
        keys = key_words(question)
        sentences = [one for line in self._context.talk.notes.split("\n\n") for one in sentences_of(line)]
        shared = {" ".join(one.split())[:500]: len(keys & key_words(one)) for one in sentences}
        best = sorted(filter(shared.__getitem__, shared), key=shared.__getitem__, reverse=True)[:MOST_NOTES]
        return CallResult({"notes": best}, quotes_others=bool(best))

    def _state(self) -> CallResult:
        """Nobody is given another's tasks, bar the words of the one in hand, and those only if they are trusted."""
        context = self._context
        report = context.self_report
        queue = context.work.agenda.queue
        tasks = [*reversed(queue.latest_finished(10 * MOST_TASKS_TOLD)), *queue.unfinished()]
        own = [task for task in tasks if task.by == self._by][-MOST_TASKS_TOLD:]
        told = [
            {
                "steps": one.steps,
                "status": one.status,
                "reason": self._told(one.reason),
                "answer": self._told(one.answer),
            }
            for one in own
        ]
        content = {"doing": report.doing(self._speaker), "battery": report.battery(), "where": report.location()}
        current = context.work.agenda.current
        quotes_others = bool(current and current.by != self._by) or any(isinstance(one.answer, str) for one in own)
        return CallResult(content | {"tasks": told}, quotes_others)

    def _told(self, value: str | float | None) -> str | float | None:
        """A visitor's model learns no more of the household than a visitor does."""
        if isinstance(value, str) and not role_of(self._speaker).is_trusted:
            return self._context.replies.without_names(value, self._speaker)
        return value
