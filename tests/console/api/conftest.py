import http.client
import json
import math
import threading
import time
from contextlib import ExitStack, closing
from typing import NamedTuple
from urllib.parse import quote, urlsplit

import pytest

from thymos.agent import Life
from thymos.console.api.routes import HttpApi
from thymos.console.web.server import Server

PATIENCE = 120  # s, after which a test gives up


class Answer(NamedTuple):
    status: int
    body: object
    headers: object


class Robot:
    """A client of one server."""

    def __init__(self, port):
        self.port = port
        self.url = f"http://127.0.0.1:{port}"

    def open(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        connection.request(method, path, json.dumps(body) if isinstance(body, dict) else body, headers)
        return connection

    def call(self, method, path, body=None, **headers):
        with closing(self.open(method, path, body, **headers)) as connection:
            response = connection.getresponse()
            text = response.read()
        is_json = response.headers["Content-Type"] == "application/json"
        return Answer(response.status, json.loads(text) if is_json else text.decode(), response.headers)

    def get(self, path):
        answer = self.call("GET", path)
        assert answer.status == 200, answer
        return answer.body

    def send(self, *steps, **keys):
        return self.call("POST", "/api/tasks", {"steps": steps or None, **keys})

    def task(self, id):
        return self.get(f"/api/tasks/{quote(id, safe='')}")

    def until(self, condition):
        end = time.monotonic() + PATIENCE
        while not (found := condition()):
            assert time.monotonic() < end
            time.sleep(0.02)
        return found


@pytest.fixture
def client_of():
    return Robot


@pytest.fixture
def nurse(write):
    """A personality with actions of its own."""
    write("nurse/deliver.xml", "<Sequence><GoTo place='{to}'/><Script code='answer := count'/></Sequence>")
    write("nurse/report.xml", "<Alert text='{id}'/>")
    return write(
        "nurse/personality.yaml",
        """
        format: 1
        extends: companion
        actions:
          deliver:
            about: Take towels to a room.
            with: {to: place, count: {type: int, default: 1, min: 1}}
            phrases: ["take {count} towels to {to}"]
            tree: deliver.xml
          report: {about: Report a fault., with: {id: text}, tree: report.xml}
        """,
    )


@pytest.fixture
def start(nurse):
    """Serves a life from this process, with its loop in a thread. With `runs=False` it never has a cycle."""
    with ExitStack() as stack:

        def start(runs=True, state=None):
            server = stack.enter_context(Server("127.0.0.1", 0))
            keys = {"personality": str(nurse), "date": "2027-03-01"}
            life = stack.enter_context(Life(keys, speed=30, state=state))
            api = HttpApi(life, server.access)
            stack.callback(api.close)
            server.serve(None, api.routes)
            robot = Robot(urlsplit(server.url("operator")).port)
            robot.life = life
            if runs:
                robot.loop = threading.Thread(target=life.run, args=[math.inf])
                robot.loop.start()
                stack.callback(robot.loop.join)
                stack.callback(life.interrupt)
            return robot

        yield start


@pytest.fixture
def tokens(monkeypatch):
    tokens = {"operator": "operator-token-0123456789", "visitor": "visitor-token-0123456789"}
    monkeypatch.setenv("THYMOS_TOKEN", tokens["operator"])
    monkeypatch.setenv("THYMOS_VISITOR_TOKEN", tokens["visitor"])
    return tokens
