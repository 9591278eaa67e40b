"""Things, followed from one sighting to the next: what was seen where and when, and what has gone."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment

from ...configs.maps.site import Site
from ...configs.schemas.errand_parts import ThingDetector
from ...core.geometry import Point, Points, Pose, Vector
from ...hal.messages import ThingSighting
from .habits import Habits
from .sight import clear_of_people, clear_of_walls, passes
from .tally import Tally

ROBOT = "robot"  # the holder of what the robot carries
UNNAMED_THING = "thing"  # the label of what the robot was handed, and has yet to see
SAME_LABEL, OTHER_LABEL = 0.25, 0.1  # m within which a sighting may be of a thing that is known
LABEL_PENALTY = 0.15  # m
SURE_SHARE = 0.6  # of the looks at a thing that must agree
GONE_AFTER = 8  # looks in a row that should have shown it
GLIMPSE_LASTS = 4.0  # s for which something that is not yet confirmed is kept
SURE_RANGE = 0.75  # of the detector's range, within which a thing that is not seen is missed
MOST_THINGS = 1000


@dataclass(eq=False)
class SeenThing:
    """Something that the robot has seen. `point` is the middle of its underside, on the map.

    Attributes:
        spot: The furniture that it lies on, or else the room or the place where it lies loose.
        label: What it is, once enough looks agree.
        holder: `ROBOT`, or the person who has it.
        came_from: Where the robot last took it from, and `moved_for` the errand for which it last delivered it.
    """

    number: int
    point: Vector
    size: Vector
    spot: str
    seen_at: float
    label: str = ""
    colour: str | None = None
    holder: str = ""
    mass: float | None = None
    came_from: str = ""
    moved_for: str = ""
    seen_from: Point | None = None
    looks: int = 0
    misses: int = 0
    labels: Tally = field(default_factory=Tally)
    colours: Tally = field(default_factory=Tally)

    @property
    def position(self) -> Point:
        return self.point[0], self.point[1]

    @property
    def middle(self) -> Vector:
        return *self.position, self.point[2] + self.size[2] / 2

    @property
    def width(self) -> float:
        return max(self.size[:2])

    @property
    def called(self) -> str:
        """With its colour, as in "red cup"."""
        return f"{self.colour} {self.label}" if self.colour and self.colour not in self.label else self.label


class GoneThing(NamedTuple):
    """Where and when a thing was last seen, which was not there later."""

    spot: str
    seen_at: float


class ThingTracker:
    """The things that the robot knows of. Times are the run's [s].

    Attributes:
        known: Those that are confirmed.
        gone: By label, the last of each that has disappeared.
        looked_at: When each spot was last looked over, whole.
        looks: How many samples the detector has given.
        moves: How often the robot has taken or delivered something.
    """

    def __init__(self, site: Site, detector: ThingDetector | None) -> None:
        self.known: list[SeenThing] = []
        self.gone: dict[str, GoneThing] = {}
        self.looked_at: dict[str, float] = {}
        self.habits = Habits()
        self.looks = 0
        self.moves = 0
        self.numbered = 0
        self._site = site
        self._detector = detector or ThingDetector.read({})
        self._glimpses: list[SeenThing] = []

    @property
    def held(self) -> SeenThing | None:
        return next((thing for thing in self.known if thing.holder == ROBOT), None)

    def on(self, spot: str) -> list[SeenThing]:
        return [thing for thing in self.known if thing.spot == spot and not thing.holder]

    def lying_at(self, point: Vector, within: float = OTHER_LABEL) -> SeenThing | None:
        """The thing that nobody holds whose middle is nearest to a point, if that is `within` this distance [m]."""
        near = (one for one in self.known if not one.holder and math.dist(one.middle, point) <= within)
        return min(near, key=lambda one: math.dist(one.middle, point), default=None)

    def spot_at(self, point: Vector) -> str:
        position = point[0], point[1]
        under = {
            name: distance
            for name, piece in self._site.furniture.items()
            if abs(point[2] - piece.height) < 0.15 and (distance := piece.distance_to(position)) < 0.12
        }
        return min(under, key=under.__getitem__) if under else self._site.area_at(position)

    def see(self, sightings: Sequence[ThingSighting], pose: Pose, people: Points, now: float) -> None:
        self.looks += 1
        self._glimpses = [one for one in self._glimpses if now - one.seen_at < GLIMPSE_LASTS]
        reach = self._detector.range + SAME_LABEL
        near = [one for one in (*self.known, *self._glimpses) if pose.distance_to(one.position) < reach]
        near = [one for one in near if not one.holder]
        placed = [one._replace(point=(*pose.outward(*one.point[:2]).point, one.point[2])) for one in sightings]
        matches = _match(placed, near)
        for index, sighting in enumerate(placed):
            thing = matches.get(index) or self._glimpse(sighting, now)
            thing.seen_from = pose.point
            self._update(thing, sighting, now)
        unseen = [one for one in near if one not in matches.values()]
        for thing in self.in_plain_view(unseen, near, pose, people):
            thing.misses += 1
            if thing.misses >= GONE_AFTER:
                self.lose(thing)

    def lose(self, thing: SeenThing) -> None:
        """It is not where it was."""
        if thing in self.known:
            self.known = [one for one in self.known if one is not thing]
            if not thing.holder:
                self.gone[thing.label] = GoneThing(thing.spot, thing.seen_at)

    def note_look(self, spot: str, began: float, now: float) -> None:
        """All of a spot has been looked over since `began`, so what was not seen there has gone."""
        self.looked_at[spot] = now
        for thing in self.on(spot):
            if thing.seen_at < began:
                self.lose(thing)

    def note_taken(self, thing: SeenThing, mass: float, now: float) -> None:
        thing.came_from = thing.holder or thing.spot
        thing.mass = mass
        self._move(thing, ROBOT, now)

    def note_put(self, thing: SeenThing, point: Vector, spot: str, now: float) -> None:
        thing.point = point
        thing.spot = spot
        self._move(thing, "", now)

    def note_given(self, thing: SeenThing, person: str, now: float) -> None:
        self._move(thing, person, now)

    def unseen_thing(self, label: str, point: Vector, now: float) -> SeenThing:
        """Something that it has come by without seeing it."""
        self.numbered += 1
        return SeenThing(self.numbered, point, (0.08, 0.08, 0.1), "", now, label, labels=Tally(label))

    def _move(self, thing: SeenThing, holder: str, now: float) -> None:
        thing.holder = holder
        thing.seen_at = now
        thing.misses = 0
        self.moves += 1
        if thing not in self.known:
            self.known = [*self.known, thing]
            self.gone.pop(thing.label, None)

    def _glimpse(self, sighting: ThingSighting, now: float) -> SeenThing:
        self._glimpses.append(thing := SeenThing(0, sighting.point, sighting.size, "", now))
        return thing

    def _update(self, thing: SeenThing, sighting: ThingSighting, now: float) -> None:
        thing.looks += 1
        thing.misses = 0
        thing.seen_at = now
        thing.point = _towards(thing.point, sighting.point, max(0.3, 1 / thing.looks))
        thing.size = _towards(thing.size, sighting.size, max(0.05, 1 / thing.looks))
        thing.labels.add(sighting.label)
        thing.colours.add(sighting.colour)
        thing.colour = thing.colours.verdict(0.5) or thing.colour
        thing.spot = self.spot_at(thing.point)
        if (label := thing.labels.verdict(SURE_SHARE)) and label != thing.label:
            self._confirm(thing, label)

    def _confirm(self, thing: SeenThing, label: str) -> None:
        """If it had another name, then it is another thing, in the place of the first."""
        if thing.label != UNNAMED_THING:
            self.numbered += 1
            thing.number = self.numbered
            thing.mass = None
            thing.moved_for = ""
        thing.label = label
        self.habits.note(label, thing.spot)
        self.gone.pop(label, None)
        self._glimpses = [one for one in self._glimpses if one is not thing]
        others = sorted((one for one in self.known if one is not thing), key=lambda one: one.seen_at)
        self.known = [*others[1 - MOST_THINGS :], thing]

    def in_plain_view(
        self, things: list[SeenThing], screens: list[SeenThing], pose: Pose, people: Points
    ) -> list[SeenThing]:
        """Those that a look from this pose should show."""
        detector = self._detector
        ahead = [
            thing
            for thing in things
            if pose.distance_to(thing.position) < SURE_RANGE * detector.range
            and abs(pose.bearing_to(thing.position)) < detector.fov / 2 - 0.12
            and thing.point[2] < detector.height
        ]
        if not ahead:
            return []
        points = np.array([thing.position for thing in ahead])
        is_clear = clear_of_walls(self._site, pose.point, points) & clear_of_people(pose.point, points, people)
        middles = np.array([thing.middle for thing in ahead])
        is_clear &= ~hidden_by(screens, (*pose.point, detector.height), middles)
        return [thing for thing, clear in zip(ahead, is_clear.tolist(), strict=True) if clear]


def _towards(old: Vector, new: Vector, share: float) -> Vector:
    x, y, z = (before + share * (after - before) for before, after in zip(old, new, strict=True))
    return x, y, z


def _match(sightings: Sequence[ThingSighting], things: Sequence[SeenThing]) -> dict[int, SeenThing]:
    """The known thing that each sighting is of, by its index. One thing is seen at most once in a look."""
    if not (sightings and things):
        return {}
    barred = 100.0
    costs = np.full((len(sightings), len(things)), barred)
    for row, sighting in enumerate(sightings):
        for column, thing in enumerate(things):
            apart = math.dist(sighting.point, thing.point)
            is_same = sighting.label == (thing.label or thing.labels.leader)
            if apart < (SAME_LABEL if is_same else OTHER_LABEL):
                costs[row, column] = apart + LABEL_PENALTY * (not is_same) + 0.05 * (not thing.label)
    rows, columns = linear_sum_assignment(np.minimum(costs, 2 * SAME_LABEL))
    return {int(row): things[column] for row, column in zip(rows, columns, strict=True) if costs[row, column] < barred}


def hidden_by(screens: Sequence[SeenThing], eye: Vector, targets: NDArray[np.float64]) -> NDArray[np.bool_]:
    """Whether the line of sight to each target (x, y, z) may pass through a thing. None hides what is within it."""
    if not screens:
        return np.zeros(len(targets), np.bool_)
    positions = np.array([screen.position for screen in screens])
    share, aside = passes(eye[:2], targets[:, :2], positions)
    tops = np.array([screen.point[2] + screen.size[2] for screen in screens])
    widths = np.array([screen.width for screen in screens])
    is_apart = np.linalg.norm(targets[:, None, :2] - positions[None], axis=2) > [
        min(one.size[:2]) / 2 + 0.02 for one in screens
    ]
    is_in_line = (share > 0) & (share < 1) & (aside < 0.6 * widths + 0.015)
    return (is_in_line & is_apart & (eye[2] + share * (targets[:, 2:] - eye[2]) < tops + 0.04)).any(axis=1)
