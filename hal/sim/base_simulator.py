"""What both simulators do alike in each cycle. They differ in how the body moves, and in some of its sensors."""

from abc import abstractmethod

from ...configs.maps.ros_map import RosMap
from ...configs.schemas.cliff_sensors import supports
from ...configs.schemas.things import ROBOT, ThingPosition
from ...configs.schemas.world import World
from ...core.clock import Clock
from ...core.errors import refuse
from ...core.geometry import Point, Pose, format_point
from ..interface import Setup
from ..messages import COMMAND_TIMEOUT, CYCLE, STOP, Charge, Command, Image, Readings, ThingSighting, Utterance
from .camera import SimulatedCamera
from .drive import DifferentialDrive
from .faults import SENSOR_FAULTS, Faults
from .floor import Floor
from .furnishing import furnish, starting_pose
from .ground import Eye
from .people.population import People
from .power import Power
from .sensors import Sensors, due
from .simulator import Looks, Simulator, ThingTruth, Truth
from .slip import SLIPPING
from .things.carriers import carrier_of
from .things.detector import SimulatedThingDetector
from .things.loose_things import LooseThings


class BaseSimulator(Simulator):
    """A simulated robot with its people, battery, level sensors and faults. A subclass moves the body, in `move`.

    A command takes effect one cycle after the one in which it is written.

    Attributes:
        has_physics: Whether it can simulate uneven ground.
        drive: The base's true pose and velocity, and what it touches.
        power: The battery and the motors' heat.
        loose_things: Where each thing is, and who has it.
        carrier: The robot's simple gripper or tray.
        population: Everyone in the world.
        sensors: Those that need only the floor's plan.
        cycle: How many cycles have passed.
        acting: The command that is in effect in this cycle.
        broken: When each present fault began, and when it ends [s].
        falls: How many times the robot has fallen.
        is_down: Whether it lies where it fell. A wheeled one does until it is carried, with its motors cut.
    """

    faults = (*SENSOR_FAULTS, "link.lost", "dock.dead", "camera.silent", "camera.frozen")
    has_physics = False

    def __init__(self, setup: Setup) -> None:
        robot = setup.robot
        seed = setup.seed
        world = furnish(setup.world, robot.base, setup.start, seed) if isinstance(setup.world, RosMap) else setup.world
        if world.terrain and not self.has_physics:
            raise refuse(world.where("terrain"), "terrain needs the `mujoco` backend: `flat` has level floors only.")
        self._world = world
        self._floor = floor = Floor(world)
        self._photo_wanted = False
        self._camera = SimulatedCamera(robot.camera, world, floor, seed) if robot.camera else None
        self.site = world.site
        self.start = starting_pose(setup, world, floor)
        self._supports = supports(robot.base.shape)
        if any(floor.ground.over_drops(self.start, self._supports)):
            where = setup.start_written if setup.start else world.where("drops")
            raise refuse(where, f"the start at {format_point(self.start.point)} has the robot over a drop.")
        self.falls = 0
        self.is_down = False
        self.robot = robot
        self._clock = Clock()
        self.drive = DifferentialDrive(robot.base, floor, self.start, seed)
        if not (robot.legs or robot.bolted):
            self.faults = (*self.faults, SLIPPING)
        self.power = Power(robot, world.true_dock, setup.battery)
        self.loose_things = LooseThings(world, floor, self.start.point, seed)
        self.carrier = carrier_of(robot, world, floor, self.drive, self.loose_things, seed)
        self._thing_detector = None
        if robot.thing_detector:
            self._thing_detector = SimulatedThingDetector(robot.thing_detector, world, floor, self.loose_things, seed)
        self.population = People(setup, world, floor, self.drive, self.loose_things, self.carrier, self._clock)
        self.sensors = Sensors(robot, floor, self.drive, world.true_dock, seed)
        self.cycle = 0
        self._read_in = -1
        self._written = self._next = self.acting = STOP
        self._heard: list[Utterance] = []
        self.injected_faults = Faults(robot)
        self.broken = self.injected_faults.broken
        self.power.connect(self.start, 0.0, dock_works=True)

    def read(self) -> Readings:
        fresh = self._read_in != self.cycle
        self._read_in = self.cycle
        readings = self.sense(fresh)
        if self._photo_wanted and self._camera:
            readings = readings._replace(photo=self.photograph())
            self._photo_wanted = False
        return self.injected_faults.damaged(readings) if fresh else readings

    def sense(self, fresh: bool) -> Readings:
        """The readings before any fault spoils them. They are `fresh` only at a cycle's first `read`."""
        robot = self.robot
        sensors = self.sensors
        power = self.power
        people = self.population
        cycle = self.cycle
        if not fresh:
            return Readings(self._clock.now)
        heard = tuple(self._heard)
        self._heard = []
        imu = sensors.imu()
        fix = sensors.fix(cycle)
        beacon = sensors.beacon()
        seen = sensors.people(cycle, people.positions, people.facing)
        return Readings(
            self._clock.now,
            sensors.odometry(),
            imu,
            sensors.scan(cycle, people.positions),
            sensors.bumper(),
            Charge(power.level, power.charging) if robot.battery else None,
            power.temperature if robot.motors else None,
            fix,
            beacon,
            None if seen is None else tuple(seen.values()),
            heard,
            sensors.depth(cycle, people.positions, self.depth_eye()),
            sensors.gps(cycle, self.site.datum),
            things=self._see_things(),
            appearances=None if seen is None else people.appearances(seen),
            carrier=self.carrier.state() if self.carrier else None,
            cliffs=sensors.cliffs(cycle),
            wheel_drop=self._is_off_its_wheels,
        )

    def depth_eye(self) -> Eye | None:
        """Where the depth camera is, if that is not level and at its own height."""
        return None

    @property
    def _is_off_its_wheels(self) -> bool:
        return self.is_down and not self.robot.legs

    def supports_over_drops(self) -> tuple[bool, ...]:
        """For each wheel and then each caster, whether it has no floor under it. Empty in a world with no drops."""
        return self._floor.ground.over_drops(self.drive.pose, self._supports) if self._world.drops else ()

    def note_fall(self, is_down: bool) -> None:
        if is_down and not self.is_down:
            self.falls += 1
        self.is_down = is_down or self._is_off_its_wheels

    def _see_things(self) -> tuple[ThingSighting, ...] | None:
        settings = self.robot.thing_detector
        if not (settings and self._thing_detector and due(self.cycle, settings.rate)) or settings.from_sensors:
            return None
        return self._thing_detector.look(self.drive.pose, self.population.figures())

    def write(self, command: Command) -> None:
        if "link.lost" in self.broken:
            if self._clock.now - self.broken["link.lost"][0] >= COMMAND_TIMEOUT - CYCLE:
                self._written = STOP
            return
        self._written = command
        self._photo_wanted |= command.photo
        if command.speech and self.robot.voice:
            self.population.hear(command.speech)

    def advance(self) -> int:
        drive = self.drive
        power = self.power
        self.acting = self._next if power.level > 0 and not self._is_off_its_wheels else STOP
        self._next = self._written
        self.cycle += 1
        self._clock.now = now = round(self.cycle * CYCLE, 9)
        if self.broken:
            self.injected_faults.expire(now)
        drive.slip.advance(SLIPPING in self.broken, now)
        self._heard += self.population.advance()
        self.move()
        if self.carrier:
            self.carrier.advance(self.acting.gripper)
        power.connect(drive.pose, drive.speed, "dock.dead" not in self.broken)
        return 1

    @abstractmethod
    def move(self) -> None:
        """Carry out `acting` for one cycle, and bring `drive` and `power` up to date."""

    def close(self) -> None:
        self._written = STOP

    def truth(self) -> Truth:
        drive = self.drive
        return Truth(drive.pose, drive.speed, drive.turn, self.power.level, drive.collisions, drive.bumped, self.falls)

    @property
    def world(self) -> World:
        return self._world

    def photograph(self) -> Image | None:
        """What the robot's camera gives, with its noise."""
        return self._camera.photograph(self.drive.pose, self.people()) if self._camera else None

    def view(self, width: int) -> Image | None:
        return self._camera.view(self.drive.pose, self.people(), width) if self._camera else None

    def people(self) -> list[Point]:
        return list(self.population.positions.values())

    def residents(self) -> dict[str, Point | None]:
        return self.population.by_name()

    def looks(self) -> dict[str, Looks]:
        return self.population.looks()

    def things(self) -> list[ThingTruth]:
        return self.loose_things.truths({**self.residents(), ROBOT: self.drive.pose.point})

    def move_thing(self, name: str, to: ThingPosition) -> None:
        self.loose_things.move(name, to)

    def carry(self, pose: Pose) -> None:
        self.drive.place(pose)
        self.sensors.carried()
        self.is_down = False

    def inject(self, fault: str, seconds: float) -> None:
        self.injected_faults.inject(fault, self._clock.now, seconds)
