"""Telling a caller, truly, whether the robot is coming and who has been told."""

from dataclasses import dataclass
from functools import partial

from ....core.clock import Timer
from ...tasks.help.call import Finding, call_of
from ...tasks.outbox import Delivery
from ...tasks.task import TaskRecord
from ..context import ConversationContext
from ..permissions import role_of

SEEN_BY_TREE_WITHIN = 0.4  # s after which a task that has not got the body is being kept from it


@dataclass
class _Told:
    """What a caller last heard."""

    finding: Finding
    delivery: Delivery
    is_going: bool = False


@dataclass
class _Owed:
    """A reply that waits for the disk, and for the tree to show whether the robot can go."""

    record: TaskRecord
    speaker: str | None
    opening: str
    says_movement: bool
    timer: Timer
    is_stored: bool = False


class HelpProgress:
    """Answers each cry once the outcome is known, and then tells of every change."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._calls = context.work.help_calls
        self._told: dict[TaskRecord, _Told] = {}
        self._owed: list[_Owed] = []

    @property
    def owes_a_reply(self) -> bool:
        return bool(self._owed)

    def answer(
        self,
        record: TaskRecord,
        speaker: str | None,
        opening: str = "",
        says_movement: bool = True,
        is_repeat: bool = False,
    ) -> None:
        """`opening` is said first. Cries that come all at once get one reply."""
        context = self._context
        if any(one.speaker == speaker and (is_repeat or one.opening == opening) for one in self._owed):
            return
        opening = opening or (self._line("help_again") if is_repeat else "")
        self._owed.append(
            owed := _Owed(record, speaker, opening, says_movement, context.clock.timer(SEEN_BY_TREE_WITHIN))
        )
        context.writer.when_written(partial(_note_stored, owed))

    def who_was_told(self, record: TaskRecord) -> str:
        delivery = self._told_of(record).delivery = self._calls.delivery(record)
        return self._line(f"help_{delivery}")

    def movement(self, record: TaskRecord, speaker: str | None) -> str:
        """That it is coming, that it is staying, or why it cannot come."""
        call = call_of(record)
        told = self._told_of(record)
        told.is_going = record.status == "running" and call.stage != "standing_by"
        if not told.is_going:
            return self._line("help_cannot_come", why=self._hindrance(record, speaker))
        if call.stage == "staying":
            return self._line("help_still_here")
        coming = self._line("help_coming_to", place=call.room) if call.room else self._line("help_coming")
        return " ".join([coming, *(self._line("help_keeping_out", place=place) for place in call.barred)])

    def forget(self, record: TaskRecord) -> None:
        """Its end needs no more words."""
        self._told.pop(record, None)

    def attend(self) -> None:
        for owed in [one for one in self._owed if self._is_settled(one)]:
            self._owed.remove(owed)
            movement = self.movement(owed.record, owed.speaker) if owed.says_movement else ""
            sentences = [owed.opening, movement, self.who_was_told(owed.record)]
            self._context.replies.tell(" ".join(filter(None, sentences)), owed.speaker)
        for record in dict.fromkeys([*self._told, *self._calls.records]):
            if not any(one.record is record for one in self._owed):
                self._tell_changes(record)

    def _is_settled(self, owed: _Owed) -> bool:
        is_known = owed.record.status == "running" or call_of(owed.record).stage == "standing_by"
        return owed.is_stored and (is_known or owed.timer.expired)

    def _told_of(self, record: TaskRecord) -> _Told:
        if record not in self._told:
            self._told[record] = _Told(call_of(record).finding, self._calls.delivery(record))
        return self._told[record]

    def _tell_changes(self, record: TaskRecord) -> None:
        context = self._context
        call = call_of(record)
        told = self._told_of(record)
        news = []
        if record.is_over:
            del self._told[record]
            news.append(self._line("help_ended", why=record.reason))
        else:
            if call.finding != told.finding and call.finding:
                news.append(self._line(f"help_found_{call.finding}", name=call.name, place=call.room))
            told.finding = call.finding
            if self._has_set_out_or_left(record, told):
                news.append(self.movement(record, record.speaker))
            if (delivery := self._calls.delivery(record)) != told.delivery and delivery != "sending":
                news.append(self.who_was_told(record))
        context.replies.tell(" ".join(news), record.speaker, is_report=True)

    def _has_set_out_or_left(self, record: TaskRecord, told: _Told) -> bool:
        """A stop, a pause and an errand have had words of their own."""
        context = self._context
        stage = call_of(record).stage
        if record.status == "running":
            has_set_out = stage == "seeking" and not told.is_going
            told.is_going = told.is_going or has_set_out
            return has_set_out
        was_going = told.is_going
        told.is_going = False
        agenda = context.work.agenda
        is_explained = agenda.is_held or agenda.current or context.overrides.paused or stage == "standing_by"
        return was_going and not is_explained

    def _hindrance(self, record: TaskRecord, speaker: str | None) -> str:
        """As words that follow "because"."""
        context = self._context
        call = call_of(record)
        if context.overrides.latched or context.overrides.is_waiting:
            return "my emergency stop has been used"
        if call.stage == "standing_by":
            return call.why
        if context.overrides.paused:
            return "I am paused"
        if context.work.agenda.is_held:
            return "I have been told to stop"
        if context.body.beliefs.health.link_lost:
            return "the link to my body is lost"
        goal = context.goals.current
        is_private = not role_of(speaker).is_trusted or context.work.agenda.current is not None
        return goal.why if goal and not is_private else "something else has to come first"

    def _line(self, key: str, **blanks: str) -> str:
        return self._context.replies.phrasebook.line(key, **blanks)


def _note_stored(owed: _Owed, _is_safe: bool) -> None:
    """A call is answered even if the disk is full."""
    owed.is_stored = True
