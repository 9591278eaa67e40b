"""Rooms and furniture: the parts of a building that have names, and that a robot is told of."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray
from pydantic import BeforeValidator, PlainValidator

from ...core.errors import Problem
from ...core.geometry import Point, Points
from ..reading.fields import Positive, listed, numbers, vector
from ..reading.section import Section, show


@dataclass(frozen=True)
class Room:
    """An area of the floor, as the corners of a polygon. Its sides are not walls."""

    corners: tuple[Point, ...]

    def contains(self, point: Point) -> bool:
        return bool(self.contains_each(np.array([point], np.float64))[0])

    def contains_each(self, points: Points) -> NDArray[np.bool_]:
        """A point is inside if a ray from it crosses the sides an odd number of times."""
        x, y = points.T
        inside = np.zeros(len(points), np.bool_)
        for (x0, y0), (x1, y1) in zip(self.corners, (*self.corners[1:], self.corners[0]), strict=True):
            if y0 != y1:
                inside ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
        return inside

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        xs, ys = zip(*self.corners, strict=True)
        return min(xs), min(ys), max(xs), max(ys)


def _room(value: Any) -> Room:
    if isinstance(value, Room):
        return value
    if not isinstance(value, list | tuple) or not value:
        raise ValueError(f"expected [xmin, ymin, xmax, ymax] or a list of corners, but found {show(value)}.")
    if isinstance(value[0], list | tuple):
        corners = [numbers(corner, "x, y") for corner in value]
        if len(corners) < 3:
            raise ValueError("a polygon has at least three corners.")
        return Room(tuple((x, y) for x, y in corners))
    xmin, ymin, xmax, ymax = numbers(value, "xmin, ymin, xmax, ymax")
    if xmax <= xmin or ymax <= ymin:
        raise ValueError("a room is [xmin, ymin, xmax, ymax], each maximum above its minimum.")
    return Room(((xmin, ymin), (xmax, ymin), (xmax, ymax), (xmin, ymax)))


RoomField = Annotated[Room, PlainValidator(_room)]


class Upright(Section):
    """An upright cylinder or box. Sizes are in metres, and x and y are those of its middle."""

    circle: Annotated[tuple[float, float, float], vector("x, y, radius", positive_from=2)] | None = None
    box: Annotated[tuple[float, float, float, float], vector("x, y, size x, size y", positive_from=2)] | None = None
    height: Positive = 1.0

    @property
    def shape(self) -> tuple[float, float, float, float, float]:
        """Centre, half sizes and corner radius [m] of the outline as a rounded box."""
        if self.box:
            return self.box[0], self.box[1], self.box[2] / 2, self.box[3] / 2, 0.0
        x, y, radius = self.circle or (0.0, 0.0, 0.0)
        return x, y, 0.0, 0.0, radius

    @property
    def centre(self) -> Point:
        return self.shape[:2]

    @property
    def area(self) -> float:
        _, _, half_x, half_y, radius = self.shape
        return 4 * half_x * half_y + math.pi * radius**2

    def distance_to(self, point: Point) -> float:
        """From its outline [m], which is below zero inside it."""
        x, y, half_x, half_y, radius = self.shape
        beyond_x = abs(point[0] - x) - half_x
        beyond_y = abs(point[1] - y) - half_y
        return math.hypot(max(beyond_x, 0.0), max(beyond_y, 0.0)) + min(max(beyond_x, beyond_y), 0.0) - radius

    def distances_to(self, points: Points) -> NDArray[np.float64]:
        """As `distance_to`, for many points."""
        x, y, half_x, half_y, radius = self.shape
        beyond = np.abs(points - (x, y)) - (half_x, half_y)
        return np.hypot(*np.maximum(beyond, 0.0).T) + np.minimum(beyond.max(axis=1), 0.0) - radius

    def nearest_points(self, points: Points) -> Points:
        """The point of its outline that is nearest to each point outside it."""
        x, y, half_x, half_y, radius = self.shape
        cores = np.clip(points, (x - half_x, y - half_y), (x + half_x, y + half_y))
        ways = points - cores
        return cores + radius * ways / np.maximum(np.hypot(*ways.T), 1e-9)[:, None]


class Furniture(Upright):
    """A piece of furniture, which is on the robot's map.

    Attributes:
        keeps: The kinds of thing, or the things, that belong on it.
        holds_things: Whether anything can lie on its top.
    """

    height: Positive = 0.7
    keeps: Annotated[tuple[str, ...], BeforeValidator(listed)] = ()
    holds_things: bool = True

    def problems(self) -> Iterator[Problem]:
        if (self.circle is None) == (self.box is None):
            yield Problem(self.where(), "a piece of furniture is either a `circle` or a `box`.")
        if self.keeps and not self.holds_things:
            yield Problem(self.where("keeps"), "it keeps things, and so cannot have `holds_things: false`.")
