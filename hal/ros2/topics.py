"""Every topic: its usual name and type, which way it goes, and when a robot has it."""

import re
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from ...configs.schemas.robot import Robot
from ...configs.schemas.ros import NOWHERE
from ..bodies.base_messages import arm_may_sway
from .cliff_topic import HAZARDS

Qos = Literal["best_effort", "reliable", "latched"]


class TopicKind(NamedTuple):
    """The defaults for one kind of topic, before a robot file changes them.

    Attributes:
        rate: Gives the least that a robot needs [Hz]: 0 for any, and None if it has no such topic.
        qos: A subscriber's. A publisher is reliable, which suits every subscriber.
    """

    name: str
    type: str
    rate: Callable[[Robot], Any] = lambda _: 0.0
    qos: Qos = "best_effort"


def _wheels(robot: Robot) -> bool:
    return not (robot.bolted or robot.legs)


def _joints(robot: Robot) -> float | None:
    if robot.legs:
        return 100.0
    return 500.0 if robot.arm else None


def _things(robot: Robot) -> float | None:
    detector = robot.thing_detector
    return detector.rate if detector and not detector.from_sensors else None


def _imu(robot: Robot) -> float | None:
    return robot.imu and (100.0 if robot.legs or arm_may_sway(robot) else 10.0)


def _pictures(robot: Robot) -> float | None:
    if robot.camera is None or robot.camera.source is not None:
        return None
    return robot.camera.rate if robot.has_image_odometry else 0.5


def _arm_pictures(robot: Robot) -> float | None:
    return 2.0 if robot.arm and robot.arm.camera else None


STRING = "std_msgs/msg/String"
SENSORS = {
    "odom": TopicKind("odom", "nav_msgs/msg/Odometry", lambda robot: 10.0 if _wheels(robot) else None),
    "scan": TopicKind("scan", "sensor_msgs/msg/LaserScan", lambda robot: robot.lidar and robot.lidar.rate),
    "imu": TopicKind("imu", "sensor_msgs/msg/Imu", _imu),
    "battery": TopicKind("battery_state", "sensor_msgs/msg/BatteryState", lambda robot: robot.battery and 0.1),
    "joint_states": TopicKind("joint_states", "sensor_msgs/msg/JointState", _joints),
    "wrench": TopicKind("wrench", "geometry_msgs/msg/WrenchStamped", lambda robot: robot.arm and 125.0),
    "fingertips": TopicKind(
        "fingertips", "std_msgs/msg/Float64MultiArray", lambda robot: robot.arm and robot.arm.tool.fingertips and 250.0
    ),
    "foot_forces": TopicKind("foot_forces", "std_msgs/msg/Float64MultiArray", lambda robot: robot.legs and 100.0),
    "height_map": TopicKind(
        "height_map", "sensor_msgs/msg/Image", lambda robot: robot.height_map and robot.height_map.rate
    ),
    "camera": TopicKind(
        "camera/image_raw",
        "sensor_msgs/msg/Image",
        _pictures,
    ),
    "depth": TopicKind(
        "camera/depth/image_raw", "sensor_msgs/msg/Image", lambda robot: robot.depth_camera and robot.depth_camera.rate
    ),
    "arm_depth": TopicKind("arm_camera/depth/image_raw", "sensor_msgs/msg/Image", _arm_pictures),
    "pose": TopicKind("amcl_pose", "geometry_msgs/msg/PoseWithCovarianceStamped", lambda robot: robot.fixes and 0.0),
    "gps": TopicKind("gps/fix", "sensor_msgs/msg/NavSatFix", lambda robot: robot.gps and robot.gps.rate),
    "bumper": TopicKind("bumper", "std_msgs/msg/Float32", lambda robot: 0.0 if robot.bumper else None),
    "cliffs": TopicKind(
        "cliffs", "sensor_msgs/msg/Range", lambda robot: robot.cliff_sensors and robot.cliff_sensors.rate
    ),
    "beacon": TopicKind("beacon", "geometry_msgs/msg/PoseStamped", lambda robot: robot.beacon and 0.0),
    "motor_temperature": TopicKind(
        "motor_temperature", "sensor_msgs/msg/Temperature", lambda robot: robot.motors and 0.1
    ),
    "people": TopicKind(NOWHERE, "geometry_msgs/msg/PoseArray", lambda robot: robot.person_detector and 0.0),
    "things": TopicKind("thymos/things", STRING, _things),
    "carrier": TopicKind("thymos/carrier", STRING, lambda robot: robot.carrier and 5.0),
}
COMMANDS = {
    "cmd_vel": TopicKind("cmd_vel", "geometry_msgs/msg/Twist", lambda robot: 20.0 if _wheels(robot) else None),
    "joint_commands": TopicKind("joint_commands", "sensor_msgs/msg/JointState", _joints),
    "gripper": TopicKind("thymos/gripper", STRING, lambda robot: robot.simple_gripper and 20.0),
}
OTHERS = {
    "clock": TopicKind("/clock", "rosgraph_msgs/msg/Clock"),
    "camera_info": TopicKind(
        "camera/camera_info", "sensor_msgs/msg/CameraInfo", lambda robot: SENSORS["camera"].rate(robot) and 0.0
    ),
    "arm_depth_info": TopicKind(
        "arm_camera/depth/camera_info", "sensor_msgs/msg/CameraInfo", lambda robot: _arm_pictures(robot) and 0.0
    ),
    "map": TopicKind("map", "nav_msgs/msg/OccupancyGrid", qos="latched"),
    "goal": TopicKind("thymos/goal", STRING, qos="latched"),
    "mood": TopicKind("thymos/mood", STRING, qos="latched"),
    "speech": TopicKind("thymos/speech", STRING, qos="reliable"),
    "diagnostics": TopicKind("/diagnostics", "diagnostic_msgs/msg/DiagnosticArray"),
    "utterance": TopicKind("thymos/utterance", STRING, qos="reliable"),
    "goal_pose": TopicKind("goal_pose", "geometry_msgs/msg/PoseStamped"),
    "initial_pose": TopicKind("initialpose", "geometry_msgs/msg/PoseWithCovarianceStamped"),
    "teleop": TopicKind("thymos/teleop", "geometry_msgs/msg/TwistStamped"),
    "tool_twist": TopicKind("thymos/tool/twist", "geometry_msgs/msg/TwistStamped", lambda robot: robot.arm and 0.0),
    "tool_joy": TopicKind("thymos/tool/joy", "sensor_msgs/msg/Joy", lambda robot: robot.arm and 0.0),
    "tool_wrench": TopicKind("thymos/tool/wrench", "geometry_msgs/msg/WrenchStamped", lambda robot: robot.arm and 0.0),
    "emergency_stop": TopicKind("thymos/emergency_stop", "std_msgs/msg/Bool"),
}
KINDS = SENSORS | COMMANDS | OTHERS
TIMED = (  # the sensors whose messages have stamps, and for which the moment matters
    *("odom", "scan", "imu", "pose", "depth", "camera", "gps", "beacon", "people", "things"),
    *("joint_states", "wrench", "height_map"),
)
STAMPED = "geometry_msgs/msg/TwistStamped"


