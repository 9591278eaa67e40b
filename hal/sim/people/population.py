"""Everyone in a simulated world: residents, and recorded walkers who give way to nobody."""

from collections.abc import Iterable, Iterator

import numpy as np

from ....configs.schemas.world import Crowd, World
from ....core.calendar import DAY
from ....core.clock import Clock
from ....core.geometry import Point, Pose
from ...interface import Setup
from ...messages import Appearance, Speech, Utterance
from ..drive import DifferentialDrive
from ..floor import Floor
from ..simulator import Looks
from ..things.carriers import SimulatedCarrier
from ..things.loose_things import LooseThings
from .appearances import AppearanceSensor
from .cues import cue_in, is_vocative, name_asked_about
from .residents import HeardLine, SimulatedResident
from .walking import STANDING_ROOM, Household

FACED_WITHIN = 2.2  # m
FACED_BEARINGS = (0.25, 0.7)  # rad; someone who is squarely ahead comes before a nearer one to the side
HEIGHTS = {"standing": 1.7, "sitting": 1.2, "lying": 0.4}  # m


class People:
    """Everyone in a simulated world: its residents and its recorded walkers.

    `positions` has a number and a point for each person who is present.
    """

    def __init__(
        self,
        setup: Setup,
        world: World,
        floor: Floor,
        robot: DifferentialDrive,
        things: LooseThings,
        carrier: SimulatedCarrier | None,
        clock: Clock,
    ) -> None:
        self._clock = clock
        self._robot = robot
        self._carrier = carrier
        self._addressee: SimulatedResident | None = None  # of the robot's last line
        self._sensor = None
        if (detector := setup.robot.person_detector) and (detector.describes or setup.robot.recogniser):
            self._sensor = AppearanceSensor(setup.robot, detector, world.residents, setup.seed)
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
            radius = setup.robot.base.outer_radius
            home = Household(world, world.site, floor, room, robot, radius, clock, lambda: [*self.positions.values()])
            began = setup.weekday * DAY + setup.time_of_day
            for index, person in enumerate(world.residents):
                resident = SimulatedResident(person, index, home, things, carrier, setup.seed, began)
                self._residents.append(resident)
                self._locate()
        self._locate()

    def advance(self) -> list[Utterance]:
        """Move everyone on to the clock's time, and return what they say."""
        if self._addressee and self._carrier and self._carrier.is_held_out:
            self._addressee.attend_to_gripper()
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
            return self._residents[person].looks.facing
        times, xs, ys = self._walkers[-1 - person]
        span = [self._clock.now - 0.5, self._clock.now + 0.5]
        return float(np.arctan2(np.diff(np.interp(span, times, ys)), np.diff(np.interp(span, times, xs)))[0])

    def appearances(self, people: Iterable[int]) -> tuple[Appearance, ...] | None:
        """What the robot makes of those whom it has detected, if it has the sensors."""
        if self._sensor is None:
            return None
        appearances = []
        for person in people:
            resident = self._residents[person] if person >= 0 else None
            looks = resident.looks if resident else Looks(None, None, "standing", self.facing(person))
            pose = Pose(*self.positions[person], looks.facing)
            appearances.append(self._sensor.appearance(self._robot.pose, pose, resident and resident.name, looks))
        return tuple(appearances)

    def hear(self, speech: Speech) -> None:
        """A line is for the one whom it calls by name, or else for the one whom the robot faces, or is nearest."""
        hearers = sorted((one for one in self._residents if one.is_in_earshot), key=lambda one: one.from_robot)
        ahead = (one for bearing in FACED_BEARINGS for one in hearers if self._is_faced(one, bearing))
        faced = next(ahead, hearers[0] if hearers else None)
        self._addressee = next((one for one in hearers if is_vocative(one.name, speech.text)), faced)
        words = "" if speech.sung or not hearers else speech.text
        cue = cue_in(words)
        asked_name = name_asked_about(words, [one.name for one in self._residents])
        for one in hearers:
            one.hear(HeardLine(speech, cue, asked_name, one is self._addressee, one is faced))

    def _is_faced(self, resident: SimulatedResident, bearing: float) -> bool:
        is_ahead = resident.position is not None and abs(self._robot.pose.bearing_to(resident.position)) <= bearing
        return is_ahead and resident.from_robot <= FACED_WITHIN

    def _locate(self) -> None:
        self.positions = {index: person.position for index, person in enumerate(self._residents) if person.position}
        if self._walkers:
            now = self._clock.now
            for index in np.flatnonzero((self._spans[:, 0] <= now) & (now <= self._spans[:, 1])).tolist():
                times, xs, ys = self._walkers[index]
                self.positions[-1 - index] = float(np.interp(now, times, xs)), float(np.interp(now, times, ys))
