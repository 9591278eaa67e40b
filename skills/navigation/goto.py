"""Going somewhere: plan, follow, plan again when blocked or off track, recover, and give up with a reason."""

import math
from functools import partial

import numpy as np
from numpy.typing import NDArray

from ...configs.maps.marked_place import MarkedPlace
from ...configs.reading.fields import Place
from ...core.errors import suggest
from ...core.geometry import Point, Points, format_point
from ...core.worker import Job
from ...hal.messages import CYCLE
from ..body import Body
from ..ros_calls import hand_over
from ..skill import Cause, Outcome, Routine, Steps, until
from .moves import creep, face, leave_dock, leeway, settle
from .path_follower import PathFollower
from .planner import PLAN_DELAY, Costmap, Plan, plan
from .relocalise import Relocalise
from .standing import is_vacant, stands_beside

REPLAN_EVERY = 0.5  # m of driving at full speed, as a time, while the path is blocked or the floor is unknown
OFF_TRACK = 0.3  # m
PATIENCE = 30.0  # s without getting `HEADWAY` farther
RECOVER_AFTER = 7.0  # s of the same
HEADWAY = 0.3  # m
ASK_WITHIN = 1.5  # m from someone who is asked to make way
ASK_AFTER = 4.0  # s of waiting for them
RETREAT = 0.2  # m
APPROACHES = 3
MOST_STANDS = 8  # that it sets out for, where any of many would do
TAKEN = 100.0  # m of penalty for one where something has been sensed
FINEST = 0.1  # m; it does not approach again to meet a tolerance under this

Destination = str | tuple[float, ...] | Place


def resolve(body: Body, goal: Destination, tolerance: float) -> tuple[Place, str] | Outcome:
    """A goal's place and what to call it, or else the failure that says why the robot cannot be there."""
    if isinstance(goal, MarkedPlace):
        place = goal.place
        name = f'"{goal}"'
    elif isinstance(goal, str):
        if (name := body.site.place_named(goal)) is None:
            return Outcome(
                False, f'there is no place called "{goal}". {suggest(goal, body.site.destinations, "places")}'
            )
        place = body.site.places[name]
        name = f'"{name}"'
    else:
        place = Place(*goal)  # pyright: ignore[reportArgumentType]
        name = format_point(place.point)
    if not (math.isfinite(place.x + place.y + (place.yaw or 0.0)) and 0 < tolerance < math.inf):
        return Outcome(False, f"cannot reach {name}: a goal must be finite, and its tolerance above 0")
    cause = body.site.obstruction(place.point)
    if cause and (tolerance <= body.robot.base.outer_radius + 0.1 or not body.site.grid.contains(place.point)):
        return Outcome(False, f"cannot reach {name}: it is {cause}")
    return place, name


