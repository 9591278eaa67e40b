"""A simulated person who follows the robot, or leads it."""

import math
import random
from collections.abc import Callable

from ....core.geometry import Point, Vector
from ...messages import CYCLE
from .cues import name_in
from .walking import STANDING_ROOM, WALKING_SPEED, Household, Pedestrian, Waits

BEHIND = 1.1  # m between the centres of the robot and of someone who follows it
HEMMED_IN = 0.1  # m beyond the distance that they keep from the robot
LETS_IT_PASS = 2.0  # m within which a follower waits, while the robot is heading their way
PATIENCE = 60.0  # s for which a follower waits with a robot that stands still
NEW_WAY_AFTER = 0.5  # s
LEADING_SPEED = 0.35  # m/s
WAITS_BEYOND = 2.5  # m; a leader waits for a robot that is further behind
LEADERS_PATIENCE = 300.0  # s


class Escort:
    """One person's walks with the robot, each as steps to be run in turn."""

    def __init__(self, walker: Pedestrian, home: Household, chance: random.Random, say: Callable[[str], None]) -> None:
        self._walker = walker
        self._home = home
        self._chance = chance
        self._say = say
        self._own_choice: str | None = None  # kept until they have got there
        self._is_in_the_way = False

    def make_way(self) -> None:
        """Have a follower step aside."""
        self._is_in_the_way = True

    def follow(self, furthest: float = math.inf) -> Waits:
        """Walk behind the robot, until it has stood for long or they have walked `furthest` [m]."""
        home = self._home
        walker = self._walker
        goal = home.robot.pose.point
        moved_at = home.clock.now
        walked = 0.0
        self._is_in_the_way = False
        while (here := walker.position) and home.clock.now - moved_at < PATIENCE and walked < furthest:
            if home.robot.speed or home.robot.turn:
                moved_at = home.clock.now
            if home.room.at(home.robot.pose.point) >= STANDING_ROOM[-1]:  # the robot fits where a person does not
                goal = home.robot.pose.point
            if self._is_in_the_way:
                yield from self.step_aside(here)
            elif not self._is_close_behind() and (way := walker.way_to(goal)):
                yield from self._walk_a_moment(way)
                walked += math.dist(here, walker.position or here)
            yield 0.0 if walker.position != here else 4 * CYCLE
        return False

    def _walk_a_moment(self, way: list[Point]) -> Waits:
        clock = self._home.clock
        ends = clock.now + NEW_WAY_AFTER
        return self._walker.walk_along(way, WALKING_SPEED, lambda: clock.now >= ends or self._is_close_behind())

    def _is_close_behind(self) -> bool:
        here = self._walker.position
        is_ahead = here is not None and abs(self._home.robot.pose.bearing_to(here)) < math.pi / 2
        is_near = self._walker.from_robot <= (LETS_IT_PASS if is_ahead else BEHIND)
        return is_near and self._home.is_in_earshot(here)

    def step_aside(self, here: Point) -> Waits:
        """To the nearest spot that is well off the line from the robot through them, or else to the furthest."""
        robot = self._home.robot.pose
        line = robot.outward(0.0, 0.0, robot.bearing_to(here))
        wide = self._home.robot_radius + 0.8
        spots = list(self._walker.spots_by((*here, 1.0)))
        if robot.distance_to(here) < self._home.distance_kept + HEMMED_IN:  # they first back away from it
            spots = [one for one in spots if line.inward(*one).x > robot.distance_to(here)] or spots
            yield from self._walker.walk_along(spots[:1], WALKING_SPEED, lambda: False)
        spot = max(spots, key=lambda one: min(abs(line.inward(*one).y), wide), default=None)
        if spot:
            yield from self._walker.walk(spot)
            yield 3.0
        self._is_in_the_way = False
        return spot is not None

    def lead(self, words: str, usual: str | None, waits: bool) -> Waits:
        """Walk to the place that the words name, or else to the `usual` one, or else to one of their own choice."""
        site = self._home.site
        name = name_in(words, site.destinations) or usual or self._choose()
        if name is None:
            self._say("I do not know where to go.")
            return False
        target = self._target(name)
        if waits:
            while (yield from self._walker.walk_up_to(target, LEADING_SPEED, self._is_too_far)) and self._is_too_far():
                if not (yield from self._wait_for(lambda: self._walker.from_robot < WAITS_BEYOND - 0.3)):
                    return False
        if not (yield from self._walker.walk_up_to(target, LEADING_SPEED if waits else WALKING_SPEED)):
            self._say("I cannot get there.")
            return False
        if not (yield from self._wait_for(lambda: self._home.is_in_earshot(self._walker.position))):
            return False
        self._own_choice = None
        self._say("Here we are.")
        return True

    def _is_too_far(self) -> bool:
        return self._walker.from_robot > WAITS_BEYOND

    def _wait_for(self, has_come: Callable[[], bool]) -> Waits:
        gives_up_at = self._home.clock.now + LEADERS_PATIENCE
        while not has_come() and self._home.clock.now < gives_up_at:
            self._walker.face(self._home.robot.pose.point)
            yield 4 * CYCLE
        self._walker.face(self._home.robot.pose.point)
        return has_come()

    def _choose(self) -> str | None:
        places = self._home.site.places
        others = [
            name for name, place in places.items() if self._home.robot.pose.distance_to(place.point) > WAITS_BEYOND
        ]
        if self._own_choice is None and places:
            self._own_choice = self._chance.choice(others or list(places))
        return self._own_choice

    def _target(self, name: str) -> Vector:
        site = self._home.site
        if place := site.place_named(name):
            return (*site.places[place].point, 1.0)
        piece = site.furniture[site.furniture_named(name) or name]
        return (*piece.centre, piece.height + 0.05)
