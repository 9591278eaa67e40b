"""What the robot says of a reminder, by the personality's lines."""

from collections.abc import Sequence
from datetime import date

from ....core.calendar import Calendar
from ....dialogue.generation.phrasebook import Phrasebook, listing
from ....dialogue.understanding.reminders.meanings import ListReminders
from ....dialogue.understanding.reminders.subjects import in_second_person
from ....dialogue.understanding.times.wording import day_in_words, length_in_words, schedule_in_words
from ...tasks.task import TaskRecord
from .records import StoredReminder

MOST_LISTED = 6


class ReminderWording:
    """Words for reminders. Each names when, with the day, and what."""

    def __init__(self, phrasebook: Phrasebook, calendar: Calendar) -> None:
        self._phrasebook = phrasebook
        self._calendar = calendar

    def stored(self, record: TaskRecord) -> StoredReminder:
        return StoredReminder(record, self._calendar.local_at(round(record.due or record.created)))

    def promise(self, record: TaskRecord, is_durable: bool) -> str:
        reminder = self.stored(record)
        if reminder.kind == "timer" and reminder.length:
            key = "timer_set"
        elif reminder.to:
            key = "will_wake_another" if reminder.wakes and not reminder.subject else "will_remind_another"
        else:
            key = "reply_will_remind" if reminder.kind == "reminder" else "alarm_set"
        return self.line(key if is_durable else f"{key}_unkept", reminder)

    def described(self, reminder: StoredReminder) -> str:
        """As a noun phrase."""
        if reminder.to:
            return self.line("described_for_another", reminder)
        if reminder.kind == "timer" and reminder.length:
            return self.line("described_timer", reminder)
        return self.line("described_reminder" if reminder.kind == "reminder" else "described_alarm", reminder)

    def listed(self, reminders: Sequence[StoredReminder], last_joint: str = "and") -> str:
        named = [self.described(one) for one in reminders[:MOST_LISTED]]
        if len(reminders) > MOST_LISTED:
            named.append(self._phrasebook.line("described_more", count=str(len(reminders) - MOST_LISTED)))
        return "; ".join([*named[:-1], f"{last_joint} {named[-1]}"]) if len(named) > 1 else named[0]

    def account(self, found: Sequence[StoredReminder], request: ListReminders) -> str:
        """The answer to a question about them, of which there is at least one."""
        if request.asks_time_left:
            return " ".join(self.line("reminder_time_left", one, reminder=self.described(one)) for one in found[:3])
        key = "next" if request.selection.scope == "next" else "counted" if request.asks_how_many else "listed"
        return self._phrasebook.line(f"reminders_{key}", reminders=self.listed(found), count=str(len(found)))

    def line(self, key: str, reminder: StoredReminder, /, **others: str) -> str:
        """A blank that is empty leaves no gap."""
        subject = reminder.subject
        is_label = subject and subject.lead == "about" and reminder.kind != "reminder"
        today = self._calendar.local.date()
        time = schedule_in_words(reminder.due, reminder.record.repeats, today)
        if days := [day_in_words(day, today) for day in reminder.days_left_out]:
            time = self._phrasebook.line("described_left_out", time=time, days=listing(days))
        text = self._phrasebook.line(
            key,
            time=time,
            what=f"for {subject.text}" if subject and is_label else str(subject or ""),
            whom=in_second_person(reminder.to or ""),
            length=length_in_words(reminder.length or 0),
            left=self.time_left(reminder),
            **others,
        )
        return " ".join(text.split()).replace(" .", ".").replace(" ,", ",")

    def time_left(self, reminder: StoredReminder) -> str:
        seconds = max((reminder.record.due or 0.0) - self._calendar.timestamp, 0.0)
        return length_in_words(seconds if seconds < 600 else 60 * round(seconds / 60))


def occurrence_in_words(iso: str, today: date) -> str:
    """Of a date, or of a date with a time."""
    day = day_in_words(date.fromisoformat(iso[:10]), today)
    return f"at {iso[11:16]} {day}" if "T" in iso else day
