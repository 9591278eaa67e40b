"""The steps of `GoTo` as skills of their own, for trees that arrange planning, following and recovery themselves."""

import math
from functools import partial

from ...configs.reading.fields import Place
from ...core.geometry import Pose
from ..body import Body
from ..skill import Cause, Outcome, Routine, Steps, until
from .evidence import confirm_arrival, confirm_undisturbed
from .failures import failure, with_cause
from .goto import Destination, resolve
from .journey import HEADWAY
from .moves import creep, settle, turn_by
from .path import Path
from .path_follower import PathFollower
from .planner import PLAN_DELAY, Costmap, plan
from .relocalise import Relocalise
from .retreat import BUMPED, retreat
from .shunting import face_at

TOLERANCE = 0.25  # m
PATIENCE = 15.0  # s without headway
THERE = 0.08  # m from a path's end, within which a new path is not worth turning onto


class PlanPath(Routine):
    """Plan through each goal in turn. The result is in `path`; `bad_goal` is true if a goal itself is at fault.

    A way that only sensed things block is still given, so that the robot goes up to them and waits.
    """

    def __init__(self, goals: list[Destination], start: Pose | None = None) -> None:
        self._goals = goals
        self._start = start
        self.path: Path | None = None
        self.bad_goal = False

    def run(self, body: Body) -> Steps:
        places = []
        for goal in self._goals:
            if isinstance(resolved := resolve(body, goal, TOLERANCE), Outcome):
                self.bad_goal = True
                return resolved
            places.append(resolved[0])
        beliefs = body.beliefs
        start = self._start or beliefs.pose.along_arc(beliefs.speed * 2 * PLAN_DELAY, beliefs.turn * 2 * PLAN_DELAY)
        job = body.worker.submit(partial(_through, Costmap.of(body), start, places), PLAN_DELAY)
        while not job.ready():
            yield
        if isinstance(answer := job.result(), str):
            return Outcome(False, answer, Cause.NO_WAY)
        self.path = answer
        return Outcome(True, f"planned {answer.length:.1f} m")


def _through(costmap: Costmap, start: Pose, places: list[Place]) -> Path | str:
    legs = []
    for place in places:
        if isinstance(answer := plan(costmap, start, place.point, TOLERANCE), str):
            return answer
        legs.append(Path(answer.path.track, place.yaw))
        start = Pose(*answer.path.end, float(answer.path.headings[-1]))
    return Path.joined(legs)


class FollowPath(Routine):
    """Follow `path`, which may be replaced on the way. `follower` tells how far off it the robot is."""

    parts = frozenset({"base"})

    def __init__(self, path: Path) -> None:
        self.path = path
        self.follower: PathFollower | None = None

    def run(self, body: Body) -> Steps:
        while outcome := (yield from self._follow(body)):
            path = self.path
            outcome = yield from self._finish(body, path)
            if math.dist(path.end, self.path.end) <= THERE:  # or else it was given another way meanwhile
                break
        return with_cause(body, outcome)

    def _follow(self, body: Body) -> Steps:
        beliefs = body.beliefs
        self.follower = follower = PathFollower(body, self.path)
        anchor = beliefs.reckoned.point
        timer = body.clock.timer(PATIENCE)
        while follower.shunting or not self._is_there(body, follower):
            if beliefs.lost:
                yield from Relocalise().run(body)
                return Outcome(False, "the robot was lost, so the path is out of date", Cause.UNSURE)
            met = yield from retreat(body)
            if met and (met == BUMPED or self.path is follower.path):  # a new path may already go round the drop
                return Outcome(False, met)
            if follower.shunting or beliefs.reckoned.distance_to(anchor) > HEADWAY:
                anchor = beliefs.reckoned.point
                timer = body.clock.timer(PATIENCE)
            if timer.expired:
                return Outcome(False, body.held or follower.hindrance or "it makes no headway")
            is_busy = follower.shunting and math.dist(follower.path.end, self.path.end) < TOLERANCE
            if follower.path is not self.path and not is_busy:
                follower.take(self.path)
            follower.step()
            if follower.arrived:
                break
            yield
        return Outcome(True)

    def _finish(self, body: Body, path: Path) -> Steps:
        """Come to rest, turn to the path's heading, and make sure of the pose."""
        yield from settle(body)
        if body.beliefs.pose.distance_to(path.end) > TOLERANCE:
            return Outcome(False, "the robot is not at the end of the path")
        if path.yaw is not None and not (outcome := (yield from face_at(body, path.end, path.yaw))):
            return outcome
        outcome = yield from confirm_arrival(body, path.end, TOLERANCE, path.yaw)
        if not outcome:
            return outcome
        body.breadcrumbs.finish()
        return Outcome(True, f"at the end of the path{outcome.reason}")

    def _is_there(self, body: Body, follower: PathFollower) -> bool:
        return self.path.length - follower.along < 3 * THERE and body.beliefs.pose.distance_to(self.path.end) < THERE


class Move(Routine):
    """Turn through `angle`, or else drive `distance` straight at `speed`, within `seconds`."""

    parts = frozenset({"base"})

    def __init__(self, seconds: float, angle: float = 0.0, distance: float = 0.0, speed: float = 0.0) -> None:
        self._seconds = seconds
        self._angle = angle
        self._distance = distance
        self._speed = speed
        self.late = False

    def run(self, body: Body) -> Steps:
        if self._distance and not self._speed > 0:
            return Outcome(False, "its speed is 0", Cause.BAD_REQUEST)
        timer = body.clock.timer(self._seconds if self._seconds > 0 else math.inf)
        steps = creep(body, self._distance, self._speed) if self._distance else turn_by(body, self._angle)
        upsets = body.beliefs.localiser.upsets
        outcome = yield from until(lambda: timer.expired or body.is_blocked, steps)
        self.late = outcome is None and timer.expired
        if outcome is None:
            return failure(body, "it ran out of time" if self.late else str(body.held))
        return outcome and (yield from confirm_undisturbed(body, upsets))
