"""The path `/mcp`. The SDK is an extra and takes a second to import, so it is loaded when a client first comes."""

import asyncio
from collections.abc import Callable, Coroutine
from contextlib import suppress

from fastapi import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from .bodies import parse_json, read_body
from .operations import Operations
from .refusals import ApiRefusal

_HOW_TO_INSTALL = "Install them with: pip install 'thymos[mcp]'"


class McpLoader:
    """Starts the MCP server once, and hands it each request."""

    def __init__(self, operations: Operations) -> None:
        self._operations = operations
        self._starting = asyncio.Lock()
        self._application: ASGIApp | None = None
        self._serving: asyncio.Task[None] | None = None  # asyncio keeps no hold of a task

    async def answer(self, request: Request) -> ASGIApp:
        body = await read_body(request)
        if not _calls_a_tool(body):  # a tool spends the allowance of its own kind
            self._operations.spend("mcp")
        async with self._starting:
            self._application = self._application or await self._start()
        return _with_body(self._application, body)

    async def _start(self) -> ASGIApp:
        try:
            serve = await asyncio.to_thread(_import_server)
        except ImportError as error:
            raise ApiRefusal("not_installed", f"MCP needs more libraries ({error}). {_HOW_TO_INSTALL}") from None
        ready = asyncio.Future[ASGIApp]()
        self._serving = asyncio.create_task(serve(self._operations, ready))
        await asyncio.wait([ready, self._serving], return_when=asyncio.FIRST_COMPLETED)
        if self._serving.done():
            self._serving.result()
        return ready.result()


def _import_server() -> Callable[[Operations, asyncio.Future[ASGIApp]], Coroutine[None, None, None]]:
    from .mcp_server import serve

    return serve


def _calls_a_tool(body: bytes) -> bool:
    with suppress(ApiRefusal):
        message = parse_json(body)
        return isinstance(message, dict) and message.get("method") == "tools/call"
    return False


def _with_body(application: ASGIApp, body: bytes) -> ASGIApp:
    """The application, given a body that has been read already."""
    unread: list[Message] = [{"type": "http.request", "body": body}]

    async def answer(scope: Scope, receive: Receive, send: Send) -> None:
        async def receive_again() -> Message:
            return unread.pop() if unread else await receive()

        await application(scope, receive_again, send)

    return answer
