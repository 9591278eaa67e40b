"""Nav2's actions, over our own skills. Ports that name servers, plugins and frames are accepted and ignored."""

from typing import Any, ClassVar

from ....configs.reading.fields import Place
from ....core.clock import Timer
from ....core.errors import ThymosError
from ....core.geometry import Pose
from ....skills.body import Body
from ....skills.navigation import goto_steps
from ....skills.navigation.dock import Dock, Undock
from ....skills.navigation.goto import Destination, GoTo
from ....skills.navigation.path import Path
from ....skills.runner import Runner, SkillRun
from ....skills.skill import Outcome, Skill
from ...engine.declaration import node
from ...engine.node import Node
from ...engine.ports import Input, Output
from ...engine.status import FAILURE, IDLE, RUNNING, SUCCESS, Result
from ...engine.values import convert

NODE_GROUP = "Nav2"

# Nav2's own error codes.
INVALID_PATH = 103
NO_PROGRESS = 105
BAD_GOAL = 6  # added to the planner's base
NO_VALID_PATH = 8  # the same


def ignored() -> Any:
    return Input(object, "Ignored.", None)


def as_goal(value: Any) -> Destination:
    """A pose in any of its forms, or the name of a place."""
    try:
        return convert(value, Place)
    except ValueError as error:
        if isinstance(value, str) and ";" not in value:
            return value
        raise ThymosError(f"its goal is not one: {error}.") from None


def as_goals(value: Any) -> list[Destination]:
    try:
        return [as_goal(one) for one in convert(value, list)]
    except ValueError as error:
        raise ThymosError(f"its goals are not a list: {error}.") from None


def as_path(value: Any) -> Path | None:
    if not isinstance(value, Path | None):
        raise ThymosError("its path is not one that ComputePathToPose or its like has made.")
    return value


class Nav2Leaf(Node):
    """The base class of Nav2's leaves, which use the robot's body."""

    uses: ClassVar[tuple[type, ...]] = (Body,)

    @property
    def body(self) -> Body:
        return self.context.service(Body)


class _ServerClient(Nav2Leaf):
    """The base class of leaves that call a server in Nav2. The ports that name it are ignored."""

    server_name = ignored()
    server_timeout = ignored()


class _Action(_ServerClient):
    """The base class of Nav2's actions: leaves that run one skill, and write an error code at its end."""

    uses = (Body, Runner)
    error_code_id = Output(int, "Nav2's code for the failure, or 0.")
    error_msg = Output(str, "Why it failed.")
    _skill_run: SkillRun | None = None

    def begin(self) -> Skill | None:
        """None is a failure to start."""
        raise NotImplementedError

    def during(self, skill: Any) -> None:
        """Called on each later tick."""

    def code(self, skill: Any) -> int:
        """The error code for a failure. `skill` is None if it could not start."""
        return 1

    def act(self) -> Result:
        if self.status is IDLE:
            if (skill := self.begin()) is None:
                return self._end(None, Outcome(False, "it was given nothing to work on"))
            self._skill_run = self.context.service(Runner).ask(skill, self.origin)
        if self._skill_run is None:
            return self.status
        self.during(self._skill_run.skill)
        return RUNNING if self._skill_run.outcome is None else self._end(self._skill_run.skill, self._skill_run.outcome)

    def _end(self, skill: Skill | None, outcome: Outcome) -> Result:
        self._skill_run = None
        self.feedback_message = outcome.reason
        self.error_code_id, self.error_msg = (0, "") if outcome else (self.code(skill), outcome.reason)
        return SUCCESS if outcome else FAILURE

    def halted(self) -> None:
        if self._skill_run:
            self._skill_run.cancel()
            self._skill_run = None


class _Planning(_Action):
    """The base class of actions that plan a path. Their error codes count from `first_code`."""

    first_code: ClassVar[int]
    start = Input(object, "Where to plan from; by default, the robot.", None)
    planned = Output(object, "The path.", name="path")
    planner_id = ignored()

    def planning(self, goals: list[Destination], use_start: bool = True) -> Skill | None:
        start = convert(self.start, Pose) if use_start and self.start is not None else None
        return goto_steps.PlanPath(goals, start) if goals else None

    def during(self, skill: goto_steps.PlanPath) -> None:
        if self._skill_run and self._skill_run.outcome is not None:
            self.planned = skill.path

    def code(self, skill: goto_steps.PlanPath | None) -> int:
        return self.first_code + (BAD_GOAL if skill is None or skill.bad_goal else NO_VALID_PATH)


@node
class ComputePathToPose(_Planning):
    """Plans a path to a pose or a place."""

    first_code = 200
    goal = Input(object, "A pose, or a place's name.")
    viapoints = Input(object, "Poses to pass on the way.", None)
    use_start = Input(bool, "Whether to use start.", True)

    def begin(self) -> Skill | None:
        return self.planning([*as_goals(self.viapoints or []), as_goal(self.goal)], self.use_start)


@node
class ComputePathThroughPoses(_Planning):
    """Plans one path through several poses or places."""

    first_code = 300
    goals = Input(object, "A list of poses, or of places' names.")

    def begin(self) -> Skill | None:
        return self.planning(as_goals(self.goals))


