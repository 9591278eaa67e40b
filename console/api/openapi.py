"""The HTTP API's description in OpenAPI 3.1."""

from collections.abc import Mapping
from functools import cache
from importlib import metadata
from typing import Any

from ...agent.recording.topics import TOPICS, json_schema
from ...configs.schemas.actions import DeclaredAction
from ..web.tool_messages import ToolMessage
from .json_schemas import ACTION, ALERT, STATE, STATUS, TASK, Schema, order_schema, record, step_schema, typed
from .refusals import REFUSAL_KINDS

_EVENTS = "Server-sent events. The data of a `task` event is a Task, and that of an `alert` event is an Alert."


@cache
def thymos_version() -> str:
    return metadata.version("thymos")


def openapi_document(actions: Mapping[str, DeclaredAction], needs_token: bool) -> dict[str, Any]:
    steps = {_step_name(name): step_schema(name, action) for name, action in actions.items()}
    order = order_schema([_named(name) for name in steps]) | {"oneOf": [{"required": ["say"]}, {"required": ["steps"]}]}
    refusal = record(error={"type": "string", "enum": list(REFUSAL_KINDS)}, detail=typed("string", "Why, in words."))
    schemas = {"TaskOrder": order, "Task": TASK, "State": STATE, "Alert": ALERT, "Action": ACTION, "Refusal": refusal}
    schemas |= {"ToolOrder": ToolMessage.model_json_schema(), "Tool": json_schema(TOPICS["/thymos/tool"][1])}
    tokens = {
        "bearer": {"type": "http", "scheme": "bearer", "description": "The operator's token."},
        "query": {"type": "apiKey", "in": "query", "name": "token", "description": "The operator's token."},
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "Thymos", "version": thymos_version(), "description": "Give a robot tasks, and follow them."},
        "paths": _paths(),
        "components": {"schemas": schemas | steps, "securitySchemes": tokens},
        "security": [{name: []} for name in tokens] if needs_token else [],
    }


def _paths() -> dict[str, Any]:
    task = _named("Task")
    status = {"name": "status", "in": "query", "description": "Only those with this status.", "schema": STATUS}
    tasks = {"200": _json("The tasks, oldest first.", {"type": "array", "items": _named("Task")})}
    sent = {"201": _json("The new task, which is stored.", task), "200": _json("The task that has that id.", task)}
    not_sent = ("too_large", "invalid", "queue_full", "unavailable", "not_stored")
    order = {"required": True, **_json("The task.", _named("TaskOrder"))}
    cancelled = {"200": _json("The task. One that was over stays as it ended.", task)}
    state = {"200": _json("The state.", _named("State"))}
    actions = {"200": _json("The actions.", {"type": "array", "items": _named("Action")})}
    events = {"200": {"description": _EVENTS, "content": {"text/event-stream": {"schema": {"type": "string"}}}}}
    document = {"200": _json("This document.", {"type": "object"})}
    tool = {"200": _json("The feedback. Unless `active` is true, the rest is zero or empty.", _named("Tool"))}
    tool_order = {"requestBody": {"required": True, **_json("The order.", _named("ToolOrder"))}}
    return {
        "/api/tasks": {
            "get": _operation("list_tasks", "List the tasks", tasks, "invalid") | {"parameters": [status]},
            "post": _operation("submit_task", "Send a task", sent, *not_sent) | {"requestBody": order},
        },
        "/api/tasks/{id}": {
            "parameters": [{"name": "id", "in": "path", "required": True, "schema": {"type": "string"}}],
            "get": _operation("get_task", "Read a task", {"200": _json("The task.", task)}, "unknown_task"),
            "delete": _operation(
                "cancel_task", "Cancel a task", cancelled, "unknown_task", "unavailable", "not_stored"
            ),
        },
        "/api/state": {"get": _operation("get_state", "Read how the robot is now", state, "unavailable")},
        "/api/tool": {
            "get": _operation("get_tool", "Read how the arm's tool stands", tool),
            "post": _operation("operate_tool", "Move the tool", tool, "too_large", "invalid", "not_now") | tool_order,
        },
        "/api/actions": {"get": _operation("list_actions", "List what a step can do", actions)},
        "/api/events": {"get": _operation("follow_events", "Follow tasks and alerts", events)},
        "/api/openapi.json": {"get": _operation("get_openapi", "Describe the API", document)},
    }


def _operation(name: str, summary: str, answers: dict[str, Any], *causes: str) -> dict[str, Any]:
    meanings: dict[str, list[str]] = {}
    for cause in ("unauthorised", "rate_limit", *causes):
        kind = REFUSAL_KINDS[cause]
        meanings.setdefault(str(kind.status), []).append(f"`{cause}`: {kind.meaning}")
    responses = answers | {status: _json(" ".join(texts), _named("Refusal")) for status, texts in meanings.items()}
    responses["403"] = {"description": "The Host is not the robot's, or the Origin is another site."}
    responses["429"]["headers"] = {"Retry-After": {"description": "Seconds.", "schema": {"type": "integer"}}}
    return {"operationId": name, "summary": summary, "responses": dict(sorted(responses.items()))}


def _json(description: str, schema: Schema) -> dict[str, Any]:
    return {"description": description, "content": {"application/json": {"schema": schema}}}


def _named(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def _step_name(action: str) -> str:
    """OpenAPI's names are ASCII."""
    return "Step_" + "".join(letter if letter.isascii() else f"-{ord(letter):x}-" for letter in action)
