"""Where the base must stand for the arm to reach a thing, and getting there to the centimetre."""

import contextlib
import math
from collections.abc import Callable, Generator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...core.geometry import Point, Points, Pose, points_outward
from ...perception.scene.sight import clear_of_walls
from ..body import Body
from ..contact.endings import Refusal
from ..contact.grasps import UP, Grasp
from ..contact.gripping import RAISED
from ..contact.placing import without
from ..contact.planning.scene import Cuboid, PlanningScene
from ..navigation.goto import GoTo
from ..navigation.moves import creep, leave_dock
from ..navigation.standing import has_room, is_vacant
from ..skill import Outcome, Steps
from .looking import turn_to

if TYPE_CHECKING:
    from ..contact.arm import Arm

DISTANCES = np.arange(0.38, 0.86, 0.04)  # m from the robot's middle to the thing
USUAL_DISTANCE = 0.55  # m
ASIDES = np.radians([0, 25, -25, 50, -50, 90, -90])  # between the way that the robot faces and that of the tool
ASIDE_COST, DISTANCE_COST, TRAVEL_COST = 0.4, 1.5, 0.4  # for a radian, and for a metre of each
NEAREST_GAP = 0.05  # m between the base and anything
LONGEST_CREEP = 0.3  # m from where it can drive to
ON_THE_LINE = 0.05  # m aside, within which it need only creep
STAND_DOUBT = 0.02  # m by which it may stop short, or go too far
TRIED_WITHIN = 0.1  # m
MOST_REACHES, MOST_PLANS = 1500, 30  # checks of the arm alone, and of the arm among what it has seen

Check = Callable[[PlanningScene, Grasp], object]  # raises `Refusal`


class ArmStand(NamedTuple):
    """A place to work from, on the map.

    Attributes:
        pose: Where the robot stands, facing the `work`.
        gate: Where it drives to first, since no path goes as near to furniture as an arm needs.
    """

    pose: Pose
    gate: Point
    work: Point


def choose_stand(
    body: Body, arm: "Arm", options: Sequence[Grasp], check: Check, tried: Sequence[Point], moved: Cuboid | None = None
) -> Generator[None, None, ArmStand | None]:
    """The best from which one of the options passes a check, away from those that were tried.

    It is chosen as if a thing had been `moved` out of the way.
    """
    candidates = _candidates(body, options, tried)

    def choose(scene: PlanningScene) -> ArmStand | None:
        obstacles = without(scene.obstacles, moved) if moved else scene.obstacles
        return _first_that_works(arm, candidates, check, scene._replace(obstacles=obstacles))

    return (yield from arm.plan(choose))


def take_stand(body: Body, stand: ArmStand) -> Steps:
    beliefs = body.beliefs
    yield from leave_dock(body)
    behind, aside, _ = stand.pose.inward(*beliefs.pose)
    if abs(aside) > ON_THE_LINE or abs(behind) > 2 * LONGEST_CREEP:
        yield from step_back(body)
        if not (outcome := (yield from GoTo(stand.gate, 0.05).run(body))):
            return Outcome(False, f"the robot cannot get near it: {outcome.reason.partition(': ')[2]}", outcome.cause)
    yield from turn_to(body, stand.work, within=0.05)
    ahead = beliefs.pose.distance_to(stand.work) - stand.pose.distance_to(stand.work)
    if abs(ahead := min(ahead, _free_ahead(body))) > STAND_DOUBT / 2:
        yield from creep(body, ahead)
    return Outcome(True)


def step_back(body: Body) -> Steps:
    """From furniture that it has crept up to, far enough to turn and to plan a path."""
    pose = body.beliefs.pose
    backs = np.arange(0.0, LONGEST_CREEP, 0.02)
    is_roomy = has_room(body, points_outward(pose, np.column_stack([-backs, 0 * backs])), spare=0.02)
    if back := float(backs[is_roomy.argmax()]):
        return (yield from creep(body, -back))
    return Outcome(True)


