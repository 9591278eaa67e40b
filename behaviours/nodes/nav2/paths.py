"""Nav2's conditions, and its leaves that cut down paths and goals."""

import math
from typing import Any, ClassVar

import numpy as np

from ....core.clock import Timer
from ....skills.navigation.goto import Destination, resolve
from ....skills.navigation.path import Path
from ....skills.navigation.path_follower import BLOCKING_GAP
from ....skills.skill import Outcome
from ...engine.blackboard import UNSET
from ...engine.declaration import node
from ...engine.ports import Input, Output
from ...engine.status import FAILURE, IDLE, SUCCESS, Result
from .actions import Nav2Leaf, as_goal, as_goals, as_path, ignored

NODE_GROUP = "Nav2"


class _Condition(Nav2Leaf):
    """The base class of Nav2's conditions. Subclasses write `holds`."""

    category = "Condition"

    def holds(self) -> bool:
        raise NotImplementedError

    def act(self) -> Result:
        return SUCCESS if self.holds() else FAILURE


class _AboutPath(_Condition):
    """The base class of conditions on a path."""

    route = Input(object, "The path.", None, name="path")


def _progress(leaf: Nav2Leaf, path: Path) -> int:
    return path.nearest(leaf.body.beliefs.pose.point, leaf.body.breadcrumbs.progress(path))


def _distance(leaf: Nav2Leaf, goal: Any) -> float:
    resolved = resolve(leaf.body, as_goal(goal), 1.0)
    return math.inf if isinstance(resolved, Outcome) else leaf.body.beliefs.pose.distance_to(resolved[0].point)


@node
class ValidatePath(_AboutPath):
    """Whether there is a path, and nothing that was sensed lies on the rest of it."""

    server_timeout = ignored()
    service_name = ignored()
    max_cost = ignored()
    layer_name = ignored()
    footprint = ignored()
    consider_unknown_as_obstacle = ignored()
    stop_at_first_collision = ignored()
    max_lookahead_distance = Input(float, "Metres to look ahead; below 0 is all the way.", -1.0)

    def holds(self) -> bool:
        if (path := as_path(self.route)) is None:
            return False
        gap = self.body.robot.base.half_width + BLOCKING_GAP
        reach = self.max_lookahead_distance
        marks = self.body.beliefs.obstacles.points()
        return path.blocked_at(marks, gap, _progress(self, path), reach if reach > 0 else math.inf) == math.inf


@node
class IsPathValid(ValidatePath):
    """ValidatePath, by its name in Humble and Jazzy."""


@node
class IsGoalNearby(_AboutPath):
    """Whether little is left of a path."""

    proximity_threshold = Input(float, "Metres along the path.", 1.0)
    max_robot_pose_search_dist = ignored()
    global_frame = ignored()
    robot_base_frame = ignored()

    def holds(self) -> bool:
        path = as_path(self.route)
        return path is not None and path.length - path.along[_progress(self, path)] < self.proximity_threshold


@node
class PathExpiringTimer(_AboutPath):
    """Succeeds each time that a path has gone unchanged for a while."""

    seconds = Input(float, "How long.", 1.0)
    _seen: Any = UNSET
    _timer: Timer

    def holds(self) -> bool:
        expired = self.route is self._seen and self._timer.expired
        if expired or self.route is not self._seen:
            self._timer = self.context.clock.timer(self.seconds)
            self._seen = self.route
        return expired


@node
class TimeExpired(_Condition):
    """Succeeds once in each period. Whenever it is reset, the period starts again."""

    seconds = Input(float, "The period.", 1.0)
    _timer: Timer

    def holds(self) -> bool:
        expired = self.status is not IDLE and self._timer.expired
        if expired or self.status is IDLE:
            self._timer = self.context.clock.timer(self.seconds)
        return expired


@node
class IsWithinPathTrackingBounds(_Condition):
    """Whether the robot keeps close enough to the path that it follows."""

    tracking_feedback = Input[Any](object, "From FollowPath.", None)
    max_error_left = Input(float, "Metres.")
    max_error_right = Input(float, "Metres.")
    max_error_heading = Input(float, "Radians.", math.pi)

    def holds(self) -> bool:
        left, heading = self.tracking_feedback or (0.0, 0.0)
        return -self.max_error_right <= left <= self.max_error_left and abs(heading) <= self.max_error_heading + 0.002


@node
class GlobalUpdatedGoal(_Condition):
    """Succeeds on its first tick, and whenever the goal has changed since the last."""

    goal = Input(object, "The goal to watch; by default the entry goal.", None, implied="goal")
    goals = Input(object, "The goals to watch; by default the entry goals.", None, implied="goals")
    _seen = ""

    def holds(self) -> bool:
        before = self._seen
        self._seen = repr((self.goal, self.goals))
        return before != self._seen


