"""The `flat` backend: a fast simulator of a wheeled robot on a level floor."""

from ....configs.maps.ros_map import RosMap
from ....configs.schemas.world import World
from ....core.clock import Clock
from ....core.errors import refuse
from ....core.geometry import Point, Pose
from ...backend import Setup
from ...messages import COMMAND_TIMEOUT, CYCLE, STOP, Charge, Command, Image, Readings, Utterance
from ..drive import DifferentialDrive
from ..faults import SENSOR_FAULTS, Faults
from ..floor import Floor
from ..furnishing import furnish, starting_pose
from ..people import People
from ..power import Power
from ..sensors import Sensors
from ..simulator import Simulator, Truth
from .camera import photograph


class FlatBackend(Simulator):
    """A command takes effect one cycle after the one in which it is written."""

    faults = (*SENSOR_FAULTS, "link.lost", "dock.dead")
    has_physics = False

    def __init__(self, setup: Setup) -> None:
        robot, seed = setup.robot, setup.seed
        world = furnish(setup.world, robot.base, setup.start, seed) if isinstance(setup.world, RosMap) else setup.world
        if world.terrain and not self.has_physics:
            raise refuse(world.where("terrain"), "terrain needs the `mujoco` backend: `flat` has level floors only.")
        self._world, self._floor, self._photo_wanted = world, (floor := Floor(world)), False
        self.site, self.start = world.site, starting_pose(setup, world, floor)
        self.robot, self._clock = robot, Clock()
        self._drive = DifferentialDrive(robot.base, floor, self.start)
        self._power = Power(robot, world.dock, setup.battery)
        self._people = People(world, floor, self._drive, robot.base.outer_radius, self._clock, seed)
        self._sensors = Sensors(robot, floor, self._drive, world.dock, seed)
        self._cycle, self._read_in = 0, -1
        self._written = self._next = self._acting = STOP
        self._heard: list[Utterance] = []
        self._faults = Faults(robot)
        self._broken = self._faults.broken
        self._power.connect(self.start, 0.0, dock_works=True)

    def read(self) -> Readings:
        fresh, self._read_in = self._read_in != self._cycle, self._cycle
        readings = self._sense(fresh)
        if self._photo_wanted and self.robot.camera:
            photo = photograph(self.robot.camera, self._floor, self._drive.pose, self._world.pictures)
            readings, self._photo_wanted = readings._replace(photo=photo), False
        return self._faults.damaged(readings) if fresh else readings

    def _sense(self, fresh: bool) -> Readings:
        robot, sensors, power, cycle = self.robot, self._sensors, self._power, self._cycle
        if not fresh:
            return Readings(self._clock.now)
        heard, self._heard = tuple(self._heard), []
        return Readings(
            self._clock.now,
            sensors.odometry(),
            sensors.imu(),
            sensors.scan(cycle, self._people.positions),
            sensors.bumper(),
            Charge(power.level, power.charging) if robot.battery else None,
            power.temperature if robot.motors else None,
            sensors.fix(cycle),
            sensors.beacon(),
            sensors.people(cycle, self._people.positions, self._people.facing),
            heard,
            sensors.depth(cycle, self._people.positions),
            sensors.gps(cycle, self.site.datum),
        )

    def write(self, command: Command) -> None:
        if "link.lost" in self._broken:
            if self._clock.now - self._broken["link.lost"][0] >= COMMAND_TIMEOUT - CYCLE:
                self._written = STOP
            return
        self._written = command
        self._photo_wanted |= command.photo
        if command.speech and self.robot.voice:
            self._people.hear(command.speech)

    def advance(self) -> int:
        drive, power = self._drive, self._power
        self._acting, self._next = self._next if power.level > 0 else STOP, self._written
        self._cycle += 1
        self._clock.now = now = round(self._cycle * CYCLE, 9)
        if self._broken:
            self._faults.expire(now)
        self._heard += self._people.advance()
        self._move()
        power.connect(drive.pose, drive.speed, "dock.dead" not in self._broken)
        return 1

    def _move(self) -> None:
        drive = self._drive
        drive.advance(self._acting.speed, self._acting.turn, self._people.positions)
        self._power.advance(drive.speed, drive.turn)
        self._sensors.advance()

    def close(self) -> None:
        self._written = STOP

    def truth(self) -> Truth:
        drive = self._drive
        return Truth(drive.pose, drive.speed, drive.turn, self._power.level, drive.collisions, drive.bumped)

    @property
    def world(self) -> World:
        return self._world

    def view(self, width: int) -> Image | None:
        if (camera := self.robot.camera) is None:
            return None
        small = camera.model_copy(update={"width": width, "height": max(1, width * camera.height // camera.width)})
        return photograph(small, self._floor, self._drive.pose, self._world.pictures)

    def people(self) -> list[Point]:
        return list(self._people.positions.values())

    def carry(self, pose: Pose) -> None:
        self._drive.place(pose)
        self._sensors.carried()

    def inject(self, fault: str, seconds: float) -> None:
        self._faults.inject(fault, self._clock.now, seconds)
