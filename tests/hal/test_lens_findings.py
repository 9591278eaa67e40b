from types import SimpleNamespace

import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.hal.ros2.lens_findings import judge_lens, may_dock_by_camera

BY_CAMERA = {"extends": "rover", "camera": {}, "beacon": None}


def info(focal=320.0, model="plumb_bob"):
    """A stand-in for a CameraInfo. At that focal length its 640 pixels span a right angle."""
    roi = SimpleNamespace(width=0, height=0, x_offset=0, y_offset=0)
    matrix = [focal, 0, 320, 0, focal, 240, 0, 0, 1]
    return SimpleNamespace(k=matrix, d=[0.1] * 4, distortion_model=model, width=640, height=480, roi=roi)


@pytest.mark.parametrize(
    ("message", "is_published", "level", "words"),
    [
        (info(), True, "ok", "1.57 rad"),
        (None, False, "warning", "nothing publishes"),
        (None, True, "warning", "no CameraInfo came"),
        (info(focal=0.0), True, "warning", "not calibrated"),
        (info(model="equidistant"), True, "warning", '"equidistant" is not known'),
    ],
)
def test_the_doctor_names_what_is_wrong_with_a_calibration(message, is_published, level, words):
    found, text, fix = judge_lens(load_robot(BY_CAMERA), message, is_published, False)
    assert found == level and words in text and bool(fix) == (level != "ok")


def test_a_robot_with_a_beacon_can_do_without_a_calibration():
    assert judge_lens(load_robot(BY_CAMERA | {"beacon": {}}), None, False, False)[0] == "note"


def test_only_a_robot_with_a_camera_and_a_battery_may_dock_by_camera():
    robots = [BY_CAMERA, BY_CAMERA | {"camera": None}, BY_CAMERA | {"battery": None}]
    assert [may_dock_by_camera(load_robot(keys)) for keys in robots] == [True, False, False]
