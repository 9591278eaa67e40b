"""What crosses the robot interface: readings up, commands down. All of it is plain data, in SI units."""

import re
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.geometry import Pose, Vector
from .bodies.arm_camera import ArmDepth
from .bodies.arm_messages import ArmCommand, ArmState

CYCLE = 0.05  # s; the control loop runs at 20 Hz
MISSED = 1.5 * CYCLE  # s between two readings, from which a cycle has been missed
COMMAND_TIMEOUT = 0.25  # s with no command, after which the robot is stopped
WORDS_A_SECOND = 2.5
MOST_KEPT = 50  # utterances or notices, while nobody reads


class Odometry(NamedTuple):
    """What the wheels say of the robot's motion.

    Attributes:
        pose: It starts at zero and drifts.
        speed: Ahead [m/s].
        turn: Anticlockwise [rad/s].
    """

    pose: Pose
    speed: float
    turn: float


class Imu(NamedTuple):
    """A gyro's reading. `turn` is anticlockwise [rad/s]."""

    turn: float


class Scan(NamedTuple):
    """A lidar's scan: a range [m] for each angle, anticlockwise from `first_angle` [rad].

    Infinity is no return; NaN or zero is no reading.
    """

    ranges: NDArray[np.float64]
    first_angle: float
    angle_step: float


class DepthImage(NamedTuple):
    """A depth camera's picture, in metres along its axis, with row 0 at the top.

    Infinity is too far; NaN or zero is no reading.
    """

    depths: NDArray[np.float64]
    focal_length: float  # in pixels
    height: float  # of the camera, which is level


class GpsFix(NamedTuple):
    """A satellite fix: degrees on WGS 84, and the standard deviation in metres that the receiver claims."""

    latitude: float
    longitude: float
    deviation: float


class Charge(NamedTuple):
    """A battery's reading.

    `level` runs from 0 to 1. `charging` holds while the dock gives power, even to a full battery.
    """

    level: float
    charging: bool


VISITOR = "a visitor"  # the first speaker on the visitors' page; the next are "a visitor 2", and so on


def visitor_named(number: int) -> str:
    """The speaker that is this visitor of the run, counted from 1."""
    return VISITOR if number == 1 else f"{VISITOR} {number}"


def is_visitor(speaker: str | None) -> bool:
    return speaker is not None and re.fullmatch(rf"{VISITOR}(?: \d+)?", speaker) is not None


class Utterance(NamedTuple):
    """Words that reached the robot. `speaker` is None for the operator's keyboard."""

    text: str
    speaker: str | None = None


class HeightMap(NamedTuple):
    """A map of the ground's heights [m] above the torso's origin, on a level square about it.

    Rows run ahead, and columns to the left. `cell` is the side of each [m].
    """

    heights: NDArray[np.float64]
    cell: float


class Footing(NamedTuple):
    """What a walking controller reports: the torso's roll and pitch and its height, and why it cannot go on, if so.

    The odometry is of a point that glides along the robot's path. `sway` is where the torso, which carries the
    sensors, is from there.
    """

    tilt: tuple[float, float]
    height: float
    ground: str
    gait: str
    trouble: str | None = None
    sway: tuple[float, float] = (0.0, 0.0)


class ThingSighting(NamedTuple):
    """What a detector takes a thing for. `point` is the middle of its underside, in the robot's frame."""

    label: str
    point: Vector
    size: Vector
    colour: str | None = None


class Appearance(NamedTuple):
    """What the sensors make of one person. Each is None if they cannot tell, and any may be wrong."""

    wears: str | None = None
    gesture: str | None = None
    posture: str | None = None
    name: str | None = None


class GripperCommand(NamedTuple):
    """One move of a simple gripper. It goes on only while it is sent, and another `number` begins another move.

    `grasp` takes what is at `point`, in the robot's frame, and `release` sets the load down there. `offer` holds the
    load out until someone takes it, and `receive` holds the open gripper out until someone puts something into it.
    """

    number: int
    verb: Literal["grasp", "release", "offer", "receive"]
    point: Vector = (0.0, 0.0, 0.0)


