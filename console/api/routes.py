"""The HTTP API: its paths, and the token that each needs. The server has checked the Host and the Origin."""

from collections.abc import Awaitable, Callable
from urllib.parse import quote

from fastapi import Request, Response
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send

from ...agent import Life
from ..web.access import Access
from .bodies import json_response, parse_json, read_body, refusal_response
from .event_stream import EventStream
from .mcp_loader import McpLoader
from .openapi import openapi_document
from .operations import Operations
from .refusals import ApiRefusal, refusal_of

Handler = Callable[[Request], Awaitable[ASGIApp]]


class HttpApi:
    """The `routes` by which programs reach a life. Make it before the life runs, and close it before the server."""

    def __init__(self, life: Life, access: Access) -> None:
        self._operations = Operations(life)
        self._access = access
        mcp = McpLoader(self._operations)
        handlers: dict[str, dict[str, Handler]] = {
            "/api/tasks": {"GET": self._list_tasks, "POST": self._submit},
            "/api/tasks/{id:path}": {"GET": self._task, "DELETE": self._cancel},
            "/api/state": {"GET": self._state},
            "/api/tool": {"GET": self._tool, "POST": self._operate_tool},
            "/api/actions": {"GET": self._actions},
            "/api/events": {"GET": self._events},
            "/api/openapi.json": {"GET": self._openapi},
            "/mcp": {"POST": mcp.answer, "GET": mcp.answer},  # a GET is refused, but says if the extra is missing
        }
        self.routes = [Route(path, _Endpoint(by_method, access)) for path, by_method in handlers.items()]

    def close(self) -> None:
        self._operations.events.close()

    async def _submit(self, request: Request) -> Response:
        self._operations.spend("send")
        task, is_new = await self._operations.submit(parse_json(await read_body(request)))
        if not is_new:
            return json_response(task)
        return json_response(task, 201, {"Location": f"/api/tasks/{quote(task['id'], safe='')}"})

    async def _cancel(self, request: Request) -> Response:
        self._operations.spend("cancel")
        return json_response(await self._operations.cancel(request.path_params["id"]))

    async def _list_tasks(self, request: Request) -> Response:
        self._operations.spend("read")
        body = await self._operations.encoded_tasks(request.query_params.get("status"))
        return Response(body, media_type="application/json")

    async def _task(self, request: Request) -> Response:
        self._operations.spend("read")
        return json_response(self._operations.task(request.path_params["id"]))

    async def _state(self, _: Request) -> Response:
        self._operations.spend("read")
        return json_response(await self._operations.state())

    async def _tool(self, _: Request) -> Response:
        self._operations.spend("tool")
        return json_response(self._operations.tool())

    async def _operate_tool(self, request: Request) -> Response:
        self._operations.spend("tool")
        return json_response(self._operations.operate_tool(parse_json(await read_body(request))))

    async def _actions(self, _: Request) -> Response:
        self._operations.spend("read")
        return json_response(
            [
                {"name": name, "about": action.about, "phrases": action.phrases, "schema": action.json_schema()}
                for name, action in self._operations.actions().items()
            ]
        )

    async def _events(self, _: Request) -> EventStream:
        self._operations.spend("read")
        return EventStream(self._operations.events)

    async def _openapi(self, _: Request) -> Response:
        self._operations.spend("read")
        return json_response(openapi_document(self._operations.actions(), bool(self._access.tokens)))


class _Endpoint:
    """One path, as an ASGI application. It checks the token, and answers every error as a refusal."""

    def __init__(self, handlers: dict[str, Handler], access: Access) -> None:
        self.handlers = handlers
        self._access = access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            response = await self._answer(Request(scope, receive))
            await response(scope, receive, send)
        except Exception as error:
            await refusal_response(refusal_of(error))(scope, receive, send)

    async def _answer(self, request: Request) -> ASGIApp:
        scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
        tokens = [bearer.strip() if scheme.lower() == "bearer" else "", request.query_params.get("token", "")]
        if not any(self._access.allows("operator", token) for token in tokens):
            raise ApiRefusal("unauthorised", "this needs the operator's token, as `Authorization: Bearer TOKEN`.")
        if handler := self.handlers.get(request.method):
            return await handler(request)
        allowed = ", ".join(self.handlers)
        response = refusal_response(ApiRefusal("wrong_method", f"this path takes only {allowed}."))
        response.headers["Allow"] = allowed
        return response
