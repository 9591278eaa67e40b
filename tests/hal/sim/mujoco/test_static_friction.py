"""A box between two fingers on a turntable, with MuJoCo's contacts alone and with static friction."""

import mujoco
import numpy as np
import pytest

from thymos.hal.sim.mujoco.static_friction import StaticFriction

MASS, FRICTION, GRAVITY = 0.5, 0.5, 9.81
SLIPS_AT = MASS * GRAVITY / (2 * FRICTION)  # N of each finger, by Coulomb's law
FINGER = """<body pos="0 {y} 0"><joint name="{name}" type="slide" axis="0 {way} 0" damping="100" armature="0.5"/>
  <geom name="{name}" type="box" size="0.018 0.004 0.03" priority="2" solref="0.015 1"/></body>"""
SCENE = f"""<mujoco><option timestep="0.001" integrator="implicitfast" cone="elliptic" impratio="10"/><worldbody>
  <body name="tool" pos="0.2 0 0"><joint name="turn" pos="-0.2 0 0" armature="100"/><geom size="0.001" pos="0 0 0.2"/>
    {FINGER.format(name="left", y=0.0339, way=-1)}{FINGER.format(name="right", y=-0.0339, way=1)}</body>
  <body name="box" pos="0.2 0 0"><freejoint/>
    <geom type="box" size="0.03 0.03 0.05" mass="{MASS}" friction="{FRICTION}"/>
  </body></worldbody><equality><joint joint1="left" joint2="right"/></equality></mujoco>"""


def slide(grip, turn=0.0, holds=True, seconds=2.0):
    """How far [m] the box moves in the fingers, once it has settled."""
    model = mujoco.MjModel.from_xml_string(SCENE)
    data = mujoco.MjData(model)
    tool, box = data.body("tool"), data.body("box")
    stepper = StaticFriction(model, data, tool.id, [model.geom(name).id for name in ("left", "right")])
    mujoco.mj_forward(model, data)
    stepper.hold(box.id if holds else None)
    data.qvel[[0, 4, 8]] = turn, 0.2 * turn, turn
    places = []
    for force, lasts in ((30.0, 0.2), (grip, 0.1), (grip, seconds)):
        data.qfrc_applied[1:3] = force
        for _ in range(round(lasts * 500)):
            stepper.step(2)
        places.append(tool.xmat.reshape(3, 3).T @ (box.xpos - tool.xpos))
    return np.linalg.norm(places[2] - places[1])


@pytest.mark.parametrize("turn", [0.0, 1.2])
def test_a_box_that_creeps_in_mujoco_stays_put(turn):
    assert slide(1.3 * SLIPS_AT, turn, holds=False) > 2e-4
    assert slide(1.3 * SLIPS_AT, turn) < 1e-5


def test_a_box_still_falls_where_coulomb_says_that_it_must():
    assert slide(1.05 * SLIPS_AT, seconds=0.5) < 1e-4
    assert slide(0.95 * SLIPS_AT, seconds=0.5) > 0.02
