"""Keeping the drops that the robot has found in the memory, each with the map that it was found on."""

import math
from collections import defaultdict

import numpy as np

from ...configs.maps.graph_file import map_digest
from ...core.calendar import Calendar
from ...core.clock import Clock
from ...skills.body import Body
from .key_value_store import KeyValueStore

FORMAT = 1
KEEPS_EVERY = 10.0  # s
TILE = 2.0  # m to a side, of the floor whose marks are one entry


class DropKeeper:
    """Fills the marks of drops from the store at its first `attend`, and from then on writes what changes.

    An entry's key is the format, the map's digest and a tile. Its value has rows of x, y and the POSIX time at which
    the mark lapses, or None for a camera's. Entries of other formats and maps are left as they are.
    """

    def __init__(self, store: KeyValueStore | None, calendar: Calendar, clock: Clock) -> None:
        self._store = store
        self._calendar = calendar
        self._clock = clock
        self._timer = clock.timer(0.0)
        self._body: Body | None = None
        self._prefix = ""
        self._kept_version = -1

    def attend(self, body: Body) -> None:
        if self._store is None or not self._timer.expired:
            return
        self._timer = self._clock.timer(KEEPS_EVERY)
        robot = body.robot
        has_sensor = robot.cliff_sensors or robot.depth_camera
        if self._body is None and has_sensor and body.site.kind == "mapped" and robot.localisation != "odometry":
            self._restore(self._store, body)
        self.keep()

    def keep(self) -> None:
        """A lost robot's marks wait until it has put them right."""
        if self._store is None or self._body is None or self._body.beliefs.lost:
            return
        beliefs = self._body.beliefs
        drops = beliefs.obstacles.drops
        if drops.version == self._kept_version:
            return
        self._kept_version = drops.version
        epoch = self._calendar.timestamp - beliefs.time
        tiles = defaultdict[str, list[list[float | None]]](list)
        for x, y, _, lapses_at in drops.every_mark().round(3).tolist():
            key = f"{self._prefix}{math.floor(x / TILE)} {math.floor(y / TILE)}"
            tiles[key].append([x, y, round(epoch + lapses_at) if lapses_at < math.inf else None])
        for key in self._keys(self._store) - tiles.keys():
            del self._store[key]
        self._store.update(tiles)

    def _keys(self, store: KeyValueStore) -> set[str]:
        return {key for key in store if key.startswith(self._prefix)}

    def _restore(self, store: KeyValueStore, body: Body) -> None:
        """A camera's marks are left out if no camera could now see them to be false."""
        self._body = body
        self._prefix = f"{FORMAT} {map_digest(body.site.grid)} "
        now = body.beliefs.time
        epoch = self._calendar.timestamp - now
        camera = body.robot.depth_camera
        rows = [
            (x, y, math.inf if lapses_at is None else lapses_at - epoch)
            for key in sorted(self._keys(store))
            for x, y, lapses_at in store[key]
            if lapses_at is not None or (camera and camera.finds_drops)
        ]
        marks = np.array(rows, np.float64).reshape(-1, 3)
        body.beliefs.obstacles.drops.restore(marks[:, :2], marks[:, 2], now)
