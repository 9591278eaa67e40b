"""What the robot has asked, and of whom, so that their next words can be taken as the answer."""

from collections.abc import Callable
from dataclasses import dataclass

from ...dialogue.understanding.answers import consent_in
from ...dialogue.understanding.meanings import Decline, Meaning

QUESTION_LASTS = 60.0  # s
MOST_OPEN = 100  # of all speakers


@dataclass(frozen=True, eq=False)
class OpenQuestion:
    """A question of the robot's.

    Attributes:
        words: What it says, and says again on request.
        read: The meaning of words that answer it, and None for any others.
        lasts: For how long it may be answered [s].
        stays_open: Whether it outlasts words about something else. One that a bare "yes" answers must not.
        is_loose: Whether almost any words answer it, so that they are first read for a meaning of their own.
    """

    words: str
    read: Callable[[str], Meaning | None]
    lasts: float = QUESTION_LASTS
    stays_open: bool = False
    is_loose: bool = False


def yes_or_no_question(words: str, if_yes: Meaning, if_no: Meaning | None = None) -> OpenQuestion:
    def read(text: str) -> Meaning | None:
        return {True: if_yes, False: if_no or Decline(), None: None}[consent_in(text)]

    return OpenQuestion(words, read)


class OpenQuestions:
    """The robot's open questions. Each belongs to the speaker who was asked."""

    def __init__(self) -> None:
        self._open: dict[OpenQuestion, tuple[str | None, float]] = {}  # with its speaker, and when it lapses
        self._passed_over: set[OpenQuestion] = set()

    def open(self, speaker: str | None, question: OpenQuestion, now: float) -> None:
        """It takes the place of any other of that speaker's, bar those that stay open."""
        self.pass_over(speaker)
        lasting = [(one, asked) for one, asked in self._open.items() if asked[1] >= now and one is not question]
        self._open = dict(lasting[-MOST_OPEN:])
        self._open[question] = speaker, now + question.lasts
        self._passed_over.discard(question)

    def of(self, speaker: str | None, now: float) -> list[OpenQuestion]:
        """The latest first."""
        return [one for one, (who, until) in reversed(self._open.items()) if who == speaker and now <= until]

    def is_passed_over(self, question: OpenQuestion) -> bool:
        """Whether it has stayed open through other talk, which a "no" or a "pardon?" is then about."""
        return question in self._passed_over

    def close(self, question: OpenQuestion) -> None:
        self._open.pop(question, None)

    def pass_over(self, speaker: str | None) -> None:
        """The speaker has gone on to something else."""
        self._open = {one: asked for one, asked in self._open.items() if asked[0] != speaker or one.stays_open}
        self._passed_over = {one for one, (who, _) in self._open.items() if who == speaker or one in self._passed_over}

    def pass_over_all(self) -> None:
        self._open = {one: asked for one, asked in self._open.items() if one.stays_open}
        self._passed_over = set(self._open)
