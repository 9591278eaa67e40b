"""Playing a recording to the page. Each viewer has a place in it of their own."""

import json
import time
from typing import Any, NamedTuple

from ...agent.recording.reading import Recording
from ...agent.recording.topics import TOPICS
from ...core.errors import ThymosError
from . import page_messages
from .access import Role
from .viewer import ViewerUpdate

EVENTS_SHOWN = 1500


class _Cursor(NamedTuple):
    """A place in the recording: at `wall_time` [s] it was `recording_time` [s], and it moves on at `speed`."""

    recording_time: float
    wall_time: float
    speed: float


class ReplaySession:
    """A recording, as a session that the page's server can show."""

    def __init__(self, recording: Recording) -> None:
        self._recording = recording

    def add_viewer(self, role: Role, tab: str = "") -> "_ReplayViewer":
        return _ReplayViewer(self._recording, role == "visitor")


class _ReplayViewer:
    """One viewer of a recording, with its own time and speed. A visitor gets only the face."""

    def __init__(self, recording: Recording, visitor: bool) -> None:
        self._recording = recording
        self._topics = ["/thymos/face"] if visitor else list(TOPICS)
        self._cursor = _Cursor(0.0, time.monotonic(), 0.0)
        self._sent: dict[str, int] = {}
        self._session = ""

    @property
    def _now(self) -> float:
        then, at, speed = self._cursor
        return min(self._recording.end, then + speed * (time.monotonic() - at))

    def _speed_at(self, now: float) -> float:
        return self._cursor.speed if now < self._recording.end else 0.0

    def news(self) -> ViewerUpdate:
        recording = self._recording
        now = self._now
        messages = []
        speed = self._speed_at(now)
        session = {
            "live": False,
            "name": recording.name,
            "end": recording.end,
            "cut_off": recording.cut_off,
            "speed": speed,
        }
        if (text := json.dumps(session)) != self._session:
            self._session = text
            messages.append(("session", text))
        afresh = not 0 <= recording.count("/log", now) - self._sent.get("/log", -EVENTS_SHOWN) < EVENTS_SHOWN
        for topic in self._topics:
            count = recording.count(topic, now)
            sent = self._sent.get(topic, 0)
            if topic == "/log":
                numbers = range(max(0, count - EVENTS_SHOWN) if afresh else sent, count)
            elif count != sent:
                numbers = range(max(0, count - 1), count)
            else:
                numbers = range(0)
            messages += [(topic, recording.text(topic, number)) for number in numbers]
            self._sent[topic] = count
        return ViewerUpdate(now, messages, afresh)

    def at_once(self, command: dict[str, Any]) -> bool:
        if command.get("do") != "seek":
            return False
        try:
            self.carry_out(command)
        except ThymosError:
            return False
        return True

    def carry_out(self, command: dict[str, Any]) -> dict[str, Any]:
        match parsed := page_messages.parse(command):
            case page_messages.SeekMessage():
                self._cursor = _Cursor(parsed.time, time.monotonic(), self._speed_at(self._now))
            case page_messages.SpeedMessage():
                starts_over = parsed.speed and self._now >= self._recording.end
                self._cursor = _Cursor(0.0 if starts_over else self._now, time.monotonic(), parsed.speed)
            case _:
                raise ThymosError("this is a replay, which cannot be changed.")
        return {}

    def leave(self) -> None:
        pass
