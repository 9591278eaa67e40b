"""What the robot says back, and the conversation so far."""

import re
from collections.abc import Callable, Generator, Iterable
from contextlib import contextmanager
from dataclasses import dataclass, field

from ...core.events import Event, Events
from ...dialogue.generation.phrasebook import Phrasebook
from ...hal.messages import is_visitor
from ...skills.body import Body

KEPT_EXCHANGES = 6  # of each speaker
MOST_SPEAKERS = 100  # beyond which a visitor is the first to be dropped
MOST_PARTS = 40  # of one reply
LONGEST_HEARD = 300  # characters
_FOR_VISITORS = {"reply_unknown": "no_answer_for_visitors"}  # the memory is not searched for them, and may well know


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


@dataclass
class _Exchange:
    """Some words, and each part of the reply to them."""

    speaker: str | None
    heard: str
    said: list[str] = field(default_factory=list)
    promised: str | None = None


class Replies:
    """Says replies, and keeps each speaker's last exchanges apart from everyone else's.

    `household` gives the names of the people whom the robot knows, which are left out of its reports to visitors.
    """

    def __init__(
        self, body: Body, phrasebook: Phrasebook, events: Events, household: Callable[[], Iterable[str]] = tuple
    ) -> None:
        self._household = household
        self.phrasebook = phrasebook
        self._body = body
        self._events = events
        self._current = _Exchange(None, "")
        self._exchanges: dict[str | None, list[_Exchange]] = {}  # whoever spoke last is last

    @property
    def speaker(self) -> str | None:
        """Whom `say` and `line` answer."""
        return self._current.speaker

    @property
    def heard(self) -> str:
        """The words in hand."""
        return self._current.heard

    @property
    def said(self) -> list[str]:
        """The parts of the reply since the last `begin`."""
        return self._current.said

    @property
    def promised(self) -> str | None:
        return self._current.promised

    @property
    def history(self) -> list[dict[str, str]]:
        """The conversation with whoever is being answered, up to the words in hand."""
        return _as_messages(one for one in self._exchanges.get(self.speaker, ()) if one is not self._current)

    def history_of(self, speaker: str | None) -> list[dict[str, str]]:
        """As a chat model takes it. It has the words in hand too, once any of their reply has been said."""
        return _as_messages(self._exchanges.get(speaker, ()))

    def take_over(self, old: "Replies") -> None:
        self._exchanges = old._exchanges

    def begin(self, heard: str, speaker: str | None) -> None:
        """Start the reply to some words."""
        self._current = _Exchange(speaker, heard[:LONGEST_HEARD])
        answered = [one for one in self._exchanges.pop(speaker, ()) if one.heard and one.said]
        self._exchanges[speaker] = [*answered[-KEPT_EXCHANGES:], self._current]
        if len(self._exchanges) > MOST_SPEAKERS:
            del self._exchanges[next(filter(is_visitor, self._exchanges), next(iter(self._exchanges)))]

    @contextmanager
    def interjection(self) -> Generator[None]:
        """For words that are answered out of turn. What is said afterwards is for whoever was being answered before.

        That never hands the reply back from the operator, nor from a resident to a visitor.
        """
        interrupted = self._current
        try:
            yield
        finally:
            is_among_household = self.speaker is not None and not is_visitor(interrupted.speaker)
            if interrupted.speaker != self.speaker and (is_visitor(self.speaker) or is_among_household):
                self._current = interrupted

    def forget(self) -> None:
        """Every speaker's history, with the words in hand."""
        self._current.heard = ""
        self._exchanges = {}

    def erase(self, is_meant: Callable[[str], bool]) -> None:
        """Each exchange whose speaker or words are meant."""
        for exchanges in self._exchanges.values():
            exchanges[:] = [
                one for one in exchanges if not any(map(is_meant, (one.speaker or "", one.heard, *one.said)))
            ]

    def promise(self, deed: str) -> None:
        """Note what the robot will now do, as words that follow "I will"."""
        self._current.promised = deed

    def line(self, key: str, **blanks: str) -> None:
        is_for_visitor = is_visitor(self.speaker)
        self.say(self.phrasebook.line(_FOR_VISITORS.get(key, key) if is_for_visitor else key, **blanks))

    def say(self, text: str) -> None:
        self.tell(text, self.speaker)

    def tell(self, text: str, to: str | None, is_report: bool = False) -> None:
        """For someone who may not be the last to have spoken. None is the operator."""
        if not (text := text.strip()):
            return
        if is_report and is_visitor(to):
            text = self.without_names(text, to)
        exchanges = [self._current] if to == self.speaker else self._exchanges.get(to)
        if exchanges and not is_report:
            exchanges[-1].said[MOST_PARTS - 1 :] = [text]
        self._body.say(text)
        self._events.emit(Replied(text, to, is_report))

    def without_names(self, report: str, visitor: str | None) -> str:
        """Those that the visitor has said themselves stay, or the report would show which of them are known."""
        own_words = " ".join(one.heard for one in self._exchanges.get(visitor, ()))
        for name in sorted(filter(None, self._household()), key=len, reverse=True):
            whole_name = re.compile(rf"(?<!\w){re.escape(name)}(?!\w)")
            if not re.search(whole_name.pattern, own_words, re.IGNORECASE):
                report = whole_name.sub("someone", report)
        return re.sub(r"(^|[.!?] )someone", r"\1Someone", report)


def _as_messages(exchanges: Iterable[_Exchange]) -> list[dict[str, str]]:
    messages = []
    for exchange in [one for one in exchanges if one.heard and one.said][-KEPT_EXCHANGES:]:
        messages.append({"role": "user", "content": exchange.heard})
        messages.append({"role": "assistant", "content": " ".join(exchange.said)})
    return messages
