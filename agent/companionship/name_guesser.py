"""Who someone in sight is, on a robot that may have no recogniser."""

import math

from ...perception.scene.people import Person
from ...skills.body import Body
from ..motivation.household.model import ANYONE, HouseholdModel

HEARD_WITHIN = 3.0  # m
SAME_CLOTHES_FOR = 12 * 3600.0  # s


class NameGuesser:
    """Goes by their own word or the recogniser, and else by the clothes of whoever was alone there when they spoke."""

    def __init__(self, body: Body, household: HouseholdModel) -> None:
        self._body = body
        self._household = household
        self._tracks: dict[str, int] = {}
        self._clothes: dict[str, tuple[str, float]] = {}  # what each wore, and when [s]

    def note_speaker(self, name: str) -> Person | None:
        """Returns the person whose voice it was, if only one is near enough."""
        beliefs = self._body.beliefs
        near = [one for one in beliefs.people if beliefs.pose.distance_to(one.point) <= HEARD_WITHIN]
        if len(near) != 1 or beliefs.world.people.likely_name(near[0].track) not in ("", name):
            return None
        self._tracks = {other: track for other, track in self._tracks.items() if track != near[0].track}
        self._tracks[name] = near[0].track
        self.name_of(near[0])
        return near[0]

    def name_of(self, person: Person) -> str:
        """`ANYONE` if it cannot tell."""
        beliefs = self._body.beliefs
        wears = self._wears(person)
        spoke = next((name for name, track in self._tracks.items() if track == person.track), "")
        if name := beliefs.world.people.likely_name(person.track) or spoke:
            if wears:
                self._clothes[name] = wears, beliefs.time
            return name
        alike = [name for name in self._clothes if wears and self._worn_by(name) == wears]
        return alike[0] if len(alike) == 1 else ANYONE

    def chances(self, person: Person) -> dict[str, float]:
        """For each known person, the chance that this is they: by who is usually in that room at this hour."""
        if name := self.name_of(person):
            return {name: 1.0}
        household = self._household
        now = household.now()
        area = self._body.site.area_at(person.point)
        wears = self._wears(person)
        weights = {
            name: household.chance_in(now, name).hopeful * household.whereabouts(now, name).get(area, 1.0)
            for name in household.names
            if wears is None or self._worn_by(name) in (None, wears)
        }
        total = sum(weights.values())
        return {name: weight / total for name, weight in weights.items()} if total else {}

    def forget(self) -> None:
        self._tracks.clear()
        self._clothes.clear()

    def _wears(self, person: Person) -> str | None:
        appearance = self._body.beliefs.world.people.appearance(person.track)
        return appearance.wears if appearance else None

    def _worn_by(self, name: str) -> str | None:
        clothes, time = self._clothes.get(name, (None, -math.inf))
        return clothes if self._body.beliefs.time - time < SAME_CLOTHES_FOR else None
