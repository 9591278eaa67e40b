"""What the legs do about the loads and the tilt that they feel."""

import numpy as np

from ...core.arrays import Floats
from ...core.hinge_chain import forward, rotation
from ...hal.bodies.leg_messages import GRAVITY, LegModel
from .torso import Torso

LEVELLING_TIME, YIELDING_TIME = 0.3, 0.25  # s
PROBE = 0.65  # the friction that is asked of a foot, to find out whether the ground has it


def shared_loads(legs: LegModel, torso: Torso, feet: Floats, bearing: Floats) -> Floats:
    """The least upward forces that hold the weight in balance. `bearing` is how ready each foot is, from 0 to 1."""
    levers = _levers(legs, torso, feet)
    weighted = levers * bearing[:, None]
    return (weighted @ np.linalg.solve(levers.T @ weighted + 1e-9 * np.eye(3), (legs.mass * GRAVITY, 0, 0))).clip(0)


def sag(legs: LegModel, torso: Torso, angles: Floats, forces: Floats) -> Floats:
    """How far each servo must be aimed beyond its angle, to give the torque for the ground's force on its foot."""
    return -(forward(legs.chains, angles)[1] @ (forces @ torso.frame)[:, :, None])[:, :, 0] / legs.servo.stiffness


def probe(feet: Floats, loads: Floats) -> tuple[Floats, int]:
    """Forces by which two feet push apart, and the one that bears less. It gives way if the friction is low."""
    standing = np.flatnonzero(loads > 0.12 * loads.sum())
    lightest = int(standing[loads[standing].argmin()])
    heaviest = int(loads.argmax())
    forces = np.zeros((6, 3))
    between = (feet[heaviest] - feet[lightest]) * (1, 1, 0)
    forces[lightest] = PROBE * loads[lightest] * between / max(1e-9, float(np.linalg.norm(between)))
    forces[heaviest] = -forces[lightest]
    return forces, lightest


def levelling(torso: Torso, yaw: float, tilt: tuple[float, float], feet: Floats) -> Floats:
    """How fast [m/s] to raise each foot, so that the IMU's tilt comes to the planned one."""
    really = torso.inward(feet) @ rotation(*tilt, yaw)[2]
    return (really - (feet[:, 2] - torso.position[2])) / LEVELLING_TIME


def yielding(legs: LegModel, torso: Torso, feet: Floats, bearing: Floats, excess: Floats) -> Floats:
    """How fast to raise each foot, to shed its `excess` load. Only what the legs pass among themselves is shed."""
    down = bearing > 0
    rates = np.zeros(6)
    if down.sum() > 3:
        levers = _levers(legs, torso, feet)[down]
        rates[down] = excess[down] - levers @ np.linalg.solve(
            levers.T @ levers + 1e-9 * np.eye(3), levers.T @ excess[down]
        )
    return rates * legs.softness / YIELDING_TIME


def _levers(legs: LegModel, torso: Torso, feet: Floats) -> Floats:
    levers = feet - torso.outward(legs.centre_of_mass)
    return np.column_stack([np.ones(6), levers[:, :2]])
