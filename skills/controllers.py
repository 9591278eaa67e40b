"""The controllers of legs and of an arm, as plugins. Each imports its work when it is loaded, since that is slow."""

from typing import Any

import numpy as np

from ..hal.bodies.arm_messages import ARM_TICK, ArmCommand, ArmOutput, ArmReadings
from ..hal.bodies.leg_messages import TICK, LegOutput, LegReadings
from ..hal.control.controller import JointController
from ..hal.messages import STOP, Command

ASTRAY = 0.25  # rad from its target, at which a leg is not where the walker left it
RISING_SPEED = 0.6  # rad/s of the farthest joint, on the way to standing


class LegsPlugin(JointController):
    """The controller plugin of six legs, which runs the `Walker`.

    Legs that are found in some other pose are first brought gently to their stance.
    """

    part = "legs"
    rate = 1 / TICK

    def load(self, settings: dict[str, Any]) -> None:
        from .walking.walker import Walker

        robot, legs, _ = self.anatomy
        assert legs
        self._new_walker = lambda: Walker(legs, robot)
        self._targets = legs.rest
        self._rising = False
        self._walker = self._new_walker()
        self._rest = legs.rest
        still = np.zeros((6, 3))
        level = np.zeros(3)
        standing = LegReadings(legs.rest, still, still, np.full(6, 2 * legs.mass), (0.0, 0.0), level, level)
        self._standing = self._new_walker()(standing, STOP)

    def start(self) -> None:
        self._checked = False

    def step(self, readings: LegReadings, command: Command) -> LegOutput:
        if not self._checked and abs(readings.angles - self._targets).max() > ASTRAY:
            self._walker = self._new_walker()
            self._targets = readings.angles
            self._rising = True
        self._checked = True
        if self._rising:
            farthest = abs(self._rest - self._targets).max()
            self._targets = self._targets + (self._rest - self._targets) * min(1.0, RISING_SPEED * TICK / farthest)
            self._rising = farthest > RISING_SPEED * TICK
            footing = self._standing.footing._replace(tilt=readings.tilt, trouble="it is getting to its feet")
            return LegOutput(self._targets, self._standing.odometry, footing)
        output = self._walker(readings, command)
        self._targets = output.targets
        return output


class ArmPlugin(JointController):
    """The controller plugin of an arm, which runs `ArmControl`."""

    part = "arm"
    rate = 1 / ARM_TICK

    def load(self, settings: dict[str, Any]) -> None:
        from .contact.controller import ArmControl

        assert self.anatomy.arm
        self._control = ArmControl(self.anatomy.arm)

    def start(self) -> None:
        self._control.restart()

    def step(self, readings: ArmReadings, command: ArmCommand | None) -> ArmOutput:
        return self._control(readings, command)
