"""Whether a skill is waiting for someone's answer."""

from collections.abc import Callable

from ...dialogue.understanding.answers import asks_to_repeat
from ...dialogue.understanding.facts.reader import may_answer
from ...hal.messages import Utterance
from ...skills.asking import LONGEST_MUMBLE, NOT_AN_ANSWER, AskQuestion
from ...skills.performing import Listen, Say
from ...skills.runner import Runner

LATE_ANSWER_WITHIN = 120.0  # s after a skill has stopped listening


class Listening:
    """Looks at the skills that are running. A question is listened to from its first word."""

    def __init__(self, runner: Runner, is_own_goal: Callable[[], bool]) -> None:
        self._runner = runner
        self._is_own_goal = is_own_goal
        self._asked: str | None = None
        self._last_question: AskQuestion | None = None
        self._listened_at = 0.0

    @property
    def question(self) -> str | None:
        """The words to which a bare `Listen` awaits an answer. A question with set answers repeats itself."""
        is_bare = self.is_on and not self._questions()
        return self._asked if is_bare else None

    @property
    def is_for_household(self) -> bool:
        """Whether it listens for the answer to a question of its own accord, which no visitor was asked."""
        return self.question is not None and self._is_own_goal()

    @property
    def unanswered(self) -> str | None:
        """A skill's last question, if that is still open, or has lately lapsed."""
        last = self._last_question
        return last.text if last and last.answer is None else None

    def attend(self, now: float) -> None:
        """Call it on every cycle."""
        if questions := self._questions():
            self._last_question = questions[-1]
            self._listened_at = now
        elif now - self._listened_at > LATE_ANSWER_WITHIN:
            self._last_question = None
        for run in self._runner.running:
            if isinstance(run.skill, Say):
                self._asked = run.skill.text if run.skill.is_question else None

    def may_take(self, utterance: Utterance) -> bool:
        """Whether these words could be what is listened for."""
        question = self.question
        return question is None or may_answer(question, utterance.text)

    @property
    def is_on(self) -> bool:
        return any(isinstance(one, Listen) or (isinstance(one, Say) and one.is_question) for one in self._skills())

    def is_beside_the_point(self, utterance: Utterance) -> bool:
        """Whether a whole sentence, which is none of a question's set answers, is about something else."""
        questions = self._questions()
        is_a_sentence = len(utterance.text.split()) > LONGEST_MUMBLE
        return is_a_sentence and bool(questions) and not any(one.is_open for one in questions)

    def passes_over(self, utterance: Utterance) -> bool:
        """Whether the question was put to someone else, so that these words would get no response from its skill."""
        questions = self._questions()
        return bool(questions) and all(one.understand(utterance) is NOT_AN_ANSWER for one in questions)

    def will_repeat_for(self, utterance: Utterance) -> bool:
        """Whether these words ask for a question again, and its skill will see to that."""
        return asks_to_repeat(utterance.text) and any(one.understand(utterance) is None for one in self._questions())

    def expects(self, utterance: Utterance) -> bool:
        """Whether these words are one of the answers that a question allows, and so mean nothing else."""
        questions = [one for one in self._questions() if not one.is_open]
        return any(question.understand(utterance) not in (None, NOT_AN_ANSWER) for question in questions)

    def takes_any_words(self, utterance: Utterance) -> bool:
        """Whether these words answer a question that has no set answers."""
        questions = [one for one in self._questions() if one.is_open]
        return any(question.understand(utterance) not in (None, NOT_AN_ANSWER) for question in questions)

    def _questions(self) -> list[AskQuestion]:
        return [one for one in self._skills() if isinstance(one, AskQuestion)]

    def _skills(self) -> list[object]:
        return [*(run.skill for run in self._runner.running), *self._runner.questions]