@node
class GoalUpdated(GlobalUpdatedGoal):
    """Succeeds when the goal has changed. Whenever it is reset, it takes the goal of that moment as the old one."""

    def holds(self) -> bool:
        return super().holds() and self.status is not IDLE


@node
class GoalReached(_Condition):
    """Whether the robot is within 0.25 m of a goal."""

    goal = Input(object, "A pose, or a place's name.")
    global_frame = ignored()
    robot_base_frame = ignored()

    def holds(self) -> bool:
        return _distance(self, self.goal) <= 0.25


@node
class IsBatteryCharging(_Condition):
    """IsCharging, by Nav2's name."""

    battery_topic = ignored()

    def holds(self) -> bool:
        return self.body.beliefs.charging


class _WouldHelp(_Condition):
    """The base class of conditions on an error code. `codes` are those that a recovery may help with."""

    codes: ClassVar[tuple[int, ...]]
    error_code = Input(int, "From the action that failed.", 0)
    error_codes_to_check = Input(list[int], "Other codes than the usual.", None)

    def holds(self) -> bool:
        return self.error_code in (self.error_codes_to_check or self.codes)


@node
class WouldAControllerRecoveryHelp(_WouldHelp):
    """Whether FollowPath failed for a cause that may pass."""

    codes = (100, 104, 105, 106)


@node
class WouldAPlannerRecoveryHelp(_WouldHelp):
    """Whether planning failed for a cause that may pass."""

    codes = (200, 207, 208, 300, 307, 308)


class _Cutting(Nav2Leaf):
    """The base class of leaves that shorten a path."""

    input_path = Input(object, "The path.", None)
    output_path = Output(object, "What is left of it.")


@node
class TruncatePath(_Cutting):
    """Cuts a path short of its goal, so that it ends facing that."""

    distance = Input(float, "Metres from the goal, in a straight line.", 1.0)

    def act(self) -> Result:
        if path := as_path(self.input_path):
            far = [
                along for x, y, _, _, along, _ in path.track.tolist() if math.dist((x, y), path.end) >= self.distance
            ]
            kept = path.cut(0.0, far[-1] if far else 0.0)
            path = Path(kept.track, math.atan2(path.end[1] - kept.end[1], path.end[0] - kept.end[0]))
        self.output_path = path
        return SUCCESS


@node
class TruncatePathLocal(_Cutting):
    """Cuts a path down to the stretch about the robot. It fails if there is no path."""

    distance_forward = Input(float, "Metres ahead; below 0 is all the way.", 8.0)
    distance_backward = Input(float, "Metres behind.", 4.0)
    robot_frame = ignored()
    robot_base_frame = ignored()
    transform_tolerance = ignored()
    angular_distance_weight = ignored()
    max_robot_pose_search_dist = ignored()

    def act(self) -> Result:
        if (path := as_path(self.input_path)) is None:
            return FAILURE
        here = float(path.along[_progress(self, path)])
        ahead = self.distance_forward
        self.output_path = path.cut(here - self.distance_backward, here + ahead if ahead >= 0 else math.inf)
        return SUCCESS


@node
class RemovePassedGoals(Nav2Leaf):
    """Drops the first goals that the robot is near, or has passed since the last tick. The last always stays."""

    input_goals = Input(object, "A list of poses, or of places' names.")
    output_goals = Output(object, "Those that are left.")
    radius = Input(float, "Metres.", 0.5)
    input_waypoint_statuses = ignored()
    global_frame = ignored()
    robot_base_frame = ignored()
    output_waypoint_statuses = Output(object, "Never written.")
    _left: list[Destination] | None = None
    _ticked_at = 0.0

    def act(self) -> Result:
        beliefs = self.body.beliefs
        goals = as_goals(self.input_goals)
        since = self._ticked_at if goals == self._left else math.inf  # nothing has been passed of new goals
        driven = np.vstack([self.body.breadcrumbs.since(since), beliefs.pose.point])
        while len(goals) > 1 and not isinstance(resolved := resolve(self.body, goals[0], 1.0), Outcome):
            is_near = np.hypot(*(driven - resolved[0].point).T) <= self.radius
            if not is_near.any():
                break
            driven = driven[is_near.argmax() :]  # goals are passed in their order
            del goals[0]
        self._left = list(goals)
        self._ticked_at = beliefs.time
        self.output_goals = goals
        return SUCCESS
