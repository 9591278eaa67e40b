"""Scenario files: a personality in a world, what happens to it, and what must come of that."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date as Date
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator

from ...core.calendar import parse_date, parse_time_of_day
from ...core.errors import Location, Problem, suggest
from ..maps.graph_file import EarlierMap, load_earlier_map
from ..maps.ros_map import RosMap
from ..reading.document import Scalar, place_of, read_document
from ..reading.fields import (
    Count,
    Entries,
    PointField,
    PoseField,
    Positive,
    Seconds,
    Share,
    Span,
    VectorField,
    existing,
    listed,
)
from ..reading.section import Section, check_format, show
from ..shipped import find
from .personality import ENERGY, Personality, RobotField, load_personality
from .tasks import TaskOrder, TaskStatus
from .things import ROBOT, ThingPlace, ThingPosition
from .world import World, load_world

DEFAULT_DURATION = 600.0  # s
HARDEST_PUSH = 2000.0  # N


@dataclass(frozen=True)
class InlineTree:
    """A tree's XML, written in another file. `where` is its first line."""

    xml: str
    where: Location


def _tree(value: Any) -> Path | InlineTree:
    if not (isinstance(value, str) and value.lstrip().startswith("<")):
        return find("tree", value)
    file, line = place_of(value)
    block = isinstance(value, Scalar) and value.quoted and "\n" in value  # after `|`, the text starts a line lower
    line = line or 1
    return InlineTree(str(value), Location(file, line + 1 if block else line))


def _known(backend: str) -> str:
    return backend.lower() if backend.lower() in ("flat", "mujoco", "ros2") else backend


def _backend(value: Any) -> str:
    if not isinstance(value, str | Path):
        raise ValueError(f"expected the name of a backend, but found {show(value)}.")
    return str(existing(value)) if str(value).lower().endswith(".py") else _known(str(value))


def _start_time(value: Any) -> float | Literal["now"]:
    return "now" if str(value).strip().lower() == "now" else parse_time_of_day(value)


class Push(Section):
    """A force on a link of the arm, along the map's axes. `at` is in the link's frame; by default, its middle."""

    link: str
    force: VectorField
    lasts: Span = Field(0.1, alias="for")
    at: VectorField | None = None

    def problems(self) -> Iterator[Problem]:
        if math.hypot(*self.force) > HARDEST_PUSH:
            yield Problem(self.where("force"), f"a push is at most {HARDEST_PUSH:g} N.")


class ThingMove(ThingPosition):
    """A thing that is put somewhere else, by nobody whom the robot could see."""

    thing: str


class ScenarioEvent(Section):
    """Something that a scenario makes happen `at` a time [s]: words, a task, a power cut, or a mishap.

    `by` is who says the words, if not the operator. `restart` is how long the power is cut for [s].
    """

    at: Seconds
    say: str | None = None
    by: str | None = None
    task: TaskOrder | None = None
    restart: Seconds | None = None
    fault: str | None = None
    lasts: Span | None = Field(None, alias="for")
    entries: Entries = Field(default_factory=dict, alias="set")
    carry: PoseField | None = None
    push: Push | None = None
    move: ThingMove | None = None

    def problems(self) -> Iterator[Problem]:
        kinds = (self.say, self.task, self.restart, self.fault or None, self.entries or None, self.carry, self.push)
        if sum(kind is not None for kind in (*kinds, self.move)) != 1:
            message = "an event has one of `say`, `task`, `restart`, `fault`, `set`, `carry`, `push` and `move`."
            yield Problem(self.where(), message)
        elif self.by and self.say is None:
            yield Problem(self.where("by"), "`by` is who says the words, and this event has no `say`.")
        elif self.lasts and not self.fault:
            yield Problem(self.where("for"), "`for` is how long a fault lasts, and this event has none.")


class ReachExpectation(Section):
    """A place or a point that the robot must come `within` a distance [m] of, perhaps `by` a time [s]."""

    place: str | None = None
    at: PointField | None = None
    within: Positive = 0.3
    by: Seconds | None = None

    def problems(self) -> Iterator[Problem]:
        if (self.place is None) == (self.at is None):
            yield Problem(self.where(), "reach has either `place` or `at: [x, y]`.")


class SaidExpectation(Section):
    """Words that the robot must say: perhaps with someone near, and perhaps exactly so many `times`."""

    text: str
    to: str | None = None
    times: Count | None = None


class ThingExpectation(ThingPlace):
    """Where a thing must be at the end. Of several with one name, any will do."""

    name: str

    def problems(self) -> Iterator[Problem]:
        if (self.on is None) == (self.holder is None):
            yield Problem(self.where(), "a thing is expected either `on` furniture or `with` a person or the robot.")


def _said(value: Any) -> Any:
    return value if isinstance(value, dict | SaidExpectation) else {"text": value}


SaidList = Annotated[tuple[Annotated[SaidExpectation, BeforeValidator(_said)], ...], BeforeValidator(listed)]


