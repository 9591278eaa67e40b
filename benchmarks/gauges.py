"""How a hexapod really stands and slips, read from MuJoCo's contacts at every tick of its controller."""

import math

import numpy as np

from thymos.core.polygon import depth, sides
from thymos.hal.bodies.leg_messages import TICK
from thymos.hal.sim.mujoco.backend import MujocoBackend


class Gauges:
    """`least_margin` is the static stability margin on the feet that bear any load.

    `slip` is how far the feet's own surfaces have slid over the ground, summed over the six. Rolling is not slip.
    """

    def __init__(self, backend: MujocoBackend) -> None:
        self._backend, tick = backend, backend._tick
        backend._tick = lambda heights: (tick(heights), self._read())  # pyright: ignore
        self.reset()

    def reset(self) -> None:
        self.least_margin, self.slip, self.unstable = math.inf, 0.0, 0.0

    def _read(self) -> None:
        backend = self._backend
        data, contacts = backend._data, backend._contacts
        down = contacts.loads > 0
        margin = depth(sides(backend._chassis.feet()[down, :2]), *data.subtree_com[contacts._torso][:2])
        self.least_margin, self.unstable = min(self.least_margin, margin), self.unstable + TICK * (margin <= 0)
        sliding = np.zeros(6)
        for (first, second), row in zip(data.contact.geom.tolist(), data.contact.efc_address.tolist(), strict=True):
            leg = contacts._shins.get(contacts._links[first], contacts._shins.get(contacts._links[second]))
            if leg is not None and row >= 0 and data.efc_force[row] > 0:
                sliding[leg] = max(sliding[leg], math.hypot(*data.efc_vel[row + 1 : row + 3]))
        self.slip += TICK * float(sliding[down].sum())
