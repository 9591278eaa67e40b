"""What a curve through the joints asks of the motors, and so how quickly it can be followed."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics
from ....hal.bodies.arm_messages import PATH_STEP
from ....hal.bodies.leg_messages import GRAVITY
from ..endings import Refusal

USABLE = 0.8  # of each motor's torque; the rest is for the model's errors
QUICKEST = 0.4  # s

Curve = Callable[[Floats, int], Floats]  # from shares of the time, 0 to 1, to that derivative of the angles at each


class JointLoads(NamedTuple):
    """What a curve asks for if it is followed in one second, with a row for each moment.

    Attributes:
        speeds: Of the joints [rad/s]. Over T seconds they are 1/T of this, as are `tool_speeds` [m/s].
        accelerations: Of the joints [rad/s^2]. They go as 1/T^2, as do the `inertial` torques [N m].
        weight: The torques that hold the arm and its payload up [N m].
    """

    speeds: Floats
    tool_speeds: Floats
    accelerations: Floats
    inertial: Floats
    weight: Floats


def loads_along(dynamics: Dynamics, curve: Curve, payload: float, shares: Floats) -> JointLoads:
    poses, speeds, accelerations = (curve(shares, order) for order in range(3))
    tool_speeds = np.empty(len(shares))
    inertial = np.empty_like(poses)
    weight = np.empty_like(poses)
    still = np.zeros(poses.shape[1])
    moving = dynamics.jacobian[:3]
    for row, pose in enumerate(poses):
        dynamics.move(pose, still)
        own_weight = dynamics.bias.copy()
        dynamics.move(pose, speeds[row])
        inertial[row] = dynamics.inertia @ accelerations[row] + dynamics.bias - own_weight
        weight[row] = own_weight
        if payload:
            inertial[row] += payload * (moving @ accelerations[row] + dynamics.coasting()[:3]) @ moving
            weight[row] += payload * GRAVITY * moving[2]
        tool_speeds[row] = math.hypot(*moving @ speeds[row])
    return JointLoads(speeds, tool_speeds, accelerations, inertial, weight)


def time_needed(dynamics: Dynamics, loads: JointLoads) -> float:
    """After Kvrgic and Vidakovic: what a motor has left after gravity bounds the acceleration that it can give."""
    arm = dynamics.arm
    config = arm.config
    if (over := (abs(loads.weight) >= USABLE * arm.max_torque).any(axis=0)).any():
        raise Refusal(f'the joint "{arm.joints[over.argmax()]}" is too weak to hold the arm there')
    spare = USABLE * arm.max_torque - np.sign(loads.inertial) * loads.weight
    drag = dynamics.model.dof_damping * abs(loads.speeds)
    by_torque = (drag + np.sqrt(drag**2 + 4 * spare * abs(loads.inertial))) / (2 * spare)
    return max(
        by_torque.max(),
        abs(loads.speeds).max() / config.max_joint_speed,
        loads.tool_speeds.max() / config.max_speed,
        math.sqrt(abs(loads.accelerations).max() / (config.max_joint_acceleration or math.inf)),
    )


def least_time(dynamics: Dynamics, curve: Curve, payload: float, checks: int = 40) -> float:
    """The seconds in which a curve keeps within the motors' torques and the robot file's limits."""
    return time_needed(dynamics, loads_along(dynamics, curve, payload, np.linspace(0, 1, checks)))


def whole_steps(seconds: float) -> int:
    return math.ceil(seconds / PATH_STEP - 1e-9)


def as_path(curve: Curve, seconds: float) -> Floats:
    """The rows that the controller follows."""
    steps = whole_steps(seconds)
    shares = np.linspace(0, 1, steps + 1)
    path = np.stack([curve(shares, order) / (steps * PATH_STEP) ** order for order in range(3)], axis=1)
    path[-1, 1:] = 0
    return path
