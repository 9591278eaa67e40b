"""The household keeps the world's `spots` stocked, so that a robot can serve from one again and again."""

import math

from ....configs.reading.text import folded
from ....configs.schemas.things import ROBOT
from ....configs.schemas.world import World
from .loose_things import LooseThings

AT_A_SPOT = 0.1  # m
DISPLACED = 0.03  # m
DRUNK_IN = 20.0  # s
TIDIED_AFTER = 600.0  # s


class Restocking:
    """Puts back each thing that began at one of the world's `spots`, once it has been elsewhere for a while."""

    def __init__(self, world: World, things: LooseThings) -> None:
        spots = [spot.at for spot in world.site.spots.values()]
        self._things = things
        self._places = {
            number: thing.at
            for number, thing in enumerate(world.things)
            if thing.at and any(math.dist(thing.at, spot) < AT_A_SPOT for spot in spots)
        }
        self._due: dict[int, float] = {}

    def note_served(self, number: int, line: str, now: float) -> None:
        """Someone has taken it, after the robot's `line`. They keep a thing for longer if that named it."""
        name = self._things.described[number].name
        if number in self._places and not (name and folded(name) in folded(line)):
            self._due[number] = now + DRUNK_IN

    def advance(self, now: float) -> None:
        things = self._things
        for number, place in self._places.items():
            at = things.lying().get(number)
            if things.holder_of(number) == ROBOT or (at and math.dist(at, place) < DISPLACED):
                self._due.pop(number, None)
                continue
            is_due = now >= self._due.setdefault(number, now + TIDIED_AFTER)
            if is_due and things.is_clear(place, things.described[number].size, besides=number):
                things.put(number, place)
