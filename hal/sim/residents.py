"""People who live in the world: they move between places, go out, and answer, praise or ignore the robot."""

import math
import re
from collections import Counter
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass

import numpy as np

from ...configs.maps.site import Site
from ...configs.schemas.world import Resident, World
from ...core.clock import Clock
from ...core.geometry import Point, Pose
from ...core.grid import Clearance
from ...core.grid_search import find_way
from ...core.seeds import stream
from ..messages import CYCLE, Speech, Utterance
from .drive import PERSON_RADIUS, DifferentialDrive
from .floor import Floor
from .simulator import Looks

WALKING_SPEED = 0.9  # m/s
LEAST_ROOM, COMFORTABLE_ROOM = PERSON_RADIUS + 0.02, 0.55  # m
STANDING_ROOM = (0.75, 0.5, LEAST_ROOM + 0.05)  # m, from best to least: the best keeps people out of doorways
EARSHOT = 3.0  # m
ATTENTION = 30.0  # s for which someone who is spoken to stays put
STAY_SPREAD, OUTING_SPREAD = (0.4, 1.6), (0.5, 1.5)  # of a resident's `stays` and `out_for`

ANSWERS = ("Yes, I think so.", "Not today.", "Hard to say.", "I was wondering that myself.", "Mostly, yes.")
PRAISE = ("Well done!", "That was lovely.", "Bravo!", "Good robot!")

Waits = Generator[float, None, bool]  # yields the seconds until it next has something to do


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


