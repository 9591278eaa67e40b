import ctypes.util
import math
import re

import cv2
import numpy as np
import pytest

from thymos.configs.schemas.world import load_world
from thymos.console.commands.marker import _sheet
from thymos.core import InputError
from thymos.core.pretrained import EXTRAS
from thymos.hal.lens import Lens
from thymos.perception.beliefs import Beliefs
from thymos.perception.vision.marker_pose import find_markers
from thymos.skills import Dock, Undock

ROBOT = {"extends": "rover", "beacon": None, "camera": {"width": 320, "height": 240, "mount": 0.4}}
MARKER = {"ahead": 0.3, "height": 0.4}
WORLD = {"dock": [2, 0, 0], "dock_error": [0.03, 0.12, -0.12], "dock_marker": MARKER}


@pytest.fixture
def robot(live):
    def robot(world=(), robot=(), **keys):
        return live(world=WORLD | dict(world), robot=ROBOT | dict(robot), start=[0.5, 0.3, 0], **keys)

    return robot


@pytest.mark.parametrize("backend", ["flat", "mujoco"])
def test_the_marker_docks_a_robot_whose_dock_is_not_where_the_map_has_it(robot, backend):
    life = robot(backend=backend)
    assert life.perform(Dock())
    assert life.truth().pose.distance_to((2.03, 0.12)) < 0.03


def test_the_map_alone_misses_that_dock(robot):
    assert "no power" in robot({"dock_marker": None}).perform(Dock()).reason


def test_a_camera_that_loses_the_marker_a_metre_away_still_docks(robot):
    life = robot({"dock_marker": MARKER | {"height": 0.25}}, {"camera": {"mount": 0.8, "offset": [0.1, 0.05]}})
    assert life.perform(Dock()) and life.simulator.power.charging


def test_a_robot_on_odometry_looks_round_for_a_dock_that_is_far_out_and_can_leave_it(robot):
    life = robot({"dock_error": [0, 0.7, 0.2]}, {"localisation": "odometry"})
    assert life.perform(Dock()) and life.simulator.power.charging
    assert life.perform(Undock()) and not life.simulator.power.charging


def test_with_no_map_the_marker_corrects_the_pose(robot):
    life = robot({"dock_error": None})
    beliefs = life.service(Beliefs)
    beliefs.localiser.put(life.truth().pose.outward(0.0, 0.2))
    assert life.perform(Dock())
    assert beliefs.pose.distance_to(life.truth().pose.point) < 0.05


def test_the_marker_stands_in_for_a_silent_beacon(robot):
    life = robot(robot={"beacon": {}}, events=[{"at": 0, "fault": "beacon.silent"}])
    assert life.perform(Dock()) and life.simulator.power.charging


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"events": [{"at": 0, "fault": "camera.silent"}]}, "the camera gives no picture"),
        ({"world": {"obstacles": [{"box": [2.28, 0.1, 0.01, 0.3], "height": 1}]}}, "marker is not in sight"),
    ],
)
def test_a_marker_that_cannot_be_seen_is_named_in_the_failure(robot, keys, words):
    life = robot(**keys)
    outcome = life.perform(Dock())
    assert not outcome and words in outcome.reason
    assert life.summary().collisions == 0


def test_without_opencv_it_warns_and_goes_by_the_map(robot, monkeypatch):
    monkeypatch.setitem(EXTRAS, "camera", ("no_such_library",))
    life = robot({"dock_error": None})
    assert any("thymos[camera]" in warning.message for warning in life.warnings)
    assert life.perform(Dock())


@pytest.mark.skipif(not any(map(ctypes.util.find_library, ["OSMesa", "EGL"])), reason="it needs OpenGL")
def test_mujocos_own_picture_shows_the_marker_in_the_same_place(live):
    life = live(world=WORLD, robot=ROBOT | {"camera": {"rate": 20}}, start=[1.3, 0, 0], backend="mujoco")
    life.run(0.1)
    if (image := life.service(Beliefs).image) is None:
        pytest.skip("OpenGL does not start")
    marker = life.monitor.site.dock_marker
    [sighting] = find_markers(np.ascontiguousarray(image), Lens.pinhole(640, 480, 1.2), marker)
    assert marker.dock_under(life.truth().pose.outward(*sighting.pose)).point == pytest.approx((2.03, 0.12), abs=0.03)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("dock_marker: {ahead: 0.3, height: 0.4}", "is measured from the `dock`"),
        ("dock_marker: {ahead: 0.3, height: 0.4, id: 600}\ndock: [0, 0]", "from 0 to 586"),
        ("dock_marker: {ahead: 0.3, height: 0.4, size: 140}\ndock: [0, 0]", "size"),
        ("dock_error: [9, 0]\ndock: [1, 1]\nbounds: [0, 0, 2, 2]", "the true dock"),
    ],
)
def test_a_wrong_key_is_refused_with_its_line(write, keys, words):
    with pytest.raises(InputError, match=rf"world.yaml:2: .*{words}"):
        load_world(write("world.yaml", f"format: 1\n{keys}\n"))


@pytest.mark.parametrize("size", [0.14, 0.3])
def test_the_printed_square_has_its_true_size(thymos, write, tmp_path, size):
    world = write("w.yaml", f"format: 1\ndock: [0, 0]\ndock_marker: {{id: 5, size: {size}, ahead: 0.3, height: 0.4}}")
    assert thymos("marker", world).returncode == 0
    points = float(re.search(rb"/MediaBox \[ 0 0 ([\d.]+)", (tmp_path / "marker.pdf").read_bytes())[1])
    sheet, _ = _sheet(load_world(world).dock_marker)
    detector = cv2.aruco.ArucoDetector(cv2.aruco.getPredefinedDictionary(cv2.aruco.DICT_APRILTAG_36h11))
    [square], ids, _ = detector.detectMarkers(np.asarray(sheet.convert("L").reduce(3)))
    assert np.ravel(ids).tolist() == [5]
    pixels = 3 * (math.dist(*square.reshape(4, 2)[:2]) + 1)
    assert pixels / sheet.width * points / 72 * 0.0254 == pytest.approx(size, abs=0.0006)


def test_the_command_says_what_a_world_with_no_marker_needs(thymos):
    done = thymos("marker", "home")
    assert done.returncode == 2 and "dock_marker: {" in done.stderr


@pytest.mark.parametrize(
    ("marker", "camera", "warning"),
    [({"height": 1.8}, {"mount": 0.4}, "closer in height"), ({}, None, "no `camera`"), ({}, {"mount": 0.4}, None)],
)
def test_a_marker_that_cannot_be_seen_is_warned_of(robot, marker, camera, warning):
    life = robot({"dock_marker": MARKER | marker}, {"camera": camera})
    found = [str(one) for one in life.warnings if "marker" in str(one)]
    assert [warning in one for one in found] == ([True] if warning else [])
