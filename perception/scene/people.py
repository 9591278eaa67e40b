"""People, followed from one sighting to the next."""

import math
from typing import NamedTuple

from ...core.geometry import Point, Pose

SAME_PERSON = 0.8  # m between sightings
MEMORY = 8.0  # s that someone is believed to be there, unseen
SMOOTHING = 0.5


class Person(NamedTuple):
    """Someone on the map. `track` stays the same for as long as they are followed."""

    track: int
    point: Point
    seen_at: float
    facing: float
    steady: int = 0  # sightings in a row at about the same spot

    @property
    def standing(self) -> bool:
        return self.steady >= 3


class PeopleTracker:
    """A tracker that matches sightings to the `people` already known, and forgets those who go unseen."""

    def __init__(self) -> None:
        self.people: tuple[Person, ...] = ()
        self._tracks = 0

    def update(self, sightings: tuple[Pose, ...], pose: Pose, now: float) -> None:
        unseen = [person for person in self.people if now - person.seen_at < MEMORY]
        seen = []
        for sighting in sightings:
            where = pose.outward(*sighting)
            point = where.point
            known = min(unseen, key=lambda person: math.dist(person.point, point), default=None)
            if known and math.dist(known.point, point) < SAME_PERSON:
                unseen.remove(known)
                steady = known.steady + 1 if math.dist(known.point, point) < 0.15 else 0
                where = Pose(*known.point, known.facing).blend(where, SMOOTHING)
                seen.append(Person(known.track, where.point, now, where.yaw, steady))
            else:
                self._tracks += 1
                seen.append(Person(self._tracks, point, now, where.yaw))
        self.people = (*seen, *unseen)
