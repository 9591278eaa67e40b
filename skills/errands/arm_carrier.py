"""Carrying things in the fingers of an arm that sees its work."""

import math
from collections.abc import Callable, Generator
from functools import partial
from typing import TYPE_CHECKING

from ...core.geometry import Point, Vector
from ...perception.scene.things import SeenThing
from ..body import Body
from ..contact import gripping
from ..contact.grasps import Grasp
from ..contact.handling import HandToCompany, TakeFromHand, on_map
from ..contact.placing import things_in_the_way
from ..contact.planning.scene import PlanningScene
from ..contact.skill import NO_ARM
from ..navigation.goto import GoTo
from ..skill import Cause, Outcome, Steps
from ..teleoperation.take_over import ask_for_help
from .arm_stands import DISTANCES, Check, choose_stand, step_back, take_stand
from .arm_work import SAME_PLACE, GraspThing, PlaceThing, SightedWork, doubt_of
from .carriers import TAKES_WITHIN, UNKNOWN, Carrier, Verb, load_of
from .free_space import free_points
from .looking import come_close, gaze, inspect

if TYPE_CHECKING:
    from ..contact.arm import Arm

LOOKS_FROM = 1.05  # m at the most, for the first look
STANDS = 4  # from which it tries one piece of work
GRASPS = 2  # that may miss
PLACES = 3  # parts of a spot where it looks for room
OTHER_PLACE = 0.4  # m between two of those
FRESH_LOOKS = 5  # of the detector, after a move
ON_THE_FLOOR = 0.55  # m ahead
MOVED_ASIDE = 2  # things at the most, to get at one
OUT_OF_THE_WAY = 0.2  # m from it
SEEN_IN = 3  # looks of a gaze, for a thing that is still there


def recall_load(body: Body, thing: SeenThing) -> None:
    """After a power cut the arm has forgotten its load, which is still between its fingers."""
    arm = body.arm
    if arm and arm.orders.gripping and not arm.orders.payload and arm.state.opening > gripping.EMPTY:
        arm.order(payload=thing.mass or gripping.LEAST_PAYLOAD)
        arm.held = gripping.guessed_load(arm, thing.size[2])


