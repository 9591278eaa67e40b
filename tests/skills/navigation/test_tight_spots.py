import math

import numpy as np
import pytest

from thymos.configs.maps.saving import save_map
from thymos.configs.schemas.robot import load_robot
from thymos.core.geometry import Pose, wrap
from thymos.core.grid import FREE, OCCUPIED, Grid
from thymos.perception.beliefs import Beliefs
from thymos.skills import Body, Dock, GoTo, Said
from thymos.skills.navigation.fine_clearance import refined
from thymos.skills.navigation.hybrid_a_star import gap_at
from thymos.skills.navigation.making_way import person_on
from thymos.skills.navigation.path import Path
from thymos.skills.navigation.shunting import plan_shunt

LONG = {"extends": "rover", "base": {"footprint": [1.0, 0.44]}}
NAV2 = (
    "<PipelineSequence><RateController hz='1'><ComputePathToPose goal='{goal}' path='{path}'/></RateController>"
    "<FollowPath path='{path}'/></PipelineSequence>"
)
BOTH_WAYS = pytest.mark.parametrize("tree", ["<NavigateToPose goal='{goal}'/>", NAV2], ids=["GoTo", "FollowPath"])


def grid_of(is_solid, resolution=0.05):
    """A room of 6 x 4 m with walls 10 cm thick, and whatever else is solid at x and y."""
    x, y = np.meshgrid(*((np.arange(round(side / resolution)) + 0.5) * resolution for side in (6, 4)))
    is_wall = is_solid(x, y) | (abs(x - 3) > 2.9) | (abs(y - 2) > 1.9) | ((x > 5.4) & (y > 3.5))
    return Grid(resolution, Pose(0, 0), np.where(is_wall, OCCUPIED, FREE).astype(np.int8))


def door(width):
    return lambda x, y: (abs(x - 3) < 0.1) & ((y < 1.5) | (y > 1.5 + width))


@pytest.fixture
def room(tmp_path):
    def room(is_solid=lambda x, y: x < 0, resolution=0.05):
        save_map(grid_of(is_solid, resolution), tmp_path / "room.yaml")
        return {"map": tmp_path / "room.yaml"}

    return room


def assert_arrives(life, goal):
    summary = life.run(60)
    assert (summary.tree, summary.collisions) == ("SUCCESS", 0)
    assert life.truth().pose.distance_to(goal[:2]) < 0.25
    assert len(goal) == 2 or abs(wrap(life.truth().pose.yaw - goal[2])) < 0.15


def test_the_fine_clearance_is_exact_in_the_middle_of_a_door():
    coarse = grid_of(door(0.6), 0.1).clearance
    assert coarse.at((3, 1.8)) == pytest.approx(0.25)
    assert refined(coarse).at((3, 1.8)) == pytest.approx(0.3)


@pytest.mark.parametrize("yaw", [0.0, 0.1, -0.25, 3.0])
def test_the_gap_round_a_rectangle_is_that_of_its_nearest_corner(yaw):
    to_wall = np.repeat(0.025 * np.arange(100, dtype=np.float32)[:, None], 100, axis=1)
    corner = 0.35 - 0.5 * abs(math.sin(yaw)) - 0.22 * abs(math.cos(yaw))
    assert gap_at(to_wall, 0.025, (0.5, 0.22, 0.0), 1.2, 0.35, yaw) == pytest.approx(corner, abs=1e-4)


@BOTH_WAYS
def test_a_long_base_pulls_away_from_a_wall_before_it_turns(live, room, tree):
    goal = [4.5, 2.5]
    assert_arrives(
        live(robot=LONG, world=room(), start=[0.43, 1.5, -1.571], tree=tree, blackboard={"goal": goal}), goal
    )


def test_a_long_base_backs_out_of_a_passage_in_which_it_cannot_turn(live, room):
    world = room(lambda x, y: (x > 3) & (abs(y - 2) > 0.35))
    assert_arrives(live(robot=LONG, world=world, start=[4.2, 2, 0], tree="<GoTo x='1.2' y='1.2'/>"), (1.2, 1.2))


@pytest.mark.parametrize("start", [[3, 2.5, -1.5], [3, 0.47, 0]], ids=["from afar", "from the very spot"])
def test_a_long_base_parks_beside_a_wall(live, room, start):
    life = live(robot=LONG, world=room(), start=start, tree="<GoTo x='3' y='0.47' yaw='3.14'/>")
    assert_arrives(life, (3, 0.47, 3.14))


def test_a_long_base_that_cannot_turn_anywhere_says_so(live, room):
    life = live(robot=LONG, world=room(lambda x, y: (abs(y - 2) > 0.35) | (abs(x - 3) > 1.5)), start=[3, 2, 0])
    outcome = life.perform(GoTo((3, 2, math.pi)))
    assert not outcome and "no room to manoeuvre" in outcome.reason
    assert life.summary().collisions == 0


@pytest.mark.parametrize(
    ("base", "resolution"), [({"radius": 0.23}, 0.05), ({"radius": 0.23}, 0.1), ({"footprint": [0.9, 0.46]}, 0.05)]
)
def test_a_door_14_cm_wider_than_the_robot_is_passed(live, room, base, resolution):
    robot = {"extends": "rover", "base": base}
    life = live(robot=robot, world=room(door(0.6), resolution), start=[2, 3, 0], tree="<GoTo x='4.5' y='1'/>")
    assert_arrives(life, (4.5, 1))


