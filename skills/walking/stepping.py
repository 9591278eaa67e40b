"""Planning one step: footholds, then the torso, then the swings, at the longest stride for which all three work out."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...configs.schemas.robot import Walking
from ...core.arrays import Floats
from ...core.geometry import Pose, points_outward
from ...hal.bodies.leg_messages import STEP_TIME, STRIDE, LegModel
from .footholds import rank_footholds
from .gaits import GAITS, Group, next_groups
from .support import carry, margin, posed_over
from .surface import Surface
from .swing import NODES, Swing, plan_swing
from .torso import HEIGHT, Torso, advanced, eased

LIFTS, LANDS = 0.1, 0.8  # shares of a step. Before the first the legs unload, and after the second they take the load.
LEAST_MARGIN = 0.15  # of the torso's height
SERVO_SHARE = 0.85  # of a servo's speed with no load
TRIES = ((1.0, 0.1), (0.6, 0.2), (0.3, 1.0), (0.0, 1.0))  # shares of the stride, and how far the torso may bob for each


class Manner(NamedTuple):
    """The way to step on some kind of ground.

    `stride` and `pace` are shares of the most. A foot's `clearance` and the torso's `lift` are shares of the torso's
    height.
    """

    gait: str
    stride: float
    pace: float
    clearance: float
    upright: float
    lift: float = 0.0
    probes: bool = False


class Standing(NamedTuple):
    """How things are as a step begins. `swung_at` has the number of each leg's last step."""

    path: Pose
    carriage: Floats
    feet: Floats
    velocity: Floats
    tilt: tuple[float, float]
    swung_at: Sequence[int]


class Step(NamedTuple):
    """The plan of one step: a swing for each leg that lifts, and the torso's carriage at its end.

    `share` of the commanded velocity fits into this step, and its time passes at `pace`. `balked` if none did.
    """

    swings: dict[int, Swing]
    carriage: Floats
    share: float
    pace: float
    balked: bool = False


def plan_step(
    legs: LegModel, now: Standing, wanted: Floats, manner: Manner, walking: Walking, surface: Surface
) -> Step | None:
    """None if no leg can be moved at all."""
    groups = next_groups(manner.gait, now.swung_at)
    count = len(GAITS[manner.gait])
    sweep = (
        np.linalg.norm(wanted[:2] + wanted[2] * legs.feet[:, 1::-1] * (-1, 1), axis=1).max() * STEP_TIME * (count - 1)
    )
    fits = min(1.0, manner.stride * STRIDE * legs.reach / max(sweep, 1e-9))
    support = np.delete(now.feet, groups[0], axis=0)
    if (
        walking.support_planning
        and margin(legs, Torso.of(now.path, now.carriage), support) < LEAST_MARGIN * legs.height
    ):
        carriage = carry(legs, now.feet, (support, support), now.path, now.path, now.tilt, surface)
        if carriage is not None and np.abs(carriage - now.carriage)[:2].max() > 0.02 * legs.height:
            return Step({}, carriage, 0.0, manner.pace)  # lean first, with every foot down
    for share, bobbing in TRIES:
        if step := _try(legs, now, groups, fits * share * wanted, bobbing, manner, walking, surface):
            return step._replace(share=fits * share, balked=share == 0)
    return None


def _passable(
    legs: LegModel, leg: int, start: Floats, end: Floats, torso: Torso, surface: Surface, manner: Manner
) -> bool:
    """A quick test that the foot can be lifted over the highest ground on its way."""
    way = start + NODES[:, None] * (end - start)
    way[:, 2] = surface.at("top", way) + legs.foot_radius + manner.clearance * legs.height / 2
    return way[:, 2].max() < torso.position[2] - 0.5 * legs.height or bool(
        legs.solve(torso.inward(way[way[:, 2].argmax()][None]), leg)[1][0]
    )


def _try(
    legs: LegModel,
    now: Standing,
    groups: tuple[Group, Group],
    velocity: Floats,
    bobbing: float,
    manner: Manner,
    walking: Walking,
    surface: Surface,
) -> Step | None:
    group = list(groups[0])
    stands_for = STEP_TIME * (len(GAITS[manner.gait]) - 1)
    end = advanced(now.path, 0.8 * velocity + 0.2 * now.velocity, STEP_TIME)
    aims = points_outward(advanced(end, velocity, stands_for / 2), legs.feet[:, :2])
    feet = now.feet.copy()
    feet[group] = np.column_stack([aims[group], surface.at("height", aims[group]) + legs.foot_radius])
    if walking.footholds:
        feet[group, 2] = feet[group, 2].clip(*(now.feet[:, 2].mean() + 0.6 * legs.height * np.array([-1, 1])))
        guess = posed_over(legs, feet, end, now.tilt)
        guess[HEIGHT] = (guess[HEIGHT] + max(guess[HEIGHT], now.carriage[HEIGHT])) / 2 + manner.lift * legs.height
        landing = Torso.of(end, guess)
        leaving = Torso.of(advanced(end, velocity, stands_for), guess)
        for leg in group:
            places = rank_footholds(legs, leg, aims[leg], np.delete(feet, leg, axis=0), surface, landing, leaving)
            passable = (
                place for place in places if _passable(legs, leg, now.feet[leg], place, landing, surface, manner)
            )
            if (foot := next(passable, None)) is None:
                return None
            feet[leg] = foot
    supports = np.delete(feet, group, axis=0), np.delete(feet, groups[1], axis=0)
    onward = advanced(end, velocity, STEP_TIME)
    carriage = carry(
        legs, feet, supports if walking.support_planning else None, end, onward, now.tilt, surface, bobbing, manner.lift
    )
    if carriage is None:
        return None
    if walking.support_planning and margin(legs, Torso.of(end, carriage), supports[0]) < LEAST_MARGIN * legs.height:
        return None
    times = LIFTS + (LANDS - LIFTS) * NODES
    swings = {}
    torsos = [
        Torso.of(now.path.blend(end, t), now.carriage + eased(t) * (carriage - now.carriage)) for t in times.tolist()
    ]
    for leg in group:
        swing = plan_swing(
            legs, leg, now.feet[leg], feet[leg], torsos, surface, manner.clearance * legs.height, manner.upright
        )
        if swing is None:
            return None
        swings[leg] = swing
    fastest = max(swing.fastest for swing in swings.values()) / (STEP_TIME * (LANDS - LIFTS))
    return Step(swings, carriage, 1.0, min(manner.pace, SERVO_SHARE * legs.servo.speed / max(fastest, 1e-9)))
