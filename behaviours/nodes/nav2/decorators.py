"""Nav2's decorators."""

import math
from typing import Any

import numpy as np

from ....core.clock import Timer
from ....core.errors import ThymosError
from ....core.geometry import Point, clamp
from ....perception.beliefs import Beliefs
from ....skills.navigation.path import Path
from ...engine.blackboard import UNSET
from ...engine.declaration import node
from ...engine.node import Binding, Decorator
from ...engine.ports import Input, Output
from ...engine.status import FAILURE, IDLE, RUNNING, SUCCESS, Result

NODE_GROUP = "Nav2"


class _Throttle(Decorator):
    """The base class of decorators that limit how often their child runs.

    It ticks its child on entry, while the child runs, and when `due`. At other times it is RUNNING.
    """

    def due(self) -> bool:
        raise NotImplementedError

    def mark(self) -> None:
        """Called on entry, and after each success of the child."""

    def act(self) -> Result:
        if entering := self.status is IDLE:
            self.mark()
        self.status = RUNNING
        if not (self.due() or entering or self.child.status is RUNNING):
            return RUNNING
        if (result := self.run_child()) is SUCCESS:
            self.mark()
        return result

    def motion(self) -> tuple[Point, float]:
        """The robot's position and speed. A tree with no robot stands still."""
        if not self.context.has(Beliefs):
            return (0.0, 0.0), 0.0
        beliefs = self.context.service(Beliefs)
        return beliefs.pose.point, abs(beliefs.speed)


class _GoalWatching(_Throttle):
    """The base class of throttles that notice a new goal."""

    goal = Input(object, "The goal to watch; by default the entry goal.", None, implied="goal")
    goals = Input(object, "The goals to watch; by default the entry goals.", None, implied="goals")
    _seen: Any = UNSET

    def goal_changed(self) -> bool:
        before = self._seen
        self._seen = repr((self.goal, self.goals))
        return before != self._seen


@node
class RateController(_Throttle):
    """Runs its child at a rate."""

    hz = Input(float, "Times a second.", 10.0)
    _timer: Timer

    def mark(self) -> None:
        self._timer = self.context.clock.timer(1 / self.hz if self.hz > 0 else math.inf)

    def due(self) -> bool:
        return self._timer.expired


@node
class DistanceController(_Throttle):
    """Runs its child each time that the robot has gone some way."""

    distance = Input(float, "Metres, in a straight line.", 1.0)
    global_frame = Input(str, "Ignored.", "")
    robot_base_frame = Input(str, "Ignored.", "")
    _from: Point

    def mark(self) -> None:
        self._from = self.motion()[0]

    def due(self) -> bool:
        return math.dist(self._from, self.motion()[0]) >= self.distance


@node
class SpeedController(_GoalWatching):
    """Runs its child at a rate that grows with the robot's speed, and at once for a new goal."""

    min_rate = Input(float, "Times a second, at the least speed.", 0.1)
    max_rate = Input(float, "Times a second, at the most.", 1.0)
    min_speed = Input(float, "Metres a second.", 0.0)
    max_speed = Input(float, "Metres a second.", 0.5)
    filter_duration = Input(float, "Ignored.", 0.3)
    _timer: Timer
    _starting = True

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        if not any(self.wires[port].entry for port in ("min_rate", "max_rate", "min_speed", "max_speed")):
            self._check()

    def _check(self) -> None:
        if min(self.min_rate, self.max_rate) <= 0 or self.max_speed <= self.min_speed:
            raise ThymosError("its rates must be above 0, and max_speed above min_speed.")

    def mark(self) -> None:
        self._check()
        if self.status is IDLE:
            self._starting = True
        share = clamp((self.motion()[1] - self.min_speed) / (self.max_speed - self.min_speed), 0.0, 1.0)
        if self._starting:  # the first run is from rest, which says nothing of the speed to come
            share = 1.0
            self._starting = self.status is IDLE
        self._timer = self.context.clock.timer(1 / (self.min_rate + share * (self.max_rate - self.min_rate)))

    def due(self) -> bool:
        return self.goal_changed() or self._timer.expired


@node
class GoalUpdatedController(_GoalWatching):
    """Runs its child on entry, and again for each new goal."""

    def due(self) -> bool:
        return self.goal_changed()


@node
class GoalUpdater(Decorator):
    """Passes a goal on to its child; or a newer one, written to the root's entry goal_update or goals_update."""

    input_goal = Input(object, "The first goal.", None)
    input_goals = Input(object, "The first goals.", None)
    output_goal = Output(object, "The newest goal.")
    output_goals = Output(object, "The newest goals.")

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._inputs: dict[str, tuple[str, int]] = {}  # each input as last seen, and the updates that it outdates

    def act(self) -> Result:
        for name in ("goal", "goals"):
            given = self.wires[f"input_{name}"].read()
            update = self.board.entry(f"@{name}_update")
            if name not in self._inputs or self._inputs[name][0] != repr(given):
                self._inputs[name] = repr(given), update.writes if name in self._inputs else 0
            newer = update.value is not UNSET and update.writes > self._inputs[name][1]
            if newer or given is not None:
                self.wires[f"output_{name}"].write(update.value if newer else given)
        return self.run_child()


@node
class PathLongerOnApproach(Decorator):
    """Runs its child when, near the goal, the path has suddenly grown much longer. Otherwise it succeeds."""

    route = Input(object, "The path: a list of poses.", None, name="path")
    prox_len = Input(float, "Metres of path within which the goal is near.", 3.0)
    length_factor = Input(float, "How many times longer counts as much longer.", 2.0)
    _old: Any = None

    def act(self) -> Result:
        old = self._old
        new = _points(self.route)
        same_goal = old is not None and len(old) and len(new) and math.dist(old[-1], new[-1]) < 0.01
        if same_goal and _length(old) < self.prox_len and _length(new) > self.length_factor * _length(old):
            if (result := self.run_child()) is not RUNNING:
                self._old = new
            return result
        self.child.reset()
        self._old = new
        return SUCCESS


def _points(path: Any) -> Any:
    if path is None or isinstance(path, Path):
        return np.empty((0, 2)) if path is None else path.points
    return np.array([pose[:2] for pose in path], np.float64).reshape(-1, 2)


def _length(points: Any) -> float:
    return float(np.hypot(*np.diff(points, axis=0).T).sum())


@node
class SingleTrigger(Decorator):
    """Runs its child to its end once, and then fails until it is reset."""

    _spent = False

    def act(self) -> Result:
        if self.status is IDLE:
            self._spent = False
        if self._spent:
            return FAILURE
        result = self.run_child()
        self._spent = result is SUCCESS or result is FAILURE
        return result
