import json
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.agent.memory.store import Store
from thymos.agent.runtime.commands import EmergencyStop
from thymos.agent.tasks import queue
from thymos.console.api import operations, robot_state
from thymos.console.api.bodies import LARGEST_BODY

WAIT = {"do": "wait", "seconds": 80000}
NEVER_REFILLED = 1e-9  # requests a second


def test_a_task_is_made_once_listed_in_order_and_cancelled(start):
    robot = start()
    first = robot.send(WAIT, id="a", priority=2, due="2027-03-05T19:00", repeats="FREQ=DAILY")
    again = robot.send({"do": "come"}, id="a")
    words = robot.send(say="take 3 towels to the kitchen")
    assert (first.status, again.status, words.status) == (201, 200, 201)
    assert again.body == first.body == robot.get(first.headers["Location"])
    assert (first.body["status"], first.body["due"], first.body["priority"]) == ("scheduled", "2027-03-05T19:00:00", 2)
    assert [task["id"] for task in robot.get("/api/tasks")] == ["a", words.body["id"]]
    [done] = robot.until(lambda: robot.get("/api/tasks?status=done"))
    assert (done["steps"], done["answer"]) == ([{"do": "deliver", "to": "kitchen", "count": 3}], 3)
    cancelled = robot.call("DELETE", "/api/tasks/a")
    assert (cancelled.status, cancelled.body["status"]) == (200, "cancelled")
    assert robot.get("/api/tasks") == [cancelled.body, done]
    assert robot.call("DELETE", f"/api/tasks/{done['id']}")[:2] == (200, done)


def test_any_id_can_be_read_and_cancelled(start):
    robot = start()
    for id in ("ward/3", "a@b:c d", "/a//b/", "../state", "50%25 ?x=#", "žluť 茶"):
        made = robot.send(WAIT, id=id)
        assert robot.get(made.headers["Location"])["id"] == id
        assert robot.call("DELETE", f"/api/tasks/{quote(id, safe='')}").body["status"] == "cancelled"
    assert robot.get("/api/tasks/ward/3")["id"] == "ward/3"
    for method in ("GET", "DELETE"):
        missing = robot.call(method, "/api/tasks/no%0Done%ff")
        assert (missing.status, missing.body["error"]) == (404, "unknown_task")


def test_a_bad_task_is_refused_with_its_cause(start):
    robot = start(runs=False)
    for body, cause in (
        ({"steps": [{"do": "fly"}]}, 'no action called "fly"'),
        ({"steps": [WAIT, {"do": "go", "to": "kitchn"}]}, 'step 2: there is no place called "kitchn". Did you mean'),
        ({"steps": [WAIT], "due": "2020-01-01T10:00"}, "is in the past"),
        ({"steps": [WAIT], "priorty": 1}, 'Did you mean "priority"'),
        ({"say": "sing me the alphabet backwards, sideways"}, "not clearly a task"),
        ({"say": "a" * 2001}, "at most 2,000 characters"),
        ({}, "either `say`"),
        ({str(key): 0 for key in range(5000)}, "at most 2,000 keys and values"),
        ("", "not JSON"),
        ("say=hello", "not JSON"),
        (b'{"say": "\xff"}', "not JSON"),
        ('{"priority": %s}' % ("9" * 5000), "not JSON"),
        ("[1]", "a list of 1"),
        ('{"steps": [{"do": "say", "text": NaN}]}', "finite"),
        ('{"steps": [{"do": "say", "text": 1e999}]}', "finite"),
        ('{"say": "come here", "priority": "\\ud800"}', "half a character"),
        ("[" * 100_000, "too deeply"),
        ("[" * 50 + "]" * 50, "too deeply"),
    ):
        answer = robot.call("POST", "/api/tasks", body)
        assert (answer.status, answer.body["error"]) == (422, "invalid") and cause in answer.body["detail"]
    for body in (b" " * (LARGEST_BODY + 1), iter([b" " * LARGEST_BODY, b" "])):
        assert robot.call("POST", "/api/tasks", body).status == 413
    assert 'Did you mean "done"' in robot.call("GET", "/api/tasks?status=don").body["detail"]
    assert robot.call("PUT", "/api/tasks").headers["Allow"] == "GET, POST"
    assert robot.get("/api/tasks") == []


def test_no_json_causes_a_fault(start, monkeypatch):
    monkeypatch.setitem(operations.RATES, "send", (1e6, 1e6))
    robot = start(runs=False)
    odd = st.sampled_from(["\ud800", "\0", 10**400, "9999-12-31T23:59-23:59", "FREQ=DAILY;COUNT=0", "kitchen", "1e9h"])
    simple = st.none() | st.booleans() | st.integers() | st.floats() | st.text() | odd
    values = simple | st.lists(simple, max_size=3) | st.dictionaries(st.text(), simple, max_size=2)
    keys = [("go", "to"), ("say", "text"), ("wait", "seconds"), ("turn", "degrees"), ("deliver", "count")]
    steps = st.builds(lambda pair, value: {"do": pair[0], pair[1]: value}, st.sampled_from(keys), values)
    options = st.sampled_from(["say", "steps", "id", "priority", "due", "deadline", "repeats"])
    orders = st.builds(lambda step: {"steps": [step]}, steps) | st.builds(
        lambda key, value: ({} if key == "say" else {"steps": [WAIT]}) | {key: value}, options, values
    )

    @settings(max_examples=400)
    @given(orders)
    def check(order):
        answer = robot.call("POST", "/api/tasks", json.dumps(order))
        assert answer.status in (200, 201, 422), answer.body

    check()


