"""How far it is by the map from one point to many, for choosing between them. It plans no path."""

import math
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from ..configs.maps.site import Site
from ..configs.schemas.robot import Base
from ..core.geometry import Point, Points
from ..core.grid import Clearance

CELL = 0.1  # m, unless that would be over `MOST_CELLS`
MOST_CELLS = 40_000
DETOUR = 3.0  # times the straight line, where cells are so coarse that they may have closed a door


class Ways:
    """Distances over the floor that is wide enough for a base. Any thread may ask.

    `stands` keeps where the robot would stand at each piece of furniture, once that has been worked out.
    """

    def __init__(self, site: Site, base: Base) -> None:
        self.stands: dict[str, Point] = {}
        self._site = site
        self._base = base
        self._field = lru_cache(maxsize=128)(self._field_from)

    def distances(self, start: Point, ends: Points) -> NDArray[np.float64]:
        """In metres, and infinite where there is no way. A point with no room counts as the nearest that has some."""
        straight = np.hypot(*(ends - start).T)
        if self._site.kind == "open" or not self._is_open.any():
            return straight
        found = self._field(int(self._nodes(np.array([start]))[0]))[self._nodes(ends)]
        if self._room.resolution > 1.5 * CELL:
            found = np.where(np.isfinite(found), found, DETOUR * straight)
        return np.maximum(found, straight)

    def distance(self, start: Point, end: Point) -> float:
        return float(self.distances(start, np.array([end], np.float64))[0])

    @cached_property
    def _room(self) -> Clearance:
        room = self._site.room
        stride = max(1, round(CELL / room.resolution), math.ceil(math.sqrt(room.metres.size / MOST_CELLS)))
        widest = ndimage.maximum_filter(room.metres, size=2, origin=-1) if stride > 1 else room.metres
        shift = -(stride - 1) / 2 * room.resolution
        return Clearance(
            stride * room.resolution,
            room.origin.outward(shift, shift),
            np.asarray(widest, np.float32)[::stride, ::stride],
        )

    @cached_property
    def _is_open(self) -> NDArray[np.bool_]:
        missed = max(0.0, self._site.room.resolution / 2 - 0.02)  # by cells that lie beside the middle of a door
        return self._room.metres >= self._base.half_width + 0.04 - missed

    @cached_property
    def _nearest_open(self) -> NDArray[np.intp]:
        indices = np.asarray(
            ndimage.distance_transform_edt(~self._is_open, return_distances=False, return_indices=True)
        )
        return indices[0] * self._is_open.shape[1] + indices[1]

    @cached_property
    def _graph(self) -> csr_array:
        is_open = np.pad(self._is_open, 1)
        height, width = self._is_open.shape
        starts, ends, lengths = [], [], []
        for up, across in ((0, 1), (1, 0), (1, 1), (1, -1)):
            linked = np.flatnonzero(self._is_open & is_open[1 + up : 1 + up + height, 1 + across : 1 + across + width])
            starts.append(linked)
            ends.append(linked + up * width + across)
            lengths.append(np.full(len(linked), math.hypot(up, across) * self._room.resolution))
        edges = np.concatenate(starts), np.concatenate(ends)
        return csr_array((np.concatenate(lengths), edges), shape=(height * width, height * width))

    def _nodes(self, points: Points) -> NDArray[np.intp]:
        columns, rows = np.rint(self._room.to_cells(points)).astype(np.intp).T
        height, width = self._is_open.shape
        return self._nearest_open[rows.clip(0, height - 1), columns.clip(0, width - 1)]

    def _field_from(self, node: int) -> NDArray[np.float64]:
        return np.asarray(dijkstra(self._graph, directed=False, indices=node))
