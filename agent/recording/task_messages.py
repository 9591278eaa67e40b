"""The messages about the robot's work: its tasks and its alerts. However long the queue is, they stay small."""

from datetime import date, datetime
from typing import Any

from ..tasks.desk import TaskDesk
from ..tasks.task import Task, TaskStep
from .world_messages import Message

MOST_READY, MOST_SCHEDULED, MOST_FINISHED, MOST_ALERTS = 50, 50, 20, 20
LONGEST_WORDS, LONGEST_STEP = 300, 120  # characters


class TaskLister:
    """Makes the messages from what the desk shows. A task is put into words again only when it has changed."""

    def __init__(self, desk: TaskDesk) -> None:
        self._desk = desk
        self._rows: dict[str, tuple[Task, Message]] = {}

    def tasks(self, next_id: str | None, today: date) -> Message:
        unfinished = self._desk.unfinished()
        ready = [task for task in unfinished if task.status != "scheduled"]
        scheduled = [task for task in unfinished if task.status == "scheduled"]
        groups = {
            "ready": ready[:MOST_READY],
            "scheduled": scheduled[:MOST_SCHEDULED],
            "finished": self._desk.latest_finished(MOST_FINISHED),
        }
        rows = {task.id: (task, self._row_of(task)) for group in groups.values() for task in group}
        self._rows = rows
        upcoming = next((task for task in ready if task.id == next_id), None)
        return {
            "today": today.isoformat(),
            "next_id": upcoming.id if upcoming else "",
            "next_words": _shortened(upcoming.words, LONGEST_WORDS) if upcoming else "",
            "more_ready": len(ready[MOST_READY:]),
            "more_scheduled": len(scheduled[MOST_SCHEDULED:]),
        } | {name: [rows[task.id][1] for task in group] for name, group in groups.items()}

    def alerts(self) -> Message:
        """The latest first."""
        showing = self._desk.alerts()[::-1]
        rows = [{"id": one.id, "time": one.time, "text": one.text} for one in showing[:MOST_ALERTS]]
        return {"alerts": rows, "more": len(showing) - len(rows)}

    def _row_of(self, task: Task) -> Message:
        known = self._rows.get(task.id)
        return known[1] if known and known[0] is task else _row(task)


def _row(task: Task) -> Message:
    return {
        "id": task.id,
        "words": _shortened(task.words, LONGEST_WORDS),
        "by": task.by,
        "status": task.status,
        "reason": task.reason,
        "answer": "" if task.answer is None else str(task.answer),
        "priority": task.priority,
        "due": _moment(task.due),
        "deadline": _moment(task.deadline),
        "repeats": task.repeats or "",
        "steps": [_step(step) for step in task.steps],
        "steps_done": task.steps_done,
    }


def _step(step: TaskStep) -> dict[str, Any]:
    values = ", ".join(f"{key}: {value}" for key, value in step.items() if key != "do")
    return {"do": step["do"], "values": _shortened(values, LONGEST_STEP)}


def _moment(moment: datetime | None) -> str:
    return moment.isoformat(timespec="seconds") if moment else ""


def _shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"
