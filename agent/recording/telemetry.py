"""Taking a life's messages: each topic at its own rate, and only when it has changed."""

import json
from collections import deque
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from ...behaviours.engine.node import NodeChanged
from ...core.events import Event
from . import mind_messages, world_messages
from .topics import TOPICS, stamp
from .world_messages import Message

if TYPE_CHECKING:
    from ..runtime.life import Life

MOST_EVENTS = 20_000  # between two looks


class Sample(NamedTuple):
    topic: str
    time: float
    json: str


class Telemetry:
    """`periods` has the seconds between looks at a topic, and "" that for the rest. Only the loop may call `take`."""

    def __init__(self, life: "Life", periods: Mapping[str, float], node_events: bool) -> None:
        self._life, self._periods, self._node_events = life, periods, node_events
        self._events: deque[tuple[float, Event]] = deque(maxlen=MOST_EVENTS)
        self._due: dict[str, float] = {}
        self._last: dict[str, Message] = {}
        self._keys: dict[str, object] = {}
        self._view = mind_messages.TreeView(life.tree)
        agent, scene = life._agent, life._scene
        self._makers: dict[str, Callable[[], Message | None]] = {
            "/map": self._map,
            "/thymos/world": lambda: self._anew(
                "world", tuple(agent._body.site.places.items()), lambda: world_messages.world(life)
            ),
            "/thymos/shapes": lambda: self._anew(
                "shapes", 1, lambda: {"shapes": [one._asdict() for one in scene.shapes()]}
            ),
            "/thymos/tree": self._tree,
            "/thymos/statuses": lambda: self._view.statuses(),
            "/thymos/blackboard": lambda: self._view.blackboard(),
            "/tf": lambda: world_messages.transform(life),
            "/thymos/bodies": lambda: {"poses": scene.body_poses()},
            "/scan": lambda: world_messages.scan(life),
            "/path": lambda: self._anew("path", id(agent._body.demand.route), lambda: world_messages.path(life)),
            "/people": lambda: world_messages.people(life),
            "/camera": self._camera,
            "/thymos/face": lambda: mind_messages.face(agent),
            "/thymos/state": lambda: mind_messages.state(agent),
        }
        life.listen(self._notice)

    def events(self) -> list[Sample]:
        happened = (self._events.popleft() for _ in range(len(self._events)))
        return [_sample("/log", time, mind_messages.logged(event)) for time, event in happened]

    def take(self, now: float) -> list[Sample]:
        """`now` is on whichever clock the periods are by."""
        samples = self.events()
        for topic, make in self._makers.items():
            if now >= self._due.get(topic, now) - 1e-6:
                self._due[topic] = now + self._periods.get(topic, self._periods[""])
                if (message := make()) is not None and message != self._last.get(topic):
                    self._last[topic] = message
                    samples.append(_sample(topic, self._life.time, message))
        return samples

    def _notice(self, time: float, event: Event) -> None:
        if self._node_events or not isinstance(event, NodeChanged):
            self._events.append((time, event))

    def _anew(self, name: str, key: object, make: Callable[[], Message | None]) -> Message | None:
        """What is dear to make is made only when its key has changed."""
        changed, self._keys[name] = self._keys.get(name) != key, key
        return make() if changed else None

    def _map(self) -> Message | None:
        return self._anew("map", 1, lambda: world_messages.grid(self._life._backend.site.grid))

    def _tree(self) -> Message:
        if self._view.tree is not self._life.tree:
            self._view = mind_messages.TreeView(self._life.tree)
        return self._view.structure

    def _camera(self) -> Message | None:
        life = self._life
        key = (
            [round(part, 2) for part in life._truth.pose],
            id(life._agent.character.curiosity.last_photo),
            life._real and life.time,
        )
        return self._anew(
            "camera",
            key,
            lambda: None if (image := world_messages.view(life)) is None else world_messages.picture(image),
        )


def _sample(topic: str, time: float, message: Message) -> Sample:
    stamped = {"timestamp": stamp(time), **message} if "timestamp" in TOPICS[topic][1] else message
    return Sample(topic, time, json.dumps(stamped, separators=(",", ":")))
