"""Going somewhere: plan, follow, plan again when blocked or off track, and give up with a reason."""

import math
from functools import partial

from ...configs.fields import Place
from ...core.errors import suggest
from ...core.geometry import Point, format_point
from ...core.worker import Job
from ..body import Body
from ..skill import Outcome, Routine, Steps
from .moves import creep, face, leave_dock, settle
from .path import EFFORT
from .planner import NoPlan, Plan, plan
from .tracker import Tracker

PLAN_DELAY = 0.1  # s that an unpaced simulation allows a plan
REPLAN_EVERY = 1.0  # s, while the way is blocked
LOOK_EVERY = 0.2  # s between checks of the path ahead
LOOK_AHEAD = 3.0  # m
BLOCKING_GAP = 0.03  # m between the robot and a mark, on the path ahead
STANDOFF = 0.25  # m short of a blockage at which the robot waits
OFF_TRACK = 0.25  # m
PATIENCE = 30.0  # s without getting `HEADWAY` farther
HEADWAY = 0.3  # m
BUMP_RETREAT = 0.15  # m


class GoTo(Routine):
    """Drive to a named place, or to (x, y) or (x, y, yaw) on the map, and stop within `tolerance` [m] of it.

    `yaw` is the way to face on arrival, in place of any that the goal has.
    """

    parts = frozenset({"base"})

    def __init__(self, goal: str | tuple[float, ...] | Place, tolerance: float = 0.2, yaw: float | None = None) -> None:
        self._goal, self._tolerance, self._yaw = goal, tolerance, yaw

    def run(self, body: Body) -> Steps:
        if isinstance(self._goal, str):
            if (name := body.site.place_named(self._goal)) is None:
                advice = suggest(self._goal, body.site.places, "places")
                return Outcome(False, f'there is no place called "{self._goal}". {advice}')
            place, name = body.site.places[name], f'"{name}"'
        else:
            place = Place(*self._goal)  # pyright: ignore[reportArgumentType]
            name = format_point(place.point)
        if self._yaw is not None:
            place = place._replace(yaw=self._yaw)
        if not (math.isfinite(place.x + place.y + (place.yaw or 0.0)) and 0 < self._tolerance < math.inf):
            return Outcome(False, f"cannot reach {name}: a goal must be finite, and its tolerance above 0")
        if (cause := body.site.grid.obstruction(place.point)) and (
            self._tolerance <= body.robot.base.outer_radius + 0.1 or not body.site.grid.contains(place.point)
        ):
            return Outcome(False, f"cannot reach {name}: it is {cause}")
        outcome = Outcome(True)
        if body.beliefs.pose.distance_to(place.point) > min(self._tolerance / 2, 0.1):
            yield from leave_dock(body)
            outcome = yield from _Journey(body, place.point, self._tolerance).run()
        yield from settle(body)
        if outcome and place.yaw is not None:
            outcome = yield from face(body, place.yaw)
        return Outcome(True, f"reached {name}") if outcome else Outcome(False, f"cannot reach {name}: {outcome.reason}")


class _Journey:
    def __init__(self, body: Body, goal: Point, tolerance: float) -> None:
        self._body, self._goal, self._tolerance = body, goal, tolerance
        self._tracker: Tracker | None = None
        self._job: Job[Plan | NoPlan] | None = None
        self._next_plan = self._next_look = body.clock.timer(0.0)
        self._deadline = body.clock.timer(math.inf)
        self._planned = False
        self._look_ahead, self._clear = LOOK_AHEAD, math.inf
        self._trouble = "the robot makes no headway"

    def run(self) -> Steps:
        body, beliefs = self._body, self._body.beliefs
        anchor, patience = beliefs.pose.point, body.clock.timer(PATIENCE)
        while True:
            if beliefs.pose.distance_to(anchor) > HEADWAY:
                anchor, patience = beliefs.pose.point, body.clock.timer(PATIENCE)
            self._trouble = body.held or self._trouble
            if patience.expired or self._deadline.expired:
                return Outcome(self._close_enough(), self._trouble)
            if beliefs.bumper is not None and math.cos(beliefs.bumper) > 0 and self._tracker:
                self._tracker, self._job, self._trouble = None, None, "the robot bumped into something"
                yield from creep(body, -BUMP_RETREAT)
            if self._job and self._job.ready() and (outcome := self._adopt(self._job.result())) is not None:
                return outcome
            self._follow()
            if self._tracker and self._tracker.arrived:
                if self._close_enough() or self._tracker.off_track < 0.05:
                    return Outcome(True)
                self._tracker = None
            if (self._tracker is None or self._clear < math.inf or body.held) and not self._job:
                self._replan()
            yield

    def _close_enough(self) -> bool:
        return self._body.beliefs.pose.distance_to(self._goal) <= self._tolerance - 0.02

    def _replan(self) -> None:
        body, beliefs = self._body, self._body.beliefs
        if self._next_plan.expired:
            start = beliefs.pose.along_arc(beliefs.speed * PLAN_DELAY, beliefs.turn * PLAN_DELAY)
            room, marks = body.site.grid.clearance, beliefs.obstacles.points()
            work = partial(plan, room, marks, start, self._goal, self._tolerance, body.robot.base)
            self._job, self._next_plan = body.worker.submit(work, PLAN_DELAY), body.clock.timer(REPLAN_EVERY)

    def _adopt(self, answer: Plan | NoPlan) -> Outcome | None:
        body, self._job = self._body, None
        if isinstance(answer, NoPlan):
            self._trouble = answer.reason
            return Outcome(self._close_enough(), answer.reason) if answer.lasting or self._close_enough() else None
        if answer.path is None:
            return Outcome(True)
        if not self._planned:  # a robot that goes to and fro between blocked ways makes headway, but must give up
            seconds = 4 * PATIENCE + 6 * answer.path.length / min(body.robot.base.max_speed, 0.5)
            self._deadline, self._planned = body.clock.timer(seconds), True
        self._tracker = Tracker(answer.path, body.robot.base)
        self._look_ahead = min(LOOK_AHEAD, answer.clear_for - body.robot.base.outer_radius - STANDOFF)
        self._next_look = body.clock.timer(0.0)
        return None

    def _follow(self) -> None:
        body, beliefs, base, tracker = self._body, self._body.beliefs, self._body.robot.base, self._tracker
        if tracker is None:
            return
        if self._next_look.expired:
            gap, reach = base.outer_radius + BLOCKING_GAP, max(self._look_ahead, 2 * STANDOFF)
            self._clear = tracker.clear_ahead(beliefs.obstacles.points(), gap, reach)
            self._next_look = body.clock.timer(LOOK_EVERY)
        limit = math.sqrt(2 * EFFORT * base.max_accel * max(0.0, self._clear - STANDOFF))
        if self._clear < math.inf:
            self._trouble = "something is in the way"
        if person := beliefs.nearest_person():
            limit = min(limit, 0.2 + 0.4 * max(0.0, beliefs.pose.distance_to(person.point) - 0.7))
        body.drive(*tracker.steer(beliefs.pose, beliefs.speed, beliefs.turn, limit))
        if tracker.off_track > OFF_TRACK:
            self._tracker = None
