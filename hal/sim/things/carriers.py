"""What a simulated robot carries things with: a tray, a gripper that has no joints, or an arm's fingers."""

import math
from typing import Literal, NamedTuple

from ....configs.maps.layout import Furniture, Upright
from ....configs.maps.tops import is_over
from ....configs.schemas.errand_parts import SimpleGripper
from ....configs.schemas.robot import Robot
from ....configs.schemas.things import ROBOT
from ....configs.schemas.world import World
from ....core.errors import refuse
from ....core.geometry import Vector, clamp
from ....core.seeds import stream
from ...messages import CYCLE, CarrierState, GripperCommand
from ..drive import DifferentialDrive
from ..floor import Floor
from .loose_things import LooseThings

LOAD_NOISE = 0.02  # as a share
CAPTURE = 0.08  # m beyond a thing's side, from which a grasp still takes it
LONGEST_DROP = 0.15  # m from the point of a release down to the top
FINGERS = 0.05  # m above a top at which the gripper comes in
STILL_SPEED, STILL_TURN = 0.01, 0.03  # m/s and rad/s

Trouble = Literal["out_of_reach", "too_heavy", "missed", "occupied"]


class SimulatedCarrier:
    """A tray, which people load and unload at any time, and which feels its load. `payload` is in kilograms."""

    def __init__(self, payload: float, things: LooseThings, seed: int) -> None:
        self.payload = payload
        self._things = things
        self._load_random = stream(seed, "load")

    @property
    def held(self) -> list[int]:
        return self._things.held_by(ROBOT)

    @property
    def is_tray(self) -> bool:
        return True

    @property
    def is_held_out(self) -> bool:
        """Whether it waits for someone to take or to give."""
        return False

    @property
    def is_offering(self) -> bool:
        return self.is_held_out and bool(self.held)

    @property
    def receives(self) -> bool:
        """Whether something can be put into it now."""
        return True

    def bears(self, number: int) -> bool:
        """Whether it can carry this thing, beside what it has."""
        return self._mass() + self._things.described[number].mass <= self.payload + 1e-9

    def load(self, number: int) -> None:
        """Be given a thing by a person."""
        self._things.give(number, ROBOT)

    def unload(self, number: int, person: str) -> None:
        self._things.give(number, person)

    def advance(self, command: GripperCommand | None) -> None:
        """Spend a cycle on a move. A tray has none."""

    def state(self) -> CarrierState | None:
        return CarrierState(self._felt_load())

    def _felt_load(self) -> float:
        mass = self._mass()
        return mass * (1 + self._load_random.gauss(0, LOAD_NOISE)) if mass else 0.0

    def _mass(self) -> float:
        return sum(self._things.described[number].mass for number in self.held)


