"""A talk with the operator alone: lines are answered in turn, and requests are reported on."""

from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from ...core.events import Event
from ...hal.messages import CYCLE
from ...skills import Said
from ..runtime.life import Life
from .replies import Replied, Reply

REPORTS_WITHIN = 120.0  # s that the robot lives on for, to tell how a request went
_ENDLESS = ("stop", "follow", "charge")


class Turn(NamedTuple):
    """`reports` is what the robot said in the course of a request. What it says to others is left out."""

    heard: str
    reply: Reply
    reports: list[str]


class OperatorChat:
    """Either `answer` each line, or `offer` lines as they come and `live` on."""

    def __init__(self, life: Life) -> None:
        self._life, self._agent = life, life._agent
        self._asked: str | None = None  # the line that is being answered
        self._waiting = deque[str]()
        self._replies: deque[str] = deque(maxlen=16)  # that have yet to be said
        self._reports: list[str] = []
        self._agent.mind.private = True
        life.listen(self._notice)

    @property
    def busy(self) -> bool:
        return self._asked is not None or bool(self._waiting)

    def answer(self, text: str, replied: Callable[[Reply], None]) -> Turn:
        """Live until the reply, which is passed on at once, and then until what was asked for is done."""
        requests, self._asked = self._agent.requests, text
        reply, self._asked = self._life.reply_to(text), None
        replied(reply)
        request = requests.current
        if request and request.deed == reply.request and request.intent not in _ENDLESS:
            arrives = request.intent in ("go_to", "come")
            self._life.run(REPORTS_WITHIN, until=lambda: requests.current is not request or (arrives and self._reports))
        return Turn(text, reply, self.take_reports())

    def offer(self, text: str) -> None:
        """A line takes its turn, bar "stop", which cuts short the one that is being answered."""
        if self._agent.conversation.is_urgent(text):
            self._asked = None
            self._waiting.clear()
        self._waiting.append(text)

    def live(self) -> Turn | None:
        """Live for a cycle. Gives the turn that ended in it, if one did."""
        agent = self._agent
        if self._asked is None and self._waiting:
            self._asked = self._waiting.popleft()
            agent.asides.append(self._asked)
        self._life.run(CYCLE)
        if self._asked is None or agent.asides or agent.conversation.busy:
            return None
        heard, self._asked = self._asked, None
        return Turn(heard, agent.conversation.reply, self.take_reports())

    def take_reports(self) -> list[str]:
        """Those made since the last call. While a line is being answered they are kept, to follow its reply."""
        if self._asked is not None:
            return []
        reports, self._reports = self._reports, []
        return reports

    def _notice(self, _: float, event: Event) -> None:
        request = self._agent.requests.current
        if isinstance(event, Replied):
            self._replies.append(event.text)
            self._reports += [event.text] * (self._asked is None)
        elif isinstance(event, Said) and event.text in self._replies:
            self._replies.remove(event.text)
        elif isinstance(event, Said) and request and request.intent != "stop":
            self._reports.append(event.text)
