"""What odometry from scans and from images share: each view is matched to a keyframe, as far as that settles it."""

import math
from abc import ABC, abstractmethod
from typing import ClassVar, Generic, NamedTuple, TypeVar

from ...core.arrays import Floats
from ...core.geometry import Pose, wrap
from ...hal.messages import Readings
from .degeneracy import settle

View = TypeVar("View")

OVERLAP = 0.6  # of what first matched a keyframe, under which it is replaced
STALE = 0.3  # m or rad from a keyframe that settles too little, from which it is replaced


class ViewFit(NamedTuple):
    """The pose at which a view fits a keyframe, in the keyframe's frame.

    Attributes:
        information: The inverse of that pose's covariance, in the robot's frame. It may be singular.
        matched: How many returns or corners agree with it.
    """

    pose: Pose
    information: Floats
    matched: int


class ViewStep(NamedTuple):
    """The robot's motion from one view to the next. What the views do not settle is as it was predicted.

    Attributes:
        distance_deviation: The standard deviation [m] of the distance ahead; infinite if that was not measured.
        heading_deviation: The same [rad], of the turn.
        ends_keyframe: Whether later steps rest on another keyframe. Until then, their errors do not add up.
        own_turn: The turn [rad] by the views alone, if they show it, even where `motion` has the gyro's.
    """

    motion: Pose
    distance_deviation: float = math.inf
    heading_deviation: float = math.inf
    ends_keyframe: bool = True
    own_turn: float | None = None

    @property
    def has_distance(self) -> bool:
        return self.distance_deviation < math.inf

    @property
    def has_heading(self) -> bool:
        return self.heading_deviation < math.inf


class ViewOdometry(ABC, Generic[View]):
    """The base of the kinds of odometry that do without the wheels.

    Attributes:
        name: What it goes by, for people.
        keyframe_reach: How far [m] from a keyframe it still matches to it.
        needs_every_view: False if it can match views that are well apart.
    """

    name: ClassVar[str]
    keyframe_reach: ClassVar[float]
    needs_every_view: ClassVar[bool]

    def __init__(self) -> None:
        self._from_keyframe: Pose | None = None
        self._most_matched = 0
        self._own_heading = 0.0  # from the keyframe, by the last view alone

    @property
    def has_keyframe(self) -> bool:
        return self._from_keyframe is not None

    @abstractmethod
    def view_in(self, readings: Readings, reckoned: Pose) -> View | None:
        """This cycle's view, if there is one."""

    @abstractmethod
    def keep(self, view: View) -> bool:
        """Make this view the keyframe, if there is enough in it to match."""

    @abstractmethod
    def fit(self, view: View, guess: Pose) -> ViewFit | None:
        """None if too little of it agrees with the keyframe."""

    def restart(self, view: View) -> None:
        self._from_keyframe = Pose(0.0, 0.0) if self.keep(view) else None
        self._most_matched = 0
        self._own_heading = 0.0

    def step(self, view: View, predicted: Pose, has_gyro: bool) -> ViewStep:
        """`predicted` is the motion since the last view, by dead reckoning."""
        before = self._from_keyframe
        if before is None or (fit := self.fit(view, guess := before.outward(*predicted))) is None:
            self.restart(view)
            return ViewStep(predicted)
        x, y, yaw = guess.inward(*fit.pose)
        ahead, left, turned, distance_deviation, heading_deviation, own = settle((x, y, yaw), fit.information, has_gyro)
        self._from_keyframe = pose = guess.outward(ahead, left, turned)
        own_turn = None if math.isnan(own) else wrap(guess.yaw + own - self._own_heading)
        self._own_heading = pose.yaw if own_turn is None else guess.yaw + own
        self._most_matched = max(self._most_matched, fit.matched)
        apart = math.hypot(pose.x, pose.y)
        is_stale = distance_deviation == math.inf and max(apart, abs(pose.yaw)) > STALE
        ends_keyframe = is_stale or apart > self.keyframe_reach or fit.matched < OVERLAP * self._most_matched
        if ends_keyframe:
            self.restart(view)
        return ViewStep(before.inward(*pose), distance_deviation, heading_deviation, ends_keyframe, own_turn)
