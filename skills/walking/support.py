"""Support planning, after Chen, Gao, Huang and Zhao: where the torso is to be when the legs change over."""

import math

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Pose, points_inward
from ...core.polygon import depth, incircle, sides
from ...hal.bodies.leg_messages import LegModel
from .surface import Surface
from .torso import HEIGHT, PITCH, ROLL, SHIFT, UP, Torso

BELLY_ROOM = 0.14  # of the torso's height
STEEPEST = 0.45  # rad of roll or pitch
SLACK = 0.1  # of the torso's height: the margin that is given up to spare the torso a long way

_RAISES = np.array([0, 0.07, -0.07, 0.15, -0.15, 0.25, -0.25, 0.4, -0.4])  # of the torso's height, the best first
_UNDER = np.stack(np.meshgrid(np.linspace(0, 1, 12), np.linspace(0, 1, 7), [0.0]), axis=-1).reshape(-1, 3)


def posed_over(legs: LegModel, feet: Floats, path: Pose, tilt: tuple[float, float]) -> Floats:
    """The carriage at the usual height over the feet's plane, tilted halfway between it and the IMU's tilt (Eq. 3)."""
    design = np.column_stack([points_inward(path, feet[:, :2]), np.ones(6)])
    along, across, z = np.linalg.solve(design.T @ design, design.T @ feet[:, 2])
    carriage = np.zeros(6)
    carriage[HEIGHT] = z + legs.height - legs.foot_radius
    carriage[ROLL] = np.clip((math.atan(across) + tilt[0]) / 2, -STEEPEST, STEEPEST)
    carriage[PITCH] = np.clip((math.atan(-along) + tilt[1]) / 2, -STEEPEST, STEEPEST)
    return carriage


def belly_room(legs: LegModel, torso: Torso, surface: Surface) -> float:
    """The gap between the torso and the highest ground below it."""
    points = torso.outward(legs.belly[0] + _UNDER * (legs.belly[1] - legs.belly[0]))
    return float((points[:, 2] - surface.at("top", points)).min())


def margin(legs: LegModel, torso: Torso, feet: Floats) -> float:
    """The static stability margin on these feet."""
    return depth(sides(feet[:, :2]), *torso.outward(legs.centre_of_mass)[:2])


def carry(
    legs: LegModel,
    feet: Floats,
    supports: tuple[Floats, Floats] | None,
    path: Pose,
    onward: Pose,
    tilt: tuple[float, float],
    surface: Surface,
    bobbing: float = 1.0,
    lift: float = 0.0,
) -> Floats | None:
    """The carriage at the end of a step, or None if no pose clears the ground and keeps every foot in reach.

    The centre of mass goes to the centre of the largest circle in the overlap of the two `supports`, or as far that
    way as the legs allow. The torso also clears the ground at `onward`, where the next step takes it. For
    the sake of reach it may rise or sink by `bobbing` of its height.
    """
    carriage = posed_over(legs, feet, path, tilt)
    shift = np.zeros(2)
    if supports:
        centre = Torso.of(path, carriage).outward(legs.centre_of_mass)[:2]
        overlap = np.vstack([sides(support[:, :2]) for support in supports])
        shift = np.array(incircle(overlap, centre[0], centre[1], SLACK * legs.height)[:2]) - centre
    for share in (1.0, 0.6, 0.3, 0.0) if supports else (0.0,):
        carriage[SHIFT] = share * shift
        torso = Torso.of(path, carriage)
        wanted = BELLY_ROOM * legs.height
        least = wanted - belly_room(legs, torso, surface)
        better = max(
            lift * legs.height,
            least,
            min(0.3 * legs.height, wanted - belly_room(legs, Torso.of(onward, carriage), surface)),
        )
        raises = np.maximum(better + legs.height * _RAISES[abs(_RAISES) <= bobbing], least)
        lowered = feet - raises[:, None, None] * UP
        within = legs.solve(torso.inward(lowered.reshape(-1, 3)))[1].reshape(-1, 6).all(axis=1)
        if within.any():
            carriage[HEIGHT] += raises[within.argmax()]
            return carriage
    return None
