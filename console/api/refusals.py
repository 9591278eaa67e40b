"""Why a request was refused: a cause for programs to branch on, and a sentence for people."""

from typing import NamedTuple

from ...agent.memory.writer import NotStored
from ...agent.tasks.desk import DeskClosed, UnknownTask
from ...agent.tasks.queue import QueueFull
from ...configs.reading.text import storable
from ...core.errors import InputError, ThymosError, describe_exception

LONGEST_DETAIL = 4000  # characters


class RefusalKind(NamedTuple):
    """The HTTP status of one cause, what it means, and after how long [s] the request is worth sending again."""

    status: int
    meaning: str
    retry_after: int | None = None


REFUSAL_KINDS = {
    "unauthorised": RefusalKind(401, "The operator's token is missing or wrong."),
    "unknown_task": RefusalKind(404, "No task has that id."),
    "wrong_method": RefusalKind(405, "The path does not take that method."),
    "not_now": RefusalKind(409, "The tool takes no such order now, or the order is late."),
    "too_large": RefusalKind(413, "The body is too large."),
    "invalid": RefusalKind(422, "The request cannot be done as it is written."),
    "rate_limit": RefusalKind(429, "There are too many requests.", retry_after=1),
    "queue_full": RefusalKind(429, "Too many tasks are unfinished.", retry_after=10),
    "fault": RefusalKind(500, "Thymos has a fault of its own."),
    "not_installed": RefusalKind(501, "An extra is not installed."),
    "unavailable": RefusalKind(503, "The robot is switched off, or its loop is stuck."),
    "not_stored": RefusalKind(507, "The robot's disk cannot be written."),
}
_CAUSES = {
    InputError: "invalid",
    UnknownTask: "unknown_task",
    QueueFull: "queue_full",
    DeskClosed: "unavailable",
    NotStored: "not_stored",
}


class ApiRefusal(ThymosError):
    """A request that was not carried out. `cause` is one of `REFUSAL_KINDS`."""

    def __init__(self, cause: str, detail: str) -> None:
        super().__init__(storable(detail[:LONGEST_DETAIL]))
        self.cause = cause

    def as_json(self) -> dict[str, str]:
        return {"error": self.cause, "detail": str(self)}


def refusal_of(error: Exception) -> ApiRefusal:
    if isinstance(error, ApiRefusal):
        return error
    cause = next((cause for kind, cause in _CAUSES.items() if isinstance(error, kind)), "fault")
    return ApiRefusal(cause, describe_exception(error))
