"""Who people are, and what they look like: from their own word, and from sensors that are sometimes wrong."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...core.geometry import Point, Pose
from ...hal.messages import Appearance
from .people import SAME_PERSON, Person
from .tally import Tally

GOOD_LOOK = 5.0  # the weight of seven looks in a row
TRAIT_SHARE, NAME_SHARE = 0.4, 0.65  # of the looks that must agree
KEPT_IN_SIGHT = 1.5  # s that someone may go unseen, and still surely be who they said they were
MOST_KNOWN = 200


class KnownPerson(NamedTuple):
    """Where someone was last seen. Unless it `is_sure`, only the recogniser says that it was they."""

    name: str
    point: Point
    seen_at: float
    is_sure: bool


class Company(NamedTuple):
    """The person whom the robot last went up to, as `phrase` described them. `pose` is its own, there and then."""

    phrase: str
    name: str
    track: int
    point: Point
    wears: str | None
    pose: Pose
    time: float


@dataclass
class _Notes:
    """What is known of one track. `stated` is the name that the person has answered to."""

    seen_at: float
    stated: str = ""
    wears: Tally = field(default_factory=Tally)
    gesture: Tally = field(default_factory=Tally)
    posture: Tally = field(default_factory=Tally)
    name: Tally = field(default_factory=Tally)


class Identities:
    """Keeps names and looks with the tracks of people. Times are the run's [s]."""

    def __init__(self) -> None:
        self.known: dict[str, KnownPerson] = {}
        self.company: Company | None = None
        self._notes: dict[int, _Notes] = {}

    def see(self, people: Sequence[Person], appearances: Sequence[Appearance], now: float) -> None:
        """`people` are all who are tracked, and the first of them have the `appearances`."""
        self._notes = {one.track: self._notes.get(one.track) or _Notes(now) for one in people}
        for person, appearance in zip(people, appearances, strict=False):
            notes = self._notes[person.track]
            notes.wears.add(appearance.wears)
            notes.gesture.add(appearance.gesture)
            notes.posture.add(appearance.posture)
            if appearance.name:
                notes.name.add(appearance.name)
        for person in people:
            if person.seen_at == now:
                self._follow(person, people)

    def appearance(self, track: int) -> Appearance | None:
        """None until it has had a good look."""
        notes = self._notes.get(track)
        if notes is None or notes.wears.weight < GOOD_LOOK:
            return None
        wears, gesture, posture = (one.verdict(TRAIT_SHARE) for one in (notes.wears, notes.gesture, notes.posture))
        return Appearance(wears, gesture, posture, self.likely_name(track) or None)

    def stated_name(self, track: int) -> str:
        return notes.stated if (notes := self._notes.get(track)) else ""

    def likely_name(self, track: int) -> str:
        notes = self._notes.get(track)
        return (notes.stated or notes.name.verdict(NAME_SHARE) or "") if notes else ""

    def note_name(self, person: Person, name: str) -> None:
        """They have said who they are."""
        for notes in self._notes.values():
            if notes.stated == name:
                notes.stated = ""
        self._notes.setdefault(person.track, _Notes(person.seen_at)).stated = name
        self._note_place(KnownPerson(name, person.point, person.seen_at, is_sure=True))

    def forget(self, name: str) -> None:
        self.known = {other: one for other, one in self.known.items() if other != name}
        self._notes.clear()
        self.company = None

    def _follow(self, person: Person, people: Sequence[Person]) -> None:
        """A track can pass from one person to another when they meet, or while nobody is watching."""
        notes = self._notes[person.track]
        others = (one for one in people if one is not person and one.seen_at == person.seen_at)
        is_crowded = any(math.dist(one.point, person.point) < 0.6 * SAME_PERSON for one in others)
        if is_crowded or person.seen_at - notes.seen_at > KEPT_IN_SIGHT:
            notes.stated = ""
        notes.seen_at = person.seen_at
        if name := self.likely_name(person.track):
            self._note_place(KnownPerson(name, person.point, person.seen_at, is_sure=bool(notes.stated)))

    def _note_place(self, person: KnownPerson) -> None:
        others = [(name, one) for name, one in self.known.items() if name != person.name]
        self.known = dict([*others[1 - MOST_KNOWN :], (person.name, person)])
