"""The truth as a robot's sensors give it: noisy, partial, and each at its own rate."""

import math
from collections.abc import Callable

import numpy as np

from ...configs.schemas.robot import Lidar, Robot
from ...core.geodesy import to_degrees
from ...core.geometry import Point, Pose, wrap
from ...core.seeds import array_stream, stream
from ..messages import CYCLE, DepthImage, GpsFix, Imu, Odometry, Scan
from .depth_camera import render
from .drive import PERSON_RADIUS, DifferentialDrive
from .floor import Floor
from .ground import Eye
from .ray_casting import Floats, fan_to_shapes

BEACON_CONE = math.radians(60)  # either side of the dock's axis
BUMPER_SECTOR = math.radians(30)
FACING_NOISE = 0.3  # rad, in which way a person is seen to face
DETECTOR_RATE = 5.0  # Hz


def due(cycle: int, rate: float) -> bool:
    """Whether a sensor with this rate [Hz] takes a sample in this cycle."""
    return cycle == 0 or int(cycle * CYCLE * rate + 1e-6) != int((cycle - 1) * CYCLE * rate + 1e-6)


def lidar_angles(lidar: Lidar) -> Floats:
    return np.linspace(-lidar.fov / 2, lidar.fov / 2, lidar.rays, endpoint=lidar.fov < math.tau - 1e-3)


