"""What crosses between a legged body and its controller, 100 times a second. All of it is plain data.

Legs are in the order left front, middle and rear, then right front, middle and rear. The torso's frame has x forward
and z up.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...configs.schemas.robot import Robot
from ...core.arrays import Flags, Floats
from ...core.hinge_chain import PIVOTS, TIP, forward, inverse
from ..messages import Command, Footing, HeightMap, Odometry

TICK = 0.01  # s
STEP_TIME = 0.6  # s, at full pace
STRIDE = 1.3  # the longest, in reaches
GRAVITY = 9.81  # m/s^2
STRETCHED = 0.3  # the share of the Jacobian's determinant at rest below which a leg is too near a singularity


class Servo(NamedTuple):
    """A geared DC motor under proportional control: its stall torque, speed with no load, and stiffness [N m/rad]."""

    torque: float
    speed: float
    stiffness: float

    @property
    def damping(self) -> float:
        """The torque that the back-EMF takes away, for each rad/s."""
        return self.torque / self.speed


@dataclass(frozen=True, eq=False)
class LegModel:
    """A hexapod's geometry. Each chain's tip is the centre of a foot.

    `rest` has the angles at which it stands, with its origin `height` above the ground. From there a foot can go
    `reach` in any level direction. `belly` is the lowest corner and the highest of a box round the torso.
    """

    chains: Floats
    foot_radius: float
    mass: float
    centre_of_mass: Floats
    belly: Floats
    servo: Servo
    rest: Floats
    height: float
    reach: float
    joints: tuple[str, ...]

    @cached_property
    def feet(self) -> Floats:
        """At rest."""
        return forward(self.chains, self.rest)[0][:, TIP].copy()

    @cached_property
    def radius(self) -> float:
        """What its feet and knees sweep as it walks."""
        points = forward(self.chains, self.rest)[0][:, PIVOTS:].reshape(-1, 3)
        return float(np.hypot(points[:, 0], points[:, 1]).max()) + self.foot_radius + 0.3 * self.reach

    @cached_property
    def top_speed(self) -> float:
        """What its stride allows, and its hips: in mid-swing, a foot goes at four times the torso's speed."""
        lever = float(np.linalg.norm(forward(self.chains, self.rest)[1][1, 0]))
        return min(STRIDE * self.reach / STEP_TIME, 0.85 * self.servo.speed * lever / 4)

    @cached_property
    def softness(self) -> float:
        """How far a leg gives under a newton [m/N]."""
        return float((forward(self.chains, self.rest)[1][1, :, 2] ** 2).sum()) / self.servo.stiffness

    @cached_property
    def _volumes(self) -> Floats:
        return np.linalg.det(forward(self.chains, self.rest)[1])

    def fit(self, robot: Robot) -> Robot:
        """The robot with this model's outline and height, and no more speed than its servos can give."""
        speed = min(robot.base.max_speed, self.top_speed)
        turn = min(robot.base.max_turn, speed / float(np.hypot(*self.feet[:, :2].T).max()))
        limits = {"radius": self.radius, "footprint": None, "max_speed": speed, "max_turn": turn}
        legs = robot.legs and robot.legs.model_copy(update={"height": self.height})
        return robot.model_copy(update={"base": robot.base.model_copy(update=limits), "legs": legs})

    def solve(self, feet: Floats, leg: int | None = None, ease: float = STRETCHED) -> tuple[Floats, Flags]:
        """Angles for feet in the torso's frame, and whether each is comfortably in reach.

        The feet are all for one leg, or else for the six in turn, as many times over as there are.
        """
        chosen = slice(None) if leg is None else slice(leg, leg + 1)
        angles, misses, volumes = inverse(self.chains[chosen], np.ascontiguousarray(feet), self.rest[chosen])
        at_rest = self._volumes[chosen]
        return angles, (misses < 1e-4) & (volumes.reshape(-1, len(at_rest)) / at_rest > ease).ravel()


class LegReadings(NamedTuple):
    """One tick's sensing of six legs.

    It has each joint's angle, speed and torque; the force [N] on each foot; and the IMU's roll, pitch, rates and force.
    """

    angles: Floats
    speeds: Floats
    torques: Floats
    loads: Floats
    tilt: tuple[float, float]
    rates: Floats
    acceleration: Floats
    heights: HeightMap | None = None


class LegOutput(NamedTuple):
    """What a walking controller gives on each tick: an angle [rad] for each servo, and its report to the loop above."""

    targets: Floats
    odometry: Odometry
    footing: Footing


LegController = Callable[[LegReadings, Command], LegOutput]
