"""All that the robot believes about itself and its surroundings, kept up from readings."""

import math
from collections.abc import Sequence

import numpy as np

from ..configs.maps.site import Site
from ..configs.schemas.robot import DepthCamera, Lidar, Robot
from ..core.geometry import Points, Pose, points_inward
from ..core.grid import Clearance
from ..core.service import Service
from ..core.worker import Worker
from ..hal.bodies.arm_camera import ArmDepth
from ..hal.bodies.arm_messages import ArmState
from ..hal.messages import (
    MISSED,
    Appearance,
    CarrierState,
    Command,
    DepthImage,
    Footing,
    Image,
    Readings,
    Scan,
    ThingSighting,
)
from .hazards import Hazard, Hazards
from .health.modes import Health
from .health.ranging import PATIENCE
from .localisation.base_identification import AxisResponse
from .localisation.localiser import Localiser
from .mapping.live_mapping import LiveMapping
from .mapping.terrain import TerrainBarriers
from .scene.depth_scan import missed_by, scan_from, span_for_low_things
from .scene.floor_sense import FloorSense
from .scene.movers import Movers
from .scene.obstacles import IN_THE_WAY, Mask, Obstacles
from .scene.people import PeopleTracker, Person
from .scene.people_from_scans import Sightings, shapes_in
from .scene.world_model import WorldModel

SURE_RETURNS = 0.25  # the share of rays with near returns that cannot all vanish at once
JUST_MOVED = 0.5  # s; whatever touches a robot that has stood for longer has itself moved, and leaves no mark
STILL_MARKING = 1.0  # s between updates of the obstacle marks while the robot stands


def _unswayed(readings: Readings, torso: Pose) -> Readings:
    """As they would be seen from the point that the odometry follows."""
    beacon = readings.beacon
    people = readings.people
    fix = readings.fix
    return readings._replace(
        beacon=beacon and torso.outward(*beacon),
        people=people and tuple(torso.outward(*person) for person in people),
        fix=fix and fix.outward(-torso.x, -torso.y),
    )


