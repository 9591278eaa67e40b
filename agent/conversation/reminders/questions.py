"""What the robot asks when a request about reminders leaves something open, and how it reads the answers."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from ....dialogue.understanding.answers import consent_in
from ....dialogue.understanding.fixed_phrases import takes_back
from ....dialogue.understanding.meanings import Decline, Meaning
from ....dialogue.understanding.reminders.leads import counted_from, time_or_lead_in_answer
from ....dialogue.understanding.reminders.meanings import (
    CancelReminders,
    ChangeReminder,
    KeepReminders,
    Selection,
    SetReminder,
)
from ....dialogue.understanding.reminders.reader import read_reminder
from ....dialogue.understanding.reminders.selections import place_in_list, selection_in_answer
from ....dialogue.understanding.reminders.subjects import in_second_person, subject_in_answer
from ....dialogue.understanding.times.answers import time_in_answer
from ....dialogue.understanding.times.doubts import TimeDoubt
from ....dialogue.understanding.times.spoken_time import SpokenTime
from ....dialogue.understanding.times.wording import choice_in_words
from ..context import ConversationContext
from ..open_questions import OpenQuestion
from .records import StoredReminder
from .time_questions import TimeQuestions

ANSWER_WITHIN = 180.0  # s, since people go and look at a calendar

_CANCELS = r"\b(?:cancel|delete|scrap|remove|skip) (?:the|my|all|both|them)\b|\bput \w+ back\W*$"
_CHANGES = r"^(?:\w+,? )?(?:move|change|push|make)\b"


class ReminderQuestions:
    """Asks, and gives each answer back as the request that it completes."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._phrasebook = context.replies.phrasebook
        self.of_times = TimeQuestions(context)

    def when_to_set(self, request: SetReminder, doubt: TimeDoubt, speaker: str | None) -> None:
        is_timer = request.kind == "timer"
        words = self._phrasebook.line("timer_how_long") if is_timer else self._about(doubt)

        def read(text: str) -> Meaning | None:
            time = time_in_answer(text, self._context.today, doubt.choices, is_length=is_timer)
            if time := time or (time_or_lead_in_answer(text, self._context.today) if request.time.said else None):
                return replace(request, time=_answered(request.time, time, doubt), is_guess=False)
            return self._time_with_subject(request, text)

        self.of_times.ask(speaker, words, read, doubt, request)

    def when_to_move(self, completed: Callable[[SpokenTime], Meaning], doubt: TimeDoubt, speaker: str | None) -> None:
        def read(text: str) -> Meaning | None:
            time = time_in_answer(text, self._context.today, doubt.choices)
            return completed(time) if time else _keeping(text)

        self.of_times.ask(speaker, self._about(doubt), read, doubt)

    def if_unset(self, selection: Selection, speaker: str | None) -> bool:
        """Of one that still waits for its time, it says so and asks again. It gives whether there was one."""
        if (request := self.of_times.unset(selection, speaker)) is None:
            return False
        self._say_of_unset("reminder_not_set_yet", request)
        self.of_times.ask_again(request, speaker)
        return True

    def drop_unset(self, selection: Selection, speaker: str | None) -> bool:
        """It gives whether there was one."""
        if (request := self.of_times.unset(selection, speaker)) is None:
            return False
        self.of_times.give_way_to(request, speaker)
        self._say_of_unset("reminder_left_unset", request)
        return True

    def whether_then(self, request: SetReminder, when: str, speaker: str | None) -> None:
        """For a time that may be that of the thing itself."""
        sure = replace(request, is_guess=False)

        def read(text: str) -> Meaning | None:
            if time := time_or_lead_in_answer(text, self._context.today):
                return replace(sure, time=request.time.amended(time))
            return {True: sure, False: replace(sure, time=SpokenTime()), None: None}[consent_in(text)]

        line = "reminder_shall_it_be_for" if request.to else "reminder_shall_it_be"
        self._ask(
            speaker,
            self._phrasebook.line(line, time=when, whom=in_second_person(request.to or "")),
            lambda text: Decline() if takes_back(text) else read(text),
        )

    def what_about(self, ids: tuple[str, ...], speaker: str | None) -> None:
        """Of reminders that are set already, so that they ring even if no answer comes."""
        selection = Selection(scope="all", ids=ids)

        def read(text: str) -> Meaning | None:
            if takes_back(text):
                return CancelReminders(selection)
            if consent_in(text) is False or re.fullmatch(r"(?i)\W*(?:nothing|anything)\b.{0,20}", text):
                return KeepReminders()
            subject = subject_in_answer(text, self._context.circumstances(()))
            return subject and ChangeReminder(selection, subject=subject)

        self._ask(speaker, self._phrasebook.line("reminder_what_about"), read)

    def which(
        self,
        request: CancelReminders | ChangeReminder,
        among: Sequence[StoredReminder],
        words: str,
        speaker: str | None,
    ) -> None:
        """With one to choose from, a yes chooses it."""

        def read(text: str) -> Meaning | None:
            now = self._context.calendar.local
            if re.search(_CHANGES if isinstance(request, CancelReminders) else _CANCELS, text.casefold()):
                return None  # it is another request
            if len(among) == 1 and consent_in(text):
                chosen = among
            elif (place := place_in_list(text, len(among))) is not None:
                chosen = [among[place]]
            elif kept := _keeping(text):
                return kept
            elif (selection := selection_in_answer(text, now.date())) is None:
                return None
            else:
                chosen = [
                    one for one in among if one.fits(selection, now) and selection.kind in (None, "reminder", one.kind)
                ]
                scope = "all" if selection.scope == "all" else "one"
                ids = tuple(one.record.id for one in chosen)
                return replace(request, selection=Selection(scope=scope, ids=ids)) if ids else None
            time = request.selection.time if chosen[0].record.repeats else SpokenTime()  # the one day to leave out
            return replace(request, selection=Selection(time=time, ids=(chosen[0].record.id,)))

        self._ask(speaker, words, read)

    def _time_with_subject(self, request: SetReminder, text: str) -> Meaning | None:
        """Of an answer such as "at five, to ring the bank", or of the subject alone if that is missing too."""
        given = self._context.circumstances(())
        if isinstance(other := read_reminder(text, given), SetReminder) and other.subject and other.time.said:
            return None  # it is a whole request of its own
        if request.subject is None and re.match(r"(?i)(?:to|that|about) ", text):
            whole = read_reminder(f"remind me {text}", given)
            if isinstance(whole, SetReminder):
                return replace(request, subject=whole.subject, time=request.time.amended(whole.time))
        time, lead, rest = [*re.split(r"(?i),? \b(to|that|about)\b (?!\d)", text, maxsplit=1), "", ""][:3]
        found = time_in_answer(time, self._context.today)
        subject = subject_in_answer(f"{lead} {rest}", given) if found and rest else None
        return subject and found and replace(request, time=request.time.amended(found), subject=subject)

    def _say_of_unset(self, key: str, request: SetReminder) -> None:
        whom = f"for {in_second_person(request.to)}" if request.to else ""
        words = filter(None, [request.kind, whom, str(request.subject or "")])
        self._context.replies.line(key, reminder=" ".join(words))

    def _about(self, doubt: TimeDoubt) -> str:
        if doubt.choices:
            first, second = (choice_in_words(choice, self._context.today) for choice in doubt.choices)
            return self._phrasebook.line("time_which", first=first, second=second)
        return self._phrasebook.line("reply_when" if doubt.cause in ("missing", "vague") else f"time_{doubt.cause}")

    def _ask(self, speaker: str | None, words: str, read: Callable[[str], Meaning | None]) -> None:
        self._context.ask(speaker, OpenQuestion(words, read, lasts=ANSWER_WITHIN))


def _answered(said: SpokenTime, answer: SpokenTime, doubt: TimeDoubt) -> SpokenTime:
    """An answer that tells when the occasion is leaves the lead, as "an hour before", as it was."""
    if doubt.cause == "no_occasion":
        return counted_from(said, answer) if said.fits(answer) or said.days_shift else said.amended(answer)
    amended = said.amended(answer)
    return replace(amended, shift=said.shift, days_shift=said.days_shift) if doubt.choices else amended


def _keeping(text: str) -> Meaning | None:
    is_none = re.fullmatch(r"(?i)\W*(?:neither|none)(?: of them| one)?\W*", text)
    return KeepReminders() if is_none or takes_back(text) or consent_in(text) is False else None
