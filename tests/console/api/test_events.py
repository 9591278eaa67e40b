import asyncio
import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

from thymos.console.api import event_feed, event_stream
from thymos.console.api.event_feed import EventFeed


def events(response):
    while line := response.readline():
        if line.startswith(b"event: "):
            yield line[7:].decode().strip(), json.loads(response.readline().removeprefix(b"data: "))


def test_a_task_is_followed_step_by_step_with_its_alert(start):
    robot = start()
    text = "data: é\u2028event: <b>"
    with closing(robot.open("GET", "/api/events")) as connection:
        response = connection.getresponse()
        assert response.headers["Content-Type"] == "text/event-stream"
        robot.send({"do": "wait", "seconds": 1}, {"do": "report", "id": text}, {"do": "say", "text": text}, id="a")
        seen = []
        for name, data in events(response):
            seen.append((name, data))
            if data.get("status") == "done":
                break
    progress = [(task["status"], task["steps_done"]) for name, task in seen if name == "task"]
    assert progress == [("queued", 0), ("running", 0), ("running", 1), ("running", 2), ("done", 3)]
    assert [alert for name, alert in seen if name == "alert"] == robot.get("/api/state")["alerts"] != []


def test_a_quiet_stream_is_kept_alive_and_a_client_that_leaves_frees_its_place(start, monkeypatch):
    monkeypatch.setattr(event_stream, "KEEP_ALIVE_EVERY", 0.01)
    monkeypatch.setattr(event_feed, "MOST_FOLLOWERS", 1)
    robot = start(runs=False)

    def status():
        with closing(robot.open("GET", "/api/events")) as connection, connection.getresponse() as response:
            return response.status

    with closing(robot.open("GET", "/api/events")) as connection, connection.getresponse() as response:
        assert b": keep-alive\n" in iter(response.readline, b"")
        assert status() == 429
    robot.until(lambda: status() == 200)


def test_a_follower_that_reads_nothing_is_dropped_and_the_others_miss_nothing(live, monkeypatch):
    monkeypatch.setattr(event_feed, "MOST_UNREAD", 2)
    life = live()
    life.pause()
    feed = EventFeed(life)

    async def follow():
        with feed.follow() as stalled, feed.follow() as inbox:
            for id in "abcd":
                life.submit([{"do": "come"}], id=id, due="2199-01-01T00:00")
                life.run(0.1)
                assert (await inbox.get()).data["id"] == id
            assert stalled.get_nowait() is None and stalled.empty()

    with ThreadPoolExecutor(1) as pool:  # the browser's tests leave an event loop running in this thread
        pool.submit(asyncio.run, follow()).result()
