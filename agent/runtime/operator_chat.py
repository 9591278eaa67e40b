"""A talk with the operator alone: lines are answered in turn, and requests are reported on."""

from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from ...core.events import Event
from ...dialogue.understanding.request_kinds import COMMAND, STOP_KIND, Request
from ...hal.messages import CYCLE
from ...skills import Said
from ..conversation.replies import Replied, Reply
from .commands import HearAside, SetPrivate
from .life import Life

REPORTS_WITHIN = 120.0  # s that the robot lives on for, to tell how a request went


class Turn(NamedTuple):
    """One line and its reply. `reports` is what the robot said in the course of a request, and not to others."""

    heard: str
    reply: Reply
    reports: list[str]


class OperatorChat:
    """Runs a life for the sake of a chat. Either `answer` each line, or `offer` lines as they come and `live` on."""

    def __init__(self, life: Life) -> None:
        self._life = life
        self._asked: str | None = None  # the line that is being answered
        self._waiting = deque[str]()
        self._replies: deque[str] = deque(maxlen=16)  # that have yet to be said
        self._reports: list[str] = []
        self._parts: list[str] = []  # of the reply that is on its way
        life.commands.send(SetPrivate(True))
        life.listen(self._notice)

    @property
    def busy(self) -> bool:
        return self._asked is not None or bool(self._waiting)

    def answer(self, text: str, replied: Callable[[Reply], None]) -> Turn:
        """Live until the reply, which is passed on at once, and then until what was asked for is done."""
        monitor = self._life.monitor
        self._asked = text
        self._parts.clear()
        reply = self._life.reply_to(text)
        self._asked = None
        replied(reply)
        request = monitor.request
        is_asked_for = request and request.deed == reply.request
        while request and is_asked_for and not request.kind.endless:
            self._see_through(request)
            is_asked_for = monitor.request and monitor.request is not request and monitor.request.intent == COMMAND
            request = monitor.request  # a chat model may have gone on to another task
        return Turn(text, reply, self.take_reports())

    def offer(self, text: str) -> None:
        """A line takes its turn, bar "stop", which cuts short the one that is being answered."""
        if self._life.monitor.is_urgent(text):
            self._asked = None
            self._waiting.clear()
        self._waiting.append(text)

    def live(self) -> Turn | None:
        """Live for a cycle. Gives the turn that ended in it, if one did."""
        life = self._life
        if self._asked is None and self._waiting:
            self._asked = self._waiting.popleft()
            self._parts.clear()
            life.commands.send(HearAside(self._asked))
        life.run(CYCLE)
        gives_way = bool(self._waiting) and life.monitor.is_looking  # the rest of that reply then comes as a report
        if (heard := self._asked) is None or (life.monitor.is_replying and not gives_way):
            return None
        self._asked = None
        return Turn(heard, life.commands.conclude_reply(), self.take_reports())

    def take_parts(self) -> list[str]:
        """What has been said since the last call, of a reply that is not yet whole."""
        parts = self._parts if self._asked is not None else []
        self._parts = []
        return parts

    def take_reports(self) -> list[str]:
        """Those made since the last call. While a line is being answered they are kept, to follow its reply."""
        if self._asked is not None:
            return []
        reports = self._reports
        self._reports = []
        return reports

    def _see_through(self, request: Request) -> None:
        monitor = self._life.monitor
        arrives = request.kind.arrives
        self._life.run(REPORTS_WITHIN, until=lambda: monitor.request is not request or (arrives and self._reports))
        self._life.run(REPORTS_WITHIN, until=lambda: not monitor.is_replying)

    def _notice(self, _: float, event: Event) -> None:
        request = self._life.monitor.request
        if isinstance(event, Replied):
            self._replies.append(event.text)
            if self._asked is None or event.is_report:
                self._reports.append(event.text)
            elif event.to is None:
                self._parts.append(event.text)
        elif isinstance(event, Said) and event.text in self._replies:
            self._replies.remove(event.text)
        elif isinstance(event, Said) and request and request.kind is not STOP_KIND:
            self._reports.append(event.text)
