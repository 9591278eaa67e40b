"""Whether a skill is waiting for someone's answer."""

from ...hal.messages import Utterance
from ...skills.asking import NOT_AN_ANSWER, AskQuestion
from ...skills.performing import Listen, Say
from ...skills.runner import Runner


class Listening:
    """Looks at the skills that are running. A question is listened to from its first word."""

    def __init__(self, runner: Runner) -> None:
        self._runner = runner

    @property
    def is_on(self) -> bool:
        return any(isinstance(one, Listen) or (isinstance(one, Say) and one.is_question) for one in self._skills())

    def expects(self, utterance: Utterance) -> bool:
        """Whether these words are one of the answers that a question allows, and so mean nothing else."""
        questions = [one for one in self._skills() if isinstance(one, AskQuestion) and not one.is_open]
        return any(question.understand(utterance) not in (None, NOT_AN_ANSWER) for question in questions)

    def takes_any_words(self, utterance: Utterance) -> bool:
        """Whether these words answer a question that has no set answers."""
        questions = [one for one in self._skills() if isinstance(one, AskQuestion) and one.is_open]
        return any(question.understand(utterance) not in (None, NOT_AN_ANSWER) for question in questions)

    def _skills(self) -> list[object]:
        return [*(run.skill for run in self._runner.running), *self._runner.questions]
