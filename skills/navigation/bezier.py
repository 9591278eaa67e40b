"""Piecewise cubic Bezier curves with continuous curvature. docs/methods.md has the derivation."""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import solve_banded

from ...core.arrays import Floats
from ...core.geometry import Points


def control_points(knots: Points) -> Floats:
    """Four control points for each leg, shape (legs, 4, 2), of the C2 curve through distinct knots.

    Each leg's parameter runs over its own length, so short legs beside long ones do not loop. The curve leaves and
    arrives along the first and last legs.
    """
    legs = np.diff(knots, axis=0)
    lengths = np.hypot(*legs.T)
    slopes = legs / lengths[:, None]
    bands = np.zeros((3, len(knots)))
    right = np.empty_like(knots)
    bands[1] = 1.0
    bands[0, 2:] = lengths[:-1]
    bands[1, 1:-1] = 2 * (lengths[:-1] + lengths[1:])
    bands[2, :-2] = lengths[1:]
    right[1:-1] = 3 * (lengths[1:, None] * slopes[:-1] + lengths[:-1, None] * slopes[1:])
    right[0] = slopes[0]
    right[-1] = slopes[-1]
    tangents = solve_banded((1, 1), bands, right)
    third = lengths[:, None] / 3
    return np.stack([knots[:-1], knots[:-1] + third * tangents[:-1], knots[1:] - third * tangents[1:], knots[1:]], 1)


def sample(controls: Floats, spacing: float) -> tuple[Points, Floats, Floats, NDArray[np.intp]]:
    """Points about `spacing` apart, with the heading, the curvature and the number of the leg at each."""
    counts = np.maximum(2, np.ceil(np.hypot(*(controls[:, 3] - controls[:, 0]).T) / spacing)).astype(np.intp)
    leg = np.append(np.repeat(np.arange(len(controls)), counts), len(controls) - 1)
    t = ((np.arange(len(leg)) - (np.cumsum(counts) - counts)[leg]) / counts[leg])[:, None]
    a, b, c, d = controls[leg].transpose(1, 0, 2)
    u = 1 - t
    points = u**3 * a + 3 * u * t * (u * b + t * c) + t**3 * d
    dx, dy = (3 * (u**2 * (b - a) + 2 * u * t * (c - b) + t**2 * (d - c))).T
    ddx, ddy = (6 * (u * (c - 2 * b + a) + t * (d - 2 * c + b))).T
    return points, np.arctan2(dy, dx), (dx * ddy - dy * ddx) / np.maximum(np.hypot(dx, dy), 1e-6) ** 3, leg
