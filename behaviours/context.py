"""All that one tree's nodes share. Nothing is shared between trees."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeVar

from ..configs.robot import Robot
from ..core.clock import Clock
from ..core.errors import ThymosError
from ..core.events import Events, Fault
from ..core.service import Service
from .status import Result

if TYPE_CHECKING:
    from .base import Node

S = TypeVar("S", bound=Service)


@dataclass(frozen=True)
class Vocabulary:
    """The names that literals of one port type may have, such as the places of a world."""

    singular: str
    names: Collection[str]
    knows: Callable[[str], object] | None = None
    binding: bool = True  # whether another name is an error, or only a warning


@dataclass
class Context:
    clock: Clock
    events: Events
    services: Iterable[Service] = ()
    robot: Robot | None = None
    vocabularies: Mapping[Any, Vocabulary] = field(default_factory=dict)
    stop_robot: Callable[[], None] = lambda: None
    woken: bool = False  # a node has asked for another pass at once
    visited: list[tuple["Node", Result]] | None = None  # kept only while py_trees drives the tick

    def __post_init__(self) -> None:
        self._by_type: dict[type, Any] = {type(one): one for one in (self.clock, self.events, *self.services)}

    def has(self, kind: type) -> bool:
        return kind in self._by_type

    def service(self, kind: type[S]) -> S:
        if kind not in self._by_type:
            raise ThymosError(f"it needs a robot's {kind.__name__}, and this tree runs without a robot.")
        return self._by_type[kind]

    def fault(self, error: ThymosError) -> None:
        self.stop_robot()
        self.events.emit(Fault(str(error)))
