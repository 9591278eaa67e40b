"""`thymos chat`."""

import signal
import sys
from collections import deque
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..agent import Life, Reply
from ..agent.replies import Replied
from ..core.errors import Location, ThymosError, refuse
from ..core.events import Event, Notice
from ..hal.messages import CYCLE
from ..skills import Said
from .keyboard import Keyboard, piped_lines
from .output import JsonLines, complain, json_lines, say
from .signals import Stopped, stop_on_signals

if TYPE_CHECKING:
    from .voice import Voice

REPORTS_WITHIN = 120.0  # s that a piped chat lives on for, to hear how a request went
_ENDLESS = ("stop", "follow", "charge")


def chat_with(keys: dict[str, Any], state: Path | None, aloud: bool, wavs: Path | None, as_json: bool) -> int:
    """At a terminal the robot lives in real time. From a pipe, it lives only to reply and to do what was asked."""
    if (aloud or wavs) and not keys["models"]:
        raise refuse(Location(), "a voice needs the models, so it cannot go with --models off.")
    live, caught = sys.stdin.isatty(), list[int]()
    with json_lines(as_json) as lines, Life(keys, speed=1.0 if live else None, state=state) as life:
        for warning in life.warnings:
            complain(warning)
        voice, ended = None, False
        if (aloud or wavs) and (wits := life._agent.wits):
            from .voice import Voice

            voice = Voice(wits, wavs)
        try:
            with suppress(Stopped), stop_on_signals(life.interrupt if live else None) as caught:
                chat = _Chat(life, lines, voice)
                chat.at_a_terminal(aloud) if live else chat.from_a_pipe(aloud)
                ended = not (live or caught)
        finally:
            if voice:
                voice.close(finish=ended)
    return 128 + caught[0] if caught and not (live and caught[0] == signal.SIGINT) else 0


class _Chat:
    """It shows replies, and what the robot says in the course of a request, and not what it says to others."""

    def __init__(self, life: Life, lines: JsonLines | None, voice: "Voice | None") -> None:
        self._life, self._lines, self._voice, self._requests = life, lines, voice, life._agent.requests
        self._name = life._scenario.personality.name
        self._asked: str | None = None  # the line that is being answered
        self._replies: deque[str] = deque(maxlen=16)  # that have yet to be said
        self._reports: list[str] = []
        life._agent.mind.private = True
        life.listen(self._notice)

    def from_a_pipe(self, named_files: bool) -> None:
        self._life.run(0.2)
        for text in map(str.strip, piped_lines()):
            if named_files and self._voice and text:
                try:
                    text = self._voice.read(Path(text))
                except ThymosError as error:
                    complain(error)
                    text = ""
                if not self._lines:
                    say(f"you: {text}")
            self._asked = text
            self._conclude(self._life.reply_to(text), wait=True)

    def at_a_terminal(self, listen: bool) -> None:
        """Lines take their turn, bar "stop", which cuts short the one that is being answered."""
        agent, keyboard, spoken, waiting = self._life._agent, Keyboard(own_echo=False), deque[str](), deque[str]()
        if listen and self._voice:
            self._voice.listen(spoken.append)
        say(f'You are talking with {self._name}. Try "what can you do?". Ctrl-D ends it.')
        while not (self._life._interrupted or (keyboard.ended and self._asked is None and not waiting)):
            self._life.run(CYCLE)
            heard = [spoken.popleft() for _ in range(len(spoken))]
            for text in heard:
                say(f"you: {text}")
            for text in (*heard, *keyboard.lines()):
                if agent.conversation.is_urgent(text):
                    self._asked, waiting = None, deque()
                waiting.append(text)
            if self._asked is not None and not (agent.asides or agent.conversation.busy):
                self._conclude(agent.conversation.reply, wait=False)
            if self._asked is None:
                while self._reports:
                    self._show(self._reports.pop(0))
                if waiting:
                    self._asked = waiting.popleft()
                    agent.asides.append(self._asked)

    def _conclude(self, reply: Reply, wait: bool) -> None:
        heard, self._asked = self._asked or "", None
        self._show(reply.text, shown=not self._lines)
        request = self._requests.current
        if wait and request and request.deed == reply.request and request.intent not in _ENDLESS:
            arrives = request.intent in ("go_to", "come")
            self._life.run(
                REPORTS_WITHIN, until=lambda: self._requests.current is not request or (arrives and self._reports)
            )
        reports, self._reports = self._reports, []
        for report in reports:
            self._show(report, shown=not self._lines)
        if self._lines:
            keys = {"reply": reply.text, "intent": reply.intent, "mood": reply.mood, "request": reply.request}
            self._lines.write(**keys, heard=heard[:1000], reports=reports)

    def _show(self, text: str, shown: bool = True) -> None:
        if text and shown:
            say(f"{self._name}: {text}")
        if text and self._voice:
            self._voice.say(text)

    def _notice(self, _: float, event: Event) -> None:
        if isinstance(event, Replied):
            self._replies.append(event.text)
            self._reports += [event.text] * (self._asked is None)
        elif isinstance(event, Said) and event.text in self._replies:
            self._replies.remove(event.text)
        elif isinstance(event, Said) and self._requests.current and self._requests.current.intent != "stop":
            self._reports.append(event.text)
        elif isinstance(event, Notice):
            complain(f"({event})")
