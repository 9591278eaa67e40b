import math
from contextlib import ExitStack
from urllib.parse import urlsplit

import numpy as np
import pytest

from thymos.agent import Life
from thymos.configs.schemas.teleoperation import TaughtSigns
from thymos.console.api.routes import HttpApi
from thymos.console.commands import hands
from thymos.console.web.live import LiveSession
from thymos.console.web.server import Server
from thymos.core.errors import ThymosError
from thymos.perception.hands.synthetic_hands import digit_hands, posed_hands


@pytest.fixture
def arm(tokens, client_of):
    """An arm that waits for an operator. The test runs its cycles."""
    with ExitStack() as stack:
        server = stack.enter_context(Server("127.0.0.1", 0))
        keys = {"robot": "arm", "world": {"bounds": [-2, -2, 2, 2]}, "tree": "<Teleoperate wait='600' speed='0.06'/>"}
        life = stack.enter_context(Life(keys))
        life.run(5, until=life.monitor.tool)
        api = HttpApi(life, server.access)
        stack.callback(api.close)
        server.serve(None, api.routes)
        robot = client_of(urlsplit(server.url("operator")).port)
        robot.life, robot.url, robot.path = life, server.url("operator"), f"/api/tool?token={tokens['operator']}"
        yield robot


def test_the_operator_moves_the_tool_by_http_and_a_visitor_cannot(arm, tokens, tmp_path):
    life, first = arm.life, arm.get(arm.path)
    order = {"number": 0, "seen": first["time"], "velocity": [0, 0, 1]}
    assert arm.call("POST", f"/api/tool?token={tokens['visitor']}", order).status == 401
    visitor = LiveSession(life, {}, tmp_path).add_viewer("visitor")
    assert not visitor.at_once({"do": "tool", "order": order})
    with pytest.raises(ThymosError, match="can only chat"):
        visitor.carry_out({"do": "tool", "order": order})
    for number in range(8):
        now = arm.call("POST", arm.path, order | {"number": number, "seen": arm.get(arm.path)["time"]}).body
        life.run(0.2)
    assert now["point"][2] - first["point"][2] == pytest.approx(0.06 * 1.3, abs=0.01)
    for keys, status, cause in (
        ({"number": 99}, 409, "late"),
        ({"velocty": [0, 0, 1]}, 422, "velocty"),
        ({"moving_hand": [[0, 0, 0]] * 20}, 422, "moving_hand"),
        ({"turn": [0, 0, math.nan]}, 422, "turn"),
        ({"end": "done", "keep": "my comb"}, 422, "keep: the name"),
    ):
        answer = arm.call("POST", arm.path, order | keys)
        assert answer.status == status and cause in answer.body["detail"]


def test_the_command_sends_the_hands_that_a_tracker_finds(arm, monkeypatch, capsys):
    def tracked(*_):
        for digit, seconds in ((1, 1.0), (9, 1.6)):
            for hand in digit_hands(digit, round(seconds / 0.05), np.random.default_rng(0)):
                yield "", {"right": hand}
                arm.life.run(0.05)

    monkeypatch.setattr(hands, "_tracked", tracked)
    hands.send_hands(arm.url, "0", None, "right", 1.0)
    assert "Mode: coarse; sign: start" in capsys.readouterr().out
    assert arm.life.run(2).tree == "SUCCESS"
    with pytest.raises(ThymosError, match="token"):
        hands.send_hands(arm.url.partition("?")[0], "0", None, "right", 1.0)


def test_a_sign_is_taught_unless_another_gesture_has_it(monkeypatch, tmp_path):
    def teach(gesture, examples):
        monkeypatch.setattr(hands, "_tracked", lambda *_: (("", {"left": hand}) for hand in examples))
        hands.teach_sign(gesture, tmp_path / "signs.npz", "0", None)

    random = np.random.default_rng(0)
    horns = posed_hands(("straight", "folded", "folded", "straight"), 11, 30, random)
    teach("open", horns)
    teach("clutch", digit_hands(8, 30, random))  # which "open" no longer has
    for gesture, examples, cause in (("stop", horns, 'like the sign for "open"'), ("stop", horns[:3], "needs 10")):
        with pytest.raises(ThymosError, match=cause):
            teach(gesture, examples)
    assert set(TaughtSigns.read(tmp_path / "signs.npz").hands) == {"open", "clutch"}


def test_a_hand_is_placed_where_the_camera_saw_it():
    pytest.importorskip("cv2")
    from thymos.hal.devices.hand_tracker import placed

    shape = digit_hands(5, 1, np.random.default_rng(0))[0]
    seen = shape + np.array([0.1, -0.05, 0.6])
    pixels = np.array([320, 240]) + 320 / math.tan(math.radians(30)) * seen[:, :2] / seen[:, 2:]
    assert placed(shape, pixels, (640, 480)) == pytest.approx(seen * [-1, -1, 1])
