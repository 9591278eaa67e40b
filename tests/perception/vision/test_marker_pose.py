import math

import cv2
import numpy as np
import pytest

from thymos.configs.schemas.robot import CameraSettings
from thymos.configs.schemas.world import load_world
from thymos.core.geometry import Pose, wrap
from thymos.hal.lens import Lens
from thymos.hal.sim.camera import SimulatedCamera
from thymos.hal.sim.floor import Floor
from thymos.perception.vision.marker_pose import find_markers, pose_from_corners

LENS = Lens.pinhole(640, 480, 1.2)
EYE = Pose(-0.7, 0.3, -0.2)


def photo_of(marker=(), people=(), **keys):
    world = load_world({"dock": [0, 0, 0], "dock_marker": {"ahead": 0.3, "height": 0.3, **dict(marker)}, **keys})
    settings = CameraSettings.read({"width": 640, "height": 480, "mount": 0.5})
    return SimulatedCamera(settings, world, Floor(world), 0).photograph(EYE, people), world.dock_marker


def corners_of(ahead, left, up, slant, lens, size=0.14):
    """By OpenCV's own projection, whose axes are right, down and ahead."""
    square = size / 2 * np.array([[-1.0, -1, 0], [1, -1, 0], [1, 1, 0], [-1, 1, 0]])
    place = np.array([-left, -up, ahead])
    return cv2.projectPoints(square, np.array([0, -slant, 0.0]), place, lens.matrix, np.array(lens.distortion))[0][:, 0]


@pytest.mark.parametrize("family", ["apriltag_36h11", "aruco_4x4", "aruco_5x5", "aruco_6x6"])
def test_the_marker_is_found_in_the_pixels_where_the_dock_really_is(family):
    photo, marker = photo_of({"family": family, "id": 7, "left": 0.05}, dock_error=[0.02, -0.1, 0.1])
    [sighting] = find_markers(photo, LENS, marker)
    assert marker.dock_under(EYE.outward(*sighting.pose)) == pytest.approx((0.02, -0.1, 0.1), abs=0.02)


def test_a_marker_with_another_id_is_not_the_docks():
    photo, marker = photo_of({"id": 7})
    assert find_markers(photo, LENS, marker.model_copy(update={"id": 8})) == []


@pytest.mark.parametrize(
    ("keys", "is_seen"),
    [
        ({"people": [(-0.1, 0.1)]}, False),
        ({"people": [(0.6, 0.0)]}, True),
        ({"obstacles": [{"box": [0, 0.1, 0.05, 0.4], "height": 0.4}]}, False),  # lower than the camera
        ({"obstacles": [{"box": [0, 0.1, 0.05, 0.4], "height": 0.1}]}, True),
    ],
)
def test_only_what_stands_before_the_marker_hides_it(keys, is_seen):
    photo, marker = photo_of(**keys)
    assert bool(find_markers(photo, LENS, marker)) == is_seen


def test_a_photo_has_the_cameras_noise():
    assert photo_of()[0][-40:, :, 0].std() == pytest.approx(2.0, abs=0.1)


@pytest.mark.parametrize("first_corner", range(4))
def test_a_distorting_lens_is_allowed_for_whichever_way_up_the_marker_hangs(first_corner):
    lens = Lens(640, 480, (500.0, 490.0), (300.0, 250.0), (-0.25, 0.08, 0.001, 0.0, 0.0))
    corners = np.roll(corners_of(0.8, 0.3, -0.2, 0.4, lens), first_corner, axis=0)
    assert pose_from_corners(corners, lens, 0.14).pose == pytest.approx((0.8, 0.3, wrap(math.pi + 0.4)), abs=0.003)


def test_a_far_markers_heading_may_be_its_mirror_image_and_the_deviation_says_so():
    random = np.random.default_rng(0)
    corners = corners_of(3.0, 0.0, 0.0, 0.5, LENS._replace(distortion=(0.0,) * 4))
    sightings = [pose_from_corners(corners + random.normal(0, 0.3, (4, 2)), LENS, 0.14) for _ in range(30)]
    errors = [abs(wrap(one.pose.yaw - math.pi - 0.5)) for one in sightings]
    assert max(errors) > 0.3
    assert all(error < 3 * one.yaw_deviation for error, one in zip(errors, sightings, strict=True))
