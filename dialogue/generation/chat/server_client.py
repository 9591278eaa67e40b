"""A client of OpenAI's chat completions, which learns from a server's refusals what that server takes."""

import json
import os
import re
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from itertools import chain
from typing import Any, NamedTuple

from ....configs.schemas.talk import ChatServer
from ....core.pretrained import Unavailable
from ...services.http_client import HttpRefusal, cause_in, parsing_answer, post_for_lines
from .messages import ChatMessage, ReplyPiece, ToolCall, ToolSchema
from .tool_prompt import with_tools_in_prompt

MOST_TOKENS = 2000  # of a reply, with its reasoning
LOAD_TIMEOUT = 120.0  # s for which a request is left open, since Ollama gives up loading a model when its caller goes
_BAD_REQUEST = (400, 422)
_TAKES_NO_TOOLS = r"support tool|tools param|param: tools|tool choice requires|unrecognized.{0,40}tools"


class _Dialect(NamedTuple):
    """The form of request that a server takes. `limit_key` is its name for the most tokens of a reply."""

    takes_tools: bool
    takes_effort: bool
    limit_key: str | None = "max_tokens"
    streams: bool = True

    def mended_for(self, refusal: HttpRefusal) -> "_Dialect":
        """The same, if the refusal is not about the form. llama.cpp has refused some forms with error 500."""
        cause = refusal.cause.casefold()
        if refusal.status not in (*_BAD_REQUEST, 500, 501):
            return self
        if "max_completion_tokens" in cause and self.limit_key == "max_tokens":
            return self._replace(limit_key="max_completion_tokens")
        if re.search("reasoning|think", cause) and self.takes_effort:
            return self._replace(takes_effort=False)
        if re.search(r"\bstream", cause) and self.streams:
            return self._replace(streams=False)
        if re.search(_TAKES_NO_TOOLS, cause) and self.takes_tools:
            return self._replace(takes_tools=False)
        return self._replace(takes_effort=False, limit_key=None) if refusal.status in _BAD_REQUEST else self


class ChatServerClient:
    """Asks one server. It blocks, and any thread may use it. `silence` is the longest wait for the next piece [s]."""

    def __init__(self, server: ChatServer, silence: float, longest: float) -> None:
        self._server = server
        self._silence = silence
        self._longest = longest
        self._dialect = _Dialect(takes_tools=not server.tools_in_prompt, takes_effort=not server.reasons)

    def pieces(self, messages: Sequence[ChatMessage], tools: Sequence[ToolSchema]) -> Generator[ReplyPiece, None, None]:
        dialect = self._dialect
        while True:
            lines = self._post(dialect, messages, tools)
            try:
                first = next(filter(str.strip, lines), "")
                break
            except HttpRefusal as refusal:
                if (mended := dialect.mended_for(refusal)) == dialect:
                    raise
                dialect = mended
        self._dialect = dialect
        with closing(lines), parsing_answer():
            if first.startswith(("data:", "event:", "id:", "retry:", "error:", ":")):
                for data in _events(chain([first], lines)):
                    if data == "[DONE]":
                        yield ReplyPiece(finish="stop")
                        return
                    yield _piece_of(json.loads(data))
            else:
                whole = json.loads("".join([first, *lines]))
                yield _piece_of(whole)
                yield ReplyPiece(finish=whole["choices"][0].get("finish_reason") or "stop")

    def _post(
        self, dialect: _Dialect, messages: Sequence[ChatMessage], tools: Sequence[ToolSchema]
    ) -> Generator[str, None, None]:
        server = self._server
        if (key := os.environ.get(server.key_variable, "") if server.key_variable else None) == "":
            raise Unavailable(f"the variable {server.key_variable} is not set")
        body: dict[str, Any] = {"model": server.name, "stream": dialect.streams}
        if not tools:
            body["messages"] = messages
        elif dialect.takes_tools:
            body |= {"messages": messages, "tools": tools}
        else:
            body["messages"] = with_tools_in_prompt(messages, tools)
        if dialect.limit_key:
            body[dialect.limit_key] = MOST_TOKENS
        if dialect.takes_effort:
            body["reasoning_effort"] = "none"
        url = server.url.rstrip("/").removesuffix("/chat/completions") + "/chat/completions"
        return post_for_lines(url, body, key, silence=self._silence, longest=self._longest, keep_open=LOAD_TIMEOUT)


def _events(lines: Iterator[str]) -> Iterator[str]:
    """The data of each server-sent event. One that the end of the stream cuts off is dropped."""
    data: list[str] = []
    for line in lines:
        field, _, value = line.rstrip("\r\n").partition(":")
        if field == "error":  # as llama.cpp has sent them
            yield f'{{"error": {value}}}'
        elif field == "data" and value.strip() == "[DONE]":
            yield "[DONE]"
        elif field == "data":
            data.append(value)
        elif not line.strip():
            if event := "\n".join(data).strip():
                yield event
            data = []


def _piece_of(chunk: Any) -> ReplyPiece:
    if chunk.get("error"):
        raise Unavailable(f"it broke off with an error: {cause_in(chunk)}")
    if not chunk.get("choices"):  # it has only figures of usage
        return ReplyPiece()
    choice = chunk["choices"][0]
    said = choice.get("delta") or choice.get("message") or {}
    content = said.get("content") or said.get("refusal") or ""
    if isinstance(content, list):
        content = "".join(part["text"] for part in content if part["type"] == "text")
    if not isinstance(content, str):
        raise TypeError(content)
    calls = [(_index_of(call), _call_of(call)) for call in said.get("tool_calls") or ()]
    is_reasoning = bool(said.get("reasoning_content") or said.get("reasoning"))
    return ReplyPiece(content, is_reasoning, calls, choice.get("finish_reason"))


def _index_of(call: Any) -> int | None:
    return index if isinstance(index := call.get("index"), int) else None


def _call_of(call: Any) -> ToolCall:
    function = call.get("function") or {}
    arguments = function.get("arguments") or ""
    text = arguments if isinstance(arguments, str) else json.dumps(arguments)
    return ToolCall(str(function.get("name") or ""), text, str(call.get("id") or ""))
