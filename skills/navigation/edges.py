"""What a journey does about drops: it steps back from an edge, and tells when they leave no way."""

import math

import numpy as np

from ...core.geometry import Point, Points
from ...core.grid import Clearance
from ..body import Body
from ..skill import Outcome, Steps
from .moves import creep

LOOKED_AT = 1.2  # m from a drop, within which the robot has had a good look at it
LEEWAY = 0.2  # m that a robot which stands too near an edge may have to move
STEP_BACK = 0.2  # m, beyond the room that a long base needs to turn


def is_at_an_edge(body: Body) -> bool:
    """Whether cliff sensors find no floor at one end of the robot."""
    cliffs = body.beliefs.floor.cliffs
    return cliffs is not None and cliffs.end_over_drop != 0


def step_back(body: Body) -> Steps:
    """Straight away from that end."""
    if (cliffs := body.beliefs.floor.cliffs) is None:
        return Outcome(True)
    base = body.robot.base
    distance = STEP_BACK + (base.outer_radius - base.half_width) / 2
    return (yield from creep(body, math.copysign(distance, -cliffs.end_over_drop)))


def is_cut_off(static: Clearance, drops: Points, start: Point, goal: Point, tolerance: float, least: float) -> bool:
    """Whether the map and the drops alone leave no way with the `least` clearance [m], and the robot is at one."""
    if len(drops) == 0 or np.hypot(*(drops - start).T).min() > LOOKED_AT:
        return False
    regions = static.around(drops, 0.0, least + 2 * static.resolution).regions(least)

    def regions_near(point: Point, reach: float) -> set[int]:
        row, column = static.index(point)
        span = round(reach / static.resolution)
        window = regions[max(0, row - span) : row + span + 1, max(0, column - span) : column + span + 1]
        return set(window.ravel().tolist()) - {0}

    here = regions_near(start, LEEWAY)
    return bool(here) and not here & regions_near(goal, tolerance)
