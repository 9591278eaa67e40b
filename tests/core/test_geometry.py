import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from thymos.core.clock import Clock, parse_duration
from thymos.core.geometry import Pose, points_outward, wrap

poses = st.builds(Pose, st.floats(-50, 50), st.floats(-50, 50), st.floats(-3.1, 3.1))


@given(poses, poses)
def test_inward_undoes_outward(frame, pose):
    assert frame.inward(*frame.outward(*pose)) == pytest.approx(pose, abs=1e-9)


@given(poses, poses)
def test_many_points_move_as_one_does(frame, pose):
    assert points_outward(frame, np.array([pose.point]))[0] == pytest.approx(frame.outward(*pose).point, abs=1e-9)


def test_a_quarter_circle_ends_a_radius_ahead_and_a_radius_aside():
    assert Pose(0, 0).along_arc(math.pi, math.pi / 2) == pytest.approx((2, 2, math.pi / 2))


def test_blending_takes_the_short_way_round():
    assert abs(wrap(Pose(0, 0, 3.0).blend(Pose(0, 0, -3.0), 0.5).yaw)) == pytest.approx(math.pi)


@pytest.mark.parametrize(
    ("text", "seconds"), [("90s", 90), ("40min", 2400), ("8h", 28800), ("1h 30min", 5400), (2.5, 2.5)]
)
def test_times_are_read_as_people_write_them(text, seconds):
    assert parse_duration(text) == seconds


@pytest.mark.parametrize("text", ["", "soon", "-3", "nan", "inf", "8 hours", "5m"])
def test_other_text_is_not_a_time(text):
    with pytest.raises(ValueError, match="not a length of time"):
        parse_duration(text)


def test_rounding_does_not_delay_a_timer():
    clock = Clock()
    clock.now = 0.1
    timer = clock.timer(0.2)
    clock.now = 0.29
    assert not timer.expired
    clock.now = 0.3
    assert timer.expired
