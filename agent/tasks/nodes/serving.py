"""The nodes through which tasks enter a tree. Each is a view of the one queue."""

import math
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from ....behaviours.engine.blackboard import UNSET
from ....behaviours.engine.checkpoint import Checkpointer
from ....behaviours.engine.declaration import node
from ....behaviours.engine.grafting import tick_isolated
from ....behaviours.engine.node import Binding, Decorator, Node
from ....behaviours.engine.ports import Input, Output
from ....behaviours.engine.status import FAILURE, RUNNING, Result
from ....configs.reading.text import storable
from ....configs.schemas.actions import LONGEST_TEXT, DeclaredAction
from ....configs.schemas.personality import Duty
from ....configs.shipped import FOLDER
from ....core.clock import Timer
from ....core.errors import ThymosError
from ....dialogue.understanding.request_kinds import REQUEST_KINDS, STOP_KIND, Request
from ....skills.body import Body
from ...errands.domain import filled, note_effects
from ..agenda import Agenda
from ..branches import DUTIES_BRANCH, TASKS_BRANCH
from ..duties import Duties
from ..help.call import CALL_FOR_HELP, is_call
from ..reports import UNEXPLAINED
from ..requests import Requests
from ..task import TaskRecord
from ..whereabouts import Whereabouts
from .interludes import Interlude, Interludes, is_residents_request

NODE_GROUP = "Robot"
REMINDING = FOLDER / "trees/duties/remind.xml"
REMINDING_A_PERSON = FOLDER / "trees/duties/remind_person.xml"
ANSWERING_A_CALL = FOLDER / "actions/answer_call.xml"
IS_RETURNING = "is_returning"  # in a task's notes
REPORT_BEGINS_IN, LONGEST_REPORT = 0.5, 15.0  # s
SAVES_ENTRIES_EVERY = 1.0  # s at the most; a place that a node keeps is saved at once

_Intent: Any = Literal[*REQUEST_KINDS]  # pyright: ignore[reportInvalidTypeForm]


def _tick_for(agenda: Agenda, record: TaskRecord, tree: Node) -> Result:
    agenda.ticking = record
    try:
        return tick_isolated(tree)
    finally:
        agenda.ticking = None


def _why_it_failed(agenda: Agenda, tree: Node) -> str:
    """The fault, or else the words of the last node that failed with any."""
    failed = [one for one in tree.iterate() if isinstance(one, Node) and one.last_result is FAILURE]
    if reason := agenda.fault or next((one.feedback_message for one in reversed(failed) if one.feedback_message), ""):
        return reason
    leaves = [one for one in failed if not one.nodes]
    return f"{UNEXPLAINED} at {leaves[-1].name}" if leaves else UNEXPLAINED


def _answer_in(tree: Node) -> str | float | None:
    answer = tree.board.entry("answer").value
    if answer is UNSET or answer is None:
        return None
    is_number = type(answer) is int or (isinstance(answer, float) and math.isfinite(answer))
    return answer if is_number else storable(str(answer)[:LONGEST_TEXT])


def _entries_of(duty: Duty) -> dict[str, Any]:
    return {key: value for key, value in (("to", duty.to), ("reminder", duty.remind)) if value}


class _StepTree(NamedTuple):
    step: int
    root: Node
    checkpointer: Checkpointer


