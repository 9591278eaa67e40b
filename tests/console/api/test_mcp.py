import asyncio
import json
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from thymos.console.api import operations

mcp = pytest.importorskip("mcp")

STEPS = [{"do": "go", "to": "hall"}, {"do": "say", "text": "Towels."}, {"do": "deliver", "to": "study", "count": 2}]


def run_apart(coroutine):
    """In a thread, since the browser's tests leave an event loop running in this one."""
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(asyncio.run, coroutine).result()


def use(robot, talk, query="", **keys):
    async def run():
        async with mcp.Client(f"{robot.url}/mcp{query}", **keys) as client:
            return await talk(client)

    return run_apart(run())


async def call(client, tool, **arguments):
    result = await client.call_tool(tool, arguments)
    assert not result.is_error, result.content
    assert json.loads(result.content[0].text) == result.structured_content
    return result.structured_content


async def refusal(client, tool, **arguments):
    result = await client.call_tool(tool, arguments)
    assert result.is_error
    return result.content[0].text


@pytest.mark.parametrize("mode", ["auto", "legacy"])
def test_the_official_client_runs_a_task_of_three_steps_to_its_end(start, mode):
    async def talk(client):
        task = await call(client, "submit", steps=STEPS)
        while task["status"] in ("queued", "running"):
            task = await call(client, "task", id=task["id"], wait=50)
        return task, await call(client, "state")

    task, state = use(start(), talk, mode=mode)
    assert (task["status"], task["steps_done"], task["answer"]) == ("done", 3, 2)
    assert [state["pose"]["x"], state["pose"]["y"]] == pytest.approx(state["places"]["study"], abs=1)


def test_each_action_is_a_tool_and_keeps_its_own_keys(start):
    robot = start()

    async def talk(client):
        tools = {tool.name: tool.input_schema for tool in (await client.list_tools()).tools}
        actions = {action["name"] for action in robot.get("/api/actions")}
        assert tools.keys() == actions | {"submit", "task", "state", "cancel"}
        assert list(tools["deliver"]["properties"]) == ["to", "count", "id", "priority", "due"]
        later = await call(client, "deliver", to="hall", id="a", priority=4, due="2027-04-01T10:00")
        assert (later["id"], later["priority"], later["steps"]) == ("a", 4, [{"do": "deliver", "to": "hall"}])
        assert (await call(client, "task", id="a", wait=0.05))["status"] == "scheduled"
        ended = await asyncio.gather(call(client, "task", id="a", wait=50), call(client, "cancel", id="a"))
        assert [task["status"] for task in ended] == ["cancelled", "cancelled"]
        assert (await call(client, "report", id="lamp"))["steps"] == [{"do": "report", "id": "lamp"}]

    use(robot, talk)


def test_a_refusal_is_a_tool_error_with_its_cause(start):
    async def talk(client):
        assert 'Did you mean "kitchen"' in await refusal(client, "go", to="kitchn")
        assert 'needs "to"' in await refusal(client, "go")
        assert 'no key "do"' in await refusal(client, "come", do="charge")
        assert 'Did you mean "deliver"' in await refusal(client, "delivr")
        assert "in the past" in await refusal(client, "submit", say="come here", due="2020-01-01T10:00")
        assert (await refusal(client, "cancel", id="x")).startswith("unknown_task: ")
        assert "expected a task's id" in await refusal(client, "task")
        assert "number of seconds" in await refusal(client, "task", id="x", wait="long")

    use(start(runs=False), talk)


def test_it_takes_the_operators_token_and_shares_the_rate_limits(start, tokens, monkeypatch):
    from httpx2 import AsyncClient
    from mcp.client.streamable_http import streamable_http_client

    monkeypatch.setitem(operations.RATES, "read", (1e-9, 1))
    robot = start()
    query = f"?token={tokens['operator']}"
    robot.get(f"/api/state{query}")

    async def cancel_by_header():
        async with (
            AsyncClient(headers={"Authorization": f"Bearer {tokens['operator']}"}) as http,
            mcp.Client(streamable_http_client(f"{robot.url}/mcp", http_client=http)) as client,
        ):
            assert (await refusal(client, "state")).startswith("rate_limit: ")
            return await call(client, "cancel", id="a")

    use(robot, lambda client: call(client, "wait", seconds=80000, id="a"), query)
    assert run_apart(cancel_by_header())["status"] == "cancelled"


def test_other_messages_have_a_rate_limit_and_nonsense_is_no_fault(start, monkeypatch):
    monkeypatch.setitem(operations.RATES, "mcp", (1e-9, 3))
    robot = start(runs=False)
    headers = {"Content-Type": "application/json", "Accept": "application/json, text/event-stream"}
    bodies = ["nonsense", "[" * 100_000, *[{"jsonrpc": "2.0", "id": 1, "method": "tools/list"}] * 2]
    assert [robot.call("POST", "/mcp", body, **headers).status for body in bodies] == [400, 400, 200, 429]


def test_without_the_extra_it_says_how_to_install_it_and_all_else_works(start, monkeypatch):
    monkeypatch.setitem(sys.modules, "mcp", None)
    monkeypatch.delitem(sys.modules, "thymos.console.api.mcp_server", raising=False)
    robot = start(runs=False)
    for method in ("POST", "GET"):
        answer = robot.call(method, "/mcp", {})
        assert answer.status == 501 and "pip install 'thymos[mcp]'" in answer.body["detail"]
    assert robot.send(say="come here").status == 201
