"""All that the robot believes about itself and its surroundings, kept up from readings."""

import math

import numpy as np

from ..configs.robot import Robot
from ..configs.world import Site
from ..core.geometry import Points, Pose, points_inward
from ..core.service import Service
from ..hal.messages import Readings, Scan
from .localiser import Localiser
from .obstacles import Obstacles
from .people import PeopleTracker, Person

LIDAR_PATIENCE = 2.5  # scan periods without a usable scan
FIX_PATIENCE = 2.0  # s beyond the fix's own period
LEAST_VALID = 0.5  # the share of a scan's rays that must have a reading
STILL_MARKING = 1.0  # s between updates of the obstacle marks while the robot stands


class Beliefs(Service):
    """Poses are on the map. A robot with no battery or motors believes them full and cool."""

    def __init__(self, robot: Robot, site: Site, start: Pose) -> None:
        self._robot = robot
        self._localiser, self._tracker = Localiser(start), PeopleTracker()
        self._scan: Scan | None = None
        self._scan_pose, self._scan_time, self._marked_at = start, -math.inf, -math.inf
        self._scan_points: Points | None = None
        self.obstacles = Obstacles(site.grid.clearance)
        self.time = self.speed = self.turn = 0.0
        self.battery, self.charging = 1.0, False
        self.motor_temperature = robot.motors.ambient if robot.motors else 0.0
        self.bumper: float | None = None  # the bearing of a contact
        self.beacon: Pose | None = None  # this cycle's sighting of the docked pose, in the robot's frame

    @property
    def pose(self) -> Pose:
        return self._localiser.pose

    @property
    def reckoned(self) -> Pose:
        """A pose in a frame of its own, which drifts but never jumps."""
        return self._localiser.reckoned

    @property
    def people(self) -> tuple[Person, ...]:
        """Everyone who was seen in the last few seconds."""
        return self._tracker.people

    @property
    def heat(self) -> float:
        """0 with the motors at ambient, 1 at their limit."""
        motors = self._robot.motors
        return max(0.0, (self.motor_temperature - motors.ambient) / (motors.limit - motors.ambient)) if motors else 0.0

    @property
    def overheated(self) -> bool:
        return self._robot.motors is not None and self.motor_temperature >= self._robot.motors.hot

    def nearest_person(self) -> Person | None:
        return min(self.people, key=lambda person: self.pose.distance_to(person.point), default=None)

    def blindness(self) -> str | None:
        """Why it is not safe to move, if a sensor that motion relies on has failed."""
        robot = self._robot
        if robot.lidar and self.time - self._scan_time > LIDAR_PATIENCE / robot.lidar.rate:
            return "the lidar gives no usable scan"
        waited = self.time - max(0.0, self._localiser.fixed_at)
        if robot.localisation == "external" and waited > FIX_PATIENCE + 1 / robot.external_pose.rate:
            return "no position fix arrives"
        return None

    def surroundings(self) -> Points:
        """The last scan's returns, in the frame that the robot has now."""
        scan = self._scan
        if scan is None:
            return np.empty((0, 2))
        if self._scan_points is None:
            rays = np.flatnonzero((scan.ranges > 0) & (scan.ranges < np.inf))
            angles, ranges = scan.first_angle + scan.angle_step * rays, scan.ranges[rays]
            self._scan_points = np.column_stack([ranges * np.cos(angles), ranges * np.sin(angles)])
        if self.reckoned is self._scan_pose:
            return self._scan_points
        return points_inward(self._scan_pose.inward(*self.reckoned), self._scan_points)

    def update(self, readings: Readings) -> None:
        self.time = now = readings.time
        self._localiser.update(readings)
        _, self.speed, self.turn = readings.odometry
        self.beacon = readings.beacon
        if readings.battery:
            self.battery, self.charging = readings.battery
        if readings.motor_temperature is not None:
            self.motor_temperature = readings.motor_temperature
        if readings.bumper is not None and self.bumper is None:
            self.obstacles.feel(self.pose, readings.bumper, self._robot.base.outer_radius, now)
        self.bumper = readings.bumper
        if readings.people is not None:
            self._tracker.update(readings.people, self.pose, now)
        scan = readings.scan
        if scan and np.count_nonzero(scan.ranges > 0) >= LEAST_VALID * len(scan.ranges):
            self._scan, self._scan_pose, self._scan_time, self._scan_points = scan, self.reckoned, now, None
            if self.speed or self.turn or now - self._marked_at >= STILL_MARKING:
                self.obstacles.see(scan, self.pose, now)
                self._marked_at = now
