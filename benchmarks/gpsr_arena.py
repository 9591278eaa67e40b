"""A flat of 15 x 10.5 m for RoboCup@Home's commands. Its names come from `gpsr-arena.json`, in that file's order."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from thymos.configs.maps.layout import Furniture, Room
from thymos.configs.maps.saving import save_map
from thymos.core.geometry import Point, Pose
from thymos.core.grid import FREE, OCCUPIED, Grid

WIDTH, DEPTH = 15.0, 10.5  # m
RESOLUTION, WALL, DOOR_WIDTH = 0.05, 0.1, 1.1  # m
START = Pose(5.8, 2.8, 0.0)
DOCK = Pose(7.55, 4.6, 0.0)
ROOMS = [(0, 5.5, 5, 10.5), (8, 0, 15, 5.5), (5, 5.5, 11, 10.5), (0, 0, 8, 5.5), (11, 5.5, 15, 10.5)]
DOORS = [(8.0, 2.75), (3.7, 5.5), (6.3, 5.5), (9.9, 5.5), (12.2, 5.5)]
FURNITURE: list[dict[str, Any]] = [
    {"box": [1.1, 8.6, 2.0, 0.9], "height": 0.55},
    {"box": [0.32, 6.4, 0.5, 0.7], "height": 0.55},
    {"box": [12.8, 10.22, 1.1, 0.42], "height": 1.0},
    {"circle": [8.45, 0.45, 0.2], "height": 0.6},
    {"box": [10.1, 0.33, 0.7, 0.52], "height": 0.85},
    {"circle": [8.45, 5.05, 0.25], "height": 0.9},
    {"box": [11.3, 2.8, 1.2, 0.8], "height": 0.75},
    {"box": [14.0, 5.2, 1.0, 0.45], "height": 0.85},
    {"box": [14.68, 3.1, 0.5, 1.0], "height": 1.1},
    {"box": [12.4, 0.33, 0.7, 0.52], "height": 1.2},
    {"box": [14.68, 7.6, 0.5, 0.9], "height": 0.85},
    {"box": [5.7, 0.32, 1.1, 0.5], "height": 0.9},
    {"circle": [8.2, 5.85, 0.22], "height": 1.2},
    {"box": [8.2, 10.16, 1.4, 0.55], "height": 0.75},
    {"box": [10.5, 8.2, 0.8, 0.8], "height": 0.8},
    {"circle": [5.4, 10.1, 0.18], "height": 1.2},
    {"circle": [11.35, 8.2, 0.16], "height": 0.35},
    {"box": [3.1, 0.3, 1.3, 0.45], "height": 0.5},
    {"box": [4.7, 9.3, 0.45, 1.2], "height": 1.1},
    {"circle": [7.6, 0.4, 0.18], "height": 1.2},
    {"box": [0.32, 4.6, 0.5, 1.0], "height": 0.5},
    {"box": [2.8, 3.0, 1.8, 0.8], "height": 0.45},
    {"box": [5.28, 8.0, 0.42, 1.2], "height": 1.1},
]
PLACES = [(0.9, 1.1), (14.1, 1.0)]  # the file's last two pieces of furniture are the ways in and out

# A row for each category. Each thing has its three sides [cm] and its mass [g], as model-written estimates.
# fmt: off
MEASURES = [
    [(7, 7, 20, 1050), (8, 8, 30, 1250), (6, 6, 17, 540), (6.5, 6.5, 22, 520), (6.6, 6.6, 12, 350), (9, 6, 19, 1000),
     (5, 3.5, 11, 210)],
    [(7.5, 7.5, 7.5, 170), (6.6, 6.6, 10, 180), (5.4, 5.4, 7, 90), (6, 6, 6, 130), (19, 3.6, 3.6, 120),
     (3.5, 3.5, 4.5, 20), (7.3, 7.3, 7.3, 200), (5, 5, 5, 65)],
    [(16, 6, 21, 410), (19, 7, 28, 375), (7.5, 7.5, 25, 200)],
    [(8.5, 8.5, 3.3, 170), (9, 4, 17.5, 510), (8.5, 2.8, 7.3, 100), (6.6, 6.6, 10, 350), (9.5, 5.8, 19, 600),
     (11, 3.5, 9, 190), (10, 5, 8, 370), (10, 10, 14, 410)],
    [(24, 24, 2.4, 280), (20, 2.7, 1.5, 35), (19, 4, 2, 30), (8, 8, 8.2, 120), (21, 2, 1, 45), (16, 16, 5.3, 150)],
    [(5.7, 5.7, 5.7, 95), (14, 14, 14, 190), (1.6, 1.6, 1.6, 12), (6.5, 6.5, 6.5, 58), (7.4, 7.4, 7.4, 148)],
    [(10, 6.5, 25, 1130), (11, 7, 3, 15)],
]
# fmt: on


@dataclass(frozen=True)
class Article:
    """A sort of thing: its kind, and its usual size [m] and mass [kg]."""

    kind: str
    size: tuple[float, ...]
    mass: float


class Arena:
    """The flat, with the names that a file gives it.

    Attributes:
        kinds: The names of the things of each kind, by the kind's singular.
        singulars: The singular of each kind's plural.
        holders: The furniture that things can lie on.
    """

    def __init__(self, names: dict[str, Any]) -> None:
        categories = names["categories"]
        pieces = list(names["furniture"].items())
        self.people: list[str] = names["names"]
        self.singulars = {plural: category["one"] for plural, category in categories.items()}
        self.kinds = {category["one"]: category["objects"] for category in categories.values()}
        self.articles = {
            name: Article(kind, tuple(side / 100 for side in sides), grams / 1000)
            for (kind, things), row in zip(self.kinds.items(), MEASURES, strict=True)
            for name, (*sides, grams) in zip(things, row, strict=True)
        }
        self._boxes = dict(zip(names["rooms"], ROOMS, strict=True))
        self.rooms = {
            name: Room(((x0, y0), (x1, y0), (x1, y1), (x0, y1))) for name, (x0, y0, x1, y1) in self._boxes.items()
        }
        self.places = {name: point for (name, _), point in zip(pieces[len(FURNITURE) :], PLACES, strict=True)}
        self._furniture_keys = {
            name: shape | self._uses(uses) for (name, uses), shape in zip(pieces, FURNITURE, strict=False)
        }
        self.furniture = {name: Furniture.read(keys) for name, keys in self._furniture_keys.items()}
        self.holders = [name for name, piece in self.furniture.items() if piece.holds_things]

    def room_at(self, point: Point) -> str | None:
        x, y = point
        return next((name for name, (x0, y0, x1, y1) in self._boxes.items() if x0 <= x < x1 and y0 <= y < y1), None)

    def room_of(self, where: str) -> str:
        """The room that a room, a place or a piece of furniture is in."""
        if where in self.rooms:
            return where
        return self.room_at(self.places.get(where) or self.furniture[where].centre) or ""

    def distance(self, where: str, point: Point) -> float:
        """From a room, a place or the outline of some furniture [m]. It is infinite from any other room."""
        if self.room_at(point) != self.room_of(where):
            return math.inf
        if where in self.furniture:
            return self.furniture[where].distance_to(point)
        return math.dist(self.places[where], point) if where in self.places else 0.0

    def holders_in(self, room: str) -> list[str]:
        return [name for name in self.holders if self.room_of(name) == room]

    def clearance(self, point: Point) -> float:
        """To the nearest furniture, or side of the room [m]."""
        x0, y0, x1, y1 = self._boxes[self.room_at(point) or ""]
        to_wall = min(point[0] - x0, x1 - point[0], point[1] - y0, y1 - point[1]) - WALL / 2
        return min(to_wall, *(piece.distance_to(point) for piece in self.furniture.values()))

    def in_sight(self, start: Point, end: Point) -> bool:
        """Whether no wall is between two points."""
        line = np.linspace(start, end, 2 + int(math.dist(start, end) / (WALL / 2)))
        return not _is_wall(*line.T).any()

    def world(self, folder: Path) -> dict[str, Any]:
        """The keys of the empty flat. Its map is saved in the folder."""
        x, y = np.meshgrid(*((np.arange(-1, side / RESOLUTION + 1) + 0.5) * RESOLUTION for side in (WIDTH, DEPTH)))
        cells = np.where(_is_wall(x, y), OCCUPIED, FREE).astype(np.int8)
        save_map(Grid(RESOLUTION, Pose(-RESOLUTION, -RESOLUTION), cells), folder / "arena-map.yaml")
        return {
            "map": str(folder / "arena-map.yaml"),
            "rooms": {name: list(box) for name, box in self._boxes.items()},
            "places": {name: list(point) for name, point in self.places.items()},
            "furniture": self._furniture_keys,
            "kinds": self.kinds,
            "dock": list(DOCK),
        }

    def _uses(self, uses: dict[str, Any]) -> dict[str, Any]:
        keeps = [self.singulars.get(uses["keeps"], uses["keeps"])] if uses["keeps"] else []
        return {"holds_things": uses["holds_things"], "keeps": keeps}


def _is_wall(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    is_wall = np.zeros(x.shape, np.bool_)
    for x0, y0, x1, y1 in ROOMS:
        beyond = np.maximum(np.maximum(x0 - x, x - x1), np.maximum(y0 - y, y - y1))
        is_wall |= np.abs(beyond) <= WALL / 2
    for door_x, door_y in DOORS:
        is_wall &= np.maximum(np.abs(x - door_x), np.abs(y - door_y)) > DOOR_WIDTH / 2
    return is_wall
