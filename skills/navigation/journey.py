"""One drive to a point: plan, follow, plan again when blocked or off track, recover, and give up with a reason."""

import math
from functools import partial

from ...core.geometry import Point
from ...core.worker import Job
from ..body import Body
from ..skill import Outcome, Steps
from .failures import failure, with_cause
from .moves import RETREAT, creep, leeway, settle
from .path import Path
from .path_follower import PathFollower
from .planner import PLAN_DELAY, Costmap, Plan, plan
from .relocalise import Relocalise
from .retreat import BUMPED, retreat

REPLAN_EVERY = 0.5  # m of driving at full speed, as a time, while the path is blocked or the floor is unknown
OFF_TRACK = 0.3  # m
PATIENCE = 30.0  # s without getting `HEADWAY` farther
RECOVER_AFTER = 7.0  # s of the same
HEADWAY = 0.3  # m
SAME_BARRIER = 3.0  # m between two places at which the robot finds that it has no way


class Journey:
    """One drive to a point, with its planning, following and recoveries. `aim` moves the point on the way.

    `yaw` is the way that the robot will want to face there, which matters where it has no room to turn.
    """

    def __init__(self, body: Body, goal: Point, tolerance: float, yaw: float | None = None) -> None:
        self._body = body
        self._goal = goal
        self._tolerance = tolerance
        self._follower: PathFollower | None = None
        self._job: Job[Plan | str] | None = None
        self._next_plan = body.clock.timer(0.0)
        self._deadline = None
        self._stale = False
        self._yaw = yaw
        self._barriers: list[tuple[Point, float]] = []  # where it has had no way, and how far [m] it had to go
        self._barred_since = math.inf
        self._trouble = "the robot makes no headway"

    def aim(self, goal: Point) -> None:
        if math.dist(goal, self._goal) > 0.15:
            self._goal = goal
            self._stale = True
            self._deadline = None
            self._barriers = []

    def run(self) -> Steps:
        body = self._body
        beliefs = body.beliefs
        anchor = beliefs.reckoned.point
        since = body.clock.now
        recoveries = 0
        while True:
            if beliefs.health.is_off_its_wheels:
                return failure(body, beliefs.health.mode.why)
            if beliefs.lost:
                self._follower = self._job = self._deadline = None
                if not (found := (yield from Relocalise().run(body))):
                    return with_cause(body, found)
            is_shunting = self._follower and self._follower.shunting
            if is_shunting or beliefs.reckoned.distance_to(anchor) > HEADWAY / leeway(body):
                anchor = beliefs.reckoned.point
                since = body.clock.now
                recoveries = 0
            self._trouble = body.held or (self._follower and self._follower.hindrance) or self._trouble
            if body.clock.now - since > PATIENCE or (self._deadline and self._deadline.expired):
                return with_cause(body, Outcome(self._close_enough(), self._trouble))
            if body.clock.now - since > RECOVER_AFTER * (recoveries + 1) and not beliefs.blindness():
                recoveries += 1
                yield from self._recover(recoveries)
                anchor = beliefs.reckoned.point
            if self._follower and (met := (yield from retreat(body))):
                self._follower = self._job = None
                self._trouble = BUMPED if met == BUMPED else self._trouble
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
            if follower.shunting and not self._stale:
                self._job = None
                return False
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

    def _is_barred_for_good(self, left: float) -> bool:
        """For a robot that has no way, with so far [m] to go. To go round a barrier in vain buys no more patience."""
        body = self._body
        pose = body.beliefs.pose
        if all(pose.distance_to(point) > SAME_BARRIER or left < then - HEADWAY for point, then in self._barriers):
            self._barriers.append((pose.point, left))
            self._barred_since = body.clock.now
        is_waiting = self._follower is not None and self._follower.blocked
        return is_waiting and body.clock.now - self._barred_since > PATIENCE * leeway(body)

    def _adopt(self, answer: Plan | str) -> Outcome | None:
        body = self._body
        self._job = None
        if isinstance(answer, str) or (answer.clear_for == 0 and self._close_enough()):
            return with_cause(body, Outcome(self._close_enough(), str(answer)))
        if answer.clear_for == 0 and self._is_barred_for_good(answer.path.length):
            return failure(body, self._trouble)
        if self._deadline is None:  # a robot that goes to and fro between blocked ways makes headway, but must give up
            unknown = 1 if body.site.kind == "mapped" else 3
            self._deadline = body.clock.timer(
                unknown * leeway(body) * (3 * PATIENCE + 6 * answer.path.length / min(body.robot.base.max_speed, 0.5))
            )
        trusted = max(0.7, answer.clear_for - body.robot.base.outer_radius - 0.25)
        path = Path(answer.path.track, self._yaw)
        if self._follower:
            self._follower.take(path, trusted)
        else:
            self._follower = PathFollower(body, path, trusted)
        return None
