"""What a simulated person does with things when the robot asks: takes, gives, loads and unloads them."""

import math
import random
from collections.abc import Callable, Generator

from ....configs.schemas.world import PERSON_RADIUS
from ....core.geometry import Vector
from ..things.carriers import SimulatedCarrier
from ..things.loose_things import LooseThings
from .cues import Cue, means_anything, name_in, things_meant
from .walking import Household, Pedestrian, Waits

ARMS_LENGTH = 0.7  # m from a person's side to the robot's
HANDLING_TIME = (1.0, 3.0)  # s


class Hands:
    """One person's dealings with things, each as steps to be run in turn. `say` is given what they have to tell."""

    def __init__(
        self,
        name: str,
        walker: Pedestrian,
        home: Household,
        things: LooseThings,
        carrier: SimulatedCarrier,
        chance: random.Random,
        say: Callable[[str], None],
    ) -> None:
        self._name = name
        self._walker = walker
        self._home = home
        self._things = things
        self._carrier = carrier
        self._chance = chance
        self._say = say

    def take_offered(self) -> Waits:
        if (yield from self._step_up()) and self._carrier.is_offering:
            self._carrier.unload(self._carrier.held[0], self._name)
            return True
        return False

    def has(self, cue: Cue) -> bool:
        return bool(self._named(cue, self._things.held_by(self._name)))

    def give(self, cue: Cue) -> Waits:
        own = self._named(cue, self._things.held_by(self._name))
        if not own:
            return self._decline("I do not have that.")
        return (yield from self._hand_over(own[0]))

    def load(self, cue: Cue) -> Waits:
        """Fetch a thing, unless they have it, and put it on the tray."""
        if own := self._named(cue, self._things.held_by(self._name)):
            return (yield from self._hand_over(own[0]))
        lying = self._lying_in(cue.place)
        here = self._walker.position or self._home.robot.pose.point
        found = self._named(cue, list(lying))
        if not found:
            return self._decline("I cannot find it.")
        number = min(found, key=lambda one: math.dist(here, lying[one][:2]))
        if not self._carrier.bears(number):
            return self._decline("It is too heavy.")
        if not (yield from self._go_to(lying[number])):
            return self._decline("I cannot get there.")
        if self._things.lying().get(number) != lying[number]:
            return self._decline("I cannot find it.")
        self._things.give(number, self._name)
        return (yield from self._hand_over(number))

    def unload(self, cue: Cue) -> Waits:
        """Take a thing from the tray, and keep it or lay it on the furniture that the robot named."""
        furniture = name_in(cue.place, self._home.site.furniture)
        found = self._named(cue, self._carrier.held)
        if not found or (cue.place and furniture is None):
            return self._decline("I cannot find it.")
        number = found[0]
        spot = self._things.free_spot(self._things.described[number], furniture) if furniture else None
        if furniture and spot is None:
            return self._decline("There is no room.")
        if not (yield from self._step_up()) or number not in self._carrier.held:
            return False
        self._carrier.unload(number, self._name)
        if furniture and spot and (excuse := (yield from self._lay(number, furniture, spot))):
            yield from self._hand_over(number)
            return self._decline(excuse)
        return True

    def _lay(self, number: int, furniture: str, spot: Vector) -> Generator[float, None, str | None]:
        """Gives why they could not."""
        thing = self._things.described[number]
        if not (yield from self._go_to(spot)):
            return "I cannot get there."
        at = spot if self._things.is_clear(spot, thing.size) else self._things.free_spot(thing, furniture)
        if at is None:
            return "There is no room."
        if number in self._things.held_by(self._name):
            self._things.put(number, at)
        return None

    def _named(self, cue: Cue, numbers: list[int]) -> list[int]:
        meant = things_meant(cue.thing, self._things.described, self._home.site.kinds)
        is_at_hand = cue.kind != "load" and means_anything(cue.thing)
        return [number for number in numbers if is_at_hand or number in meant]

    def _lying_in(self, place: str) -> dict[int, Vector]:
        site = self._home.site
        name = name_in(place, [*site.furniture, *site.rooms])
        if name is None or name in site.furniture:
            return self._things.lying(name)
        return {number: at for number, at in self._things.lying().items() if site.rooms[name].contains(at[:2])}

    def _hand_over(self, number: int) -> Waits:
        if not self._carrier.bears(number):
            return self._decline("It is too heavy.")
        if (yield from self._step_up()) and self._carrier.receives and number in self._things.held_by(self._name):
            self._carrier.load(number)
            return True
        return False

    def _go_to(self, at: Vector) -> Waits:
        if not (yield from self._walker.walk_up_to((at[0], at[1], at[2] + 0.05))):
            return False
        yield self._chance.uniform(*HANDLING_TIME)
        return True

    def _step_up(self) -> Waits:
        """Come within reach of the robot, and spend a moment there."""
        robot = self._home.robot
        for _ in range(3):
            if not self._is_within_reach():
                yield from self._walker.walk_up_to((*robot.pose.point, 1.0), until=self._is_within_reach)
            if self._is_within_reach():
                self._walker.face(robot.pose.point)
                yield self._chance.uniform(*HANDLING_TIME)
                if self._is_within_reach():
                    return True
        return False

    def _is_within_reach(self) -> bool:
        is_near = self._walker.from_robot <= self._home.robot_radius + PERSON_RADIUS + ARMS_LENGTH
        return is_near and self._home.is_in_earshot(self._walker.position)

    def _decline(self, excuse: str) -> bool:
        self._say(excuse)
        return False
