import math

import pytest

from thymos.core import Pose
from thymos.skills import Body, Cause, Dock, GoTo
from thymos.skills.navigation.explore import Explore
from thymos.skills.navigation.goto_steps import FollowPath, Move
from thymos.skills.navigation.planner import Costmap, plan

FLOOR = {"bounds": [-2, -1, 4, 1]}
BARRED = FLOOR | {"obstacles": [{"box": [1.5, 0, 0.2, 2]}]}


@pytest.mark.parametrize(
    "skill",
    [GoTo("Narnia"), GoTo((math.nan, 0)), GoTo((1, 0), yaw=math.inf), Dock(), Explore(), Move(5, distance=1)],
)
def test_what_could_never_be_done_is_a_bad_request(live, skill):
    assert live(world=FLOOR, start=[0, 0, 0]).perform(skill).cause is Cause.BAD_REQUEST


@pytest.mark.parametrize("skill", [GoTo((3, 0)), GoTo((9, 0)), Dock(), Move(20, distance=3, speed=0.3)])
def test_a_goal_that_is_barred_or_off_the_map_has_no_way(live, skill):
    assert live(world=BARRED | {"dock": [3.5, 0, 0]}, start=[0, 0, 0]).perform(skill).cause is Cause.NO_WAY


def test_a_path_that_is_barred_has_no_way(live):
    life = live(world=BARRED, start=[0, 0, 0])
    path = plan(Costmap.of(life.service(Body)), Pose(0, 0), (3, 0), 0.2).path
    assert life.perform(FollowPath(path)).cause is Cause.NO_WAY


@pytest.mark.parametrize("skill", [GoTo((3, 0)), GoTo("table"), Dock()])
def test_a_fall_is_a_breakdown(live, skill):
    table = {"table": {"box": [3.2, 0.7, 0.4, 0.4]}}
    world = FLOOR | {"drops": [{"box": [1.5, 0, 0.6, 2]}], "dock": [3.5, -0.4, 0], "furniture": table}
    assert live(world=world, start=[0, 0, 0]).perform(skill).cause is Cause.BREAKDOWN


@pytest.mark.parametrize(("skill", "mapping"), [(GoTo((3, 0)), False), (Explore(), True)])
def test_a_dead_lidar_is_a_breakdown(live, skill, mapping):
    life = live(world=BARRED, start=[0, 0, 0], mapping=mapping, events=[{"at": 1, "fault": "lidar.silent"}])
    assert life.perform(skill).cause is Cause.BREAKDOWN
