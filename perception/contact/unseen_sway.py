"""How much an arm's support may be swaying where no sensor shows it."""

import math

import numpy as np

from ...core.arrays import Floats


class UnseenSway:
    """A bound on the angular acceleration [rad/s^2] of a sprung support, about each of the robot's axes.

    A spring takes up a load that comes slowly. What comes faster than its `response` [s] sets it swinging, and that
    dies away over `rings` [s]. The phase is not followed, since a small error in the stiffness would soon spoil it.
    """

    def __init__(self, response: float, rings: float) -> None:
        self._response = response
        self._rings = rings
        self._borne = np.zeros(3)
        self.bound = np.zeros(3)

    def update(self, load: Floats, seconds: float) -> None:
        """`load` is the angular acceleration that the support would have had over that time if it had no spring."""
        self._borne += (load - self._borne) * (1 - math.exp(-seconds / self._response))
        self.bound = np.maximum(self.bound * math.exp(-seconds / self._rings), abs(load - self._borne))
