import gc
import itertools
import json
import os
import runpy
import subprocess
import sys
import textwrap
import threading
from contextlib import ExitStack, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import numpy as np
import pytest
from hypothesis import HealthCheck, settings
from PIL import Image

from thymos.agent import Life
from thymos.configs.schemas.world import load_world

os.environ.setdefault(
    "OMP_NUM_THREADS", "1"
)  # the tests have every core busy, and threads that wait for one would spin

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

_WORKER, _WORKERS = int(os.getenv("PYTEST_XDIST_WORKER", "gw0")[2:]), int(os.getenv("PYTEST_XDIST_WORKER_COUNT", "1"))
_DOMAINS = itertools.cycle(range(1 + _WORKER, 102, _WORKERS))  # the ports of higher ones may be in use


@pytest.fixture(autouse="THYMOS_ISOLATED" in os.environ)
def own_network(monkeypatch):
    """A ROS domain for each test, so that it cannot meet what lingers of the last."""
    monkeypatch.setenv("ROS_DOMAIN_ID", str(next(_DOMAINS)))


@pytest.fixture(autouse="THYMOS_ISOLATED" in os.environ)
def own_heap():
    """A collection of all that pytest holds would stall a life for long enough to wake its watchdog."""
    gc.collect()
    gc.freeze()
    yield
    gc.unfreeze()


@pytest.fixture
def data():
    if not os.environ.get("THYMOS_DATA"):
        pytest.skip("set THYMOS_DATA to the folder of outside data")
    return Path(os.environ["THYMOS_DATA"])


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def draw_map(tmp_path, write):
    """A ROS map from a sketch in which each character is half a metre: # wall, ? unknown."""

    def draw(sketch, free_thresh=0.196, origin="[0, 0, 0]"):
        rows = [[{"#": 0, "?": 205}.get(mark, 254) for mark in row] for row in sketch.split()]
        Image.fromarray(np.kron(np.array(rows, np.uint8), np.ones((10, 10), np.uint8))).save(tmp_path / "map.pgm")
        keys = f"resolution: 0.05\norigin: {origin}\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: {free_thresh}\n"
        return write("map.yaml", "image: map.pgm\n" + keys)

    return draw


@pytest.fixture
def live():
    """Starts a life from a scenario's keys. `life.seen(Kind)` gives its events so far.

    `life.service(Kind)` gives what a node gets by naming that type, such as the Body or the Beliefs.
    """
    with ExitStack() as stack:

        def live(seed=0, trace=None, speed=None, state=None, **keys):
            life = stack.enter_context(Life(keys, seed=seed, trace=trace, speed=speed, state=state))
            life.events = []
            life.listen(lambda time, event: life.events.append((time, event)))
            life.seen = lambda kind: [event for _, event in life.events if isinstance(event, kind)]
            life.simulator = life.monitor.scene
            life.truth = life.simulator.truth
            life.service = lambda kind: life.tree.root.context.service(kind)
            return life

        yield live


@pytest.fixture
def with_plugin(write):
    """The companion, with some Python of its own."""

    def with_plugin(source, **keys):
        header = "from thymos.behaviours import *\nfrom thymos.skills import *\n"
        return {"extends": "companion", "plugins": [write("plugin.py", header + textwrap.dedent(source))], **keys}

    return with_plugin


@pytest.fixture
def command():
    return str(Path(sys.executable).with_name("thymos"))


@pytest.fixture(scope="session")
def launch():
    with runpy.run_path(str(Path(__file__).with_name("launcher.py")))["launching"]() as launch:
        yield launch


@pytest.fixture
def thymos(command, request, tmp_path):
    """Runs the real command in a scratch folder. `afresh` starts a new Python, with a new seed for its hashes."""

    def run(*arguments, typed="", afresh="THYMOS_ISOLATED" in os.environ):
        words = list(map(str, arguments))
        if afresh:
            done = subprocess.run([command, *words], cwd=tmp_path, input=typed, capture_output=True, text=True)
        else:
            done = request.getfixturevalue("launch")(words, tmp_path, typed)
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def models():
    """The real models, loaded once. A test that uses them belongs to the xdist group "models"."""
    from thymos.agent.models.model_client import ModelClient

    shared = ModelClient(paced=False)
    close, shared.close = shared.close, lambda: None
    yield shared
    close()


@pytest.fixture
def talker(live, models, monkeypatch):
    """Starts a life with models, in an empty flat, whose personality has these keys."""
    monkeypatch.setattr("thymos.agent.runtime.assembly.ModelClient", lambda paced: models)
    world = load_world("home").model_copy(update={"people": ()})

    def talker(scenario=(), **keys):
        return live(
            **{
                "robot": {"extends": "rover", "camera": None},
                "models": True,
                "world": world,
                "personality": {"extends": "companion", **keys},
                **dict(scenario),
            }
        )

    return talker


@pytest.fixture
def service():
    """A web server on loopback. Each of its `routes` is a body, a status, or a function of the handler."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            url = urlsplit(self.path)
            self.query = dict(parse_qsl(url.query, keep_blank_values=True))
            self.body = json.loads(self.rfile.read(int(self.headers.get("Content-Length", 0))) or "null")
            server.asked.append(self)
            answer = server.routes.get(url.path, 404)
            if (answer := answer(self) if callable(answer) else answer) is not None:
                with suppress(OSError):
                    self.send_response(answer if isinstance(answer, int) else 200)
                    self.end_headers()
                    self.wfile.write(answer if isinstance(answer, bytes) else json.dumps(answer).encode())

        do_POST = do_GET

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.routes, server.asked, server.over = {}, [], threading.Event()
        server.url, server.hang = f"http://127.0.0.1:{server.server_port}", lambda _: server.over.wait() and None
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.over.set()
        server.shutdown()
