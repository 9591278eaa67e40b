"""The built-in leaves that need no robot."""

from ...core.clock import Timer
from ..engine.declaration import node
from ..engine.node import Node
from ..engine.ports import Input
from ..engine.status import FAILURE, IDLE, RUNNING, SUCCESS, Result

NODE_GROUP = "BehaviorTree.CPP"


@node
class AlwaysSuccess(Node):
    """Succeeds."""

    def act(self) -> Result:
        return SUCCESS


@node
class AlwaysFailure(Node):
    """Fails."""

    def act(self) -> Result:
        return FAILURE


@node
class Sleep(Node):
    """Waits on the robot's clock, then succeeds."""

    msec = Input(int, "The wait, in milliseconds.")
    _timer: Timer

    def act(self) -> Result:
        if self.status is IDLE:
            self._timer = self.context.clock.timer(self.msec / 1000)
        return SUCCESS if self._timer.expired else RUNNING
