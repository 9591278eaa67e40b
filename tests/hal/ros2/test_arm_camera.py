import json

import numpy as np
import pytest
from sensor_msgs.msg import CameraInfo, Image

from thymos.configs.schemas.robot import load_robot
from thymos.hal.bodies.arm_camera import pixel_rays
from thymos.hal.lens import Lens
from thymos.hal.ros2.arm_camera import arm_depth_of, depth_lens
from thymos.hal.ros2.images import set_image, set_lens
from thymos.hal.ros2.topics import topics_of
from thymos.skills import Press


def test_a_press_finds_its_surface_by_the_depth_image_and_its_info_and_the_doctor_knows_both(
    bridge, live, start, write
):
    world = write("w.yaml", "format: 1\nobstacles: [{box: [0.5, 0.1, 0.2, 0.2], height: 0.34, stiffness: 5000}]")
    bridge("--robot", "arm", "--world", world)
    doctor = start("doctor", "--robot", "arm", "--json", "--seconds", "8").says("arm_camera")
    doctor.reader.join(20)
    said = {one["topic"]: one["message"] for one in (json.loads(line) for line in doctor.lines if line[0] == "{")}
    assert "Hz" in said["/arm_camera/depth/image_raw"] and "1.60 rad" in said["/arm_camera/depth/camera_info"]
    robot = {"extends": "arm", "arm": {"camera": {"fov": 1.0}}}  # wrong, so only the info will do
    life = live(backend="ros2", robot=robot, world=world, tree="<Sleep msec='1000000'/>")
    outcome = life.perform(Press((0.56, 0.16, 0.3), force=18, seconds=0.2), 60)
    assert outcome and "0.04 m from that point" in outcome.reason


def test_a_large_image_is_thinned_and_each_pixel_keeps_its_ray():
    lens = Lens(848, 480, (430.0, 420.0), (420.0, 250.0))
    slopes = pixel_rays(lens)
    depths = 1.5 + 0.5 * slopes[..., 0] + 0.3 * slopes[..., 1]
    picture = arm_depth_of(set_image(Image(), depths), lens, load_robot("arm").arm.camera)
    assert picture.depths.shape == (240, 424)
    assert np.allclose(picture.depths, pixel_rays(picture.lens) @ (0.5, 0.3, 1.5), atol=1e-5)


def test_the_info_is_beside_the_image_and_a_distorted_one_is_refused():
    robot = load_robot({"extends": "arm", "ros": {"arm_depth": "head/depth/image_rect_raw"}})
    assert topics_of(robot)["arm_depth_info"].name == "/head/depth/camera_info"
    info = set_lens(CameraInfo(), Lens(640, 480, (500.0, 500.0), (320.0, 240.0), (-0.25, 0.08, 0.0, 0.0, 0.0)))
    assert depth_lens(info, "head/depth/image_rect_raw").focal == (500.0, 500.0)
    with pytest.raises(ValueError, match="rectified"):
        depth_lens(info, "head/depth/image_raw")
