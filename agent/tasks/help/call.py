"""One call for help, which is kept as a task so that it outlasts a power cut."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from ....hal.messages import is_visitor
from ..task import TaskRecord

CALL_FOR_HELP = "call for help"  # the task's intent; no own intent can have a space
DEED = "answer a call for help"

Stage = Literal["seeking", "staying", "standing_by"]
# Whom the search ended with: the caller, someone who may be them, someone who was asked and did not answer, a room
# with nobody in sight, or nobody.
Finding = Literal["", "caller", "someone", "silent", "empty_room", "nobody"]
WITH_A_PERSON: tuple[Finding, ...] = ("caller", "someone", "silent")


@dataclass(frozen=True)
class HelpCall:
    """How a call for help stands.

    Attributes:
        name: The name to search for, if the robot knows it and may use it.
        room: Where help is said to be needed.
        barred: The places that the robot keeps out of, such as that of a fire.
        dangers: The kinds of danger that have been reported.
        stage: While it is standing by, the robot does not go, for the reason `why`.
        spot: Where the robot stands while it stays.
        alerts: The ids of the alerts that have the caller's words. The last was raised at the timestamp `alerted_at`.
        was_posted: Whether there was a webhook to send the last to.
        heard_from: Where the robot stood when it last heard a resident cry.
    """

    name: str = ""
    room: str = ""
    barred: tuple[str, ...] = ()
    dangers: tuple[str, ...] = ()
    stage: Stage = "seeking"
    why: str = ""
    finding: Finding = ""
    spot: tuple[float, ...] = ()
    alerts: tuple[str, ...] = ()
    alerted_at: float = 0.0
    was_posted: bool = False
    heard_from: tuple[float, ...] = ()


def is_call(record: TaskRecord | None) -> bool:
    return record is not None and record.intent == CALL_FOR_HELP and record.source == "program"


def call_of(record: TaskRecord) -> HelpCall:
    stored = record.notes[CALL_FOR_HELP]
    values = {key: tuple(value) if isinstance(value, list) else value for key, value in stored.items()}
    return HelpCall(**values)  # pyright: ignore[reportArgumentType]


def is_at_stage(record: TaskRecord | None, stage: Stage) -> bool:
    return record is not None and is_call(record) and record.notes[CALL_FOR_HELP]["stage"] == stage


def calls_first(records: Iterable[TaskRecord]) -> list[TaskRecord]:
    """Calls go before all else, and the robot leaves a caller's side only for what it is then asked to do."""
    ready = [one for one in records if not is_at_stage(one, "standing_by")]
    calls = list(filter(is_call, ready))
    if not calls:
        return ready
    first_called = min(one.created for one in calls)

    def urgency(record: TaskRecord) -> tuple[int, bool]:
        is_visitors = is_visitor(record.by)
        if is_call(record):
            return (0 if is_at_stage(record, "seeking") else 2), is_visitors
        is_asked_since = record.is_spoken and record.due is None and record.created >= first_called
        return (1 if is_asked_since and not is_visitors else 3), False

    return sorted(ready, key=urgency)
