"""One pose from wheels, gyro and whatever position fixes arrive."""

import math
from collections import Counter

import numpy as np

from ...configs.schemas.robot import Robot
from ...core.geometry import Pose, wrap
from ...hal.messages import CYCLE, MISSED, Odometry, Readings
from ..health.slip import MOST_SLIP, STRETCH, Grip, slip_turn
from . import unscented_filter as ukf
from .pose_bound import PoseBound

GATES = {2: 13.8, 3: 16.3}  # chi-squared values that 1 good fix in 1,000 exceeds, by the number of its coordinates
OUTLIERS_TO_BELIEVE = 5  # in a row from one source: then it is the estimate that is wrong, unless the map bears it out
RECENT = 2.5  # s for which a fix speaks for the pose
SUDDENNESS = 8.0  # m/s^2 and rad/s^2 by which velocities may change unannounced
SLIP = 2e-5  # m^2 of position for each metre driven, beyond what the wheels' noise explains
STEP_SLIP = 1e-3  # the same, for legs
START_DOUBT = (0.02, 0.02, 0.01)  # m, m, rad
SEEN_SLIP, UNSEEN_SLIP = 3e-4, 2e-2  # the same as `SLIP` while wheels slip, with views that measure the distance or not
UNSEEN_VEER = 1e-2  # rad^2 for each metre or radian, while nothing measures how they turn
MOST_VEER = 0.01  # rad^2; with more doubt in the heading, the mean of the arcs would fall well short of the way driven

# What the pose bound takes errors to be at the most. These are in standard deviations of a fix, by its source:
BOUNDS = {"map": 2.0, "mapping": 2.0, "furniture": 3.0, "dock": 3.0}  # whose deviations are already generous
GAUSSIAN_BOUND = 5.0  # of any other
PLACED_BOUND = 3.0  # of the start, and of a pose that is put
# And these are shares of the motion:
SIDEWAYS_ERROR = 0.005
GYRO_SCALE_ERROR = 0.005
STEP_ERROR = 0.15  # on legs

TIGHT_FIX = 0.2  # m
LONGEST_UNVOUCHED = 0.5  # m or rad, after which wheels that nothing has checked are taken to have slipped


