"""Making a way through the joints into a path that the motors can follow."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.ndimage import gaussian_filter1d

from ...configs.schemas.arm_moves import MoveShape
from ...core.arrays import Floats
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.messages import CYCLE
from .shaping.balanced import balanced
from .shaping.input_shaped import input_shaped
from .shaping.limits import as_path, least_time
from .shaping.minimum_energy import minimum_energy
from .shaping.minimum_snap import minimum_snap
from .shaping.move import ClearTest, JointMove, Shaping, Unshaped
from .shaping.quintic import quintic, quintic_time

SAME_POSE = 1e-3  # rad


def _quintics(move: JointMove) -> list[Floats]:
    return [as_path(quintic(start, end), seconds) for start, end, seconds in move.legs()]


_SHAPES: dict[MoveShape, Callable[[JointMove], list[Floats]]] = {
    "quintic": _quintics,
    "minimum_snap": minimum_snap,
    "balanced": balanced,
    "input_shaped": input_shaped,
    "minimum_energy": minimum_energy,
}


def through(
    dynamics: Dynamics, waypoints: Sequence[Floats], payload: float, clear: ClearTest, shaping: Shaping
) -> list[Floats]:
    """Paths from rest to rest through poses, of which the first is the present one. It raises `Refusal`.

    The straight lines between the poses must be clear. A shape that leaves them is tested with `clear`.
    """
    move = JointMove(dynamics, _without_repeats(waypoints), payload, clear, shaping)
    if np.ptp(move.waypoints, axis=0).max() < SAME_POSE:
        return _quintics(move)
    try:
        return _SHAPES[shaping.shape or dynamics.arm.config.shape](move)
    except Unshaped as reason:
        move.report(f"The arm's move is a quintic, since {reason}.")
        return _quintics(move)


def straight(dynamics: Dynamics, start: Floats, end: Floats, payload: float) -> Floats:
    return as_path(quintic(start, end), quintic_time(dynamics, start, end, payload))


def as_recorded(dynamics: Dynamics, poses: Floats, payload: float, pace: float) -> Floats:
    """Poses a cycle apart, with the tremor smoothed out. It is slower than they were if it has to be."""
    padded = gaussian_filter1d(np.pad(poses, ((8, 8), (0, 0)), "edge"), 2.0, axis=0, mode="nearest")
    way = CubicSpline(np.linspace(0, 1, len(padded)), padded, bc_type="clamped")
    return as_path(way, max(CYCLE * (len(padded) - 1) / pace, least_time(dynamics, way, payload, len(padded))))


def _without_repeats(waypoints: Sequence[Floats]) -> Floats:
    """The first and the last are always kept."""
    kept = [waypoints[0]]
    for pose in waypoints[1:-1]:
        if abs(pose - kept[-1]).max() >= SAME_POSE:
            kept.append(pose)
    if len(kept) > 1 and abs(waypoints[-1] - kept[-1]).max() < SAME_POSE:
        kept.pop()
    return np.array([*kept, waypoints[-1]])
