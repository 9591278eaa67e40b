import math
import sys
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from thymos.agent import ModeChanged
from thymos.agent.runtime.commands import Drive
from thymos.configs.schemas.cliff_sensors import supports
from thymos.core import Pose
from thymos.perception.beliefs import Beliefs
from thymos.skills import GoTo, Undock
from thymos.skills.navigation.goto_steps import Move

sys.path.append(str(Path(__file__).parents[2] / "benchmarks"))
import odd_robots

DROP = "a drop is in the way"
STAIRS = {"bounds": [-2, -3, 6, 3], "drops": [{"box": [2.5, 0, 1, 1]}]}  # from x = 2 to 3, and y = -0.5 to 0.5
CLIFFS = {"extends": "rover", "cliff_sensors": {}}
CAMERA = {"extends": "rover", "depth_camera": {}}
LONG = {"radius": None, "footprint": [0.7, 0.3]}
FAST = {"max_speed": 2.0}
FRONT_ONLY = {"extends": "rover", "cliff_sensors": {"at": {"a": [0.2, 0.14], "b": [0.25, 0], "c": [0.2, -0.14]}}}


def top_speed(life, skill):
    speeds = []
    life.monitor.watch(lambda: speeds.append(abs(life.truth().speed)))
    return life.perform(skill), max(speeds)


def drive(life, ahead, left, seconds):
    end = life.time + seconds
    life.run(until=lambda: life.time >= end or life.commands.send(Drive(ahead, left)))


@pytest.mark.parametrize("backend", ["flat", "mujoco"])
def test_a_robot_that_cannot_see_a_drop_falls_once_says_so_and_stays_down_until_it_is_carried(live, backend):
    life = live(backend=backend, world=STAIRS | {"obstacles": [{"box": [0, 2, 4, 0.2]}]}, start=[1.2, 0, 0])
    assert "cannot see drops" in str(life.warnings[0])
    assert "has fallen" in life.perform(GoTo((4, 0))).reason
    life.run(2)
    where = life.truth().pose
    assert not life.perform(GoTo(where.point), timeout=2)
    drive(life, -1, 0, 1)
    assert life.summary().falls == 1 and life.truth().pose.distance_to(where.point) < 0.02
    assert backend == "flat" or life.truth().z < 0.05
    life.simulator.carry(Pose(0, 0))
    drive(life, -0.3, 0, 4)
    assert life.summary().falls == 1 and life.truth().pose.x < -0.1


@pytest.mark.parametrize("backend", ["flat", "mujoco"])
@pytest.mark.parametrize("robot", [CLIFFS, CAMERA], ids=["cliff sensors", "camera"])
def test_it_plans_round_a_drop(live, backend, robot):
    life = live(backend=backend, robot=robot, world=STAIRS, start=[0.5, 0.2, 0])
    assert life.perform(GoTo((3.6, 0)))
    assert life.summary().falls == 0 and life.truth().pose.distance_to((3.6, 0)) < 0.3


@pytest.mark.parametrize("base", [FAST, LONG], ids=["fast", "long"])
@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(("y", "yaw"), [(0, 0), (-0.52, 0.03), (1.3, -math.pi / 4), (0.7, -0.15)])
def test_cliff_sensors_stop_it_in_time_at_edges_and_corners(live, base, way, y, yaw):
    start = [1.2, y, yaw if way > 0 else yaw + math.pi]
    life = live(robot=CLIFFS | {"base": base}, world=STAIRS, start=start)
    outcome, speed = top_speed(life, Move(20, distance=3 * way, speed=2.0))
    drive(life, way, 0, 1.5)
    assert outcome.reason == DROP and life.summary().falls == 0 and 0.2 < speed < 0.5


def test_a_long_base_does_not_swing_its_end_over_an_edge(live):
    life = live(robot=CLIFFS | {"base": LONG}, world=STAIRS, start=[1.79, 0, math.pi / 2])
    drive(life, 0, 1, 3)
    assert life.summary().falls == 0


def test_over_floor_that_the_camera_has_seen_a_fast_base_need_not_slow(live):
    life = live(robot=CLIFFS | CAMERA | {"base": FAST}, world=STAIRS, start=[-1.9, 0, 0])
    drive(life, 1, 0, 3.5)
    assert life.truth().speed > 0.9
    drive(life, 1, 0, 5)
    assert life.summary().falls == 0 and life.truth().pose.x > 1.5


def test_a_frozen_picture_does_not_vouch_for_new_floor(live):
    life = live(robot=CLIFFS | CAMERA | {"base": FAST}, world=STAIRS, start=[-1.9, 0, math.pi])
    life.simulator.inject("depth_camera.frozen", 60)
    assert life.perform(Move(20, angle=math.pi))
    drive(life, 1, 0, 14)
    assert life.summary().falls == 0 and life.truth().pose.x > 1.5


def test_a_drop_that_is_behind_and_out_of_view_is_remembered_even_when_other_marks_are_cleared(live):
    life = live(robot=CAMERA, world=STAIRS, start=[0.8, 0, 0])
    assert life.perform(Move(20, angle=math.pi))
    life.service(Beliefs).obstacles.forget(bumps_too=True)
    assert life.perform(Move(30, distance=-3, speed=0.5)).reason == DROP
    assert life.summary().falls == 0 and life.truth().pose.x > 1.5


