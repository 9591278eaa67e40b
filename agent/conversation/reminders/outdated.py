"""The reminders that a changed fact has left behind, as when an appointment is moved."""

from ....dialogue.understanding.facts.remarks.terms import FIRST_PERSON, terms_in, untimed
from ....dialogue.understanding.facts.tokens import words_of
from ....dialogue.understanding.reminders.meanings import ChangeReminder, OccasionMoved, Selection, Subject
from ....dialogue.understanding.reminders.subjects import in_second_person
from ...tasks.task import OPERATOR
from ..context import ConversationContext
from .ledger import ReminderLedger
from .wording import ReminderWording

_IDLE = FIRST_PERSON | {"got", "booked"}


class OutdatedReminders:
    """It never moves one, since it cannot tell how its time was chosen."""

    def __init__(self, context: ConversationContext, ledger: ReminderLedger, wording: ReminderWording) -> None:
        self._context = context
        self._ledger = ledger
        self._wording = wording

    def point_out(self, moved: OccasionMoved, speaker: str | None) -> ChangeReminder | None:
        """Say which of the speaker's reminders stay as they were. Those that only repeat the old fact get the new."""
        occasion = _content(moved.old)
        own = self._ledger.selected(Selection(), speaker or OPERATOR)
        subjects = {one: one.subject.text for one in own if one.subject and not one.to}
        found = [one for one, text in subjects.items() if occasion and occasion <= _content(text)]
        copies = [one for one in found if occasion == _content(subjects[one]) and _has_a_time(subjects[one])]
        replies = self._context.replies
        if others := [one for one in found if one not in copies]:
            words = replies.phrasebook.line("reminder_left_behind", reminders=self._wording.listed(others))
            self._context.writer.when_written(lambda _: replies.tell(words, speaker))
        if not copies:
            return None
        self._context.writer.when_written(lambda _: replies.tell(replies.phrasebook.line("reminder_reworded"), speaker))
        selection = Selection(scope="all", ids=tuple(one.record.id for one in copies))
        return ChangeReminder(selection, subject=Subject("that", in_second_person(moved.new)))


def _content(text: str) -> set[str]:
    return {term.stem for term in terms_in(text, "") if term.word not in _IDLE}


def _has_a_time(text: str) -> bool:
    words = words_of(text)
    return len(list(untimed(words))) < len(words)
