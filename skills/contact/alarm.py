"""When an arm's alarm goes on and off, and what is reported of the impact."""

import math

import numpy as np

from ...core.arrays import Floats
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.bodies.arm_messages import ARM_TICK, Impact, Touch
from ...perception.contact.detector import Detector

CLEARS_AFTER = 0.3  # s of calm
GATHERED = range(2, 30)  # the ticks after an alarm from which the link is named
LIFTING_ERROR = 0.06  # rad/s^2
LIFTED = 12  # ticks that the tool takes to leave a surface


class Alarm:
    """An arm's collision alarm, which the joints or the force sensor may set off.

    `raised` holds for one tick. `pressure` has the torques of whatever is pushing, or None if nothing is.
    """

    def __init__(self, dynamics: Dynamics, detector: Detector, last: Impact | None) -> None:
        self._dynamics = dynamics
        self._detector = detector
        self.on = self.raised = self._guarded = self._lifting = False
        self.impact = last
        self.pressure: Floats | None = None
        self._calm = self._age = self._ticks = self._first = 0
        self._angles = dynamics.arm.home
        self._sum = np.zeros(len(detector.speeds))
        self._lately = np.zeros((25, len(detector.speeds)))

    def update(self, force: Floats, touch: Touch | None, watching: bool) -> None:
        """The force guard holds even while the joints are not being watched."""
        detector = self._detector
        dynamics = self._dynamics
        forced = math.hypot(*force.tolist()) / dynamics.arm.config.max_force
        hit = detector.excess if watching else 0.0
        self.raised = not self.on and max(forced, hit) > 1
        self._calm = self._calm + 1 if max(forced, hit) < 0.85 else 0
        if forced > 1:
            self.pressure = force @ dynamics.jacobian[:3]
        elif hit > 1:
            self.pressure = detector.alarming
        else:
            self.pressure = None
        if self.raised:
            self.on = True
            self._guarded = hit <= 1
            self._age = 0
            self._sum = np.zeros_like(self._sum)
            self._lifting = False
            self._first = GATHERED.start
            self._angles = dynamics.data.qpos.copy()
        elif not self.on:
            self._lately[self._ticks % len(self._lately)] = detector.unexplained
            self._ticks += 1
        else:
            self._age += 1
            self.on = self._calm * ARM_TICK < CLEARS_AFTER
            if self._first <= self._age < GATHERED.stop:
                self._sum += detector.unexplained
            elif self._age == GATHERED.stop:
                self._report(touch)

    def _report(self, touch: Touch | None) -> None:
        torques = self._sum / (GATHERED.stop - self._first)
        covariance = np.diag((self._detector.spreads() + 0.01 * abs(torques)) ** 2)
        if touch and not self._lifting:  # some share of the declared contact is still there
            torques = torques - (before := np.median(self._lately, axis=0)) / 2
            covariance += np.outer(before, before) / 4
        elif touch:  # the lift is so sudden that errors in the model's inertia show
            covariance += np.diag(self._dynamics.inertia.diagonal() * LIFTING_ERROR) ** 2
        self.impact = Impact(
            1 + (self.impact.number if self.impact else 0), self._angles, torques, covariance, self._guarded
        )

    def lift_off(self) -> None:
        """The tool is leaving a surface. The blow is best read once that force has gone."""
        self._lifting = True
        self._first = LIFTED
