"""Robot files: which parts a body has, and their limits."""

import math
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field, PlainValidator

from ...core.errors import Problem
from ..reading.document import Table, overlay
from ..reading.fields import Entries, Identifier, Positive, Seconds, Share, Span, existing, vector
from ..reading.section import Section
from ..shipped import gather
from .arm import ArmSettings, inherit_arm
from .cliff_sensors import CliffSensors
from .errand_parts import Recogniser, SimpleGripper, ThingDetector, Tray
from .ros import Ros
from .sensors import (
    Beacon,
    CameraSettings,
    DepthCamera,
    ExternalPose,
    Gps,
    HeightSensor,
    ImuSettings,
    Lidar,
    PersonDetector,
)

PARTS = (
    "base",
    "legs",
    "arm",
    "gripper",
    "height_map",
    "camera",
    "lidar",
    "depth_camera",
    "gps",
    "imu",
    "bumper",
    "cliff_sensors",
    "battery",
    "motors",
    "beacon",
    "person_detector",
    "recogniser",
    "thing_detector",
    "carrier",
    "voice",
)

IMAGE_ODOMETRY_RATE = 4.0  # Hz of pictures, from which they give odometry
PEDESTAL = 0.1  # m, the radius of a robot that is bolted down


class BaseResponse(Section):
    """How a simulated base really answers a command. The robot is not told: it finds out as it drives."""

    gain: Annotated[float, Field(ge=0.3, le=2)] = 1.0
    lag: Annotated[Seconds, Field(le=1)] = 0.0


class Base(Section):
    """A differential drive, round or rectangular, that turns about its centre.

    Attributes:
        radius: Of a round base [m].
        footprint: The length and width [m] of a rectangular one.
        max_speed: In m/s.
        max_turn: In rad/s.
        max_accel: In m/s^2.
        max_turn_accel: In rad/s^2.
        odometry_noise: A standard deviation, as a share of the motion.
    """

    radius: Positive | None = None
    footprint: Annotated[tuple[float, float], vector("length, width", positive_from=0)] | None = None
    max_speed: Positive = 0.5
    max_turn: Positive = 1.5
    max_accel: Positive = 1.0
    max_turn_accel: Positive = 4.0
    odometry_noise: Share = 0.02
    response: BaseResponse = Field(default_factory=lambda: BaseResponse.read({}))

    def problems(self) -> Iterator[Problem]:
        if (self.radius is None) == (self.footprint is None):
            yield Problem(self.where(), "a base needs either `radius` or `footprint: [length, width]`, and not both.")

    @property
    def shape(self) -> tuple[float, float, float]:
        """Half length, half width and corner radius [m] of the outline as a rounded box."""
        if self.footprint:
            return self.footprint[0] / 2, self.footprint[1] / 2, 0.0
        return 0.0, 0.0, self.radius or 0.0

    @property
    def outer_radius(self) -> float:
        """The radius [m] that the base sweeps when it turns on the spot."""
        half_length, half_width, radius = self.shape
        return math.hypot(half_length, half_width) + radius

    @property
    def half_width(self) -> float:
        return self.shape[1] + self.shape[2]


class LegSettings(Section):
    """Six legs, whose geometry is the model's. Every joint has the same servo."""

    model: Annotated[Path, PlainValidator(existing)]
    height: Positive | None = None
    max_torque: Annotated[float, Field(gt=0, le=500)] = 1.5
    max_joint_speed: Annotated[float, Field(ge=0.5, le=50)] = 6.0


class Walking(Section):
    """The settings of the walking controller. Each switch turns off one part of it."""

    gait: Literal["auto", "tripod", "ripple", "wave"] = "auto"
    footholds: bool = True
    support_planning: bool = True
    reflexes: bool = True
    adapts: bool = True


class Navigation(Section):
    """The settings for getting past people: which `avoider` steers, and the `personal_space` [m] that it leaves."""

    avoider: Literal["predictive", "weighted_sum"] = "predictive"
    personal_space: Annotated[float, Field(ge=0, le=2)] = 0.5


