"""Where the robot has lately driven, which outlasts any one skill."""

import math
from collections import deque

import numpy as np

from ..core.geometry import Point, Points

STRIDE = 0.05  # m between the points that are kept
MOST_POINTS = 2000


class Breadcrumbs:
    """The last 100 m that the robot drove along paths, and how far it got along the last path."""

    def __init__(self) -> None:
        self._rows: deque[tuple[float, float, float]] = deque(maxlen=MOST_POINTS)
        self._path: object = None
        self._along = 0.0

    def note(self, now: float, point: Point, path: object, along: float) -> None:
        """At this time [s] the robot is at this point on the map, and so far [m] along this path."""
        self._path = path
        self._along = along
        if not self._rows or math.dist(point, self._rows[-1][1:]) >= STRIDE:
            self._rows.append((now, *point))

    def since(self, time: float) -> Points:
        """The points, oldest first."""
        return np.array([row[1:] for row in self._rows if row[0] >= time], np.float64).reshape(-1, 2)

    def progress(self, path: object) -> float:
        """How far [m] along this very path the robot has come."""
        return self._along if path is self._path else 0.0

    def finish(self) -> None:
        """The path has been followed to its end, so to follow it again is to begin it afresh."""
        self._path = None
