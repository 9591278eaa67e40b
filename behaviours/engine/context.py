"""All that one tree's nodes share. Nothing is shared between trees."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast

from py_trees.behaviour import Behaviour

from ...configs.schemas.robot import Robot
from ...core.clock import Clock
from ...core.errors import ThymosError
from ...core.events import Events, Fault
from ...core.service import Service
from ...core.stopwatch import Stopwatch
from ...skills.skill import Outcome, Skill
from .blackboard import Entry
from .status import Result

S = TypeVar("S", bound=Service)


@dataclass(frozen=True)
class Vocabulary:
    """The names that literals of one port type may have, such as the places of a world."""

    singular: str
    names: Collection[str]
    knows: Callable[[str], object] | None = None
    binding: bool = True  # whether another name is an error, or only a warning


@dataclass
class PauseSwitch:
    """The way by which a tree takes over the command "pause".

    While any node in `holders` is running, "pause" sets `on` for that node to act upon, and does not freeze the tree.
    """

    on: bool = False
    holders: set[Behaviour] = field(default_factory=set)

    def turn(self, on: bool) -> None:
        self.on = on


@dataclass
class Context:
    """What the nodes of one tree share: the clock, the events, the services and the robot's description.

    `may_assume_zero` and `skill_stub` serve dry runs. The first says whether an unwritten entry may count as 0. The
    second stands in for the runner: it gives a skill's outcome, or None while the skill goes on.
    """

    clock: Clock
    events: Events
    services: Iterable[Service] = ()
    robot: Robot | None = None
    vocabularies: Mapping[Any, Vocabulary] = field(default_factory=dict)
    stop_robot: Callable[[], None] = lambda: None
    may_assume_zero: Callable[[Entry], bool] = lambda _: False
    skill_stub: Callable[[Skill], Outcome | None] | None = None
    enums: dict[str, Any] = field(default_factory=dict)  # the names that scripts know
    pause_switch: PauseSwitch = field(default_factory=PauseSwitch)
    woken: bool = False  # a node has asked for another pass at once
    grafts: int = field(default=0, kw_only=True)  # how often the tree's shape has changed since it was loaded
    visited: list[tuple[Behaviour, Result]] | None = None  # kept only while py_trees drives the tick
    stopwatch: Stopwatch = field(default=cast(Stopwatch, None), kw_only=True)  # left out, it makes its own

    def __post_init__(self) -> None:
        self._by_type: dict[type, Any] = {Clock: self.clock, Events: self.events} | {
            type(one): one for one in self.services
        }
        self.stopwatch = self.stopwatch or Stopwatch(self.events)

    def count_graft(self) -> None:
        self.grafts += 1

    def has(self, kind: type) -> bool:
        return kind in self._by_type

    def service(self, kind: type[S]) -> S:
        if kind not in self._by_type:
            raise ThymosError(f"it needs a robot's {kind.__name__}, and this tree runs without a robot.")
        return self._by_type[kind]

    def fault(self, error: ThymosError) -> None:
        self.stop_robot()
        self.events.emit(Fault(str(error)))
