"""The mathematics of curves of least snap, which is the fourth derivative.

The Euler-Lagrange equation of the integral of snap squared makes each piece a polynomial of degree 7, and the curve
smooth up to its sixth derivative. So it is an interpolating spline. It starts and ends as the quintic does, with no
speed or acceleration. The jerk is left free there, and the natural condition for that is no snap.
"""

import numpy as np
from scipy.interpolate import BSpline, make_interp_spline
from scipy.linalg import null_space
from scipy.optimize import nnls

from ....core.arrays import Floats

DEGREE = 7
PIECES = 4  # of a bend, in each leg


def snap_spline(times: Floats, waypoints: Floats) -> BSpline:
    """The curve of least snap that is at each waypoint at its time, and at rest at both ends."""
    at_rest = [(order, np.zeros(waypoints.shape[1])) for order in (1, 2, 4)]
    return make_interp_spline(times, waypoints, k=DEGREE, bc_type=(at_rest, at_rest))


def bends(times: Floats) -> BSpline:
    """Curves, a column each, that can be added to a joint's `snap_spline` and leave its waypoints and ends alone.

    They are orthonormal in snap, and the spline is orthogonal to them since it is the minimum. So a mixture of them
    adds the sum of its squared weights to the integral of snap squared.
    """
    breaks = moments_in(times, PIECES)
    knots = np.pad(breaks, DEGREE, "edge")
    basis = BSpline(knots, np.eye(len(knots) - DEGREE - 1), DEGREE)
    ends = times[[0, -1]]
    free = null_space(np.vstack([basis(times), basis(ends, 1), basis(ends, 2)]))
    nodes, weights = np.polynomial.legendre.leggauss(4)  # exact for the square of a cubic
    halves = np.diff(breaks)[:, None] / 2
    snaps = basis((breaks[:-1, None] + halves * (1 + nodes)).ravel(), 4) @ free
    triangle = np.linalg.qr(np.sqrt(halves * weights).reshape(-1, 1) * snaps, mode="r")
    return BSpline(knots, free @ np.linalg.inv(triangle), DEGREE)


def least_within(rows: Floats, bounds: Floats) -> Floats | None:
    """The shortest x with rows @ x <= bounds, if there is one. It is Lawson and Hanson's least-distance programme."""
    sizes = np.linalg.norm(rows, axis=1)
    used = sizes > 1e-9 * sizes.max()
    if (bounds[~used] < 0).any():
        return None
    limits = bounds[used] / sizes[used]
    if limits.min() >= 0:
        return np.zeros(rows.shape[1])
    scale = -100 * limits.min()  # about the size of x, which keeps the last division well conditioned
    dual = -np.vstack([rows[used].T / sizes[used], limits / scale])
    goal = np.append(np.zeros(rows.shape[1]), 1.0)
    try:
        left = dual @ nnls(dual, goal)[0] - goal
    except RuntimeError:  # it did not converge
        return None
    return -scale * left[:-1] / left[-1] if left[-1] < -1e-8 else None


def moments_in(times: Floats, each: int) -> Floats:
    """Each leg between the times, however short it is, cut into as many equal parts."""
    legs = len(times) - 1
    return np.interp(np.linspace(0, legs, each * legs + 1), np.arange(legs + 1), times)