class Beliefs(Service):
    """All that the robot believes about itself and its surroundings, kept up from each cycle's readings.

    Poses are on the map. A robot with no battery or motors believes them full and cool.

    Attributes:
        time: That of the last readings [s].
        speed: Ahead [m/s].
        turn: Anticlockwise [rad/s].
        battery: Its level, from 0 to 1.
        motor_temperature: In degrees Celsius.
    """

    def __init__(self, robot: Robot, site: Site, start: Pose, worker: Worker, seed: int) -> None:
        self._robot = robot
        self._site = site
        base = robot.base
        reach = robot.ranger.range if robot.ranger else 0.0
        self.obstacles = Obstacles(site, reach)
        self.mapping: LiveMapping | None = None
        self.speed_response = AxisResponse(base.max_speed, base.max_accel, base.odometry_noise)
        self.turn_response = AxisResponse(base.max_turn, base.max_turn_accel, 2 * base.odometry_noise)
        self._tracker = PeopleTracker()
        self.world = WorldModel(robot, site)
        self.carrier: CarrierState | None = None
        self._movers = Movers(reach)
        self.health = Health(robot, self._should_see_something)
        self.localiser = Localiser(robot, site, start, worker, seed, self.health.slip)
        self.power = self.health.power
        self._hazards = Hazards(site, self.obstacles)
        self.floor = FloorSense(robot, site.dock, self.obstacles.drops, self.localiser, self.health)
        self._scan: Scan | None = None
        detector = robot.person_detector
        self.sightings = Sightings(site.kind == "mapped") if detector and detector.from_sensors else None
        self._scan_pose = start
        self._scan_time = -math.inf
        self._marked_at = self._moved_at = -math.inf
        self._scan_points = self._still_points = np.empty((0, 2))
        self._directions: tuple[object, Points] = None, np.empty((0, 2))
        self.time = self.speed = self.turn = 0.0
        self.battery = 1.0
        self.charging = False
        self.motor_temperature = robot.motors.ambient if robot.motors else 0.0
        self.footing: Footing | None = None
        self.arm: ArmState | None = None
        self.arm_depth: ArmDepth | None = None  # the last from the arm's camera
        self.image: Image | None = None  # the camera's last
        self.photo: Image | None = None  # this cycle's, if one was asked for
        legs = robot.legs
        self._terrain = None
        if legs and legs.height and robot.ranger:
            self._terrain = TerrainBarriers(legs.height, base.outer_radius, robot.ranger.height)
        self.bumper: float | None = None  # the bearing of a contact
        self.beacon: Pose | None = None  # this cycle's sighting of the docked pose, in the robot's frame

    @property
    def pose(self) -> Pose:
        return self.localiser.fusion.pose

    @property
    def reckoned(self) -> Pose:
        """A pose in a frame of its own, which drifts but never jumps."""
        return self.localiser.fusion.reckoned

    @property
    def lost(self) -> bool:
        """Whether the scans have stopped fitting the map, so that `pose` is not to be trusted."""
        return self.localiser.lost or (self.mapping is not None and self.mapping.lost)

    @property
    def people(self) -> tuple[Person, ...]:
        """Everyone who was seen in the last few seconds."""
        return self._tracker.people

    @property
    def heat(self) -> float:
        """0 with the motors at ambient, 1 at their limit."""
        motors = self._robot.motors
        return motors.heat(self.motor_temperature) if motors else 0.0

    @property
    def overheated(self) -> bool:
        return self._robot.motors is not None and self.motor_temperature >= self._robot.motors.hot

    def nearest_person(self) -> Person | None:
        return min(self.people, key=lambda person: self.pose.distance_to(person.point), default=None)

    def what_blocks(self) -> str:
        barred = self._terrain and self._terrain.barred
        return "the ground is too steep or too high to cross" if barred else IN_THE_WAY

    def blindness(self) -> str | None:
        """Why it is not safe to move, if a sensor that motion relies on has failed."""
        health = self.health
        ranger = health.ranger
        if health.mode.name == "stopped" or health.changing_over:
            return health.mode.why
        if ranger and self.time - self._scan_time > PATIENCE / ranger.rate:
            return f"the {'lidar' if ranger is self._robot.lidar else 'depth camera'} gives no usable scan"
        return None

    def surroundings(self, still_only: bool = False) -> Points:
        """The last scan's returns, in the frame that the robot has now; with `still_only`, bar those on movers."""
        points = self._still_points if still_only else self._scan_points
        return (
            points
            if self.reckoned is self._scan_pose
            else points_inward(self._scan_pose.inward(*self.reckoned), points)
        )

    def hazards(self, reach: float) -> list[Hazard]:
        """What is known to be within reach [m], besides the `surroundings`."""
        taken_from = self.pose.outward(*self.reckoned.inward(*self._scan_pose))
        return self._hazards.near(
            self.pose, reach, self._scan and (self._scan, taken_from), self.localiser.extra_margin
        )

    def movers(self) -> Points:
        """A row of x, y, their velocities and a radius for each moving thing, in the robot's frame."""
        return self._movers.seen_from(self.reckoned, self.time)

    def room(self) -> Clearance | None:
        """The clearance that the map gives, or None where there is no map and no bounds."""
        return None if self._site.kind == "open" else self._site.room

    def commanded(self, command: Command) -> None:
        self.speed_response.command(command.speed)
        self.turn_response.command(command.turn)
        self.health.wheels.commanded(command.speed, command.turn)
        if command.yielded_to:
            self.health.wheels.excuse(self.time)

    def update(self, readings: Readings) -> None:
        if readings.odometry is None or readings.time - self.time > MISSED:
            self.speed_response.miss()
            self.turn_response.miss()
        self.time = readings.time
        ranger = self.health.ranger
        now = readings.time
        readings = self.health.screen(readings)
        if ranger is not (ranger := self.health.ranger) and ranger:
            self._movers = Movers(ranger.range)
            self.obstacles.sensor_range = ranger.range
        if readings.footing:
            readings = _unswayed(readings, Pose(*readings.footing.sway))
        self.localiser.update(readings, self.health)
        _, self.speed, self.turn = self.health.wheels.odometry
        self.footing = readings.footing or self.footing
        if (
            self.footing is None and self.health.wheels.sure
        ):  # legs slow down on purpose, and asking for more would not help
            self.speed_response.measure(self.speed)
            self.turn_response.measure(self.turn)
        if readings.image is not None:
            self.image = readings.image
        self.photo = readings.photo
        self.beacon = readings.beacon
        self.arm = readings.arm or self.arm
        self.arm_depth = readings.arm_depth or self.arm_depth
        if readings.battery:
            self.battery, self.charging = readings.battery
        if readings.motor_temperature is not None:
            self.motor_temperature = readings.motor_temperature
        self._moved_at = now if self.speed or self.turn else self._moved_at
        is_new_bump = self.bumper is None and now - self._moved_at < JUST_MOVED
        if readings.bumper is not None and is_new_bump and not self._touches_a_mover():
            self.obstacles.feel(self.pose, readings.bumper, self._robot.base.shape, now)
        self.bumper = readings.bumper
        self._notice_shoves()
        if readings.people is not None:
            self._see_people(readings.people, readings.appearances or ())
        if readings.things is not None:
            self.see_things(readings.things, self.pose)
        self.carrier = readings.carrier or self.carrier
        if self._terrain and readings.heights:
            self._terrain.see(readings.heights)
        low = self._mark_by_depth(readings.depth, readings.scan) if readings.depth else None
        if (scan := readings.scan) and ranger:
            level = self._terrain.levelled(scan, self.footing) if self._terrain and self.footing else scan
            self._see(level, ranger.fov, now, low if scan is self.health.depth_scan else None)
        self.floor.update(readings)

    def see_things(self, sightings: Sequence[ThingSighting], pose: Pose) -> None:
        """One look, which was taken from this pose."""
        if not self.lost:
            self.world.things.see(sightings, pose, self.people_points(), self.time)

    def people_points(self) -> Points:
        return np.array([person.point for person in self.people], np.float64).reshape(-1, 2)

    def _see_people(self, sightings: tuple[Pose, ...], appearances: Sequence[Appearance]) -> None:
        self._tracker.update(sightings, self.pose, self.time)
        if self.people and not self.lost:
            self.world.people.see(self.people, appearances[: len(sightings)], self.time)

    def _notice_shoves(self) -> None:
        """The gyro and the wheels disagree. If something else is amiss too, neither is broken: the robot was shoved."""
        if self.health.wheels.failure in ("drifting", "spoofed", "frozen") or self.health.misleads("imu"):
            is_struck = self.bumper is not None or bool(self.arm and self.arm.alarm)
            is_shove = self.health.misleads("imu") and (is_struck or self.health.misleads("lidar"))
            self.localiser.doubt_dead_reckoning(self.time, is_shove)

    def _touches_a_mover(self) -> bool:
        return any(
            math.hypot(x, y) < self._robot.base.outer_radius + r + 0.2 for x, y, _, _, r in self.movers().tolist()
        )

    def _see(self, scan: Scan, fov: float, now: float, low: Mask | None) -> None:
        """`low` has the rays that end on low things which are not on the map, and so say nothing of the pose."""
        returned = (scan.ranges > 0) & (scan.ranges < np.inf)
        if self._directions[0] != (layout := (scan.first_angle, scan.angle_step, len(returned))):
            angles = scan.first_angle + scan.angle_step * np.arange(len(returned))
            self._directions = layout, np.column_stack([np.cos(angles), np.sin(angles)])
        points = self._directions[1].compress(returned, 0) * scan.ranges[returned][:, None]
        unmapped = self.obstacles.unmapped(scan, self.pose)
        moving = self._movers.update(scan, unmapped, self.reckoned, now)
        self._scan = scan
        self._scan_points = points
        self._scan_pose = self.reckoned
        self._scan_time = now
        self._still_points = points.compress(~moving[returned], 0) if moving.any() else points
        if self.sightings and (detector := self._robot.person_detector) and not self.lost:
            shapes = shapes_in(points, unmapped[returned], detector.range)
            self._see_people(self.sightings.people(shapes, self.movers(), self.pose, now), ())
        landmarks = self._still_points if low is None else points.compress(~(moving | low)[returned], 0)
        believed = self.pose
        if self.localiser.see(scan, landmarks, bool(moving.any()), fov, now):
            self.obstacles.relocate(believed, self.pose)
            self._tracker.people = ()
        elif self.speed or self.turn or now - self._marked_at >= STILL_MARKING:
            self.obstacles.see(scan, unmapped & ~moving, self.pose, now)
            self._marked_at = now
        if self.mapping and self.mapping.see(scan, moving, self.people, now):
            self._tracker.people = ()
        self._hazards.check_pose(scan, self.pose, self.lost)
        if self.lost:
            self.obstacles.note_lost(now)

    def _mark_by_depth(self, image: DepthImage, in_use: Scan | None) -> Mask | None:
        """Mark what the lidar misses, or with none what will sink out of view as the robot nears. Gives those rays."""
        scan = self.health.depth_scan
        is_beside_lidar = self.health.ranger is self._robot.lidar
        if scan is None or self._robot.legs:  # a camera that tilts takes the floor for an obstacle
            return None
        if (level := (in_use or self._scan) if is_beside_lidar else scan_from(image, image.height - 0.05)) is None:
            return None
        wanted = missed_by(level, scan) & self.obstacles.unmapped(scan, self.pose)
        self.obstacles.see_by_depth(scan, wanted, self.pose, self.time, span_for_low_things(image))
        return None if self.lost else wanted

    def _should_see_something(self, ranger: Lidar | DepthCamera) -> bool:
        """No return at all is a true scan of open floor, but a dead sensor's where walls are known to be near."""
        if ranger is not self.health.ranger and ranger is not self._robot.lidar:
            return False  # what the lidar sees may lie outside the camera's view
        near = int(np.count_nonzero(np.hypot(*self._scan_points.T) < 0.7 * ranger.range))
        all_round = ranger.fov > math.pi and self._site.kind == "mapped" and not self.lost
        walled = all_round and 0 < self._site.grid.clearance.at(self.pose.point) < 0.3 * ranger.range
        return walled or near > SURE_RETURNS * len(self._directions[1])
