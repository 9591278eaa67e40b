"""Telling a collision from the joints' angles and torques alone."""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.small_vectors import Records, inner, records, solve
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.bodies.arm_messages import ARM_TICK, Touch
from ...hal.bodies.arm_model import ArmModel
from .base_motion import FILTER_SHARE, BaseMotion
from .expected_torques import Cycle, without_touch
from .model_error import LEARNS_EVERY, SLIDING, ModelError
from .observer import observe, observer_gains

SMOOTHING = 0.4  # the momentum observer's gain, times a tick
STUCK = 1.5  # times its friction, which a joint at rest may or may not be feeling
REPEATS = 0.1  # the share by which a learned deviation may differ from one cycle to the next
DOUBTS = 3.5  # standard deviations of the model's doubt that are allowed for
JOLT = 0.12  # the share of a sudden change in a motor's torque that may show as unexplained
OFF_CENTRE = 0.012  # m from the tool point at which a declared force may act; four times as far on a gripper
QUIET = 0.8  # the share of its allowance that a joint may use while the model learns
CLEAR = 0.15  # rad that a joint must turn after a hit before the model learns again; more than a retreat
MARGIN = 1.5  # of a learned threshold over the largest torque that was seen


def first_thresholds(arm: ArmModel) -> Floats:
    """From the robot file, until better ones are learned."""
    return (5 * arm.config.torque_noise + 0.001) * arm.max_torque + 0.5 * arm.config.friction


def learned_thresholds(arm: ArmModel, peaks: Floats) -> Floats:
    """From the `peaks` of a run in which nothing was hit."""
    return np.maximum(MARGIN * peaks, 0.002 * arm.max_torque) + 0.5 * arm.config.friction


@njit(cache=True)
def _feel(
    joints: Records, gains: Floats, inertia: Floats, bias: Floats, angles: Floats, torques: Floats, period: float
) -> Floats:
    """The momentum observer. Gives a row of speeds, and one of accelerations."""
    driving, motion = torques.copy(), np.empty((2, len(joints)))
    for index, joint in enumerate(joints):
        driving[index] -= bias[index] + joint.friction
    modelled = solve(inertia, driving)
    for index, joint in enumerate(joints):
        before = joint.observed[1]
        observe(joint.observed, gains, angles[index], modelled[index], period)
        motion[0, index], motion[1, index] = joint.observed[1], (joint.observed[1] - before) / period
    for index, joint in enumerate(joints):
        speed = motion[0, index]
        joint.residual += SMOOTHING * (inner(inertia[index], motion[1]) - driving[index] - joint.residual)
        joint.friction = joint.dry * math.tanh(speed / SLIDING) + joint.drag * speed
        joint.jolt = max(0.8 * joint.jolt, abs(torques[index] - joint.torque) - 4 * joint.noise)
        joint.torque += SMOOTHING * (torques[index] - joint.torque)
        joint.stuck = joint.dry if abs(speed) < 4 * SLIDING else 0.85 * joint.stuck
        joint.spread = joint.noise + 4 * joint.stuck + joint.jolt
    return motion


@njit(cache=True)
def _allow(joints: Records, thresholds: Floats, expected: Floats, doubt: Floats, base: Records, share: float) -> float:
    """The torque that the model leaves over, and its allowance, go through one filter. A `share` of 1 is no filter.

    Gives the largest share of its allowance that a joint has before the filter, where a blow shows first.
    """
    sudden = 0.0
    for index, joint in enumerate(joints):
        joint.unexplained = joint.residual + expected[index]
        allowed = thresholds[index] + STUCK * joint.stuck + JOLT * joint.jolt + DOUBTS * doubt[index]
        joint.left += share * (joint.unexplained - joint.left)
        joint.allowed += share * (allowed - joint.allowed)
        sudden = max(sudden, abs(joint.unexplained + base[index].torque) / (allowed + base[index].margin))
    return sudden


@njit(cache=True)
def _judge(
    joints: Records, thresholds: Floats, base: Records, current: bool, jacobian: Floats, frame: Floats, touch: Floats
) -> float:
    """`touch` is as `without_touch` has it, and its fourth number is the leeway that the declared force calls for.

    `base` has `BaseMotion.joints`. The peaks are noted only when that is `current`.
    """
    alarming, allowed, excess = np.empty(len(joints)), np.empty(len(joints)), 0.0
    for index, joint in enumerate(joints):
        alarming[index] = joint.left + base[index].torque
        allowed[index] = joint.allowed + base[index].margin + touch[3]
        joint.unexplained += base[index].unfiltered
    if touch[3]:
        without_touch(alarming, allowed, jacobian, frame, touch)
    for index, joint in enumerate(joints):
        joint.alarming = alarming[index]
        if current:
            joint.peak = max(joint.peak, abs(alarming[index]) - allowed[index] + thresholds[index])
        excess = max(excess, abs(alarming[index]) / allowed[index])
    return excess


