"""How a body gets a thing on board, and off again. The errands are the same for every body; only this differs."""

import math
from abc import ABC, abstractmethod
from collections.abc import Generator
from typing import Literal

from ...configs.schemas.errand_parts import SimpleGripper
from ...core.geometry import Pose, Vector, wrap
from ...hal.messages import GripperCommand
from ...perception.scene.things import SeenThing
from ..body import Body
from ..navigation.evidence import confirm_pose
from ..navigation.goto import GoTo
from ..navigation.moves import settle
from ..skill import Cause, Outcome, Steps, finish_speaking, until, wait
from .company import address, companion
from .free_space import free_points
from .looking import come_close, gaze, inspect, look_over, turn_to
from .meeting import MeetPerson

UNKNOWN = "thing"  # the label of a load that the robot has not seen
GRASPS = 4
RELEASES = 4
ASKS = 3
TAKES_WITHIN = 10.0  # s for a person who is there to take or give something
FETCHES_WITHIN = 60.0  # s for one who must walk
STAYED = 0.08  # m or rad by which a fix may correct the pose of a robot that has not been moved
SEEN_FROM = 1.5  # m, where a robot with a tray makes sure of a thing

Verb = Literal["offer", "receive"]


def load_of(body: Body) -> float:
    """The mass that the robot feels it carries [kg]."""
    if body.arm and body.robot.carries_by_arm:
        return body.arm.orders.payload
    return body.beliefs.carrier.load if body.beliefs.carrier else 0.0


class Carrier(ABC):
    """Each method succeeds only once the load that is felt shows that it has worked.

    `errand` is noted with a thing in the very cycle in which that is put down, so that a power cut cannot part the two.
    One that `sees_room` finds the free parts of a top for itself.
    """

    sees_room = False

    def __init__(self, body: Body, errand: str = "") -> None:
        self.body = body
        self.errand = errand

    @abstractmethod
    def lift(self, thing: SeenThing, bound_for: str = "") -> Steps:
        """From where it lies. `bound_for` is the spot or the person that it is to go to, if that is known."""

    @abstractmethod
    def set_down(self, thing: SeenThing, spot: str) -> Steps:
        """On a piece of furniture, or on the floor of a place. The beliefs then have it there."""

    @abstractmethod
    def give(self, thing: SeenThing) -> Steps:
        """To the person whom the robot has met."""

    @abstractmethod
    def receive(self, noun: str) -> Steps:
        """From the person whom the robot has met."""

    def put_back(self, thing: SeenThing, spot: str) -> Steps:
        """Where it has just been lifted from, if that can be."""
        return (yield from self.set_down(thing, spot))

    @property
    def has_given(self) -> bool:
        """Whether the person has the thing, however `give` ended."""
        return load_of(self.body) == 0

    def see_it_arrive(self, thing: SeenThing, spot: str, before: set[int]) -> Steps:
        """A person has taken it to put it on a spot, where the things of these numbers were `before`."""
        body = self.body
        things = body.beliefs.world.things
        things.note_given(thing, "someone", body.beliefs.time)

        def arrival() -> SeenThing | None:
            return next((one for one in things.on(spot) if one.label == thing.label and one.number not in before), None)

        for _ in range(ASKS):
            yield from look_over(body, spot, arrival)
            if found := arrival():
                things.lose(found)
                things.gone.pop(thing.label, None)
                things.note_put(thing, found.point, spot, body.beliefs.time)
                thing.moved_for = self.errand or thing.moved_for
                return Outcome(True)
            yield from wait(body, TAKES_WITHIN)
        return Outcome(False, f"someone took it, and it has not been seen on the {spot}")

    def ask(self, line: str, waits: float, verb: Verb | None, is_loading: bool) -> Steps:
        """Ask that person until the load has changed, or they say that they cannot."""
        body = self.body

        def is_refused() -> bool:
            return (load_of(body) > 0) != is_loading and bool(_refusal(body))

        for _ in range(ASKS):
            if person := companion(body):
                yield from turn_to(body, person.point, within=0.3)
            elif waits < FETCHES_WITHIN:
                yield from until(lambda: companion(body), wait(body, 2.0))
                if not companion(body):
                    return Outcome(False, "the person has left", Cause.PERSON_LEFT)
            yield from finish_speaking(body)
            body.say(address(body, line))
            outcome = yield from until(is_refused, self.await_hand(waits + len(line.split()) / 2, verb, is_loading))
            if outcome is None:
                return Outcome(False, f'the answer was "{_refusal(body)[:100]}"', Cause.NO_HELP)
            if outcome.cause is not Cause.NO_HELP:
                return outcome
        return Outcome(False, "it was not given" if is_loading else "it was not taken", Cause.NO_HELP)

    def await_hand(self, seconds: float, verb: Verb | None, is_loading: bool) -> Steps:
        """Wait for the person to give or to take. It fails with `NO_HELP` if asking again may help."""
        body = self.body
        timer = body.clock.timer(seconds)
        command = GripperCommand(_next_move(body), verb) if verb else None
        while (load_of(body) > 0) != is_loading:
            if timer.expired:
                return Outcome(False, cause=Cause.NO_HELP)
            if command:
                body.demand.move_gripper(command)
            yield
        return Outcome(True)


