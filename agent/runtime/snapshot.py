"""How a life stands, and how it has gone."""

from dataclasses import dataclass

from ...core.geometry import Pose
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
