"""The trees that run between those of a task's steps: going back, getting ready, and returning to whoever asked."""

from pathlib import Path
from typing import Any, NamedTuple

from ....behaviours.engine.node import Binding, Node
from ....configs.schemas.actions import DeclaredAction
from ....configs.shipped import FOLDER
from ....skills.body import Body
from ...errands.domain import filled
from ..steps import speaker_kind
from ..task import TaskRecord
from ..whereabouts import Whereabouts

GOING_BACK = FOLDER / "actions/go_back.xml"
PREPARING = FOLDER / "actions/prepare.xml"
MEETING = FOLDER / "actions/meet.xml"
MOVED_OFF = 0.5  # m from where it was asked


class Interlude(NamedTuple):
    """If its tree fails, so does the task, for a reason that begins with `why`.

    After one that `brings_failure`, the task fails in any case, and `why` is the whole reason.
    """

    root: Node
    why: str = ""
    brings_failure: bool = False


def is_residents_request(record: TaskRecord) -> bool:
    return record.source == "request" and record.due is None and speaker_kind(record.by) == "resident"


class Interludes:
    """Makes each, or gives None if there is no need of it, or this robot cannot do it."""

    def __init__(self, binding: Binding) -> None:
        self._context = binding.context
        given = {GOING_BACK: ("spot", "is_there", "who"), PREPARING: ("goal",), MEETING: ("who",)}
        self._makers = {path: binding.prepare(path, entries, optional=True) for path, entries in given.items()}

    def way_back(self, record: TaskRecord) -> Interlude | None:
        entries = self._context.service(Whereabouts).way_back(record)
        return self._make(GOING_BACK, entries, "it could not go on where it had left off: ") if entries else None

    def preparation(self, record: TaskRecord, action: DeclaredAction) -> Interlude | None:
        """A step that has got some way may have used up what it required."""
        if not action.requires or record.checkpoint.get("places") or record.marks:
            return None
        values = {name: one.default for name, one in action.parameters.items()} | record.steps[record.steps_done]
        return self._make(PREPARING, {"goal": ", ".join(map(str, filled(action.requires, values)))})

    def return_with_failure(self, record: TaskRecord, why: str) -> Interlude | None:
        here = record.notes.get("here")
        if not (is_residents_request(record) and here) or why.startswith(f"{record.by} was not found"):
            return None
        is_away = self._context.service(Body).beliefs.pose.distance_to(here) > MOVED_OFF
        return self._make(MEETING, {"who": record.by}, why, brings_failure=True) if is_away else None

    def return_with_answer(self, record: TaskRecord) -> Interlude | None:
        """After the last step, if someone else has been asked something for a resident."""
        has_asked = any(step["do"] == "ask" and step.get("to") for step in record.steps)
        if not (is_residents_request(record) and has_asked):
            return None
        return self._make(MEETING, {"who": record.by}, "the answer could not be brought back: ")

    def _make(
        self, path: Path, entries: dict[str, Any], why: str = "", brings_failure: bool = False
    ) -> Interlude | None:
        if (make := self._makers[path]) is None:
            return None
        tree = make()
        for key, value in entries.items():
            tree.board[key] = value
        return Interlude(tree, why, brings_failure)
