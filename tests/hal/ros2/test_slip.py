"""Odometry from scans and images, whose readings have come over ROS 2."""

import json
import math

import pytest
from nav_msgs.msg import Odometry

from thymos.configs.shipped import FOLDER
from thymos.perception.beliefs import Beliefs
from thymos.skills import GoTo

CORRIDOR = [{"box": [0, y, 60, 0.2], "height": 2.5} for y in (-1.2, 1.2)]
PICTURES = [
    {"image": str(FOLDER / f"worlds/home/{name}.jpg"), "at": [x, side * 1.1, -side * math.pi / 2], "width": 1.3}
    for x in range(1, 10, 2)
    for name, side in (("astronaut", 1), ("coffee", -1))
]
RGBD = {"camera": {"width": 320, "height": 240, "rate": 5}, "depth_camera": {"height": 0.8}}


@pytest.mark.parametrize("by", ["scans", "images"])
def test_slipping_wheels_are_made_up_for(start, live, peer, write, eventually, by):
    closed = {"obstacles": [*CORRIDOR, {"box": [5, 0, 0.2, 2.4]}]}
    world = closed if by == "scans" else {"obstacles": CORRIDOR, "pictures": PICTURES}
    world = write("w.yaml", json.dumps({"format": 1, **world}))
    robot = write("r.yaml", json.dumps({"format": 1, "extends": "rover", **(RGBD if by == "images" else {})}))
    start("slipping_bridge.py", "bridge", "--robot", robot, "--world", world).says("Takes")
    life = live(backend="ros2", robot=robot, world=world)
    assert life.perform(GoTo((3, 0)), 40)
    beliefs = life.service(Beliefs)
    assert beliefs.health.slip.is_slipping and beliefs.localiser.traction.goes_by == by
    truth = peer.hear("ground_truth", Odometry)
    eventually(lambda: truth)
    assert truth[-1].pose.pose.position.x == pytest.approx(3, abs=0.25)  # by the wheels it is 0.45 to 0.9 m short
