"""Using the slack in the tool's orientation to save energy, after Boscariol, Caracciolo, Richiedei and Trevisani.

The tool comes to each waypoint's point, but is tilted there so that the motors draw the least. The legs are quintics.
"""

import math

import numpy as np
from scipy.optimize import minimize
from scipy.spatial.transform import Rotation

from ....core.arrays import Floats
from ....hal.bodies.arm_dynamics import Dynamics, motor_power
from ..endings import Refusal
from .limits import as_path, loads_along, time_needed
from .move import JointMove, MoveLeg
from .quintic import quintic, quintic_time

SWEEPS = 2  # over the waypoints, each of which is tilted with the others held
MOMENTS = 14  # in a leg, at which the power is found
RETREATS = (1.0, 0.5, 0.25)  # the shares of the best tilt that are tried, until one is clear
UNREACHABLE = 10.0  # what a tilt that cannot be had costs, as a multiple of the energy without it


def minimum_energy(move: JointMove) -> list[Floats]:
    legs = move.legs()
    blocked = False
    if move.shaping.slack > 0:
        for _ in range(SWEEPS if len(legs) > 1 else 1):
            for index in range(len(legs)):
                legs[index : index + 2], hindered = _tilt_between(move, legs[index : index + 2], index + 1)
                blocked |= hindered
    if blocked:
        move.report("The arm's move saves less energy than it might, since the best tilt would not be clear.")
    paths = []
    for start, end, seconds in legs:
        seconds = max(seconds, quintic_time(move.dynamics, start, end, move.payload))
        paths.append(as_path(quintic(start, end), seconds))
    return paths


def leg_energy(dynamics: Dynamics, leg: MoveLeg, payload: float) -> float:
    """What the motors draw over a leg [J]. It takes longer than the leg's `seconds` if the limits require that."""
    shares = (np.arange(MOMENTS) + 0.5) / MOMENTS
    loads = loads_along(dynamics, quintic(leg.start, leg.end), payload, shares)
    seconds = max(leg.seconds, time_needed(dynamics, loads))
    speeds = loads.speeds / seconds
    friction = dynamics.model.dof_damping * speeds + dynamics.model.dof_frictionloss * np.tanh(speeds / 0.01)
    torques = loads.inertial / seconds**2 + loads.weight + friction
    return float(motor_power(torques, speeds, dynamics.arm.max_torque).sum()) * seconds / MOMENTS


def _tilt_between(move: JointMove, legs: list[MoveLeg], waypoint: int) -> tuple[list[MoveLeg], bool]:
    """The leg to a waypoint and any from it, with the tool tilted there; and whether something was in the way."""
    dynamics = move.dynamics

    def legs_with(tilt: Floats) -> list[MoveLeg] | None:
        """`tilt` is in units of the slack."""
        pose = _tilted(dynamics, move.waypoints[waypoint], move.shaping.slack * tilt / max(1.0, math.hypot(*tilt)))
        if pose is None:
            return None
        return [legs[0]._replace(end=pose), *(leg._replace(start=pose) for leg in legs[1:])]

    at_first = sum(leg_energy(dynamics, leg, move.payload) for leg in legs)

    def cost(tilt: Floats) -> float:
        if (trial := legs_with(tilt)) is None:
            return UNREACHABLE
        try:
            return sum(leg_energy(dynamics, leg, move.payload) for leg in trial) / at_first
        except Refusal:
            return UNREACHABLE

    in_the_cone = {"type": "ineq", "fun": lambda tilt: 1 - tilt @ tilt}
    options = {"rhobeg": 0.6, "tol": 0.05, "maxiter": 30}
    best = minimize(cost, np.zeros(2), method="COBYLA", constraints=in_the_cone, options=options).x
    hindered = False
    for share in RETREATS:
        if cost(share * best) < 1 and (trial := legs_with(share * best)):
            if all(move.allows(quintic(leg.start, leg.end)) for leg in trial):
                return trial, hindered
            hindered = True
    return legs, hindered


def _tilted(dynamics: Dynamics, pose: Floats, tilt: Floats) -> Floats | None:
    """The pose nearby with the tool at the same point, but turned about its own x and y [rad]. By Newton's method."""
    dynamics.place(pose)
    point = dynamics.point.copy()
    axis = dynamics.frame @ Rotation.from_rotvec([*tilt, 0.0]).as_matrix()[:, 2]
    for _ in range(20):
        across = dynamics.frame[:, :2].T  # the spin about the tool's axis is free
        x, y = across @ axis
        miss = np.append(point - dynamics.point, [-y, x])
        if abs(miss).max() < 1e-8:
            return pose if dynamics.frame[:, 2] @ axis > 0 else None
        step = np.linalg.lstsq(np.vstack([dynamics.jacobian[:3], across @ dynamics.jacobian[3:]]), miss)[0]
        pose = pose + step / max(1.0, abs(step).max() / 0.3)
        dynamics.place(pose)
    return None