class _Serving(Node):
    """Does the tasks of some branches, each step by a fresh tree. A paused task keeps its tree until it goes on."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._agenda = self.context.service(Agenda) if self.context.has(Agenda) else None
        self._branches: tuple[str, ...] = ()
        self._makers: dict[str, Callable[[], Node] | None] = {}
        self._record: TaskRecord | None = None
        self._trees: dict[TaskRecord, _StepTree] = {}
        self._saved = self.context.clock.timer(0.0)
        self._interludes = Interludes(binding) if self._agenda else None
        self._interlude: Interlude | None = None
        self._prepared: tuple[TaskRecord, int] | None = None  # the step whose requirements have been seen to

    def act(self) -> Result:
        if (agenda := self._agenda) is None or (interludes := self._interludes) is None:  # with no robot, nobody asks
            return FAILURE
        record = agenda.take(*self._branches)
        if record is not self._record:
            self.reset_children()
            self._put_down()
            self._record = record
            self._prepared = None
            self._interlude = record and interludes.way_back(record)
        if record is None:
            return FAILURE
        self.context.service(Whereabouts).note_origin(record)
        self._interlude = self._interlude or self._interlude_before(agenda, interludes, record)
        if self._interlude:
            return self._play(agenda, record, self._interlude)
        return self._work(agenda, interludes, record)

    def halted(self) -> None:
        self._put_down()

    def _source_of(self, agenda: Agenda, record: TaskRecord) -> tuple[str, dict[str, Any]]:
        """The name of the present step's tree, and its entries."""
        if is_call(record):
            return CALL_FOR_HELP, {}
        step = record.steps[record.steps_done]
        if not self._makers.get(step["do"]):
            raise ThymosError(f'the robot no longer has the action "{step["do"]}"')
        return step["do"], agenda.checker.entries_for(step, record)

    def _action_of(self, agenda: Agenda, record: TaskRecord) -> DeclaredAction | None:
        name = record.steps[record.steps_done]["do"]
        is_by_action = record.source != "duty" and not is_call(record)
        return agenda.checker.actions.get(name) if is_by_action and self._makers.get(name) else None

    def _interlude_before(self, agenda: Agenda, interludes: Interludes, record: TaskRecord) -> Interlude | None:
        if record.notes.get(IS_RETURNING):
            return interludes.return_with_answer(record)
        if self._prepared == (record, record.steps_done):
            return None
        self._prepared = record, record.steps_done
        action = self._action_of(agenda, record)
        return action and interludes.preparation(record, action)

    def _play(self, agenda: Agenda, record: TaskRecord, interlude: Interlude) -> Result:
        self.show_only(interlude.root)
        if (result := _tick_for(agenda, record, interlude.root)) is RUNNING or record.is_over:
            return RUNNING
        self._interlude = None
        if interlude.brings_failure:
            agenda.fail(record, interlude.why)
            result = FAILURE
        elif result is FAILURE:
            agenda.fail(record, interlude.why + _why_it_failed(agenda, interlude.root))
        elif record.notes.get(IS_RETURNING):
            agenda.finish_step(record, None)
        else:
            return RUNNING
        self._put_down()
        return result

    def _finish_step(
        self, agenda: Agenda, interludes: Interludes, record: TaskRecord, answer: str | float | None
    ) -> None:
        """The last one is not finished until its answer has been brought back."""
        if action := self._action_of(agenda, record):
            note_effects(record.notes, filled(action.effects, self._source_of(agenda, record)[1]))
        is_last = record.steps_done == len(record.steps) - 1
        self._interlude = interludes.return_with_answer(record) if is_last else None
        if self._interlude is None:
            return agenda.finish_step(record, answer)
        record.answer = record.answer if answer is None else answer
        record.notes[IS_RETURNING] = True
        record.spot = None
        agenda.queue.save(record)

    def _work(self, agenda: Agenda, interludes: Interludes, record: TaskRecord) -> Result:
        try:
            tree = self._tree_for(agenda, record)
        except ThymosError as error:
            agenda.fail(record, str(error))
            return FAILURE
        self.show_only(tree.root)
        if tree.root.status is RUNNING and self.context.service(Whereabouts).follow(record):
            agenda.queue.save(record)
        marks = dict(record.marks)
        result = _tick_for(agenda, record, tree.root)
        if record.is_over:  # a leaf, or a listener, has cancelled it
            return RUNNING
        if result is RUNNING or result is FAILURE:
            self._save_progress(agenda, record, tree, at_once=result is FAILURE or marks != record.marks)
        if result is FAILURE:
            why = _why_it_failed(agenda, tree.root)
            self._interlude = interludes.return_with_failure(record, why)
            if self._interlude is None:
                agenda.fail(record, why)
        elif result is not RUNNING:
            self._finish_step(agenda, interludes, record, _answer_in(tree.root))
        if record is agenda.current:
            return RUNNING
        self._put_down()
        return result

    def _tree_for(self, agenda: Agenda, record: TaskRecord) -> _StepTree:
        if (kept := self._trees.get(record)) and kept.step == record.steps_done:
            return kept
        if kept:
            self._trees.pop(record).root.shut_down_all()
        name, entries = self._source_of(agenda, record)
        make = self._makers[name]
        assert make is not None
        root = make()
        root.name = name if root.name == root.type_name else root.name
        for key, value in entries.items():
            root.board[key] = value
        checkpointer = Checkpointer(root, given=entries)
        checkpointer.restore(record.checkpoint)
        self._trees[record] = tree = _StepTree(record.steps_done, root, checkpointer)
        return tree

    def _save_progress(self, agenda: Agenda, record: TaskRecord, tree: _StepTree, at_once: bool) -> None:
        checkpoint = tree.checkpointer.take()
        has_moved_on = checkpoint["places"] != record.checkpoint.get("places", {})
        has_new_entries = checkpoint["entries"] != record.checkpoint.get("entries", {})
        if has_moved_on or (has_new_entries and (at_once or self._saved.expired)):
            record.checkpoint = checkpoint
            agenda.queue.save(record)
            self._saved = self.context.clock.timer(SAVES_ENTRIES_EVERY)

    def _put_down(self) -> None:
        if self._agenda:
            self._agenda.leave(self._record)
        self._record = None
        for record in [one for one in self._trees if one.is_over]:
            self._trees.pop(record).root.shut_down_all()


