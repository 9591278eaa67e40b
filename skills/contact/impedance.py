"""The two impedance controllers. Each takes a `Spring`'s state, and the attitude that the tool is to keep."""

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.small_vectors import Records, Triple, cross, dot, inner, plus, solve, store, triple
from ...hal.bodies.arm_messages import ARM_TICK
from .spring import accelerate

TURN_RATE = 30.0  # rad/s, of the loop that keeps the tool's attitude
KP, KI = 8.0, 16.0  # of the kinematic controller
EASED = 0.65  # the share of a press's force that the kinematic controller holds back at first


@njit(cache=True)
def _misalignment(wanted: Floats, frame: Floats) -> Triple:
    turn = (0.0, 0.0, 0.0)
    for axis in range(3):
        turn = plus(turn, cross(triple(frame[:, axis]), triple(wanted[:, axis])), 0.5)
    return turn


@njit(cache=True)
def _in_joints(jacobian: Floats, twist: Floats) -> Floats:
    """By damped least squares."""
    square, joints = np.empty((6, 6)), np.empty(jacobian.shape[1])
    for row in range(6):
        for column in range(6):
            square[row, column] = inner(jacobian[row], jacobian[column]) + 1e-5 * (row == column)
    weights = solve(square, twist)
    for joint in range(len(joints)):
        joints[joint] = inner(jacobian[:, joint], weights)
    return joints


@njit(cache=True)
def kinematic(
    state: Records, attitude: Floats, point: Floats, frame: Floats, jacobian: Floats, force: Floats, tool_mass: float
) -> Floats:
    """After Tsai and others: the spring moves a model of the tool, and a PI loop gives speeds that follow it.

    Drives give under a load, and their integrators then take that up, which presses the tool on after the force has
    been reached. So a press eases its force in, and along it the PI loop, which would do the same, is left out.
    """
    spring, twist = state[0], np.empty(6)
    model, error = triple(spring.model), plus(triple(spring.model), triple(point), -1.0)
    if spring.force:
        error = plus(error, triple(spring.axis), -dot(error, triple(spring.axis)))
    drift = plus(
        triple(spring.drift), accelerate(spring, model, triple(spring.drift), triple(force), tool_mass, EASED), ARM_TICK
    )
    store(spring.drift, drift)
    store(spring.model, plus(model, drift, ARM_TICK))
    store(spring.lag, plus(triple(spring.lag), error, ARM_TICK))
    store(twist, plus(plus(drift, error, KP), triple(spring.lag), KI))
    store(twist[3:], plus((0.0, 0.0, 0.0), _misalignment(attitude, frame), KP))
    return _in_joints(jacobian, twist)


@njit(cache=True)
def cartesian(
    state: Records,
    attitude: Floats,
    point: Floats,
    frame: Floats,
    jacobian: Floats,
    force: Floats,
    tool_mass: float,
    speeds: Floats,
    coasting: Floats,
) -> Floats:
    """After Šumarac and others: the spring acts on the tool's own motion. Gives the joints' accelerations."""
    twist, wanted, turn = np.empty(6), np.empty(6), _misalignment(attitude, frame)
    calming = TURN_RATE * (len(speeds) > 6)  # of the joints that are spare
    for row in range(6):
        twist[row] = inner(jacobian[row], speeds)
    store(wanted, accelerate(state[0], triple(point), triple(twist), triple(force), tool_mass, 0.0))
    for row in range(6):
        if row >= 3:
            wanted[row] = TURN_RATE * (TURN_RATE * turn[row - 3] - 2 * twist[row])
        wanted[row] += calming * twist[row] - coasting[row]
    accelerations = _in_joints(jacobian, wanted)
    for joint in range(len(speeds)):
        accelerations[joint] -= calming * speeds[joint]
    return accelerations