class SimulatedResident:
    """One resident, who walks between places, goes out, and replies to the robot.

    Attributes:
        position: On the map, or None while they are out.
        facing: Their heading [rad].
    """

    def __init__(self, person: Resident, index: int, home: Household, seed: int) -> None:
        self._person = person
        self._home = home
        self._random = stream(seed, f"resident {index}")
        self._reply_random = stream(seed, f"temper {index}")
        self._places = [
            home.site.place_named(name) or name for name in person.visits or (() if person.at else home.site.places)
        ]
        self._wakes_at = self._attends_until = 0.0
        self._reply: tuple[float, str] | None = None
        self._replied = Counter[str]()  # how often each of their own replies has been given
        self._steps = self._live()
        self._centre: Point = (0.0, 0.0)  # of the place that they last chose
        self.position: Point | None = person.at.point if person.at else self._choose_spot()
        self.facing = person.at.yaw if person.at else self._towards(self._centre)

    @property
    def name(self) -> str:
        return str(self._person.name)

    @property
    def looks(self) -> Looks:
        return Looks(self._person.wears, self._person.gesture, self._person.posture, self.facing)

    def advance(self) -> Utterance | None:
        now = self._home.clock.now
        if now >= self._wakes_at and now >= self._attends_until:
            self._wakes_at = now + next(self._steps)
        if self._reply and now >= self._reply[0]:
            text = self._reply[1]
            self._reply = None
            return Utterance(text, self._person.name)
        return None

    def hear(self, speech: Speech) -> None:
        robot = self._home.robot.pose
        here = self.position
        if here is None or robot.distance_to(here) > EARSHOT or not self._home.floor.in_sight(robot.point, here):
            return
        own_reply = self._own_reply(speech.text)
        chance = self._person.praises if speech.sung else self._person.answers
        if self._reply_random.random() >= chance and own_reply is None:
            return
        over = self._home.clock.now + speech.seconds
        if own_reply == "":  # which is silence
            return
        if reply := own_reply or self._who_they_are(speech.text):
            self._reply = over + self._reply_random.uniform(0.5, 2.5), reply
            self._attends_until = over + ATTENTION
        elif speech.text.casefold().startswith("excuse me"):
            self._wakes_at = min(self._wakes_at, over if self._places else math.inf)
            self._attends_until = 0.0
        elif speech.sung or speech.text.rstrip().endswith("?"):
            self._reply = (
                over + self._reply_random.uniform(0.5, 2.5),
                self._reply_random.choice(PRAISE if speech.sung else ANSWERS),
            )
            self._attends_until = over + ATTENTION

    def _own_reply(self, line: str) -> str | None:
        for words, replies in self._person.replies.items():
            if words.casefold() in line.casefold():
                self._replied[words] += 1
                return str(replies[min(self._replied[words], len(replies)) - 1])
        return None

    def _who_they_are(self, line: str) -> str | None:
        """The true answer to "Are you Edith?"."""
        if not (asked := re.search(r"\bAre you ([^?]+)\?$", line)) or not asked[1][0].isupper():
            return None
        name = self._person.name
        return "Yes." if set(asked[1].casefold().split()) <= set(name.casefold().split()) else f"No, I am {name}."

    def _live(self) -> Iterator[float]:
        door = self._home.world.door
        while self._places:
            yield self._person.stays * self._random.uniform(*STAY_SPREAD)
            if door and self._random.random() < self._person.goes_out and (yield from self._walk(door)):
                self.position = None
                yield self._person.out_for * self._random.uniform(*OUTING_SPREAD)
            while self.position is None and door:
                if self._home.robot.pose.distance_to(door) > self._distance_kept() + 1.0:
                    self.position = door
                yield 1.0
            for _ in range(3):  # someone whose way is barred goes elsewhere
                if (spot := self._choose_spot()) and (yield from self._walk(spot)):
                    self.facing = self._towards(self._centre)
                    break
        yield math.inf

    def _choose_spot(self) -> Point | None:
        """Somewhere to stand near a place, and clear of places, the dock, the robot and everyone else."""
        home = self._home
        random = self._random
        self._centre = centre = home.site.places[random.choice(self._places)].point
        taken = [place.point for place in home.site.places.values()] + home.others() + [home.robot.pose.point]
        if dock := home.world.dock:
            taken += [dock.point, dock.outward(-0.8, 0.0).point]
        for needed in (*STANDING_ROOM, LEAST_ROOM):
            if needed == LEAST_ROOM:  # in a cramped home, people do stand on its places
                del taken[: len(home.site.places)]
            for _ in range(40):
                distance = random.uniform(
                    0.9 if needed > LEAST_ROOM else 0.0, 1.6 if needed > STANDING_ROOM[-1] else 3.0
                )
                heading = random.uniform(0, math.tau)
                spot = centre[0] + distance * math.cos(heading), centre[1] + distance * math.sin(heading)
                apart = min(math.dist(spot, point) for point in taken) >= home.robot_radius + 0.7
                if apart and home.room.at(spot) >= needed and home.room.between(centre, spot) > 0.05:
                    return spot
        return centre if math.dist(centre, taken[-1]) > 1.0 and home.room.at(centre) >= LEAST_ROOM else None

    def _towards(self, point: Point) -> float:
        return Pose(*(self.position or point)).bearing_to(point)

    def _distance_kept(self) -> float:
        """The distance [m] between centres that people keep from the robot, which is more when it is fast."""
        return self._home.robot_radius + PERSON_RADIUS + 0.15 + 1.2 * abs(self._home.robot.speed)

    def _walk(self, goal: Point) -> Waits:
        home = self._home
        for attempt in range(4):
            if self.position is None:
                return False
            room = home.room
            if attempt:  # the robot was in the way: wait a little, then go round it
                yield 2.0
                room = room.around(np.array([home.robot.pose.point]), home.robot_radius + 0.2, COMFORTABLE_ROOM)
            corners = find_way(room, self.position, goal, LEAST_ROOM, COMFORTABLE_ROOM)
            if corners is not None and (yield from self._follow([(x, y) for x, y in corners[1:].tolist()])):
                return True
        return False

    def _follow(self, corners: list[Point]) -> Waits:
        for corner in corners:
            while self.position and (left := math.dist(self.position, corner)) > 1e-6:
                x, y = self.position
                share = min(1.0, WALKING_SPEED * CYCLE / left)
                robot = self._home.robot.pose
                step = x + share * (corner[0] - x), y + share * (corner[1] - y)
                if robot.distance_to(step) < min(self._distance_kept(), robot.distance_to(self.position)):
                    return False
                self.facing = self._towards(corner)
                self.position = step
                yield 0.0
        return True
