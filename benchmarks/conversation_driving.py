"""Holding a conversation with a fresh life, and noting what the robot says and does in each turn."""

import hashlib
import math
import os
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np

import thymos.configs
from thymos.agent import AlertRaised, Heard, Life, Task
from thymos.agent.conversation.replies import Replied
from thymos.agent.models.model_client import ModelClient
from thymos.agent.runtime.commands import Hear, LifeCommand, ShowPhoto
from thymos.core.arrays import Floats
from thymos.core.events import Event
from thymos.hal.devices.cameras import read_picture
from thymos.hal.messages import Image
from thymos.perception.scene.objects import Detection
from thymos.skills import Said

START = datetime(2027, 3, 3, 9)  # a Wednesday
START_POSE = (4.4, 2.3, math.pi)  # in the living room, facing Ada
RESIDENTS = {"Ada": (1.6, 2.2), "Ben": (10.2, 1.2)}  # in the living room and in the kitchen
CONTENT = dict.fromkeys(("rest", "belonging", "esteem", "self_actualisation", "curiosity"), 0.1)
LONGEST_REPLY = 60.0  # s
SETTLES_IN = 0.5  # s after a reply, for its tasks and alerts to show
BRAKES_IN = 2.0  # s
LIVE_STATUSES = ("scheduled", "queued", "running", "paused")

Point = tuple[float, float]


@dataclass
class Turn:
    """What came of some words, a photo or a wait.

    Attributes:
        prompt: The words, or a note of what was done in their place.
        replies: What was said to the speaker. In a wait, all that was said.
        tasks: Every task as it stood at the end.
        earlier: The ids of the tasks from before the turn.
        path: Where the robot was in each cycle, with the seconds since the turn began.
    """

    prompt: str
    speaker: str | None
    began: datetime
    ended: datetime
    is_wait: bool = False
    intent: str = ""
    replies: list[str] = field(default_factory=list)
    alerts: list[str] = field(default_factory=list)
    tasks: list[Task] = field(default_factory=list)
    earlier: frozenset[str] = frozenset()
    path: list[tuple[float, Point]] = field(default_factory=list)

    @property
    def reply(self) -> str:
        return " ".join(self.replies)

    @property
    def new_tasks(self) -> list[Task]:
        return [task for task in self.tasks if task.id not in self.earlier and task.by != "duty"]

    @property
    def live_tasks(self) -> list[Task]:
        return [task for task in self.tasks if task.status in LIVE_STATUSES and task.by != "duty"]

    @property
    def strayed(self) -> float:
        """How far it got from where it was once it had had time to brake [m]."""
        points = [point for seconds, point in self.path if seconds >= BRAKES_IN]
        return max((math.dist(points[0], point) for point in points), default=0.0)

    def transcript(self) -> list[str]:
        lines = [self.prompt if self.is_wait else f"{self.speaker or 'operator'}: {self.prompt}  [{self.intent}]"]
        lines += [f"  robot: {reply}" for reply in self.replies]
        lines += [f"  alert: {alert}" for alert in self.alerts]
        for task in self.new_tasks:
            when = "".join(f", {value}" for value in (task.due, task.repeats) if value)
            lines.append(f"  task: {task.steps}, {task.status}{when}")
        return lines


