"""The grip reflex alone, on a thing with Coulomb friction whose sliding does not shake the skin."""

import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.hal.bodies.arm_messages import ARM_TICK, ArmCommand, ArmReadings
from thymos.hal.bodies.fingertips import COUNTS_PER_NEWTON, designed_response
from thymos.perception.contact.fingertips import designed_fit
from thymos.skills.contact.grip import GripReflex

GRAVITY = 9.81
LIFTED_IN, LIFTED_AT = 0.3, 0.2  # s


def hold(mass, friction, seconds=2.0):
    """Gives the last grip over the force that slips, and how far the thing slid [m] once it was in the air."""
    reflex = GripReflex(load_robot("butler").arm.tool)
    orders = ArmCommand(0, None, gripping=False, fingertips=designed_fit())
    random, response = np.random.default_rng(0), COUNTS_PER_NEWTON * designed_response()
    pressure = shear = speed = slid = 0.0
    for time in np.arange(-0.5, seconds, ARM_TICK):
        signals = 100 + response @ [0, pressure, shear, 0, 0, 0] + random.normal(0, 0.5, (2, 24))
        readings = ArmReadings(np.zeros(6), np.zeros(6), None, 0.05, False, fingertips=signals)
        squeeze = reflex(readings, orders._replace(gripping=time > 0), False)
        pressure += 0.3 * ((squeeze or 0.0) - pressure)
        load = np.clip((time - LIFTED_AT) / LIFTED_IN, 0, 1) * mass * GRAVITY / 2
        shear = friction * pressure if speed else min(load, friction * pressure)
        if time > LIFTED_AT + 2 * LIFTED_IN:
            speed = max(0.0, speed + (GRAVITY - 2 * shear / mass) * ARM_TICK) if shear != load else 0.0
            slid += speed * ARM_TICK
    return pressure * friction / load, slid


@pytest.mark.parametrize(("mass", "friction"), [(0.08, 1.0), (0.17, 0.9), (0.3, 0.4), (1.0, 1.2)])
def test_the_friction_is_found_with_no_shaking_to_tell_of_a_slide(mass, friction):
    ratio, slid = hold(mass, friction)
    assert ratio == pytest.approx(1.4, abs=0.12) and slid < 0.002
