"""Taking a life's messages: each topic at its own rate, and only when it has changed."""

import json
from collections import deque
from collections.abc import Callable, Mapping
from typing import NamedTuple

from ...behaviours.engine.node import NodeChanged
from ...core.events import Event
from ..runtime.read_only_monitor import Monitor
from ..runtime.snapshot import Snapshot
from ..tasks.desk import TaskDesk
from . import household_messages, mind_messages, world_messages
from .task_messages import TaskLister
from .tool_feedback import feedback_message
from .topics import TOPICS, stamp
from .world_messages import Message

MOST_EVENTS = 20_000  # between two looks


class Sample(NamedTuple):
    """One message of a topic, at a time of the life [s]."""

    topic: str
    time: float
    json: str


class TopicSampler:
    """Makes messages of a life's snapshots and events. Only the loop may call `take`.

    `periods` has the seconds between looks at a topic, and "" that for the rest.
    """

    def __init__(self, monitor: Monitor, periods: Mapping[str, float], node_events: bool, desk: TaskDesk) -> None:
        self._monitor = monitor
        self._periods = periods
        self._node_events = node_events
        self._events: deque[tuple[float, Event]] = deque(maxlen=MOST_EVENTS)
        self._due: dict[str, float] = {}
        self._last: dict[str, Message] = {}
        self._keys: dict[str, object] = {}
        self._view = mind_messages.TreeView(monitor.tree)
        self._makers: dict[str, Callable[[Snapshot], Message | None]] = {
            "/map": self._map,
            "/thymos/world": self._world,
            "/thymos/shapes": self._shapes,
            "/thymos/tree": self._tree,
            "/thymos/statuses": lambda _: self._view.statuses(),
            "/thymos/blackboard": lambda _: self._view.blackboard(),
            "/tf": world_messages.transform,
            "/thymos/bodies": lambda _: {"poses": monitor.scene.body_poses()},
            "/scan": world_messages.scan,
            "/path": self._path,
            "/people": lambda _: world_messages.people(monitor),
            "/thymos/names": lambda _: household_messages.names(monitor),
            "/thymos/things": lambda _: household_messages.things(monitor),
            "/camera": self._camera,
            "/thymos/face": mind_messages.face,
            "/thymos/state": mind_messages.state,
        }
        lister = TaskLister(desk)
        self._makers["/thymos/tasks"] = lambda now: lister.tasks(now.next_task, monitor.local_time.date())
        self._makers["/thymos/alerts"] = lambda _: lister.alerts()
        self._makers["/thymos/tool"] = lambda now: feedback_message(now.tool)
        monitor.listen(self._notice)

    def events(self) -> list[Sample]:
        happened = (self._events.popleft() for _ in range(len(self._events)))
        return [_sample("/log", time, mind_messages.logged(event)) for time, event in happened]

    def take(self, now: float) -> list[Sample]:
        """`now` is on whichever clock the periods are by."""
        samples = self.events()
        snapshot = None
        for topic, make in self._makers.items():
            if now < self._due.get(topic, now) - 1e-6:
                continue
            snapshot = snapshot or self._monitor.snapshot()
            self._due[topic] = now + self._periods.get(topic, self._periods[""])
            message = make(snapshot)
            if message is not None and message != self._last.get(topic):
                self._last[topic] = message
                samples.append(_sample(topic, snapshot.time, message))
        return samples

    def _notice(self, time: float, event: Event) -> None:
        if self._node_events or not isinstance(event, NodeChanged):
            self._events.append((time, event))

    def _has_changed(self, name: str, key: object = True) -> bool:
        """What is dear to make is made the first time, and then only when its key has changed."""
        changed = self._keys.get(name) != key
        self._keys[name] = key
        return changed

    def _map(self, _: Snapshot) -> Message | None:
        return world_messages.grid(self._monitor.site.grid) if self._has_changed("map") else None

    def _world(self, snapshot: Snapshot) -> Message | None:
        return world_messages.world(self._monitor, snapshot) if self._has_changed("world", snapshot.places) else None

    def _shapes(self, _: Snapshot) -> Message | None:
        if not self._has_changed("shapes"):
            return None
        return {"shapes": [shape._asdict() for shape in self._monitor.scene.shapes()]}

    def _tree(self, _: Snapshot) -> Message:
        if not self._view.shows(self._monitor.tree):
            self._view = mind_messages.TreeView(self._monitor.tree)
            for topic in ("/thymos/statuses", "/thymos/blackboard"):  # they name nodes by their places in the tree
                self._due.pop(topic, None)
        return self._view.structure

    def _path(self, snapshot: Snapshot) -> Message | None:
        return world_messages.path(snapshot) if self._has_changed("path", id(snapshot.route)) else None

    def _camera(self, snapshot: Snapshot) -> Message | None:
        pose = [round(part, 2) for part in snapshot.truth.pose]
        moment = snapshot.time if self._monitor.is_real else None  # a real view changes even when the robot stands
        if not self._has_changed("camera", (pose, id(snapshot.last_photo), moment)):
            return None
        image = world_messages.view(self._monitor, snapshot)
        return None if image is None else world_messages.picture(image)


def _sample(topic: str, time: float, message: Message) -> Sample:
    stamped = {"timestamp": stamp(time), **message} if "timestamp" in TOPICS[topic][1] else message
    return Sample(topic, time, json.dumps(stamped, separators=(",", ":")))
