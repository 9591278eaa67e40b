"""What the robot does about the fixed phrases, and the one checked way by which every request reaches the tree."""

import re
from dataclasses import dataclass
from typing import Protocol

from ...core.errors import nearest
from ...core.events import Event
from ...dialogue.understanding.fixed_phrases import (
    PERSONAL,
    Understanding,
    goal_named,
    plain,
    sounds_like_stop,
    understand,
)
from ...hal.messages import VISITOR, Utterance
from ...skills.body import Body
from ..memory.memory import Memory, Then
from ..motivation.goals import Goals
from ..motivation.manners import spoken
from ..tasks.requests import Request, Requests
from .handlers.memory import Confiding
from .replies import Replies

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
    @property
    def asked_to_pause(self) -> bool: ...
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
    memory: Memory
    requests: Requests
    replies: Replies
    controls: Controls
    fluent: bool  # whether it has models

    def by_rule(self, text: str) -> Understanding:
        """What the fixed phrases make of it. For praise and scolding, `about` is a goal."""
        intent, about = understand(text, self.name)
        if intent in ("praise", "scold"):
            goal = goal_named(about or "", {name: goal.called for name, goal in self.goals.declared.items()})
            if goal or about in _UNNAMED:  # "I like tea" is not about the robot
                return Understanding(intent, goal)
            intent = "none"
        if intent == "none":
            return Understanding("stop" if sounds_like_stop(text.removeprefix(self.name)) else "none")
        return Understanding(intent, about)

    def place_named(self, said: str) -> str | None:
        places = {plain(name): name for name in self.body.site.places}
        return places.get(plain(said)) or places.get(plain(said).removeprefix("the "))

    def act(self, intent: str, about: str | None, utterance: Utterance) -> None:
        controls = self.controls
        if intent == "emergency_stop":
            controls.emergency_stop()
        elif intent in ("praise", "scold"):
            thanked = self.fluent and re.search(r"thank|thx|cheers|appreciate|grateful", utterance.text, re.I)
            self._take_to_heart(intent == "praise", about, "reply_welcome" if thanked else "praised")
        elif intent == "why":
            self.replies.say(controls.account())
        elif utterance.speaker == VISITOR and (intent in PERSONAL or (intent == "resume" and controls.asked_to_pause)):
            self.replies.line("paused_for_visitor" if intent == "resume" else "not_for_visitors")
        elif intent in PERSONAL:
            if intent == "forget":
                self.replies.forget()
            Confiding(self.memory, self.replies.line).hear(intent, about or "", utterance.speaker)
        elif intent == "release":
            if utterance.speaker is None:
                controls.release()
            elif utterance.speaker == VISITOR:
                self.replies.line("unable")
        elif controls.latched:
            self.replies.line("latched")
        elif intent == "pause":
            controls.ask_to_pause()
        elif intent == "stop" and (controls.paused or "stop" not in self.requests.handled):
            controls.pause()  # "stop" works even with a tree that has no branch for it
        elif intent == "resume":
            if not controls.paused:
                self.requests.drop()
            controls.resume()
            self.replies.line("accept_resume")
        else:
            self._ask(Request(intent, utterance.text, about), utterance.speaker)

    def _take_to_heart(self, praised: bool, named: str | None, gladly: str) -> None:
        if (goal := self.goals.reward(1.0 if praised else -1.0, named)) is None:
            return self.replies.line("must" if named and not praised else gladly if praised else "scolded")
        line = gladly if praised else "scolded_for"
        self.controls.keep(lambda safe: self.replies.line(line if safe else "not_stored", goal=spoken(goal)))

    def _ask(self, request: Request, speaker: str | None) -> None:
        if request.place:
            if (place := self.place_named(request.place)) is None:
                places, said = {plain(name): name for name in self.body.site.places}, request.place.removeprefix("the ")
                if guess := nearest(said, places):
                    return self.replies.line("which_place", place=said, guess=places[guess])
                return self.replies.line("unknown_place", place=said, places=", ".join(places.values()) or "no places")
            request = Request(request.intent, request.words, place)
        if self.controls.paused:
            return self.replies.line("paused_for_visitor" if speaker == VISITOR else "paused")
        self.requests.waiting = request
