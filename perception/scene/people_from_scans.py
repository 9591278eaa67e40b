"""Finding people with no detector. The scans propose them, and a camera's picture confirms or refutes them."""

import math
from collections import deque
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...core.geometry import Point, Points, Pose, wrap
from .objects import Box

APART = 0.25  # m between two returns on one person, whose legs may stand apart
NARROWEST, WIDEST = 0.18, 0.62  # m
DEPTH = 0.15  # m from a person's near side to their middle
SAME = 0.45  # m
REMEMBERS = 120.0  # s for which a picture's word on a spot holds


class View(NamedTuple):
    """How things stood when a picture was taken: the robot's pose, and the shapes in its scan, on the map."""

    pose: Pose
    shapes: list[Point]


def shapes_in(points: Points, unmapped: NDArray[np.bool_], reach: float) -> list[Point]:
    """The middle of each run of returns that is as wide as a person, and is not on the map. The robot is at zero."""
    points = points[unmapped]
    if len(points) < 3:
        return []
    breaks = np.flatnonzero(np.hypot(*(points - np.roll(points, 1, axis=0)).T) > APART)
    first = breaks[0] if len(breaks) else 0  # so that a run is not cut in two where the scan begins
    shapes = []
    for run in np.split(np.roll(points, -first, axis=0), breaks[1:] - first):
        if len(run) >= 3 and NARROWEST <= math.dist(run[0], run[-1]) <= WIDEST:
            x, y = run.mean(axis=0).tolist()
            if 0 < (distance := math.hypot(x, y)) < reach:
                shapes.append((x * (1 + DEPTH / distance), y * (1 + DEPTH / distance)))
    return shapes


class Sightings:
    """A finder of people among the shapes in the scans, for a robot with no detector.

    A shape is a person if it moves, or stands where one just was, or a picture showed one there. On a map, any other
    shape is taken for a person too, until a picture shows none there.
    """

    def __init__(self, mapped: bool) -> None:
        self._mapped = mapped
        self.view = View(Pose(0.0, 0.0), [])
        self._verdicts: deque[tuple[Point, bool, float]] = deque(maxlen=100)
        self._people: list[Point] = []

    def people(self, shapes: list[Point], movers: Points, pose: Pose, now: float) -> tuple[Pose, ...]:
        """In the robot's frame. Someone who walks faces that way, and anyone else is taken to face the robot."""
        self.view = View(pose, [pose.outward(*one).point for one in shapes])
        before = self._people
        self._people = []
        found = []
        for (x, y), spot in zip(shapes, self.view.shapes, strict=True):
            walk = next(((vx, vy) for mx, my, vx, vy, _ in movers.tolist() if math.hypot(mx - x, my - y) < SAME), None)
            said = next(
                (so for at, so, when in self._verdicts if math.dist(at, spot) < SAME and now - when < REMEMBERS), None
            )
            if walk or said or (said is None and any(math.dist(spot, one) < SAME for one in before)):
                self._people.append(spot)
            elif said is False or not self._mapped:
                continue
            found.append(Pose(x, y, math.atan2(walk[1], walk[0]) if walk else math.atan2(-y, -x)))
        return tuple(found)

    def look(self, view: View, boxes: Iterable[Box], fov: float, now: float) -> None:
        """Take in the boxes round the people in a picture, from a camera that looks ahead."""
        spans = [[math.atan((1 - 2 * side) * math.tan(fov / 2)) for side in (box[2], box[0])] for box in boxes]
        for spot in view.shapes:
            if abs(bearing := wrap(view.pose.bearing_to(spot))) < 0.45 * fov:
                self._verdicts.appendleft((spot, any(right - 0.1 < bearing < left + 0.1 for right, left in spans), now))