class ArmCarrier(Carrier):
    """An arm with a gripper and a depth camera. It looks, and moves its base if it cannot work from where it is."""

    sees_room = True
    _hand_over: HandToCompany | None = None
    _last_work: SightedWork | None = None

    def lift(self, thing: SeenThing, bound_for: str = "") -> Steps:
        body = self.body
        if (arm := body.arm) is None:
            return Outcome(False, NO_ARM)
        if thing.point[2] > body.robot.highest_top + 0.05:
            return Outcome(False, "it is too high for the robot", Cause.OUT_OF_REACH)
        outcome = yield from self._grasp(arm, thing, bound_for)
        for _ in range(MOVED_ASIDE):
            if outcome.cause is not Cause.OUT_OF_REACH or not (other := (yield from self._in_the_way(arm, thing))):
                break
            if not (yield from self._move_aside(arm, other, thing)):
                break
            outcome = yield from self._grasp(arm, thing, bound_for)
        if held := body.beliefs.world.things.held:
            outcome = Outcome(False, f"the robot still has the {held.label}, which was in the way", Cause.HAND_FULL)
        elif self._is_stuck(outcome, thing.position) and not load_of(body):
            helped = yield from self._be_helped_to_lift(thing)
            outcome = helped or Outcome(False, outcome.reason + helped.reason, outcome.cause)
        yield from step_back(body)
        return outcome

    def set_down(self, thing: SeenThing, spot: str) -> Steps:
        body = self.body
        if spot not in body.site.furniture:
            if not (outcome := (yield from GoTo(spot, 0.5).run(body))):
                return Outcome(False, outcome.reason, Cause.NO_WAY)
            return (yield from self._put_near(thing, spot, (*body.beliefs.pose.outward(ON_THE_FLOOR, 0.0).point, 0.0)))
        piece = body.site.furniture[spot]
        if piece.height > body.robot.highest_top:
            return Outcome(False, f"the {spot} is too high for the robot", Cause.OUT_OF_REACH)
        outcome = Outcome(False, f"there is no room on the {spot}", Cause.OCCUPIED)
        points = [(x, y) for x, y in free_points(body, spot, thing.width).tolist()]
        for _ in range(PLACES):
            if not points:
                break
            point = min(points[: 1 + len(points) // 3], key=body.beliefs.pose.distance_to)
            points = [one for one in points if math.dist(one, point) > OTHER_PLACE]
            if outcome := (yield from come_close(body, point, LOOKS_FROM)):
                outcome = yield from self._put_near(thing, spot, (*point, piece.height))
            if outcome.cause not in (Cause.OCCUPIED, Cause.OUT_OF_REACH, Cause.NO_WAY):
                break
        return outcome

    def put_back(self, thing: SeenThing, spot: str) -> Steps:
        outcome = yield from self._put_near(thing, spot, thing.point)
        return outcome if outcome or not thing.holder else (yield from self.set_down(thing, spot))

    def give(self, thing: SeenThing) -> Steps:
        line = self.body.language.line("here_is", thing=thing.label)
        return (yield from self.ask(line, TAKES_WITHIN, "offer", is_loading=False))

    def receive(self, noun: str) -> Steps:
        line = self.body.language.line("give_me", thing=noun)
        return (yield from self.ask(line, 2 * TAKES_WITHIN, "receive", is_loading=True))

    @property
    def has_given(self) -> bool:
        return self._hand_over is not None and self._hand_over.is_given

    def await_hand(self, seconds: float, verb: Verb | None, is_loading: bool) -> Steps:
        if is_loading:
            return (yield from TakeFromHand(seconds).run(self.body))
        self._hand_over = HandToCompany(seconds=seconds)
        return (yield from self._hand_over.run(self.body))

    def _grasp(self, arm: "Arm", thing: SeenThing, bound_for: str) -> Steps:
        body = self.body
        site = body.site
        self._last_work = None
        if not (outcome := (yield from inspect(body, thing, LOOKS_FROM))):
            return outcome
        on_the_floor = 0.0 if bound_for in site.places else None
        height = site.furniture[bound_for].height if bound_for in site.furniture else on_the_floor
        outcome = yield from self._work(arm, partial(GraspThing, thing, height), partial(_check_grasp, arm))
        if outcome.cause is Cause.OUT_OF_REACH and thing not in body.beliefs.world.things.known:
            return Outcome(False, "it is no longer there", Cause.THING_GONE)
        return outcome

    def _in_the_way(self, arm: "Arm", thing: SeenThing) -> Generator[None, None, SeenThing | None]:
        """A neighbour without which the thing could be reached, by the last look."""
        body = self.body
        if self._last_work is None or (box := self._last_work.box) is None:
            return None
        blockers = yield from body.worker.awaited(partial(things_in_the_way, arm.workspace, box, arm.config.tool))
        check = partial(_check_grasp, arm)
        for blocker, grasps in blockers:
            other = body.beliefs.world.things.lying_at(on_map(body, blocker.centre), SAME_PLACE)
            if other and other is not thing and (yield from choose_stand(body, arm, grasps, check, (), blocker)):
                return other
        return None

    def _move_aside(self, arm: "Arm", other: SeenThing, wanted: SeenThing) -> Steps:
        """To another part of the same top."""
        body = self.body
        things = body.beliefs.world.things
        spot = other.spot
        points = free_points(body, spot, other.width).tolist() if spot in body.site.furniture else []
        if not (points := [(x, y) for x, y in points if math.dist((x, y), wanted.position) > OUT_OF_THE_WAY]):
            return Outcome(False)
        try:
            outcome = yield from self._grasp(arm, other, spot)
        finally:
            if load_of(body):
                things.note_taken(other, load_of(body), body.beliefs.time)
        near = (*min(points, key=body.beliefs.pose.distance_to), other.point[2])
        if outcome := outcome and (yield from self._put_near(other, spot, near, away_from=wanted.position)):
            body.say(body.language.line("moved_aside", thing=other.label))
        return outcome

    def _put_near(self, thing: SeenThing, spot: str, near: Vector, away_from: Point | None = None) -> Steps:
        body = self.body
        things = body.beliefs.world.things
        if (arm := body.arm) is None:
            return Outcome(False, NO_ARM)

        def is_on_spot(point: Vector) -> bool:
            if away_from and math.dist(point[:2], away_from) < OUT_OF_THE_WAY:
                return False
            if piece := body.site.furniture.get(spot):
                return piece.distance_to(point[:2]) <= 0
            return body.site.area_at(point[:2]) == spot or spot not in body.site.rooms

        def on_release(point: Vector) -> None:
            things.note_put(thing, point, spot, body.beliefs.time)
            thing.moved_for = self.errand or thing.moved_for

        def check(scene: PlanningScene, release: Grasp) -> object:
            return gripping.pose_to_put(arm.planner, scene, release, release.opening(arm.config.tool), doubt_of(thing))

        outcome = yield from self._work(arm, lambda _: PlaceThing(thing, near, is_on_spot, on_release), check)
        if not (outcome or thing.holder):
            thing.moved_for = ""
        elif self._is_stuck(outcome, near[:2]):
            before = {one.number for one in things.on(spot)}
            yield from ask_for_help(body, f"cannot put the {thing.label} on the {spot}", "Stand it there and let go")
            if not load_of(body):
                outcome = yield from self.see_it_arrive(thing, spot, before)
        yield from step_back(body)
        if outcome.cause is Cause.OCCUPIED:
            return Outcome(False, f"there is no room on the {spot}", Cause.OCCUPIED)
        return outcome or Outcome(False, f"cannot put the {thing.label} down: {outcome.reason}", outcome.cause)

    def _work(self, arm: "Arm", make: Callable[[bool], SightedWork], check: Check) -> Steps:
        """From here, or else from a better place. `make` is told whether the robot has yet to choose one."""
        body = self.body
        tried: list[Point] = []
        misses = 0
        while True:
            work = self._last_work = make(not tried)
            outcome = yield from work.run(body)
            self._own_up(work.upset)
            misses += outcome.cause is Cause.GRASP_FAILED
            if outcome.cause is Cause.GRASP_FAILED and misses < GRASPS:
                yield from gaze(body, FRESH_LOOKS)
                continue
            if outcome.cause is not Cause.OUT_OF_REACH or not work.options or len(tried) == STANDS:
                break
            if (stand := (yield from choose_stand(body, arm, work.options, check, tried))) is None:
                outcome = Outcome(False, "it is out of the robot's reach", Cause.OUT_OF_REACH)
                break
            tried.append(stand.pose.point)
            if not (moved := (yield from take_stand(body, stand))) and moved.cause is not Cause.NO_WAY:
                return moved
            yield from gaze(body, FRESH_LOOKS)
        return outcome

    def _is_stuck(self, outcome: Outcome, work: Point) -> bool:
        """Whether a person who works the arm may do better."""
        is_near = self.body.beliefs.pose.distance_to(work) < DISTANCES[-1]
        return is_near and not outcome and outcome.cause in (None, Cause.OUT_OF_REACH, Cause.GRASP_FAILED)

    def _be_helped_to_lift(self, thing: SeenThing) -> Steps:
        """It has the right thing if it feels a load, and that thing is no longer seen lying there.

        The reason of a failure is a clause to add to the first one.
        """
        body = self.body
        trouble = f"cannot grasp the {thing.label} on the {thing.spot}"
        middle = (*thing.position, thing.point[2] + thing.size[2] / 2)
        was_helped = yield from ask_for_help(body, trouble, "Close the gripper on it", middle)
        if not load_of(body):
            return Outcome(False, ", and the fingers held nothing after a person's help" if was_helped else "")
        looks = thing.looks
        yield from gaze(body)
        if thing.looks - looks < SEEN_IN:
            return Outcome(True)
        things = body.beliefs.world.things
        things.note_taken(
            things.unseen_thing(UNKNOWN, thing.point, body.beliefs.time), load_of(body), body.beliefs.time
        )
        return Outcome(False)

    def _own_up(self, upset: list[Vector]) -> None:
        body = self.body
        for point in upset:
            known = body.beliefs.world.things.lying_at(point)
            body.say(body.language.line("knocked_over", thing=known.label if known else "thing beside it"))


def _check_grasp(arm: "Arm", scene: PlanningScene, grasp: Grasp) -> object:
    return gripping.pose_to_take(arm.planner, scene, grasp, grasp.opening(arm.config.tool))
