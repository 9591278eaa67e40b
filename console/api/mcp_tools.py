"""The tools that MCP offers: one for each action, and four that every robot has."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, NamedTuple

from ...configs.reading.section import show
from ...configs.schemas.actions import DeclaredAction
from ...core.errors import suggest
from .json_schemas import ORDER_OPTIONS, STATE, TASK, Schema, closed, order_schema, step_schema, typed
from .operations import Allowance, Operations
from .refusals import ApiRefusal

LONGEST_WAIT = 50  # s; many clients give up on a call after a minute
INSTRUCTIONS = (
    "These tools give work to a service robot. Each action's tool, and `submit`, queues a task and returns at once. "
    "Call `task` with its id and a `wait` to learn how it ended. `state` gives the names of places and the time."
)
_ACTION_OPTIONS = ("id", "priority", "due")
_ID = typed("string", "The task's id.")
_WAIT = typed("number", "Seconds to wait for it to end.", default=0, minimum=0, maximum=LONGEST_WAIT)

Arguments = dict[str, Any]


class McpTool(NamedTuple):
    """One tool, with the schemas of what it `takes` and `gives`, and the rate limit that it comes under."""

    about: str
    takes: Schema
    gives: Schema
    allowance: Allowance
    run: Callable[[Arguments], Awaitable[dict[str, Any]]]


class McpTools:
    """Makes the tools afresh from the actions, so that they follow an edit of the personality."""

    def __init__(self, operations: Operations) -> None:
        self._operations = operations

    def offered(self) -> dict[str, McpTool]:
        """A personality cannot give an action the name of one of the four."""
        actions = self._operations.actions()
        return {name: self._action_tool(name, action) for name, action in actions.items()} | self._fixed_tools(actions)

    async def call(self, name: str, arguments: Arguments) -> dict[str, Any]:
        tools = self.offered()
        tool = tools.get(name)
        self._operations.spend(tool.allowance if tool else "mcp")
        if tool is None:
            raise ApiRefusal("invalid", f"there is no tool called {show(name)}. {suggest(name, tools, 'tools')}")
        keys = tool.takes["properties"]
        for key in arguments:
            if key not in keys:
                raise ApiRefusal("invalid", f'"{name}" has no key {show(key)}. {suggest(key, keys, "keys")}')
        return await tool.run(arguments)

    def _fixed_tools(self, actions: dict[str, DeclaredAction]) -> dict[str, McpTool]:
        order = order_schema([step_schema(name, action) for name, action in actions.items()])
        submit = "Queue a task, given either as words in `say`, or as several `steps` to be done in order."
        task = "Read a task, and optionally wait for it. It is over when it is done, failed, cancelled or missed."
        state = "Read the robot's time, what it is doing, its battery and pose, the places that it knows, and alerts."
        cancel = "Cancel a task. One that is over stays as it ended."
        return {
            "submit": McpTool(submit, order, TASK, "send", self._submit),
            "task": McpTool(task, closed({"id": _ID, "wait": _WAIT}, "id"), TASK, "read", self._task),
            "state": McpTool(state, closed({}), STATE, "read", self._state),
            "cancel": McpTool(cancel, closed({"id": _ID}, "id"), TASK, "cancel", self._cancel),
        }

    def _action_tool(self, name: str, action: DeclaredAction) -> McpTool:
        options = {key: ORDER_OPTIONS[key] for key in _ACTION_OPTIONS if key not in action.parameters}
        takes = action.json_schema()
        takes["properties"] |= options
        about = f"{action.about} It queues a task, and returns at once.".strip()
        return McpTool(about, takes, TASK, "send", partial(self._submit_step, name, action))

    async def _submit_step(self, name: str, action: DeclaredAction, arguments: Arguments) -> dict[str, Any]:
        values = {key: value for key, value in arguments.items() if key in action.parameters}
        options = {key: value for key, value in arguments.items() if key not in values}
        return await self._submit({"steps": [{"do": name, **values}], **options})

    async def _submit(self, arguments: Arguments) -> dict[str, Any]:
        task, _ = await self._operations.submit(arguments)
        return task

    async def _task(self, arguments: Arguments) -> dict[str, Any]:
        wait = arguments.get("wait") or 0
        if type(wait) not in (int, float) or not wait >= 0:
            raise ApiRefusal("invalid", f"wait: expected a number of seconds, from 0, but found {show(wait)}.")
        return await self._operations.task_when_over(_id_in(arguments), min(wait, LONGEST_WAIT))

    async def _state(self, _: Arguments) -> dict[str, Any]:
        return await self._operations.state()

    async def _cancel(self, arguments: Arguments) -> dict[str, Any]:
        return await self._operations.cancel(_id_in(arguments))


def _id_in(arguments: Arguments) -> str:
    if type(id := arguments.get("id")) not in (str, int):
        raise ApiRefusal("invalid", f"id: expected a task's id, but found {show(id)}.")
    return str(id)
