import math

import pytest
from nav_msgs.msg import Odometry
from sensor_msgs.msg import CameraInfo

from thymos.configs.schemas.robot import load_robot
from thymos.hal.lens import Lens
from thymos.hal.ros2.images import lens_of, set_lens
from thymos.hal.ros2.topics import topics_of
from thymos.skills import Dock, GoTo

WORLD = "format: 1\ndock: [1, 0, 0]\ndock_error: [0, 0.12, 0.1]\ndock_marker: {ahead: 0.3, height: 0.4}\n"
CAMERA = {"width": 320, "height": 240, "mount": 0.4}


def test_it_docks_by_the_image_and_its_camera_info(bridge, live, peer, write):
    world = write("world.yaml", WORLD)
    served = write("robot.yaml", f"format: 1\nextends: rover\nbeacon: null\ncamera: {CAMERA | {'fov': 0.9}}\n")
    bridge("--speed", "2", "--world", world, "--robot", served)
    truth = peer.hear("ground_truth", Odometry)
    robot = {"extends": "rover", "beacon": None, "camera": CAMERA | {"fov": 1.3}}  # wrong, so only the info will do
    life = live(backend="ros2", world=world, robot=robot, start=[1, 0.12, 0.1])
    assert life.perform(GoTo((0.3, 0.0)), 60)
    assert life.perform(Dock(), 90)
    position = truth[-1].pose.pose.position
    assert math.dist((position.x, position.y), (1, 0.12)) < 0.03


@pytest.mark.parametrize("image", ["oakd/rgb/image_raw", "oakd/rgb/image_rect/compressed"])
def test_the_info_is_looked_for_beside_the_image(image):
    robot = load_robot({"extends": "rover", "ros": {"camera": image}})
    assert topics_of(robot)["camera_info"].name == "/oakd/rgb/camera_info"


def test_a_camera_info_gives_the_lens_of_the_raw_or_the_rectified_image():
    lens = Lens(640, 480, (500.0, 490.0), (300.0, 250.0), (-0.25, 0.08, 0.0, 0.0, 0.0))
    info = set_lens(CameraInfo(), lens)
    info.p[0] = 450.0
    assert lens_of(info) == lens
    assert lens_of(info, is_rectified=True) == Lens(640, 480, (450.0, 490.0), (300.0, 250.0))
    assert lens_of(CameraInfo()) is None
    info.distortion_model = "equidistant"
    with pytest.raises(ValueError, match="equidistant"):
        lens_of(info)
