"""Cancelling tasks of any kind by word, under the speaker's rights, and undoing that."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import replace
from typing import NamedTuple

from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.answers import consent_in
from ....dialogue.understanding.meanings import CancelOwnWork, Countermand, Meaning
from ....dialogue.understanding.reminders.meanings import CancelNothing, CancelTasks
from ....dialogue.understanding.reminders.selections import place_in_list, selection_in_answer
from ....dialogue.understanding.request_kinds import COMMAND, request_kind
from ....dialogue.understanding.slots import key_words
from ....hal.messages import is_visitor
from ...tasks.help.call import is_call
from ...tasks.queue import QueueFull
from ...tasks.task import OPERATOR, TaskRecord, TaskStep
from ..context import ConversationContext
from ..handler_group import Handler
from ..open_questions import OpenQuestion
from .ledger import MOST_SPEAKERS
from .records import is_reminder
from .wording import MOST_LISTED, ReminderWording


class LastChange(NamedTuple):
    """Copies of the tasks that someone's last words have `ended` or `edited`, as they were before."""

    ended: Sequence[TaskRecord] = ()
    edited: Sequence[TaskRecord] = ()


class Cancelling:
    """Each reply names what was cancelled, and what fits the words but stays."""

    def __init__(self, context: ConversationContext, wording: ReminderWording) -> None:
        self._context = context
        self._wording = wording
        self._replies = context.replies
        self._queue = context.work.agenda.queue
        self._requests = context.work.requests
        self._last_changes: dict[str, LastChange] = {}

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            CancelOwnWork: self.call_off,
            CancelTasks: self.cancel_named,
            Countermand: self.countermand,
            CancelNothing: lambda meaning, _: self._replies.line(meaning.line),
        }

    def note(self, by: str, change: LastChange) -> None:
        self._last_changes.pop(by, None)
        self._last_changes = dict(list(self._last_changes.items())[-MOST_SPEAKERS:]) | {by: deepcopy(change)}

    def take_last_change(self, by: str) -> LastChange:
        return self._last_changes.pop(by, LastChange())

    def call_off(self, meaning: CancelOwnWork, speaker: str | None) -> None:
        """Only what the speaker has asked for by word. One errand goes before any reminder."""
        by = speaker or OPERATOR
        tasks = [one for one in self._queue.open.values() if one.source != "duty" and not is_call(one)]
        own = [one for one in tasks if one.is_spoken and one.by == by and not one.series]
        if not meaning.every:
            errands = [one for one in own if not is_reminder(one)]
            own = [one for one in own if one is self._context.work.agenda.current] or (errands or own)[-1:]
        stay = [one for one in tasks if one not in own and not is_reminder(one) and not one.series]
        if own:
            self.cancel(own, speaker)
        else:
            self.note(by, LastChange())
            self._replies.line("nothing_to_call_off")
        if stay and (meaning.every or not own) and not is_visitor(by):
            self._say_when_written(speaker, "tasks_of_others_stay", self._named(stay))

    def cancel_named(self, meaning: CancelTasks, speaker: str | None) -> None:
        self.note(speaker or OPERATOR, LastChange())
        ids = dict.fromkeys(step.task for step in meaning.steps)
        records = [self._queue.open[id] for id in ids if id in self._queue.open]
        if not records:
            return self._replies.line("nothing_such_to_cancel")
        if not meaning.is_sure and any(_may_cancel(one, speaker) for one in records):
            return self._ask_which(meaning, records, speaker)
        self._cancel_steps(
            {one: {step.position for step in meaning.steps if step.task == one.id} for one in records}, speaker
        )

    def countermand(self, meaning: Countermand, speaker: str | None) -> None:
        """It promises not to do so only if no such task is left."""
        self.note(speaker or OPERATOR, LastChange())
        action = request_kind(meaning.intent).action or meaning.intent
        meant = {}
        for record in self._queue.open.values():
            is_hidden = is_visitor(speaker) and record.by != speaker
            indices = {
                index
                for index, step in list(enumerate(record.steps))[record.steps_done :]
                if (step["do"] == action or record.intent == meaning.intent) and _is_about(step, meaning)
            }
            if indices and not (is_hidden or is_call(record) or record.source == "duty"):
                meant[record] = indices
        if meant:
            return self._cancel_steps(meant, speaker)
        self._replies.line("not_yours_to_cancel" if is_visitor(speaker) else "reply_will_not")

    def cancel(self, records: Sequence[TaskRecord], speaker: str | None, named: str | None = None) -> None:
        by = speaker or OPERATOR
        named = named or self._named(records)
        self.note(by, LastChange(ended=records))
        self._requests.cancel(records.__contains__, f"{'the operator' if speaker is None else by} cancelled it", by)
        self._confirm(speaker, named)

    def restore(self, before: TaskRecord) -> None:
        """As a new task, which says for itself what will be done."""
        now = self._context.calendar.timestamp
        is_waiting = before.status == "scheduled"
        if not ((ended := self._queue.find(before.id)) and ended.steps):  # it has been forgotten
            return self._replies.line("nothing_to_undo")
        if is_waiting and (before.due or 0.0) < now and not before.repeats:
            return self._replies.line("too_late_to_undo", tasks=self._named([before]))
        status = "scheduled" if is_waiting else "queued"
        due = before.due if is_waiting else None
        self._add(replace(before, id=self._queue.new_id(), status=status, due=due, reason="", has_begun=False))

    def _cancel_steps(self, meant: Mapping[TaskRecord, set[int]], speaker: str | None) -> None:
        allowed = [one for one in meant if _may_cancel(one, speaker)]
        if len(allowed) == 1 and _can_do_without(allowed[0], meant[allowed[0]]):
            self._drop_steps(allowed[0], meant[allowed[0]], speaker)
        elif allowed:
            self.cancel(allowed, speaker)
        if stay := [one for one in meant if one not in allowed]:
            self._say_when_written(speaker, "tasks_of_others_stay", self._named(stay))

    def _drop_steps(self, record: TaskRecord, indices: set[int], speaker: str | None) -> None:
        """If the step in hand is one of them, the others become a new task."""
        words_for = self._context.work.intake.checker.words_for
        remaining = list(enumerate(record.steps))[record.steps_done :]
        dropped = [step for index, step in remaining if index in indices]
        kept = [step for index, step in remaining if index not in indices]
        part = TaskRecord(record.id, words_for(dropped), dropped, record.by, record.source, record.created, COMMAND)
        part.status, part.due, part.is_relative = record.status, record.due, record.is_relative
        if record.has_begun and record.steps_done in indices:
            self.cancel([record], speaker, f'"{part.words}"')
            self._add(
                replace(part, id=self._queue.new_id(), words=words_for(kept), steps=kept, status="queued", due=None)
            )
        else:
            record.steps = [*record.steps[: record.steps_done], *kept]
            record.words = words_for(record.steps)
            self._queue.update(record)
            self._confirm(speaker, f'"{part.words}"')
            self._say_when_written(speaker, "task_rest_stays", words_for(kept))
        self.note(speaker or OPERATOR, LastChange(ended=[part]))

    def _ask_which(self, meaning: CancelTasks, records: list[TaskRecord], speaker: str | None) -> None:
        def read(text: str) -> Meaning | None:
            selection = selection_in_answer(text, self._context.today)
            if (consent := consent_in(text)) is False or text.casefold().strip(" .!") in ("neither", "none"):
                return CancelNothing(line="nothing_cancelled")
            if (place := place_in_list(text, len(records))) is not None:
                steps = [step for step in meaning.steps if step.task == records[place].id]
            elif (consent and len(records) == 1) or (selection and selection.scope == "all" and not selection.keys):
                steps = list(meaning.steps)
            elif selection and (selection.keys or selection.kind):
                steps = [
                    step for step in meaning.steps if selection.keys | key_words(selection.kind or "") <= step.keys
                ]
                return CancelTasks(steps=tuple(steps), is_sure=len({one.task for one in steps}) == 1) if steps else None
            else:
                steps = [step for step in meaning.steps if step.is_own and text.casefold().strip(" .!") == "mine"]
            return CancelTasks(steps=tuple(steps)) if steps else None

        line = "task_which_to_cancel" if len(records) > 1 else "task_shall_cancel"
        words = self._replies.phrasebook.line(line, tasks=self._named(records, "or"))
        self._context.ask(speaker, OpenQuestion(words, read))

    def _named(self, records: Sequence[TaskRecord], last_joint: str = "and") -> str:
        if all(map(is_reminder, records)):
            return self._wording.listed([self._wording.stored(one) for one in records], last_joint)
        names = [
            self._wording.described(self._wording.stored(one)) if is_reminder(one) else f'"{one.words}"'
            for one in records[:MOST_LISTED]
        ]
        if len(records) > MOST_LISTED:
            names.append(self._replies.phrasebook.line("described_more", count=str(len(records) - MOST_LISTED)))
        return listing(names) if last_joint == "and" else " or ".join(names)

    def _add(self, record: TaskRecord) -> None:
        try:
            self._requests.add(record)
        except QueueFull as refusal:
            self._replies.line("task_refused", why=str(refusal))

    def _confirm(self, speaker: str | None, named: str) -> None:
        def written(safe: bool) -> None:
            key = "task_called_off" if safe else "reminder_cancelled_unsafely"
            self._replies.tell(self._replies.phrasebook.line(key, tasks=named), speaker)

        self._context.writer.when_written(written)

    def _say_when_written(self, speaker: str | None, key: str, tasks: str) -> None:
        words = self._replies.phrasebook.line(key, tasks=tasks)
        self._context.writer.when_written(lambda _: self._replies.tell(words, speaker))


def _may_cancel(record: TaskRecord, speaker: str | None) -> bool:
    """The operator may cancel all that was asked for by word, and a resident any plain order too."""
    if record.source == "order" and not is_visitor(speaker):
        return True
    return record.is_spoken and (speaker is None or record.by == speaker)


def _can_do_without(record: TaskRecord, indices: set[int]) -> bool:
    """Only deliveries of things that are named do not depend on one another."""
    remaining = record.steps[record.steps_done :]
    are_apart = all(step["do"] == "bring" and step.get("what") not in ("it", "them") for step in remaining)
    return are_apart and len(indices) < len(remaining)


def _is_about(step: TaskStep, refusal: Countermand) -> bool:
    values = {value for value in step.values() if isinstance(value, str)}
    is_there = not refusal.places or not values.isdisjoint(refusal.places)
    return is_there and (not refusal.keys or not refusal.keys.isdisjoint(key_words(str(step.get("what", "")))))
