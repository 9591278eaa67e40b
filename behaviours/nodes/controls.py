"""Sequences, fallbacks and parallels. Each also descends from its py_trees kin, so that displays draw it as one."""

from typing import ClassVar

from py_trees import composites

from ...core.errors import ThymosError
from ..engine.declaration import node
from ..engine.node import Control
from ..engine.ports import Input
from ..engine.status import FAILURE, IDLE, RUNNING, SKIPPED, SUCCESS, Result

NODE_GROUP = "BehaviorTree.CPP"


class _Sequential(Control):
    """The base class of controls that tick children one after another, and resume at the one that is running.

    With `yields`, it can be interrupted between children that finish at once. With `keeps_place`, it does not start
    over after it has ended early or been halted.
    """

    continues_on: ClassVar[Result]  # the result on which it moves to the next child
    yields: ClassVar[bool] = False
    keeps_place: ClassVar[bool] = False
    memory = True
    _index = _skipped = 0

    def act(self) -> Result:
        children = self.nodes
        if self.status is IDLE:
            self._skipped = 0
        self.status = RUNNING
        while self._index < len(children):
            child = children[self._index]
            instant = child.status is IDLE
            result = child.execute()
            if result is RUNNING:
                return RUNNING
            if result is not self.continues_on and result is not SKIPPED:
                self._end_early()
                return result
            self._index += 1
            if result is SKIPPED:
                self._skipped += 1
            elif self.yields and instant and self._index < len(children):
                return self.wake()
        skipped = self._skipped
        self._index = 0
        self._skipped = 0
        self.reset_children()
        return SKIPPED if skipped == len(children) else self.continues_on

    def _end_early(self) -> None:
        for child in self.nodes[self._index if self.keeps_place else 0 :]:
            child.reset()
        if not self.keeps_place:
            self.halted()

    def halted(self) -> None:
        if not self.keeps_place:
            self._index = self._skipped = 0


@node
class Sequence(_Sequential, composites.Sequence):
    """Runs its children in order, and fails as soon as one does."""

    continues_on = SUCCESS


@node
class AsyncSequence(Sequence):
    """A Sequence that can be interrupted between children that finish at once."""

    yields = True


@node
class SequenceWithMemory(AsyncSequence):
    """A Sequence that keeps its place after a failure or an interruption, and starts over only once it is done."""

    keeps_place = True

    @property
    def kept_place(self) -> int:
        return self._index

    def go_on_from(self, place: int) -> None:
        self._index = place


@node
class SequenceStar(Sequence):
    """Version 3: a Sequence that keeps its place after a failure, and starts over after an interruption."""

    keeps_place = True

    def halted(self) -> None:
        self._index = self._skipped = 0


@node
class Fallback(_Sequential, composites.Selector):
    """Tries its children in order, and succeeds as soon as one does."""

    continues_on = FAILURE


@node
class AsyncFallback(Fallback):
    """A Fallback that can be interrupted between children that fail at once."""

    yields = True


class _Reactive(Control):
    """The base class of controls that start from the first child on every tick.

    The child that runs is ticked before the others are halted.
    """

    continues_on: ClassVar[Result]
    memory = False

    def act(self) -> Result:
        self.status = RUNNING
        continues_on = self.continues_on
        outcome = SKIPPED
        for child in self.nodes:
            result = child.execute()
            if result is continues_on:
                outcome = result
            elif result is SKIPPED:
                child.reset()
            elif result is RUNNING:
                for other in self.nodes:
                    if other.status is not IDLE and other is not child:
                        other.reset()
                return RUNNING
            else:
                outcome = result
                break
        self.reset_children()
        return outcome


@node
class ReactiveSequence(_Reactive, composites.Sequence):
    """A Sequence that ticks the earlier children again on every tick, so that they guard the later ones."""

    continues_on = SUCCESS


@node
class ReactiveFallback(_Reactive, composites.Selector):
    """A Fallback that ticks the earlier children again on every tick, so that they can take over."""

    continues_on = FAILURE


class _Concurrent(Control, composites.Parallel):
    """The base class of controls that run all their children together."""

    _results: dict[int, Result] | None = None

    def _count(self, written: int, port: str) -> int:
        count = max(0, len(self.nodes) + written + 1) if written < 0 else written
        if count > len(self.nodes):
            raise ThymosError(f"{port} is {count}, and there are only {len(self.nodes)} children.")
        return count

    def _finish(self, result: Result) -> Result:
        self._results = None
        self.reset_children()
        return result

    def halted(self) -> None:
        self._results = None

    def setup(self, **kwargs: object) -> None:
        """There is no py_trees policy to validate."""


@node
class Parallel(_Concurrent):
    """Runs its children together until enough succeed or fail, then halts the rest."""

    success_count = Input(int, "How many must succeed; -1 is all, -2 all but one.", -1)
    failure_count = Input(int, "How many failures fail it; -1 is all.", 1)

    def act(self) -> Result:
        total = len(self.nodes)
        written = self.success_count
        needed = self._count(written, "success_count")
        fatal = self._count(self.failure_count, "failure_count")
        self.status = RUNNING
        self._results = results = self._results or {}
        successes = sum(result is SUCCESS for result in results.values())
        failures = len(results) - successes
        skipped = 0
        for index, child in enumerate(self.nodes):
            if index not in results:
                result = child.execute()
                if result is SKIPPED:
                    skipped += 1
                elif result is not RUNNING:
                    results[index] = result
                    if result is SUCCESS:
                        successes += 1
                    elif result is FAILURE:
                        failures += 1
            if successes + (skipped if written < 0 else 0) >= needed:
                return self._finish(SUCCESS)
            if total - failures < needed or failures == fatal:
                return self._finish(FAILURE)
        return SKIPPED if skipped == total else RUNNING


@node
class ParallelAll(_Concurrent):
    """Runs its children together, and waits for them all."""

    max_failures = Input(int, "It fails if this many children do; -1 is all.", 1)

    def act(self) -> Result:
        fatal = self._count(self.max_failures, "max_failures")
        self.status = RUNNING
        self._results = results = self._results or {}
        skipped = 0
        for index, child in enumerate(self.nodes):
            if index not in results:
                result = child.execute()
                if result is SKIPPED:
                    skipped += 1
                elif result is not RUNNING:
                    results[index] = result
        if skipped == len(self.nodes):
            return SKIPPED
        if skipped + len(results) < len(self.nodes):
            return RUNNING
        return self._finish(FAILURE if sum(result is FAILURE for result in results.values()) >= fatal else SUCCESS)
