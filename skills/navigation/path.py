"""From the corners of a way to a smooth path that is checked against the map, with a speed for each point."""

import itertools
import math
from dataclasses import dataclass

import numpy as np

from ...configs.robot import Base
from ...core.geometry import Points, wrap
from ...core.grid import Clearance
from .bezier import Floats, control_points, sample

SPACING = 0.025  # m between a path's points
LONGEST_LEG = 0.9  # m; a curve through closer knots strays less from the way
SHORTEST_LEG = 0.02  # m
ROLLING_START = 0.7  # rad; for a larger turn onto the path the robot turns on the spot
REFINEMENTS = 8
EFFORT = 0.6  # the share of each limit that a plan uses, which leaves the rest for corrections
SLOWEST = 0.04  # m/s


@dataclass(frozen=True, eq=False)
class Path:
    """Arrays with a row for each point. `along` is the distance from the start."""

    points: Points
    headings: Floats
    curvatures: Floats
    along: Floats
    speeds: Floats

    @property
    def length(self) -> float:
        return float(self.along[-1])


def smooth(corners: Points, heading: float, room: Clearance, least: float, base: Base) -> Path | None:
    """A curve through the corners. A leg whose curve has less room than it should is split, until none has."""
    knots = _knots(corners)
    first = math.atan2(knots[1, 1] - knots[0, 1], knots[1, 0] - knots[0, 0])
    rolling = abs(wrap(heading - first)) < ROLLING_START and room.at((knots[0, 0], knots[0, 1])) > least + 0.1
    for _ in range(REFINEMENTS):
        points, headings, curvatures, leg = sample(control_points(knots, heading if rolling else None), SPACING)
        clearance = room.along(points).astype(np.float64)
        tight = [
            index
            for index in np.unique(leg[clearance < least + 0.05]).tolist()
            if clearance[leg == index].min() < min(least + 0.05, room.between(*knots[index : index + 2]) - 0.01)
        ]
        if not tight:
            along = np.append(0.0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))
            return Path(points, headings, curvatures, along, _speeds(along, curvatures, clearance, base))
        split = np.array(tight)
        knots = np.insert(knots, split + 1, (knots[split] + knots[split + 1]) / 2, axis=0)
    return None


def _knots(corners: Points) -> Points:
    kept = [corners[0]]
    for corner in corners[1:-1]:
        if min(math.dist(corner, kept[-1]), math.dist(corner, corners[-1])) > SHORTEST_LEG:
            kept.append(corner)
    legs = [
        np.linspace(start, end, 1 + int(math.dist(start, end) / LONGEST_LEG), endpoint=False)
        for start, end in itertools.pairwise([*kept, corners[-1]])
    ]
    return np.vstack([*legs, corners[-1]])


def _speeds(along: Floats, curvatures: Floats, clearance: Floats, base: Base) -> Floats:
    """The fastest speeds that respect the base's limits, leave room for error, and end at rest."""
    bend = np.maximum(np.abs(curvatures), 1e-6)
    twist = np.maximum(np.abs(np.gradient(curvatures, along)), 1e-6)
    limits = np.minimum.reduce(
        [
            EFFORT * base.max_turn / bend,
            np.sqrt(EFFORT * base.max_accel / bend),
            np.sqrt(EFFORT * base.max_turn_accel / twist),
            0.1 + 2.5 * base.max_accel**0.5 * (clearance - base.outer_radius),
        ]
    ).clip(min(SLOWEST, base.max_speed), base.max_speed)
    limits[-1] = 0.0
    # Braking for every later limit: v(s)^2 <= v(s')^2 + 2 a (s' - s).
    budget = 2 * EFFORT * base.max_accel * along
    return np.sqrt(np.maximum(np.minimum.accumulate((limits**2 + budget)[::-1])[::-1] - budget, 0.0))
