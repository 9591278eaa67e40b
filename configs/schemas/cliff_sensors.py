"""A robot file's cliff sensors, and where a base touches the floor."""

import math
from typing import Annotated

from pydantic import Field

from ...core.geometry import Point, Pose
from ..reading.fields import PointField, Positive
from ..reading.section import Section

BEYOND_OUTLINE = 0.05  # m, at which the usual sensors meet the floor
WHEELS, CASTERS = 0.65, 0.7  # of the way from a base's centre to its side, and to each end

Outline = tuple[float, float, float]  # as `Base.shape` gives it

_RING = {  # where each is along the outline's straight parts, as shares, and the way out from there [degrees]
    "cliff_front": (1, 0, 0),
    "cliff_front_left": (1, 1, 25),
    "cliff_front_right": (1, -1, -25),
    "cliff_side_left": (0.5, 1, 60),
    "cliff_side_right": (0.5, -1, -60),
    "cliff_back_side_left": (-0.5, 1, 120),
    "cliff_back_side_right": (-0.5, -1, -120),
    "cliff_back_left": (-1, 1, 155),
    "cliff_back_right": (-1, -1, -155),
    "cliff_back": (-1, 0, 180),
}


class CliffSensors(Section):
    """Sensors that look down, and tell whether the floor is there.

    Attributes:
        at: Where each meets the floor [m, in the robot's frame], by its name. By default, ten ring the base.
        rate: In Hz.
        overrun: How far [m] the base can go on, once one has passed an edge. By default it follows from `at`.
    """

    at: Annotated[dict[str, PointField], Field(min_length=1, max_length=64)] | None = None
    rate: Annotated[float, Field(ge=5)] = 20.0
    overrun: Positive | None = None

    def spots(self, outline: Outline) -> dict[str, Point]:
        """`at`, or else the usual ring for a base of this outline."""
        if self.at:
            return self.at
        half_length, half_width, radius = outline
        out = radius + BEYOND_OUTLINE
        return {
            name: Pose(ahead * half_length, left * half_width, math.radians(way)).outward(out, 0.0).point
            for name, (ahead, left, way) in _RING.items()
        }


def supports(outline: Outline) -> list[Point]:
    """Where a base is taken to stand on the floor: its two wheels, and then a caster at each end."""
    half_length, half_width, radius = outline
    track = WHEELS * (half_width + radius)
    reach = CASTERS * (half_length + radius)
    return [(0.0, track), (0.0, -track), (reach, 0.0), (-reach, 0.0)]
