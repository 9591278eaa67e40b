"""Joint speeds from encoders, after Qi and others: a Kalman filter whose state has a disturbance in it."""

import numpy as np
from numba import njit
from scipy.linalg import solve_discrete_are

from ...core.arrays import Floats

AGILITY = 0.25  # how far the disturbance can move a joint in a tick, in standard deviations of the encoder


def observer_gains(period: float) -> Floats:
    """The steady ones, for the angle, the speed, and the acceleration that the model leaves out."""
    step = np.array([[1.0, 1.0, 0.5], [0.0, 1.0, 1.0], [0.0, 0.0, 1.0]])
    spread = solve_discrete_are(step.T, np.eye(3)[:, :1], np.diag([0.0, 0.0, AGILITY**2]), np.ones((1, 1)))
    return spread[0] / (spread[0, 0] + 1) / period ** np.arange(3)


@njit(cache=True)
def observe(state: Floats, gains: Floats, angle: float, modelled: float, period: float) -> None:
    """Move one joint's state on. `modelled` is the acceleration that the last tick's torques should have caused."""
    acceleration = modelled + state[2]
    state[0] += period * (state[1] + period * acceleration / 2)
    state[1] += period * acceleration
    surprise = angle - state[0]
    for index in range(3):
        state[index] += gains[index] * surprise
