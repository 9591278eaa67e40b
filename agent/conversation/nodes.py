"""The nodes through which the robot's questions and answers enter a tree."""

from collections.abc import Generator
from typing import Annotated, Any

from ...behaviours.engine.declaration import node
from ...core.errors import ThymosError
from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.understanding.facts.photos.answers import may_answer
from ...dialogue.understanding.sentences.distress import distress_in
from ...dialogue.understanding.slots import is_question
from ...hal.messages import Utterance
from ...skills import Listen, Outcome, Say
from ...skills.asking import NOT_AN_ANSWER, AskQuestion
from ..tasks.agenda import Agenda
from ..tasks.whereabouts import Whereabouts
from .handlers.answerer import Answerer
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
    if answer and question and may_answer(question.text, answer.reason):
        curiosity.learnt.keep(question.text, answer.reason, curiosity.last_speaker)
    is_light = answer and distress_in(answer.reason) is None  # only now does it know that no visitor is listening
    if is_light and (learnt := curiosity.learnt.bring_up(curiosity.last_speaker)):
        yield Say(learnt)
    return answer


@node(needs=["voice"])
def tell(
    answerer: Answerer, about: Annotated[str, "A question, such as: what time is it."]
) -> Generator[Say | None, Any, Outcome]:
    """Says the robot's answer to a question. It fails if it has none. It gives out nothing personal."""
    answer = yield from answerer.answer(about)
    if not answer.is_known:
        return Outcome(False, f'the robot has no answer to "{about[:100]}"')
    return (yield Say(answer.text))


@node(needs=["voice"])
def answer_question(
    answerer: Answerer,
    phrasebook: Phrasebook,
    whereabouts: Whereabouts,
    agenda: Agenda,
    seconds: Annotated[float, "How long to wait after each asking."] = 10.0,
    tries: Annotated[int, "How often to ask at the most."] = 3,
) -> Generator[AskQuestion | Say | None, Any, Outcome]:
    """Asks for a question, and answers it as Tell does, or says that it does not know. It fails if none is put."""
    if tries < 1:
        raise ThymosError("it needs 1 or more tries.")
    record = agenda.ticking

    def understand(utterance: Utterance) -> object:
        if whereabouts.is_bystanders(utterance, record):
            return NOT_AN_ANSWER
        return utterance.text if is_question(utterance.text) else None

    asking = AskQuestion(phrasebook.line("your_question"), understand, phrasebook.line("pardon"), seconds, tries)
    yield asking
    if asking.answer is None:
        return Outcome(False, "nobody asked a question")
    answer = yield from answerer.answer(asking.answer.utterance.text)
    return (yield Say(answer.text))