class Battery(Section):
    """A battery, described by how long [s] it lasts and takes to charge."""

    capacity: Positive = 100.0  # W h
    lasts_idle: Span = 4 * 3600.0
    lasts_driving: Span = 2 * 3600.0
    charges_in: Span = 45 * 60.0

    def problems(self) -> Iterator[Problem]:
        if self.lasts_driving > self.lasts_idle:
            yield Problem(self.where("lasts_driving"), "lasts_driving cannot be longer than lasts_idle.")


class Motors(Section):
    """The thermal model of the motors. Temperatures are in degrees Celsius, and `time_constant` in seconds."""

    ambient: float = 22.0
    hot: float = 60.0
    limit: float = 75.0
    full_load_rise: Positive = 60.0
    time_constant: Span = 600.0

    def heat(self, temperature: float) -> float:
        """0 at ambient, and 1 at the limit."""
        return max(0.0, (temperature - self.ambient) / (self.limit - self.ambient))

    def problems(self) -> Iterator[Problem]:
        if not self.ambient < self.hot < self.limit:
            yield Problem(self.where(), "the motors' temperatures must rise from ambient to hot to limit.")


class HealthSettings(Section):
    """The settings for failed sensors and a low battery.

    Attributes:
        slow: The share of the top speed when the depth camera stands in for the lidar.
        saving: The share of the top speed while energy is being saved.
        saving_below: The battery's level below which it is.
        predictors: Whether to look for drift and spoofing.
    """

    slow: Annotated[float, Field(gt=0, le=1)] = 0.4
    saving: Annotated[float, Field(gt=0, le=1)] = 0.7
    saving_below: Share = 0.1
    predictors: bool = True


def _plugin(value: Any) -> str | Path:
    return value if isinstance(value, str) and not value.lower().endswith(".py") else existing(value)


class ControllerSettings(Section):
    """A controller, as a robot file names it. `plugin` is a Python file, or the name of an installed one."""

    plugin: Annotated[str | Path, PlainValidator(_plugin)]
    start: bool = True
    settings: Entries = Field(default_factory=dict)


