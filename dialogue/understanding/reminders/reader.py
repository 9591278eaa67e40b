"""Requests about reminders, timers and alarms."""

import re
from dataclasses import replace
from datetime import date

from ..circumstances import Circumstances
from ..fixed_phrases import plain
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
from .selections import selection_in
from .setting import SettingReader

_MAY_BE_OF_PLANS = (
    r"(?:(?:so|and|now|oh) )*(?:(?:when|what time)\b|(?:did|have) i (?:\w+ )?(?:ask|tell|told)"
    r"|what (?:\w+ )?(?:i|is on|happening)\b|what'?s (?:on|happening|planned)\b|(?:do i have|have i got) anything)"
)
_SAYS_NO_SUBJECT = (
    r"\b(?:so|oh|now|what'?s?|when|time|already|must|need|got|supposed|meant|going|doing|happening|planned|anything|due"
    r"|again|do|did|i|you|have|to|am|is|ask|asked|tell|told|about)\b|\bon$|\bon(?= to)"
)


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


def selection_asked_about(question: str, today: date) -> Selection | None:
    """The reminders that would answer a question which does not name them, as "when do I ring the doctor?"."""
    words = plain(question[:LONGEST_SENTENCE])
    if not re.match(_MAY_BE_OF_PLANS, words):
        return None
    sentence = Sentence(re.sub(_SAYS_NO_SUBJECT, "", words))
    selection = selection_in(sentence, 0, len(sentence), today)
    return replace(selection, scope="all") if selection.is_narrowed else None
