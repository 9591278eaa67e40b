"""Skills that other ROS 2 nodes carry out."""

from collections.abc import Callable, Generator, Mapping
from typing import TYPE_CHECKING, Any

from ..configs.schemas.ros import Action
from .body import Body
from .skill import Outcome, Routine, Steps

if TYPE_CHECKING:
    from ..hal.ros2.actions import ActionGoal

NO_ROS = Outcome(False, "there is no ROS in this backend")
SERVER_PATIENCE = 5.0  # s

Fields = Mapping[str, Any]


class RunAction(Routine):
    """Send a goal, and wait for its end. It is cancelled when the skill is stopped, and for as long as a pause lasts.

    If it `drives`, it owns the base, and this robot sends no velocities meanwhile.
    """

    needs_sensors = True  # so that a safe stop holds it too
    steady_feedback = False  # its feedback never ceases while its server lives

    def __init__(
        self,
        name: str,
        kind: str,
        goal: Fields,
        drives: bool,
        patience: float = SERVER_PATIENCE,
        on_feedback: Callable[[Fields], None] = lambda _: None,
        on_result: Callable[[Fields], None] = lambda _: None,
    ) -> None:
        self._goal = (name, kind, goal)
        self._drives = drives
        self._patience = patience
        self._on_feedback = on_feedback
        self._on_result = on_result
        self.parts = frozenset({"base"} if drives else ())  # pyright: ignore[reportAttributeAccessIssue]

    def run(self, body: Body) -> Steps:
        if (graph := body.ros) is None:
            return NO_ROS
        name = graph.in_full(self._goal[0])
        while True:
            goal = graph.goal(*self._goal, self._drives)
            try:
                if cause := (yield from self._follow(body, goal, name)):
                    return Outcome(False, cause)
            finally:
                goal.cancel()
            if not goal.suspended:
                self._on_result(goal.result)
                detail = goal.result.get("error_msg") or goal.result.get("error_code")
                return Outcome(goal.ending == "succeeded", f"{name} {goal.ending}{f': {detail}' if detail else ''}")

    def _follow(self, body: Body, goal: "ActionGoal", name: str) -> Generator[None, None, str | None]:
        timer = body.clock.timer(self._patience)
        told = None
        yielded = not self._drives
        while not (goal.ending or goal.suspended):
            if self._drives and self.needs_sensors and body.beliefs.health.mode.name == "stopped":
                goal.cancel(suspended=True)
                yield
                return None
            if goal.served and yielded and not (self._drives and body.held):  # once the base has been given up
                goal.send()
            alive = goal.accepted and not (self.steady_feedback and told is not None and goal.feedback is told)
            if goal.served and (alive or body.held):
                timer = body.clock.timer(self._patience)
            elif timer.expired:
                return f"nothing serves {name}" if not goal.served else f"{name} does not answer"
            if goal.feedback is not told and (told := goal.feedback) is not None:
                self._on_feedback(told)
            if self._drives:
                body.demand.yield_base_to(name)
                yielded = True
            yield
        return None


def hand_over(body: Body, action: Action, navigates: bool = False, **blanks: object) -> Steps:
    """Have an action of the robot file do a skill's work. A value such as `$x` in its goal is filled in."""

    def filled(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: filled(item) for key, item in value.items()}
        if isinstance(value, list):
            return [filled(item) for item in value]
        return blanks.get(value[1:], value) if isinstance(value, str) and value.startswith("$") else value

    running = RunAction(action.action, action.type, filled(action.goal), drives=True)
    running.needs_sensors = running.steady_feedback = navigates  # a TurtleBot 4 turns its lidar off on the dock
    return running.run(body)
