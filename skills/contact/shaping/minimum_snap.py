"""One smooth curve through all the waypoints, with no stop at any.

It begins as Rendón's curve of least snap. That meets a limit at one moment only, so it is then hurried: of the curves
that keep within the limits in a shorter time, it is the one with the least snap.
"""

import math
from itertools import pairwise

import numpy as np
from scipy.interpolate import BSpline
from scipy.optimize import minimize

from ....core.arrays import Floats
from ..endings import Refusal
from .limits import QUICKEST, USABLE, Curve, JointLoads, as_path, loads_along, time_needed
from .move import JointMove, Unshaped
from .quintic import PEAK_ACCELERATION, quintic_time
from .snap_curves import bends, least_within, moments_in, snap_spline

SPLITS = 3  # times that a leg which is not clear may be halved
MOST_TRIALS = 200  # of the ways to share the time among the legs
MOST_CHANGE = 1.2  # of the logarithm of a leg's time, from the first guess
MOMENTS = 16  # in each leg, at which the limits are applied
CHECKS = 40  # in each leg, at which the result is timed
MOST_HURRIED_LEGS = 8  # beyond which hurrying would take too long to work out
MOST_HURRY = 0.55  # the least share of its time that a curve is tried in
BISECTIONS = 5
NEAR_A_LIMIT = 0.25  # the share of a limit from which it is put to the solver


def minimum_snap(move: JointMove) -> list[Floats]:
    """Where the curve is not clear, the middle of that straight leg becomes a waypoint, which draws the curve in."""
    hardest = _quintics_hardest(move)
    hardest = move.dynamics.arm.config.max_joint_acceleration or hardest
    for _ in range(SPLITS + 1):
        waypoints = move.waypoints
        try:
            snap = _SnapCurve(move, hardest)
            curve, seconds = snap.hurried()
        except Refusal as refusal:  # the curve may reach further out than the straight legs do
            raise Unshaped(str(refusal)) from None
        legs = range(len(waypoints) - 1)
        blocked = np.flatnonzero([not move.allows(curve, snap.times[leg], snap.times[leg + 1]) for leg in legs])
        if not len(blocked):
            return [as_path(curve, max(QUICKEST, seconds, move.shaping.seconds))]
        middles = (waypoints[blocked] + waypoints[blocked + 1]) / 2
        move = move._replace(waypoints=np.insert(waypoints, blocked + 1, middles, axis=0))
    raise Unshaped("a curve through its waypoints would not be clear")


def _quintics_hardest(move: JointMove) -> float:
    """The greatest acceleration of a joint [rad/s^2], if the move were made of the quickest quintics."""
    return max(
        PEAK_ACCELERATION * abs(end - start).max() / quintic_time(move.dynamics, start, end, move.payload) ** 2
        for start, end in pairwise(move.waypoints)
    )


