"""A running life, as its viewers get it."""

import json
import time
from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from ...agent import Life
from ...agent.recording.topic_sampler import TopicSampler
from ...agent.runtime import commands
from ...agent.runtime.reloading import Reloader
from ...configs.reading.fields import Place
from ...core.errors import Problem, ThymosError
from ...core.freshness import Freshness
from ...hal.messages import VISITOR
from . import page_messages
from .access import RateLimiter, Role
from .task_controls import change_work, describe_actions
from .viewer import ViewerUpdate

PERIODS = {
    "": 0.04,
    "/scan": 0.2,
    "/camera": 0.5,
    "/thymos/state": 0.2,
    "/thymos/face": 0.1,
    "/thymos/blackboard": 0.2,
    "/thymos/tasks": 0.2,
    "/thymos/alerts": 0.2,
}  # s of wall time
KEPT_EVENTS, KEPT_GOALS = 300, 200
SLOWEST = 0.1  # times real time
_BUTTONS = {
    "pause": commands.Pause(),
    "resume": commands.Resume(),
    "step": commands.StepOnce(),
    "praise": commands.GiveFeedback(praised=True),
    "scold": commands.GiveFeedback(praised=False),
}


class LiveSession:
    """A running life, as the page is served it.

    The loop calls `attend`, which puts the latest of each topic where the viewers' thread can pick it up.
    """

    def __init__(self, life: Life, keys: dict[str, Any], home: Path) -> None:
        self.commands = life.commands
        self.monitor = life.monitor
        self.desk = life.desk
        self.reloader = Reloader(life.commands, life.monitor, keys, home)
        self._sampler = TopicSampler(life.monitor, PERIODS, node_events=False, desk=life.desk)
        self._numbers = count(1)
        self.latest: dict[str, tuple[int, str]] = {}
        self.events: deque[tuple[int, str]] = deque(maxlen=KEPT_EVENTS)
        self.goals: deque[tuple[int, str]] = deque(
            maxlen=KEPT_GOALS
        )  # kept apart, so that chatter does not push them out
        self.viewers = 0
        self.visitors_talk = RateLimiter(1, 10)
        self._session: object = None
        self._actions: object = None
        self._publish(self._sampler.take(0.0))

    def attend(self) -> None:
        self._publish(self._sampler.take(time.monotonic()) if self.viewers else self._sampler.events())
        if (session := (self.monitor.speed, self.reloader.files, self.reloader.problems)) != self._session:
            self._session = session
            files = [file._asdict() for file in session[1]]
            keys = {"live": True, "speed": session[0], "files": files, "problems": self.located(session[2])}
            self._publish([("session", 0.0, json.dumps(keys))])
        if self.viewers and (actions := self.desk.actions()) != self._actions:
            self._actions = actions
            self._publish([("actions", 0.0, json.dumps(describe_actions(actions)))])

    def add_viewer(self, role: Role) -> "_LiveViewer":
        return _LiveViewer(self, role == "visitor")

    def located(self, problems: Iterable[Problem]) -> list[dict[str, Any]]:
        return [
            {
                "file": one.where.file and self.reloader.name_of(one.where.file),
                "line": one.where.line,
                "level": one.level,
                "message": one.message,
            }
            for one in list(problems)[:100]
        ]

    def _publish(self, samples: Iterable[tuple[str, float, str]]) -> None:
        for topic, _, text in samples:
            if topic != "/log":
                self.latest[topic] = next(self._numbers), text
            elif not any(f'"status":"{status}"' in text for status in ("queued", "scheduled")):  # the list has those
                of_a_goal = any(f'"name":"{kind}' in text for kind in ("Goal", "Duty", "Task"))
                (self.goals if of_a_goal else self.events).append((next(self._numbers), text))


