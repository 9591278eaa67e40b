"""The page's server, in a thread of its own."""

import asyncio
import errno
import json
import socket
import threading
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self
from urllib.parse import quote

import uvicorn
from fastapi import FastAPI, Response, WebSocket, WebSocketDisconnect
from fastapi.responses import FileResponse, PlainTextResponse
from fastapi.staticfiles import StaticFiles
from starlette.datastructures import Headers, MutableHeaders
from starlette.routing import BaseRoute
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ...core.errors import Location, ThymosError, refuse
from .access import Access, RateLimiter, Role
from .viewer import Session, Viewer

STATIC = Path(__file__).with_name("static")
FIRST_PORT = 8642
PORTS = 20  # that are tried in turn
FRAMES_EVERY = 0.05  # s
UNSEEN = 4  # frames that a viewer may be sent before it says that it has seen one
LARGEST = 1_000_000  # bytes of a message
MOST_VIEWERS: dict[Role, int] = {"operator": 32, "visitor": 32}
# Commands a second, and in a burst.
RATES: dict[Role, tuple[float, float]] = {"operator": (30, 60), "visitor": (0.5, 5)}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}


class Server:
    """The HTTP and WebSocket server of the page, and of the API.

    It takes its port at once, and answers from `serve` to the end of its `with` block. `access` says who may use it.
    """

    def __init__(self, host: str, port: int | None) -> None:
        self.access = Access(host)
        self._socket = _listen(host, port)
        # Connections inherit this. Without it, a response's body waits 40 ms for its headers to be acknowledged.
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._host = _host_in_url(host)
        self._viewers = Counter[Role]()
        self._running: tuple[uvicorn.Server, threading.Thread] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._running:
            self._running[0].should_exit = self._running[0].force_exit = True
            self._running[1].join(2)
        self._socket.close()

    def url(self, role: Role, path: str = "") -> str:
        """Of that role's page, or of another `path`, with the role's token."""
        token = f"?token={quote(self.access.tokens[role])}" if self.access.tokens else ""
        path = path or ("/visit" if role == "visitor" else "/")
        return f"http://{self._host}:{self._socket.getsockname()[1]}{path}{token}"

    def serve(self, session: Session, api_routes: Sequence[BaseRoute] = ()) -> None:
        app = _Guard(self._app(session, api_routes), self.access)
        limits: dict[str, Any] = {"ws_max_size": LARGEST, "ws_per_message_deflate": False}
        config = uvicorn.Config(app, log_config=None, log_level="critical", lifespan="off", **limits)
        config.load()  # its imports would otherwise hold up the loop
        server = uvicorn.Server(config)
        self._running = (
            server,
            threading.Thread(target=server.run, args=[[self._socket]], name="thymos-page", daemon=True),
        )
        self._running[1].start()

    def _app(self, session: Session, api_routes: Sequence[BaseRoute] = ()) -> FastAPI:
        app = FastAPI(openapi_url=None)
        access = self.access
        app.mount("/static", StaticFiles(directory=STATIC))
        app.router.routes.extend(api_routes)

        def page(role: Role, token: str) -> Response:
            if access.allows(role, token):
                return FileResponse(STATIC / f"{role}.html")
            return PlainTextResponse("This page needs the token in the address that Thymos printed.", 401)

        @app.get("/")
        async def console(token: str = "") -> Response:
            return page("operator", token)

        @app.get("/visit")
        async def visit(token: str = "") -> Response:
            return page("visitor", token)

        @app.websocket("/feed/{role}")
        async def feed(websocket: WebSocket, role: Role, token: str = "", tab: str = "") -> None:
            if (
                not (access.is_direct(websocket.headers) and access.allows(role, token))
                or self._viewers[role] >= MOST_VIEWERS[role]
            ):
                return await websocket.close(1008)
            self._viewers[role] += 1
            try:
                await websocket.accept()
                await _Connection(websocket, session.add_viewer(role, tab), RateLimiter(*RATES[role])).serve()
            finally:
                self._viewers[role] -= 1

        return app


