"""What the robot says back, and the conversation so far."""

from dataclasses import dataclass

from ...core.events import Event, Events
from ...dialogue.generation.phrasebook import Phrasebook
from ...hal.messages import VISITOR
from ...skills.body import Body

HISTORY = 12  # messages


@dataclass(frozen=True)
class Reply:
    """`mood` is the robot's. `request` is what it will now do, in words, or None."""

    text: str
    intent: str
    mood: str
    request: str | None


@dataclass(frozen=True)
class Replied(Event):
    """It comes as soon as the words are chosen, which may be before they are said. `to` is None for the operator."""

    text: str
    to: str | None = None

    def __str__(self) -> str:
        return f'replies "{self.text}"'


class Replies:
    """`said` and `request` are since the last `begin`."""

    def __init__(self, body: Body, phrasebook: Phrasebook, events: Events) -> None:
        self._body, self.phrasebook, self._events = body, phrasebook, events
        self.said: list[str] = []
        self.request: str | None = None
        self.history: list[dict[str, str]] = []
        self._heard = ""
        self._to: str | None = None

    def begin(self, heard: str, speaker: str | None) -> None:
        if self.said and self._heard:
            self.history += [{"role": "user", "content": self._heard}, {"role": "assistant", "content": self.said[0]}]
            del self.history[:-HISTORY]
        if (speaker == VISITOR) != (self._to == VISITOR):  # neither is to learn what the other has said
            self.history = []
        self._heard, self.said, self.request, self._to = heard[:300], [], None, speaker

    def forget(self) -> None:
        self._heard, self.history = "", []

    def line(self, key: str, **blanks: str) -> None:
        self.say(self.phrasebook.line(key, **blanks))

    def say(self, text: str, to_operator: bool = False) -> None:
        if text := text.strip():
            self.said = [*self.said[:3], text]
            self._body.say(text)
            self._events.emit(Replied(text, None if to_operator else self._to))
