import json
import threading
from collections import deque
from contextlib import suppress

import pytest

from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import Hear


class MockChatServer:
    """Streams each reply of its `script` as OpenAI's chat completions do, and refuses what they refuse.

    A reply is a list of parts: text; a call, as (name, arguments); a raw delta; an Event to wait for; or bytes with
    which the stream breaks off. A reply may also be (status, body), or a function of the request's body.
    """

    def __init__(self, service):
        self.script = deque()
        self.requests = []
        self.url = f"{service.url}/v1"
        self.hold = threading.Event()
        self._calls = 0
        service.routes["/v1/chat/completions"] = self._answer

    def will(self, *replies):
        self.script.extend(replies)

    @property
    def results(self):
        return [json.loads(one["content"]) for one in self.requests[-1]["messages"] if one["role"] == "tool"]

    @property
    def tools(self):
        return {tool["function"]["name"]: tool["function"] for tool in self.requests[-1]["tools"]}

    def _answer(self, handler):
        self.requests.append(handler.body)
        reply = self._fault_in(handler.body["messages"]) or (self.script.popleft() if self.script else [])
        if callable(reply):
            reply = reply(handler.body)
        with suppress(OSError):
            if isinstance(reply, tuple):
                handler.send_response(reply[0])
                handler.end_headers()
                handler.wfile.write(json.dumps(reply[1]).encode())
            else:
                self._stream(handler, reply)

    def _fault_in(self, messages):
        calls = [call for one in messages for call in one.get("tool_calls", ())]
        for call in calls:
            json.loads(call["function"]["arguments"])
        if [call["id"] for call in calls] != [one["tool_call_id"] for one in messages if one["role"] == "tool"]:
            return 400, {"error": {"message": "each call must be followed by its result"}}
        return None

    def _stream(self, handler, parts):
        def send(delta, finish=None):
            chunk = {"object": "chat.completion.chunk", "choices": [{"delta": delta, "finish_reason": finish}]}
            handler.wfile.write(f"data: {json.dumps(chunk)}\n\n".encode())

        handler.send_response(200)
        handler.send_header("Content-Type", "text/event-stream")
        handler.end_headers()
        send({"role": "assistant", "content": None})
        index = 0
        for part in parts:
            if isinstance(part, str):
                for start in range(0, len(part), 3):
                    send({"content": part[start : start + 3]})
            elif isinstance(part, tuple):
                self._calls += 1
                text = part[1] if isinstance(part[1], str) else json.dumps(part[1])
                opening = {"index": index, "id": f"call_{self._calls}", "type": "function"}
                send({"tool_calls": [opening | {"function": {"name": part[0], "arguments": ""}}]})
                for start in range(0, len(text), 5):
                    send({"tool_calls": [{"index": index, "function": {"arguments": text[start : start + 5]}}]})
                index += 1
            elif isinstance(part, dict):
                send(part)
            elif isinstance(part, bytes):
                handler.wfile.write(part)
                return
            else:
                part.wait()
        send({}, "tool_calls" if index else "stop")
        handler.wfile.write(b'data: {"choices": [], "usage": {"total_tokens": 9}}\n\ndata: [DONE]\n\n')


@pytest.fixture
def server(service):
    mock = MockChatServer(service)
    yield mock
    mock.hold.set()


@pytest.fixture
def robot(live, server):
    """Starts a courier with no models but the server's, in two small rooms. `life.told()` is all its replies."""
    world = {
        "bounds": [0, 0, 6, 4],
        "places": {"kitchen": [4, 2], "hall": [1, 2]},
        "rooms": {"hall": [0, 0, 3, 4], "kitchen": [3, 0, 6, 4]},
        "furniture": {"table": {"box": [5.4, 2, 0.5, 0.8], "height": 0.6, "keeps": "drink"}},
        "kinds": {"drink": ["cola", "milk"]},
        "things": [{"name": "cola", "on": "table", "size": [0.06, 0.06, 0.12], "mass": 0.3}],
    }

    def robot(model=(), talk=(), personality=(), people=(), speed=None):
        settings = {"model": {"url": server.url, "name": "any", "confirm": False, **dict(model)}, "timeout": 60}
        keys = {"extends": "courier", "talk": settings | dict(talk), **dict(personality)}
        life = live(personality=keys, world=world | {"people": people}, start=[1, 2, 0], models=False, speed=speed)
        life.told = lambda: " ".join(event.text for event in life.seen(Replied))
        life.steps = lambda: [(*task.steps, task.status) for task in life.tasks()]

        def settle():
            """Live until no task is left, and the model has had its say."""
            life.run(0.2)
            life.run(300, until=lambda: not (life.monitor.is_replying or life.desk.unfinished()))

        def say(text, by=None):
            life.commands.send(Hear(text, by))
            settle()

        life.settle, life.say = settle, say
        life.run(0.5)
        return life

    return robot
