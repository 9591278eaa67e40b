"""The person whom the robot has gone up to: whether they are still there, and how it will know them again."""

from collections.abc import Generator
from dataclasses import replace

from ...hal.messages import Appearance, Utterance
from ...perception.scene.descriptions import PersonDescription, describe_person
from ...perception.scene.identities import Company
from ...perception.scene.people import Person
from ..asking import AskQuestion
from ..body import Body
from ..skill import Cause, Outcome, Routine, Steps, until, wait
from .looking import turn_to

EARSHOT = 2.5  # m
WATCHES_FOR = 3.0  # s at the most, to make out someone's looks


def companion(body: Body) -> Person | None:
    """The person whom the robot last met, if they are still before it."""
    beliefs = body.beliefs
    if (company := beliefs.world.people.company) is None:
        return None
    person = next((one for one in beliefs.people if one.track == company.track), None)
    is_near = person and beliefs.pose.distance_to(person.point) < EARSHOT and beliefs.time - person.seen_at < 1.5
    return person if is_near else None


def address(body: Body, line: str) -> str:
    """A line that begins with the name of the person whom the robot has met, if that is known."""
    company = body.beliefs.world.people.company
    is_named = company and company.name[:1].isupper()
    return f"{company.name}, {line[:1].lower()}{line[1:]}" if company and is_named else line


def keep_company(body: Body, person: Person, phrase: str, name: str) -> None:
    people = body.beliefs.world.people
    appearance = people.appearance(person.track)
    wears = appearance.wears if appearance else None
    people.company = Company(phrase, name, person.track, person.point, wears, body.beliefs.pose, body.beliefs.time)


def watch(body: Body, person: Person) -> Generator[None, None, Person | None]:
    """Face someone until the robot has had a good look. Gives them as they then are, or None if they have gone."""
    beliefs = body.beliefs
    if beliefs.world.people.appearance(person.track) is None:
        yield from turn_to(body, person.point, within=0.5)
        yield from until(lambda: beliefs.world.people.appearance(person.track), wait(body, WATCHES_FOR))
    return next((one for one in beliefs.people if one.track == person.track), None)


class StudyCompanion(Routine):
    """Watch the person whom the robot has met, until it is sure of their `appearance`."""

    needs = frozenset({"person_detector"})

    def __init__(self) -> None:
        self.appearance: Appearance | None = None

    def run(self, body: Body) -> Steps:
        yield from wait(body, WATCHES_FOR)
        person = companion(body)
        self.appearance = person and body.beliefs.world.people.appearance(person.track)
        if person is None:
            return Outcome(False, "the person has left", Cause.PERSON_LEFT)
        return Outcome(True) if self.appearance else Outcome(False, "the robot cannot tell people's looks")


class AskName(Routine):
    """Ask the person whom the robot has met for their name. On success the outcome's reason is the name."""

    parts = frozenset({"voice"})

    def __init__(self, tries: int = 4) -> None:
        self._tries = tries

    def run(self, body: Body) -> Steps:
        language = body.language

        def understand(utterance: Utterance) -> object:
            text = utterance.text
            is_bare_name = text.istitle() and len(text.split()) <= 2 and not language.yes_or_no(text)
            return language.name_in(text) or (text.strip(" .!") if is_bare_name else None)

        question = AskQuestion(language.line("your_name_please"), understand, language.line("pardon"), 6.0, self._tries)
        yield from question.run(body)
        if question.answer is None:
            return Outcome(False, "the person did not say their name")
        name = str(question.answer.value)
        if (person := companion(body)) and (company := body.beliefs.world.people.company):
            body.beliefs.world.people.note_name(person, name)
            keep_company(body, person, company.phrase, name)
        return Outcome(True, name)


def description_of(company: Company, body: Body) -> PersonDescription:
    """How to know someone again, who may have moved, stood up or stopped waving."""
    if company.name:
        return PersonDescription(company.name, company.name)
    described = describe_person(f"the person wearing {company.wears}" if company.wears else "someone", body.site)
    return replace(described, who=company.phrase)
