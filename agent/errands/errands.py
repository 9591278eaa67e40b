"""What the phrases of a step mean in its task: who "me" is, where "here" is, and which thing "it" is."""

import re
from collections.abc import Generator
from dataclasses import replace
from typing import Any

from ...configs.maps.marked_place import MarkedPlace
from ...core.calendar import Calendar
from ...core.errors import ThymosError, suggest
from ...core.geometry import Point
from ...core.service import Service
from ...dialogue.understanding.facts.entities import entity_of
from ...dialogue.understanding.facts.tokens import words_of
from ...dialogue.understanding.facts.vocabulary import is_role
from ...perception.scene import descriptions
from ...perception.scene.descriptions import (
    IN_HAND,
    ONESELF,
    PRONOUNS,
    ThingDescription,
    is_one_of,
    is_same_name,
    spots_called,
)
from ...perception.scene.things import UNNAMED_THING, SeenThing
from ...skills import GoTo, Outcome, Skill
from ...skills.body import Body
from ...skills.errands.meeting import MeetPerson
from ..conversation.recall.knowledge import Knowledge
from ..conversation.replies import Replies
from ..memory.memory import UNNAMED, Memory
from ..tasks.agenda import Agenda
from ..tasks.steps import speaker_kind
from ..tasks.task import TaskRecord
from .language import PersonalityLanguage

Doing = Generator[Skill | None, Any, Outcome]  # what a leaf gives, which runs skills

HERE = ("here", "over here", "right here")
OFFERED = "this thing"  # what a person holds out without naming it
_NEXT_TO = re.compile(r"(?i)^(?:next to|near|beside|by|with|on top of|onto|on|into|inside|in|at) ")
JUST_MET = 60.0  # s
BACK_WITHIN = 1.2  # m of where the robot was asked


class UnclearPhrase(ThymosError):
    """A phrase that means nothing, or more than one thing, in this world."""


