"""Nav2's control nodes."""

from py_trees import composites

from ....core.errors import ThymosError
from ...engine.declaration import node
from ...engine.node import Control
from ...engine.ports import Bidirectional, Input
from ...engine.status import FAILURE, IDLE, RUNNING, SKIPPED, SUCCESS, Result

NODE_GROUP = "Nav2"


class _Resetting(Control):
    """The base class of Nav2's controls, which reset their children and themselves when they finish."""

    memory = False

    def finish(self, result: Result) -> Result:
        self.reset_children()
        self.halted()
        return result


@node
class PipelineSequence(_Resetting, composites.Sequence):
    """A sequence that goes on ticking the earlier children while a later one runs."""

    _farthest = 0

    def act(self) -> Result:
        self.status = RUNNING
        skipped = 0
        for index, child in enumerate(self.nodes):
            result = child.execute()
            if result is FAILURE:
                return self.finish(FAILURE)
            if result is RUNNING and index >= self._farthest:
                self._farthest = index
                return RUNNING
            if result is SKIPPED:
                skipped += 1
        return self.finish(SKIPPED if skipped == len(self.nodes) else SUCCESS)

    def halted(self) -> None:
        self._farthest = 0


@node
class RecoveryNode(_Resetting, composites.Selector):
    """Runs its first child. When that fails it runs the second, and then tries the first again."""

    takes = (2, 2)
    number_of_retries = Input(int, "How many recoveries it allows.", 1)
    _retries = 0
    _recovering = False

    def act(self) -> Result:
        self.status = RUNNING
        work, recovery = self.nodes
        for _ in range(1000):  # with instant children and no end of retries, the tick must still end
            if not self._recovering:
                result = work.execute()
                if result is not FAILURE or self._retries >= self.number_of_retries:
                    return RUNNING if result is RUNNING else self.finish(result)
                work.reset()
                self._recovering = True
            result = recovery.execute()
            if result is not SUCCESS:
                return RUNNING if result is RUNNING else self.finish(FAILURE)
            recovery.reset()
            self._retries += 1
            self._recovering = False
        return RUNNING

    def halted(self) -> None:
        self._retries = 0
        self._recovering = False


@node
class RoundRobin(_Resetting, composites.Selector):
    """A fallback that starts, each time, with the child after the one that last succeeded."""

    wrap_around = Input(
        bool, "Go on from the last child to the first. Without it, ending the last is a failure.", False
    )
    _index = _failed = _skipped = 0

    def act(self) -> Result:
        self.status = RUNNING
        count = len(self.nodes)
        while self._failed + self._skipped < count:
            result = self.nodes[self._index].execute()
            if result is RUNNING:
                return RUNNING
            self._index = (self._index + 1) % count
            if result is FAILURE:
                self._failed += 1
            elif result is SKIPPED:
                self._skipped += 1
            if self._index == 0 and not self.wrap_around:
                break
            if result is SUCCESS:
                self._failed = self._skipped = 0
                self.reset_children()
                return SUCCESS
        return self.finish(SKIPPED if self._skipped == count else FAILURE)

    def halted(self) -> None:
        self._index = self._failed = self._skipped = 0


@node
class NonblockingSequence(_Resetting, composites.Sequence):
    """Ticks all its children every time. It fails when one does, and succeeds when all do."""

    def act(self) -> Result:
        self.status = RUNNING
        outcome = SUCCESS
        for child in self.nodes:
            result = child.execute()
            if result is SKIPPED:
                raise ThymosError(f"its child {child.name} was skipped, which it does not allow.")
            if result is FAILURE:
                return self.finish(FAILURE)
            outcome = RUNNING if result is RUNNING else outcome
        return RUNNING if outcome is RUNNING else self.finish(SUCCESS)


@node
class PersistentSequence(_Resetting, composites.Sequence):
    """A sequence that keeps its place on the blackboard, and so through a halt."""

    memory = True
    current_child_idx = Bidirectional(int, "The entry that holds its place. Set it to 0 first.")

    def act(self) -> Result:
        self.status = RUNNING
        index = self.current_child_idx
        skipped = 0
        if index < 0:
            raise ThymosError(f"current_child_idx is {index}, and must be 0 or more.")
        result: Result = SUCCESS
        while index < len(self.nodes) and result is not FAILURE:
            self.current_child_idx = index
            if (result := self.nodes[index].execute()) is RUNNING:
                return RUNNING
            index += 1
            if result is SKIPPED:
                skipped += 1
        self.current_child_idx = 0
        if result is FAILURE:
            return self.finish(FAILURE)
        return self.finish(SKIPPED if skipped == len(self.nodes) else SUCCESS)


_RESUMED, _PAUSED, _ON_PAUSE, _ON_RESUME = range(4)  # each state is also the index of its child


@node
class PauseResumeController(_Resetting, composites.Selector):
    """Takes over "pause" and "carry on". Its children run when resumed, when paused, on pausing and on resuming."""

    takes = (1, 4)
    pause_service_name = Input(str, "Ignored.", "")
    resume_service_name = Input(str, "Ignored.", "")
    _state = _RESUMED

    def act(self) -> Result:
        switch = self.context.pause_switch
        if self.status is IDLE:
            self._state = _RESUMED
        self.status = RUNNING
        switch.holders.add(self)
        if self._state in ((_RESUMED, _ON_RESUME) if switch.on else (_PAUSED,)):
            self.reset_children()
            self._state = _ON_PAUSE if switch.on else _ON_RESUME
        result = self.nodes[self._state].execute() if self._state < len(self.nodes) else SUCCESS
        if result is RUNNING:
            return RUNNING
        if result is FAILURE or self._state == _RESUMED:
            return self.finish(FAILURE if result is FAILURE else SUCCESS)
        self._state = _RESUMED if self._state == _ON_RESUME else _PAUSED
        return RUNNING

    def halted(self) -> None:
        self._state = _RESUMED
        self.context.pause_switch.holders.discard(self)
