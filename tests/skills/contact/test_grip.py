"""The butler's fingertips and grip, judged by MuJoCo's contacts."""

import mujoco
import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.core.errors import InputError
from thymos.core.events import Notice
from thymos.skills import ArmHit, CalibrateFingertips, PickUp
from thymos.skills.body import Body
from thymos.skills.contact.fingertip_upkeep import is_calibration_due

TIPS = (0.52, 0.0, 0.46)
GRAVITY = 9.81


def butler(mass=None, friction=1.0, tree="<Sleep msec='1000000'/>", **tool):
    things = [{"at": [0.52, 0.002, 0.4], "size": [0.06, 0.06, 0.1], "mass": mass, "friction": friction}]
    table = {"box": [0.75, 0, 0.7, 0.9], "height": 0.4}
    return {
        "robot": {"extends": "butler", "localisation": "odometry", "arm": {"camera": None, "tool": tool}},
        "world": {"bounds": [-2, -2, 2, 2], "furniture": {"table": table}, "things": things if mass else []},
        "start": [0, 0, 0],
        "tree": tree,
    }


def pressure(life):
    """Of each finger on the thing."""
    model, data = life.simulator._model, life.simulator._data
    force, total = np.zeros(6), 0.0
    for index in np.flatnonzero((model.geom_bodyid[data.contact.geom] == model.body("thymos thing 0").id).any(axis=1)):
        mujoco.mj_contactForce(model, data, index, force)
        total += force[0]
    return total / 2


def is_held(life):
    (thing,) = life.simulator.things()
    return thing.holder == "robot" and thing.at[2] > 0.42


def is_due(life):
    arm = life.service(Body).arm
    return is_calibration_due(arm.config.tool, arm.orders)


def test_calibrated_fingertips_are_remembered_and_hold_just_over_slipping(live, tmp_path):
    life = live(**butler(tree='<CalibrateFingertips grid="2" slants="3"/>'), state=tmp_path)
    summary = life.run(90)
    assert summary.tree == "SUCCESS" and not summary.collisions and not life.seen(ArmHit)
    life.close()
    for mass, friction in ((0.05, 0.9), (1.0, 0.35)):
        life = live(**butler(mass, friction), state=tmp_path)
        assert not is_due(life)
        assert life.perform(CalibrateFingertips(again=False)).reason == "they are calibrated already"
        assert life.perform(PickUp(TIPS)) and is_held(life)
        assert 1.2 < pressure(life) / (mass * GRAVITY / (2 * friction)) < 1.7
        felt = life.simulator._arm.state.grip.forces
        assert felt[:, 1] == pytest.approx([pressure(life)] * 2, rel=0.04, abs=0.05)  # on so coarse a grid
        assert felt[:, 2].sum() == pytest.approx(mass * GRAVITY, abs=2 * 0.3)
        life.close()


def test_an_uncalibrated_grip_tightens_for_a_pull_and_is_firm_once_a_fingertip_dies(live):
    life = live(**butler(0.1, 0.5))
    assert life.perform(PickUp(TIPS)) and 1 < pressure(life) < 3
    data = life.simulator._data
    thing, tip = data.body("thymos thing 0"), data.site("arm/thymos tip")
    hanging = thing.xpos - tip.xpos
    for pull in np.linspace(0, 3, 16):
        thing.xfrc_applied[2] = -pull
        life.run(0.05)
    assert 4 < pressure(life) < 20  # it would slip at 4 N
    thing.xfrc_applied[2] = 0
    life.run(1.5)
    assert pressure(life) < 3
    life.simulator.inject("fingertip.frozen", 100.0)
    life.run(0.5)
    assert pressure(life) > 50 and np.linalg.norm(thing.xpos - tip.xpos - hanging) < 0.002
    assert sum("fingertip gives no readings" in notice.text for notice in life.seen(Notice)) == 1


def test_fingertips_that_are_not_to_be_trusted_until_calibrated_grip_firmly(live):
    life = live(**butler(0.1, fingertips={"uncalibrated": "firm"}))
    assert life.perform(PickUp(TIPS)) and pressure(life) > 50
    assert life.perform(CalibrateFingertips()).reason == "it holds something" and not is_due(life)


@pytest.mark.parametrize(("fingertips", "cause"), [(None, "no `fingertips`"), ({"stud": None}, "no `stud`")])
def test_calibration_says_what_it_lacks(live, fingertips, cause):
    assert cause in live(**butler(fingertips=fingertips)).perform(CalibrateFingertips()).reason


def test_only_a_gripper_has_fingertips():
    assert load_robot({"extends": "butler", "arm": {"tool": {"gripper": False}}}).arm.tool.fingertips is None
    with pytest.raises(InputError, match="only a gripper has fingertips"):
        load_robot({"extends": "arm", "arm": {"tool": {"fingertips": {}}}})
