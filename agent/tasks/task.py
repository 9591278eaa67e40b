"""A task as others see it, and the record that the robot keeps of it."""

import json
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal

from ...configs.schemas.tasks import TaskStatus
from ...core.calendar import Calendar
from ...core.events import Event

OPERATOR, DUTY = "operator", "duty"  # who a task may be by, besides a resident or a visitor
FINAL_STATUSES = ("done", "failed", "cancelled", "missed")
WAS_HELPED = "was_helped"  # in a task's notes, if a person took over the arm

TaskStep = dict[str, Any]
# An "order" is a plain spoken order to move. A "request" is any other spoken work.
TaskSource = Literal["program", "order", "request", "duty"]


@dataclass(frozen=True)
class Task:
    """Something that the robot owes someone, as it stood at one moment.

    `due` and `deadline` are local times with no zone. `reason` is why it ended as it did, or why it is paused.
    `answer` is what it found out. `steps_done` counts the steps that are finished.
    """

    id: str
    words: str
    steps: list[dict[str, Any]]
    by: str
    priority: int
    due: datetime | None
    deadline: datetime | None
    repeats: str | None
    status: TaskStatus
    reason: str
    answer: str | float | None
    steps_done: int


@dataclass(frozen=True)
class TaskChanged(Event):
    """A task has been taken on, has finished a step, or has another status. The change is on the disk."""

    task: Task

    def __str__(self) -> str:
        task = self.task
        status = f"has {task.status}" if task.status == "failed" else f"is {task.status}"
        if task.status == "running" and len(task.steps) > 1:
            status = f"is at step {task.steps_done + 1} of {len(task.steps)}"
        return f'"{task.words}" {status}' + (f": {task.reason}" if task.reason and task.status != "done" else "")


def task_as_json(task: Task) -> dict[str, Any]:
    times = {"due": task.due, "deadline": task.deadline}
    return vars(task) | {key: moment and moment.isoformat(timespec="seconds") for key, moment in times.items()}


@dataclass(eq=False)
class TaskRecord:
    """All that is stored of a task. Its times are POSIX timestamps.

    Attributes:
        intent: That of the request which it came from, or the name of its duty.
        rank: Of two tasks with one priority, the lower rank goes first.
        is_relative: Its `due` was given as a delay, and so moves when the clock is set.
        series: The id of the repeating task that it is an occurrence of.
        occurrences: How many a repeating task has had.
        owes_report: It has ended, and whoever asked for it by word has not been told.
        retry_at: When a duty or a reminder that has failed is next tried.
        checkpoint: How far the tree of the present step has got.
        spot: Where it has brought the robot, in which `step`, and `with` whom.
        marks: The state of each `Once` that the present step has come to, by its key.
        notes: What its phrases mean: where "here" is, which `thing` is "it", and the `facts` that it has made true.
            Under `reminder`, the terms in which one was set. Under `left_out`, the dates and times that a repeat skips.
    """

    id: str
    words: str
    steps: list[TaskStep]
    by: str
    source: TaskSource
    created: float
    intent: str = ""
    priority: int = 0
    rank: float = 0.0
    due: float | None = None
    deadline: float | None = None
    is_relative: bool = False
    repeats: str | None = None
    series: str = ""
    occurrences: int = 0
    status: TaskStatus = "queued"
    reason: str = ""
    answer: str | float | None = None
    steps_done: int = 0
    has_begun: bool = False
    owes_report: bool = False
    failures: int = 0
    retry_at: float = 0.0
    checkpoint: dict[str, Any] = field(default_factory=dict)
    spot: dict[str, Any] | None = None
    marks: dict[str, str] = field(default_factory=dict)
    notes: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def from_json(cls, text: str) -> "TaskRecord":
        return cls(**json.loads(text))

    def to_json(self) -> str:
        return json.dumps(vars(self))

    def revise(self, other: "TaskRecord") -> None:
        """Take what it is to do, and when, from an edited copy."""
        self.words = other.words
        self.steps = other.steps
        self.notes = other.notes
        self.status = other.status
        self.due = other.due
        self.deadline = other.deadline
        self.is_relative = other.is_relative
        self.repeats = other.repeats
        self.occurrences = other.occurrences
        self.checkpoint = other.checkpoint

    def leaves_out(self, occurrence: datetime) -> bool:
        return occurrence.isoformat().startswith(tuple(self.notes.get("left_out", ())))

    @property
    def is_over(self) -> bool:
        return self.status in FINAL_STATUSES

    @property
    def is_spoken(self) -> bool:
        return self.source in ("order", "request")

    @property
    def is_bare_reminder(self) -> bool:
        """Whether it is one reminder for nobody in particular, which needs the voice and not the body."""
        first = self.steps[0]
        return len(self.steps) == 1 and first["do"] == "remind" and not (first.get("to") or self.source == "duty")

    @property
    def speaker(self) -> str | None:
        """Who asked, as the conversation names them."""
        return None if self.by == OPERATOR else self.by

    def as_task(self, calendar: Calendar) -> Task:
        due, deadline = (None if one is None else calendar.local_at(round(one)) for one in (self.due, self.deadline))
        return Task(
            id=self.id,
            words=self.words,
            steps=[dict(step) for step in self.steps],
            by=self.by,
            priority=self.priority,
            due=due,
            deadline=deadline,
            repeats=self.repeats,
            status=self.status,
            reason=self.reason,
            answer=self.answer,
            steps_done=self.steps_done,
        )
