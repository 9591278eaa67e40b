"""Requests about reminders, timers and alarms."""

import re

from ..circumstances import Circumstances
from ..meanings import Meaning
from ..times.sentence import LONGEST_SENTENCE, Sentence
from .managing import ManagingReader
from .meanings import (
    CancelReminders,
    ChangeReminder,
    KeepReminders,
    ListReminders,
    Selection,
    SetReminder,
    Snooze,
    UnclearAboutReminders,
)
from .setting import SettingReader


def read_reminder(text: str, given: Circumstances) -> Meaning | None:
    """None unless all of the words are about reminders."""
    if len(text) > LONGEST_SENTENCE:
        return None
    sentence = Sentence(text)
    managing = ManagingReader(sentence, given)
    return managing.read() or SettingReader(sentence, given).read() or managing.follow_up()


def read_taking_back(text: str, given: Circumstances) -> Meaning | None:
    """Of "cancel that" or "never mind", just after words about reminders."""
    last = given.last_meanings[-1]
    cancels = re.search(r"(?i)cancel|delete|scrap", text)
    if isinstance(last, SetReminder | Snooze) or (cancels and isinstance(last, ChangeReminder | ListReminders)):
        return CancelReminders(Selection(scope="that"))
    return KeepReminders()


def read_routed_reminder(text: str, given: Circumstances) -> Meaning:
    """Of words that are only like those about reminders. Nothing is set or cancelled on such a likeness."""
    return read_reminder(text, given) or UnclearAboutReminders()
