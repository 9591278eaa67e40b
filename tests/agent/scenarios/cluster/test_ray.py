"""A real Ray on loopback, whose workers see an empty folder where the user's files are."""

import json
import os
import secrets
import signal
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

PLUGIN = """
    import os, signal
    from pathlib import Path
    from thymos.behaviours import node
    from .helper import FAR

    @node
    def far() -> bool:
        return FAR == float(Path(__file__).with_name("far.txt").read_text())

    @node
    def die_once(mark: str) -> bool:
        if "ray" in __import__("sys").modules and not os.path.exists(mark):
            Path(mark).touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return True
"""


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    monkeypatch.setenv("RAY_AUTH_MODE", "token")
    monkeypatch.setenv("RAY_AUTH_TOKEN", secrets.token_hex())
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    ray = [sys.executable, "-m", "ray.scripts.scripts", "start", "--head", "--block", "--num-cpus=2", f"--port={port}"]
    ray += [
        "--node-ip-address=127.0.0.1",
        "--include-dashboard=false",
        "--disable-usage-stats",
        "--object-store-memory=100000000",
    ]
    hidden = ["unshare", "--mount", "sh", "-c", 'mount -t tmpfs none "$0" && exec "$@"', tmp_path]
    with tempfile.TemporaryDirectory(prefix="ray") as own, (log := Path(own, "log")).open("w") as file:
        head = subprocess.Popen(
            [*hidden, *ray, f"--temp-dir={own}"],
            stdout=file,
            stderr=file,
            cwd=own,
            start_new_session=True,
            env=os.environ | {"PYTHONUNBUFFERED": "1"},
        )
        try:
            while "--block" not in log.read_text():
                assert head.poll() is None, log.read_text()
                time.sleep(0.2)
            yield f"127.0.0.1:{port}", Path(own)
        finally:
            head.terminate()
            try:
                head.wait(30)
            except subprocess.TimeoutExpired:
                os.killpg(head.pid, signal.SIGKILL)


def results(done):
    return [{**json.loads(line), "wall": 0} for line in done.stdout.splitlines()]


def test_a_cluster_that_lacks_the_files_and_loses_a_worker_gives_the_same_results(
    cluster, thymos, write, draw_map, tmp_path
):
    address, elsewhere = cluster
    room = draw_map("########## " + "#........# " * 5 + "##########")
    write("bot/personality.yaml", "format: 1\nextends: companion\nplugins: [code/nodes.py]")
    write("bot/code/nodes.py", PLUGIN), write("bot/code/helper.py", "FAR = 3.0"), write("bot/code/far.txt", "3")
    write("trees/go.xml", '<root BTCPP_format="4"><BehaviorTree ID="Go"><GoTo x="3" y="2"/></BehaviorTree></root>')
    main = f'<Sequence><Far/><DieOnce mark="{elsewhere}/died"/><SubTree ID="Go"/></Sequence>'
    write(
        "bot/main.xml",
        f'<root BTCPP_format="4"><include path="../trees/go.xml"/><BehaviorTree ID="M">{main}</BehaviorTree></root>',
    )
    keys = f"format: 1\npersonality: ..\nworld: {{map: {room}}}\nstart: [1, 1, 0]\ntree: ../main.xml\n"
    write("bot/scenarios/arrives.yaml", keys + "expect: {tree: SUCCESS}")
    write("bot/scenarios/fails.yaml", keys + "expect: {reach: {at: [4, 1]}}")
    flags = ["test", "bot", "--seeds", "3", "--json", "--trace"]
    here, there = thymos(*flags, "here"), thymos(*flags, "there", "--ray", address)
    assert (here.returncode, there.returncode) == (1, 1), there.stderr
    assert len(results(here)) == 6 and results(there) == results(here) and (elsewhere / "died").exists()
    assert [file.read_bytes() for file in sorted((tmp_path / "there").iterdir())] == [
        file.read_bytes() for file in sorted((tmp_path / "here").iterdir())
    ]


def test_an_address_with_no_cluster_is_refused(thymos, write):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        done = thymos("test", write("s.yaml", "format: 1"), "--ray", f"127.0.0.1:{unheard.getsockname()[1]}")
    assert done.returncode == 2 and "there is no cluster at" in done.stderr
