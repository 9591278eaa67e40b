import csv
import math

import pytest

from thymos.agent import GoalChosen
from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.command_runner import Operator
from thymos.agent.runtime.reloading import Reloader
from thymos.agent.tasks.requests import Request
from thymos.configs import load_scenario
from thymos.configs.reading.fields import Place
from thymos.configs.shipped import FOLDER
from thymos.core.errors import ThymosError
from thymos.core.events import Notice
from thymos.skills import SkillEnded

ROOM = {"bounds": [-3, -3, 3, 3], "obstacles": [{"box": [2, 0, 0.2, 5]}]}
PIP = "# Mine.\nformat: 1\nextends: companion\n"


def test_driving_outranks_the_tree_and_keeps_the_guard_and_ends_when_it_is_not_renewed(live, monkeypatch):
    life = live(world=ROOM, start=[0, 0, 0], tree="<GoTo x='-2' y='0'/>")
    monkeypatch.setattr("thymos.agent.runtime.command_runner.time.monotonic", lambda: life.time)
    operator = Operator(life)
    life.run(2, until=lambda: operator.drive(1, 0) or operator.attend())
    life.run(1.5, until=operator.attend)
    left_at = life.truth().pose.x
    life.run(3, until=operator.attend)
    assert 0.7 < left_at == life.truth().pose.x < 1.3
    life.run(8, until=lambda: operator.drive(1, 0) or operator.attend())
    assert life.truth().pose.x > 1.4 and not life.summary().collisions


def test_a_step_is_one_tick_and_a_range_acts_at_once(live):
    life = live(drives=dict.fromkeys(["belonging", "esteem", "self_actualisation", "curiosity", "rest"], 0.3))
    operator, agent = Operator(life), life._agent
    life.pause()
    operator.set_range("rest", 0.0, 0.1)
    operator.step()
    life.run(1, until=operator.attend)
    assert agent._active_cycles == 2 and life.state().paused
    assert life.seen(GoalChosen)[0].goal == "rest" and "limit of 0.10" in life.seen(GoalChosen)[0].why


def test_a_clicked_spot_is_a_place_only_while_the_request_lasts(live):
    life = live()
    operator, places = Operator(life), life._agent._body.site.places
    operator.go(Place(3.0, 3.2))
    life.run(20, until=operator.attend)
    assert math.dist(life.truth().pose.point, (3, 3.2)) < 0.3
    operator.resume()
    life.run(1, until=operator.attend)
    assert list(places) == list(life._scenario.world.places)


@pytest.fixture
def edited(live, write):
    """A life whose personality is in a reloader. `until` lives on until something holds."""
    file = write("pip/personality.yaml", PIP)
    life = live(personality=file)
    life.operator, life.file = Operator(life), file
    life.reloader = reloader = Reloader(life, life.operator, {"personality": file}, file)
    life.until = lambda holds: life.run(math.inf, until=lambda: life.operator.attend() or holds())
    life.apply = lambda name, text: reloader.apply(name, text, reloader.text(name)[1])
    life.pause(), life.until(lambda: reloader.files), life.resume()
    yield life
    reloader.close()


def test_an_edit_stops_the_running_skills_and_keeps_the_drives_and_an_order_to_stop(edited):
    edited.hear("go to the study")
    edited.run(3)
    drives = edited.state().drives
    assert edited.apply("personality.yaml", PIP + "name: Pip\n") == []
    edited.operator.attend()
    assert edited.seen(SkillEnded)[-1].interrupted and not edited._agent.runner.running
    assert edited.state().drives == pytest.approx(drives) and edited.file.read_text() == PIP + "name: Pip\n"
    assert "Pip" in edited.reply_to("what is your name").text and edited.reply_to("stop").request
    edited.run(2)
    edited.apply("personality.yaml", PIP)
    edited.run(5, until=edited.operator.attend)
    assert edited.state().request == "stop" and not edited.truth().moving


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("mood: {threshhold: 1}", "threshold"),
        ("plugins: [evil.py]", "`plugins`"),
        ("extends: ../other", "`plugins`"),
        ("robot: butler", "`robot`"),
        ("talk: {notes: evil.py}", "`talk`"),
    ],
)
def test_a_bad_edit_changes_nothing_and_no_edit_adds_a_plugin(edited, write, tmp_path, more, cause):
    write("pip/evil.py", f"open({str(tmp_path / 'ran')!r}, 'w')")
    write("other/personality.yaml", PIP + "plugins: [../pip/evil.py]\n")
    tree, text = edited.tree, (PIP.replace("extends: companion", "name: Pip") if "extends" in more else PIP) + more
    (problem,) = edited.apply("personality.yaml", text)
    edited.run(0.2, until=edited.operator.attend)
    assert cause in problem.message and (problem.where.line == 4 or "extends" in more)
    assert edited.tree is tree and edited.file.read_text() == PIP and not (tmp_path / "ran").exists()


def test_a_shipped_file_is_tried_and_never_written(edited):
    name, before = "(shipped) trees/root.xml", (FOLDER / "trees/root.xml").read_text()
    assert edited.apply(name, before.replace("hot motors", "warm wheels")) == []
    edited.operator.attend()
    assert "warm wheels" in [node.name for node in edited.tree.root.iterate()]
    assert (FOLDER / "trees/root.xml").read_text() == before


def test_an_edit_on_the_disk_is_told_if_bad_and_used_if_good_and_never_overwritten(edited):
    edited.pause()
    _, version = edited.reloader.text("personality.yaml")
    edited.file.write_text(PIP + "nme: Pip\n")
    edited.until(lambda: "personality.yaml:4" in edited.seen(Notice)[-1].text)
    with pytest.raises(ThymosError, match="has changed"):
        edited.reloader.apply("personality.yaml", PIP, version)
    edited.file.write_text(PIP + "name: Pip\n")
    edited.until(lambda: edited._agent.inner_state.personality.name == "Pip")
    assert edited.state().paused


def test_an_emergency_stop_outlasts_an_earlier_release_and_cancels_what_was_put_off_and_no_more(live):
    life = live()
    operator, orders = Operator(life), life._agent.conversation._responder.orders
    orders._plan(life._agent.calendar.now + 5, Request("go_to", "later", "hall"))
    operator.release(), operator.name_place("nook", (3.0, 3.2)), operator.emergency_stop()
    operator._waiting.rotate()  # the stop overtakes them
    life.run(1, until=operator.attend)
    assert life._agent.latched and "nook" in life._agent._body.site.places and not orders.planned


def test_a_reminder_is_never_addressed_to_a_visitor(live):
    life = live()
    life.reply_to("remind me in 5 seconds to hide the present")
    Operator(life).say("hello", visitor=True)
    life.run(6)
    assert [(one.to, "present" in one.text) for one in life.seen(Replied)[1:]] == [("a visitor", False), (None, True)]


def test_a_traces_columns_outlast_an_edit_that_takes_a_need_away(live, tmp_path):
    life = live(trace=tmp_path / "trace.csv")
    fewer = {"extends": "companion", "needs": {"esteem": None}, "goals": {"perform": None}}
    life._become(life._agent.draft(load_scenario({"personality": fewer})))
    life.run(1), life.close()
    *_, row = csv.DictReader((tmp_path / "trace.csv").read_text().splitlines())
    assert row["drive.esteem"] == "nan" and float(row["drive.curiosity"]) == pytest.approx(0.44, abs=0.01)
