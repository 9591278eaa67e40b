"""Where the robot can stand, to be at a piece of furniture or near a point."""

import numpy as np
from numpy.typing import NDArray

from ...configs.maps.layout import Furniture
from ...core.geometry import Point, Points
from ...perception.scene.sight import clear_of_walls
from ..body import Body
from .planner import LEAST_GAP

BESIDE = 0.33  # m between the robot and the furniture that it has gone to
FROM_PEOPLE = 0.55  # m from the robot's side to a person's middle


def lattice(bounds: tuple[float, float, float, float], step: float) -> Points:
    """Points about `step` apart that fill a box, and are centred in it."""
    xmin, ymin, xmax, ymax = bounds
    xs, ys = (
        low + (np.arange(count := max(1, round((high - low) / step))) + 0.5) * (high - low) / count
        for low, high in ((xmin, xmax), (ymin, ymax))
    )
    return np.stack(np.meshgrid(xs, ys), axis=-1).reshape(-1, 2)


def box_round(piece: Furniture, margin: float) -> tuple[float, float, float, float]:
    x, y, half_x, half_y, radius = piece.shape
    margin += radius
    return x - half_x - margin, y - half_y - margin, x + half_x + margin, y + half_y + margin


def has_room(body: Body, points: Points, spare: float = 0.0) -> NDArray[np.bool_]:
    """Whether the map lets the robot stand and turn at each point."""
    room = body.beliefs.room()
    needed = body.robot.base.outer_radius + LEAST_GAP + 0.02 + spare
    return np.ones(len(points), np.bool_) if room is None else room.along(points) >= needed


def is_vacant(body: Body, points: Points) -> NDArray[np.bool_]:
    """Whether each point is clear of the obstacles and the people that have been sensed."""
    radius = body.robot.base.outer_radius
    vacant = np.ones(len(points), np.bool_)
    marks = body.beliefs.obstacles.points()
    for others, needed in ((marks, radius + LEAST_GAP + 0.02), (body.beliefs.people_points(), radius + FROM_PEOPLE)):
        if len(others) and len(points):
            is_near = ((others > points.min(axis=0) - needed) & (others < points.max(axis=0) + needed)).all(axis=1)
            vacant &= (np.linalg.norm(points[:, None] - others[is_near][None], axis=2) > needed).all(axis=1)
    return vacant


def stands_round(body: Body, piece: Furniture, nearest: float, farthest: float, step: float = 0.1) -> Points:
    """Points with room, between these distances from its outline [m], and with no wall between."""
    points = lattice(box_round(piece, farthest), step)
    apart = piece.distances_to(points)
    points = points[(apart >= nearest) & (apart <= farthest)]
    points = points[has_room(body, points)]
    return points[clear_of_walls(body.site, points, piece.nearest_points(points))]


def stands_beside(body: Body, piece: Furniture) -> Points:
    """As near to `BESIDE` as there is room and a way for."""
    gap = body.robot.base.outer_radius + BESIDE
    stands = np.empty((0, 2))
    for nearest, farthest in ((gap - 0.05, gap + 0.05), (0.0, gap + 0.5)):
        stands = stands_round(body, piece, nearest, farthest)
        stands = stands[np.isfinite(body.ways.distances(body.beliefs.pose.point, stands))]
        if len(stands):
            break
    return stands


def stands_near(body: Body, point: Point, nearest: float, farthest: float) -> Points:
    """Points with room, between these distances from a point [m], from which that is in sight."""
    x, y = point
    points = lattice((x - farthest, y - farthest, x + farthest, y + farthest), max(0.06, farthest / 14))
    apart = np.hypot(*(points - point).T)
    points = points[(apart >= nearest) & (apart <= farthest)]
    points = points[has_room(body, points)]
    return points[clear_of_walls(body.site, points, np.tile(point, (len(points), 1)))]


def point_before(body: Body, destination: str) -> Point | None:
    """About where the robot would stand at a place or a piece of furniture. None if it cannot."""
    if destination in body.site.places:
        return body.site.places[destination].point
    piece = body.site.furniture[destination]
    if destination not in body.ways.stands:
        stands = stands_beside(body, piece)
        if len(stands) == 0:
            return None
        x, y = stands[np.hypot(*(stands - piece.centre).T).argmin()].tolist()
        body.ways.stands[destination] = x, y
    return body.ways.stands[destination]
