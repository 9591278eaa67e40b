"""`thymos chat`."""

import signal
import sys
from collections import deque
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...agent import Life, Reply
from ...agent.runtime.operator_chat import OperatorChat, Turn
from ...core.errors import Location, ThymosError, refuse
from ...core.events import Notice
from ..terminal.keyboard import Keyboard, piped_lines
from ..terminal.output import JsonLines, complain, json_lines, say
from ..terminal.signals import Stopped, stop_on_signals

if TYPE_CHECKING:
    from ..terminal.voice import Voice


def chat_with(keys: dict[str, Any], state: Path | None, aloud: bool, wavs: Path | None, as_json: bool) -> int:
    """At a terminal the robot lives in real time. From a pipe, it lives only to reply and to do what was asked."""
    if (aloud or wavs) and not keys["models"]:
        raise refuse(Location(), "a voice needs the models, so it cannot go with --models off.")
    live = sys.stdin.isatty()
    caught = list[int]()
    with json_lines(as_json) as lines, Life(keys, speed=1.0 if live else None, state=state) as life:
        for warning in life.warnings:
            complain(warning)
        voice = None
        ended = False
        if (aloud or wavs) and (models := life.models.client):
            from ..terminal.voice import Voice

            voice = Voice(models, wavs)
        try:
            with suppress(Stopped), stop_on_signals(life.interrupt if live else None) as caught:
                chat = _Chat(life, lines, voice)
                if live:
                    chat.at_a_terminal(aloud, caught)
                else:
                    chat.from_a_pipe(aloud)
                ended = not (live or caught)
        finally:
            if voice:
                voice.close(finish=ended)
    return 128 + caught[0] if caught and not (live and caught[0] == signal.SIGINT) else 0


class _Chat:
    """One talk in the terminal."""

    def __init__(self, life: Life, lines: JsonLines | None, voice: "Voice | None") -> None:
        self._life = life
        self._lines = lines
        self._voice = voice
        self._turns = OperatorChat(life)
        self._shown = ""  # of the reply that is on its way
        self._name = life.monitor.scenario.personality.name
        life.listen(lambda _, event: complain(f"({event})") if isinstance(event, Notice) else None)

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
            self._conclude(self._turns.answer(text, self._show_reply))

    def at_a_terminal(self, listen: bool, signals: list[int]) -> None:
        """Until the input ends, or a signal has been put among `signals`."""
        keyboard = Keyboard(own_echo=False)
        spoken = deque[str]()
        if listen and self._voice:
            self._voice.listen(spoken.append)
        say(f'You are talking with {self._name}. Try "what can you do?". Ctrl-D ends it.')
        while not signals and (self._turns.busy or not keyboard.ended):
            if turn := self._turns.live():
                self._show_reply(turn.reply)
                self._conclude(turn)
            if parts := " ".join(self._turns.take_parts()):
                self._show(parts, shown=not self._lines)
                self._shown = f"{self._shown} {parts}".strip()
            for report in self._turns.take_reports():
                self._show(report)
            heard = [spoken.popleft() for _ in range(len(spoken))]
            for text in heard:
                say(f"you: {text}")
            for text in (*heard, *keyboard.lines()):
                self._turns.offer(text)

    def _show_reply(self, reply: Reply) -> None:
        self._show(reply.text.removeprefix(self._shown).strip(), shown=not self._lines)
        self._shown = ""

    def _conclude(self, turn: Turn) -> None:
        for report in turn.reports:
            self._show(report, shown=not self._lines)
        if self._lines:
            reply = turn.reply
            keys = {"reply": reply.text, "intent": reply.intent, "mood": reply.mood, "request": reply.request}
            self._lines.write(**keys, heard=turn.heard[:1000], reports=turn.reports)

    def _show(self, text: str, shown: bool = True) -> None:
        if text and shown:
            say(f"{self._name}: {text}")
        if text and self._voice:
            self._voice.say(text)
