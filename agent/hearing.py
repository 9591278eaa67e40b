"""What the robot does about the words that reach it."""

from dataclasses import dataclass
from typing import Protocol

from ..core.errors import nearest
from ..core.events import Event, Events
from ..dialogue.intents import REQUESTS, plain, understand
from ..dialogue.phrasebook import Phrasebook
from ..hal.messages import Utterance
from ..skills.body import Body
from .drives import Drives
from .requests import Request, Requests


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


@dataclass(frozen=True)
class Hearing:
    name: str
    body: Body
    drives: Drives
    requests: Requests
    phrasebook: Phrasebook
    events: Events
    controls: Controls

    def hear(self, utterance: Utterance, listening: bool) -> None:
        """`listening` is true when a skill waits for an answer, which can then be anything."""
        intent, place = understand(utterance.text, self.name)
        self.events.emit(Heard(utterance.text, utterance.speaker, intent))
        controls = self.controls
        if intent == "emergency_stop":
            controls.emergency_stop()
        elif intent in ("praise", "scold"):
            self.drives.sense_emotion(1.0 if intent == "praise" else -1.0)
            if intent == "praise":
                self.drives.encourage()
            self._reply("praised" if intent == "praise" else "scolded")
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
            self._ask(Request(intent, utterance.text, place))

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
