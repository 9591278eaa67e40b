import http.client
import json
import socket
from urllib.parse import urlsplit

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from thymos.console.web.access import Access
from thymos.console.web.server import FIRST_PORT, LARGEST, UNSEEN, Server

OURS, THEIRS = "operator-token-0123456789", "visitor-token-0123456789"


def status(run, path="/", **headers):
    connection = http.client.HTTPConnection("127.0.0.1", run.port)
    connection.request("GET", path, headers=headers)
    with connection.getresponse() as response:
        return response.status


def feed(run, role="operator", token="", **keys):
    return connect(f"ws://127.0.0.1:{run.port}/feed/{role}?token={token}", proxy=None, max_size=None, **keys)


def frames(link):
    while True:
        frame = json.loads(link.recv(60))
        link.send("seen")
        yield frame


def ask(link, **order):
    link.send(json.dumps({"id": 1, **order}))
    return next(frame for frame in frames(link) if "answer" in frame)


def news(link, topic):
    return (message for frame in frames(link) for name, message in frame.get("news", ()) if name == topic)


def test_another_site_can_neither_load_the_page_nor_drive_it(serve):
    run = serve("run")
    assert (status(run), status(run, Host="evil.example"), status(run, "/static/../server.py")) == (200, 403, 404)
    for origin in ("http://evil.example", "http://127.0.0.1:1", "null"):
        with pytest.raises(InvalidStatus):
            feed(run, origin=origin)
    with feed(run, origin=f"http://127.0.0.1:{run.port}") as link:
        assert next(news(link, "/thymos/face"))["name"] == "Thymos"


def test_beyond_loopback_there_are_always_tokens_and_only_this_machines_names_will_do():
    access = Access("0.0.0.0")
    assert not access.allows("visitor", "") and not access.allows("operator", access.tokens["visitor"])
    assert access.allows("operator", access.tokens["operator"]) and Access("::1").allows("operator", "")
    assert [
        access.is_direct({"host": host}) for host in ("192.0.2.7:80", socket.gethostname(), "evil.example", "[")
    ] == [1, 1, 0, 0]


def test_a_visitors_token_can_only_chat(serve, monkeypatch):
    monkeypatch.setenv("THYMOS_TOKEN", OURS)
    monkeypatch.setenv("THYMOS_VISITOR_TOKEN", THEIRS)
    run = serve("run", "--speed", 4)
    assert [urlsplit(url).query for url in run.urls] == [f"token={OURS}", f"token={THEIRS}"]
    assert [status(run, path) for path in ("/", f"/?token={THEIRS}", "/visit", f"/visit?token={THEIRS}")] == [
        401,
        401,
        401,
        200,
    ]
    with pytest.raises(InvalidStatus):
        feed(run, token=THEIRS)
    with feed(run, token=OURS) as operator, feed(run, "visitor", THEIRS) as visitor:
        ask(operator, do="say", text="remember that the code is 4417")
        operator.send('{"do": "emergency_stop"}')
        assert any(state["latched"] for state in news(operator, "/thymos/state"))
        assert all("only chat" in ask(visitor, do=order, ahead=1, left=0)["refusal"] for order in ("release", "drive"))
        for words in ("release", "carry on", "what do you remember"):
            visitor.send(json.dumps({"do": "say", "text": words}))
        got = []
        for frame in frames(visitor):
            got += frame.get("news", ())
            if sum(message.get("name") == "Replied" for _, message in got) == 3:
                break
        assert {topic for topic, _ in got} <= {"/log", "/thymos/face"} and "4417" not in str(got)
        assert any("too much" in ask(visitor, do="say", text="hi").get("refusal", "") for _ in range(30))
    with feed(run, token=OURS) as operator:
        assert next(news(operator, "/thymos/state"))["latched"]


def test_bad_orders_are_refused_and_a_stalled_viewer_is_sent_no_more(serve):
    run = serve("run", "--speed", 4)
    with feed(run) as stalled, feed(run) as link:
        for order, cause in (
            ({"do": "fly"}, "fly"),
            ({"do": "go", "x": float("nan"), "y": 0}, "finite"),
            ({"do": "go", "x": -0.05, "y": 1}, "wall"),
            ({"do": "photo", "jpeg": "AAAA"}, "not a picture"),
            ({"do": "open", "name": "../../etc/passwd"}, "not one of"),
            ({"do": "range", "need": "rest", "low": 0.6, "high": 0.2}, "low < high"),
        ):
            assert cause in ask(link, **order)["refusal"]
        assert any(frame["time"] > 8 for frame in frames(link))
        assert all(stalled.recv(60) for _ in range(UNSEEN))
        with pytest.raises(TimeoutError):
            stalled.recv(0)
        with pytest.raises(ConnectionClosed):
            ask(link, do="say", text="a" * LARGEST)


def test_a_taken_port_is_passed_over_unless_it_was_named(thymos):
    with Server("127.0.0.1", None) as first, Server("127.0.0.1", None) as second:
        ports = [urlsplit(server.url("operator")).port for server in (first, second)]
        done = thymos("run", "--port", ports[0], "--models", "off")
    assert FIRST_PORT <= ports[0] != ports[1]
    assert done.returncode == 2 and f"port {ports[0]} is taken" in done.stderr
