"""A life on ROS 2: it publishes its goal, mood and diagnostics, and takes goal poses, its own pose and driving."""

import math
from typing import TYPE_CHECKING, Any

from ...configs.reading.fields import FARTHEST, Place
from ...core.errors import ThymosError
from ...core.events import Notice
from ...core.freshness import Freshness
from ...core.geometry import Pose, clamp, format_point
from ...hal.ros2.fields import pose_of, stamp_of, time_fields
from ...hal.ros2.graph import Graph
from ...perception.health.modes import SENSORS, in_words

if TYPE_CHECKING:
    from .life import Life

OK, WARN, ERROR, STALE = range(4)  # of a DiagnosticStatus
DIAGNOSES_EVERY = 1.0  # s
OLDEST_GOAL = 5.0  # s


class RosInterface:
    def __init__(self, life: "Life", graph: Graph) -> None:
        self._life, self._graph, self._agent, self._robot = life, graph, life._agent, life._backend.robot
        self._said: dict[str, str] = {}
        self._driving, self._goal_stamp, self._diagnosed_at, self._told = Freshness(), 0, -math.inf, set[str]()
        self._overruns: dict[str, int] = {}
        self.attend()

    def attend(self) -> None:
        agent, graph = self._agent, self._graph
        while graph.notices:
            self._life._events.emit(Notice(graph.notices.popleft()))
        for key, take in (("initial_pose", self._place), ("goal_pose", self._go), ("teleop", self._drive)):
            for message in graph.take(key):
                try:
                    take(message)
                except ThymosError as error:
                    if key != "teleop" or str(error) not in self._told:
                        self._life._events.emit(Notice(f"A message of {key} is not used: {error}"))
                    self._told.update([str(error)] * (key == "teleop"))
        goal, duty, request = agent.goals.current, agent.duties.current, agent.requests.current
        doing = goal.goal if goal else duty.duty if duty else request.intent if request else ""
        for key, text in (("goal", doing), ("mood", str(agent.inner_state.mood))):
            if self._said.get(key) != text:
                self._said[key] = text
                graph.announce(key, {"data": text})
        if self._life.time - self._diagnosed_at >= DIAGNOSES_EVERY:
            self._diagnosed_at = self._life.time
            graph.announce("diagnostics", {"header": {"stamp": time_fields(graph.stamp)}, "status": self._diagnose()})

    def _on_the_map(self, message: Any, pose: Any) -> Pose:
        frames, frame, given = self._robot.ros.frames, message.header.frame_id.lstrip("/"), pose_of(pose)
        if not sum(map(abs, given)) < FARTHEST:
            raise ThymosError("it has a number that is huge, or not finite.")
        if frame not in ("", frames.map, frames.base):
            raise ThymosError(f'it is in the frame "{frame}". Give it in "{frames.map}".')
        return self._agent.beliefs.pose.outward(*given) if frame == frames.base else given

    def _place(self, message: Any) -> None:
        pose = self._on_the_map(message, message.pose.pose)
        if cause := self._life._backend.site.obstruction(pose.point):
            raise ThymosError(f"{format_point(pose.point)} is {cause}.")
        self._agent.beliefs.localiser.put(pose)
        self._agent.beliefs.obstacles.forget(bumps_too=True)

    def _go(self, message: Any) -> None:
        if stamp := stamp_of(message):
            if (age := (self._graph.stamp - stamp) / 1e9) > OLDEST_GOAL:
                raise ThymosError(f"it is {age:.0f} s old by its stamp.")
            if 0 < self._goal_stamp - stamp < OLDEST_GOAL * 1e9:
                raise ThymosError("it is older than the last.")
            self._goal_stamp = stamp
        self._life._operator.go(Place(*self._on_the_map(message, message.pose)))

    def _drive(self, message: Any) -> None:
        now, base, twist = self._graph.stamp / 1e9, self._robot.base, message.twist
        if fault := self._driving.fault(stamp_of(message) / 1e9, now) if stamp_of(message) else None:
            raise ThymosError(f"it is {fault}.")
        if not math.isfinite(twist.linear.x + twist.angular.z):
            raise ThymosError("it has a number that is not finite.")
        shares = twist.linear.x / base.max_speed, twist.angular.z / base.max_turn
        self._life._operator.drive(clamp(shares[0], -1, 1), clamp(shares[1], -1, 1), self)

    def _diagnose(self) -> list[dict[str, Any]]:
        agent, health = self._agent, self._agent.beliefs.health
        mode, failures = health.mode, health.failures

        def status(name: str, level: int, message: str, **values: object) -> dict[str, Any]:
            pairs = [{"key": key, "value": str(value)} for key, value in values.items()]
            return {
                "name": f"thymos: {name}",
                "level": level,
                "message": message,
                "hardware_id": self._robot.name,
                "values": pairs,
            }

        level = ERROR if mode.name == "stopped" or agent.latched else OK if mode.name == "normal" else WARN
        found = [
            status(
                "mode",
                level,
                agent.account(),
                mode=mode.name,
                why=mode.why,
                emergency_stop=agent.latched,
                lost=agent.beliefs.lost,
            )
        ]
        for sensor in health.watches:
            if health.link_lost or (failure := failures.get(sensor)) == "silent":
                found.append(status(sensor, STALE, in_words(sensor, "silent")))
            else:
                found.append(
                    status(
                        sensor,
                        ERROR if failure else OK,
                        in_words(sensor, failure) if failure else f"{SENSORS[sensor]} works",
                    )
                )
        for one in self._life._controllers.statuses():
            level = ERROR if one.state == "broken" else WARN if one.overruns > self._overruns.get(one.name, 0) else OK
            self._overruns[one.name] = one.overruns
            found.append(status(f"controller {one.name}", level, one.state, **dict(list(one._asdict().items())[2:])))
        return found