class Robot(Section):
    """A robot file, which describes a body. A part that is left out is one that the robot lacks."""

    format: int = 1
    extends: str | Path | None = None
    name: str = "robot"
    base: Base = Field(default_factory=lambda: Base.read({"radius": PEDESTAL}))
    arm: ArmSettings | None = None
    legs: LegSettings | None = None
    walking: Walking = Field(default_factory=lambda: Walking.read({}))
    height_map: HeightSensor | None = None
    camera: CameraSettings | None = None
    lidar: Lidar | None = None
    depth_camera: DepthCamera | None = None
    gps: Gps | None = None
    imu: ImuSettings | None = None
    bumper: bool = False
    cliff_sensors: CliffSensors | None = None
    battery: Battery | None = None
    motors: Motors | None = None
    beacon: Beacon | None = None
    person_detector: PersonDetector | None = None
    recogniser: Recogniser | None = None
    thing_detector: ThingDetector | None = None
    simple_gripper: SimpleGripper | None = None
    tray: Tray | None = None
    voice: bool = False
    localisation: Literal["map", "external", "odometry"] = "map"
    external_pose: ExternalPose | None = None
    navigation: Navigation = Field(default_factory=lambda: Navigation.read({}))
    health: HealthSettings = Field(default_factory=lambda: HealthSettings.read({}))
    controllers: dict[Identifier, ControllerSettings | None] = Field(default_factory=dict)
    ros: Ros = Field(default_factory=lambda: Ros.read({}))
    driver: Entries = Field(default_factory=dict)

    def problems(self) -> Iterator[Problem]:
        if self.bolted and (self.legs or not self.arm):
            yield Problem(self.where(), 'the key "base" is missing. Only an arm that is bolted down has none.')
        if self.legs and self.arm:
            yield Problem(self.where("arm"), "an arm is carried on wheels or bolted down, and this robot has legs.")
        if self.simple_gripper and self.tray:
            yield Problem(self.where("tray"), "a robot has a `simple_gripper` or a `tray`. Set the other to null.")
        if self.thing_detector and self.thing_detector.from_sensors and not (self.camera and self.depth_camera):
            message = "with `from_sensors`, the robot needs a `camera` and a `depth_camera`."
            yield Problem(self.where("thing_detector"), message)
        if self.recogniser and not self.person_detector:
            yield Problem(self.where("recogniser"), "a recogniser names those whom a `person_detector` has found.")
        if self.cliff_sensors and (self.legs or self.bolted):
            yield Problem(self.where("cliff_sensors"), "cliff sensors are for wheels. Legs find drops by `height_map`.")
        if self.arm and self.arm.mast and not self.imu:
            yield Problem(self.arm.where("mast"), "a flexible mast needs an `imu`, to tell its sway from a blow.")
        if self.legs and not self.imu:
            yield Problem(self.where("legs"), "a robot with legs needs an `imu`, to keep its balance.")
        if self.ros.joint_commands.order and self.arm and self.arm.control == "torque":
            message = "with an `order` only angles are sent, so the arm needs `control: position`."
            yield Problem(self.ros.joint_commands.where("order"), message)

    @property
    def bolted(self) -> bool:
        """Whether it has no base that moves. `base` then has the outline of its pedestal."""
        return "base" not in self.model_fields_set

    @property
    def gripper(self) -> bool:
        return self.arm is not None and self.arm.tool.gripper

    @property
    def carrier(self) -> SimpleGripper | Tray | None:
        """What it carries things with on an errand, unless that is its arm."""
        return self.simple_gripper or self.tray

    @property
    def carries_by_arm(self) -> bool:
        """Whether it does errands with an arm, which takes a gripper and a camera."""
        return bool(self.arm and self.gripper and self.arm.camera and not self.carrier)

    @property
    def highest_top(self) -> float:
        """The greatest height [m] at which it takes things and puts them down."""
        limited = self.arm if self.carries_by_arm else self.simple_gripper
        return (limited.highest if limited else None) or math.inf

    @cached_property
    def thing_view(self) -> ThingDetector | None:
        """The thing detector, with the view of the cameras if it is made of them."""
        detector = self.thing_detector
        if not (detector and detector.from_sensors and self.camera and self.depth_camera):
            return detector
        return detector.model_copy(update={"fov": min(detector.fov, self.camera.fov, self.depth_camera.fov)})

    @property
    def ranger(self) -> Lidar | DepthCamera | None:
        """What gives the robot its scans."""
        return self.lidar or self.depth_camera

    @property
    def has_image_odometry(self) -> bool:
        """Whether its own camera streams fast enough for that, beside a depth camera, on wheels."""
        camera = self.camera
        streams = camera is not None and camera.source is None and camera.rate >= IMAGE_ODOMETRY_RATE
        return streams and self.depth_camera is not None and not (self.legs or self.bolted)

    @cached_property
    def fixes(self) -> ExternalPose | None:
        """The source of poses from outside, if they are used."""
        if self.localisation == "odometry":
            return None
        return self.external_pose or (ExternalPose.read({}) if self.localisation == "external" else None)

    @property
    def parts(self) -> frozenset[str]:
        """The robot's capabilities."""
        parts = frozenset(part for part in PARTS if getattr(self, part) and not (part == "base" and self.bolted))
        return parts | {"carrier"} if self.carries_by_arm else parts


def _combine(inherited: dict[str, Any], own: dict[str, Any]) -> Table:
    merged = overlay(inherited, own)
    if isinstance(ros := own.get("ros"), dict) and isinstance(before := inherited.get("ros"), dict):
        for key in ros.keys() & before.keys():  # a topic's new name keeps its other keys, and the other way about
            if {isinstance(ros[key], str), isinstance(before[key], str)} == {True, False} and ros[key] and before[key]:
                old, new = ({"topic": one} if isinstance(one, str) else one for one in (before[key], ros[key]))
                merged["ros"][key] = overlay(old, new) if isinstance(old, dict) and isinstance(new, dict) else ros[key]
    if isinstance(base := own.get("base"), dict):  # a new outline replaces the old one, whichever kind that was
        for given, other in (("radius", "footprint"), ("footprint", "radius")):
            if given in base and other not in base:
                merged["base"].pop(other, None)
    if isinstance(legs := own.get("legs"), dict) and "model" in legs and "height" not in legs:  # of another model
        merged["legs"].pop("height", None)
    inherit_arm(merged, own.get("arm"))
    return merged


def load_robot(reference: Any) -> Robot:
    """A robot from a shipped name, a path, or its keys."""
    return reference if isinstance(reference, Robot) else Robot.read(gather("robot", reference, _combine))