class CarrierState(NamedTuple):
    """What a simple gripper or a tray reports.

    Attributes:
        load: The mass that it feels [kg], which is exactly 0 when it is empty.
        finished: The number of the gripper's last move that has ended.
        trouble: Why that move failed, if it did.
    """

    load: float
    finished: int = 0
    trouble: Literal["out_of_reach", "too_heavy", "missed", "occupied"] | None = None


Image = NDArray[np.uint8]  # rows of red, green and blue, from the top


class Readings(NamedTuple):
    """One cycle's sensing. A field is None when the robot lacks that sensor, or it has nothing new.

    `bumper` is the bearing of a contact. `fix` is a pose on the map. `beacon`, which is the pose that the robot has
    when docked, and `people` are in the robot's own frame. `appearances` has one for each of the `people`.
    """

    time: float = 0.0
    odometry: Odometry | None = None
    imu: Imu | None = None
    scan: Scan | None = None
    bumper: float | None = None
    battery: Charge | None = None
    motor_temperature: float | None = None
    fix: Pose | None = None
    beacon: Pose | None = None
    people: tuple[Pose, ...] | None = None
    heard: tuple[Utterance, ...] = ()
    depth: DepthImage | None = None
    gps: GpsFix | None = None
    footing: Footing | None = None
    heights: HeightMap | None = None
    image: Image | None = None
    notices: tuple[str, ...] = ()  # from the body, for the user
    arm: ArmState | None = None
    photo: Image | None = None
    emergency_stop: bool | None = None  # whether a button on the body is pressed
    things: tuple[ThingSighting, ...] | None = None
    appearances: tuple[Appearance, ...] | None = None
    carrier: CarrierState | None = None
    cliffs: tuple[bool, ...] | None = None  # for each cliff sensor, whether the floor is missing under it
    wheel_drop: bool | None = None  # whether the base is off its wheels
    arm_depth: ArmDepth | None = None


def merged(old: Readings, new: Readings) -> Readings:
    """The newest sample of each sensor. No words are lost, nor is a press of the emergency stop."""
    latest = Readings(*(before if now is None else now for before, now in zip(old, new, strict=True)))  # pyright: ignore
    pressed = old.emergency_stop or latest.emergency_stop
    heard = (*old.heard, *new.heard)[-MOST_KEPT:]
    notices = (*old.notices, *new.notices)[-MOST_KEPT:]
    return latest._replace(heard=heard, notices=notices, emergency_stop=pressed)


class Speech(NamedTuple):
    """Words for the robot to say, or to sing."""

    text: str
    sung: bool = False

    @property
    def seconds(self) -> float:
        """About how long it takes to deliver."""
        return 0.5 + len(self.text.split()) / WORDS_A_SECOND * (2 if self.sung else 1)


class Posture(NamedTuple):
    """How a legged robot holds its torso as it stands. `height` is -1 for sitting, and 1 for its tallest."""

    height: float = 0.0
    roll: float = 0.0
    pitch: float = 0.0
    twist: float = 0.0


STANDING, SITTING = Posture(), Posture(-1.0)


class Command(NamedTuple):
    """A velocity for the base, which holds until the next command, and words to start saying.

    Only legs can go `sideways`, or take a `posture`. With None they keep the one that they have. With no command
    for it, an `arm` brakes and holds still. A `photo` comes with the next readings. `yielded_to` names a ROS action
    that drives the base meanwhile, in place of this velocity.
    """

    speed: float = 0.0
    turn: float = 0.0
    speech: Speech | None = None
    sideways: float = 0.0
    posture: Posture | None = None
    arm: ArmCommand | None = None
    photo: bool = False
    yielded_to: str | None = None
    gripper: GripperCommand | None = None

    @property
    def moves(self) -> bool:
        return bool(self.speed or self.turn or self.sideways)

    def stopped(self) -> "Command":
        """A stop, with whatever of this command moves nothing."""
        return Command(speech=self.speech, photo=self.photo)


STOP = Command()
