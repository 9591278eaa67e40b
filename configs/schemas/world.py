"""World files: a floor, what stands on it, and who lives there."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal

import numpy as np
import PIL.Image
from pydantic import BeforeValidator, Field, PlainValidator

from ...core.errors import Problem, nearest, suggest
from ...core.geometry import Point, Pose, format_point
from ...core.grid import MOST_CELLS, OCCUPIED, Grid
from ..maps.floor_plan import open_spot, stamped, upright_bounds
from ..maps.keep_out import KeepOutZones
from ..maps.layout import Furniture, Room, RoomField, Upright
from ..maps.ros_map import RosMap, is_ros_map, read_map
from ..maps.site import Site, Spot
from ..maps.terrain import Friction, Terrain
from ..maps.tracks import Tracks, read_tracks
from ..reading.document import Table, overlay, place_of, read_document
from ..reading.fields import (
    Place,
    PlaceField,
    PointField,
    PoseField,
    Positive,
    Seconds,
    Share,
    Span,
    listed,
    resolve,
    vector,
)
from ..reading.images import read_photo
from ..reading.section import Section, check_format
from ..shipped import find, gather
from .dock_marker import DockMarker
from .lines import Choices
from .routines import RoutineStay, WeeklyHours, weekly_hours
from .things import ROBOT, Thing, crowded_tops, overlapping_things

FLOOR_RESOLUTION = 0.05  # m, of a floor that has no map
FLOOR_MARGIN = 10.0  # m around the origin and all that is listed, when there are no bounds either
PERSON_RADIUS = 0.2  # m


class Obstacle(Upright):
    """An upright cylinder or box that is in the world, and not on the robot's map. Sizes are in metres.

    Attributes:
        stiffness: With which it gives way to an arm [N/m], in `mujoco`.
        tilt: The slope of its top along x [rad], in `mujoco`.
    """

    stiffness: Positive | None = None
    tilt: Annotated[float, Field(ge=-0.5, le=0.5)] = 0.0

    def problems(self) -> Iterator[Problem]:
        if (self.circle is None) == (self.box is None):
            yield Problem(self.where(), "an obstacle is either a `circle` or a `box`.")


class Drop(Section):
    """A hole in the floor, such as a stairwell, that is not on the robot's map. `depth` is that of its bottom [m]."""

    box: Annotated[tuple[float, float, float, float], vector("x, y, size x, size y", positive_from=2)]
    depth: Annotated[float, Field(ge=0.1, le=10)] = 1.0

    @cached_property
    def outline(self) -> Upright:
        return Upright(box=self.box)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        return upright_bounds(self.outline)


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
        away: The hours for which they are out.
        routine: The hours for which they keep to one place.
        welcomes: The hours in which they welcome the robot's company. By default that is all of them.
        dislikes: What they do not welcome at any hour.
        rebuffs: The chance that they say so when the robot is unwelcome. Otherwise they ignore it.
        obliges: The chance that they do what the robot asks of them.
        leads_to: Where they lead the robot, if it does not say.
        waits_to_be_met: Whether they stay `at` their spot until the robot has come up to them, and then go visiting.
        asks: Their question, when the robot asks for it.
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
    wears: str | None = None
    gesture: str | None = None
    posture: Literal["standing", "sitting", "lying"] = "standing"
    away: Annotated[tuple[WeeklyHours, ...], BeforeValidator(weekly_hours)] = ()
    routine: Annotated[tuple[RoutineStay, ...], BeforeValidator(listed)] = ()
    welcomes: Annotated[tuple[WeeklyHours, ...], BeforeValidator(weekly_hours)] | None = None
    dislikes: Annotated[tuple[Literal["songs", "questions"], ...], BeforeValidator(listed)] = ()
    rebuffs: Share = 0.5
    obliges: Share = 0.9
    leads_to: str | None = None
    waits_to_be_met: bool = False
    asks: str = "What time is it?"

    def problems(self) -> Iterator[Problem]:
        if self.waits_to_be_met and not (self.at and self.visits):
            yield Problem(self.where("waits_to_be_met"), "they need a spot to wait `at`, and `visits` to go on to.")

    def is_away(self, when: float) -> bool:
        """`when` is in seconds since a Monday's midnight."""
        return any(hours.holds(when) for hours in self.away)

    def place_at(self, when: float) -> str | None:
        """Where their `routine` has them, if it says."""
        return next((stay.at for stay in self.routine if stay.holds(when)), None)

    def welcomes_company(self, when: float) -> bool:
        return self.welcomes is None or any(hours.holds(when) for hours in self.welcomes)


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
    extends: str | Path | None = None
    map: Annotated[RosMap, PlainValidator(_map)] | None = None
    keep_out: Annotated[RosMap, PlainValidator(_map)] | None = None
    datum: Annotated[tuple[float, float], vector("latitude, longitude")] | None = None
    bounds: Annotated[tuple[float, float, float, float], vector("xmin, ymin, xmax, ymax")] | None = None
    obstacles: tuple[Obstacle, ...] = ()
    drops: tuple[Drop, ...] = ()
    rooms: dict[str, RoomField] = Field(default_factory=dict)
    furniture: dict[str, Furniture] = Field(default_factory=dict)
    kinds: dict[str, Annotated[tuple[str, ...], BeforeValidator(listed)]] = Field(default_factory=dict)
    things: tuple[Thing, ...] = ()
    spots: dict[str, Spot] = Field(default_factory=dict)
    pictures: tuple[Picture, ...] = ()
    terrain: Terrain | None = None
    friction: Friction = 0.9
    places: dict[str, PlaceField] = Field(default_factory=dict)
    dock: PoseField | None = None
    dock_marker: DockMarker | None = None
    dock_error: PoseField | None = None
    door: PointField | None = None
    people: tuple[Annotated[Resident | Crowd, PlainValidator(_person)], ...] = ()

    @cached_property
    def grid(self) -> Grid:
        """The floor with its furniture."""
        floor = self.map.floor if self.map else Grid.empty(*self._extent(), FLOOR_RESOLUTION)
        return stamped(floor, self.furniture.values(), OCCUPIED) if self.furniture else floor

    @property
    def site(self) -> Site:
        return self._site({**self.places, **self._room_places})

    def _site(self, places: dict[str, Place]) -> Site:
        if self.map:
            kind = "mapped"
        elif self.bounds or self.keep_out or self.furniture:
            kind = "bounded"
        else:
            kind = "open"
        keep_out = self.keep_out.grid if self.keep_out else None
        if self.map and self.map.drops:
            keep_out = KeepOutZones(keep_out).as_walls_on(self.map.drops)
        return Site(
            self.grid,
            places,
            self.dock,
            kind,
            keep_out,
            self.datum,
            self.spots,
            self._rooms,
            self.furniture,
            self.kinds,
            self.dock_marker,
        )

    @property
    def true_dock(self) -> Pose | None:
        """Where a simulated dock really is: `dock_error` away from `dock`, in that pose's own frame."""
        return self.dock.outward(*self.dock_error) if self.dock and self.dock_error else self.dock

    @cached_property
    def _rooms(self) -> dict[str, Room]:
        """A furnished world that names no part of its floor is one room, so that there is somewhere to search."""
        if self.rooms or self.places or not self.furniture:
            return self.rooms
        rows, columns = self.grid.cells.shape
        corners = self.grid.to_points(np.array([[0, 0], [columns, 0], [columns, rows], [0, rows]]) - 0.5)
        return {"room": Room(tuple((x, y) for x, y in corners.tolist()))}

    @cached_property
    def _room_places(self) -> dict[str, Place]:
        """A place for each room that has none of its name, clear of obstacles, drops and those who stand still."""
        site = self._site(self.places)
        standing = [Upright(circle=(*person.at.point, PERSON_RADIUS)) for person in self.residents if person.at]
        shunned = [*self.obstacles, *(drop.outline for drop in self.drops), *standing]
        return {
            name: place
            for name, room in self._rooms.items()
            if site.place_named(name) is None and (place := open_spot(room, site.room, shunned))
        }

    @property
    def residents(self) -> list[Resident]:
        return [person for person in self.people if isinstance(person, Resident)]

    def problems(self) -> Iterator[Problem]:
        if self.datum and not (abs(self.datum[0]) < 89 and abs(self.datum[1]) <= 180):
            yield Problem(self.where("datum"), "a datum is [latitude, longitude] in degrees, and not at a pole.")
        for key in ("dock_marker", "dock_error"):
            if getattr(self, key) and not self.dock:
                yield Problem(self.where(key), f"`{key}` is measured from the `dock`, and this world has none.")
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
            yield from self._people_problems()
        for thing in self.things:
            yield from thing.unknown_names(self.furniture, [person.name for person in self.residents])
        yield from crowded_tops(self.things, self.furniture)

    def _people_problems(self) -> Iterator[Problem]:
        site = self.site
        names = set[str]()
        for person in self.residents:
            if person.name.casefold() in names:
                yield Problem(person.where("name"), f'two people are called "{person.name}". Give each their own name.')
            if person.name == ROBOT:
                yield Problem(person.where("name"), f'"{ROBOT}" stands for the robot, and cannot be a person\'s name.')
            names.add(person.name.casefold())
            if not (person.visits or person.at or site.places):
                message = f"{person.name} has nowhere to be. Add `places`, or `at: [x, y]`."
                yield Problem(person.where(), message)
            for index, name in enumerate(person.visits):
                if site.place_named(name) is None:
                    advice = suggest(name, site.places, "places")
                    yield Problem(person.where("visits", index), f'there is no place called "{name}". {advice}')
            for stay in person.routine:
                if site.place_named(stay.at) is None:
                    advice = suggest(stay.at, site.places, "places")
                    yield Problem(stay.where("at"), f'there is no place called "{stay.at}". {advice}')
            if (name := person.leads_to) and not (site.place_named(name) or site.furniture_named(name)):
                advice = suggest(name, site.destinations, "places")
                yield Problem(person.where("leads_to"), f'there is no place or furniture called "{name}". {advice}')

    def warnings(self) -> Iterator[Problem]:
        yield from self.map.warnings if self.map else ()
        yield from overlapping_things(self.things, self.furniture)
        site = self.site
        known = {*self.kinds, *(name for names in self.kinds.values() for name in names)}
        known |= {thing.name for thing in self.things if thing.name}
        for piece in self.furniture.values():
            for index, name in enumerate(piece.keeps):
                if name not in known and (meant := nearest(name, sorted(known))):
                    message = f'there is no kind or thing called "{name}". Did you mean "{meant}"?'
                    yield Problem(piece.where("keeps", index), message, "warning")
        for name, place in self.places.items():
            if cause := site.obstruction(place.point) or self._in_a_drop(place.point):
                message = f'the place "{name}" at {format_point(place.point)} is {cause}.'
                yield Problem(self.where("places", name), message, "warning")

    def _misplaced(self) -> Iterator[Problem]:
        things = [("the dock", self.dock and self.dock.point, self.where("dock"))]
        things += [
            ("the true dock", self.dock_error and self.true_dock and self.true_dock.point, self.where("dock_error"))
        ]
        things += [("the door", self.door, self.where("door"))]
        things += [(person.name, person.at and person.at.point, person.where("at")) for person in self.residents]
        for name, point, where in things:
            if point and (cause := self.grid.obstruction(point) or self._in_a_drop(point)):
                yield Problem(where, f"{name} at {format_point(point)} is {cause}.")
        for drop in self.drops:
            if self.terrain and _overlap(drop.bounds, self.terrain.bounds):
                yield Problem(drop.where("box"), "a drop cannot lie in the `terrain`. Draw it into the image instead.")
        site = self.site
        for name in self.rooms:
            if site.place_named(name) is None:
                yield Problem(self.where("rooms", name), f'the room "{name}" has no free floor.')
        for name, piece in self.furniture.items():
            if not self.grid.contains(piece.centre):
                message = f'"{name}" at {format_point(piece.centre)} is off the map.'
                yield Problem(self.where("furniture", name), message)

    def _in_a_drop(self, point: Point) -> str | None:
        return "in a drop" if any(drop.outline.distance_to(point) < 0 for drop in self.drops) else None

    def _extent(self) -> tuple[float, float, float, float]:
        if self.bounds:
            return self.bounds
        points: list[Point] = [(0.0, 0.0), *(place.point for place in self.places.values())]
        points += [obstacle.shape[:2] for obstacle in self.obstacles]
        points += [drop.box[:2] for drop in self.drops]
        points += [corner for room in self.rooms.values() for corner in room.corners]
        for xmin, ymin, xmax, ymax in map(upright_bounds, self.furniture.values()):
            points += [(xmin, ymin), (xmax, ymax)]
        points += [self.terrain.bounds[:2], self.terrain.bounds[2:]] if self.terrain else []
        points += [point for point in (self.dock and self.dock.point, self.door) if point]
        points += [person.at.point for person in self.residents if person.at]
        xs, ys = zip(*points, strict=True)
        return min(xs) - FLOOR_MARGIN, min(ys) - FLOOR_MARGIN, max(xs) + FLOOR_MARGIN, max(ys) + FLOOR_MARGIN


