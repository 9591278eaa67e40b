"""What people have asked for, held for the tree to take up."""

from dataclasses import dataclass

from ..core.events import Event, Events
from ..core.service import Service
from ..dialogue.phrasebook import Phrasebook
from ..skills.body import Body
from .psyche import Ending


@dataclass(frozen=True)
class Request:
    intent: str
    words: str
    place: str | None = None


@dataclass(frozen=True)
class RequestEnded(Event):
    intent: str
    ending: Ending

    def __str__(self) -> str:
        return f"the request {self.intent} {'was interrupted' if self.ending == 'interrupted' else self.ending}"


class Requests(Service):
    """One request waits at a time, for one tick. `handled` has the intents for which the tree has a branch."""

    def __init__(self, body: Body, phrasebook: Phrasebook, events: Events) -> None:
        self._body, self._phrasebook, self._events = body, phrasebook, events
        self.waiting: Request | None = None
        self.current: Request | None = None
        self.handled: set[str] = set()

    def take(self, intent: str) -> Request | None:
        request = self.waiting
        if request is None or request.intent != intent:
            return None
        self.end(self.current, "interrupted")
        self.waiting, self.current = None, request
        self._body.say(self._phrasebook.line(f"accept_{intent}", place=request.place or ""))
        return request

    def end(self, request: Request | None, ending: Ending) -> None:
        if request is not None and request is self.current:
            self.current = None
            self._events.emit(RequestEnded(request.intent, ending))
            if ending == "failed":
                self._body.say(self._phrasebook.line("request_failed"))

    def refuse_waiting(self, why: str) -> None:
        """Say so, if the tick passed a request over."""
        if request := self.waiting:
            self.waiting = None
            self._body.say(self._phrasebook.line("busy" if request.intent in self.handled else "unable", why=why))
