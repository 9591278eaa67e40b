"""Which readings may be believed, and the best mode that they allow, after Aguado and Sanz."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from ...configs.schemas.robot import DepthCamera, Lidar, Robot
from ...hal.messages import Readings, Scan
from ..scene.depth_scan import scan_from
from .cliffs import CliffWatch
from .levels import BatteryWatch, FixWatch
from .motion import GyroWatch, OdometryWatch
from .power import PowerEvidence
from .ranging import RangerWatch
from .slip import SlipWatch
from .watch import Failure, Watch

ModeName = Literal["normal", "depth_camera", "saving_energy", "stopped"]

LINK_LOST = "the link to the body is lost"
OFF_ITS_WHEELS = "the robot has fallen, or been lifted"
LINK_SILENCE, LINK_PROBATION = 0.2, 1.0  # s
FLAT = 0.02  # of a full battery
LEVEL = 0.03  # rad of tilt
CHANGING_OVER = 0.6  # s at most for which the robot stops, before it goes on by another sensor

SENSORS = {
    "lidar": "the lidar",
    "depth_camera": "the depth camera",
    "odometry": "the odometry",
    "imu": "the gyro",
    "fix": "the position fix",
    "battery": "the battery's gauge",
    "cliff_sensors": "a cliff sensor",
}
_FAILURES: dict[Failure, str] = {
    "silent": "is silent",
    "frozen": "is frozen",
    "zeros": "gives only zeros",
    "blank": "gives no usable scan",
    "drifting": "is drifting",
    "spoofed": "gives readings that cannot be true",
}


class Mode(NamedTuple):
    """A mode of operation, and `why` the robot is in it.

    `pace` is the share of its top speed that the robot may use.
    """

    name: ModeName
    why: str = ""
    pace: float = 1.0


NORMAL = Mode("normal")


def in_words(sensor: str, failure: Failure) -> str:
    return "the wheels are slipping" if failure == "slipping" else f"{SENSORS[sensor]} {_FAILURES[failure]}"


class Health:
    """The monitor of all the sensors, which screens their readings and chooses the `mode`.

    Attributes:
        watches: Each sensor's own monitor, by its name.
        slip: The monitor of the wheels' grip, which localisation feeds.
        ranger: The sensor whose scans are in use.
        changing_over: True while the robot stops to take up another.
        depth_scan: The depth camera's in this cycle, if that is trusted, whether or not it is the sensor in use.
    """

    def __init__(self, robot: Robot, should_see: Callable[[Lidar | DepthCamera], bool]) -> None:
        self._robot = robot
        predicts = robot.health.predictors
        walks = robot.legs is not None

        def watch(ranger: Lidar | DepthCamera | None) -> RangerWatch | None:
            return ranger and RangerWatch(ranger, walks, predicts, lambda: should_see(ranger))

        self._lidar = watch(robot.lidar)
        self._depth = watch(robot.depth_camera)
        self.wheels = OdometryWatch(robot)
        self.slip = SlipWatch(robot.base)
        self._gyro = robot.imu and GyroWatch(robot, self.slip)
        self._fix = robot.fixes and FixWatch(robot.fixes, robot.base.odometry_noise, predicts)
        self._battery = robot.battery and BatteryWatch(robot.battery, predicts)
        self._cliffs = robot.cliff_sensors and CliffWatch(robot.cliff_sensors, robot.base)
        self.is_off_its_wheels = False
        every = (self._lidar, self._depth, self.wheels, self._gyro, self._fix, self._battery, self._cliffs)
        watches = zip(SENSORS, every, strict=True)
        self.watches: dict[str, Watch] = {sensor: watch for sensor, watch in watches if watch}
        self.power = PowerEvidence(self._battery)
        self.depth_scan: Scan | None = None
        self.mode = NORMAL
        self.ranger = robot.ranger
        self.changing_over = False
        self._time = self._changed_over_at = 0.0
        self._unlinked_at: float | None = None

    @property
    def link_lost(self) -> bool:
        return self._unlinked_at is not None

    @property
    def failures(self) -> dict[str, Failure]:
        """By sensor. With the link lost none is to blame, and with a flat battery the odometry is not."""
        if self.link_lost:
            return {}
        excused = self.wheels if self._is_flat else None
        failures: dict[str, Failure] = {"odometry": "slipping"} if self.slip.is_slipping else {}
        for name, watch in self.watches.items():
            if watch.failure and watch is not excused:
                failures[name] = watch.failure
        return failures

    @property
    def broken(self) -> dict[str, Failure]:
        """The `failures` without slip, which is no sensor's own."""
        failures = self.failures
        if failures.get("odometry") == "slipping":
            del failures["odometry"]
        return failures

    def misleads(self, sensor: str) -> bool:
        """Whether that sensor's readings change, but not as the others' imply."""
        return sensor in self.watches and self.watches[sensor].failure in ("drifting", "spoofed")

    @property
    def _is_flat(self) -> bool:
        """Whether the wheels do not turn, and the battery explains that."""
        return self.wheels.failure == "zeros" and self._battery is not None and self._battery.charge.level < FLAT

    def screen(self, readings: Readings) -> Readings:
        """Without what is not to be believed. There is always odometry, and `scan` is that of the sensor in use."""
        now = readings.time
        wheels = self.wheels
        if readings.bumper is not None or now - self._time > 0.12 or (readings.footing and readings.footing.trouble):
            wheels.excuse(now)
        self._time = now
        wheels.update(readings.odometry, now)
        odometry = wheels.odometry
        sure = wheels.sure
        imu = readings.imu if self._gyro and self._gyro.trusts(readings.imu, odometry, sure, now) else None
        slip = self.slip.allowance
        fix = readings.fix if self._fix and self._fix.trusts(readings.fix, odometry.pose, sure, now, slip) else None
        level = readings.footing is None or max(map(abs, readings.footing.tilt)) < LEVEL
        scan = self._scan(self._lidar, readings.scan, level)
        if self._depth:
            self.depth_scan = self._scan(self._depth, readings.depth and scan_from(readings.depth), level)
            scan = scan if self._lidar and not self._lidar.failure else self.depth_scan
        if self._battery:
            self._battery.update(readings.battery, bool(odometry.speed or odometry.turn), now)
        self.power.update(readings.battery, wheels.is_commanded, now)
        if self._cliffs:
            readings = readings._replace(cliffs=self._cliffs.screen(readings.cliffs, now))
        if readings.wheel_drop is not None:
            self.is_off_its_wheels = readings.wheel_drop
        self._follow_link(now)
        self._choose(now)
        battery = self._battery and self._battery.charge
        return readings._replace(odometry=odometry, imu=imu, fix=fix, scan=scan, battery=battery)

    def _scan(self, watch: RangerWatch | None, scan: Scan | None, level: bool) -> Scan | None:
        wheels = self.wheels
        if watch and watch.trusts(scan, wheels.odometry.pose, wheels.sure, level, self._time, self.slip.allowance):
            return scan
        return None

    def _follow_link(self, now: float) -> None:
        if self.wheels.failure != "silent" and self._unlinked_at is None:
            return
        if all(now - watch.heard_at > LINK_SILENCE for watch in self.watches.values()):
            self._unlinked_at = now
        elif self._unlinked_at is not None and now - self._unlinked_at >= LINK_PROBATION:
            self._unlinked_at = None
            for watch in self.watches.values():
                watch.forgive(now)

    def _choose(self, now: float) -> None:
        robot = self._robot
        odometry = self.wheels.odometry
        before = self.ranger
        by_depth = self._lidar and self._lidar.failure and self._depth and not self._depth.failure
        self.ranger = robot.depth_camera if by_depth else robot.ranger
        if by_depth and self.ranger is not before:
            self.changing_over = True
            self._changed_over_at = now
        elif self.changing_over:
            moving = abs(odometry.speed) > 0.005 or abs(odometry.turn) > 0.02
            self.changing_over = moving and now - self._changed_over_at < CHANGING_OVER
        self.mode = self._best(bool(by_depth))

    def _best(self, by_depth: bool) -> Mode:
        robot = self._robot
        battery = self._battery
        if self.link_lost:
            return Mode("stopped", LINK_LOST, 0.0)
        if self.is_off_its_wheels:
            return Mode("stopped", OFF_ITS_WHEELS, 0.0)
        if self._is_flat:
            return Mode("stopped", "the battery is flat", 0.0)
        low = battery is not None and battery.charge.level < robot.health.saving_below and not battery.charge.charging
        if not (low or any(watch.failure for watch in self.watches.values())):
            return NORMAL
        failures = self.broken
        rangers = [sensor for sensor in ("lidar", "depth_camera") if sensor in self.watches]
        needed = [["odometry"], ["cliff_sensors"], rangers, ["fix"] if robot.localisation == "external" else []]
        for choices in needed:
            if choices and all(sensor in failures for sensor in choices):
                return Mode("stopped", " and ".join(in_words(sensor, failures[sensor]) for sensor in choices), 0.0)
        if by_depth:
            return Mode("depth_camera", in_words("lidar", failures["lidar"]), robot.health.slow)
        if low or "battery" in failures:
            why = in_words("battery", failures["battery"]) if "battery" in failures else "the battery is nearly flat"
            return Mode("saving_energy", why, robot.health.saving)
        return NORMAL
