"""The leaves with which a task's tree finds someone, asks them something, or calls for the staff."""

from collections.abc import Generator, Iterator
from typing import Annotated, Any

from ....behaviours.engine.declaration import node
from ....behaviours.engine.ports import Out
from ....configs.maps.marked_place import MarkedPlace
from ....core.errors import ThymosError
from ....dialogue.generation.phrasebook import Phrasebook
from ....dialogue.understanding.answers import is_open_question, understand_answer, yes_or_no
from ....dialogue.understanding.slots import place_called
from ....hal.messages import VISITOR, Utterance
from ....skills import GoTo, Outcome
from ....skills.asking import NOT_AN_ANSWER, AskQuestion
from ....skills.body import Body
from ....skills.people import FindByName
from ...memory.journal import Journal
from ..agenda import Agenda
from ..alerts import Alerts
from ..task import OPERATOR
from ..whereabouts import Whereabouts, is_same_name

NODE_GROUP = "Robot"


@node
def meet(
    body: Body,
    phrasebook: Phrasebook,
    whereabouts: Whereabouts,
    agenda: Agenda,
    who: Annotated[str, "A person's name, or a place. If it is empty, the robot stays where it is."],
) -> Generator[Any, Outcome, Outcome]:
    """Goes up to one person after another and asks, until it is with the right one. It fails if they are not found."""
    record = agenda.ticking
    if not who.strip():
        return Outcome(True)
    if place := who if isinstance(who, MarkedPlace) else place_called(who, body.site.places):
        return (yield GoTo(place))
    name = who.title() if who.islower() else who

    def is_that_person(utterance: Utterance) -> object:
        if utterance.speaker and not is_same_name(utterance.speaker, name):  # the right one may stand beside them
            is_alone = utterance.speaker != VISITOR and whereabouts.people_near <= 1
            return False if is_alone and yes_or_no(utterance.text) else NOT_AN_ANSWER
        answer = yes_or_no(utterance.text, must_be_sure=True)
        return answer and answer == "yes"

    def question() -> AskQuestion:
        return AskQuestion(phrasebook.line("are_you", name=name), is_that_person, phrasebook.line("pardon"), 6.0, 2)

    outcome = Outcome(True) if whereabouts.is_still_with(name) else (yield FindByName(name, question))
    if outcome:
        whereabouts.note_meeting(name, record)
    return outcome


@node(needs=["voice"])
def ask(
    phrasebook: Phrasebook,
    whereabouts: Whereabouts,
    agenda: Agenda,
    journal: Journal,
    text: Annotated[str, "The question."],
    answer: Annotated[Out[Any], "yes or no, the number, the choice, or else the very words."],
    who: Annotated[Out[str], "Who answered: a name, or operator."],
    expect: Annotated[str, "yes_no, number, or choices parted by ;. Left out, any answer will do."] = "",
    seconds: Annotated[float, "How long to wait after each asking."] = 10.0,
    tries: Annotated[int, "How often to ask at the most."] = 3,
) -> Generator[AskQuestion, Outcome, Outcome]:
    """Asks, and asks again after a mumble or silence. After Meet, no other resident's answer counts."""
    if tries < 1 or not text.strip():
        raise ThymosError("it needs a question, and 1 or more tries.")
    record = agenda.ticking
    task = record.id if record else ""

    def understand(utterance: Utterance) -> object:
        if whereabouts.is_bystanders(utterance, record):
            return NOT_AN_ANSWER
        return understand_answer(utterance.text, expect, text)

    asking = AskQuestion(text, understand, phrasebook.line("pardon"), seconds, tries, is_open_question(expect))
    outcome = yield asking
    if asking.answer:
        value, utterance = asking.answer
        answer.set(value)
        who.set(utterance.speaker or OPERATOR)
        journal.add("answered", f"{text} {value}", utterance.speaker or OPERATOR, task)
    return outcome


@node
def alert(alerts: Alerts, agenda: Agenda, text: Annotated[str, "What the staff should know."]) -> Iterator[None]:
    """Shows a message on the page, and sends it to the personality's webhooks. It does not wait for their answers."""
    if not text.strip():
        raise ThymosError("it has no text.")
    written: list[bool] = []
    alerts.add(text, agenda.ticking.id if agenda.ticking else "", written.append)
    while not written:
        yield
