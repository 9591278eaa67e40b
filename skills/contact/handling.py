"""Picking a thing up, putting it down, and passing it to or from a person."""

import contextlib
import math
from collections import deque
from collections.abc import Callable, Generator, Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Vector
from ...hal.bodies.arm_messages import Impedance, Tether
from ...perception.scene.people import Person
from ..body import Body
from ..cause import Cause
from . import gripping
from .endings import Refusal
from .grasps import FINGER_ROOM, UP, Grasp, release_at, underside, widest_thing
from .gripping import EMPTY, FINGERS_TAKE, LEAST_PAYLOAD
from .placing import cuboid_of, releases_near
from .planning.scene import Cuboid, PlanningScene
from .skill import DOWN, ArmSkill, Attempt, Frame, point_for, vector, way_for, within

if TYPE_CHECKING:
    from .arm import Arm, Moves

LIFT = 0.08  # m
THING_WITHIN = 0.03  # m from the point of a `PickUp`
SURFACE_WITHIN = 0.06  # m from where a `PutDown` would have it
MOVED_ASIDE = 0.15  # m at the most, from a point that is taken
SEARCH = 0.02  # m that a surface may be lower than was told
GIVING = Impedance(5.0, 400.0, 90.0)
HELD_OUT = ((0.5, 0.0, 0.65), (0.5, 0.0, 0.85), (0.42, 0.0, 0.75), (0.42, 0.0, 1.0))  # m; the first with room is used
WITHIN_REACH = 1.6  # m from the gripper, of a person who may take or give
LATELY = 1.5  # s
WAITS_FOR_SOMEONE = 3.0  # s
RECEIVING_PITCH = math.radians(30)
PRESSED = 3.0  # N against the palm, at which the fingers close
DRAWN_BACK, DRAWING_SPEED = (0.03, 0.0, 0.0), 0.01  # m and m/s
STEADY, HELD_BACK = 0.4, 1.5  # N by which the force may vary, and pull sideways, once a hand has let go
LETS_GO_WITHIN = 6.0  # s
UNSEEN_DROP = 0.14  # m that a thing from someone's hand is taken to hang below the fingers' tips


class _Handling(ArmSkill):
    """The base of the skills that use a gripper at a point."""

    needs = frozenset({"gripper"})

    def __init__(self, at: Sequence[float], frame: Frame = "map") -> None:
        self._at = vector("at", at)
        self._frame: Frame = frame

    def _across(self, body: Body) -> Floats:
        """Always the same way, so that a thing is set down as it stood."""
        return way_for(body, np.array([0.0, 1.0, 0.0]), self._frame)


class PickUp(_Handling):
    """Close the fingers on a thing from above, lift it and weigh it. Their tips go to `at`, or round what is there."""

    _has_begun = False

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if arm.orders.payload and not self._has_begun:
            raise Refusal("it already holds something", Cause.HAND_FULL)
        self._has_begun = True
        point = point_for(body, self._at, self._frame)
        if arm.orders.payload:  # it was broken off as it lifted
            yield from gripping.weigh(arm)
        else:
            yield from arm.sight.look()
            if (thing := arm.workspace.thing_at(point, THING_WITHIN)) and point[2] < thing.top:
                yield from gripping.take(arm, self._grasps(body, arm, cuboid_of(thing), point))
            else:
                yield from self._take_by_feel(body, arm, point)
        things = body.beliefs.world.things
        if known := things.lying_at(on_map(body, point)):
            things.note_taken(known, arm.orders.payload, body.beliefs.time)
        return f"it weighs {arm.orders.payload:.2f} kg"

    def _grasps(self, body: Body, arm: "Arm", thing: Cuboid, point: Floats) -> list[Grasp]:
        """Round its middle at the height that was told, across the faces that are most nearly as told."""
        tips = np.append(thing.centre[:2], point[2])
        sides = sorted(thing.frame.T[:2], key=lambda side: -abs(side @ self._across(body)))
        grasps = [Grasp(thing, tips, np.array(DOWN), side) for side in sides]
        if not (fitting := [grasp for grasp in grasps if grasp.width <= widest_thing(arm.config.tool)]):
            raise Refusal("it is too wide for the gripper", Cause.TOO_WIDE)
        return fitting

    def _take_by_feel(self, body: Body, arm: "Arm", point: Floats) -> "Moves":
        arm.order(gripping=False, opening=None)
        yield from arm.approach(point, np.array(DOWN), LIFT, [point], across=self._across(body))
        yield from arm.line(point, 0.05)
        yield from gripping.close_fingers(arm)
        yield from gripping.lift(arm, None, [point + LIFT * UP])


