"""The JSON Schemas that OpenAPI and MCP share. Those of steps are made from the actions' declarations."""

from collections.abc import Mapping
from typing import Any, get_args

from ...configs.schemas.actions import DeclaredAction
from ...configs.schemas.tasks import HIGHEST_PRIORITY, LONGEST_ID, MOST_STEPS, TaskStatus
from .operations import LONGEST_WORDS

Schema = dict[str, Any]


def typed(kind: str | list[str], description: str, **more: Any) -> Schema:
    return {"type": kind, "description": description, **more}


def record(**properties: Schema) -> Schema:
    """An object that has all these keys. A later release may add more."""
    return {"type": "object", "properties": properties, "required": list(properties)}


def closed(properties: Mapping[str, Schema], *required: str) -> Schema:
    """An object that may have only these keys."""
    return {"type": "object", "properties": dict(properties), "required": [*required], "additionalProperties": False}


ORDER_OPTIONS = {
    "id": typed("string", "Your own id. The same id sent again is the same task.", minLength=1, maxLength=LONGEST_ID),
    "priority": typed("integer", "Higher goes first.", default=0, minimum=-HIGHEST_PRIORITY, maximum=HIGHEST_PRIORITY),
    "due": typed("string", "When to begin, as in 2027-03-01T19:00. With no offset, it is the robot's local time."),
    "deadline": typed("string", "When it is too late, written as `due` is."),
    "repeats": typed("string", "An RFC 5545 rule, as in FREQ=DAILY."),
}
STATUS = {"type": "string", "enum": list(get_args(TaskStatus))}
TASK = record(
    id={"type": "string"},
    words=typed("string", "What was asked."),
    steps={"type": "array", "items": {"type": "object"}},
    by=typed("string", "Who asked."),
    priority={"type": "integer"},
    due=typed(["string", "null"], "A local time in ISO 8601."),
    deadline=typed(["string", "null"], "A local time in ISO 8601."),
    repeats=typed(["string", "null"], "An RFC 5545 rule."),
    status=STATUS,
    reason=typed("string", "Why it ended as it did, or why it is paused."),
    answer=typed(["string", "number", "null"], "What it found out."),
    steps_done=typed("integer", "How many of its steps are finished."),
)
ALERT = record(
    id={"type": "string"},
    time=typed("string", "A local time in ISO 8601, with its offset."),
    text={"type": "string"},
    task=typed(["string", "null"], "The id of the task that it came from."),
)
STATE = record(
    name=typed("string", "The robot's name."),
    time=typed("string", "The robot's date and time in ISO 8601, with its offset."),
    doing=typed("string", "What it is doing, in its own words."),
    battery=typed("number", "From 0 to 1."),
    charging={"type": "boolean"},
    pose=record(x=typed("number", "Metres."), y=typed("number", "Metres."), yaw=typed("number", "Radians.")),
    paused={"type": "boolean"},
    emergency_stop={"type": "boolean"},
    task={"description": "The task that is running.", "anyOf": [TASK, {"type": "null"}]},
    places=typed(
        "object", "Each place's [x, y], by name.", additionalProperties={"type": "array", "items": {"type": "number"}}
    ),
    alerts=typed("array", "Those that have not been dismissed, oldest first.", items=ALERT),
)
ACTION = record(
    name=typed("string", "The `do` of its steps."),
    about={"type": "string"},
    phrases=typed("array", "The phrases that its declaration gives.", items={"type": "string"}),
    schema=typed("object", "The JSON Schema of a step's keys, bar `do`."),
)


def step_schema(name: str, action: DeclaredAction) -> Schema:
    keys = action.json_schema()
    schema = closed({"do": {"type": "string", "const": name}, **keys["properties"]}, "do", *keys["required"])
    return {"title": name, "description": action.about, **schema}


def order_schema(steps: list[Schema]) -> Schema:
    """Of a task as it is sent, whose each step fits one of these."""
    step = {"oneOf": steps} if steps else {"not": {}}
    what = {
        "say": typed("string", "The task in words, as in: go to the kitchen.", maxLength=LONGEST_WORDS),
        "steps": typed("array", "The task as steps, in order.", items=step, minItems=1, maxItems=MOST_STEPS),
    }
    return closed(what | ORDER_OPTIONS) | {"description": "It has either `say` or `steps`."}
