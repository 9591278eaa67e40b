"""The node through which the robot's questions enter a tree."""

from collections.abc import Generator
from typing import Annotated

from ...behaviours.engine.declaration import node
from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.understanding.parsing import is_worth_keeping
from ...skills import Listen, Outcome, Say
from .visual_curiosity import Curiosity

NODE_GROUP = "Robot"


@node(needs=["voice"])
def ask_what_is_new(
    curiosity: Curiosity, phrasebook: Phrasebook, seconds: Annotated[float, "How long to wait for an answer."] = 10.0
) -> Generator[Say | Listen, Outcome, Outcome]:
    """Asks about something that it has seen, or else says the line `question`. It fails if nobody answers."""
    words, question = curiosity.take_question() or (phrasebook.line("question"), None)
    yield Say(words)
    answer = yield Listen(seconds)
    if answer and question and is_worth_keeping(answer.reason):
        curiosity.keep(question.text, answer.reason, curiosity.last_speaker)
    return answer
