"""A loaded tree."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..configs.scenario import InlineTree
from ..core.errors import InputError, raise_errors
from .base import NodeError
from .blackboard import Blackboard
from .builder import Builder
from .context import Context
from .registry import Registry
from .status import FAILURE, RUNNING, Result

MOST_PASSES = 50  # in one tick; an endless Repeat of an instant child would otherwise never give way


class Tree:
    """Raises `InputError` with every problem, if any is an error. Otherwise they are in `warnings`."""

    def __init__(
        self, source: Path | InlineTree, registry: Registry, context: Context, entries: Mapping[str, Any] | None = None
    ) -> None:
        self.blackboard, self._context = Blackboard(), context
        for key, value in (entries or {}).items():
            self.blackboard[key] = value
        self.broke = False  # whether the last pass ended in an exception
        builder = Builder(registry, context)
        try:
            self.root = builder.build_file(source, self.blackboard)
        except InputError as error:
            raise InputError(*builder.problems, *error.problems) from None
        self.warnings = raise_errors(sorted(builder.problems, key=lambda p: (str(p.where.file), p.where.line or 0)))

    def tick(self) -> Result:
        """One pass, and more at once for as long as a node asks to be woken."""
        for _ in range(MOST_PASSES - 1):
            if (result := self.one_pass()) is not RUNNING or not self._context.woken:
                return result
        return self.one_pass()

    def one_pass(self) -> Result:
        """A node that raises stops the robot, halts the whole tree, and makes the pass a FAILURE."""
        self._context.woken = self.broke = False
        try:
            result = self.root.execute()
        except NodeError as error:
            self._context.fault(error)
            result, self.broke = FAILURE, True
        if result is not RUNNING:
            self.root.reset()
        return result

    def halt(self) -> None:
        self.root.reset()