def test_an_edge_that_is_too_near_for_the_camera_is_presumed_to_be_at_hand(live):
    life = live(robot=CAMERA, world=STAIRS, start=[1.6, 0, 0])
    drive(life, 1, 0, 3)
    assert life.summary().falls == 0


def test_with_sensors_only_in_front_it_backs_only_over_floor_that_it_knows(live):
    life = live(robot=FRONT_ONLY, world=STAIRS, start=[1.6, 0, math.pi])
    assert life.perform(Move(20, distance=1.0, speed=0.3))
    assert life.perform(Move(40, distance=-2.0, speed=0.3)).reason == "it has not seen the floor there"
    assert life.summary().falls == 0 and life.truth().pose.x > 1.4


def test_with_sensors_only_in_front_it_can_leave_its_dock(live):
    life = live(robot=FRONT_ONLY, world=STAIRS | {"dock": [0, 0, 0]})
    life.run(0.2)
    assert life.perform(Undock())


@pytest.mark.parametrize("x", [1.0, 1.7, 1.74, 1.78])
def test_silent_cliff_sensors_are_not_taken_for_floor(live, x):
    life = live(robot=CLIFFS, world=STAIRS, start=[0.8, 0, 0])
    life.run(until=lambda: life.truth().pose.x > x or life.commands.send(Drive(1, 0)))
    life.simulator.inject("cliff_sensors.silent", 3)
    drive(life, 1, 0, 2.5)
    assert life.truth().pose.x < x + 0.1 and life.seen(ModeChanged)[0].why == "a cliff sensor is silent"
    drive(life, 1, 0, 6)
    assert life.summary().falls == 0 and life.truth().pose.x > 1.7


def terrain(tmp_path, profile):
    """Ground that is 0.3 m high at most, with these shares of that from x = -1 to 7."""
    Image.fromarray(np.tile(np.rint(255 * profile).astype(np.uint8), (20, 1))).save(tmp_path / "ground.png")
    bounds = [-1, -2, 7, 2]
    return {"bounds": bounds, "terrain": {"image": tmp_path / "ground.png", "bounds": bounds, "height": 0.3}}


@pytest.mark.parametrize(("keys", "falls", "reason"), [(CAMERA, 0, DROP), ({"extends": "rover"}, 1, "has fallen")])
def test_at_the_ledge_of_a_height_map_it_fails_for_the_true_reason(live, tmp_path, keys, falls, reason):
    world = terrain(tmp_path, np.linspace(-1, 7, 200) < 2.5)
    life = live(backend="mujoco", robot=keys, world=world, start=[0.5, 0, 0])
    assert reason in life.perform(GoTo((5, 0)), timeout=20).reason
    assert life.summary().falls == falls


def test_a_gentle_ramp_is_no_drop(live, tmp_path):
    world = terrain(tmp_path, np.interp(np.linspace(-1, 7, 200), (2, 7), (1, 0.2)))
    life = live(backend="mujoco", robot=CAMERA | CLIFFS, world=world, start=[0, 0, 0])
    assert life.perform(GoTo((3.5, 0)), timeout=40) and life.summary().falls == 0


@pytest.mark.parametrize(
    ("keys", "kind"),
    [
        ({}, "clear"),
        ({"drops": [{"box": [2, 0, 1.4, 2]}]}, "stairs"),
        ({"obstacles": [{"box": [2, 0, 1, 1]}]}, "obstacle"),
    ],
)
def test_is_floor_ahead_names_the_floor_and_names_none_without_a_picture(live, keys, kind):
    life = live(robot=CAMERA, world=keys, tree=f'<Delay delay_msec="300"><IsFloorAhead kind="{kind}"/></Delay>')
    assert life.run().tree == "SUCCESS"
    life = live(robot=CAMERA, world=keys, tree=f'<Delay delay_msec="600"><IsFloorAhead kind="{kind}"/></Delay>')
    life.run(0.2)
    life.simulator.inject("depth_camera.silent", 5)
    assert life.run().tree == "FAILURE"


def test_the_supports_are_where_mujoco_has_the_wheels_and_casters(live):
    life = live(backend="mujoco", robot=CLIFFS | {"base": LONG}, world={}, start=[0, 0, 0])
    bodies = np.reshape(life.simulator.body_poses(), (-1, 7))[1:, :2]
    assert np.sort(bodies, axis=0) == pytest.approx(np.sort(supports((0.35, 0.15, 0.0)), axis=0), abs=0.002)


@pytest.mark.parametrize("seed", [1001, 1002, 1004, 1007, 1018, 1019, 1020])
def test_odd_robots_come_to_no_harm_and_get_somewhere(seed):
    counts = odd_robots.run(seed)["counts"]
    assert not any(counts[mishap] for mishap in odd_robots.MISHAPS)
    assert counts["arrivals"] == counts["journeys"] and counts["metres"] > 2
