"""The `ros` section of a robot file: where each part is found on ROS 2, and the habits of its driver."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, model_validator

from ...core.errors import Problem
from ..reading.document import Table, place_of
from ..reading.fields import Entries, NonNegative, Positive, Share, Span, numbers
from ..reading.section import Section

NOWHERE = "none"
_TOKEN = r"[A-Za-z_][A-Za-z0-9_]*"


def check_name(name: str) -> str:
    if not re.fullmatch(rf"/?{_TOKEN}(/{_TOKEN})*", name):
        raise ValueError(f'"{name}" is not a ROS name: use letters, digits, _ and /, with no digit to start a part.')
    return name


def _type_of_action(name: str) -> str:
    if not re.fullmatch(rf"{_TOKEN}/action/{_TOKEN}", name):
        raise ValueError(f'"{name}" is not a type of action, such as nav2_msgs/action/NavigateToPose.')
    return name


def _mount(value: Any) -> tuple[float, ...]:
    given = numbers(value, "x, y, yaw", "x, y, z, roll, pitch, yaw")
    return given if len(given) == 6 else (*given[:2], 0.0, 0.0, 0.0, given[2])


def _with_text_keys(value: Any) -> Any:
    return {str(key): item for key, item in value.items()} if isinstance(value, dict) else value


Name = Annotated[str, AfterValidator(check_name)]
MountField = Annotated[tuple[float, ...], PlainValidator(_mount)]
Undecided = Annotated[bool | None, BeforeValidator(lambda value: None if value == "auto" else value)]


class TopicSettings(Section):
    """The name and the quality of service of one ROS topic.

    A name alone stands for `{topic: name}`. With no `qos`, each topic has what suits its kind.
    """

    topic: Name | None = None
    qos: Literal["best_effort", "reliable", "latched"] | None = None

    @model_validator(mode="wrap")
    @classmethod
    def _from_a_name(cls, data: Any, handler: Any) -> Any:
        if isinstance(data, str):
            name = data
            data = Table(topic=data)
            data.where = place_of(name)
        return handler(data)


class MountedTopic(TopicSettings):
    """The topic of a sensor, with where that is mounted on the base. With no `mount`, tf2 is asked."""

    mount: MountField | None = None


class VelocityTopic(TopicSettings):
    """The topic of velocity commands. With no `stamped`, its subscribers decide between Twist and TwistStamped."""

    stamped: Undecided = None


class LaserTopic(MountedTopic):
    """The lidar's topic, with its driver's habits: which way its angles run, and how it writes no return."""

    clockwise: bool = False
    no_return: Literal["inf", "zero", "nan"] = "inf"


class BatteryTopic(TopicSettings):
    """The battery's topic, with how to read a level from it.

    `full` is the `percentage` of a full battery. `volts` are those of an empty and a full one.
    """

    full: Positive | None = None
    volts: Annotated[tuple[float, ...], PlainValidator(lambda value: numbers(value, "empty, full"))] | None = None

    def problems(self) -> Iterator[Problem]:
        if self.volts and self.volts[0] >= self.volts[1]:
            yield Problem(self.where("volts"), "an empty battery has fewer volts than a full one.")


class PeopleTopic(TopicSettings):
    """The topic of a detector of people. With no `type`, it is JSON if the robot describes or recognises them."""

    type: Literal["poses", "json"] | None = None


class ThingsTopic(MountedTopic):
    """The topic of a detector of things.

    `labels` gives the word for each of the detector's own labels that is not one. A thing whose score is under
    `least_score` is ignored.
    """

    type: Literal["json", "vision_msgs"] = "json"
    labels: Annotated[dict[str, str], BeforeValidator(_with_text_keys)] = Field(default_factory=dict)
    least_score: Share = 0.5


class CliffsTopic(TopicSettings):
    """The topic of all the cliff sensors. A range of over `beyond` [m] means that the floor is missing."""

    type: Literal["range", "hazards"] = "range"
    beyond: Positive = 0.1


class CarrierTopic(TopicSettings):
    """The topic of a simple gripper's or a tray's state. A load of up to `empty` [kg] is taken for none."""

    empty: NonNegative = 0.0


class JointCommands(TopicSettings):
    """The topic of commands for the joints.

    With an `order`, they are a bare array of angles, as ros2_control's forward controllers take.
    """

    order: tuple[str, ...] = ()


class Action(Section):
    """A ROS action that does a skill's work: its name, its type, and the fields of its goal."""

    action: Name
    type: Annotated[str, AfterValidator(_type_of_action)]
    goal: Entries = Field(default_factory=dict)