@node(name="FollowPath", needs=["base"])
class FollowPathAction(_Action):
    """Follows a path, and changes to a new one as soon as that is written. It fails after 15 s with no headway."""

    route = Input(object, "The path.", None, name="path")
    tracking_feedback = Output(object, "How far off the path the robot is.")
    controller_id = ignored()
    goal_checker_id = ignored()
    progress_checker_id = ignored()
    path_handler_id = ignored()

    def begin(self) -> Skill | None:
        return goto_steps.FollowPath(path) if (path := as_path(self.route)) else None

    def during(self, skill: goto_steps.FollowPath) -> None:
        skill.path = as_path(self.route) or skill.path
        running = skill.follower and self._skill_run and self._skill_run.outcome is None
        self.tracking_feedback = (
            (skill.follower.left, skill.follower.heading_error) if skill.follower and running else None
        )

    def code(self, skill: Any) -> int:
        return NO_PROGRESS if skill else INVALID_PATH


class _Moving(_Action):
    """The base class of actions that make one simple move, within a time."""

    codes: ClassVar[tuple[int, int]]  # for running out of time, and for something in the way
    time_allowance = Input(float, "Seconds.", 10.0)
    disable_collision_checks = ignored()

    def code(self, skill: goto_steps.Move) -> int:
        out_of_time, blocked = self.codes
        return out_of_time if skill.late else blocked


@node(needs=["base"])
class Spin(_Moving):
    """Turns on the spot."""

    codes = (701, 703)
    spin_dist = Input(float, "Radians, anticlockwise.", 1.57)
    is_recovery = ignored()

    def begin(self) -> Skill:
        return goto_steps.Move(self.time_allowance, angle=self.spin_dist)


@node(needs=["base"])
class BackUp(_Moving):
    """Drives straight backwards."""

    codes = (711, 714)
    backup_dist = Input(float, "Metres.", 0.15)
    backup_speed = Input(float, "Metres a second.", 0.025)

    def begin(self) -> Skill:
        return goto_steps.Move(self.time_allowance, distance=-abs(self.backup_dist), speed=abs(self.backup_speed))


@node(needs=["base"])
class DriveOnHeading(_Moving):
    """Drives straight."""

    codes = (721, 723)
    dist_to_travel = Input(float, "Metres; below 0 is backwards.", 0.15)
    speed = Input(float, "Metres a second.", 0.025)

    def begin(self) -> Skill:
        return goto_steps.Move(self.time_allowance, distance=self.dist_to_travel, speed=abs(self.speed))


@node(needs=["base"])
class NavigateToPose(_Action):
    """GoTo, by Nav2's name."""

    goal = Input(object, "A pose, or a place's name.")
    behavior_tree = ignored()

    def begin(self) -> Skill:
        return GoTo(as_goal(self.goal), goto_steps.TOLERANCE)


@node(needs=["base", "battery"])
class DockRobot(_Action):
    """Dock, by Nav2's name. A world has one dock."""

    dock_id = ignored()
    dock_type = ignored()
    dock_pose = ignored()
    use_dock_id = ignored()
    max_staging_time = ignored()
    navigate_to_staging_pose = ignored()

    def begin(self) -> Skill:
        return Dock()


@node(needs=["base"])
class UndockRobot(_Action):
    """Undock, by Nav2's name."""

    dock_type = ignored()
    max_undocking_time = ignored()

    def begin(self) -> Skill:
        return Undock()


@node
class Wait(_ServerClient):
    """Waits."""

    wait_duration = Input(float, "Seconds.", 1.0)
    error_code_id = Output(int, "Never written.")
    error_msg = Output(str, "Never written.")
    _timer: Timer

    def act(self) -> Result:
        if self.status is IDLE:
            self._timer = self.context.clock.timer(abs(self.wait_duration))
        return SUCCESS if self._timer.expired else RUNNING


@node
class CancelControl(_ServerClient):
    """Stops whatever path is being followed."""

    uses = (Runner,)

    def act(self) -> Result:
        for run in self.context.service(Runner).running:
            if isinstance(run.skill, goto_steps.FollowPath):
                run.cancel()
        return SUCCESS


@node
class ClearEntireCostmap(_ServerClient):
    """Forgets the obstacles that the lidar has marked. There is one costmap, whichever is named."""

    service_name = ignored()
    plugins = ignored()

    def act(self) -> Result:
        self.body.beliefs.obstacles.forget()
        return SUCCESS


class _Selector(Nav2Leaf):
    """The base class of leaves that name a plugin in Nav2. `subject` is the kind of plugin."""

    subject: ClassVar[str]
    topic_name = ignored()

    def act(self) -> Result:
        self.wires[f"selected_{self.subject}"].write(self.wires[f"default_{self.subject}"].read())
        return SUCCESS


def _selector(subject: str) -> type:
    members = {
        "__doc__": "Writes its default. The robot file, not the tree, chooses how the robot drives.",
        "__module__": __name__,
        "subject": subject,
        f"default_{subject}": Input(str, "The name to write.", ""),
        f"selected_{subject}": Output(str, "That name."),
    }
    return node(type(subject.title().replace("_", "") + "Selector", (_Selector,), members))


PlannerSelector, ControllerSelector, SmootherSelector = map(_selector, ("planner", "controller", "smoother"))
GoalCheckerSelector, ProgressCheckerSelector = map(_selector, ("goal_checker", "progress_checker"))
PathHandlerSelector = _selector("path_handler")
