"""How an arm differs from its model, learned as it moves, and how sure that is.

The torques are linear in each link's mass and first moment, in each joint's friction, drag, inertia and offset, and in
a payload's mass and moment. So a Kalman filter finds the errors in those, and says how much doubt is left.
"""

import math

import numpy as np
from numba import njit
from numpy.typing import NDArray

from ...core.arrays import Floats
from ...core.small_vectors import Triple, cross, dot, inner, plus, triple
from ...hal.bodies.arm_dynamics import Dynamics
from ...hal.bodies.leg_messages import GRAVITY

EXPECTED_ERROR = 0.12  # of each number in the model
LEVER = 0.08  # m; a centre of mass is expected to be out by that share of this
DRIFT = 1e-4  # of a joint's most torque, by which its offset may wander in a second
LEARNS_EVERY = 0.01  # s
UNLEARNS = 30  # steps of learning at the least, and twice that at the most, that are taken back at a collision
SLIDING = 0.004  # rad/s at which friction has most of its size


@njit(cache=True)
def _carried(turn: Triple, turning: Triple, arm: Triple) -> Triple:
    """The acceleration of the end of an arm that is fixed in a turning body."""
    return plus(cross(turning, arm), cross(turn, cross(turn, arm)), 1.0)


@njit(cache=True)
def _regress(
    table: Floats,
    share: float,
    anchors: Floats,
    axes: Floats,
    bodies: NDArray[np.int64],
    centres: Floats,
    frames: Floats,
    tip: Floats,
    motion: Floats,
) -> None:
    """Move a table towards the torque at each joint for a unit of each error.

    There are four columns for each link, four for a payload, and four for each joint.
    """
    count, zero = len(bodies), (0.0, 0.0, 0.0)
    turn, turning, linear, anchor = zero, zero, (0.0, 0.0, GRAVITY), triple(anchors[0])
    for body in range(count + 1):
        link = min(body, count - 1)
        if body < count:
            linear = plus(linear, _carried(turn, turning, plus(triple(anchors[link]), anchor, -1.0)), 1.0)
            anchor, axis, speed, acceleration = (
                triple(anchors[link]),
                triple(axes[link]),
                motion[0, link],
                motion[1, link],
            )
            turning = plus(plus(turning, axis, acceleration), cross(turn, axis), speed)
            turn, column = plus(turn, axis, speed), 4 * (count + 1 + link)
            for value in (math.tanh(speed / SLIDING), speed, acceleration, 1.0):
                table[link, column] += share * (value - table[link, column])
                column += 1
        centre, frame = triple(centres[bodies[link]] if body < count else tip), frames[bodies[link]]
        pull = plus(linear, _carried(turn, turning, plus(centre, anchor, -1.0)), 1.0)
        for kind in range(4):
            force, moment = pull, zero
            if kind:
                way = frame[kind - 1], frame[kind + 2], frame[kind + 5]
                force, moment = _carried(turn, turning, way), cross(way, pull)
            for joint in range(link + 1):
                about = plus(cross(plus(centre, triple(anchors[joint]), -1.0), force), moment, 1.0)
                table[joint, 4 * body + kind] += share * (
                    dot(about, triple(axes[joint])) - table[joint, 4 * body + kind]
                )


@njit(cache=True)
def _learn(errors: Floats, covariance: Floats, table: Floats, residual: Floats, spreads: Floats, drift: Floats) -> None:
    size, gain = len(errors), np.empty(len(errors))
    for joint in range(len(residual)):
        for row in range(size):
            gain[row] = inner(covariance[row], table[joint])
        variance = spreads[joint] ** 2 + inner(table[joint], gain)
        surprise = -residual[joint] - inner(table[joint], errors)
        for row in range(size):
            errors[row] += gain[row] * surprise / variance
            share = gain[row] / variance
            for column in range(size):
                covariance[row, column] -= share * gain[column]
    for row in range(size):
        covariance[row, row] += drift[row]


