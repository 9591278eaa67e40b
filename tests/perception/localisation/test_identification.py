import math
import random
from collections import deque

import pytest

from thymos.perception.beliefs import Beliefs
from thymos.perception.localisation.base_identification import AxisResponse
from thymos.skills.navigation.rollouts import LATENCY, turn_rate


@pytest.mark.parametrize("delays", [[1], [2], [3], [5], [1, 2], [2, 3], [2, 4]], ids=str)
@pytest.mark.parametrize(("gain", "lag"), [(1.0, 0.001), (0.7, 0.4)])
def test_turns_keep_settling_however_late_the_base_answers(delays, gain, lag):
    response, commands, chance = AxisResponse(1.8, 12.0, 0.04), deque([0.0] * 5, 5), random.Random(1)
    turn, left, settled = 0.0, 1.2, 0
    for _ in range(1200):
        step = (gain * commands[-chance.choice(delays)] - turn) * (1 - math.exp(-0.05 / lag))
        turn += max(-0.6, min(0.6, step))
        left -= 0.05 * turn
        response.measure(sensed := turn + chance.gauss(0, 0.003))
        if abs(left) < 0.02 and abs(sensed) < 0.15:
            settled, left = settled + 1, chance.choice([-1.2, -0.3, 0.6])
        wanted = turn_rate(left - sensed * (LATENCY + response.lag), 1.8, 4.0, response.lag) / response.gain
        commands.append(max(-1.8, min(1.8, wanted)))
        response.command(commands[-1])
    assert settled >= 12 and response.gain == pytest.approx(gain, abs=0.15)


def test_a_base_that_has_not_heard_its_commands_is_not_taken_for_a_sluggish_one():
    response = AxisResponse(1.8, 12.0, 0.04)
    for step in range(40):
        response.command(math.cos(step))
        response.measure(0.8 + 1e-4 * step)
    assert response.gain == 1 and response.lag < 0.2


def test_a_sample_that_comes_twice_while_the_base_speeds_up_is_not_taken_for_a_low_gain():
    response = AxisResponse(1.8, 3.2, 0.06)
    for velocity in (0.0, 0.0, 0.6, 0.6, 1.8):
        response.command(1.8)
        response.measure(velocity)
    assert (response.gain, response.lag) == (1, 0)


def test_missed_cycles_do_not_make_a_quick_base_seem_sluggish(live, monkeypatch):
    life, lags, chance = live(tree='<Patrol places="kitchen;bedroom"/>'), [], random.Random(0)
    advance, beliefs = life.simulator.advance, life.service(Beliefs)
    monkeypatch.setattr(
        life.simulator, "advance", lambda: sum(advance() for _ in range(chance.choice([1, 1, 1, 2, 6])))
    )
    life.run(40, until=lambda: lags.append(max(beliefs.speed_response.lag, beliefs.turn_response.lag)))
    assert max(lags) < 0.15
