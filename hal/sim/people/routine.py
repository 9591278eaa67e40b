"""What a simulated resident does when left alone: stays, moves between places, goes out and comes back."""

import math
import random
from collections.abc import Callable, Iterator

from ....configs.schemas.world import Resident
from ....core.geometry import Point
from .walking import Household, Pedestrian, Waits

STAY_SPREAD, OUTING_SPREAD = (0.4, 1.6), (0.5, 1.5)  # of a resident's `stays` and `out_for`
MET_WITHIN, MET_BEARING = 2.0, 0.7  # m and rad
SETTLED_WITHIN = 3.0  # m of the place to which their routine keeps them
MET_AFTER = 1.0  # s for which the robot has stood so


class DailyRoutine:
    """A resident's own life. Each method that yields gives the seconds until there is next something to do.

    `places` are those that they go between, except while `kept_to` gives the place of this hour.
    """

    def __init__(
        self,
        person: Resident,
        walker: Pedestrian,
        home: Household,
        chance: random.Random,
        kept_to: Callable[[], str | None],
    ) -> None:
        self._kept_to = kept_to
        self._person = person
        self._walker = walker
        self._home = home
        self._chance = chance
        self._centre: Point = (0.0, 0.0)  # of the place that they last chose
        self._waits_to_be_met = person.waits_to_be_met
        self._was_spoken_to = False
        names = person.visits or (() if person.at else home.site.places)
        self.places = [home.site.place_named(name) or name for name in names]
        if person.at and not kept_to():
            walker.stand(person.at)
        else:
            walker.appear(self._choose_spot())
            walker.face(self._centre)
        self._left_from = walker.position

    def note_spoken_to(self) -> None:
        self._was_spoken_to = True

    def live(self) -> Iterator[float]:
        walker = self._walker
        door = self._home.world.door
        if self._waits_to_be_met and self.places:
            yield from self._wait_to_be_met()
            yield from self._move_on()
        while self.places or self._kept_to():
            yield self._person.stays * self._chance.uniform(*STAY_SPREAD)
            if self._kept_to():
                if not self._is_settled():
                    yield from self._move_on()
                continue
            if door and self._chance.random() < self._person.goes_out and (yield from walker.walk(door)):
                walker.appear(None)
                yield self._person.out_for * self._chance.uniform(*OUTING_SPREAD)
            if door:
                yield from self._come_in(door)
            yield from self._move_on()
        yield math.inf

    def stay_away(self, is_away: Callable[[], bool]) -> Iterator[float]:
        """Leave, for as long as `is_away` holds, and then live on."""
        walker = self._walker
        door = self._home.world.door
        self._left_from = walker.position or self._left_from
        if door:
            yield from walker.walk(door)
        walker.appear(None)
        while is_away():
            yield 1.0
        if entrance := door or self._left_from:
            yield from self._come_in(entrance)
        if door or self._kept_to() or not self.places:
            yield from self.move_and_live()
        else:
            yield from self.live()

    def move_and_live(self) -> Iterator[float]:
        """Go to where they should now be, and then live on."""
        walker = self._walker
        if self.places or self._kept_to():
            yield from self._move_on()
        elif at := self._person.at:
            for _ in range(10):
                if (yield from walker.walk(at.point)):
                    walker.stand(at)
                    break
        yield from self.live()

    def _wait_to_be_met(self) -> Iterator[float]:
        met_for = 0.0
        while met_for <= MET_AFTER and not self._was_spoken_to:
            met_for = met_for + 0.25 if self._is_met() else 0.0
            yield 0.25
        self._waits_to_be_met = False
        yield 2.0

    def _is_met(self) -> bool:
        robot = self._home.robot
        here = self._walker.position
        if here is None or robot.speed or robot.turn or self._walker.from_robot > MET_WITHIN:
            return False
        return abs(robot.pose.bearing_to(here)) <= MET_BEARING and self._home.is_in_earshot(here)

    def _come_in(self, entrance: Point) -> Iterator[float]:
        home = self._home
        while self._walker.position is None:
            if home.robot.pose.distance_to(entrance) > home.distance_kept + 1.0:
                self._walker.appear(entrance)
            yield 1.0

    def _move_on(self) -> Waits:
        for _ in range(3):  # someone whose way is barred goes elsewhere
            if (spot := self._choose_spot()) and (yield from self._walker.walk(spot)):
                self._walker.face(self._centre)
                return True
        return False

    def _is_settled(self) -> bool:
        here = self._walker.position
        return here is not None and math.dist(here, self._next_place()) <= SETTLED_WITHIN

    def _next_place(self) -> Point:
        site = self._home.site
        name = self._kept_to() or self._chance.choice(self.places)
        return site.places[site.place_named(name) or name].point

    def _choose_spot(self) -> Point | None:
        self._centre = self._next_place()
        return self._walker.spot_near(self._centre, self._chance)
