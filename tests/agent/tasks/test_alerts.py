import csv
import io
import json
import math

from thymos.agent import AlertRaised
from thymos.core import Notice

FALL = "<Sequence><Alert text='Edith has fallen'/><Sleep msec='99000000'/></Sequence>"


def hooked(service, *paths):
    return {"alerts": [{"webhook": service.url + path} for path in paths]}


def test_an_alert_reaches_each_webhook_and_is_tried_until_it_is_taken(worker, service):
    answers = iter([500, 302, 200])
    service.routes = {"/a": lambda _: next(answers), "/b": 200}
    life = worker(own=hooked(service, "/a", "/b"), tree=FALL)
    life.run(math.inf, until=lambda: len(service.asked) == 4)
    life.close()
    assert sorted(asked.path for asked in service.asked) == ["/a", "/a", "/a", "/b"]
    [body] = {json.dumps(asked.body) for asked in service.asked}
    assert json.loads(body) | {"id": ""} == {
        "id": "",
        "time": "2027-03-01T09:00:00+00:00",
        "text": "Edith has fallen",
        "task": None,
        "robot": "Thymos",
        "simulated": True,
    }
    assert len([notice for notice in life.seen(Notice) if "has not reached" in notice.text]) == 1


def test_the_outbox_outlasts_a_restart_and_follows_a_mended_address(worker, service, tmp_path):
    service.routes = {"/right": 200}
    with worker(own=hooked(service, "/wrong"), tree=FALL, state=tmp_path) as life:
        life.run(1)
    for _ in range(2):
        with worker(own=hooked(service, "/right"), state=tmp_path) as life:
            life.run(1)
    assert [asked.body["text"] for asked in service.asked if asked.path == "/right"] == ["Edith has fallen"]


def test_a_webhook_that_hangs_does_not_hold_up_the_robot(worker, service, monkeypatch):
    monkeypatch.setattr("thymos.agent.tasks.outbox.CLOSES_WITHIN", 0.0)
    service.routes = {"/": service.hang}
    life = worker(own=hooked(service, "/"), tree="<Sequence><Alert text='x'/><GoTo place='a'/></Sequence>")
    assert life.run().tree == "SUCCESS"


def test_an_alert_is_shown_until_it_is_dismissed_and_a_loop_does_not_flood(worker, tmp_path):
    life = worker(tree="<Repeat num_cycles='20'><Alert text='again'/></Repeat>", state=tmp_path)
    life.run()
    life.close()
    assert len(life.seen(AlertRaised)) == 1
    life = worker(state=tmp_path)
    [alert] = life.desk.alerts()
    life.desk.dismiss(alert.id)
    life.cut_power()
    assert life.desk.alerts() == []


def test_the_log_gives_the_day_while_the_robot_runs(worker, room, thymos, tmp_path):
    room["people"][0]["replies"] = {"Tea?": "=cmd|' /C calc'!A0"}
    duty = {"at": "09:00", "within": 1, "remind": "Pills."}
    life = worker(own={"duties": {"pills": duty}}, world=room, start=[1, 0, 0], state=tmp_path / "s")
    life.submit([{"do": "ask", "text": "Tea?"}], id="@tea")
    life.finish()
    life.desk.settle()
    text = thymos("log", "--state", "s").stdout
    assert text.startswith("Monday 1 March 2027\n09:00:00  asked ") and "answered  Ada: Tea? =cmd" in text
    kinds = [json.loads(line)["kind"] for line in thymos("log", "--state", "s", "--json").stdout.splitlines()]
    assert set(kinds) >= {"asked", "began", "said", "heard", "answered", "done", "missed", "alert"}
    rows = list(csv.reader(io.StringIO(thymos("log", "--state", "s", "--csv", "--day", "2027-03-01").stdout)))
    assert len(rows) == len(kinds) + 1 and not [cell for row in rows for cell in row if cell[:1] in tuple("=+-@")]
    assert "Nothing was logged on 2027-03-02" in thymos("log", "--state", "s", "--day", "2027-03-02").stderr
    assert thymos("log", "--state", "s", "--day", "Monday").returncode == thymos("log", "--state", "x").returncode == 2
