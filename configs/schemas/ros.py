"""The `ros` section of a robot file: where each part is found on ROS 2, and the habits of its driver."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, model_validator

from ...core.errors import Problem
from ..reading.document import Table, place_of
from ..reading.fields import Entries, Positive, Span, numbers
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


Name = Annotated[str, AfterValidator(check_name)]
Mount = Annotated[tuple[float, ...], PlainValidator(_mount)]
Undecided = Annotated[bool | None, BeforeValidator(lambda value: None if value == "auto" else value)]


class Topic(Section):
    """A name alone stands for `{topic: name}`. With no `qos`, each topic has what suits its kind."""

    topic: Name | None = None
    qos: Literal["best_effort", "reliable", "latched"] | None = None

    @model_validator(mode="wrap")
    @classmethod
    def _from_a_name(cls, data: Any, handler: Any) -> Any:
        if isinstance(data, str):
            name, data = data, Table(topic=data)
            data.where = place_of(name)
        return handler(data)


class Mounted(Topic):
    """With no `mount`, tf2 is asked."""

    mount: Mount | None = None


class Velocity(Topic):
    stamped: Undecided = None


class Laser(Mounted):
    clockwise: bool = False
    no_return: Literal["inf", "zero", "nan"] = "inf"


class Cell(Topic):
    """`full` is the `percentage` of a full battery. `volts` are those of an empty and a full one."""

    full: Positive | None = None
    volts: Annotated[tuple[float, ...], PlainValidator(lambda value: numbers(value, "empty, full"))] | None = None

    def problems(self) -> Iterator[Problem]:
        if self.volts and self.volts[0] >= self.volts[1]:
            yield Problem(self.where("volts"), "an empty battery has fewer volts than a full one.")


class JointCommands(Topic):
    """With an `order`, they are a bare array of angles, as ros2_control's forward controllers take."""

    order: tuple[str, ...] = ()


class Action(Section):
    action: Name
    type: Annotated[str, AfterValidator(_type_of_action)]
    goal: Entries = Field(default_factory=dict)


class Navigator(Action):
    """In its `goal`, $x, $y and $yaw stand for the place, and $pose for all of it as a PoseStamped."""

    action: Name = "navigate_to_pose"
    type: Annotated[str, AfterValidator(_type_of_action)] = "nav2_msgs/action/NavigateToPose"
    goal: Entries = Field(default_factory=lambda: {"pose": "$pose"})


class Frames(Section):
    map: str = "map"
    odom: str = "odom"
    base: str = "base_link"


def _usual(kind: type[Section]) -> Any:
    return Field(default_factory=lambda: kind.read({}))


class Ros(Section):
    namespace: Name | None = None
    use_sim_time: Undecided = None
    patience: Span = 30.0
    frames: Frames = _usual(Frames)
    clock: Topic = _usual(Topic)
    cmd_vel: Velocity = _usual(Velocity)
    odom: Topic = _usual(Topic)
    scan: Laser = _usual(Laser)
    imu: Mounted = _usual(Mounted)
    battery: Cell = _usual(Cell)
    joint_states: Topic = _usual(Topic)
    joint_commands: JointCommands = _usual(JointCommands)
    wrench: Topic = _usual(Topic)
    foot_forces: Topic = _usual(Topic)
    height_map: Topic = _usual(Topic)
    camera: Topic = _usual(Topic)
    depth: Mounted = _usual(Mounted)
    map: Topic = _usual(Topic)
    pose: Topic = _usual(Topic)
    gps: Topic = _usual(Topic)
    bumper: Topic = _usual(Topic)
    beacon: Topic = _usual(Topic)
    motor_temperature: Topic = _usual(Topic)
    people: Topic = _usual(Topic)
    goal: Topic = _usual(Topic)
    mood: Topic = _usual(Topic)
    speech: Topic = _usual(Topic)
    diagnostics: Topic = _usual(Topic)
    utterance: Topic = _usual(Topic)
    goal_pose: Topic = _usual(Topic)
    initial_pose: Topic = _usual(Topic)
    teleop: Topic = _usual(Topic)
    emergency_stop: Topic = _usual(Topic)
    go_to: Navigator | None = None
    dock: Action | None = None
    undock: Action | None = None

    def in_full(self, name: str) -> str:
        """A name, with the namespace before it unless it starts with a slash."""
        return (
            name if name.startswith("/") else "/".join(["", *filter(None, [(self.namespace or "").strip("/")]), name])
        )
