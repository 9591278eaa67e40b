"""Reading a command of RoboCup@Home's generator into what must happen. It shares nothing with the robot's parser."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from gpsr_arena import Arena

POSTURES = ("sitting", "standing", "lying")
GESTURES = (
    "waving",
    "raising their left arm",
    "raising their right arm",
    "pointing to the left",
    "pointing to the right",
)
COLOURS = ("blue", "yellow", "black", "white", "red", "orange", "gray")
GARMENTS = ("t shirt", "shirt", "blouse", "sweater", "coat", "jacket")
TOPICS = {
    "something about yourself": "self",
    "the time": "time",
    "what day is today": "today",
    "what day is tomorrow": "tomorrow",
    "your teams name": "team",
    "your teams country": "team",
    "your teams affiliation": "team",
    "the day of the week": "weekday",
    "the day of the month": "day of month",
}
FACTS = {"name": "name", "pose": "posture", "gesture": "gesture"}

TAKE = "(?:take|get|grasp|fetch)"
FIND = "(?:find|locate|look for)"
GIVE = "(?:bring|give|deliver)"
GUIDE = "(?:guide|escort|take|lead)"
GREET = "(greet|salute|say hello to|introduce yourself to)"


class UnreadableCommand(ValueError):
    """The words fit none of the generator's templates."""


@dataclass(frozen=True)
class Who:
    """Whoever is `where`, and has that `value` for a `trait`: name, wears, gesture or posture. With none, anyone."""

    trait: str = ""
    value: str = ""
    where: str = ""


ASKER = Who("asker")


@dataclass(frozen=True)
class Go:
    """The robot comes to a room, a place or some furniture."""

    to: str


@dataclass(frozen=True)
class Meet:
    """The robot comes up to someone."""

    who: Who


@dataclass(frozen=True)
class MeetAgain:
    """The robot comes up to someone whom it has met, in the room that they have since gone to."""

    who: Who
    room: str


@dataclass(frozen=True)
class Fetch:
    """A thing of that name or kind goes from a room or some furniture to a person, or onto furniture."""

    what: str
    source: str
    to: Who | str


@dataclass(frozen=True)
class Say:
    """Someone is greeted, or truly told about a topic."""

    topic: str
    who: Who


@dataclass(frozen=True)
class Answer:
    """Someone asks a question, and gets a true answer."""

    who: Who


@dataclass(frozen=True)
class Follow:
    """Someone walks, and the robot keeps up. With no `to`, they choose where."""

    who: Who
    to: str = ""


@dataclass(frozen=True)
class Guide:
    """Someone is led somewhere."""

    who: Who
    to: str


@dataclass(frozen=True)
class CountThings:
    """The asker is told how many of a kind are on some furniture."""

    kind: str
    on: str


@dataclass(frozen=True)
class CountPeople:
    """The asker is told how many people there are like this."""

    like: Who


@dataclass(frozen=True)
class Compare:
    """The asker is told which thing on some furniture is the biggest, say. With no `kind`, of them all."""

    superlative: str
    kind: str
    on: str


@dataclass(frozen=True)
class Describe:
    """One trait of a person is told to another."""

    trait: str
    who: Who
    to: Who


Goal = Go | Meet | MeetAgain | Fetch | Say | Answer | Follow | Guide | CountThings | CountPeople | Compare | Describe


def _one_of(words: Iterable[str]) -> str:
    return "(" + "|".join(map(re.escape, words)) + ")"