class GoTo(Routine):
    """Drive to a named place or piece of furniture, or to (x, y) or (x, y, yaw), and stop within `tolerance` [m].

    `yaw` is the way to face on arrival, in place of any that the goal has.
    """

    parts = frozenset({"base"})

    def __init__(self, goal: Destination, tolerance: float = 0.2, yaw: float | None = None) -> None:
        self._goal = goal
        self._tolerance = tolerance
        self._yaw = yaw

    def run(self, body: Body) -> Steps:
        goal = self._goal
        if isinstance(goal, str) and not body.site.place_named(goal) and (piece := body.site.furniture_named(goal)):
            return (yield from self._go_to_furniture(body, piece))
        if isinstance(resolved := resolve(body, self._goal, self._tolerance), Outcome):
            return resolved
        place, name = resolved
        outcome = Outcome(True)
        if body.ros and (navigator := body.robot.ros.go_to):
            yield from leave_dock(body)
            outcome = yield from hand_over(body, navigator, True, **self._blanks(body, place))
            return (
                Outcome(True, f"reached {name}")
                if outcome
                else Outcome(False, f"cannot reach {name}: {outcome.reason}")
            )
        if body.beliefs.lost or body.beliefs.pose.distance_to(place.point) > min(self._tolerance / 2, 0.1):
            yield from leave_dock(body)
            outcome = yield from self._travel(body, place.point)
        else:
            yield from settle(body)
        if outcome and (yaw := place.yaw if self._yaw is None else self._yaw) is not None:
            outcome = (yield from face(body, yaw)) if math.isfinite(yaw) else Outcome(False, "its yaw must be finite")
        return Outcome(True, f"reached {name}") if outcome else Outcome(False, f"cannot reach {name}: {outcome.reason}")

    def _go_to_furniture(self, body: Body, name: str) -> Steps:
        piece = body.site.furniture[name]
        stands = stands_beside(body, piece)
        outcome = yield from go_to_any(body, stands, 3 * np.hypot(*(stands - piece.centre).T), self._tolerance)
        if not outcome:
            return Outcome(False, f'cannot reach "{name}": {outcome.reason}', Cause.NO_WAY)
        pose = body.beliefs.pose
        yield from face(body, pose.yaw + pose.bearing_to(piece.centre) if self._yaw is None else self._yaw)
        return Outcome(True, f'reached "{name}"')

    def _travel(self, body: Body, goal: Point) -> Steps:
        """A journey ends when the robot is expected to coast to its goal, which it may not do."""
        for _ in range(APPROACHES):
            outcome = yield from Journey(body, goal, self._tolerance).run()
            yield from settle(body)
            if not outcome or body.beliefs.pose.distance_to(goal) <= max(self._tolerance, FINEST):
                return outcome
        return Outcome(False, f"the robot comes to rest {body.beliefs.pose.distance_to(goal):.2f} m from it")

    def _blanks(self, body: Body, place: Place) -> dict[str, object]:
        """Nav2 always turns to a heading, so with none given it gets the one in which the place lies."""
        x = place.x
        y = place.y
        here = body.beliefs.pose
        yaw = next(yaw for yaw in (self._yaw, place.yaw, math.atan2(y - here.y, x - here.x)) if yaw is not None)
        pose = {"position": {"x": x, "y": y}, "orientation": {"z": math.sin(yaw / 2), "w": math.cos(yaw / 2)}}
        return {"x": x, "y": y, "yaw": yaw, "pose": {"header": {"frame_id": body.robot.ros.frames.map}, "pose": pose}}


def go_to_any(body: Body, stands: Points, penalties: NDArray[np.float64] | float, tolerance: float) -> Steps:
    """Drive to the stand for which the way and its penalty [m] are least, and to another if that is barred."""
    penalties = np.zeros(len(stands)) + penalties
    reason = "there is no room for the robot there"
    failures = 0
    for _ in range(MOST_STANDS if len(stands) else 0):
        costs = body.ways.distances(body.beliefs.pose.point, stands) + penalties + TAKEN * ~is_vacant(body, stands)
        if failures == APPROACHES or not np.isfinite(costs.min()):
            break
        stand = stands[[costs.argmin()]]
        was_vacant = is_vacant(body, stand)[0]

        def is_taken(stand: Points = stand, was_vacant: bool = was_vacant) -> bool:
            return was_vacant and round(body.clock.now / CYCLE) % 10 == 0 and not is_vacant(body, stand)[0]

        outcome = yield from until(is_taken, GoTo(tuple(stand[0].tolist()), tolerance).run(body))
        if outcome:
            return outcome
        reason = "something is in the way" if outcome is None else outcome.reason.partition(": ")[2]
        if outcome is not None:
            failures += 1
            penalties[np.hypot(*(stands - stand[0]).T) < 0.4] = math.inf
    return Outcome(False, reason, Cause.NO_WAY)