class Errands(Service):
    """Grounds phrases for the task whose tree is being ticked. Outside a task, "me" is whoever is nearest.

    Attributes:
        delivering: What to note with a thing that is put down or given now, if that is a goal and no side step.
        bound_for: The spot or the person that a thing which is picked up now is to go to, by the plan in hand.
        barred: The numbers of things that the plan in hand is not to take.
        key: What that plan has noted with the things that it has delivered.
    """

    def __init__(self, body: Body, agenda: Agenda, memory: Memory, replies: Replies, calendar: Calendar) -> None:
        self.body = body
        self.agenda = agenda
        self.line = PersonalityLanguage(replies.phrasebook).line
        self.delivering = ""
        self.bound_for = ""
        self.barred: set[int] = set()
        self.key: str | None = None
        self._memory = memory
        self._replies = replies
        self._calendar = calendar
        self._last_thing = 0
        self._notes: dict[str, Any] = {}  # outside any task

    @property
    def record(self) -> TaskRecord | None:
        return self.agenda.ticking

    @property
    def notes(self) -> dict[str, Any]:
        return self.record.notes if self.record else self._notes

    @property
    def asker(self) -> str:
        """Their name, if that is known."""
        record = self.record
        if record is None or speaker_kind(record.by) == "visitor":
            return ""
        if record.speaker:
            return record.by
        return self._memory.operator if record.is_spoken and self._memory.operator != UNNAMED else ""

    @property
    def origin(self) -> Point:
        """Where the robot was when it was asked."""
        x, y = self.notes.get("here") or self.body.beliefs.pose.point
        return x, y

    @property
    def is_last_step(self) -> bool:
        return self.record is not None and self.record.steps_done == len(self.record.steps) - 1

    def is_spoken_for(self, thing: SeenThing) -> bool:
        return thing.number in self.barred or thing.moved_for == self.key

    def end_plan(self) -> None:
        self.delivering = ""
        self.bound_for = ""
        self.barred = set()
        self.key = None

    def focus_on(self, thing: SeenThing) -> None:
        """It is what the next steps mean by "it", or by "the cup"."""
        self.notes["thing"] = self._last_thing = thing.number

    def thing(self, phrase: str) -> tuple[ThingDescription, int]:
        """The description, and the number of the thing that it most likely means, or 0."""
        things = self.body.beliefs.world.things
        if phrase == OFFERED:  # nothing fits that the robot knows by name
            return ThingDescription(phrase, UNNAMED_THING, (UNNAMED_THING,)), self.notes.get("thing", 0)
        if not is_one_of(phrase, PRONOUNS):
            wanted = descriptions.describe_thing(phrase, self.body.site, self.asker)
            return wanted, self.notes.get("thing", 0) if wanted.is_definite else 0
        earlier = 0 if is_one_of(phrase, IN_HAND) else self._last_thing
        number = self.notes.get("thing") or (things.held.number if things.held else earlier)
        if (meant := next((one for one in things.known if one.number == number), None)) is None:
            raise UnclearPhrase(f'the robot does not know what "{phrase}" means')
        return descriptions.describe_thing(f"the {meant.called}", self.body.site), number

    def spots(self, phrase: str) -> tuple[str, ...]:
        """Those that a phrase may mean. An empty one means none."""
        site = self.body.site
        if not phrase.strip() or is_one_of(
            phrase, ("anywhere", "somewhere", "everywhere", "the house", "the building")
        ):
            return ()
        if is_one_of(phrase, (*HERE, "this room", "the room")):
            return tuple(filter(None, [site.area_at(self.origin)]))
        if is_one_of(phrase, ("there",)):
            return self.last_visited or tuple(filter(None, [site.area_at(self.body.beliefs.pose.point)]))
        if isinstance(phrase, MarkedPlace):
            return tuple(filter(None, [site.area_at(phrase.place.point)]))
        phrase = _NEXT_TO.sub("", phrase)
        if not (spots := spots_called(phrase, site) or self._spots_with(phrase)):
            advice = suggest(phrase.removeprefix("the ")[:60], site.destinations, "places")
            raise UnclearPhrase(f'there is no place called "{phrase}". {advice}'.rstrip(". "))
        return tuple(spots)

    def _spots_with(self, phrase: str) -> list[str]:
        """Where such a thing has been seen, as in "next to the plate"."""
        wanted = descriptions.describe_thing(phrase, self.body.site)
        known = self.body.beliefs.world.things.known
        return sorted({one.spot for one in known if wanted.words and not one.holder and wanted.fits(one)})

    def spot(self, phrase: str) -> str:
        """The one that a phrase means."""
        if len(spots := self.spots(phrase)) != 1:
            raise UnclearPhrase(f'"{phrase}" may be the {" or the ".join(spots)}' if spots else "no place is named")
        return spots[0]

    @property
    def round_last_visited(self) -> tuple[str, ...]:
        """The room of `last_visited`, where there are rooms."""
        site = self.body.site
        return tuple(site.room_at(site.point_of(spot)) or spot for spot in self.last_visited)

    @property
    def last_visited(self) -> tuple[str, ...]:
        """Where the step before this one went, as in "go to the study and find a book"."""
        record = self.record
        before = record.steps[record.steps_done - 1] if record and record.steps_done else {}
        place = before.get("to") if before.get("do") == "go" else None
        return (place,) if place in self.body.site.destinations else ()

    def is_person(self, phrase: str) -> bool:
        """Whether a phrase that may be of a thing or a place is of a person."""
        site = self.body.site
        who = descriptions.split_where(phrase, site)[0].strip()
        if is_one_of(who, (*ONESELF, "him", "her")) or descriptions.names_people(phrase, site):
            return True
        if is_one_of(who, ("them",)):
            return "thing" not in self.notes and self.body.beliefs.world.people.company is not None
        if not who or spots_called(who, site):
            return False
        names = [*self.body.beliefs.world.people.known, *(one.name for one in self._memory.people.values()), self.asker]
        if any(is_same_name(name, who) for name in names):
            return True
        wanted = descriptions.describe_thing(who, site)
        labels = [
            *self.body.beliefs.world.things.habits.weights,
            *(one for kind in site.kinds.values() for one in kind),
        ]
        return who.istitle() and not (wanted.owner or wanted.labels or any(map(wanted.could_be, labels)))

    def person(self, phrase: str) -> str:
        """A pronoun is the owner of a thing that the task names, as in "Jane's pills", or else whom it has just met."""
        if not is_one_of(phrase, PRONOUNS):
            return self._name_of(phrase) or phrase
        record = self.record
        things = [str(step.get("what", "")) for step in record.steps[: record.steps_done + 1]] if record else []
        owners = [descriptions.describe_thing(thing, self.body.site).owner for thing in reversed(things)]
        if owner := next(filter(None, owners), None):
            return owner.title()
        company = self.body.beliefs.world.people.company
        is_of_this_task = record is not None and record.steps_done > 0
        if company and (is_of_this_task or self.body.beliefs.time - company.time < JUST_MET):
            return company.name or company.phrase
        raise UnclearPhrase(f'the robot does not know who "{phrase}" is')

    def _name_of(self, phrase: str) -> str | None:
        """Who the asker's "Mum" or "my son" is, if the robot has been told of just one."""
        words = words_of(phrase)
        entity = entity_of(words, self.asker)
        if not (self.asker and is_role(entity.head)):
            return None
        forms = Knowledge(self._memory, self._calendar, self.asker).forms(entity)[1:]
        names = {" ".join(form.path[0]).title() for form in forms if form.is_name and len(form.path) == 1}
        return names.pop() if len(names) == 1 else None

    def meet(self, who: str, where: str = "") -> Doing:
        """Go to a person, or to a place. With neither `who` nor `where` it stays where it is."""
        site = self.body.site
        if isinstance(who, MarkedPlace):
            return (yield GoTo(who))
        if len(places := spots_called(who, site)) == 1 and (who.islower() or places[0].casefold() == who.casefold()):
            return (yield GoTo(places[0]))
        try:
            spots = self.spots(where)
        except UnclearPhrase as error:
            return Outcome(False, str(error))
        if not (who.strip() or spots):
            return Outcome(True)
        rest, named_spots = descriptions.split_where(who, site)
        spots = spots or named_spots
        try:
            rest = self.person(rest)
        except UnclearPhrase as error:
            return Outcome(False, str(error))
        if is_one_of(rest, (*ONESELF, *HERE)):
            rest = self.asker
            if not (rest or spots) and self.body.beliefs.pose.distance_to(self.origin) > BACK_WITHIN:
                yield GoTo(self.origin, BACK_WITHIN)
        wanted = replace(descriptions.describe_person(rest, site), where=spots)
        if rest and not wanted.name:
            wanted = replace(wanted, rather_not=self.asker)
        near = [self.origin] if is_same_name(wanted.name, self.asker) else []
        if not spots and (visited := self.round_last_visited):
            outcome = yield MeetPerson(replace(wanted, where=visited))
            if outcome or wanted.name:  # a name has by now been looked for everywhere
                return outcome
        return (yield MeetPerson(wanted, near))

    def report(self, text: str, to: str = "") -> Doing:
        """Say something: where it is, or to someone. Whoever typed the task is told without being looked for."""
        record = self.record
        is_for_asker = is_one_of(to, ONESELF)
        is_typed = record is None or speaker_kind(record.by) != "resident"
        if not (is_for_asker and is_typed) and not (outcome := (yield from self.meet(to))):
            return Outcome(False, f"{outcome.reason}, and so was not told", outcome.cause)
        while self.body.speaking:
            yield from _a_tick()
        self._replies.tell(text[:1].upper() + text[1:], record.speaker if record else None, is_report=True)
        while self.body.speaking:
            yield from _a_tick()
        return Outcome(True, text)

    def tell(self, text: str) -> None:
        """How a spoken task went, where the robot is."""
        if (record := self.record) and record.is_spoken and text:
            self._replies.tell(text[:1].upper() + text[1:], record.speaker, is_report=True)


def _a_tick() -> Generator[Any, Any, None]:
    yield
