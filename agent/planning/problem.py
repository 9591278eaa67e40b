"""What a planner is given, and what it gives back."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

Atom = tuple[str, ...]  # a predicate and its arguments, as in ("on", "cup", "table")

AT = "at"  # the robot is at one place: to add ("at", x) removes any other, and costs the travel


class Variable(str):
    """In an operator's atom, the name of one of its parameters. Any other argument stands for itself."""


@dataclass(frozen=True)
class Operator:
    """An action as a planner sees it. `parameters` has the type of each, and `cost` is in seconds, bar travel."""

    name: str
    parameters: Mapping[str, str]
    requires: tuple[Atom, ...] = ()
    forbids: tuple[Atom, ...] = ()
    adds: tuple[Atom, ...] = ()
    removes: tuple[Atom, ...] = ()
    cost: float = 1.0


@dataclass(frozen=True)
class PlanningProblem:
    """Where things stand, and what is wanted.

    Attributes:
        objects: The names of each type. One name may be of several.
        facts: All that is true at the start.
        goal: What must be true at the end, and `goal_not` what must be false.
        lasting: Facts of the start that no operator removes, such as that a large table has room.
        travel: The time [s] from one place to another, which is infinite where there is no way.
    """

    operators: Sequence[Operator]
    objects: Mapping[str, Sequence[str]]
    facts: frozenset[Atom]
    goal: frozenset[Atom]
    goal_not: frozenset[Atom] = frozenset()
    lasting: frozenset[Atom] = frozenset()
    travel: Callable[[str, str], float] = field(default=lambda start, end: 0.0)


class PlanStep(NamedTuple):
    """An operator, with a name for each of its parameters in their order."""

    operator: str
    arguments: tuple[str, ...]

    def __str__(self) -> str:
        return f"{self.operator}({', '.join(self.arguments)})"


class NoPlan(NamedTuple):
    """Why there is no plan.

    `unreachable` are the goals that nothing can bring about, and `lacking` the facts for want of which that is so.
    With neither, the goals exclude each other, unless the planner `gave_up` at its limit.
    """

    unreachable: tuple[Atom, ...] = ()
    lacking: tuple[Atom, ...] = ()
    gave_up: bool = False
