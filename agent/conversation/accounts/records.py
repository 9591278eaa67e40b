"""Looking things up in the diary and the queue of tasks."""

from typing import NamedTuple

from ....dialogue.understanding.accounts.periods import Period
from ....perception.scene.descriptions import is_same_name
from ...tasks.queue import FORGOTTEN
from ...tasks.task import OPERATOR, Task
from ..context import ConversationContext
from .diary import DiaryEntry, DiaryKind
from .wording import moment_in_words

MOST_SEARCHED = 300  # of the latest tasks


class TimedTask(NamedTuple):
    """A task as it now stands, and the POSIX time of one of its entries in the diary."""

    task: Task
    time: float


def entries_in(context: ConversationContext, kinds: tuple[DiaryKind, ...], period: Period | None) -> list[DiaryEntry]:
    """Oldest first. With no period, all that are kept."""
    if period is None:
        return context.work.diary.entries(kinds)
    return context.work.diary.entries(kinds, *map(context.calendar.timestamp_of, (period.start, period.end)))


def tasks_in(context: ConversationContext, kind: DiaryKind, period: Period | None) -> list[TimedTask]:
    """Those that ended, were asked for, or were calls for help, by the `kind`. Oldest first."""
    queue = context.work.agenda.queue
    found = []
    for entry in entries_in(context, (kind,), period)[-MOST_SEARCHED:]:
        record = queue.open.get(entry.name)
        task = queue.snapshot(record) if record else queue.find(entry.name)
        if task and task.words != FORGOTTEN:
            found.append(TimedTask(task, entry.time))
    return found


def is_by(context: ConversationContext, task: Task, name: str) -> bool:
    """The operator is known by their name too, once they have given it."""
    return is_same_name(task.by, name) or (task.by == OPERATOR and is_same_name(context.memory.operator, name))


def time_in_words(context: ConversationContext, time: float) -> str:
    return moment_in_words(context.calendar.local_at(time), context.calendar.local)


def period_in_words(period: Period | None) -> str:
    """Empty for none, and else with a space before."""
    return f" {period.words}" if period else ""
