"""What a blow to the arm means for the base that carries it."""

import math
from collections.abc import Callable

from ...configs.schemas.robot import Robot
from ...core.geometry import Pose
from ...hal.bodies.arm_messages import ArmState
from ...perception.beliefs import Beliefs

WAITS = 1.0  # s with no alarm before the base goes on
SAME_PLACE = 0.3  # m between two blows, within which they are taken to be from one fixed thing
SAME_DRIVE = 20.0  # s between them, likewise
BACKS_OFF = 0.3  # m that the base may back away from a force that lasts
UNDER_WAY = 0.02  # m/s
UNWATCHED_FOR = 1.0  # s, after which the user is told
UNWATCHED = "The arm is not watched for blows as the robot drives: the IMU is silent or slow, or makes no sense."
HIT = "the arm was hit"
PRESSED = "something is pressing on the arm"


class BaseReflex:
    """Holds the base while the arm's alarm is on, and for a moment after.

    One blow on a drive may be a passer-by's. A second at the same place marks an obstacle there, as the bumper would,
    so that the robot goes round what is too high for its lidar.
    """

    def __init__(self, robot: Robot, beliefs: Beliefs, tell: Callable[[str], None]) -> None:
        self._robot = robot
        self._tell = tell
        self._beliefs = beliefs
        self._alarmed = self._told = False
        self._watched_at = 0.0
        self._began = self._ended = -math.inf
        self._place = Pose(0.0, 0.0)  # by dead reckoning, at the last blow
        self._way = 0.0  # 1 if the base was then going ahead, -1 if astern, and otherwise 0

    def attend(self, state: ArmState) -> None:
        """Call it on every cycle."""
        alarm = state.alarm
        if alarm and not self._alarmed:
            self._note_blow()
        if alarm:
            self._ended = self._beliefs.time
        self._alarmed = alarm
        self._warn_once(state.unwatched)

    def objection(self, speed: float) -> str | None:
        """Why the base may not move at this speed [m/s], or turn, if it may not."""
        beliefs = self._beliefs
        if beliefs.time >= self._ended + WAITS:
            return None
        if self._ended < self._began + WAITS:
            return HIT
        is_backing_off = speed * self._way < 0 and beliefs.reckoned.distance_to(self._place.point) < BACKS_OFF
        return None if is_backing_off else PRESSED

    def _warn_once(self, unwatched: bool) -> None:
        """A robot whose file has no IMU is known to drive so."""
        now = self._beliefs.time
        if not unwatched:
            self._watched_at = now
        elif self._robot.imu and not self._told and now > self._watched_at + UNWATCHED_FOR:
            self._told = True
            self._tell(UNWATCHED)

    def _note_blow(self) -> None:
        beliefs = self._beliefs
        now = beliefs.time
        way = math.copysign(1.0, beliefs.speed) if abs(beliefs.speed) > UNDER_WAY else 0.0
        is_near = beliefs.reckoned.distance_to(self._place.point) < SAME_PLACE and now < self._ended + SAME_DRIVE
        if way and way == self._way and is_near:
            beliefs.obstacles.feel(beliefs.pose, 0.0 if way > 0 else math.pi, self._robot.base.shape, now)
        self._began = now
        self._place = beliefs.reckoned
        self._way = way
