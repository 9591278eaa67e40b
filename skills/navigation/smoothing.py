"""From the corners of a way to a smooth path that is checked against the map, with a speed for each point."""

import math

import numpy as np
from numba import njit

from ...configs.schemas.robot import Base
from ...core import distance_field
from ...core.geometry import Points, wrap
from ...core.grid import Clearance
from .bezier import Floats, control_points, sample
from .path import SPACING, Path
from .rollouts import BRAKING, SLOWEST

BEAD = 0.15  # m between the points of the band that is relaxed
ROLLING_START = 1.0  # rad; for a larger turn onto the path the robot turns on the spot
REFINEMENTS = 6
EFFORT = 0.7  # the share of each limit that a plan uses, which leaves the rest for corrections


@njit("void(f8[:, ::1], f4[:, ::1], f8, f8, f8, i8)", cache=True, nogil=True)
def _relax(
    band: Points, room: distance_field.Field, size: float, least: float, comfortable: float, pinned: int
) -> None:
    """Ease a band's bends and push it off obstacles, in cells. No point moves to where it has too little room."""
    last = len(band) - 1
    for _ in range(120):
        for i in range(pinned, last):
            clearance, across, up = distance_field.sample(room, band[i, 0], band[i, 1], 0.0)
            push = 0.012 * (max(0.0, comfortable - clearance) / (comfortable - least)) ** 2 / size**2
            x, y = band[i, 0] + push * across, band[i, 1] + push * up
            for axis in range(2):
                pull = 0.04 * (band[i - 1, axis] + band[i + 1, axis] - 2 * band[i, axis])
                if 2 <= i < last - 1:
                    near, far = band[i - 1, axis] + band[i + 1, axis], band[i - 2, axis] + band[i + 2, axis]
                    pull += 0.15 * (4 * near - far - 6 * band[i, axis])
                else:
                    pull *= 8
                x, y = (x + pull, y) if axis == 0 else (x, y + pull)
            if distance_field.sample(room, x, y, 0.0)[0] >= min(least + 0.03, clearance):
                band[i, 0], band[i, 1] = x, y


def _evenly(points: Points, spacing: float) -> Points:
    along = np.append(0.0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))
    at = np.linspace(0, along[-1], 2 + int(along[-1] / spacing))
    return np.column_stack([np.interp(at, along, points[:, 0]), np.interp(at, along, points[:, 1])])


def smooth(
    corners: Points, heading: float, room: Clearance, least: float, comfortable: float, base: Base
) -> Path | None:
    """A curve along the corners. A leg whose curve has less room than it should is split, until none has."""
    band = _evenly(corners, BEAD)
    dx, dy = band[min(3, len(band) - 1)] - band[0]
    onward = band[0] + BEAD * np.array([math.cos(heading), math.sin(heading)])
    rolling = len(band) > 5 and abs(wrap(heading - math.atan2(dy, dx))) < ROLLING_START
    if rolling := rolling and room.at((onward[0], onward[1])) >= least:  # a point behind bends the band to the heading
        band = np.vstack([2 * band[0] - onward, band])
    cells = np.ascontiguousarray(room.to_cells(band))
    _relax(cells, room.metres, room.resolution, least, comfortable, 2 if rolling else 1)
    band = room.to_points(cells)
    if rolling:
        band = band[1:]
    knots = _evenly(band, 2 * BEAD)
    floor = min(least - 0.01, float(room.along(_evenly(band, SPACING)).min()) - 0.005)
    for refinement in range(REFINEMENTS):
        points, headings, curvatures, leg = sample(control_points(knots), SPACING)
        clearance = room.along(points).astype(np.float64)
        if (split := np.unique(leg[clearance < floor])).size == 0:
            along = np.append(0.0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))
            return Path(
                np.column_stack([points, headings, curvatures, along, _speeds(along, curvatures, clearance, base)])
            )
        knots = band if refinement == 0 else np.insert(knots, split + 1, (knots[split] + knots[split + 1]) / 2, axis=0)
    return None


def _speeds(along: Floats, curvatures: Floats, clearance: Floats, base: Base) -> Floats:
    """The fastest speeds that respect the base's limits, leave room for error, and end at rest."""
    bend = np.maximum(np.abs(curvatures), 1e-6)
    twist = np.maximum(np.abs(np.gradient(curvatures, along)), 1e-6)
    limits = np.minimum.reduce(
        [
            EFFORT * base.max_turn / bend,
            np.sqrt(EFFORT * base.max_accel / bend),
            np.sqrt(base.max_turn_accel / twist),
            0.1 + 2.5 * base.max_accel**0.5 * (clearance - base.half_width),
        ]
    ).clip(min(SLOWEST, base.max_speed), base.max_speed)
    limits[-1] = 0.0
    # Braking for every later limit: v(s)^2 <= v(s')^2 + 2 a (s' - s).
    budget = 2 * BRAKING * base.max_accel * along
    return np.sqrt(np.maximum(np.minimum.accumulate((limits**2 + budget)[::-1])[::-1] - budget, 0.0))