class _Guard:
    """Refuses each HTTP request that is not direct, and adds the security headers to every response."""

    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app = app
        self._access = access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        answer = self._app
        if scope["type"] == "http" and not self._access.is_direct(Headers(scope=scope)):
            answer = PlainTextResponse("Ask for this page by the address that Thymos printed.", 403)
        await answer(scope, receive, send_with_headers)


class _Connection:
    """One browser's WebSocket, which carries news to it and commands from it.

    It is sent nothing more until it has seen what it was sent, so a stalled one costs nothing.
    """

    def __init__(self, websocket: WebSocket, viewer: Viewer, allowance: RateLimiter) -> None:
        self._websocket = websocket
        self._viewer = viewer
        self._allowance = allowance
        self._unseen = 0
        self._commands = asyncio.Queue[dict[str, Any]](20)

    async def serve(self) -> None:
        tasks = [asyncio.create_task(job) for job in (self._receive(), self._send_news(), self._run_commands())]
        try:
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            # The browser has gone, or talks nonsense.
            with suppress(WebSocketDisconnect, RuntimeError, KeyError, ValueError, RecursionError):
                done.pop().result()
        finally:
            self._viewer.leave()
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)

    async def _send_news(self) -> None:
        last_second = None
        while True:
            if self._unseen < UNSEEN:
                time, messages, afresh = self._viewer.news()
                if messages or afresh or int(time) != last_second:
                    self._unseen += 1
                    last_second = int(time)
                    body = ",".join(f'["{topic}",{text}]' for topic, text in messages)
                    await self._websocket.send_text(f'{{"time":{time},"afresh":{json.dumps(afresh)},"news":[{body}]}}')
            await asyncio.sleep(FRAMES_EVERY)

    async def _receive(self) -> None:
        while True:
            if (text := await self._websocket.receive_text()) == "seen":
                self._unseen = max(0, self._unseen - 1)
            elif not isinstance(command := json.loads(text), dict):
                return
            elif (answer := self._at_once(command)) is not None:
                if "id" in command:
                    await self._answer(command, answer)
            elif self._allowance.spend() and not self._commands.full():
                self._commands.put_nowait(command)
            else:
                await self._answer(command, {"refusal": "that is too much at once. Wait a moment."})
                await asyncio.sleep(0.01)
            await asyncio.sleep(0.001)

    def _at_once(self, command: dict[str, Any]) -> dict[str, Any] | None:
        """The answer, or None if the command must wait its turn."""
        try:
            return {} if self._viewer.at_once(command) else None
        except ThymosError as error:
            return {"refusal": str(error)}

    async def _run_commands(self) -> None:
        while True:
            command = await self._commands.get()
            try:
                answer = await asyncio.to_thread(self._viewer.carry_out, command)
            except ThymosError as error:
                answer = {"refusal": str(error)}
            await self._answer(command, answer)

    async def _answer(self, command: dict[str, Any], answer: dict[str, Any]) -> None:
        await self._websocket.send_text(
            json.dumps({"answer": command.get("id") if type(command.get("id")) is int else None, **answer})
        )


def _host_in_url(host: str) -> str:
    if host in ("0.0.0.0", "::"):
        return socket.gethostname()
    return f"[{host}]" if ":" in host else host


def _listen(host: str, port: int | None) -> socket.socket:
    """With no port named, the first that is free."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    cause = ""
    for one in [*range(FIRST_PORT, FIRST_PORT + PORTS), 0] if port is None else [port]:
        try:
            return socket.create_server((host, one), family=family)
        except (OSError, ValueError, TypeError) as error:
            taken = getattr(error, "errno", None) == errno.EADDRINUSE
            cause = (
                f"port {one} is taken. Name another, or leave --port out"
                if taken
                else getattr(error, "strerror", None) or error
            )
            if not taken:
                break
    raise refuse(Location(), f"the page cannot be served on {host}: {cause}.")
