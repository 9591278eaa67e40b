"""Everyone in a simulated world: residents, and recorded walkers who give way to nobody."""

from collections.abc import Iterator

import numpy as np

from ...configs.schemas.world import Crowd, World
from ...core.clock import Clock
from ...core.geometry import Point
from ..messages import Speech, Utterance
from .drive import DifferentialDrive
from .floor import Floor
from .residents import STANDING_ROOM, Household, SimulatedResident
from .simulator import Looks

HEIGHTS = {"standing": 1.7, "sitting": 1.2, "lying": 0.4}  # m


class People:
    """Everyone in a simulated world: its residents and its recorded walkers.

    `positions` has a number and a point for each person who is present.
    """

    def __init__(
        self, world: World, floor: Floor, robot: DifferentialDrive, robot_radius: float, clock: Clock, seed: int
    ) -> None:
        self._clock = clock
        self._residents: list[SimulatedResident] = []
        self.positions: dict[int, Point] = {}
        self._walkers = [  # rows of time, x, y
            np.column_stack([track[:, 0] * crowd.frame_time - crowd.start, track[:, 1:]]).T
            for crowd in world.people
            if isinstance(crowd, Crowd)
            for track in crowd.tracks.walkers
        ]
        self._spans = np.array([(walker[0, 0], walker[0, -1]) for walker in self._walkers])
        if world.residents:
            room = floor.room(max(STANDING_ROOM))
            home = Household(
                world, world.site, floor, room, robot, robot_radius, clock, lambda: list(self.positions.values())
            )
            for index, person in enumerate(world.residents):
                self._residents.append(SimulatedResident(person, index, home, seed))
                self._locate()
        self._locate()

    def advance(self) -> list[Utterance]:
        """Move everyone on to the clock's time, and return what they say."""
        said = [words for resident in self._residents if (words := resident.advance())]
        self._locate()
        return said

    def by_name(self) -> dict[str, Point | None]:
        """Where each resident is, or None for one who is out."""
        return {resident.name: resident.position for resident in self._residents}

    def looks(self) -> dict[str, Looks]:
        return {resident.name: resident.looks for resident in self._residents}

    def figures(self) -> Iterator[tuple[Point, float]]:
        """Where each person who is present is, and how high they reach [m]."""
        for person, point in self.positions.items():
            yield point, HEIGHTS[self._residents[person].looks.posture if person >= 0 else "standing"]

    def facing(self, person: int) -> float:
        if person >= 0:
            return self._residents[person].facing
        times, xs, ys = self._walkers[-1 - person]
        span = [self._clock.now - 0.5, self._clock.now + 0.5]
        return float(np.arctan2(np.diff(np.interp(span, times, ys)), np.diff(np.interp(span, times, xs)))[0])

    def hear(self, speech: Speech) -> None:
        for resident in self._residents:
            resident.hear(speech)

    def _locate(self) -> None:
        self.positions = {index: person.position for index, person in enumerate(self._residents) if person.position}
        if self._walkers:
            now = self._clock.now
            for index in np.flatnonzero((self._spans[:, 0] <= now) & (now <= self._spans[:, 1])).tolist():
                times, xs, ys = self._walkers[index]
                self.positions[-1 - index] = float(np.interp(now, times, xs)), float(np.interp(now, times, ys))