class Fusion:
    """The filter that makes one pose from the wheels, the gyro and position fixes.

    Attributes:
        pose: On the map.
        reckoned: By dead reckoning. It starts at zero, drifts, and never jumps by more than the few centimetres of
            slip that are found at once: it suits short spans of time.
        fixed_at: When it last took in a fix, by source [s].
        restarts: How many times a source has overturned the estimate.
        bound: The poses that the same readings allow.
        summed_errors: The sums of the bounds on all steps' errors of distance [m] and of turn [rad].
        has_gyro: Whether the last step's turn was the gyro's.
        still_for: How long [s] the wheels have stood.
    """

    def __init__(self, robot: Robot, start: Pose) -> None:
        self._robot = robot
        self.pose = start
        self.reckoned = Pose(0.0, 0.0)
        self._mean = np.array([*start, 0, 0, 0, 0, 0], np.float64)
        bias = robot.imu.bias if robot.imu else 0.0
        scale = robot.base.odometry_noise / 2
        self._covariance = np.diag(np.square([*START_DOUBT, 0.01, 0.01, bias, scale, scale]) + 1e-12)
        self._noise = np.full(8, 1e-13)
        self._wheels: Pose | None = None
        self._time = self.still_for = 0.0
        self._outliers = Counter[str]()
        self._now = 0.0
        self.restarts = 0
        self.fixed_at: dict[str, float] = {}
        self.bound = PoseBound(
            start, (PLACED_BOUND * START_DOUBT[0], PLACED_BOUND * START_DOUBT[1], PLACED_BOUND * START_DOUBT[2])
        )
        self.summed_errors = (0.0, 0.0)
        self.has_gyro = robot.imu is not None
        self._calibration = self._mean[ukf.BIAS :].copy()  # as it was when the wheels were last known to grip
        self._unvouched = self._unvouched_turn = 0.0  # m and rad since then, or since the last tight fix
        self._slip_noise = SEEN_SLIP
        self._sees_heading = False
        self._was_doubted = False

    @property
    def deviation(self) -> float:
        """The standard deviation [m] of the position."""
        return math.sqrt(self._covariance[0, 0] + self._covariance[1, 1])

    @property
    def distance_bound(self) -> float:
        """The most [m] that the true position can be from `pose`, even if the wheels have just begun to slip."""
        return self.bound.distance_from(self.pose) + MOST_SLIP * self._unvouched

    @property
    def angle_bound(self) -> float:
        """The same [rad], of the heading."""
        return self.bound.angle_from(self.pose) + self._slip_turn(self._unvouched, self._unvouched_turn)

    def move(self, readings: Readings, grip: Grip | None = None, is_disputed: bool = False) -> None:
        """Slipping wheels have a `grip`. They are `disputed` if the gyro contradicts them, and either may be wrong."""
        assert readings.odometry
        self._now = readings.time
        wheels = readings.odometry.pose
        imu = readings.imu
        seconds = readings.time - self._time
        if wheels == self._wheels and any(readings.odometry[1:]):  # the last sample again, since no new one has come
            return
        before = self._wheels
        self._wheels = wheels
        self._time = readings.time
        if before is None or seconds <= 0 or not math.isfinite(sum(wheels) + sum(before)):
            return
        mean = self._mean
        covariance = self._covariance
        gyro = (
            (imu.turn, self._robot.imu.noise**2 + 1e-8) if imu and self._robot.imu and math.isfinite(imu.turn) else None
        )
        if wheels == before:  # still wheels are the surest measurement of all: all that the gyro shows is its bias
            if self.still_for == 0:
                mean[3:5] = covariance[3:5] = covariance[:, 3:5] = 0.0
            self.still_for += seconds
            if gyro and self.still_for % 10 < 2:
                covariance[ukf.BIAS, ukf.BIAS] += 1e-11
                ukf.correct(mean, covariance, ukf.GYRO, *gyro)
                self._calibration[0] = mean[ukf.BIAS]
            return
        self.still_for = 0.0
        reckoned = self.reckoned
        ahead, left, turned = before.inward(*wheels)
        speed, turn = math.copysign(math.hypot(ahead, left), ahead) / seconds, turned / seconds
        noise = self._robot.base.odometry_noise
        if self._robot.legs:  # it may also go sideways, which the filter's arcs leave out
            speed = ahead / seconds
            aside = left - ahead * turned / 2
            mean[:2] += -aside * math.sin(mean[2]), aside * math.cos(mean[2])
            covariance[(0, 1), (0, 1)] += STEP_SLIP * math.hypot(ahead, left)
            self.reckoned = self.reckoned.outward(0.0, aside)
        # The velocities are corrected first, so that the arc is driven with those of this very step.
        covariance[ukf.SPEED, ukf.SPEED] += (SUDDENNESS * seconds) ** 2
        covariance[ukf.TURN, ukf.TURN] += (SUDDENNESS * seconds) ** 2
        self.has_gyro = gyro is not None and self._in_step(readings.odometry, turn, seconds)
        turn_variance = (noise * turn) ** 2 + (2 * noise * speed) ** 2 + 1e-6
        if grip is None:
            ukf.correct(mean, covariance, ukf.WHEEL_SPEED, speed, (noise * speed) ** 2 + 1e-7)
            ukf.correct(mean, covariance, ukf.WHEEL_TURN, turn, turn_variance)
        else:  # slipping wheels must teach it nothing of their own scale, nor of the gyro's bias
            ukf.correct(mean, covariance, ukf.SPEED, grip.distance * speed, (noise * speed) ** 2 + 1e-7)
            if not self.has_gyro:
                ukf.correct(mean, covariance, ukf.TURN, grip.turn * turn + grip.veer * speed, turn_variance)
        if gyro and self.has_gyro:
            ukf.correct(mean, covariance, ukf.GYRO, *gyro)
        slip = UNSEEN_SLIP if is_disputed else self._slip_noise if grip else SLIP
        self._noise[:2] = slip * (abs(speed) + 0.1 * abs(turn)) * seconds
        may_veer = is_disputed or (grip is not None and not (self.has_gyro or self._sees_heading))
        veer = UNSEEN_VEER if may_veer and covariance[ukf.YAW, ukf.YAW] < MOST_VEER else 0.05 * SLIP
        self._noise[2] = veer * (abs(speed) + abs(turn)) * seconds
        ukf.predict(mean, covariance, seconds, self._noise)
        self.reckoned = self.reckoned.along_arc(float(mean[ukf.SPEED]) * seconds, float(mean[ukf.TURN]) * seconds)
        self._move_bound(
            reckoned.inward(*self.reckoned), math.hypot(ahead, left), abs(turned), seconds, grip, is_disputed
        )
        self._publish()

    def shift(self, correction: Pose, has_distance: bool, has_heading: bool) -> None:
        """Take in how the motion by scans or images differs from that which was reckoned, in the robot's frame."""
        x, y, _ = self.pose.outward(*correction)
        self._mean[:3] = x, y, self._mean[2] + correction.yaw
        self.reckoned = self.reckoned.outward(*correction)
        self._slip_noise = SEEN_SLIP if has_distance else UNSEEN_SLIP
        self._sees_heading = has_heading
        self._publish()

    def vouch_for_wheels(self) -> None:
        """Another sensor has borne out their count so far."""
        self._calibration = self._mean[ukf.BIAS :].copy()
        self._unvouched = self._unvouched_turn = 0.0

    def doubt_wheels(self) -> None:
        """They may have slipped since they were last vouched for, so what they have taught it since is unlearnt."""
        self._mean[ukf.BIAS :] = self._calibration
        self._covariance[(0, 1), (0, 1)] += (MOST_SLIP * STRETCH) ** 2
        self._widen_bound()

    def offer_bound(self, bound: PoseBound) -> None:
        """Another that holds the pose, and is taken if it is smaller."""
        if bound.size < self.bound.size:
            self.bound = bound

    def fix(
        self, source: str, values: tuple[float, ...], deviations: tuple[float, ...], free: float | None = None
    ) -> bool:
        """Take in (x, y) or (x, y, yaw), unless it is an outlier. Along the direction `free` it bounds nothing."""
        if not math.isfinite(sum(values)):
            return False
        mean = self._mean.copy()
        covariance = self._covariance.copy()
        surprise = 0.0
        for kind, (value, deviation) in enumerate(zip(values, deviations, strict=True)):
            surprise += ukf.correct(mean, covariance, kind, value, deviation**2 + 1e-8)
        self._outliers[source] = 0 if surprise <= GATES[len(values)] else self._outliers[source] + 1
        is_outranked = source != "map" and self._now - self.fixed_at.get("map", -math.inf) < RECENT
        if self._outliers[source] >= OUTLIERS_TO_BELIEVE and not is_outranked:
            self.put(values, deviations)
            self.restarts += 1
        elif self._outliers[source]:
            return False
        else:
            self._mean = mean
            self._covariance = covariance
            times = BOUNDS.get(source, GAUSSIAN_BOUND)
            if (
                free is None and times * deviations[0] < TIGHT_FIX
            ):  # it cuts away whatever unnoticed slip may have added
                self._widen_bound()
            self.bound.fix(values, tuple(times * deviation for deviation in deviations), free)
            self._publish()
        self.fixed_at[source] = self._now
        return True

    def disputes(self, source: str) -> bool:
        """Whether that source's last fix was dropped as an outlier."""
        return self._outliers[source] > 0

    def put(self, values: tuple[float, ...], deviations: tuple[float, ...]) -> None:
        """Start again from a position or a pose."""
        count = len(values)
        self._mean[:count] = values
        self._covariance[:count] = 0.0
        self._covariance[:, :count] = 0.0
        self._covariance[range(count), range(count)] = np.square(deviations) + 1e-8
        self._outliers.clear()
        self.bound.put(values, tuple(PLACED_BOUND * deviation for deviation in deviations))
        self._publish()

    def _move_bound(
        self, step: Pose, distance: float, turn: float, seconds: float, grip: Grip | None, is_disputed: bool
    ) -> None:
        """`distance` and `turn` are the sizes of the wheels' count."""
        robot = self._robot
        share = STEP_ERROR if robot.legs else 0.01 + 2 * robot.base.odometry_noise
        turn_error = share * (turn + distance)
        if robot.imu and self.has_gyro:
            drift = 3 * math.sqrt(self._covariance[ukf.BIAS, ukf.BIAS]) + robot.imu.noise / 2
            turn_error = drift * seconds + GYRO_SCALE_ERROR * turn
        if is_doubted := grip is not None or is_disputed:
            if not self._was_doubted:
                self._widen_bound()
            share = max(MOST_SLIP, 1 - grip.distance if grip else 0.0)
            turn_error += self._slip_turn(distance, turn, doubts_gyro=grip is None)
        elif not robot.legs:
            self._unvouched += distance
            self._unvouched_turn += turn
            if max(self._unvouched, self._unvouched_turn) > LONGEST_UNVOUCHED:
                self._widen_bound()
        self._was_doubted = is_doubted
        error = share * (distance + 0.1 * robot.base.outer_radius * turn)
        self.bound.move(step, (error, error if robot.legs else SIDEWAYS_ERROR * distance, turn_error))
        self.summed_errors = self.summed_errors[0] + error, self.summed_errors[1] + turn_error

    def _widen_bound(self) -> None:
        """For slip that went unnoticed."""
        error = MOST_SLIP * self._unvouched
        turn_error = self._slip_turn(self._unvouched, self._unvouched_turn)
        self.bound.move(Pose(0.0, 0.0), (error, error * turn_error, turn_error))
        self.summed_errors = self.summed_errors[0] + error, self.summed_errors[1] + turn_error
        self._unvouched = self._unvouched_turn = 0.0

    def _slip_turn(self, distance: float, turn: float, doubts_gyro: bool = False) -> float:
        """The most [rad] that slip over this count can have put the heading out."""
        return 0.0 if self.has_gyro and not doubts_gyro else slip_turn(self._robot.base, distance, turn)

    def _in_step(self, odometry: Odometry, turn: float, seconds: float) -> bool:
        """Whether the wheels' step is of the cycle that the gyro tells of. One that makes up for late samples is not,
        and their difference would be learnt as an error of scale. Legs rightly turn unevenly within a cycle.
        """
        base = self._robot.base
        slack = base.max_turn_accel * CYCLE + 10 * base.odometry_noise * abs(odometry.speed)
        return seconds < MISSED and (self._robot.legs is not None or abs(turn - odometry.turn) <= slack)

    def _publish(self) -> None:
        x, y, yaw = self._mean[:3].tolist()
        self.pose = Pose(x, y, wrap(yaw))
