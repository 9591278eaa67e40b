"""What the robot does about the words that reach it."""

from dataclasses import dataclass
from typing import Protocol

from ..core.errors import nearest
from ..core.events import Event, Events
from ..dialogue.intents import PERSONAL, REQUESTS, goal_named, plain, understand
from ..dialogue.phrasebook import Phrasebook
from ..hal.messages import Utterance
from ..skills.body import Body
from .confiding import Confiding
from .goals import Goals
from .manners import Manners, spoken
from .memory import Memory, Then
from .requests import Request, Requests

_UNNAMED = (None, "it", "that", "this", "of that")


@dataclass(frozen=True)
class Heard(Event):
    """`speaker` is None for the operator."""

    text: str
    speaker: str | None
    intent: str

    def __str__(self) -> str:
        return f'{self.speaker or "you"}: "{self.text}"'


class Controls(Protocol):
    @property
    def paused(self) -> bool: ...
    @property
    def latched(self) -> bool: ...
    def pause(self) -> None: ...
    def ask_to_pause(self) -> None: ...
    def resume(self) -> None: ...
    def emergency_stop(self) -> None: ...
    def release(self) -> None: ...
    def account(self) -> str: ...
    def keep(self, then: Then | None = None) -> None: ...


@dataclass(frozen=True)
class Hearing:
    name: str
    body: Body
    goals: Goals
    manners: Manners
    memory: Memory
    requests: Requests
    phrasebook: Phrasebook
    events: Events
    controls: Controls

    def hear(self, utterance: Utterance, listening: bool) -> None:
        """`listening` is true when a skill waits for an answer, which can then be anything."""
        intent, about = understand(utterance.text, self.name)
        goal = goal_named(about or "", {name: goal.called for name, goal in self.goals.declared.items()})
        if intent in ("praise", "scold") and not (goal or about in _UNNAMED):  # "I like tea" is not about the robot
            intent = "none"
        self.events.emit(Heard(utterance.text, utterance.speaker, intent))
        self.manners.spoken_to()
        if utterance.speaker and intent != "forget":
            self.memory.meet(utterance.speaker)
        controls = self.controls
        if intent == "emergency_stop":
            controls.emergency_stop()
        elif intent in ("praise", "scold"):
            self._take_to_heart(intent == "praise", goal)
        elif intent == "why":
            self.body.say(controls.account())
        elif intent in PERSONAL:
            Confiding(self.memory, self._reply).hear(intent, about or "", utterance.speaker)
        elif intent == "none":
            if utterance.speaker is None and not listening:
                self._reply("not_understood")
        elif intent == "release":
            if utterance.speaker is None:
                controls.release()
        elif controls.latched:
            self._reply("latched")
        elif intent == "pause":
            controls.ask_to_pause()
        elif intent == "stop" and (controls.paused or "stop" not in self.requests.handled):
            controls.pause()  # "stop" works even with a tree that has no branch for it
        elif intent == "resume":
            if not controls.paused:
                self.requests.end(self.requests.current, "interrupted")
            controls.resume()
            self._reply("accept_resume")
        elif intent in REQUESTS:
            self._ask(Request(intent, utterance.text, about))

    def _take_to_heart(self, praised: bool, named: str | None) -> None:
        if (goal := self.goals.reward(1.0 if praised else -1.0, named)) is None:
            return self._reply("must" if named and not praised else "praised" if praised else "scolded")
        line = "praised" if praised else "scolded_for"
        self.controls.keep(lambda safe: self._reply(line if safe else "not_stored", goal=spoken(goal)))

    def _ask(self, request: Request) -> None:
        if request.place:
            places = {plain(name): name for name in self.body.site.places}
            said = request.place if request.place in places else request.place.removeprefix("the ")
            if said not in places:
                if guess := nearest(said, places):
                    return self._reply("which_place", place=said, guess=places[guess])
                return self._reply("unknown_place", place=said, places=", ".join(places.values()) or "no places")
            request = Request(request.intent, request.words, places[said])
        if self.controls.paused:
            return self._reply("paused")
        self.requests.waiting = request

    def _reply(self, line: str, **blanks: str) -> None:
        self.body.say(self.phrasebook.line(line, **blanks))