class Expectations(Section):
    """A scenario's `expect`: what must come of the run for it to pass."""

    tree: Literal["SUCCESS", "FAILURE", "RUNNING"] | None = None
    collisions: Count | None = None
    falls: Count | None = None
    faults: Count | None = None
    arm_hits: Count | None = None
    reach: Annotated[tuple[ReachExpectation, ...], BeforeValidator(listed)] = ()
    goals: dict[str, Count] = Field(default_factory=dict)
    duties: dict[str, Count] = Field(default_factory=dict)
    tasks: dict[str, TaskStatus] = Field(default_factory=dict)
    things: Annotated[tuple[ThingExpectation, ...], BeforeValidator(listed)] = ()
    said: SaidList = ()
    never_said: SaidList = ()
    lowest_battery: Share | None = None


class Scenario(Section):
    """A scenario file: all that is needed to start a life, bar the seed."""

    format: int = 1
    personality: Annotated[Personality, PlainValidator(load_personality)] = Field(
        default_factory=lambda: load_personality("companion")
    )
    robot: RobotField | None = None
    backend: Annotated[str, PlainValidator(_backend)] | None = None
    world: Annotated[World | RosMap, PlainValidator(load_world)] = Field(default_factory=lambda: load_world("home"))
    start: PoseField | None = None
    battery: Share = 0.8
    drives: dict[str, Share] = Field(default_factory=dict)
    tree: Annotated[Path | InlineTree, PlainValidator(_tree)] | None = None
    dialect: Annotated[int, Field(ge=3, le=4)] | None = None
    blackboard: Entries = Field(default_factory=dict)
    date: Annotated[Date, PlainValidator(parse_date)] | None = None
    time_of_day: Annotated[float | Literal["now"], PlainValidator(_start_time)] | None = None
    duration: Span = DEFAULT_DURATION
    mapping: bool = False
    extend_map: Annotated[EarlierMap, PlainValidator(load_earlier_map)] | None = None
    close_loops: bool = True
    models: bool = False
    events: tuple[ScenarioEvent, ...] = ()
    expect: Expectations = Field(default_factory=lambda: Expectations.read({}))

    @property
    def map_files(self) -> tuple[Path, ...]:
        maps = [self.world] if isinstance(self.world, RosMap) else [self.world.map, self.world.keep_out]
        return tuple(file for one in (*maps, self.extend_map) if one for file in one.files)

    @property
    def simplest_backend(self) -> str:
        uneven = isinstance(self.world, World) and self.world.terrain is not None
        robot = self.robot or self.personality.robot
        return "mujoco" if uneven or robot.legs or robot.arm else "flat"

    def problems(self) -> Iterator[Problem]:
        needs = self.personality.needs
        goals = self.personality.goals
        if self.mapping and not (robot := self.robot or self.personality.robot).ranger:
            yield Problem(
                self.where("mapping"), f'mapping needs a lidar or a depth_camera, and "{robot.name}" has neither.'
            )
        if self.extend_map and not self.mapping:
            yield Problem(self.where("extend_map"), "a map is extended only with `mapping: true`.")
        if self.date and self.time_of_day == "now":
            yield Problem(self.where("date"), 'the time of day "now" is on today\'s date, so leave this out.')
        yield from self._strangers()
        yield from self._unknown_things()
        for name in self.drives:
            if name == ENERGY:
                yield Problem(self.where("drives", name), "energy follows the battery. Set `battery` instead.")
            elif name not in needs:
                yield Problem(self.where("drives", name), f'"{name}" is not a need. {suggest(name, needs, "needs")}')
        for key, noun, known in (("goals", "goal", goals), ("duties", "duty", self.personality.duties)):
            for name in getattr(self.expect, key):
                if name not in known:
                    yield Problem(
                        self.expect.where(key, name), f'"{name}" is not a {noun}. {suggest(name, known, key)}'
                    )

    def _strangers(self) -> Iterator[Problem]:
        residents = [person.name for person in self.world.residents] if isinstance(self.world, World) else []
        for said in (*self.expect.said, *self.expect.never_said):
            if said.to and said.to not in residents:
                advice = suggest(said.to, residents, "people")
                yield Problem(said.where("to"), f'nobody in the world is called "{said.to}". {advice}')
        for said in self.expect.never_said:
            if said.times is not None:
                yield Problem(said.where("times"), "`times` goes under `said`.")

    def _unknown_things(self) -> Iterator[Problem]:
        mentions: list[tuple[ThingPlace, str, str]] = [(one, "name", one.name) for one in self.expect.things]
        mentions += [(event.move, "thing", event.move.thing) for event in self.events if event.move]
        if not mentions:
            return
        world = self.world if isinstance(self.world, World) else World.read({})
        names = {thing.name for thing in world.things if thing.name}
        for place, key, name in mentions:
            if name not in names:
                yield Problem(place.where(key), f'there is no thing called "{name}". {suggest(name, names, "things")}')
            yield from place.unknown_names(world.furniture, [person.name for person in world.residents])
            if isinstance(place, ThingMove) and place.holder == ROBOT:
                yield Problem(
                    place.where("with"), "a thing cannot be moved to the robot, which must take it or be given it."
                )

    def warnings(self) -> Iterator[Problem]:
        for event in self.events:
            if event.at >= self.duration:
                message = f"this event never happens: the scenario ends at {self.duration:g} s."
                yield Problem(event.where("at"), message, "warning")


def load_scenario(source: str | Path | dict[str, Any]) -> Scenario:
    """A scenario from its file, or from its keys. Raises `InputError` with every problem in it."""
    if isinstance(source, dict):
        return Scenario.read(source)
    document = read_document(Path(source))
    check_format(document)
    return Scenario.read(document)