class RosTopic(NamedTuple):
    """One topic of one robot.

    Attributes:
        key: Its key in the robot file.
        name: In full, with the namespace.
        rate: The least that the robot needs [Hz].
        chosen: True if the robot file gave its `qos`.
    """

    key: str
    name: str
    type: str
    rate: float
    qos: Qos
    chosen: bool = False


def tells_people_apart(robot: Robot) -> bool:
    """Whether it has a device that describes or names people."""
    detector = robot.person_detector
    return bool(detector and not detector.from_sensors and (detector.describes or robot.recogniser))


def topics_of(robot: Robot) -> dict[str, RosTopic]:
    """By their keys in the robot file."""
    ros = robot.ros
    people_type = ros.people.type or ("json" if tells_people_apart(robot) else "poses")
    usual_names = {
        "goal_pose": ros.go_to and "thymos/goal_pose",  # Nav2 has the other
        "people": people_type == "json" and "thymos/people",
        "camera_info": ros.camera.topic and re.sub(r"\w+(/compressed)?$", "camera_info", ros.camera.topic, count=1),
        "arm_depth_info": ros.arm_depth.topic and re.sub(r"\w+$", "camera_info", ros.arm_depth.topic),
        "cliffs": ros.cliffs.type == "hazards" and "hazard_detection",
    }
    topics = {}
    for key, kind in KINDS.items():
        given = getattr(ros, key)
        rate = kind.rate(robot)
        name = given.topic or usual_names.get(key) or kind.name
        if rate is not None and name != NOWHERE:
            topics[key] = RosTopic(key, ros.in_full(name), kind.type, rate, given.qos or kind.qos, bool(given.qos))
    others = {
        "cmd_vel": ros.cmd_vel.stamped and STAMPED,
        "joint_commands": ros.joint_commands.order and "std_msgs/msg/Float64MultiArray",
        "camera": (ros.camera.topic or "").endswith("/compressed") and "sensor_msgs/msg/CompressedImage",
        "people": people_type == "json" and STRING,
        "cliffs": ros.cliffs.type == "hazards" and HAZARDS,
        "things": ros.things.type == "vision_msgs" and "vision_msgs/msg/Detection3DArray",
    }
    return {key: topic._replace(type=others.get(key) or topic.type) for key, topic in topics.items()}
