"""Where on a top there is room to put something down, by what has been seen on it."""

import numpy as np

from ...core.geometry import Points
from ..body import Body
from ..navigation.standing import box_round, lattice

GAP = 0.03  # m left between two things
USUAL_WIDTH = 0.08  # m
SHARE_OF_A_THING = 0.06  # square metres; a top with this much for each thing, and for two more, is roomy


def free_points(body: Body, furniture: str, width: float = USUAL_WIDTH) -> Points:
    """For a thing of this width [m], those with the most to spare first."""
    piece = body.site.furniture[furniture]
    points = np.vstack([piece.centre, lattice(box_round(piece, 0.0), max(0.04, max(piece.shape[2:]) / 25))])
    inside = -piece.distances_to(points)
    spare = inside - min(width / 2, 0.9 * inside.max())
    for thing in body.beliefs.world.things.on(furniture):
        apart = np.abs(points - thing.position).max(axis=1)
        spare = np.minimum(spare, apart - (width + thing.width) / 2 - GAP)
    worth = np.minimum(spare, 0.08) - 0.3 * np.maximum(0.0, inside - 0.15)  # and within reach of an edge
    order = np.argsort(-worth, kind="stable")
    return points[order][spare[order] >= 0]


def is_roomy(body: Body, furniture: str) -> bool:
    """Whether it surely has room for more than one thing."""
    return body.site.furniture[furniture].area >= SHARE_OF_A_THING * (len(body.beliefs.world.things.on(furniture)) + 2)
