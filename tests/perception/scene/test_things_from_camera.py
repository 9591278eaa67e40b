"""Boxes and depths into things. The pictures are of blocks, by a projection and a ray caster of the test's own."""

import itertools
import math

import numpy as np
import pytest

from thymos.configs.schemas.robot import CameraSettings
from thymos.core import InputError, Notice
from thymos.hal.messages import DepthImage
from thymos.perception.beliefs import Beliefs
from thymos.perception.scene.objects import Detection
from thymos.perception.scene.things_from_camera import sightings_of

CAMERA = CameraSettings.read({"fov": 1.2, "mount": 1.0})
SEEING = {
    "extends": "rover",
    "depth_camera": {"height": 0.8, "rows": 120},
    "thing_detector": {"from_sensors": True},
}


def pictured(point, size, label="cup"):
    """A block before a wall that is 4 m away. The depth camera is lower than the other, and has a wider lens."""
    low, high = np.add(point, np.multiply(size, [[-0.5, -0.5, 0], [0.5, 0.5, 1]]))
    x, y, z = np.array(list(itertools.product(*zip(low, high, strict=True)))).T
    across = 0.5 - y / x / (2 * math.tan(0.6))
    down = 0.5 - (z - 1.0) / x / (2 * math.tan(0.6) * 0.75)
    lefts, rises = np.meshgrid((159.5 - np.arange(320)) / 170, (119.5 - np.arange(240)) / 170)
    rays = np.dstack([np.ones_like(lefts), lefts, rises])
    crossings = np.sort([(corner - (0, 0, 0.85)) / rays for corner in (low, high)], axis=0)
    enters, leaves = crossings[0].max(axis=2), crossings[1].min(axis=2)
    box = across.min(), down.min(), across.max(), down.max()
    return Detection(label, 0.99, box, "red"), DepthImage(np.where(enters < leaves, enters, 4.0), 170.0, 0.85)


@pytest.mark.parametrize("point", [(1.2, 0.0, 0.7), (1.5, 0.5, 0.45), (2.0, -0.7, 1.2), (0.8, -0.01, 0.95)])
def test_a_block_is_found_where_it_is_and_as_large_as_it_is(point):
    detection, depth = pictured(point, (0.08, 0.08, 0.15))
    (found,) = sightings_of([detection], 0.75, CAMERA, depth, 2.5)
    assert (found.label, found.colour) == ("cup", "red")
    assert (*found.point, *found.size) == pytest.approx((*point, 0.08, 0.08, 0.15), abs=1e-9)


def test_people_furniture_and_what_is_far_or_has_no_depth_are_no_things():
    cup, depth = pictured((1.2, 0, 0.7), (0.1, 0.1, 0.1))
    for detection, depths in [
        pictured((1.2, 0, 0.7), (0.3, 0.3, 0.3), "person"),
        pictured((2.0, 0, 0.0), (0.5, 0.5, 0.9), "chair"),
        pictured((3.0, 0, 0.7), (0.1, 0.1, 0.1)),
        (cup, depth._replace(depths=np.where(depth.depths < 4, np.nan, depth.depths))),
    ]:
        assert sightings_of([detection], 0.75, CAMERA, depths, 2.5) == ()


def test_a_robot_needs_both_cameras_and_its_models(live):
    with pytest.raises(InputError, match="a `camera` and a `depth_camera`"):
        live(robot={**SEEING, "depth_camera": None}, world={})
    life = live(robot=SEEING, world={}, models="off")
    life.run(0.5)
    assert sum("cannot see things" in str(notice) for notice in life.seen(Notice)) == 1


@pytest.mark.xdist_group("models")
def test_the_real_model_finds_a_cup_where_its_picture_hangs(talker, request, monkeypatch):
    photo = request.config.rootpath / "configs/worlds/home/coffee.jpg"
    world = {
        "obstacles": [{"box": [1.2, 0, 0.4, 3], "height": 2}],
        "pictures": [{"image": str(photo), "at": [1.0, 0.1, math.pi], "width": 0.7, "height": 0.8}],
    }
    life = talker({"robot": SEEING, "world": world, "start": [0, 0, 0], "tree": '<Sleep msec="9000"/>'})
    looks = []
    monkeypatch.setattr(life.service(Beliefs), "see_things", lambda things, _: looks.append(things))
    life.run(2, until=lambda: looks)  # one look, since each takes seconds
    cup = next(thing for thing in looks[0] if thing.label == "cup")
    assert cup.point[0] - cup.size[0] / 2 == pytest.approx(1.0, abs=0.05)
    assert cup.point[1] == pytest.approx(0.1, abs=0.1) and 0.6 < cup.point[2] < 0.9