def _refusal(body: Body) -> str:
    return next((one.text for one in body.heard if _is_refusal(body, one.text)), "")


def _is_refusal(body: Body, text: str) -> bool:
    return body.language.yes_or_no(text, must_be_sure=True) == "no" or "too heavy" in text.casefold()


def _has_let_go(release: Outcome) -> bool:
    return release.cause is not Cause.OCCUPIED


def _next_move(body: Body) -> int:
    """A real gripper outlives the mind, and remembers the number of its last move."""
    finished = body.beliefs.carrier.finished if body.beliefs.carrier else 0
    body.demand.gripper_moves = max(body.demand.gripper_moves, finished) + 1
    return body.demand.gripper_moves


class GripperCarrier(Carrier):
    """A simple gripper."""

    def __init__(self, body: Body, gripper: SimpleGripper, errand: str = "") -> None:
        super().__init__(body, errand)
        self._gripper = gripper

    def lift(self, thing: SeenThing, bound_for: str = "") -> Steps:
        body = self.body
        if thing.point[2] > self._gripper.highest + 0.05:
            return Outcome(False, "it is too high for the robot", Cause.OUT_OF_REACH)
        reach = self._gripper.reach
        for _ in range(GRASPS):
            if not (outcome := (yield from inspect(body, thing, reach))):
                return outcome
            yield from settle(body)
            pose = body.beliefs.pose
            trouble = yield from self._move("grasp", thing.point)
            if load_of(body) > 0:
                return (yield from self._confirm_stayed(pose, "what it has taken"))
            if trouble == "too_heavy":
                return Outcome(False, "it is too heavy for the robot", Cause.TOO_HEAVY)
            reach -= 0.1 * (trouble == "out_of_reach")
        return Outcome(False, f"{GRASPS} grasps missed it", Cause.GRASP_FAILED)

    def set_down(self, thing: SeenThing, spot: str) -> Steps:
        body = self.body
        if spot not in body.site.furniture:
            return (yield from self._set_on_floor(thing, spot))
        height = body.site.furniture[spot].height
        if height > self._gripper.highest:
            return Outcome(False, f"the {spot} is too high for the robot", Cause.OUT_OF_REACH)
        tried: list[tuple[float, float]] = []
        outcome = Outcome(False, f"there is no room on the {spot}", Cause.OCCUPIED)
        for _ in range(RELEASES):
            if (point := self._free_point(thing, spot, tried)) is None:
                break
            if not (outcome := (yield from come_close(body, point, self._gripper.reach))):
                tried.append(point)
                continue
            yield from gaze(body)
            point = self._free_point(thing, spot, tried, within=self._gripper.reach - 0.03)
            if point and _has_let_go(outcome := (yield from self._release(thing, (*point, height), spot))):
                return outcome
            tried += [point] if point else []
            outcome = Outcome(False, f"there is no room on the {spot}", Cause.OCCUPIED)
        return outcome

    def put_back(self, thing: SeenThing, spot: str) -> Steps:
        outcome = yield from self._release(thing, thing.point, spot)
        return outcome if _has_let_go(outcome) else (yield from self.set_down(thing, spot))

    def _release(self, thing: SeenThing, point: Vector, spot: str) -> Steps:
        body = self.body
        yield from settle(body)
        pose = body.beliefs.pose
        yield from self._move("release", point)
        if load_of(body) > 0:
            return Outcome(False, f"there is no room on the {spot}", Cause.OCCUPIED)
        body.beliefs.world.things.note_put(thing, point, spot, body.beliefs.time)
        thing.moved_for = self.errand or thing.moved_for
        if not (outcome := (yield from self._confirm_stayed(pose, f"where it has put the {thing.label}"))):
            body.beliefs.world.things.lose(thing)
        return outcome

    def _confirm_stayed(self, pose: Pose, what: str) -> Steps:
        """The gripper works at a point in the robot's frame, which is the right one only if the robot was not moved."""
        body = self.body
        if outcome := (yield from confirm_pose(body)):
            now = body.beliefs.pose
            if max(now.distance_to(pose.point), abs(wrap(now.yaw - pose.yaw))) <= STAYED:
                return Outcome(True)
        why = "it was moved meanwhile" if outcome else outcome.reason
        return Outcome(False, f"the robot cannot be sure {what}, since {why}", Cause.UNSURE)

    def give(self, thing: SeenThing) -> Steps:
        line = self.body.language.line("here_is", thing=thing.label)
        return (yield from self.ask(line, TAKES_WITHIN, "offer", is_loading=False))

    def receive(self, noun: str) -> Steps:
        line = self.body.language.line("give_me", thing=noun)
        return (yield from self.ask(line, TAKES_WITHIN, "receive", is_loading=True))

    def _free_point(
        self, thing: SeenThing, spot: str, tried: list[tuple[float, float]], within: float = math.inf
    ) -> tuple[float, float] | None:
        """Of the best few, the nearest."""
        pose = self.body.beliefs.pose
        points = [(x, y) for x, y in free_points(self.body, spot, thing.width).tolist()]
        points = [
            one
            for one in points
            if pose.distance_to(one) <= within and all(math.dist(one, other) > 0.12 for other in tried)
        ]
        return min(points[: max(1, len(points) // 3)], key=pose.distance_to, default=None)

    def _set_on_floor(self, thing: SeenThing, place: str) -> Steps:
        body = self.body
        if not (outcome := (yield from GoTo(place, 0.5).run(body))):
            return Outcome(False, outcome.reason, Cause.NO_WAY)
        for bearing in (0.0, 0.6, -0.6):
            point = body.beliefs.pose.outward(0.0, 0.0, bearing).outward(0.8 * self._gripper.reach, 0.0).point
            if body.site.obstruction(point):
                continue
            if _has_let_go(outcome := (yield from self._release(thing, (*point, 0.0), place))):
                return outcome
        return Outcome(False, f"there is no room on the floor of the {place}", Cause.OCCUPIED)

    def _move(self, verb: Literal["grasp", "release"], point: Vector) -> Generator[None, None, str | None]:
        """Gives the gripper's trouble."""
        body = self.body
        local = body.beliefs.pose.inward(point[0], point[1])
        command = GripperCommand(_next_move(body), verb, (local.x, local.y, point[2]))
        timer = body.clock.timer(3 * self._gripper.grasps_in + 5.0)
        while not ((state := body.beliefs.carrier) and state.finished == command.number):
            if timer.expired:
                return "no answer"
            body.demand.move_gripper(command)
            yield
        return state.trouble


class TrayCarrier(Carrier):
    """A tray, which a person is asked to load and unload."""

    def lift(self, thing: SeenThing, bound_for: str = "") -> Steps:
        body = self.body
        if not (outcome := (yield from inspect(body, thing, SEEN_FROM))):
            return outcome
        line = body.language.line("load_tray", thing=thing.called, spot=thing.spot)
        return (yield from self._ask_helper(line, is_loading=True))

    def set_down(self, thing: SeenThing, spot: str) -> Steps:
        """It goes to see for itself that the thing is there."""
        body = self.body
        things = body.beliefs.world.things
        if spot in body.site.furniture and len(free_points(body, spot, thing.width)) == 0:
            return Outcome(False, f"there is no room on the {spot}", Cause.OCCUPIED)
        before = {one.number for one in things.on(spot)}
        line = body.language.line("unload_tray", thing=thing.label, spot=spot)
        if not (outcome := (yield from self._ask_helper(line, is_loading=False))):
            return outcome
        return (yield from self.see_it_arrive(thing, spot, before))

    def give(self, thing: SeenThing) -> Steps:
        line = self.body.language.line("take_from_tray", thing=thing.label)
        return (yield from self.ask(line, TAKES_WITHIN, None, is_loading=False))

    def receive(self, noun: str) -> Steps:
        line = self.body.language.line("give_me_on_tray", thing=noun)
        return (yield from self.ask(line, TAKES_WITHIN, None, is_loading=True))

    def _ask_helper(self, line: str, is_loading: bool) -> Steps:
        if not (yield from MeetPerson("someone").run(self.body)):
            return Outcome(False, "nobody was found who could help with the tray", Cause.NO_HELP)
        return (yield from self.ask(line, FETCHES_WITHIN, None, is_loading))
