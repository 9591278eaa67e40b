"""Following the robot from scan to scan, on the surfaces that it has just seen."""

import math

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Pose
from .registration import CloudFit, MatchTarget

FEWEST_MATCHES = 15  # points
LEAST_WINDOW = np.array([0.15, 0.15, 0.08])  # m, m, rad that are searched beyond three standard deviations
WIDEST_WINDOW = np.array([1.5, 1.5, 1.0])
SLIP = np.diag(np.square([0.25, 0.25, 0.25]))  # m, m, rad: the doubt after a slip or a shove
POOR_FIT = 0.6  # the share of the points that fit, under which one of those is suspected
CLEARLY_BETTER = 0.25  # of the points, that must fit besides for it to be believed


def odometry_covariance(motion: Pose, noise: float) -> Floats:
    """Of a step that the wheels have counted. `noise` is their error as a share of the motion."""
    distance = math.hypot(motion.x, motion.y)
    turn = abs(motion.yaw)
    shift = 0.01 + noise * (distance + 0.3 * turn)
    swing = 0.005 + noise * (turn + 0.7 * distance)
    return np.diag(np.square([shift, shift, swing]))


def track(target: MatchTarget, cloud: Floats, guess: Pose, covariance: Floats) -> CloudFit | None:
    """Where a cloud fits near a guess, or None if too little of it does."""
    if len(cloud) < FEWEST_MATCHES:
        return None
    fit = _best_fit(target, cloud, guess, covariance)
    if fit.matched < POOR_FIT * len(cloud):
        slipped = _best_fit(target, cloud, guess, covariance + SLIP)
        if slipped.matched >= fit.matched + CLEARLY_BETTER * len(cloud):
            fit = slipped
    return fit if fit.matched >= FEWEST_MATCHES else None


def _best_fit(target: MatchTarget, cloud: Floats, guess: Pose, covariance: Floats) -> CloudFit:
    window = np.minimum(LEAST_WINDOW + 3 * np.sqrt(covariance.diagonal()), WIDEST_WINDOW)
    [start] = target.search(cloud, guess, covariance, window)
    return target.align(cloud, start, guess, covariance)
