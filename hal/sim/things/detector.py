"""A simulated detector of things, with a range, a field of view, occlusion, noise, misses and mistakes."""

import math
from collections.abc import Iterable

import numpy as np

from ....configs.schemas.errand_parts import ThingDetector
from ....configs.schemas.world import PERSON_RADIUS, World
from ....core.arrays import Floats
from ....core.geometry import Point, Pose, Vector
from ....core.seeds import stream
from ...messages import ThingSighting
from ..floor import Floor, is_hidden
from .loose_things import LooseThings

UNNAMED = "thing"
COLOURS = ("red", "green", "blue", "yellow", "white", "black", "brown", "orange")
SIZE_NOISE = 0.04  # as a share
AIMED_AT = 0.75  # of a thing's height; it is seen if this point is
PHANTOMS = 0.1  # of `mistakes`: the chance in one look of a thing that is not there
PHANTOM_SIZE = (0.06, 0.06, 0.1)  # m


class SimulatedThingDetector:
    """Turns the things that lie in view into sightings. Its chance of a mistake is `mistakes` at half its range."""

    def __init__(self, settings: ThingDetector, world: World, floor: Floor, things: LooseThings, seed: int) -> None:
        self._settings = settings
        self._floor = floor
        self._things = things
        self._random = stream(seed, "thing detector")
        self._tops = [piece for piece in world.furniture.values() if piece.holds_things]
        names = {thing.name for thing in world.things if thing.name}.union(*world.kinds.values())
        self._labels = sorted(map(str, names))

    def look(self, pose: Pose, people: Iterable[tuple[Point, float]]) -> tuple[ThingSighting, ...]:
        """`people` has where each stands, and their height [m]."""
        described = self._things.described
        lying = self._things.lying()
        sightings = []
        if in_view := [number for number, at in lying.items() if self._is_in_view(pose, at)]:
            shapes, heights = self._screens(lying, people)
            for row, (number, at) in enumerate(lying.items()):
                if number not in in_view or self._random.random() < self._settings.misses:
                    continue
                thing = described[number]
                others = np.arange(len(heights)) != row
                eye, target = self._line_of_sight(pose, at, thing.size)
                if not (self._floor.hides(eye, target) or is_hidden(eye, target, shapes[others], heights[others])):
                    sightings.append(self._sighting(pose, thing.name, at, thing.size, thing.colour))
        if self._random.random() < PHANTOMS * self._settings.mistakes and (phantom := self._phantom(pose)):
            sightings.append(phantom)
        return tuple(sorted(sightings, key=lambda one: math.atan2(one.point[1], one.point[0])))

    def _is_in_view(self, pose: Pose, at: Vector) -> bool:
        settings = self._settings
        is_near = at[2] <= settings.height and pose.distance_to(at[:2]) <= settings.range
        return is_near and abs(pose.bearing_to(at[:2])) <= settings.fov / 2

    def _line_of_sight(self, pose: Pose, at: Vector, size: Vector) -> tuple[Vector, Vector]:
        return (pose.x, pose.y, self._settings.height), (at[0], at[1], at[2] + AIMED_AT * size[2])

    def _screens(self, lying: dict[int, Vector], people: Iterable[tuple[Point, float]]) -> tuple[Floats, Floats]:
        """The outlines and heights of the things, in their order, and then of the people."""
        rows = []
        for number, (x, y, z) in lying.items():
            size = self._things.described[number].size
            rows.append((x, y, size[0] / 2, size[1] / 2, 0.0, z + size[2]))
        rows += [(x, y, 0.0, 0.0, PERSON_RADIUS, height) for (x, y), height in people]
        table = np.array(rows, np.float64)
        return np.ascontiguousarray(table[:, :5]), table[:, 5]

    def _sighting(self, pose: Pose, name: str | None, at: Vector, size: Vector, colour: str | None) -> ThingSighting:
        settings = self._settings
        gauss = self._random.gauss
        distance = pose.distance_to(at[:2])
        noise = settings.noise * max(distance, 0.5)
        ahead, left, _ = pose.inward(*at[:2])
        point = ahead + gauss(0, noise), left + gauss(0, noise), at[2] + gauss(0, noise)
        width, depth, height = (side * (1 + gauss(0, SIZE_NOISE)) for side in size)
        mistakes = settings.mistakes * (0.5 + distance / settings.range)
        label = self._perhaps_another(name or UNNAMED, self._labels, mistakes)
        seen_colour = colour and self._perhaps_another(colour, COLOURS, mistakes)
        return ThingSighting(label, point, (width, depth, height), seen_colour)

    def _perhaps_another(self, word: str, words: Iterable[str], chance: float) -> str:
        if self._random.random() < chance and (others := [other for other in words if other != word]):
            return self._random.choice(others)
        return str(word)

    def _phantom(self, pose: Pose) -> ThingSighting | None:
        """A glint or a shadow, on the top or the floor at a chance point in view."""
        settings = self._settings
        random = self._random
        ray = pose.outward(0.0, 0.0, random.uniform(-0.5, 0.5) * settings.fov)
        x, y, _ = ray.outward(random.uniform(0.3, 1.0) * settings.range, 0.0)
        at = x, y, max((top.height for top in self._tops if top.distance_to((x, y)) <= 0), default=0.0)
        if not self._is_in_view(pose, at) or self._floor.hides(*self._line_of_sight(pose, at, PHANTOM_SIZE)):
            return None
        return self._sighting(pose, random.choice(self._labels or [UNNAMED]), at, PHANTOM_SIZE, random.choice(COLOURS))
