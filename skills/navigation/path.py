"""A path: points close together, with a heading, a curvature and a speed at each."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np
from numba import njit

from ...core.geometry import Point, Points
from .bezier import Floats

SPACING = 0.025  # m between a path's points
SAME_PASS = 0.25  # m; of two stretches that pass a point this nearly alike, the earlier is meant
ASTRAY = 0.5  # m


@dataclass(frozen=True, eq=False)
class Path:
    """A path on the map, as points close together.

    Attributes:
        track: For each point, a row of x, y [m], heading [rad], curvature [1/m], distance along [m] and speed [m/s].
        yaw: The way to face at the end [rad], if that matters.
    """

    track: Floats
    yaw: float | None = None

    def __repr__(self) -> str:
        return (
            f"Path({self.length:.2f} m, from {self.points[0].round(2).tolist()} to {self.points[-1].round(2).tolist()})"
        )

    @classmethod
    def at(cls, point: Point, heading: float, yaw: float | None = None) -> Self:
        """The path of a robot that is already there."""
        return cls(np.array([[*point, heading, 0.0, 0.0, 0.0]]), yaw)

    @classmethod
    def joined(cls, paths: list["Path"]) -> Self:
        tracks = [path.track.copy() for path in paths]
        for track, start in zip(tracks[1:], np.cumsum([path.length for path in paths]), strict=False):
            track[:, 4] += start
        return cls(np.vstack(tracks), paths[-1].yaw)

    @property
    def points(self) -> Points:
        return self.track[:, :2]

    @property
    def headings(self) -> Floats:
        return self.track[:, 2]

    @property
    def along(self) -> Floats:
        return self.track[:, 4]

    @property
    def length(self) -> float:
        return float(self.track[-1, 4])

    @property
    def end(self) -> Point:
        return float(self.track[-1, 0]), float(self.track[-1, 1])

    def nearest(self, point: Point, reached: float = 0.0) -> int:
        """The index at which the path first passes a point, from `reached` [m] along it on if it does so there."""
        distances = np.hypot(*(self.points - point).T)
        first = min(int(np.searchsorted(self.along, reached - SAME_PASS)), len(distances) - 1)
        if distances[first:].min() > distances.min() + ASTRAY:
            first = 0
        is_close = distances[first:] <= distances[first:].min() + SAME_PASS
        begins = first + int(is_close.argmax())
        ends = int(np.searchsorted(self.along, self.along[begins] + distances[begins] + SAME_PASS, "right"))
        return begins + int(distances[begins:ends].argmin())

    def cut(self, start: float, end: float) -> "Path":
        """The stretch between two distances along. It has at least one point."""
        first = min(int(np.searchsorted(self.along, start)), len(self.track) - 1)
        track = self.track[first : max(first + 1, int(np.searchsorted(self.along, end, "right")))].copy()
        track[:, 4] -= track[0, 4]
        return Path(track, self.yaw if end >= self.length else None)

    def leg_from(self, index: int) -> "Path":
        """The stretch from an index to where the path next doubles back, or else to its end."""
        turns = np.flatnonzero(np.cos(np.diff(self.headings[index:])) < 0)
        track = self.track[index : index + turns[0] + 1 if len(turns) else None].copy()
        track[:, 4] -= track[0, 4]
        return Path(track, None if len(turns) else self.yaw)

    def blocked_at(self, marks: Points, gap: float, index: int = 0, reach: float = math.inf) -> float:
        """The distance along at which the path from an index on first comes within `gap` of a mark, or infinity."""
        return _blocked_at(self.track, marks, gap, index, reach)


@njit("f8(f8[:, :], f8[:, :], f8, i8, f8)", cache=True, nogil=True)
def _blocked_at(track: Floats, marks: Points, gap: float, first: int, reach: float) -> float:
    for index in range(first, len(track), 2):
        if track[index, 4] > track[first, 4] + reach:
            break
        least = np.inf
        for mark in range(len(marks)):
            least = min(least, (track[index, 0] - marks[mark, 0]) ** 2 + (track[index, 1] - marks[mark, 1]) ** 2)
        if index == first:
            gap = min(gap, math.sqrt(least) - 0.01)  # leaving a tight spot is not being blocked
        elif math.sqrt(least) < gap:
            return track[index, 4]
    return np.inf
