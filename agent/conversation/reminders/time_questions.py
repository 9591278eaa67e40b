"""Questions about a reminder's time. Only a time answers one, so it outlasts talk of other things."""

from collections.abc import Callable
from typing import NamedTuple

from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.reminders.meanings import Selection, SetReminder
from ....dialogue.understanding.reminders.selections import subject_keys
from ....dialogue.understanding.times.answers import is_late_answer
from ....dialogue.understanding.times.doubts import TimeDoubt
from ..context import ConversationContext
from ..open_questions import OpenQuestion

TIME_AWAITED_FOR = 300.0  # s


class _Asked(NamedTuple):
    """`request` is None if the question is about one that is set already."""

    speaker: str | None
    question: OpenQuestion
    request: SetReminder | None


class TimeQuestions:
    """Keeps the requests that wait for their time. Of one speaker's, only the last to be asked about takes a time."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._asked: list[_Asked] = []
        self._put_aside: set[OpenQuestion] = set()

    def ask(
        self,
        speaker: str | None,
        words: str,
        read: Callable[[str], Meaning | None],
        doubt: TimeDoubt,
        request: SetReminder | None = None,
    ) -> None:
        context = self._context

        def read_in_its_turn(text: str) -> Meaning | None:
            if question in self._put_aside:
                return None
            is_late = context.open_questions.is_passed_over(question)
            return read(text) if not is_late or is_late_answer(text, context.today, doubt) else None

        question = OpenQuestion(words, read_in_its_turn, TIME_AWAITED_FOR, stays_open=True)
        self.put_aside(speaker)
        self._asked.append(_Asked(speaker, question, request))
        context.ask(speaker, question)

    def ask_again(self, request: SetReminder, speaker: str | None) -> None:
        """Of one that `unset` has just given."""
        question = next(one.question for one in self._asked if one.request is request)
        self.put_aside(speaker)
        self._put_aside.discard(question)
        self._context.ask(speaker, question)

    def unset(self, selection: Selection, speaker: str | None) -> SetReminder | None:
        """The latest that fits, of those that wait for their time."""
        requests = (one.request for one in reversed(self._open_to(speaker)) if one.request)
        fitting = (
            one for one in requests if selection.kind in (None, "reminder", one.kind) and selection.keys <= _keys(one)
        )
        return None if selection.ids else next(fitting, None)

    def put_aside(self, speaker: str | None) -> None:
        """They have turned to another reminder, which a time that they now say is about."""
        self._put_aside |= {one.question for one in self._open_to(speaker)}

    def give_way_to(self, request: SetReminder, speaker: str | None) -> None:
        """The same reminder, asked for afresh, takes the place of one that waits."""
        keys = _keys(request)
        for _, question, earlier in self._open_to(speaker):
            if earlier is None or not (_keys(earlier) <= keys or (keys and keys <= _keys(earlier))):
                self._put_aside.add(question)
            else:
                self._context.open_questions.close(question)

    def _open_to(self, speaker: str | None) -> list[_Asked]:
        """Those that have been answered, or have lapsed, are let go."""
        context = self._context
        now = context.clock.now
        self._asked = [one for one in self._asked if one.question in context.open_questions.of(one.speaker, now)]
        self._put_aside &= {one.question for one in self._asked}
        return [one for one in self._asked if one.speaker == speaker]


def _keys(request: SetReminder) -> set[str]:
    return subject_keys(f"{request.subject.text if request.subject else ''} {request.to or ''}")
