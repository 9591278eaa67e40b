"""Where each thing of a simulated world is, and who has it."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ....configs.maps.tops import Footprint, Top, rests_on
from ....configs.schemas.things import Thing, ThingPosition
from ....configs.schemas.world import World
from ....core.geometry import Point, Vector
from ....core.seeds import stream
from ..floor import Floor
from ..simulator import ThingTruth
from .access import TopAccess

CARRIED_AT = 0.8  # m above the floor


@dataclass(frozen=True)
class _Whereabouts:
    """`at` is None for a thing that goes about with its holder."""

    at: Vector | None = None
    on: str | None = None
    holder: str | None = None


class LooseThings:
    """The things of a world, each known by its number in the world's list, which is `described`."""

    def __init__(self, world: World, floor: Floor, start: Point, seed: int) -> None:
        self.described = world.things
        self._furniture = world.furniture
        self._way_out = world.door or start
        self._access = TopAccess(floor, start)
        self._random = stream(seed, "things")
        self._tops: dict[str, Top] = {}
        self._where = [_Whereabouts(holder=thing.holder and str(thing.holder)) for thing in world.things]
        for number, thing in enumerate(world.things):
            if thing.at:
                self.put(number, thing.at)
        for name in world.furniture:
            self._lay_all([number for number, thing in enumerate(world.things) if thing.on == name], name)

    def truths(self, holders: Mapping[str, Point | None]) -> list[ThingTruth]:
        """`holders` has where each is. What someone has taken out with them is at the door."""
        truths = []
        for thing, where in zip(self.described, self._where, strict=True):
            at = where.at or (*(holders.get(where.holder or "") or self._way_out), CARRIED_AT)
            name = thing.name and str(thing.name)
            truths.append(ThingTruth(name, at, thing.size, thing.colour and str(thing.colour), where.on, where.holder))
        return truths

    def lying(self, on: str | None = None) -> dict[int, Vector]:
        """The underside of each thing that nobody holds, or only of those `on` a piece of furniture."""
        return {
            number: where.at
            for number, where in enumerate(self._where)
            if where.at and where.holder is None and on in (None, where.on)
        }

    def held_by(self, holder: str) -> list[int]:
        return [number for number, where in enumerate(self._where) if where.holder == holder]

    def holder_of(self, number: int) -> str | None:
        return self._where[number].holder

    def put(self, number: int, at: Vector, holder: str | None = None) -> None:
        """Have a thing at a point. Unless it is held there, it is on whatever furniture it rests on."""
        under = (str(name) for name, piece in self._furniture.items() if rests_on(piece, at))
        self._where[number] = _Whereabouts(at, None if holder else next(under, None), holder)

    def give(self, number: int, holder: str) -> None:
        self._where[number] = _Whereabouts(holder=str(holder))

    def is_clear(self, at: Vector, size: Vector, besides: int | None = None) -> bool:
        """Whether a thing of this size could lie at a point, and overlap no other."""
        for number, other in self.lying().items():
            if number == besides:
                continue
            other_size = self.described[number].size
            is_level = other[2] < at[2] + size[2] and at[2] < other[2] + other_size[2]
            if is_level and all(abs(at[axis] - other[axis]) < (size[axis] + other_size[axis]) / 2 for axis in (0, 1)):
                return False
        return True

    def free_spot(self, thing: Thing, furniture: str) -> Vector | None:
        """Somewhere on a top with room for a thing, and within a robot's reach if that can be."""
        if not self._furniture[furniture].holds_things:
            return None
        top = self._top(furniture)
        free = top.free(thing.size, self._footprints(furniture))
        for spots in (np.flatnonzero(free & self._access.reachable(top)), np.flatnonzero(free)):
            if len(spots):
                return top.at(int(spots[self._random.randrange(len(spots))]))
        return None

    def move(self, name: str, to: ThingPosition) -> None:
        """Move the first thing of this name that is not there already. Raises `ValueError` with no room."""
        named = [number for number, thing in enumerate(self.described) if thing.name == name]
        if not named:
            raise ValueError(f'there is no thing called "{name}".')
        elsewhere = (n for n in named if (self._where[n].on, self._where[n].holder) != (to.on, to.holder))
        number = next(elsewhere, named[0])
        if to.holder:
            self.give(number, to.holder)
        elif at := to.at or self.free_spot(self.described[number], to.on or ""):
            self.put(number, at)
        else:
            raise ValueError(f'there is no room on "{to.on}" for "{name}".')

    def _top(self, furniture: str) -> Top:
        if furniture not in self._tops:
            self._tops[furniture] = Top(self._furniture[furniture])
        return self._tops[furniture]

    def _footprints(self, furniture: str) -> list[Footprint]:
        return [(at, self.described[number].size) for number, at in self.lying(furniture).items()]

    def _lay_all(self, numbers: list[int], furniture: str) -> None:
        """If chance leaves no room for one, they are packed in rows, which the world's check has shown to fit."""
        fixed = self._footprints(furniture)
        for number in numbers:
            if (at := self.free_spot(self.described[number], furniture)) is None:
                break
            self._where[number] = _Whereabouts(at, str(furniture))
        else:
            return
        packed = self._top(furniture).packed([self.described[number].size for number in numbers], fixed)
        for number, at in zip(numbers, packed, strict=True):
            self._where[number] = _Whereabouts(at, str(furniture))
