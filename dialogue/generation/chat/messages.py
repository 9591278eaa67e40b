"""What passes to and from a chat model. Messages and tools have the form of OpenAI's chat completions."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

ChatMessage = dict[str, Any]
ToolSchema = dict[str, Any]


class ToolCall(NamedTuple):
    """A call as the model made it. `arguments` is text that ought to be JSON. One that cannot be read has no name."""

    name: str
    arguments: str
    id: str = ""

    def values(self) -> dict[str, Any]:
        """Raises `ValueError`."""
        try:
            values = json.loads(self.arguments.strip() or "{}")
        except (ValueError, RecursionError):
            raise ValueError("the arguments are not valid JSON.") from None
        if not isinstance(values, dict | None):
            raise ValueError("the arguments must be one JSON object.")
        return values or {}

    def valid_values(self) -> dict[str, Any]:
        """For sending a call back, since servers refuse a conversation that holds bad JSON."""
        try:
            return self.values()
        except ValueError:
            return {}


class ReplyPiece(NamedTuple):
    """The next part of a reply.

    Attributes:
        is_reasoning: The server has sent some reasoning apart from the text.
        calls: Parts of calls, each with the index of the call that it belongs to, if the server gave one.
        finish: Why the reply ended, in the piece that ends it.
    """

    text: str = ""
    is_reasoning: bool = False
    calls: Sequence[tuple[int | None, ToolCall]] = ()
    finish: str | None = None


class Completion(NamedTuple):
    """A whole reply, less its reasoning."""

    text: str
    calls: Sequence[ToolCall]


def tool_schema(name: str, about: str, parameters: Mapping[str, Any]) -> ToolSchema:
    return {"type": "function", "function": {"name": name, "description": about, "parameters": dict(parameters)}}


def assistant_message(completion: Completion) -> ChatMessage:
    message: ChatMessage = {"role": "assistant", "content": completion.text}
    if completion.calls:
        message["tool_calls"] = [
            {
                "id": call.id,
                "type": "function",
                "function": {"name": call.name or "unreadable", "arguments": json.dumps(call.valid_values())},
            }
            for call in completion.calls
        ]
    return message


def result_message(call: ToolCall, result: Mapping[str, Any]) -> ChatMessage:
    """Angle brackets are escaped, so that no one's words can pass for a marker of the model's chat template."""
    content = json.dumps(result, ensure_ascii=False).replace("<", r"\u003c").replace(">", r"\u003e")
    return {"role": "tool", "tool_call_id": call.id, "content": content}
