"""Watching what changes slowly: the battery's level, and a pose from outside."""

import math
from collections import deque

from ...configs.schemas.robot import Battery, ExternalPose
from ...core.geometry import Pose, clamp
from ...hal.messages import Charge
from .residuals import UNEASY, Run
from .watch import Watch

BATTERY_PATIENCE, BATTERY_PROBATION = 15.0, 5.0  # s
SMOOTHING = 10.0  # s
LEAP = 0.2  # from the smoothed level; a motor's load makes less of a sag
STEADY = 0.02  # above the smoothed level, besides what charging explains
STUCK_OVER = 0.08  # of use that the level has not shown
FIX_PATIENCE = 2.0  # s beyond a fix's own period
BASELINE = 2.0  # s over which the fixes' motion is compared with the wheels'


class BatteryWatch(Watch):
    """The health monitor of the battery's gauge.

    While the gauge is not trusted, `charge` is reckoned from the robot file. A silent one shows no power, so none is
    counted on.
    """

    def __init__(self, battery: Battery, predicts: bool) -> None:
        super().__init__(BATTERY_PATIENCE, BATTERY_PROBATION)
        self._battery = battery
        self._predicts = predicts
        self._time = 0.0
        self._smooth = self._last = math.nan
        self._unshown = 0.0
        self.charge = Charge(1.0, False)

    @property
    def is_steady(self) -> bool:
        """Whether the level has changed no faster than charging can. One that is reckoned always has."""
        lag = SMOOTHING / self._battery.charges_in
        return self.failure is not None or not self._last - self._smooth > STEADY + lag

    def update(self, charge: Charge | None, moving: bool, now: float) -> None:
        battery = self._battery
        level, charging = self.charge
        rate = 1 / battery.charges_in if charging else -1 / (battery.lasts_driving if moving else battery.lasts_idle)
        change = rate * (now - self._time)
        self._time = now
        self._unshown += change
        if charge is None or not math.isfinite(charge.level):
            self.missed(now)
            charging = charging and not (moving or self.failure)
        elif self._trusts(charge.level, now):
            self.charge = charge
            return
        else:
            level = self.charge.level
            charging = charge.charging
            if self.failure == "frozen":
                level = charge.level + self._unshown - change
        self.charge = Charge(clamp(level + change, 0.0, 1.0), charging) if self.failure else self.charge

    def _trusts(self, level: float, now: float) -> bool:
        smooth = level if math.isnan(self._smooth) else self._smooth
        self._smooth = smooth + (level - smooth) * min(1.0, (now - self.heard_at) / SMOOTHING)
        self.heard_at = now
        if level != self._last or level in (0, 1):
            self._last = level
            self._unshown = 0.0
        if level == 0 and smooth != level and self.charge.level > STUCK_OVER:
            self._smooth = smooth
            self.fail("zeros", now)
        elif abs(self._unshown) > STUCK_OVER and level < 0.99:
            self.fail("frozen", now)
        elif abs(level - smooth) > LEAP and self._predicts:
            if not self.failure:  # the readings that led up to the leap were false too
                self.charge = self.charge._replace(level=min(smooth, self.charge.level))
            self.fail("spoofed", now)
        return self.passed(now)


class FixWatch(Watch):
    """The health monitor of poses from outside, which it compares with the odometry.

    One jump is a localiser correcting itself. A run of disagreements that outlasts any one jump is a failure.
    """

    def __init__(self, source: ExternalPose, odometry_noise: float, predicts: bool) -> None:
        super().__init__(FIX_PATIENCE + 1 / source.rate, BASELINE)
        self._pairs: deque[tuple[Pose, Pose]] = deque(maxlen=1 + math.ceil(BASELINE * source.rate))
        self._run = Run()
        self._noise = source.noise
        self._slip = 0.05 + 3 * odometry_noise
        self._predicts = predicts
        self._yaw_noise = source.yaw_noise
        self._changed_at = Pose(0.0, 0.0)

    def trusts(self, fix: Pose | None, wheels: Pose, wheels_sure: bool, now: float, slip: float) -> bool:
        """`slip` is the share of the wheels' motion that they may have lost, and as much again by veering."""
        if fix is None or not math.isfinite(sum(fix)):
            self.missed(now)
            return False
        pairs = self._pairs
        self.heard_at = now
        if not pairs or fix != pairs[-1][0]:
            self._changed_at = wheels
        elif self.failure in ("frozen", "zeros") or self._changed_at.distance_to(wheels.point) > 0.15:
            self.fail("frozen" if any(fix) else "zeros", now)
        if not any(fix) and pairs and pairs[-1][0].distance_to(fix.point) > 0.5:
            self.fail("zeros", now)
        pairs.append((fix, wheels))
        if self._predicts and wheels_sure:
            seen = pairs[0][0].inward(*fix)
            driven = pairs[0][1].inward(*wheels)
            allowed = (self._slip + 2 * slip + 2 * self._yaw_noise) * math.hypot(*driven.point)
            self._run.add(residual := seen.distance_to(driven.point) / (0.01 + 3 * self._noise + allowed))
            if self._run.length >= len(pairs) + UNEASY:
                self.fail("spoofed" if residual > 3 else "drifting", now)
        return self.passed(now, self._run.length >= UNEASY)
