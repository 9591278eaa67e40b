"""World files: a floor, what stands on it, and who lives there."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any

import PIL.Image
from pydantic import Field, PlainValidator

from ...core.errors import Problem, suggest
from ...core.geometry import Point, format_point
from ...core.grid import MOST_CELLS, Grid
from ..maps.ros_map import RosMap, is_ros_map, read_map
from ..maps.site import Site, Spot
from ..maps.terrain import Friction, Terrain
from ..maps.tracks import Tracks, read_tracks
from ..reading.document import place_of, read_document
from ..reading.fields import (
    PlaceField,
    PointField,
    PoseField,
    Positive,
    Seconds,
    Share,
    Span,
    VectorField,
    resolve,
    vector,
)
from ..reading.images import read_photo
from ..reading.section import Section, check_format
from ..shipped import find
from .lines import Choices

FLOOR_RESOLUTION = 0.05  # m, of a floor that has no map
FLOOR_MARGIN = 10.0  # m around the origin and all that is listed, when there are no bounds either


class Obstacle(Section):
    """An upright cylinder or box that is in the world, and not on the robot's map. Sizes are in metres.

    Attributes:
        stiffness: With which it gives way to an arm [N/m], in `mujoco`.
        tilt: The slope of its top along x [rad], in `mujoco`.
    """

    circle: Annotated[tuple[float, float, float], vector("x, y, radius", positive_from=2)] | None = None
    box: Annotated[tuple[float, float, float, float], vector("x, y, size x, size y", positive_from=2)] | None = None
    height: Positive = 1.0
    stiffness: Positive | None = None
    tilt: Annotated[float, Field(ge=-0.5, le=0.5)] = 0.0

    def problems(self) -> Iterator[Problem]:
        if (self.circle is None) == (self.box is None):
            yield Problem(self.where(), "an obstacle is either a `circle` or a `box`.")

    @property
    def shape(self) -> tuple[float, float, float, float, float]:
        """Centre, half sizes and corner radius [m] of the outline as a rounded box."""
        if self.box:
            return self.box[0], self.box[1], self.box[2] / 2, self.box[3] / 2, 0.0
        x, y, radius = self.circle or (0.0, 0.0, 0.0)
        return x, y, 0.0, 0.0, radius


class Thing(Section):
    """A loose box that a gripper can lift. `at` is the middle of its underside."""

    at: VectorField
    size: Annotated[tuple[float, float, float], vector("size x, size y, size z", positive_from=0)] = (0.05, 0.05, 0.08)
    mass: Annotated[float, Field(ge=0.01, le=50)] = 0.2


class Picture(Section):
    """A photograph on a wall. `at` is where it hangs and the way that it faces. `height` is that of its middle."""

    image: Annotated[PIL.Image.Image, PlainValidator(lambda value: read_photo(resolve(value), place_of(value)))]
    at: PoseField
    width: Positive = 1.0
    height: Positive = 1.0


class Resident(Section):
    """Someone who lives in a simulated world.

    Attributes:
        visits: The places that they go between. By default that is all of them.
        at: Where they stand instead.
        stays: About how long [s] they stay at a place.
        goes_out: The chance that they then leave by the door.
        out_for: About how long [s] they are away.
        answers: The chance that they answer a question or an "excuse me".
        praises: The chance that they praise a song.
        replies: What they always say to a line that has some words: each reply in turn, and then the last again.
    """

    name: str
    visits: tuple[str, ...] = ()
    at: PoseField | None = None
    stays: Span = 480.0
    goes_out: Share = 0.12
    out_for: Span = 2400.0
    answers: Share = 0.8
    praises: Share = 0.5
    replies: dict[str, Choices] = Field(default_factory=dict)


class Crowd(Section):
    """Recorded walkers in a simulated world.

    Attributes:
        frame_time: The time [s] from one frame of the recording to the next.
        start: The time [s] in the recording at which the run begins.
    """

    tracks: Annotated[Tracks, PlainValidator(read_tracks)]
    frame_time: Span = 0.04
    start: Seconds = Field(0.0, alias="from")


def _person(value: Any) -> Resident | Crowd:
    if isinstance(value, Resident | Crowd):
        return value
    return (Crowd if isinstance(value, dict) and "tracks" in value else Resident).read(value)


def _map(value: Any) -> RosMap:
    return value if isinstance(value, RosMap) else read_map(read_document(resolve(value), place_of(value)))


class World(Section):
    """A world file: a floor, what stands on it, and who lives there. The robot is told only of its `site`."""

    format: int = 1
    map: Annotated[RosMap, PlainValidator(_map)] | None = None
    keep_out: Annotated[RosMap, PlainValidator(_map)] | None = None
    datum: Annotated[tuple[float, float], vector("latitude, longitude")] | None = None
    bounds: Annotated[tuple[float, float, float, float], vector("xmin, ymin, xmax, ymax")] | None = None
    obstacles: tuple[Obstacle, ...] = ()
    things: tuple[Thing, ...] = ()
    spots: dict[str, Spot] = Field(default_factory=dict)
    pictures: tuple[Picture, ...] = ()
    terrain: Terrain | None = None
    friction: Friction = 0.9
    places: dict[str, PlaceField] = Field(default_factory=dict)
    dock: PoseField | None = None
    door: PointField | None = None
    people: tuple[Annotated[Resident | Crowd, PlainValidator(_person)], ...] = ()

    @cached_property
    def grid(self) -> Grid:
        return self.map.floor if self.map else Grid.empty(*self._extent(), FLOOR_RESOLUTION)

    @property
    def site(self) -> Site:
        if self.map:
            kind = "mapped"
        elif self.bounds or self.keep_out:
            kind = "bounded"
        else:
            kind = "open"
        keep_out = self.keep_out.grid if self.keep_out else None
        return Site(self.grid, self.places, self.dock, kind, keep_out, self.datum, self.spots)

    @property
    def residents(self) -> list[Resident]:
        return [person for person in self.people if isinstance(person, Resident)]

    def problems(self) -> Iterator[Problem]:
        if self.datum and not (abs(self.datum[0]) < 89 and abs(self.datum[1]) <= 180):
            yield Problem(self.where("datum"), "a datum is [latitude, longitude] in degrees, and not at a pole.")
        xmin, ymin, xmax, ymax = self._extent()
        if self.map and self.bounds:
            yield Problem(self.where("bounds"), "a world has either a `map` or `bounds`, and not both.")
        elif min(xmax - xmin, ymax - ymin) < FLOOR_RESOLUTION:
            yield Problem(self.where("bounds"), "bounds are [xmin, ymin, xmax, ymax], each maximum above its minimum.")
        elif not self.map and (xmax - xmin) * (ymax - ymin) > MOST_CELLS * FLOOR_RESOLUTION**2:
            largest = MOST_CELLS * FLOOR_RESOLUTION**2
            yield Problem(self.where("bounds"), f"the floor is larger than the limit of {largest:,.0f} square metres.")
        else:
            yield from self._misplaced()
        for person in self.residents:
            if not (person.visits or person.at or self.places):
                yield Problem(person.where(), f"{person.name} has nowhere to be. Add `places`, or `at: [x, y]`.")
            for index, name in enumerate(person.visits):
                if name not in self.places:
                    advice = suggest(name, self.places, "places")
                    yield Problem(person.where("visits", index), f'there is no place called "{name}". {advice}')

    def warnings(self) -> Iterator[Problem]:
        yield from self.map.warnings if self.map else ()
        for name, place in self.places.items():
            if cause := self.site.obstruction(place.point):
                message = f'the place "{name}" at {format_point(place.point)} is {cause}.'
                yield Problem(self.where("places", name), message, "warning")

    def _misplaced(self) -> Iterator[Problem]:
        things = [("the dock", self.dock and self.dock.point, self.where("dock"))]
        things += [("the door", self.door, self.where("door"))]
        things += [(person.name, person.at and person.at.point, person.where("at")) for person in self.residents]
        for name, point, where in things:
            if point and (cause := self.grid.obstruction(point)):
                yield Problem(where, f"{name} at {format_point(point)} is {cause}.")

    def _extent(self) -> tuple[float, float, float, float]:
        if self.bounds:
            return self.bounds
        points: list[Point] = [(0.0, 0.0), *(place.point for place in self.places.values())]
        points += [obstacle.shape[:2] for obstacle in self.obstacles]
        points += [self.terrain.bounds[:2], self.terrain.bounds[2:]] if self.terrain else []
        points += [point for point in (self.dock and self.dock.point, self.door) if point]
        points += [person.at.point for person in self.residents if person.at]
        xs, ys = zip(*points, strict=True)
        return min(xs) - FLOOR_MARGIN, min(ys) - FLOOR_MARGIN, max(xs) + FLOOR_MARGIN, max(ys) + FLOOR_MARGIN


def load_world(reference: Any) -> World | RosMap:
    """A world from a shipped name, a path, or its keys. The path may also be a bare ROS map."""
    if isinstance(reference, World | RosMap):
        return reference
    if isinstance(reference, dict):
        return World.read(reference)
    document = read_document(find("world", reference))
    if is_ros_map(document):
        return read_map(document)
    check_format(document)
    return World.read(document)
