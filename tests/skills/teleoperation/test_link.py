import math

import numpy as np
import pytest

from thymos.core.errors import ThymosError
from thymos.skills.teleoperation.link import OperatorLink
from thymos.skills.teleoperation.orders import HandFrame, ToolOrder, ToolStatus
from thymos.skills.teleoperation.steering import OWN_DELAY, softened, with_retreat_only

AHEAD, BACK = (1.0, 0.0, 0.0), (-1.0, 0.0, 0.0)


@pytest.fixture
def link():
    link = OperatorLink()
    link.attend(10.0)
    link.open(ToolStatus())
    run(link, 2.0)
    return link


def run(link, seconds, is_read=True):
    """Gives what the skill gets in the last cycle."""
    for _ in range(round(seconds / 0.05)):
        link.attend(link.now + 0.05)
        received = link.take() if is_read else None
    return received


def test_silence_stops_the_tool(link):
    link.offer(ToolOrder("a", 1, link.now, AHEAD))
    assert run(link, 0.2).motion.velocity == AHEAD
    assert run(link, 0.1).motion is None


def test_a_repeated_or_overtaken_order_does_nothing(link):
    link.offer(grip := ToolOrder("a", 2, link.now, AHEAD, grip="open"))
    assert run(link, 0.05).grip == "open"
    link.offer(grip)
    link.offer(ToolOrder("a", 1, link.now, BACK, end="done"))
    received = run(link, 0.05)
    assert (received.motion.velocity, received.grip, received.end) == (AHEAD, None, None)
    run(link, 1.5)
    with pytest.raises(ThymosError, match="late"):
        link.offer(grip)
    link.offer(ToolOrder("a", 0, link.now, BACK))  # the sender has been started again
    assert run(link, 0.05).motion.velocity == BACK


def test_a_late_order_stops_the_tool_and_does_nothing_else(link):
    link.offer(ToolOrder("a", 1, link.now, AHEAD))
    with pytest.raises(ThymosError, match="late"):
        link.offer(ToolOrder("a", 2, link.now - 1.1, BACK, grip="open"))
    assert run(link, 0.05)[:2] == (None, None)


def test_an_order_of_the_last_take_over_cannot_end_the_next(link):
    done = ToolOrder("a", 1, link.now, end="done")
    link.close()
    with pytest.raises(ThymosError, match="not waiting"):
        link.offer(done)
    link.attend(link.now + 0.2)
    link.open(ToolStatus())
    with pytest.raises(ThymosError, match="before the robot asked"):
        link.offer(done)


def test_one_sender_moves_the_tool_at_a_time_and_any_may_give_up(link):
    link.offer(ToolOrder("a", 1, link.now, AHEAD))
    link.offer(ToolOrder("b", 1, link.now))  # a controller at rest
    with pytest.raises(ThymosError, match="someone else"):
        link.offer(ToolOrder("b", 2, link.now, BACK))
    assert run(link, 0.05).motion.velocity == AHEAD
    link.offer(ToolOrder("b", 3, link.now, end="give_up"))
    assert run(link, 0.05).end == "give_up"


def test_nothing_that_was_sent_before_a_stop_acts_after_it(link):
    link.offer(ToolOrder("a", 1, link.now, AHEAD, grip="open", end="done"))
    run(link, 1.0, is_read=False)
    assert run(link, 0.05)[:3] == (None, None, None)


def test_the_round_trip_rises_at_once_and_falls_slowly(link):
    trips = []
    for number, delay in enumerate([0.1, 0.4] + [0.1] * 80):
        link.offer(ToolOrder("a", number, link.now - delay, AHEAD))
        trips.append(link.round_trip)
        run(link, 0.05)
    assert trips[:2] == pytest.approx([0.1, 0.4]) and trips[6] > 0.3 and trips[-1] == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"velocity": (2, 0, 0)}, "from -1 to 1"),
        ({"turn": (math.nan, 0, 0)}, "from -1 to 1"),
        ({"hands": HandFrame(np.full((21, 3), np.inf), None)}, "not finite"),
        ({"end": "done", "keep": "../x"}, "letters"),
        ({"velocity": AHEAD, "seen": 99.0}, "has not been sent"),
    ],
)
def test_a_bad_order_is_refused(link, keys, cause):
    with pytest.raises(ThymosError, match=cause):
        link.offer(ToolOrder("a", 1, link.now)._replace(**keys))


def test_the_force_that_builds_up_in_one_delay_is_the_same_at_any_delay():
    forces = [
        (one := softened(trip, 0.06)).impedance.stiffness * one.speed * (OWN_DELAY + trip) for trip in (0, 0.4, 1.0)
    ]
    assert forces == pytest.approx([forces[0]] * 3)


def test_the_guard_allows_retreat_and_sliding():
    load = np.array([0.0, 0.0, 30.0])
    assert with_retreat_only(np.array([1.0, 0, -1]), load, 20).tolist() == [1, 0, 0]
    assert with_retreat_only(np.array([1.0, 0, 1]), load, 20).tolist() == [1, 0, 1]
    assert with_retreat_only(np.array([1.0, 0, -1]), load, 40).tolist() == [1, 0, -1]
