"""The collision alarm of an arm whose base moves."""

import pytest

from thymos.agent.runtime.commands import EmergencyStop
from thymos.core.events import Notice
from thymos.core.geometry import Pose
from thymos.perception.beliefs import Beliefs
from thymos.skills import ArmHit, Body, Reach, Said, Skill
from thymos.skills.runner import Runner

FAR = '<GoTo x="4" y="0"/>'


def butler(tree='<Sleep msec="100000"/>', events=(), obstacles=(), **robot):
    return {
        "robot": {"extends": "butler", "localisation": "odometry", **robot},
        "world": {"bounds": [-2, -3, 5, 3], "obstacles": list(obstacles)},
        "start": [0, 0, 0],
        "tree": tree,
        "events": list(events),
    }


def push(at, lasts=0.1):
    return {"at": at, "push": {"link": "link4", "force": [-25, 0, 0], "for": lasts}}


class Steer(Skill):
    parts = frozenset({"base"})

    def __init__(self, speed, turn):
        self._velocity = speed, turn

    def step(self, body):
        body.demand.drive(*self._velocity)


def drive(life, ahead, left, seconds):
    """At shares of the top speed and turn."""
    life.service(Runner).ask(Steer(0.4 * ahead, 1.2 * left))
    life.run(seconds)


@pytest.mark.parametrize(
    "robot", [{}, {"arm": {"control": "position"}}, {"imu": None}], ids=["torque", "position", "no imu"]
)
def test_the_base_rocking_as_the_arm_stops_dead_is_no_blow(live, robot):
    life = live(**butler(**robot))
    life.service(Runner).ask(Reach((0.55, 0.3, 0.6), frame="robot"))
    life.run(1.3)
    assert abs(life.service(Body).arm.state.speeds).max() > 0.7
    life.commands.apply(EmergencyStop())
    life.run(0.5)
    assert not life.seen(ArmHit)
    life.simulator.push("link4", (0, 25, 0), 0.1)
    life.run(0.3)
    assert len(life.seen(ArmHit)) == 1


def test_a_blow_on_a_drive_stops_the_base_and_is_announced_and_then_it_goes_on(live):
    life = live(**butler(FAR, [push(1.5)]))
    life.run(1.5)
    assert life.truth().speed > 0.3 and not life.seen(ArmHit)
    life.run(1.0)
    assert life.truth().speed == 0 and life.service(Body).held == "the arm was hit"
    assert len(life.seen(ArmHit)) == 1 and "my arm" in life.seen(Said)[0].text
    life.run(4, until=lambda: life.truth().speed > 0.1)
    assert life.truth().speed > 0.1 and not len(life.service(Beliefs).obstacles.points())
    arm = life.service(Body).arm
    assert arm.state.angles == pytest.approx(arm.model.home, abs=0.01)


def test_a_second_blow_at_one_place_is_taken_for_an_obstacle_there(live):
    life = live(**butler(FAR, [push(0.5)]))
    life.run(2.0)
    life.run(4, until=lambda: life.truth().speed > 0.1)
    life.simulator.push("link4", (-25, 0, 0), 0.1)
    life.run(0.3)
    x, y = life.service(Beliefs).obstacles.points().T
    assert len(life.seen(ArmHit)) == 2 and (x[abs(y) < 0.1] - life.truth().pose.x).min() == pytest.approx(0.25, abs=0.1)


def test_the_base_may_only_back_away_from_a_force_that_lasts(live):
    life = live(**butler(events=[push(0.6, lasts=10)]))
    drive(life, 1, 0, 2.2)
    assert life.truth().speed < 0.01 and life.service(Body).held == "something is pressing on the arm"
    drive(life, -1, 0, 0.4)
    assert life.truth().speed < -0.05


def test_swerving_and_running_into_a_kerb_are_no_blows(live):
    life = live(**butler(obstacles=[{"box": [1.0, 0, 0.1, 4], "height": 0.08}]))
    for left in (1, -1):
        drive(life, 1, left, 0.4)
    drive(life, 1, 0, 1.8)
    assert life.summary().collisions and not life.seen(ArmHit)


def test_being_picked_up_and_set_down_on_a_drive_is_no_blow(live):
    life = live(**butler(FAR))
    life.run(1.0)
    life.simulator.carry(Pose(0.0, 1.0, 1.0))
    life.run(0.7)
    assert not life.seen(ArmHit)


@pytest.mark.parametrize("fault", ["silent", "frozen", "zeros", "spoofed"])
def test_an_imu_that_fails_in_a_turn_raises_no_alarm(live, fault):
    life = live(**butler(events=[{"at": 0.5, "fault": f"imu.{fault}", "for": 0.5}]))
    drive(life, 1, 0.5, 1.3)
    assert not life.seen(ArmHit)


def test_the_user_is_told_once_that_a_dead_imu_leaves_the_arm_unwatched(live):
    life = live(**butler(FAR, [{"at": 1.3, "fault": "imu.silent"}]))

    def warnings():
        return [notice for notice in life.seen(Notice) if "not watched" in notice.text]

    life.run(1.3)
    assert not warnings()
    life.run(1.4)
    assert len(warnings()) == 1
