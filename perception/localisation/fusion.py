"""One pose from wheels, gyro and whatever position fixes arrive."""

import math
from collections import Counter

import numpy as np

from ...configs.schemas.robot import Robot
from ...core.geometry import Pose, wrap
from ...hal.messages import CYCLE, MISSED, Odometry, Readings
from . import unscented_filter as ukf

GATES = {2: 13.8, 3: 16.3}  # chi-squared values that 1 good fix in 1,000 exceeds, by the number of its coordinates
OUTLIERS_TO_BELIEVE = 5  # in a row from one source: then it is the estimate that is wrong, unless the map bears it out
RECENT = 2.5  # s for which a fix speaks for the pose
SUDDENNESS = 8.0  # m/s^2 and rad/s^2 by which velocities may change unannounced
SLIP = 2e-5  # m^2 of position for each metre driven, beyond what the wheels' noise explains
STEP_SLIP = 1e-3  # the same, for legs
START_DOUBT = (0.02, 0.02, 0.01)  # m, m, rad


class Fusion:
    """The filter that makes one pose from the wheels, the gyro and position fixes.

    Attributes:
        pose: On the map.
        reckoned: By dead reckoning. It starts at zero, drifts, and never jumps: it suits short spans of time.
        fixed_at: When it last took in a fix, by source [s].
        restarts: How many times a source has overturned the estimate.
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
        self._time = self._still_for = 0.0
        self._outliers = Counter[str]()
        self._now = 0.0
        self.restarts = 0
        self.fixed_at: dict[str, float] = {}

    @property
    def deviation(self) -> float:
        """The standard deviation [m] of the position."""
        return math.sqrt(self._covariance[0, 0] + self._covariance[1, 1])

    def move(self, readings: Readings) -> None:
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
            if self._still_for == 0:
                mean[3:5] = covariance[3:5] = covariance[:, 3:5] = 0.0
            self._still_for += seconds
            if gyro and self._still_for % 10 < 2:
                covariance[ukf.BIAS, ukf.BIAS] += 1e-11
                ukf.correct(mean, covariance, ukf.GYRO, *gyro)
            return
        self._still_for = 0.0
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
        ukf.correct(mean, covariance, ukf.WHEEL_SPEED, speed, (noise * speed) ** 2 + 1e-7)
        ukf.correct(mean, covariance, ukf.WHEEL_TURN, turn, (noise * turn) ** 2 + (2 * noise * speed) ** 2 + 1e-6)
        if gyro and self._in_step(readings.odometry, turn, seconds):
            ukf.correct(mean, covariance, ukf.GYRO, *gyro)
        self._noise[:2] = SLIP * (abs(speed) + 0.1 * abs(turn)) * seconds
        self._noise[2] = 0.05 * SLIP * (abs(speed) + abs(turn)) * seconds
        ukf.predict(mean, covariance, seconds, self._noise)
        self.reckoned = self.reckoned.along_arc(float(mean[ukf.SPEED]) * seconds, float(mean[ukf.TURN]) * seconds)
        self._publish()

    def fix(self, source: str, values: tuple[float, ...], deviations: tuple[float, ...]) -> bool:
        """Take in (x, y) or (x, y, yaw), unless it is an outlier."""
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
        self._publish()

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
