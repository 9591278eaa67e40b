"""Asking someone who stands in the way to move."""

import math

import numpy as np

from ...core.geometry import Point, Points
from ...hal.messages import CYCLE
from ...perception.scene.people import SAME_PERSON, Person
from ..body import Body
from ..skill import Cause, Outcome, Steps
from .planner import PERSON_RADIUS

SOMEONE_IN_THE_WAY = "someone is in the way"
ASK_WITHIN = 1.5  # m from the robot's front
ASK_AFTER = 4.0  # s of waiting
ASK_AGAIN_AFTER = 8.0  # s
PACING = 3.0  # times as long, while the robot still moves
ELBOW_ROOM = 0.25  # m between the robot's side and someone, under which they hinder it
IN_SIGHT = 1.5  # s since they were seen
REMEMBERED = 60.0  # s, the same, for someone whom the scans still show
PATIENCE = 30.0  # s


class WayAsker:
    """Asks whoever keeps the robot waiting to move, now and then. `person` is that one, if there is one."""

    def __init__(self, body: Body) -> None:
        self._body = body
        self._asks_in = ASK_AFTER
        self._stands_at: Point | None = None
        self.person: Person | None = None

    def wait(self, way: Points) -> None:
        """Call it in each cycle in which the robot cannot go on along these points of the map."""
        self.person = person_on(self._body, way, ELBOW_ROOM)
        self._count_down(self.person, CYCLE)

    def go_on(self, way: Points) -> None:
        """Call it in each other cycle. A robot that tries one side of someone and then the other asks too, later."""
        self.person = None
        if self._body.beliefs.people:
            self._count_down(person_on(self._body, way, ELBOW_ROOM), CYCLE / PACING)

    def _count_down(self, person: Person | None, seconds: float) -> None:
        body = self._body
        if not (person and person.standing and body.excuse_me):
            return
        if self._stands_at and math.dist(self._stands_at, person.point) > SAME_PERSON:
            self._asks_in = ASK_AFTER
        self._stands_at = person.point
        self._asks_in -= seconds
        if self._asks_in < 0:
            self._asks_in = ASK_AGAIN_AFTER
            body.say(body.excuse_me())


def person_on(body: Body, way: Points, gap: float) -> Person | None:
    """Someone nearby, whom the robot would pass with less than this gap [m]."""
    beliefs = body.beliefs
    base = body.robot.base
    people = [person for person in beliefs.people if beliefs.time - person.seen_at < IN_SIGHT]
    if body.last_in_the_way and _is_still_there(body, body.last_in_the_way):
        people.append(body.last_in_the_way)
    for person in people:
        is_near = beliefs.pose.distance_to(person.point) < ASK_WITHIN + base.shape[0]
        if is_near and np.hypot(*(way - person.point).T).min() < base.half_width + PERSON_RADIUS + gap:
            body.last_in_the_way = person
            return person
    return None


def _is_still_there(body: Body, person: Person) -> bool:
    """A base with no room to turn may have them outside its detector's view. Its scans then show whether they stay."""
    beliefs = body.beliefs
    if not person.standing or beliefs.time - person.seen_at > REMEMBERED:
        return False
    returns = beliefs.surroundings()
    return bool((np.hypot(*(returns - beliefs.pose.inward(*person.point).point).T) < PERSON_RADIUS).any())


def wait_for_way(body: Body, point: Point) -> Steps:
    """Stand until nobody is on the straight way to a point on the map, and ask anyone who is to move."""
    asker = WayAsker(body)
    timer = body.clock.timer(PATIENCE)
    way = np.linspace(body.beliefs.pose.point, point, 20)
    while person_on(body, way, 0.05):
        if timer.expired:
            return Outcome(False, SOMEONE_IN_THE_WAY, Cause.NO_WAY)
        asker.wait(way)
        yield
    return Outcome(True)
