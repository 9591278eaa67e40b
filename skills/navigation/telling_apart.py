"""A robot that was moved among rooms which look alike goes to see which of them it is in."""

import math
from functools import partial

import numpy as np

from ...perception.localisation.telling_views import telling_spots
from ..body import Body
from ..skill import Outcome, Steps, until
from .journey import Journey
from .moves import settle, turn_by

SPOT_TOLERANCE = 0.3  # m
ELBOW_ROOM = 0.15  # m
RIVAL_WORTH = 3.0  # m of detour for each further look-alike that a spot rules out


def tell_apart(body: Body) -> Steps:
    """Drive to where the look-alikes differ, and look round. It fails if the map has no such spot within reach."""
    beliefs = body.beliefs
    on_map = beliefs.localiser.on_map
    ranger = beliefs.health.ranger
    if not (on_map and ranger and (rivals := on_map.rivals)):
        return Outcome(False)
    room = body.robot.base.outer_radius + ELBOW_ROOM
    find = partial(telling_spots, body.site.grid, beliefs.pose, rivals, room, ranger.range)
    spots, counts = yield from body.worker.awaited(find)
    is_allowed = np.array([not body.site.obstruction((x, y)) for x, y in spots.tolist()], bool)
    if not is_allowed.any():
        return Outcome(False)
    spots = spots[is_allowed]
    costs = body.ways.distances(beliefs.pose.point, spots) - RIVAL_WORTH * counts[is_allowed]
    if not np.isfinite(costs.min()):
        return Outcome(False)

    def go_and_look() -> Steps:
        x, y = spots[costs.argmin()].tolist()
        yield from Journey(body, (x, y), SPOT_TOLERANCE).run()
        return (yield from turn_by(body, math.tau))

    yield from until(lambda: beliefs.lost or not on_map.is_unproven, go_and_look())
    yield from settle(body)
    return Outcome(True)
