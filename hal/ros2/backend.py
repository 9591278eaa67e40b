"""The `ros2` backend, which runs in the control process."""

import time
from typing import Any

from ...configs.schemas.robot import Robot
from ...core.errors import refuse
from ..bodies.arm_messages import ArmController
from ..bodies.leg_messages import LegController
from ..control.extended_hardware import ExtendedHardware
from ..hardware import Anatomy
from ..messages import Command, Readings
from .base_handover import BaseHandover
from .errand_topics import move_fields
from .fields import filled, stamped
from .graph import Graph
from .joints import Joints, joint_names
from .node import RosNode
from .subscribers import Subscribers
from .timekeeping import RosTime
from .topics import STAMPED

DISCOVERY = 0.4  # s that the other topics are given, once the first has come
LINGERING = 0.2  # s for which the last stop is repeated
SAME_CLOCK = 2.0  # s within which the robot's stamps must lie of /clock, for that to be its clock


class Ros2Backend(ExtendedHardware):
    """The driver of a robot on ROS 2. Making one waits until the robot's vital topics are there."""

    def __init__(self, anatomy: Anatomy) -> None:
        self._robot = robot = anatomy.robot
        order = robot.ros.joint_commands.order
        names = joint_names(anatomy)
        if order and sorted(order) != sorted(names):
            raise refuse(robot.ros.joint_commands.where("order"), f"order has each of these once: {', '.join(names)}.")
        self._node = node = RosNode(robot, "thymos_control")
        vital = ["joint_states", "joint_commands"] if names else []
        if not robot.bolted and not robot.legs:
            vital += ["odom", "cmd_vel"]
        if robot.carrier:
            vital += ["carrier", "gripper"] if robot.simple_gripper else ["carrier"]
        if robot.thing_detector and not (robot.thing_detector.from_sensors or robot.arm):
            vital.append("things")
        for key in vital:
            if key not in node.topics:
                raise refuse(robot.ros.where(key), f"this robot cannot do without `{key}`.")
        self._time = RosTime()
        self._subscribers = Subscribers(node, self._time)
        self._joints = Joints(node, anatomy, self._subscribers, self._time, self._gap) if names else None
        if robot.ros.use_sim_time is not False and "clock" in node.topics:
            node.subscribe(node.topics["clock"], self._time.tick, depth=1)
        self._speech = node.publisher(node.topics["speech"]) if "speech" in node.topics else None
        self._gripper = node.publisher(node.topics["gripper"]) if "gripper" in node.topics else None
        self._handover: BaseHandover | None = None
        self._velocity: Any = None
        self._wait_for_robot()

    @classmethod
    def open_graph(cls, robot: Robot) -> Graph:
        return Graph(robot)

    def read(self) -> Readings:
        readings = self._subscribers.read()
        return self._joints.add_to(readings) if self._joints else readings

    def write(self, command: Command) -> None:
        if self._joints:
            self._joints.command = command
        if self._gripper:
            self._gripper.publish(filled(self._gripper.msg_type(), move_fields(command.gripper)))
        if self._handover:
            if not command.yielded_to:
                self._drive(command.speed, command.turn)
            self._handover.give(command.yielded_to)
        if command.speech and self._speech:
            self._speech.publish(filled(self._speech.msg_type(), {"data": command.speech.text}))

    def close(self) -> None:
        """The stop is repeated, since one may be lost, and a cancelled action may drive on for a moment."""
        began = time.monotonic()
        while (lingered := time.monotonic() - began) < LINGERING or (self._handover and self._handover.cancelling):
            if self._joints:
                self._joints.hold()
            self.write(Command())
            if self._handover:
                self._handover.attend()
            self._node.spin(0.0)
            time.sleep(0.03 if lingered < LINGERING else 0.1)
        self._node.close()

    def install(self, controller: LegController) -> None:
        if self._joints:
            self._joints.legs = controller

    def install_arm(self, controller: ArmController) -> None:
        if self._joints:
            self._joints.arm = controller

    def now(self) -> float:
        return self._time.now()

    def stamp(self) -> int:
        return self._time.stamp()

    def wait(self, seconds: float) -> None:
        self._node.spin(seconds)
        if self._joints:
            self._joints.serve()
        if self._handover:
            self._handover.attend()

    def _gap(self, missed: int) -> None:
        if self.on_gap:
            self.on_gap(missed)

    def _drive(self, speed: float, turn: float) -> None:
        message = self._velocity.msg_type()
        twist = stamped(message, self.stamp(), self._robot.ros.frames.base).twist if self._stamps else message
        twist.linear.x, twist.angular.z = float(speed), float(turn)
        self._velocity.publish(message)

    def _wait_for_robot(self) -> None:
        node = self._node
        given = self._robot.ros
        subscribers = self._subscribers
        until = time.monotonic() + given.patience
        met_at = None
        while met_at is None or time.monotonic() < met_at + DISCOVERY:
            node.spin(0.05)
            if (missing := self._missing()) is None:
                met_at = met_at or time.monotonic()
            elif time.monotonic() > until:
                node.close()
                message = f"after {given.patience:g} s, {missing}. `thymos doctor` says what is wrong."
                raise refuse(given.where(), message)
        theirs = self._joints.stamp if self._joints else subscribers.history.stamp
        self.simulated_time = self._time.simulated = bool(given.use_sim_time) or self._time.agrees(theirs, SAME_CLOCK)
        subscribers.listen_to_the_rest()
        if topic := node.topics.get("cmd_vel"):
            types = {subscriber.topic_type for subscriber in node.subscribers_on(topic.name)}
            self._stamps = types == {STAMPED} if given.cmd_vel.stamped is None else given.cmd_vel.stamped
            self._velocity = node.publisher(topic := topic._replace(type=STAMPED) if self._stamps else topic)
            while not self._velocity.get_subscription_count() and time.monotonic() < met_at + 5 * DISCOVERY:
                node.spin(0.02)
            self._handover = BaseHandover(node, topic, self.now, lambda: self._drive(0.0, 0.0))

    def _missing(self) -> str | None:
        node = self._node
        topics = node.topics
        if "odom" in topics and self._subscribers.history.odometry() is None:
            return f"nothing has come on {topics['odom'].name}"
        if self._joints and not self._joints.stamp:
            return f"no state of the joints has come on {topics['joint_states'].name}"
        for key in topics.keys() & {"cmd_vel", "joint_commands"}:
            if not node.subscribers_on(topics[key].name):
                return f"nothing listens on {topics[key].name} (with a discovery server, set ROS_SUPER_CLIENT=True)"
        if (button := topics.get("emergency_stop")) and button.qos == "latched" and self._subscribers.pressed is None:
            return f"the latched emergency stop has not said on {button.name} whether it is pressed"
        wanted = self._robot.ros.use_sim_time
        if "clock" in topics and not self._time.ticked and wanted:
            return f"no time has come on {topics['clock'].name}"
        return None
