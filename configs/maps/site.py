"""What a robot is told about its world."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from ...core.geometry import Point, Pose
from ...core.grid import FREE, OCCUPIED, Clearance, Grid
from ...core.names import name_key
from ..reading.fields import Place, PlaceField, VectorField
from ..reading.section import Section
from ..reading.text import folded
from ..schemas.dock_marker import DockMarker
from .keep_out import KeepOutZones
from .layout import Furniture, Room

LOOKED_OVER = 1.3  # m; higher furniture hides what is behind it, as a wall does


class Spot(Section):
    """A point for an arm to work at, and where the robot stands to reach it."""

    at: VectorField
    stand: PlaceField


@dataclass(frozen=True, eq=False)
class Site:
    """What a robot is told about its world. Obstacles and people it must sense for itself.

    Attributes:
        dock: The pose that the robot has when docked.
        keep_out: A mask whose occupied cells its paths stay out of.
        datum: The latitude and longitude [degrees] of the map's origin.
        kinds: The names of the things of each kind.
    """

    grid: Grid
    places: Mapping[str, Place]
    dock: Pose | None
    kind: Literal["mapped", "bounded", "open"] = "mapped"  # an open site has no limits: its grid means nothing
    keep_out: Grid | None = None
    datum: tuple[float, float] | None = None
    spots: Mapping[str, Spot] = field(default_factory=dict)
    rooms: Mapping[str, Room] = field(default_factory=dict)
    furniture: Mapping[str, Furniture] = field(default_factory=dict)
    kinds: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    dock_marker: DockMarker | None = None

    @cached_property
    def walls(self) -> Grid:
        """The grid without the furniture that a camera can look over."""
        cells = self.grid.cells.copy()
        solid = np.argwhere(cells != FREE) if self.furniture else np.empty((0, 2), np.intp)
        centres = self.grid.to_points(solid[:, ::-1].astype(np.float64))
        for piece in self.furniture.values():
            if piece.height <= LOOKED_OVER:
                rows, columns = solid[piece.distances_to(centres) < 0.49 * self.grid.resolution].T
                cells[rows, columns] = FREE
        return Grid(self.grid.resolution, self.grid.origin, cells)

    @cached_property
    def room(self) -> Clearance:
        """The clearance that paths are planned on."""
        walls = self.grid.clearance
        if not (closed := self.zones.cells_of(self.grid)).any():
            return walls
        zones = Grid(walls.resolution, walls.origin, np.where(closed, OCCUPIED, FREE).astype(np.int8)).surfaces.metres
        # Inside a zone the clearance is tiny and rises towards its edge, so that a robot there can only leave.
        zones = np.where(zones > 0, zones, 0.4 * walls.resolution / (1 + np.abs(zones)))
        return Clearance(walls.resolution, walls.origin, np.minimum(walls.metres, zones).astype(np.float32))

    @cached_property
    def zones(self) -> KeepOutZones:
        return KeepOutZones(self.keep_out)

    def obstruction(self, point: Point) -> str | None:
        """Why the robot may not stand at a point, as words that follow "is"."""
        if self.zones.contains(point):
            return "in a keep-out zone"
        return None if self.kind == "open" else self.grid.obstruction(point)

    @property
    def destinations(self) -> list[str]:
        """The names that the robot can be sent to: the places, which include the rooms, and the furniture."""
        return [*self.places, *(name for name in self.furniture if name not in self.places)]

    def room_at(self, point: Point) -> str | None:
        return next((name for name, room in self.rooms.items() if room.contains(point)), None)

    def area_at(self, point: Point) -> str:
        """The room that a point is in, or else the nearest place, or else nothing."""
        nearest = min(self.places, key=lambda name: math.dist(self.places[name].point, point), default="")
        return self.room_at(point) or nearest

    def point_of(self, destination: str) -> Point:
        return self.furniture[destination].centre if destination in self.furniture else self.places[destination].point

    def furniture_named(self, name: str) -> str | None:
        return next((piece for piece in self.furniture if _plain(piece) == _plain(name)), None)

    def destination_named(self, name: str) -> str | None:
        return self.place_named(name) or self.furniture_named(name)

    def place_named(self, name: str) -> str | None:
        """The place of that name, however it is spelt."""
        if name in self.places:
            return name
        same = (place for form in (_plain, name_key) for place in self.places if form(place) == form(name) != "")
        return next(same, None)


def _plain(name: str) -> str:
    return " ".join(folded(name).replace("_", " ").split())
