import pytest

from thymos.agent.tasks.alerts import AlertRaised
from thymos.skills import Body, Cause, Reach, Said
from thymos.skills.contact import gripping
from thymos.skills.contact.arm import Arm
from thymos.skills.contact.endings import Refusal

WORLD = {"bounds": [-3, -3, 3, 3], "places": {"door": [-0.5, 0]}}


@pytest.fixture
def caught(live, monkeypatch):
    """A butler that is asked to drive, and whose arm finds no way home until its tool has been lifted."""

    def stow(arm, stow=Arm.stow):
        if arm.state.point[0] > 0.45 and arm.state.point[2] < 0.43:
            raise Refusal("the arm finds no clear way there")
        yield from stow(arm)

    def caught(wait):
        monkeypatch.setattr(Arm, "stow", stow)
        monkeypatch.setattr("thymos.skills.navigation.journey.PATIENCE", 2.0)
        life = live(personality={"extends": "courier", "teleoperation": {"wait": wait}}, robot="butler", world=WORLD)
        assert life.perform(Reach((0.5, 0, 0.4), (0, 0, -1)))
        life.hear("go to the door")
        return life

    return caught


def test_a_caught_arm_raises_an_alert_and_the_helped_task_goes_on(caught, operator, monkeypatch):
    life = caught("30s")
    hands = operator(life)
    (alert,) = life.desk.alerts()
    assert "arm is caught" in alert.text and alert.task == life.tasks()[0].id
    hands.send(end="done")  # which is not so, and is not believed
    life.run(1)
    hands = operator(life)
    monkeypatch.setattr("thymos.skills.navigation.journey.PATIENCE", 30.0)
    hands.hold(1.0, velocity=(0, 0, 1))
    hands.send(end="done")
    life.run(40, until=lambda: any("helped me" in one.text for one in life.seen(Said)))
    task = life.tasks()[0]
    assert (task.status, task.reason) == ("done", "it was done, with a person's help")
    assert life.monitor.truth.pose.x < -0.25 and len(life.seen(AlertRaised)) == 2 and not life.desk.alerts()
    assert any("helped me" in one.text for one in life.seen(Said))


@pytest.mark.parametrize(("wait", "alerts"), [("1s", 1), (0, 0)])
def test_with_nobody_there_the_task_fails_and_the_alert_stays(caught, wait, alerts):
    life = caught(wait)
    life.run(40, until=lambda: life.tasks() and life.tasks()[0].status == "failed")
    assert "arm" in life.tasks()[0].reason and len(life.desk.alerts()) == alerts
    assert life.service(Body).arm.user is None


def test_an_errand_goes_on_from_what_is_sensed_after_a_grasp_and_a_placing_by_hand(live, operator, monkeypatch):
    def miss(*_, **__):
        raise Refusal("it missed", Cause.GRASP_FAILED)
        yield

    monkeypatch.setattr(gripping, "take", miss)
    monkeypatch.setattr(gripping, "put", miss)
    world = {
        "bounds": [-3, -3, 3, 3],
        "furniture": {"table": {"box": [0.7, 0, 0.4, 0.5], "height": 0.5}},
        "things": [{"name": "cola", "at": [0.58, 0, 0.5], "size": [0.05, 0.05, 0.12], "mass": 0.3}],
    }
    life = live(personality="courier", robot="butler", world=world, start=[0, 0, 0])
    life.submit([{"do": "take", "what": "the cola", "from": "table"}, {"do": "put", "what": "the cola", "to": "table"}])
    hands = operator(life)
    assert "cannot grasp the cola" in hands.status.why
    hands.hold(0.2, grip="open")
    hands.steer_to((0.48, 0, 0.57))
    hands.steer_to((0.6, 0, 0.57))
    hands.send(grip="close", end="done")
    life.run(1)
    hands = operator(life)
    assert "cannot put the cola" in hands.status.why
    assert life.service(Body).arm.orders.payload == pytest.approx(0.3, abs=0.04)
    hands.steer_to((0.6, 0, 0.6))
    hands.hold(3, until=lambda: life.monitor.tool().force[2] > 3, velocity=(0, 0, -0.5))
    hands.hold(1, grip="open")
    hands.steer_to((0.5, 0, 0.6))
    hands.send(end="done")
    life.run(40, until=lambda: life.tasks()[0].status != "running")
    assert life.tasks()[0].reason == "all its steps were done, with a person's help" and not life.desk.alerts()
