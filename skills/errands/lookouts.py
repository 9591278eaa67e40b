"""Choosing where to look from, so that all of an area is seen."""

import math
from collections.abc import Callable, Generator

import numpy as np
from numpy.typing import NDArray

from ...core.geometry import Point, Points
from ...perception.scene.sight import clear_of_people, clear_of_walls
from ..body import Body
from ..navigation.goto import go_to_any
from ..navigation.standing import box_round, has_room, is_vacant, lattice, stands_round

AROUND_A_PLACE = 2.5  # m that count as a place, if it is no room
AT_FURNITURE = 1.6  # m from its outline within which a person is at it
MOST_TARGETS, MOST_ON_A_TOP, MOST_STANDS = 80, 300, 60
WORTH_A_MOVE = 0.04  # of the area, which may stay unseen
ANOTHER_ANGLE = 1.2  # m between two stands that see behind each other's screens
MOST_LOOKOUTS = 12


def is_in(body: Body, point: Point, spot: str) -> bool:
    """Whether a point on the floor counts as in a room, or at a place or a piece of furniture."""
    site = body.site
    if spot in site.rooms:
        return site.rooms[spot].contains(point)
    if spot in site.furniture:
        piece = site.furniture[spot]
        edge = piece.nearest_points(np.array([point]))
        return piece.distance_to(point) < AT_FURNITURE and bool(clear_of_walls(site, point, edge)[0])
    place = site.places[spot].point
    return math.dist(place, point) < AROUND_A_PLACE and bool(clear_of_walls(site, point, np.array([place]))[0])


def floor_of(body: Body, spot: str) -> Points:
    """Points spread over the free floor that `is_in` it."""
    site = body.site
    if spot in site.rooms:
        bounds = site.rooms[spot].bounds
    elif spot in site.furniture:
        bounds = box_round(site.furniture[spot], AT_FURNITURE)
    else:
        x, y = site.places[spot].point
        bounds = x - AROUND_A_PLACE, y - AROUND_A_PLACE, x + AROUND_A_PLACE, y + AROUND_A_PLACE
    area = (bounds[2] - bounds[0]) * (bounds[3] - bounds[1])
    points = lattice(bounds, max(0.45, math.sqrt(area / MOST_TARGETS)))
    if site.kind != "open":
        points = points[site.grid.clearance.along(points) > 0.15]
    return points[[is_in(body, (x, y), spot) for x, y in points.tolist()]]


class Coverage:
    """Points that are to be seen, within `reach` [m], and the stands from which to see them.

    `people` gives where those stand who may be in the way.
    """

    def __init__(self, body: Body, targets: Points, stands: Points, reach: float) -> None:
        self.targets = targets
        self.unseen = np.ones(len(targets), np.bool_)
        self.visited: list[Point] = []
        self.people: Callable[[], Points] = body.beliefs.people_points
        self._body = body
        self._reach = reach
        stands = stands[np.isfinite(body.ways.distances(body.beliefs.pose.point, stands))]
        self._stands = stands[:: math.ceil(len(stands) / MOST_STANDS) or 1]
        self._views: NDArray[np.bool_] | None = None  # a row for each stand
        self._tried = np.zeros(len(self._stands), np.bool_)

    @classmethod
    def of_floor(cls, body: Body, spot: str, reach: float) -> "Coverage":
        floor = floor_of(body, spot)
        roomy = floor[has_room(body, floor, spare=0.25)]
        return cls(body, floor, roomy if len(roomy) else floor[has_room(body, floor)], reach)

    @classmethod
    def of_top(cls, body: Body, furniture: str, reach: float) -> "Coverage":
        piece = body.site.furniture[furniture]
        top = lattice(box_round(piece, 0.0), max(0.05, math.sqrt(piece.area / MOST_ON_A_TOP)))
        stands = stands_round(body, piece, body.robot.base.outer_radius + 0.2, max(0.7, 0.6 * reach), step=0.2)
        return cls(body, top[piece.distances_to(top) < 0], stands, reach)

    @property
    def is_complete(self) -> bool:
        return bool(self.visited) and self.unseen.sum() <= WORTH_A_MOVE * len(self.unseen)

    @property
    def share_seen(self) -> float:
        return 1 - float(self.unseen.mean()) if len(self.unseen) else 0.0

    def in_view(self, eye: Point) -> NDArray[np.bool_]:
        """Which targets could be seen from there, by turning on the spot."""
        return self._by_map(eye) & clear_of_people(eye, self.targets, self.people())

    def note_look(self) -> None:
        """The robot has looked round from where it stands."""
        here = self._body.beliefs.pose.point
        self.unseen &= ~self.in_view(here)
        self.visited.append(here)

    def go_to_next(self, again: bool = False) -> Generator[None, None, bool]:
        """Go where most is to be seen. False if there is nowhere. `again` looks at all of it from another side."""
        body = self._body
        wanted = np.ones(len(self.targets), np.bool_) if again else self.unseen
        if not wanted.any() or len(self.visited) >= MOST_LOOKOUTS:
            return False
        here = body.beliefs.pose.point
        views = self._views_from_stands() & wanted
        if len(people := self.people()):
            views &= np.array(
                [clear_of_people((x, y), self.targets, people) for x, y in self._stands.tolist()], np.bool_
            ).reshape(views.shape)
        gains = views.sum(axis=1) * ~self._tried
        if not self.visited and (self.in_view(here) & wanted).sum() >= max(1, 0.85 * gains.max(initial=0)):
            return True
        for point in self.visited:
            gains[np.hypot(*(self._stands - point).T) < (ANOTHER_ANGLE if again else 0.55)] = 0
        if not gains.any():
            return False
        is_good = gains >= 0.7 * gains[is_vacant(body, self._stands)].max(initial=1)
        penalties = 12 * (1 - gains[is_good] / gains.max())
        if not (yield from go_to_any(body, self._stands[is_good], penalties, 0.25)):
            self._tried |= is_good
            return bool(self.in_view(body.beliefs.pose.point)[wanted].any()) and not again
        return True

    def go_to_see_behind(
        self, is_hidden: Callable[[Point], NDArray[np.bool_]], wanted: NDArray[np.bool_]
    ) -> Generator[None, None, bool]:
        """Go where most of the `wanted` targets are not hidden. False if too few are to be seen from anywhere."""
        views = self._views_from_stands() & wanted
        gains = np.array(
            [(view & ~is_hidden((x, y))).sum() for view, (x, y) in zip(views, self._stands.tolist(), strict=True)]
        )
        gains = gains * is_vacant(self._body, self._stands)
        if gains.max(initial=0) < 1:
            return False
        is_good = gains >= 0.7 * gains.max()
        return bool(
            (yield from go_to_any(self._body, self._stands[is_good], 6 * (1 - gains[is_good] / gains.max()), 0.12))
        )

    def _by_map(self, eye: Point) -> NDArray[np.bool_]:
        is_seen = np.hypot(*(self.targets - eye).T) <= self._reach
        is_seen[is_seen] = clear_of_walls(self._body.site, eye, self.targets[is_seen])
        return is_seen

    def _views_from_stands(self) -> NDArray[np.bool_]:
        if self._views is None:
            views = [self._by_map((x, y)) for x, y in self._stands.tolist()]
            self._views = np.array(views, np.bool_).reshape(len(self._stands), len(self.targets))
        return self._views
