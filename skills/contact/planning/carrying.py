"""Where an arm rests while it carries something that its home pose would tip or crush."""

import numpy as np

from ....core.arrays import Floats
from .collision import CollisionChecker
from .free_space import MOST_TILT, righted
from .scene import Cuboid

TRIES = 250
STICKING_OUT = 30.0  # what a metre beyond the base's outline costs, against a metre of travel from home
ROOM = 0.02  # m from obstacles


def carrying_pose(checker: CollisionChecker, now: Floats, held: Cuboid, outline: float) -> Floats | None:
    """An upright, free pose near home that sticks out little beyond a radius [m], by a seeded random descent."""
    home = checker.dynamics.arm.home
    random = np.random.default_rng(0)

    def cost(pose: Floats) -> float:
        if checker.depth(pose, ROOM) > 0 or checker.tilt() > MOST_TILT / 3:
            return np.inf
        return STICKING_OUT * max(0.0, checker.extent() - outline) + float(abs(pose - home) @ checker.levers)

    best = righted(checker, np.append(home[:-3], now[-3:]), held, 0.0)  # with the wrist turned over as it is now
    least = cost(best)
    low, high = checker.dynamics.arm.limits
    for spread in np.geomspace(0.4, 0.03, TRIES):
        nearby = random.normal(best, spread if least < np.inf else 0.5).clip(low + 0.1, high - 0.1)
        pose = righted(checker, nearby, held, 0.0)
        if (found := cost(pose)) < least:
            best, least = pose, found
    return best if least < np.inf else None
