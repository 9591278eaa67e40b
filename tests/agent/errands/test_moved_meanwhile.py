"""A robot that is moved while its gripper works does not claim what the gripper did."""

import pytest

from thymos.core.geometry import Pose
from thymos.skills import Cause, SkillEnded

HOME = {"extends": "home", "people": [], "things": [{"name": "cola", "on": "sofa"}]}
SURE_GRIP = {"extends": "courier", "simple_gripper": {"failures": 0}}


@pytest.mark.parametrize("is_holding", [True, False], ids=["as it takes", "as it lets go"])
def test_carried_off_at_the_last_moment_it_says_that_it_cannot_be_sure(live, is_holding):
    tree = '<Put what="the cola on the sofa" to="the armchair"/>'
    life = live(robot=SURE_GRIP, world=HOME, start=[3.9, 1.6, 0], tree=tree)
    life.run(120, until=lambda: life.simulator.things()[0].holder == "robot")
    if not is_holding:
        life.run(120, until=lambda: life.simulator.things()[0].holder is None)
    life.simulator.carry(Pose(8.6, 2.4))
    assert life.run(120).tree == "FAILURE"
    unsure = [one.outcome for one in life.seen(SkillEnded) if one.outcome.cause is Cause.UNSURE]
    assert "cannot be sure" in unsure[0].reason