class Navigator(Action):
    """The ROS action that drives the robot to a place.

    In its `goal`, $x, $y and $yaw stand for the place, and $pose for all of it as a PoseStamped.
    """

    action: Name = "navigate_to_pose"
    type: Annotated[str, AfterValidator(_type_of_action)] = "nav2_msgs/action/NavigateToPose"
    goal: Entries = Field(default_factory=lambda: {"pose": "$pose"})


class FrameNames(Section):
    """The names of the robot's frames in tf2."""

    map: str = "map"
    odom: str = "odom"
    base: str = "base_link"


def _usual(kind: type[Section]) -> Any:
    return Field(default_factory=lambda: kind.read({}))


class Ros(Section):
    """The `ros` section of a robot file: each topic and action.

    `patience` [s] is how long the robot is waited for. With `correct_clocks`, a sensor's stamps are moved by the offset
    that its clock is found to have.
    """

    namespace: Name | None = None
    use_sim_time: Undecided = None
    correct_clocks: bool = True
    patience: Span = 30.0
    frames: FrameNames = _usual(FrameNames)
    clock: TopicSettings = _usual(TopicSettings)
    cmd_vel: VelocityTopic = _usual(VelocityTopic)
    odom: TopicSettings = _usual(TopicSettings)
    scan: LaserTopic = _usual(LaserTopic)
    imu: MountedTopic = _usual(MountedTopic)
    battery: BatteryTopic = _usual(BatteryTopic)
    joint_states: TopicSettings = _usual(TopicSettings)
    joint_commands: JointCommands = _usual(JointCommands)
    wrench: TopicSettings = _usual(TopicSettings)
    fingertips: TopicSettings = _usual(TopicSettings)
    foot_forces: TopicSettings = _usual(TopicSettings)
    height_map: TopicSettings = _usual(TopicSettings)
    camera: TopicSettings = _usual(TopicSettings)
    camera_info: TopicSettings = _usual(TopicSettings)
    arm_depth: TopicSettings = _usual(TopicSettings)
    arm_depth_info: TopicSettings = _usual(TopicSettings)
    depth: MountedTopic = _usual(MountedTopic)
    map: TopicSettings = _usual(TopicSettings)
    pose: TopicSettings = _usual(TopicSettings)
    gps: TopicSettings = _usual(TopicSettings)
    bumper: TopicSettings = _usual(TopicSettings)
    cliffs: CliffsTopic = _usual(CliffsTopic)
    beacon: TopicSettings = _usual(TopicSettings)
    motor_temperature: TopicSettings = _usual(TopicSettings)
    people: PeopleTopic = _usual(PeopleTopic)
    things: ThingsTopic = _usual(ThingsTopic)
    carrier: CarrierTopic = _usual(CarrierTopic)
    gripper: TopicSettings = _usual(TopicSettings)
    goal: TopicSettings = _usual(TopicSettings)
    mood: TopicSettings = _usual(TopicSettings)
    speech: TopicSettings = _usual(TopicSettings)
    diagnostics: TopicSettings = _usual(TopicSettings)
    utterance: TopicSettings = _usual(TopicSettings)
    goal_pose: TopicSettings = _usual(TopicSettings)
    initial_pose: TopicSettings = _usual(TopicSettings)
    teleop: TopicSettings = _usual(TopicSettings)
    tool_twist: TopicSettings = _usual(TopicSettings)
    tool_joy: TopicSettings = _usual(TopicSettings)
    tool_wrench: TopicSettings = _usual(TopicSettings)
    emergency_stop: TopicSettings = _usual(TopicSettings)
    go_to: Navigator | None = None
    dock: Action | None = None
    undock: Action | None = None

    def in_full(self, name: str) -> str:
        """A name, with the namespace before it unless it starts with a slash."""
        return (
            name if name.startswith("/") else "/".join(["", *filter(None, [(self.namespace or "").strip("/")]), name])
        )
