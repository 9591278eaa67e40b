"""Furniture and things in physics."""

import ctypes.util

import numpy as np
import pytest

from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.things import ThingPosition
from thymos.configs.schemas.world import load_world
from thymos.core import Pose
from thymos.hal import Command, GripperCommand
from thymos.hal.backend import open_backend
from thymos.hal.interface import Setup
from thymos.skills import PickUp, PutDown

TABLES = {
    "bounds": [-3, -3, 3, 3],
    "furniture": {
        "table": {"box": [0.6, -0.1, 0.4, 0.3], "height": 0.4},
        "stool": {"box": [0.6, 0.2, 0.4, 0.2], "height": 0.35},
    },
    "things": [{"name": "cup", "at": [0.5, 0, 0.4], "colour": "blue"}, {"name": "pen", "with": "Ada"}],
    "people": [{"name": "Ada", "at": [-2, 2]}],
}


def simulator(robot, world, start=(0, 0, 0), backend="mujoco"):
    return open_backend(backend, Setup(load_robot(robot), load_world(world), start=Pose(*start)))


def after(seconds, backend, command=Command()):  # noqa: B008
    for _ in range(round(seconds * 20)):
        backend.write(command)
        backend.advance()
    return backend.things()


def test_furniture_that_is_drawn_on_the_map_has_its_own_height():
    def ahead(height):
        robot = {"extends": "rover", "lidar": {"noise": 0, "height": height}}
        return simulator(robot, "home", (2.4, 2.5, -np.pi / 2)).read().scan.ranges[180]

    assert ahead(0.18) == pytest.approx(2.5 - 1.75, abs=0.01)  # the coffee table
    assert ahead(0.6) == pytest.approx(2.5, abs=0.06)  # the wall behind the sofa
    walker = simulator({"extends": "hexapod", "camera": None}, "home", (2.4, 2.5, -np.pi / 2))
    assert walker.read().heights.heights[80 + 49, 80] + walker.truth().z == pytest.approx(0.45, abs=0.02)


def test_things_rest_where_flat_lays_them_and_follow_a_scenario_that_moves_them():
    butler = simulator("butler", "home", (3.4, 2.3, 0))
    laid = simulator("rover", "home", (3.4, 2.3, 0), "flat").things()
    rested = after(1, butler)
    assert [thing.on for thing in rested] == [thing.on for thing in laid]
    assert 0 < abs(np.subtract([thing.at for thing in rested], [thing.at for thing in laid])).max() < 0.003
    butler.move_thing("cola", ThingPosition.read({"with": "Ada"}))
    assert after(0.5, butler)[1].holder == "Ada"
    butler.move_thing("cola", ThingPosition.read({"at": [6.75, 8.65, 0.9]}))  # so that it drops
    assert after(1, butler)[1].on == "desk"


def test_the_truth_follows_a_thing_that_the_arm_moves(live):
    life = live(robot={"extends": "butler", "localisation": "odometry"}, world=TABLES, start=[0, 0, 0])

    def whereabouts():
        return [(thing.on, thing.holder) for thing in life.simulator.things()]

    assert whereabouts() == [("table", None), (None, "Ada")]
    assert life.perform(PickUp((0.5, 0, 0.44))) and whereabouts() == [(None, "robot"), (None, "Ada")]
    assert life.perform(PutDown((0.5, 0.2, 0.395))) and whereabouts() == [("stool", None), (None, "Ada")]


def test_the_courier_sees_and_grasps_in_physics():
    robot = {"extends": "courier", "simple_gripper": {"failures": 0}, "thing_detector": {"misses": 0, "mistakes": 0}}
    courier = simulator(robot, TABLES, (-0.2, 0, 0))
    (seen,) = courier.read().things
    assert after(4, courier, Command(gripper=GripperCommand(1, "grasp", seen.point)))[0].holder == "robot"
    assert courier.read().carrier.load == pytest.approx(0.2, abs=0.03)


@pytest.mark.skipif(not ctypes.util.find_library("OSMesa"), reason="it needs libosmesa6")
def test_the_camera_sees_a_thing_in_its_colour(monkeypatch):
    monkeypatch.setenv("MUJOCO_GL", "osmesa")
    walker = simulator("hexapod", {"things": [{"at": [1.5, 0, 0], "size": [0.3, 0.3, 0.5], "colour": "dark red"}]})
    red, green, blue = walker.read().image[120, 160].astype(int)
    walker.close()
    assert red > 2 * max(green, blue) + 10
