import csv
import math

import pytest

from thymos.agent import GoalChosen, Heard
from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime import commands
from thymos.agent.runtime.reloading import Reloader
from thymos.configs import load_scenario
from thymos.configs.reading.fields import Place
from thymos.configs.schemas.world import load_world
from thymos.configs.shipped import FOLDER
from thymos.core.clock import Clock
from thymos.core.errors import ThymosError
from thymos.core.events import Notice
from thymos.hal.messages import CYCLE, VISITOR
from thymos.skills import SkillEnded

ROOM = {"bounds": [-3, -3, 3, 3], "obstacles": [{"box": [2, 0, 0.2, 5]}]}
PIP = "# Mine.\nformat: 1\nextends: companion\n"


def test_driving_outranks_the_tree_and_keeps_the_guard_and_ends_when_it_is_not_renewed(live, monkeypatch):
    life = live(world=ROOM, start=[0, 0, 0], tree="<GoTo x='-2' y='0'/>")
    monkeypatch.setattr("thymos.agent.runtime.teleop.time.monotonic", lambda: life.time)
    life.run(2, until=lambda: life.commands.send(commands.Drive(1, 0)))
    life.run(1.5)
    left_at = life.truth().pose.x
    life.run(3)
    assert 0.7 < left_at == life.truth().pose.x < 1.3
    life.run(8, until=lambda: life.commands.send(commands.Drive(1, 0)))
    assert life.truth().pose.x > 1.4 and not life.summary().collisions
    assert not life.seen(Heard)


def test_a_step_is_one_tick_and_a_range_acts_at_once(live):
    life = live(drives=dict.fromkeys(["belonging", "esteem", "self_actualisation", "curiosity", "rest"], 0.3))
    life.pause()
    life.commands.send(commands.SetRange("rest", 0.0, 0.1))
    life.commands.send(commands.StepOnce())
    life.run(1)
    assert life.service(Clock).now == CYCLE and life.state().paused  # the tree's clock began at 0, and ran two cycles
    assert life.seen(GoalChosen)[0].goal == "rest" and "limit of 0.10" in life.seen(GoalChosen)[0].why


def test_a_click_on_the_map_is_a_request_that_makes_up_no_place_and_no_words(live):
    life = live(world=load_world("home").model_copy(update={"people": ()}))
    life.commands.send(commands.GoToPoint(Place(3.0, 3.2)))
    life.run(20)
    assert math.dist(life.truth().pose.point, (3, 3.2)) < 0.3 and life.state().request == "go to (3.00, 3.20)"
    assert life.monitor.snapshot().places == life.monitor.site.places and not life.seen(Heard)


@pytest.mark.parametrize(
    "branch",
    [
        '<Script code="copy := place"/><GoTo place="{copy}"/>',
        '<SetBlackboard output_key="copy" value="{place}"/><GoTo place="{copy}"/>',
        '<SubTree ID="Trip" to="{place}"/>',
        '<Visit where="{place}"/>',
    ],
)
def test_a_clicked_point_passes_through_a_users_tree_as_a_name_does(live, write, with_plugin, branch):
    root = f'<OnRequest intent="go_to" place="{{place}}"><Sequence>{branch}</Sequence></OnRequest>'
    trees = (
        f'<BehaviorTree ID="Root">{root}</BehaviorTree><BehaviorTree ID="Trip"><GoTo place="{{to}}"/></BehaviorTree>'
    )
    tree = write("root.xml", f'<root BTCPP_format="4" main_tree_to_execute="Root">{trees}</root>')
    personality = with_plugin("@node\ndef visit(where: str):\n    return (yield GoTo(where))")
    life = live(world=ROOM, start=[0, 0, 0], tree=tree, personality=personality)
    life.commands.send(commands.GoToPoint(Place(-1.0, 1.0)))
    assert life.run(20).tree == "SUCCESS" and math.dist(life.truth().pose.point, (-1, 1)) < 0.3


def test_resume_ends_a_stop_that_was_typed_just_before_and_is_no_answer_to_a_question(live):
    life = live(world=ROOM, tree="<Listen seconds='3'/>")
    life.hear("stop")
    life.commands.send(commands.Resume())
    life.run(0.5)
    assert not life.state().paused and [heard.text for heard in life.seen(Heard)] == ["stop"]
    life = live(world=ROOM, tree="<Listen seconds='3'/>")
    life.run(1)
    life.commands.send(commands.Resume())
    assert life.run(5).tree == "FAILURE"