class CommandReader:
    """Has one pattern for each template of the generator, filled with an arena's names."""

    def __init__(self, arena: Arena) -> None:
        self._arena = arena
        self._where = _one_of([*arena.rooms, *arena.furniture, *arena.places])
        self._room = _one_of(arena.rooms)
        self._holder = _one_of(arena.holders)
        self._thing = "an? " + _one_of([*arena.articles, *arena.kinds])
        self._looks: dict[str, Who] = {f"{pose} person": Who("posture", pose) for pose in POSTURES}
        self._looks |= {f"person {gesture}": Who("gesture", gesture) for gesture in GESTURES[1:]}
        self._looks["waving person"] = Who("gesture", "waving")
        self._clothes = [f"{colour} {garment}" for colour in COLOURS for garment in GARMENTS]
        self._people = {name: Who("name", name) for name in arena.people}
        self._people |= {f"{article} {words}": who for words, who in self._looks.items() for article in ("a", "the")}
        for worn in self._clothes:
            self._people |= {f"the person wearing {article} {worn}": Who("wears", worn) for article in ("a", "an")}
        self._person = _one_of(self._people)

    def read(self, command: str) -> list[Goal]:
        """The goals, in the order in which they must be met."""
        goals = self._about_things(command) or self._about_people(command) or self._question(command)
        if not goals:
            raise UnreadableCommand(f'no template fits "{command}".')
        return goals

    def _about_things(self, words: str) -> list[Goal]:
        thing, holder = self._thing, self._holder
        if found := re.fullmatch(f"{GIVE} me {thing} from the {holder}", words):
            return [Fetch(found[1], found[2], ASKER)]
        if found := re.fullmatch(f"{TAKE} {thing} from the {holder} and (.+)", words):
            return [Fetch(found[1], found[2], self._destination(found[3]))]
        if found := re.fullmatch(f"{FIND} {thing} in the {self._room} then {TAKE} it and (.+)", words):
            return [Fetch(found[1], found[2], self._destination(found[3]))]
        go = f"(?:go|navigate) to the {self._where} then"
        if found := re.fullmatch(f"{go} {FIND} {thing} and {TAKE} it and (.+)", words):
            return [Go(found[1]), Fetch(found[2], self._arena.room_of(found[1]), self._destination(found[3]))]
        return []

    def _destination(self, words: str) -> Who | str:
        if found := re.fullmatch(f"(?:put|place) it on the {self._holder}", words):
            return found[1]
        if re.fullmatch(f"{GIVE} it to me", words):
            return ASKER
        if found := re.fullmatch(f"{GIVE} it to {self._person} in the {self._room}", words):
            return self._who(found[1], found[2])
        raise UnreadableCommand(f'no template fits "{words}".')

    def _about_people(self, words: str) -> list[Goal]:
        person, where, room = self._person, self._where, self._room
        if found := re.fullmatch(f"(?:go|navigate) to the {where} then (?:{FIND}|meet) {person} and (.+)", words):
            who = self._who(found[2], found[1])
            return [Go(found[1]), Meet(who), self._sequel(found[3], who)]
        if found := re.fullmatch(f"(?:{FIND}|meet) {person} in the {room} and (.+)", words):
            who = self._who(found[1], found[2])
            return [Meet(who), self._sequel(found[3], who)]
        if found := re.fullmatch(f"{GREET} {person} in the {room} and (.+)", words):
            who = self._who(found[2], found[3])
            topic = "introduction" if found[1].startswith("introduce") else "greeting"
            return [Meet(who), Say(topic, who), self._sequel(found[4], who)]
        if found := re.fullmatch(f"meet {person} at the {where} then {FIND} them in the {room}", words):
            who = self._who(found[1], found[2])
            return [Meet(who), MeetAgain(who, found[3])]
        if found := re.fullmatch(f"(?:tell|say) {_one_of(TOPICS)} to {person} in the {room}", words):
            who = self._who(found[2], found[3])
            return [Meet(who), Say(TOPICS[found[1]], who)]
        if found := re.fullmatch(f"answer the (?:question|quiz) of {person} in the {room}", words):
            who = self._who(found[1], found[2])
            return [Meet(who), Answer(who)]
        if found := re.fullmatch(f"follow {person} (?:from|in|at) the {where}(?: to the {room})?", words):
            who = self._who(found[1], found[2])
            return [Meet(who), Follow(who, found[3] or "")]
        if found := re.fullmatch(f"{GUIDE} {person} from the {where} to the {where}", words):
            who = self._who(found[1], found[2])
            return [Meet(who), Guide(who, found[3])]
        return []

    def _sequel(self, words: str, who: Who) -> Goal:
        if found := re.fullmatch(f"(?:tell|say) {_one_of(TOPICS)}", words):
            return Say(TOPICS[found[1]], who)
        if re.fullmatch("answer a (?:question|quiz)", words):
            return Answer(who)
        if found := re.fullmatch(f"follow them(?: to the {self._where})?", words):
            return Follow(who, found[1] or "")
        if found := re.fullmatch(f"{GUIDE} them to the {self._where}", words):
            return Guide(who, found[1])
        raise UnreadableCommand(f'no template fits "{words}".')

    def _question(self, words: str) -> list[Goal]:
        arena, where, room, holder = self._arena, self._where, self._room, self._holder
        if found := re.fullmatch(f"tell me how many {_one_of(arena.singulars)} there are on the {holder}", words):
            return [CountThings(arena.singulars[found[1]], found[2])]
        plurals = {look.replace("person", "persons"): who for look, who in self._looks.items()}
        if found := re.fullmatch(f"tell me how many {_one_of(plurals)} are in the {room}", words):
            return [CountPeople(replace(plurals[found[1]], where=found[2]))]
        if found := re.fullmatch(f"tell me how many people in the {room} are wearing {_one_of(self._clothes)}s", words):
            return [CountPeople(Who("wears", found[2], found[1]))]
        superlative = "(biggest|largest|smallest|heaviest|lightest|thinnest)"
        kind = f"(?:object|{_one_of(arena.kinds)})"
        if found := re.fullmatch(f"tell me what is the {superlative} {kind} on the {holder}", words):
            return [Compare(found[1], found[2] or "", found[3])]
        fact = f"the {_one_of(FACTS)} of the person (?:in|at) the {where}"
        if found := re.fullmatch(f"tell me {fact}", words):
            return [Describe(FACTS[found[1]], Who(where=found[2]), ASKER)]
        if found := re.fullmatch(f"tell {fact} to the person at the {where}", words):
            return [Describe(FACTS[found[1]], Who(where=found[2]), Who(where=found[3]))]
        return []

    def _who(self, words: str, where: str) -> Who:
        return replace(self._people[words], where=where)
