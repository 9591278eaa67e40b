"""The shipped butler calibrates its fingertips when it has nothing else to do."""

import pytest

from thymos.skills import ArmHit
from thymos.skills.runner import Runner, SkillEnded

IDLE = {"extends": "butler", "needs": {need: {"start": 0.1} for need in ("diligence", "tidiness", "service")}}


def idle_butler(**tool):
    robot = {"extends": "butler", "localisation": "odometry", "arm": {"camera": None, "tool": tool}}
    return {"personality": IDLE, "robot": robot, "world": {"bounds": [-2, -2, 2, 2]}, "start": [0, 0, 0]}


def is_calibrating(life):
    return any(run.name == "CalibrateFingertips" for run in life.service(Runner).running)


def test_a_task_interrupts_it_in_the_middle_of_a_press_and_it_begins_again_afterwards(live):
    life = live(**idle_butler())
    arm = life.simulator._arm
    life.run(30, until=lambda: arm.force > 15)
    assert is_calibrating(life) and arm.force > 15
    life.submit("turn left")
    life.run(20, until=lambda: life.tasks()[0].status in ("done", "failed"))
    assert life.tasks()[0].status == "done" and life.monitor.truth.pose.yaw > 1 and arm.force == 0
    summary = life.run(10, until=lambda: is_calibrating(life))
    assert is_calibrating(life) and not (summary.collisions or life.seen(ArmHit))


def test_it_says_that_it_has_failed_and_does_not_try_again(live):
    life = live(**idle_butler(), events=[{"at": 0, "fault": "fingertip.silent"}])
    life.run(30, until=lambda: any("could not calibrate" in str(event) for _, event in life.events[-5:]))
    life.run(20, until=lambda: any(one.skill == "Stow" for one in life.seen(SkillEnded)))
    life.run(0.2)
    life.submit([{"do": "wait", "seconds": 0.1}])  # after which it stands by afresh
    life.run(8)
    (ending,) = [one for one in life.seen(SkillEnded) if one.skill == "CalibrateFingertips"]
    assert "gives no readings" in ending.outcome.reason and not is_calibrating(life)
    assert sum("could not calibrate" in str(event) for _, event in life.events) == 1


@pytest.mark.parametrize(("fingertips", "is_due"), [({}, True), (None, False), ({"stud": None}, False)])
def test_it_is_due_only_with_fingertips_and_a_stud(live, fingertips, is_due):
    life = live(**idle_butler(fingertips=fingertips), tree="<IsFingertipCalibrationDue/>")
    assert life.run(1).tree == ("SUCCESS" if is_due else "FAILURE")
