"""Server-sent events."""

import asyncio

from starlette.types import Receive, Scope, Send

from .bodies import encode_json
from .event_feed import EventFeed, Inbox

KEEP_ALIVE_EVERY = 10.0  # s


class EventStream:
    """The response to one client, as an ASGI application. Once the client has the headers, it misses no event."""

    def __init__(self, feed: EventFeed) -> None:
        self._feed = feed

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        with self._feed.follow() as inbox:
            headers = [(b"content-type", b"text/event-stream"), (b"x-accel-buffering", b"no")]
            await send({"type": "http.response.start", "status": 200, "headers": headers})
            leaving = asyncio.create_task(_end_when_gone(receive, inbox))
            try:
                text = b": open\n\n"
                while text:
                    await send({"type": "http.response.body", "body": text, "more_body": True})
                    text = await _next_text(inbox)
                await send({"type": "http.response.body"})
            finally:
                leaving.cancel()


async def _next_text(inbox: Inbox) -> bytes:
    """It is empty at the end."""
    try:
        event = await asyncio.wait_for(inbox.get(), KEEP_ALIVE_EVERY)
    except TimeoutError:
        return b": keep-alive\n\n"
    return b"event: %s\ndata: %s\n\n" % (event.name.encode(), encode_json(event.data)) if event else b""


async def _end_when_gone(receive: Receive, inbox: Inbox) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass
    inbox.put_nowait(None)
