"""One drive to a point: plan, follow, plan again when blocked or off track, recover, and give up with a reason."""

import math
from functools import partial

from ...core.geometry import Point
from ...core.worker import Job
from ...hal.messages import CYCLE
from ..body import Body
from ..skill import Outcome, Steps
from .edges import is_at_an_edge, step_back
from .moves import creep, leeway, settle
from .path_follower import PathFollower
from .planner import PLAN_DELAY, Costmap, Plan, plan
from .relocalise import Relocalise

REPLAN_EVERY = 0.5  # m of driving at full speed, as a time, while the path is blocked or the floor is unknown
OFF_TRACK = 0.3  # m
PATIENCE = 30.0  # s without getting `HEADWAY` farther
RECOVER_AFTER = 7.0  # s of the same
HEADWAY = 0.3  # m
ASK_WITHIN = 1.5  # m from someone who is asked to make way
ASK_AFTER = 4.0  # s of waiting for them
RETREAT = 0.2  # m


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
            if beliefs.health.is_off_its_wheels:
                return Outcome(False, beliefs.health.mode.why)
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
            if self._follower and is_at_an_edge(body):
                self._follower = self._job = None
                yield from step_back(body)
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