class _SnapCurve:
    """A curve of least snap, whose joints accelerate at no more than `hardest` [rad/s^2].

    `times` has the share of the time at which it passes each waypoint. The arm's poses change little with the timing,
    so its dynamics are held fixed while that is sought. Only the result is timed exactly.
    """

    def __init__(self, move: JointMove, hardest: float) -> None:
        self._move = move
        self._hardest = hardest
        guess = np.sqrt(abs(np.diff(move.waypoints, axis=0)).max(axis=1))
        guess[[0, -1]] *= 1.3  # these start or end at rest
        self._take(_shares(guess))
        if len(guess) > 1:
            self._take(self._quickest_times(guess))

    def hurried(self) -> tuple[Curve, float]:
        """The quickest curve that is found, and its seconds."""
        best: Curve = self._plain
        enough = quickest = self._seconds(best)
        too_few = max(MOST_HURRY * enough, QUICKEST, self._move.shaping.seconds)
        if too_few >= enough or len(self.times) - 1 > MOST_HURRIED_LEGS:
            return best, quickest
        shapes = bends(self.times)
        for _ in range(BISECTIONS):
            trial = (too_few + enough) / 2
            curve = self._bent(shapes, trial)
            if curve is not None and (seconds := self._seconds(curve)) < quickest:
                best, quickest, enough = curve, seconds, trial
            else:
                too_few = trial
        return best, quickest

    def _take(self, times: Floats) -> None:
        move = self._move
        dynamics = move.dynamics
        self.times = times
        self._plain = snap_spline(times, move.waypoints)
        self._moments = moments_in(times, MOMENTS)
        self._loads = loads_along(dynamics, self._plain, move.payload, self._moments)
        jacobians = []
        inertias = []
        for pose in self._plain(self._moments):
            dynamics.move(pose, np.zeros_like(pose))
            jacobians.append(dynamics.jacobian[:3].copy())
            inertias.append(dynamics.inertia + move.payload * jacobians[-1].T @ jacobians[-1])
        self._jacobians = np.array(jacobians)
        self._inertias = np.array(inertias)

    def _needed(self, loads: JointLoads) -> float:
        return max(time_needed(self._move.dynamics, loads), math.sqrt(abs(loads.accelerations).max() / self._hardest))

    def _seconds(self, curve: Curve) -> float:
        move = self._move
        return self._needed(loads_along(move.dynamics, curve, move.payload, moments_in(self.times, CHECKS)))

    def _quickest_times(self, guess: Floats) -> Floats:
        def times_for(changes: Floats) -> Floats:
            return _shares(guess * np.exp(np.append(0.0, changes.clip(-MOST_CHANGE, MOST_CHANGE))))

        def seconds(changes: Floats) -> float:
            times = times_for(changes)
            curve = snap_spline(times, self._move.waypoints)
            moments = moments_in(times, MOMENTS)
            speeds, accelerations = curve(moments, 1), curve(moments, 2)
            tool_speeds = np.linalg.norm(np.einsum("nij,nj->ni", self._jacobians, speeds), axis=1)
            inertial = np.einsum("nij,nj->ni", self._inertias, accelerations)
            return self._needed(JointLoads(speeds, tool_speeds, accelerations, inertial, self._loads.weight))

        count = len(guess) - 1
        simplex = np.vstack([np.zeros(count), 0.3 * np.eye(count)])
        options = {"initial_simplex": simplex, "maxfev": MOST_TRIALS, "xatol": 0.02, "fatol": 0.01}
        return times_for(minimize(seconds, simplex[0], method="Nelder-Mead", options=options).x)

    def _bent(self, shapes: BSpline, seconds: float) -> Curve | None:
        """The curve of least snap that keeps within the limits in that time, if there is one."""
        arm = self._move.dynamics.arm
        loads = self._loads
        alone = np.broadcast_to(np.eye(len(arm.joints)), self._inertias.shape)
        headings = np.einsum("nij,nj->ni", self._jacobians, loads.speeds) / (loads.tool_speeds[:, None] + 1e-9)
        onwards = np.einsum("ni,nij->nj", headings, self._jacobians)[:, None]
        drag = self._move.dynamics.model.dof_damping * loads.speeds / seconds
        limited = [  # its value on the plain curve, how it follows a derivative of the angles, which one, and its most
            (loads.speeds / seconds, alone, 1, arm.config.max_joint_speed),
            (loads.tool_speeds[:, None] / seconds, onwards, 1, arm.config.max_speed),
            (loads.accelerations / seconds**2, alone, 2, self._hardest),
            (loads.inertial / seconds**2 + loads.weight + drag, self._inertias, 2, USABLE * arm.max_torque),
        ]
        rows = []
        bounds = []
        for values, slopes, order, most in limited:
            by_weight = np.einsum("nij,nb->nibj", slopes, shapes(self._moments, order) / seconds**order)
            near = np.broadcast_to((abs(values) > NEAR_A_LIMIT * most).any(axis=0), values.shape)
            for sign in (1, -1):
                rows.append(sign * by_weight.reshape(*values.shape, -1)[near])
                bounds.append((most - sign * values)[near])
        if (weights := least_within(np.vstack(rows), np.concatenate(bounds))) is None:
            return None
        plain = self._plain
        mixture = weights.reshape(-1, len(arm.joints))
        return lambda shares, order: plain(shares, order) + shapes(shares, order) @ mixture


def _shares(lengths: Floats) -> Floats:
    times = np.append(0.0, np.cumsum(lengths))
    return times / times[-1]
