"""Giving the base up to an action, and taking it back. It needs no mind, which may be dead by then."""

import time
from collections.abc import Callable
from typing import Any

from .node import RosNode, interface
from .topics import RosTopic

SILENCE = 0.5  # s with no velocity from the action's server, after which its last one is overwritten
ASKS_EVERY, ASKS_FOR = 0.2, 3.0  # s, for a cancellation that is not answered


class BaseHandover:
    """The switch that gives the base up to a ROS action, and takes it back.

    `to` is the action that has the base. `stop` publishes one zero velocity.
    """

    def __init__(self, node: RosNode, velocities: RosTopic, now: Callable[[], float], stop: Callable[[], None]) -> None:
        self._node = node
        self._now = now
        self._stop = stop
        self._heard_at = 0.0
        self._clients: dict[str, Any] = {}
        self._cancelling: dict[str, tuple[Any, float, float]] = {}  # the request, and when it was last and first made
        self.to: str | None = None
        node.subscribe(velocities._replace(qos="best_effort"), self._hear, depth=1, raw=True)

    @property
    def cancelling(self) -> bool:
        return bool(self._cancelling)

    def give(self, action: str | None) -> None:
        if action == self.to:
            return
        if self.to:
            self._cancel(self.to, time.monotonic())
        if action:  # or our last velocity would hold until the server's first
            self._stop()
            self._heard_at = self._now()
            self._cancelling.pop(action, None)
            if action not in self._clients:
                kind = interface("action_msgs/srv/CancelGoal", "srv")
                self._clients[action] = self._node.raw.create_client(kind, f"{action}/_action/cancel_goal")
        self.to = action

    def attend(self) -> None:
        if self.to and self._now() - self._heard_at > SILENCE:
            self._heard_at = self._now()
            self._stop()
        for action, (request, last, first) in list(self._cancelling.items()):
            if request.done() or time.monotonic() - last > ASKS_EVERY:
                self._cancelling.pop(action, None)
                if not request.done():
                    self._clients[action].remove_pending_request(request)
                    if time.monotonic() - first < ASKS_FOR and action != self.to:
                        self._cancel(action, first)

    def _cancel(self, action: str, first: float) -> None:
        client = self._clients[action]  # an empty request is for every goal
        self._cancelling[action] = client.call_async(client.srv_type.Request()), time.monotonic(), first

    def _hear(self, _: object) -> None:
        self._heard_at = self._now()
