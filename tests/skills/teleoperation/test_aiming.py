import pytest

from thymos.agent.recording.tool_feedback import feedback_message
from thymos.agent.recording.topics import TOPICS
from thymos.skills import Body, Cause
from thymos.skills.contact import gripping
from thymos.skills.contact.endings import Refusal

WORLD = {
    "bounds": [-3, -3, 3, 3],
    "furniture": {"table": {"box": [0.7, 0, 0.4, 0.5], "height": 0.5}},
    "things": [{"name": "cola", "at": [0.62, 0.1, 0.5], "size": [0.05, 0.05, 0.12], "mass": 0.3}],
}


def test_an_operator_is_shown_the_tool_and_what_a_first_look_finds_for_as_long_as_they_work(
    live, operator, monkeypatch
):
    life = live(robot="butler", world=WORLD, start=[0, 0, 0], tree="<Teleoperate/>")
    operator(life)
    life.run(3)
    monkeypatch.setattr("thymos.skills.contact.sight.MEMORY", 0.1)
    life.run(0.2)
    assert not life.service(Body).arm.workspace.things
    shown = feedback_message(life.monitor.tool())
    assert set(shown) == set(TOPICS["/thymos/tool"][1])
    assert shown["direction"] == pytest.approx([0, 0, -1], abs=0.03)
    assert abs(shown["across"][1]) == pytest.approx(1, abs=0.01)
    assert [thing["centre"] for thing in shown["things"]] == [pytest.approx([0.62, 0.1, 0.56], abs=0.02)]
    assert [top["height"] for top in shown["surfaces"]] == [pytest.approx(0.5, abs=0.02)]
    assert shown["target"] == []


def test_the_thing_that_could_not_be_grasped_is_the_target(live, operator, monkeypatch):
    def miss(*_):
        raise Refusal("it missed", Cause.GRASP_FAILED)
        yield

    monkeypatch.setattr(gripping, "take", miss)
    life = live(personality="courier", robot="butler", world=WORLD, start=[0, 0, 0])
    life.submit([{"do": "take", "what": "the cola", "from": "table"}])
    aim = operator(life).status.aim
    assert aim.target == pytest.approx((*life.monitor.truth.pose.inward(0.62, 0.1).point, 0.56), abs=0.02)
    assert aim.target in [thing.centre for thing in aim.things]