class _LiveViewer:
    """One viewer of a running life. A visitor gets the face, and the visitors' own conversation from now on."""

    def __init__(self, live: LiveSession, visitor: bool) -> None:
        self._live = live
        self._send = live.commands.send
        self._visitor = visitor
        self._sent: dict[str, int] = {}
        self._logged = [live.events[-1][0] if visitor and live.events else 0, 0]
        self._new = not visitor
        self._driving = False
        self._freshness = Freshness(shared_clock=False)
        live.viewers += 1

    def news(self) -> ViewerUpdate:
        live = self._live
        messages = []
        afresh = self._new
        self._new = False
        for topic, (number, text) in live.latest.copy().items():
            if number != self._sent.get(topic) and (topic == "/thymos/face" or not self._visitor):
                self._sent[topic] = number
                messages.append((topic, text))
        logged = []
        for index, kept in enumerate((live.events, live.goals)):
            if kept and kept[-1][0] > self._logged[index]:
                logged += (fresh := [one for one in kept.copy() if one[0] > self._logged[index]])
                self._logged[index] = fresh[-1][0]
        messages += [("/log", text) for _, text in sorted(logged) if not self._visitor or _concerns_visitors(text)]
        return ViewerUpdate(0.0 if self._visitor else live.monitor.time, messages, afresh)

    def at_once(self, message: dict[str, Any]) -> bool:
        if self._visitor or message.get("do") not in ("emergency_stop", "release", "drive"):
            return False
        if message["do"] == "emergency_stop":
            self._send(commands.EmergencyStop())
            return True
        with suppress(ThymosError):
            if message["do"] == "release":  # not queued, or it could fall behind a later stop
                self._send(commands.Release())
            elif isinstance(drive := page_messages.parse(message), page_messages.DriveMessage):
                stale = drive.sent is not None and self._freshness.fault(drive.sent, time.monotonic())
                if not (stale and (drive.ahead or drive.left)):  # it is never too late to stop
                    self._send(commands.Drive(drive.ahead, drive.left, self))
                    self._driving = bool(drive.ahead or drive.left)
        return True

    def carry_out(self, message: dict[str, Any]) -> dict[str, Any]:
        live = self._live
        if self._visitor and message.get("do") != "say":
            raise ThymosError("a visitor can only chat.")
        match parsed := page_messages.parse(message):
            case page_messages.SayMessage():
                if self._visitor and not live.visitors_talk.spend():
                    raise ThymosError("too many are talking at once. Wait a moment.")
                self._send(commands.Hear(parsed.text, VISITOR if self._visitor else None))
            case page_messages.ButtonMessage():
                self._send(_BUTTONS[parsed.do])
            case page_messages.SpeedMessage():
                self._send(commands.SetSpeed(max(SLOWEST, parsed.speed)))
            case page_messages.MarkMessage(do="go"):
                self._send(commands.GoToPoint(Place(parsed.x, parsed.y)))
            case page_messages.MarkMessage():
                self._send(commands.NamePlace(parsed.name, (parsed.x, parsed.y)))
                return {"kept": live.monitor.keeps_state}
            case page_messages.RangeMessage():
                self._send(commands.SetRange(parsed.need, parsed.low, parsed.high))
            case page_messages.PhotoMessage():
                self._send(commands.ShowPhoto(parsed.image()))
            case page_messages.EditMessage():
                return self._edit(parsed)
            case _ if isinstance(parsed, page_messages.WorkMessage):
                return change_work(live.desk, parsed)
            case _:
                raise ThymosError("that is only for a replay.")
        return {}

    def leave(self) -> None:
        self._live.viewers -= 1
        if self._driving:
            with suppress(ThymosError):
                self._send(commands.Drive(0, 0, self))

    def _edit(self, edit: page_messages.EditMessage) -> dict[str, Any]:
        reloader = self._live.reloader
        problems = []
        if edit.do == "check":
            return {"problems": self._live.located(reloader.check(edit.name, edit.text))}
        if edit.do == "apply":
            problems = reloader.apply(edit.name, edit.text, edit.version)
        text, version = reloader.text(edit.name)
        return {"text": text, "version": version, "problems": self._live.located(problems)}


def _concerns_visitors(text: str) -> bool:
    """Only the conversation, so that a new kind of event reaches no visitor by having the same keys."""
    event = json.loads(text)
    details = event["details"]
    return event["name"] in ("Heard", "Replied") and VISITOR in (details.get("speaker"), details.get("to"))
