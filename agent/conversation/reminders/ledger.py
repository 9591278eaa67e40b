"""Each speaker's reminders, and which of them was last spoken of or has just rung."""

from ....core.calendar import Calendar
from ....dialogue.understanding.reminders.meanings import Selection
from ...tasks.queue import TaskQueue
from ...tasks.task import TaskRecord
from .records import StoredReminder, is_reminder
from .wording import ReminderWording

RINGS_FOR = 180.0  # s after it was said, in which "stop the alarm" cancels no other
MOST_SPEAKERS = 100  # of whom the last reminder is kept in mind


class ReminderLedger:
    """Finds reminders in the queue. People are named as a task's `by` names them."""

    def __init__(self, queue: TaskQueue, calendar: Calendar, wording: ReminderWording) -> None:
        self._queue = queue
        self._calendar = calendar
        self._wording = wording
        self._spoken_of: dict[str, tuple[str, ...]] = {}  # ids
        self._falling_due: list[TaskRecord] = []
        self._rung: dict[str, tuple[TaskRecord, float]] = {}  # with when, as a timestamp
        self._unanswered: set[str] = set()  # the people who have said nothing of it
        self._seen_version = -1

    def attend(self) -> None:
        """On every cycle."""
        if self._seen_version == self._queue.version:
            return
        self._seen_version = self._queue.version
        for record in self._falling_due:
            if record.status == "done":
                self._note_rung(record)
        self._falling_due = [one for one in self._queue.open.values() if one.status != "scheduled" and is_reminder(one)]
        for record in self._falling_due:
            if record.status == "running" and record.is_bare_reminder:
                self._note_rung(record)

    def speak_of(self, person: str, ids: tuple[str, ...]) -> None:
        self._spoken_of.pop(person, None)
        self._spoken_of = dict(list(self._spoken_of.items())[-MOST_SPEAKERS:]) | {person: ids}

    def rung_for(self, person: str, within: float) -> StoredReminder | None:
        """The last that they were given, if that was no more than so many seconds ago, and it is not forgotten."""
        record, when = self._rung.get(person, (None, 0.0))
        if record is None or self._calendar.timestamp - when > within:
            return None
        task = self._queue.find(record.id)
        return self._wording.stored(record) if task is None or task.steps else None

    def ringing_for(self, person: str) -> StoredReminder | None:
        """One that they have just been given, and have not answered."""
        return self.rung_for(person, RINGS_FOR) if person in self._unanswered else None

    def on_its_way_to(self, person: str) -> StoredReminder | None:
        """One that they have set for themselves, which has fallen due but has not reached them."""
        for record in self._falling_due:
            if record.status == "running" and record.by == person == record.steps[0].get("to"):
                return self._wording.stored(record)
        return None

    def dismiss(self, person: str) -> None:
        """They have heard any that has rung, so it is not begun again if they have cut it short."""
        if person in self._unanswered and person in self._rung:
            record, _ = self._rung[person]
            self._queue.end(record, "done", "it was done", at_word_of=record.by)
        self._unanswered.discard(person)

    def selected(self, selection: Selection, person: str, or_set_for_them: bool = False) -> list[StoredReminder]:
        """The first to fall due is first."""
        own = [
            self._wording.stored(one)
            for one in self._queue.open.values()
            if is_reminder(one)
            and not one.series
            and (one.by == person or (or_set_for_them and one.steps[0].get("to") == person))
        ]
        own.sort(key=lambda one: one.record.due or 0.0)
        if selection.ids:
            return [one for one in own if one.record.id in selection.ids]
        of_kind = [one for one in own if selection.kind in (None, one.kind)]
        if selection.kind == "reminder" and (or_set_for_them or selection.scope == "that"):
            of_kind = own
        if selection.scope == "that" and (ids := self._spoken_of.get(person)) is not None:
            is_other_kind = any(one.record.id in ids for one in own if one not in of_kind)
            return of_kind if is_other_kind else [one for one in of_kind if one.record.id in ids]
        now = self._calendar.local
        fitting = [one for one in of_kind if one.fits(selection, now)]
        if not fitting and selection.is_narrowed and selection.kind != "timer":  # an alarm is often called a reminder
            fitting = [one for one in own if one.fits(selection, now)]
        if selection.scope == "last":
            return sorted(fitting, key=lambda one: one.record.rank)[-1:]
        return fitting[:1] if selection.scope == "next" else fitting

    def _note_rung(self, record: TaskRecord) -> None:
        listener = record.steps[0].get("to") or record.by
        if self._rung.get(listener, (None,))[0] is not record:
            self._rung = dict(list(self._rung.items())[-MOST_SPEAKERS:]) | {
                listener: (record, self._calendar.timestamp)
            }
            self._unanswered = self._unanswered & self._rung.keys() | {listener}
            self.speak_of(listener, (record.series or record.id,))
