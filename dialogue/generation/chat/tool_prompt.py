"""Tools for a model whose server or chat template takes none: they are put in the prompt, and calls come as text."""

import json
import re
from collections.abc import Collection, Sequence
from typing import Any

from .messages import ChatMessage, ToolCall, ToolSchema

_HOW_TO_CALL = """Your tools are:
<tools>{tools}</tools>

To use tools, write only a list of calls, in the order in which they are to be done:
<tool_call>[{{"name": "NAME", "arguments": {{"KEY": "VALUE"}}}}]</tool_call>
Each result comes back in a <tool_response>. When no more calls are needed, reply in plain words.

"""
_TAG = r"<tool_calls?>|\[TOOL_CALLS\]|<\|python_tag\|>|<function[=_>]"
_BARE_JSON = r"```|(?:\[\s{0,9})?\{"
_BETWEEN_CALLS = re.compile(rf"(?:[\s,;]|```\w*|</tool_calls?>|{_TAG})*")


def with_tools_in_prompt(messages: Sequence[ChatMessage], tools: Sequence[ToolSchema]) -> list[ChatMessage]:
    """The tools come first, so that a cache of the prompt outlasts a change in the rest."""
    system, *others = messages
    listed = json.dumps([_in_brief(tool["function"]) for tool in tools])
    written = [{"role": "system", "content": _HOW_TO_CALL.format(tools=listed) + system["content"]}]
    for message in others:
        role, content = message["role"], message["content"]
        if role == "tool":
            role, content = "user", f"<tool_response>{content}</tool_response>"
        elif calls := message.get("tool_calls"):
            content += f"<tool_call>{json.dumps([with_parsed_arguments(one)['function'] for one in calls])}</tool_call>"
        if written[-1]["role"] == role:  # many templates want the roles to alternate
            written[-1]["content"] += f"\n{content}"
        else:
            written.append({"role": role, "content": content})
    return written


def with_parsed_arguments(call: dict[str, Any]) -> dict[str, Any]:
    """As chat templates want a call."""
    return call | {"function": call["function"] | {"arguments": json.loads(call["function"]["arguments"])}}


def start_of_calls(text: str, names: Collection[str]) -> int:
    """Where the words end, and something that looks like a call begins."""
    like_python = "".join(rf"|\[?\b{re.escape(name)}\(" for name in names)
    found = re.search(f"{_TAG}|{_BARE_JSON}{like_python}", text)
    return found.start() if found else len(text)


def written_calls(text: str) -> list[ToolCall]:
    """The calls that a text begins with. What follows the last is not read, since it may be a made-up result."""
    calls: list[ToolCall] = []
    position = 0
    while True:
        gap = _BETWEEN_CALLS.match(text, position)
        assert gap
        position = gap.end()
        is_promised = bool(re.search(_TAG, gap[0])) or (not calls and position < len(text))
        try:
            value, position = json.JSONDecoder().raw_decode(text, position)
        except (ValueError, RecursionError):
            is_begun = text.startswith(("{", "["), position)
            return [*calls, ToolCall("", "")] if is_promised or is_begun else calls
        calls += map(_call_of, value if isinstance(value, list) else [value])
        if value == []:
            return calls


def _in_brief(function: dict[str, Any]) -> dict[str, Any]:
    """Less what a model does not need, since a processor reads a prompt slowly."""
    schema = function["parameters"]
    keys = {
        name: {word: value for word, value in key.items() if word != "default" or value != ""}
        for name, key in schema["properties"].items()
    }
    return function | {"parameters": keys, "required": schema["required"]}


def _call_of(value: Any) -> ToolCall:
    if isinstance(value, dict) and isinstance(value.get("function"), dict):
        value = value["function"]
    if not (isinstance(value, dict) and isinstance(value.get("name"), str)):
        return ToolCall("", "")
    beside_name = {key: one for key, one in value.items() if key not in ("name", "id", "type")}
    arguments = value.get("arguments", value.get("parameters", beside_name))
    return ToolCall(value["name"], arguments if isinstance(arguments, str) else json.dumps(arguments))