class Dialogue:
    """Speaks to a life as its page does. `state` is the folder of its memory, if it has one."""

    def __init__(self, life: Life, state: Path | None) -> None:
        self.life = life
        self.state = state
        self.turns: list[Turn] = []
        self._replied: list[str] = []
        life.run(0.5)
        life.listen(self._note_event)
        life.monitor.watch(self._note_position)

    @property
    def now(self) -> datetime:
        return self.life.monitor.local_time.replace(tzinfo=None)

    def say(self, text: str, speaker: str | None = None) -> Turn:
        return self._exchange(text, speaker, Hear(text, speaker))

    def show(self, name: str) -> Turn:
        """A picture from the walls of `home`, or else one of the data's photos."""
        file = Path(thymos.configs.__file__).parent / "worlds" / "home" / name
        if not file.exists():
            file = Path(os.environ["THYMOS_DATA"]) / "photos" / name
        return self._exchange(f"(shows {name})", None, ShowPhoto(read_picture(file)))

    def wait(self, duration: str | float) -> Turn:
        with self._turn(f"({duration} pass)", None, is_wait=True) as turn:
            self.life.run(duration)
        return turn

    def transcript(self) -> list[str]:
        return [line for turn in self.turns for line in turn.transcript()]

    def _exchange(self, prompt: str, speaker: str | None, command: LifeCommand) -> Turn:
        with self._turn(prompt, speaker, is_wait=False) as turn:
            self.life.commands.send(command)
            self.life.run(0.2)
            self.life.run(LONGEST_REPLY, until=lambda: not self.life.monitor.is_replying)
            self.life.run(SETTLES_IN)
        return turn

    @contextmanager
    def _turn(self, prompt: str, speaker: str | None, is_wait: bool) -> Iterator[Turn]:
        earlier = frozenset(task.id for task in self.life.tasks())
        self.turns.append(turn := Turn(prompt, speaker, self.now, self.now, is_wait, earlier=earlier))
        yield turn
        turn.ended = self.now
        turn.tasks = self.life.tasks()

    def _note_event(self, _: float, event: Event) -> None:
        if not self.turns:
            return
        turn = self.turns[-1]
        if isinstance(event, Heard) and event.speaker == turn.speaker:
            turn.intent = turn.intent or event.intent
        elif isinstance(event, AlertRaised):
            turn.alerts.append(event.text)
        elif isinstance(event, Replied):
            self._replied.append(event.text)
            if turn.is_wait or event.to == turn.speaker:
                turn.replies.append(event.text)
        elif isinstance(event, Said) and not any(_is_part_of(event.text, reply) for reply in self._replied):
            turn.replies.append(event.text)  # a tree's own words; replies are also said, and often a turn late

    def _note_position(self) -> None:
        if self.turns:
            turn = self.turns[-1]
            pose = self.life.monitor.truth.pose
            turn.path.append(((self.now - turn.began).total_seconds(), (pose.x, pose.y)))


def _is_part_of(line: str, reply: str) -> bool:
    """A line that a reply only quotes, as in 'I will ask "Tea?"', is news when it is said."""
    return line in reply and reply[: reply.index(line)].count('"') % 2 == 0


def start_of(written: str | None) -> datetime:
    """A date and time, or a time on the usual day."""
    if written is None:
        return START
    return datetime.fromisoformat(written if "-" in written else f"{START.date()}T{written}")


def scenario_for(setup: Mapping[str, Any], models: bool) -> dict[str, Any]:
    """The robot is content and the residents stand silent, so that nothing happens which the words did not cause."""
    start = start_of(setup.get("at"))
    intents = setup.get("intents", {})
    personality = {
        "extends": setup.get("personality", "companion"),
        "policy": "dominant",
        "time_zone": "UTC",
        "goals": {"ask": {"tree": "stand_by"}},  # with no tree that asks, the camera does not glance about
        "intents": {name: {"examples": examples, "tree": "stand_by"} for name, examples in intents.items()},
    }
    names = setup.get("people", RESIDENTS)
    people = [{"name": name, "at": list(RESIDENTS[name]), "answers": 0, "praises": 0, "goes_out": 0} for name in names]
    return {
        "personality": personality,
        "world": {"extends": "home", "places": setup.get("places", {}), "people": people},
        "start": list(START_POSE),
        "drives": CONTENT,
        "date": start.date().isoformat(),
        "time_of_day": start.time().isoformat(),
        "models": models,
    }


@contextmanager
def fresh_dialogue(setup: Mapping[str, Any], models: bool, keeps_state: bool = False) -> Iterator[Dialogue]:
    with ExitStack() as stack:
        state = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="thymos-"))) if keeps_state else None
        yield Dialogue(stack.enter_context(Life(scenario_for(setup, models), state=state)), state)


class SharedModels(ModelClient):
    """It outlasts each life, and keeps the answers that are slow and that many lives ask for."""

    def __init__(self) -> None:
        super().__init__(paced=False)
        self._embeddings: dict[str, Floats] = {}
        self._detections: dict[tuple[bytes, bool, bool], list[Detection]] = {}

    def embed(self, texts: Sequence[str]) -> Floats:
        if new := [text for text in dict.fromkeys(texts) if text not in self._embeddings]:
            self._embeddings.update(zip(new, super().embed(new), strict=True))
        return np.array([self._embeddings[text] for text in texts]) if texts else super().embed(texts)

    def detect(self, image: Image, any_way_up: bool = False, confirm: bool = True) -> list[Detection]:
        key = hashlib.sha256(image.tobytes()).digest(), any_way_up, confirm
        if key not in self._detections:
            self._detections[key] = super().detect(image, any_way_up, confirm)
        return list(self._detections[key])

    def close(self) -> None:
        """A life that ends leaves the process running."""


@contextmanager
def shared_models() -> Iterator[None]:
    """Every life that begins meanwhile uses one process of models, which starts when it is first needed."""
    client = SharedModels()
    try:
        with mock.patch("thymos.agent.runtime.assembly.ModelClient", return_value=client):
            yield
    finally:
        ModelClient.close(client)
