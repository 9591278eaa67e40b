"""A request for a reminder, as `thymos plan` shows it."""

from datetime import datetime

from ....dialogue.understanding.meanings import SpokenCommand
from ....dialogue.understanding.reminders.meanings import SetReminder
from ....dialogue.understanding.times.doubts import TimeDoubt
from ....dialogue.understanding.times.schedules import schedules_of
from .records import text_for


def as_command(request: SetReminder, now: datetime) -> SpokenCommand:
    """With the delay until it is first due."""
    try:
        first = schedules_of(request.time, now, request.cues)[0]
    except TimeDoubt:
        return SpokenCommand("", question="When?")
    step = {"do": "remind", "text": request.message or text_for(request.subject, request.wakes)} | (
        {"to": request.to} if request.to else {}
    )
    delay = first.delay or (first.due - now.replace(tzinfo=None)).total_seconds()
    return SpokenCommand("", (step,), is_sure=not request.is_guess, delay=delay, by_clock=first.delay is None)
