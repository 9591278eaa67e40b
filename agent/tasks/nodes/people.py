"""The leaves with which a task's tree finds someone, asks them something, calls for the staff, or goes to help."""

from collections.abc import Iterator
from typing import Annotated, Any

from ....behaviours.engine.declaration import node
from ....behaviours.engine.ports import Out
from ....core.errors import ThymosError
from ....dialogue.generation.phrasebook import Phrasebook
from ....dialogue.understanding.answers import is_open_question, understand_answer
from ....hal.messages import Utterance
from ....skills.asking import NOT_AN_ANSWER, AskQuestion
from ....skills.body import Body
from ....skills.skill import Skill
from ...errands.errands import Doing, Errands
from ...memory.journal import Journal
from ..agenda import Agenda
from ..alerts import Alerts
from ..help.call import call_of, is_at_stage, is_call
from ..help.calls import HelpCalls
from ..help.search import FindCaller
from ..task import OPERATOR
from ..whereabouts import SAME_SPOT, Whereabouts

NODE_GROUP = "Robot"


@node
def meet(
    errands: Errands,
    who: Annotated[str, "A name, a person's looks, or a place. If it is empty, the robot stays where it is."],
    in_: Annotated[str, "Where to look for them."] = "",
) -> Doing:
    """Searches until it is with the right person. Someone with a name is asked. It fails if they are not found."""
    return (yield from errands.meet(who, in_))


@node(needs=["voice"])
def ask(
    errands: Errands,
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
    to: Annotated[str, "Someone to find first, by name or by their looks."] = "",
) -> Doing:
    """Asks, and asks again after a mumble or silence. After Meet, no other resident's answer counts."""
    if tries < 1 or not text.strip():
        raise ThymosError("it needs a question, and 1 or more tries.")
    if not (outcome := (yield from errands.meet(to))):
        return outcome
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


@node
def is_called_for_help(agenda: Agenda) -> bool:
    """Whether the robot should be on its way to someone who has called for help, or with them."""
    return agenda.is_called_for_help


@node(needs=["base"])
def answer_call(body: Body, agenda: Agenda, calls: HelpCalls) -> Iterator[Skill | None]:
    """Finds whoever has called for help, and stays with them. DoTasks runs it, until the call is over."""
    record = agenda.ticking
    if record is None or not is_call(record):
        raise ThymosError("it is only for the task of a call for help, which DoTasks runs.")
    spot = call_of(record).spot
    if spot and body.beliefs.pose.distance_to((spot[0], spot[1])) > SAME_SPOT:
        calls.change(record, stage="seeking")
    while True:
        if is_at_stage(record, "seeking"):
            search = FindCaller(lambda: call_of(record))
            yield search
            calls.note_search(record, search.finding, search.area, body.beliefs.pose.point)
        yield None
