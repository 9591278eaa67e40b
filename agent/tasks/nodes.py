"""The nodes through which a personality's own intents, and its questions, enter a tree."""

from collections.abc import Generator
from typing import Annotated

from ...behaviours.engine.declaration import node
from ...behaviours.engine.grafting import contained, graft
from ...behaviours.engine.node import Binding, Node
from ...behaviours.engine.status import FAILURE, RUNNING, Result
from ...dialogue.generation.phrasebook import Phrasebook
from ...skills import Listen, Outcome, Say
from ..conversation.curiosity import Curiosity
from .requests import Request, Requests

NODE_GROUP = "Robot"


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
            self._requests.handled.update(self._trees)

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
            board["words"], board["place"] = request.words, request.place or ""
        if self._request is None:
            return FAILURE
        if (result := contained(self._trees[self._request.intent])) is not RUNNING:
            requests.end(self._request, "failed" if result is FAILURE else "finished")
            self._request = None
        return result

    def halted(self) -> None:
        request, self._request = self._request, None
        if self._requests:
            self._requests.end(request, "interrupted")


@node(needs=["voice"])
def ask_what_is_new(
    curiosity: Curiosity, phrasebook: Phrasebook, seconds: Annotated[float, "How long to wait for an answer."] = 10.0
) -> Generator[Say | Listen, Outcome, Outcome]:
    """Asks about something that it has seen, or else says the line `question`. It fails if nobody answers."""
    words, question = curiosity.take_question() or (phrasebook.line("question"), None)
    yield Say(words)
    if (answer := (yield Listen(seconds))) and question:
        curiosity.keep(question, answer.reason, curiosity.last_speaker)
    return answer
