"""Nodes that change what one child means, or when it runs."""

from typing import ClassVar

from ...core.clock import Timer
from ..engine.declaration import node
from ..engine.node import Decorator
from ..engine.ports import Input
from ..engine.status import FAILURE, IDLE, RUNNING, SKIPPED, SUCCESS, Result

NODE_GROUP = "BehaviorTree.CPP"


class _Mapping(Decorator):
    """The base class of decorators that replace some of their child's results, by the table `results`."""

    results: ClassVar[dict[Result, Result]]

    def act(self) -> Result:
        result = self.run_child()
        return self.results.get(result, result)


@node
class Inverter(_Mapping):
    """Swaps success and failure."""

    results: ClassVar = {SUCCESS: FAILURE, FAILURE: SUCCESS}


@node
class ForceSuccess(_Mapping):
    """Succeeds however its child ends."""

    results: ClassVar = {FAILURE: SUCCESS}


@node
class ForceFailure(_Mapping):
    """Fails however its child ends."""

    results: ClassVar = {SUCCESS: FAILURE}


@node
class KeepRunningUntilFailure(_Mapping):
    """Runs its child again and again, until it fails."""

    results: ClassVar = {SUCCESS: RUNNING, SKIPPED: RUNNING}


class _Repeating(Decorator):
    """The base class of decorators that run their child again for as long as it gives `continues_on`."""

    continues_on: ClassVar[Result]
    _count = 0

    def repeat(self, times: int) -> Result:
        self.status = RUNNING
        child = self.child
        while self._count < times or times == -1:
            instant = child.status is IDLE
            result = child.execute()
            if result is RUNNING:
                return RUNNING
            child.reset()
            if result is SKIPPED:
                return SKIPPED
            if result is not self.continues_on:
                self._count = 0
                return result
            self._count += 1
            if instant and (self._count < times or times == -1):
                return self.wake()
        self._count = 0
        return self.continues_on

    def halted(self) -> None:
        self._count = 0


@node
class Repeat(_Repeating):
    """Runs its child a number of times, and fails as soon as it does."""

    num_cycles = Input(int, "How many times; -1 is for ever.")
    continues_on = SUCCESS

    def act(self) -> Result:
        return self.repeat(self.num_cycles)


@node
class RetryUntilSuccessful(_Repeating):
    """Tries its child up to a number of times, and succeeds as soon as it does."""

    num_attempts = Input(int, "How many tries in all; -1 is for ever.")
    continues_on = FAILURE

    def act(self) -> Result:
        return self.repeat(self.num_attempts)


@node
class Timeout(Decorator):
    """Halts its child and fails, if the child takes too long."""

    msec = Input(int, "The time allowed, in milliseconds; 0 is no limit.")
    _timer: Timer | None = None

    def act(self) -> Result:
        if self.status is not RUNNING:
            self._timer = self.context.clock.timer(self.msec / 1000) if self.msec > 0 else None
        elif self._timer and self._timer.expired and self.child.status is RUNNING:
            self.child.reset()
            return FAILURE
        return self.run_child()


@node
class Delay(Decorator):
    """Waits, then runs its child."""

    delay_msec = Input(int, "The wait, in milliseconds.")
    _timer: Timer

    def act(self) -> Result:
        if self.status is not RUNNING:
            self._timer = self.context.clock.timer(self.delay_msec / 1000)
        return self.run_child() if self._timer.expired else RUNNING


@node
class RunOnce(Decorator):
    """Runs its child to its end once, and never again."""

    then_skip = Input(bool, "Afterwards, be skipped; if false, give the child's result again.", True)
    _result: Result | None = None

    def act(self) -> Result:
        if self._result:
            return SKIPPED if self.then_skip else self._result
        result = self.run_child()
        if result is SUCCESS or result is FAILURE:
            self._result = result
        return result


class SubTree(Decorator):
    """The node that runs another tree, on a blackboard of its own."""

    category = "SubTree"

    def act(self) -> Result:
        return self.run_child()
