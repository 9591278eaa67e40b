"""What a blow to the arm means for the base that carries it."""

import math

from ...configs.schemas.robot import Base
from ...core.geometry import Pose
from ...perception.beliefs import Beliefs

WAITS = 1.0  # s with no alarm before the base goes on
SAME_PLACE = 0.3  # m between two blows, within which they are taken to be from one fixed thing
SAME_DRIVE = 20.0  # s between them, likewise
BACKS_OFF = 0.3  # m that the base may back away from a force that lasts
UNDER_WAY = 0.02  # m/s
HIT = "the arm was hit"
PRESSED = "something is pressing on the arm"


class BaseReflex:
    """Holds the base while the arm's alarm is on, and for a moment after.

    One blow on a drive may be a passer-by's. A second at the same place marks an obstacle there, as the bumper would,
    so that the robot goes round what is too high for its lidar.
    """

    def __init__(self, base: Base, beliefs: Beliefs) -> None:
        self._base = base
        self._beliefs = beliefs
        self._alarmed = False
        self._began = self._ended = -math.inf
        self._place = Pose(0.0, 0.0)  # by dead reckoning, at the last blow
        self._way = 0.0  # 1 if the base was then going ahead, -1 if astern, and otherwise 0

    def attend(self, alarm: bool) -> None:
        """Call it on every cycle."""
        if alarm and not self._alarmed:
            self._note_blow()
        if alarm:
            self._ended = self._beliefs.time
        self._alarmed = alarm

    def objection(self, speed: float) -> str | None:
        """Why the base may not move at this speed [m/s], or turn, if it may not."""
        beliefs = self._beliefs
        if beliefs.time >= self._ended + WAITS:
            return None
        if self._ended < self._began + WAITS:
            return HIT
        is_backing_off = speed * self._way < 0 and beliefs.reckoned.distance_to(self._place.point) < BACKS_OFF
        return None if is_backing_off else PRESSED

    def _note_blow(self) -> None:
        beliefs = self._beliefs
        now = beliefs.time
        way = math.copysign(1.0, beliefs.speed) if abs(beliefs.speed) > UNDER_WAY else 0.0
        is_near = beliefs.reckoned.distance_to(self._place.point) < SAME_PLACE and now < self._ended + SAME_DRIVE
        if way and way == self._way and is_near:
            beliefs.obstacles.feel(beliefs.pose, 0.0 if way > 0 else math.pi, self._base.shape, now)
        self._began = now
        self._place = beliefs.reckoned
        self._way = way
