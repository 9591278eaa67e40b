"""What people have asked for, held for the tree to take up."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...configs.schemas.talk import Intent
from ...core.events import Event, Events
from ...core.service import Service
from ...skills.runner import SkillEnded
from ..conversation.replies import Replies
from ..motivation.inner_state import Ending
from ..motivation.manners import spoken

DEEDS = {"come": "come to you", "follow": "follow you", "charge": "go and charge"}
_REPORT_THEMSELVES = ("go_to", "come", "perform")  # their branches have words for the end


@dataclass(frozen=True)
class Request:
    intent: str
    words: str
    place: str | None = None

    @property
    def deed(self) -> str:
        """Words that follow "I will"."""
        return f"go to the {self.place}" if self.intent == "go_to" else DEEDS.get(self.intent, spoken(self.intent))


@dataclass(frozen=True)
class RequestEnded(Event):
    intent: str
    ending: Ending

    def __str__(self) -> str:
        return f"the request {self.intent} {'was interrupted' if self.ending == 'interrupted' else self.ending}"


class Requests(Service):
    """One request waits at a time, for one tick. `handled` has the intents for which the tree has a branch."""

    def __init__(self, replies: Replies, events: Events, own: Mapping[str, Intent]) -> None:
        self._replies, self._events, self.own = replies, events, own
        self.waiting: Request | None = None
        self.current: Request | None = None
        self.handled: set[str] = set()
        self._trouble = ""

    def take(self, intent: str) -> Request | None:
        request = self.waiting
        if request is None or request.intent != intent:
            return None
        self.drop()
        self.waiting, self.current, self._trouble, self._replies.request = None, request, "", request.deed
        line = f"accept_{intent}"
        self._replies.line(line if self._replies.phrasebook.has(line) else "accept_intent", place=request.place or "")
        return request

    def displaces(self, request: Request) -> bool:
        """Whether it is over, or must give way to a newer one. If so, it is dropped."""
        if self.waiting and request is self.current:
            self.drop()
        return request is not self.current

    def drop(self) -> None:
        """End the request at someone's word, which calls for no report."""
        if request := self.current:
            self.current = None
            self._events.emit(RequestEnded(request.intent, "interrupted"))

    def end(self, request: Request | None, ending: Ending) -> None:
        if request is None or request is not self.current:
            return
        self.current, replies = None, self._replies
        self._events.emit(RequestEnded(request.intent, ending))
        if ending == "failed":
            replies.line("request_failed")
            replies.say(self._trouble and f"{self._trouble[0].upper()}{self._trouble[1:].rstrip('.')}.")
        elif request.intent != "stop" and (ending == "interrupted" or request.intent not in _REPORT_THEMSELVES):
            replies.line(f"request_{ending}")

    def refuse_waiting(self, why: str) -> None:
        """Say so, if the tick passed a request over."""
        if request := self.waiting:
            self.waiting = None
            self._replies.line("busy" if request.intent in self.handled else "unable", why=why)

    def note(self, event: SkillEnded) -> None:
        if not (event.outcome or event.interrupted):
            self._trouble = event.outcome.reason
