"""Carrying events from the robot's loop to those who follow them, so that the loop never waits for anyone."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from ...agent import Life
from ...agent.tasks.alerts import AlertRaised
from ...agent.tasks.task import TaskChanged, task_as_json
from ...core.events import Event
from .refusals import ApiRefusal

MOST_FOLLOWERS = 64
MOST_UNREAD = 5000  # events; a follower that is farther behind is dropped


class ApiEvent(NamedTuple):
    """A "task" that has changed, or an "alert", with its JSON."""

    name: str
    data: dict[str, Any]


Inbox = asyncio.Queue[ApiEvent | None]  # None is the end


class EventFeed:
    """Gives each follower an inbox. With no followers, it does nothing."""

    def __init__(self, life: Life) -> None:
        self._desk = life.desk
        self._inboxes: set[Inbox] = set()
        self._server_loop: asyncio.AbstractEventLoop | None = None
        life.listen(self._hear)

    @contextmanager
    def follow(self) -> Iterator[Inbox]:
        """For the server's thread. The inbox gets every event from now on."""
        if len(self._inboxes) >= MOST_FOLLOWERS:
            raise ApiRefusal("rate_limit", f"{MOST_FOLLOWERS} clients are following events already.")
        self._server_loop = asyncio.get_running_loop()
        inbox = Inbox()
        self._inboxes.add(inbox)
        try:
            yield inbox
        finally:
            self._inboxes.discard(inbox)

    def close(self) -> None:
        """End every follower's events. Any thread may."""
        self._post(None)

    def _hear(self, _: float, event: Event) -> None:
        if not self._inboxes:
            return
        if isinstance(event, TaskChanged):
            self._post(ApiEvent("task", task_as_json(event.task)))
        elif isinstance(event, AlertRaised):
            newest = self._desk.alerts()[-1]  # it has the id and the time, which the event lacks
            self._post(ApiEvent("alert", newest.as_json()))

    def _post(self, event: ApiEvent | None) -> None:
        if self._server_loop:
            with suppress(RuntimeError):  # the server has ended
                self._server_loop.call_soon_threadsafe(self._deliver, event)

    def _deliver(self, event: ApiEvent | None) -> None:
        for inbox in list(self._inboxes):
            if inbox.qsize() < MOST_UNREAD:
                inbox.put_nowait(event)
                continue
            self._inboxes.remove(inbox)
            while not inbox.empty():
                inbox.get_nowait()
            inbox.put_nowait(None)