@njit(cache=True)
def _doubt(covariance: Floats, table: Floats, doubt: Floats) -> None:
    for joint in range(len(doubt)):
        variance = 0.0
        for row in range(len(covariance)):
            if table[joint, row]:
                variance += table[joint, row] * inner(covariance[row], table[joint])
        doubt[joint] = math.sqrt(abs(variance))


class ModelError:
    """A Kalman filter that learns how an arm differs from its model.

    Attributes:
        torques: What the arm needs beyond its model's, with its payload [N m].
        doubt: One standard deviation of that.
    """

    def __init__(self, dynamics: Dynamics, smoothing: float) -> None:
        self._smoothing = smoothing
        model = dynamics.model
        arm = dynamics.arm
        count = len(arm.joints)
        masses = np.bincount(model.body_weldid, model.body_mass)[dynamics.bodies]
        links = EXPECTED_ERROR * np.outer(masses, [1.0, LEVER, LEVER, LEVER])
        links[-1, 1:] += EXPECTED_ERROR * arm.config.tool.mass * arm.config.tool.length
        joints = [model.dof_frictionloss, model.dof_damping, 2 * model.dof_armature, 0.02 * arm.max_torque]
        spreads = np.concatenate([links.ravel(), np.zeros(4), EXPECTED_ERROR * np.ravel(joints, order="F")])
        self._errors = np.zeros(len(spreads))
        self._covariance = np.diag(spreads**2)
        self._load = slice(4 * count, 4 * count + 4)
        self._payload = 0.0
        self._drift = np.zeros(len(spreads))
        self._drift[4 * count + 7 :: 4] = (DRIFT * arm.max_torque) ** 2 * LEARNS_EVERY
        data = dynamics.data
        self._still = np.zeros((2, count))
        self._links = data.xanchor, data.xaxis, dynamics.bodies, data.xipos, data.xmat, dynamics.point
        self._table = np.zeros((count, len(spreads)))
        _regress(self._table, 1.0, *self._links, self._still)
        self.torques = np.zeros(count)
        self.doubt = np.zeros(count)
        self._start_keeping()

    def carry(self, payload: float) -> None:
        """A declared mass at the tool point is as doubtful as the rest of the model."""
        if payload != self._payload:
            self._payload = payload
            load = self._load
            self._errors[load] = (payload, 0, 0, 0)
            self._covariance[load] = 0
            self._covariance[:, load] = 0
            self._covariance[load, load] = np.diag(payload * np.array([EXPECTED_ERROR, 0.03, 0.03, 0.03])) ** 2
            self._start_keeping()

    def update(self, motion: Floats) -> None:
        """`motion` has a row of speeds, and one of accelerations."""
        _regress(self._table, self._smoothing, *self._links, motion)
        self.torques = self._table.dot(self._errors)

    def doubt_again(self) -> None:
        _doubt(self._covariance, self._table, self.doubt)

    def learn(self, residual: Floats, spreads: Floats) -> None:
        """From the torques that seem to come from outside, while nothing touches the arm."""
        _learn(self._errors, self._covariance, self._table, residual, spreads, self._drift)
        self._steps += 1
        if self._steps % UNLEARNS == 0:
            self._kept = self._kept[1], (self._errors.copy(), self._covariance.copy())

    def unlearn(self) -> None:
        """Take back what was learned lately. A contact builds up before it is found, and would pass for an error."""
        if self._steps:
            self._errors[:], self._covariance[:] = self._kept[0]
            self._start_keeping()

    def weight(self) -> Floats:
        """The share of `torques` that holds the arm up."""
        table = np.zeros_like(self._table)
        _regress(table, 1.0, *self._links, self._still)
        return table.dot(self._errors)

    def _start_keeping(self) -> None:
        now = self._errors.copy(), self._covariance.copy()
        self._kept = now, now  # the filter's state at two earlier times, the older first
        self._steps = 0
