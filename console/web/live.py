"""A running life, as its viewers get it."""

import json
import secrets
import time
from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from ...agent import Life
from ...agent.memory.forgot import Forgot
from ...agent.recording.topic_sampler import TopicSampler
from ...agent.runtime import commands
from ...agent.runtime.reloading import Reloader
from ...configs.reading.fields import Place
from ...core.errors import Problem, ThymosError
from ...core.events import Event
from ...core.freshness import Freshness
from ...hal.messages import is_visitor
from . import page_messages
from .access import RateLimiter, Role
from .task_controls import change_work, describe_actions
from .tool_messages import tool_order
from .viewer import Viewer, ViewerUpdate
from .visits import NumberedLine, Visit, Visits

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
LONGEST_TAB = 64  # characters of a tab's key
_FACE = "/thymos/face"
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
    `erasures` counts the times that events have been forgotten, after which each viewer is sent the rest afresh.
    """

    def __init__(self, life: Life, keys: dict[str, Any], home: Path) -> None:
        self.commands = life.commands
        self.monitor = life.monitor
        self.desk = life.desk
        self.reloader = Reloader(life.commands, life.monitor, keys, home)
        self._sampler = TopicSampler(life.monitor, PERIODS, node_events=False, desk=life.desk)
        self._numbers = count(1)
        self.latest: dict[str, tuple[int, str]] = {}
        self.events: deque[NumberedLine] = deque(maxlen=KEPT_EVENTS)
        self.goals: deque[NumberedLine] = deque(maxlen=KEPT_GOALS)  # kept apart, so that chatter does not push them out
        self.viewers = 0
        self.visitors_talk = RateLimiter(1, 10)
        self.visits = Visits(task.by for task in life.desk.unfinished())
        self.erasures = 0
        self._forgotten: list[Forgot] = []
        self._session: object = None
        self._actions: object = None
        self._publish(self._sampler.take(0.0))
        life.listen(self._notice)

    def attend(self) -> None:
        self._publish(self._sampler.take(time.monotonic()) if self.viewers else self._sampler.events())
        while self._forgotten:
            self._erase(self._forgotten.pop())
        if (session := (self.monitor.speed, self.reloader.files, self.reloader.problems)) != self._session:
            self._session = session
            files = [file._asdict() for file in session[1]]
            keys = {"live": True, "speed": session[0], "files": files, "problems": self.located(session[2])}
            self._publish([("session", 0.0, json.dumps(keys))])
        if self.viewers and (actions := self.desk.actions()) != self._actions:
            self._actions = actions
            self._publish([("actions", 0.0, json.dumps(describe_actions(actions)))])

    def add_viewer(self, role: Role, tab: str = "") -> Viewer:
        if role == "visitor":
            return _VisitorViewer(self, tab[:LONGEST_TAB] or secrets.token_hex())
        return _OperatorViewer(self)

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
                line = next(self._numbers), text
                (self.goals if of_a_goal else self.events).append(line)
                if visitor := _visitor_in(text):
                    self.visits.add(visitor, line)

    def _notice(self, _: float, event: Event) -> None:
        if isinstance(event, Forgot):
            self._forgotten.append(event)

    def _erase(self, forgot: Forgot) -> None:
        def is_meant(text: str) -> bool:
            event = json.loads(text)
            return any(map(forgot.covers, (event["message"], *event["details"].values())))

        self.events = deque((line for line in self.events if not is_meant(line[1])), KEPT_EVENTS)
        self.goals = deque((line for line in self.goals if not is_meant(line[1])), KEPT_GOALS)
        self.visits.erase(is_meant)
        self.erasures += 1


class _VisitorViewer:
    """One tab of the visitors' page. It gets the face, and its own conversation."""

    def __init__(self, live: LiveSession, tab: str) -> None:
        self._live = live
        self._tab = tab
        self._sent_face = 0
        self._sent_line = 0
        self._shown: tuple[Visit | None, int] | None = None  # with the count of erasures
        self._urgent_words = RateLimiter(2, 20)
        live.viewers += 1

    def news(self) -> ViewerUpdate:
        live = self._live
        messages = []
        number, face = live.latest.get(_FACE, (0, ""))
        if number != self._sent_face:
            self._sent_face = number
            messages.append((_FACE, face))
        visit = live.visits.find(self._tab)
        if afresh := self._shown != (showing := (visit, live.erasures)):
            self._shown = showing
            self._sent_line = 0
        for number, text in visit.lines.copy() if visit else ():
            if number > self._sent_line:
                self._sent_line = number
                messages.append(("/log", text))
        return ViewerUpdate(0.0, messages, afresh)

    def at_once(self, message: dict[str, Any]) -> bool:
        """A stop or a call for help is not held back because others are talking."""
        if message.get("do") == "say" and self._urgent_words.spend():
            with suppress(ThymosError):
                said = page_messages.parse(message)
                if isinstance(said, page_messages.SayMessage) and self._live.monitor.is_urgent(said.text):
                    self._say(said.text)
                    return True
        return False

    def carry_out(self, message: dict[str, Any]) -> dict[str, Any]:
        said = page_messages.parse(message) if message.get("do") == "say" else None
        if not isinstance(said, page_messages.SayMessage):
            raise ThymosError("a visitor can only chat.")
        if not self._live.visitors_talk.spend():
            raise ThymosError("too many are talking at once. Wait a moment.")
        self._say(said.text)
        return {}

    def leave(self) -> None:
        self._live.viewers -= 1

    def _say(self, text: str) -> None:
        self._live.commands.send(commands.Hear(text, self._live.visits.speaker_for(self._tab)))


class _OperatorViewer:
    """One tab of the operator's page. It gets every topic and every event."""

    def __init__(self, live: LiveSession) -> None:
        self._live = live
        self._send = live.commands.send
        self._sent: dict[str, int] = {}
        self._logged = [0, 0]
        self._erasures: int | None = None
        self._driving = False
        self._freshness = Freshness(shared_clock=False)
        live.viewers += 1

    def news(self) -> ViewerUpdate:
        live = self._live
        messages = []
        if afresh := self._erasures != (erasures := live.erasures):
            self._erasures = erasures
            self._logged = [0, 0]
        for topic, (number, text) in live.latest.copy().items():
            if number != self._sent.get(topic):
                self._sent[topic] = number
                messages.append((topic, text))
        logged = []
        for index, kept in enumerate((live.events, live.goals)):
            if kept and kept[-1][0] > self._logged[index]:
                logged += (fresh := [one for one in kept.copy() if one[0] > self._logged[index]])
                self._logged[index] = fresh[-1][0]
        messages += [("/log", text) for _, text in sorted(logged)]
        return ViewerUpdate(live.monitor.time, messages, afresh)

    def at_once(self, message: dict[str, Any]) -> bool:
        if message.get("do") == "tool":  # not queued, or its orders would overtake each other
            self._send(commands.OperateTool(tool_order(message.get("order"), self)))
            return True
        if message.get("do") not in ("emergency_stop", "release", "drive"):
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
        match parsed := page_messages.parse(message):
            case page_messages.SayMessage():
                self._send(commands.Hear(parsed.text))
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


def _visitor_in(text: str) -> str | None:
    """Only the conversation, so that a new kind of event reaches no visitor by having the same keys."""
    event = json.loads(text)
    details = event["details"]
    who = {"Heard": details.get("speaker"), "Replied": details.get("to")}.get(event["name"])
    return who if is_visitor(who) else None
