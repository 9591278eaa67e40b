"""`thymos doctor`: checks of a robot's topics and actions on ROS 2. It only listens, so nothing moves."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any, Literal, NamedTuple

import numpy as np

from ...configs.schemas.robot import Robot
from ...core.errors import ThymosError, nearest
from ..hardware import Anatomy
from .arm_camera import judge_depth_lens
from .cliff_topic import HAZARDS, CliffTopic
from .clock_findings import judge_clock
from .errand_topics import carrier_in, people_in, things_in
from .frames import Frames
from .images import metres_of, picture_of
from .joints import joint_names, state_of
from .lens_findings import judge_lens, may_dock_by_camera
from .node import RosNode, interface
from .scans import Mount, scan_of
from .sensor_clocks import REFERENCE, ClockReport, SensorClocks
from .subscribers import charge_of
from .timekeeping import RosTime
from .topics import COMMANDS, SENSORS, STAMPED, STRING, TIMED, RosTopic

DISCOVERY, SLOW_DISCOVERY = 2.0, 6.0  # s
SLOW = 0.8  # of the rate that is needed
_PARTS = {
    "scan": "lidar",
    "depth": "depth_camera",
    "arm_depth": "arm.camera",
    "pose": "localisation",
    "motor_temperature": "motors",
    "people": "person_detector",
    "things": "thing_detector",
    "cliffs": "cliff_sensors",
}
_TYPES = {
    "people": {STRING: "json", "geometry_msgs/msg/PoseArray": "poses"},
    "things": {STRING: "json", "vision_msgs/msg/Detection3DArray": "vision_msgs"},
    "cliffs": {"sensor_msgs/msg/Range": "range", HAZARDS: "hazards"},
}
_VITAL = ("odom", "scan", "depth", "pose", "joint_states", "foot_forces", "wrench", "carrier", "cliffs", *COMMANDS)
_TIME_OUT = (
    "if this computer dies or its link drops, only the robot's own driver can stop it. Check with the wheels off the "
    "ground that it stops when commands cease. A TurtleBot3's does not."
)


class Finding(NamedTuple):
    """One line of the doctor's report: what was found on a topic, how grave it is, and how to mend it.

    A line about a topic's clock has the figures in `clock`.
    """

    topic: str
    level: Literal["ok", "note", "warning", "error"]
    message: str
    fix: str = ""
    clock: ClockReport | None = None


class _Heard:
    """A callback that records one topic: when messages came [s], and the last one. It passes each on to `also`."""

    def __init__(self, time: RosTime, also: Callable[[Any], None]) -> None:
        self._time = time
        self._also = also
        self.times = list[float]()
        self.last = None

    def __call__(self, message: Any) -> None:
        self.times.append(self._time.now())
        self.last = message
        self._also(message)


def examine(robot: Robot, seconds: float) -> list[Finding]:
    anatomy = Anatomy.of(robot)
    node = RosNode(robot, "thymos_doctor")
    try:
        return list(_Doctor(anatomy, node).findings(seconds))
    finally:
        node.close()


class _Doctor:
    """One examination of a robot's topics and actions."""

    def __init__(self, anatomy: Anatomy, node: RosNode) -> None:
        self._anatomy = anatomy
        self._robot = anatomy.robot
        self._node = node
        self._time = RosTime()
        self._frames = Frames(node, True)
        self._clocks = SensorClocks(self._robot, self._time, self._mount)
        if self._robot.ros.use_sim_time is not False and "clock" in node.topics:
            node.subscribe(node.topics["clock"], self._time.tick, depth=1)

    def findings(self, seconds: float) -> Iterator[Finding]:
        node = self._node
        ros = self._robot.ros
        self._discover()
        self._time.simulated = self._time.ticked
        sensors = []
        for topic in (topic for key, topic in node.topics.items() if key in SENSORS):
            try:
                interface(topic.type)
                sensors.append(topic)
            except ThymosError as error:
                yield Finding(topic.name, "error", str(error))
        heard = {topic.key: _Heard(self._time, partial(self._note_stamp, topic.key)) for topic in sensors}
        for topic in sensors:
            node.subscribe(node.matched(topic, latch=topic.key == "pose"), heard[topic.key], depth=50)
        info_topic = node.topics.get("camera_info") if may_dock_by_camera(self._robot) else None
        infos = _Heard(self._time, lambda _: None)
        if info_topic:
            node.subscribe(node.matched(info_topic, latch=True), infos, depth=1)
        depth_infos = _Heard(self._time, lambda _: None)
        if depth_info_topic := node.topics.get("arm_depth_info"):
            node.subscribe(node.matched(depth_info_topic, latch=True), depth_infos, depth=1)
        self._spin(seconds)
        self._known = {name: types for name, types in node.raw.get_topic_names_and_types() if self._used(name)}
        if not self._known:
            fix = "Start the drivers, or `thymos bridge`. Check ROS_DOMAIN_ID and RMW_IMPLEMENTATION on both sides."
            yield Finding("ROS", "error", "no other node can be seen.", fix)
            return
        if self._time.simulated:
            yield Finding(
                node.topics["clock"].name, "ok", "time is a simulator's. Arrivals are timed to its last tick."
            )
        elif ros.use_sim_time:
            yield Finding("/clock", "error", "no time comes.", "Start the simulator, or leave out ros.use_sim_time.")
        for topic in sensors:
            yield from list(self._sensor(topic, heard[topic.key], seconds)) or [self._fine(topic, heard[topic.key])]
            if topic.key in TIMED and heard[topic.key].last is not None:
                yield self._clock(topic)
        if info_topic:
            yield self._lens(info_topic, infos.last)
        if depth_info_topic and "arm_depth" in heard and self._robot.arm and (camera := self._robot.arm.camera):
            verdict = judge_depth_lens(camera, depth_infos.last, node.topics["arm_depth"].name)
            yield Finding(depth_info_topic.name, *verdict)
        for topic in (topic for key, topic in node.topics.items() if key in COMMANDS):
            yield from list(self._command(topic)) or [Finding(topic.name, "ok", "the robot listens.")]
        yield from self._actions()
        yield Finding("time-out", "note", _TIME_OUT)

    def _discover(self) -> None:
        """On a busy machine it takes longer, and a simulator whose time is missed would seem to have wrong clocks."""
        node = self._node
        until = time.monotonic() + SLOW_DISCOVERY
        self._spin(DISCOVERY)
        clock = node.topics.get("clock") if self._robot.ros.use_sim_time is not False else None
        while clock and not self._time.ticked and time.monotonic() < until:
            is_robot_seen = any(node.publishers_on(topic.name) for key, topic in node.topics.items() if key in SENSORS)
            if is_robot_seen and not node.publishers_on(clock.name):
                return
            node.spin(0.1)

    def _spin(self, seconds: float) -> None:
        until = time.monotonic() + seconds
        while (left := until - time.monotonic()) > 0:
            self._node.spin(left)

    def _mount(self, key: str, message: Any) -> Mount | None:
        return self._frames.mount(getattr(self._robot.ros, key).mount, message.header.frame_id)

    def _note_stamp(self, key: str, message: Any) -> None:
        if key in TIMED and hasattr(message, "header"):
            self._clocks.take(key, message)
        elif key in TIMED:
            with suppress(ValueError):  # what is wrong with its JSON is said elsewhere
                seen = people_in(message) if key == "people" else things_in(message, self._robot.ros.things)
                self._clocks.note_arrival(key, seen.stamp)

    def _clock(self, topic: RosTopic) -> Finding:
        has_reference = self._clocks.report(REFERENCE).least_delay is not None
        wheels = self._node.topics[REFERENCE] if has_reference else None
        return Finding(topic.name, *judge_clock(topic, wheels, self._clocks), self._clocks.report(topic.key))

    def _lens(self, topic: RosTopic, info: Any) -> Finding:
        is_published = bool(self._node.publishers_on(topic.name))
        is_rectified = "image_rect" in self._node.topics["camera"].name
        return Finding(topic.name, *judge_lens(self._robot, info, is_published, is_rectified))

    def _used(self, name: str) -> bool:
        users = self._node.publishers_on(name) + self._node.subscribers_on(name)
        return any(one.node_name != "thymos_doctor" for one in users)

    def _absent(self, topic: RosTopic, verb: str, types: set[str]) -> Finding:
        ours = {one.name for one in self._node.topics.values()}
        alike = [name for name, has in self._known.items() if types & set(has) and name not in ours]
        if topic.type == STRING:  # which says nothing of what a topic is for
            alike = [name for name in alike if name.endswith(topic.name)]
        fix = "Start its driver."
        if match := next((name for name in alike if name.endswith(topic.name)), None):
            fix = f"It is at {match}: set ros.namespace to {match.removesuffix(topic.name)}."
        elif alike:
            fix = f"If it is {nearest(topic.name, alike) or alike[0]}, set ros.{topic.key} to that."
        elif topic.key not in _VITAL:
            part = _PARTS.get(topic.key, topic.key)
            fix = f"Start its driver, or take the part off with `{part}: null`."
        return Finding(topic.name, self._level(topic), f"nothing {verb} it.", fix)

    def _level(self, topic: RosTopic) -> Literal["warning", "error"]:
        spare = {"depth": self._robot.lidar, "pose": self._robot.localisation != "external"}.get(topic.key)
        return (
            "error" if (topic.key in _VITAL and not spare) or (topic.key == "imu" and self._robot.legs) else "warning"
        )

    def _sensor(self, topic: RosTopic, heard: _Heard, seconds: float) -> Iterator[Finding]:
        name = topic.name
        key = topic.key
        level = self._level(topic)
        publishers = self._node.publishers_on(topic.name)
        if not publishers:
            if not (key == "pose" and self._frames.pose()):
                yield self._absent(topic, "publishes", {topic.type})
        elif topic.type not in (types := sorted({publisher.topic_type for publisher in publishers})):
            fix = f"Set ros.{key} to a topic of that type, or convert this one with a relay."
            if key in _TYPES and types[0] in _TYPES[key]:
                fix = f"Set ros.{key}.type to {_TYPES[key][types[0]]}."
            yield Finding(name, level, f"it is a {types[0]}, and a {topic.type} is needed.", fix)
        elif heard.last is None and (clash := _clash([publisher.qos_profile for publisher in publishers], topic.qos)):
            yield Finding(name, level, f"its QoS is {clash}, so nothing arrives.", f"Leave out ros.{key}.qos.")
        elif heard.last is None and topic.rate * seconds >= 2:
            yield Finding(
                name, level, f"nothing came in {seconds:g} s.", "See that its sensor is on, and the network passes it."
            )
        elif heard.last is not None:
            if (rate := _rate(heard, seconds)) < SLOW * topic.rate and topic.rate * seconds >= 4:
                has_rate = key in ("scan", "depth", "height_map", "gps", "things")
                part = f", or lower {_PARTS.get(key, key)}.rate" if has_rate else ""
                yield Finding(
                    name, level, f"it is slow: {rate:.3g} Hz, and {topic.rate:g} is needed.", f"Raise its rate{part}."
                )
            try:
                yield from self._content(topic, heard.last)
            except ValueError as error:
                yield Finding(name, level, f"its messages cannot be used: {error}.", "Configure its driver so.")

    def _fine(self, topic: RosTopic, heard: _Heard) -> Finding:
        return Finding(topic.name, "ok", f"{_rate(heard, 1.0):.3g} Hz." if len(heard.times) > 1 else "it is there.")

    def _content(self, topic: RosTopic, message: Any) -> Iterator[Finding]:
        robot = self._robot
        name = topic.name
        if topic.key == "scan" and robot.lidar:
            yield from self._scan(name, message)
        elif topic.key == "battery" and charge_of(message, robot.ros.battery, False) is None:
            yield Finding(name, "warning", "it gives no percentage.", "Set ros.battery.volts to [empty, full].")
        elif (
            topic.key == "battery"
            and message.percentage > 1.5
            and not (robot.ros.battery.full or robot.ros.battery.volts)
        ):
            fix = "Set ros.battery.full to 100, or its last 1% may be read as full."
            yield Finding(name, "warning", "its percentage runs to 100, and by the definition to 1.", fix)
        elif topic.key == "joint_states" and state_of(message, names := joint_names(self._anatomy)) is None:
            raise ValueError(f'it lacks the joint "{names[0]}"')
        elif topic.key == "imu" and message.angular_velocity_covariance[0] == -1:
            raise ValueError("it reports no angular velocity")
        elif topic.key in ("camera", "depth", "arm_depth"):
            (picture_of if topic.key == "camera" else metres_of)(message)
        elif topic.key == "things":
            self._frames.known_mount(robot.ros.things.mount, things_in(message, robot.ros.things).frame)
        elif topic.key == "people":
            people_in(message)
        elif topic.key == "cliffs":
            CliffTopic(robot).take(message)
        elif topic.key == "carrier":
            carrier_in(message, robot.ros.carrier)

    def _scan(self, name: str, message: Any) -> Iterator[Finding]:
        robot = self._robot
        frame = message.header.frame_id
        lidar = robot.lidar
        assert lidar
        given = np.array(message.ranges)
        mount = self._frames.mount(robot.ros.scan.mount, frame)
        usable = np.mean(scan_of(message, robot, mount or Mount.of(None)).ranges > 0)
        how = "Set ros.scan.mount to [x, y, yaw], or [x, y, z, roll, pitch, yaw]."
        if mount is None:
            yield Finding(name, "error", f'tf2 does not know where "{frame}" is on "{robot.ros.frames.base}".', how)
        elif not (robot.ros.scan.mount or self._frames.installed or frame in ("", robot.ros.frames.base)):
            yield Finding(name, "warning", f'with no tf2, "{frame}" is taken to be at the centre, facing ahead.', how)
        if not given.any():
            yield Finding(name, "error", "every range is zero.", "See that the lidar turns, and is not covered.")
        elif usable < 0.75:
            fov = abs(message.angle_increment) * len(given)
            word = "zero" if np.mean(given == 0) > np.mean(np.isnan(given)) else "nan"
            fix = (
                f"Set lidar.fov to {fov:.2f}."
                if fov < 0.8 * lidar.fov
                else f"If that is how it says that nothing is in range, set ros.scan.no_return to {word}."
            )
            yield Finding(
                name, "error" if usable < 0.5 else "warning", f"{1 - usable:.0%} of its rays have no reading.", fix
            )
        if math.isfinite(message.range_max) and 0 < message.range_max < 0.9 * lidar.range:
            yield Finding(name, "warning", f"it reaches {message.range_max:.3g} m.", "Set lidar.range to that.")

    def _command(self, topic: RosTopic) -> Iterator[Finding]:
        node = self._node
        either = topic.key == "cmd_vel" and self._robot.ros.cmd_vel.stamped is None
        wanted = {topic.type, STAMPED} if either else {topic.type}
        subscribers = node.subscribers_on(topic.name)
        if not subscribers:
            yield self._absent(topic, "listens to", wanted)
        elif not wanted & (types := {subscriber.topic_type for subscriber in subscribers}):
            fix = {
                "cmd_vel": "Leave out ros.cmd_vel.stamped, if it takes a Twist or a TwistStamped.",
                "joint_commands": "Give ros.joint_commands.order for a Float64MultiArray, and none for a JointState.",
                "gripper": "Convert the commands with a relay.",
            }[topic.key]
            yield Finding(
                topic.name, "error", f"the robot takes a {min(types)}, and would be sent a {topic.type}.", fix
            )
        else:
            sent = topic.qos if topic.chosen else "reliable"
            for asked in {_asked(subscriber.qos_profile) for subscriber in subscribers} - {"best_effort", sent}:
                if sent != "latched":
                    fix = f"Set ros.{topic.key}.qos to {asked}."
                    yield Finding(topic.name, "error", f"the robot asks for the QoS {asked}, so nothing arrives.", fix)
        rivals = sorted({publisher.node_name for publisher in node.publishers_on(topic.name)})
        if rivals and not self._robot.ros.go_to:
            fix = "Stop it, or put a multiplexer such as twist_mux between."
            yield Finding(topic.name, "warning", f"{', '.join(rivals)} also commands the robot here.", fix)

    def _actions(self) -> Iterator[Finding]:
        ros = self._robot.ros
        for key, action in (("go_to", ros.go_to), ("dock", ros.dock), ("undock", ros.undock)):
            if action:
                name = ros.in_full(action.action)
                try:
                    interface(action.type, "action")
                except ThymosError as error:
                    yield Finding(name, "error", str(error))
                    continue
                served = self._node.publishers_on(f"{name}/_action/status")
                fix = f"Start it, or leave out ros.{key}."
                yield (
                    Finding(name, "ok", "it is served.")
                    if served
                    else Finding(name, "error", "nothing serves it.", fix)
                )


def _rate(heard: _Heard, seconds: float) -> float:
    return (
        (len(heard.times) - 1) / max(heard.times[-1] - heard.times[0], 1e-9)
        if len(heard.times) > 2
        else len(heard.times) / seconds
    )


def _asked(qos: Any) -> str:
    if qos.durability.name == "TRANSIENT_LOCAL":
        return "latched"
    return "reliable" if qos.reliability.name == "RELIABLE" else "best_effort"


def _clash(publishers: list[Any], asked: str) -> str | None:
    order = ["best_effort", "reliable", "latched"]
    best = max((_asked(publisher) for publisher in publishers), key=order.index)
    return f"{best}, and {asked} is asked for" if order.index(best) < order.index(asked) else None
