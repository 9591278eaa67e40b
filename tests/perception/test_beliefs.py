import math

import numpy as np

from thymos.configs.shipped import FOLDER
from thymos.core import Pose
from thymos.hal.messages import Odometry, Readings
from thymos.perception.localiser import Localiser
from thymos.skills import GoTo


def test_the_filtered_pose_is_better_than_a_single_fix(live):
    life, errors = live(), []
    life.hear("go to the bedroom")
    life.run(
        25, until=lambda: errors.append(life.state().pose.distance_to(life.truth().pose.point) if life.time else 0)
    )
    # The belief is a cycle old, and a fix alone is 0.025 m out on average.
    assert np.mean(errors) - 0.05 * 0.5 * life.summary().moving < 0.012


def test_one_wild_fix_is_ignored_and_three_are_believed():
    localiser, still = Localiser(Pose(0, 0)), Odometry(Pose(0, 0), 0, 0)
    places = []
    for time, x in enumerate([0, 5, 0, math.nan, 5, 5, 5]):
        localiser.update(Readings(time, still, fix=Pose(x, 0)))
        places.append(localiser.pose.x)
    assert places == [0, 0, 0, 0, 0, 0, 5]


def test_only_what_is_not_on_the_map_is_marked(live):
    world = {"map": FOLDER / "worlds/home/map.yaml", "obstacles": [{"box": [5.7, 2.9, 0.4, 0.3]}]}
    life = live(world=world, start=[4, 2.9, 0], tree="<Sleep msec='3000'/>")
    life.run()
    marks = life._agent.beliefs.obstacles.points()
    assert len(marks) > 3
    assert np.abs(marks - (5.7, 2.9)).max() < 0.26


def test_marks_go_when_the_thing_has_gone(live, write):
    world = {"people": [{"tracks": write("t.txt", "0 1 2 0\n50 1 2 0")}]}
    life = live(world=world, tree="<Sleep msec='9000'/>")
    life.run(1.5)
    assert len(life._agent.beliefs.obstacles.points())
    life.run(2)
    assert len(life._agent.beliefs.obstacles.points()) == 0


def test_a_robot_finds_its_way_on_odometry_alone(live):
    life = live(robot={"extends": "rover", "localisation": "odometry"}, world={}, start=[1, 1, 2])
    assert life.perform(GoTo((4, -2)))
    assert life.truth().pose.distance_to((4, -2)) < 0.2