def _overlap(one: tuple[float, ...], other: tuple[float, ...]) -> bool:
    """Of two sets of bounds."""
    return all(max(one[axis], other[axis]) < min(one[axis + 2], other[axis + 2]) - 1e-9 for axis in (0, 1))


def _combine(inherited: dict[str, Any], own: dict[str, Any]) -> Table:
    merged = overlay(inherited, own)
    _keep_one(merged, own, "map", "bounds")
    for key in ("places", "spots", "rooms", "furniture", "kinds"):
        if isinstance(named := own.get(key), dict) and isinstance(inherited.get(key), dict):
            for name, value in named.items():
                if value is None and name in inherited[key]:
                    del merged[key][name]
                elif key == "furniture" and isinstance(value, dict):
                    _keep_one(merged[key][name], value, "box", "circle")
    return merged


def _keep_one(merged: dict[str, Any], own: dict[str, Any], *alternatives: str) -> None:
    """Of two keys that exclude each other, the one that is given replaces the inherited one."""
    for given, other in (alternatives, alternatives[::-1]):
        if own.get(given) is not None and other not in own:
            merged.pop(other, None)


def load_world(reference: Any) -> World | RosMap:
    """A world from a shipped name, a path, or its keys. The path may also be a bare ROS map."""
    if isinstance(reference, World | RosMap):
        return reference
    if not isinstance(reference, dict):
        reference = read_document(find("world", reference))
        if is_ros_map(reference):
            return read_map(reference)
        check_format(reference)
    return World.read(gather("world", reference, _combine))
