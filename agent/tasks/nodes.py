"""The nodes through which requests and duties enter a tree."""

from typing import Any, Literal

from ...behaviours.engine.declaration import node
from ...behaviours.engine.grafting import graft, tick_isolated
from ...behaviours.engine.node import Binding, Decorator, Node
from ...behaviours.engine.ports import Input, Output
from ...behaviours.engine.status import FAILURE, RUNNING, Result
from ...configs.shipped import FOLDER
from ...dialogue.understanding.request_kinds import REQUEST_KINDS, Request
from .duties import Duties, DutyBegan
from .requests import Requests

NODE_GROUP = "Robot"
REMINDING = FOLDER / "trees/duties/remind.xml"

_Intent: Any = Literal[*REQUEST_KINDS]  # pyright: ignore[reportInvalidTypeForm]


@node
class DoDuty(Node):
    """Fails until one of the personality's duties is owed, then runs its tree."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._duties = self.context.service(Duties) if self.context.has(Duties) else None
        self._begun: DutyBegan | None = None
        self._trees: dict[str, Node] = {}
        for name, duty in self._duties.declared.items() if self._duties else ():
            self._trees[name] = tree = graft(self, binding, name, duty.tree or REMINDING)
            if duty.remind:
                tree.board["reminder"] = duty.remind
        if self._duties:
            self._duties.declare_branch()

    def act(self) -> Result:
        if not (self._duties and (begun := self._begun or self._duties.take())):
            return FAILURE
        self._begun = begun
        if (result := tick_isolated(self._trees[begun.duty])) is RUNNING:
            return RUNNING
        self._begun = None
        self._duties.end(begun, "failed" if result is FAILURE else "finished")
        return result

    def halted(self) -> None:
        begun = self._begun
        self._begun = None
        if self._duties:
            self._duties.end(begun, "interrupted")


@node
class OnRequest(Decorator):
    """Fails until someone asks for something, then runs its child. A newer request, or "carry on", ends it."""

    intent = Input(_Intent, "The kind of request.")
    place = Output(str, "The place that was named.")

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._request: Request | None = None
        if self.context.has(Requests):
            self.context.service(Requests).declare_branches([self.wires["intent"].literal])

    def act(self) -> Result:
        if not self.context.has(Requests):  # with no robot, nobody asks
            return FAILURE
        requests = self.context.service(Requests)
        if self._request and requests.displaces(self._request):
            self.child.reset()
            self._request = None
        if self._request is None:
            if requests.waiting is None or (request := requests.take(self.intent)) is None:
                return FAILURE
            self._request = request
            if request.place:
                self.place = request.place
        if (result := tick_isolated(self.child)) is RUNNING:
            return RUNNING
        requests.end(self._request, "failed" if result is FAILURE else "finished")
        self._request = None
        return result

    def halted(self) -> None:
        request = self._request
        self._request = None
        self.context.service(Requests).end(request, "interrupted")


@node
class ServeOwnIntents(Node):
    """Fails until someone asks for one of the personality's `intents`, then runs its tree."""

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self._requests = self.context.service(Requests) if self.context.has(Requests) else None
        self._request: Request | None = None
        self._trees: dict[str, Node] = {}
        if self._requests:
            self._trees = {name: graft(self, binding, name, one.tree) for name, one in self._requests.own.items()}
            self._requests.declare_branches(self._trees)

    def act(self) -> Result:
        if (requests := self._requests) is None:
            return FAILURE
        if self._request and requests.displaces(self._request):
            self._trees[self._request.intent].reset()
            self._request = None
        if requests.waiting and requests.waiting.intent in self._trees:
            request = self._request = requests.waiting
            requests.take(request.intent)
            board = self._trees[request.intent].board
            board["words"] = request.words
            board["place"] = request.place or ""
        if self._request is None:
            return FAILURE
        if (result := tick_isolated(self._trees[self._request.intent])) is not RUNNING:
            requests.end(self._request, "failed" if result is FAILURE else "finished")
            self._request = None
        return result

    def halted(self) -> None:
        request = self._request
        self._request = None
        if self._requests:
            self._requests.end(request, "interrupted")


@node
def is_quiet_hours(duties: Duties) -> bool:
    """Whether it is the personality's quiet hours."""
    return duties.quiet