def _free_ahead(body: Body) -> float:
    """How far [m] the base can creep, by its last scan."""
    base = body.robot.base
    x, y = body.beliefs.surroundings().T
    radius = base.outer_radius + NEAREST_GAP
    is_ahead = (x > 0) & (abs(y) < radius)
    return max(0.0, float((x[is_ahead] - np.sqrt(radius**2 - y[is_ahead] ** 2)).min(initial=math.inf)))


def _candidates(body: Body, options: Sequence[Grasp], tried: Sequence[Point]) -> list[tuple[ArmStand, Grasp]]:
    """Stands with room and a way to them, round each option. The best is first."""
    here = body.beliefs.pose
    index, aside, distance = (one.ravel() for one in np.meshgrid(range(len(options)), ASIDES, DISTANCES))
    works = points_outward(here, np.array([one.thing.centre[:2] for one in options]).reshape(-1, 2))[index]
    yaws = here.yaw + np.array([_heading(one) for one in options])[index] + aside
    ways = np.column_stack([np.cos(yaws), np.sin(yaws)])
    points = works - distance[:, None] * ways
    gates = _gates(body, points, ways)
    is_open = np.isfinite(gates[:, 0])
    if room := body.beliefs.room():
        is_open &= room.along(points) >= body.robot.base.outer_radius + NEAREST_GAP / 2
    for point in tried:
        is_open &= np.hypot(*(points - point).T) > TRIED_WITHIN
    is_open[is_open] = is_vacant(body, gates[is_open]) & clear_of_walls(body.site, gates[is_open], works[is_open])
    costs = np.array([one.cost for one in options])[index] + ASIDE_COST * abs(aside)
    costs += DISTANCE_COST * abs(distance - USUAL_DISTANCE)
    costs[~is_open] = math.inf
    costs[is_open] += TRAVEL_COST * body.ways.distances(here.point, gates[is_open])
    candidates = []
    for row in np.argsort(costs)[: min(MOST_REACHES, np.isfinite(costs).sum())].tolist():
        (x, y), gate, work = (tuple(rows[row].tolist()) for rows in (points, gates, works))
        candidates.append((ArmStand(Pose(x, y, float(yaws[row])), gate, work), options[int(index[row])]))
    return candidates


def _gates(body: Body, points: Points, ways: Points) -> Points:
    """For each point, the nearest behind it that has room to drive to; or NaN."""
    gates = np.full_like(points, np.nan)
    for back in np.arange(LONGEST_CREEP, -0.01, -0.05):
        is_roomy = has_room(body, points - back * ways, spare=0.05)
        gates[is_roomy] = (points - back * ways)[is_roomy]
    return gates


def _heading(grasp: Grasp) -> float:
    """Of the tool. One that points straight down is taken to point away from the robot."""
    x, y, _ = grasp.axis if abs(grasp.axis[2]) < 0.99 else grasp.point
    return math.atan2(y, x)


def _first_that_works(
    arm: "Arm", candidates: list[tuple[ArmStand, Grasp]], check: Check, scene: PlanningScene
) -> ArmStand | None:
    """One that allows for stopping a little short or far comes before any that does not."""
    bare = PlanningScene(scene.pose)

    def is_in_reach(stand: ArmStand, grasp: Grasp, errors: Sequence[float]) -> bool:
        for error in errors:
            one = grasp.seen_from(scene.base.inward(*stand.pose.outward(error, 0.0)))
            if not arm.planner.can_reach(
                bare, one.standoff, [one.axis], [one.point, one.point + RAISED * UP], one.across
            ):
                return False
        return True

    for errors in ((-STAND_DOUBT, STAND_DOUBT), (0.0,)):
        for stand, grasp in islice((pair for pair in candidates if is_in_reach(*pair, errors)), MOST_PLANS):
            with contextlib.suppress(Refusal):
                check(scene.seen_from(stand.pose), grasp.seen_from(scene.base.inward(*stand.pose)))
                return stand
    return None
