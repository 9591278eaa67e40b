"""The steps by which a gripper takes a thing from where it stands, and stands it somewhere else."""

import contextlib
from collections.abc import Callable, Generator, Iterable
from functools import partial
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from ...configs.schemas.arm import ArmSettings
from ...core.arrays import Floats
from ...hal.bodies.arm_messages import Follow, Impedance, Tether
from ...hal.bodies.leg_messages import GRAVITY
from ..cause import Cause
from .endings import Refusal
from .grasps import UP, Grasp, underside
from .planning.scene import Cuboid, PlanningScene

if TYPE_CHECKING:
    from .arm import Arm, Moves
    from .planning.planner import Planner

Plan = TypeVar("Plan")

SOFT = Impedance(5.0, 1200.0, 150.0)  # for lifting and lowering, so that the force builds up slowly
FEELING_SPEED, REACHING_SPEED = 0.03, 0.08  # m/s
RAISED = 0.035  # m that a thing is lifted straight up at the least, and is lowered from
OVER_OTHERS = 0.12  # m that it is lifted, or else drawn back, where the arm can
LIFTED_OFF = 0.003  # m
FINGERS_TAKE = 0.7  # s to open
CLOSES_WITHIN = 4.0  # s
AT_REST = 0.0003  # m that the fingers move in a tenth of a second, once they have closed
EMPTY = 0.005  # m between fingers that hold nothing
WIDTH_DOUBT = 0.02  # m by which a thing may feel wider or narrower than it looked
LEAST_PAYLOAD = 1e-3  # kg
WEIGHT_DOUBT = 1.04  # times the limit that may be felt
GUARD_SHARE = 0.8  # of `max_force`, that a weight may be
SHORTEST_THING = 0.02  # m
UNSEEN_LENGTH = 0.16  # m that is allowed for a thing whose size is not known
BORNE = 0.8  # N beyond a thing's weight, at which it stands
ON_THE_TOP, ROUND_THE_WORK = 0.008, 0.15  # m


def heaviest_load(arm: ArmSettings) -> float:
    """In kilograms. With no `payload` in the robot file, it is what the force guard allows."""
    guarded = GUARD_SHARE * arm.max_force / GRAVITY
    return min(arm.tool.payload, guarded) if "payload" in arm.tool.model_fields_set else guarded


def guessed_load(arm: "Arm", drop: float) -> Cuboid:
    """A box for an unseen thing that is upright in the fingers now, and hangs at most `drop` [m] below their tips."""
    frame = arm.state.frame
    across = frame[:, 1] - frame[2, 1] * UP
    across = across / np.linalg.norm(across) if np.linalg.norm(across) > 0.1 else np.array([0.0, 1.0, 0.0])
    upright = np.column_stack([np.cross(across, UP), across, UP])
    half = np.array([UNSEEN_LENGTH / 2, arm.state.opening / 2, drop / 2 + 0.01])
    return Cuboid((0.01 - drop / 2) * UP, upright, half).in_frame(np.zeros(3), frame)


def pose_to_take(planner: "Planner", scene: PlanningScene, grasp: Grasp, opening: float) -> tuple[Floats, list[Floats]]:
    """The joints' angles at a grasp's standoff, and the points by which the thing then leaves. Raises `Refusal`."""
    scene = _at_work(scene, grasp)._replace(exempt=grasp.thing, opening=opening)
    pose = planner.pose_for(scene, grasp.standoff, [grasp.axis], [grasp.point], grasp.across)
    at_grasp = planner.along(scene, pose, [grasp.point])
    frame = planner.frame_at(at_grasp)
    scene = scene._replace(pose=at_grasp, held=grasp.thing.in_frame(grasp.point, frame), opening=grasp.width)
    raised = grasp.point + RAISED * UP
    at_raised = planner.along(scene, at_grasp, [raised])
    back = -grasp.point * (1, 1, 0) / np.hypot(*grasp.point[:2])
    for way in (UP, (UP + back) / np.sqrt(2), back):
        with contextlib.suppress(Refusal):
            planner.along(scene, at_raised, [clear := raised + (OVER_OTHERS - RAISED) * way])
            return pose, [raised, clear]
    return pose, [raised]


