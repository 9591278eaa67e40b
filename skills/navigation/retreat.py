"""Getting clear of what a robot that follows a path has run up against: a contact ahead, or an edge."""

import math
from collections.abc import Generator

from ...perception.scene.drop_marks import DROP
from ..body import Body
from .edges import is_at_an_edge, step_back
from .moves import back_off

BUMPED = "the robot bumped into something"


def retreat(body: Body) -> Generator[None, None, str | None]:
    """Gives what it has backed away from, `BUMPED` or `DROP`. With nothing to leave it gives None, and takes no step.

    A contact while someone moves nearby is left to them.
    """
    beliefs = body.beliefs
    if beliefs.bumper is not None and math.cos(beliefs.bumper) > 0 and not len(beliefs.movers()):
        yield from back_off(body, beliefs.bumper)
        return BUMPED
    if is_at_an_edge(body):
        yield from step_back(body)
        return DROP
    return None
