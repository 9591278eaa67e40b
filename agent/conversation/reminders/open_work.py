"""What a speaker may refer to by word: the unfinished tasks, and a reminder that they have just been given."""

from dataclasses import replace
from functools import lru_cache

from ....dialogue.understanding.circumstances import Circumstances, OpenStep
from ....dialogue.understanding.reminders.calling_off import KINDS_OF_STEP
from ....dialogue.understanding.reminders.selections import subject_keys
from ....hal.messages import is_visitor
from ...tasks.help.call import is_call
from ...tasks.task import DUTY, OPERATOR, TaskRecord
from ..context import ConversationContext
from .records import is_reminder

JUST_RUNG = 300.0  # s after it fell due
LATEST_SEARCHED = 5  # finished tasks


def with_open_work(given: Circumstances, context: ConversationContext, speaker: str | None) -> Circumstances:
    queue = context.work.agenda.queue
    by = speaker or OPERATOR
    steps = [step for record in queue.open.values() if _may_know_of(record, by) for step in open_steps(record, by)]
    return replace(given, steps=steps, has_just_rung=_has_just_rung(context, by))


def open_steps(record: TaskRecord, speaker: str) -> list[OpenStep]:
    """The words that were said count for a step only if it is the whole task."""
    steps = []
    for index, step in list(enumerate(record.steps))[record.steps_done :]:
        values = " ".join(value for value in step.values() if isinstance(value, str))
        is_whole = len(record.steps) == 1
        kind = record.notes.get("reminder", {}).get("kind", "")
        said = f"{kind} reminder" if is_reminder(record) else record.words if is_whole else ""
        keys = _keys(f"{values} {said} {'' if record.by == speaker else record.by}")
        keys |= KINDS_OF_STEP.get(step["do"], set())
        things = _keys(str(step["what"])) if "what" in step else _keys(str(step.get("text", ""))) or keys
        is_order = record.source == "order"
        is_own = record.by == speaker
        items = tuple(step.items())
        steps.append(OpenStep(record.id, index, step["do"], things, keys, record.words, is_own, is_order, items))
    return steps


def _has_just_rung(context: ConversationContext, person: str) -> bool:
    """Not if they have set another since, which "five more minutes" would then be about."""
    calendar = context.calendar
    queue = context.work.agenda.queue
    own = [one for one in queue.open.values() if one.by == person and is_reminder(one)]
    since = max([calendar.timestamp - JUST_RUNG, *(one.created for one in own)])
    return any(one.status == "running" for one in own) or any(
        (task.status, [(step["do"], step.get("to", task.by)) for step in task.steps]) == ("done", [("remind", person)])
        and task.by != DUTY
        and task.due is not None
        and calendar.timestamp_of(task.due) > since
        for task in queue.latest_finished(LATEST_SEARCHED)
    )


def _may_know_of(record: TaskRecord, speaker: str) -> bool:
    if record.source == "duty" or is_call(record) or (record.series and is_reminder(record)):
        return False
    return record.by == speaker or not (is_visitor(speaker) or is_reminder(record))


@lru_cache(maxsize=4096)
def _keys(text: str) -> frozenset[str]:
    return frozenset(subject_keys(text))
