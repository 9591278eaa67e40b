"""Making a way through the joints into a path that the motors can follow."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy.interpolate import CubicSpline, PPoly
from scipy.ndimage import gaussian_filter1d

from ...core.arrays import Floats
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.bodies.arm_messages import PATH_STEP
from ...hal.bodies.leg_messages import GRAVITY
from ...hal.messages import CYCLE
from .endings import Refusal
from .shaping.move import ClearTest, Shaping

USABLE = 0.8  # of each motor's torque; the rest is for the model's errors
QUICKEST = 0.4  # s
_SMOOTH_STEP = np.array([6.0, -15.0, 10.0, 0.0, 0.0, 0.0])  # from 0 to 1, with no speed or acceleration at either end


def through(
    dynamics: Dynamics, waypoints: Sequence[Floats], payload: float, clear: ClearTest, shaping: Shaping
) -> list[Floats]:
    """Paths from rest to rest through poses, of which the first is the present one. It raises `Refusal`.

    The straight lines between the poses must be clear. A shape that leaves them is tested with `clear`.
    """
    return [straight(dynamics, start, end, payload) for start, end in pairwise(waypoints)]


def straight(dynamics: Dynamics, start: Floats, end: Floats, payload: float) -> Floats:
    terms = np.outer(_SMOOTH_STEP, end - start)
    terms[-1] = start
    way = PPoly(terms[:, None], [0.0, 1.0])
    return _rows(way, max(QUICKEST, _least_time(dynamics, way, payload, 40)))


def as_recorded(dynamics: Dynamics, poses: Floats, payload: float, pace: float) -> Floats:
    """Poses a cycle apart, with the tremor smoothed out. It is slower than they were if it has to be."""
    padded = gaussian_filter1d(np.pad(poses, ((8, 8), (0, 0)), "edge"), 2.0, axis=0, mode="nearest")
    way = CubicSpline(np.linspace(0, 1, len(padded)), padded, bc_type="clamped")
    return _rows(way, max(CYCLE * (len(padded) - 1) / pace, _least_time(dynamics, way, payload, len(padded))))


def _least_time(dynamics: Dynamics, way: PPoly, payload: float, checks: int) -> float:
    """After Kvrgic and Vidakovic: what a motor has left after gravity bounds the acceleration that it can give."""
    arm = dynamics.arm
    shares = np.linspace(0, 1, checks)
    seconds = 0.0
    for pose, speeds, accelerations in zip(way(shares), way(shares, 1), way(shares, 2), strict=True):
        dynamics.move(pose, np.zeros_like(pose))
        moving = dynamics.jacobian[:3].copy()
        weight = dynamics.bias.copy()
        dynamics.move(pose, speeds)
        needed = dynamics.inertia @ accelerations + dynamics.bias - weight
        needed += payload * (moving @ accelerations + dynamics.coasting()[:3]) @ moving
        weight += payload * GRAVITY * moving[2]
        if (over := abs(weight) >= USABLE * arm.max_torque).any():
            raise Refusal(f'the joint "{arm.joints[over.argmax()]}" is too weak to hold the arm there')
        spare = USABLE * arm.max_torque - np.sign(needed) * weight
        drag = dynamics.model.dof_damping * abs(speeds)
        by_torque = ((drag + np.sqrt(drag**2 + 4 * spare * abs(needed))) / (2 * spare)).max()
        by_speed = abs(speeds).max() / arm.config.max_joint_speed, math.hypot(*moving @ speeds) / arm.config.max_speed
        seconds = max(seconds, by_torque, *by_speed)
    return seconds


def _rows(way: PPoly, seconds: float) -> Floats:
    steps = math.ceil(seconds / PATH_STEP)
    shares = np.linspace(0, 1, steps + 1)
    path = np.stack([way(shares, order) / (steps * PATH_STEP) ** order for order in range(3)], axis=1)
    path[-1, 1:] = 0
    return path