class PutDown(_Handling):
    """Lower what is held until it stands, and let go. `at` is about where the fingers' tips will be then.

    If something is seen to be there already, it goes to the nearest free spot.
    """

    _placed = False

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if not arm.orders.payload:
            if self._placed:
                return
            raise Refusal("it holds nothing", Cause.HAND_EMPTY)
        point = point_for(body, self._at, self._frame)
        if arm.held:
            yield from arm.sight.look()
            release = yield from self._lower_known(body, arm, arm.held, point)
        else:
            release = yield from self._lower_by_feel(body, arm, point)
        self._placed = True
        things = body.beliefs.world.things
        if held := things.held:
            bottom = on_map(body, underside(release.thing))
            things.note_put(held, bottom, things.spot_at(bottom), body.beliefs.time)
        yield from gripping.let_go(arm, release)

    def _lower_known(self, body: Body, arm: "Arm", held: Cuboid, point: Floats) -> Generator[None, None, Grasp]:
        across = self._across(body)
        is_from_above = held.frame[2, 2] < -0.99
        heading = math.atan2(-across[0], across[1]) if is_from_above else math.atan2(point[1], point[0])
        bottom = point - release_at(held, np.zeros(3), heading).point
        workspace = arm.workspace
        if (surface := workspace.surface_at(bottom, SURFACE_WITHIN)) is None:
            return (yield from gripping.put(arm, [release_at(held, bottom, heading)], SEARCH))
        bottom[2] = surface.height_at(bottom)
        as_told = release_at(held, bottom, heading)
        others = (cuboid_of(thing) for thing in workspace.things if thing.surface is surface)
        releases = [] if any(_overlap(as_told.thing, other) for other in others) else [as_told]
        if not (releases and is_from_above):  # at a slant, the arm may reach it only from another side
            near = yield from body.worker.awaited(partial(releases_near, workspace, surface, held, bottom))
            releases += [one for one in near if math.dist(underside(one.thing), bottom) <= MOVED_ASIDE]
        if not releases:
            raise Refusal("something else stands there", Cause.OCCUPIED)
        return (yield from gripping.put(arm, releases))

    def _lower_by_feel(self, body: Body, arm: "Arm", point: Floats) -> Generator[None, None, Grasp]:
        down = np.array(DOWN)
        across = self._across(body)
        most = arm.config.max_force
        yield from arm.approach(point, down, LIFT, [point + SEARCH * down], across=across)
        arm.expect(-most, most, most)  # it may hang lower in the fingers than it did
        yield from arm.line(point - gripping.RAISED * down, 0.05)
        yield from gripping.lower(arm, point + SEARCH * down)
        unknown = Cuboid(point, np.eye(3), np.array([arm.config.tool.opening / 2] * 2 + [0.0]))
        return Grasp(unknown, point, down, across)


class HandOver(_Handling):
    """Hold out what is held, and let go when someone pulls. With no `at`, it is held straight ahead.

    A robot that can see people does so only for someone who is there. `is_given` tells whether they have it.
    """

    def __init__(
        self, at: Sequence[float] | None = None, pull: float = 4.0, seconds: float = 20.0, frame: Frame = "map"
    ) -> None:
        super().__init__(HELD_OUT[0] if at is None else at, "robot" if at is None else frame)
        self._others = [np.array(point) for point in HELD_OUT[1:]] if at is None else []
        self._pull = within("pull", pull, 1)
        self._seconds = within("seconds", seconds, 0)
        self.is_given = False

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if not arm.orders.payload:
            if self.is_given:
                return
            raise Refusal("it holds nothing", Cause.HAND_EMPTY)
        points = [point_for(body, self._at, self._frame), *self._others]
        axes: list[Floats | None] = [None] if arm.held else [arm.state.frame[:, 2], None]
        yield from _await_person(body, arm, lambda: self._is_taker_near(body, points[0]))
        yield from _hold_out(arm, points, axes, None)
        timer = body.clock.timer(self._seconds)
        pulled = 0
        while pulled < 3 and arm.orders.payload:
            yield from arm.step()
            is_pulled = math.hypot(*arm.state.force) > self._pull and self._is_taker_near(body, arm.state.point)
            pulled = pulled + 1 if is_pulled and arm.state.opening > EMPTY else 0
            if timer.expired:
                raise Refusal("nobody took it", Cause.NO_HELP)
        if not arm.orders.payload:
            raise Refusal("it slipped out of the fingers", Cause.HAND_EMPTY)
        self.is_given = True
        self._note_given(body)
        yield from gripping.open_fingers(arm, None)
        yield from arm.wait(FINGERS_TAKE)  # for the hand to be clear of the fingers
        arm.order(gripping=True)

    def _is_taker_near(self, body: Body, point: Floats) -> bool:
        """A robot that cannot see people takes it that there is one."""
        return not body.robot.person_detector or _nearest_within_reach(body, point) is not None

    def _note_given(self, body: Body) -> None:
        things = body.beliefs.world.things
        if held := things.held:
            things.note_given(held, "someone", body.beliefs.time)


