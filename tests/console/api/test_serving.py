"""The API as `thymos run` serves it, and as the manual shows it."""

import json
import re
import shutil
import signal
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from websockets.sync.client import connect

MANUAL = (Path(__file__).parents[3] / "docs/api.md").read_text()


def blocks(language, port):
    return re.findall(rf"^```{language}\n(.*?)^```$", MANUAL.replace(":8642", f":{port}"), re.S | re.M)


def pattern_of(shown):
    return re.escape(shown).replace(r"\.\.\.", "(?s:.*)")


def wait_until_files_are_watched(port):
    with connect(f"ws://127.0.0.1:{port}/feed/operator", proxy=None, max_size=None) as link:
        while not dict(json.loads(link.recv(120))["news"]).get("session", {}).get("files"):
            link.send("seen")


@pytest.mark.skipif(not shutil.which("curl"), reason="there is no curl")
def test_the_manuals_curl_commands_work_as_shown(serve, tmp_path):
    run = serve("run", "--speed", 30, "--date", "2027-03-01")
    text = "".join(blocks("console", run.port))
    commands = re.findall(r"^\$ (.*\n(?:  .*\n)*)((?:(?!\$ ).*\n)*)", text, re.M)
    [(follow, events)] = [one for one in commands if "/api/events" in one[0]]
    with subprocess.Popen(f"exec {follow}", shell=True, stdout=subprocess.PIPE, text=True) as follower:
        try:
            first = follower.stdout.readline()
            for command, shown in commands:
                if command != follow:
                    done = subprocess.run(command, shell=True, capture_output=True, text=True, timeout=120)
                    assert re.fullmatch(pattern_of(shown), done.stdout), command + done.stdout + done.stderr
        finally:
            run.send_signal(signal.SIGINT)
        assert re.fullmatch(pattern_of(events), first + follower.stdout.read())
    assert (follower.returncode, run.wait()) == (0, 0)  # the stream was ended, and not cut off


def test_the_manuals_mcp_client_works_as_shown(serve):
    pytest.importorskip("mcp")
    run = serve("run", "--speed", 30)
    [program] = blocks("py", run.port)
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, timeout=120)
    assert done.stdout == "done all its steps were done\n", done.stderr


def test_headless_serves_only_if_it_is_given_a_port(serve, thymos, client_of, tokens):
    assert "http" not in thymos("run", "--headless", "--duration", "1s").stdout
    run = serve("run", "--headless")
    robot = client_of(run.port)
    query = f"?token={tokens['operator']}"
    assert re.findall(r"http\S+", run.stdout.readline()) == [f"{robot.url}/api/tasks{query}", f"{robot.url}/mcp{query}"]
    assert robot.call("GET", f"/{query}").status == 200 and robot.get(f"/api/state{query}")["name"] == "Thymos"


def test_the_actions_follow_an_edit_of_the_personality(serve, nurse, client_of):
    run = serve("run", nurse.parent, "--speed", 4)
    robot = client_of(run.port)
    assert robot.send({"do": "carry", "to": "hall"}).status == 422

    def is_in_use():
        return robot.call("GET", "/api/openapi.json").body["components"]["schemas"].get("Step_carry")

    wait_until_files_are_watched(run.port)
    nurse.write_text(nurse.read_text().replace("  deliver:", "  carry:"))
    assert robot.until(is_in_use)["required"] == ["do", "to"]
    names = [action["name"] for action in robot.get("/api/actions")]
    assert "carry" in names and "deliver" not in names
    with closing(robot.open("GET", "/api/events")) as connection:
        response = connection.getresponse()
        assert robot.send({"do": "carry", "to": "hall"}).status == 201
        assert b"event: task\n" in iter(response.readline, b"")


def test_a_replay_has_no_api(serve, thymos, client_of):
    thymos("run", "--headless", "--duration", "1s", "--record", "day.mcap")
    robot = client_of(serve("replay", "day.mcap").port)
    assert [robot.call("POST", path, {}).status for path in ("/api/tasks", "/mcp")] == [404, 404]
