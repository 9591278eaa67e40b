"""What the robot says back, and the conversation so far."""

from dataclasses import dataclass

from ...core.events import Event, Events
from ...dialogue.generation.phrasebook import Phrasebook
from ...skills.body import Body
from .permissions import role_of

HISTORY = 12  # messages


@dataclass(frozen=True)
class Reply:
    """The robot's reply to one utterance. `mood` is its own. `request` is what it will now do, in words, or None."""

    text: str
    intent: str
    mood: str
    request: str | None


@dataclass(frozen=True)
class Replied(Event):
    """The words of a reply have been chosen, which may be before they are said. `to` is None for the operator.

    One that `is_report` answers no words: it tells how a task went, or gives a reminder.
    """

    text: str
    to: str | None = None
    is_report: bool = False

    def __str__(self) -> str:
        return f'replies "{self.text}"'


class Replies:
    """Says replies, and keeps the last exchanges as `history`. `said` and `promised` are since the last `begin`."""

    def __init__(self, body: Body, phrasebook: Phrasebook, events: Events) -> None:
        self.phrasebook = phrasebook
        self.said: list[str] = []
        self.promised: str | None = None
        self.history: list[dict[str, str]] = []
        self._body = body
        self._events = events
        self._heard = ""
        self._to: str | None = None

    def take_over(self, old: "Replies") -> None:
        self.history = old.history

    def begin(self, heard: str, speaker: str | None) -> None:
        """Start the reply to some words."""
        if self.said and self._heard:
            self.history += [{"role": "user", "content": self._heard}, {"role": "assistant", "content": self.said[0]}]
            del self.history[:-HISTORY]
        if role_of(speaker).is_trusted != role_of(self._to).is_trusted:  # neither is to learn what the other has said
            self.history = []
        self._heard = heard[:300]
        self._to = speaker
        self.said = []
        self.promised = None

    def forget(self) -> None:
        self._heard = ""
        self.history = []

    def promise(self, deed: str) -> None:
        """Note what the robot will now do, as words that follow "I will"."""
        self.promised = deed

    def line(self, key: str, **blanks: str) -> None:
        self.say(self.phrasebook.line(key, **blanks))

    def say(self, text: str) -> None:
        self.tell(text, self._to)

    def tell(self, text: str, to: str | None, is_report: bool = False) -> None:
        """For someone who may not be the last to have spoken. None is the operator."""
        if text := text.strip():
            if to == self._to and not is_report:
                self.said = [*self.said[:3], text]
            self._body.say(text)
            self._events.emit(Replied(text, to, is_report))