class Journey:
    """One drive to a point, with its planning, following and recoveries. `aim` moves the point on the way."""

    def __init__(self, body: Body, goal: Point, tolerance: float) -> None:
        self._body = body
        self._goal = goal
        self._tolerance = tolerance
        self._follower: PathFollower | None = None
        self._job: Job[Plan | str] | None = None
        self._next_plan = body.clock.timer(0.0)
        self._deadline = None
        self._stale = False
        self._kept_waiting = 0.0
        self._trouble = "the robot makes no headway"

    def aim(self, goal: Point) -> None:
        if math.dist(goal, self._goal) > 0.15:
            self._goal = goal
            self._stale = True
            self._deadline = None

    def run(self) -> Steps:
        body = self._body
        beliefs = body.beliefs
        anchor = beliefs.reckoned.point
        since = body.clock.now
        recoveries = 0
        while True:
            if beliefs.lost:
                self._follower = self._job = self._deadline = None
                if not (found := (yield from Relocalise().run(body))):
                    return found
            if beliefs.reckoned.distance_to(anchor) > HEADWAY / leeway(body):
                anchor = beliefs.reckoned.point
                since = body.clock.now
                recoveries = 0
            self._trouble = body.held or self._trouble
            if body.clock.now - since > PATIENCE or (self._deadline and self._deadline.expired):
                return Outcome(self._close_enough(), self._trouble)
            if body.clock.now - since > RECOVER_AFTER * (recoveries + 1) and not beliefs.blindness():
                recoveries += 1
                yield from self._recover(recoveries)
                anchor = beliefs.reckoned.point
            if (
                beliefs.bumper is not None
                and math.cos(beliefs.bumper) > 0
                and self._follower
                and not len(beliefs.movers())
            ):
                self._follower = None
                self._job = None
                self._trouble = "the robot bumped into something"
                yield from creep(body, -RETREAT)
            if self._job and self._job.ready() and (outcome := self._adopt(self._job.result())) is not None:
                return outcome
            if self._follow():
                return Outcome(True)
            yield

    def _close_enough(self) -> bool:
        return self._body.beliefs.pose.distance_to(self._goal) <= self._tolerance - 0.02

    def _recover(self, number: int) -> Steps:
        """In turn: back away, unless only waiting for the way to clear; and forget what was sensed."""
        waiting = self._follower is not None and self._follower.blocked
        self._follower = self._job = None
        if number % 2 == 0:
            self._body.beliefs.obstacles.forget()
        elif not waiting:
            yield from creep(self._body, -RETREAT)
        return (yield from settle(self._body))

    def _follow(self) -> bool:
        """One step. True on arrival."""
        body = self._body
        follower = self._follower
        if follower:
            follower.step()
            if follower.blocked:
                self._trouble = body.beliefs.what_blocks()
                self._ask_for_way()
            if follower.arrived and not self._stale and not self._job:
                if self._close_enough() or abs(follower.left) < 0.05:
                    return True
                self._stale = True
        astray = follower and abs(follower.left) > (3 * OFF_TRACK if follower.avoiding else OFF_TRACK)
        exploring = (
            follower
            and body.site.kind != "mapped"
            and follower.path.length - follower.along > 1.0
            and body.beliefs.speed
        )
        wanted = follower is None or self._stale or follower.blocked or astray or exploring or body.held
        if wanted and not self._job and self._next_plan.expired:
            beliefs = body.beliefs
            start = beliefs.pose.along_arc(beliefs.speed * PLAN_DELAY, beliefs.turn * PLAN_DELAY)
            self._job = body.worker.submit(
                partial(plan, Costmap.of(body), start, self._goal, self._tolerance), PLAN_DELAY
            )
            self._next_plan = body.clock.timer(min(1.0, REPLAN_EVERY / body.robot.base.max_speed))
            self._stale = False
        return False

    def _ask_for_way(self) -> None:
        """Someone who has stood in the way for a while is asked to move, now and then."""
        body = self._body
        person = body.beliefs.nearest_person()
        if body.excuse_me and person and person.standing and body.beliefs.pose.distance_to(person.point) < ASK_WITHIN:
            self._kept_waiting += CYCLE
            if self._kept_waiting > ASK_AFTER:
                self._kept_waiting = -ASK_AFTER
                body.say(body.excuse_me())

    def _adopt(self, answer: Plan | str) -> Outcome | None:
        body = self._body
        self._job = None
        if isinstance(answer, str) or (answer.clear_for == 0 and self._close_enough()):
            return Outcome(self._close_enough(), str(answer))
        if self._deadline is None:  # a robot that goes to and fro between blocked ways makes headway, but must give up
            unknown = 1 if body.site.kind == "mapped" else 3
            self._deadline = body.clock.timer(
                unknown * leeway(body) * (3 * PATIENCE + 6 * answer.path.length / min(body.robot.base.max_speed, 0.5))
            )
        trusted = max(0.7, answer.clear_for - body.robot.base.outer_radius - 0.25)
        if self._follower:
            self._follower.take(answer.path, trusted)
        else:
            self._follower = PathFollower(body, answer.path, trusted)
        return None
