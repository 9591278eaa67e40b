"""The plain shape: a straight line in the joints, with a stop at each end."""

import math

import numpy as np
from scipy.interpolate import PPoly

from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics
from .limits import QUICKEST, least_time

PEAK_ACCELERATION = 10 / math.sqrt(3)  # for a unit of distance in a unit of time
_SMOOTH_STEP = np.array([6.0, -15.0, 10.0, 0.0, 0.0, 0.0])  # from 0 to 1, with no speed or acceleration at either end


def quintic(start: Floats, end: Floats) -> PPoly:
    terms = np.outer(_SMOOTH_STEP, end - start)
    terms[-1] = start
    return PPoly(terms[:, None], [0.0, 1.0])


def quintic_time(dynamics: Dynamics, start: Floats, end: Floats, payload: float) -> float:
    return max(QUICKEST, least_time(dynamics, quintic(start, end), payload))
