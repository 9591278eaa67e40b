"""The leaves with which a task's tree finds someone, asks them something, or calls for the staff."""

from collections.abc import Generator, Iterator
from typing import Annotated, Any

from ...behaviours.engine.declaration import node
from ...behaviours.engine.ports import Out
from ...configs.maps.marked_place import MarkedPlace
from ...core.errors import ThymosError
from ...core.geometry import Pose
from ...core.service import Service
from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.understanding.answers import is_open_question, understand_answer, yes_or_no
from ...dialogue.understanding.fixed_phrases import plain
from ...dialogue.understanding.slots import place_called
from ...hal.messages import VISITOR, Utterance
from ...skills import GoTo, Outcome, Skill
from ...skills.asking import AskQuestion
from ...skills.body import Body
from ...skills.people import FindByName
from ..memory.journal import Journal
from .agenda import Agenda
from .alerts import Alerts
from .task import OPERATOR

NODE_GROUP = "Robot"
KNOWN_FOR = 60.0  # s for which it takes the person before it to be the one who said so
WITHIN = 2.0  # m


def _is_same_name(one: str, other: str) -> bool:
    """Edith is Edith Clark."""
    words, other_words = set(plain(one).split()), set(plain(other).split())
    return words <= other_words or other_words <= words


class Encounter(Service):
    """Whom the robot has just found by name. That holds while it stands still, and someone stays before it."""

    def __init__(self, body: Body) -> None:
        self._body = body
        self._last: tuple[str, Pose, float] | None = None

    def note(self, name: str) -> None:
        self._last = name, self._body.beliefs.pose, self._body.beliefs.time

    @property
    def name(self) -> str | None:
        if self._last is None:
            return None
        name, pose, time = self._last
        beliefs = self._body.beliefs
        has_stayed = beliefs.time - time < KNOWN_FOR and beliefs.pose.distance_to(pose.point) < 0.3
        return name if has_stayed and any(pose.distance_to(one.point) < WITHIN for one in beliefs.people) else None


@node
def meet(
    body: Body,
    phrasebook: Phrasebook,
    encounter: Encounter,
    who: Annotated[str, "A person's name, or a place. If it is empty, the robot stays where it is."],
) -> Generator[Any, Outcome, Outcome]:
    """Goes up to one person after another and asks, until it is with the right one. It fails if they are not found."""
    if not who.strip() or (encounter.name and plain(encounter.name) == plain(who)):
        return Outcome(True)
    if place := who if isinstance(who, MarkedPlace) else place_called(who, body.site.places):
        return (yield GoTo(place))

    def is_that_person(utterance: Utterance) -> bool | None:
        if utterance.speaker == VISITOR or (answer := yes_or_no(utterance.text, must_be_sure=True)) is None:
            return None
        return answer == "yes" and _is_same_name(utterance.speaker or who, who)

    def question() -> AskQuestion:
        return AskQuestion(phrasebook.line("are_you", name=who), is_that_person, phrasebook.line("pardon"), 6.0, 2)

    search: Skill = FindByName(who, question)
    if outcome := (yield search):
        encounter.note(who)
    return outcome


@node(needs=["voice"])
def ask(
    phrasebook: Phrasebook,
    encounter: Encounter,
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
    task = agenda.ticking.id if agenda.ticking else ""
    asked = encounter.name

    def understand(utterance: Utterance) -> object:
        if asked and utterance.speaker and not _is_same_name(utterance.speaker, asked):
            return None
        return understand_answer(utterance.text, expect)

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