class SimulatedGripper(SimulatedCarrier):
    """A simple gripper, which holds one thing. A move's time runs only while the base is still."""

    def __init__(
        self,
        settings: SimpleGripper,
        world: World,
        floor: Floor,
        drive: DifferentialDrive,
        things: LooseThings,
        seed: int,
    ) -> None:
        super().__init__(settings.payload, things, seed)
        self._settings = settings
        self._uprights: list[Upright] = [*world.furniture.values(), *world.obstacles]
        self._floor = floor
        self._drive = drive
        self._random = stream(seed, "gripper")
        self._move: GripperCommand | None = None
        self._spent = 0.0
        self._finished = 0
        self._trouble: Trouble | None = None

    @property
    def is_tray(self) -> bool:
        return False

    @property
    def is_held_out(self) -> bool:
        return self._move is not None and self._move.verb in ("offer", "receive")

    @property
    def receives(self) -> bool:
        return self.is_held_out and not self.held

    def load(self, number: int) -> None:
        super().load(number)
        self._finish(None)

    def unload(self, number: int, person: str) -> None:
        super().unload(number, person)
        self._finish(None)

    def state(self) -> CarrierState:
        return CarrierState(self._felt_load(), self._finished, self._trouble)

    def advance(self, command: GripperCommand | None) -> None:
        is_still = abs(self._drive.speed) <= STILL_SPEED and abs(self._drive.turn) <= STILL_TURN
        if command is None or command.number == self._finished or not is_still:
            self._move = None
            return
        if self._move is None or self._move.number != command.number:
            self._spent = 0.0
        self._move = command
        self._spent += CYCLE
        if bool(self.held) != (command.verb in ("release", "offer")):
            self._finish("missed")
        elif command.verb in ("grasp", "release") and self._spent >= self._settings.grasps_in - 1e-9:
            self._finish(self._work_at(command))

    def _finish(self, trouble: Trouble | None) -> None:
        if self._move:
            self._finished = self._move.number
            self._trouble = trouble
            self._move = None

    def _work_at(self, command: GripperCommand) -> Trouble | None:
        ahead, left, z = command.point
        if not (math.hypot(ahead, left) <= self._settings.reach + 1e-9 and math.isfinite(z)):
            return "out_of_reach"
        point = (*self._drive.pose.outward(ahead, left).point, z)
        return self._grasp(point) if command.verb == "grasp" else self._release(point)

    def _reaches(self, at: Vector) -> bool:
        highest = self._settings.highest
        shoulder = (*self._drive.pose.point, highest + FINGERS)
        return at[2] <= highest + 1e-9 and not self._floor.hides(shoulder, (at[0], at[1], max(at[2], 0.0) + FINGERS))

    def _grasp(self, point: Vector) -> Trouble | None:
        lying = self._things.lying()
        near = []
        for number, at in lying.items():
            size = self._things.described[number].size
            distance = math.dist(point, (at[0], at[1], clamp(point[2], at[2], at[2] + size[2])))
            if distance <= CAPTURE + max(size[:2]) / 2:
                near.append((distance, number))
        if not near:
            return "missed" if self._reaches(point) else "out_of_reach"
        _, number = min(near)
        if not self._reaches(lying[number]):
            return "out_of_reach"
        if not self.bears(number):
            return "too_heavy"
        if self._random.random() < self._settings.failures:
            return "missed"
        self._things.give(number, ROBOT)
        return None

    def _release(self, point: Vector) -> Trouble | None:
        x, y, z = point
        under = (upright for upright in self._uprights if is_over(upright, (x, y)))
        top = max(under, key=lambda upright: upright.height, default=None)
        at = x, y, top.height if top else 0.0
        if isinstance(top, Furniture) and not top.holds_things:
            return "missed"
        if not self._reaches((x, y, max(z, at[2]) if top is None else at[2])):
            return "out_of_reach"
        if z - at[2] > LONGEST_DROP:
            return "missed"
        [number] = self.held
        if not self._things.is_clear(at, self._things.described[number].size):
            return "occupied"
        self._things.put(number, at)
        return None


class Passing(NamedTuple):
    """A thing that a person has begun to take from an arm's fingers, or to put between them."""

    number: int
    person: str


class SimulatedFingers(SimulatedCarrier):
    """An arm's gripper, as people see it. They only begin to take or to give: the physics says what comes of it.

    Attributes:
        is_waiting: Whether the arm holds its gripper out.
        passing: What somebody's hand is busy with.
    """

    def __init__(self, payload: float, things: LooseThings, seed: int) -> None:
        super().__init__(payload, things, seed)
        self.is_waiting = False
        self.passing: Passing | None = None

    @property
    def is_tray(self) -> bool:
        return False

    @property
    def is_held_out(self) -> bool:
        return self.is_waiting and self.passing is None

    @property
    def receives(self) -> bool:
        return self.is_held_out and not self.held

    def load(self, number: int) -> None:
        self.passing = Passing(number, self._things.holder_of(number) or "")

    def unload(self, number: int, person: str) -> None:
        self.passing = Passing(number, person)

    def state(self) -> None:
        """The arm has its own sensors."""


def carrier_of(
    robot: Robot, world: World, floor: Floor, drive: DifferentialDrive, things: LooseThings, seed: int
) -> SimulatedCarrier | None:
    """Refuses a world that gives the robot more than it can hold."""
    held = [things.described[number] for number in things.held_by(ROBOT)]
    if held and not robot.carrier:
        raise refuse(held[0].where("with"), f'the robot "{robot.name}" has no `simple_gripper` or `tray` to hold this.')
    if robot.arm and robot.gripper and not robot.carrier:
        return SimulatedFingers(robot.arm.tool.payload, things, seed)
    if robot.simple_gripper is None:
        return robot.tray and SimulatedCarrier(robot.tray.payload, things, seed)
    if len(held) > 1:
        raise refuse(held[1].where("with"), "the robot's gripper holds only one thing.")
    return SimulatedGripper(robot.simple_gripper, world, floor, drive, things, seed)