def pose_to_put(planner: "Planner", scene: PlanningScene, release: Grasp, opening: float, doubt: float) -> Floats:
    """The joints' angles from which what is held is lowered, and the open fingers can leave. Raises `Refusal`.

    The tool may have to go `doubt` [m] lower than the release has it, before the thing stands.
    """
    scene = _at_work(scene, release)
    pose = planner.pose_for(scene, release.point + RAISED * UP, [release.axis], [release.point], release.across)
    standing = planner.along(scene, pose, [release.point])
    empty = scene._replace(pose=standing, held=None, opening=opening)
    if not planner.is_free(empty, standing):
        raise Refusal("there is no room for the fingers to open there")
    planner.along(empty, standing, [release.standoff])
    lower = min(doubt, release.point[2] - underside(release.thing)[2] - SHORTEST_THING) * UP
    planner.along(PlanningScene(standing, opening=opening), standing, [release.point - lower, release.standoff - lower])
    return pose


def take(arm: "Arm", grasps: Iterable[Grasp]) -> Generator[None, None, Grasp]:
    """By the first of these grasps that the arm can make. It ends with the thing lifted and weighed."""
    tool = arm.config.tool

    def plan(scene: PlanningScene, grasp: Grasp) -> tuple[list[Floats], list[Floats]]:
        pose, way_out = pose_to_take(arm.planner, scene, grasp, grasp.opening(tool))
        return arm.planner.to_pose(scene._replace(opening=grasp.opening(tool)), pose), way_out

    arm.surface = None
    grasp, (paths, way_out) = yield from arm.plan(partial(_first_planned, plan, grasps))
    arm.order(gripping=False, opening=grasp.opening(tool))
    for path in paths:
        yield from arm.do(Follow(path))
    yield from arm.tare()
    arm.way_out = grasp.standoff
    yield from arm.line(grasp.point, REACHING_SPEED)
    yield from close_fingers(arm)
    if abs(arm.state.opening - grasp.width) > WIDTH_DOUBT:
        yield from open_fingers(arm, grasp.opening(tool))
        raise Refusal("what is between the fingers is not as wide as it looked", Cause.GRASP_FAILED)
    held = grasp.thing.in_frame(arm.state.point, arm.state.frame)
    yield from lift(arm, held._replace(centre=held.centre * (1, 0, 1)), way_out)
    return grasp


def put(
    arm: "Arm", releases: Iterable[Grasp], search: float | None = None, doubt: float = 0.0
) -> Generator[None, None, Grasp]:
    """By the first of these that the arm can reach, and up to `search` [m] lower. It ends with the thing standing.

    By default it feels on down for as long as the fingers' tips are over the surface.
    """
    tool = arm.config.tool

    def plan(scene: PlanningScene, release: Grasp) -> list[Floats]:
        return arm.planner.to_pose(scene, pose_to_put(arm.planner, scene, release, release.opening(tool), doubt))

    arm.surface = None
    release, paths = yield from arm.plan(partial(_first_planned, plan, releases))
    for path in paths:
        yield from arm.do(Follow(path))
    yield from arm.tare()
    arm.way_out = arm.state.point
    yield from lower(arm, release.point - (search or release.point[2] - underside(release.thing)[2] + 0.01) * UP)
    return release


def close_fingers(arm: "Arm") -> "Moves":
    most = arm.config.max_force
    arm.expect(-most, most, most)
    arm.start(Tether(arm.state.point, SOFT, FEELING_SPEED))
    arm.order(gripping=True)
    yield from arm.wait(0.3)
    for _ in range(round(CLOSES_WITHIN / 0.1)):
        before = arm.state.opening
        yield from arm.wait(0.1)
        if abs(before - arm.state.opening) < AT_REST:
            break
    if arm.state.opening < EMPTY:
        raise Refusal("there is nothing there to pick up", Cause.GRASP_FAILED)


def open_fingers(arm: "Arm", opening: float | None) -> "Moves":
    arm.start(None)
    arm.order(gripping=False, opening=opening, payload=0.0)
    yield from arm.wait(FINGERS_TAKE)


