"""Where the robot is: dead reckoning from wheels and gyro, pulled towards position fixes."""

import math

from ..core.geometry import Pose, wrap
from ..hal.messages import Readings

FIX_GAIN = 0.15  # the share of the way to each fix that the estimate moves
JUMP = 0.5  # m or rad; a fix this far off is an outlier, unless the next ones are too
JUMPS_TO_BELIEVE = 3
BIAS_GAIN = 0.01


class Localiser:
    """`pose` is on the map. `reckoned` starts at zero, drifts, and never jumps: it suits short spans of time."""

    def __init__(self, start: Pose) -> None:
        self.pose, self.reckoned = start, Pose(0.0, 0.0)
        self.fixed_at = -math.inf
        self._wheels: Pose | None = None
        self._time = self._bias = 0.0
        self._jumps = 0

    def update(self, readings: Readings) -> None:
        wheels, imu = readings.odometry.pose, readings.imu
        if self._wheels is not None and wheels != self._wheels:
            ahead, left, turned = self._wheels.inward(*wheels)
            if imu:
                turned = (imu.turn - self._bias) * (readings.time - self._time)
            distance = math.copysign(math.hypot(ahead, left), ahead)
            self.pose, self.reckoned = self.pose.along_arc(distance, turned), self.reckoned.along_arc(distance, turned)
        elif imu:  # still wheels mean that all the gyro shows is its bias
            self._bias += BIAS_GAIN * (imu.turn - self._bias)
        self._wheels, self._time = wheels, readings.time
        if readings.fix and math.isfinite(sum(readings.fix)):
            self._correct(readings.fix)

    def _correct(self, fix: Pose) -> None:
        far = max(self.pose.distance_to(fix.point), abs(wrap(fix.yaw - self.pose.yaw))) > JUMP
        self._jumps = self._jumps + 1 if far else 0
        if not far:
            self.pose = self.pose.blend(fix, FIX_GAIN)
        elif self._jumps >= JUMPS_TO_BELIEVE or self.fixed_at == -math.inf:
            self.pose, self._jumps = fix, 0
        else:
            return
        self.fixed_at = self._time
