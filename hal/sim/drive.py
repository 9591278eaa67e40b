"""The base as it really moves, and what it touches."""

import math

from ...configs.schemas.robot import Base
from ...configs.schemas.world import PERSON_RADIUS
from ...core.geometry import Point, Pose, clamp, format_point, wrap
from ..messages import CYCLE
from .floor import Floor
from .ray_casting import gap
from .slip import WheelSlip

TOUCH = 0.003  # m; a gap under this presses the bumper
PARTED = 0.02  # m; a contact is over once the gap has grown to this
LONGEST_STEP = 0.04  # m between checks for contact, so that a fast robot cannot pass through a thin wall


class DifferentialDrive:
    """A differential drive with acceleration limits. What it runs into stops it.

    `speed` and `turn` are the body's. The limits hold for the wheels, which may `slip`.
    """

    def __init__(self, base: Base, floor: Floor, start: Pose, seed: int = 0) -> None:
        self._base = base
        self.slip = WheelSlip(base, seed)
        self._floor = floor
        self._body = base.shape
        self._reach = base.outer_radius + PERSON_RADIUS + PARTED
        self._gap, self._bearing = floor.nearest(start, self._body)
        self._against_wall = False
        self._against_people: set[int] = set()
        self.pose = start
        self.speed = self.turn = 0.0
        self.contact: float | None = None  # its bearing
        self.collisions = self.bumped = 0

    def advance(self, speed: float, turn: float, people: dict[int, Point]) -> None:
        """Spend a cycle heading for these velocities."""
        was_moving = bool(self.speed or self.turn)
        if speed or turn or was_moving:
            self._move(speed, turn)
        self.contact = wrap(self._bearing) if self._gap < TOUCH else None
        if people or self._against_people:
            self._meet(people, was_moving or bool(self.speed or self.turn))

    def follow(self, pose: Pose, speed: float, turn: float, touch: Point | None, people: dict[int, Point]) -> None:
        """Keep up with a body that physics has moved."""
        self.pose = pose
        self.speed = speed
        self.turn = turn
        self.contact = pose.bearing_to(touch) if touch else None
        self._meet(people, bool(speed or turn))

    def place(self, pose: Pose) -> None:
        between, bearing = self._floor.nearest(pose, self._body)
        if between < TOUCH:
            raise ValueError(f"there is no room for the robot at {format_point(pose.point)}.")
        self.pose = pose
        self._gap = between
        self._bearing = bearing

    def _answer(self, command: float, velocity: float) -> float:
        """A first-order lag behind the command times a gain. Friction ends its tail."""
        response = self._base.response
        kept = math.exp(-CYCLE / response.lag) if response.lag else 0.0
        velocity = kept * velocity + (1 - kept) * response.gain * command
        return 0.0 if command == 0 and abs(velocity) < 0.005 else velocity

    def _move(self, speed: float, turn: float) -> None:
        base = self._base
        wheel_speed, wheel_turn = self.slip.counted(self.speed, self.turn)
        speed, turn = self._answer(speed, wheel_speed), self._answer(turn, wheel_turn)
        speed, turn = clamp(speed, -base.max_speed, base.max_speed), clamp(turn, -base.max_turn, base.max_turn)
        speed = clamp(speed, wheel_speed - base.max_accel * CYCLE, wheel_speed + base.max_accel * CYCLE)
        turn = clamp(turn, wheel_turn - base.max_turn_accel * CYCLE, wheel_turn + base.max_turn_accel * CYCLE)
        speed, turn = self.slip.moved(speed, turn)
        distance = (self.speed + speed) / 2 * CYCLE
        angle = (self.turn + turn) / 2 * CYCLE
        self.speed, self.turn = speed, turn
        steps = 1 + int((abs(distance) + abs(angle) * base.outer_radius) / LONGEST_STEP)
        for _ in range(steps):
            if not self._try(distance / steps, angle / steps):
                for halving in range(1, 7):  # creep up to the contact
                    self._try(distance / steps / 2**halving, angle / steps / 2**halving)
                self.speed = self.turn = 0.0
                break
        if self._gap < TOUCH and not self._against_wall:
            self.collisions += 1
        self._against_wall = self._gap < (PARTED if self._against_wall else TOUCH)

    def _try(self, distance: float, angle: float) -> bool:
        pose = self.pose.along_arc(distance, angle)
        between, bearing = self._floor.nearest(pose, self._body)
        if between <= 0:
            return False
        self.pose = pose
        self._gap = between
        self._bearing = bearing
        return True

    def _meet(self, people: dict[int, Point], moving: bool) -> None:
        """People are soft: touching one is counted and felt, and does not stop the wheels."""
        x, y, yaw = self.pose
        against = set()
        for person, point in people.items():
            if math.hypot(point[0] - x, point[1] - y) > self._reach:
                continue
            between = gap(point[0] - x, point[1] - y, yaw, self._body, 0.0, 0.0, PERSON_RADIUS)
            if between < TOUCH:
                self.contact = self.pose.bearing_to(point)
            if person in self._against_people:
                if between < PARTED:
                    against.add(person)
            elif between < TOUCH:
                against.add(person)
                if moving:
                    self.collisions += 1
                else:
                    self.bumped += 1
        self._against_people = against
