"""Requests about reminders, timers and alarms."""

import re
from dataclasses import replace
from datetime import date

from ..circumstances import Circumstances
from ..fixed_phrases import plain
from ..meanings import AboutReminders, Meaning, Unintelligible
from ..times.sentence import LONGEST_SENTENCE, Sentence
from .asides import requests_in
from .asking import MAY_ASK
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
    Undo,
)
from .news_of_changes import read_news_of_a_change
from .occasions import OccasionReader
from .selections import selection_in, subject_keys

_MAY_BE_OF_PLANS = (
    r"(?:(?:so|and|now|oh) )*(?:(?:when|what time)\b|(?:did|have) i (?:\w+ )?(?:ask|tell|told)"
    r"|what (?:\w+ )?(?:i|is on|happening)\b|what'?s (?:on|happening|planned)\b|(?:do i have|have i got) anything)"
)
_SAYS_NO_SUBJECT = (
    r"\b(?:so|oh|now|what'?s?|when|time|already|must|need|got|supposed|meant|going|doing|happening|planned|anything|due"
    r"|again|do|did|i|you|have|to|am|is|ask|asked|tell|told|about)\b|\bon$|\bon(?= to)"
)
_CORRECTS = (
    r"(?:(?:oh|sorry|wait) )*(?:no|actually|better|on second thoughts?|i meant?)\b(?!.*\b(?:too|also|as well|again)\b)"
)
_WANTS_IT_THEN = (
    r"\b(?:want|wanted|need|like|prefer|rather have|(?:can|could) i have) (?:the|my|that) (?:\w+ ){0,3}"
    r"(?:reminder|alarm)\b(?!.*\b(?:too|also|as well|again)\b)"
)


def read_reminder(text: str, given: Circumstances) -> Meaning | None:
    """None unless all of the words are about reminders, or give the reason for such a request."""
    if len(text) > LONGEST_SENTENCE:
        return None
    sentence = Sentence(text)
    readers = [ManagingReader(request, aside, given) for request, aside in requests_in(sentence)]
    managing = read_news_of_a_change(sentence, given)
    if managing := managing or next(filter(None, (reader.read() for reader in readers)), None):
        return managing
    if request := OccasionReader(given).read(sentence):
        return _about_one_that_is_set(request, given) or request
    return next(filter(None, (reader.follow_up() for reader in readers)), None)


def read_taking_back(text: str, given: Circumstances) -> Meaning | None:
    """Of "cancel that" or "never mind", just after words about reminders."""
    last = given.last_meanings[-1]
    cancels = re.search(r"(?i)cancel|delete|scrap", text)
    if isinstance(last, CancelReminders | ChangeReminder) and re.search(r"(?i)undo|changed my mind", text):
        return Undo()
    if isinstance(last, SetReminder | Snooze) or (
        cancels and isinstance(last, ChangeReminder | ListReminders | UnclearAboutReminders)
    ):
        return CancelReminders(Selection(scope="that"))
    return None if cancels and isinstance(last, Undo) else KeepReminders()


def read_routed_reminder(text: str, given: Circumstances) -> Meaning:
    """Of words that are only like those about reminders. Nothing is set or cancelled on such a likeness."""
    follows_one = any(isinstance(one, AboutReminders) for one in given.last_meanings[-1:])
    is_about_them = follows_one or Sentence(text).search(MAY_ASK)
    return read_reminder(text, given) or (UnclearAboutReminders() if is_about_them else Unintelligible("reply_unclear"))


def selection_asked_about(question: str, today: date) -> Selection | None:
    """The reminders that would answer a question which does not name them, as "when do I ring the doctor?"."""
    words = plain(question[:LONGEST_SENTENCE])
    if not re.match(_MAY_BE_OF_PLANS, words):
        return None
    sentence = Sentence(re.sub(_SAYS_NO_SUBJECT, "", words))
    selection = selection_in(sentence, 0, len(sentence), today)
    return replace(selection, scope="all") if selection.is_narrowed else None


def _about_one_that_is_set(request: SetReminder, given: Circumstances) -> Meaning | None:
    """ "Wake me at eight instead" moves one, and "will you remind me about the bins?" may ask after one."""
    words = plain(request.words)
    keys = frozenset(subject_keys(request.subject.text)) if request.subject else frozenset[str]()
    is_set = any(step.action == "remind" and step.is_own and keys <= step.keys for step in given.steps)
    if not is_set or isinstance(request.then, SetReminder) or request.is_guess:
        return None
    if not request.time.said:
        return ListReminders(Selection(keys=keys)) if keys and re.match(r"will you|you will|you'll", words) else None
    last = given.last_meanings[-1] if given.last_meanings else None
    is_of_the_last = isinstance(last, SetReminder) and last.kind == request.kind and last.to == request.to
    is_moved = words.removesuffix(" please").endswith("instead") or re.search(_WANTS_IT_THEN, words)
    is_moved = is_moved and (keys or any(request.kind in step.keys for step in given.steps if step.is_own))
    if not (is_moved or (is_of_the_last and re.match(_CORRECTS, words))):
        return None
    if isinstance(last, CancelReminders):
        return None
    scope = "that" if isinstance(last, AboutReminders) and not keys else "one"
    return ChangeReminder(Selection(request.kind, keys, scope=scope), request.time)
