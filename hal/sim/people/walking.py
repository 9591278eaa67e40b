"""How a simulated person finds somewhere to stand, and walks there clear of the furniture and the robot."""

import math
import random
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ....configs.maps.site import Site
from ....configs.schemas.world import PERSON_RADIUS, World
from ....core.clock import Clock
from ....core.geometry import Point, Pose, Vector
from ....core.grid import Clearance
from ....core.grid_search import find_way
from ...messages import CYCLE
from ..drive import DifferentialDrive
from ..floor import Floor

WALKING_SPEED = 0.9  # m/s
LEAST_ROOM, COMFORTABLE_ROOM = PERSON_RADIUS + 0.02, 0.55  # m
STANDING_ROOM = (0.75, 0.5, LEAST_ROOM + 0.05)  # m, from best to least: the best keeps people out of doorways
EARSHOT = 3.0  # m
EYES = 1.6  # m above the floor
_HEADINGS = np.linspace(0, math.tau, 24, endpoint=False)
_RINGS = np.vstack([r * np.column_stack([np.cos(_HEADINGS), np.sin(_HEADINGS)]) for r in np.arange(0.0, 3.0, 0.15)])

Waits = Generator[float, None, bool]  # yields the seconds until it next has something to do, and gives its success


def _never() -> bool:
    return False


@dataclass(frozen=True)
class Household:
    """What the residents of a world share.

    `room` is the clearance that they walk by; `others` gives where people are.
    """

    world: World
    site: Site
    floor: Floor
    room: Clearance
    robot: DifferentialDrive
    robot_radius: float
    clock: Clock
    others: Callable[[], list[Point]]

    @cached_property
    def _regions(self) -> NDArray[np.int32]:
        return self.room.regions(LEAST_ROOM)

    def are_joined(self, start: Point, end: Point) -> bool:
        """Whether a person may be able to walk from one to the other. A cramped start gets the benefit of doubt."""
        return self._regions[self.room.index(start)] in (0, self._regions[self.room.index(end)])

    def is_in_earshot(self, point: Point | None) -> bool:
        robot = self.robot.pose
        return point is not None and robot.distance_to(point) <= EARSHOT and self.floor.in_sight(robot.point, point)

    @property
    def distance_kept(self) -> float:
        """The distance [m] between centres that people keep from the robot, which is more when it is fast."""
        return self.robot_radius + PERSON_RADIUS + 0.15 + 1.2 * abs(self.robot.speed)


class Pedestrian:
    """A person's body.

    Attributes:
        position: On the map, or None while they are out.
        facing: Their heading [rad].
    """

    def __init__(self, home: Household) -> None:
        self._home = home
        self._stepped_at = -math.inf
        self.position: Point | None = None
        self.facing = 0.0

    @property
    def is_walking(self) -> bool:
        return self._home.clock.now - self._stepped_at < 1.0

    @property
    def from_robot(self) -> float:
        return self._home.robot.pose.distance_to(self.position) if self.position else math.inf

    def appear(self, point: Point | None) -> None:
        self.position = point

    def face(self, point: Point) -> None:
        self.facing = Pose(*(self.position or point)).bearing_to(point)

    def stand(self, pose: Pose) -> None:
        self.position = pose.point
        self.facing = pose.yaw

    def spot_near(self, centre: Point, chance: random.Random) -> Point | None:
        """Somewhere to stand near a place, and clear of places, the dock, the robot and everyone else."""
        home = self._home
        taken = [place.point for place in home.site.places.values()] + home.others() + [home.robot.pose.point]
        if dock := home.world.dock:
            taken += [dock.point, dock.outward(-0.8, 0.0).point]
        for needed in (*STANDING_ROOM, LEAST_ROOM):
            if needed == LEAST_ROOM:  # in a cramped home, people do stand on its places
                del taken[: len(home.site.places)]
            for _ in range(40):
                distance = chance.uniform(
                    0.9 if needed > LEAST_ROOM else 0.0, 1.6 if needed > STANDING_ROOM[-1] else 3.0
                )
                heading = chance.uniform(0, math.tau)
                spot = centre[0] + distance * math.cos(heading), centre[1] + distance * math.sin(heading)
                apart = min(math.dist(spot, point) for point in taken) >= home.robot_radius + 0.7
                if apart and home.room.at(spot) >= needed and home.room.between(centre, spot) > 0.05:
                    return spot
        return centre if math.dist(centre, taken[-1]) > 1.0 and home.room.at(centre) >= LEAST_ROOM else None

    def spots_by(self, target: Vector) -> Iterator[Point]:
        """Where they could stand and see a point: the nearest to it first, and of those the nearest to them."""
        home = self._home
        if (here := self.position) is None:
            return
        spots = _RINGS + target[:2]
        order = np.lexsort((np.hypot(*(spots - here).T), np.hypot(*_RINGS.T).round(3)))
        spots = spots[order][home.room.along(spots[order]) >= STANDING_ROOM[-1]]
        others = [point for point in home.others() if point != here]
        for x, y in spots.tolist():
            is_taken = any(math.dist((x, y), point) < 2.5 * PERSON_RADIUS for point in others)
            if is_taken or home.robot.pose.distance_to((x, y)) < home.distance_kept + 0.2:
                continue
            if home.are_joined(here, (x, y)) and not home.floor.hides((x, y, max(EYES, target[2])), target):
                yield x, y

    def walk_up_to(self, target: Vector, speed: float = WALKING_SPEED, until: Callable[[], bool] = _never) -> Waits:
        """Go as near to a point as there is room to stand."""
        for _ in range(3):
            spot = next(self.spots_by(target), None)
            if spot and (yield from self.walk(spot, speed, until)):
                self.face(target[:2])
                return True
            yield 1.0
        return False

    def walk(self, goal: Point, speed: float = WALKING_SPEED, until: Callable[[], bool] = _never) -> Waits:
        """It also succeeds as soon as `until` holds."""
        for attempt in range(4):
            if self.position is None:
                return False
            if attempt:  # the robot was in the way: wait a little, then go round it
                yield 2.0
            corners = self.way_to(goal, round_robot=attempt > 0)
            if corners is not None and (yield from self.walk_along(corners, speed, until)):
                return True
        return False

    def way_to(self, goal: Point, round_robot: bool = False) -> list[Point] | None:
        home = self._home
        room = home.room
        if round_robot:
            room = room.around(np.array([home.robot.pose.point]), home.robot_radius + 0.2, COMFORTABLE_ROOM)
        corners = self.position and find_way(room, self.position, goal, LEAST_ROOM, COMFORTABLE_ROOM)
        return None if corners is None else [(x, y) for x, y in corners[1:].tolist()]

    def walk_along(self, corners: Sequence[Point], speed: float, until: Callable[[], bool]) -> Waits:
        """Fails rather than come too near the robot."""
        home = self._home
        for corner in corners:
            while self.position and (left := math.dist(self.position, corner)) > 1e-6:
                if until():
                    return True
                x, y = self.position
                share = min(1.0, speed * CYCLE / left)
                robot = home.robot.pose
                step = x + share * (corner[0] - x), y + share * (corner[1] - y)
                if robot.distance_to(step) < min(home.distance_kept, robot.distance_to(self.position)):
                    return False
                self.face(corner)
                self.position = step
                self._stepped_at = home.clock.now
                yield 0.0
        return True
