"""Places that are near on the map and far through the graph. A visit to one lets the mapper close that loop."""

import numpy as np

from ...core.geometry import Point
from .pose_graph import GraphRoutes, PoseGraph

NEAR = 22.0  # m; two views meet, and leave no frontier, when the robot is twice its sensor's reach from the old one
DETOUR = 15.0  # m by which the graph's way is longer than twice the way across the floor
APART = 4.0  # m between the places that are given
MOST_PLACES = 4


def open_loops(graph: PoseGraph, tried: list[Point]) -> list[tuple[Point, float]]:
    """The nearest such places to the newest node, each with the longest way [m] there that would make a loop."""
    node = len(graph.poses) - 1
    points = graph.poses[1:, :2]
    distances = np.hypot(*(points - graph.poses[node, :2]).T)
    longest = (GraphRoutes(graph, node).lengths[1:] - DETOUR) / 2
    is_open = (distances < NEAR) & (distances < longest) & np.isfinite(longest)
    for point in tried:
        is_open &= np.hypot(*(points - point).T) > APART
    places = []
    while is_open.any() and len(places) < MOST_PLACES:
        nearest = np.where(is_open, distances, np.inf).argmin()
        x, y = points[nearest].tolist()
        places.append(((x, y), float(longest[nearest])))
        is_open &= np.hypot(*(points - (x, y)).T) > APART
    return places
