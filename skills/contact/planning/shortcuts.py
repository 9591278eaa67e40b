"""Shortening a planner's way, and leaving few corners in it."""

import numpy as np

from ....core.arrays import Floats
from .free_space import FreeSpace

ROUNDS = 2


def shortened(space: FreeSpace, way: list[Floats]) -> list[Floats]:
    """Skip the waypoints that can be skipped, and draw the others towards the line between their neighbours."""
    way = _pruned(space, way)
    for _ in range(ROUNDS):
        for index in range(1, len(way) - 1):
            way[index] = _drawn_in(space, *way[index - 1 : index + 2])
        way = _pruned(space, _merged(space, way))
    return way


def _pruned(space: FreeSpace, way: list[Floats]) -> list[Floats]:
    kept = [0]
    while (here := kept[-1]) < len(way) - 1:
        stride = max(1, (len(way) - here) // 12)
        further = range(len(way) - 1, here + 1, -stride)
        kept.append(next((index for index in further if space.clear(way[here], way[index])), here + 1))
    return [way[index] for index in kept]


def _merged(space: FreeSpace, way: list[Floats]) -> list[Floats]:
    """With one corner in place of two, where that is clear. The arm may have to stop at each."""
    for index in range(len(way) - 3):
        before, first, second, after = way[index : index + 4]
        middle = (first + second) / 2
        for outward in (0.0, 0.3):
            corner = space.admitted(middle + outward * (middle - (before + after) / 2))
            if space.clear(before, corner) and space.clear(corner, after):
                return _merged(space, [*way[: index + 1], corner, *way[index + 3 :]])
    return way


def _drawn_in(space: FreeSpace, before: Floats, corner: Floats, after: Floats) -> Floats:
    """The wrist first, since a sample turns it for no reason, and then the whole arm."""
    share = space.distance(before, corner) / (space.distance(before, corner) + space.distance(corner, after) + 1e-9)
    straight = before + share * (after - before)
    wrist = np.arange(len(corner)) >= len(corner) - 3
    for pull in (1.0 * wrist, 0.5, 0.25):
        drawn = space.admitted(corner + pull * (straight - corner))
        if space.clear(before, drawn) and space.clear(drawn, after):
            corner = drawn
    return corner
