"""Breaking a simulated robot's sensors. A drift and a spoof are the attacks of Nedeljković and Jakovljević."""

import math
from typing import Any

import numpy as np

from ...configs.schemas.robot import Robot
from ...core.arrays import Floats
from ...core.geometry import Pose, clamp
from ..messages import CYCLE, Charge, Imu, Odometry, Readings

DRIFT = 0.007  # of a signal's full scale, each second
SPOOF = 0.5  # rad/s, of the sine that takes a signal's place
FIX_SCALE = 8.0  # m

_FIELDS = {
    "lidar": "scan",
    "depth_camera": "depth",
    "odometry": "odometry",
    "imu": "imu",
    "fix": "fix",
    "battery": "battery",
    "beacon": "beacon",
    "camera": "photo",
    "cliff_sensors": "cliffs",
}
_WAYS = ("silent", "frozen", "zeros", "drifting", "spoofed")
SENSOR_FAULTS = (
    *(f"{sensor}.{way}" for sensor in ("lidar", "depth_camera", "odometry", "imu", "fix") for way in _WAYS),
    *(f"battery.{way}" for way in _WAYS if way != "drifting"),
    *("lidar.nan", "lidar.inf", "beacon.silent", "cliff_sensors.silent"),
)


class Faults:
    """The faults that have been injected into a simulated robot, which spoil its readings.

    `broken` has when each fault began, and when it ends [s].
    """

    def __init__(self, robot: Robot) -> None:
        self._robot = robot
        self.broken: dict[str, tuple[float, float]] = {}
        self._frozen: dict[str, Any] = {}
        self._counted: tuple[Pose, Pose] | None = None  # the odometry's pose as it is, and as it is given

    def inject(self, fault: str, now: float, seconds: float) -> None:
        began, ends = self.broken.get(fault, (now, 0.0))
        self.broken[fault] = began, max(now + seconds, ends)

    def expire(self, now: float) -> None:
        for fault in [fault for fault, (_, ends) in self.broken.items() if ends <= now]:
            del self.broken[fault]
            self._frozen.pop(fault, None)

    def damaged(self, readings: Readings) -> Readings:
        if "link.lost" in self.broken:
            return Readings(readings.time)
        if not (self.broken or self._counted):
            return readings
        true = readings.odometry
        for fault, (began, _) in self.broken.items():
            sensor, way = fault.split(".")
            if (field := _FIELDS.get(sensor)) and (sample := getattr(readings, field)) is not None:
                readings = readings._replace(**{field: self._spoilt(fault, way, sample, readings.time - began)})
        if true and readings.odometry and (readings.odometry is not true or self._counted):
            readings = readings._replace(odometry=self._count(true, readings.odometry))
        return readings

    def _spoilt(self, fault: str, way: str, sample: Any, seconds: float) -> Any:
        def spoil(value: Any, low: float, high: float) -> Any:
            if way == "drifting":
                return value + DRIFT * (high - low) * seconds
            spoof = low + (high - low) * (0.5 + math.sin(SPOOF * seconds))
            return {"spoofed": spoof, "zeros": 0.0, "nan": math.nan, "inf": math.inf}[way]

        def spoil_all(values: Floats, most: float) -> Floats:
            return np.zeros_like(values) + spoil(values, 0.0, most)

        robot = self._robot
        base = robot.base
        if way == "silent":
            return None
        if way == "frozen":
            kept = self._frozen.setdefault(fault, sample)
            if isinstance(kept, Charge):
                return Charge(kept.level, sample.charging)
            return Odometry(*kept) if isinstance(kept, Odometry) else kept
        if isinstance(sample, Odometry):
            speed = spoil(sample.speed, -base.max_speed, base.max_speed)
            return Odometry(sample.pose, speed, 0.0 if way == "zeros" else sample.turn)
        if isinstance(sample, Imu):
            return Imu(spoil(sample.turn, -base.max_turn, base.max_turn))
        if isinstance(sample, Charge):
            return Charge(clamp(spoil(sample.level, 0.0, 1.0), 0.0, 1.0), sample.charging)
        if isinstance(sample, Pose):
            return Pose(0.0, 0.0) if way == "zeros" else sample._replace(x=spoil(sample.x, 0.0, FIX_SCALE))
        ranger = robot.lidar if fault.startswith("lidar") else robot.depth_camera
        assert ranger
        return type(sample)(spoil_all(sample[0], ranger.range), *sample[1:])

    def _count(self, true: Odometry, given: Odometry) -> Odometry:
        """The pose is what the broken encoders add up to, so it does not jump when they heal."""
        was, pose = self._counted or (true.pose, true.pose)
        if given is true:
            pose = pose if was == true.pose else pose.outward(*was.inward(*true.pose))
        elif "odometry.frozen" not in self.broken and (given.speed or given.turn):
            pose = pose.along_arc(given.speed * CYCLE, given.turn * CYCLE)
        self._counted = true.pose, pose
        return given._replace(pose=pose)
