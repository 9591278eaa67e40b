"""The handlers of reminders, timers and alarms. A change is confirmed only once it is on the disk."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from datetime import timedelta

from ....configs.schemas.actions import LONGEST_TEXT
from ....core.errors import InputError
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.reminders.meanings import (
    Acknowledge,
    AskWhatRang,
    CancelReminders,
    ChangeReminder,
    KeepReminders,
    ListReminders,
    OccasionMoved,
    Selection,
    SetReminder,
    Snooze,
    Subject,
    UnclearAboutReminders,
    Undo,
)
from ....dialogue.understanding.reminders.reader import selection_asked_about
from ....dialogue.understanding.times.doubts import TimeDoubt
from ....dialogue.understanding.times.hours import Cues
from ....dialogue.understanding.times.schedules import Schedule
from ....dialogue.understanding.times.spoken_time import SpokenTime
from ....dialogue.understanding.times.wording import schedule_in_words
from ...tasks.queue import QueueFull
from ...tasks.recurrence import Recurrence
from ...tasks.task import OPERATOR, TaskRecord
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..open_questions import yes_or_no_question
from ..recipients import for_each_recipient
from .cancelling import Cancelling, LastChange
from .ledger import ReminderLedger
from .outdated import OutdatedReminders
from .questions import ReminderQuestions
from .records import StoredReminder, notes_for, text_for
from .wording import ReminderWording, occurrence_in_words

USUAL_SNOOZE = 600.0  # s
SNOOZED_WITHIN = 3600.0  # s after it rang


class ReminderHandlers(HandlerGroup):
    """Sets, lists, changes, snoozes and cancels a speaker's own reminders."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._replies = context.replies
        self._calendar = context.calendar
        self._intake = context.work.intake
        self._queue = context.work.agenda.queue
        self._wording = ReminderWording(context.replies.phrasebook, context.calendar)
        self._ledger = ReminderLedger(self._queue, context.calendar, self._wording)
        self._questions = ReminderQuestions(context)
        self._cancelling = Cancelling(context, self._wording)

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            SetReminder: self.set,
            ListReminders: self.tell,
            AskWhatRang: self.tell_what_rang,
            CancelReminders: self.cancel,
            ChangeReminder: self.change,
            OccasionMoved: OutdatedReminders(self._context, self._ledger, self._wording).point_out,
            Snooze: self.snooze,
            Undo: self.undo,
            Acknowledge: self.acknowledge,
            **self._cancelling.handlers,
            KeepReminders: lambda *_: self._replies.line("reminders_kept"),
            UnclearAboutReminders: lambda *_: self._replies.line("reminders_not_understood"),
        }

    def attend(self) -> None:
        self._ledger.attend()

    def set(self, request: SetReminder, speaker: str | None) -> Meaning | None:
        by = speaker or OPERATOR
        if (
            (ringing := self._ledger.ringing_for(by))
            and request.kind == "reminder"
            and not (request.subject or request.to)
        ):
            request = replace(request, subject=ringing.subject)  # "remind me in five minutes" puts that one off
        self._ledger.dismiss(by)
        self._ledger.speak_of(by, ())
        self._questions.of_times.give_way_to(request, speaker)
        try:
            schedules = self._intake.schedules_for(request.time, request.cues)
            if request.is_guess:
                when = schedule_in_words(schedules[0].due, schedules[0].repeats, self._context.today)
                return self._questions.whether_then(request, when, speaker)
            each = for_each_recipient(request)
            records = [self._intake.of_reminder(one, schedule, by) for one in each for schedule in schedules]
            for record in records:
                self._context.work.requests.add(record)
        except TimeDoubt as doubt:
            return self._questions.when_to_set(request, doubt, speaker)
        except (InputError, QueueFull) as refusal:
            return self._replies.line("task_refused", why=" ".join(str(refusal).split()))
        ids = tuple(record.id for record in records)
        self._ledger.speak_of(by, ids)

        def follow_up(safe: bool) -> None:
            if safe and request.kind == "reminder" and not (request.subject or request.to):
                self._questions.what_about(ids, speaker)
            elif safe and not request.time.has_hour:
                self._say(speaker, "reminder_hour_chosen")

        self._context.writer.when_written(follow_up)
        return request.then

    def tell(self, request: ListReminders, speaker: str | None) -> None:
        by = speaker or OPERATOR
        selection = request.selection
        found = self._ledger.selected(selection, by, or_set_for_them=True)
        if request.asks_time_left and selection == Selection(scope="next"):
            found = self._ledger.selected(Selection(kind="timer"), by) or found
        self._ledger.speak_of(by, tuple(one.record.id for one in found))
        if found:
            self._questions.of_times.put_aside(speaker)
            self._replies.say(self._wording.account([one.as_told_to(by) for one in found], request))
        is_answered = found and (selection.scope in ("that", "next", "last") or request.asks_time_left)
        if not (is_answered or self._questions.if_unset(selection, speaker) or found):
            self._say_none(selection, by)

    def answer_from_reminders(self, question: str, speaker: str | None) -> bool:
        """It says those that answer the question, and gives whether there were any."""
        selection = selection_asked_about(question, self._context.today)
        if selection is None:
            return False
        if not self._ledger.selected(selection, speaker or OPERATOR, or_set_for_them=True):
            return bool(selection.keys) and self._questions.if_unset(selection, speaker)
        self.tell(ListReminders(selection), speaker)
        return True

    def tell_what_rang(self, request: AskWhatRang, speaker: str | None) -> None:
        if (rung := self._ledger.rung_for(speaker or OPERATOR, within=math.inf)) is None:
            return self._replies.line("reminder_none_rang")
        self._replies.line("reminder_rang", reminder=self._wording.described(rung))

    def cancel(self, request: CancelReminders, speaker: str | None) -> None:
        by = speaker or OPERATOR
        selection = request.selection
        self._cancelling.note(by, LastChange())
        rung = self._ledger.ringing_for(by)
        is_the_one = (
            rung and selection.kind in (None, "reminder", rung.kind) and rung.fits(selection, self._calendar.local)
        )
        is_answer = request.may_silence or request.once == "done"
        if is_the_one and is_answer and selection.scope != "all" and not (selection.ids or selection.time.has_day):
            return self.acknowledge(Acknowledge(), speaker)
        if not self._ledger.selected(selection, by) and self._questions.drop_unset(selection, speaker):
            return
        if not (
            found := self._without_spared(request, speaker) if selection.spared else self._chosen(request, speaker)
        ):
            return
        is_on_a_day = selection.time.has_day and not selection.time.frequency
        if any(one.record.repeats for one in found) and (is_on_a_day or request.once):
            return self._leave_out(request, found, speaker)
        self._ledger.speak_of(by, ())
        self._cancelling.cancel([one.record for one in found], speaker)

    def acknowledge(self, request: Acknowledge, speaker: str | None) -> None:
        by = speaker or OPERATOR
        if not self._ledger.ringing_for(by) and (due := self._ledger.on_its_way_to(by)):
            self._context.work.requests.cancel(lambda one: one is due.record, "it was no longer needed", by)
            return self._replies.line("reminder_not_needed", reminder=self._wording.described(due))
        if (rung := self._ledger.rung_for(by, SNOOZED_WITHIN)) is None:
            return self._replies.line("reminders_kept")
        self._ledger.dismiss(by)
        series = self._ledger.selected(Selection(ids=(rung.record.series,)), by)
        key = "reminder_silenced_until" if series else "reminder_silenced"
        self._replies.say(self._wording.line(key, (series or [rung])[0]))

    def undo(self, request: Undo, speaker: str | None) -> None:
        by = speaker or OPERATOR
        ended, edited = self._cancelling.take_last_change(by)
        now = self._calendar.timestamp
        edited = [one for one in edited if one.id in self._queue.open and (one.due or 0.0) > now]
        if not (ended or edited):
            return self._replies.line("nothing_to_undo")
        known = set(self._queue.open)
        for before in ended:
            self._cancelling.restore(before)
        for before in edited:
            self._store(self._queue.open[before.id], before, speaker, self._as_changed)
        self._ledger.speak_of(by, (*(self._queue.open.keys() - known), *(one.id for one in edited)))

    def change(self, request: ChangeReminder, speaker: str | None) -> Meaning | None:
        by = speaker or OPERATOR
        self._cancelling.note(by, LastChange())
        rung = self._ledger.rung_for(by, SNOOZED_WITHIN)
        if (
            rung
            and request.shift > 0
            and not self._ledger.selected(request.selection, by)
            and not request.selection.is_narrowed
        ):
            return Snooze(SpokenTime(delay=request.shift))
        unset = self._questions.of_times.unset(request.selection, speaker)
        if unset and request.time.said and not self._ledger.selected(request.selection, by):
            return replace(unset, time=unset.time.amended(request.time))
        if not (found := self._chosen(request, speaker)):
            return None
        chosen = replace(request, selection=Selection(scope="all", ids=tuple(one.record.id for one in found)))
        self._ledger.speak_of(by, chosen.selection.ids)
        try:
            edits = [(one.record, self._edit_for(one, request)) for one in found]
        except TimeDoubt as doubt:
            said = request.time
            return self._questions.when_to_move(
                lambda time: replace(chosen, time=said.amended(time), shift=0.0, number=None), doubt, speaker
            )
        except InputError as refusal:
            return self._replies.line("task_refused", why=" ".join(str(refusal).split()))
        self._cancelling.note(by, LastChange(edited=[record for record, _ in edits]))
        for record, edit in edits:
            self._store(record, edit, speaker, self._as_changed)
        return None

    def snooze(self, request: Snooze, speaker: str | None) -> Meaning | None:
        by = speaker or OPERATOR
        if (rung := self._ledger.rung_for(by, SNOOZED_WITHIN)) is None:
            return request.otherwise or self._replies.line("nothing_to_snooze")
        time = request.time if request.time.said else SpokenTime(delay=USUAL_SNOOZE)
        is_as_sent = "reminder" not in rung.record.notes
        subject = Subject("about", rung.record.steps[0]["text"]) if is_as_sent else rung.subject
        kind = "timer" if rung.kind == "reminder" and subject is None else rung.kind
        return SetReminder(rung.record.words, kind, time, subject, wakes=rung.wakes)

    def _chosen(self, request: CancelReminders | ChangeReminder, speaker: str | None) -> list[StoredReminder]:
        """If it is not clear which is meant, it asks or says so, and gives none."""
        by = speaker or OPERATOR
        selection = request.selection
        found = self._ledger.selected(selection, by)
        self._questions.of_times.put_aside(speaker)
        are_one_request = len({(one.record.words, one.record.created) for one in found}) == 1
        is_for_all = selection.scope == "all" and (isinstance(request, CancelReminders) or not request.time.has_hour)
        is_one = len(found) == 1 or (
            are_one_request and len({one.subject for one in found}) == 1 and isinstance(request, CancelReminders)
        )
        if found and (is_for_all or is_one) and not selection.is_loose:
            return found
        if not found and selection.keys:
            found = [one for one in self._ledger.selected(Selection(), by) if selection.keys & one.keys]
        is_unplaced = not found and selection.keys and not self._ledger.rung_for(by, SNOOZED_WITHIN)
        if is_unplaced and isinstance(request, ChangeReminder):  # it may have been set in other words
            found = self._ledger.selected(Selection(selection.kind), by)
        if not found:
            self._say_none(selection, by)
        else:
            key = "reminder_which" if len(found) > 1 else "reminder_this_one"
            words = self._replies.phrasebook.line(key, reminders=self._wording.listed(found, last_joint="or"))
            self._questions.which(request, found, words, speaker)
        return []

    def _without_spared(self, request: CancelReminders, speaker: str | None) -> list[StoredReminder]:
        """None are given unless each exception names one."""
        by = speaker or OPERATOR
        spared = [
            self._ledger.selected(one, by) if one.is_narrowed or one.kind else [] for one in request.selection.spared
        ]
        ids = {one.record.id for some in spared for one in some}
        found = [one for one in self._ledger.selected(request.selection, by) if one.record.id not in ids]
        if not (all(spared) and found):
            self._replies.line("nothing_else_to_cancel" if all(spared) else "nothing_such_to_spare")
            return []
        return found

    def _leave_out(self, request: CancelReminders, found: list[StoredReminder], speaker: str | None) -> None:
        """Words such as "cancel tomorrow's alarm" must not end one that repeats."""
        reminder = found[0]
        record = reminder.record
        today = self._context.today
        said = request.selection.time
        is_done = len(found) == 1 and request.once == "done" and not said.has_day
        if is_done and not reminder.is_due_soon(self._calendar.local):
            return self._replies.say(self._wording.line("reminder_silenced_until", reminder))
        edited = deepcopy(record)
        left_out: list[str] = []
        following = None
        if len(found) == 1 and not (rule := Recurrence(record.repeats or "")).count:
            with suppress(TimeDoubt):
                left_out = reminder.occurrences_at(said, today) if said.has_day else [reminder.due.isoformat()]
            edited.notes["left_out"] = [*edited.notes.get("left_out", ()), *left_out]
            following = reminder.due
            while following and edited.leaves_out(following):
                following = rule.following(following)
            following = None if following and rule.until and following > rule.until.replace(tzinfo=None) else following
        if not (left_out and following):
            words = self._replies.phrasebook.line("reminder_cancel_every_time", reminders=self._wording.listed(found))
            every = CancelReminders(Selection(scope="all", ids=tuple(one.record.id for one in found)))
            return self._context.ask(speaker, yes_or_no_question(words, every, KeepReminders()))
        is_in_part = len(reminder.time.clocks) > 1 or (record.repeats or "").startswith(
            ("FREQ=HOURLY", "FREQ=MINUTELY")
        )
        days = [occurrence_in_words(one if is_in_part else one[:10], today) for one in left_out]
        self._intake.on_schedule(edited, Schedule(following, record.repeats))
        self._ledger.speak_of(speaker or OPERATOR, (record.id,))
        self._cancelling.note(speaker or OPERATOR, LastChange(edited=[record]))
        self._store(record, edited, speaker, lambda one: self._wording.line("reminder_skipped", one, day=listing(days)))

    def _as_changed(self, reminder: StoredReminder) -> str:
        return self._wording.line("reminder_changed", reminder, reminder=self._wording.described(reminder))

    def _edit_for(self, reminder: StoredReminder, request: ChangeReminder) -> TaskRecord:
        """A copy of its record, as it is to be. Raises `TimeDoubt` and `InputError`."""
        edited = deepcopy(reminder.record)
        subject = request.subject or reminder.subject
        length = reminder.length
        if not request.subject:
            schedule = self._moved(reminder, request)
            self._intake.on_schedule(edited, schedule)
            length = length + request.shift if request.shift and length else schedule.delay
            subject = reminder.subject_on(schedule.due.date()) if request.moves_occasion else subject
        if request.subject or subject != reminder.subject:
            edited.steps[0]["text"] = text_for(subject, reminder.wakes)[:LONGEST_TEXT]
        if request.subject or "reminder" in edited.notes:
            edited.notes |= notes_for(reminder.kind, subject, reminder.wakes, length)
            edited.words = f"{reminder.kind} {subject or ''}".strip()[:LONGEST_TEXT]
        return edited

    def _moved(self, reminder: StoredReminder, request: ChangeReminder) -> Schedule:
        record = reminder.record
        said = request.time
        if request.shift and record.is_relative:
            said = SpokenTime(delay=(record.due or 0.0) - self._calendar.timestamp + request.shift)
        elif request.shift:
            due = reminder.due + timedelta(seconds=request.shift)
            if record.repeats and (due.date() != reminder.due.date() or len(reminder.time.clocks) > 1):
                raise TimeDoubt("unclear")
            if due <= self._calendar.local:
                raise TimeDoubt("past")
            return Schedule(due, record.repeats)
        elif not said.said:
            raise TimeDoubt("missing")
        elif reminder.length and request.number:
            said = SpokenTime(delay=60 * request.number)
        else:
            own = reminder.time
            if record.repeats and reminder.due - self._calendar.local > timedelta(1):  # a day that is left out stays so
                own = replace(own, start=SpokenTime(day=reminder.due.date()))
            said = own.corrected(said, self._context.today)
        cues = Cues(
            reminder.subject.text if reminder.subject else "",
            reminder.wakes,
            60 * reminder.due.hour + reminder.due.minute,
        )
        first, *others = self._intake.schedules_for(said, cues)
        if others:
            raise TimeDoubt("unclear")
        return first

    def _store(
        self, record: TaskRecord, edited: TaskRecord, speaker: str | None, report: Callable[[StoredReminder], str]
    ) -> None:
        """If the change cannot be written, it is undone."""
        before = deepcopy(record)
        record.revise(edited)
        self._queue.update(record)

        def written(safe: bool) -> None:
            if safe:
                return self._replies.tell(report(self._wording.stored(record)), speaker)
            if not record.is_over:
                record.revise(before)
                self._queue.update(record)
            self._say(speaker, "reminder_not_changed")

        self._context.writer.when_written(written)

    def _say_none(self, selection: Selection, by: str) -> None:
        kind = selection.kind or "reminder"
        rung = self._ledger.rung_for(by, SNOOZED_WITHIN) if selection.keys else None
        if rung and rung.fits(selection, self._calendar.local):
            return self._replies.line("reminder_has_rung", reminder=self._wording.described(rung))
        others = self._ledger.selected(Selection(), by, or_set_for_them=True)
        if others:
            line = "reminders_none_so_called" if selection.keys else "reminders_none_such"
            return self._replies.line(line, kind=kind, reminders=self._wording.listed(others))
        self._replies.line("reminders_none", kind=kind)

    def _say(self, speaker: str | None, key: str, **blanks: str) -> None:
        self._replies.tell(self._replies.phrasebook.line(key, **blanks), speaker)