@pytest.mark.parametrize(("praised", "words"), [(True, "well done"), (False, "bad robot")])
def test_the_feedback_buttons_do_what_the_words_do(live, praised, words):
    by_button, by_words = live(world=ROOM), live(world=ROOM)
    for life, command in ((by_button, commands.GiveFeedback(praised)), (by_words, commands.Hear(words))):
        life.run(2)
        life.commands.send(command)
        life.run(2)
    assert by_button.state() == by_words.state() and by_button.seen(Replied) == by_words.seen(Replied) != []
    assert not by_button.seen(Heard)


def test_a_snapshot_stays_as_it_was_taken_and_changing_it_changes_nothing(live):
    life = live()
    life.run(1)
    snapshot = life.monitor.snapshot()
    drives = dict(snapshot.state.drives)
    life.run(60)
    assert snapshot.state.drives == drives != life.state().drives
    snapshot.places.clear()
    assert "kitchen" in life.monitor.snapshot().places


def test_a_full_queue_refuses_commands_but_never_the_emergency_stop(live):
    life = live(world=ROOM)
    with pytest.raises(ThymosError, match="not keeping up"):
        for _ in range(1000):
            life.commands.send(commands.StepOnce())
    life.commands.send(commands.EmergencyStop())
    life.run(0.1)
    assert "Emergency stop" in str(life.seen(Notice))


@pytest.fixture
def edited(live, write):
    """A life whose personality is being watched for edits. `until` lives on until something holds."""
    file = write("pip/personality.yaml", PIP)
    life = live(personality=file)
    life.file = file
    life.reloader = reloader = Reloader(life.commands, life.monitor, {"personality": file}, file)
    life.until = lambda holds: life.run(math.inf, until=holds)
    life.apply = lambda name, text: reloader.apply(name, text, reloader.text(name)[1])
    life.pause(), life.until(lambda: reloader.files), life.resume()
    yield life
    reloader.close()


def test_an_edit_stops_the_running_skills_and_keeps_the_drives_and_an_order_to_stop(edited):
    edited.hear("go to the study")
    edited.run(3)
    drives = edited.state().drives
    assert edited.apply("personality.yaml", PIP + "name: Pip\n") == []
    edited.run(CYCLE)
    assert edited.seen(SkillEnded)[-1].interrupted and edited.seen(SkillEnded)[-1].skill == "GoTo"
    assert edited.state().drives == pytest.approx(drives, abs=1e-4) and edited.file.read_text() == PIP + "name: Pip\n"
    assert "Pip" in edited.reply_to("what is your name").text and edited.reply_to("stop").request
    edited.run(2)
    edited.apply("personality.yaml", PIP)
    edited.run(5)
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
    edited.run(0.2)
    assert cause in problem.message and (problem.where.line == 4 or "extends" in more)
    assert edited.tree is tree and edited.file.read_text() == PIP and not (tmp_path / "ran").exists()


def test_a_shipped_file_is_tried_and_never_written(edited):
    name, before = "(shipped) trees/root.xml", (FOLDER / "trees/root.xml").read_text()
    assert edited.apply(name, before.replace("hot motors", "warm wheels")) == []
    edited.run(CYCLE)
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
    edited.until(lambda: edited.monitor.snapshot().name == "Pip")
    assert edited.state().paused


@pytest.mark.xdist_group("models")
def test_an_emergency_stop_outlasts_an_earlier_release_and_cancels_what_was_put_off_and_no_more(talker):
    life = talker()
    assert life.reply_to("go to the hall in 5 seconds").intent == "go_to" and life.state().request is None
    for command in (commands.Release(), commands.NamePlace("nook", (3.0, 3.2)), commands.EmergencyStop()):
        life.commands.send(command)
    life.run(1)
    assert life.monitor.snapshot().latched and "nook" in life.monitor.snapshot().places
    life.commands.send(commands.Release())
    life.run(8)
    assert not life.state().paused and life.state().request is None


def test_a_reminder_is_never_addressed_to_a_visitor(live):
    life = live()
    life.reply_to("remind me in 5 seconds to hide the present")
    life.commands.send(commands.Hear("hello", VISITOR))
    life.run(6)
    assert [(one.to, "present" in one.text) for one in life.seen(Replied)[1:]] == [("a visitor", False), (None, True)]


def test_a_traces_columns_outlast_an_edit_that_takes_a_need_away(live, tmp_path):
    life = live(trace=tmp_path / "trace.csv")
    fewer = {"extends": "companion", "needs": {"esteem": None}, "goals": {"perform": None}}
    character, _ = life.commands.draft(load_scenario({"personality": fewer}))
    life.commands.send(commands.UseDraft(character))
    life.run(1), life.close()
    *_, row = csv.DictReader((tmp_path / "trace.csv").read_text().splitlines())
    assert row["drive.esteem"] == "nan" and float(row["drive.curiosity"]) == pytest.approx(0.44, abs=0.01)
