"""Answering "where is Ben?" and "where are my glasses?" from the world model."""

from ...dialogue.generation.phrasebook import Phrasebook
from ...perception.scene.descriptions import ThingDescription, describe_thing, is_same_name
from ...perception.scene.things import ROBOT
from ...skills.body import Body
from ...skills.errands.fetching import where_is
from .language import PersonalityLanguage

MOST_TOLD = 3  # things, in one answer


def how_long_ago(seconds: float) -> str:
    for unit, length, least in (("day", 86400, 2), ("hour", 3600, 2), ("minute", 60, 1)):
        if (count := round(seconds / length)) >= least and seconds >= 0.75 * least * length:
            return f"{count} {unit}{'s' * (count > 1)} ago"
    return "just now"


class Recollection:
    """What the robot can say of where things and people are. It says when it saw them, and how sure it is."""

    def __init__(self, body: Body, phrasebook: Phrasebook) -> None:
        self._body = body
        self._line = PersonalityLanguage(phrasebook).line

    @property
    def known_things(self) -> list[str]:
        """The names of those that it has ever seen. Any thread may ask."""
        things = self._body.beliefs.world.things
        return sorted({*(thing.label for thing in things.known), *list(things.habits.weights)})

    @property
    def known_people(self) -> list[str]:
        return list(self._body.beliefs.world.people.known)

    @property
    def carried(self) -> list[str]:
        """The names of the things that the robot holds."""
        return [thing.label for thing in self._body.beliefs.world.things.known if thing.holder == ROBOT]

    def holder_of(self, phrase: str, speaker: str = "") -> str:
        """`ROBOT`, or the person who was last given such a thing. Empty if it knows of nobody who has one."""
        wanted = describe_thing(phrase, self._body.site, speaker)
        held = [thing for thing in self._body.beliefs.world.things.known if thing.holder and wanted.fits(thing)]
        return max(held, key=lambda one: (one.holder == ROBOT, one.seen_at)).holder if held and wanted.words else ""

    def where_is(self, phrase: str, speaker: str = "") -> str | None:
        """None if the phrase is of nothing and nobody that it knows of. `speaker` is whom "my" means."""
        return self._where_is_person(phrase) or self._where_is_thing(describe_thing(phrase, self._body.site, speaker))

    def _where_is_person(self, name: str) -> str | None:
        body = self._body
        people = [one for one in body.beliefs.world.people.known.values() if is_same_name(one.name, name)]
        if (person := max(people, key=lambda one: one.seen_at, default=None)) is None:
            return None
        site = body.site
        area = site.area_at(person.point)
        where = f"{'in' if site.room_at(person.point) else 'near'} the {area}" if area else "near here"
        line = "saw_there" if person.is_sure else "think_saw_there"
        return self._line(line, what=person.name, where=where, when=self._ago(person.seen_at))

    def _where_is_thing(self, wanted: ThingDescription) -> str | None:
        body = self._body
        things = body.beliefs.world.things
        if not wanted.words:
            return None
        fitting = sorted(filter(wanted.fits, things.known), key=lambda one: -one.seen_at)
        answers = []
        for thing in fitting[:MOST_TOLD]:
            what = f"the {thing.called if len(fitting) > 1 else thing.label}"
            when = self._ago(thing.seen_at)
            if thing.holder:
                answers.append(
                    self._line(
                        "am_carrying" if thing.holder == ROBOT else "gave_away", what=what, who=thing.holder, when=when
                    )
                )
            else:
                answers.append(self._line("saw_there", what=what, where=where_is(body, thing.spot), when=when))
        if answers:
            return " ".join(dict.fromkeys(answers))
        for label, gone in things.gone.items():
            if wanted.fits_label(label):
                where = where_is(body, gone.spot)
                return self._line("has_gone", what=f"the {label}", where=where, when=self._ago(gone.seen_at))
        return None

    def _ago(self, time: float) -> str:
        return how_long_ago(self._body.beliefs.time - time)
