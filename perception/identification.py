"""How the base answers commands, found while it drives by a linear Kalman filter on v(k) = a v(k-1) + b u(k-2)."""

import math
from collections import deque

from ..core.geometry import clamp
from ..hal.messages import CYCLE

GATE = 16.0  # squared standard deviations
DRIFT = 1e-7  # the variance that each parameter gains in a step, so that a new load or floor is learnt


class Response:
    """One axis. `gain` is the steady velocity over the command, and `lag` [s] the time constant."""

    def __init__(self, most: float, most_accel: float, noise: float) -> None:
        self._most, self._most_step, self._noise = most, most_accel * CYCLE, noise
        self._commands = deque([0.0, 0.0], 2)
        self._velocity = 0.0
        self._a, self._b = 0.0, 1.0
        self._aa, self._ab, self._bb = 0.1, -0.09, 0.1  # a + b is near 1 whatever the lag
        self.gain, self.lag = 1.0, 0.0

    def command(self, velocity: float) -> None:
        self._commands.append(velocity if math.isfinite(velocity) else 0.0)

    def measure(self, velocity: float) -> None:
        before, command, self._velocity = self._velocity, self._commands[0], velocity
        if abs(command) < 0.05 * self._most or not math.isfinite(velocity + before):
            return
        expected = self._a * before + self._b * command
        # At a limit of speed or acceleration the base is not linear, and a stalled base tells nothing.
        if abs(velocity - before) > 0.7 * self._most_step or not 0 < abs(velocity) < 0.97 * self._most:
            return
        self._aa, self._bb = self._aa + DRIFT, self._bb + DRIFT
        ka, kb = self._aa * before + self._ab * command, self._ab * before + self._bb * command
        total = ka * before + kb * command + 2 * (self._noise * velocity) ** 2 + (0.005 * self._most) ** 2
        if (velocity - expected) ** 2 > GATE * total:  # a limit after all, or a knock: doubt the estimate a little
            self._aa, self._bb = self._aa + 1000 * DRIFT, self._bb + 1000 * DRIFT
            return
        self._a += ka / total * (velocity - expected)
        self._b += kb / total * (velocity - expected)
        self._aa, self._ab, self._bb = (
            self._aa - ka * ka / total,
            self._ab - ka * kb / total,
            self._bb - kb * kb / total,
        )
        self.gain = clamp(self._b / max(0.02, 1 - self._a), 0.3, 2.0)
        self.lag = -CYCLE / math.log(min(self._a, 0.96)) if self._a > 0.01 else 0.0