def test_so_is_such_a_gap_between_things_that_are_not_on_the_map(live, room):
    world = room() | {"obstacles": [{"box": [3, 2.01 + side * 1.25, 0.2, 2]} for side in (1, -1)]}
    assert_arrives(live(world=world, start=[1.5, 1, 0], tree="<GoTo x='4.5' y='2.5'/>"), (4.5, 2.5))


def test_a_door_4_cm_wider_is_refused_at_once(live, room):
    life = live(world=room(door(0.4)), start=[2, 3, 0])
    assert "no way there" in life.perform(GoTo((4.5, 1))).reason
    assert life.time < 1


@pytest.mark.parametrize("thing", [{"circle": [3, 0, 0.35]}, {"box": [3, 0, 1.6, 1.9]}])
def test_a_thing_on_the_goal_is_given_up_on_and_not_circled_for_minutes(live, thing):
    life = live(world={"bounds": [-1, -3, 6, 3], "obstacles": [thing]})
    assert "something is in the way" in life.perform(GoTo((3, 0))).reason
    assert life.time < 90


@BOTH_WAYS
@pytest.mark.parametrize("at", [[3.1, 1.9], [4.5, 2]], ids=["in the door", "on the goal"])
def test_someone_who_stands_in_the_way_is_asked_and_steps_aside(live, room, tree, at):
    world = room(door(0.8)) | {"people": [{"name": "Bo", "at": at, "answers": 1}]}
    life = live(world=world, start=[1.5, 2.5, 0], tree=tree, blackboard={"goal": [4.5, 2]})
    assert_arrives(life, (4.5, 2))
    assert life.seen(Said)[0].text.startswith("Excuse me")


def test_someone_who_will_not_move_is_asked_again_and_named_as_the_cause(live, room):
    life = live(world=room(door(0.8)) | {"people": [{"name": "Bo", "at": [3, 1.9], "answers": 0}]}, start=[1.5, 2, 0])
    assert "someone is in the way" in life.perform(GoTo((4.5, 2))).reason
    assert 2 <= len(life.seen(Said)) <= 5


def test_a_bystander_is_not_asked_to_move_for_a_box(live, room):
    others = {"obstacles": [{"box": [3, 1.9, 0.2, 0.5]}], "people": [{"name": "Bo", "at": [2.6, 2.9]}]}
    life = live(world=room(door(0.8)) | others, start=[1, 1.9, 0], tree="<GoTo x='4.5' y='1.9'/>")
    life.run(15)
    assert not life.seen(Said)


@pytest.mark.parametrize("answers", [1, 0])
def test_someone_on_the_dock_is_asked_to_move(live, answers):
    world = {
        "bounds": [-2, -2, 3, 2],
        "dock": [2, 0, 0],
        "people": [{"name": "Bo", "at": [2, 0.15], "answers": answers}],
    }
    life = live(world=world, start=[0, 0, 0])
    outcome = life.perform(Dock())
    assert ("docked" if answers else "someone is in the way") in outcome.reason
    assert life.simulator.power.charging == bool(answers)
    assert life.seen(Said)[0].text.startswith("Excuse me")
    assert life.summary().collisions == 0


def test_no_shunt_is_planned_from_off_the_map():
    clearance, base = grid_of(door(0.6)).clearance, load_robot(LONG).base
    assert plan_shunt(clearance, np.empty((0, 2)), base, Pose(-5, 2), Path.at((1, 2), 0.0, 1.0), 2.0) is None


def test_someone_who_leans_on_a_standing_robot_leaves_no_obstacle_behind(live, write):
    walker = write("t.txt", "0 1 0.45 0\n3 1 0.45 0\n6 1 0.37 0\n8 1 0.37 0\n11 1 0.37 3\n99 1 0.37 3")
    life = live(world={"people": [{"tracks": walker, "frame_time": 1}]}, tree="<Sleep msec='60000'/>")
    assert life.run(12).bumped == 1
    assert not life.service(Beliefs).obstacles.hidden_points()


def test_someone_in_the_way_is_still_known_when_only_the_scans_show_them(live, room):
    robot = {"extends": "rover", "person_detector": {"fov": 0.3}}
    world = room(door(0.8)) | {"people": [{"name": "Bo", "at": [3, 1.9], "answers": 0}]}
    tree = "<Sequence><Sleep msec='3000'/><Spin spin_dist='1.5'/><Sleep msec='60000'/></Sequence>"
    life = live(robot=robot, world=world, start=[2.2, 1.9, 0], tree=tree)
    life.run(2)
    way = np.array([[3.0, 1.9]])
    assert person_on(life.service(Body), way, 0.1)
    life.run(15)
    assert person_on(life.service(Body), way, 0.1) and not life.service(Beliefs).people


def test_a_robot_that_paces_before_someone_in_a_doorway_asks_them_too(live):
    world = {"extends": "home", "people": [{"name": "Bo", "at": [3.8, 6.1], "answers": 1}]}
    life = live(world=world, start=[3.9, 7.3, -1.2], tree="<GoTo x='3.4' y='2.3'/>")
    assert_arrives(life, (3.4, 2.3))
