"""A path planner that slides down a potential field.

It is after Zhou, Zhou, Yu, Zhang and Liu, "Trajectory Optimization of Pickup Manipulator in Obstacle Environment Based
on Improved Artificial Potential Field Method". They repel only the tool's point. Here the point that slides is the
pose, with each angle scaled to metres, and every part of the arm is repelled.
"""

from collections.abc import Iterator
from itertools import count

import numpy as np

from ....core.arrays import Floats
from .collision import CLEARANCE, FIXTURES, ITSELF, OBSTACLES
from .free_space import FreeSpace

STEP = 0.03  # m, as in the paper
INFLUENCE = 0.06  # m; d0
REPULSION = 2e-5  # m^3; epsilon, with an attraction's gain of 1
LEAST_GAP = 0.002  # m, so that the repulsion stays finite
NUDGE = 0.002  # m, by which the gaps' gradients are measured
STALLED_AFTER = 8  # steps that bring it no nearer
ASIDE = 0.2  # m to the first sub-target; later ones are further off


def force(to_goal: Floats, gaps: Floats, gradients: Floats) -> Floats:
    """The paper's equations 25 and 31 with n = 1. Each gap is d - r, and has a row of `gradients`.

    The repulsion's potential is scaled by the distance to the goal, so that a goal near an obstacle is still the
    lowest point. The paper divides by d^2, where the gradient of its own potential has (d - r)^2.
    """
    distance = np.linalg.norm(to_goal)
    gaps = np.maximum(gaps, LEAST_GAP)
    nearness = np.maximum(1 / gaps - 1 / INFLUENCE, 0.0)
    away = REPULSION * distance * (nearness / gaps**2) @ gradients
    onward = REPULSION / 2 * (nearness @ nearness) * to_goal / distance
    return to_goal + away + onward


def potential_field(space: FreeSpace, random: np.random.Generator) -> list[Floats] | None:
    """Waypoints from the start to the goal, or None if it has not got there within the space's budget.

    At a local minimum it heads for a virtual sub-target for a while, and then for the goal again.
    """
    way = [space.start]
    for tries in count():
        way += _descend(space, way[-1], space.goal)
        if way[-1] is space.goal:
            return way
        if space.exhausted:
            break
        way += _descend(space, way[-1], _sub_target(space, way[-1], tries, random))
    return None


def _descend(space: FreeSpace, pose: Floats, target: Floats) -> Iterator[Floats]:
    """Steps along the force, until the target or a local minimum."""
    nearest = space.distance(pose, target)
    stalled = 0
    while stalled < STALLED_AFTER and not space.exhausted:
        if space.distance(pose, target) < 2 * STEP and space.clear(pose, target):
            yield target
            return
        pull = force((target - pose) * space.levers, *_gaps_and_gradients(space, pose))
        step = STEP * pull / np.linalg.norm(pull) / space.levers
        options = (space.admitted(pose + share * step) for share in (1.0, 0.3))
        if (onward := next((one for one in options if space.clear(pose, one)), None)) is None:
            return
        pose = onward
        yield pose
        distance = space.distance(pose, target)
        stalled = 0 if distance < nearest - STEP / 10 else stalled + 1
        nearest = min(nearest, distance)


def _gaps_and_gradients(space: FreeSpace, pose: Floats) -> tuple[Floats, Floats]:
    """Of each part that is within something's influence, less the room that it must keep."""
    room = np.zeros((3, 1))
    room[[ITSELF, FIXTURES, OBSTACLES], 0] = 0.0, CLEARANCE, CLEARANCE + space.berth_at(pose)
    within = INFLUENCE + room.max()
    gaps = space.checker.gaps(pose, within) - room
    near = gaps < INFLUENCE - NUDGE
    if not near.any():
        return np.zeros(0), np.zeros((0, len(pose)))
    nudged = [space.checker.gaps(pose + nudge, within) - room for nudge in np.diag(NUDGE / space.levers)]
    return gaps[near], (np.array(nudged)[:, near] - gaps[near]).T / NUDGE


def _sub_target(space: FreeSpace, pose: Floats, tries: int, random: np.random.Generator) -> Floats:
    """To one side of the way to the goal. The paper's is below the obstacle, but things stand on tables: try above."""
    dynamics = space.checker.dynamics
    dynamics.place(pose)
    upward = dynamics.jacobian[2] / space.levers
    aside = upward / max(float(np.linalg.norm(upward)), 1e-9)
    aside = aside + random.normal(0.0, min(0.01 + 0.15 * tries, 0.8), len(pose))
    ahead = (space.goal - pose) * space.levers
    aside -= (aside @ ahead) / (ahead @ ahead) * ahead
    return space.admitted(pose + ASIDE * min(1 + tries / 2, 3) * aside / np.linalg.norm(aside) / space.levers)
