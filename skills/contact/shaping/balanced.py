"""Moves that shake the base little, after Acevedo, Orvañanos-Guerrero, Velázquez and Arakelian.

The force on the base, beyond the arm's weight, is the arm's mass times the acceleration of its centre of mass. Over a
given time, its peak is least if that centre goes in a straight line, with one even push and one even pull.
"""

from collections.abc import Iterator

import numpy as np
from scipy.interpolate import CubicSpline, PPoly

from ....core.arrays import Floats
from ..endings import Refusal
from .limits import Curve, as_path, least_time
from .move import JointMove, MoveLeg
from .quintic import quintic

RAMP = 0.025  # the share of the time in which the push builds up, since a step would set things ringing
KNOTS = 17
STRAIGHTENINGS = (1.0, 0.6, 0.3)  # how far the centre of mass is drawn from its own way towards the straight line
MOST_DELAY = 1.25  # times as long as the quintic
AXIS_WEIGHT = 0.5  # m of error in the centre of mass that a radian of the tool's tilt counts as
BEND_WEIGHT = 0.015  # the same for a radian of a joint, which keeps the bend small near a singular pose


def balanced(move: JointMove) -> list[Floats]:
    return [_balanced_leg(move, leg) for leg in move.legs()]


def bang_bang() -> PPoly:
    """From 0 to 1, with an even push and an even pull that are joined by ramps. Its peak is 4 / (1 - 2 RAMP)."""
    breaks = np.array([0.0, RAMP, 0.5 - RAMP, 0.5 + RAMP, 1 - RAMP, 1.0])
    pushes = np.array([0.0, 1.0, 1.0, -1.0, -1.0, 0.0])
    progress = PPoly(np.array([np.diff(pushes) / np.diff(breaks), pushes[:-1]]), breaks).antiderivative(2)
    return PPoly(progress.c / progress(1.0), breaks)


def _balanced_leg(move: JointMove, leg: MoveLeg) -> Floats:
    """Of the curves that are clear and not much slower, the one that shakes least in a given time."""
    plain = quintic(leg.start, leg.end)
    to_beat = _peak_shaking(move, plain)
    rated = [(_peak_shaking(move, curve), curve) for curve in _curves(move, leg)]
    blocked = False
    for shaking, curve in sorted(rated, key=lambda pair: pair[0]):
        if shaking >= to_beat:
            break
        try:
            seconds = least_time(move.dynamics, curve, move.payload, 81)
        except Refusal:  # it reaches further out than the straight leg does
            continue
        if seconds > MOST_DELAY * leg.seconds:
            continue
        if move.allows(curve):
            if blocked:
                move.report("The arm's move is only partly balanced, since the best curve would not be clear.")
            return as_path(curve, max(seconds, leg.seconds))
        blocked = True
    if blocked:
        move.report("The arm's move is a quintic, since a balanced curve would not be clear.")
    return as_path(plain, leg.seconds)


def _curves(move: JointMove, leg: MoveLeg) -> Iterator[Curve]:
    evenly = np.linspace(0, 1, KNOTS)
    line = np.linspace(leg.start, leg.end, KNOTS)
    yield _driven(CubicSpline(evenly, line))
    centres = _centres(move, line)
    if np.linalg.norm(centres[-1] - centres[0]) < 1e-3:
        return
    along = _shares_of_length(centres)
    yield _driven(CubicSpline(along, line))
    chord = centres[0] + np.outer(along, centres[-1] - centres[0])
    for straightening in STRAIGHTENINGS:
        goals = centres + straightening * (chord - centres)
        poses = np.array([_with_centre_at(move, pose, goal) for pose, goal in zip(line, goals, strict=True)])
        yield _driven(CubicSpline(_shares_of_length(_centres(move, poses)), poses))


def _driven(way: CubicSpline) -> Curve:
    """A way that is gone along by `bang_bang`, with its derivatives by the chain rule."""
    progress = bang_bang()

    def curve(shares: Floats, order: int) -> Floats:
        along = progress(shares)
        if order == 0:
            return way(along)
        speed = progress(shares, 1)[:, None]
        if order == 1:
            return way(along, 1) * speed
        return way(along, 2) * speed**2 + way(along, 1) * progress(shares, 2)[:, None]

    return curve


def _with_centre_at(move: JointMove, near: Floats, goal: Floats) -> Floats:
    """A pose near another that has its centre of mass at a goal, and the tool pointing as it did. By Gauss-Newton."""
    dynamics = move.dynamics
    dynamics.place(near)
    axis = dynamics.frame[:, 2].copy()
    across = np.eye(3) - np.outer(axis, axis)
    pose = near
    for _ in range(4):
        dynamics.place(pose)
        misses = [
            goal - dynamics.centre_of_mass(move.payload),
            AXIS_WEIGHT * np.cross(dynamics.frame[:, 2], axis),
            BEND_WEIGHT * (near - pose),
        ]
        slopes = [
            dynamics.centre_jacobian(move.payload),
            AXIS_WEIGHT * across @ dynamics.jacobian[3:],
            BEND_WEIGHT * np.eye(len(pose)),
        ]
        pose = pose + np.linalg.lstsq(np.vstack(slopes), np.concatenate(misses))[0]
    return pose


def _centres(move: JointMove, poses: Floats) -> Floats:
    centres = np.empty((len(poses), 3))
    for row, pose in enumerate(poses):
        move.dynamics.place(pose)
        centres[row] = move.dynamics.centre_of_mass(move.payload)
    return centres


def _shares_of_length(points: Floats) -> Floats:
    lengths = np.append(0.0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1) + 1e-9))
    return lengths / lengths[-1]


def _peak_shaking(move: JointMove, curve: Curve) -> float:
    """The greatest acceleration of the centre of mass [m/s^2], if the curve took a second."""
    steps = 80
    centres = _centres(move, curve(np.linspace(0, 1, steps + 1), 0))
    return float(np.linalg.norm(np.diff(centres, 2, axis=0), axis=1).max()) * steps**2