class HandToCompany(HandOver):
    """A hand-over to the person whom the robot has met, and to nobody who stands nearer."""

    def _is_taker_near(self, body: Body, point: Floats) -> bool:
        company = body.beliefs.world.people.company
        nearest = _nearest_within_reach(body, point)
        return bool(company and nearest and nearest.track == company.track)


class TakeFromHand(ArmSkill):
    """Hold the open gripper out to someone, close it on what they press into it, and weigh that when they let go."""

    needs = frozenset({"gripper"})

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds

    def attempt(self, body: Body, arm: "Arm") -> Attempt:
        if not arm.orders.payload:
            arm.order(gripping=False, opening=None)
            axis = np.array([math.cos(RECEIVING_PITCH), 0.0, -math.sin(RECEIVING_PITCH)])
            points = [np.array(point) for point in HELD_OUT]
            yield from _await_person(body, arm, lambda: _nearest_within_reach(body, points[0]))
            yield from _hold_out(arm, points, [axis], np.array([0.0, 1.0, 0.0]))
            timer = body.clock.timer(self._seconds)
            while -(arm.state.force @ axis) < PRESSED:
                yield from arm.step()
                if timer.expired:
                    raise Refusal("it was not given", Cause.NO_HELP)
            arm.order(firm=True)  # a light grip learns its friction by slipping, with no top to bear the thing
            try:
                yield from gripping.close_fingers(arm)
            except Refusal:
                raise Refusal("it was not given", Cause.NO_HELP) from None
            finally:
                arm.order(firm=False)
            arm.order(payload=LEAST_PAYLOAD)
            arm.held = gripping.guessed_load(arm, UNSEEN_DROP)
        try:
            yield from self._await_release(body, arm)
        finally:  # whatever breaks this off, the arm knows what it bears
            if arm.orders.payload:
                arm.order(payload=max(LEAST_PAYLOAD, gripping.felt_mass(arm)))
        yield from gripping.weigh(arm)

    def _await_release(self, body: Body, arm: "Arm") -> "Moves":
        """A hand that still holds on is felt, as the gripper draws back."""
        most = arm.config.max_force
        arm.expect(-most, most, most)
        arm.start(Tether(arm.state.point - DRAWN_BACK, gripping.SOFT, DRAWING_SPEED))
        timer = body.clock.timer(LETS_GO_WITHIN)
        forces = deque[Floats](maxlen=10)
        while not timer.expired:
            yield from arm.step()
            forces.append(arm.state.force)
            is_steady = len(forces) == forces.maxlen and np.ptp(forces, axis=0).max() < STEADY
            if arm.state.arrived and is_steady and math.hypot(*arm.state.force[:2]) < HELD_BACK:
                return
        yield from gripping.open_fingers(arm, None)
        raise Refusal("they did not let go of it", Cause.NO_HELP)


def on_map(body: Body, point: Floats) -> Vector:
    return *body.beliefs.pose.outward(float(point[0]), float(point[1])).point, float(point[2])


def _overlap(one: Cuboid, other: Cuboid) -> bool:
    """Whether two upright boxes come within a finger's room of each other, by the separating axis theorem."""
    ways = np.vstack([one.frame.T, other.frame.T])
    spans = abs(ways @ one.frame) @ one.half + abs(ways @ other.frame) @ other.half
    return bool((abs(ways @ (one.centre - other.centre)) < spans + FINGER_ROOM).all())


def _nearest_within_reach(body: Body, point: Floats) -> Person | None:
    beliefs = body.beliefs
    where = on_map(body, point)[:2]
    seen = [one for one in beliefs.people if beliefs.time - one.seen_at < LATELY]
    nearest = min(seen, key=lambda one: math.dist(one.point, where), default=None)
    return nearest if nearest and math.dist(nearest.point, where) < WITHIN_REACH else None


def _await_person(body: Body, arm: "Arm", is_there: Callable[[], object]) -> "Moves":
    timer = body.clock.timer(WAITS_FOR_SOMEONE)
    while not is_there():
        yield from arm.step()
        if timer.expired:
            raise Refusal("there is nobody there", Cause.PERSON_LEFT)


def _hold_out(arm: "Arm", points: list[Floats], axes: Sequence[Floats | None], across: Floats | None) -> "Moves":
    """Go to the first of the points that it can, and give way to a hand."""

    def plan(scene: PlanningScene) -> list[Floats]:
        for point in points[:-1]:
            with contextlib.suppress(Refusal):
                return arm.planner.reach(scene, point, axes, [point], across)
        return arm.planner.reach(scene, points[-1], axes, points[-1:], across)

    yield from arm.go(plan)
    yield from arm.tare()
    most = arm.config.max_force
    arm.expect(-most, most, most)
    arm.start(Tether(arm.state.point, GIVING, math.inf))
