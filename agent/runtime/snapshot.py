"""Frozen values that tell how a life stands, and how it has gone."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...configs.reading.fields import Place
from ...core.geometry import Pose
from ...dialogue.understanding.request_kinds import Request
from ...hal.messages import Command, Image, Scan
from ...hal.sim.simulator import Truth
from ...perception.health.modes import Mode
from ...perception.health.watch import Failure
from ...skills.navigation.path import Path
from ...skills.teleoperation.orders import ToolFeedback
from ..motivation.drives import Sensed
from ..motivation.mood import Feeling


@dataclass(frozen=True)
class Summary:
    """How a life has gone. Times are in seconds, and `goals` and `duties` count how often each was finished."""

    time: float
    wall: float
    collisions: int
    bumped: int
    falls: int
    strikes: int
    faults: int
    lowest_battery: float
    secure_rate: float
    in_range: float
    moving: float
    goals: dict[str, int]
    duties: dict[str, int]
    policy: str
    tree: str | None
    overruns: int = 0


@dataclass(frozen=True)
class State:
    """How the robot is now, by its own account. `goal` is None during a request, a duty, or a tree with no goals.

    `liking` is what feedback has made of each goal, in doublings. `time_of_day` is in seconds after midnight.
    """

    goal: str | None
    why: str
    request: str | None
    duty: str | None
    drives: dict[str, float]
    mood: str
    feeling: Feeling
    liking: dict[str, float]
    time_of_day: float
    battery: float
    charging: bool
    paused: bool
    pose: Pose
    mode: str = "normal"


class NeedLevel(NamedTuple):
    """One need: its drive and its motivation, from 0 to 1, and its desired range."""

    name: str
    drive: float
    motivation: float
    low: float
    high: float


class SensorHealth(NamedTuple):
    """The robot's mode, the sensors that are watched, and how any of them has failed."""

    mode: Mode
    sensors: tuple[str, ...]
    failures: Mapping[str, Failure]
    link_lost: bool


@dataclass(frozen=True)
class Snapshot:
    """All that the page, the recorder and ROS show of one moment. Changing it changes nothing in the life.

    `doing` is the robot's own sentence, and `command` is the one in force. `truth` is the simulator's, or on hardware
    what the robot believes. `scan` is the last, with where it was taken. `is_waiting` holds for the few seconds after
    an emergency stop. `next_task` is the id of the task in hand, or else of the one that would be begun. `tool` is
    None unless the robot takes an operator's orders for its arm.
    """

    time: float
    name: str
    state: State
    doing: str
    request: Request | None
    needs: tuple[NeedLevel, ...]
    sensed: Sensed
    resting: bool
    latched: bool
    is_waiting: bool
    next_task: str | None
    speaking: bool
    believed_battery: float
    lost: bool
    health: SensorHealth
    places: Mapping[str, Place]
    route: Path | None
    last_photo: Image | None
    command: Command
    truth: Truth
    scan: tuple[Scan, Pose] | None
    tool: ToolFeedback | None