def lift(arm: "Arm", held: Cuboid | None, way_out: list[Floats]) -> "Moves":
    """Raise what the fingers have closed on, weigh it, and go on by some points. What is too heavy stays standing."""
    start = arm.state.point
    width = arm.state.opening
    limit = heaviest_load(arm.config)
    arm.order(payload=LEAST_PAYLOAD)
    arm.held = held
    try:
        arm.start(Tether(start + (1.2 * limit * GRAVITY / SOFT.stiffness + 0.01) * UP, SOFT, FEELING_SPEED))
        yield from arm.step()
        while not arm.state.arrived and felt_mass(arm) <= WEIGHT_DOUBT * limit + 0.1:
            yield from arm.step()
        yield from arm.wait(0.25 if arm.state.arrived else 0.0)
        if felt_mass(arm) > WEIGHT_DOUBT * limit:
            yield from arm.do(Tether(start, SOFT, FEELING_SPEED))
            yield from arm.wait(0.3)
            yield from open_fingers(arm, width + 0.02)
            raise Refusal(f"it is too heavy for the robot, which lifts {limit:.2g} kg", Cause.TOO_HEAVY)
    finally:  # whatever breaks this off, a thing in the air is kept, and one that still stands is let go
        if arm.orders.payload and arm.state.point[2] > start[2] + LIFTED_OFF:
            arm.order(payload=max(LEAST_PAYLOAD, min(felt_mass(arm), WEIGHT_DOUBT * limit)))
            arm.way_out = way_out[0]
        else:
            arm.order(gripping=False, payload=0.0)
    for point in way_out:
        arm.way_out = point
        yield from arm.line(point)
    yield from weigh(arm)


def weigh(arm: "Arm") -> "Moves":
    """Correct the payload by the force that is left over. The sensor must have been tared in this attitude."""
    yield from arm.wait(0.2)
    masses = []
    for _ in range(4):
        yield from arm.step()
        masses.append(felt_mass(arm))
    if not arm.orders.payload or arm.state.opening < EMPTY:
        arm.order(payload=0.0)
        raise Refusal("it slipped out of the fingers", Cause.GRASP_FAILED)
    arm.order(payload=max(LEAST_PAYLOAD, float(np.mean(masses))))


def lower(arm: "Arm", lowest: Floats) -> "Moves":
    """Until the thing's weight is borne. The tool goes no further than a point."""
    most = arm.config.max_force
    bearing = arm.orders.payload * GRAVITY + BORNE
    arm.expect(-most, most, most)
    arm.start(Tether(lowest - 1.5 * bearing / SOFT.stiffness * UP, SOFT, FEELING_SPEED))
    yield from arm.step()
    while arm.state.force[2] < bearing:
        yield from arm.step()
        if not arm.orders.payload:
            raise Refusal("it slipped out of the fingers", Cause.HAND_EMPTY)
        if arm.state.point[2] < lowest[2] or (arm.state.arrived and abs(arm.state.speeds).max() < 0.005):
            raise Refusal("there is nothing there to put it on")
    arm.start(None)


def let_go(arm: "Arm", release: Grasp) -> "Moves":
    """Of a thing that stands, and draw the fingers back from it."""
    arm.way_out = arm.state.point + release.standoff - release.point
    yield from open_fingers(arm, release.opening(arm.config.tool))
    yield from arm.back_out()
    arm.order(gripping=True)


def felt_mass(arm: "Arm") -> float:
    return arm.orders.payload - float(arm.state.force[2]) / GRAVITY


def _at_work(scene: PlanningScene, grasp: Grasp) -> PlanningScene:
    """Without the points of the top round the thing: a grasp keeps clear of that by less than the planner would."""
    offsets = scene.obstacles - underside(grasp.thing)
    is_top = (abs(offsets[:, 2]) < ON_THE_TOP) & (np.hypot(*offsets[:, :2].T) < ROUND_THE_WORK)
    return scene._replace(obstacles=scene.obstacles[~is_top], surface=None)


def _first_planned(
    plan: Callable[[PlanningScene, Grasp], Plan], grasps: Iterable[Grasp], scene: PlanningScene
) -> tuple[Grasp, Plan]:
    reasons = []
    for grasp in grasps:
        try:
            return grasp, plan(scene, grasp)
        except Refusal as refusal:
            reasons.append(str(refusal))
    raise Refusal(reasons[0] if reasons else "it is out of the arm's reach", Cause.OUT_OF_REACH)
