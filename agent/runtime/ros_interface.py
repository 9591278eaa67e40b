"""A life on ROS 2: it publishes its goal, mood and diagnostics, and takes goal poses, its own pose and driving."""

import math
from typing import Any

from ...configs.reading.fields import FARTHEST, Place
from ...core.errors import ThymosError
from ...core.freshness import Freshness
from ...core.geometry import Pose, clamp
from ...hal.ros2.fields import pose_of, stamp_of, time_fields
from ...hal.ros2.graph import Graph
from ...perception.health.modes import SENSORS, in_words
from .command_runner import CommandRunner
from .commands import Drive, GoToPoint, Notify, SetPose
from .read_only_monitor import Monitor
from .ros_tool import RosToolDoor
from .snapshot import SensorHealth, Snapshot

OK, WARN, ERROR, STALE = range(4)  # of a DiagnosticStatus
DIAGNOSES_EVERY = 1.0  # s
OLDEST_GOAL = 5.0  # s


class RosInterface:
    """Turns ROS messages into commands, and snapshots into ROS messages. The loop calls `attend` before each cycle."""

    def __init__(self, commands: CommandRunner, monitor: Monitor, graph: Graph) -> None:
        self._commands = commands
        self._monitor = monitor
        self._graph = graph
        self._robot = monitor.robot
        self._announced: dict[str, str] = {}
        self._teleop_freshness = Freshness()
        self._teleop_refusals: set[str] = set()  # each is told once, since its messages come many times a second
        self._goal_stamp = 0
        self._diagnosed_at = -math.inf
        self._overruns: dict[str, int] = {}
        self._tool = RosToolDoor(commands, monitor, graph) if monitor.robot.arm else None
        self.attend()

    def attend(self) -> None:
        while self._graph.notices:
            self._commands.apply(Notify(self._graph.notices.popleft()))
        for key, take in (("initial_pose", self._set_pose), ("goal_pose", self._go), ("teleop", self._drive)):
            for message in self._graph.take(key):
                try:
                    take(message)
                except ThymosError as error:
                    self._tell_refusal(key, str(error))
        if self._tool:
            self._tool.attend()
        self._announce_changes()
        if self._monitor.time - self._diagnosed_at >= DIAGNOSES_EVERY:
            self._diagnosed_at = self._monitor.time
            statuses = self._diagnose(self._monitor.snapshot())
            self._graph.announce(
                "diagnostics", {"header": {"stamp": time_fields(self._graph.stamp)}, "status": statuses}
            )

    def _tell_refusal(self, key: str, cause: str) -> None:
        if key == "teleop":
            if cause in self._teleop_refusals:
                return
            self._teleop_refusals.add(cause)
        self._commands.apply(Notify(f"A message of {key} is not used: {cause}"))

    def _announce_changes(self) -> None:
        state = self._monitor.state()
        request = self._monitor.request
        doing = state.goal or state.duty or (request.intent if request else "")
        for key, text in (("goal", doing), ("mood", state.mood)):
            if self._announced.get(key) != text:
                self._announced[key] = text
                self._graph.announce(key, {"data": text})

    def _on_the_map(self, message: Any, pose: Any) -> Pose:
        frames = self._robot.ros.frames
        frame = message.header.frame_id.lstrip("/")
        given = pose_of(pose)
        if not sum(map(abs, given)) < FARTHEST:
            raise ThymosError("it has a number that is huge, or not finite.")
        if frame not in ("", frames.map, frames.base):
            raise ThymosError(f'it is in the frame "{frame}". Give it in "{frames.map}".')
        return self._monitor.state().pose.outward(*given) if frame == frames.base else given

    def _set_pose(self, message: Any) -> None:
        self._commands.apply(SetPose(self._on_the_map(message, message.pose.pose)))

    def _go(self, message: Any) -> None:
        if stamp := stamp_of(message):
            if (age := (self._graph.stamp - stamp) / 1e9) > OLDEST_GOAL:
                raise ThymosError(f"it is {age:.0f} s old by its stamp.")
            if 0 < self._goal_stamp - stamp < OLDEST_GOAL * 1e9:
                raise ThymosError("it is older than the last.")
            self._goal_stamp = stamp
        self._commands.send(GoToPoint(Place(*self._on_the_map(message, message.pose))))

    def _drive(self, message: Any) -> None:
        twist = message.twist
        stamp = stamp_of(message)
        if stamp and (fault := self._teleop_freshness.fault(stamp / 1e9, self._graph.stamp / 1e9)):
            raise ThymosError(f"it is {fault}.")
        if not math.isfinite(twist.linear.x + twist.angular.z):
            raise ThymosError("it has a number that is not finite.")
        ahead = clamp(twist.linear.x / self._robot.base.max_speed, -1, 1)
        left = clamp(twist.angular.z / self._robot.base.max_turn, -1, 1)
        self._commands.send(Drive(ahead, left, self))

    def _diagnose(self, snapshot: Snapshot) -> list[dict[str, Any]]:
        mode = snapshot.health.mode
        level = OK if mode.name == "normal" else WARN
        if mode.name == "stopped" or snapshot.latched:
            level = ERROR
        values = {"mode": mode.name, "why": mode.why, "emergency_stop": snapshot.latched, "lost": snapshot.lost}
        statuses = [self._status("mode", level, snapshot.doing, values)]
        statuses += [self._sensor_status(sensor, snapshot.health) for sensor in snapshot.health.sensors]
        for controller in self._monitor.controllers():
            level = WARN if controller.overruns > self._overruns.get(controller.name, 0) else OK
            if controller.state == "broken":
                level = ERROR
            self._overruns[controller.name] = controller.overruns
            timings = {key: value for key, value in controller._asdict().items() if key not in ("name", "state")}
            statuses.append(self._status(f"controller {controller.name}", level, controller.state, timings))
        return statuses

    def _sensor_status(self, sensor: str, health: SensorHealth) -> dict[str, Any]:
        failure = health.failures.get(sensor)
        if health.link_lost or failure == "silent":
            return self._status(sensor, STALE, in_words(sensor, "silent"), {})
        if failure:
            return self._status(sensor, WARN if failure == "slipping" else ERROR, in_words(sensor, failure), {})
        return self._status(sensor, OK, f"{SENSORS[sensor]} works", {})

    def _status(self, name: str, level: int, message: str, values: dict[str, Any]) -> dict[str, Any]:
        return {
            "name": f"thymos: {name}",
            "level": level,
            "message": message,
            "hardware_id": self._robot.name,
            "values": [{"key": key, "value": str(value)} for key, value in values.items()],
        }
