import numpy as np
import pytest

from thymos.hal.bodies.fingertips import COUNTS_PER_NEWTON, designed_response
from thymos.perception.contact.fingertips import DEAD_AFTER, FingertipReader, fit_fingertip, wrench_from


def presses(random, count):
    forces = random.uniform([-0.6, 1, -0.6], [0.6, 1, 0.6], (count, 3)) * random.uniform(1, 24, (count, 1))
    return np.hstack([forces, np.cross(random.uniform([-0.5, 0, -1], [0.5, 0, 1], (count, 3)), forces)])


def test_the_fit_undoes_any_wiring_and_a_response_that_bends():
    random = np.random.default_rng(1)
    wiring = random.normal(0, 20, (6, 24))
    taught, others = presses(random, 80), presses(random, 50)

    def signals(wrenches):
        return (wrenches * np.exp(wrenches[:, 1:2] / 200)) @ wiring

    fit = fit_fingertip(signals(taught), taught)
    assert np.array([wrench_from(row, *fit) for row in signals(others)]) == pytest.approx(others, abs=0.15)


def test_the_fit_refuses_presses_that_are_all_straight_and_a_sensor_that_misses_an_axis():
    random = np.random.default_rng(2)
    wrenches = presses(random, 80)
    with pytest.raises(ValueError, match="too alike"):
        fit_fingertip(wrenches @ designed_response().T, wrenches * [0, 1, 0, 1, 0, 1])
    with pytest.raises(ValueError, match="do not follow"):
        fit_fingertip(wrenches * [0, 1, 1, 1, 1, 1] @ designed_response().T, wrenches)


def feed(reader, ticks, pressure=0.0):
    random = np.random.default_rng(ticks)
    for _ in range(ticks):
        signals = 100 + COUNTS_PER_NEWTON * pressure * designed_response()[:, 1] + random.normal(0, 0.5, (2, 24))
        reader.update(signals, None)
    return signals


@pytest.mark.parametrize("broken", [None, np.nan, np.inf, 0.0, "frozen"])
def test_a_fingertip_that_stops_is_found_dead_and_keeps_its_last_force(broken):
    reader = FingertipReader()
    feed(reader, 200)
    reader.zero()
    last = feed(reader, 20, pressure=5)
    for tick in range(DEAD_AFTER):
        assert not reader.dead
        signals = last + np.array([[0], [0.01 * (tick + 1)]])
        signals[0] = last[0] if broken in ("frozen", None) else broken
        reader.update(None if broken is None else signals, None)
    assert reader.dead and reader.take_mean() is None
    assert reader.wrenches[:, 1] == pytest.approx([5, 5], abs=0.05)


def test_a_fingertip_that_leans_on_something_is_not_zeroed_again():
    reader = FingertipReader()
    for pressure in (0, 3):
        feed(reader, 200, pressure)
        reader.zero()
    feed(reader, 2, pressure=3)
    assert reader.wrenches[:, 1] == pytest.approx([3, 3], abs=0.05)