def test_a_full_queue_a_full_disk_and_a_closed_desk_are_told_apart(start, monkeypatch, tmp_path):
    def fail(*_):
        raise sqlite3.OperationalError("database or disk is full")

    monkeypatch.setattr(queue, "MOST_OPEN", 1)
    robot = start(runs=False, state=tmp_path / "state")
    with monkeypatch.context() as patch:
        patch.setattr(Store, "write", fail)
        unwritten = robot.send(WAIT, id="a")
    assert (unwritten.status, unwritten.body["error"]) == (507, "not_stored") and "full" in unwritten.body["detail"]
    assert robot.send(WAIT, id="a").status == 201
    full = robot.send(WAIT)
    assert (full.status, full.body["error"]) == (429, "queue_full") and int(full.headers["Retry-After"]) > 0
    assert robot.send(WAIT, id="a").status == 200
    robot.life.close()
    assert (robot.send(WAIT).status, robot.call("DELETE", "/api/tasks/a").status) == (503, 503)


def test_neither_reading_nor_sending_can_starve_cancelling(start, monkeypatch):
    for allowance in ("read", "send"):
        monkeypatch.setitem(operations.RATES, allowance, (NEVER_REFILLED, 2))
    robot = start()
    assert [robot.send(WAIT, id=id).status for id in "abc"] == [201, 201, 429]
    *_, limited = answers = [robot.call("GET", "/api/tasks/a") for _ in range(3)]
    assert [answer.status for answer in answers] == [200, 200, 429]
    assert (limited.body["error"], limited.headers["Retry-After"]) == ("rate_limit", "1")
    assert robot.call("DELETE", "/api/tasks/a").status == 200


def test_a_burst_from_several_clients_gets_through_with_retries_and_each_id_is_one_task(start):
    robot = start()

    def send(number):
        return robot.until(lambda: (status := robot.send(WAIT, id=number // 2).status) != 429 and status)

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(send, range(140))) == [200] * 70 + [201] * 70
    assert len(robot.get("/api/tasks")) == 70


def test_the_state_is_that_of_the_present_cycle(start):
    robot = start()
    robot.send({"do": "report", "id": "A lamp is out."}, WAIT, id="a")
    state = robot.until(lambda: (state := robot.get("/api/state"))["alerts"] and state["task"] and state)
    assert state["time"].startswith("2027-03-01T09:") and state["task"]["id"] == "a" and 0 < state["battery"] < 1
    assert [(alert["text"], alert["task"]) for alert in state["alerts"]] == [("A lamp is out.", "a")]
    assert state["places"]["kitchen"] == [8.6, 2.4] and not (state["paused"] or state["emergency_stop"])
    robot.life.commands.send(EmergencyStop())
    robot.until(lambda: robot.get("/api/state")["emergency_stop"])


def test_the_state_is_there_before_the_first_cycle_and_is_refused_if_the_loop_stops(start, monkeypatch):
    monkeypatch.setattr(robot_state, "LOOP_WAIT", 0.01)
    robot = start(runs=False)
    assert robot.get("/api/state")["time"].startswith("2027-03-01T09:00:00")
    robot.life.run(0.1)
    assert robot.call("GET", "/api/state").status == 503
    robot.life.run(0.1)


@pytest.mark.parametrize("needs_token", [False, True])
def test_every_route_has_the_pages_guards(start, request, needs_token):
    tokens = request.getfixturevalue("tokens") if needs_token else {}
    robot = start(runs=False)
    ours = {"Authorization": f"Bearer {tokens['operator']}"} if tokens else {}
    reads = [("GET", f"/api/{path}") for path in ("tasks", "tasks/a", "state", "actions", "events", "openapi.json")]
    for method, path in (*reads, ("POST", "/api/tasks"), ("DELETE", "/api/tasks/a"), ("POST", "/mcp")):
        for foreign in ({"Host": "evil.example"}, {"Origin": "http://evil.example"}, {"Origin": "null"}):
            assert robot.call(method, path, {"steps": [WAIT]}, **ours, **foreign).status == 403
        if tokens:
            for query, header in (("", ""), (f"?token={tokens['visitor']}", ""), ("", f"Bearer {tokens['visitor']}")):
                refused = robot.call(method, path + query, {"steps": [WAIT]}, Authorization=header)
                assert (refused.status, refused.headers["WWW-Authenticate"]) == (401, "Bearer")
    assert robot.call("GET", "/api/tasks", Origin=robot.url, **ours)[:2] == (200, [])
    assert robot.get(f"/api/tasks?token={tokens.get('operator', '')}") == []