@node
class DoTasks(_Serving):
    """Fails until a task is ready, then does its steps, each by its action's tree. It leaves duties to DoDuty."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._branches = (TASKS_BRANCH,)
        self._reporting: tuple[Timer, Timer] | None = None
        if agenda := self._agenda:
            for name, action in agenda.checker.actions.items():
                given = ("words", *action.parameters)
                self._makers[name] = binding.prepare(action.tree, given, optional=agenda.checker.is_built_in(name))
            agenda.branches.declare_actions(name for name, make in self._makers.items() if make)
            self._makers[CALL_FOR_HELP] = binding.prepare(ANSWERING_A_CALL, (), optional=True)
            if self._makers[CALL_FOR_HELP]:
                agenda.branches.declare_calls()

    def act(self) -> Result:
        if self._is_still_reporting():
            return RUNNING
        record = self._record
        result = super().act()
        if record and record.is_over and is_residents_request(record):
            self._reporting = self.context.clock.timer(REPORT_BEGINS_IN), self.context.clock.timer(LONGEST_REPORT)
        return RUNNING if self._reporting or (self._agenda and self._agenda.is_staying) else result

    def _is_still_reporting(self) -> bool:
        """The robot does not drive off from a resident while it tells them how their request went."""
        if self._reporting and self._agenda:
            begins, longest = self._reporting
            is_ordered = (record := self._agenda.next_task()) is not None and record.source == "order"
            has_spoken = longest.expired or (begins.expired and not self.context.service(Body).speaking)
            if is_ordered or has_spoken or self._agenda.is_hurrying:
                self._reporting = None
        return self._reporting is not None

    def halted(self) -> None:
        super().halted()
        self._reporting = None
        if self._agenda:
            self._agenda.stop_staying()


@node
class DoDuty(_Serving):
    """Fails until one of the personality's duties is owed, then runs its tree."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._branches = (DUTIES_BRANCH,)
        if agenda := self._agenda:
            for name, duty in agenda.duties.declared.items():
                tree = duty.tree or (REMINDING_A_PERSON if duty.to else REMINDING)
                self._makers[name] = binding.prepare(tree, _entries_of(duty))
            agenda.branches.declare_duties()

    def _source_of(self, agenda: Agenda, record: TaskRecord) -> tuple[str, dict[str, Any]]:
        return record.intent, _entries_of(agenda.duties.declared[record.intent])


@node
class ServeOwnIntents(_Serving):
    """Fails until someone asks for one of the personality's `intents`, then runs its tree. DoTasks does so too."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        if agenda := self._agenda:
            intents = agenda.branches.own_intents
            self._branches = tuple(intents)
            for name in intents.values():
                self._makers[name] = binding.prepare(agenda.checker.actions[name].tree, ("words", "place"))
            agenda.branches.declare_intents(intents)


@node
class OnRequest(Decorator):
    """Fails until someone asks for this, then runs its child in place of the action. A newer order ends it."""

    intent = Input(_Intent, "The kind of request.")
    place = Output(str, "The place that was named.")

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._agenda = self.context.service(Agenda) if self.context.has(Agenda) else None
        self._record: TaskRecord | None = None
        self._stop: Request | None = None
        if self._agenda:
            self._agenda.branches.declare_intents([self.wires["intent"].literal])

    def act(self) -> Result:
        if self._agenda is None:  # with no robot, nobody asks
            return FAILURE
        return self._hold() if self.intent == STOP_KIND.name else self._serve(self._agenda)

    def halted(self) -> None:
        if self._stop and self._stop is (requests := self.context.service(Requests)).stop:
            requests.end_stop("interrupted")
        if self._agenda:
            self._agenda.leave(self._record)
        self._record = None
        self._stop = None

    def _hold(self) -> Result:
        requests = self.context.service(Requests)
        if (stop := requests.take_stop()) is not self._stop:
            self.child.reset()
            self._stop = stop
        if stop is None:
            return FAILURE
        if (result := tick_isolated(self.child)) is not RUNNING:
            requests.end_stop("failed" if result is FAILURE else "finished")
            self._stop = None
        return result

    def _serve(self, agenda: Agenda) -> Result:
        if (record := agenda.take(self.intent)) is not self._record:
            self.child.reset()
            agenda.leave(self._record)
            self._record = record
            if record and agenda.request and agenda.request.place:
                self.place = agenda.request.place
        if record is None:
            return FAILURE
        if (result := _tick_for(agenda, record, self.child)) is RUNNING or record.is_over:
            return RUNNING
        if result is FAILURE:
            agenda.fail(record, _why_it_failed(agenda, self.child))
        else:
            agenda.finish_step(record, None)
        self._record = None
        return result


@node
def is_quiet_hours(duties: Duties) -> bool:
    """Whether it is the personality's quiet hours."""
    return duties.quiet
