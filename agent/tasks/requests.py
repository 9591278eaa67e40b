"""What people have asked for, held for the tree to take up."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from ...configs.schemas.talk import Intent
from ...core.events import Event, Events
from ...core.service import Service
from ...dialogue.understanding.request_kinds import STOP_KIND, Request, request_kind
from ...skills.runner import SkillEnded
from ..conversation.replies import Replies
from ..motivation.inner_state import Ending
from ..runtime.overrides import Overrides


@dataclass(frozen=True)
class RequestEnded(Event):
    """A request that the tree had taken up is over."""

    intent: str
    ending: Ending

    def __str__(self) -> str:
        return f"the request {self.intent} {'was interrupted' if self.ending == 'interrupted' else self.ending}"


class Requests(Service):
    """The request that is `waiting`, for one tick, and the `current` one, which a branch of the tree has taken up.

    The tree alone decides what outranks what. `handled` has the intents for which it has a branch, and `own` has the
    personality's own intents.
    """

    def __init__(self, replies: Replies, overrides: Overrides, events: Events, own: Mapping[str, Intent]) -> None:
        self.own = own
        self.waiting: Request | None = None
        self.current: Request | None = None
        self.handled: set[str] = set()
        self._replies = replies
        self._overrides = overrides
        self._events = events
        self._trouble = ""

    def declare_branches(self, intents: Iterable[str]) -> None:
        self.handled.update(intents)

    def possible(self, places: Collection[str]) -> list[Request]:
        """Each thing that the tree could be asked to set about."""
        return [
            Request(intent, "", place)
            for intent in sorted(self.handled - {STOP_KIND.name})
            for place in (places if request_kind(intent).needs_place else [None])
        ]

    def take_over(self, old: "Requests") -> None:
        """From the tree before an edit: a request that it had yet to see, or one that must be obeyed."""
        binding = old.current if old.current and old.current.kind.pauses_if_untaken else None
        self.waiting = old.waiting or binding

    def submit(self, request: Request) -> bool:
        """Offer a request to the next tick. False if it is refused, since the robot is paused."""
        if request.kind.pauses_if_untaken and (self._overrides.paused or request.intent not in self.handled):
            self._settle_untaken(request, "")
        elif self._overrides.paused:
            return False
        else:
            self.waiting = request
        return True

    def withdraw_waiting(self) -> None:
        self.waiting = None

    def take(self, intent: str) -> Request | None:
        """For a branch of the tree: begin the waiting request, if it has this intent."""
        request = self.waiting
        if request is None or request.intent != intent:
            return None
        self.drop()
        self.waiting = None
        self.current = request
        self._trouble = ""
        self._replies.promise(request.deed)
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
        self.current = None
        self._events.emit(RequestEnded(request.intent, ending))
        if ending == "failed":
            self._replies.line("request_failed")
            if self._trouble:
                self._replies.say(f"{self._trouble[0].upper()}{self._trouble[1:].rstrip('.')}.")
        elif request.kind.reports_finish if ending == "finished" else request.kind.reports_interruption:
            self._replies.line(f"request_{ending}")

    def end_tick(self, busy_because: str) -> None:
        """Settle a request that the tick has passed over."""
        if request := self.waiting:
            self.waiting = None
            self._settle_untaken(request, busy_because)

    def note(self, event: SkillEnded) -> None:
        if not (event.outcome or event.interrupted):
            self._trouble = event.outcome.reason

    def _settle_untaken(self, request: Request, busy_because: str) -> None:
        if request.kind.pauses_if_untaken:
            self._overrides.pause()
        else:
            self._replies.line("busy" if request.intent in self.handled else "unable", why=busy_because)
