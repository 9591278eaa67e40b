"""`format_1/` holds what the first release wrote and read. Those files never change, and every release opens them."""

import shutil
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from thymos.agent import Life
from thymos.agent.policy.learned import load_policy
from thymos.agent.recording.reading import Recording
from thymos.configs.schemas.arm_notes import ArmNotes
from thymos.dialogue.generation.style.corpus import read


@pytest.fixture
def kept(tmp_path):
    return shutil.copytree(Path(__file__).with_name("format_1"), tmp_path / "kept")


def test_the_personality_passes_its_scenario(kept, thymos):
    done = thymos("test", kept / "porter")
    assert (done.returncode, done.stderr) == (0, "") and "1 passed" in done.stdout


def test_the_robot_wakes_with_its_memory_places_and_policy(kept):
    with Life({"personality": kept / "porter", "world": kept / "world.yaml"}, state=kept / "state") as life:
        state = life.state()
        assert (state.time_of_day, state.liking["perform"]) == pytest.approx((32412.6, 0.05))
        assert state.drives["vigilance"] == pytest.approx(0.70176, abs=1e-5)
        assert state.feeling == pytest.approx((0.692, 0.596, 0.347), abs=1e-3)
        assert life._agent.duties.due == {"pills": 34200}
        assert "the keys are in the Küche" in life.reply_to("what do you know about the keys").text
        assert "Ada" in life.reply_to("who am I").text
        assert life.reply_to("go to the window").request == "go to the window"
        assert (life.summary().policy, life.warnings) == ("learned", ())


def test_the_policy_gives_the_same_values(kept):
    policy = load_policy(kept / "porter/policy.npz")
    values = policy.q_values(np.linspace(0, 1, 200, dtype=np.float32))
    assert list(policy.layout.goals)[-1] == "rounds" and values[[0, -1]] == pytest.approx(
        [-1.32446, -0.46302], abs=1e-4
    )


def test_the_recording_opens_whole(kept, thymos):
    with closing(Recording(kept / "errand.mcap")) as recording:
        assert (recording.cut_off, recording.end) == (False, pytest.approx(12.65))
        assert 'says "On my way to the hall."' in [one["message"] for _, one in recording.messages("/log")]
        assert list(recording.messages("/tf"))[-1][1]["translation"]["x"] == pytest.approx(2, abs=0.1)
    assert thymos("report", kept / "errand.mcap").returncode == 0 and "vigilance" in (kept / "errand.html").read_text()


def test_the_styles_open(kept):
    styles = read(kept / "styles")
    assert styles.names == ["positive", "negative"] and styles.weights[styles.features.index("awful")].argmax() == 1


def test_what_an_arm_learned_opens(kept):
    notes = ArmNotes(kept / "arm", tuple(f"joint{number}" for number in range(1, 7)))
    assert notes.get("calibration")["mass"] == pytest.approx(0.6271, abs=1e-4)
    assert notes.get("thresholds")["torques"][1] == pytest.approx(0.75, abs=0.01)
    assert notes.motions() == ["wave"] and notes.get("deviation.wave")["torques"].shape == (5, 6)
