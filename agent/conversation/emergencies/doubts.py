"""Asking someone whether they need help, and noticing if they fall silent."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ....core.clock import Timer
from ....dialogue.understanding.emergencies.help_meanings import CallForHelp, DoubtAboutHelp
from ....dialogue.understanding.emergencies.reader import answer_about_help
from ..context import ConversationContext
from ..open_questions import OpenQuestion

WAITS_FOR = 25.0  # s after each of two askings


class _Asked(NamedTuple):
    call: CallForHelp
    question: OpenQuestion
    timer: Timer
    is_last: bool


class HelpDoubts:
    """The questions put to those who feel unwell. Any other words of theirs show that they can still speak."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._asked: dict[str | None, _Asked] = {}

    def ask(self, doubt: DoubtAboutHelp, speaker: str | None) -> None:
        line = "help_ask_unwell" if doubt.is_unwell else "help_ask_guess" if doubt.is_a_guess else "help_ask_unclear"
        question = self._put(line, doubt.call, speaker)
        if doubt.is_unwell:
            self._asked[speaker] = _Asked(doubt.call, question, self._context.clock.timer(WAITS_FOR), is_last=False)

    def take_unanswered(self) -> Iterator[tuple[CallForHelp, str | None]]:
        """On every cycle: the calls that silence has come to, each with its speaker."""
        context = self._context
        for speaker, asked in list(self._asked.items()):
            if not asked.timer.expired:
                continue
            del self._asked[speaker]
            if asked.question not in context.open_questions.of(speaker, context.clock.now):
                continue
            if asked.is_last:
                context.open_questions.close(asked.question)
                yield replace(asked.call, went_unanswered=True), speaker
            else:
                question = self._put("help_ask_again", asked.call, speaker)
                self._asked[speaker] = _Asked(asked.call, question, context.clock.timer(WAITS_FOR), is_last=True)

    def _put(self, line: str, call: CallForHelp, speaker: str | None) -> OpenQuestion:
        context = self._context
        question = OpenQuestion(context.replies.phrasebook.line(line), lambda text: answer_about_help(text, call))
        context.ask(speaker, question)
        return question
