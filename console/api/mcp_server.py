"""The tools, served by the official MCP SDK. No other file imports it."""

import asyncio
import json
import logging

from mcp import types
from mcp.server.context import ServerRequestContext
from mcp.server.lowlevel import Server
from mcp.server.streamable_http_manager import StreamableHTTPSessionManager
from starlette.types import ASGIApp

from .mcp_tools import INSTRUCTIONS, McpTools
from .openapi import thymos_version
from .operations import Operations
from .refusals import refusal_of

logging.getLogger("mcp").addHandler(logging.NullHandler())  # or a client's mistakes are written over the robot's panel


async def serve(operations: Operations, ready: asyncio.Future[ASGIApp]) -> None:
    """Runs until it is cancelled. It keeps no sessions, so a client goes on as before when the robot restarts."""
    tools = McpTools(operations)

    async def list_tools(_: ServerRequestContext, __: types.PaginatedRequestParams | None) -> types.ListToolsResult:
        listed = [
            types.Tool(
                name=name,
                description=tool.about,
                input_schema=tool.takes,
                output_schema=tool.gives,
                annotations=types.ToolAnnotations(read_only_hint=tool.allowance == "read"),
            )
            for name, tool in tools.offered().items()
        ]
        return types.ListToolsResult(tools=listed)

    async def call_tool(_: ServerRequestContext, call: types.CallToolRequestParams) -> types.CallToolResult:
        try:
            result = await tools.call(call.name, call.arguments or {})
        except Exception as error:
            refusal = refusal_of(error)
            return types.CallToolResult(content=[types.TextContent(text=f"{refusal.cause}: {refusal}")], is_error=True)
        return types.CallToolResult(content=[types.TextContent(text=json.dumps(result))], structured_content=result)

    server = Server(
        "thymos", version=thymos_version(), instructions=INSTRUCTIONS, on_list_tools=list_tools, on_call_tool=call_tool
    )
    manager = StreamableHTTPSessionManager(server, json_response=True, stateless=True)
    async with manager.run():
        ready.set_result(manager.handle_request)
        await asyncio.Event().wait()
