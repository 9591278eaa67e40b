"""What a robot is told about its world."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from ...core.geometry import Point, Pose
from ...core.grid import FREE, OCCUPIED, Clearance, Grid
from ..reading.fields import Place, PlaceField, VectorField
from ..reading.section import Section
from ..reading.text import folded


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
    """

    grid: Grid
    places: Mapping[str, Place]
    dock: Pose | None
    kind: Literal["mapped", "bounded", "open"] = "mapped"  # an open site has no limits: its grid means nothing
    keep_out: Grid | None = None
    datum: tuple[float, float] | None = None
    spots: Mapping[str, Spot] = field(default_factory=dict)

    @cached_property
    def room(self) -> Clearance:
        """The clearance that paths are planned on."""
        walls = self.grid.clearance
        if self.keep_out is None or not (closed := self.keep_out.sampled_on(self.grid) == OCCUPIED).any():
            return walls
        zones = Grid(walls.resolution, walls.origin, np.where(closed, OCCUPIED, FREE).astype(np.int8)).surfaces.metres
        # Inside a zone the clearance is tiny and rises towards its edge, so that a robot there can only leave.
        zones = np.where(zones > 0, zones, 0.4 * walls.resolution / (1 + np.abs(zones)))
        return Clearance(walls.resolution, walls.origin, np.minimum(walls.metres, zones).astype(np.float32))

    def obstruction(self, point: Point) -> str | None:
        """Why the robot may not stand at a point, as words that follow "is"."""
        if (mask := self.keep_out) and mask.contains(point) and mask.cells[mask.index(point)] == OCCUPIED:
            return "in a keep-out zone"
        return None if self.kind == "open" else self.grid.obstruction(point)

    def place_named(self, name: str) -> str | None:
        """The place of that name, whatever its case and with underscores for spaces."""
        if name in self.places:
            return name
        return next((place for place in self.places if _plain(place) == _plain(name)), None)


def _plain(name: str) -> str:
    return " ".join(folded(name).replace("_", " ").split())
