"""A loaded tree, and the loading of one that runs with no robot."""

import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from py_trees.visitors import VisitorBase

from ..configs.schemas.scenario import InlineTree
from ..core.clock import Clock, WallClock
from ..core.errors import InputError, Location, Problem, ThymosError, raise_errors
from ..core.events import Event, Events, Fault, Notice
from .engine.blackboard import Blackboard
from .engine.context import Context
from .engine.node import NodeError
from .engine.status import FAILURE, RUNNING, Result
from .loading.builder import Builder, Options
from .loading.reachability import dead_branches
from .loading.registry import Registry, enums_in, load_registry

MOST_PASSES = 50  # in one tick; an endless Repeat of an instant child would otherwise never give way


class Tree:
    """A behaviour tree that is loaded and ready to tick.

    `root` is a py_trees behaviour, and `blackboard` is the main tree's. `warnings` are those found in loading it.
    py_trees' visitors that are put in `visitors` see every tick.
    """

    def __init__(
        self,
        source: Path | InlineTree,
        registry: Registry,
        context: Context,
        entries: Mapping[str, Any] | None = None,
        options: Options | None = None,
    ) -> None:
        self.blackboard = Blackboard()
        self._context = context
        self.visitors: list[VisitorBase] = []
        self.broke = False  # whether the last pass ended in an exception
        context.enums = enums_in(registry)
        for key, value in (entries or {}).items():
            self.blackboard[key] = value
        builder = Builder(registry, context, options or Options())
        try:
            self.root = builder.build_file(source, self.blackboard)
        except InputError as error:
            raise InputError(*_in_order([*builder.problems, *error.problems])) from None
        problems = [*builder.problems, *builder.wiring.dataflow.unwritten(), *dead_branches(self.root)]
        self.warnings = tuple(raise_errors(_in_order(problems)))

    def tick(self) -> Result:
        """One pass, and more at once for as long as a node asks to be woken."""
        for _ in range(MOST_PASSES - 1):
            if (result := self._pass()) is not RUNNING or not self._context.woken:
                return result
        return self._pass()

    def halt(self) -> None:
        """Interrupt whatever is running. The next tick starts afresh."""
        self.root.reset()

    def close(self) -> None:
        """Halt, and shut down the py_trees behaviours in the tree."""
        self.halt()
        self.root.shut_down_all()

    def _pass(self) -> Result:
        """A node that raises stops the robot, halts the whole tree, and makes the pass a FAILURE."""
        self._context.woken = False
        self.broke = False
        try:
            result = self._visit() if self.visitors else self.root.execute()
        except NodeError as error:
            result = FAILURE
            self.broke = True
            try:
                self._context.fault(error)
            finally:
                self.root.reset()
        if result is not RUNNING:
            self.root.reset()
        return result

    def _visit(self) -> Result:
        for visitor in self.visitors:
            visitor.initialise()
        result, visited = self.root.execute_visited()
        for node in visited:
            for visitor in self.visitors:
                if not visitor.full:
                    node.visit(visitor)
        for visitor in self.visitors:
            for node in self.root.iterate() if visitor.full else ():
                node.visit(visitor)
            visitor.finalise()
        return result


class SteppedTree(Tree):
    """A tree that can also be run one pass at a time, as a dry run needs."""

    def single_pass(self) -> Result:
        """Exactly one pass, even if a node asks to be woken."""
        return self._pass()


def _in_order(problems: list[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda problem: (str(problem.where.file), problem.where.line or 0))


def load_tree(
    source: str | Path,
    *,
    nodes: Iterable[object] = (),
    blackboard: Mapping[str, Any] | None = None,
    clock: Clock | None = None,
    main: str | None = None,
    dialect: int | None = None,
) -> Tree:
    """A tree that runs with no robot, from a file or from XML. `nodes` are marked with `@node`.

    Timers read `clock`, by default the wall's. Raises `InputError` with every problem. Since there is no robot to
    keep alive, an exception in a node halts the tree and is raised from `tick`, as a `ThymosError`.
    """
    clock = clock or WallClock()
    events = Events(clock)
    events.listen(_raise_faults)
    xml = isinstance(source, str) and source.lstrip("\ufeff \t\r\n").startswith("<")
    tree = InlineTree(str(source), Location(None, 1)) if xml else Path(source)
    return Tree(
        tree, load_registry(nodes=nodes), Context(clock, events), blackboard, Options(dialect=dialect, main=main)
    )


def _raise_faults(_: float, event: Event) -> None:
    if isinstance(event, Fault):
        raise ThymosError(event.text)
    if isinstance(event, Notice):
        warnings.warn(event.text, stacklevel=2)
