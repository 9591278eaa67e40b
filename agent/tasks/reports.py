"""What the robot says of tasks to those who asked by word: that it has taken one on, and how it ended."""

import re
from collections.abc import Callable

from ...core.calendar import Calendar
from ...dialogue.understanding.request_kinds import COMMAND, Request, request_kind
from ...dialogue.understanding.times.wording import schedule_in_words
from ...hal.messages import is_visitor
from ..conversation.reminders.records import is_reminder
from ..conversation.reminders.wording import ReminderWording
from ..conversation.replies import Replies
from .task import WAS_HELPED, TaskRecord

MOST_MISSED_TOLD = 5  # at one time; the log has them all
UNEXPLAINED = "its tree failed"
_FIRST_PERSON = (
    (r" (cannot|looked|gave|last)\b", r"I \1"),
    (r"( still)? has\b", r"I\1 have"),
    (r" does not\b", "I do not"),
    ("'s reach", "my reach"),
)
_TELL_THEIR_ANSWER = ("count", "describe", "find")
_TELL_THEIR_RESULT = (*_TELL_THEIR_ANSWER, "bring", "take", "put", "guide", "tell", "answer")


def sentence(words: str) -> str:
    """A reason, as the robot says it."""
    for written, spoken in _FIRST_PERSON:
        words = re.sub(rf"\b[Tt]he robot{written}", spoken, words)
    return f"{words[:1].upper()}{words[1:].rstrip('.')}" + ("" if words.endswith("?") else ".")


class TaskReports:
    """Words each report by the personality's lines. A program's task is reported by its status and events instead."""

    def __init__(self, replies: Replies, calendar: Calendar, is_durable: bool) -> None:
        self._replies = replies
        self._calendar = calendar
        self._is_durable = is_durable
        self._latest = ""  # the id of the task that "that" stands for
        self._missed_told = 0

    def accepted(self, request: Request, record: TaskRecord | None = None) -> None:
        """It has been begun. A stop has no record."""
        self._latest = record.id if record else ""
        line = f"accept_{request.intent}"
        self._replies.promise(request.deed)
        if request.intent == COMMAND:
            return self._tell(record, "accept_steps", deed=request.deed)
        self._tell(record, line if self._replies.phrasebook.has(line) else "accept_intent", place=request.place or "")

    def queued(self, request: Request, record: TaskRecord, why: str) -> None:
        self._latest = ""
        self._replies.promise(request.deed)
        self._tell(record, "steps_queued" if request.intent == COMMAND else "task_queued", why=why, deed=request.deed)

    def scheduled(self, request: Request, record: TaskRecord) -> None:
        if is_reminder(record):
            wording = ReminderWording(self._replies.phrasebook, self._calendar)
            return self._replies.tell(wording.promise(record, self._is_durable), record.speaker)
        due = self._calendar.local_at(round(record.due or 0))
        time = schedule_in_words(due, record.repeats, self._calendar.local.date()).removesuffix(" today")
        self._tell(record, "reply_later" if record.source == "order" else "task_later", time=time, deed=request.deed)

    def not_stored(self, record: TaskRecord) -> None:
        self._tell(record, "not_stored")

    def refused(self, record: TaskRecord, why: str) -> None:
        self._tell(record, "task_refused", why=why)

    def left_off(self, record: TaskRecord) -> None:
        if record.is_spoken:
            self._latest = ""
            self._report(record, "request_interrupted")

    def reminder(self, record: TaskRecord) -> str:
        """Says it, and gives the words."""
        text = self._replies.phrasebook.line("reply_reminder", about=record.steps[0]["text"].rstrip(".")).strip()
        self._replies.tell(text, record.speaker, is_report=True)
        return text

    def ended(self, record: TaskRecord, says_arrival: bool, is_built_in: Callable[[str], bool]) -> None:
        self._missed_told = self._missed_told + 1 if record.status == "missed" else 0
        if self._missed_told > MOST_MISSED_TOLD:
            return
        is_latest = record.id == self._latest
        if record.status == "done":
            self._done(record, is_latest, says_arrival, is_built_in)
            if record.notes.get(WAS_HELPED):
                self._report(record, "task_helped")
        elif record.status == "failed":
            self._report(record, "request_failed" if is_latest else "task_failed", words=record.words)
            may_know_why = record.source == "order" or not is_visitor(record.by)
            if may_know_why and not record.reason.startswith(UNEXPLAINED):
                self._replies.tell(sentence(record.reason), record.speaker, is_report=True)
        else:
            self._report(record, f"task_{record.status}", words=record.words, why=sentence(record.reason))

    def _done(
        self, record: TaskRecord, is_latest: bool, says_arrival: bool, is_built_in: Callable[[str], bool]
    ) -> None:
        kind = request_kind(record.intent)
        if kind.arrives and says_arrival:
            self._report(record, "arrived")
        elif record.intent and kind.reports_finish:
            actions = [step["do"] if is_built_in(step["do"]) else None for step in record.steps]
            if actions[-1] not in _TELL_THEIR_RESULT:
                self._report(record, "request_finished" if is_latest else "task_finished", words=record.words)
            answering = [one for one in actions if one in (None, "ask", *_TELL_THEIR_ANSWER)]
            if record.answer is not None and answering and answering[-1] not in _TELL_THEIR_ANSWER:
                self._report(record, "task_answer", answer=str(record.answer).rstrip("."))

    def _report(self, record: TaskRecord, line: str, **blanks: str) -> None:
        self._replies.tell(self._replies.phrasebook.line(line, **blanks), record.speaker, is_report=True)

    def _tell(self, record: TaskRecord | None, line: str, **blanks: str) -> None:
        if record is None:
            return self._replies.line(line, **blanks)
        self._replies.tell(self._replies.phrasebook.line(line, **blanks), record.speaker)
