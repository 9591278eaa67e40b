import ctypes.util
import math

import numpy as np
import pytest
from PIL import Image

from thymos.agent import Life
from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.core import InputError, Pose
from thymos.hal.backend import open_backend
from thymos.hal.interface import Setup
from thymos.hal.messages import CYCLE
from thymos.skills import Dock, GoTo


def body(robot, world, start=(0, 0, 0)):
    return open_backend("mujoco", Setup(load_robot(robot), load_world(world), start=Pose(*start)))


def test_the_lidar_sees_a_turned_maps_walls_as_flat_does(draw_map):
    world = draw_map("######## #......# #..##..# #......# ########", origin="[1, -2, 0.5]")
    start, robot = Pose(1, -2, 0.5).outward(1.0, 0.9, 1.0), load_robot({"extends": "rover", "lidar": {"noise": 0}})
    scans = [
        open_backend(name, Setup(robot, load_world({"map": world}), start=start)).read().scan
        for name in ("flat", "mujoco")
    ]
    assert np.mean(np.abs(scans[0].ranges - scans[1].ranges) < 0.01) > 0.98


def test_terrain_lies_as_its_image_does_for_the_feet_and_the_height_map_alike(tmp_path):
    Image.fromarray(np.kron([[255, 128], [0, 0]], np.ones((50, 50))).astype(np.uint8)).save(tmp_path / "a.png")
    world = {"terrain": {"image": tmp_path / "a.png", "bounds": [0, 0, 2, 2], "height": 0.2}}
    backend = body("hexapod", world, (0.5, 1.5, -math.pi / 2))
    for _ in range(20):
        backend.advance()
    heights = backend.read().heights.heights + backend.truth().z
    assert backend.truth().z == pytest.approx(0.2 + 0.17, abs=0.008)
    assert (heights[80, 80], heights[130, 80], heights[80, 130]) == pytest.approx((0.2, 0, 0.1), abs=0.012)


def test_the_rover_finds_its_way_and_docks_in_physics(live):
    life = live(backend="mujoco", start=[3.4, 2.3, 0])
    assert life.perform(GoTo("hall"))
    assert life.truth().pose.distance_to((7.0, 4.9)) < 0.2
    assert life.perform(Dock())
    assert life.summary().collisions == 0


def test_the_battery_drains_by_the_motors_power(live):
    def watts(tree):
        life = live(robot={"extends": "hexapod", "camera": None}, world={}, tree=tree, battery=1)
        life.run(2)
        before = life.truth().battery
        life.run(4)
        return (before - life.truth().battery) / 4 * 3600 * 100

    sitting, standing, walking = map(watts, ("<Rest until='0'/>", "<Sleep msec='9000'/>", "<GoTo x='5' y='0'/>"))
    assert sitting == pytest.approx(100 / 8, abs=0.7)
    assert sitting < standing < walking - 2


def test_a_servo_gives_no_more_than_its_torque_and_speed():
    backend = body("hexapod", {})
    backend._data.ctrl[::3], torques, speeds = 9.0, [], []
    for _ in range(round(0.5 / CYCLE)):
        backend.advance()
        torques.append(abs(backend._data.actuator_force).max())
        speeds.append(abs(backend._data.qvel[6:]).max())
    assert max(torques) == 6.0
    assert 4 < max(speeds) <= 6.6 * 1.1  # the torso's recoil adds a little


@pytest.mark.skipif(not ctypes.util.find_library("OSMesa"), reason="it needs libosmesa6")
def test_the_camera_sees_what_is_ahead(monkeypatch):
    monkeypatch.setenv("MUJOCO_GL", "osmesa")
    backend = body("hexapod", {"people": [{"name": "Ada", "at": [2, 0.6]}]})
    red, green, _ = backend.read().image[100].astype(int).T
    backend.close()
    assert np.flatnonzero(red > 1.5 * green + 5).mean() == pytest.approx(160 - 160 * 0.3 / math.tan(0.6), abs=5)


def test_with_no_opengl_the_camera_says_so_once_and_all_else_runs(thymos, monkeypatch):
    monkeypatch.setenv("MUJOCO_GL", "disable")
    done = thymos("run", "--robot", "hexapod", "--headless", "--duration", "12s")
    assert (done.returncode, done.stdout.count("The camera is off")) == (0, 1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("<mujoco><worldbody><body><geom size='.1'/></body></worldbody></mujoco>", "has no legs"),
        ("<mujoco/>", "has no legs"),
        ("<mujoco>\n<worldbody>\n<bdy/></worldbody></mujoco>", r"m\.xml:3: MuJoCo cannot load"),
        ("<robot name='a'><xacro:leg/></robot>", "Expand it first"),
        ("six legs", "MuJoCo cannot load"),
    ],
)
def test_a_model_that_is_no_hexapod_is_refused(write, text, message):
    with pytest.raises(InputError, match=message):
        Life({"robot": {"extends": "hexapod", "legs": {"model": write("m.xml", text)}}})


@pytest.mark.parametrize(
    ("keys", "message"), [({"max_torque": 0.5}, "too weak"), ({"height": 0.6}, "cannot reach the ground")]
)
def test_legs_that_cannot_stand_are_refused_with_the_cause(keys, message):
    with pytest.raises(InputError, match=message):
        Life({"robot": {"extends": "hexapod", "legs": keys}})


def test_a_height_image_that_cannot_be_read_is_named_with_its_line(write):
    write("hills.png", "not a picture")
    with pytest.raises(InputError, match=r"w\.yaml:2: .*hills\.png cannot be read as heights"):
        load_world(write("w.yaml", "format: 1\nterrain: {image: hills.png, bounds: [0, 0, 1, 1], height: 0.1}\n"))


def test_flat_refuses_terrain():
    with pytest.raises(InputError, match="needs the `mujoco` backend"):
        Life({"world": "garden", "backend": "flat"})
