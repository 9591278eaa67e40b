"""How the base answers commands, found while it drives by linear Kalman filters on v(k) = a v(k-1) + b u(k-delay).

A wrong delay is taken for a low gain and a long lag, with which turning would oscillate. So there is a filter for each.
"""

import math
from collections import deque

from ...core.geometry import clamp
from ...hal.messages import CYCLE

GATE = 16.0  # squared standard deviations
DRIFT = 1e-7  # the variance that each parameter gains in a step, so that a new load or floor is learnt
USUAL_DELAY, LONGEST_DELAY = 2, 5  # cycles
MEMORY = 0.98  # the share of a filter's past errors that is kept at each step
MISFIT = 3.0  # squared standard deviations of mean error, over which a true base is the better guess
DEAF = 0.98  # an `a` from which a filter only repeats the last velocity, and has learnt nothing of the commands
RAMPING = 0.7  # of the limit of acceleration, over which the base is taken to be at it
BETTER = 0.5  # of the errors of the filter in use, under which another takes over


class AxisResponse:
    """An estimate of how the base answers commands of speed, or of turn rate.

    Attributes:
        gain: The steady velocity over the command.
        lag: The time constant [s].
    """

    def __init__(self, most: float, most_accel: float, noise: float) -> None:
        self._most = most
        self._most_step = most_accel * CYCLE
        self._noise = noise
        self._commands = deque([0.0] * LONGEST_DELAY, LONGEST_DELAY)
        self._velocity = 0.0
        self._in_step = LONGEST_DELAY
        self._fits = [_Fit(delay) for delay in range(1, LONGEST_DELAY + 1)]
        self._best = self._fits[USUAL_DELAY - 1]
        self._waiting: tuple[float, tuple[float, ...], float] | None = None  # a sample, until the next is known
        self.gain = 1.0
        self.lag = 0.0

    def command(self, velocity: float) -> None:
        self._commands.append(velocity if math.isfinite(velocity) else 0.0)
        self._in_step += 1

    def miss(self) -> None:
        """A cycle or a reading was missed, so the commands that are kept are out of step with the base."""
        self._in_step = 0

    def measure(self, velocity: float) -> None:
        before = self._velocity
        self._velocity = velocity
        commands = self._commands
        # A ramp at the limit of acceleration begins within a cycle, so its first sample would pass for a lag.
        if self._waiting and abs(velocity - before) <= RAMPING * self._most_step:
            self._learn(*self._waiting)
        self._waiting = None
        if self._in_step < LONGEST_DELAY or velocity == before:  # which is the last sample again, if the next is late
            return
        if abs(commands[-self._best.delay]) < 0.05 * self._most or not math.isfinite(velocity + before):
            return
        # At a limit of speed or acceleration the base is not linear, and a stalled base tells nothing.
        if abs(velocity - before) > RAMPING * self._most_step or not 0 < abs(velocity) < 0.97 * self._most:
            return
        self._waiting = before, tuple(commands), velocity

    def _learn(self, before: float, commands: tuple[float, ...], velocity: float) -> None:
        best = self._best
        variance = 2 * (self._noise * velocity) ** 2 + (0.005 * self._most) ** 2
        for fit in self._fits:
            fit.update(before, commands[-fit.delay], velocity, variance)
        for fit in self._fits:
            if fit.errors < BETTER * best.errors:
                self._best = best = fit
        a, b = (best.a, best.b) if best.errors * (1 - MEMORY) < MISFIT and best.a < DEAF else (0.0, 1.0)
        self.gain = clamp(b / (1 - a), 0.3, 2.0)
        self.lag = CYCLE * (max(0, best.delay - USUAL_DELAY) - (1 / math.log(min(a, 0.96)) if a > 0.01 else 0.0))


class _Fit:
    """A Kalman filter for `a` and `b` at one `delay` [cycles]. `errors` is its fading sum of squared errors."""

    def __init__(self, delay: int) -> None:
        self.delay = delay
        self.a = 0.0
        self.b = 1.0
        self.errors = GATE
        self._aa, self._ab, self._bb = 0.1, -0.09, 0.1  # a + b is near 1 whatever the lag

    def update(self, before: float, command: float, velocity: float, variance: float) -> None:
        aa = self._aa + DRIFT
        ab = self._ab
        bb = self._bb + DRIFT
        error = velocity - self.a * before - self.b * command
        ka = aa * before + ab * command
        kb = ab * before + bb * command
        total = ka * before + kb * command + variance
        self.errors = MEMORY * self.errors + min(GATE, error * error / variance)
        if error * error > GATE * total:  # a limit after all, or a knock: doubt the estimate a little
            self._aa = aa + 1000 * DRIFT
            self._bb = bb + 1000 * DRIFT
            return
        self.a += ka / total * error
        self.b += kb / total * error
        self._aa, self._ab, self._bb = aa - ka * ka / total, ab - ka * kb / total, bb - kb * kb / total
