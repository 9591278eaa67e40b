"""When the tree is ticked, and what its last tick gave."""

from collections.abc import Iterator
from contextlib import contextmanager

from ...behaviours.engine.status import RUNNING, Result
from ...behaviours.tree import Tree
from ...core.clock import Clock

RESTART_AFTER_FAULT = 5.0  # s


class TreeTicker:
    """Ticks whichever tree the robot lives by. `status` is the root's last, and None before the first tick.

    With `runs_once`, as for a tree that replaces the personality's, `ended` becomes true when the tree has finished.
    """

    def __init__(self, clock: Clock, runs_once: bool) -> None:
        self.status: Result | None = None
        self.ended = False
        self._clock = clock
        self._runs_once = runs_once
        self._suspended = False
        self._restart = clock.timer(0.0)

    def tick(self, tree: Tree) -> None:
        if self._suspended or self.ended or not self._restart.expired:
            return
        self.status = tree.tick()
        self.ended = self._runs_once and self.status is not RUNNING
        if tree.broke:  # it would most likely break again on every tick
            self._restart = self._clock.timer(RESTART_AFTER_FAULT)

    def run_again(self) -> None:
        self.ended = False

    def start_afresh(self) -> None:
        """For a new tree, which need not wait out the fault of the old."""
        self.run_again()
        self._restart = self._clock.timer(0.0)

    @contextmanager
    def suspended(self) -> Iterator[None]:
        """While a skill is run with no tree."""
        self._suspended = True
        try:
            yield
        finally:
            self._suspended = False
