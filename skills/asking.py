"""Asking a question, and asking again until the answer is understood."""

from collections.abc import Callable
from typing import NamedTuple

from ..hal.messages import Utterance
from .body import Body
from .performing import Listen
from .skill import Outcome, Steps

LONGEST_MUMBLE = 4  # words
NOT_AN_ANSWER = object()  # what a bystander says, which is passed over in silence


class UnderstoodAnswer(NamedTuple):
    """What an answer was taken to mean, with the words as they were heard."""

    value: object
    utterance: Utterance


class AskQuestion(Listen):
    """Say a question, and listen from its first word until `seconds` after its last.

    `understand` gives what some words mean, `NOT_AN_ANSWER`, or None for a mumble, after which it says `pardon`.
    An `is_open` question takes nearly any words for an answer. `answer` is set on success.
    """

    parts = frozenset({"voice"})

    def __init__(
        self,
        text: str,
        understand: Callable[[Utterance], object],
        pardon: str,
        seconds: float,
        tries: int,
        is_open: bool = False,
    ) -> None:
        super().__init__(seconds)
        self.is_open = is_open
        self.understand = understand
        self.answer: UnderstoodAnswer | None = None
        self.text = text
        self._pardon = pardon
        self._patience = seconds
        self._tries = tries

    def run(self, body: Body) -> Steps:
        body.questions.append(self)
        try:
            return (yield from self._ask(body))
        finally:
            body.questions.remove(self)

    def _ask(self, body: Body) -> Steps:
        while body.speaking:
            yield
        mumble: Utterance | None = None
        last_mumble = None
        for _ in range(self._tries):
            body.say(f"{self._pardon} {self.text}" if mumble else self.text)
            mumble = None
            timer = body.clock.timer(self._patience)
            while body.speaking or not (mumble or timer.expired):
                if body.speaking:
                    timer = body.clock.timer(self._patience)
                yield
                for utterance in body.heard:
                    if (value := self.understand(utterance)) is NOT_AN_ANSWER:
                        continue
                    if value is not None:
                        self.answer = UnderstoodAnswer(value, utterance)
                        return Outcome(True, utterance.text)
                    mumble = last_mumble = utterance
        if last_mumble:
            return Outcome(False, f'the answer was not understood: "{last_mumble.text[:100]}"')
        return Outcome(False, "nobody answered")