class Detector:
    """An arm's collision detector, which uses the joints' angles and torques alone.

    It moves `dynamics` to each reading. Its arrays are overwritten in place. On wheels, update its `base` first.

    Attributes:
        residual: The torque [N m] from outside, by the model as its file has it.
        unexplained: What is left of that once the model's learned errors and the base's motion are taken out.
        alarming: What is left after any declared touch.
        excess: The largest share of its allowance that a joint has, so over 1 is a collision.
        peaks: What `thresholds` have had to cover [N m].
    """

    def __init__(self, dynamics: Dynamics, angles: Floats, torques: Floats, period: float = ARM_TICK) -> None:
        self._dynamics = dynamics
        self._period = period
        arm = dynamics.arm
        self.speeds = np.zeros(len(angles))
        dynamics.move(angles, self.speeds)
        fields = "dry drag noise torque friction jolt stuck spread residual unexplained left allowed alarming peak"
        self._joints = joints = records(len(angles), fields, "observed")
        joints["dry"] = dynamics.model.dof_frictionloss
        joints["drag"] = dynamics.model.dof_damping
        joints["noise"] = (arm.config.torque_noise + 0.0005) * arm.max_torque
        joints["torque"] = torques
        joints["residual"] = dynamics.bias - torques
        joints["observed"][:, 0] = angles
        joints["observed"][:, 2] = np.linalg.solve(dynamics.inertia, joints["residual"])
        self.residual = joints["residual"]
        self.unexplained = joints["unexplained"]
        self.alarming = joints["alarming"]
        self.friction = joints["friction"]
        self.peaks = joints["peak"]
        self.thresholds = first_thresholds(arm)
        self.errors = ModelError(dynamics, SMOOTHING)
        self.base = BaseMotion(dynamics)
        self._gains = observer_gains(period)
        self._learns_every = max(1, round(LEARNS_EVERY / period))
        self._off_centre = OFF_CENTRE * (4 if arm.config.tool.gripper else 1)
        self._touch = None
        self._hit_at: Floats | None = None  # the joints' angles
        self._declared = np.zeros(7)
        self.excess = 0.0
        self._ticks = 0

    def update(
        self,
        angles: Floats,
        torques: Floats,
        touch: Touch | None = None,
        cycle: Cycle | None = None,
        alone: bool = True,
    ) -> None:
        """It learns only while nothing is declared or found, and the arm is believed to be `alone`."""
        dynamics = self._dynamics
        errors = self.errors
        base = self.base
        joints = self._joints
        phase = self._ticks % self._learns_every
        self._ticks += 1
        motion = _feel(joints, self._gains, dynamics.inertia, dynamics.bias, angles, torques, self._period)
        self.speeds = motion[0]
        dynamics.move(angles, self.speeds)
        errors.update(motion)
        if phase == 0:
            errors.doubt_again()
        if touch != self._touch:
            self._touch = touch
            self._declared[:4] = (*touch, self._off_centre * max(map(abs, touch))) if touch else 0
        expected = errors.torques
        doubt = errors.doubt
        if cycle:
            expected = -cycle.expected(self.residual, self.thresholds)
            doubt = (0.5 * self.thresholds + REPEATS * abs(expected - errors.torques)) / DOUBTS
            expected -= base.unfiltered  # the record has the base's rocking in it too
        sudden = _allow(joints, self.thresholds, expected, doubt, base.joints, FILTER_SHARE if base.may_move else 1.0)
        tool = dynamics.jacobian, dynamics.frame, self._declared
        excess = _judge(joints, self.thresholds, base.joints, base.current, *tool)
        if base.current:
            self.excess = base.confirmed(excess)
        if self.excess > 1:
            self._hit_at = angles
        is_quiet = alone and not (touch or cycle) and max(excess, sudden) < QUIET
        if phase == self._learns_every - 1 and is_quiet:
            self._learn(angles)

    def _learn(self, angles: Floats) -> None:
        """After a hit the arm may lean on what it ran into, too lightly for an alarm, so it must first move away.

        What the hit taught is taken back only once it is over, since that widens the allowances.
        """
        if self._hit_at is None:
            self.errors.learn(self.residual + self.base.torques, self._joints["spread"] + self.base.margin / DOUBTS)
            return
        self.errors.unlearn()
        if abs(angles - self._hit_at).max() > CLEAR:
            self._hit_at = None

    def warm_up(self) -> None:
        """Have the numerical code compiled now, and not in the middle of a contact."""
        angles = self._dynamics.data.qpos.copy()
        torques = self._dynamics.bias.copy()
        for _ in range(self._learns_every):
            self.update(angles, torques)
        self.update(angles, torques, cycle=Cycle(np.zeros((3, len(angles)))))

    def spreads(self) -> Floats:
        """How far `unexplained`, averaged over some ticks, may be from the truth."""
        joints = self._joints
        of_the_joints = 0.08 * joints["noise"] + 0.06 * joints["dry"] + 0.15 * joints["stuck"]
        return of_the_joints + 0.4 * self.errors.doubt + 0.15 * self.base.margin

    def weight(self) -> Floats:
        """The torques, beyond the model's, that hold the arm up."""
        return self.errors.weight() + self.base.leaning()
