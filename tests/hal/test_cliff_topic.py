"""The cliff sensors' messages, with the fields that their definitions give. These need no ROS."""

import math
from types import SimpleNamespace as Message

import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.hal.ros2.cliff_topic import CliffTopic

AT = {"cliff_front_left": [0.16, 0.05], "cliff_front_right": [0.16, -0.05]}


def topic(**settings):
    return CliffTopic(load_robot({"extends": "rover", "cliff_sensors": {"at": AT}, "ros": {"cliffs": settings}}))


def ranged(side, distance):
    return Message(header=Message(frame_id=f"cliff_front_{side}"), range=distance, min_range=0.01, max_range=0.5)


def hazard(frame, kind):
    return Message(header=Message(frame_id=frame), type=kind)


@pytest.mark.parametrize(("distance", "is_missing"), [(0.03, False), (0.2, True), (math.inf, True), (-math.inf, False)])
def test_a_sample_needs_every_sensor_anew(distance, is_missing):
    cliffs = topic()
    cliffs.take(ranged("right", distance))
    assert cliffs.sample() is None
    cliffs.take(ranged("left", 0.03))
    assert cliffs.sample() == (False, is_missing)
    cliffs.take(ranged("left", 0.03))
    assert cliffs.sample() is None


@pytest.mark.parametrize("message", [ranged("left", math.nan), ranged("left", 0.0), ranged("centre", 0.03)])
def test_no_reading_and_an_unknown_sensor_are_not_floor(message):
    cliffs = topic()
    cliffs.take(ranged("right", 0.03))
    with pytest.raises(ValueError, match=r"no reading|none of those"):
        cliffs.take(message)
    assert cliffs.sample() is None


def test_a_create_3_lists_only_what_is_amiss():
    cliffs = topic(type="hazards")
    cliffs.take(Message(detections=[hazard("bump_left", 1), hazard("cliff_front_left", 2)]))
    assert (cliffs.sample(), cliffs.wheel_drop, cliffs.sample()) == ((True, False), False, None)
    cliffs.take(Message(detections=[hazard("left_wheel", 4)]))
    assert (cliffs.sample(), cliffs.wheel_drop) == ((False, False), True)
