import math

import numpy as np
import pytest

from thymos.configs.shipped import FOLDER
from thymos.perception.beliefs import Beliefs
from thymos.perception.scene.movers import closest_approach
from thymos.skills import GoTo


def test_only_what_is_not_on_the_map_is_marked(live):
    world = {"map": FOLDER / "worlds/home/map.yaml", "obstacles": [{"box": [5.7, 2.9, 0.4, 0.3]}]}
    life = live(world=world, start=[4, 2.9, 0], tree="<Sleep msec='3000'/>")
    life.run()
    marks = life.service(Beliefs).obstacles.points()
    assert len(marks) > 3
    assert np.abs(marks - (5.7, 2.9)).max() < 0.26


def test_marks_go_when_the_thing_has_gone(live, write):
    world = {"people": [{"tracks": write("t.txt", "0 1 2 0\n50 1 2 0")}]}
    life = live(world=world, tree="<Sleep msec='9000'/>")
    life.run(1.5)
    assert len(life.service(Beliefs).obstacles.points())
    life.run(2)
    assert len(life.service(Beliefs).obstacles.points()) == 0


def test_a_robot_finds_its_way_on_odometry_alone(live):
    life = live(robot={"extends": "rover", "localisation": "odometry"}, world={}, start=[1, 1, 2])
    assert life.perform(GoTo((4, -2)))
    assert life.truth().pose.distance_to((4, -2)) < 0.2


def test_a_walker_is_tracked_with_their_velocity_and_leaves_no_marks(live, write):
    life = live(
        world={"people": [{"tracks": write("t.txt", "0 1 3 -3\n10 1 -1 7"), "frame_time": 1}]},
        tree="<Sleep msec='9000'/>",
    )
    life.run(3.05)
    assert life.service(Beliefs).movers() == pytest.approx(np.array([[1.8, 0.0, -0.4, 1.0, 0.2]]), abs=0.1)
    assert len(life.service(Beliefs).obstacles.points()) == 0


def test_still_clutter_is_not_taken_for_movers_by_a_fast_robot(live):
    posts = [{"circle": [x, y, 0.08]} for x in range(1, 9) for y in (-1.7, -0.9, 0.8, 1.5)]
    robot = {"extends": "rover", "base": {"max_speed": 2, "max_accel": 3}}
    life, counts = live(robot=robot, world={"obstacles": posts}, tree="<GoTo x='9' y='0'/>"), []
    assert life.run(until=lambda: counts.append(len(life.service(Beliefs).movers()))).tree == "SUCCESS"
    assert max(counts) == 0


@pytest.mark.parametrize(
    ("motion", "gap"), [((4, 1, -1, 0, 9), 1), ((4, 1, -1, 0, 1), math.sqrt(10)), ((3, 4, 1, 1, 9), 5)]
)
def test_the_closest_approach_lies_between_now_and_the_horizon(motion, gap):
    assert closest_approach(*motion) == pytest.approx(gap)
