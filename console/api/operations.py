"""What a program can ask of the robot, by either door, and how often."""

import asyncio
from contextlib import suppress
from typing import Any, Literal, get_args

from ...agent import Life
from ...agent.recording.tool_feedback import feedback_message
from ...agent.runtime.commands import OperateTool
from ...agent.tasks.task import FINAL_STATUSES, task_as_json
from ...configs.reading.section import show
from ...configs.schemas.actions import DeclaredAction
from ...configs.schemas.tasks import TaskStatus
from ...core.errors import ThymosError, suggest
from ..web.access import RateLimiter
from ..web.tool_messages import tool_order
from .bodies import require_plain
from .event_feed import EventFeed
from .refusals import ApiRefusal
from .robot_state import StateReader
from .task_list import TaskListWriter

Allowance = Literal["read", "send", "cancel", "tool", "mcp"]

# Requests a second, and in a burst, from all clients together. Each has its own, so that none starves another.
RATES: dict[Allowance, tuple[float, float]] = {
    "read": (100, 200),
    "send": (30, 100),
    "cancel": (30, 100),
    "tool": (100, 200),
    "mcp": (100, 200),  # its messages other than calls of tools
}
LONGEST_WORDS = 2000  # characters, as on the page


class Operations:
    """The robot's desk, for the server's thread. Each method gives JSON, or raises what `refusal_of` knows.

    A change waits for the disk in a thread. One of each kind runs at a time, so that a slow disk takes few
    threads, a cancellation never waits behind a burst of new tasks, and steps never wait for a model to read words.
    """

    def __init__(self, life: Life) -> None:
        self.events = EventFeed(life)
        self._desk = life.desk
        self._commands = life.commands
        self._monitor = life.monitor
        self._state = StateReader(life)
        self._lists = TaskListWriter()
        self._limiters = {name: RateLimiter(*rate) for name, rate in RATES.items()}
        self._sending_steps = asyncio.Lock()
        self._sending_words = asyncio.Lock()
        self._cancelling = asyncio.Lock()

    def spend(self, allowance: Allowance) -> None:
        """A door calls this once for each request, before it does any work."""
        if not self._limiters[allowance].spend():
            limit = f"{RATES[allowance][0]:g} such requests a second"
            raise ApiRefusal("rate_limit", f"that is over the rate limit of {limit}. Wait a moment.")

    async def submit(self, order: Any) -> tuple[dict[str, Any], bool]:
        """The task, and whether it is new."""
        require_plain(order)
        words = order.get("say") if isinstance(order, dict) else None
        if isinstance(words, str) and len(words) > LONGEST_WORDS:
            raise ApiRefusal("invalid", f"say: expected at most {LONGEST_WORDS:,} characters.")
        async with self._sending_words if words else self._sending_steps:
            task, is_new = await asyncio.to_thread(self._desk.submit, order)
        return task_as_json(task), is_new

    async def cancel(self, id: str) -> dict[str, Any]:
        async with self._cancelling:
            return task_as_json(await asyncio.to_thread(self._desk.cancel, id))

    def task(self, id: str) -> dict[str, Any]:
        return task_as_json(self._desk.task(id))

    async def task_when_over(self, id: str, seconds: float) -> dict[str, Any]:
        """As it ended, or as it stands after that long on the wall clock."""
        if seconds and self._desk.task(id).status not in FINAL_STATUSES:
            with self.events.follow() as inbox, suppress(TimeoutError):
                async with asyncio.timeout(seconds):
                    while self._desk.task(id).status not in FINAL_STATUSES and await inbox.get():
                        pass
        return self.task(id)

    async def encoded_tasks(self, status: str | None) -> bytes:
        statuses = get_args(TaskStatus)
        if status is not None and status not in statuses:
            raise ApiRefusal("invalid", f"there is no status {show(status)}. {suggest(status, statuses, 'statuses')}")
        return await self._lists.write(self._desk.tasks(), status)

    async def state(self) -> dict[str, Any]:
        return await self._state.read()

    def tool(self) -> dict[str, Any]:
        return feedback_message(self._monitor.tool())

    def operate_tool(self, keys: Any) -> dict[str, Any]:
        """Gives the feedback, whose time the next order is to name."""
        try:
            order = tool_order(keys, self)
        except ThymosError as error:
            raise ApiRefusal("invalid", str(error)) from None
        try:
            self._commands.send(OperateTool(order))
        except ThymosError as error:
            raise ApiRefusal("not_now", str(error)) from None
        return self.tool()

    def actions(self) -> dict[str, DeclaredAction]:
        """As they are now, after any edit of the personality."""
        return self._desk.actions()
