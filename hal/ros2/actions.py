"""One goal of a ROS action."""

import math
import threading
import time
from collections.abc import Iterable
from typing import Any

from .fields import plain

CANCELLING = 2.0  # s that a server has for that
CANCELLED = "was cancelled"
_ENDINGS = {4: "succeeded", 5: CANCELLED, 6: "was aborted"}  # by GoalStatus


class ActionGoal:
    """One goal of a ROS action, from before it is sent until it ends.

    `ending` and `result` are set when it is over. `suspended` if it was cancelled only to be sent again later.
    """

    def __init__(self, client: Any, request: Any, drives: bool, others: Iterable["ActionGoal"]) -> None:
        self.drives = drives
        self._before = [goal for goal in others if goal._client is client]
        self._client = client
        self._request = request
        self._lock = threading.RLock()
        self._handle: Any = None
        self.sent = self.suspended = self._cancelled = False
        self._forgotten_at = math.inf
        self.feedback: dict[str, Any] | None = None
        self.result: dict[str, Any] = {}
        self.ending: str | None = None

    @property
    def accepted(self) -> bool:
        return self._handle is not None

    @property
    def over(self) -> bool:
        return self.ending is not None or (self._cancelled and (not self.sent or time.monotonic() > self._forgotten_at))

    @property
    def served(self) -> bool:
        return self._client.server_is_ready()

    def send(self) -> None:
        """Not while an earlier goal is being cancelled, since Nav2 would cancel this one with it."""
        if not (self.sent or self._cancelled or any(goal._cancelled and not goal.over for goal in self._before)):
            self.sent = True
            self._before = []
            self._client.send_goal_async(self._request, self._hear).add_done_callback(self._answered)

    def cancel(self, suspended: bool = False) -> None:
        """One that has yet to be accepted is cancelled as soon as it is."""
        with self._lock:
            if self._cancelled or self.ending not in (None, CANCELLED):
                return
            self._cancelled = True
            self.suspended = suspended
            self._forgotten_at = time.monotonic() + CANCELLING
            if self._handle and not self.ending:
                self._handle.cancel_goal_async()

    def _hear(self, message: Any) -> None:
        self.feedback = plain(message.feedback)

    def _answered(self, answer: Any) -> None:
        if not (handle := answer.result()).accepted:
            self.ending = "was rejected"
            return
        handle.get_result_async().add_done_callback(self._ended)
        with self._lock:
            self._handle = handle
            if self._cancelled:
                handle.cancel_goal_async()

    def _ended(self, answer: Any) -> None:
        self.result = plain(answer.result().result)
        self.ending = _ENDINGS.get(answer.result().status, "was lost")