class Sensors:
    """The simulated sensors that need only the floor's plan, each with its noise and its rate."""

    def __init__(self, robot: Robot, floor: Floor, drive: DifferentialDrive, dock: Pose | None, seed: int) -> None:
        self._robot = robot
        self._floor = floor
        self._drive = drive
        self._dock = dock
        self._random = stream(seed, "sensors")
        self._arrays = array_stream(seed, "lidar")
        self._gauss = self._random.gauss
        noise = robot.base.odometry_noise
        self._wheel_error = self._gauss(0, noise / 2), self._gauss(0, noise / 2)  # wheel size, and wheel base
        self._gyro_bias = self._gauss(0, robot.imu.bias) if robot.imu else 0.0
        self._odometry = Odometry(Pose(0.0, 0.0), 0.0, 0.0)
        self._last_pose = drive.pose
        self._turned = 0.0
        self._angles = lidar_angles(robot.lidar) if robot.lidar else np.zeros(0)
        self.cliff_spots = list(robot.cliff_sensors.spots(robot.base.shape).values()) if robot.cliff_sensors else []
        self.ranging = True  # false where the scans come from elsewhere
        self._still_ranges = np.zeros(0)
        self._scanned_from = None

    def advance(self) -> None:
        """Count the wheels' turning over the cycle that has just passed."""
        drive = self._drive
        pose = self._odometry.pose
        if drive.pose is self._last_pose:
            self._turned = 0.0
            if self._odometry.speed or self._odometry.turn:
                self._odometry = Odometry(pose, 0.0, 0.0)
            return
        ahead, left, self._turned = self._last_pose.inward(*drive.pose)
        self._last_pose = drive.pose
        distance, turned = drive.slip.counted(math.copysign(math.hypot(ahead, left), ahead), self._turned)
        speed, turn = drive.slip.counted(drive.speed, drive.turn)
        noise = self._robot.base.odometry_noise
        scale, turn_scale = (1 + error + self._gauss(0, noise) for error in self._wheel_error)
        angle = turned * turn_scale + self._gauss(0, 2 * noise * abs(distance))
        self._odometry = Odometry(pose.along_arc(distance * scale, angle), speed * scale, turn * turn_scale)

    def odometry(self) -> Odometry:
        return self._odometry

    def imu(self) -> Imu | None:
        imu = self._robot.imu
        return Imu(self._turned / CYCLE + self._gyro_bias + self._gauss(0, imu.noise)) if imu else None

    def bumper(self) -> float | None:
        contact = self._drive.contact
        return round(contact / BUMPER_SECTOR) * BUMPER_SECTOR if self._robot.bumper and contact is not None else None

    def cliffs(self, cycle: int) -> tuple[bool, ...] | None:
        sensors = self._robot.cliff_sensors
        if not (sensors and due(cycle, sensors.rate)):
            return None
        return self._floor.ground.over_drops(self._drive.pose, self.cliff_spots)

    def scan(self, cycle: int, people: dict[int, Point]) -> Scan | None:
        lidar = self._robot.lidar
        pose = self._drive.pose
        if not (self.ranging and lidar and due(cycle, lidar.rate)):
            return None
        if pose is not self._scanned_from:
            self._still_ranges = self._floor.ranges(pose, self._angles, lidar.range, lidar.height)
            self._scanned_from = pose
        ranges = self._still_ranges.copy()
        if legs := [(*at, 0.0, 0.0, PERSON_RADIUS) for at in people.values() if pose.distance_to(at) < lidar.range + 1]:
            fan_to_shapes(np.array(legs), *pose, self._angles, ranges)
        ranges += self._arrays.normal(0, lidar.noise, lidar.rays)
        ranges[ranges > lidar.range] = np.inf
        return Scan(ranges, float(self._angles[0]), float(self._angles[1] - self._angles[0]))

    def fix(self, cycle: int) -> Pose | None:
        source = self._robot.fixes
        if not (source and due(cycle, source.rate)):
            return None
        return self._blurred(self._drive.pose, source.noise, source.yaw_noise)

    def gps(self, cycle: int, datum: tuple[float, float] | None) -> GpsFix | None:
        """Now and then a reflection throws a fix far out, and the receiver does not know it."""
        gps = self._robot.gps
        pose = self._drive.pose
        if not (gps and datum and due(cycle, gps.rate)):
            return None
        noise = gps.noise * (15 if self._random.random() < gps.outliers else 1)
        return GpsFix(*to_degrees(self._blurred(pose, noise, 0.0).point, datum), gps.noise)

    def depth(self, cycle: int, people: dict[int, Point], eye: Eye | None) -> DepthImage | None:
        camera = self._robot.depth_camera
        if not (camera and due(cycle, camera.rate)):
            return None
        return render(camera, self._floor, self._drive.pose, list(people.values()), self._arrays, eye)

    def carried(self) -> None:
        self._last_pose = self._drive.pose

    def beacon(self) -> Pose | None:
        """Its error shrinks as the robot nears the dock."""
        beacon = self._robot.beacon
        dock = self._dock
        pose = self._drive.pose
        if not (beacon and dock) or (distance := pose.distance_to(dock.point)) > beacon.range:
            return None
        emitter = dock.outward(self._robot.base.outer_radius, 0.0, math.pi)
        if abs(emitter.bearing_to(pose.point)) > BEACON_CONE or not self._floor.in_sight(pose.point, dock.point):
            return None
        return self._blurred(pose.inward(*dock), beacon.noise * (0.25 + distance / beacon.range), 2 * beacon.noise)

    def people(self, cycle: int, people: dict[int, Point], facing: Callable[[int], float]) -> dict[int, Pose] | None:
        """Those who are detected, by their numbers."""
        detector = self._robot.person_detector
        pose = self._drive.pose
        if not (detector and due(cycle, DETECTOR_RATE)) or detector.from_sensors:
            return None
        in_view = [
            (pose.distance_to(at), pose.bearing_to(at), Pose(*at, facing(person)), person)
            for person, at in people.items()
            if pose.distance_to(at) <= detector.range and abs(pose.bearing_to(at)) <= detector.fov / 2
        ]
        return {
            person: self._blurred(pose.inward(*at), detector.noise, FACING_NOISE)
            for distance, bearing, at, person in in_view
            if not any(near < distance and abs(wrap(b - bearing)) * near < PERSON_RADIUS for near, b, *_ in in_view)
            and self._floor.in_sight(pose.point, at.point)
            and self._random.random() >= detector.misses
        }

    def _blurred(self, pose: Pose, noise: float, yaw_noise: float) -> Pose:
        gauss = self._gauss
        return Pose(pose.x + gauss(0, noise), pose.y + gauss(0, noise), wrap(pose.yaw + gauss(0, yaw_noise)))
